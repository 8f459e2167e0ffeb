//! What a sheet has written down so far.

use super::At;
use crate::{
    diagram::Sketch,
    outcome::{CheckResult, Note, Premise, Profile, Table, Value},
    rules::RuleSet,
};
use dodome_api::Text;
use indexmap::IndexMap;
use std::sync::Arc;

/// How much of a calculation is kept. The numbers and verdicts are the same in each.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, PartialOrd, Ord)]
pub enum Recording {
    /// The checks and the whole project's own values, for searches.
    #[default]
    Off,
    /// Also the values of every scope, profiles, and the rules that took part.
    Values,
    /// Also how each value came about, and the tables of a report.
    Workings,
}

/// A moment of a calculation; see [`Sheet::state_result`](super::Sheet::state_result).
#[derive(Debug, Clone, Copy)]
pub struct Mark(pub(super) usize);

#[derive(Default)]
pub(super) struct Record {
    pub recording: Recording,
    /// For each slot, whether its rule took part.
    pub used: Vec<bool>,
    /// For each slot, whether a rule was looked for, even one that is missing or does not apply.
    pub asked: Vec<bool>,
    /// For each slot, whether its value was read anywhere.
    pub seen: Vec<bool>,
    /// The scopes and slots that were read, in order. A rule itself is read in the root.
    pub trail: Vec<(At, usize)>,
    pub values: IndexMap<Arc<str>, Value>,
    pub choices: IndexMap<Arc<str>, Value>,
    pub tables: Vec<Table>,
    pub profiles: Vec<Profile>,
    pub diagrams: Vec<Sketch>,
    pub notes: Vec<Note>,
    pub premises: Vec<Premise>,
    /// The checks that procedures left open.
    pub open: Vec<CheckResult>,
    /// Kinds of scope that the project has none of, and why.
    pub ruled_out: Vec<(&'static str, Text)>,
    /// Kinds of scope whose checks are also listed without a prefix.
    pub plain: Vec<&'static str>,
}

impl Record {
    pub fn new(recording: Recording, rules: &RuleSet) -> Self {
        let used = vec![false; rules.slots.len()];
        Self { recording, asked: used.clone(), seen: used.clone(), used, ..Self::default() }
    }

    pub fn read(&mut self, home: At, slot: usize) {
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
