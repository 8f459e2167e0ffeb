//! Statically determinate walls: load diagrams, simple spans, and moments about a support.
//!
//! Depths run down. A load is positive towards the excavation.

mod balance;
mod diagram;
mod heave;
mod root;
mod span;
#[cfg(test)]
mod tests;
mod trace;

pub use balance::{Balance, NetWater};
pub use diagram::{Diagram, Piece};
pub use heave::HeaveCircles;
pub use root::first_holding;
pub use span::Span;
pub use trace::trace;
