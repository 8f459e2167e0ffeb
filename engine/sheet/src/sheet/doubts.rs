//! What a procedure cannot settle: a case beyond its model is an open check, and what it must take on trust a premise.

use super::{At, Sheet};
use crate::{
    outcome::{CheckResult, Premise, Verdict},
    rules::LIMITS,
};
use dodome_api::{Structure, Text};

impl Sheet<'_> {
    /// Says which structure is calculated, so that each of its ways to fail is answered.
    pub fn set_structure(&mut self, structure: Structure) {
        self.structure = Some(structure);
    }

    /// Says that the project lies beyond `limit`, a name of the vocabulary. `reason` must say what would close the
    /// check. In one scope, the first reason stands.
    pub fn leave_open(&mut self, at: At, limit: &str, reason: Text) {
        if self.is_trial(at) {
            return;
        }
        let check =
            CheckResult { verdict: Verdict::NotChecked, reason: Some(reason), ..self.unmade(at, &LIMITS[limit]) };
        if self.record.open.iter().all(|known| known.id != check.id) {
            self.record.open.push(check);
        }
    }

    /// Says which fact or clause is why no scope of `kind` was opened. The checks that are for one give this reason.
    pub fn rule_out(&mut self, kind: &'static str, reason: Text) {
        self.record.ruled_out.push((kind, reason));
    }

    /// Keeps the unprefixed id of each check that is for a scope of `kind`, though it is made in those scopes.
    /// Programs look for that id, which such a project had when the check did not apply to it.
    pub fn keep_plain_ids(&mut self, kind: &'static str) {
        self.record.plain.push(kind);
    }

    /// States what the verdict rests on and no calculation can check. `id`, one word, names it for programs.
    pub fn premise(&mut self, at: At, id: &str, text: Text) {
        let scope = &self.scopes[at.0];
        let premise = Premise { id: scope.id(&id.into()), scope: scope.prefix.clone(), text };
        if self.keeps_values(at) && !self.record.premises.contains(&premise) {
            self.record.premises.push(premise);
        }
    }
}
