//! The wedge behind a face: the worst of the trials, or the one on a known plane.

use super::{
    face::{Face, Sliding},
    shape::Terrain,
    wall::Loading,
};
use crate::vocabulary::term;
use dodome_api::{
    Text, Topic,
    project::{Backfill, CaseKind, ThrustMethod},
    text,
};
use dodome_mechanics::{
    plane::{Point, Polygon, Strip},
    wedge::{CutFace, Fill, Unbounded, Water, Wedge},
};
use dodome_sheet::{
    diagram::Diagram,
    mistake::Mistake,
    sheet::{At, Gap, Reads, Sheet},
};

type Ground<'g> = (&'g Backfill, &'g Terrain);

/// States the wedge's geometry, from which the sheet works out the thrust.
pub(super) fn solve(sheet: &mut Sheet, at: At, loading: &Loading, ground: Ground, face: &Face) -> Result<Sliding, Gap> {
    let geometry = geometry(sheet, at, loading, ground.0, face);
    if face.is_virtual {
        let mark = sheet.mark_with(&geometry);
        let slope = mean_slope(sheet, at, loading, ground, face)?;
        sheet.state_result(at, term::FACE_SLOPE, slope, mark);
    }
    let mark = sheet.mark_with(&geometry);
    let (fill, wedge) = find(sheet, at, loading, ground, face)?;
    let search = match loading.case.method {
        ThrustMethod::SlipPlane => sheet.reads_of(at, &[term::BACKFILL_PLANE_ANGLE]),
        _ => sheet.reads_since(mark),
    };
    let mark = sheet.mark_with(&search);
    sheet.state_result(at, term::WEDGE_PUSHES, wedge.is_some(), mark);
    let Some(Wedge { angle, block, upper, thrust }) = wedge else { return Ok(Default::default()) };
    // The search stops a hair short of a level plane.
    sheet.state_result(at, term::WEDGE_ANGLE, if angle.abs() < 1e-5 { 0.0 } else { angle }, mark);
    let on_cut = upper.as_ref().map(|(block, _)| block);
    let numbers = [
        (term::WEDGE_AREA, Some(block.area)),
        (term::WEDGE_SUBMERGED_AREA, Some(block.submerged_area).filter(|&area| area > 0.0)),
        (term::WEDGE_LOAD, Some(block.load)),
        (term::WEDGE_LENGTH, Some(block.base)),
        (term::WEDGE_CRACK, Some(fill.crack_depth).filter(|_| fill.cohesion > 0.0)),
        (term::WEDGE_UPPER_AREA, on_cut.map(|block| block.area)),
        (term::WEDGE_UPPER_SUBMERGED_AREA, on_cut.map(|block| block.submerged_area).filter(|&area| area > 0.0)),
        (term::WEDGE_UPPER_LOAD, on_cut.map(|block| block.load)),
    ];
    for (name, number) in numbers {
        let mark = sheet.mark_with(&geometry);
        sheet.declare_values(at, &[term::WEDGE_ANGLE]);
        if [term::WEDGE_LOAD, term::WEDGE_UPPER_LOAD].contains(&name) {
            sheet.number(at, term::THRUST_SURCHARGE)?;
            sheet.declare(&loading.wall.inputs.strips);
        } else if [term::WEDGE_SUBMERGED_AREA, term::WEDGE_UPPER_SUBMERGED_AREA].contains(&name) {
            sheet.declare_values(at, &[term::CASE_WATER_BEHIND]);
        }
        match number {
            Some(number) => sheet.state_result(at, name, number, mark),
            // A section must not see what the whole wall's wedge had.
            None => sheet.withhold(at, name, Gap::NotApplicable(Text::default())),
        }
    }
    if face.foot.y == 0.0
        && loading.case.method == ThrustMethod::TrialWedge
        && sheet.agrees_with_figure(at, term::WEDGE_THRUST, thrust)?
    {
        sheet.draw(at, Topic::Thrust, || trials(&fill, angle, thrust));
    }
    let placed = |point: &Point| Point::new(point.x + face.foot.x, point.y + face.foot.y);
    let middle = placed(&block.outline.0[0].towards(block.outline.0[1], 0.5));
    let blocks = std::iter::once(block).chain(upper.map(|(block, _)| block));
    Ok(Sliding {
        blocks: blocks.map(|block| Polygon(block.outline.0.iter().map(placed).collect())).collect(),
        plane: Some((angle, middle)),
    })
}

/// The thrust on the whole wall over what it would be without cohesion. `None` if even that is nothing.
pub(super) fn share_left_by_cohesion(
    sheet: &mut Sheet,
    at: At,
    loading: &Loading,
    ground: Ground,
) -> Result<Option<f64>, Gap> {
    let face = Face::over(loading, ground.1, 0.0);
    let (fill, wedge) = find(sheet, at, loading, ground, &face)?;
    let thrust = wedge.map_or(0.0, |wedge| wedge.thrust.max(0.0));
    Ok(match (Fill { cohesion: 0.0, crack_depth: 0.0, ..fill }).critical() {
        Ok(without) => without.filter(|without| without.thrust > 0.0).map(|without| thrust / without.thrust),
        Err(Unbounded) => Some(0.0),
    })
}

