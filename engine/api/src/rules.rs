//! Rules as data. A shipped standard, a library and a rule pack all say their rules in this one format.
//!
//! Files overlay by id. An entry whose id already exists replaces that rule, and keeps whatever it leaves out
//! (title, symbol, unit, a check's other fields), except the source, which every entry must state.

use crate::{Literal, RuleError, Text, choice::choice};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The version of the project, rule pack and result formats.
pub const FORMAT: u32 = 1;

choice! {
    /// How far a rule can be trusted.
    Basis {
        Reproduced = "reproduced", "計算例を再現", "reproduced";
        Documented = "documented", "文献に記載", "documented";
        Unconfirmed = "unconfirmed", "未確認", "unconfirmed";
        User = "user", "利用者が指定", "user";
    }
}

choice! {
    /// The chapter of a calculation that a value or a check belongs to, in the order of a report.
    Topic {
        Conditions = "conditions", "設計条件", "Design conditions";
        Ground = "ground", "土質定数", "Soil constants";
        Pressure = "pressure", "側圧", "Lateral pressure";
        Analysis = "analysis", "断面力・変位の計算", "Forces and displacements";
        Embedment = "embedment", "根入れ長", "Embedment";
        Wall = "wall", "壁体の照査", "Wall";
        Members = "members", "支保工の照査", "Supports";
        Base = "base", "掘削底面の安定", "Base stability";
        Neighbours = "neighbours", "周辺への影響", "Effect on neighbours";
        Debris = "debris", "崩壊土砂", "Debris";
        Thrust = "thrust", "土圧", "Earth thrust";
        Stability = "stability", "安定計算", "Stability";
        Body = "body", "躯体の照査", "Body of the wall";
        Slip = "slip", "円弧すべり", "Slip circles";
        Other = "other", "その他の照査", "Other checks";
    }
}

choice! {
    /// The way in which a factor makes a design safer.
    Stricter {
        Higher = "higher", "大きいほど厳しい", "higher is stricter";
        Lower = "lower", "小さいほど厳しい", "lower is stricter";
    }
}

choice! {
    /// How a table is read between and beyond its rows; beyond the ends, the end row holds.
    Lookup {
        From = "from", "以上", "the last row that is not above the argument";
        UpTo = "up-to", "以下", "the first row that is not below the argument";
        Linear = "linear", "直線補間", "linear between rows";
    }
}

choice! {
    /// How a check's demand must stand to its limit.
    Relation {
        AtMost = "at-most", "以下", "at most" | "<=" | "≤" | "≦";
        AtLeast = "at-least", "以上", "at least" | ">=" | "≥" | "≧";
    }
}

choice! {
    /// The form of a steel section.
    SectionShape {
        H = "h", "H形鋼", "H section";
        USheet = "u-sheet", "U形鋼矢板", "U sheet pile";
        HatSheet = "hat-sheet", "ハット形鋼矢板", "hat sheet pile";
    }
}

choice! {
    /// The verdict that a test case expects of a check.
    ExpectedVerdict {
        Ok = "ok", "OK", "OK";
        Ng = "ng", "NG", "NG";
        NotApplicable = "not-applicable", "対象外", "not applicable";
        NotChecked = "not-checked", "未照査", "not checked";
    }
}

choice! {
    /// The parts of a project that each state an input of their own.
    InputPlace {
        Layer = "layer", "地層ごと", "for each layer";
        Support = "support", "支保工ごと", "for each support";
    }
}

choice! {
    /// The size that is increased until a check holds, where the project leaves that size out.
    Sizing {
        Toe = "wall.toe", "壁の下端を決める", "sizes the toe";
        Nothing = "nothing", "寸法を決めない", "sizes nothing";
    }
}

