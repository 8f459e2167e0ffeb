//! The slide that would come out on the back of a wall whose thrust is not taken from circles.

use super::{base::Base, face::Face, ground, wall::Loading};
use crate::{
    slip,
    vocabulary::{scope, term},
};
use dodome_api::project::{CaseKind, ThrustMethod};
use dodome_mechanics::slip::Layer;
use dodome_sheet::sheet::{At, Gap, Sheet};

/// States the force that holds it, for the rules to hold against the thrust. `base` has that thrust, but for masonry.
pub(super) fn state_restraint(sheet: &mut Sheet, at: At, loading: &Loading, base: Option<&Base>) -> Result<(), Gap> {
    let Loading { wall, case, .. } = *loading;
    let Some((fill, terrain)) = &wall.fill else { return Ok(()) };
    let face = Face::over(loading, terrain, 0.0);
    // A surveyed plane from the base is the slide, and a catch wall holds none back.
    let is_known = fill.plane.as_ref().is_some_and(|plane| plane.confirmed && plane.height == 0.0);
    if case.method == ThrustMethod::SlipCircle || is_known || wall.project.debris.is_some() || face.height() < 1e-6 {
        return Ok(());
    }
    match base.and_then(|base| base.thrust.as_ref()) {
        Some(thrust) => {
            let taken: f64 = thrust.forces().iter().map(|force| libm::hypot(force.horizontal, force.vertical)).sum();
            let mark = sheet.mark_with(&thrust.reads);
            sheet.state_result(at, term::THRUST_TAKEN, taken, mark);
        }
        None if wall.written.masonry.is_some() && case.kind == CaseKind::Normal => {}
        // Whatever kept the thrust from being found has been reported.
        None => return Ok(()),
    }
    sheet.tag(at, scope::SLIDE_CASE);
    sheet.run_or_withhold(at, &[term::THRUST_SLIDE_RESTRAINT, term::THRUST_FILL_RESTRAINT], |sheet| {
        let (mark, settings) = (sheet.mark(), wall.project.slip.as_ref());
        let mut ground = ground::behind(sheet, at, loading, &face)?;
        let in_layers = slip::greatest_restraint(sheet, at, settings, &ground)?;
        sheet.state_result(at, term::THRUST_SLIDE_RESTRAINT, in_layers, mark);
        let mut number = |name| sheet.number(at, name);
        let layer = Layer::new(number(term::BACKFILL_GAMMA)?, number(term::BACKFILL_PHI)?, number(term::BACKFILL_C)?);
        let gamma_sat = if ground.slope.water.is_some() { number(term::BACKFILL_GAMMA_SAT)? } else { layer.gamma };
        ground.slope.layers = vec![Layer { gamma_sat, ..layer }];
        let in_fill = slip::greatest_restraint(sheet, at, settings, &ground)?;
        sheet.state_result(at, term::THRUST_FILL_RESTRAINT, in_fill, mark);
        Ok(())
    })?;
    Ok(())
}
