//! A permanent wall and the ground under it. Its x runs from the toe towards the fill, and its y up from the base.

use crate::choice::choice;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

choice! {
    /// The kind of a permanent wall.
    RetainingWallType {
        Gravity = "gravity", "重力式擁壁", "gravity wall" | "重力式";
        Leaning = "leaning", "もたれ式擁壁", "leaning wall" | "もたれ式" | "もたれ擁壁";
        Catch = "catch", "待受式擁壁", "catch wall" | "待受式" | "待受擁壁";
        Crib = "crib", "井桁組擁壁", "crib wall" | "井桁組" | "井桁";
        Block = "block", "ブロック積擁壁", "block masonry wall" | "ブロック積" | "石積";
        LShaped = "l-shaped", "L型擁壁", "L-shaped wall" | "L型";
        InvertedT = "inverted-t", "逆T型擁壁", "inverted-T wall" | "逆T型";
    }
}

choice! {
    /// The class of the ground under a base.
    BearingGround {
        HardRock = "hard-rock", "亀裂の少ない均一な硬岩", "uniform hard rock" | "硬岩";
        FissuredRock = "fissured-rock", "亀裂の多い硬岩", "fissured hard rock";
        SoftRock = "soft-rock", "軟岩・土丹", "soft rock or mudstone" | "軟岩" | "土丹";
        DenseGravel = "dense-gravel", "密な礫層", "dense gravel";
        Gravel = "gravel", "密でない礫層", "gravel that is not dense";
        DenseSand = "dense-sand", "密な砂質地盤", "dense sand";
        MediumSand = "medium-sand", "中位の砂質地盤", "medium sand";
        VeryStiffClay = "very-stiff-clay", "非常に硬い粘性土地盤", "very stiff clay";
        StiffClay = "stiff-clay", "硬い粘性土地盤", "stiff clay";
    }
}

choice! {
    /// What a masonry wall faces.
    Earthwork {
        Fill = "fill", "盛土部", "fill" | "盛土";
        Cut = "cut", "切土部", "cut" | "切土";
    }
}

choice! {
    /// A deformed bar of JIS G 3112.
    BarSize {
        D10 = "D10", "D10", "D10";
        D13 = "D13", "D13", "D13";
        D16 = "D16", "D16", "D16";
        D19 = "D19", "D19", "D19";
        D22 = "D22", "D22", "D22";
        D25 = "D25", "D25", "D25";
        D29 = "D29", "D29", "D29";
        D32 = "D32", "D32", "D32";
        D35 = "D35", "D35", "D35";
        D38 = "D38", "D38", "D38";
    }
}

/// A permanent wall, per metre of its length. A batter is run over rise, positive where the wall widens downwards.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct RetainingWall {
    /// Type
    #[serde(rename = "type")]
    #[schemars(extend("x-ja" = "擁壁の形式"))]
    pub kind: RetainingWallType,
    /// Height, from the underside of the base
    #[schemars(range(min = 0.1, max = 30), extend("x-ja" = "擁壁高", "x-unit" = "m"))]
    pub height: f64,
    /// Width of the top; a masonry wall has none
    #[schemars(range(min = 0.05, max = 20), extend("x-ja" = "天端幅", "x-unit" = "m"))]
    pub top_width: Option<f64>,
    /// Batter of the front
    #[serde(default)]
    #[schemars(range(min = 0, max = 2), extend("x-ja" = "前面勾配"))]
    pub front_batter: f64,
    /// Batter of the back; negative if the wall leans on the fill
    #[serde(default)]
    #[schemars(range(min = -1, max = 2), extend("x-ja" = "背面勾配"))]
    pub back_batter: f64,
    /// Unit weight; left out, the standard's for concrete
    #[schemars(range(min = 10, max = 30), extend("x-ja" = "躯体の単位体積重量", "x-unit" = "kN/m³"))]
    pub gamma: Option<f64>,
    /// Design strength of concrete; left out, the standard's least
    #[schemars(range(min = 10, max = 80), extend("x-ja" = "コンクリートの設計基準強度", "x-unit" = "N/mm²"))]
    pub concrete: Option<f64>,
    /// Precast
    #[serde(default)]
    #[schemars(extend("x-ja" = "プレキャスト"))]
    pub precast: bool,
    /// Its collapse would do grave harm or be very hard to repair
    #[serde(default)]
    #[schemars(extend("x-ja" = "重要な擁壁"))]
    pub important: bool,
    /// Heights of further sections to check for stress
    #[serde(default)]
    #[schemars(length(max = 20), extend("x-ja" = "応力度を照査する断面の高さ", "x-unit" = "m"))]
    pub sections: Vec<f64>,
    /// Footing
    #[schemars(extend("x-ja" = "底版"))]
    pub footing: Option<Footing>,
    /// Key under the base
    #[schemars(extend("x-ja" = "突起"))]
    pub key: Option<ShearKey>,
    /// Masonry
    #[schemars(extend("x-ja" = "ブロック積"))]
    pub masonry: Option<Masonry>,
    /// Main bars of a reinforced wall
    #[schemars(extend("x-ja" = "主鉄筋"))]
    pub reinforcement: Option<WallReinforcement>,
    /// Height that the maker or a standard design rates a crib's members for
    #[schemars(range(min = 0.1, max = 30), extend("x-ja" = "井桁部材の適用高さ", "x-unit" = "m"))]
    pub rated_height: Option<f64>,
}