/// Where the thrust on the stem acts, as a share of its height. The moment at the foot is the integral of the thrusts
/// over each level. `None` if there is no thrust, or no greatest one.
pub(super) fn share_of_height(
    sheet: &mut Sheet,
    at: At,
    loading: &Loading,
    ground: Ground,
) -> Result<Option<f64>, Gap> {
    const STEPS: u8 = 12;
    let shape = &loading.wall.shape;
    let (foot, top) = (if shape.heel > 0.0 { shape.thickness.max(1e-6) } else { 0.0 }, ground.1.start().y);
    if top - foot < 1e-3 {
        return Ok(None);
    }
    let inputs = &loading.wall.inputs;
    [&inputs.back, &inputs.terrain].into_iter().for_each(|reads| sheet.declare(reads));
    sheet.declare_values(at, &[term::BACKFILL_CUT_OFFSET, term::BACKFILL_CUT_ANGLE]);
    let mut thrusts = Vec::new();
    for step in 0..STEPS {
        let face = Face::over(loading, ground.1, foot + (top - foot) * f64::from(step) / f64::from(STEPS));
        let mut fill = model(sheet, at, loading, ground, &face)?;
        // The case's own friction may be that of a virtual back. The stem's is greater, and puts the thrust higher.
        fill.wall_friction = ground.0.wall_friction.unwrap_or(fill.wall_friction.max(2.0 * fill.phi / 3.0));
        let Ok(wedge) = worst_of_cracks(&mut fill) else { return Ok(None) };
        thrusts.push(wedge.map_or(0.0, |wedge| wedge.thrust.max(0.0)));
    }
    let (whole, sum) = (thrusts[0], thrusts.iter().sum::<f64>());
    Ok((whole > 0.0).then(|| (sum / whole - 0.5) / f64::from(STEPS)))
}

/// The inputs that bound a wedge: the face, the ground and any cut.
fn geometry(sheet: &mut Sheet, at: At, loading: &Loading, fill: &Backfill, face: &Face) -> Reads {
    let mark = sheet.mark_with(&loading.wall.inputs.terrain);
    sheet.declare_values(at, &[term::FACE_HEIGHT, term::FACE_ANGLE]);
    let is_cut = fill.cut.is_some() && loading.case.method == ThrustMethod::TrialWedge;
    if is_cut {
        sheet.declare_values(at, &[term::BACKFILL_CUT_OFFSET, term::BACKFILL_CUT_ANGLE]);
    }
    if face.is_virtual || is_cut && loading.wall.shape.heel > 0.0 {
        sheet.declare(&loading.wall.inputs.back);
    }
    sheet.reads_since(mark)
}

fn find(
    sheet: &mut Sheet,
    at: At,
    loading: &Loading,
    ground: Ground,
    face: &Face,
) -> Result<(Fill, Option<Wedge>), Gap> {
    let mut fill = model(sheet, at, loading, ground, face)?;
    let wedge = match (loading.case.method, &ground.0.plane) {
        (ThrustMethod::SlipPlane, Some(plane)) => {
            (fill.phi, fill.crack_depth, fill.cut) = (sheet.number(at, term::WEDGE_PHI)?, 0.0, None);
            Some(fill.wedge(plane.angle).ok_or_else(cuts_off_nothing)?)
        }
        _ => worst_of_cracks(&mut fill).map_err(|Unbounded| {
            Gap::Fails(text!(
                "背面の地表が内部摩擦角（地震時は φ − θ0）より急なまま続き、土圧に最大値がありません。のり肩までの形を backfill.surface に、安定した地山を backfill.cut に書いてください",
                "the fill goes on steeper than its friction angle (φ − θ0 in an earthquake), so the thrust has no maximum; give the ground up to its crest in backfill.surface, or stable ground in backfill.cut"
            ))
        })?,
    };
    Ok((fill, wedge))
}

/// Leaves in `fill` the crack that gives most thrust. Under a strip or a rising slope, soil that would stand by itself
/// to the crack's full depth still pushes.
fn worst_of_cracks(fill: &mut Fill) -> Result<Option<Wedge>, Unbounded> {
    const STEPS: u8 = 8;
    let mut worst = fill.critical()?;
    let deepest = fill.crack_depth.min(fill.surface.first().y);
    for step in (0..STEPS).filter(|_| deepest > 0.0) {
        let trial = Fill { crack_depth: deepest * f64::from(step) / f64::from(STEPS), ..fill.clone() };
        let least = worst.as_ref().map_or(0.0, |wedge| wedge.thrust);
        if let Some(wedge) = trial.critical()?.filter(|wedge| wedge.thrust > least) {
            (*fill, worst) = (trial, Some(wedge));
        }
    }
    Ok(worst)
}

