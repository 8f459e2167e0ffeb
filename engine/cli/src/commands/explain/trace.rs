//! The part of a result that one id rests on.

use dodome_api::rules::FORMAT;
use dodome_host::{
    outcome::{CheckResult, How, Outcome, Table, Value},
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
        level.extend(check.into_iter().flat_map(reads_of_check));
        level.extend(tables.values().flat_map(|table| &table.workings).filter_map(|working| rule_of(&working.value)));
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
            let rule = set.rules().iter().find(|rule| rule.id == *id && !rule.is_check());
            self.rules.extend(rule.map(|rule| (id.clone(), &**rule)));
            return Vec::new();
        };
        self.values.insert(id.clone(), value);
        self.tables.extend(tables_behind(id, outcome).map(|table| (table.id.clone(), table)));
        value.how.reads()
    }
}

/// The tables that a procedure showed just before it gave the value `id`.
pub fn tables_behind<'a>(id: &str, outcome: &'a Outcome) -> impl Iterator<Item = &'a Table> + use<'a> {
    let end = outcome.values.get_index_of(id).map_or(0, |index| index + 1);
    let solved = (0..end).rev().take_while(|index| matches!(outcome.values[*index].how, How::Procedure { .. })).count();
    let is_behind = move |table: &&Table| {
        (end - solved..end).contains(&table.after) && table.scope == outcome.values[end - 1].scope
    };
    outcome.tables.iter().filter(is_behind)
}

/// The id of the rule whose formula gave `value`.
pub fn rule_of(value: &Value) -> Option<Arc<str>> {
    if let How::Formula { rule, .. } = &value.how { rule.clone() } else { None }
}

pub fn reads_of_check(check: &CheckResult) -> Vec<Arc<str>> {
    let mut ids: IndexSet<_> = check.demand.iter().chain(&check.limit).map(|side| side.id.clone()).collect();
    for condition in &check.conditions {
        condition.each_quantity(&mut |quantity| ids.extend([quantity.id.clone()]));
    }
    ids.into_iter().collect()
}
