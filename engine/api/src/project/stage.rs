//! The order of the works.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// One step of the works: one action, and perhaps a change of the water.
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
    /// Water pressure inside, as depth and pressure; until the next dig or level inside, and by the levels beyond its ends
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[schemars(length(max = 100), extend("x-ja" = "掘削側の水圧（深度, 水圧）", "x-unit" = "m, kN/m²"))]
    pub water_pressure: Vec<[f64; 2]>,
    /// Water pressure behind the wall, as depth and pressure; until the next level behind, and by the levels beyond its ends
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[schemars(length(max = 100), extend("x-ja" = "背面側の水圧（深度, 水圧）", "x-unit" = "m, kN/m²"))]
    pub water_pressure_outside: Vec<[f64; 2]>,
    /// Subgrade reaction in front of the wall from this dig on, one for each layer; left out, as before
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[schemars(length(max = 500), extend("x-ja" = "掘削側の水平方向地盤反力係数（地層ごと）", "x-unit" = "kN/m³"))]
    pub kh: Vec<f64>,
    /// Change the wall's bending stiffness, as a lining cast against it does
    #[schemars(extend("x-ja" = "壁の剛性変更"))]
    pub stiffen: Option<Stiffening>,
}

impl Stage {
    /// Whether it states a water pressure as a diagram, on either face.
    pub fn has_water_diagram(&self) -> bool {
        !(self.water_pressure.is_empty() && self.water_pressure_outside.is_empty())
    }

    /// Whether it states a level or a pressure of the water.
    pub fn changes_water(&self) -> bool {
        self.water.or(self.water_outside).is_some() || self.has_water_diagram()
    }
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