pub(super) fn cuts_off_nothing() -> Gap {
    let message = text!(
        "すべり面が地表に出ないか、土塊を切り取りません",
        "the slip plane never comes out of the ground, or cuts off no soil"
    );
    let cure = text!(
        "角度と、のり肩までの backfill.surface を確かめてください",
        "Check its angle, and give backfill.surface up to the crest"
    );
    Mistake::new(message, cure).at_key("backfill.plane").into()
}

/// The fill as the mechanics take it, with the origin at the foot of the face.
fn model(sheet: &mut Sheet, at: At, loading: &Loading, (fill, terrain): Ground, face: &Face) -> Result<Fill, Gap> {
    let (case, foot) = (loading.case, face.foot);
    let surface = if face.is_virtual { terrain.beyond(foot.x) } else { terrain.surface.clone() };
    // A surveyed plane from the base has stable ground under it. Any other says nothing of the fill below.
    let floor = fill
        .plane
        .as_ref()
        .filter(|plane| plane.confirmed && plane.height == 0.0 && case.method == ThrustMethod::TrialWedge);
    sheet.declare(&loading.wall.inputs.strips);
    sheet.declare_values(at, &[term::BACKFILL_PHI, term::BACKFILL_C, term::CASE_WATER_BEHIND]);
    sheet.declare_values(at, if floor.is_some() { &[term::BACKFILL_PLANE_ANGLE] } else { &[] });
    let mut number = |name| sheet.number(at, name);
    let mut loads = surface_loads(fill, terrain, number(term::THRUST_SURCHARGE)?);
    loads.iter_mut().for_each(|load| (load.from, load.to) = (load.from - foot.x, load.to - foot.x));
    let (kh, kv) =
        if case.kind == CaseKind::Seismic { (number(term::CASE_KH)?, number(term::CASE_KV)?) } else { (0.0, 0.0) };
    let water = match case.water_behind() - foot.y {
        level if level > 0.0 => Some(Water {
            level,
            gamma_sub: number(term::BACKFILL_GAMMA_SUB)?,
            gamma_sat: number(term::BACKFILL_GAMMA_SAT)?,
        }),
        _ => None,
    };
    let cut = match &fill.cut {
        Some(cut) => Some(CutFace {
            foot: loading.wall.shape.base_width() + cut.offset + foot.y / libm::tan(cut.angle.to_radians()) - foot.x,
            angle: cut.angle,
            friction: number(term::BACKFILL_CUT_FRICTION)?,
            block_friction: number(term::WEDGE_BLOCK_FRICTION)?,
        }),
        None => None,
    };
    Ok(Fill {
        surface: surface.moved(-foot.x, -foot.y),
        slope_beyond: terrain.slope,
        gamma: number(term::BACKFILL_GAMMA)?,
        phi: fill.phi,
        cohesion: fill.c,
        crack_depth: if fill.c > 0.0 { number(term::WEDGE_CRACK_DEPTH)? } else { 0.0 },
        wall_friction: number(term::THRUST_WALL_FRICTION)?,
        loads,
        kh,
        kv,
        water,
        cut,
        flattest: floor.map(|plane| plane.angle),
    })
}

/// The loads on the fill, in the wall's x.
pub(super) fn surface_loads(fill: &Backfill, terrain: &Terrain, surcharge: f64) -> Vec<Strip> {
    let start = terrain.start().x;
    let strips = fill.strips.iter().map(|strip| {
        let from = start + strip.offset;
        Strip { from, to: from + strip.width, pressure: strip.load }
    });
    let all = std::iter::once(Strip { from: start, to: f64::INFINITY, pressure: surcharge }).chain(strips);
    all.filter(|load| load.pressure > 0.0).collect()
}

/// The friction on a virtual back follows the slope of the ground over the wedge, which depends on that friction.
fn mean_slope(sheet: &mut Sheet, at: At, loading: &Loading, ground: Ground, face: &Face) -> Result<f64, Gap> {
    const ROUNDS: usize = 4;
    let terrain = ground.1;
    if terrain.surface.last().x <= face.top.x {
        return Ok(terrain.slope);
    }
    let mut slope = 0.0;
    for _ in 0..ROUNDS {
        let (_, wedge) = sheet.trial(at, |sheet, trial| {
            sheet.state_input(trial, term::FACE_SLOPE, slope);
            find(sheet, trial, loading, ground, face)
        })?;
        let Some(wedge) = wedge else { break };
        let last = wedge.upper.map_or(wedge.block, |(block, _)| block);
        let end = terrain.at(face.foot.x + last.outline.0[1].x);
        slope = libm::atan2(end.y - face.top.y, end.x - face.top.x).to_degrees();
    }
    Ok(slope)
}

fn trials(fill: &Fill, angle: f64, thrust: f64) -> Diagram {
    let angles = (-40..=40).map(|step| angle + 0.5 * f64::from(step));
    let flattest = fill.flattest.or(fill.cut.map(|_| 0.0));
    let angles = angles.filter(|&angle| flattest.is_none_or(|flattest| angle >= flattest));
    let trials = angles.filter_map(|angle| Some((angle, fill.wedge(angle)?.thrust))).filter(|trial| trial.1 > 0.0);
    Diagram::Wedges { trials: trials.collect(), critical: (angle, thrust) }
}
