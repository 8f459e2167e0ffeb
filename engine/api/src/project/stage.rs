//! The order of the works.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// One step of the works: one action, and perhaps a new water level inside.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Stage {
    /// Name
    #[schemars(extend("x-ja" = "名称"))]
    pub name: Option<String>,
    /// Dig to this depth
    #[schemars(range(min = 0.01, max = 500), extend("x-ja" = "掘削深さ", "x-unit" = "m"))]
    pub excavate: Option<f64>,
    /// Install these supports
    #[serde(default)]
    #[schemars(extend("x-ja" = "設置"))]
    pub install: Names,
    /// Remove these supports
    #[serde(default)]
    #[schemars(extend("x-ja" = "撤去"))]
    pub remove: Names,
    /// Make these improvements
    #[serde(default)]
    #[schemars(extend("x-ja" = "地盤改良"))]
    pub improve: Names,
    /// Depth of the water inside; left out, the deeper of the floor and the level outside
    #[schemars(range(min = -50, max = 500), extend("x-ja" = "掘削側水位", "x-unit" = "m"))]
    pub water: Option<f64>,
}

/// One name, or a list of them.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Names {
    /// One name
    One(String),
    /// Several names
    Many(Vec<String>),
}

impl Default for Names {
    fn default() -> Self {
        Self::Many(Vec::new())
    }
}

impl std::ops::Deref for Names {
    type Target = [String];

    fn deref(&self) -> &[String] {
        match self {
            Self::One(name) => std::slice::from_ref(name),
            Self::Many(names) => names,
        }
    }
}
