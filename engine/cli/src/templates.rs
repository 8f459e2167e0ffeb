//! The files that a user can start from, on the command line or in the page.

use dodome_api::Text;

/// A project of `examples/`, with comments in both languages.
pub struct Template {
    pub kind: &'static str,
    pub ja: &'static str,
    en: &'static str,
    pub text: &'static str,
}

macro_rules! template {
    ($kind:literal, $ja:literal, $en:literal) => {
        Template { kind: $kind, ja: $ja, en: $en, text: include_str!(concat!("../../../examples/", $kind, ".toml")) }
    };
}

/// The first also answers to `project`.
pub const TEMPLATES: &[Template] = &[
    template!("cantilever", "自立式 鋼矢板", "Cantilever sheet piles"),
    template!("soldier-pile", "自立式 親杭横矢板", "Cantilever soldier piles with lagging"),
    template!("strutted", "切ばり式 鋼矢板", "Strutted sheet piles"),
    template!("anchored", "アンカー式 親杭横矢板", "Anchored soldier piles with lagging"),
    template!("staged", "切ばり式 柱列式連続壁（弾塑性法）", "Strutted wall by the elasto-plastic method"),
    template!("tie-rod", "控え杭タイロッド式（両面ばね法）", "Tie rods, by the two-sided method"),
    template!("gravity-wall", "重力式擁壁", "Gravity wall"),
    template!("leaning-wall", "もたれ式擁壁", "Leaning wall against a cut"),
    template!("catch-wall", "待受式擁壁", "Catch wall under a surveyed slope"),
    template!("slope", "円弧すべり", "Slope, by slip circles"),
];

pub const PACK: Template = template!("pack", "社内基準のルールパック", "A rule pack of in-house rules");

impl Template {
    pub fn title(&self) -> Text {
        Text::new(self.ja, self.en)
    }
}
