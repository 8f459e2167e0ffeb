//! The inputs that a standard or a pack adds to the project file.

use crate::Literal;
use indexmap::IndexMap;

/// The numbers and words that a project states, by the id that declares each.
pub type Inputs = IndexMap<String, Literal>;
