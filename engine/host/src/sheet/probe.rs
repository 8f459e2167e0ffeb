//! Asks rules about given values, with no project and no procedure. The test cases of packs use it.

use super::{At, Gap, Sheet, scope::Entry};
use crate::outcome::CheckResult;
use dodome_api::formula::Datum;

impl<'a> Sheet<'a> {
    /// Gives any name a value, even one that has a rule.
    pub(crate) fn give(&mut self, name: &str, value: Datum<'a>) -> Result<(), Gap> {
        let slot = self.slot(name)?;
        self.scopes[0].put(slot, Entry { value: Ok(value), home: At::ROOT, fact: true });
        Ok(())
    }

    /// Makes the check `id` once on the given values, whatever scopes it is for.
    pub(crate) fn probe(&mut self, id: &str) -> Result<Option<CheckResult>, Gap> {
        let linked = self.rules.checks.iter().find(|linked| &*linked.rule.id == id);
        linked.map(|linked| self.make(At::ROOT, linked)).transpose()
    }
}