/// A rule pack, or one file of a standard's rules.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct RuleFile {
    /// Version of the format; a pack must state it
    pub format: Option<u32>,
    /// The id that chooses this pack as a standard; a pack must state it
    pub id: Option<String>,
    /// The pack's name
    pub name: Option<Text>,
    /// The standard or pack that these rules are laid over
    pub extends: Option<String>,
    /// In place of `extends`, for a standard of its own: the one whose rules fill its gaps, as unconfirmed
    #[serde(skip_serializing_if = "Option::is_none")]
    pub borrows: Option<String>,
    /// The standard that these rules are borrowed from, which makes them unconfirmed
    pub borrowed_from: Option<String>,
    /// The topic of new rules that state none
    pub topic: Option<Topic>,
    /// The ids of values to show among the main results, and to compare
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub headlines: Vec<String>,
    /// Publications that sources in this and later files refer to
    pub publications: IndexMap<String, Publication>,
    /// Rules that are taken from another standard
    pub adopt: IndexMap<String, Adoption>,
    /// Inputs that projects state for these rules
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub inputs: IndexMap<String, InputRule>,
    /// Numbers, choices and tables
    pub factors: IndexMap<String, FactorRule>,
    /// Values computed from other values
    pub formulas: IndexMap<String, FormulaRule>,
    /// Pressures, computed at each depth
    pub pressures: IndexMap<String, FormulaRule>,
    /// Verdicts on values
    pub checks: Vec<CheckRule>,
    /// Rules that stay as they are, with the source that confirms them
    pub confirm: IndexMap<String, Confirmation>,
    /// Steel sections, by the name that projects write
    pub sections: IndexMap<String, SectionRule>,
    /// Cases that `dodome test` runs
    pub tests: Vec<TestCase>,
}

impl RuleFile {
    /// Parses the TOML files that a plugin embeds, to be overlaid in this order.
    pub fn parse_all(files: &[&str]) -> Result<Vec<Self>, RuleError> {
        files
            .iter()
            .map(|file| toml::from_str(file).map_err(|error| RuleError::Unreadable(error.to_string())))
            .collect()
    }
}

/// Something that rules cite.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Publication {
    /// A short name, printed beside each rule
    pub name: Text,
    /// The full reference, saying so if it is second-hand
    pub reference: Text,
    /// The basis of rules that cite it and state none
    pub basis: Basis,
}

/// Where a rule comes from.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Source {
    /// The user's own citation, in a pack or a project; its basis is `user`
    Stated(String),
    /// A citation with its basis
    Cited(Citation),
}

/// A place in a publication.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Citation {
    /// A key of `publications`
    #[serde(rename = "in")]
    pub publication: Option<String>,
    /// The page, clause or equation
    pub at: Option<Text>,
    /// The basis, where it is not the publication's
    pub basis: Option<Basis>,
}

/// A source for a rule that does not change.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Confirmation {
    /// The book and page that confirm the rule
    pub source: Source,
}

/// The choice of another standard's rule.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Adoption {
    /// The id of the standard that has it
    pub from: String,
    /// Where the choice is laid down
    pub source: Source,
}

/// A steel section: one member, or one metre of sheet pile wall.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SectionRule {
    /// Its form
    pub shape: Option<SectionShape>,
    /// Depth of an H section
    #[schemars(range(min = 50, max = 3000), extend("x-unit" = "mm"))]
    pub depth: Option<f64>,
    /// Width of its flanges
    #[schemars(range(min = 30, max = 2000), extend("x-unit" = "mm"))]
    pub width: Option<f64>,
    /// Thickness of its web
    #[schemars(range(min = 1, max = 200), extend("x-unit" = "mm"))]
    pub web: Option<f64>,
    /// Thickness of its flanges
    #[schemars(range(min = 1, max = 200), extend("x-unit" = "mm"))]
    pub flange: Option<f64>,
    /// Root radius; with it, the properties that are left out are computed
    #[schemars(range(min = 0, max = 100), extend("x-unit" = "mm"))]
    pub radius: Option<f64>,
    /// Mass, in kg/m or in kg/m² of wall
    #[schemars(range(min = 1, max = 5000))]
    pub mass: Option<f64>,
    /// Area
    #[schemars(range(min = 1, max = 5000), extend("x-unit" = "cm²"))]
    pub area: Option<f64>,
    /// Second moment about the strong axis
    #[schemars(range(min = 1, max = 1e8), extend("x-unit" = "cm⁴"))]
    pub inertia: Option<f64>,
    /// Section modulus about the strong axis
    #[schemars(range(min = 1, max = 1e6), extend("x-unit" = "cm³"))]
    pub modulus: Option<f64>,
    /// Second moment about the weak axis
    #[schemars(range(min = 1, max = 1e8), extend("x-unit" = "cm⁴"))]
    pub weak_inertia: Option<f64>,
    /// Section modulus about the weak axis
    #[schemars(range(min = 1, max = 1e6), extend("x-unit" = "cm³"))]
    pub weak_modulus: Option<f64>,
    /// Whether it is a lease member, whose properties allow for its bolt holes
    pub lease: Option<bool>,
    /// Where the properties come from
    pub source: Source,
    /// What a checker should know about it
    pub note: Option<Text>,
}

