//! The keys that each type of support may use. What one leaves out makes a check `not-checked`, and is no mistake.

use super::wall;
use crate::objections::Objections;
use dodome_api::{
    Choice,
    project::{Fixing, Support, SupportType, Wall},
    text,
};
use dodome_sheet::key;

pub fn check(supports: &[Support], wall: &Wall, found: &mut Objections) {
    for (index, support) in supports.iter().enumerate() {
        let path = key::item("supports", index);
        check_keys(&path, support, found);
        if let Some(steel) = support.steel {
            wall::check_steel(&path, steel, wall::ROLLED, found);
        }
        if support.depth < -wall.stickup {
            found.add(
                format!("{path}.depth"),
                text!("支保工が壁の天端より上にあります", "the support is above the top of the wall"),
                text!(
                    "深さは下向きが正です。地表より上なら wall.stickup を書いてください",
                    "Depths run downwards; for one above the ground, state wall.stickup"
                ),
            );
        }
        found.at_most(&path, ("vertical_span", support.vertical_span), ("length", support.length));
        check_strut_plan(&path, support, found);
        if let Some(anchor) = &support.anchor {
            let (at_yield, ultimate) =
                (("tendon_yield", anchor.tendon_yield), ("tendon_ultimate", anchor.tendon_ultimate));
            found.at_most(&format!("{path}.anchor"), at_yield, ultimate);
        }
    }
}

/// Braces and bays must fit on the wale and the strut.
fn check_strut_plan(path: &str, support: &Support, found: &mut Objections) {
    let knee = support.knee_brace.as_ref().zip(support.spacing);
    if let Some((_, spacing)) = knee.filter(|(brace, spacing)| 2.0 * brace.reach > *spacing) {
        found.add(
            format!("{path}.knee_brace.reach"),
            text!("隣の切ばりの火打ちと交差します", "the brace crosses that of the next strut"),
            text!(
                "切ばり間隔（{spacing} m）の半分以下にしてください",
                "Keep it within half the spacing of {spacing} m"
            ),
        );
    }
    let braced: f64 = support.knee_brace.iter().chain(&support.corner_brace).map(|brace| brace.reach).sum();
    if support.corner_distance.is_some_and(|distance| braced > distance + 1e-6) {
        found.add(
            format!("{path}.corner_distance"),
            text!(
                "隅と最初の切ばりの間に火打ちが収まりません",
                "the braces do not fit between the corner and the first strut"
            ),
            text!(
                "距離を長くするか、火打ちの reach を短くしてください",
                "Lengthen it, or shorten the reach of the braces"
            ),
        );
    }
    let total: f64 = support.bays.iter().map(|bay| bay.length).sum();
    if let Some(length) = support.length.filter(|length| total > length + 1e-6) {
        found.add(
            format!("{path}.bays"),
            text!(
                "区間の合計が切ばりの長さ（{length} m）を超えています",
                "the bays add up to more than the length ({length} m)"
            ),
            text!(
                "座屈長ではなく固定点間の距離を書いてください",
                "Give the distances between fixings, not buckling lengths"
            ),
        );
    }
    let on_knee = support.bays.iter().position(|bay| [bay.from, bay.to].contains(&Fixing::KneeBrace));
    if let Some(index) = on_knee.filter(|_| support.knee_brace.is_none()) {
        found.add(
            key::item(&format!("{path}.bays"), index),
            text!(
                "火打ちで固定していますが、この段に火打ちがありません",
                "it ends at a knee brace, but the level has none"
            ),
            text!("knee_brace を書くか、固定部材を変えてください", "State knee_brace, or change the fixing"),
        );
    }
}

fn check_keys(path: &str, support: &Support, found: &mut Objections) {
    use SupportType::{Anchor, Slab, Strut, TieRod};
    let with_wale: &[SupportType] = &[Strut, Anchor, TieRod];
    let keys = [
        ("section", support.section.is_some(), &[Strut][..]),
        ("length", support.length.is_some(), &[Strut, Slab]),
        ("vertical_span", support.vertical_span.is_some(), &[Strut]),
        ("bays", !support.bays.is_empty(), &[Strut]),
        ("vertical_load", support.vertical_load.is_some(), &[Strut]),
        ("knee_brace", support.knee_brace.is_some(), &[Strut]),
        ("steel", support.steel.is_some(), with_wale),
        ("spacing", support.spacing.is_some(), with_wale),
        ("wale", support.wale.is_some(), with_wale),
        ("wale_count", support.wale_count.is_some(), with_wale),
        ("wale_axial_width", support.wale_axial_width.is_some(), with_wale),
        ("corner_distance", support.corner_distance.is_some(), &[Strut]),
        ("corner_brace", support.corner_brace.is_some(), with_wale),
        ("anchor", support.anchor.is_some(), &[Anchor]),
        ("slab", support.slab.is_some(), &[Slab]),
        ("tie_rod", support.tie_rod.is_some(), &[TieRod]),
    ];
    let foreign = keys.map(|(key, stated, users)| (key, stated && !users.contains(&support.kind)));
    found.keys(path, &support.kind.title(), &foreign, &[], &[]);
}
