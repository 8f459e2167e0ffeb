//! Reads project files and rule packs, and finds all their mistakes at once.
//!
//! The schema of the model drives the reading, so a new key needs no code here. What relates one key to another is
//! checked by the structure that the project describes.

pub mod address;
pub(crate) mod complaint;
mod include;
mod log;
mod pack;
mod packs;
mod parse;
mod project;
mod shape;
mod survey;
pub(crate) mod syntax;
#[cfg(test)]
mod tests;
mod walk;

pub use pack::{parse_pack, read_pack};
pub(crate) use project::{merged, repaired};
pub use project::{named_rules, parse_project, parse_project_and, read_project};
pub use survey::{Role, lacks_a_key, no_project, survey};
