//! The thrust of the fill on the part of a wall that stands over a level.

use super::{
    face::{Face, Sliding, Thrust},
    force::Force,
    ground,
    shape::Terrain,
    wall::Loading,
    wedge,
};
use crate::{
    load_cases::DesignCase,
    slip,
    vocabulary::{
        choice::{ThrustFillWithCircle, ThrustFillWithPlane},
        limit, scope, term,
    },
};
use dodome_api::{
    project::{Backfill, CaseKind, ThrustMethod},
    text,
};
use dodome_mechanics::{
    plane::{Point, Polygon},
    slip::Arc,
};
use dodome_sheet::{
    mistake::Mistake,
    sheet::{At, Gap, Sheet},
};

/// `None` where there is no fill over `level`.
pub(super) fn above(sheet: &mut Sheet, at: At, loading: &Loading, level: f64) -> Result<Option<Thrust>, Gap> {
    let Some((fill, terrain)) = &loading.wall.fill else { return Ok(None) };
    let mut face = Face::over(loading, terrain, level);
    if face.height() < 1e-6 {
        return Ok(None);
    }
    let (method, mut slide, mark) = (loading.case.method, Vec::new(), sheet.mark());
    match (method, &fill.plane) {
        (ThrustMethod::SlipPlane, Some(plane)) if plane.height < face.top.y => face.foot = face.at(plane.height),
        (ThrustMethod::SlipPlane, _) => return Err(wedge::cuts_off_nothing()),
        (ThrustMethod::SlipCircle, _) => {
            let arc = restraint(sheet, at, loading, &face)?;
            // A slide that comes out at the very top still needs a face to act on.
            face.foot = face.at(arc.left.y.clamp(face.foot.y, face.top.y - 1e-3 * face.height()));
            slide.push(mass_over(&arc, &face, terrain));
        }
        _ => {}
    }
    let foot = match method {
        ThrustMethod::SlipPlane => Some(term::BACKFILL_PLANE_HEIGHT),
        ThrustMethod::SlipCircle => Some(term::THRUST_RESTRAINT),
        _ => None,
    };
    face.state(sheet, at, loading, foot);
    let sliding = match method {
        ThrustMethod::TrialWedge | ThrustMethod::SlipPlane => wedge::solve(sheet, at, loading, (fill, terrain), &face)?,
        ThrustMethod::Coulomb => {
            admit_formula(sheet, at, loading, fill, &face)?;
            Default::default()
        }
        ThrustMethod::Coefficients => {
            state_plane_ground(sheet, at, fill, &face);
            Default::default()
        }
        _ => Sliding { blocks: slide, plane: None },
    };
    sheet.number(at, term::THRUST)?;
    let (horizontal, vertical) = (sheet.number(at, term::THRUST_HORIZONTAL)?, sheet.number(at, term::THRUST_VERTICAL)?);
    let place = face.at(face.foot.y + sheet.number(at, term::THRUST_LEVER)?);
    let force = Force { name: text!("土圧", "Thrust"), vertical, horizontal, at: place };
    let fill = if foot.is_some() && face.foot.y > level { beside_slide(sheet, at, loading, &face)? } else { None };
    Ok(Some(Thrust { face, force, sliding, fill, reads: sheet.reads_since(mark) }))
}

/// The thrust of the fill that is added to that of a slide on `face`, and the height up to which it counts.
fn beside_slide(sheet: &mut Sheet, at: At, loading: &Loading, face: &Face) -> Result<Option<(Box<Thrust>, f64)>, Gap> {
    let is_whole = match loading.case.method {
        ThrustMethod::SlipPlane => match sheet.choice(at)? {
            ThrustFillWithPlane::Whole => true,
            ThrustFillWithPlane::UnderTheSlide => false,
        },
        _ => match sheet.choice(at)? {
            ThrustFillWithCircle::Whole => true,
            ThrustFillWithCircle::UnderTheSlide => false,
        },
    };
    let name = text!("裏込め土圧", "Thrust of the fill");
    let at = sheet.open(at, scope::FILL, "", name.clone());
    let case = DesignCase { method: ThrustMethod::TrialWedge, ..loading.case.clone() };
    sheet.state_result(at, term::THRUST_METHOD, case.method, sheet.mark());
    let thrust = above(sheet, at, &Loading { case: &case, ..*loading }, 0.0)?;
    Ok(thrust.map(|mut thrust| {
        thrust.force.name = name;
        (Box::new(thrust), if is_whole { f64::INFINITY } else { face.foot.y })
    }))
}

