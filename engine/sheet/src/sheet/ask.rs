//! How a procedure asks a sheet for values.

use super::{At, Gap, Optional, Sheet};
use crate::{
    mistake::Mistake,
    sections::{self, Section},
    vocabulary::Alternatives,
};
use dodome_api::{
    Text,
    formula::{Datum, Fault},
    text,
};

impl<'a> Sheet<'a> {
    /// The value of a name, as seen from `at`.
    pub fn get(&mut self, at: At, name: &str) -> Result<Datum<'a>, Gap> {
        let slot = self.slot(name)?;
        Ok(self.find(at, slot)?.datum)
    }

    pub fn number(&mut self, at: At, name: &str) -> Result<f64, Gap> {
        self.get(at, name)?.number().map_err(|fault| self.mistyped(name, fault))
    }

    /// A number that a solver can take only within `range`. Another is a mistake in the rule that gives it.
    pub fn number_within(&mut self, at: At, name: &str, [least, greatest]: [f64; 2]) -> Result<f64, Gap> {
        let number = self.number(at, name).map_err(|gap| self.as_lack(name, gap))?;
        if (least..=greatest).contains(&number) {
            return Ok(number);
        }
        let cure = text!("{least} 以上 {greatest} 以下にしてください", "it must be from {least} to {greatest}");
        Err(self.blame(name, &text!("{number} は範囲外です", "{number} is out of range"), cure))
    }

    /// A truth that a procedure cannot do without.
    pub fn needed_flag(&mut self, at: At, name: &str) -> Result<bool, Gap> {
        self.flag(at, name).map_err(|gap| self.as_lack(name, gap))
    }

    /// The same name in many scopes.
    pub fn numbers(&mut self, scopes: &[At], name: &str) -> Result<Vec<f64>, Gap> {
        let (slot, mut numbers) = (self.slot(name)?, Vec::with_capacity(scopes.len()));
        for at in scopes {
            numbers.push(self.find(*at, slot)?.datum.number().map_err(|fault| self.mistyped(name, fault))?);
        }
        Ok(numbers)
    }

    pub fn flag(&mut self, at: At, name: &str) -> Result<bool, Gap> {
        self.get(at, name)?.flag().map_err(|fault| self.mistyped(name, fault))
    }

    pub fn word(&mut self, at: At, name: &str) -> Result<&'a str, Gap> {
        match self.get(at, name)? {
            Datum::Word(word) => Ok(word),
            _ => Err(self.mistyped(name, Fault::NotTest)),
        }
    }

    /// The standard's choice among the alternatives that a procedure implements.
    pub fn choice<A: Alternatives>(&mut self, at: At) -> Result<A, Gap> {
        // A procedure needs some choice, so a rule that does not apply here leaves it lacking.
        let word = self.word(at, A::TERM).map_err(|gap| self.as_lack(A::TERM, gap))?;
        A::of(word).ok_or_else(|| self.mistyped(A::TERM, Fault::NotTest))
    }

    fn as_lack(&self, name: &str, gap: Gap) -> Gap {
        let Gap::NotApplicable(reason) = gap else { return gap };
        Gap::Lacks(self.label(name).title.join(": ", &reason))
    }

    /// What users read for the standard's choice, to say how a result was found.
    pub fn choice_title<A: Alternatives>(&self, choice: A) -> Text {
        self.rules.slots[A::TERM].term.and_then(|term| term.words.get(choice.word())).cloned().unwrap_or_default()
    }

    /// Asks for values that no check needs but a reader wants. Those that have a gap are left out.
    pub fn work_out(&mut self, at: At, names: &[&str]) -> Result<(), Gap> {
        for name in names.iter().filter(|_| self.is_recording()).collect::<Vec<_>>() {
            self.get(at, name).ignore_gap()?;
        }
        Ok(())
    }

    /// The section that the project writes at `key`. It counts as a rule that was read.
    pub fn section(&mut self, written: &str, key: impl FnOnce() -> String) -> Result<&'a Section, Mistake> {
        let section = sections::find(written, self.rules.sections()).map_err(|mistake| mistake.at_key(key()))?;
        if let Some(slot) = self.rules.slots.get_index_of(&*format!("sections.{}", section.name)) {
            self.record.read_rule(slot);
        }
        Ok(section)
    }
}
