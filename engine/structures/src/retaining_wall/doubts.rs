//! What a project describes or implies, and the calculation of its wall does not take.

use super::{premises, wall::Wall};
use crate::{
    load_cases::DesignCase,
    slope::ground::level,
    vocabulary::{limit, scope, term},
};
use dodome_api::{
    Topic,
    project::{RetainingWallType, Slope, ThrustMethod},
    text,
};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// A load further behind than this many times the wall's height is out of reach of its wedge.
const REACH: f64 = 2.0;
/// In m: water levels this close are the same.
const SAME_LEVEL: f64 = 0.01;

pub(super) fn raise(sheet: &mut Sheet, wall: &Wall, cases: &[DesignCase]) -> Result<(), Gap> {
    let is_masonry = wall.written.masonry.is_some();
    if is_masonry {
        let reason = text!(
            "ブロック積は安定計算ではなく表により照査します",
            "masonry is checked by a table, not by calculation"
        );
        [scope::WALL_CASE, scope::STEM].into_iter().for_each(|kind| sheet.rule_out(kind, reason.clone()));
    } else if wall.written.kind == RetainingWallType::Crib {
        sheet.rule_out(
            scope::STEM,
            text!("井桁は部材の適用高さで照査します", "a crib is checked by its members' rating"),
        );
    }
    if wall.fill.is_none() && !is_masonry {
        let reason = text!(
            "のり枠の基礎にも裏込め土圧が作用します。[backfill] を書いてください",
            "the footing of a frame takes the thrust of its fill too: state [backfill]"
        );
        sheet.leave_open(At::ROOT, limit::THRUST_FILL, reason);
    }
    match &wall.project.slope {
        None => without_slope(sheet, wall)?,
        Some(slope) if !is_masonry => of_slope(sheet, wall, slope, cases)?,
        Some(_) => {}
    }
    // The usual heights guide the choice of a type. Every check is made all the same.
    let usual = sheet.number(At::ROOT, term::RETAINING_WALL_USUAL_HEIGHT).ignore_gap()?;
    if let Some(usual) = usual.filter(|&usual| wall.shape.height > usual) {
        let note = text!(
            "擁壁高がこの形式の一般的な適用高さ（{usual} m）を超えています。他の形式が経済的なことがあります",
            "The wall is higher than is usual for its type ({usual} m): another type may cost less"
        );
        sheet.warn(At::ROOT, Topic::Conditions, note);
    }
    Ok(())
}

/// No circle can be tried, so overall stability is open unless the standard does without it here.
fn without_slope(sheet: &mut Sheet, wall: &Wall) -> Result<(), Gap> {
    let root = At::ROOT;
    if sheet.flag(root, term::SLIP_IS_DUE).ignore_gap()?.unwrap_or(true) {
        let reason = text!(
            "この擁壁には全体の安定の照査が必要です。[slope] に layers を書いてください",
            "this wall needs its overall stability checked: state the layers under [slope]"
        );
        sheet.tag(root, scope::SLIP_CASE);
        sheet.withhold(root, term::SLIP_SAFETY, Gap::Lacks(reason));
    } else {
        let clause = sheet.rules().value(term::SLIP_IS_DUE).map(|rule| rule.citation.clone()).unwrap_or_default();
        let reason = text!(
            "この規模と地盤では省略できます。照査するには [slope] を書きます",
            "a wall of this size on this ground may do without; a [slope] would check it"
        );
        sheet.rule_out(scope::SLIP_CASE, clause.join(": ", &reason));
        premises::of_level_site(sheet);
    }
    let Some((fill, terrain)) = wall.fill.as_ref().filter(|(fill, _)| fill.plane.is_none()) else { return Ok(()) };
    // What lies beyond a cut face is stable ground.
    let cut = fill.cut.as_ref().map(|cut| (wall.shape.base_width() + cut.offset, libm::tan(cut.angle.to_radians())));
    let steepest = terrain.steepest_from(|point| cut.is_none_or(|(foot, rise)| point.x < foot + point.y / rise));
    if steepest > fill.phi + 1e-9 {
        let phi = fill.phi;
        let reason = text!(
            "背面の地表（{steepest:.1}°）が内部摩擦角（{phi}°）より急です。のり面を照査するため [slope] に layers を書いてください",
            "the fill ({steepest:.1}°) is steeper than its friction angle ({phi}°): state the layers under [slope] to check it"
        );
        sheet.leave_open(root, limit::BACKFILL_STEEP_SLOPE, reason);
    }
    Ok(())
}

/// The slope's water and loads act on its circles alone.
fn of_slope(sheet: &mut Sheet, wall: &Wall, slope: &Slope, cases: &[DesignCase]) -> Result<(), Gap> {
    let Some((fill, terrain)) = &wall.fill else { return Ok(()) };
    let heel = wall.shape.base_width();
    for case in cases.iter().filter(|case| case.water().is_none_or(|case| case.water_behind.is_none())) {
        let table = case.water_table().or(slope.water.as_ref()).map(level).transpose()?;
        if table.is_some_and(|table| table.y_at(heel) > case.water_behind() + SAME_LEVEL) {
            let name = &case.name;
            let reason = text!(
                "地下水位が底面より高いのに、ケース {name} の擁壁はその水圧も揚圧力も受けていません。load_cases に water_behind（排水されるなら 0）を書いてください",
                "the water table is over the base, but in the case {name} the wall takes neither its pressure nor its uplift: state water_behind in load_cases, 0 if it is drained"
            );
            sheet.leave_open(At::ROOT, limit::BACKFILL_WATER_PRESSURE, reason);
        }
    }
    let (from, to) = (terrain.start().x, heel.max(terrain.start().x) + REACH * wall.shape.height);
    let is_near = slope.loads.iter().any(|load| load.load > 0.0 && load.from < to && load.to > from);
    if is_near && fill.pressure != Some(ThrustMethod::SlipCircle) {
        let reason = text!(
            "slope.loads は円弧すべりにだけ作用します。壁に近い荷重は、土圧にも入る backfill.strips に移してください",
            "slope.loads act on the circles alone: move a load near the wall to backfill.strips, which the thrust takes too"
        );
        sheet.leave_open(At::ROOT, limit::THRUST_SURFACE_LOADS, reason);
    }
    Ok(())
}
