//! Values that a project may leave out. What takes their place is never recorded as an input.

use super::{At, Gap, Sheet, evaluate::Found, scope::Held};
use crate::outcome::How;
use dodome_api::formula::{Datum, Derivation, Math};

impl<'a> Sheet<'a> {
    /// States what the project gives at `key`, or else the `default` that the file format sets.
    pub fn state_or_default<T: Into<Datum<'a>>>(
        &mut self,
        at: At,
        name: &str,
        given: Option<T>,
        default: T,
        key: impl FnOnce() -> String,
    ) {
        if let Some(given) = given {
            return self.state_input(at, name, given);
        }
        let (slot, datum) = (self.term(name), default.into());
        if self.keeps(at) {
            self.write(Found { datum, home: at, slot }, How::Default { key: key() });
        }
        self.scopes[at.0].put(slot, Held { value: Ok(datum), home: at, fact: true });
    }

    /// States a key that is zero or false when left out. Only the file can tell whether a zero was written.
    pub fn state_or_zero<T>(&mut self, at: At, name: &str, value: T, key: impl FnOnce() -> String)
    where
        T: Into<Datum<'a>> + Default + PartialEq,
    {
        self.state_or_default(at, name, Some(value).filter(|value| *value != T::default()), T::default(), key);
    }

    /// States what the project gives, or else what the standard's rule `usual` does.
    pub fn state_or_usual(
        &mut self,
        at: At,
        name: &str,
        given: Option<impl Into<Datum<'a>>>,
        usual: &str,
    ) -> Result<(), Gap> {
        if let Some(given) = given {
            self.state_input(at, name, given);
            return Ok(());
        }
        let (slot, mark) = (self.term(name), self.mark());
        match self.find(at, self.term(usual)) {
            Ok(found) => {
                if self.keeps(at) {
                    let math = Math::Quantity(self.quantity(at, found));
                    let derivation = Derivation { math, conditions: Vec::new(), governing: None };
                    self.write(
                        Found { home: at, slot, ..found },
                        How::Formula { rule: self.cites(found.slot), derivation },
                    );
                    self.record.forget_since(mark);
                }
                self.scopes[at.0].put(slot, Held { value: Ok(found.datum), home: at, fact: true });
            }
            Err(error @ Gap::Error(_)) => return Err(error),
            // With no usual value the input is missing, whatever the rule's reason.
            Err(_) => self.withhold(at, name, self.lack(at, slot)),
        }
        Ok(())
    }
}
