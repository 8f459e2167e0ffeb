//! Beams on springs, limit equilibrium, wedges and slip circles: numbers in, numbers out.

mod golden;
pub mod plane;
pub mod slip;
pub mod wedge;
