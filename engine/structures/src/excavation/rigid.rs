//! Holds a wall of the hand methods, once its toe is settled, to the strength of the ground as a rigid body.
//!
//! Chang's ground is elastic however hard it is pressed, and the balance lets the net water fall to nothing at the toe
//! without weakening the ground that it seeps through. So either can pass a wall that has no equilibrium.

use super::{
    base,
    column::SoilColumn,
    loads,
    site::{Site, StageState},
};
use crate::vocabulary::{limit, term};
use dodome_api::text;
use dodome_mechanics::statics::{Diagram, Piece, first_holding};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// Water that is static on both sides.
fn static_water(sheet: &mut Sheet, site: &Site, step: &StageState, toe: f64) -> Result<Diagram, Gap> {
    let water = loads::net_water(sheet, site, step)?;
    let below = Piece { top: water.apex, bottom: toe, values: [water.upper.peak(); 2] };
    let below: Diagram = (toe > water.apex).then_some(below).into_iter().collect();
    Ok(Diagram::sum(&[(1.0, &water.upper.between(f64::MIN, toe)), (1.0, &below)]))
}

fn driving(sheet: &mut Sheet, site: &Site, step: &StageState, toe: f64) -> Result<Diagram, Gap> {
    let active = SoilColumn::behind(sheet, site, step)?.trace(sheet, term::LOAD_ACTIVE, 0.0, toe)?;
    Ok(Diagram::sum(&[(1.0, &active), (1.0, &static_water(sheet, site, step, toe)?)]))
}

/// The net load on a toe that kicks back into the ground behind it.
fn kicking_back(sheet: &mut Sheet, site: &Site, step: &StageState, toe: f64) -> Result<Diagram, Gap> {
    let behind = SoilColumn::behind(sheet, site, step)?.trace(sheet, term::CANTILEVER_RESISTANCE, step.floor, toe)?;
    let front = SoilColumn::in_front(sheet, site, step)?.trace(sheet, term::LOAD_ACTIVE, step.floor, toe)?;
    Ok(Diagram::sum(&[(1.0, &behind), (-1.0, &front), (1.0, &static_water(sheet, site, step, toe)?)]))
}

/// The passive resistance, less what the water of a confined aquifer takes from it.
fn resisting(sheet: &mut Sheet, site: &Site, step: &StageState, toe: f64) -> Result<Diagram, Gap> {
    let front = SoilColumn::in_front(sheet, site, step)?;
    let passive = front.trace(sheet, term::CANTILEVER_RESISTANCE, step.floor, toe)?;
    let aquifer = base::entered_aquifer(sheet, site, step, toe)?.filter(|_| site.is_continuous());
    let Some(([top, head], inside)) = aquifer.zip(step.water_inside) else { return Ok(passive) };
    let excess = sheet.number(step.at, term::WATER_UNIT_WEIGHT)? * (inside - head).max(0.0);
    let coefficient = front.trace(sheet, term::LAYER_KP, top.max(step.floor), toe)?;
    // The excess presses on the wall itself, but lifts the soil that would have resisted with Kp times as much.
    let lost = loads::lesser(&Diagram::sum(&[(excess, &coefficient)]), &passive);
    let pressing = Diagram { pieces: vec![Piece { top: top.max(step.floor), bottom: toe, values: [excess; 2] }] };
    let confined = Diagram::sum(&[(1.0, &passive), (-1.0, &lost), (1.0, &pressing)]);
    Ok(loads::lesser(&confined, &passive))
}

/// States the point that a wall without supports turns about, and the moments about its toe. Returns those.
fn state_moments(sheet: &mut Sheet, site: &Site, step: &StageState) -> Result<[f64; 2], Gap> {
    let mark = sheet.mark();
    let toe = sheet.number(At::ROOT, term::WALL_TOE)?;
    let (pushing, holding) = (driving(sheet, site, step, toe)?, resisting(sheet, site, step, toe)?);
    let kicking = kicking_back(sheet, site, step, toe)?;
    let surplus = |turn: f64| holding.force(f64::MIN, turn) - pushing.force(f64::MIN, turn) - kicking.force(turn, toe);
    let ends = [step.floor, toe].map(|depth| [depth, surplus(depth)]);
    let turn = match ends {
        [[_, upper], [_, lower]] if upper < 0.0 && lower >= 0.0 => {
            first_holding(ends[0], ends[1], |turn| Ok::<_, Gap>(surplus(turn)))?
        }
        _ => toe,
    };
    let driving = -pushing.moment(f64::MIN, turn, toe) - kicking.moment(turn, toe, toe);
    let resisting = -holding.moment(f64::MIN, turn, toe);
    sheet.state_result(step.at, term::CANTILEVER_TURNING_DEPTH, turn, mark);
    sheet.state_result(step.at, term::CANTILEVER_TOE_DRIVING, driving, mark);
    sheet.state_result(step.at, term::CANTILEVER_TOE_RESISTING, resisting, mark);
    Ok([driving, resisting])
}

/// Leaves a stage without supports open if it has no equilibrium with all the ground at its limit.
pub fn doubt_overturning(sheet: &mut Sheet, site: &Site, step: &StageState) -> Result<(), Gap> {
    let mut holds = || {
        let [driving, resisting] = state_moments(sheet, site, step)?;
        Ok(resisting >= sheet.number(step.at, term::CANTILEVER_TOE_SAFETY)? * driving)
    };
    let reason = match holds() {
        Ok(true) => return Ok(()),
        Ok(false) => text!(
            "Chang の方法は地盤を弾性としますが、この根入れでは受働抵抗が足りません。wall.toe を深く指定するか、method を elasto-plastic にしてください",
            "Chang's method takes the ground as elastic, but at this embedment its passive resistance falls short: state a deeper wall.toe, or set the method to elasto-plastic"
        ),
        Err(error @ Gap::Error(_)) => return Err(error),
        Err(gap) => gap.text(),
    };
    sheet.leave_open(step.at, limit::CANTILEVER_OVERTURNING, reason);
    Ok(())
}

/// Leaves a supported stage open if its toe kicks out about the lowest support.
pub fn doubt_kicking_out(sheet: &mut Sheet, site: &Site, step: &StageState) -> Result<(), Gap> {
    let is_wet = site.is_continuous() && step.water_outside.is_some() && step.water_inside > step.water_outside;
    let Some(lowest) = step.standing.last().filter(|_| is_wet) else { return Ok(()) };
    let pivot = site.levels[*lowest].support.depth;
    let mut kicks_out = || {
        let toe = sheet.number(At::ROOT, term::WALL_TOE)?;
        let pushing = driving(sheet, site, step, toe)?.moment(pivot, toe, pivot);
        Ok(resisting(sheet, site, step, toe)?.moment(pivot, toe, pivot) < pushing)
    };
    if kicks_out().ignore_gap()? == Some(true) {
        let reason = text!(
            "つり合い深さは水圧を下端で 0 としますが、静水圧では根入れ部が押し出されます。wall.toe を深く指定するか、method を elasto-plastic にしてください",
            "the balance takes the net water as nothing at the toe, but under static water the toe kicks out: state a deeper wall.toe, or set the method to elasto-plastic"
        );
        sheet.leave_open(At::ROOT, limit::EMBEDMENT_STATIC_WATER, reason);
    }
    Ok(())
}
