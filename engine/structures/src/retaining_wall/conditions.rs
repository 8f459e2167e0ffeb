//! What a project states, as facts of the sheet.

use super::{
    shape::Terrain,
    wall::{Inputs, Wall},
};
use crate::{
    load_cases::DesignCase,
    slip,
    vocabulary::{display, scope, term},
};
use dodome_api::{
    Text, Topic,
    formula::Datum,
    project::{Backfill, CaseKind, Foundation, Frame, ThrustMethod},
    text,
};
use dodome_sheet::sheet::{At, Gap, Optional, Reads, Sheet};

/// States those of the numbers that are given.
pub(super) fn state_numbers<const N: usize>(sheet: &mut Sheet, at: At, numbers: [(&str, Option<f64>); N]) {
    numbers.into_iter().for_each(|(name, number)| sheet.state_if_given(at, name, number));
}

pub(super) fn state_or_zero<'a, T>(sheet: &mut Sheet<'a>, name: &str, value: T, key: &str)
where
    T: Into<Datum<'a>> + Default + PartialEq,
{
    sheet.state_or_zero(At::ROOT, name, value, || key.into());
}

fn state_all<const N: usize>(sheet: &mut Sheet, numbers: [(&str, f64); N]) {
    numbers.into_iter().for_each(|(name, number)| sheet.state_input(At::ROOT, name, number));
}

/// States what the project gives, or else what follows from the values `from`.
fn state_or_derive(sheet: &mut Sheet, at: At, name: &str, is_given: bool, value: f64, from: &[&str]) {
    if is_given {
        return sheet.state_input(at, name, value);
    }
    let mark = sheet.mark();
    sheet.declare_values(at, from);
    sheet.state_result(at, name, value, mark);
}

pub(super) fn wall(sheet: &mut Sheet, wall: &Wall) -> Result<Inputs, Gap> {
    let (root, written, shape) = (At::ROOT, wall.written, &wall.shape);
    sheet.state_input(root, term::RETAINING_WALL_TYPE, written.kind);
    state_or_zero(sheet, term::RETAINING_WALL_PRECAST, written.precast, "retaining_wall.precast");
    state_or_zero(sheet, term::RETAINING_WALL_IMPORTANT, written.important, "retaining_wall.important");
    let numbers = [
        (term::RETAINING_WALL_HEIGHT, Some(shape.height)),
        (term::RETAINING_WALL_GAMMA, written.gamma),
        (term::RETAINING_WALL_CONCRETE, written.concrete),
        (term::RETAINING_WALL_RATED_HEIGHT, written.rated_height),
        (term::KEY_OFFSET, written.key.as_ref().map(|key| key.offset)),
        (term::KEY_WIDTH, written.key.as_ref().map(|key| key.width)),
        (term::KEY_DEPTH, written.key.as_ref().map(|key| key.depth)),
    ];
    state_numbers(sheet, root, numbers);
    state_or_zero(sheet, term::RETAINING_WALL_FRONT_BATTER, shape.front_batter, "retaining_wall.front_batter");
    if written.footing.is_some() {
        sheet.state_input(root, term::FOOTING_THICKNESS, shape.thickness);
        state_or_zero(sheet, term::FOOTING_TOE, shape.toe, "retaining_wall.footing.toe");
        state_or_zero(sheet, term::FOOTING_HEEL, shape.heel, "retaining_wall.footing.heel");
    }
    if let Some(masonry) = &written.masonry {
        sheet.tag(root, scope::MASONRY);
        sheet.state_input(root, term::MASONRY_EARTHWORK, masonry.earthwork);
        state_or_zero(sheet, term::MASONRY_GOOD_SOIL, masonry.good_soil, "retaining_wall.masonry.good_soil");
        let sizes = [
            (term::MASONRY_LENGTH, masonry.length),
            (term::MASONRY_BACKING_CONCRETE, masonry.backing_concrete),
            (term::MASONRY_BACKING_GRAVEL, masonry.backing_gravel),
        ];
        state_all(sheet, sizes);
        let from = [term::RETAINING_WALL_FRONT_BATTER, term::MASONRY_LENGTH, term::MASONRY_BACKING_CONCRETE];
        state_or_derive(sheet, root, term::RETAINING_WALL_TOP_WIDTH, false, shape.top_width, &from);
        state_or_derive(sheet, root, term::RETAINING_WALL_BACK_BATTER, false, shape.back_batter, &from[..1]);
    } else {
        sheet.state_input(root, term::RETAINING_WALL_TOP_WIDTH, shape.top_width);
        state_or_zero(sheet, term::RETAINING_WALL_BACK_BATTER, shape.back_batter, "retaining_wall.back_batter");
    }
    let mut inputs = Inputs::default();
    if let Some((fill, terrain)) = &wall.fill {
        backfill(sheet, fill, terrain);
        (inputs.terrain, inputs.strips) = (surface(sheet, fill), strips(sheet, fill));
    }
    let back = [term::RETAINING_WALL_BACK_BATTER, term::FOOTING_THICKNESS, term::FOOTING_HEEL];
    let front = [
        term::RETAINING_WALL_HEIGHT,
        term::RETAINING_WALL_TOP_WIDTH,
        term::RETAINING_WALL_FRONT_BATTER,
        term::FOOTING_TOE,
    ];
    inputs.outline = sheet.reads_of(root, &[&front[..], &back].concat());
    inputs.back = sheet.reads_of(root, &[&back[..], &[term::BACKFILL_HEIGHT]].concat());
    lie_of_the_land(sheet, wall, &inputs)?;
    wall.project.foundation.iter().for_each(|ground| foundation(sheet, ground));
    wall.project.frame.iter().for_each(|ribs| frame(sheet, ribs));
    sheet.work_out(root, &[term::RETAINING_WALL_BASE_WIDTH, term::RETAINING_WALL_REINFORCED])?;
    let corners = shape.above(0.0).0.into_iter().map(|corner| vec![corner.x.into(), corner.y.into()]);
    sheet.tabulate(root, display::BODY_CORNERS, &[term::FORCE_X, term::FORCE_Y], &[], corners);
    let is_by_formula =
        |fill: &Backfill| matches!(fill.pressure, Some(ThrustMethod::Coulomb | ThrustMethod::Coefficients));
    if wall.fill.as_ref().is_some_and(|(fill, _)| fill.c > 0.0 && is_by_formula(fill)) {
        sheet.warn(root, Topic::Conditions, ignores_cohesion());
    }
    Ok(inputs)
}

