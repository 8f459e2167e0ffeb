//! Water that flows round the toe: what boiling and piping read.

use crate::{
    excavation::site::{Site, StageState},
    ground::strata,
    vocabulary::{display, term},
};
use dodome_api::text;
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Sheet},
};

/// What [`state_path`] states.
pub const NAMES: [&str; 2] = [term::BOILING_WEIGHT, term::PIPING_PATH];

/// The level that drives the flow: the water outside, or the head of the layer at the floor if that is higher.
fn source(site: &Site, step: &StageState) -> Option<f64> {
    let layer = strata::between(&site.strata, step.floor, f64::MAX).next()?.layer;
    step.water_outside.into_iter().chain(layer.relieved_head.or(layer.head)).reduce(f64::min)
}

/// Wells that draw the water below the floor do not add to the flow up through it.
fn head(site: &Site, step: &StageState) -> f64 {
    let inside = step.water_inside.map_or(step.floor, |inside| inside.min(step.floor));
    source(site, step).map_or(0.0, |outside| (inside - outside).max(0.0))
}

pub fn state_head(sheet: &mut Sheet, at: At, site: &Site, step: &StageState) {
    let mark = sheet.mark();
    sheet.declare_values(step.at, &[term::STAGE_WATER_OUTSIDE, term::STAGE_WATER]);
    sheet.state_result(at, term::BASE_HEAD, head(site, step), mark);
}

/// Whether a watertight wall holds back water that can come up through a permeable layer above its toe.
pub fn flows(sheet: &mut Sheet, site: &Site, step: &StageState, toe: f64) -> Result<bool, Gap> {
    if !site.is_continuous() || head(site, step) <= 0.0 {
        return Ok(false);
    }
    for part in strata::between(&site.front(step), step.floor, toe).filter(|part| !part.improved) {
        if sheet.needed_flag(part.at, term::LAYER_PERMEABLE)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// States the weight of the soil down to `toe`, and the length of the path behind the wall.
pub fn state_path(sheet: &mut Sheet, at: At, site: &Site, step: &StageState, toe: f64) -> Result<(), Gap> {
    if toe > site.end() {
        return Err(Gap::Lacks(text!("壁の下端までの地層が必要です", "the ground down to the toe must be described")));
    }
    let (mark, mut path) = (sheet.mark(), 0.0);
    for part in strata::between(&site.strata, source(site, step).unwrap_or(0.0), toe) {
        if sheet.flag(part.at, term::PIPING_LAYER_RESISTS)? {
            path += part.thickness();
        }
    }
    sheet.state_result(at, term::PIPING_PATH, path, mark);

    let (mark, mut parts) = (sheet.mark(), Vec::new());
    for part in strata::between(&site.strata, step.floor, toe) {
        parts.push((part, sheet.number(part.at, term::BOILING_UNIT_WEIGHT)?));
    }
    let columns = [term::POINT_DEPTH, term::MEAN_THICKNESS, term::BOILING_UNIT_WEIGHT, term::MEAN_WEIGHT_PRODUCT];
    let rows = parts.iter().map(|(part, weight)| {
        let numbers = [part.thickness(), *weight, weight * part.thickness()];
        [Cell::Span([part.top, part.bottom])].into_iter().chain(numbers.map(Cell::Number)).collect()
    });
    sheet.tabulate(at, display::BOILING_LAYERS, &columns, &[columns[1], columns[3]], rows);
    sheet.state_result(
        at,
        term::BOILING_WEIGHT,
        parts.iter().map(|(part, weight)| weight * part.thickness()).sum::<f64>(),
        mark,
    );
    Ok(())
}
