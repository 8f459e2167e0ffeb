//! The fixed list of a structure's ways to fail, held against the checks of one result.

use super::{CheckResult, Verdict, WayToFail};
use crate::{rules::Rule, vocabulary::VOCABULARY};
use dodome_api::Structure;
use indexmap::IndexMap;

impl WayToFail {
    pub(crate) fn all(structure: Structure, checks: &[CheckResult]) -> Vec<Self> {
        let mut by_rule: IndexMap<&str, Vec<&CheckResult>> = IndexMap::new();
        checks.iter().for_each(|check| by_rule.entry(&check.rule.id).or_default().push(check));
        let failures = VOCABULARY.failures.iter().filter(|(_, failure)| failure.structure == structure);
        let ways = failures.map(|(id, failure)| {
            let own = || by_rule.values().filter(|checks| bears_on(&checks[0].rule, id)).flatten().copied();
            let worst = CheckResult::worst(own());
            Self {
                id: id.clone(),
                title: failure.label.title.clone(),
                verdict: worst.map_or(Verdict::NotChecked, |check| check.verdict),
                waived: false,
                checks: own().filter(|check| check.applies()).map(|check| check.id.clone()).collect(),
                reason: worst.and_then(|check| check.reason.clone()),
            }
        });
        ways.collect()
    }

    /// Once `checks` have their waivers. While one is still open, the reason is that one's.
    pub(super) fn follow_waivers(&mut self, checks: &[CheckResult]) {
        if self.verdict == Verdict::NotChecked && !self.checks.is_empty() {
            match checks.iter().find(|check| check.is_open() && self.checks.contains(&check.id)) {
                Some(open) => self.reason.clone_from(&open.reason),
                None => self.waived = true,
            }
        }
    }
}

fn bears_on(rule: &Rule, failure: &str) -> bool {
    rule.answers(failure)
        || VOCABULARY.failures[failure].with.iter().any(|id| *id == *rule.id)
        || VOCABULARY.limits.get(&rule.id).is_some_and(|limit| limit.leaves_open.iter().any(|id| id == failure))
}
