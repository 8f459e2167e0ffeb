//! A second structure in the same calculation, such as the facing wall, worked on a sheet of its own.

use super::{Gap, Sheet};
use crate::outcome::{Outcome, Overall, Table, Verdict};
use dodome_api::Text;

impl<'a> Sheet<'a> {
    /// A sheet with the same rules that sees nothing of this one. Its ids start with `kind.`.
    pub fn annex(&self, kind: &'static str, title: Text) -> Self {
        let mut annex = Self::new(self.rules, self.record.recording);
        (annex.main, annex.structure) = (self.main, self.structure);
        let root = &mut annex.scopes[0];
        (root.prefix, root.title, root.stem) = (format!("{kind}.").into(), title, kind);
        root.kinds.push(kind);
        annex
    }

    /// Makes every check of `annex`. Its results will follow this sheet's.
    pub fn attach(&mut self, annex: Self) -> Result<(), Gap> {
        self.annexes.push(annex.finish("")?);
        Ok(())
    }
}

/// The checks that do not apply to an annex are left out: the main sheet lists them once.
pub(super) fn merge(mut whole: Outcome, annex: Outcome) -> Outcome {
    let before = whole.values.len();
    whole.values.extend(annex.values);
    whole.choices.extend(annex.choices);
    whole.headlines.extend(annex.headlines.into_iter().filter(|headline| headline.demanding.is_some()));
    whole.checks.extend(annex.checks.into_iter().filter(|check| check.verdict != Verdict::NotApplicable));
    whole.scopes.extend(annex.scopes.into_iter().map(|mut scope| {
        scope.parent.get_or_insert_default();
        scope
    }));
    whole.tables.extend(annex.tables.into_iter().map(|table| Table { after: before + table.after, ..table }));
    whole.profiles.extend(annex.profiles);
    whole.diagrams.extend(annex.diagrams);
    whole.notes.extend(annex.notes);
    for premise in annex.premises {
        if whole.premises.iter().all(|known| known.text != premise.text) {
            whole.premises.push(premise);
        }
    }
    for rule in annex.rules {
        if !whole.rules.iter().any(|known| std::sync::Arc::ptr_eq(known, &rule)) {
            whole.rules.push(rule);
        }
    }
    for id in annex.unconfirmed {
        if !whole.unconfirmed.contains(&id) {
            whole.unconfirmed.push(id);
        }
    }
    whole.asked.iter_mut().zip(annex.asked).for_each(|(asked, too)| *asked |= too);
    Outcome { verdict: Overall::of(&whole.checks), ..whole }
}
