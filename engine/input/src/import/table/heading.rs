//! What a column's heading means, and in which unit.

use dodome_api::{Text, text};
use dodome_sheet::spelling::fold;
use rustc_hash::FxHashMap;
use std::{cmp::Reverse, sync::LazyLock};

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Holds {
    Bottom,
    /// A depth that does not say of which end of the layer.
    Depth,
    Top,
    Thickness,
    Water,
    /// The soil's class, such as 砂質土.
    Class,
    /// The soil's name, such as シルト質砂.
    Soil,
    /// The layer's name, such as 沖積砂層.
    Name,
    Age,
    /// A constant, by its key in a project file.
    Constant(&'static str),
    Elevation,
    /// Row numbers and remarks, which nobody expects to be imported.
    Aside,
}

/// The headings of each kind, as [`compact`] leaves them. A heading is one or more of these, then perhaps a unit.
const HEADINGS: &[(Holds, &str)] = &[
    (
        Holds::Bottom,
        "下端 下端深度 下端深さ 層下端 層下端深度 下限深度 下面深度 深度下端 至 bottom bottomdepth \
         depthtobottom base basedepth to depthto depthbottom",
    ),
    (Holds::Depth, "深度 深さ 分布深度 depth z"),
    (
        Holds::Top,
        "上端 上端深度 上端深さ 層上端 層上端深度 上限深度 上面深度 深度上端 自 top topdepth depthtotop from \
         depthfrom depthtop",
    ),
    (Holds::Thickness, "層厚 厚さ 層の厚さ thickness layerthickness h t"),
    (Holds::Water, "地下水位 水位 孔内水位 water waterlevel watertable waterdepth groundwater groundwaterlevel gwl"),
    (Holds::Class, "土質区分 土質分類 土質種別 土の種類 土の分類 区分 分類 soilclass soiltype class type"),
    (Holds::Soil, "土質 土質名 土質名称 地質 地質名 主な土質 soil soilname material lithology"),
    (
        Holds::Name,
        "地層 地層名 地層区分 層名 土層 土層名 土層区分 名称 name layername description soildescription \
         stratum",
    ),
    (Holds::Age, "年代 時代 地質時代 地質年代 堆積年代 age"),
    (Holds::Constant("n"), "n n値 平均n値 設計n値 代表n値 換算n値 nvalue spt sptn sptnvalue meann averagen blowcount"),
    (
        Holds::Constant("gamma"),
        "γ γt gamma 単位体積重量 単位重量 単重 湿潤単位体積重量 湿潤単位重量 湿潤重量 湿潤 unitweight \
         bulkunitweight wetunitweight totalunitweight",
    ),
    (
        Holds::Constant("gamma_sub"),
        "γ' γsub gammasub gamma' 水中単位体積重量 水中単位重量 有効単位体積重量 水中重量 水中 submerged \
         submergedunitweight effectiveunitweight buoyantunitweight",
    ),
    (
        Holds::Constant("gamma_sat"),
        "γsat gammasat 飽和単位体積重量 飽和単位重量 飽和重量 飽和 saturated saturatedunitweight",
    ),
    (
        Holds::Constant("phi"),
        "φ φ' φd ø phi 内部摩擦角 せん断抵抗角 剪断抵抗角 摩擦角 frictionangle angleoffriction \
         internalfrictionangle angleofinternalfriction",
    ),
    (Holds::Constant("c"), "c c' cu 粘着力 cohesion"),
    (Holds::Constant("qu"), "qu 一軸圧縮強さ 一軸圧縮強度 一軸強度 unconfinedcompressivestrength ucs"),
    (Holds::Constant("kh"), "kh 水平地盤反力係数 水平方向地盤反力係数 地盤反力係数 subgradereaction subgrademodulus"),
    (Holds::Constant("ka"), "ka 主働土圧係数 主働側圧係数"),
    (Holds::Constant("k0"), "k0 静止土圧係数 静止側圧係数"),
    (Holds::Constant("kp"), "kp 受働土圧係数 受働側圧係数"),
    (
        Holds::Aside,
        "no 番号 層 層番号 層no layer layerno # 備考 摘要 記事 記号 土質記号 地層記号 remarks remark note \
         notes comment symbol",
    ),
];

/// Words that may follow a heading and change nothing.
const QUALIFIERS: [&str; 9] = ["設計値", "設計", "採用値", "提案値", "代表値", "平均値", "平均", "design", "mean"];

/// Standard gravity, which turns the older tf and kgf into kN.
const G: f64 = 9.806_65;

/// A unit's spellings, and its size in the project file's unit.
type Units = &'static [(&'static str, f64)];

