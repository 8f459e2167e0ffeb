//! The embedment that each stage needs for its stability, under the pressures of the staged methods.

use super::{
    plan::Plan,
    pressures::{self, ACTIVE, PASSIVE, Pressures},
    side::WallSide,
};
use crate::{
    excavation::{
        balance, cantilever, conventional, embedment,
        site::{Site, StageState},
        toe_search,
    },
    ground::subgrade,
    vocabulary::{scope, term},
};
use dodome_api::project::WaterProfile;
use dodome_mechanics::statics::{Balance, Diagram, NetWater};
use dodome_sheet::sheet::{Gap, Sheet};

pub fn state(side: &mut WallSide, plan: &Plan) -> Result<(), Gap> {
    let WallSide { sheet, site, pressures, criteria, .. } = side;
    for Pressures { step, behind, .. } in pressures.iter().skip(usize::from(!plan.reads_initial_ground())) {
        sheet.run_or_withhold(step.at, &[term::STAGE_OVERBURDEN], |sheet| {
            let mark = sheet.mark();
            behind.column.declare_weights(sheet, step.floor);
            let overburden = behind.column.total_at(step.floor)?;
            sheet.state_result(step.at, term::STAGE_OVERBURDEN, overburden, mark);
            Ok(())
        })?;
    }
    if !site.levels.is_empty() {
        sheet.keep_plain_ids(scope::FREE_STAGE);
    }
    let (mut free, mut supported) = (Vec::new(), Vec::new());
    for (step, stage) in site.steps.iter().zip(&plan.stages).filter(|(step, _)| conventional::can_govern(site, step)) {
        if !step.standing.is_empty() {
            let pressures = &mut pressures[stage.ground];
            sheet.run_or_withhold(step.at, &balance::NAMES, |sheet| find_balance(sheet, site, step, pressures))?;
            sheet.work_out(step.at, &[term::EMBEDMENT_BALANCE])?;
            supported.push(step);
        } else {
            state_chang(sheet, site, step)?;
            free.push(step);
        }
    }
    embedment::state_deepest(sheet, site, &free, [term::EMBEDMENT_CHANG, term::EMBEDMENT_EARLY_CHANG])?;
    embedment::state_deepest(sheet, site, &supported, [term::EMBEDMENT_BALANCE, term::EMBEDMENT_EARLY_BALANCE])?;
    *criteria = embedment::criteria(sheet, site)?;
    Ok(())
}

fn state_chang(sheet: &mut Sheet, site: &Site, step: &StageState) -> Result<(), Gap> {
    sheet.tag(step.at, scope::FREE_STAGE);
    let (at, mean) = (step.at, cantilever::EMBEDMENT_KH);
    sheet.run_or_withhold(at, &[mean.kh], |sheet| {
        subgrade::state_mean_kh(sheet, at, &site.front(step), step.floor, mean)
    })?;
    sheet.work_out(at, &[term::EMBEDMENT_CHANG])
}

/// The pressures of the staged methods include the water, so the balance takes no separate water load.
fn find_balance<'p>(
    sheet: &mut Sheet,
    site: &Site<'p>,
    step: &StageState,
    pressures: &mut Pressures<'p>,
) -> Result<(), Gap> {
    let pivot = balance::state_pivot(sheet, site, step)?;
    let mut seeping = seeping_at_balance(sheet, site, pressures, pivot)?;
    let Pressures { behind, front, reads, .. } = seeping.as_mut().unwrap_or(pressures);
    let pushing = behind.trace(sheet, ACTIVE, step.floor)?.between(pivot, step.floor);
    let active = Diagram::sum(&[(1.0, &pushing), (-1.0, &front.free_water)]);
    let above = Balance { pivot, active, passive: Diagram::default(), water: NetWater::default() };
    let below = |sheet: &mut Sheet, top, bottom| {
        sheet.declare(reads);
        let active = behind.trace(sheet, ACTIVE, bottom)?.between(top, bottom);
        Ok([active, front.trace(sheet, PASSIVE, bottom)?.between(top, bottom)])
    };
    balance::find(sheet, site, step, above, below, |_, _, _| Ok(())).map(drop)
}

/// The ground whose water is equal at the toe that just balances in it. Where clay may seal the wall at its full
/// length, static water serves instead if it asks for more.
fn seeping_at_balance<'p>(
    sheet: &mut Sheet,
    site: &Site<'p>,
    still: &mut Pressures<'p>,
    pivot: f64,
) -> Result<Option<Pressures<'p>>, Gap> {
    /// A toe that balances only once clay seals it is taken this much higher, in m, where the water still seeps.
    const SHORT: f64 = 1e-3;
    let step = still.step.clone();
    if still.profile != WaterProfile::EqualAtToe || step.water_behind == step.water_inside {
        return Ok(None);
    }
    let safety = sheet.number(step.at, term::BALANCE_MOMENT_SAFETY)?;
    let margin = |sheet: &mut Sheet, ground: &mut Pressures, toe: f64| {
        let free_water = ground.front.free_water.moment(pivot, toe, pivot);
        let driving = ground.behind.trace(sheet, ACTIVE, toe)?.moment(pivot, toe, pivot) - free_water;
        Ok::<_, Gap>(ground.front.trace(sheet, PASSIVE, toe)?.moment(step.floor, toe, pivot) - safety * driving)
    };
    let seeping = |sheet: &mut Sheet, toe: f64| Pressures::new(sheet, site, step.clone(), Some(toe));
    let toe = toe_search::shallowest(sheet, site, step.floor + 2.0 * SHORT, &[], |sheet, toe| {
        let mut ground = seeping(sheet, toe)?;
        margin(sheet, &mut ground, toe)
    })?;
    let toe = toe.unwrap_or(site.end());
    let may_be_sealed = !pressures::seeps(sheet, site, &step, site.wall.toe.unwrap_or(site.end()))?;
    if may_be_sealed && margin(sheet, still, toe)? <= 0.0 {
        return Ok(None);
    }
    seeping(sheet, toe - SHORT).map(Some)
}