fn surface(sheet: &mut Sheet, fill: &Backfill) -> Reads {
    let mark = sheet.mark();
    slip::state_line(sheet, At::ROOT, "backfill", &text!("背面の地表", "Ground behind"), &fill.surface);
    sheet.declare_values(At::ROOT, &[term::BACKFILL_SLOPE]);
    sheet.reads_since(mark)
}

fn strips(sheet: &mut Sheet, fill: &Backfill) -> Reads {
    let mark = sheet.mark();
    for (number, strip) in (1..).zip(&fill.strips) {
        let title = text!("帯状荷重{number}", "Strip {number}");
        let at = sheet.open(At::ROOT, scope::SURFACE_LOAD, &format!("strip-{number}"), title);
        let names = [term::SURFACE_LOAD_PRESSURE, term::SURFACE_LOAD_FROM, term::SURFACE_LOAD_WIDTH];
        names
            .into_iter()
            .zip([strip.load, strip.offset, strip.width])
            .for_each(|(name, it)| sheet.state_input(at, name, it));
        sheet.declare_values(at, &names);
    }
    sheet.reads_since(mark)
}

/// States what the rules need to tell whether the ground around the wall may slide.
fn lie_of_the_land(sheet: &mut Sheet, wall: &Wall, inputs: &Inputs) -> Result<(), Gap> {
    let method = wall.fill.as_ref().and_then(|(fill, _)| fill.pressure);
    let slides = matches!(method, Some(ThrustMethod::SlipPlane | ThrustMethod::SlipCircle));
    sheet.state_result(At::ROOT, term::BACKFILL_SLIDES, slides, sheet.mark());
    let (mark, mut rise, mut ground) = (sheet.mark_with(&inputs.terrain), 0.0, Vec::new());
    if let Some((_, terrain)) = &wall.fill {
        let mut end = terrain.surface.last().x;
        if terrain.slope > 0.0 {
            end += sheet.number(At::ROOT, term::BACKFILL_RISE_REACH)?
                * sheet.number(At::ROOT, term::RETAINING_WALL_HEIGHT)?;
        }
        ground = terrain.up_to(end);
        rise = ground.iter().map(|point| point.y - terrain.start().y).fold(0.0, f64::max);
    }
    sheet.state_result(At::ROOT, term::BACKFILL_RISE, rise, mark);
    let mark = sheet.mark();
    sheet.declare_values(At::ROOT, &[term::BACKFILL_RISE]);
    if let Some(((_, terrain), cut)) = wall.fill.as_ref().zip(wall.cut()) {
        [&inputs.outline, &inputs.back].into_iter().for_each(|reads| sheet.declare(reads));
        sheet.declare_values(At::ROOT, &[term::BACKFILL_CUT_OFFSET, term::BACKFILL_CUT_ANGLE]);
        let crossings = ground.windows(2).filter_map(|piece| {
            let [a, b] = [piece[0], piece[1]].map(|point| cut.short_by(point));
            (a * b < 0.0).then(|| piece[0].towards(piece[1], a / (a - b)))
        });
        let loose = ground.iter().copied().filter(|point| cut.short_by(*point) >= 0.0).chain(crossings);
        rise = loose.map(|point| point.y - terrain.start().y).fold(0.0, f64::max);
    }
    sheet.state_result(At::ROOT, term::BACKFILL_LOOSE_RISE, rise, mark);
    Ok(())
}