/// The main bars of each member. A member without them is left unchecked.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct WallReinforcement {
    /// At the back of the stem
    #[schemars(extend("x-ja" = "たて壁（背面側）"))]
    pub stem: Option<Bars>,
    /// At the bottom of the toe
    #[schemars(extend("x-ja" = "つま先版（下面側）"))]
    pub toe: Option<Bars>,
    /// At the top of the heel
    #[schemars(extend("x-ja" = "かかと版（上面側）"))]
    pub heel: Option<Bars>,
    /// At the front of the key
    #[schemars(extend("x-ja" = "突起（前面側）"))]
    pub key: Option<Bars>,
}

/// One layer of bars, over the whole length of a member.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Bars {
    /// Size
    #[schemars(extend("x-ja" = "鉄筋径"))]
    pub size: BarSize,
    /// Spacing
    #[schemars(range(min = 50, max = 500), extend("x-ja" = "配筋間隔", "x-unit" = "mm"))]
    pub spacing: f64,
    /// From the face to the centre of the bars
    #[schemars(range(min = 20, max = 500), extend("x-ja" = "鉄筋中心までのかぶり", "x-unit" = "mm"))]
    pub cover: f64,
    /// The opposite face has the same bars
    #[serde(default)]
    #[schemars(extend("x-ja" = "反対側の面にも同じ配筋"))]
    pub both_faces: bool,
}

/// A slab that projects from the foot of the stem. Without a heel, the back runs straight down to the base.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Footing {
    /// Thickness
    #[schemars(range(min = 0.05, max = 10), extend("x-ja" = "底版厚", "x-unit" = "m"))]
    pub thickness: f64,
    /// Projection in front
    #[serde(default)]
    #[schemars(range(min = 0, max = 20), extend("x-ja" = "つま先版の長さ", "x-unit" = "m"))]
    pub toe: f64,
    /// Projection behind
    #[serde(default)]
    #[schemars(range(min = 0, max = 20), extend("x-ja" = "かかと版の長さ", "x-unit" = "m"))]
    pub heel: f64,
}

/// A key against sliding.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ShearKey {
    /// From the toe to its front
    #[schemars(range(min = 0, max = 40), extend("x-ja" = "つま先から突起前面までの距離", "x-unit" = "m"))]
    pub offset: f64,
    /// Width
    #[schemars(range(min = 0.05, max = 10), extend("x-ja" = "突起の幅", "x-unit" = "m"))]
    pub width: f64,
    /// Depth under the base
    #[schemars(range(min = 0.05, max = 5), extend("x-ja" = "突起の高さ", "x-unit" = "m"))]
    pub depth: f64,
}

/// The build of a stone or block wall.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Masonry {
    /// Fill or cut
    #[schemars(extend("x-ja" = "盛土・切土の別"))]
    pub earthwork: Earthwork,
    /// Length of a block into the wall
    #[schemars(range(min = 100, max = 3000), extend("x-ja" = "控長", "x-unit" = "mm"))]
    pub length: f64,
    /// Thickness of the backing concrete
    #[schemars(range(min = 0, max = 2000), extend("x-ja" = "裏込コンクリート厚", "x-unit" = "mm"))]
    pub backing_concrete: f64,
    /// Thickness of the backing gravel at the top
    #[schemars(range(min = 0, max = 3000), extend("x-ja" = "裏込材厚", "x-unit" = "mm"))]
    pub backing_gravel: f64,
    /// The soil behind is good
    #[serde(default)]
    #[schemars(extend("x-ja" = "裏込め土が良好"))]
    pub good_soil: bool,
}

