//! One document model, its figures and its renderers.

#[allow(dead_code)]
mod compose;
#[allow(dead_code)]
mod document;
pub mod drawings;
pub mod figure;
mod markup;
pub mod number;
mod render;

pub use document::Document;
pub use render::{BROWSER_SETTING, Error, Format};
