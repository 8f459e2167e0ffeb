//! What qualifies a verdict, in words: waivers, open checks and premises. The terminal, the report and the page share them.

use dodome_api::{Text, text};
use dodome_host::outcome::{Outcome, Overall, Verdict};

/// The verdict on a whole project, with the number of its waivers.
pub fn overall(verdict: Overall, waivers: usize) -> Text {
    match waivers {
        0 => verdict.title(),
        1 => verdict.title().join("", &text!("（照査の省略 1 件）", ", 1 check waived")),
        _ => verdict.title().join("", &text!("（照査の省略 {waivers} 件）", ", {waivers} checks waived")),
    }
}

/// The verdict of a check, or of a way to fail. One that is waived is still not checked.
pub fn verdict(verdict: Verdict, is_waived: bool) -> Text {
    if is_waived { verdict.title().join("", &text!("（省略）", " (waived)")) } else { verdict.title() }
}

/// The engineer's own words, after a label.
pub fn waiver(reason: &str) -> Text {
    text!("省略の理由: {reason}", "Waiver: {reason}")
}

/// Each waiver that answers a check: the check's title and id, and the reason.
pub fn waivers(outcome: &Outcome) -> impl Iterator<Item = Text> {
    outcome.checks.iter().filter_map(|check| {
        let (id, reason) = (&check.id, check.waiver.as_ref()?);
        Some(outcome.placed(&check.scope, &check.title).join(" ", &Text::same(format!("[{id}]: {reason}"))))
    })
}

/// Each check that was not made and has no waiver: its title and id, and why.
pub fn open_checks(outcome: &Outcome) -> impl Iterator<Item = Text> {
    outcome.checks.iter().filter(|check| check.is_open()).map(|check| {
        let named = outcome.placed(&check.scope, &check.title).join(" ", &Text::same(format!("[{}]", check.id)));
        named.join(": ", &check.reason.clone().unwrap_or_default())
    })
}

/// Each premise, after the title of its scope.
pub fn premises(outcome: &Outcome) -> impl Iterator<Item = Text> {
    outcome.premises.iter().map(|premise| outcome.placed(&premise.scope, &premise.text))
}

pub fn waivers_title() -> Text {
    text!("照査の省略", "Waivers")
}

pub fn premises_title() -> Text {
    text!("前提条件", "Premises")
}

/// What to do about an open check.
pub fn how_to_close() -> Text {
    text!(
        "未照査は、理由に示す入力や規則を補うと照査できます。別途照査する場合は、[[waivers]] にその id（check）と理由（reason）を書きます。",
        "To close an open check, supply what its reason names. If it is made elsewhere, give its id (check) and your reason under [[waivers]]."
    )
}
