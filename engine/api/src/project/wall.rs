//! The wall of an excavation.

use crate::choice::choice;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

choice! {
    /// What a temporary wall is made of.
    WallType {
        SoldierPile = "soldier-pile", "親杭横矢板", "soldier piles with lagging" | "親杭" | "親杭横矢板壁";
        SheetPile = "sheet-pile", "鋼矢板", "steel sheet piles" | "鋼矢板壁";
        LightSheetPile = "light-sheet-pile", "軽量鋼矢板", "light sheet piles";
        PipeSheetPile = "pipe-sheet-pile", "鋼管矢板", "pipe sheet piles";
        SoilCement = "soil-cement", "ソイルセメント柱列壁", "soil-cement columns" | "柱列式連続壁" | "smw";
        Diaphragm = "diaphragm", "地中連続壁", "diaphragm wall" | "地下連続壁" | "連壁";
        Custom = "custom", "任意の壁体", "custom wall";
    }
}

choice! {
    /// A grade of steel.
    Steel {
        Ss400 = "SS400", "SS400", "SS400" | "SKY400";
        Sm490 = "SM490", "SM490", "SM490" | "SKY490";
        Sy295 = "SY295", "SY295", "SY295" | "SYW295";
        Sy390 = "SY390", "SY390", "SY390" | "SYW390";
    }
}

choice! {
    /// How a pile is put into the ground.
    Installation {
        Driven = "driven", "打撃", "driven" | "打撃工法";
        Pressed = "pressed", "圧入", "pressed" | "圧入工法";
        Vibrated = "vibrated", "振動", "vibrated" | "振動工法";
        Prebored = "prebored", "プレボーリング", "prebored" | "プレボーリング工法";
        PreboredDriven = "prebored-driven", "プレボーリング（先端を打撃・振動・圧入）", "prebored, with the toe then driven";
        Jetted = "jetted", "ウォータージェット併用", "jetted";
        JettedDriven = "jetted-driven", "ウォータージェット併用（先端を打撃・振動・圧入）", "jetted, with the toe then driven";
        Grouted = "grouted", "中掘り（先端にセメントミルクを噴出攪拌）", "bored inside, with a grouted toe" | "中掘り";
    }
}

choice! {
    /// The woods that share one set of allowable stresses.
    Timber {
        Pine = "pine", "まつ・ひのき類", "pine, larch, cypress or hemlock" | "あかまつ" | "くろまつ" | "からまつ" | "ひば" | "ひのき" | "つが" | "べいまつ" | "べいひ";
        Cedar = "cedar", "すぎ・もみ類", "cedar, fir or spruce" | "すぎ" | "杉" | "もみ" | "えぞまつ" | "とどまつ" | "べいすぎ" | "べいつが";
        Oak = "oak", "かし", "evergreen oak";
        Chestnut = "chestnut", "くり・なら類", "chestnut, deciduous oak, beech or zelkova" | "くり" | "なら" | "ぶな" | "けやき";
        Lauan = "lauan", "ラワン", "lauan";
    }
}

