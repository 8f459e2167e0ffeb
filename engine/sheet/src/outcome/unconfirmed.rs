//! What unconfirmed rules mean for a result: the checks that rest on them, and strict mode.

use super::{CheckResult, How, Outcome, Overall};
use dodome_api::Basis;
use rustc_hash::FxHashSet;
use std::sync::Arc;

impl Outcome {
    /// Allows no unconfirmed rule and no waiver: a result that used one is incomplete instead of OK.
    /// A failure stays a failure.
    pub fn make_strict(&mut self) {
        self.strict = true;
        if self.verdict == Overall::Ok && !(self.unconfirmed.is_empty() && self.waivers.is_empty()) {
            self.verdict = Overall::Incomplete;
        }
    }

    /// The checks that are unconfirmed, or rest on a rule that is. Each call walks the workings, so they must have
    /// been recorded.
    pub fn checks_on_unconfirmed_rules(&self) -> Vec<&CheckResult> {
        let doubtful = self.doubtful_ids();
        let is_doubtful = |check: &&CheckResult| {
            check.rule.basis == Basis::Unconfirmed || check.reads().iter().any(|id| doubtful.contains(&**id))
        };
        self.checks.iter().filter(is_doubtful).collect()
    }

    /// The ids of the unconfirmed factors and formulas, and of the values that rest on any unconfirmed rule.
    fn doubtful_ids(&self) -> FxHashSet<&str> {
        let rules = self.rules.iter().filter(|rule| rule.basis == Basis::Unconfirmed && !rule.is_check());
        let mut doubtful: FxHashSet<&str> = rules.map(|rule| &*rule.id).collect();
        // Kept apart, since a check may share its id with a value, and only a procedure can consult a check.
        let checks = self.checks.iter().filter(|check| check.rule.basis == Basis::Unconfirmed);
        let checks: FxHashSet<&str> = checks.flat_map(|check| [&*check.id, &*check.rule.id]).collect();
        let mut open: Vec<(&str, Vec<Arc<str>>)> = Vec::new();
        for (id, value) in self.values.iter().chain(&self.choices) {
            match &value.how {
                How::Procedure { reads, .. } if reads.iter().any(|read| checks.contains(&**read)) => {
                    doubtful.insert(id);
                }
                how => open.push((id, how.reads().into_iter().chain(how.rule().cloned()).collect())),
            }
        }
        // Numbers and words are listed apart, and a search reads what follows from its result: one pass is too few.
        loop {
            let before = open.len();
            open.retain(|(id, reads)| {
                let rests = reads.iter().any(|read| doubtful.contains(&**read));
                doubtful.extend(rests.then_some(*id));
                !rests
            });
            if open.len() == before {
                return doubtful;
            }
        }
    }
}
