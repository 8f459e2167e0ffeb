//! The checks that govern an outcome.

use dodome_api::{Text, Topic};
use dodome_sheet::outcome::{CheckResult, Outcome, Verdict};
use schemars::JsonSchema;
use serde::Serialize;
use std::{cmp::Ordering, sync::Arc};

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
        }
    }
}

/// Failures first, those without numbers before the others; then by falling ratio.
pub(super) fn worse_first(one: (Verdict, Option<f64>), other: (Verdict, Option<f64>)) -> Ordering {
    let weight = |(verdict, ratio): (Verdict, Option<f64>)| match verdict {
        Verdict::Ng => 1.0 + ratio.unwrap_or(f64::INFINITY).max(1.0),
        _ => ratio.unwrap_or(f64::NEG_INFINITY),
    };
    weight(other).total_cmp(&weight(one))
}

/// As [`worse_first`], but a limit that is met exactly comes last.
pub(super) fn telling_first(one: (Verdict, Option<f64>), other: (Verdict, Option<f64>)) -> Ordering {
    is_exact(one).cmp(&is_exact(other)).then(worse_first(one, other))
}

/// Only a dimension that was chosen to be the least allowed meets its limit exactly, and that tells nothing.
fn is_exact((verdict, ratio): (Verdict, Option<f64>)) -> bool {
    verdict == Verdict::Ok && ratio.is_some_and(|ratio| (ratio - 1.0).abs() < 1e-9)
}

/// Whether its ratio says how near the structure is to failing, as that of a method's range does not.
pub(super) fn is_rated(check: &CheckResult) -> bool {
    has_ratio(check) && !is_exact((check.verdict, check.ratio))
}

fn has_ratio(check: &CheckResult) -> bool {
    check.topic != Topic::Conditions && check.ratio.is_some()
}

/// The worst case of each rule that fails or has a ratio, the most telling first.
pub(super) fn governing(outcome: &Outcome) -> Vec<&CheckResult> {
    let mut checks: Vec<_> = outcome.checks.iter().filter(|it| it.verdict == Verdict::Ng || has_ratio(it)).collect();
    checks.sort_by(|a, b| worse_first((a.verdict, a.ratio), (b.verdict, b.ratio)));
    let mut seen = rustc_hash::FxHashSet::default();
    checks.retain(|check| seen.insert(&check.rule.id));
    checks.sort_by(|a, b| telling_first((a.verdict, a.ratio), (b.verdict, b.ratio)));
    checks
}
