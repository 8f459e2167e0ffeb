//! The project file: one cross-section, in m, kN and degrees. Depths run down from the ground behind the wall.
//!
//! The schema of these types drives the reader, editors and forms. So each field has a doc comment that is its
//! English label, `x-ja` for the Japanese one, `x-unit`, and a range outside which a value must be a mistake.
//! `x-stand-in` takes the place of a refused value that no other key depends on, so that the rest is still checked.

mod analysis;
mod backfill;
mod debris;
mod design;
mod ground;
mod inputs;
mod retaining_wall;
mod slope;
mod stage;
mod support;
mod waiver;
mod wall;

pub use analysis::*;
pub use backfill::*;
pub use debris::*;
pub use design::*;
pub use ground::*;
pub use inputs::*;
pub use retaining_wall::*;
pub use slope::*;
pub use stage::*;
pub use support::*;
pub use waiver::*;
pub use wall::*;

use crate::{choice::choice, rules::FactorRule};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

choice! {
    /// How the wall's forces are found.
    Method {
        Cantilever = "cantilever", "自立式（Chang の方法）", "cantilever (Chang)" | "自立式" | "chang";
        Conventional = "conventional", "慣用法", "conventional method";
        ElastoPlastic = "elasto-plastic", "弾塑性法", "elasto-plastic method" | "elastoplastic";
        TwoSided = "two-sided", "両面ばね法", "two-sided spring method";
        Elastic = "elastic", "弾性法", "elastic method";
        Cumulative = "cumulative", "弾塑性累加法", "cumulative elasto-plastic method";
        VirtualSupport = "virtual-support", "仮想支点法", "virtual support method";
    }
}

/// One cross-section of an earth-retaining structure.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Project {
    /// Version of the format
    #[schemars(extend("x-ja" = "書式の版"))]
    pub format: u32,
    /// Files of shared ground and settings; what this file states wins
    #[serde(default, skip_serializing_if = "<[String]>::is_empty")]
    #[schemars(extend("x-ja" = "共通ファイル"))]
    pub include: Names,
    /// Title
    #[serde(default)]
    #[schemars(extend("x-ja" = "件名"))]
    pub title: String,
    /// Standard or rule pack, by id
    #[schemars(extend("x-ja" = "設計基準"))]
    pub standard: Option<String>,
    /// Files of rule packs, which `standard` can then name
    #[serde(default, skip_serializing_if = "<[String]>::is_empty")]
    #[schemars(extend("x-ja" = "ルールパックのファイル"))]
    pub packs: Names,
    /// Method; left out, the standard chooses
    #[schemars(extend("x-ja" = "計算方法"))]
    pub method: Option<Method>,
    /// Cover of the report
    #[schemars(extend("x-ja" = "表紙"))]
    pub cover: Option<Cover>,
    /// Ground
    #[schemars(extend("x-ja" = "地盤"))]
    pub ground: Option<Ground>,
    /// Plan of the excavation
    #[schemars(extend("x-ja" = "掘削平面"))]
    pub excavation: Option<Excavation>,
    /// Temporary wall
    #[schemars(extend("x-ja" = "土留め壁"))]
    pub wall: Option<Wall>,
    /// Supports
    #[serde(default)]
    #[schemars(length(max = 50), extend("x-ja" = "支保工"))]
    pub supports: Vec<Support>,
    /// Intermediate pile
    #[schemars(extend("x-ja" = "中間杭"))]
    pub intermediate_pile: Option<IntermediatePile>,
    /// Improved ground inside the excavation
    #[serde(default)]
    #[schemars(length(max = 20), extend("x-ja" = "地盤改良"))]
    pub improvements: Vec<Improvement>,
    /// Stages, in order
    #[serde(default)]
    #[schemars(length(max = 200), extend("x-ja" = "施工段階"))]
    pub stages: Vec<Stage>,
    /// Settings of a staged analysis
    #[schemars(extend("x-ja" = "ステップ解析の設定"))]
    pub analysis: Option<Analysis>,
    /// The wall across the excavation, solved together with this one
    #[schemars(extend("x-ja" = "対面壁"))]
    pub facing: Option<Facing>,
    /// Structures behind the wall
    #[serde(default)]
    #[schemars(length(max = 20), extend("x-ja" = "近接構造物"))]
    pub neighbours: Vec<Neighbour>,
    /// Permanent wall
    #[schemars(extend("x-ja" = "擁壁"))]
    pub retaining_wall: Option<RetainingWall>,
    /// Fill behind the permanent wall
    #[schemars(extend("x-ja" = "背面土"))]
    pub backfill: Option<Backfill>,
    /// Ground under the permanent wall
    #[schemars(extend("x-ja" = "基礎地盤"))]
    pub foundation: Option<Foundation>,
    /// Slope frame that stands on the permanent wall
    #[schemars(extend("x-ja" = "のり枠工"))]
    pub frame: Option<Frame>,
    /// Debris to be caught
    #[schemars(extend("x-ja" = "崩壊土砂"))]
    pub debris: Option<Debris>,
    /// Fence
    #[schemars(extend("x-ja" = "防護柵"))]
    pub fence: Option<Fence>,
    /// Load cases of a permanent wall or a slope
    #[serde(default)]
    #[schemars(length(max = 30), extend("x-ja" = "荷重ケース"))]
    pub load_cases: Vec<LoadCase>,
    /// Design earthquake
    #[schemars(extend("x-ja" = "設計地震動"))]
    pub earthquake: Option<Earthquake>,
    /// Slope
    #[schemars(extend("x-ja" = "斜面"))]
    pub slope: Option<Slope>,
    /// Slip circles
    #[schemars(extend("x-ja" = "円弧すべり"))]
    pub slip: Option<Slip>,
    /// Bounds and prices for a search for the lightest design
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-ja" = "自動設計の条件"))]
    pub design: Option<Box<DesignSettings>>,
    /// Inputs that the standard or pack declares, by id
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    #[schemars(extend("x-ja" = "基準が求める入力"))]
    pub inputs: Inputs,
    /// Waivers; checks that could not be made here, and where the engineer answers each
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[schemars(length(max = 200), extend("x-ja" = "照査の省略"))]
    pub waivers: Vec<Waiver>,
    /// Factors that this project overrides, by id
    #[serde(default)]
    #[schemars(extend("x-ja" = "係数の上書き"))]
    pub factors: IndexMap<String, FactorRule>,
}

/// What the cover of a report says besides the title.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Cover {
    /// Job
    #[schemars(extend("x-ja" = "業務名"))]
    pub job: Option<String>,
    /// Client
    #[schemars(extend("x-ja" = "発注者"))]
    pub client: Option<String>,
    /// Author
    #[schemars(extend("x-ja" = "作成者"))]
    pub author: Option<String>,
    /// Date, as it is to be printed
    #[schemars(extend("x-ja" = "作成日"))]
    pub date: Option<String>,
}
