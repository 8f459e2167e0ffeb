//! The calculation sheet, where procedures and rules meet.
//!
//! A procedure opens scopes, states facts in them and asks for values by name. A name is a fact of the nearest
//! scope that has it, or else what its rule gives there. A computed value is written down once, in the outermost
//! scope that holds all that it read; so `wall.ei` appears once, and `stage.3.wall.bending_stress` in its stage.

mod annex;
mod ask;
mod checks;
mod defaults;
mod display;
mod doubts;
mod evaluate;
mod extreme;
mod facts;
mod finish;
mod gap;
mod headlines;
mod inputs;
mod main_result;
mod nesting;
mod probe;
mod reads;
mod record;
mod released;
mod scope;
mod state;
mod write;

pub use gap::{Gap, Optional};
pub use main_result::Main;
pub use probe::Probe;
pub use reads::Reads;
pub use record::{Mark, Recording};
pub use scope::At;
pub use state::Sheet;
