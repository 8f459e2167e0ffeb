//! How a procedure gives values to a sheet.

use super::{At, Gap, Mark, Sheet, scope::Held};
use crate::{outcome::How, rules::Rule};
use dodome_api::{Text, formula::Datum, text};

impl<'a> Sheet<'a> {
    /// States an input of the project.
    pub fn state_input(&mut self, at: At, name: &str, value: impl Into<Datum<'a>>) {
        self.fact(at, name, Ok(value.into()), None);
    }

    /// States the same names in many scopes.
    pub fn state_each<const N: usize>(&mut self, names: [&str; N], rows: impl Iterator<Item = (At, [Datum<'a>; N])>) {
        let slots = names.map(|name| self.term(name));
        for (at, values) in rows {
            slots.into_iter().zip(values).for_each(|(slot, value)| self.put_fact(at, slot, Ok(value), None));
        }
    }

    /// States an input, if the project has it. If not, its rule derives it, or whatever needs it is not checked.
    pub fn state_if_given(&mut self, at: At, name: &str, value: Option<impl Into<Datum<'a>>>) {
        if let Some(value) = value {
            self.state_input(at, name, value);
        }
    }

    /// States what a procedure found from all that it asked for since `mark`.
    pub fn state_result(&mut self, at: At, name: &str, value: impl Into<Datum<'a>>, mark: Mark) {
        self.fact(at, name, Ok(value.into()), Some(mark));
    }

    /// As [`Sheet::state_result`], where a rule chose how it is found. `by` says how, in place of the vocabulary.
    pub fn state_result_by(&mut self, at: At, name: &str, value: f64, mark: Mark, by: impl FnOnce(&Self) -> Text) {
        self.state_result(at, name, value, mark);
        let by = self.shows_workings().then(|| by(self));
        if let (Some(by), Some(How::Procedure { by: usual, .. })) = (by, self.written(at, name)) {
            *usual = by;
        }
    }

    /// States that the running solver also uses the values `ids` of another sheet, and reads that statement.
    pub fn state_link(&mut self, at: At, name: &str, ids: Vec<std::sync::Arc<str>>) {
        self.state_result(at, name, true, self.mark());
        let id = self.id(at, self.term(name));
        if let Some(How::Procedure { reads, .. }) = self.record.choices.get_mut(&id).map(|value| &mut value.how) {
            *reads = ids;
        }
        self.declare_values(at, &[name]);
    }

    /// States the least size at which `check` holds.
    pub fn state_size_for(&mut self, at: At, name: &str, size: f64, check: &Rule) {
        self.state_result(at, name, size, self.mark());
        if let Some(How::Procedure { by, reads }) = self.written(at, name) {
            *by = by.join(": ", &check.label.title);
            reads.push(check.id.clone());
        }
    }

    /// How the number `name` came about in `at`, if workings are kept there.
    fn written(&mut self, at: At, name: &str) -> Option<&mut How> {
        let id = (self.shows_workings() && self.keeps(at)).then(|| self.id(at, self.term(name)))?;
        self.record.values.get_mut(&id).map(|value| &mut value.how)
    }

    /// Says why a name has no value in this scope. The checks that need it inherit the reason.
    pub fn withhold(&mut self, at: At, name: &str, gap: Gap) {
        self.fact(at, name, Err(gap), None);
    }

    /// Makes `name` stand for `other` in `at` alone, so that one rule can serve several kinds of part.
    pub fn alias(&mut self, at: At, name: &str, other: &str) {
        let pair = (self.term(name), self.term(other));
        self.scopes[at.0].aliases.push(pair);
    }

    /// Runs a step that is to give `names`. If it meets a gap, those that it has not given inherit the gap, and
    /// the calculation goes on; only an error stops it.
    pub fn run_or_withhold<T>(
        &mut self,
        at: At,
        names: &[&str],
        step: impl FnOnce(&mut Self) -> Result<T, Gap>,
    ) -> Result<Option<T>, Gap> {
        match step(self) {
            Ok(result) => Ok(Some(result)),
            Err(error @ Gap::Error(_)) => Err(error),
            Err(gap) => {
                for name in names {
                    if self.scopes[at.0].get(self.term(name)).is_none() {
                        self.withhold(at, name, gap.clone());
                    }
                }
                Ok(None)
            }
        }
    }

    fn fact(&mut self, at: At, name: &str, value: Result<Datum<'a>, Gap>, mark: Option<Mark>) {
        self.put_fact(at, self.term(name), value, mark);
    }

    pub(super) fn put_fact(&mut self, at: At, slot: usize, value: Result<Datum<'a>, Gap>, mark: Option<Mark>) {
        let value = match value {
            Ok(Datum::Number(number)) if !number.is_finite() => {
                let name = self.id(At::ROOT, slot);
                Err(Gap::error(
                    text!("{name} が NaN または無限大になりました", "{name} came out as NaN or infinity"),
                    text!("入力値を確かめてください", "check the input"),
                ))
            }
            other => other,
        };
        if let Ok(datum) = value {
            self.record_fact(at, slot, datum, mark);
        }
        self.scopes[at.0].put(slot, Held { value, home: at, fact: true });
    }
}
