//! One project under several standards, and why the results differ.

mod model;

pub use model::*;
