//! What the bearing of a wall reads, beyond that of any pile: the ground behind the dig, and for a thick wall the
//! soil under its toe and the soil that it replaces.

use super::{
    column::SoilColumn,
    site::{Site, StageState},
};
use crate::{
    ground::bearing,
    vocabulary::{choice::BearingCarrier, display, term},
};
use dodome_api::project::Soil;
use dodome_sheet::sheet::{At, Gap, Mark, Optional, Reads, Sheet};

pub use bearing::{NAMES, turning_depths};

/// States in `at` what the rule `bearing.allowable` reads for a wall down to `toe`, which was read since `mark`.
pub fn state(sheet: &mut Sheet, site: &Site, at: At, toe: f64, mark: Mark) -> Result<(), Gap> {
    let of_toe = sheet.reads_since(mark);
    bearing::state(sheet, at, &site.strata, [site.depth, toe], mark)?;
    if sheet.flag(at, term::BEARING_COUNTS_UPPER).ignore_gap()? == Some(true) {
        let mark = sheet.mark();
        sheet.declare_values(At::ROOT, &[term::EXCAVATION_DEPTH]);
        // Ground whose friction is not known gives none.
        let sum = bearing::friction(sheet, at, &site.strata, [0.0, site.depth], display::BEARING_UPPER_LAYERS);
        let sum = sum.ignore_gap()?.unwrap_or_default();
        sheet.state_result(at, term::BEARING_UPPER_FRICTION, sum, mark);
    }
    let carrier = sheet.choice(at)?;
    if matches!(carrier, BearingCarrier::Pipe | BearingCarrier::Core | BearingCarrier::Diaphragm) {
        let names = [term::BEARING_EMBEDMENT, term::BEARING_TIP_SOIL, term::BEARING_TIP_C];
        sheet.run_or_withhold(at, &names, |sheet| state_tip(sheet, site, at, toe, &of_toe))?;
    }
    if carrier == BearingCarrier::Diaphragm {
        let names = [term::BEARING_WET_LENGTH, term::BEARING_OVERBURDEN];
        sheet.run_or_withhold(at, &names, |sheet| state_weights(sheet, site, at, toe, &of_toe))?;
    }
    Ok(())
}

fn state_tip(sheet: &mut Sheet, site: &Site, at: At, toe: f64, of_toe: &Reads) -> Result<(), Gap> {
    let mark = sheet.mark_with(of_toe);
    sheet.state_result(at, term::BEARING_EMBEDMENT, toe - site.depth, mark);
    let tip = bearing::tip(&site.strata, toe)?;
    tip.declare(sheet);
    sheet.state_result(at, term::BEARING_TIP_SOIL, tip.layer.soil, mark);
    let zone = bearing::zone_below(sheet, at, &site.strata, toe)?;
    let kinds = [(true, term::LAYER_C, term::BEARING_TIP_C), (false, term::LAYER_N, term::BEARING_SAND_N)];
    for (is_clay, name, least) in kinds {
        let layers = zone.iter().filter(|part| (part.layer.soil == Soil::Clay) == is_clay);
        let values = sheet.numbers(&layers.map(|part| part.at).collect::<Vec<_>>(), name)?;
        values.into_iter().reduce(f64::min).inspect(|value| sheet.state_result(at, least, *value, mark));
    }
    Ok(())
}

/// Water lightens the wall, so its lowest level counts.
fn state_weights(sheet: &mut Sheet, site: &Site, at: At, toe: f64, of_toe: &Reads) -> Result<(), Gap> {
    let mark = sheet.mark_with(of_toe);
    site.steps.iter().for_each(|step| sheet.declare_values(step.at, &[term::STAGE_WATER_OUTSIDE]));
    let level = |step: &&StageState| step.water_outside.unwrap_or(f64::MAX);
    let driest = site.steps.iter().max_by(|a, b| level(a).total_cmp(&level(b))).unwrap_or(site.deepest());
    sheet.state_result(at, term::BEARING_WET_LENGTH, (toe - level(&driest).max(0.0)).max(0.0), mark);
    let weights = SoilColumn::behind(sheet, site, driest)?.trace(sheet, term::POINT_WEIGHT, 0.0, toe)?;
    sheet.state_result(at, term::BEARING_OVERBURDEN, weights.force(0.0, toe), mark);
    Ok(())
}
