//! Heave while the dig passes through clay, at depths that are no stage's floor.
//!
//! Soldier piles are also tried here at each floor above the last, with clay flowing between them. Published designs
//! check that at the last floor only, so a low safety on the way is a doubt and not a failure.

use super::heave::{self, Heave};
use crate::{
    excavation::site::{Site, StageState},
    ground::strata::PRECISION,
    vocabulary::{check, limit, term},
};
use dodome_api::{formula::number, project::Soil, text};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

pub fn check(sheet: &mut Sheet, site: &Site, toe: f64) -> Result<(), Gap> {
    let mut before = 0.0;
    for step in site.steps.iter().filter(|step| step.stage.excavate.is_some()) {
        // A layer is at its worst when the dig has all but left it.
        let clays = site.strata.iter().filter(|stratum| stratum.layer.soil == Soil::Clay);
        let inside =
            clays.map(|clay| clay.bottom - 2.0 * PRECISION).filter(|depth| before < *depth && *depth < step.floor);
        let own = (!site.is_continuous() && step.floor < site.depth).then_some(step.floor);
        for floor in inside.chain(own) {
            if let Some(safety) = failing_safety(sheet, site, step, floor, toe).ignore_gap()?.flatten() {
                let [floor, safety] = [floor, safety].map(number);
                let finding = text!(
                    "深さ {floor} m を掘削するとき、ヒービングの安全率が {safety} になります",
                    "as the dig passes {floor} m, the safety against heave is {safety}"
                );
                let cure = match site.is_continuous() {
                    true => {
                        text!("wall.toe を深くするか、粘性土を改良してください", "deepen wall.toe, or improve the clay")
                    }
                    false => text!(
                        "粘性土が親杭の間から回り込みます。連続した壁にするか、粘性土を改良してください",
                        "the clay can flow between the piles; take a continuous wall, or improve it"
                    ),
                };
                sheet.leave_open(At::ROOT, limit::HEAVE_ON_THE_WAY, finding.join(": ", &cure));
                return Ok(());
            }
        }
        before = step.floor;
    }
    Ok(())
}

/// The safety when the dig of `step` has reached `floor`, if the check fails then.
fn failing_safety(sheet: &mut Sheet, site: &Site, step: &StageState, floor: f64, toe: f64) -> Result<Option<f64>, Gap> {
    sheet.trial(step.at, |sheet, at| {
        let water_inside = step.stage.water.or(step.water_outside.map(|outside| outside.max(floor)));
        let water_behind = if step.water_behind == step.water_outside { step.water_outside } else { water_inside };
        let step = StageState { at, floor, water_behind, water_inside, ..step.clone() };
        sheet.state_input(at, term::STAGE_FLOOR, floor);
        sheet.state_input(at, term::BASE_FLOOR, floor);
        sheet.state_input(at, term::BASE_EMBEDMENT, toe - floor);
        heave::state_number(sheet, at, site, &step)?;
        if !sheet.flag(at, term::HEAVE_APPLIES)? {
            return Ok(None);
        }
        Heave::new(sheet, at, site, &step)?.state_circle(sheet, at, heave::barrier(site, &step, toe));
        let fails = sheet.margin(at, check::HEAVE)? < 0.0;
        fails.then(|| sheet.number(at, term::HEAVE_SAFETY)).transpose()
    })
}
