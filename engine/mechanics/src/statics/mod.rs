//! Statically determinate walls: load diagrams, simple spans and the balance of moments about a support.
//!
//! Depths run down. A load is positive towards the excavation.

mod balance;
mod diagram;
mod root;
mod span;
#[cfg(test)]
mod tests;
mod trace;

pub use balance::{Balance, NetWater};
pub use diagram::{Diagram, Piece};
pub use root::first_holding;
pub use span::Span;
pub use trace::trace;
