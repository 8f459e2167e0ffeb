//! What the verdict on an excavation rests on, and the engineer must see to on site.

use super::site::{Site, StageState};
use crate::vocabulary::term;
use dodome_api::{
    Choice, Text,
    formula::number,
    project::{Fixing, Installation, Support, SupportType, Timber, WallType},
    text,
};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

pub fn state(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    if !sheet.is_recording() {
        return Ok(());
    } else if site.is_facing {
        let lead = text!("対面側（深さは対面側の地表面から）", "On the facing side, from its own surface");
        relief_wells(site).into_iter().for_each(|text| sheet.premise(At::ROOT, "relief_wells", lead.join(": ", &text)));
        return Ok(());
    }
    let all = [
        ("ground", Some(ground(site))),
        ("water", Some(water(site))),
        ("works", Some(works())),
        ("lowered_water", lowered_water(site)),
        ("water_inside", water_inside(site)),
        ("relief_wells", relief_wells(site)),
        ("improvement", improvement(site)),
        ("installation", installation(sheet, site)?),
        ("details", Some(details(site))),
        ("joints", joints(sheet, site)?),
        ("timber", timber(sheet, site)?),
        ("bars", bars(sheet, site)?),
        ("bearing", bearing(sheet, site)),
        ("open_ends", open_ends(site)),
        ("anchor_tests", anchor_tests(site)),
        ("slabs", slabs(site)),
    ];
    for (id, text) in all {
        text.into_iter().for_each(|text| sheet.premise(At::ROOT, id, text));
    }
    Ok(())
}

fn ground(site: &Site) -> Text {
    let end = number(site.end());
    text!(
        "地表面は水平で、入力した地層が現場を代表し、深さ {end} m より下にこれより弱い層はない",
        "The ground is level, the layers stand for the whole site, and nothing weaker lies below {end} m"
    )
}

fn water(site: &Site) -> Text {
    let levels = site.steps.iter().filter_map(|step| step.water_outside).chain(site.ground.water);
    let has_heads = site.ground.layers.iter().any(|layer| layer.head.is_some());
    match levels.reduce(f64::min).map(number) {
        Some(level) => text!(
            "地下水位は深さ {level} m より上がらず、入力したもの以外に被圧水はない",
            "The groundwater rises no higher than {level} m deep, and no layer has a higher head than is stated"
        ),
        None if has_heads => {
            text!(
                "被圧水位を入力した層のほかに地下水はない",
                "There is no groundwater, but in the layers that state a head"
            )
        }
        None => {
            text!("地下水はない（ground.water の入力がない）", "There is no groundwater (ground.water is not stated)")
        }
    }
}

fn works() -> Text {
    text!(
        "入力した順序と深さを守って施工し、背面の荷重は計算に用いた上載荷重を超えない",
        "The works keep to the stated order and depths, and loads behind the wall stay within the surcharge that is used"
    )
}

fn lowered_water(site: &Site) -> Option<Text> {
    let is_lower = |step: &StageState| site.ground.water.is_some() && step.water_outside > site.ground.water;
    if site.steps.iter().any(|step| step.water_behind != step.water_outside) {
        return Some(text!(
            "土留め板は水を止めないため、背面の水位を各段階の掘削底面まで、土砂を流出させずに下げる",
            "Lagging holds no water, so the ground behind is drained to each floor, without loss of soil"
        ));
    }
    site.steps.iter().any(is_lower).then(|| {
        text!(
            "背面側の水位を、各段階に入力した深さまで下げて保つ",
            "The water behind the wall is lowered to the level that each stage states, and kept there"
        )
    })
}

fn water_inside(site: &Site) -> Option<Text> {
    site.steps.iter().any(|step| step.stage.water.is_some()).then(|| {
        text!(
            "掘削側の水位を、各段階に入力した深さに保つ",
            "The water inside is kept at the level that each stage states"
        )
    })
}

