//! Checks as searches list them.

use dodome_api::{Text, Topic};
use dodome_sheet::outcome::{CheckResult, Outcome, Severity, Verdict};
use schemars::JsonSchema;
use serde::Serialize;
use std::{
    cmp::{Ordering, Reverse},
    sync::Arc,
};

/// One check of one variant of the project.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Finding {
    /// The standard or pack that makes it
    pub standard: String,
    pub id: Arc<str>,
    /// With its stage, member or load case
    pub title: Text,
    pub verdict: Verdict,
    /// How much of the limit is used; over 1 fails
    pub ratio: Option<f64>,
    /// Why it was not made, or fails without numbers
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<Text>,
    /// For one that was not made, the engineer's reason for going without it
    #[serde(skip_serializing_if = "Option::is_none")]
    pub waiver: Option<String>,
}

impl Finding {
    pub(super) fn new(outcome: &Outcome, check: &CheckResult) -> Self {
        Self {
            standard: outcome.standard.clone(),
            id: check.id.clone(),
            title: outcome.placed(&check.scope, &check.title),
            verdict: check.verdict,
            ratio: check.ratio,
            reason: check.reason.clone(),
            waiver: check.waiver.clone(),
        }
    }
}

/// The checks that were not made, with a waiver or without.
pub(super) fn unmade(outcome: &Outcome) -> impl Iterator<Item = Finding> {
    outcome.checks.iter().filter(|check| check.verdict == Verdict::NotChecked).map(|check| Finding::new(outcome, check))
}

/// The first check that makes the result incomplete, or would if none failed.
pub(super) fn first_open(outcome: &Outcome) -> Option<Finding> {
    outcome.checks.iter().find(|check| check.is_open()).map(|check| Finding::new(outcome, check))
}

/// Each premise, after the title of its scope.
pub(super) fn premises(outcome: &Outcome) -> impl Iterator<Item = Text> {
    outcome.premises.iter().map(|premise| outcome.placed(&premise.scope, &premise.text))
}

/// The more severe first, but a limit that is met exactly comes last.
pub(super) fn telling_first(one: (Verdict, Option<f64>), other: (Verdict, Option<f64>)) -> Ordering {
    let [one, other] = [one, other].map(|(verdict, ratio)| Severity::new(verdict, ratio));
    one.is_just_met().cmp(&other.is_just_met()).then(other.cmp(&one))
}

/// The worst case of each rule that fails or has a ratio, the most telling first.
pub(super) fn governing(outcome: &Outcome) -> Vec<&CheckResult> {
    let has_ratio = |check: &CheckResult| check.topic != Topic::Conditions && check.ratio.is_some();
    let mut checks: Vec<_> = outcome.checks.iter().filter(|it| it.verdict == Verdict::Ng || has_ratio(it)).collect();
    checks.sort_by_key(|check| Reverse(check.severity()));
    let mut seen = rustc_hash::FxHashSet::default();
    checks.retain(|check| seen.insert(&check.rule.id));
    checks.sort_by(|a, b| telling_first((a.verdict, a.ratio), (b.verdict, b.ratio)));
    checks
}
