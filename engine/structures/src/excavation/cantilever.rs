//! A stage without supports, by Chang's method: the load above the floor on a long beam in elastic ground.

use super::{
    column::SoilColumn,
    loads,
    site::{Site, StageState},
};
use crate::{
    ground::subgrade::{self, Mean},
    vocabulary::{choice::CantileverForcesKh, display, scope, term},
};
use dodome_mechanics::statics::{Diagram, Span};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};
use std::f64::consts::{FRAC_PI_4, SQRT_2};

pub const EMBEDMENT_KH: Mean = Mean {
    kh: term::CANTILEVER_EMBEDMENT_KH,
    beta: term::CANTILEVER_EMBEDMENT_BETA,
    table: display::CANTILEVER_EMBEDMENT_KH_LAYERS,
    reach: term::CANTILEVER_KH_REACH,
};
const FORCES_KH: Mean = Mean {
    kh: term::CANTILEVER_KH,
    beta: term::CANTILEVER_BETA,
    table: display::CANTILEVER_KH_LAYERS,
    reach: term::CANTILEVER_KH_REACH,
};

/// Gives the stage its `wall.moment`, `wall.shear`, `wall.displacement` and `embedment.chang`.
pub fn analyse(sheet: &mut Sheet, site: &Site, step: &StageState) -> Result<(), Gap> {
    let (at, front) = (step.at, site.front(step));
    sheet.tag(at, scope::FREE_STAGE);
    let names =
        [term::CANTILEVER_THRUST, term::CANTILEVER_OVERTURNING, term::LAGGING_PRESSURE, term::SOIL_CEMENT_PRESSURE];
    let above = sheet.run_or_withhold(at, &names, |sheet| load(sheet, site, step))?;
    sheet.work_out(at, &[term::CANTILEVER_ARM])?;
    let state_mean = |sheet: &mut Sheet, mean| subgrade::state_mean_kh(sheet, at, &front, step.floor, mean);
    sheet.run_or_withhold(at, &[EMBEDMENT_KH.kh], |sheet| state_mean(sheet, EMBEDMENT_KH))?;
    sheet.run_or_withhold(at, &[FORCES_KH.kh], |sheet| {
        let mark = sheet.mark();
        match sheet.choice(at)? {
            CantileverForcesKh::Own => state_mean(sheet, FORCES_KH),
            same @ CantileverForcesKh::Embedment => {
                let kh = sheet.number(at, EMBEDMENT_KH.kh)?;
                sheet.state_result_by(at, FORCES_KH.kh, kh, mark, |sheet| sheet.choice_title(same));
                sheet.work_out(at, &[FORCES_KH.beta])
            }
        }
    })?;
    sheet.work_out(at, &[term::EMBEDMENT_CHANG])?;
    sheet.greatest(at, term::WALL_MOMENT, &[(at, term::CANTILEVER_MOMENT)])?;
    sheet.work_out(at, &[term::CANTILEVER_MOMENT_DEPTH])?;
    sheet.greatest(at, term::WALL_SHEAR, &[(at, term::CANTILEVER_THRUST), (at, term::CANTILEVER_EMBEDDED_SHEAR)])?;
    sheet.greatest(at, term::WALL_DISPLACEMENT, &[(at, term::CANTILEVER_DISPLACEMENT)])?;
    match above.filter(|_| sheet.is_recording()) {
        Some(above) => draw(sheet, at, &above).ignore_gap().map(drop),
        None => Ok(()),
    }
}

