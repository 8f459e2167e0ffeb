//! The traits, model, formulas and C entry that a dodome plugin depends on.
//!
//! A standard is a set of named rules: factors, formulas, pressure rules and checks. A plugin implements
//! [`Standard`] and hands over [`RuleFile`]s, in the format of a rule pack. What a formula cannot say, it
//! computes in a [`PressureRule`] or a [`Check`]. [`register!`] links a standard into the program, and
//! [`export!`] makes a shared library of it.
//!
//! ```
//! use dodome_api::{Identity, RuleError, RuleFile, Standard, Text};
//!
//! struct Acme;
//!
//! impl Standard for Acme {
//!     fn identity(&self) -> Identity {
//!         Identity::new("acme-2026", Text::new("社内基準", "In-house rules")).extending("jra-1999")
//!     }
//!
//!     fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
//!         RuleFile::parse_all(&[r#"
//!             [factors."boiling.required_safety"]
//!             value = 1.5
//!             source = { at = "社内基準 3.2", basis = "user" }
//!         "#])
//!     }
//! }
//!
//! dodome_api::export!(Acme);
//! assert_eq!(Acme.rules().unwrap()[0].factors.len(), 1);
//! ```

#![warn(missing_docs)]

pub mod abi;
mod choice;
mod error;
pub mod formula;
pub mod message;
pub mod project;
pub mod rules;
mod standard;
mod text;

pub use choice::Choice;
pub use error::RuleError;
pub use formula::Literal;
pub use rules::{Basis, RuleFile, Topic};
pub use standard::{Check, Identity, Measure, PressureRule, Registration, Row, Standard, Structure};
pub use text::{Lang, Text};

#[doc(hidden)]
pub use inventory;
