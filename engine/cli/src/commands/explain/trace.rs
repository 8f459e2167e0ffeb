//! The part of a result that one id rests on.

use dodome_api::rules::FORMAT;
use dodome_host::{
    outcome::{CheckResult, Outcome, Table, Value},
    rules::{Rule, RuleSet},
};
use indexmap::{IndexMap, IndexSet};
use serde::Serialize;
use std::sync::Arc;

/// Each thing comes once, and the nearer to the id the earlier.
#[derive(Serialize)]
pub struct Trace<'a> {
    format: u32,
    pub id: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub check: Option<&'a CheckResult>,
    pub values: IndexMap<Arc<str>, &'a Value>,
    pub tables: IndexMap<Arc<str>, &'a Table>,
    /// The rules that were read, apart from those that gave one of the values.
    pub rules: IndexMap<Arc<str>, &'a Rule>,
    /// Whether the limit on depth left something out.
    pub truncated: bool,
}

impl<'a> Trace<'a> {
    pub fn of(id: &'a str, outcome: &'a Outcome, set: &'a RuleSet, depth: usize) -> Self {
        let check = outcome.check(id);
        let tables = outcome.tables.iter().filter(|table| &*table.id == id);
        let tables: IndexMap<_, _> = tables.map(|table| (table.id.clone(), table)).collect();
        let mut level: IndexSet<Arc<str>> = IndexSet::from([id.into()]);
        level.extend(check.into_iter().flat_map(CheckResult::reads));
        level.extend(
            tables.values().flat_map(|table| &table.workings).filter_map(|working| working.value.how.rule().cloned()),
        );
        let (values, rules) = Default::default();
        let mut trace = Self { format: FORMAT, id, check, values, tables, rules, truncated: false };
        for _ in 0..=depth {
            level = level.iter().flat_map(|id| trace.add(id, outcome, set)).collect();
            level.retain(|id| !trace.values.contains_key(id) && !trace.rules.contains_key(id));
            if level.is_empty() {
                break;
            }
        }
        trace.truncated = !level.is_empty();
        trace
    }

    /// Adds what `id` names, and returns what that reads.
    fn add(&mut self, id: &Arc<str>, outcome: &'a Outcome, set: &'a RuleSet) -> Vec<Arc<str>> {
        let Some(value) = outcome.value(id) else {
            // A procedure may have consulted a check, as the search for the toe does.
            let is_consulted = |rule: &Rule| !rule.is_check() || **id != *self.id;
            let named = set.rules().iter().filter(|rule| rule.id == *id && is_consulted(rule));
            let rule = named.min_by_key(|rule| rule.is_check());
            self.rules.extend(rule.map(|rule| (id.clone(), &**rule)));
            return Vec::new();
        };
        self.values.insert(id.clone(), value);
        self.tables.extend(outcome.tables_behind(id).map(|table| (table.id.clone(), table)));
        value.how.reads()
    }
}
