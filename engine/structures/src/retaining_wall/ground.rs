//! The ground that slip circles run through: a slope with the wall in it, or only what lies behind the wall.

use super::{
    face::Face,
    shape::Terrain,
    wall::{Loading, Wall},
    wedge::surface_loads,
};
use crate::{
    load_cases::DesignCase,
    slip::{self, Ground},
    slope::{
        self,
        conditions::Described,
        ground::{level, line},
    },
    vocabulary::{limit, term},
};
use dodome_api::{project::Slope, text};
use dodome_mechanics::{
    plane::{Point, Polyline, Strip},
    slip::Body,
};
use dodome_sheet::sheet::{At, Gap, Sheet};

/// How many times the height of the works the ground is continued, where the project's own ends sooner.
const REACH: f64 = 4.0;
/// In m: the width over which circles carry a line load.
const LINE: f64 = 0.1;

/// A case's levels at the wall. Behind it they do not lower the slope's own water `table`.
fn water_at_wall(wall: &Wall, case: &DesignCase, table: Option<&Polyline>) -> Result<Polyline, Gap> {
    let (heel, behind) = (wall.shape.base_width(), case.water_behind());
    let mut points = vec![Point::new(0.0, case.water_front()), Point::new(heel, behind)];
    if let Some(table) = table.map(|table| table.between(heel, table.last().x.max(heel))) {
        let raised = |point: Point| Point::new(point.x, point.y.max(behind));
        points.push(raised(table.first()));
        for (a, b) in table.segments() {
            points.extend(((a.y - behind) * (b.y - behind) < 0.0).then(|| a.towards(b, (behind - a.y) / (b.y - a.y))));
            points.push(raised(b));
        }
        points.dedup();
    }
    line(points)
}

/// The slope under `surface`, with the water and the loads of the wall in a case.
fn loaded(
    sheet: &mut Sheet,
    at: At,
    slope: &Described,
    surface: Polyline,
    wall: &Wall,
    case: &DesignCase,
) -> Result<Ground, Gap> {
    let is_wet = case.water_behind().max(case.water_front()) > 0.0;
    let mut water = None;
    if is_wet && case.water_table().is_none() {
        sheet.declare(&slope.water);
        sheet.declare_values(at, &[term::CASE_WATER_BEHIND, term::CASE_WATER_FRONT]);
        water = Some(water_at_wall(wall, case, slope.slope.water.as_ref().map(level).transpose()?.as_ref())?);
    }
    let mut ground = slope::ground::loaded(sheet, at, slope, surface, water, case)?;
    let inputs = &wall.inputs;
    [&inputs.outline, &inputs.back, &inputs.terrain, &inputs.strips].into_iter().for_each(|reads| sheet.declare(reads));
    sheet.declare_values(at, &[term::CASE_SURCHARGE]);
    if let Some((fill, terrain)) = &wall.fill {
        ground.slope.loads.extend(surface_loads(fill, terrain, case.surcharge()));
    }
    // All the frame's weight lies on the slope, although its footing takes some: that is on the safe side.
    if let Some((frame, length)) = wall.project.frame.as_ref().and_then(|frame| Some((frame, frame.length?))) {
        sheet.declare_values(at, &[term::FRAME_WEIGHT, term::FRAME_SPACING, term::FRAME_LENGTH, term::FRAME_ANGLE]);
        let (from, run) = (wall.shape.back(wall.shape.height), length * libm::cos(frame.angle.to_radians()));
        ground.slope.loads.push(Strip { from, to: from + run, pressure: frame.weight / frame.spacing / run });
    }
    Ok(ground)
}

