//! Ends a calculation in its outcome.

use super::{Gap, Sheet, annex, record::Record};
use crate::{
    outcome::{self, Outcome, Overall, WayToFail},
    rules::Linked,
};
use dodome_api::{Basis, rules::FORMAT};
use indexmap::IndexSet;
use std::sync::Arc;

impl Sheet<'_> {
    /// Makes every check, and ends the calculation.
    pub fn finish(mut self, title: &str) -> Result<Outcome, Gap> {
        let checks = self.make_checks()?;
        self.work_out_headlines()?;
        let (mut rules, mut scopes, headlines) = (Vec::new(), Vec::new(), self.headlines());
        if self.is_recording() {
            // An override counts even where it made its rule inapplicable: that is how a check would be lost.
            let read = self.rules.slots.values().enumerate().filter_map(|(index, slot)| {
                let overrides = |linked: &Linked| self.record.asked[index] && linked.rule.replaces.is_some();
                slot.rule.as_ref().filter(|linked| self.record.used[index] || overrides(linked))
            });
            rules.extend(read.map(|linked| linked.rule.clone()).filter(|rule| !rule.is_mechanics()));
            let made = checks
                .iter()
                .filter(|check| check.verdict != outcome::Verdict::NotApplicable || check.rule.replaces.is_some());
            rules.extend(made.map(|check| check.rule.clone()));
            rules.dedup_by(|a, b| Arc::ptr_eq(a, b));
            scopes.extend(self.scopes.iter().map(|scope| outcome::Scope {
                prefix: scope.prefix.clone(),
                parent: scope.parent.map(|parent| self.scopes[parent.0].prefix.clone()),
                kinds: scope.kinds.clone(),
                title: scope.title.clone(),
            }));
        }
        let unconfirmed: IndexSet<_> =
            rules.iter().filter(|rule| rule.basis == Basis::Unconfirmed).map(|rule| rule.id.clone()).collect();
        let listed = self.structure.filter(|_| self.is_recording());
        let Record { values, choices, tables, profiles, diagrams, notes, premises, asked, .. } = self.record;
        let outcome = Outcome {
            format: FORMAT,
            title: title.to_owned(),
            standard: self.rules.identity().id.clone(),
            standard_name: self.rules.identity().name.clone(),
            verdict: Overall::of(&checks),
            strict: false,
            premises,
            waivers: Vec::new(),
            ways_to_fail: Vec::new(),
            values,
            choices,
            headlines,
            checks,
            scopes,
            tables,
            profiles,
            diagrams,
            notes,
            rules,
            unconfirmed: unconfirmed.into_iter().collect(),
            overrides: Vec::new(),
            provenance: None,
            asked,
        };
        let mut outcome = self.annexes.into_iter().fold(outcome, annex::merge);
        outcome.ways_to_fail = listed.map(|structure| WayToFail::all(structure, &outcome.checks)).unwrap_or_default();
        Ok(outcome)
    }
}