/// A case with known answers: a whole project, or a few given values.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct TestCase {
    /// What it shows
    pub title: Option<Text>,
    /// A project file, from the pack's folder, or the lines of one; it is checked under the pack, whatever standard it names
    pub project: Option<String>,
    /// In place of a project: the values that the rules read, by name
    pub given: IndexMap<String, Literal>,
    /// The values that must come out, by id
    pub values: IndexMap<String, Literal>,
    /// The verdicts that must come out, by the check's id
    pub checks: IndexMap<String, ExpectedVerdict>,
    /// The relative error that numbers may have; 0.001, if left out
    #[schemars(range(min = 0, max = 0.5))]
    pub tolerance: Option<f64>,
}

/// Declares a rule with the fields that all rules share. Serde cannot flatten them in and still refuse unknown keys.
macro_rules! rule {
    ($(#[$meta:meta])* $name:ident { $($(#[$field_meta:meta])* $field:ident: $kind:ty,)* }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields)]
        #[non_exhaustive]
        pub struct $name {
            $($(#[$field_meta])* pub $field: $kind,)*
            /// Where the rule comes from
            pub source: Source,
            /// What users call it
            pub title: Option<Text>,
            /// Its symbol in formulas; what follows `_` is a subscript
            pub symbol: Option<String>,
            /// Its unit; `{wall}` stands for `pile` or `m`
            pub unit: Option<String>,
            /// Its chapter in a report
            pub topic: Option<Topic>,
            /// What a checker should know about it
            pub note: Option<Text>,
        }
    };
}

rule! {
    /// An input that a project states: a number, or one of some words. It has no default.
    InputRule {
        /// The words that it may be, with their titles; left out, it is a number
        choices: Option<IndexMap<String, Text>>,
        /// The least and the greatest number that it may be
        range: Option<[f64; 2]>,
        /// The parts that each state it; left out, the project states it once
        per: Option<InputPlace>,
    }
}

rule! {
    /// A number, a choice or a table.
    FactorRule {
        /// The number, word or truth
        value: Option<Literal>,
        /// The words that it may be, with their titles
        choices: Option<IndexMap<String, Text>>,
        /// A table's rows of argument and entry, by rising argument
        rows: Option<Vec<[f64; 2]>>,
        /// How the table is read
        lookup: Option<Lookup>,
        /// The way in which it makes a design safer
        stricter: Option<Stricter>,
    }
}

rule! {
    /// A value or a pressure, computed from other values.
    FormulaRule {
        /// The formula
        formula: Option<String>,
        /// In place of a formula: the values that the plugin's own code computes it from
        inputs: Option<Vec<String>>,
        /// The test for when it has a meaning; always, if left out
        when: Option<String>,
        /// Why it has no meaning when the test fails
        otherwise: Option<Text>,
        /// The kind of scope that it belongs to, such as `layer`; left out, the scope that asks for it
        per: Option<String>,
        /// The way in which it makes a design safer
        stricter: Option<Stricter>,
    }
}

rule! {
    /// A verdict: a demand against a limit, or a test that must hold.
    CheckRule {
        /// The check's id
        id: String,
        /// The formula of the value that is judged
        demand: Option<String>,
        /// The formula of its limit
        limit: Option<String>,
        /// How the demand must stand to the limit; at most, if left out
        relation: Option<Relation>,
        /// In place of demand and limit: a test that must hold
        holds: Option<String>,
        /// In place of demand and limit: the values that the plugin's own code computes them from
        inputs: Option<Vec<String>>,
        /// The test for when it applies; always, if left out
        when: Option<String>,
        /// Why it does not apply when the test fails
        otherwise: Option<Text>,
        /// The kind of scope that it is made for, such as `strut` or `stage`; once, if left out
        per: Option<String>,
        /// Switches an inherited check off; results say so
        disabled: Option<bool>,
        /// The size that is increased until it holds, where the project leaves that size out
        #[serde(skip_serializing_if = "Option::is_none")]
        sizes: Option<Sizing>,
        /// The id of the way to fail that it checks, where its own id does not say so
        #[serde(skip_serializing_if = "Option::is_none")]
        answers: Option<String>,
    }
}
