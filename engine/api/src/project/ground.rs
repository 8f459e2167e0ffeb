//! The ground and its loads.

use super::Inputs;
use crate::choice::choice;
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

choice! {
    /// The class of a soil.
    Soil {
        Clay = "clay", "粘性土", "clay" | "粘土" | "シルト" | "silt";
        Sand = "sand", "砂質土", "sand" | "砂";
        Gravel = "gravel", "礫質土", "gravel" | "礫" | "砂礫";
        Rock = "rock", "岩盤", "rock" | "岩";
    }
}

choice! {
    /// The geological age of a layer.
    Age {
        Alluvial = "alluvial", "沖積", "alluvial" | "沖積層";
        Diluvial = "diluvial", "洪積", "diluvial" | "洪積層";
    }
}

choice! {
    /// A kind of soil for which some standards have constants of its own.
    Material {
        Fill = "fill", "埋土・埋戻し土", "fill" | "埋土" | "埋戻し土" | "backfill";
        Silt = "silt", "シルト", "silt";
        CementedSilt = "cemented-silt", "固結シルト", "cemented silt";
        Loam = "loam", "ローム", "loam" | "関東ローム";
        Mudstone = "mudstone", "土丹", "mudstone" | "泥岩";
    }
}

/// Level ground in layers.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Ground {
    /// Uniform surcharge; left out, the standard's
    #[schemars(range(min = 0, max = 1000), extend("x-ja" = "上載荷重", "x-unit" = "kN/m²"))]
    pub surcharge: Option<f64>,
    /// Depth of the water level; left out, no groundwater
    #[schemars(range(min = -50, max = 500), extend("x-ja" = "地下水位", "x-unit" = "m"))]
    pub water: Option<f64>,
    /// Sea water
    #[serde(default)]
    #[schemars(extend("x-ja" = "海水"))]
    pub sea_water: bool,
    /// Strip loads along the wall
    #[serde(default)]
    #[schemars(length(max = 20), extend("x-ja" = "帯状荷重"))]
    pub strips: Vec<Strip>,
    /// Borehole log or soil table that gives the layers and the water
    #[schemars(extend("x-ja" = "柱状図・土質表のファイル"))]
    pub file: Option<String>,
    /// Sheet of that workbook
    #[schemars(extend("x-ja" = "シート名"))]
    pub sheet: Option<String>,
    /// Layers, from the top; beside a file, changes to its layers with the same bottoms
    #[serde(default)]
    #[schemars(length(max = 500), extend("x-ja" = "地層"))]
    pub layers: Vec<Layer>,
}

/// One layer. What it leaves out, the standard derives; what it states wins.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Layer {
    /// Name
    #[schemars(extend("x-ja" = "土質名"))]
    pub name: Option<String>,
    /// Depth of the bottom
    #[schemars(range(min = 0.001, max = 500), extend("x-ja" = "下端深度", "x-unit" = "m"))]
    pub bottom: f64,
    /// Soil
    #[schemars(extend("x-ja" = "土質", "x-stand-in" = "clay"))]
    pub soil: Soil,
    /// Age; alluvial if left out
    #[schemars(extend("x-ja" = "堆積年代"))]
    pub age: Option<Age>,
    /// Kind of soil; some standards derive its weight or modulus from this
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-ja" = "土の種類"))]
    pub material: Option<Material>,
    /// SPT N-value
    #[schemars(range(min = 0, max = 500), extend("x-ja" = "N値"))]
    pub n: Option<f64>,
    /// Wet unit weight
    #[schemars(range(min = 5, max = 35), extend("x-ja" = "湿潤単位体積重量", "x-unit" = "kN/m³"))]
    pub gamma: Option<f64>,
    /// Friction angle
    #[schemars(range(min = 0, max = 55), extend("x-ja" = "せん断抵抗角", "x-unit" = "°"))]
    pub phi: Option<f64>,
    /// Cohesion, at the top of the layer
    #[schemars(range(min = 0, max = 10000), extend("x-ja" = "粘着力", "x-unit" = "kN/m²"))]
    pub c: Option<f64>,
    /// Unconfined compressive strength; it gives clay its cohesion
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0, max = 20000), extend("x-ja" = "一軸圧縮強さ", "x-unit" = "kN/m²"))]
    pub qu: Option<f64>,
    /// Growth of cohesion with depth
    #[schemars(range(min = 0, max = 100), extend("x-ja" = "粘着力の増加率", "x-unit" = "kN/m²/m"))]
    pub c_gradient: Option<f64>,
    /// Submerged unit weight
    #[schemars(range(min = 0.1, max = 25), extend("x-ja" = "水中単位体積重量", "x-unit" = "kN/m³"))]
    pub gamma_sub: Option<f64>,
    /// Saturated unit weight
    #[schemars(range(min = 10.5, max = 35), extend("x-ja" = "飽和単位体積重量", "x-unit" = "kN/m³"))]
    pub gamma_sat: Option<f64>,
    /// Coefficient of horizontal subgrade reaction
    #[schemars(range(min = 0, max = 10000000), extend("x-ja" = "水平方向地盤反力係数", "x-unit" = "kN/m³"))]
    pub kh: Option<f64>,
    /// Modulus from a borehole or compression test
    #[schemars(range(min = 1, max = 100000000), extend("x-ja" = "変形係数（試験値）", "x-unit" = "kN/m²"))]
    pub e0: Option<f64>,
    /// Active pressure coefficient
    #[schemars(range(min = 0, max = 2), extend("x-ja" = "主働土圧係数"))]
    pub ka: Option<f64>,
    /// At-rest pressure coefficient
    #[schemars(range(min = 0, max = 5), extend("x-ja" = "静止土圧係数"))]
    pub k0: Option<f64>,
    /// Passive pressure coefficient
    #[schemars(range(min = 0.1, max = 50), extend("x-ja" = "受働土圧係数"))]
    pub kp: Option<f64>,
    /// Coefficient K of a pressure K·γ·z that includes water
    #[schemars(range(min = 0, max = 2), extend("x-ja" = "側圧係数"))]
    pub lateral_coefficient: Option<f64>,
    /// Unloading exponent
    #[schemars(range(min = 0, max = 1), extend("x-ja" = "除荷時の残留係数"))]
    pub unloading_exponent: Option<f64>,
    /// Depth of this layer's own water level
    #[schemars(range(min = -50, max = 500), extend("x-ja" = "被圧水位", "x-unit" = "m"))]
    pub head: Option<f64>,
    /// Depth to which wells lower that level inside
    #[schemars(range(min = -50, max = 500), extend("x-ja" = "減圧後の水位", "x-unit" = "m"))]
    pub relieved_head: Option<f64>,
    /// Skin friction on anchors
    #[schemars(range(min = 0, max = 5000), extend("x-ja" = "アンカーの周面摩擦抵抗", "x-unit" = "kN/m²"))]
    pub anchor_friction: Option<f64>,
    /// Inputs that the standard or pack declares, by id
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    #[schemars(extend("x-ja" = "基準が求める入力"))]
    pub inputs: Inputs,
    /// What the reader took `n` from, if a borehole log gave it. No file states this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(skip)]
    logged: Option<LoggedN>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct LoggedN {
    mean: Option<f64>,
    tests: Vec<f64>,
}

