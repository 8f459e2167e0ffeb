//! The load cases of permanent works, and the earthquake that they may draw on.

mod case;
mod conditions;
pub mod validate;

pub use case::{Case, possible, with_due};
pub use conditions::{state_case, state_earthquake};
