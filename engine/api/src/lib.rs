//! The traits, model, formulas and C entry that a dodome plugin depends on.

mod text;

pub use text::{Lang, Text};
