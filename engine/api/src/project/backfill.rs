//! The soil behind a permanent wall, and the cases in which it is loaded.

use super::{Level, Soil, Strip};
use crate::choice::choice;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

choice! {
    /// How the thrust on a permanent wall is found.
    ThrustMethod {
        TrialWedge = "trial-wedge", "試行くさび法", "trial wedge" | "試行くさび";
        Coulomb = "coulomb", "クーロン式（地震時は物部・岡部式）", "Coulomb, or Mononobe-Okabe in an earthquake" | "クーロン" | "mononobe-okabe";
        SlipPlane = "slip-plane", "直線すべり", "known slip plane";
        SlipCircle = "slip-circle", "円弧すべりの抑止力", "restraint of a slip circle" | "円弧すべり";
        Coefficients = "coefficients", "土圧係数の指定", "stated coefficients";
    }
}

choice! {
    /// What a load case stands for, which sets its safety factors.
    CaseKind {
        Normal = "normal", "常時", "normal";
        Seismic = "seismic", "地震時", "earthquake";
        Impact = "impact", "衝撃力作用時", "debris impact";
        Deposit = "deposit", "崩壊土砂堆積時", "debris deposit";
    }
}

choice! {
    /// A seismic region.
    Region {
        A = "A", "A", "A";
        B = "B", "B", "B";
        C = "C", "C", "C";
    }
}

choice! {
    /// A class of ground for seismic design.
    GroundClass {
        First = "I", "I種", "class I" | "Ⅰ種" | "1種";
        Second = "II", "II種", "class II" | "Ⅱ種" | "2種";
        Third = "III", "III種", "class III" | "Ⅲ種" | "3種";
    }
}

choice! {
    /// The size of the design earthquake.
    EarthquakeLevel {
        Moderate = "moderate", "中規模地震", "moderate earthquake" | "中規模" | "レベル1";
        Large = "large", "大規模地震", "large earthquake" | "大規模" | "レベル2";
    }
}

/// The fill. Distances run from where its surface meets the wall.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Backfill {
    /// Height at the wall, over the base; left out, the wall's
    #[schemars(range(min = 0.01, max = 30), extend("x-ja" = "背面土の高さ", "x-unit" = "m"))]
    pub height: Option<f64>,
    /// Soil, for the standard's unit weight
    #[schemars(extend("x-ja" = "裏込め土の種類", "x-stand-in" = "clay"))]
    pub soil: Option<Soil>,
    /// Wet unit weight
    #[schemars(range(min = 5, max = 35), extend("x-ja" = "湿潤単位体積重量", "x-unit" = "kN/m³"))]
    pub gamma: Option<f64>,
    /// Saturated unit weight
    #[schemars(range(min = 10.5, max = 35), extend("x-ja" = "飽和単位体積重量", "x-unit" = "kN/m³"))]
    pub gamma_sat: Option<f64>,
    /// Friction angle
    #[schemars(range(min = 0, max = 55), extend("x-ja" = "内部摩擦角", "x-unit" = "°"))]
    pub phi: f64,
    /// Cohesion, if tests confirm it
    #[serde(default)]
    #[schemars(range(min = 0, max = 1000), extend("x-ja" = "粘着力", "x-unit" = "kN/m²"))]
    pub c: f64,
    /// Method; the trial wedge if left out
    #[schemars(extend("x-ja" = "土圧の算定法"))]
    pub pressure: Option<ThrustMethod>,
    /// Wall friction in every case; left out, the standard's
    #[schemars(range(min = 0, max = 55), extend("x-ja" = "壁面摩擦角", "x-unit" = "°"))]
    pub wall_friction: Option<f64>,
    /// The wall is expected to settle
    #[serde(default)]
    #[schemars(extend("x-ja" = "擁壁の沈下が予想される"))]
    pub settles: bool,
    /// Corners of the ground, as distance and rise
    #[serde(default)]
    #[schemars(length(max = 500), extend("x-ja" = "背面の地表形状（距離, 高さ）", "x-unit" = "m"))]
    pub surface: Vec<[f64; 2]>,
    /// Angle of the ground beyond the last corner
    #[serde(default)]
    #[schemars(range(min = -45, max = 80), extend("x-ja" = "地表面の傾斜角", "x-unit" = "°"))]
    pub slope: f64,
    /// Strip loads that act in every case
    #[serde(default)]
    #[schemars(length(max = 20), extend("x-ja" = "帯状荷重"))]
    pub strips: Vec<Strip>,
    /// Stable cut face behind the fill
    #[schemars(extend("x-ja" = "切土面"))]
    pub cut: Option<CutFace>,
    /// Known slip plane
    #[schemars(extend("x-ja" = "直線すべり面"))]
    pub plane: Option<SlipPlane>,
    /// Coefficients from a chart
    #[schemars(extend("x-ja" = "土圧係数"))]
    pub coefficients: Option<ThrustCoefficients>,
}

/// Stable ground that bounds the fill.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct CutFace {
    /// From the heel to its foot, at the level of the base
    #[schemars(range(min = 0, max = 100), extend("x-ja" = "かかとから切土面までの距離", "x-unit" = "m"))]
    pub offset: f64,
    /// Angle from the horizontal
    #[schemars(range(min = 10, max = 89.9), extend("x-ja" = "切土面の傾斜角", "x-unit" = "°"))]
    pub angle: f64,
    /// Friction angle on the face; left out, the standard's
    #[schemars(range(min = 0, max = 55), extend("x-ja" = "切土面の摩擦角", "x-unit" = "°"))]
    pub friction: Option<f64>,
}