/// States the load above the floor, and returns the wall that it acts on.
fn load(sheet: &mut Sheet, site: &Site, step: &StageState) -> Result<Span, Gap> {
    let (at, floor, mark) = (step.at, step.floor, sheet.mark());
    let behind = SoilColumn::behind(sheet, site, step)?;
    let active = behind.trace(sheet, term::LOAD_ACTIVE, 0.0, floor)?;
    let water = loads::net_water(sheet, site, step)?.to(floor);
    let parts = [(term::LOAD_ACTIVE, 1.0, &active), (term::LOAD_WATER, 1.0, &water)];
    let total = Diagram::sum(&[(1.0, &active), (1.0, &water)]);
    sheet.declare_values(at, &[term::WALL_STICKUP]);
    let top = total.pieces.first().map_or(0.0, |first| first.top);
    let span = Span::overhang(top.min(-site.wall.stickup), floor, &total);

    loads::show_active(sheet, site, &behind, &active)?;
    loads::draw(sheet, at, display::PRESSURE_CANTILEVER, &parts);
    loads::show_resultant(sheet, at, display::THRUST, &parts, [top, floor], floor);
    sheet.state_result(at, term::CANTILEVER_THRUST, span.reactions[1], mark);
    sheet.state_result(at, term::CANTILEVER_OVERTURNING, span.moment(floor).abs(), mark);
    if let Some(name) = site.infill_pressure() {
        sheet.state_result(at, name, total.peak() / site.width(), mark);
    }
    Ok(span)
}

/// Statics above the floor, and Chang's closed form below it, to the depth where it has died away.
/// A curve is left out if a replaced formula gives another number than it shows.
fn draw(sheet: &mut Sheet, at: At, above: &Span) -> Result<(), Gap> {
    let mut number = |name| sheet.number(at, name);
    let (beta, thrust) = (number(term::CANTILEVER_BETA)?, number(term::CANTILEVER_THRUST)?);
    let arm = if thrust > 0.0 { above.moment(above.bottom).abs() / thrust } else { 0.0 };
    let (shift, rotation) = (number(term::CANTILEVER_FLOOR_SHIFT)?, number(term::CANTILEVER_ROTATION_SHIFT)?);
    let (bending, peak) = (number(term::CANTILEVER_BENDING_SHIFT)?, libm::atan(1.0 / (1.0 + 2.0 * beta * arm)) / beta);
    let (floor, height, reach) = (above.bottom, above.bottom - above.top, sheet.number(at, term::EMBEDMENT_CHANG)?);
    let upper = (0..20).map(|step| above.top + height * f64::from(step) / 20.0).map(|depth| {
        let up = (floor - depth) / height;
        let bent = bending * up * up * (6.0 - 4.0 * up + up * up) / 3.0;
        [depth, shift + rotation * up + bent, above.moment(depth), above.shear(depth)]
    });
    let mut below: Vec<_> = (0..=30).map(|step| reach * f64::from(step) / 30.0).chain([peak]).collect();
    below.sort_by(f64::total_cmp);
    let lower = below.into_iter().map(|down| {
        let (decay, bh) = (libm::exp(-beta * down), beta * arm);
        let (sin, cos) = (decay * libm::sin(beta * down), decay * libm::cos(beta * down));
        let moment = -thrust / beta * (bh * cos + (1.0 + bh) * sin);
        [floor + down, shift * (cos - bh / (1.0 + bh) * sin), moment, -thrust * (cos - (1.0 + 2.0 * bh) * sin)]
    });
    let points: Vec<_> = upper.chain(lower).collect();
    let column = |index: usize| points.iter().map(|point| point[index]).collect();
    let at_peak = points.iter().find(|point| point[0] == floor + peak).map_or(0.0, |point| point[2].abs());
    let embedded_shear = SQRT_2 * libm::exp(-FRAC_PI_4) * beta * at_peak;
    // Each curve, with the values of the sheet that it must agree with.
    let curves: [(_, &[_]); 3] = [
        (term::RESPONSE_DISPLACEMENT, &[(term::CANTILEVER_DISPLACEMENT, points[0][1])]),
        (term::RESPONSE_MOMENT, &[(term::CANTILEVER_MOMENT, at_peak), (term::CANTILEVER_MOMENT_DEPTH, peak)]),
        (term::RESPONSE_SHEAR, &[(term::CANTILEVER_EMBEDDED_SHEAR, embedded_shear)]),
    ];
    let mut kept = Vec::new();
    for (index, (curve, values)) in (1..).zip(curves) {
        if values.iter().try_fold(true, |agrees, (name, drawn)| {
            Ok::<_, Gap>(agrees && sheet.agrees_with_figure(at, name, *drawn)?)
        })? {
            kept.push((curve, column(index)));
        }
    }
    if !kept.is_empty() {
        sheet.profile(at, display::WALL_RESPONSE, column(0), kept);
    }
    Ok(())
}
