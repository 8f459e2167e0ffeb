//! Beams on springs, limit equilibrium, wedges and slip circles: numbers in, numbers out.

pub mod anchor_pile;
pub mod beam;
mod golden;
pub mod movement;
pub mod plane;
pub mod slip;
pub mod staged;
pub mod statics;
pub mod wedge;
