//! What a sheet writes down as it goes, and the outcome that it ends in.

use super::{At, Gap, Sheet, annex, evaluate::Found};
use crate::{
    diagram::Sketch,
    outcome::{self, How, Note, Outcome, Overall, Profile, Table, Value},
    rules::{Linked, Recipe, RuleSet},
};
use dodome_api::{
    Basis, Text,
    formula::{Datum, Derivation, Function, Math, Quantity},
    rules::FORMAT,
    text,
};
use indexmap::{IndexMap, IndexSet};
use std::sync::Arc;

/// How much of a calculation is kept. The numbers and verdicts are the same in each.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Recording {
    /// The checks and the whole project's own values, for searches.
    Off,
    /// Also the values of every scope, profiles, and the rules that took part.
    Values,
    /// Also how each value came about, and the tables of a report.
    Workings,
}

/// A moment of a calculation; see [`Sheet::solved`].
#[derive(Debug, Clone, Copy)]
pub struct Mark(usize);

pub(super) struct Record {
    pub recording: Recording,
    /// For each slot, whether its rule took part.
    pub used: Vec<bool>,
    /// For each slot, whether a rule was looked for, even one that is missing or does not apply.
    pub asked: Vec<bool>,
    /// For each slot, whether its value was read anywhere.
    seen: Vec<bool>,
    /// The scopes and slots that were read, in order. A rule itself is read in the root.
    trail: Vec<(At, usize)>,
    pub values: IndexMap<Arc<str>, Value>,
    choices: IndexMap<Arc<str>, Value>,
    pub tables: Vec<Table>,
    pub profiles: Vec<Profile>,
    pub diagrams: Vec<Sketch>,
    pub notes: Vec<Note>,
}

impl Record {
    pub fn new(recording: Recording, rules: &RuleSet) -> Self {
        let (trail, values, choices, tables, profiles, diagrams, notes) = Default::default();
        let used = vec![false; rules.slots.len()];
        let (asked, seen) = (used.clone(), used.clone());
        Self { recording, asked, seen, used, trail, values, choices, tables, profiles, diagrams, notes }
    }

    fn read(&mut self, home: At, slot: usize) {
        if self.recording == Recording::Workings {
            self.trail.push((home, slot));
        }
    }

    pub fn read_rule(&mut self, slot: usize) {
        (self.used[slot], self.asked[slot]) = (true, true);
        self.read(At::ROOT, slot);
    }

    /// What a recorded value read is in its own derivation, so a solver's list of inputs need not repeat it.
    pub fn forget_since(&mut self, mark: Mark) {
        self.trail.truncate(mark.0);
    }
}

impl<'a> Sheet<'a> {
    /// Whether values and profiles are kept.
    pub fn is_recording(&self) -> bool {
        self.record.recording > Recording::Off
    }

    /// Whether the values of `at` are kept for a reader: it is no trial, and recording is on.
    pub fn keeps_values(&self, at: At) -> bool {
        self.is_recording() && !self.is_trial(at)
    }

    /// Whether derivations and tables are kept.
    pub fn shows_workings(&self) -> bool {
        self.record.recording == Recording::Workings
    }

    /// This moment, for [`Sheet::solved`].
    pub fn mark(&self) -> Mark {
        Mark(self.record.trail.len())
    }

    /// Whether the value of `name` has been read so far, in any scope.
    pub fn has_read(&self, name: &str) -> bool {
        self.record.seen[self.term(name)]
    }

    pub(super) fn read(&mut self, found: Found) {
        self.record.seen[found.slot] = true;
        if !self.is_trial(found.home) {
            self.record.read(found.home, found.slot);
        } else if self.shows_workings() && self.record.used[found.slot] && self.cites(found.slot).is_some() {
            self.record.read(At::ROOT, found.slot);
        }
    }

    /// The id of the slot's rule, unless that is plain mechanics.
    fn cites(&self, slot: usize) -> Option<Arc<str>> {
        let rule = &self.rules.slots[slot].rule.as_ref()?.rule;
        (!rule.is_mechanics()).then(|| rule.id.clone())
    }

    pub(super) fn id(&self, home: At, slot: usize) -> Arc<str> {
        let (name, scope) =
            (self.rules.slots.get_index(slot).expect("slots come from this set").0, &self.scopes[home.0]);
        // A rule that was read, and not worked out, has the same id on an annex.
        if home == At::ROOT && scope.get(slot).is_none() { name.clone() } else { scope.id(name) }
    }

    pub(super) fn keeps(&self, at: At) -> bool {
        !self.is_trial(at) && (at == At::ROOT || self.is_recording())
    }

    pub(super) fn procedure(&self, by: Text, mark: Mark) -> How {
        let trail = self.record.trail.get(mark.0..).unwrap_or_default();
        let reads: IndexSet<_> = trail.iter().map(|(home, slot)| (home.0, *slot)).collect();
        How::Procedure { by, reads: reads.into_iter().map(|(home, slot)| self.id(At(home), slot)).collect() }
    }

