//! The resultant on the base of a wall, and the reaction of the ground.

use super::{
    Loading, conditions, drawing,
    forces::{Collector, Force, Spread, Sum, state_sums},
    thrust::{self, Thrust},
};
use crate::{
    diagram::Diagram,
    sheet::{At, Gap, Optional, Sheet},
};
use dodome_api::{Topic, project::CaseKind, text};
use dodome_mechanics::plane::Point;

const SUMS: [&str; 4] = ["case.vertical", "case.horizontal", "case.resisting_moment", "case.overturning_moment"];
const REACTION: [&str; 4] = ["case.reaction.toe", "case.reaction.heel", "case.reaction.width", "case.bearing.pressure"];

/// What acts on the whole wall.
pub(super) struct Base {
    pub thrust: Option<Thrust>,
    /// All but the uplift.
    pub forces: Vec<Force>,
    /// Along x.
    pub uplift: Option<Spread>,
    /// Along x; or why the ground gives none.
    pub reaction: Result<Spread, Gap>,
}

/// `None` if the forces cannot be found; the checks then say why.
pub(super) fn analyse(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<Option<Base>, Gap> {
    let case = loading.case;
    sheet.tag(at, "wall-case");
    conditions::loads(sheet, at, case);
    if loading.wall.fill.is_some() {
        sheet.state(at, "thrust.method", case.method);
    }
    if case.kind == CaseKind::Seismic && case.water_front() > 0.0 {
        let warning = text!(
            "前面の水の地震時動水圧は見込んでいません",
            "The hydrodynamic pressure of the water in front is not counted"
        );
        sheet.warn(at, Topic::Stability, warning);
    }
    sheet.attempt(at, &SUMS, |sheet| resultant(sheet, at, loading))
}

fn resultant(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<Base, Gap> {
    let (width, case, mark) = (loading.wall.shape.base_width(), loading.case, sheet.mark());
    sheet.solved(at, "body.level", 0.0, mark);
    let thrust = thrust::above(sheet, at, loading, 0.0)?;
    let forces = Collector::new(sheet, at, loading).above(0.0, thrust.as_ref())?;
    let levels = [case.water_front(), case.water_behind()];
    let uplift = match levels == [0.0; 2] {
        true => None,
        false => Some(Spread::of(sheet.number(at, "hydrostatic.uplift")?, [0.0, width], levels)),
    };
    let lifted = uplift.and_then(|uplift| uplift.over(0.0));
    let lifted = lifted.map(|(force, x)| Force::down(text!("揚圧力", "Uplift"), -force, Point::new(x, 0.0)));
    let all: Vec<_> = forces.iter().cloned().chain(lifted).collect();
    let sum = Sum::tabulated(sheet, at, "case.forces", &all, Point::default());
    state_sums(sheet, at, SUMS, [sum.vertical, sum.horizontal, sum.resisting, sum.overturning], mark);

    if sum.vertical <= 0.0 {
        let floats = Gap::Fails(text!(
            "鉛直力の合計が上向きで、擁壁が浮き上がります",
            "the forces lift the wall off the ground"
        ));
        ["case.distance", "case.sliding.safety"].into_iter().for_each(|name| sheet.withhold(at, name, floats.clone()));
    }
    sheet.show(at, &["case.eccentricity", "case.overturning.safety"])?;
    let reaction = reaction(sheet, at, width);
    match &reaction {
        Err(error @ Gap::Error(_)) => return Err(error.clone()),
        Err(gap) => REACTION.into_iter().for_each(|name| sheet.withhold(at, name, gap.clone())),
        Ok(_) => {}
    }
    sheet.show(at, &["case.sliding.safety", "case.bearing.pressure"])?;

    let base = Base { thrust, forces, uplift, reaction };
    let distance = sheet.number(at, "case.distance").ignore_gap()?;
    let surcharge = if loading.wall.fill.is_some() { sheet.number(at, "thrust.surcharge")? } else { 0.0 };
    sheet.draw(at, Topic::Stability, || {
        Diagram::Forces(Box::new(drawing::forces(loading, &base, &all, distance, surcharge)))
    });
    Ok(base)
}

fn reaction(sheet: &mut Sheet, at: At, width: f64) -> Result<Spread, Gap> {
    let distance = sheet.number(at, "case.distance")?;
    if distance <= 0.0 || (distance >= width && !sheet.flag(at, "case.rests_on_fill")?) {
        return Err(Gap::Fails(text!(
            "合力の作用点（d = {distance:.3} m）が底面（B = {width:.3} m）の外にあり、擁壁が転倒します",
            "the resultant (d = {distance:.3} m) lies outside the base (B = {width:.3} m), so the wall overturns"
        )));
    }
    let intensities = [sheet.number(at, REACTION[0])?, sheet.number(at, REACTION[1])?];
    let contact = sheet.number(at, REACTION[2])?;
    let places = if intensities[0] >= intensities[1] { [0.0, contact] } else { [width - contact, width] };
    Ok(Spread { places, intensities })
}
