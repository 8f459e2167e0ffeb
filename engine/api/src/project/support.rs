//! Struts, anchors and the members that go with them.

use super::{Inputs, Installation, Steel};
use crate::choice::choice;
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

choice! {
    /// What holds the wall at one level.
    SupportType {
        Strut = "strut", "切ばり", "strut" | "切梁";
        Anchor = "anchor", "グラウンドアンカー", "ground anchor" | "アンカー";
        Slab = "slab", "スラブ", "slab" | "床版";
        TieRod = "tie-rod", "タイロッド", "tie rod" | "控え杭タイロッド";
    }
}

choice! {
    /// How an anchor pile near the wall loses its hold.
    AnchorPileModel {
        Protruding = "protruding", "突出杭", "protruding pile";
        GroundMovement = "ground-movement", "地盤変位を考慮", "moving with the ground";
    }
}

choice! {
    /// What holds a strut sideways at one point.
    Fixing {
        Wale = "wale", "腹起し", "wale";
        Pile = "pile", "中間杭", "intermediate pile";
        KneeBrace = "knee-brace", "火打ち", "knee brace";
        CrossStrut = "cross-strut", "直交切ばり", "crossing strut";
        Tie = "tie", "水平継材", "horizontal tie";
    }
}

choice! {
    /// A grade of bolt.
    BoltGrade {
        Ordinary = "ordinary", "普通ボルト", "ordinary bolt";
        F10t = "F10T", "高力ボルト F10T", "high-strength bolt F10T" | "高力ボルト";
    }
}

choice! {
    /// The steel of a tie rod.
    RodGrade {
        Ss400 = "SS400", "SS400", "SS400";
        Ss490 = "SS490", "SS490", "SS490";
        High290 = "HT290", "高張力鋼290", "high-tensile steel 290";
        High390 = "HT390", "高張力鋼390", "high-tensile steel 390";
        High440 = "HT440", "高張力鋼440", "high-tensile steel 440";
    }
}

choice! {
    /// What the grout of an anchor grips.
    Tendon {
        Smooth = "smooth", "PC鋼線・PC鋼棒・PC鋼より線", "wire, strand or plain bar" | "strand" | "PC鋼より線";
        Deformed = "deformed", "異形PC鋼棒", "deformed bar";
    }
}

/// One level of supports.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Support {
    /// Name, which stages and value ids use
    #[schemars(extend("x-ja" = "名称"))]
    pub name: String,
    /// Type
    #[serde(rename = "type")]
    #[schemars(extend("x-ja" = "種類"))]
    pub kind: SupportType,
    /// Depth
    #[schemars(range(min = -50, max = 500), extend("x-ja" = "設置深度", "x-unit" = "m"))]
    pub depth: f64,
    /// Section of the strut
    #[schemars(extend("x-ja" = "切ばりの鋼材"))]
    pub section: Option<String>,
    /// Steel of strut, wale and braces; SS400 if left out
    #[schemars(extend("x-ja" = "鋼種"))]
    pub steel: Option<Steel>,
    /// Horizontal spacing
    #[schemars(range(min = 0.1, max = 50), extend("x-ja" = "水平間隔", "x-unit" = "m"))]
    pub spacing: Option<f64>,
    /// Length from wall to wall
    #[schemars(range(min = 0.1, max = 500), extend("x-ja" = "切ばりの長さ", "x-unit" = "m"))]
    pub length: Option<f64>,
    /// Section of the wale
    #[schemars(extend("x-ja" = "腹起しの鋼材"))]
    pub wale: Option<String>,
    /// Wales that share the load; 1 if left out
    #[schemars(range(min = 1, max = 4), extend("x-ja" = "腹起しの本数"))]
    pub wale_count: Option<u32>,
    /// Width of end wall whose load the wale carries as axial force
    #[schemars(range(min = 0, max = 100), extend("x-ja" = "腹起しの軸力分担幅", "x-unit" = "m"))]
    pub wale_axial_width: Option<f64>,
    /// Distance from the corner to the first strut; left out, the end span does not govern
    #[schemars(range(min = 0.1, max = 50), extend("x-ja" = "隅から最初の切ばりまでの距離", "x-unit" = "m"))]
    pub corner_distance: Option<f64>,
    /// Horizontal stiffness; left out, the member's
    #[schemars(range(min = 1, max = 1e12), extend("x-ja" = "水平ばね定数", "x-unit" = "kN/m/m"))]
    pub stiffness: Option<f64>,
    /// Horizontal preload
    #[serde(default)]
    #[schemars(range(min = 0, max = 20000), extend("x-ja" = "プレロード", "x-unit" = "kN/m"))]
    pub preload: f64,
    /// Stiffness against the wall's rotation; none if left out
    #[schemars(range(min = 0, max = 1e10), extend("x-ja" = "回転ばね定数", "x-unit" = "kN·m/rad/m"))]
    pub rotational_stiffness: Option<f64>,
    /// Longest span between wales and intermediate piles; the length if left out
    #[schemars(range(min = 0.1, max = 500), extend("x-ja" = "鉛直方向の支間", "x-unit" = "m"))]
    pub vertical_span: Option<f64>,
    /// Bays between sideways fixings; wale to wale if left out
    #[serde(default)]
    #[schemars(length(max = 50), extend("x-ja" = "水平方向の固定区間"))]
    pub bays: Vec<Bay>,
    /// Vertical load on the strut, with its own weight
    #[schemars(range(min = 0, max = 200), extend("x-ja" = "切ばりの鉛直荷重", "x-unit" = "kN/m"))]
    pub vertical_load: Option<f64>,
    /// Knee braces at the strut's ends
    #[schemars(extend("x-ja" = "切ばり火打ち"))]
    pub knee_brace: Option<Brace>,
    /// Corner brace
    #[schemars(extend("x-ja" = "隅火打ち"))]
    pub corner_brace: Option<Brace>,
    /// The ground anchor
    #[schemars(extend("x-ja" = "アンカー"))]
    pub anchor: Option<Anchor>,
    /// The slab
    #[schemars(extend("x-ja" = "スラブ"))]
    pub slab: Option<Slab>,
    /// The tie rod and its anchor pile
    #[schemars(extend("x-ja" = "タイロッドと控え杭"))]
    pub tie_rod: Option<TieRod>,
    /// Inputs that the standard or pack declares, by id
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    #[schemars(extend("x-ja" = "基準が求める入力"))]
    pub inputs: Inputs,
}