fn relief_wells(site: &Site) -> Option<Text> {
    let layers = (1..).zip(&site.ground.layers);
    let relieved = layers.filter_map(|(layer, it)| Some((layer, number(it.relieved_head?))));
    let each = relieved.map(|(layer, head)| text!("第{layer}層は深さ {head} m", "layer {layer} to {head} m deep"));
    let lead = text!("減圧井で被圧水位を下げて保つ", "Relief wells lower the head, and keep it down");
    each.reduce(|list, next| list.join(", ", &next)).map(|list| lead.join(": ", &list))
}

fn improvement(site: &Site) -> Option<Text> {
    let slabs = &site.project.improvements;
    let lead = text!(
        "改良体は掘削面の全体で入力した強度を持つ",
        "Improved ground has its stated strength across the whole floor"
    );
    match slabs.iter().any(|slab| slab.watertight == Some(true)) {
        true => {
            Some(lead.join("", &text!("。止水性としたものは水を通さない", ", and what is stated as watertight is so")))
        }
        false => (!slabs.is_empty()).then_some(lead),
    }
}

/// How a pile goes in decides what it bears, and the usual way may not be the weakest.
fn installation(sheet: &mut Sheet, site: &Site) -> Result<Option<Text>, Gap> {
    let is_loaded = sheet.number(At::ROOT, term::WALL_AXIAL_FORCE).ignore_gap()? > Some(0.0);
    let piles = [
        (is_loaded && site.wall.installation.is_none(), term::WALL_USUAL_INSTALLATION, text!("壁", "the wall")),
        (
            site.project.intermediate_pile.as_ref().is_some_and(|pile| pile.installation.is_none()),
            term::PILE_USUAL_INSTALLATION,
            text!("中間杭", "the intermediate piles"),
        ),
    ];
    let mut list = Text::default();
    for (_, rule, part) in piles.into_iter().filter(|(is_assumed, ..)| *is_assumed) {
        let word = sheet.word(At::ROOT, rule).ignore_gap()?;
        let way = Installation::ALL.iter().find(|way| Some(way.id()) == word);
        list = way.map_or(list.clone(), |way| list.join(", ", &part.join(" = ", &way.title())));
    }
    let lead = text!(
        "支持力は次の施工法による（installation の入力がない）",
        "Bearing assumes this installation, as none is stated"
    );
    Ok((!list.is_empty()).then(|| lead.join(": ", &list)))
}

fn details(site: &Site) -> Text {
    if site.levels.is_empty() {
        return text!(
            "背面に一般交通や重機があれば、壁の頭部に連結材を設ける",
            "If traffic or plant runs behind the wall, a beam ties its head together"
        );
    }
    text!(
        "継手・ジャッキ・ブラケットは部材と同等以上の強度を持ち、入力がなければ隅のスパンは水平間隔以下とする。妻側の壁と支保工は別の断面として照査する",
        "Joints, jacks and brackets are as strong as their members, and no span at a corner exceeds the spacing unless stated. \
         The end walls and their supports are checked as a section of their own"
    )
}

/// What the standard asks of the parts that are not calculated.
fn joints(sheet: &mut Sheet, site: &Site) -> Result<Option<Text>, Gap> {
    let supports = || site.project.supports.iter();
    let mut all = Text::default();
    if supports().any(|support| support.kind != SupportType::Slab)
        && let Some(spacing) = sheet.number(At::ROOT, term::WALE_JOINT_SPACING).ignore_gap()?.map(number)
    {
        all = text!(
            "腹起しの継手は {spacing} m 程度以上離し、上下段で千鳥に配置する",
            "Joints of wales are about {spacing} m or more apart, and staggered between levels"
        );
    }
    let is_held = |end| matches!(end, Fixing::Pile | Fixing::Tie);
    if supports().flat_map(|support| &support.bays).any(|bay| is_held(bay.from) || is_held(bay.to))
        && let Some(depth) = sheet.number(At::ROOT, term::STRUT_LEAST_TIE).ignore_gap()?.map(number)
    {
        let ties = text!(
            "切ばりと中間杭の交点には直交切ばりか水平継材があり、継材は高さ {depth} mm 以上の溝形鋼とする",
            "A crossing strut or a tie meets each strut at its piles, and ties are channels at least {depth} mm deep"
        );
        all = if all.is_empty() { ties } else { all.join("", &text!("。", ". ")).join("", &ties) };
    }
    Ok((!all.is_empty()).then_some(all))
}

