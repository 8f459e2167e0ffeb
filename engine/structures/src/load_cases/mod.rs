//! The load cases of permanent works, and the earthquake that they may draw on.

mod case;
mod conditions;
mod due;
pub mod validate;

pub use case::{DesignCase, with_due};
pub use conditions::{doubt_names, state_case, state_earthquake, trust_calm};
pub use due::{due, is_due};
