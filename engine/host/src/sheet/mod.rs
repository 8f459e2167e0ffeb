//! The calculation sheet, where procedures and rules meet.
//!
//! A procedure opens scopes, states facts in them and asks for values by name. A name is a fact of the nearest
//! scope that has it, or else what its rule gives there. A computed value is written down once, in the outermost
//! scope that holds all that it read; so `wall.ei` appears once, and `stage.3.wall.bending_stress` in its stage.

mod annex;
mod checks;
mod display;
mod evaluate;
mod gap;
mod probe;
mod record;
mod scope;

pub use gap::{Gap, Optional};
pub use record::{Mark, Recording};
pub use scope::At;

use crate::{
    mistake::Mistake,
    outcome::Outcome,
    rules::RuleSet,
    sections::{self, Section},
};
use dodome_api::{
    formula::{Datum, Fault},
    text,
};
use record::Record;
use scope::{Entry, Scope};

/// One calculation in progress.
pub struct Sheet<'a> {
    rules: &'a RuleSet,
    scopes: Vec<Scope<'a>>,
    /// Those that trials have finished with.
    spare: Vec<Scope<'a>>,
    /// Scopes from this index on belong to a trial.
    kept: usize,
    /// How many formulas are waiting for one another.
    depth: usize,
    record: Record,
    annexes: Vec<Outcome>,
}

impl<'a> Sheet<'a> {
    pub fn new(rules: &'a RuleSet, recording: Recording) -> Self {
        let scopes = vec![Scope::root(rules.slots.len())];
        Self {
            rules,
            scopes,
            spare: Vec::new(),
            kept: usize::MAX,
            depth: 0,
            record: Record::new(recording, rules),
            annexes: Vec::new(),
        }
    }

    /// States an input of the project.
    pub fn state(&mut self, at: At, name: &str, value: impl Into<Datum<'a>>) {
        self.fact(at, name, Ok(value.into()), None);
    }