/// A plane on which the ground behind the wall slides.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SlipPlane {
    /// Angle from the horizontal
    #[schemars(range(min = 1, max = 89), extend("x-ja" = "すべり面の傾斜角", "x-unit" = "°"))]
    pub angle: f64,
    /// Height over the base at which it meets the wall
    #[serde(default)]
    #[schemars(range(min = 0, max = 30), extend("x-ja" = "すべり面と壁背面の交点の高さ", "x-unit" = "m"))]
    pub height: f64,
    /// Friction angle on it; left out, the fill's
    #[schemars(range(min = 0, max = 55), extend("x-ja" = "すべり面の内部摩擦角", "x-unit" = "°"))]
    pub phi: Option<f64>,
    /// Cohesion on it, if tests confirm it
    #[serde(default)]
    #[schemars(range(min = 0, max = 1000), extend("x-ja" = "すべり面の粘着力", "x-unit" = "kN/m²"))]
    pub c: f64,
    /// It was found by survey, not assumed
    #[serde(default)]
    #[schemars(extend("x-ja" = "調査で確認されたすべり面"))]
    pub confirmed: bool,
}

/// The K of the thrust's components K·γ·H²/2, under normal loads.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ThrustCoefficients {
    /// Horizontal
    #[schemars(range(min = 0.01, max = 2), extend("x-ja" = "水平土圧係数"))]
    pub horizontal: f64,
    /// Vertical
    #[serde(default)]
    #[schemars(range(min = 0, max = 2), extend("x-ja" = "鉛直土圧係数"))]
    pub vertical: f64,
}

/// One combination of loads.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LoadCase {
    /// Name
    #[schemars(extend("x-ja" = "名称"))]
    pub name: String,
    /// Kind; left out, seismic if it has a seismic coefficient, else normal
    #[schemars(extend("x-ja" = "荷重状態"))]
    pub kind: Option<CaseKind>,
    /// Uniform surcharge on the fill
    #[serde(default)]
    #[schemars(range(min = 0, max = 1000), extend("x-ja" = "載荷重", "x-unit" = "kN/m²"))]
    pub surcharge: f64,
    /// Horizontal seismic coefficient; left out, from the earthquake table
    #[schemars(range(min = 0, max = 0.6), extend("x-ja" = "設計水平震度"))]
    pub seismic: Option<f64>,
    /// Vertical seismic coefficient, upwards
    #[serde(default)]
    #[schemars(range(min = -0.3, max = 0.3), extend("x-ja" = "設計鉛直震度"))]
    pub seismic_vertical: f64,
    /// Height of the water behind the wall, over the base; left out, that in front, or the fill is drained
    #[schemars(range(min = 0, max = 30), extend("x-ja" = "背面水位", "x-unit" = "m"))]
    pub water_behind: Option<f64>,
    /// Height of the water in front, over the base
    #[schemars(range(min = 0, max = 30), extend("x-ja" = "前面水位", "x-unit" = "m"))]
    pub water_front: Option<f64>,
    /// Water table for slip circles, in place of the slope's
    #[schemars(extend("x-ja" = "円弧すべりの地下水位", "x-unit" = "m"))]
    pub water_table: Option<Level>,
    /// Loads over the heel bear on it; left out, both ways are checked
    #[schemars(extend("x-ja" = "かかと版上の載荷重を考慮"))]
    pub load_on_heel: Option<bool>,
    /// Further forces on the wall
    #[serde(default)]
    #[schemars(length(max = 20), extend("x-ja" = "その他の荷重"))]
    pub forces: Vec<Force>,
}

/// A line load on the wall, such as snow or a fence.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Force {
    /// Name
    #[schemars(extend("x-ja" = "名称"))]
    pub name: String,
    /// Downwards
    #[serde(default)]
    #[schemars(range(min = -10000, max = 10000), extend("x-ja" = "鉛直力", "x-unit" = "kN/m"))]
    pub vertical: f64,
    /// Towards the front
    #[serde(default)]
    #[schemars(range(min = -10000, max = 10000), extend("x-ja" = "水平力", "x-unit" = "kN/m"))]
    pub horizontal: f64,
    /// From the toe
    #[schemars(range(min = -10, max = 60), extend("x-ja" = "つま先からの距離", "x-unit" = "m"))]
    pub x: f64,
    /// Over the base
    #[schemars(range(min = 0, max = 60), extend("x-ja" = "底面からの高さ", "x-unit" = "m"))]
    pub y: f64,
}

/// What the seismic coefficient is derived from.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Earthquake {
    /// Region
    #[schemars(extend("x-ja" = "地域区分"))]
    pub region: Region,
    /// Level
    #[schemars(extend("x-ja" = "地震の規模"))]
    pub level: EarthquakeLevel,
    /// Class of the ground; left out, from the layers
    #[schemars(extend("x-ja" = "地盤種別"))]
    pub ground_class: Option<GroundClass>,
    /// Layers, from the surface down to the seismic base
    #[serde(default)]
    #[schemars(length(max = 100), extend("x-ja" = "基盤面までの地層"))]
    pub layers: Vec<SeismicLayer>,
}

/// One layer over the seismic base.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SeismicLayer {
    /// Thickness
    #[schemars(range(min = 0.01, max = 500), extend("x-ja" = "層厚", "x-unit" = "m"))]
    pub thickness: f64,
    /// Soil
    #[schemars(extend("x-ja" = "土質", "x-stand-in" = "clay"))]
    pub soil: Soil,
    /// Mean SPT N-value
    #[schemars(range(min = 0, max = 500), extend("x-ja" = "平均N値"))]
    pub n: Option<f64>,
    /// Measured shear wave velocity
    #[schemars(range(min = 10, max = 5000), extend("x-ja" = "せん断弾性波速度", "x-unit" = "m/s"))]
    pub vs: Option<f64>,
}