impl Layer {
    /// Says that `n` is the mean of these penetration tests, which are given before any cap.
    pub fn set_logged_tests(&mut self, tests: Vec<f64>) {
        self.logged = Some(LoggedN { mean: self.n, tests });
    }

    /// The tests that `n` is the mean of. There are none once `n` has been changed.
    pub fn logged_tests(&self) -> &[f64] {
        self.logged.as_ref().filter(|logged| logged.mean == self.n).map_or(&[], |logged| &logged.tests)
    }
}

/// A load on a strip of ground parallel to the wall.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Strip {
    /// Load
    #[schemars(range(min = 0, max = 2000), extend("x-ja" = "荷重強度", "x-unit" = "kN/m²"))]
    pub load: f64,
    /// Distance from the wall to the near edge
    #[schemars(range(min = 0, max = 500), extend("x-ja" = "壁からの離れ", "x-unit" = "m"))]
    pub offset: f64,
    /// Width
    #[schemars(range(min = 0.01, max = 500), extend("x-ja" = "載荷幅", "x-unit" = "m"))]
    pub width: f64,
}

/// A slab of improved ground in front of the wall. It is there from the start unless a stage names it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Improvement {
    /// Name
    #[schemars(extend("x-ja" = "名称"))]
    pub name: String,
    /// Depth of the top
    #[schemars(range(min = 0, max = 500), extend("x-ja" = "上端深度", "x-unit" = "m"))]
    pub top: f64,
    /// Depth of the bottom
    #[schemars(range(min = 0.001, max = 500), extend("x-ja" = "下端深度", "x-unit" = "m"))]
    pub bottom: f64,
    /// Cohesion
    #[schemars(range(min = 0, max = 10000), extend("x-ja" = "粘着力", "x-unit" = "kN/m²"))]
    pub c: f64,
    /// Friction angle
    #[serde(default)]
    #[schemars(range(min = 0, max = 55), extend("x-ja" = "せん断抵抗角", "x-unit" = "°"))]
    pub phi: f64,
    /// Coefficient of horizontal subgrade reaction; left out, the soil's
    #[schemars(range(min = 0, max = 10000000), extend("x-ja" = "水平方向地盤反力係数", "x-unit" = "kN/m³"))]
    pub kh: Option<f64>,
    /// Whether it stops water; left out, it is checked both as a plug and as permeable
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-ja" = "止水性"))]
    pub watertight: Option<bool>,
}

/// The plan of the excavation: a rectangle or a circle.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Excavation {
    /// Width
    #[schemars(range(min = 0.1, max = 2000), extend("x-ja" = "掘削幅", "x-unit" = "m"))]
    pub width: Option<f64>,
    /// Length
    #[schemars(range(min = 0.1, max = 100000), extend("x-ja" = "掘削延長", "x-unit" = "m"))]
    pub length: Option<f64>,
    /// Diameter of a circular plan
    #[schemars(range(min = 0.1, max = 2000), extend("x-ja" = "直径（円形）", "x-unit" = "m"))]
    pub diameter: Option<f64>,
}
