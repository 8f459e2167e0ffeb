//! Everything that an outcome has to show, in the order in which it was worked out.

use super::wording::{Wording, is_own_side};
use crate::drawings::Placed;
use dodome_api::{Literal, Topic, formula::Math};
use dodome_host::outcome::{CheckResult, How, Note, Outcome, Table, Value};
use std::collections::HashSet;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub(super) enum Item<'a> {
    Note(&'a Note),
    Figure(&'a Placed),
    Table(&'a Table),
    Value(&'a str, &'a Value),
    Check(&'a CheckResult),
}

pub(super) struct PlacedItem<'a> {
    pub item: Item<'a>,
    pub topic: Topic,
    /// The prefix of its scope.
    pub scope: &'a str,
    /// How many values come before it; [`LAST`] if it follows them all.
    pub position: usize,
}

pub(super) const LAST: usize = usize::MAX;

impl<'a> PlacedItem<'a> {
    /// The id of a value.
    pub fn id(&self) -> Option<&'a str> {
        if let Item::Value(id, _) = self.item { Some(id) } else { None }
    }

    pub fn is_working(&self) -> bool {
        matches!(self.item, Item::Value(..) | Item::Check(_))
    }

    /// The ids of the values and rules that went into it; for a copy, that of its original.
    pub fn reads(&self, words: &Wording) -> Vec<Arc<str>> {
        let original =
            |id: Arc<str>| words.outcome.value(&id).map_or(id.clone(), |value| words.original(&id, value).0.into());
        self.names(words).into_iter().map(original).collect()
    }

    fn names(&self, words: &Wording) -> Vec<Arc<str>> {
        match self.item {
            Item::Value(_, value) => value.how.reads(),
            Item::Table(table) => table.workings.iter().flat_map(|working| working.value.how.reads()).collect(),
            Item::Check(check) => {
                let mut ids = Vec::new();
                for side in check.demand.iter().chain(&check.limit) {
                    match words.outcome.value(&side.id).filter(|_| is_own_side(check, side)) {
                        Some(value) => ids.extend(value.how.reads()),
                        None => ids.push(side.id.clone()),
                    }
                }
                check
                    .conditions
                    .iter()
                    .for_each(|math| math.each_quantity(&mut |quantity| ids.push(quantity.id.clone())));
                ids
            }
            Item::Note(_) | Item::Figure(_) => Vec::new(),
        }
    }
}

/// A truth that no comparison of numbers decided is only a switch, which the steps that it steers mention.
fn is_reasoned(choice: &Value) -> bool {
    let compares = |math: &Math| matches!(math, Math::Binary(_, _, right) if !matches!(**right, Math::Word(_)));
    match (&choice.how, &choice.value) {
        (How::Formula { derivation, .. }, Literal::Flag(_)) => {
            derivation.conditions.iter().chain([&derivation.math]).any(compares)
        }
        (How::Input, _) | (_, Literal::Flag(_)) => false,
        _ => true,
    }
}

/// A member's least size and spacing are conditions, but are read with its other checks.
fn chapter_of(check: &CheckResult, outcome: &Outcome) -> Topic {
    let is_beside = |other: &CheckResult| other.topic == Topic::Members && other.scope == check.scope;
    let is_of_member =
        check.topic == Topic::Conditions && !check.scope.is_empty() && outcome.checks.iter().any(is_beside);
    if is_of_member { Topic::Members } else { check.topic }
}

/// Inputs, defaults, members' sections and mere copies are left out: each section lists those that it reads.
pub(super) fn all<'a>(words: &Wording<'a>, figures: &'a [Placed]) -> Vec<PlacedItem<'a>> {
    let outcome = words.outcome;
    let mut entries = Vec::new();
    let mut add = |item, topic, scope, position| entries.push(PlacedItem { item, topic, scope, position });
    let after =
        |ids: &[Arc<str>]| ids.iter().filter_map(|id| outcome.values.get_index_of(id)).max().map(|last| last + 1);

    outcome.notes.iter().for_each(|note| add(Item::Note(note), note.topic, &*note.scope, 0));
    for placed in figures {
        add(Item::Figure(placed), placed.topic, &placed.scope, if placed.closing { LAST } else { 0 });
    }
    for check in outcome.checks.iter().filter(|check| check.applies()) {
        let (sides, topic) = (check.demand.iter().chain(&check.limit), chapter_of(check, outcome));
        let is_here = |value: &Value| value.scope == check.scope && value.label.topic == topic;
        let here = sides.filter(|side| outcome.value(&side.id).is_some_and(is_here)).map(|side| side.id.clone());
        add(Item::Check(check), topic, &check.scope, after(&here.collect::<Vec<_>>()).unwrap_or(LAST));
    }
    for (id, choice) in outcome.choices.iter().filter(|(_, choice)| is_reasoned(choice)) {
        add(Item::Value(id, choice), choice.label.topic, &choice.scope, after(&choice.how.reads()).unwrap_or(0));
    }
    outcome.tables.iter().for_each(|table| add(Item::Table(table), table.topic, &table.scope, table.after));
    let sides = outcome
        .checks
        .iter()
        .flat_map(|check| check.demand.iter().chain(&check.limit).filter(|side| is_own_side(check, side)));
    let sides: HashSet<_> = sides.map(|side| &side.id).collect();
    for (position, (id, value)) in outcome.values.iter().enumerate() {
        let is_looked_up = value.label.topic != Topic::Conditions && words.catalogue(value).is_some();
        if !matches!(value.how, How::Input | How::Default { .. })
            && !is_looked_up
            && !sides.contains(id)
            && !words.is_copy(value)
        {
            add(Item::Value(id, value), value.label.topic, &value.scope, position);
        }
    }
    entries.sort_by_key(|entry| entry.position);
    entries
}