/// A concrete slab from wall to wall.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Slab {
    /// Thickness
    #[schemars(range(min = 50, max = 5000), extend("x-ja" = "厚さ", "x-unit" = "mm"))]
    pub thickness: f64,
    /// Share of its width that openings take
    #[serde(default)]
    #[schemars(range(min = 0, max = 0.95), extend("x-ja" = "開口率"))]
    pub openings: f64,
    /// Young's modulus; left out, the standard's
    #[schemars(range(min = 1000, max = 60000), extend("x-ja" = "ヤング係数", "x-unit" = "N/mm²"))]
    pub modulus: Option<f64>,
    /// Age of the concrete when it is loaded; it gives the creep in a staged analysis
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 4, max = 36500), extend("x-ja" = "載荷時の材齢", "x-unit" = "d"))]
    pub age: Option<f64>,
    /// Allowable compressive stress
    #[schemars(range(min = 0.1, max = 60), extend("x-ja" = "許容圧縮応力度", "x-unit" = "N/mm²"))]
    pub allowable_stress: Option<f64>,
}

/// A level rod to an anchor pile behind the wall; one pile to each rod.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct TieRod {
    /// Distance from the wall to the pile
    #[schemars(range(min = 0.5, max = 200), extend("x-ja" = "控え杭までの距離", "x-unit" = "m"))]
    pub distance: f64,
    /// Diameter of the rod
    #[schemars(range(min = 10, max = 200), extend("x-ja" = "タイロッドの径", "x-unit" = "mm"))]
    pub diameter: f64,
    /// Steel of the rod; SS400 if left out
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-ja" = "タイロッドの鋼種"))]
    pub grade: Option<RodGrade>,
    /// Allowable tensile stress of the rod; left out, the standard's for its steel
    #[schemars(range(min = 10, max = 1500), extend("x-ja" = "許容引張応力度", "x-unit" = "N/mm²"))]
    pub allowable_stress: Option<f64>,
    /// Section of the pile
    #[schemars(extend("x-ja" = "控え杭の鋼材"))]
    pub pile: String,
    /// Depth of the pile's lower end
    #[schemars(range(min = 0.5, max = 200), extend("x-ja" = "控え杭の下端深度", "x-unit" = "m"))]
    pub pile_toe: f64,
    /// Coefficient of subgrade reaction on the pile; left out, from the layers
    #[schemars(range(min = 1, max = 10000000), extend("x-ja" = "控え杭の水平方向地盤反力係数", "x-unit" = "kN/m³"))]
    pub kh: Option<f64>,
    /// Model of the pile; left out, the standard's
    #[schemars(extend("x-ja" = "控え杭のモデル"))]
    pub model: Option<AnchorPileModel>,
}

/// A stretch of strut between two sideways fixings.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Bay {
    /// Fixing at one end
    #[schemars(extend("x-ja" = "A端"))]
    pub from: Fixing,
    /// Fixing at the other
    #[schemars(extend("x-ja" = "B端"))]
    pub to: Fixing,
    /// Distance between them
    #[schemars(range(min = 0.1, max = 500), extend("x-ja" = "固定点間距離", "x-unit" = "m"))]
    pub length: f64,
}

