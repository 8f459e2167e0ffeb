//! What a solver reads. All that it asks the sheet for after a [`Mark`] counts; the rest it declares.

use super::{At, Mark, Sheet, evaluate::Found};

/// The values and rules behind something that a procedure keeps for later, such as a pressure diagram.
#[derive(Debug, Clone, Default)]
pub struct Reads(Vec<(At, usize)>);

impl Sheet<'_> {
    /// This moment, for [`Sheet::state_result`].
    pub fn mark(&self) -> Mark {
        Mark(self.record.trail.len())
    }

    /// All that was read since `mark`. It is empty unless workings are kept.
    pub fn reads_since(&self, mark: Mark) -> Reads {
        let trail = self.record.trail.get(mark.0..).unwrap_or_default();
        let distinct: indexmap::IndexSet<_, rustc_hash::FxBuildHasher> =
            trail.iter().map(|(home, slot)| (home.0, *slot)).collect();
        Reads(distinct.into_iter().map(|(home, slot)| (At(home), slot)).collect())
    }

    /// Declares that the running solver uses something that was made from `reads`.
    pub fn declare(&mut self, reads: &Reads) {
        self.record.trail.extend(&reads.0);
    }

    /// The start of a solver that uses something that was made from `reads`.
    pub fn mark_with(&mut self, reads: &Reads) -> Mark {
        let mark = self.mark();
        self.declare(reads);
        mark
    }

    /// Declares that the running solver uses these values of `at`, which the procedure already has in hand.
    /// Nothing is evaluated, and a name that has no value there is passed over.
    pub fn declare_values(&mut self, at: At, names: &[&str]) {
        if !self.shows_workings() {
            return;
        }
        for name in names {
            let slot = self.term(name);
            let held = self.scopes[at.0].get(slot).or_else(|| self.stated(at, slot));
            if let Some((Ok(datum), home)) = held.map(|held| (held.value.clone(), held.home)) {
                self.read(Found { datum, home, slot });
            }
        }
    }

    /// These values of `at`, to be declared later.
    pub fn reads_of(&mut self, at: At, names: &[&str]) -> Reads {
        let mark = self.mark();
        self.declare_values(at, names);
        let reads = self.reads_since(mark);
        self.record.forget_since(mark);
        reads
    }

    /// The ids of what was read since `mark`.
    pub fn ids_since(&self, mark: Mark) -> Vec<std::sync::Arc<str>> {
        self.reads_since(mark).0.into_iter().map(|(home, slot)| self.id(home, slot)).collect()
    }
}
