//! Asks rules about given values, with no project and no procedure. The test cases of packs use it.

use super::{At, Gap, Sheet, scope::Held};
use crate::{
    mistake::{Mistake, unknown_id},
    outcome::CheckResult,
    rules::RuleSet,
};
use dodome_api::{Literal, Text, formula::Datum, text};

/// A sheet on which any name can be given a value, even one that has a rule.
pub struct Probe<'a>(Sheet<'a>);

impl<'a> Probe<'a> {
    pub fn new(rules: &'a RuleSet) -> Self {
        Self(Sheet::new(rules, super::Recording::Values))
    }

    pub fn give(&mut self, name: &str, value: Datum<'a>) -> Result<(), Mistake> {
        let slot = self.slot(name)?;
        match (self.0.rules.slots[slot].words(), value) {
            (Some(words), Datum::Word(word)) if words.contains_key(word) => {}
            (None, _) => {}
            (Some(words), _) => {
                let list = words.keys().cloned().collect::<Vec<_>>().join(", ");
                let message = text!("{list} のいずれかにしてください", "it must be one of {list}");
                return Err(Mistake::new(message, Text::default()));
            }
        }
        self.0.scopes[0].put(slot, Held { value: Ok(value), home: At::ROOT, fact: true });
        Ok(())
    }

    pub fn value(&mut self, name: &str) -> Result<Literal, Mistake> {
        self.slot(name)?;
        self.0.get(At::ROOT, name).map(Literal::from).map_err(as_mistake)
    }

    /// Makes the check `id` once, whatever scopes it is for.
    pub fn check(&mut self, id: &str) -> Result<CheckResult, Mistake> {
        let checks = &self.0.rules.checks;
        let linked = checks.iter().find(|linked| &*linked.rule.id == id);
        let linked = linked.ok_or_else(|| unknown_id(id, checks.iter().map(|linked| &*linked.rule.id)))?;
        self.0.make(At::ROOT, linked).map_err(as_mistake)
    }

    fn slot(&self, name: &str) -> Result<usize, Mistake> {
        let slots = &self.0.rules.slots;
        slots.get_index_of(name).ok_or_else(|| unknown_id(name, slots.keys().map(|id| &**id)))
    }
}

fn as_mistake(gap: Gap) -> Mistake {
    if let Gap::Error(mistake) = gap { *mistake } else { Mistake::new(gap.text(), Text::default()) }
}
