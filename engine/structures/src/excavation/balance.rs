//! The depth below the floor at which the moments about the lowest support balance.

use super::{
    loads,
    site::{Site, StageState},
};
use crate::{
    ground::strata,
    vocabulary::{
        choice::{BalancePivot, BalanceWaterDiagram},
        display, term,
    },
};
use dodome_api::text;
use dodome_mechanics::statics::{Balance, Diagram};
use dodome_sheet::sheet::{Gap, Sheet};

/// What [`find`] states, or withholds if it cannot.
pub const NAMES: [&str; 2] = [term::STAGE_BALANCE_DEPTH, term::STAGE_FACTORED_DEPTH];

/// The loads, as far down as they were needed.
pub struct Balanced {
    pub loads: Balance,
    /// The toe at balance, or the end of the ground if there is none.
    pub toe: f64,
}

/// States the depth that the moments are taken about. A support must stand in `step`.
pub fn state_pivot(sheet: &mut Sheet, site: &Site, step: &StageState) -> Result<f64, Gap> {
    let mark = sheet.mark();
    let BalancePivot::LowestSupport = sheet.choice(step.at)?;
    let lowest = site.levels[step.standing[step.standing.len() - 1]];
    let pivot = sheet.number(lowest.at, term::SUPPORT_DEPTH)?;
    sheet.state_result(step.at, term::STAGE_PIVOT, pivot, mark);
    Ok(pivot)
}

/// States the stage's balance depth. `loads` starts with what acts above the floor; `below` gives the active and the
/// passive load between two depths, and is asked layer by layer, so that a layer that is not reached needs no
/// constants. `show` presents the loads down to a depth, before the moments are listed.
pub fn find(
    sheet: &mut Sheet,
    site: &Site,
    step: &StageState,
    mut loads: Balance,
    mut below: impl FnMut(&mut Sheet, f64, f64) -> Result<[Diagram; 2], Gap>,
    show: impl FnOnce(&mut Sheet, &Balance, f64) -> Result<(), Gap>,
) -> Result<Balanced, Gap> {
    let (at, floor, mark) = (step.at, step.floor, sheet.mark());
    sheet.declare_values(at, &[term::STAGE_PIVOT]);
    if !loads.water.upper.pieces.is_empty() {
        let BalanceWaterDiagram::Triangle = sheet.choice(at)?;
    }
    let safeties = [1.0, sheet.number(at, term::BALANCE_MOMENT_SAFETY)?];
    let mut toes = [None; 2];
    for stratum in strata::between(&site.strata, floor, f64::MAX) {
        let [active, passive] = below(sheet, stratum.top, stratum.bottom)?;
        loads.active.append(active);
        loads.passive.append(passive);
        toes[0] = toes[0].or_else(|| loads.toe(1.0, stratum.top, stratum.bottom));
        toes[1] = if safeties[1] == 1.0 {
            toes[0]
        } else {
            toes[1].or_else(|| loads.toe(safeties[1], stratum.top, stratum.bottom))
        };
        if toes.iter().all(Option::is_some) {
            break;
        }
    }
    let toe = toes[0].unwrap_or(site.end());
    show(sheet, &loads, toes[1].unwrap_or(site.end()).max(toe))?;
    for index in 0..if safeties[1] == 1.0 { 1 } else { 2 } {
        let Some(toe) = toes[index] else {
            let end = site.end();
            let cause = text!(
                "最下層の下端（{end} m）まで根入れしても、受働側の抵抗モーメントが足りません",
                "the passive moment falls short at every depth down to the end of the last layer ({end} m)"
            );
            sheet.withhold(at, NAMES[index], Gap::Fails(cause));
            continue;
        };
        let tables =
            [[display::DRIVING, display::RESISTING], [display::FACTORED_DRIVING, display::FACTORED_RESISTING]][index];
        let (water, range) = (loads.water.to(toe), [loads.pivot, toe]);
        let driving = [(term::LOAD_ACTIVE, 1.0, &loads.active), (term::LOAD_WATER, 1.0, &water)];
        loads::show_resultant(sheet, at, tables[0], &driving, range, loads.pivot);
        loads::show_resultant(sheet, at, tables[1], &[(term::LOAD_PASSIVE, 1.0, &loads.passive)], range, loads.pivot);
        sheet.state_result(at, NAMES[index], toe - floor, mark);
    }
    Ok(Balanced { loads, toe })
}
