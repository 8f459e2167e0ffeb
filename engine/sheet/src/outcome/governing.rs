//! Which check governs.

use super::{CheckResult, Outcome, Verdict};
use dodome_api::Topic;
use std::cmp::Ordering;

/// How near a check is to failing. The greater is the worse: a failure, then a check that was not made, then one
/// that holds, each by its ratio.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Severity {
    verdict: Verdict,
    ratio: Option<f64>,
}

impl Severity {
    pub fn new(verdict: Verdict, ratio: Option<f64>) -> Self {
        Self { verdict, ratio }
    }

    /// The ratio of a check that was made. Without one, a failure counts as the greatest and a pass as nothing.
    pub fn number(self) -> Option<f64> {
        match self.verdict {
            Verdict::Ok => Some(self.ratio.unwrap_or(0.0)),
            Verdict::Ng => Some(self.ratio.unwrap_or(f64::MAX)),
            Verdict::NotApplicable | Verdict::NotChecked => None,
        }
    }

    /// Whether the limit is met exactly, as it is only by a size that was chosen to be the least allowed.
    pub fn is_just_met(self) -> bool {
        self.verdict == Verdict::Ok && self.ratio.is_some_and(|ratio| (ratio - 1.0).abs() < 1e-9)
    }

    fn rank(self) -> u8 {
        match self.verdict {
            Verdict::NotApplicable => 0,
            Verdict::Ok => 1,
            Verdict::NotChecked => 2,
            Verdict::Ng => 3,
        }
    }
}

impl Ord for Severity {
    fn cmp(&self, other: &Self) -> Ordering {
        let [own, others] = [self, other].map(|severity| severity.number().unwrap_or(0.0));
        self.rank().cmp(&other.rank()).then(own.total_cmp(&others))
    }
}

impl PartialOrd for Severity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Severity {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Severity {}

impl CheckResult {
    /// Whether it is a check of this structure, made or not.
    pub fn applies(&self) -> bool {
        self.verdict != Verdict::NotApplicable
    }

    pub fn severity(&self) -> Severity {
        Severity::new(self.verdict, self.ratio)
    }

    /// Whether its ratio says how near the structure is to failing. That of a method's range does not, nor that of a
    /// least size which is just met.
    pub fn measures_margin(&self) -> bool {
        self.ratio.is_some() && self.topic != Topic::Conditions && !self.severity().is_just_met()
    }

    /// The first of the most severe. It picks among the places where one rule is checked.
    pub fn worst<'a>(checks: impl IntoIterator<Item = &'a Self>) -> Option<&'a Self> {
        first_greatest(checks, Self::severity)
    }

    /// The one that stands for checks of different rules: the worst that applies, except that one which holds and
    /// measures no margin comes after all others, and one that is just met last.
    pub fn governing<'a>(checks: impl IntoIterator<Item = &'a Self>) -> Option<&'a Self> {
        let weight = |check: &Self| {
            let severity = check.severity();
            (check.verdict != Verdict::Ok || check.measures_margin(), !severity.is_just_met(), severity)
        };
        first_greatest(checks.into_iter().filter(|check| check.applies()), weight)
    }
}

impl Outcome {
    /// The check that [governs](CheckResult::governing) among those that were made.
    pub fn governing_check(&self) -> Option<&CheckResult> {
        CheckResult::governing(self.checks.iter().filter(|check| check.verdict != Verdict::NotChecked))
    }
}

fn first_greatest<'a, K: Ord>(
    checks: impl IntoIterator<Item = &'a CheckResult>,
    weight: impl Fn(&CheckResult) -> K,
) -> Option<&'a CheckResult> {
    checks.into_iter().min_by_key(|check| std::cmp::Reverse(weight(check)))
}
