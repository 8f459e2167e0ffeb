//! What only a staged analysis reads: its settings, the facing wall and the neighbours.

use super::{Ground, Wall};
use crate::choice::choice;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

choice! {
    /// How pore pressure runs with depth.
    WaterProfile {
        Static = "static", "静水圧", "static on each side";
        EqualAtToe = "equal-at-toe", "壁下端で両側が等しい分布", "equal on both sides at the toe";
        AcrossClay = "across-clay", "粘性土層内を直線補間", "linear across each clay";
    }
}

/// Settings of a staged analysis.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Analysis {
    /// Longest element; left out, it follows the stiffness of wall and ground
    #[schemars(range(min = 0.005, max = 0.5), extend("x-ja" = "要素長の上限", "x-unit" = "m"))]
    pub element: Option<f64>,
    /// Pore pressure; static if left out
    #[schemars(extend("x-ja" = "水圧分布"))]
    pub water_profile: Option<WaterProfile>,
    /// Depth at which the ground behind comes to rest; it counts where it is deeper than the analysis finds
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.1, max = 500), extend("x-ja" = "背面地盤の変位ゼロ点の深度", "x-unit" = "m"))]
    pub rest_depth: Option<f64>,
    /// Also find displacement and the elastic share for other lengths of wall
    #[serde(default)]
    #[schemars(extend("x-ja" = "根入れ長と変位の関係を求める"))]
    pub embedment_curve: bool,
}

/// The wall across the excavation. What it leaves out is as on this side, and its depths run from the same level.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Facing {
    /// Depth of its ground surface; negative if it is the higher
    #[serde(default)]
    #[schemars(range(min = -50, max = 50), extend("x-ja" = "対面側の地表面深度", "x-unit" = "m"))]
    pub surface: f64,
    /// Uniform surcharge behind it
    #[schemars(range(min = 0, max = 1000), extend("x-ja" = "対面側の上載荷重", "x-unit" = "kN/m²"))]
    pub surcharge: Option<f64>,
    /// Its own ground, with its water and loads
    #[schemars(extend("x-ja" = "対面側の地盤"))]
    pub ground: Option<Ground>,
    /// Its own wall
    #[schemars(extend("x-ja" = "対面側の土留め壁"))]
    pub wall: Option<Wall>,
}

/// A building, track or pipe behind the wall, with the movement that its owner allows.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Neighbour {
    /// Name, which value ids use
    #[schemars(extend("x-ja" = "名称"))]
    pub name: String,
    /// Distance from the wall to its near edge
    #[schemars(range(min = 0, max = 500), extend("x-ja" = "壁からの離れ", "x-unit" = "m"))]
    pub offset: f64,
    /// Width, away from the wall
    #[serde(default)]
    #[schemars(range(min = 0, max = 500), extend("x-ja" = "幅", "x-unit" = "m"))]
    pub width: f64,
    /// Allowable horizontal movement
    #[schemars(range(min = 0.1, max = 2000), extend("x-ja" = "許容水平変位量", "x-unit" = "mm"))]
    pub allowable_displacement: Option<f64>,
    /// Allowable settlement
    #[schemars(range(min = 0.1, max = 2000), extend("x-ja" = "許容沈下量", "x-unit" = "mm"))]
    pub allowable_settlement: Option<f64>,
    /// Allowable tilt
    #[schemars(range(min = 0.01, max = 100), extend("x-ja" = "許容傾斜", "x-unit" = "mm/m"))]
    pub allowable_tilt: Option<f64>,
}
