//! Classes a logged soil name. The last soil word decides, and a word before 質 or 混じり only qualifies it.

use super::quoted;
use dodome_api::{
    Choice, Text,
    project::Soil::{self, Clay, Gravel, Rock, Sand},
    text,
};
use dodome_sheet::spelling::{fold, narrow};

/// The class of a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Classed {
    pub class: Soil,
    /// False where the name leaves room for another class, as interbedded soils do.
    pub certain: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Word {
    Soil(Soil),
    /// Makes the soil word before it a qualifier.
    Qualifies,
    /// Holds or follows a soil word, yet says nothing of the grain size.
    Unclassed,
}

const JAPANESE: &[(Word, &str)] = &[
    (
        Word::Soil(Clay),
        "粘土 粘性土 粘質土 粘土質土 ねん土 シルト シルト質土 細粒土 ローム 黒ボク 黒ぼく 泥炭 ピート 黒泥 腐植土 腐食土 \
         腐植物 有機質土 ヘドロ 浮泥 泥土",
    ),
    (Word::Soil(Sand), "砂 砂質土 まさ マサ 真砂 しらす シラス"),
    (Word::Soil(Gravel), "礫 れき レキ 礫質土 れき質土 レキ質土 砂利 玉石 転石 砕石 栗石 捨石 岩塊 岩砕 岩屑 岩片"),
    (Word::Soil(Rock), "岩 土丹 チャート ホルンフェルス デイサイト アプライト ペグマタイト"),
    (Word::Qualifies, "質 混 まじ マジ 交じ 交り 入り 含 状"),
    (Word::Unclassed, "土砂 風化土 残積土 ずり ズリ"),
];

const ENGLISH: &[(Soil, &str)] = &[
    (Clay, "clay clays silt silts loam peat cohesive"),
    (Sand, "sand sands"),
    (Gravel, "gravel gravels cobble cobbles boulder boulders"),
    (Rock, "rock bedrock mudstone siltstone claystone sandstone limestone shale granite tuff andesite basalt"),
];

/// The class of a soil name in Japanese or English, if it holds a soil word.
pub fn classify(name: &str) -> Option<Classed> {
    let name: String = narrow(name).chars().take(200).collect();
    // What stands in brackets decides only if the rest does not, as in 盛土(砂).
    // Spaces mostly pad one word (砂　礫), and only seldom part two.
    let mut parts = name.split(['(', ')', '[', ']', '【', '】', '〔', '〕']);
    let mut classed =
        parts.find_map(|part| japanese(&fold(part)).or_else(|| japanese(part)).or_else(|| english(part)))?;
    let says = |words: &[&str]| words.iter().any(|word| name.to_lowercase().contains(word));
    classed.certain &= match classed.class {
        Rock => !says(&["強風化", "土丹", "状", "まさ", "マサ", "decomposed"]),
        _ => !says(&["互層", "interbedded"]),
    };
    Some(classed)
}

/// The class of a layer by its name, and the warning that a guess or a failure calls for.
pub(super) fn class_of_layer(name: &str) -> (Option<Soil>, Option<Text>) {
    let shown = quoted(name);
    match classify(name) {
        Some(Classed { class, certain: true }) => (Some(class), None),
        Some(Classed { class, certain: false }) => {
            let id = class.id();
            let warning = text!(
                "「{shown}」の土質区分は {id} と推定しました。確かめてください",
                "the class of \"{shown}\" is a guess, {id}; check it"
            );
            (Some(class), Some(warning))
        }
        None if shown.is_empty() => {
            let warning = text!(
                "土質名がありません。soil（clay、sand、gravel、rock）を記入してください",
                "the layer has no soil name; add its soil (clay, sand, gravel or rock)"
            );
            (None, Some(warning))
        }
        None => {
            let warning = text!(
                "「{shown}」の土質区分を判定できません。soil（clay、sand、gravel、rock）を記入してください",
                "cannot class \"{shown}\"; add its soil (clay, sand, gravel or rock)"
            );
            (None, Some(warning))
        }
    }
}

