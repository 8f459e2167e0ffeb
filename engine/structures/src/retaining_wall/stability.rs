//! The resultant on the base of a wall, and the reaction of the ground.

use super::{
    base::Base,
    drawing,
    force::{Force, Spread},
    forces::{Collector, Sum},
    thrust,
    wall::Loading,
};
use crate::vocabulary::{display, scope, term};
use dodome_api::{Topic, text};
use dodome_mechanics::plane::Point;
use dodome_sheet::{
    diagram::Diagram,
    sheet::{At, Gap, Optional, Sheet},
};

const SUMS: [&str; 4] =
    [term::CASE_VERTICAL, term::CASE_HORIZONTAL, term::CASE_RESISTING_MOMENT, term::CASE_OVERTURNING_MOMENT];
const REACTION: [&str; 4] =
    [term::CASE_REACTION_TOE, term::CASE_REACTION_HEEL, term::CASE_REACTION_WIDTH, term::CASE_BEARING_PRESSURE];

/// `None` if the forces cannot be found; the checks then say why.
pub(super) fn analyse(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<Option<Base>, Gap> {
    let case = loading.case;
    sheet.tag(at, scope::WALL_CASE);
    match loading.wall.fill.as_ref().map(|(fill, _)| fill.pressure) {
        Some(Some(stated)) if stated != case.method => {
            sheet.state_result(at, term::THRUST_METHOD, case.method, sheet.mark())
        }
        Some(stated) => sheet.state_or_usual(at, term::THRUST_METHOD, stated, term::THRUST_USUAL_METHOD)?,
        None => {}
    }
    sheet.run_or_withhold(at, &SUMS, |sheet| resultant(sheet, at, loading))
}

fn resultant(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<Base, Gap> {
    let (width, case, mark) = (loading.wall.shape.base_width(), loading.case, sheet.mark());
    sheet.state_result(at, term::BODY_LEVEL, 0.0, mark);
    let thrust = thrust::above(sheet, at, loading, 0.0)?;
    let pushed = thrust.as_ref().map(|thrust| (thrust.forces(), &thrust.reads));
    let loads = Collector::new(sheet, at, loading).above(0.0, pushed)?;
    let mark = sheet.mark();
    let levels = [case.water_front(), case.water_behind()];
    let uplift = match levels == [0.0; 2] {
        true => None,
        false => Some(Spread::of(sheet.number(at, term::HYDROSTATIC_UPLIFT)?, [0.0, width], levels)),
    };
    let lifted = uplift.and_then(|uplift| uplift.over(0.0));
    let lifted = lifted.map(|(force, x)| Force::down(text!("揚圧力", "Uplift"), -force, Point::new(x, 0.0)));
    let mut all = loads.clone();
    all.forces.extend(lifted);
    all.weights.push(sheet.reads_since(mark));
    let sum = Sum::tabulated(sheet, at, display::CASE_FORCES, &all.forces, Point::default());
    all.state_sum(sheet, at, term::CASE_VERTICAL, sum.vertical);
    all.state_push(sheet, at, term::CASE_HORIZONTAL, sum.horizontal);
    all.state_sum(sheet, at, term::CASE_RESISTING_MOMENT, sum.resisting);
    all.state_push(sheet, at, term::CASE_OVERTURNING_MOMENT, sum.overturning);

    if sum.vertical <= 0.0 {
        let floats = Gap::Fails(text!(
            "鉛直力の合計が上向きで、擁壁が浮き上がります",
            "the forces lift the wall off the ground"
        ));
        [term::CASE_DISTANCE, term::CASE_SLIDING_SAFETY]
            .into_iter()
            .for_each(|name| sheet.withhold(at, name, floats.clone()));
    }
    sheet.work_out(at, &[term::CASE_ECCENTRICITY, term::CASE_OVERTURNING_SAFETY])?;
    let reaction = reaction(sheet, at, width);
    match &reaction {
        Err(error @ Gap::Error(_)) => return Err(error.clone()),
        Err(gap) => REACTION.into_iter().for_each(|name| sheet.withhold(at, name, gap.clone())),
        Ok(_) => {}
    }
    sheet.work_out(at, &[term::CASE_SLIDING_SAFETY, term::CASE_BEARING_PRESSURE])?;

    let base = Base { thrust, loads, uplift, reaction };
    let distance = sheet.number(at, term::CASE_DISTANCE).ignore_gap()?;
    let surcharge = if loading.wall.fill.is_some() { sheet.number(at, term::THRUST_SURCHARGE)? } else { 0.0 };
    sheet.draw_marked(at, Topic::Stability, loading.is_outline_stale, || {
        Diagram::Forces(Box::new(drawing::forces(loading, &base, &all.forces, distance, surcharge)))
    });
    Ok(base)
}

fn reaction(sheet: &mut Sheet, at: At, width: f64) -> Result<Spread, Gap> {
    let distance = sheet.number(at, term::CASE_DISTANCE)?;
    if distance <= 0.0 || (distance >= width && !sheet.flag(at, term::CASE_RESTS_ON_FILL)?) {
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
