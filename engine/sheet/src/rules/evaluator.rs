//! The code behind a rule that no formula gives.

use crate::mistake::Mistake;
use dodome_api::Literal;
use std::fmt::Debug;

/// A plugin's code, as the rules see it.
pub trait Evaluator: Debug + Send + Sync {
    /// The id of its standard.
    fn id(&self) -> &str;

    /// Says that a mistake is this plugin's.
    fn blame(&self, mistake: Mistake) -> Mistake;

    /// Runs the code of `rule`, which owes `each` finite numbers for each row.
    fn evaluate(
        &self,
        rule: &str,
        inputs: Vec<String>,
        rows: Vec<Vec<Literal>>,
        each: usize,
    ) -> Result<Vec<f64>, Mistake>;
}
