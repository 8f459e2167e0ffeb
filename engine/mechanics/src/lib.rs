//! Beams on springs, limit equilibrium, wedges and slip circles: numbers in, numbers out.

pub mod beam;
mod golden;
pub mod plane;
pub mod slip;
pub mod wedge;
