//! Earlier names of the sheet's methods, which released programs may call.

use super::{At, Gap, Mark, Sheet};
use dodome_api::formula::Datum;

#[doc(hidden)]
impl<'a> Sheet<'a> {
    pub fn state(&mut self, at: At, name: &str, value: impl Into<Datum<'a>>) {
        self.state_input(at, name, value);
    }

    pub fn state_any(&mut self, at: At, name: &str, value: Option<impl Into<Datum<'a>>>) {
        self.state_if_given(at, name, value);
    }

    pub fn solved(&mut self, at: At, name: &str, value: impl Into<Datum<'a>>, mark: Mark) {
        self.state_result(at, name, value, mark);
    }

    pub fn attempt<T>(
        &mut self,
        at: At,
        names: &[&str],
        step: impl FnOnce(&mut Self) -> Result<T, Gap>,
    ) -> Result<Option<T>, Gap> {
        self.run_or_withhold(at, names, step)
    }

    pub fn show(&mut self, at: At, names: &[&str]) -> Result<(), Gap> {
        self.work_out(at, names)
    }

    pub fn assume(&mut self, at: At, name: &str) -> Result<(), Gap> {
        self.work_out(at, &[name])
    }
}
