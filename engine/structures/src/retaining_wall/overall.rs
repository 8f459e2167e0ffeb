//! Overall stability where no circle can be tried, and the forces that no circle carries.

use super::{
    conditions, premises,
    wall::{Loading, Wall},
};
use crate::{
    slip::{self, Ground},
    vocabulary::{limit, scope, term},
};
use dodome_api::text;
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// With no `[slope]` it is open, unless the standard does without it here. `scopes` are the load cases.
pub(super) fn without_slope(sheet: &mut Sheet, wall: &Wall, scopes: &[At]) -> Result<(), Gap> {
    let root = At::ROOT;
    conditions::greatest_load(sheet, wall, scopes, term::BACKFILL_LOAD)?;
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
    doubt_skin(sheet, wall)
}

/// A slope of sand has a safety of tan φ / tan β, which needs no circle.
fn doubt_skin(sheet: &mut Sheet, wall: &Wall) -> Result<(), Gap> {
    let Some((fill, terrain)) = wall.fill.as_ref().filter(|(fill, _)| fill.plane.is_none()) else { return Ok(()) };
    // What lies beyond a cut face is stable ground.
    let steepest = terrain.steepest_from(|point| wall.cut().is_none_or(|cut| cut.short_by(point) > 0.0));
    if steepest <= 0.0 {
        return Ok(());
    }
    let (phi, required) = (fill.phi, sheet.number(At::ROOT, term::BACKFILL_SKIN_SAFETY)?);
    let safety = libm::tan(phi.to_radians()) / libm::tan(steepest.to_radians());
    if safety < required - 1e-9 {
        let reason = text!(
            "背面ののり面（β = {steepest:.1}°、φ = {phi}°）の安全率 tanφ/tanβ は {safety:.2} で、{required} に足りません。円弧すべりで照査するため、[slope] に layers を書いてください",
            "the fill's slope (β = {steepest:.1}°, φ = {phi}°) has a safety tan φ / tan β of {safety:.2}, under {required}: state the layers under [slope] to check it by circles"
        );
        sheet.leave_open(At::ROOT, limit::BACKFILL_STEEP_SLOPE, reason);
    }
    Ok(())
}

/// Slices take no horizontal force. One that acts inside a circle has an arm shorter than the radius, so it adds less
/// than its own size to what drives the circle. That size is therefore held against what every circle has to spare.
pub(super) fn state_outward_forces(
    sheet: &mut Sheet,
    at: At,
    loading: &Loading,
    ground: impl FnOnce(&mut Sheet) -> Result<Ground, Gap>,
) -> Result<(), Gap> {
    let Loading { wall, case, .. } = *loading;
    let (forces, frame) = (case.loads().map_or(&[][..], |case| &case.forces), wall.project.frame.as_ref());
    let mut outward: f64 = forces.iter().map(|force| force.horizontal.max(0.0)).sum();
    if outward == 0.0 && frame.is_none() {
        return Ok(());
    }
    sheet.tag(at, scope::PUSHED_CASE);
    sheet.run_or_withhold(at, &[term::SLIP_OUTWARD_FORCE, term::SLIP_SPARE_FORCE], |sheet| {
        let mark = sheet.mark();
        loading.forces.iter().for_each(|reads| sheet.declare(reads));
        if frame.is_some() {
            outward +=
                sheet.number(at, term::FRAME_LOAD)? * libm::cos(sheet.number(at, term::FRAME_ANGLE)?.to_radians());
        }
        sheet.state_result(at, term::SLIP_OUTWARD_FORCE, outward, mark);
        let mark = sheet.mark();
        let ground = ground(sheet)?;
        let spare = slip::spare_force(sheet, at, wall.project.slip.as_ref(), &ground)?;
        sheet.state_result(at, term::SLIP_SPARE_FORCE, spare, mark);
        Ok(())
    })?;
    Ok(())
}
