//! The ways to fail that a standard or a pack has no check of.

use dodome_api::{Structure, Text};
use dodome_sheet::{
    rules::{Body, Criterion, Rule, RuleSet},
    vocabulary::VOCABULARY,
};
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

/// A way to fail that no check in force answers.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Unanswered {
    pub id: Arc<str>,
    pub title: Text,
    pub structure: Structure,
    /// Whether it has checks, all disabled. Otherwise it is an open check in each project that it applies to
    pub disabled: bool,
}

impl Unanswered {
    /// Those of the structures that `rules` cover.
    pub fn under(rules: &RuleSet) -> Vec<Self> {
        let is_disabled = |rule: &Arc<Rule>| matches!(rule.body, Body::Check(Criterion { disabled: true, .. }));
        let unanswered = VOCABULARY.failures.iter().filter(|(id, failure)| {
            rules.identity().structures.contains(&failure.structure) && rules.rules().answering(id).all(is_disabled)
        });
        let each = unanswered.map(|(id, failure)| Self {
            id: id.clone(),
            title: failure.label.title.clone(),
            structure: failure.structure,
            disabled: rules.rules().answering(id).next().is_some(),
        });
        each.collect()
    }
}
