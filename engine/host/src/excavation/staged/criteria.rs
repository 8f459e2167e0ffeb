//! The embedment that each stage needs for its stability, under the pressures of the staged methods.

use super::{
    Side,
    model::Plan,
    pressures::{ACTIVE, PASSIVE, Pressures},
};
use crate::{
    excavation::{
        balance, cantilever, conventional, embedment,
        site::{Site, Step},
    },
    sheet::{Gap, Optional, Sheet},
};
use dodome_mechanics::statics::{Balance, Diagram, NetWater};

pub fn state(side: &mut Side, plan: &Plan) -> Result<(), Gap> {
    let Side { sheet, site, pressures, criteria, .. } = side;
    for Pressures { step, behind, .. } in pressures.iter().skip(usize::from(!plan.reads_initial_ground())) {
        sheet.attempt(step.at, &["stage.overburden"], |sheet| {
            let mark = sheet.mark();
            let overburden = behind.column.total_at(step.floor)?;
            sheet.solved(step.at, "stage.overburden", overburden, mark);
            Ok(())
        })?;
    }
    let (mut free, mut supported) = (Vec::new(), Vec::new());
    for (step, stage) in site.steps.iter().zip(&plan.stages).filter(|(step, _)| conventional::can_govern(site, step)) {
        if let Some(lowest) = step.standing.last() {
            let (pivot, pressures) = (site.levels[*lowest].support.depth, &mut pressures[stage.ground]);
            sheet.attempt(step.at, &balance::NAMES, |sheet| find_balance(sheet, site, step, pressures, pivot))?;
            sheet.get(step.at, "embedment.balance").ignore_gap()?;
            supported.push(step);
        } else {
            state_chang(sheet, site, step)?;
            free.push(step);
        }
    }
    embedment::state_deepest(sheet, site, &free, ["embedment.chang", "embedment.early_chang"])?;
    embedment::state_deepest(sheet, site, &supported, ["embedment.balance", "embedment.early_balance"])?;
    *criteria = embedment::criteria(sheet, site)?;
    Ok(())
}

fn state_chang(sheet: &mut Sheet, site: &Site, step: &Step) -> Result<(), Gap> {
    if site.levels.is_empty() {
        sheet.tag(step.at, "free_stage");
    }
    let (at, names) = (step.at, ["cantilever.embedment_kh", "cantilever.embedment_beta"]);
    sheet
        .attempt(at, &names[..1], |sheet| cantilever::state_mean_kh(sheet, at, &site.front(step), step.floor, names))?;
    sheet.get(at, "embedment.chang").ignore_gap().map(drop)
}

/// These pressures hold the water, so none acts apart.
fn find_balance(sheet: &mut Sheet, site: &Site, step: &Step, pressures: &mut Pressures, pivot: f64) -> Result<(), Gap> {
    let Pressures { behind, front, .. } = pressures;
    let pushing = behind.trace(sheet, ACTIVE, step.floor)?.between(pivot, step.floor);
    let active = Diagram::sum(&[(1.0, &pushing), (-1.0, &front.free_water)]);
    let above = Balance { pivot, active, passive: Diagram::default(), water: NetWater::default() };
    let below = |sheet: &mut Sheet, top, bottom| {
        let active = behind.trace(sheet, ACTIVE, bottom)?.between(top, bottom);
        Ok([active, front.trace(sheet, PASSIVE, bottom)?.between(top, bottom)])
    };
    balance::find(sheet, site, step, above, below, |_, _, _| Ok(())).map(drop)
}
