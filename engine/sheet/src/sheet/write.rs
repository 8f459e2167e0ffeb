//! Writes values down, each with how it came about.

use super::{At, Gap, Mark, Recording, Sheet, evaluate::Found};
use crate::{
    outcome::{How, Value},
    rules::{Linked, Recipe},
};
use dodome_api::{
    Text,
    formula::{Datum, Derivation, Function, Math, Quantity},
    text,
};
use std::sync::Arc;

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

    /// Whether the value of `name` has been read so far, in any scope.
    pub fn has_read(&self, name: &str) -> bool {
        self.record.seen[self.term(name)]
    }

    /// Whether any rule mentions `name`. A fact that few standards want need not be worked out for the others.
    pub fn is_in_a_formula(&self, name: &str) -> bool {
        self.rules.mentions(self.term(name))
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
    pub(super) fn cites(&self, slot: usize) -> Option<Arc<str>> {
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
        How::Procedure { by, reads: self.ids_since(mark) }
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
    pub(super) fn quantity(&self, at: At, found: Found) -> Quantity {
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

    pub(super) fn write(&mut self, found: Found, how: How) {
        let name = self.rules.slots.get_index(found.slot).expect("slots come from this set").0;
        let (id, value) = (self.scopes[found.home.0].id(name), self.value(found, how));
        if let Datum::Number(_) = found.datum { &mut self.record.values } else { &mut self.record.choices }
            .insert(id, value);
    }
}