/// The ground under a base. What it states wins over what its class gives.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Foundation {
    /// Class of the ground
    #[schemars(extend("x-ja" = "支持地盤の種類"))]
    pub ground: Option<BearingGround>,
    /// Depth of the base under the ground in front
    #[schemars(range(min = 0, max = 30), extend("x-ja" = "根入れ深さ", "x-unit" = "m"))]
    pub embedment: Option<f64>,
    /// Depth of a channel in front that may scour
    #[schemars(range(min = 0, max = 30), extend("x-ja" = "洗掘のおそれのある前面水路の深さ", "x-unit" = "m"))]
    pub channel_depth: Option<f64>,
    /// Coefficient of friction under the base
    #[schemars(range(min = 0.01, max = 1.2), extend("x-ja" = "底面の摩擦係数"))]
    pub friction: Option<f64>,
    /// Adhesion under the base
    #[schemars(range(min = 0, max = 2000), extend("x-ja" = "底面の付着力", "x-unit" = "kN/m²"))]
    pub adhesion: Option<f64>,
    /// Allowable bearing pressure under normal loads
    #[schemars(range(min = 1, max = 20000), extend("x-ja" = "許容支持力度（常時）", "x-unit" = "kN/m²"))]
    pub allowable_bearing: Option<f64>,
    /// Ultimate bearing pressure
    #[schemars(range(min = 1, max = 60000), extend("x-ja" = "極限支持力度", "x-unit" = "kN/m²"))]
    pub ultimate_bearing: Option<f64>,
    /// Friction angle
    #[schemars(range(min = 0, max = 55), extend("x-ja" = "内部摩擦角", "x-unit" = "°"))]
    pub phi: Option<f64>,
    /// Cohesion
    #[schemars(range(min = 0, max = 10000), extend("x-ja" = "粘着力", "x-unit" = "kN/m²"))]
    pub c: Option<f64>,
    /// SPT N-value; of sand, unless the class or qu says otherwise
    #[schemars(range(min = 0, max = 50), extend("x-ja" = "N値"))]
    pub n: Option<f64>,
    /// Unconfined strength of clay or rock
    #[schemars(range(min = 0, max = 20000), extend("x-ja" = "一軸圧縮強さ（粘性土・岩）", "x-unit" = "kN/m²"))]
    pub qu: Option<f64>,
    /// Soil in front whose resistance is counted
    #[schemars(extend("x-ja" = "前面の受働土圧"))]
    pub passive: Option<PassiveSoil>,
}

/// Compacted soil in front of a wall that will never be scoured or dug away.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct PassiveSoil {
    /// Height over the base
    #[schemars(range(min = 0.01, max = 30), extend("x-ja" = "仮想地表面の高さ", "x-unit" = "m"))]
    pub height: f64,
    /// Unit weight
    #[schemars(range(min = 5, max = 35), extend("x-ja" = "単位体積重量", "x-unit" = "kN/m³"))]
    pub gamma: f64,
    /// Friction angle
    #[schemars(range(min = 0, max = 55), extend("x-ja" = "内部摩擦角", "x-unit" = "°"))]
    pub phi: f64,
    /// Cohesion
    #[serde(default)]
    #[schemars(range(min = 0, max = 10000), extend("x-ja" = "粘着力", "x-unit" = "kN/m²"))]
    pub c: f64,
}

/// A slope frame whose ribs stand on the wall. Forces are for one rib.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Frame {
    /// Weight of the frame and its filling
    #[schemars(range(min = 0, max = 100000), extend("x-ja" = "のり枠と間詰の重量", "x-unit" = "kN"))]
    pub weight: f64,
    /// Angle of the ribs from the horizontal
    #[schemars(range(min = 1, max = 90), extend("x-ja" = "縦枠の傾斜角", "x-unit" = "°"))]
    pub angle: f64,
    /// Spacing of the ribs
    #[schemars(range(min = 0.1, max = 20), extend("x-ja" = "縦枠の間隔", "x-unit" = "m"))]
    pub spacing: f64,
    /// Width of a rib
    #[schemars(range(min = 0.01, max = 5), extend("x-ja" = "縦枠の幅", "x-unit" = "m"))]
    pub width: f64,
    /// Length of a rib; needed with cohesion
    #[schemars(range(min = 0.1, max = 500), extend("x-ja" = "縦枠の長さ", "x-unit" = "m"))]
    pub length: Option<f64>,
    /// Earth thrust on the frame
    #[serde(default)]
    #[schemars(range(min = 0, max = 100000), extend("x-ja" = "のり枠に作用する土圧", "x-unit" = "kN"))]
    pub thrust: f64,
    /// Angle of that thrust from the horizontal
    #[serde(default)]
    #[schemars(range(min = 0, max = 90), extend("x-ja" = "土圧が水平となす角", "x-unit" = "°"))]
    pub thrust_angle: f64,
    /// Friction angle of a stable, sandy surface
    #[schemars(range(min = 0, max = 55), extend("x-ja" = "表層の内部摩擦角（砂質）", "x-unit" = "°"))]
    pub phi: Option<f64>,
    /// Cohesion of a stable, clayey surface
    #[schemars(range(min = 0, max = 1000), extend("x-ja" = "表層の粘着力（粘質）", "x-unit" = "kN/m²"))]
    pub c: Option<f64>,
    /// From the front of the wall's top to the ribs; left out, the middle
    #[schemars(range(min = 0, max = 20), extend("x-ja" = "天端前面から縦枠までの距離", "x-unit" = "m"))]
    pub offset: Option<f64>,
}
