//! What a search makes least.

use dodome_api::{Text, text};
use schemars::JsonSchema;
use serde::Serialize;

/// What a search minimises, for a metre of wall.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Objective {
    /// kg/m
    Steel,
    /// m³/m
    Concrete,
    /// ¥/m
    Cost,
    /// m, for a wall of unknown mass
    Length,
}

impl Objective {
    pub fn title(self) -> Text {
        match self {
            Self::Steel => text!("鋼材質量", "Steel mass"),
            Self::Concrete => text!("コンクリート体積", "Concrete volume"),
            Self::Cost => text!("工事費", "Cost"),
            Self::Length => text!("壁の全長", "Length of the wall"),
        }
    }

    pub fn unit(self) -> &'static str {
        match self {
            Self::Steel => "kg/m",
            Self::Concrete => "m³/m",
            Self::Cost => "¥/m",
            Self::Length => "m",
        }
    }
}