/// The whole slope. Circles pass under the wall.
pub(super) fn whole(sheet: &mut Sheet, at: At, slope: &Described, loading: &Loading) -> Result<Ground, Gap> {
    let Loading { wall, case, .. } = *loading;
    let Some((_, terrain)) = &wall.fill else { return slope::ground::alone(sheet, at, slope, case) };
    sheet.declare(&slope.surface);
    sheet.declare_values(at, &[term::FOUNDATION_EMBEDMENT, term::KEY_OFFSET, term::KEY_WIDTH, term::KEY_DEPTH]);
    let shape = &wall.shape;
    let embedment = wall.project.foundation.as_ref().and_then(|foundation| foundation.embedment).unwrap_or(0.0);
    let mut points: Vec<Point> = slope.slope.surface.iter().map(|&point| point.into()).collect();
    let first = points.first().copied().unwrap_or(Point::new(0.0, embedment));
    let reach = reach(wall, terrain, first.y);
    points.insert(0, Point::new(first.x - reach, first.y));

    // The surface goes over the wall, which replaces the soil inside its outline.
    let face = shape.front_up_to(shape.height);
    points.extend(shape.front_up_to(embedment).last());
    points.extend(face.into_iter().filter(|point| point.y >= embedment));
    let top = shape.on_back(shape.height);
    points.push(top);
    let behind = far_ground(terrain, reach + shape.base_width());
    points.extend((top.x > terrain.start().x).then(|| terrain.at(top.x)));
    points.extend(behind.into_iter().filter(|point| point.x >= top.x));

    let mut ground = loaded(sheet, at, slope, line(points)?, wall, case)?;
    ground.slope.bodies.push(Body { outline: shape.above(0.0), gamma: sheet.number(at, term::RETAINING_WALL_GAMMA)? });
    ground.under = vec![Point::default(), Point::new(shape.base_width(), 0.0), top];
    if let Some(key) = &wall.written.key {
        ground.under.extend([key.offset, key.offset + key.width].map(|x| Point::new(x, -key.depth)));
    }
    // Leaving out a force towards the fill is on the safe side.
    let forces = case.loads().map_or(&[][..], |case| &case.forces);
    for (force, reads) in forces.iter().zip(loading.forces).filter(|(force, _)| force.vertical > 0.0) {
        ground.slope.loads.push(line_load(force.x, force.vertical));
        sheet.declare(reads);
    }
    if let Some(frame) = &wall.project.frame {
        sheet.declare_values(at, &[term::FRAME_OFFSET, term::FRAME_ANGLE]);
        let down = sheet.number(at, term::FRAME_LOAD)? * libm::sin(frame.angle.to_radians());
        ground.slope.loads.push(line_load(shape.under_ribs(frame).x, down));
    }
    let reason = if forces.iter().any(|force| force.vertical < 0.0) {
        text!(
            "円弧すべりは上向きの forces を含みません。別途照査して waivers に根拠を書いてください",
            "slip circles carry no force that acts upwards: check it elsewhere, and say so under waivers"
        )
    } else if wall.project.frame.as_ref().is_some_and(|frame| frame.length.is_none()) {
        text!(
            "のり枠の重量を斜面に載せるため、縦枠の長さ frame.length を書いてください",
            "the frame's weight must be laid on the slope: state the length of its ribs, frame.length"
        )
    } else {
        return Ok(ground);
    };
    sheet.leave_open(At::ROOT, limit::SLIP_FURTHER_FORCES, reason);
    Ok(ground)
}

/// The ground in front of the wall and behind it, as far as circles go.
pub(super) fn surfaces(wall: &Wall, slope: &Slope) -> Result<Vec<Polyline>, Gap> {
    let embedment = wall.project.foundation.as_ref().and_then(|foundation| foundation.embedment).unwrap_or(0.0);
    let stated = slope.surface.iter().map(|&point| Point::from(point));
    let Some((_, terrain)) = &wall.fill else { return Ok(vec![line(stated)?]) };
    let first = stated.clone().next().unwrap_or(Point::new(0.0, embedment));
    let reach = reach(wall, terrain, first.y);
    let front = [Point::new(first.x - reach, first.y)].into_iter().chain(stated).chain([Point::new(0.0, embedment)]);
    Ok(vec![line(front)?, line(far_ground(terrain, reach + wall.shape.base_width()))?])
}

fn line_load(x: f64, force: f64) -> Strip {
    Strip { from: x - LINE / 2.0, to: x + LINE / 2.0, pressure: force / LINE }
}

/// The ground behind a cut face from `foot` to `top`, with the wall and its fill taken away.
pub(super) fn under_cut(sheet: &mut Sheet, at: At, loading: &Loading, [foot, top]: [Point; 2]) -> Result<Ground, Gap> {
    let (slope, terrain) = described(loading)?;
    let far = far_ground(terrain, reach(loading.wall, terrain, 0.0) + top.x + top.y);
    let surface = line([foot, top].into_iter().chain(far.into_iter().filter(|point| point.x > top.x)))?;
    let mut ground = loaded(sheet, at, slope, surface, loading.wall, loading.case)?;
    // What stands on the fill goes with it.
    ground.slope.loads.retain(|load| load.to > top.x);
    ground.slope.loads.iter_mut().for_each(|load| load.from = load.from.max(top.x));
    seep_out(&mut ground, loading.case, [foot, top])?;
    Ok(ground)
}

