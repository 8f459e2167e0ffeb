//! Picks the main results of a calculation: those of its structure, then those that rule files add.

use super::{At, Gap, Main, Optional, Sheet};
use crate::outcome::Headline;
use dodome_api::rules::Stricter;
use std::sync::Arc;

impl Sheet<'_> {
    /// Says what the structure's main results are.
    pub fn set_main_results(&mut self, main: &'static [Main]) {
        self.main = main;
    }

    /// Works out the values that rule files ask to be shown, which no check may read.
    pub(super) fn work_out_headlines(&mut self) -> Result<(), Gap> {
        for id in &self.rules.rules().headlines {
            let Ok(slot) = self.slot(id) else { continue };
            let rule = self.rules.slots[slot].rule.as_ref();
            let places = match rule.and_then(|linked| linked.rule.body.guard()?.per.as_deref()) {
                Some(kind) => self.scopes_of(kind),
                None => vec![At::ROOT],
            };
            places.into_iter().try_for_each(|at| self.find(at, slot).ignore_gap().map(drop))?;
        }
        Ok(())
    }

    pub(super) fn headlines(&self) -> Vec<Headline> {
        let mut all = Vec::new();
        let mut add = |id: Arc<str>, demanding: Option<Stricter>| {
            let is_number = self.record.values.contains_key(&id);
            if (is_number || self.record.choices.contains_key(&id)) && all.iter().all(|known: &Headline| known.id != id)
            {
                all.push(Headline { id, demanding: demanding.filter(|_| is_number) });
            }
        };
        let id = |at: At, name: &str| self.scopes[at.0].id(&name.into());
        for main in self.main {
            match *main {
                Main::Described(name) => add(id(At::ROOT, name), None),
                Main::Demand(name) => add(id(At::ROOT, name), Some(Stricter::Higher)),
                Main::DemandPer { name, scope } => {
                    self.scopes_of(scope).into_iter().for_each(|at| add(id(at, name), Some(Stricter::Higher)))
                }
                Main::SafetyFactors { except_in } => {
                    let hidden = except_in.map(|kind| self.scopes_of(kind)).unwrap_or_default();
                    let is_hidden = |id: &str| hidden.iter().any(|at| id.starts_with(&*self.scopes[at.0].prefix));
                    let ids = self.record.values.keys().filter(|id| id.ends_with(".safety") && !is_hidden(id));
                    ids.for_each(|id| add(id.clone(), Some(Stricter::Lower)));
                }
            }
        }
        for name in &self.rules.rules().headlines {
            let demanding = self.rules.rules().value(name).and_then(|rule| rule.stricter).unwrap_or(Stricter::Higher);
            (0..self.scopes.len()).for_each(|at| add(id(At(at), name), Some(demanding)));
        }
        all
    }

    fn scopes_of(&self, kind: &str) -> Vec<At> {
        (0..self.scopes.len()).filter(|at| self.scopes[*at].kinds.contains(&kind)).map(At).collect()
    }
}