fn japanese(name: &str) -> Option<Classed> {
    let words = words_of(name);
    let last_soil = words.iter().rposition(|(word, _)| matches!(word, Word::Soil(_)))?;
    let mut classes = Vec::new();
    let mut after_soil = false;
    for (index, &(word, joined)) in words.iter().enumerate() {
        match word {
            Word::Soil(class) => {
                // A compound is of the class of its end: 砂礫, 砂岩, 安山岩礫.
                if joined && after_soil {
                    classes.pop();
                }
                classes.push(class);
            }
            Word::Qualifies if index < last_soil => classes.clear(),
            Word::Qualifies if joined && after_soil => drop(classes.pop()),
            Word::Qualifies => {}
            Word::Unclassed => classes.clear(),
        }
        after_soil = matches!(word, Word::Soil(_));
    }
    last_of(&classes)
}

/// The known words of a name, longest match first, each with whether it directly follows the one before.
fn words_of(name: &str) -> Vec<(Word, bool)> {
    let (mut words, mut rest, mut joined) = (Vec::new(), name, false);
    while let Some(first) = rest.chars().next() {
        let known = JAPANESE.iter().flat_map(|(word, list)| list.split(' ').map(move |spelt| (*word, spelt)));
        let found = known.filter(|(_, spelt)| rest.starts_with(spelt)).max_by_key(|(_, spelt)| spelt.len());
        words.extend(found.map(|(word, _)| (word, joined)));
        joined = found.is_some();
        rest = &rest[found.map_or(first.len_utf8(), |(_, spelt)| spelt.len())..];
    }
    words
}

fn english(name: &str) -> Option<Classed> {
    let name = name.to_lowercase().replace("sandy soil", "sand").replace("clayey soil", "clay");
    let name = name.replace("gravelly soil", "gravel");
    let words = name.split(|character: char| !character.is_ascii_alphabetic());
    let classes: Vec<Soil> = words
        .take_while(|word| !["with", "trace", "some"].contains(word))
        .filter_map(|word| ENGLISH.iter().find(|(_, list)| list.split(' ').any(|known| known == word)))
        .map(|&(class, _)| class)
        .collect();
    last_of(&classes)
}

fn last_of(classes: &[Soil]) -> Option<Classed> {
    let &class = classes.last()?;
    Some(Classed { class, certain: classes.iter().all(|&other| other == class) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_soil_word_decides() {
        let names = [
            (
                Clay,
                "砂質シルト|砂利・礫混り砂質シルト|砂質ｼﾙﾄ|関東ﾛｰﾑ|火山灰質粘性土|粘土質高有機質土(腐植土)|固結シルト",
            ),
            (Clay, "表土（砂利・礫混りシルト質粘土）|シルト(砂混じり)|粘土 砂混じり|Sandy CLAY|clay with gravel"),
            (
                Sand,
                "シルト質砂|礫混じり砂|礫まじり細砂|砂質土|まさ土|真砂土|盛土(砂)|silty sand|Sandy soil|第1砂質土層",
            ),
            (Gravel, "砂礫|玉石混り粘土質砂礫|礫質土|ｼﾙﾄ混りﾚｷ|安山岩礫|岩塊|sandy gravel"),
            (Rock, "砂岩|風化珪質泥岩|凝灰角礫岩|砂質シルト岩|軟岩Ⅰ|砂岩泥岩互層|チャート|Sandstone"),
        ];
        for (class, list) in names {
            for name in list.split('|') {
                assert_eq!(classify(name), Some(Classed { class, certain: true }), "{name}");
            }
        }
    }

    #[test]
    fn a_mixed_name_is_a_guess() {
        for (name, class) in
            [("砂・シルト互層", Clay), ("シルト～砂", Sand), ("強風化花崗岩", Rock), ("砂状風化岩", Rock)]
        {
            assert_eq!(classify(name), Some(Classed { class, certain: false }), "{name}");
        }
    }

    #[test]
    fn a_name_without_a_grain_size_has_no_class() {
        for name in ["", "盛土", "表土", "コンクリート", "礫混じり土砂", "礫混り土", "花崗岩風化土", "fill", "thousand"]
        {
            assert_eq!(classify(name), None, "{name}");
        }
    }
}