const LENGTH: Units = &[("m glm gl メートル metres meters", 1.0), ("cm", 0.01), ("mm", 0.001)];
const WEIGHT: Units = &[("knm3", 1.0), ("tfm3 tm3 gcm3 gfcm3", G), ("kgm3 kgfm3", G / 1e3)];
const STRESS: Units = &[("knm2 kpa", 1.0), ("tfm2 tm2", G), ("kgfcm2 kgcm2", G * 10.0), ("nmm2 mpa mnm2", 1e3)];
const SPRING: Units = &[("knm3", 1.0), ("mnm3 ncm3", 1e3), ("tfm3 tm3", G), ("kgfcm3 kgcm3", G * 1e3)];
const ANGLE: Units = &[("° 度 deg degree degrees ゚ \u{30a} o", 1.0)];
const COUNT: Units = &[("回 blows 回30cm blows30cm", 1.0)];

impl Holds {
    fn units(self) -> Units {
        match self {
            Holds::Bottom | Holds::Depth | Holds::Top | Holds::Thickness | Holds::Water => LENGTH,
            Holds::Constant("gamma" | "gamma_sub" | "gamma_sat") => WEIGHT,
            Holds::Constant("c" | "qu") => STRESS,
            Holds::Constant("kh") => SPRING,
            Holds::Constant("phi") => ANGLE,
            Holds::Constant("n") => COUNT,
            _ => &[],
        }
    }

    /// The size of a unit of this column, in the project file's unit.
    pub fn unit(self, written: &str) -> Option<f64> {
        let written = compact(written);
        self.units().iter().find(|(spelt, _)| spelt.split(' ').any(|unit| unit == written)).map(|&(_, size)| size)
    }

    pub fn is_length(self) -> bool {
        self.units() == LENGTH
    }

    pub fn is_numeric(self) -> bool {
        self.is_length() || matches!(self, Holds::Constant(_))
    }

    /// Whether `self` is a more exact word for `general`, as 下端 is under 深度.
    fn refines(self, general: Holds) -> bool {
        matches!(
            (general, self),
            (Holds::Depth, Holds::Bottom | Holds::Top)
                | (Holds::Constant("gamma"), Holds::Constant("gamma_sub" | "gamma_sat"))
                | (Holds::Soil, Holds::Class | Holds::Aside)
                | (Holds::Name, Holds::Aside)
        )
    }
}

/// The meaning of a heading.
#[derive(Debug, Clone, PartialEq)]
pub struct Heading {
    pub holds: Holds,
    /// The size of the unit, if the heading states one.
    pub unit: Option<f64>,
    /// A part that is neither a name nor a unit of this column.
    pub unknown: Option<String>,
}

impl Heading {
    /// Reads a heading from its cells, top to bottom.
    pub fn read(cells: &[&str]) -> Option<Self> {
        let folded: Vec<String> = cells.iter().map(|cell| fold(cell)).collect();
        if folded.iter().any(|cell| cell.contains("標高") || cell.contains("elev")) {
            return Some(Self { holds: Holds::Elevation, unit: None, unknown: None });
        }
        // A heading may be broken over two rows anywhere.
        let whole = Self::of_parts(&[folded.concat()]).filter(|heading| heading.unknown.is_none());
        whole.or_else(|| Self::of_parts(&folded))
    }

    fn of_parts(cells: &[String]) -> Option<Self> {
        let parts = cells.iter().flat_map(|cell| cell.split(['(', ')', '[', ']', '〔', '〕', '【', '】']));
        let mut heading: Option<Self> = None;
        for (part, plain) in parts.map(|part| (part, compact(part))).filter(|(_, plain)| !plain.is_empty()) {
            match &mut heading {
                // What comes before a known word is the title of a group of columns.
                None => heading = Self::start(&plain),
                Some(heading) => match heading.extended(&plain) {
                    Some(longer) => *heading = longer,
                    None => heading.unknown = Some(part.to_owned()),
                },
            }
        }
        heading
    }

    fn start(label: &str) -> Option<Self> {
        // Letters strung together are other symbols: Cc is no cohesion, and cm is not c in metres.
        let is_symbol = |rest: &str| label.len() == 2 && rest.len() == 1;
        let mut words = words_starting(label).filter(|(_, rest)| !is_symbol(rest));
        words.find_map(|(holds, rest)| Self { holds, unit: None, unknown: None }.extended(rest))
    }

