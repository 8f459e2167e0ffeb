//! One value, and how it came about.

use crate::label::Label;
use dodome_api::{
    Literal, Text,
    formula::{Derivation, Math, Style},
};
use schemars::JsonSchema;
use serde::{Serialize, Serializer};
use std::sync::Arc;

/// A number, word or truth of the calculation.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Value {
    pub value: Literal,
    #[serde(flatten)]
    pub label: Arc<Label>,
    /// For a word, what users read
    #[serde(skip_serializing_if = "Option::is_none")]
    pub word: Option<Text>,
    /// The prefix of its scope
    pub scope: Arc<str>,
    #[serde(flatten)]
    pub how: How,
}

impl Value {
    pub fn number(&self) -> Option<f64> {
        self.value.datum().number().ok()
    }

    /// The value as users read it, without its unit.
    pub fn text(&self) -> Text {
        match (&self.word, &self.value) {
            (Some(word), _) => word.clone(),
            (_, Literal::Flag(true)) => Text::new("はい", "yes"),
            (_, Literal::Flag(false)) => Text::new("いいえ", "no"),
            (_, value) => Text::same(value.to_string()),
        }
    }
}

/// Where a value comes from.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[serde(tag = "from", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum How {
    /// The project gives it
    Input,
    /// The project leaves it out, and the file format says what it then is
    Default {
        /// The key that would state it
        key: String,
    },
    /// A formula gives it
    Formula {
        /// The rule that holds the formula; null for plain mechanics
        rule: Option<Arc<str>>,
        #[serde(flatten, serialize_with = "printed")]
        #[schemars(with = "Printed")]
        derivation: Derivation,
    },
    /// A solver, the catalogue or a plugin's code gives it
    Procedure {
        /// How
        by: Text,
        /// The ids of the values and rules that went in
        reads: Vec<Arc<str>>,
    },
    /// The workings were not recorded
    Unrecorded,
}

impl How {
    /// The ids of the values and rules that went in, each once.
    pub fn reads(&self) -> Vec<Arc<str>> {
        match self {
            Self::Formula { derivation, .. } => quantities(derivation),
            Self::Procedure { reads, .. } => reads.clone(),
            Self::Input | Self::Default { .. } | Self::Unrecorded => Vec::new(),
        }
    }
}

fn quantities(derivation: &Derivation) -> Vec<Arc<str>> {
    let mut ids = Vec::new();
    for math in std::iter::once(&derivation.math).chain(&derivation.conditions) {
        math.each_quantity(&mut |quantity| {
            if !ids.contains(&quantity.id) {
                ids.push(quantity.id.clone());
            }
        });
    }
    ids
}

#[derive(Serialize, JsonSchema)]
struct Printed {
    /// The formula, in symbols
    formula: String,
    /// The same, in numbers
    substitution: String,
    /// Why this branch of the rule
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    conditions: Vec<String>,
    /// For a minimum or a maximum, the operand that governs, from 0
    #[serde(skip_serializing_if = "Option::is_none")]
    governing: Option<usize>,
    /// The ids of the values and rules that went in
    reads: Vec<Arc<str>>,
}

fn printed<S: Serializer>(derivation: &Derivation, serializer: S) -> Result<S::Ok, S::Error> {
    Printed {
        formula: derivation.math.print(Style::Symbols),
        substitution: derivation.math.print(Style::Numbers),
        conditions: derivation.conditions.iter().map(Math::print_condition).collect(),
        governing: derivation.governing,
        reads: quantities(derivation),
    }
    .serialize(serializer)
}

pub(super) fn conditions<S: Serializer>(conditions: &[Math], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(conditions.iter().map(Math::print_condition))
}