/// The wall. Its loads and forces are per pile for soldier piles, and per metre otherwise.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Wall {
    /// Type
    #[serde(rename = "type")]
    #[schemars(extend("x-ja" = "壁の種類"))]
    pub kind: WallType,
    /// Section from the catalogue
    #[schemars(extend("x-ja" = "鋼材"))]
    pub section: Option<String>,
    /// Steel; SY295 for sheet piles and SS400 otherwise, if left out
    #[schemars(extend("x-ja" = "鋼種"))]
    pub steel: Option<Steel>,
    /// Spacing of piles, cores or pipes
    #[schemars(range(min = 0.1, max = 10), extend("x-ja" = "杭間隔", "x-unit" = "m"))]
    pub spacing: Option<f64>,
    /// Depth of the lower end; left out, it is found
    #[schemars(range(min = 0.1, max = 500), extend("x-ja" = "壁下端深度", "x-unit" = "m"))]
    pub toe: Option<f64>,
    /// Height above the ground
    #[serde(default)]
    #[schemars(range(min = 0, max = 50), extend("x-ja" = "突出長", "x-unit" = "m"))]
    pub stickup: f64,
    /// Vertical load from a deck or the like
    #[serde(default)]
    #[schemars(range(min = 0, max = 50000), extend("x-ja" = "鉛直荷重", "x-unit" = "kN"))]
    pub axial_load: f64,
    /// Installation; driven if left out, prebored for cast walls
    #[schemars(extend("x-ja" = "施工法"))]
    pub installation: Option<Installation>,
    /// Sheet piles are welded or capped together at the head
    #[serde(default)]
    #[schemars(extend("x-ja" = "頭部の固定"))]
    pub head_tied: bool,
    /// The project's own limit on displacement
    #[schemars(range(min = 0.1, max = 2000), extend("x-ja" = "許容変位量", "x-unit" = "mm"))]
    pub allowable_displacement: Option<f64>,
    /// Thickness of lagging; left out, it is found
    #[schemars(range(min = 10, max = 500), extend("x-ja" = "土留め板の厚さ", "x-unit" = "mm"))]
    pub lagging_thickness: Option<f64>,
    /// Timber of the lagging; left out, the standard's usual one
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-ja" = "土留め板の樹種"))]
    pub timber: Option<Timber>,
    /// Light sheet piles have their joints at the edge, and not on the neutral axis
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    #[schemars(extend("x-ja" = "継手が部材縁にある"))]
    pub edge_joints: bool,
    /// Clear distance from the wall to the permanent works
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0, max = 50), extend("x-ja" = "本体構造物との純間隔", "x-unit" = "m"))]
    pub clearance: Option<f64>,
    /// Properties of light sheet piles, or of a custom wall
    #[schemars(extend("x-ja" = "断面性能"))]
    pub properties: Option<SheetProperties>,
    /// Outer diameter of a pipe
    #[schemars(range(min = 100, max = 5000), extend("x-ja" = "鋼管の外径", "x-unit" = "mm"))]
    pub diameter: Option<f64>,
    /// Thickness of a pipe's steel, or of a diaphragm wall
    #[schemars(range(min = 3, max = 5000), extend("x-ja" = "厚さ", "x-unit" = "mm"))]
    pub thickness: Option<f64>,
    /// Design strength of concrete
    #[schemars(range(min = 15, max = 80), extend("x-ja" = "コンクリートの設計基準強度", "x-unit" = "N/mm²"))]
    pub concrete: Option<f64>,
    /// Reinforcement of a diaphragm wall
    #[schemars(extend("x-ja" = "配筋"))]
    pub reinforcement: Option<Reinforcement>,
    /// Columns of a soil-cement wall
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-ja" = "ソイルセメント"))]
    pub soil_cement: Option<SoilCement>,
    /// Bending stiffness of a custom wall
    #[schemars(range(min = 1, max = 1e10), extend("x-ja" = "曲げ剛性", "x-unit" = "kN·m²/m"))]
    pub ei: Option<f64>,
    /// Allowable bending stress of a custom wall
    #[schemars(range(min = 1, max = 1000), extend("x-ja" = "許容曲げ応力度", "x-unit" = "N/mm²"))]
    pub allowable_stress: Option<f64>,
}

/// Properties per metre of wall.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SheetProperties {
    /// Area
    #[schemars(range(min = 1, max = 100000), extend("x-ja" = "断面積", "x-unit" = "cm²/m"))]
    pub area: f64,
    /// Second moment of area
    #[schemars(range(min = 1, max = 1e10), extend("x-ja" = "断面二次モーメント", "x-unit" = "cm⁴/m"))]
    pub inertia: Option<f64>,
    /// Section modulus
    #[schemars(range(min = 1, max = 100000000), extend("x-ja" = "断面係数", "x-unit" = "cm³/m"))]
    pub modulus: f64,
}

/// Steel in a diaphragm wall, the same on both faces.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Reinforcement {
    /// Main bars on one face
    #[schemars(range(min = 1, max = 1000), extend("x-ja" = "片面の主鉄筋量", "x-unit" = "cm²/m"))]
    pub area: f64,
    /// From the face to the centre of the bars
    #[schemars(range(min = 20, max = 500), extend("x-ja" = "鉄筋中心までのかぶり", "x-unit" = "mm"))]
    pub cover: f64,
    /// Shear bars in one square metre of wall; none if left out
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0, max = 200), extend("x-ja" = "せん断補強鉄筋量", "x-unit" = "cm²/m²"))]
    pub stirrups: Option<f64>,
}

/// The overlapping columns that hold the ground between the cores.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SoilCement {
    /// Design strength
    #[schemars(range(min = 0.05, max = 10), extend("x-ja" = "設計基準強度", "x-unit" = "N/mm²"))]
    pub strength: f64,
    /// Diameter of a column
    #[schemars(range(min = 200, max = 3000), extend("x-ja" = "削孔径", "x-unit" = "mm"))]
    pub diameter: f64,
    /// Distance between the centres of columns
    #[schemars(range(min = 100, max = 3000), extend("x-ja" = "削孔間隔", "x-unit" = "mm"))]
    pub pitch: f64,
}
