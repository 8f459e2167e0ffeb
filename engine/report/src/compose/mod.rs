//! From an outcome to a document.
//!
//! Chapters follow topics and sections follow scopes. Nothing here knows a check or a standard by name, so whatever
//! a plugin or a pack adds is printed as the rest is.

mod annex;
pub mod caveats;
mod chapter;
mod comparison;
mod conditions;
mod cover;
mod data;
mod entry;
mod family;
mod givens;
mod inputs;
mod order;
mod reliance;
mod report;
pub mod screen;
mod search;
pub mod side_by_side;
mod summary;
mod tables;
mod ways_to_fail;
mod wording;

pub use chapter::Detail;
