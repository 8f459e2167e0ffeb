//! Judges each override that took part in a result, and flags those that loosen.
//!
//! Where the two rules alone cannot tell which is stricter, the project is checked again with the old rule.

use dodome_api::project::Project;
use dodome_sheet::{
    outcome::{CheckResult, Note, Outcome, Override, Verdict},
    rules::{Effect, Rule, RuleSet},
    sheet::Recording,
};
use std::sync::Arc;

/// Ratios that differ by less than this are the same, to the precision of the searches.
const SAME_RATIO: f64 = 1e-6;

/// Fills `outcome.overrides`, and adds a warning for each that is not known to be at least as strict.
pub(crate) fn judge(project: &Project, rules: &RuleSet, outcome: &mut Outcome) {
    let mut judged = Vec::new();
    for rule in &outcome.rules {
        let verdicts: Vec<_> = rule
            .replaced()
            .map(|old| match rule.effect_on(old) {
                Effect::Changes => {
                    let effect = measure(project, rules, old, outcome);
                    (effect, effect != Effect::Changes, old)
                }
                effect => (effect, false, old),
            })
            .collect();
        let Some((effect, measured, old)) = verdicts.into_iter().rev().max_by_key(|(effect, ..)| *effect) else {
            continue;
        };
        let unit = outcome.value(&rule.id).map_or(&rule.label, |value| &value.label).unit.clone();
        let entry = Override::new(rule, old, unit, effect, measured);
        judged.push((entry, rule.label.topic));
    }
    for (entry, topic) in judged {
        let note = entry.warning().map(|text| Note::warning(topic, text));
        outcome.notes.extend(note);
        outcome.overrides.push(entry);
    }
}

/// Checks the same wall with and without the override. `Changes` if nothing moves, or if it cannot be told.
fn measure(project: &Project, rules: &RuleSet, old: &Arc<Rule>, outcome: &Outcome) -> Effect {
    let mut project = project.clone();
    // A wall that is made to fit each set of rules would hide the difference.
    dodome_structures::keep_found_sizes(&mut project, outcome);
    let mut restored = rules.rules().clone();
    restored.put(old.clone());
    let checks = |rules: &RuleSet| Some(dodome_structures::check(&project, rules, Recording::Off).ok()?.checks);
    let Some((before, after)) = restored.link().ok().and_then(|restored| checks(&restored)).zip(checks(rules)) else {
        return Effect::Changes;
    };
    if eases(&before, &after) {
        Effect::Looser
    } else if eases(&after, &before) {
        Effect::Stricter
    } else {
        Effect::Changes
    }
}

/// Whether a check that was made `before` is lost or easier `after`.
fn eases(before: &[CheckResult], after: &[CheckResult]) -> bool {
    let is_made = |check: &&CheckResult| matches!(check.verdict, Verdict::Ok | Verdict::Ng);
    before.iter().filter(is_made).any(|old| match after.iter().find(|new| new.id == old.id) {
        Some(new) if new.verdict == old.verdict => {
            old.ratio.zip(new.ratio).is_some_and(|(old, new)| new < old - SAME_RATIO * old.abs())
        }
        // A check that passed and is now open holds the verdict back, unless it is waived.
        Some(new) if (old.verdict, new.verdict) == (Verdict::Ok, Verdict::NotChecked) => new.waiver.is_some(),
        Some(new) => new.verdict != Verdict::Ng,
        None => true,
    })
}
