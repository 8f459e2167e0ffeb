//! How verdicts are worded and coloured.

use crate::{
    console::{BAD, DOUBTFUL, FAINT, GOOD},
    status::Status,
};
use clap::builder::styling::Style;
use dodome_api::{Lang, Text, formula::number, rules::Relation};
use dodome_host::outcome::{CheckResult, Outcome, Overall, Verdict};
use dodome_report::caveats;

pub fn status_title(status: Status, lang: Lang) -> String {
    let title = match status {
        Status::Ok => Overall::Ok.title(),
        Status::Fails => Overall::Ng.title(),
        Status::Incomplete => Overall::Incomplete.title(),
        Status::BadInput => Text::new("入力の誤り", "bad input"),
    };
    title.get(lang).to_owned()
}

/// The verdict on a whole project, with the number of its waivers.
pub fn overall(outcome: &Outcome, lang: Lang) -> (Style, String) {
    let waivers = outcome.waivers.len();
    (qualified_style(outcome.verdict.into(), waivers), caveats::overall(outcome.verdict, waivers).get(lang).into())
}

/// An OK that rests on waivers is not green.
pub fn qualified_style(status: Status, waivers: usize) -> Style {
    if status == Status::Ok && waivers > 0 { DOUBTFUL } else { status_style(status) }
}

pub fn check_title(check: &CheckResult, lang: Lang) -> String {
    caveats::verdict(check.verdict, check.waiver.is_some()).get(lang).into()
}

pub fn status_style(status: Status) -> Style {
    match status {
        Status::Ok => GOOD,
        Status::Incomplete => DOUBTFUL,
        Status::Fails | Status::BadInput => BAD,
    }
}

pub fn verdict_style(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Ok => GOOD,
        Verdict::Ng => BAD,
        Verdict::NotChecked => DOUBTFUL,
        Verdict::NotApplicable => FAINT,
    }
}

/// The demand, the sign that is true of them, and the limit. A near miss gets the digits that show it.
pub fn comparison(check: &CheckResult) -> [String; 3] {
    let Some((demand, limit)) = check.demand.as_ref().zip(check.limit.as_ref()) else { return Default::default() };
    let fails = check.verdict == Verdict::Ng;
    let sign = match (check.relation == Relation::AtLeast, fails) {
        (false, false) => "<=",
        (false, true) => ">",
        (true, false) => ">=",
        (true, true) => "<",
    };
    let print: fn(f64) -> String =
        if fails && number(demand.value) == number(limit.value) { |value| value.to_string() } else { number };
    [print(demand.value), sign.to_owned(), print(limit.value)]
}