    pub(super) fn record_fact(&mut self, at: At, slot: usize, datum: Datum<'a>, mark: Option<Mark>) {
        if self.keeps(at) {
            let by = || self.rules.slots[slot].term.and_then(|term| term.by.clone()).unwrap_or_default();
            let how = match mark {
                None => How::Input,
                Some(mark) if self.shows_workings() => self.procedure(by(), mark),
                Some(_) => How::Unrecorded,
            };
            self.write(Found { datum, home: at, slot }, how);
        }
    }

    pub(super) fn record_computed(
        &mut self,
        at: At,
        found: Found<'a>,
        linked: &'a Linked,
        recipe: &'a Recipe,
        mark: Mark,
    ) -> Result<(), Gap> {
        if self.keeps(found.home) {
            let how =
                if self.shows_workings() { self.how(at, found.slot, linked, recipe, mark)? } else { How::Unrecorded };
            self.write(found, how);
        }
        Ok(())
    }

    pub(super) fn how(
        &mut self,
        at: At,
        slot: usize,
        linked: &'a Linked,
        recipe: &'a Recipe,
        mark: Mark,
    ) -> Result<How, Gap> {
        Ok(match recipe {
            Recipe::Formula { formula } => {
                let derivation = formula.formula.derive(self.reader(at, linked).on(formula))?;
                How::Formula { rule: self.cites(slot), derivation }
            }
            Recipe::Code(code) => {
                self.record.read_rule(slot);
                self.procedure(text!("{} のコード", "code of {}", code.plugin.id()), mark)
            }
        })
    }

    pub(super) fn record_extreme(
        &mut self,
        at: At,
        slot: usize,
        found: impl Iterator<Item = Found<'a>>,
        best: usize,
        greatest: bool,
    ) {
        if !self.keeps(at) {
            return;
        }
        let found: Vec<_> = found.collect();
        let mut how = How::Unrecorded;
        if self.shows_workings() {
            let mut operands: Vec<_> = found.iter().map(|found| Math::Quantity(self.quantity(at, *found))).collect();
            let (math, governing) = match operands.len() {
                1 => (operands.remove(0), None),
                _ => (Math::Call(if greatest { Function::Max } else { Function::Min }, operands), Some(best)),
            };
            how = How::Formula { rule: None, derivation: Derivation { math, conditions: Vec::new(), governing } };
        }
        self.write(Found { datum: found[best].datum, home: at, slot }, how);
    }

    /// A value as seen from `at`. One from a scope that `at` does not see gets that scope's name in its subscript.
    fn quantity(&self, at: At, found: Found) -> Quantity {
        let mut symbol = self.rules.slots[found.slot].label.symbol.clone();
        if !self.sees(at, found.home) {
            let prefix = &*self.scopes[found.home.0].prefix;
            let name =
                prefix.strip_prefix(&*self.scopes[at.0].prefix).unwrap_or(prefix).split('.').nth(1).unwrap_or_default();
            symbol = format!("{symbol}{}{name}", if symbol.contains('_') { "," } else { "_" }).into();
        }
        Quantity { id: self.id(found.home, found.slot), symbol, value: found.datum.into() }
    }

    pub(super) fn value(&self, found: Found, how: How) -> Value {
        let slot = &self.rules.slots[found.slot];
        let word =
            if let Datum::Word(word) = found.datum { slot.words().and_then(|words| words.get(word)) } else { None };
        let (label, scope) = (self.label_in(found.home, slot), self.scopes[found.home.0].prefix.clone());
        Value { value: found.datum.into(), label, word: word.cloned(), scope, how }
    }

    fn write(&mut self, found: Found, how: How) {
        let name = self.rules.slots.get_index(found.slot).expect("slots come from this set").0;
        let (id, value) = (self.scopes[found.home.0].id(name), self.value(found, how));
        if let Datum::Number(_) = found.datum { &mut self.record.values } else { &mut self.record.choices }
            .insert(id, value);
    }

    /// Makes every check, and ends the calculation.
    pub fn finish(mut self, title: &str) -> Result<Outcome, Gap> {
        let checks = self.make_checks()?;
        let (mut rules, mut scopes) = (Vec::new(), Vec::new());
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
        let Record { values, choices, tables, profiles, diagrams, notes, asked, .. } = self.record;
        let outcome = Outcome {
            format: FORMAT,
            title: title.to_owned(),
            standard: self.rules.identity().id.clone(),
            standard_name: self.rules.identity().name.clone(),
            verdict: Overall::of(&checks),
            values,
            choices,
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
        Ok(self.annexes.into_iter().fold(outcome, annex::merge))
    }
}
