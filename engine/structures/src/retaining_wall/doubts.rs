//! What a project describes or implies, and the calculation of its wall does not take.

use super::{
    behind, front, further, ground,
    wall::{Loading, Wall},
    wedge,
};
use crate::{
    load_cases::DesignCase,
    slope::{datum, ground::level, water::SAME_LEVEL},
    vocabulary::{limit, scope, term},
};
use dodome_api::{
    Topic,
    project::{Backfill, RetainingWallType, Slope, ThrustMethod},
    text,
};
use dodome_mechanics::plane::Point;
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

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
    if let Some(slope) = &wall.project.slope {
        front::hold_against_foundation(sheet, wall, slope)?;
        front::hold_cohesion_against_layers(sheet, wall, slope)?;
        datum::hold_against(sheet, wall.project, slope, ground::surfaces(wall, slope)?)?;
    }
    behind::hold_against_fill(sheet, wall)?;
    further::doubt_added(sheet, wall, cases);
    further::doubt_dropped(sheet, cases);
    further::doubt_propping_water(sheet, cases);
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

/// Raises what depends on the case `at`, once its wall has been worked out.
pub(super) fn of_case(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<(), Gap> {
    if let Some(slope) = &loading.wall.project.slope {
        of_water(sheet, loading, slope)?;
        of_loads(sheet, at, loading, slope)?;
    }
    of_cohesion(sheet, at, loading).ignore_gap()?;
    further::doubt_weights(sheet, at, loading).ignore_gap()?;
    Ok(())
}

/// A water table acts on the circles alone.
fn of_water(sheet: &mut Sheet, loading: &Loading, slope: &Slope) -> Result<(), Gap> {
    const STEPS: u8 = 100;
    let Loading { wall, case, .. } = *loading;
    let Some(table) = case.water_table().or(slope.water.as_ref()).map(level).transpose()? else { return Ok(()) };
    let (shape, name) = (&wall.shape, &case.name);
    let (heel, top) = (shape.base_width(), wall.fill.as_ref().map_or(shape.height, |(_, terrain)| terrain.start().y));
    // A back that leans meets the table beyond the heel.
    let heights = (0..=STEPS).map(|step| top * f64::from(step) / f64::from(STEPS));
    let wetted = heights.filter(|&y| table.y_at(shape.back(y).max(heel)) >= y);
    let height = wetted.fold(table.y_at(heel).min(top), f64::max);
    if height <= case.water_behind() + SAME_LEVEL {
        return Ok(());
    }
    let reason = if wall.written.masonry.is_some() {
        text!(
            "地下水位が底面より {height:.2} m 高く、表は水圧を見込んでいません。retaining_wall.type を leaning として計算するか、排水されるなら slope.water を壁の位置で底面まで下げてください",
            "the water table is {height:.2} m over the base, and the table allows for no water: calculate the wall with retaining_wall.type = \"leaning\" or, if it is drained, draw slope.water down to the base at the wall"
        )
    } else {
        text!(
            "地下水位は底面より {height:.2} m 高いのに、ケース {name} の擁壁はそれだけの水圧と揚圧力を受けていません。load_cases の water_behind をこの高さにするか、排水されるなら slope.water（またはケースの water_table）を壁の位置で下げてください",
            "the water table is {height:.2} m over the base, but in the case {name} the wall takes less pressure and uplift: raise water_behind in load_cases to it or, if the wall is drained, draw slope.water (or the case's water_table) down at the wall"
        )
    };
    sheet.leave_open(At::ROOT, limit::BACKFILL_WATER_PRESSURE, reason);
    Ok(())
}

/// So do the slope's loads. No wedge pushes on a plane that is flatter than φ − θ0, which bounds its reach.
fn of_loads(sheet: &mut Sheet, at: At, loading: &Loading, slope: &Slope) -> Result<(), Gap> {
    let Loading { wall, case, .. } = *loading;
    let Some((fill, terrain)) = &wall.fill else { return Ok(()) };
    if slope.loads.is_empty() || case.method == ThrustMethod::SlipCircle {
        return Ok(());
    }
    // Soil under water has about half its weight, and all its inertia.
    let kh = sheet.number(at, term::CASE_KH).ignore_gap()?.unwrap_or(0.0);
    let shaking = libm::atan(if case.water_behind() > 0.0 { 2.0 * kh } else { kh });
    let flattest =
        fill.plane.iter().map(|plane| plane.angle.to_radians()).fold(fill.phi.to_radians() - shaking, f64::min);
    let (heel, start) = (wall.shape.base_width(), terrain.start().x);
    let reach = sheet.number(at, term::BACKFILL_LOAD_REACH)?;
    let is_reached = |point: Point| {
        let is_loose = fill.plane.is_some() || wall.cut().is_none_or(|cut| cut.short_by(point) > 0.0);
        point.x < heel.max(start) + reach * wall.shape.height
            || is_loose && point.y > (point.x - heel) * libm::tan(flattest)
    };
    let is_near = slope.loads.iter().filter(|load| load.load > 0.0 && load.to > start).any(|load| {
        let from = load.from.max(start);
        terrain.up_to(load.to).into_iter().filter(|point| point.x > from).chain([terrain.at(from)]).any(is_reached)
    });
    if is_near {
        let reason = text!(
            "slope.loads は円弧すべりにだけ作用します。土くさびが届く荷重は、土圧にも入る backfill.strips に移してください",
            "slope.loads act on the circles alone: move a load that a wedge can reach to backfill.strips, which the thrust takes too"
        );
        sheet.leave_open(At::ROOT, limit::THRUST_SURFACE_LOADS, reason);
    }
    Ok(())
}

/// Cohesion may ease the thrust, but a wall must not stand by it alone.
fn of_cohesion(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<(), Gap> {
    let Loading { wall, case, .. } = *loading;
    let is_by_wedge = case.method == ThrustMethod::TrialWedge && wall.written.masonry.is_none();
    let cohesive = wall.fill.as_ref().filter(|(fill, terrain)| is_by_wedge && fill.c > 0.0 && terrain.start().y > 0.0);
    let Some((fill, terrain)) = cohesive else { return Ok(()) };
    let Some(share) = wedge::share_left_by_cohesion(sheet, at, loading, (fill, terrain))? else { return Ok(()) };
    let least = sheet.number(at, term::BACKFILL_LEAST_THRUST_SHARE)?;
    if share < least {
        let (share, least, name) = (100.0 * share, 100.0 * least, &case.name);
        let reason = text!(
            "ケース {name} の土圧は、粘着力を見込まない場合の {share:.0}% しかありません（下限 {least:.0}%、出典未確認）。backfill.c を消すか、小さくしてください",
            "in the case {name} cohesion leaves only {share:.0}% of the thrust (the least, unconfirmed, is {least:.0}%): delete or lower backfill.c"
        );
        sheet.leave_open(At::ROOT, limit::BACKFILL_COHESION, reason);
    }
    Ok(())
}

/// A heavy strip near the wall presses high up, where the standard's place for the thrust understates the moment.
/// States where it presses, and says whether the strips lift it at all.
pub(super) fn state_strip_share(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<bool, Gap> {
    let Loading { wall, case, .. } = *loading;
    let is_by_wedge = case.method == ThrustMethod::TrialWedge && wall.written.masonry.is_none();
    let Some((fill, terrain)) = wall.fill.as_ref().filter(|(fill, _)| is_by_wedge && !fill.strips.is_empty()) else {
        return Ok(false);
    };
    let mark = sheet.mark();
    let Some(share) = wedge::share_of_height(sheet, at, loading, (fill, terrain))? else { return Ok(false) };
    let mut bare = Backfill::clone(fill);
    bare.strips.clear();
    let is_lifted = share > wedge::share_of_height(sheet, at, loading, (&bare, terrain))?.unwrap_or(0.0) + 1e-3;
    if is_lifted {
        sheet.state_result(at, term::THRUST_STRIP_SHARE, share, mark);
    }
    Ok(is_lifted)
}
