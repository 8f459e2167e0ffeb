//! One column of a comparison.

use dodome_sheet::{outcome::Outcome, rules::RuleSet};
use std::sync::Arc;

/// One standard's rules, and the result under them.
pub(super) struct StandardRun {
    pub rules: Arc<RuleSet>,
    pub outcome: Outcome,
}