fn timber(sheet: &mut Sheet, site: &Site) -> Result<Option<Text>, Gap> {
    if site.is_continuous() || site.wall.timber.is_some() {
        return Ok(None);
    }
    let word = sheet.word(At::ROOT, term::LAGGING_TIMBER).ignore_gap()?;
    let lead =
        text!("土留め板は次の樹種とする（timber の入力がない）", "The lagging is of this timber, as none is stated");
    Ok(Timber::ALL.iter().find(|timber| Some(timber.id()) == word).map(|timber| lead.join(": ", &timber.title())))
}

/// A project does not state the steel of its bars, so they must be of the steel that the standard's stress is for.
fn bars(sheet: &mut Sheet, site: &Site) -> Result<Option<Text>, Gap> {
    if site.wall.reinforcement.is_none() {
        return Ok(None);
    }
    let stress = sheet.number(At::ROOT, term::CONCRETE_ALLOWABLE_BAR_STRESS).ignore_gap()?.map(number);
    let (lead, title) = (
        text!("鉄筋は次の値に見合う鋼種とする", "The bars are of a steel that fits this"),
        &sheet.label(term::CONCRETE_ALLOWABLE_BAR_STRESS).title,
    );
    Ok(stress.map(|stress| lead.join(": ", title).join(" ", &Text::same(format!("{stress} N/mm²")))))
}

fn bearing(sheet: &Sheet, site: &Site) -> Option<Text> {
    let is_loaded = site.wall.axial_load > 0.0 || site.levels.iter().any(|level| level.support.anchor.is_some());
    let drag = text!(
        "背面地盤の沈下による負の摩擦力は壁に働かない",
        "The ground behind the wall does not settle so as to drag it down"
    );
    let cores = text!(
        "。鉛直荷重は頭部のつなぎばりで芯材に分散して伝える",
        ", and a beam along the head spreads the vertical load to the cores"
    );
    let is_on_cores = site.wall.kind == WallType::SoilCement && site.wall.axial_load > 0.0;
    (is_loaded && sheet.has_read(term::BEARING_FRICTION))
        .then(|| if is_on_cores { drag.join("", &cores) } else { drag })
}

fn anchor_tests(site: &Site) -> Option<Text> {
    site.levels.iter().any(|level| level.support.kind == SupportType::Anchor).then(|| {
        text!(
            "アンカーの周面摩擦抵抗は施工時に試験で確かめ、台座はアンカー力に耐える。ブラケットの間隔は計算に用いた値以下とする",
            "Tests on site confirm the friction on the anchors, their seats carry their force, and the wale's brackets are no further apart than is calculated"
        )
    })
}

fn open_ends(site: &Site) -> Option<Text> {
    let is_free = |support: &Support| support.kind == SupportType::Strut && support.wale_axial_width == Some(0.0);
    site.project.supports.iter().any(is_free).then(|| {
        text!(
            "妻側の壁の荷重は腹起しに伝えない（wale_axial_width が 0）",
            "No end wall presses on the wales (wale_axial_width is 0)"
        )
    })
}

fn slabs(site: &Site) -> Option<Text> {
    site.project.supports.iter().any(|support| support.kind == SupportType::Slab).then(|| {
        text!(
            "スラブの曲げと座屈は本体の設計で照査し、入力したもの以外に開口はない",
            "The design of the permanent works checks the slabs for bending and buckling, and they have no openings but those stated"
        )
    })
}
