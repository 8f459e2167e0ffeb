//! What the tests of a pack or a plugin found.

use crate::plugins::Unanswered;
use dodome_api::Text;
use dodome_sheet::mistake::{Mistake, Mistakes};
use schemars::JsonSchema;
use serde::Serialize;

/// What was found of one standard or pack.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct TestReport {
    /// Version of the format
    pub format: u32,
    /// The id of the standard or pack
    pub id: String,
    pub findings: Vec<Finding>,
    /// The ways to fail that it leaves without a check. They fail no test
    pub unanswered: Vec<Unanswered>,
}

/// One test.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Finding {
    pub title: Text,
    pub result: TestResult,
    /// What went wrong, or why it was not run
    pub details: Vec<Text>,
}

/// In rising order of weight.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum TestResult {
    Passed,
    NotRun,
    Failed,
}

impl Finding {
    /// It passes if there are no `faults`.
    pub(super) fn new(title: Text, faults: impl IntoIterator<Item = Text>) -> Self {
        let details: Vec<_> = faults.into_iter().collect();
        Self { title, result: if details.is_empty() { TestResult::Passed } else { TestResult::Failed }, details }
    }

    pub(super) fn not_run(title: Text, why: Text) -> Self {
        Self { title, result: TestResult::NotRun, details: vec![why] }
    }
}

impl TestReport {
    /// The heaviest of its results.
    pub fn result(&self) -> TestResult {
        self.findings.iter().map(|finding| finding.result).max().unwrap_or(TestResult::NotRun)
    }
}

pub(super) fn lines(mistakes: Mistakes) -> Vec<Text> {
    mistakes.0.iter().map(Mistake::text).collect()
}
