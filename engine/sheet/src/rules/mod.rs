//! From rule files to a set that a calculation can run on.
//!
//! [`Rules`] lays files over one another by id, and is cheap to clone and to change. [`Rules::link`] checks it as a
//! whole and gives a [`RuleSet`].

mod adopt;
mod borrow;
mod built_in;
mod cite;
mod define;
mod effect;
mod evaluator;
mod input;
mod link;
mod overlay;
mod rule;
mod section;
mod store;
mod strictness;
pub(crate) mod table;

pub(crate) use built_in::LIMITS;
pub use effect::Effect;
pub use evaluator::Evaluator;
pub use input::Declaration;
pub use link::RuleSet;
pub(crate) use link::{Link, Linked, MAX_CHAIN, Slot};
pub use rule::{Body, Code, Computation, Criterion, Expression, Guard, Recipe, Rule, Test};
pub use rule::{ENGINE, PROJECT};
pub use store::{Layer, Rules};
