//! Opens the scopes of a sheet: stages, layers, members, and the short-lived scopes of trials.

use super::{At, Sheet, scope::Scope};
use crate::{label::Label, rules::Slot, vocabulary::VOCABULARY};
use dodome_api::{Text, Topic};
use std::sync::Arc;

impl<'a> Sheet<'a> {
    /// Opens the scope `kind.name.` in `parent`, or `kind.` if the name is empty. `title` follows the parent's.
    pub fn open(&mut self, parent: At, kind: &'static str, name: &str, title: Text) -> At {
        let at = self.push(parent, None);
        let Scope { prefix, title: outer, .. } = &self.scopes[parent.0];
        let dot = if name.is_empty() { "" } else { "." };
        (self.scopes[at.0].prefix, self.scopes[at.0].title) =
            ([prefix, kind, ".", name, dot].concat().into(), outer.join(" ", &title));
        self.scopes[at.0].stem = kind;
        self.tag(at, kind);
        at
    }

    /// Opens a scope that sees both, `other` first, such as `stage.3.support.S1.`. It has no kind until it is tagged.
    pub fn open_beside(&mut self, parent: At, other: At) -> At {
        let at = self.push(parent, Some(other));
        let (parent, other) = (&self.scopes[parent.0], &self.scopes[other.0]);
        // On an annex, both start with the root's names.
        let root = &self.scopes[0];
        let title = match root.title.is_empty() {
            true => other.title.clone(),
            false => Text::each(|lang| other.title.get(lang)[root.title.get(lang).len()..].trim_start().to_owned()),
        };
        let prefix = [&*parent.prefix, &other.prefix[root.prefix.len()..]].concat().into();
        let names = (prefix, parent.title.join(" ", &title), other.stem);
        let scope = &mut self.scopes[at.0];
        (scope.prefix, scope.title, scope.stem) = names;
        at
    }

    /// Gives a scope a further kind, so that the rules with that `per` apply to it.
    pub fn tag(&mut self, at: At, kind: &'static str) {
        debug_assert!(VOCABULARY.scopes.contains_key(kind), "`{kind}` is not in the vocabulary");
        self.scopes[at.0].kinds.push(kind);
    }

    /// Says that forces in `at` are per pile, before any is stated.
    pub fn count_per_pile(&mut self, at: At) {
        self.scopes[at.0].per_pile = true;
    }

    /// Puts the values and tables of `at` in one chapter, before any is stated.
    pub fn file_under(&mut self, at: At, topic: Topic) {
        self.scopes[at.0].topic = Some(topic);
    }

    /// What `{wall}` stands for in the units of `at`.
    pub(super) fn counted_per(&self, at: At) -> &'static str {
        if self.chain(at).any(|seen| self.scopes[seen.0].per_pile) { "pile" } else { "m" }
    }

    /// A slot's label as it reads in `at`.
    pub(super) fn label_in(&self, at: At, slot: &Slot) -> Arc<Label> {
        let label = slot.label_per(self.counted_per(at));
        match self.scopes[at.0].topic {
            Some(topic) if topic != label.topic => Arc::new(Label { topic, ..Label::clone(&label) }),
            _ => label,
        }
    }

    /// The whole name of a scope.
    pub fn title(&self, at: At) -> &Text {
        &self.scopes[at.0].title
    }

    /// Runs `work` in a scope inside `parent` that is then thrown away, with every scope that `work` opens. Its
    /// facts hide the parent's, so rules can be asked "what if". Nothing in it is recorded.
    pub fn trial<T>(&mut self, parent: At, work: impl FnOnce(&mut Self, At) -> T) -> T {
        self.discarding(|sheet| {
            let at = sheet.push(parent, None);
            work(sheet, at)
        })
    }

    /// A trial with a scope beside each of `others`, such as points beside their layers. A plugin's code is asked
    /// about all of them in one call, so state all their facts before asking for anything.
    pub fn trials<T>(
        &mut self,
        parent: At,
        others: impl Iterator<Item = At>,
        work: impl FnOnce(&mut Self, &[At]) -> T,
    ) -> T {
        self.discarding(|sheet| {
            let first = sheet.scopes.len();
            let scopes: Vec<_> = others.map(|other| sheet.push(parent, Some(other))).collect();
            scopes.iter().for_each(|at| sheet.scopes[at.0].batch = first..first + scopes.len());
            work(sheet, &scopes)
        })
    }

    fn discarding<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let (kept, count) = (self.kept, self.scopes.len());
        self.kept = kept.min(count);
        let result = work(self);
        // Scopes without a name of their own are used again: a pressure diagram asks for hundreds.
        self.spare.extend(self.scopes.drain(count..).filter(|scope| scope.stem.is_empty()));
        self.kept = kept;
        result
    }

    /// Whether `at` will be thrown away.
    pub fn is_trial(&self, at: At) -> bool {
        at.0 >= self.kept
    }

    fn push(&mut self, parent: At, other: Option<At>) -> At {
        let mut scope = self.spare.pop().unwrap_or_else(|| {
            let Scope { prefix, title, .. } = &self.scopes[0];
            let (prefix, title, entries) = (prefix.clone(), title.clone(), Vec::with_capacity(16));
            Scope { prefix, title, entries, ..Scope::root(self.rules.slots.len()) }
        });
        scope.clear();
        let beside = other.into_iter().flat_map(|other| self.chain(other));
        scope.outer.extend(beside.filter(|at| !self.sees(parent, *at)));
        scope.outer.extend(self.chain(parent));
        let index = self.scopes.len();
        (scope.parent, scope.batch) = (Some(parent), index..index + 1);
        self.scopes.push(scope);
        At(index)
    }

    /// `at`, then the scopes that it sees.
    pub(super) fn chain(&self, at: At) -> impl Iterator<Item = At> {
        std::iter::once(at).chain(self.scopes[at.0].outer.iter().copied())
    }

    pub(super) fn sees(&self, at: At, other: At) -> bool {
        other == At::ROOT || other == at || self.scopes[at.0].outer.contains(&other)
    }

    /// The scope and the slot of a whole id such as `stage.3.wall.moment`.
    pub(super) fn locate(&self, id: &str) -> Option<(At, usize)> {
        let scopes = self.scopes.iter().enumerate().filter(|(_, scope)| !scope.prefix.is_empty());
        let found = scopes.filter_map(|(index, scope)| {
            let rest = id.strip_prefix(&*scope.prefix)?;
            let slots = &self.rules.slots;
            Some((At(index), slots.get_index_of(&*format!("{}.{rest}", scope.stem)).or(slots.get_index_of(rest))?))
        });
        found.max_by_key(|(at, _)| self.scopes[at.0].prefix.len())
    }
}
