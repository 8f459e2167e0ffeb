//! The structures that dodome checks, a folder for each, and what they share.

// Each structure.
mod excavation;
mod retaining_wall;
mod slope;

// What they share.
mod ground;
mod load_cases;
mod slip;
mod steel;

mod declared;
mod kind;
mod naming;
mod objections;
mod plot;
mod registry;
mod search_bounds;
pub mod vocabulary;
mod waivers;

pub use ground::strata::mean_n;
pub use kind::Kind;
pub use naming::unify_names;
pub use registry::{KINDS, check, keep_found_sizes, kind, structure, validate};
pub use retaining_wall::wall_area;
