//! The engineer's answer to a check that could not be made.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Lets one check stay unmade without making the result incomplete. It never covers a check that fails.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Waiver {
    /// Id of the check, as the result gives it
    #[schemars(extend("x-ja" = "照査の id"))]
    pub check: String,
    /// Why it may be left, or where it is made
    #[schemars(extend("x-ja" = "省略の理由・別途照査の所在"))]
    pub reason: String,
}

impl Waiver {
    /// The waiver of the check with the id `check`.
    pub fn new(check: &str, reason: &str) -> Self {
        Self { check: check.to_owned(), reason: reason.to_owned() }
    }
}