/// The greatest surcharge of the cases `scopes`.
pub(super) fn greatest_surcharge(sheet: &mut Sheet, scopes: &[At]) -> Result<f64, Gap> {
    scopes.iter().try_fold(0.0, |greatest: f64, at| {
        Ok(greatest.max(sheet.number(*at, term::CASE_SURCHARGE).ignore_gap()?.unwrap_or(0.0)))
    })
}

/// States as `name` the greatest load on the fill, in any of the cases `scopes`.
pub(super) fn greatest_load(sheet: &mut Sheet, wall: &Wall, scopes: &[At], name: &str) -> Result<(), Gap> {
    let mark = sheet.mark_with(&wall.inputs.strips);
    let surcharge = greatest_surcharge(sheet, scopes)?;
    let strip = wall.fill.iter().flat_map(|(fill, _)| &fill.strips).map(|strip| strip.load).fold(0.0, f64::max);
    sheet.state_result(At::ROOT, name, surcharge + strip, mark);
    Ok(())
}

fn backfill(sheet: &mut Sheet, fill: &Backfill, terrain: &Terrain) {
    let root = At::ROOT;
    sheet.state_if_given(root, term::BACKFILL_SOIL, fill.soil);
    state_or_zero(sheet, term::BACKFILL_SETTLES, fill.settles, "backfill.settles");
    let from = [term::RETAINING_WALL_HEIGHT];
    state_or_derive(sheet, root, term::BACKFILL_HEIGHT, fill.height.is_some(), terrain.start().y, &from);
    state_or_zero(sheet, term::BACKFILL_C, fill.c, "backfill.c");
    state_or_zero(sheet, term::BACKFILL_SLOPE, fill.slope, "backfill.slope");
    let numbers = [
        (term::BACKFILL_GAMMA, fill.gamma),
        (term::BACKFILL_GAMMA_SAT, fill.gamma_sat),
        (term::BACKFILL_PHI, Some(fill.phi)),
        (term::BACKFILL_CUT_OFFSET, fill.cut.as_ref().map(|cut| cut.offset)),
        (term::BACKFILL_CUT_ANGLE, fill.cut.as_ref().map(|cut| cut.angle)),
        (term::BACKFILL_CUT_FRICTION, fill.cut.as_ref().and_then(|cut| cut.friction)),
        (term::BACKFILL_HORIZONTAL_COEFFICIENT, fill.coefficients.as_ref().map(|k| k.horizontal)),
        (term::BACKFILL_VERTICAL_COEFFICIENT, fill.coefficients.as_ref().map(|k| k.vertical)),
        (term::THRUST_WALL_FRICTION, fill.wall_friction),
    ];
    state_numbers(sheet, root, numbers);
    if let Some(plane) = &fill.plane {
        sheet.state_input(root, term::BACKFILL_PLANE_ANGLE, plane.angle);
        state_or_zero(sheet, term::BACKFILL_PLANE_HEIGHT, plane.height, "backfill.plane.height");
        sheet.state_if_given(root, term::BACKFILL_PLANE_PHI, plane.phi);
        state_or_zero(sheet, term::BACKFILL_PLANE_C, plane.c, "backfill.plane.c");
        state_or_zero(sheet, term::BACKFILL_PLANE_CONFIRMED, plane.confirmed, "backfill.plane.confirmed");
    }
}

