//! What a search for the lightest design may change, and what things cost. A check reads none of it.

use super::Names;
use crate::choice::choice;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

choice! {
    /// Something that a search varies. Its bounds stand under the same word.
    Variable {
        WallSection = "wall_section", "壁の鋼材", "section of the wall";
        WallSpacing = "wall_spacing", "杭間隔", "spacing of the piles";
        WallThickness = "wall_thickness", "壁の厚さ", "thickness of the wall";
        Toe = "toe", "壁下端深度", "depth of the toe";
        Levels = "levels", "支保工の段数", "number of levels";
        Depth = "depth", "設置深度", "depth";
        StrutSection = "strut_section", "切ばり", "strut";
        WaleSection = "wale_section", "腹起し", "wale";
        SupportSpacing = "support_spacing", "支保工の水平間隔", "spacing of supports";
        Preload = "preload", "プレロード", "preload";
        FreeLength = "free_length", "アンカー自由長", "free length";
        BondLength = "bond_length", "アンカー体長", "bond length";
        PileSection = "pile_section", "中間杭の鋼材", "section of the intermediate pile";
        PileToe = "pile_toe", "中間杭の下端深度", "toe of the intermediate pile";
        TopWidth = "top_width", "天端幅", "width of the top";
        FrontBatter = "front_batter", "前面勾配", "batter of the front";
        BackBatter = "back_batter", "背面勾配", "batter of the back";
        FootingToe = "footing_toe", "つま先版の長さ", "toe of the footing";
        FootingHeel = "footing_heel", "かかと版の長さ", "heel of the footing";
        FootingThickness = "footing_thickness", "底版厚", "thickness of the footing";
    }
}

/// The bounds of a search. What it leaves out gets bounds that suit the project.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct DesignSettings {
    /// Standards that must hold besides the project's own
    #[schemars(extend("x-ja" = "あわせて満たす基準"))]
    pub standards: Names,
    /// What stays as the project has it
    #[schemars(extend("x-ja" = "変更しない項目"))]
    pub keep: Vec<Variable>,
    /// Greatest ratio that a check may reach; 1 if left out
    #[schemars(range(min = 0.1, max = 1), extend("x-ja" = "照査比の上限"))]
    pub max_ratio: Option<f64>,
    /// Depths at which no support may stand
    #[schemars(length(max = 50), extend("x-ja" = "支保工を置けない深度"))]
    pub forbidden: Vec<DepthRange>,
    /// Least distance between levels; 2 m if left out
    #[schemars(range(min = 0.1, max = 20), extend("x-ja" = "支保工の最小鉛直間隔", "x-unit" = "m"))]
    pub level_gap: Option<f64>,
    /// Sections for the wall
    #[schemars(extend("x-ja" = "壁の鋼材の候補"))]
    pub wall_section: Names,
    /// Sections for struts
    #[schemars(extend("x-ja" = "切ばりの候補"))]
    pub strut_section: Names,
    /// Sections for wales
    #[schemars(extend("x-ja" = "腹起しの候補"))]
    pub wale_section: Names,
    /// Sections for the intermediate pile
    #[schemars(extend("x-ja" = "中間杭の鋼材の候補"))]
    pub pile_section: Names,
    /// Spacing of piles, cores or pipes
    #[schemars(extend("x-ja" = "杭間隔", "x-unit" = "m"))]
    pub wall_spacing: Option<Bounds>,
    /// Thickness of a pipe's steel, or of a diaphragm wall
    #[schemars(extend("x-ja" = "壁の厚さ", "x-unit" = "mm"))]
    pub wall_thickness: Option<Bounds>,
    /// Depth of the wall's lower end
    #[schemars(extend("x-ja" = "壁下端深度", "x-unit" = "m"))]
    pub toe: Option<Bounds>,
    /// Number of levels that are installed as digging goes on
    #[schemars(extend("x-ja" = "支保工の段数"))]
    pub levels: Option<Bounds>,
    /// Depths of those levels
    #[schemars(extend("x-ja" = "支保工の設置深度", "x-unit" = "m"))]
    pub depth: Option<Bounds>,
    /// Horizontal spacing of supports
    #[schemars(extend("x-ja" = "支保工の水平間隔", "x-unit" = "m"))]
    pub support_spacing: Option<Bounds>,
    /// Preload
    #[schemars(extend("x-ja" = "プレロード", "x-unit" = "kN/m"))]
    pub preload: Option<Bounds>,
    /// Free length of anchors
    #[schemars(extend("x-ja" = "アンカー自由長", "x-unit" = "m"))]
    pub free_length: Option<Bounds>,
    /// Bond length of anchors
    #[schemars(extend("x-ja" = "アンカー体長", "x-unit" = "m"))]
    pub bond_length: Option<Bounds>,
    /// Depth of the intermediate pile's lower end
    #[schemars(extend("x-ja" = "中間杭の下端深度", "x-unit" = "m"))]
    pub pile_toe: Option<Bounds>,
    /// Width of a permanent wall's top
    #[schemars(extend("x-ja" = "天端幅", "x-unit" = "m"))]
    pub top_width: Option<Bounds>,
    /// Batter of its front
    #[schemars(extend("x-ja" = "前面勾配"))]
    pub front_batter: Option<Bounds>,
    /// Batter of its back
    #[schemars(extend("x-ja" = "背面勾配"))]
    pub back_batter: Option<Bounds>,
    /// Projection of its footing in front
    #[schemars(extend("x-ja" = "つま先版の長さ", "x-unit" = "m"))]
    pub footing_toe: Option<Bounds>,
    /// Projection of its footing behind
    #[schemars(extend("x-ja" = "かかと版の長さ", "x-unit" = "m"))]
    pub footing_heel: Option<Bounds>,
    /// Thickness of its footing
    #[schemars(extend("x-ja" = "底版厚", "x-unit" = "m"))]
    pub footing_thickness: Option<Bounds>,
    /// Unit prices; with them, the search minimises cost
    #[schemars(extend("x-ja" = "単価"))]
    pub prices: Option<Prices>,
}

