//! Why a name has no value.

use crate::mistake::{Mistake, Mistakes};
use dodome_api::{Text, text};

/// Why a name has no value. A check that needs the name gets its verdict from this.
#[derive(Debug, Clone, PartialEq)]
pub enum Gap {
    /// It has no meaning here: `not-applicable`.
    NotApplicable(Text),
    /// An input or a rule is missing: `not-checked`.
    Lacks(Text),
    /// The structure cannot stand: `ng`.
    Fails(Text),
    /// A rule, a plugin or a solver went wrong: no verdict at all.
    Error(Box<Mistake>),
}

impl Gap {
    pub fn error(message: Text, cure: Text) -> Self {
        Mistake::new(message, cure).into()
    }

    /// The reason, in words.
    pub fn text(&self) -> Text {
        match self {
            Self::NotApplicable(reason) | Self::Lacks(reason) | Self::Fails(reason) => reason.clone(),
            Self::Error(mistake) => mistake.text(),
        }
    }

    /// Of several gaps, the heaviest counts.
    pub(super) fn weight(&self) -> u8 {
        match self {
            Self::NotApplicable(_) => 0,
            Self::Lacks(_) => 1,
            Self::Fails(_) => 2,
            Self::Error(_) => 3,
        }
    }

    /// Says where a failure happened.
    pub(super) fn within(self, place: &Text) -> Self {
        if let Self::Fails(cause) = &self { Self::Fails(place.join(": ", cause)) } else { self }
    }
}

impl From<Mistake> for Gap {
    fn from(mistake: Mistake) -> Self {
        Self::Error(Box::new(mistake))
    }
}

/// A gap that no step caught stops the calculation.
impl From<Gap> for Mistakes {
    fn from(gap: Gap) -> Self {
        match gap {
            Gap::Error(mistake) => *mistake,
            other => Mistake::new(
                other.text(),
                text!("これがないと計算を始められません", "the calculation cannot start without it"),
            ),
        }
        .into()
    }
}

/// Ways to go on without a value.
pub trait Optional<T> {
    /// `None` if it does not apply. A lack or a failure still counts.
    fn if_applicable(self) -> Result<Option<T>, Gap>;

    /// `None` for any gap but an error.
    fn ignore_gap(self) -> Result<Option<T>, Gap>;
}

impl<T> Optional<T> for Result<T, Gap> {
    fn if_applicable(self) -> Result<Option<T>, Gap> {
        if let Err(Gap::NotApplicable(_)) = self { Ok(None) } else { self.map(Some) }
    }

    fn ignore_gap(self) -> Result<Option<T>, Gap> {
        if let Err(Gap::Error(_)) = self { self.map(Some) } else { Ok(self.ok()) }
    }
}
