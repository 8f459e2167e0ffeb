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
    slip,
    vocabulary::{scope, term},
};
use dodome_api::{
    Topic,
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
    let (method, mut slide) = (loading.case.method, Vec::new());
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
    face.state(sheet, at);
    let sliding = match method {
        ThrustMethod::TrialWedge | ThrustMethod::SlipPlane => wedge::solve(sheet, at, loading, (fill, terrain), &face)?,
        ThrustMethod::Coulomb => {
            admit_formula(sheet, at, loading, fill, &face)?;
            Default::default()
        }
        _ => Sliding { blocks: slide, plane: None },
    };
    sheet.number(at, term::THRUST)?;
    let (horizontal, vertical) = (sheet.number(at, term::THRUST_HORIZONTAL)?, sheet.number(at, term::THRUST_VERTICAL)?);
    let place = face.at(face.foot.y + sheet.number(at, term::THRUST_LEVER)?);
    let force = Force { name: text!("土圧", "Thrust"), vertical, horizontal, at: place };
    Ok(Some(Thrust { face, force, sliding }))
}

/// Refuses the angles at which Coulomb's formula has no value, and warns where it drops a term.
fn admit_formula(sheet: &mut Sheet, at: At, loading: &Loading, fill: &Backfill, face: &Face) -> Result<(), Gap> {
    if face.is_virtual {
        sheet.state_result(at, term::FACE_SLOPE, fill.slope, sheet.mark());
    }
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
        let warning = text!(
            "β + θ0 が内部摩擦角を超え、無限長の斜面は自立しません。式の根号の項を 0 としました。実際の地表形状による試行くさび法で確かめてください",
            "β + θ0 exceeds the friction angle, so an endless slope cannot stand. The formula's root was taken as 0; try wedges on the real ground"
        );
        sheet.warn(at, Topic::Thrust, warning);
    }
    Ok(())
}

/// States the force that brings the slide behind `face` to its planned safety.
fn restraint(sheet: &mut Sheet, at: At, loading: &Loading, face: &Face) -> Result<Arc, Gap> {
    let slide = sheet.open(at, scope::SLIDE, "", text!("抑止するすべり", "slide that is held"));
    let ground = ground::behind(sheet, at, loading, face)?;
    let arc = slip::restrain(sheet, slide, loading.wall.project.slip.as_ref(), &ground)?;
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
