//! One document model, its figures and its renderers.

mod compose;
mod document;
pub mod drawings;
pub mod figure;
mod markup;
pub mod number;
mod render;

pub use compose::{Detail, caveats, screen, side_by_side};
pub use document::Document;
pub use render::{BROWSER_SETTING, Error, Format, Plain, PlainCell};