/// States the safety of the slope over the wall by itself, which no circle under the wall would show.
pub(super) fn state_upper_slope(
    sheet: &mut Sheet,
    at: At,
    slope: &Described,
    wall: &Wall,
    case: &DesignCase,
) -> Result<(), Gap> {
    let mark = sheet.mark();
    let Some(ground) = upper(sheet, at, slope, wall, case)? else { return Ok(()) };
    if let Some(safety) = slip::least_safety(sheet, at, wall.project.slip.as_ref(), &ground)? {
        sheet.state_result(at, term::SLIP_UPPER_SAFETY, safety, mark);
    }
    slip::doubt_seams(sheet, at, wall.project.slip.as_ref(), &ground)
}

/// The same of the ground that falls away in front, which gives the wall its embedment.
pub(super) fn state_lower_slope(
    sheet: &mut Sheet,
    at: At,
    slope: &Described,
    wall: &Wall,
    case: &DesignCase,
) -> Result<(), Gap> {
    let mut surfaces = surfaces(wall, &slope.slope)?.into_iter().filter(|_| wall.fill.is_some());
    let Some(front) = surfaces.next().filter(|front| front.y_range().0 < front.last().y) else { return Ok(()) };
    let mark = sheet.mark();
    sheet.declare(&slope.surface);
    sheet.declare_values(at, &[term::FOUNDATION_EMBEDMENT]);
    let ground = loaded(sheet, at, slope, front, wall, case)?;
    if let Some(safety) = slip::least_safety(sheet, at, wall.project.slip.as_ref(), &ground)? {
        sheet.state_result(at, term::SLIP_LOWER_SAFETY, safety, mark);
    }
    Ok(())
}

/// The slope over the wall, if there is one.
pub(super) fn upper(
    sheet: &mut Sheet,
    at: At,
    slope: &Described,
    wall: &Wall,
    case: &DesignCase,
) -> Result<Option<Ground>, Gap> {
    let Some((_, terrain)) = wall.fill.as_ref().filter(|(_, terrain)| terrain.steepest() > 0.0) else {
        return Ok(None);
    };
    let surface = line(far_ground(terrain, reach(wall, terrain, 0.0)))?;
    loaded(sheet, at, slope, surface, wall, case).map(Some)
}

/// The ground behind `face`, whose slides come out on it.
pub(super) fn behind(sheet: &mut Sheet, at: At, loading: &Loading, face: &Face) -> Result<Ground, Gap> {
    let (slope, terrain) = described(loading)?;
    // The ground cannot overhang, so a back that the fill lies over is replaced by the vertical through its foot.
    let top = if face.top.x >= face.foot.x { face.top } else { terrain.at(face.foot.x) };
    let far = far_ground(terrain, reach(loading.wall, terrain, 0.0) + face.foot.x);
    let surface = line(
        [face.foot, top]
            .into_iter()
            .chain(far.into_iter().filter(|point| point.x > top.x || point.x == top.x && point.y > top.y)),
    )?;
    let mut ground = loaded(sheet, at, slope, surface, loading.wall, loading.case)?;
    seep_out(&mut ground, loading.case, [face.foot, top])?;
    ground.walls.push(loading.wall.shape.above(0.0).0);
    Ok(ground)
}

fn described<'l>(loading: &Loading<'l>) -> Result<(&'l Described, &'l Terrain), Gap> {
    let both = loading.slope.zip(loading.wall.fill.as_ref().map(|(_, terrain)| terrain));
    both.ok_or_else(|| Gap::Lacks(text!("[slope] の入力が必要です", "a [slope] is needed")))
}

/// Makes the slides of `ground` come out on the face from `foot` to `top`, and its water too.
fn seep_out(ground: &mut Ground, case: &DesignCase, [foot, top]: [Point; 2]) -> Result<(), Gap> {
    // A water table that ran on past the face would prop the slide up. Only a case's own levels load the wall.
    let carried = if case.water_table().is_none() { case.water_behind() } else { 0.0 };
    if let Some(water) = ground.slope.water.as_ref().filter(|water| water.y_at(top.x) > foot.y.max(carried) + 1e-9) {
        let on_face = foot.towards(top, ((water.y_at(top.x) - foot.y) / (top.y - foot.y)).min(1.0));
        let rest = water.between(top.x, top.x.max(water.last().x));
        ground.slope.water = Some(line([foot, on_face].iter().chain(rest.points()).copied())?);
    }
    ground.outlet = Some((foot.x, top.x));
    Ok(())
}

fn reach(wall: &Wall, terrain: &Terrain, front: f64) -> f64 {
    REACH * (terrain.surface.y_range().1.max(wall.shape.height) - front.min(0.0))
}

fn far_ground(terrain: &Terrain, reach: f64) -> Vec<Point> {
    terrain.up_to(terrain.surface.last().x + reach)
}