    /// States the same names in many scopes.
    pub fn state_each<const N: usize>(&mut self, names: [&str; N], rows: impl Iterator<Item = (At, [Datum<'a>; N])>) {
        let slots = names.map(|name| self.term(name));
        for (at, values) in rows {
            slots.into_iter().zip(values).for_each(|(slot, value)| self.put_fact(at, slot, Ok(value), None));
        }
    }

    /// States an input, if the project has it. If not, its rule derives it, or whatever needs it is not checked.
    pub fn state_any(&mut self, at: At, name: &str, value: Option<impl Into<Datum<'a>>>) {
        if let Some(value) = value {
            self.state(at, name, value);
        }
    }

    /// States what a procedure found from all that it asked for since `mark`.
    pub fn solved(&mut self, at: At, name: &str, value: impl Into<Datum<'a>>, mark: Mark) {
        self.fact(at, name, Ok(value.into()), Some(mark));
    }

    /// Says why a name has no value in this scope. The checks that need it inherit the reason.
    pub fn withhold(&mut self, at: At, name: &str, gap: Gap) {
        self.fact(at, name, Err(gap), None);
    }

    /// Makes `name` stand for `other` in `at` alone, so that one rule can serve several kinds of part.
    pub fn alias(&mut self, at: At, name: &str, other: &str) {
        let pair = (self.term(name), self.term(other));
        self.scopes[at.0].aliases.push(pair);
    }

    /// Runs a step that is to give `names`. If it meets a gap, those that it has not given inherit the gap, and
    /// the calculation goes on; only an error stops it.
    pub fn attempt<T>(
        &mut self,
        at: At,
        names: &[&str],
        step: impl FnOnce(&mut Self) -> Result<T, Gap>,
    ) -> Result<Option<T>, Gap> {
        match step(self) {
            Ok(result) => Ok(Some(result)),
            Err(error @ Gap::Error(_)) => Err(error),
            Err(gap) => {
                for name in names {
                    if self.scopes[at.0].get(self.term(name)).is_none() {
                        self.withhold(at, name, gap.clone());
                    }
                }
                Ok(None)
            }
        }
    }

    /// The value of a name, as seen from `at`.
    pub fn get(&mut self, at: At, name: &str) -> Result<Datum<'a>, Gap> {
        let slot = self.slot(name)?;
        Ok(self.find(at, slot)?.datum)
    }

    pub fn number(&mut self, at: At, name: &str) -> Result<f64, Gap> {
        self.get(at, name)?.number().map_err(|fault| self.mistyped(name, fault))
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

    /// Asks for values that no check needs but a reader wants. Those that have a gap are left out.
    pub fn show(&mut self, at: At, names: &[&str]) -> Result<(), Gap> {
        for name in names.iter().filter(|_| self.is_recording()).collect::<Vec<_>>() {
            self.get(at, name).ignore_gap()?;
        }
        Ok(())
    }

    /// Says that a solver rests on the rule `name`, which has one choice so far, so that a result cites it.
    pub fn assume(&mut self, at: At, name: &str) -> Result<(), Gap> {
        self.show(at, &[name])
    }

    /// The section that the project writes at `key`. It counts as a rule that was read.
    pub fn section(&mut self, written: &str, key: impl FnOnce() -> String) -> Result<&'a Section, Mistake> {
        let section = sections::find(written, self.rules.sections()).map_err(|mistake| mistake.at_key(key()))?;
        if let Some(slot) = self.rules.slots.get_index_of(&*format!("sections.{}", section.name)) {
            self.record.read_rule(slot);
        }
        Ok(section)
    }

    /// Gives `name` in `at` the greatest of `candidates`, and says which that is. Those that do not apply are left
    /// out; any other gap becomes the gap of `name`, a failure before a lack.
    pub fn greatest(&mut self, at: At, name: &str, candidates: &[(At, &str)]) -> Result<Option<usize>, Gap> {
        self.extreme(at, name, candidates, 1.0)
    }

    /// As [`Sheet::greatest`], for the least.
    pub fn least(&mut self, at: At, name: &str, candidates: &[(At, &str)]) -> Result<Option<usize>, Gap> {
        self.extreme(at, name, candidates, -1.0)
    }

    fn extreme(&mut self, at: At, name: &str, candidates: &[(At, &str)], sign: f64) -> Result<Option<usize>, Gap> {
        let (mut found, mut gaps) = (Vec::new(), Vec::new());
        for (index, (scope, candidate)) in candidates.iter().enumerate() {
            match self.slot(candidate).and_then(|slot| self.find(*scope, slot)) {
                Ok(value) => {
                    found.push((index, value.datum.number().map_err(|fault| self.mistyped(candidate, fault))?, value))
                }
                Err(error @ Gap::Error(_)) => return Err(error),
                Err(gap) => gaps.push(gap.within(&self.scopes[scope.0].title)),
            }
        }
        let best = (0..found.len()).rev().max_by(|a, b| (sign * found[*a].1).total_cmp(&(sign * found[*b].1)));
        let gap = gaps.into_iter().rev().max_by_key(Gap::weight);
        let (Some(best), None | Some(Gap::NotApplicable(_))) = (best, &gap) else {
            self.withhold(
                at,
                name,
                gap.unwrap_or_else(|| Gap::NotApplicable(text!("該当するものがありません", "there is none"))),
            );
            return Ok(None);
        };
        let slot = self.term(name);
        let datum = found[best].2.datum;
        self.scopes[at.0].put(slot, Entry { value: Ok(datum), home: at, fact: true });
        self.record_extreme(at, slot, found.iter().map(|(.., value)| *value), best, sign > 0.0);
        Ok(Some(found[best].0))
    }

    fn fact(&mut self, at: At, name: &str, value: Result<Datum<'a>, Gap>, mark: Option<Mark>) {
        self.put_fact(at, self.term(name), value, mark);
    }

    fn put_fact(&mut self, at: At, slot: usize, value: Result<Datum<'a>, Gap>, mark: Option<Mark>) {
        let value = match value {
            Ok(Datum::Number(number)) if !number.is_finite() => {
                let name = self.id(At::ROOT, slot);
                Err(Gap::error(
                    text!("{name} が NaN または無限大になりました", "{name} came out as NaN or infinity"),
                    text!("入力値を確かめてください", "check the input"),
                ))
            }
            other => other,
        };
        if let Ok(datum) = value {
            self.record_fact(at, slot, datum, mark);
        }
        self.scopes[at.0].put(slot, Entry { value, home: at, fact: true });
    }

    /// The slot of a name that a procedure supplies.
    fn term(&self, name: &str) -> usize {
        let found = self.rules.slots.get_full(name).filter(|(.., slot)| slot.term.is_some());
        found.unwrap_or_else(|| panic!("`{name}` is not in the vocabulary")).0
    }

    fn slot(&self, name: &str) -> Result<usize, Gap> {
        self.rules.slots.get_index_of(name).ok_or_else(|| {
            let standard = &self.rules.identity().id;
            Gap::Lacks(text!("{standard} に規則 {name} がありません", "{standard} has no rule {name}"))
        })
    }

    fn mistyped(&self, name: &str, fault: Fault) -> Gap {
        let cure = text!("規則の値の型を確かめてください", "check the type of the rule's value");
        match self.rules.slots.get(name).and_then(|slot| slot.rule.as_ref()) {
            Some(linked) => linked.rule.mistake(&fault.message(), cure).into(),
            None => Gap::error(dodome_api::Text::same(name).join(": ", &fault.message()), cure),
        }
    }
}
