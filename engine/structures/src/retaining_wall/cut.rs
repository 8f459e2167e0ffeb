//! A cut face bounds the wedge only if the ground behind it stands by itself.

use super::{
    conditions, ground,
    shape::{Cut, Terrain},
    wall::{Loading, Wall},
    wedge::surface_loads,
};
use crate::{
    slip,
    vocabulary::{scope, term},
};
use dodome_api::text;
use dodome_mechanics::plane::Point;
use dodome_sheet::sheet::{At, Gap, Sheet};

/// States the safety of the bare cut in the slope's layers.
pub(super) fn state_safety(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<(), Gap> {
    let wall = loading.wall;
    let Some(((_, terrain), cut)) = wall.fill.as_ref().zip(wall.cut()) else { return Ok(()) };
    let Some(top) = top(terrain, cut) else { return Ok(()) };
    sheet.tag(at, scope::CUT_CASE);
    sheet.run_or_withhold(at, &[term::BACKFILL_CUT_SAFETY], |sheet| {
        let mark = sheet.mark();
        sheet.declare_values(at, &[term::BACKFILL_CUT_OFFSET, term::BACKFILL_CUT_ANGLE]);
        let ground = ground::under_cut(sheet, at, loading, [Point::new(cut.foot, 0.0), top])?;
        let safety = slip::least_safety_of_face(sheet, at, wall.project.slip.as_ref(), &ground)?.ok_or_else(|| {
            Gap::Lacks(text!(
                "切土面に出る円がありません。backfill.cut を確かめてください",
                "no circle comes out on the cut face: check backfill.cut"
            ))
        })?;
        sheet.state_result(at, term::BACKFILL_CUT_SAFETY, safety, mark);
        Ok(())
    })?;
    Ok(())
}

/// With no layers to test the cut, states the load behind it, which no wedge carries. `scopes` are the load cases.
pub(super) fn state_load(sheet: &mut Sheet, wall: &Wall, scopes: &[At]) -> Result<(), Gap> {
    let Some(((fill, terrain), cut)) = wall.fill.as_ref().zip(wall.cut()) else { return Ok(()) };
    let (mark, inputs) = (sheet.mark(), &wall.inputs);
    [&inputs.outline, &inputs.back, &inputs.terrain, &inputs.strips].into_iter().for_each(|reads| sheet.declare(reads));
    sheet.declare_values(At::ROOT, &[term::BACKFILL_CUT_OFFSET, term::BACKFILL_CUT_ANGLE]);
    let mut load = conditions::greatest_surcharge(sheet, scopes)?;
    if let Some(top) = top(terrain, cut).filter(|_| !fill.strips.is_empty()) {
        let end = top.x + sheet.number(At::ROOT, term::BACKFILL_LOAD_REACH)? * top.y;
        let strips = surface_loads(fill, terrain, 0.0);
        let at = |x: f64| strips.iter().filter(|it| it.from <= x && x < it.to).map(|it| it.pressure).sum::<f64>();
        let starts = strips.iter().map(|strip| strip.from.max(top.x)).filter(|x| *x < end);
        load += starts.map(at).fold(0.0, f64::max);
    }
    sheet.state_result(At::ROOT, term::BACKFILL_CUT_LOAD, load, mark);
    Ok(())
}

/// Where the cut comes out of the ground, if it does over the level of the base.
fn top(terrain: &Terrain, cut: Cut) -> Option<Point> {
    let last = terrain.surface.last();
    let beyond = (last, terrain.at(last.x + 1.0));
    let piece = terrain.surface.segments().find(|(_, end)| cut.short_by(*end) <= 0.0).unwrap_or(beyond);
    let [from, to] = [piece.0, piece.1].map(|point| cut.short_by(point));
    (from > to).then(|| piece.0.towards(piece.1, from / (from - to))).filter(|top| top.y > 0.0)
}