/// A diagonal brace that bears on the wale.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Brace {
    /// Section; left out, the strut's for a knee brace and the wale's for a corner brace
    #[schemars(extend("x-ja" = "鋼材"))]
    pub section: Option<String>,
    /// Distance along the wale from the strut or the corner
    #[schemars(range(min = 0.1, max = 20), extend("x-ja" = "取付け距離", "x-unit" = "m"))]
    pub reach: f64,
    /// Angle to the direction of the load; 45° if left out
    #[schemars(range(min = 15, max = 75), extend("x-ja" = "設置角度", "x-unit" = "°"))]
    pub angle: Option<f64>,
    /// Bolts at each end
    #[schemars(range(min = 1, max = 100), extend("x-ja" = "ボルト本数"))]
    pub bolts: Option<u32>,
    /// Diameter of the bolts
    #[schemars(range(min = 10, max = 50), extend("x-ja" = "ボルト径", "x-unit" = "mm"))]
    pub bolt_diameter: Option<f64>,
    /// Grade of the bolts; ordinary if left out
    #[schemars(extend("x-ja" = "ボルトの種類"))]
    pub bolt_grade: Option<BoltGrade>,
}

/// A grouted ground anchor.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Anchor {
    /// Angle below the horizontal
    #[schemars(range(min = 0, max = 60), extend("x-ja" = "傾角", "x-unit" = "°"))]
    pub angle: f64,
    /// Free length
    #[schemars(range(min = 0.5, max = 100), extend("x-ja" = "自由長", "x-unit" = "m"))]
    pub free_length: f64,
    /// Bond length
    #[schemars(range(min = 0.5, max = 50), extend("x-ja" = "アンカー体長", "x-unit" = "m"))]
    pub bond_length: Option<f64>,
    /// Diameter of the grout body
    #[schemars(range(min = 50, max = 1000), extend("x-ja" = "アンカー体径", "x-unit" = "mm"))]
    pub diameter: Option<f64>,
    /// Strength of the grout
    #[schemars(range(min = 18, max = 80), extend("x-ja" = "グラウトの圧縮強度", "x-unit" = "N/mm²"))]
    pub grout: Option<f64>,
    /// Kind of tendon; smooth if left out
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-ja" = "テンドンの種類"))]
    pub tendon: Option<Tendon>,
    /// Area of the tendon
    #[schemars(range(min = 10, max = 20000), extend("x-ja" = "テンドンの断面積", "x-unit" = "mm²"))]
    pub tendon_area: Option<f64>,
    /// Apparent perimeter of the tendon
    #[schemars(range(min = 10, max = 1000), extend("x-ja" = "テンドンの見かけの周長", "x-unit" = "mm"))]
    pub tendon_perimeter: Option<f64>,
    /// Ultimate load of the tendon
    #[schemars(range(min = 10, max = 30000), extend("x-ja" = "テンドンの極限荷重", "x-unit" = "kN"))]
    pub tendon_ultimate: Option<f64>,
    /// Yield load of the tendon
    #[schemars(range(min = 10, max = 30000), extend("x-ja" = "テンドンの降伏荷重", "x-unit" = "kN"))]
    pub tendon_yield: Option<f64>,
    /// Ultimate friction on the body, from a pull-out test; left out, the standard's for each layer
    #[schemars(range(min = 1, max = 5000), extend("x-ja" = "アンカー体の極限周面摩擦抵抗", "x-unit" = "kN/m²"))]
    pub friction: Option<f64>,
    /// Spacing of the brackets under the wale
    #[schemars(range(min = 0.1, max = 20), extend("x-ja" = "ブラケットの間隔", "x-unit" = "m"))]
    pub bracket_spacing: Option<f64>,
    /// Distance between the centres of the upper and the lower wale
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.1, max = 3), extend("x-ja" = "上下の腹起しの中心間隔", "x-unit" = "m"))]
    pub wale_gap: Option<f64>,
}

/// A pile inside the excavation that carries the struts and any deck.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct IntermediatePile {
    /// Section
    #[schemars(extend("x-ja" = "鋼材"))]
    pub section: String,
    /// Steel; SS400 if left out
    #[schemars(extend("x-ja" = "鋼種"))]
    pub steel: Option<Steel>,
    /// Depth of the lower end
    #[schemars(range(min = 0.1, max = 500), extend("x-ja" = "杭下端深度", "x-unit" = "m"))]
    pub toe: f64,
    /// Vertical load from a deck and services
    #[serde(default)]
    #[schemars(range(min = 0, max = 50000), extend("x-ja" = "鉛直荷重", "x-unit" = "kN"))]
    pub axial_load: f64,
    /// Length of strut that it carries at each level; left out, each strut's vertical span
    #[schemars(range(min = 0, max = 200), extend("x-ja" = "切ばりの分担長", "x-unit" = "m"))]
    pub strut_length: Option<f64>,
    /// Installation; driven if left out
    #[schemars(extend("x-ja" = "施工法"))]
    pub installation: Option<Installation>,
}
