//! Results that come in rows or curves.

use super::Value;
use crate::label::Label;
use dodome_api::{Text, Topic};
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

/// What a column or a curve holds.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Heading {
    /// Its name in formulas
    pub id: Arc<str>,
    #[serde(flatten)]
    pub label: Arc<Label>,
}

/// A calculation that goes row by row.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Table {
    /// Its name, after the prefix of the scope
    pub id: Arc<str>,
    pub title: Text,
    pub topic: Topic,
    /// The prefix of its scope
    pub scope: Arc<str>,
    /// How its rows are worked, in words
    #[serde(skip_serializing_if = "Option::is_none")]
    pub by: Option<Text>,
    /// How many of the result's values came before it, which places it in a report
    pub after: usize,
    pub columns: Vec<Heading>,
    pub rows: Vec<Vec<Cell>>,
    /// A last row of sums, or nothing
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub total: Vec<Cell>,
    /// Each formula that its cells use, worked once
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub workings: Vec<Working>,
}

/// One entry of a table.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Cell {
    Empty,
    Number(f64),
    /// At the top and at the bottom of the row
    Span([f64; 2]),
    Text(Text),
}

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

/// A formula of a table, worked at one place.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Working {
    /// Where, such as `z = 3 m`
    pub at: Text,
    pub value: Value,
}

/// Curves over the same depths.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Profile {
    /// Its name, after the prefix of the scope
    pub id: Arc<str>,
    pub title: Text,
    pub topic: Topic,
    /// The prefix of its scope
    pub scope: Arc<str>,
    /// Downwards, in m; a depth comes twice where a curve jumps
    pub depths: Vec<f64>,
    pub curves: Vec<Curve>,
}

/// One quantity along the wall, straight between the profile's depths.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Curve {
    #[serde(flatten)]
    pub heading: Heading,
    pub values: Vec<f64>,
}
