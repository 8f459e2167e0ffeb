//! The debris that a catch wall or a fence must stop.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A steep slope that may collapse: a plane one by its height and angle, or a surveyed one by its points.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Debris {
    /// Height of the slope
    #[schemars(range(min = 0.5, max = 500), extend("x-ja" = "斜面高さ", "x-unit" = "m"))]
    pub slope_height: Option<f64>,
    /// Angle of the slope
    #[schemars(range(min = 5, max = 89), extend("x-ja" = "斜面の傾斜度", "x-unit" = "°"))]
    pub slope_angle: Option<f64>,
    /// Angle of the ground between its foot and the wall
    #[serde(default)]
    #[schemars(range(min = 0, max = 45), extend("x-ja" = "平坦部の傾斜度", "x-unit" = "°"))]
    pub flat_angle: f64,
    /// From its foot to the wall
    #[schemars(range(min = 0, max = 500), extend("x-ja" = "斜面下端からの水平距離", "x-unit" = "m"))]
    pub distance: f64,
    /// Depth of failure, square to the slope; left out, the standard's
    #[schemars(range(min = 0.05, max = 20), extend("x-ja" = "崩壊深", "x-unit" = "m"))]
    pub failure_depth: Option<f64>,
    /// Friction angle of the debris
    #[schemars(range(min = 5, max = 55), extend("x-ja" = "土石等の内部摩擦角", "x-unit" = "°"))]
    pub phi: f64,
    /// Volume of debris; left out, the standard's
    #[schemars(range(min = 0.01, max = 1000), extend("x-ja" = "単位幅当たりの崩壊土砂量", "x-unit" = "m³/m"))]
    pub volume: Option<f64>,
    /// Surveyed points, from the foot up
    #[serde(default)]
    #[schemars(length(max = 100), extend("x-ja" = "調査地点"))]
    pub points: Vec<SurveyPoint>,
}

/// A point of a slope where the depth of failure was sounded.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SurveyPoint {
    /// Horizontal distance from the foot
    #[schemars(range(min = 0, max = 2000), extend("x-ja" = "斜面下端からの水平距離", "x-unit" = "m"))]
    pub distance: f64,
    /// Height over the foot
    #[schemars(range(min = 0, max = 500), extend("x-ja" = "斜面下端からの高さ", "x-unit" = "m"))]
    pub height: f64,
    /// Depth of failure, square to the slope
    #[schemars(range(min = 0, max = 20), extend("x-ja" = "崩壊深", "x-unit" = "m"))]
    pub failure_depth: f64,
}

/// A rockfall fence on a catch wall or, without a wall, a flexible debris fence.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Fence {
    /// Height
    #[schemars(range(min = 0.1, max = 15), extend("x-ja" = "柵高", "x-unit" = "m"))]
    pub height: f64,
    /// Spacing of the posts
    #[schemars(range(min = 0.5, max = 30), extend("x-ja" = "支柱間隔", "x-unit" = "m"))]
    pub post_spacing: Option<f64>,
    /// Moving force that it is rated for
    #[schemars(range(min = 1, max = 2000), extend("x-ja" = "許容される移動の力", "x-unit" = "kN/m²"))]
    pub allowable_impact: Option<f64>,
    /// Deposit force that it is rated for; left out, a fence on a wall holds no deposit
    #[schemars(range(min = 0.1, max = 2000), extend("x-ja" = "許容される堆積の力", "x-unit" = "kN/m²"))]
    pub allowable_deposit: Option<f64>,
    /// How far its net bulges
    #[schemars(range(min = 0, max = 30), extend("x-ja" = "阻止面の張出し量", "x-unit" = "m"))]
    pub deflection: Option<f64>,
    /// Free space in front of it
    #[schemars(range(min = 0, max = 500), extend("x-ja" = "柵前面の空間", "x-unit" = "m"))]
    pub clearance: Option<f64>,
}
