//! What a value or a rule is called.

use dodome_api::{Text, Topic};
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

/// What a value or a rule is called.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Label {
    /// Empty for a pure number
    pub unit: Arc<str>,
    /// What follows `_` is a subscript
    pub symbol: Arc<str>,
    pub title: Text,
    pub topic: Topic,
}

impl Label {
    /// The label with `{wall}` in its unit replaced by `pile` or `m`.
    pub(crate) fn per(self: &Arc<Self>, wall: &str) -> Arc<Self> {
        if !self.unit.ends_with("{wall}") {
            return self.clone();
        }
        Arc::new(Self { unit: self.unit.replace("{wall}", wall).replace("/m/m", "/m²").into(), ..Self::clone(self) })
    }
}
