//! The figures of each topic.

mod log;
mod section;

pub use section::{Found, excavation_section};