/// A formula knows only the one slope of the ground.
fn state_plane_ground(sheet: &mut Sheet, at: At, fill: &Backfill, face: &Face) {
    if face.is_virtual {
        let mark = sheet.mark();
        sheet.declare_values(at, &[term::BACKFILL_SLOPE]);
        sheet.state_result(at, term::FACE_SLOPE, fill.slope, mark);
    }
}

/// Refuses the angles at which Coulomb's formula has no value, and leaves open those at which it drops a term.
fn admit_formula(sheet: &mut Sheet, at: At, loading: &Loading, fill: &Backfill, face: &Face) -> Result<(), Gap> {
    state_plane_ground(sheet, at, fill, face);
    let shaking =
        if loading.case.kind == CaseKind::Seismic { sheet.number(at, term::THRUST_SEISMIC_ANGLE)? } else { 0.0 };
    let (angle, inclination) = (sheet.number(at, term::FACE_ANGLE)?, sheet.number(at, term::THRUST_INCLINATION)?);
    if inclination + shaking >= 90.0 || (angle - fill.slope).abs() >= 90.0 {
        let message =
            text!("この背面勾配ではクーロン式が成り立ちません", "Coulomb's formula does not hold for this back");
        let cure =
            text!("背面勾配と地表面の傾斜角を確かめてください", "Check the back's batter and the ground's slope");
        return Err(Mistake::new(message, cure).at_key("retaining_wall.back_batter").into());
    }
    if fill.slope + shaking > fill.phi && face.foot.y == 0.0 {
        let reason = text!(
            "β + θ0 が内部摩擦角を超え、無限長の斜面は自立しません。式の根号の項を 0 としました。のり肩までの形を backfill.surface に書き、試行くさび法で確かめてください",
            "β + θ0 exceeds the friction angle, so an endless slope cannot stand, and the formula's root was taken as 0: give the ground up to its crest in backfill.surface, for the trial wedge"
        );
        sheet.leave_open(At::ROOT, limit::THRUST_ENDLESS_SLOPE, reason);
    }
    Ok(())
}

/// States the force that brings the slide behind `face` to its planned safety.
fn restraint(sheet: &mut Sheet, at: At, loading: &Loading, face: &Face) -> Result<Arc, Gap> {
    let slide = sheet.open(at, scope::SLIDE, "", text!("抑止するすべり", "slide that is held"));
    let ground = |sheet: &mut Sheet| ground::behind(sheet, at, loading, face);
    let arc = slip::restrain(sheet, slide, loading.wall.project.slip.as_ref(), ground)?;
    sheet.number(slide, term::SLIP_RESTRAINT)?;
    sheet.greatest(at, term::THRUST_RESTRAINT, &[(slide, term::SLIP_RESTRAINT)])?;
    Ok(arc)
}

/// The outline of the soil that slides on `arc`.
fn mass_over(arc: &Arc, face: &Face, terrain: &Terrain) -> Polygon {
    const CHORDS: u8 = 30;
    let xs = (0..=CHORDS).map(|step| arc.left.towards(arc.right, f64::from(step) / f64::from(CHORDS)).x);
    let ground = terrain.up_to(arc.right.x).into_iter().rev().filter(|point| point.x > face.top.x);
    Polygon(xs.map(|x| Point::new(x, arc.circle.y_at(x))).chain(ground).chain([face.top, face.foot]).collect())
}
