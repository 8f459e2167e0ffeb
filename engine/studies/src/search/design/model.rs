//! What a search for the lightest design takes and gives.

use super::{Objective, Quantities};
use crate::search::Finding;
use dodome_api::{
    Literal, Text,
    project::{Project, Variable, Waiver},
    text,
};
use dodome_sheet::outcome::Overall;
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

/// The most candidates that one search checks.
pub const MOST_CANDIDATES: usize = 200_000;

/// How one search runs. The bounds are the project's own, in its `[design]`.
#[derive(Debug, Clone)]
pub struct DesignOptions {
    /// The standards that must all hold, in place of the project's.
    pub standards: Vec<String>,
    /// What stays as it is, besides what the project keeps.
    pub keep: Vec<Variable>,
    pub effort: Effort,
    /// How many designs to show.
    pub shown: usize,
}

impl Default for DesignOptions {
    fn default() -> Self {
        Self { standards: Vec::new(), keep: Vec::new(), effort: Effort::Usual, shown: 3 }
    }
}

/// How many candidates may be checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// As many as take a few seconds.
    Usual,
    AtMost(usize),
    /// As many as it takes to prove the best, if there are no more than [`MOST_CANDIDATES`].
    Exhaustive,
}

/// The result of a search.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Design {
    /// Version of the format
    pub format: u32,
    /// The project's title
    pub title: String,
    /// The standards that must all hold
    pub standards: Vec<String>,
    /// The verdict on the best design; `ng` if nothing passes
    pub verdict: Overall,
    /// What is minimised; null if the project has nothing to weigh
    pub objective: Option<Objective>,
    /// The project as it was
    pub start: Proposal,
    /// The best designs that differ in their amounts, the best first; empty if nothing passes
    pub best: Vec<Proposal>,
    /// If nothing passes, the candidate that came nearest
    pub nearest: Option<Proposal>,
    /// What stops that one
    pub obstacles: Vec<Obstacle>,
    /// The checks that the best design leaves unmade, with a waiver or without; if there is none, the project's
    pub unchecked: Vec<Finding>,
    /// What more material buys
    pub trade: Trade,
    /// What was varied
    pub ranges: Vec<Range>,
    /// How many candidates those make
    pub space: f64,
    /// How many were checked
    pub checked: usize,
    /// How many of those pass, with no open check
    pub passed: usize,
    /// How many others fail nothing, but leave open what the project does
    pub incomplete: usize,
    /// Whether every candidate that could beat the best was checked
    pub exhaustive: bool,
    /// What was left as it is, and why
    pub notes: Vec<Text>,
}

impl Design {
    /// The share of the project's own amount that `proposal` saves; negative if it takes more.
    pub fn saving(&self, proposal: &Proposal) -> Option<f64> {
        Some(1.0 - proposal.amount? / self.start.amount.filter(|start| *start > 0.0)?)
    }
}

/// One design, as the ordinary check finds it.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Proposal {
    /// The worst of its verdicts under the standards
    pub verdict: Overall,
    /// Its value of the objective; null if no length of wall was found
    pub amount: Option<f64>,
    pub quantities: Quantities,
    /// Greatest displacement of the wall in mm, where the method gives one
    pub displacement: Option<f64>,
    /// Its value of each thing that was varied
    pub settings: Vec<Setting>,
    /// The worst case of each check, the worst first
    pub governing: Vec<Finding>,
    /// Its checks that were not made, with a waiver or without
    pub unchecked: Vec<Finding>,
    /// The project's waivers that its verdict rests on
    pub waivers: Vec<Waiver>,
    /// What else its verdict rests on, and no calculation can check
    pub premises: Vec<Text>,
    /// The warnings of its check
    pub warnings: Vec<Text>,
    /// The ids of the unconfirmed rules that took part
    pub unconfirmed: Vec<Arc<str>>,
    /// The project's own text with the changes, for a file in the same folder
    #[serde(skip)]
    pub text: String,
    #[serde(skip)]
    pub project: Project,
}

/// The value that a design gives to one variable.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Setting {
    pub variable: Variable,
    /// The support that it belongs to
    #[serde(skip_serializing_if = "Option::is_none")]
    pub support: Option<String>,
    pub title: Text,
    pub unit: &'static str,
    pub value: Literal,
}

/// The values that one variable could take.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Range {
    pub variable: Variable,
    pub title: Text,
    pub unit: &'static str,
    pub values: Vec<Literal>,
}

/// A check that the nearest candidate does not meet.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Obstacle {
    #[serde(flatten)]
    pub check: Finding,
    /// Whether it failed, or was open, in every candidate that was checked
    pub always: bool,
}

/// The designs that were found to pass, and that no other beats both in amount and in measure.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Trade {
    pub measure: Measure,
    /// The project as it was
    pub start: Option<[f64; 2]>,
    /// By rising amount
    pub front: Vec<TradePoint>,
    /// Amount and measure of a sample of the others that pass
    pub others: Vec<[f64; 2]>,
}

/// What is traded against the objective.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Measure {
    /// Of the wall, in mm
    Displacement,
    /// The greatest ratio of a check, where the method gives no displacement
    Ratio,
}

impl Measure {
    pub fn title(self) -> Text {
        match self {
            Self::Displacement => text!("最大変位", "Displacement"),
            Self::Ratio => text!("最大照査比", "Greatest ratio"),
        }
    }

    pub fn unit(self) -> &'static str {
        if self == Self::Displacement { "mm" } else { "" }
    }
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct TradePoint {
    pub amount: f64,
    pub measure: f64,
    pub settings: Vec<Setting>,
}