impl DesignSettings {
    /// The bounds that are stated for a number.
    pub fn bounds(&self, variable: Variable) -> Option<Bounds> {
        match variable {
            Variable::WallSpacing => self.wall_spacing,
            Variable::WallThickness => self.wall_thickness,
            Variable::Toe => self.toe,
            Variable::Levels => self.levels,
            Variable::Depth => self.depth,
            Variable::SupportSpacing => self.support_spacing,
            Variable::Preload => self.preload,
            Variable::FreeLength => self.free_length,
            Variable::BondLength => self.bond_length,
            Variable::PileToe => self.pile_toe,
            Variable::TopWidth => self.top_width,
            Variable::FrontBatter => self.front_batter,
            Variable::BackBatter => self.back_batter,
            Variable::FootingToe => self.footing_toe,
            Variable::FootingHeel => self.footing_heel,
            Variable::FootingThickness => self.footing_thickness,
            Variable::WallSection | Variable::StrutSection | Variable::WaleSection | Variable::PileSection => None,
        }
    }

    /// The sections that are listed for a member.
    pub fn sections(&self, variable: Variable) -> &[String] {
        match variable {
            Variable::WallSection => &self.wall_section,
            Variable::StrutSection => &self.strut_section,
            Variable::WaleSection => &self.wale_section,
            Variable::PileSection => &self.pile_section,
            _ => &[],
        }
    }

    /// Whether it states bounds or sections for `variable`.
    pub fn states(&self, variable: Variable) -> bool {
        self.bounds(variable).is_some() || !self.sections(variable).is_empty()
    }
}

/// The values that a number may take.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Bounds {
    /// Least
    #[schemars(range(min = -50, max = 20000), extend("x-ja" = "下限"))]
    pub min: Option<f64>,
    /// Greatest
    #[schemars(range(min = -50, max = 20000), extend("x-ja" = "上限"))]
    pub max: Option<f64>,
    /// Step
    #[schemars(range(min = 0.001, max = 20000), extend("x-ja" = "刻み"))]
    pub step: Option<f64>,
}

/// The depths between two levels, such as those that a slab or a pipe takes.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DepthRange {
    /// Depth of the top
    #[schemars(range(min = -50, max = 500), extend("x-ja" = "上端深度", "x-unit" = "m"))]
    pub top: f64,
    /// Depth of the bottom
    #[schemars(range(min = -50, max = 500), extend("x-ja" = "下端深度", "x-unit" = "m"))]
    pub bottom: f64,
}

/// Unit prices. Steel and concrete need one where the design has them; the others are extras.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Prices {
    /// Steel
    #[schemars(range(min = 0, max = 1e12), extend("x-ja" = "鋼材", "x-unit" = "¥/t"))]
    pub steel: Option<f64>,
    /// Steel of supports; left out, as other steel
    #[schemars(range(min = 0, max = 1e12), extend("x-ja" = "支保工の鋼材", "x-unit" = "¥/t"))]
    pub support_steel: Option<f64>,
    /// Concrete
    #[schemars(range(min = 0, max = 1e12), extend("x-ja" = "コンクリート", "x-unit" = "¥/m³"))]
    pub concrete: Option<f64>,
    /// Building the wall, by its whole area
    #[schemars(range(min = 0, max = 1e12), extend("x-ja" = "壁の施工（壁面積当たり）", "x-unit" = "¥/m²"))]
    pub wall_area: Option<f64>,
    /// Placing soldier piles, cores or pipes, by their length
    #[schemars(range(min = 0, max = 1e12), extend("x-ja" = "杭の施工（杭長当たり）", "x-unit" = "¥/m"))]
    pub pile_length: Option<f64>,
    /// Drilling and grouting anchors, by their length
    #[schemars(range(min = 0, max = 1e12), extend("x-ja" = "アンカーの施工（全長当たり）", "x-unit" = "¥/m"))]
    pub anchor_length: Option<f64>,
    /// Installing one strut, anchor or tie rod
    #[schemars(range(min = 0, max = 1e12), extend("x-ja" = "支保工の設置（1 本当たり）", "x-unit" = "¥"))]
    pub support: Option<f64>,
    /// Preloading one
    #[schemars(range(min = 0, max = 1e12), extend("x-ja" = "プレロードの導入（1 本当たり）", "x-unit" = "¥"))]
    pub preload: Option<f64>,
}