fn foundation(sheet: &mut Sheet, foundation: &Foundation) {
    sheet.state_if_given(At::ROOT, term::FOUNDATION_GROUND, foundation.ground);
    let numbers = [
        (term::FOUNDATION_EMBEDMENT, foundation.embedment),
        (term::FOUNDATION_CHANNEL_DEPTH, foundation.channel_depth),
        (term::FOUNDATION_FRICTION, foundation.friction),
        (term::FOUNDATION_ADHESION, foundation.adhesion),
        (term::FOUNDATION_ALLOWABLE_BEARING, foundation.allowable_bearing),
        (term::FOUNDATION_ULTIMATE_BEARING, foundation.ultimate_bearing),
        (term::FOUNDATION_PHI, foundation.phi),
        (term::FOUNDATION_C, foundation.c),
        (term::FOUNDATION_N, foundation.n),
        (term::FOUNDATION_QU, foundation.qu),
    ];
    state_numbers(sheet, At::ROOT, numbers);
    if let Some(soil) = &foundation.passive {
        let numbers =
            [(term::PASSIVE_HEIGHT, soil.height), (term::PASSIVE_GAMMA, soil.gamma), (term::PASSIVE_PHI, soil.phi)];
        state_all(sheet, numbers);
        state_or_zero(sheet, term::PASSIVE_C, soil.c, "foundation.passive.c");
    }
}

fn frame(sheet: &mut Sheet, frame: &Frame) {
    let numbers = [
        (term::FRAME_WEIGHT, frame.weight),
        (term::FRAME_ANGLE, frame.angle),
        (term::FRAME_SPACING, frame.spacing),
        (term::FRAME_WIDTH, frame.width),
    ];
    state_all(sheet, numbers);
    state_or_zero(sheet, term::FRAME_THRUST, frame.thrust, "frame.thrust");
    state_or_zero(sheet, term::FRAME_THRUST_ANGLE, frame.thrust_angle, "frame.thrust_angle");
    state_numbers(
        sheet,
        At::ROOT,
        [
            (term::FRAME_OFFSET, frame.offset),
            (term::FRAME_LENGTH, frame.length),
            (term::FRAME_PHI, frame.phi),
            (term::FRAME_C, frame.c),
        ],
    );
}

pub(super) fn ignores_cohesion() -> Text {
    text!("この算定法では背面土の粘着力を見込みません", "This method does not count the cohesion of the fill")
}

/// States what a case puts on a wall, and gives the inputs of each of its further forces.
pub(super) fn loads(sheet: &mut Sheet, at: At, case: &DesignCase) -> Vec<Reads> {
    sheet.state_or_zero(at, term::CASE_SURCHARGE, case.surcharge(), || case.key("surcharge"));
    if case.kind == CaseKind::Seismic {
        let kv = case.loads().map_or(0.0, |case| case.seismic_vertical);
        sheet.state_or_zero(at, term::CASE_KV, kv, || case.key("seismic_vertical"));
    }
    if let Some(written) = case.water().filter(|_| case.water_behind().max(case.water_front()) > 0.0) {
        sheet.state_or_default(at, term::CASE_WATER_FRONT, written.water_front, 0.0, || case.key("water_front"));
        let (is_given, from) = (written.water_behind.is_some(), [term::CASE_WATER_FRONT]);
        state_or_derive(sheet, at, term::CASE_WATER_BEHIND, is_given, case.water_behind(), &from);
    }
    sheet.state_if_given(at, term::CASE_LOAD_ON_HEEL, case.loads().and_then(|case| case.load_on_heel));
    let forces = (1..).zip(case.loads().into_iter().flat_map(|case| &case.forces)).map(|(number, force)| {
        let at = sheet.open(at, scope::FORCE, &number.to_string(), Text::same(force.name.as_str()));
        let names = [term::FORCE_VERTICAL, term::FORCE_HORIZONTAL, term::FORCE_X, term::FORCE_Y];
        let numbers = [force.vertical, force.horizontal, force.x, force.y];
        names.into_iter().zip(numbers).for_each(|(name, number)| sheet.state_input(at, name, number));
        sheet.reads_of(at, &names)
    });
    forces.collect()
}

/// Masonry has no stability calculation for an earthquake to take part in.
pub(super) fn earthquake_counts(sheet: &mut Sheet, wall: &Wall, cases: &[DesignCase]) {
    let is_checked = wall.written.masonry.is_none() && cases.iter().any(|case| case.kind == CaseKind::Seismic);
    sheet.state_result(At::ROOT, term::EARTHQUAKE_IS_CHECKED, is_checked, sheet.mark());
}
