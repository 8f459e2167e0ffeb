//! Level ground in layers, and what it gives whatever stands in it.

pub mod bearing;
pub mod strata;
pub mod subgrade;
pub mod validate;
