//! A slope and its slip circles, in x and y with y up. Beside a permanent wall the origin is the wall's toe.

use crate::choice::choice;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

choice! {
    /// How the normal force on a slice is found.
    SlipMethod {
        Fellenius = "fellenius", "フェレニウス法（簡便法）", "Fellenius" | "簡便法" | "ordinary";
        ModifiedFellenius = "modified-fellenius", "修正フェレニウス法", "modified Fellenius";
        Bishop = "bishop", "簡易ビショップ法", "simplified Bishop" | "ビショップ法";
    }
}

/// A level, or a line that is level beyond its ends.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Level {
    /// One y
    Flat(f64),
    /// Points from left to right
    Line(Vec<[f64; 2]>),
}

/// Ground in layers.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Slope {
    /// Points of the surface, from left to right; with a wall, only of the ground in front of it
    #[serde(default)]
    #[schemars(length(max = 1000), extend("x-ja" = "地表面の座標", "x-unit" = "m"))]
    pub surface: Vec<[f64; 2]>,
    /// Layers, from the top
    #[schemars(length(min = 1, max = 50), extend("x-ja" = "地層"))]
    pub layers: Vec<SlopeLayer>,
    /// Water table; left out, no groundwater
    #[schemars(extend("x-ja" = "地下水位", "x-unit" = "m"))]
    pub water: Option<Level>,
    /// Loads on the surface
    #[serde(default)]
    #[schemars(length(max = 50), extend("x-ja" = "上載荷重"))]
    pub loads: Vec<SlopeLoad>,
}

/// One layer of a slope.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SlopeLayer {
    /// Name
    #[schemars(extend("x-ja" = "地層名"))]
    pub name: Option<String>,
    /// Bottom; the last layer has none
    #[schemars(extend("x-ja" = "下面", "x-unit" = "m"))]
    pub bottom: Option<Level>,
    /// Wet unit weight
    #[schemars(range(min = 5, max = 35), extend("x-ja" = "湿潤単位体積重量", "x-unit" = "kN/m³"))]
    pub gamma: f64,
    /// Saturated unit weight; left out, the wet one
    #[schemars(range(min = 10.5, max = 35), extend("x-ja" = "飽和単位体積重量", "x-unit" = "kN/m³"))]
    pub gamma_sat: Option<f64>,
    /// Friction angle
    #[schemars(range(min = 0, max = 55), extend("x-ja" = "内部摩擦角", "x-unit" = "°"))]
    pub phi: f64,
    /// Cohesion
    #[serde(default)]
    #[schemars(range(min = 0, max = 10000), extend("x-ja" = "粘着力", "x-unit" = "kN/m²"))]
    pub c: f64,
}

/// A vertical load on the ground between two x.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SlopeLoad {
    /// From x
    #[schemars(range(min = -1000000, max = 1000000), extend("x-ja" = "始点の x", "x-unit" = "m"))]
    pub from: f64,
    /// To x
    #[schemars(range(min = -1000000, max = 1000000), extend("x-ja" = "終点の x", "x-unit" = "m"))]
    pub to: f64,
    /// Load
    #[schemars(range(min = 0, max = 2000), extend("x-ja" = "荷重強度", "x-unit" = "kN/m²"))]
    pub load: f64,
}

/// How slip circles are tried. With an excavation, x runs from the wall into the ground and y up from its surface.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Slip {
    /// Method; left out, the standard's
    #[schemars(extend("x-ja" = "計算式"))]
    pub method: Option<SlipMethod>,
    /// The one circle to try; left out, the worst is searched for
    #[schemars(extend("x-ja" = "すべり円"))]
    pub circle: Option<SlipCircle>,
    /// Number of slices, before those at corners and boundaries; 50 if left out
    #[schemars(range(min = 10, max = 500), extend("x-ja" = "分割数"))]
    pub slices: Option<u32>,
    /// Limits of the search
    #[schemars(extend("x-ja" = "探索範囲"))]
    pub search: Option<SlipSearch>,
    /// Find the cohesion from the slope's present safety
    #[schemars(extend("x-ja" = "粘着力の逆算"))]
    pub back_analysis: Option<BackAnalysis>,
}

/// A circle.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SlipCircle {
    /// x of the centre
    #[schemars(range(min = -1000000, max = 1000000), extend("x-ja" = "中心の x", "x-unit" = "m"))]
    pub x: f64,
    /// y of the centre
    #[schemars(range(min = -10000, max = 10000), extend("x-ja" = "中心の y", "x-unit" = "m"))]
    pub y: f64,
    /// Radius
    #[schemars(range(min = 0.1, max = 10000), extend("x-ja" = "半径", "x-unit" = "m"))]
    pub radius: f64,
}

/// Limits on the circles that are tried.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SlipSearch {
    /// Range of x for an arc's left end
    #[schemars(extend("x-ja" = "左端の x の範囲", "x-unit" = "m"))]
    pub left: Option<[f64; 2]>,
    /// Range of x for an arc's right end
    #[schemars(extend("x-ja" = "右端の x の範囲", "x-unit" = "m"))]
    pub right: Option<[f64; 2]>,
    /// The y that no arc goes under
    #[schemars(range(min = -10000, max = 10000), extend("x-ja" = "すべり面の下限の y", "x-unit" = "m"))]
    pub floor: Option<f64>,
    /// Least sag of an arc from its chord
    #[serde(default)]
    #[schemars(range(min = 0, max = 100), extend("x-ja" = "最小のすべり深さ", "x-unit" = "m"))]
    pub least_depth: f64,
    /// Places tried for each end; 40 if left out
    #[schemars(range(min = 10, max = 200), extend("x-ja" = "端点の分割数"))]
    pub density: Option<u32>,
}

/// The state from which one cohesion is back-analysed, with the friction angles held.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct BackAnalysis {
    /// The slope shows signs of failure
    #[serde(default)]
    #[schemars(extend("x-ja" = "斜面に変状や崩壊の徴候がある"))]
    pub distressed: bool,
    /// Present safety factor; left out, the standard's
    #[schemars(range(min = 0.5, max = 2), extend("x-ja" = "現況安全率"))]
    pub safety: Option<f64>,
    /// Numbers of the layers, from 1; left out, those that the present circle crosses
    #[serde(default)]
    #[schemars(length(max = 50), extend("x-ja" = "逆算する地層の番号"))]
    pub layers: Vec<u32>,
    /// Surface before the works; left out, the slope's
    #[serde(default)]
    #[schemars(length(max = 1000), extend("x-ja" = "施工前の地表面の座標", "x-unit" = "m"))]
    pub surface: Vec<[f64; 2]>,
}
