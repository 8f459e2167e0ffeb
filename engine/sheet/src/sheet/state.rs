//! A calculation in progress.

use super::{Gap, Main, Recording, record::Record, scope::Scope};
use crate::{
    outcome::Outcome,
    rules::{RuleSet, Rules},
};
use dodome_api::{Structure, Text, formula::Fault, text};

/// One calculation in progress.
pub struct Sheet<'a> {
    pub(super) rules: &'a RuleSet,
    pub(super) scopes: Vec<Scope<'a>>,
    /// Those that trials have finished with.
    pub(super) spare: Vec<Scope<'a>>,
    /// Scopes from this index on belong to a trial.
    pub(super) kept: usize,
    /// How many formulas are waiting for one another.
    pub(super) depth: usize,
    pub(super) record: Record,
    pub(super) annexes: Vec<Outcome>,
    pub(super) main: &'static [Main],
    /// The one whose ways to fail must each be answered; none in a calculation that is only tried.
    pub(super) structure: Option<Structure>,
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
            main: &[],
            structure: None,
        }
    }

    /// An empty sheet with the same rules, for a whole calculation that is only tried.
    pub fn scratch(&self) -> Self {
        Self::new(self.rules, Recording::Off)
    }

    /// The rules that it works with.
    pub fn rules(&self) -> &'a Rules {
        self.rules.rules()
    }

    /// The slot of a name that a procedure supplies.
    pub(super) fn term(&self, name: &str) -> usize {
        let found = self.rules.slots.get_full(name).filter(|(.., slot)| slot.term.is_some());
        found.unwrap_or_else(|| panic!("`{name}` is not in the vocabulary")).0
    }

    pub(super) fn slot(&self, name: &str) -> Result<usize, Gap> {
        self.rules.slots.get_index_of(name).ok_or_else(|| {
            let standard = &self.rules.identity().id;
            Gap::Lacks(text!("{standard} に規則 {name} がありません", "{standard} has no rule {name}"))
        })
    }

    pub(super) fn mistyped(&self, name: &str, fault: Fault) -> Gap {
        self.blame(
            name,
            &fault.message(),
            text!("規則の値の型を確かめてください", "check the type of the rule's value"),
        )
    }

    /// A mistake in the rule that gives `name`.
    pub(super) fn blame(&self, name: &str, message: &Text, cure: Text) -> Gap {
        match self.rules.slots.get(name).and_then(|slot| slot.rule.as_ref()) {
            Some(linked) => linked.rule.mistake(message, cure).into(),
            None => Gap::error(Text::same(name).join(": ", message), cure),
        }
    }
}
