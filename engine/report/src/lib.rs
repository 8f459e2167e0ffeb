//! One document model, its figures and its renderers.

pub mod figure;
mod markup;
pub mod number;
