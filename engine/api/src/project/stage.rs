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
    /// Depth of the water behind the wall, from this stage on
    #[schemars(range(min = -50, max = 500), extend("x-ja" = "背面側水位", "x-unit" = "m"))]
    pub water_outside: Option<f64>,
    /// Change the wall's bending stiffness, as a lining cast against it does
    #[schemars(extend("x-ja" = "壁の剛性変更"))]
    pub stiffen: Option<Stiffening>,
}

/// A new bending stiffness over part of the wall. It acts on later bending only.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Stiffening {
    /// Depth of the top
    #[schemars(range(min = -50, max = 500), extend("x-ja" = "上端深度", "x-unit" = "m"))]
    pub top: f64,
    /// Depth of the bottom
    #[schemars(range(min = 0.001, max = 500), extend("x-ja" = "下端深度", "x-unit" = "m"))]
    pub bottom: f64,
    /// Bending stiffness of the wall and its lining together
    #[schemars(range(min = 1, max = 1e10), extend("x-ja" = "変更後の曲げ剛性", "x-unit" = "kN·m²/m"))]
    pub ei: f64,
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
