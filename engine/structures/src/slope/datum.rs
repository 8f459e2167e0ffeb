//! Layers and water that miss the section, as they do when depths and heights, or two datums, are mixed.

use super::ground::{bottoms, level, line};
use crate::vocabulary::{limit, term};
use dodome_api::{
    project::{Project, Slope},
    text,
};
use dodome_mechanics::plane::Polyline;
use dodome_sheet::{
    key,
    sheet::{At, Gap, Sheet},
};

/// Holds the lines of `slope` against `surfaces`, which together are all the ground that is modelled.
pub fn hold_against(
    sheet: &mut Sheet,
    project: &Project,
    slope: &Slope,
    mut surfaces: Vec<Polyline>,
) -> Result<(), Gap> {
    let back = project.slip.as_ref().and_then(|slip| slip.back_analysis.as_ref());
    if let Some(back) = back.filter(|back| !back.surface.is_empty()) {
        let old = line(back.surface.iter().copied())?;
        doubt_old_surface(sheet, &old, &surfaces)?;
        // The works may dig a whole layer away.
        surfaces.push(old);
    }
    let corners = || surfaces.iter().flat_map(Polyline::points);
    let range = |each: &mut dyn Iterator<Item = f64>| {
        each.fold((f64::INFINITY, f64::NEG_INFINITY), |(least, most), it| (least.min(it), most.max(it)))
    };
    let ((left, right), (low, high)) = (range(&mut corners().map(|it| it.x)), range(&mut corners().map(|it| it.y)));
    // How far a line stays under, or over, all the ground.
    let distance = |line: &Polyline| {
        let (lowest, highest) = line.between(left, right).y_range();
        (low - highest).max(lowest - high)
    };
    let datum = match project.retaining_wall {
        Some(_) => text!("擁壁の底面を 0 とする高さ y で書いてください", "give it as a height y over the wall's base"),
        None => text!(
            "深さではなく、地表面と同じ基準の高さ y で書いてください",
            "give it as a height y on the surface's datum, not as a depth"
        ),
    };

    let bottoms = bottoms(slope)?;
    let is_absent = |index: &usize| surfaces.iter().all(|surface| bottoms.thickest(*index, surface, None) <= 1e-9);
    if let Some(index) = (0..slope.layers.len()).find(is_absent) {
        let (number, key) = (index + 1, key::in_item("slope.layers", index, "bottom"));
        let reason = text!(
            "第{number}層は断面のどこにも厚さがなく、計算に入っていません。層を消すか、{key} を確かめてください",
            "layer {number} has no thickness anywhere in the section, and takes no part: delete it, or check {key}"
        );
        sheet.leave_open(At::ROOT, limit::SLOPE_LAYERS, reason.join(": ", &datum));
    } else if let Some(depth) = bottoms.0.first().and_then(Option::as_ref).map(distance).filter(|it| *it > high - low)
        && depth > sheet.number(At::ROOT, term::SLOPE_LAYER_REACH)?
    {
        let reason = text!(
            "第1層の下面は地表の最も低い点より {depth:.1} m 深く、下の層に円が届きません。それらを消すか、slope.layers の bottom を確かめてください",
            "layer 1 ends {depth:.1} m under the lowest ground, so the others are out of reach: delete them, or check each bottom in slope.layers"
        );
        sheet.leave_open(At::ROOT, limit::SLOPE_LAYERS, reason.join(": ", &datum));
    }

    let cases = project.load_cases.iter().enumerate();
    let tables = cases.map(|(index, case)| (key::in_item("load_cases", index, "water_table"), &case.water_table));
    for (key, table) in [("slope.water".to_owned(), &slope.water)].into_iter().chain(tables) {
        let Some(table) = table else { continue };
        let table = level(table)?;
        let away = distance(&table);
        let reach = if table.y_at(left) > high { term::SLOPE_FLOOD_REACH } else { term::SLOPE_WATER_REACH };
        if away > high - low && away > sheet.number(At::ROOT, reach)? {
            let reason = text!(
                "水位が断面の地表から {away:.1} m 以上離れています。地下水がなければ消し、あれば {key} を確かめてください",
                "the water is {away:.1} m or more from all the ground of the section: delete it if there is none, or check {key}"
            );
            sheet.leave_open(At::ROOT, limit::SLOPE_WATER, reason.join(": ", &datum));
        }
    }
    Ok(())
}

/// Beyond the works the old ground is the new one, so the two meet somewhere.
fn doubt_old_surface(sheet: &mut Sheet, old: &Polyline, surfaces: &[Polyline]) -> Result<(), Gap> {
    let gaps = || {
        surfaces
            .iter()
            .flat_map(|new| new.points().iter().chain(old.points()).map(|it| new.y_at(it.x) - old.y_at(it.x)))
    };
    let away = gaps().fold(f64::MAX, f64::min).max(-gaps().fold(f64::MIN, f64::max));
    if away > 0.0 && away > sheet.number(At::ROOT, term::SLOPE_ACCURACY)? {
        let reason = text!(
            "施工前の地表が、どこでも計画の地表から {away:.1} m 以上離れています。back_analysis.surface を同じ基準の高さで書いてください",
            "the ground before the works is everywhere {away:.1} m or more from the new ground: give back_analysis.surface on the same datum"
        );
        sheet.leave_open(At::ROOT, limit::SLOPE_LAYERS, reason);
    }
    Ok(())
}
