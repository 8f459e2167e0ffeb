//! Many checks of one project: the lightest design that passes, sweeps of inputs, and what the verdict hangs on.
//!
//! All of them run the ordinary check, and read nothing but its verdicts and ratios, so they work under any rules.
//! What is tried never depends on timing, so the answer is the same on any number of threads.

mod design;
mod finding;
mod sensitivity;
mod sweep;
mod variation;
mod watch;

pub use design::*;
pub use finding::Finding;
pub use sensitivity::*;
pub use sweep::*;
pub use variation::{Input, Turn};
pub use watch::{Progress, Watch};

/// Rounds away what adding steps leaves in the last digits.
fn tidy(value: f64) -> f64 {
    (value * 1e9).round() / 1e9 + 0.0
}
