//! The steps back from a check or a value to what gave it.

use super::{CheckResult, How, Outcome, Table};
use crate::rules::{Body, Rule};
use indexmap::IndexSet;
use rustc_hash::FxHashSet;
use std::sync::Arc;

impl How {
    /// The id of the rule whose formula gave the value.
    pub fn rule(&self) -> Option<&Arc<str>> {
        if let Self::Formula { rule, .. } = self { rule.as_ref() } else { None }
    }
}

impl CheckResult {
    /// The ids of the values and rules that it compares or tests, each once.
    pub fn reads(&self) -> Vec<Arc<str>> {
        let mut ids: IndexSet<_> = self.demand.iter().chain(&self.limit).map(|side| side.id.clone()).collect();
        for condition in &self.conditions {
            condition.each_quantity(&mut |quantity| ids.extend([quantity.id.clone()]));
        }
        ids.into_iter().collect()
    }
}

impl Outcome {
    /// The rules that `checks` rest on: their own, and all that their values were computed by. The workings must have
    /// been recorded.
    pub fn rules_behind<'a>(&'a self, checks: impl IntoIterator<Item = &'a CheckResult>) -> Vec<&'a Arc<Rule>> {
        // Kept apart, since a check may share its id with a value.
        let (mut tested, mut read) = (FxHashSet::default(), FxHashSet::default());
        let mut open = Vec::new();
        for check in checks {
            tested.insert(check.rule.id.clone());
            open.extend(check.reads());
        }
        let mut seen = FxHashSet::default();
        while let Some(id) = open.pop() {
            if !seen.insert(id.clone()) {
                continue;
            }
            if let Some(value) = self.value(&id) {
                read.extend(value.how.rule().cloned());
                // A rule's code gives its value as a procedure does.
                read.extend(matches!(value.how, How::Procedure { .. }).then(|| id.clone()));
                open.extend(value.how.reads());
            } else if self.rule(&id).is_some() {
                read.insert(id);
            } else {
                // A size that was found reads the check that it just passes.
                tested.insert(self.check(&id).map_or(id, |check| check.rule.id.clone()));
            }
        }
        let mut is_new = FxHashSet::default();
        let is_behind = |rule: &&Arc<Rule>| (if rule.is_check() { &tested } else { &read }).contains(&rule.id);
        self.rules.iter().filter(is_behind).filter(|rule| is_new.insert((rule.is_check(), &rule.id))).collect()
    }

    /// The rule that declares the input whose value is `id`; none for the engine's own inputs.
    pub fn declaration_of(&self, id: &str) -> Option<&Rule> {
        let value = self.value(id).filter(|value| matches!(value.how, How::Input))?;
        let name = id.strip_prefix(&*value.scope)?;
        // In a layer, `layer.rqd` becomes `layer.1.rqd`.
        let declares = |rule: &&Rule| rule.id.ends_with(name) && rule.label.title == value.label.title;
        self.rules.iter().map(|rule| &**rule).filter(|rule| matches!(rule.body, Body::Input(_))).find(declares)
    }

    /// The tables that a procedure showed just before it gave the number `id`, in the same scope.
    pub fn tables_behind<'a>(&'a self, id: &str) -> impl Iterator<Item = &'a Table> + use<'a> {
        let end = self.values.get_index_of(id).map_or(0, |index| index + 1);
        let is_solved = |index: &usize| matches!(self.values[*index].how, How::Procedure { .. });
        let start = end - (0..end).rev().take_while(is_solved).count();
        let is_behind =
            move |table: &&Table| (start..end).contains(&table.after) && table.scope == self.values[end - 1].scope;
        self.tables.iter().filter(is_behind)
    }
}
