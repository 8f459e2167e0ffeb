//! The main results of a calculation.

use dodome_api::rules::Stricter;
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

/// A value that a designer or an auditor looks at first.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Headline {
    /// Its id among the values or the choices
    pub id: Arc<str>,
    /// The way in which it is more demanding; null for one that only describes the design
    pub demanding: Option<Stricter>,
}