    /// This heading followed by `rest`, if all of that is names, qualifiers and a unit that fit it.
    fn extended(&self, rest: &str) -> Option<Self> {
        if rest.is_empty() || QUALIFIERS.contains(&rest) {
            return Some(self.clone());
        }
        if let Some(size) = self.holds.unit(rest) {
            return Some(Self { unit: Some(size), ..self.clone() });
        }
        let (holds, rest) = words_starting(rest)
            .find(|&(holds, _)| holds == self.holds || holds.refines(self.holds) || self.holds.refines(holds))?;
        Self { holds: if holds.refines(self.holds) { holds } else { self.holds }, ..self.clone() }.extended(rest)
    }

    /// Why the column's numbers cannot be trusted, if they cannot.
    pub fn doubt(&self) -> Option<Text> {
        let part = super::quoted(self.unknown.as_deref().filter(|_| self.holds.is_numeric())?);
        Some(text!(
            "見出しの「{part}」を単位として読めません。単位は m、kN/m3、kN/m2、度 などで書いてください",
            "\"{part}\" in its heading is no unit that fits; use m, kN/m3, kN/m2 or deg"
        ))
    }
}

/// Whether a cell is the unit of some column.
pub fn is_unit(cell: &str) -> bool {
    let cell = compact(cell);
    [LENGTH, WEIGHT, STRESS, SPRING, ANGLE, COUNT]
        .concat()
        .iter()
        .any(|(spelt, _)| spelt.split(' ').any(|unit| unit == cell))
}

/// The known words that `label` starts with, longest first, each with what follows it.
fn words_starting(label: &str) -> impl Iterator<Item = (Holds, &str)> {
    type Words = Vec<(Holds, &'static str)>;
    static BY_INITIAL: LazyLock<FxHashMap<Option<char>, Words>> = LazyLock::new(|| {
        let mut words: Vec<_> =
            HEADINGS.iter().flat_map(|(holds, list)| list.split(' ').map(|word| (*holds, word))).collect();
        words.sort_by_key(|(_, word)| Reverse(word.len()));
        let mut index = FxHashMap::<_, Vec<_>>::default();
        words.into_iter().for_each(|(holds, word)| index.entry(word.chars().next()).or_default().push((holds, word)));
        index
    });
    let words = BY_INITIAL.get(&label.chars().next()).into_iter().flatten();
    words.filter_map(move |&(holds, word)| Some((holds, label.strip_prefix(word)?)))
}

/// Folded, with one kind of prime, and without punctuation: `kN/m³` becomes `knm3`.
fn compact(text: &str) -> String {
    let is_punctuation = |character: &char| "()[]〔〕【】/\u{2215}^_-.,:・·*※".contains(*character);
    fold(text)
        .replace(['′', '’', '\u{301}', '`'], "'")
        .replace('ϕ', "φ")
        .chars()
        .filter(|it| !is_punctuation(it))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_give_their_meaning_and_unit() {
        let cases: &[(&[&str], Holds, Option<f64>)] = &[
            (&["下端深度（ｍ）"], Holds::Bottom, Some(1.0)),
            (&["深度", "下端", "GL-m"], Holds::Bottom, Some(1.0)),
            (&["Depth to bottom [cm]"], Holds::Bottom, Some(0.01)),
            (&["thickness_mm"], Holds::Thickness, Some(0.001)),
            (&["層厚 H (m)"], Holds::Thickness, Some(1.0)),
            (&["単位体積", "重量", "γt", "(kN/㎥)"], Holds::Constant("gamma"), Some(1.0)),
            (&["単位体積重量 γ′ kN/m³"], Holds::Constant("gamma_sub"), Some(1.0)),
            (&["水中単位体積重量 γ"], Holds::Constant("gamma_sub"), None),
            (&["土質定数", "粘着力 c", "tf/m2"], Holds::Constant("c"), Some(G)),
            (&["内部摩擦角Φ(°)"], Holds::Constant("phi"), Some(1.0)),
            (&["Ｎ値（平均）"], Holds::Constant("n"), None),
            (&["標高", "下端"], Holds::Elevation, None),
            (&["No."], Holds::Aside, None),
        ];
        for &(cells, holds, unit) in cases {
            assert_eq!(Heading::read(cells), Some(Heading { holds, unit, unknown: None }), "{cells:?}");
        }
    }

    #[test]
    fn other_words_are_no_headings() {
        for cell in ["colour", "Cc", "変形係数", "砂質土", "total", "cm", "(kN/m2)"] {
            assert_eq!(Heading::read(&[cell]), None, "{cell}");
        }
    }
}
