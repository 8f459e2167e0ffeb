//! One part of a sheet, such as a stage or a layer, and the values that it holds.

use super::Gap;
use dodome_api::{Text, Topic, formula::Datum};
use std::{ops::Range, sync::Arc};

/// A scope of a [`Sheet`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct At(pub(super) usize);

impl At {
    /// The whole project.
    pub const ROOT: Self = Self(0);
}

#[derive(Clone)]
pub(super) struct Held<'a> {
    pub value: Result<Datum<'a>, Gap>,
    /// The scope that the value is written down in.
    pub home: At,
    /// Facts are seen from inner scopes. A computed value is not, since an inner scope may give it other inputs.
    pub fact: bool,
}

#[derive(Default)]
pub(super) struct Scope<'a> {
    pub prefix: Arc<str>,
    pub title: Text,
    pub kinds: Vec<&'static str>,
    /// The first word of names that the prefix makes redundant: `layer.gamma` in `layer.2.` is `layer.2.gamma`.
    pub stem: &'static str,
    pub parent: Option<At>,
    /// The scopes that it sees, nearest first, without itself.
    pub outer: Vec<At>,
    /// The scopes that a plugin's code is asked about together.
    pub batch: Range<usize>,
    /// Slots that stand for other slots here.
    pub aliases: Vec<(usize, usize)>,
    /// Whether `{wall}` in a unit stands for a pile, here and in inner scopes.
    pub per_pile: bool,
    /// The chapter of all that is written down here, whatever its own topic.
    pub topic: Option<Topic>,
    /// For each slot, 0 or one more than its index in `entries`.
    pub cells: Vec<u16>,
    pub entries: Vec<(usize, Held<'a>)>,
}

impl<'a> Scope<'a> {
    pub fn root(slots: usize) -> Self {
        Self { batch: 0..1, cells: vec![0; slots], ..Self::default() }
    }

    pub fn get(&self, slot: usize) -> Option<&Held<'a>> {
        self.entries.get(usize::from(self.cells[slot]).checked_sub(1)?).map(|(_, entry)| entry)
    }

    pub fn put(&mut self, slot: usize, entry: Held<'a>) {
        match self.cells[slot] {
            0 => {
                self.entries.push((slot, entry));
                self.cells[slot] = self.entries.len() as u16;
            }
            cell => self.entries[usize::from(cell) - 1].1 = entry,
        }
    }

    /// Forgets all that a trial put in it, but keeps its memory.
    pub fn clear(&mut self) {
        self.entries.drain(..).for_each(|(slot, _)| self.cells[slot] = 0);
        self.kinds.clear();
        self.outer.clear();
        self.aliases.clear();
        (self.per_pile, self.topic) = (false, None);
    }

    /// The whole id of `name` in this scope.
    pub fn id(&self, name: &Arc<str>) -> Arc<str> {
        if self.prefix.is_empty() {
            return name.clone();
        }
        let short = name.strip_prefix(self.stem).and_then(|rest| rest.strip_prefix('.')).unwrap_or(name);
        [&self.prefix, short].concat().into()
    }
}
