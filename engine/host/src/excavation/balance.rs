//! The depth below the floor at which the moments about the lowest support balance.

use super::{
    loads,
    site::{Site, Step},
    strata,
};
use crate::sheet::{Gap, Sheet};
use dodome_api::text;
use dodome_mechanics::statics::{Balance, Diagram};

/// What [`find`] states, for an attempt to withhold.
pub const NAMES: [&str; 2] = ["stage.balance_depth", "stage.factored_depth"];

/// The loads, as far down as they were needed.
pub struct Balanced {
    pub loads: Balance,
    /// The toe at balance, or the end of the ground if there is none.
    pub toe: f64,
}

/// States the stage's balance depth. `loads` starts with what acts above the floor; `below` gives the active and the
/// passive load between two depths, and is asked layer by layer, so that a layer that is not reached needs no
/// constants. `show` presents the loads down to a depth, before the moments are listed.
pub fn find(
    sheet: &mut Sheet,
    site: &Site,
    step: &Step,
    mut loads: Balance,
    mut below: impl FnMut(&mut Sheet, f64, f64) -> Result<[Diagram; 2], Gap>,
    show: impl FnOnce(&mut Sheet, &Balance, f64) -> Result<(), Gap>,
) -> Result<Balanced, Gap> {
    let (at, floor, mark) = (step.at, step.floor, sheet.mark());
    sheet.state(at, "stage.pivot", loads.pivot);
    sheet.show(at, &["stage.pivot"])?;
    if !loads.water.upper.pieces.is_empty() {
        sheet.assume(at, "balance.water_diagram")?;
    }
    let safeties = [1.0, sheet.number(at, "balance.moment_safety")?];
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
        let tables = [["driving", "resisting"], ["factored_driving", "factored_resisting"]][index];
        let (water, range) = (loads.water.to(toe), [loads.pivot, toe]);
        let driving = [("load.active", 1.0, &loads.active), ("load.water", 1.0, &water)];
        loads::show_resultant(sheet, at, tables[0], &driving, range, loads.pivot);
        loads::show_resultant(sheet, at, tables[1], &[("load.passive", 1.0, &loads.passive)], range, loads.pivot);
        sheet.solved(at, NAMES[index], toe - floor, mark);
    }
    Ok(Balanced { loads, toe })
}
