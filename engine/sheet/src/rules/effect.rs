//! What an override does to the rule that it replaces.

use dodome_api::{Text, text};
use schemars::JsonSchema;
use serde::Serialize;

/// What an override does to the rule that it replaces, from the least alarming to the most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Effect {
    /// It says the same
    Confirms,
    Stricter,
    /// It differs, in a direction that cannot be told
    Changes,
    /// It is looser, at least in some cases
    Looser,
    Disables,
}

impl Effect {
    pub fn title(self) -> Text {
        match self {
            Self::Confirms => text!("確認", "confirmed"),
            Self::Stricter => text!("強化", "stricter"),
            Self::Changes => text!("変更", "changed"),
            Self::Looser => text!("緩和", "looser"),
            Self::Disables => text!("無効化", "disabled"),
        }
    }
}
