//! Water that flows round the toe: what boiling and piping read.

use super::seal;
use crate::{
    excavation::site::{Site, StageState},
    ground::strata::{self, PRECISION},
    vocabulary::{check, display, term},
};
use dodome_api::text;
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Optional, Sheet},
};

/// What [`state_path`] states.
pub const NAMES: [&str; 2] = [term::BOILING_WEIGHT, term::PIPING_PATH];

/// The level that drives the flow: the water outside, or the head of the layer at the floor if that is higher.
fn source(sheet: &mut Sheet, site: &Site, step: &StageState) -> Option<f64> {
    sheet.declare_values(step.at, &[term::STAGE_WATER_OUTSIDE]);
    let parts = strata::between(&site.strata, step.floor, step.floor + PRECISION);
    parts.filter_map(|part| part.head_inside(sheet)).chain(step.water_outside).reduce(f64::min)
}

/// Wells that draw the water below the floor do not add to the flow up through it.
fn head(sheet: &mut Sheet, site: &Site, step: &StageState) -> f64 {
    sheet.declare_values(step.at, &[term::STAGE_FLOOR, term::STAGE_WATER]);
    let inside = step.water_inside.map_or(step.floor, |inside| inside.min(step.floor));
    source(sheet, site, step).map_or(0.0, |outside| (inside - outside).max(0.0))
}

pub fn state_head(sheet: &mut Sheet, at: At, site: &Site, step: &StageState) {
    let mark = sheet.mark();
    let head = head(sheet, site, step);
    sheet.state_result(at, term::BASE_HEAD, head, mark);
}

/// Whether a watertight wall holds back water beside a permeable layer, between the floor and its toe.
pub fn is_wet(sheet: &mut Sheet, site: &Site, step: &StageState, toe: f64) -> Result<bool, Gap> {
    sheet.declare_values(At::ROOT, &[term::WALL_TYPE]);
    if !site.is_continuous() || head(sheet, site, step) <= 0.0 {
        return Ok(false);
    }
    for part in strata::between(&site.front(step), step.floor, toe) {
        if seal::is_permeable(sheet, &part)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Whether the toe stands in tight ground, so that no water comes round it.
pub fn is_sealed(sheet: &mut Sheet, site: &Site, step: &StageState, toe: f64) -> Result<bool, Gap> {
    Ok(seal::lowest(sheet, strata::between(&site.front(step), step.floor, toe))?.is_some_and(|end| end >= toe - 1e-6))
}

/// Whether boiling and piping are checked. A seal is counted on only by a wall that needs it. `at` must have its head.
pub fn flows(sheet: &mut Sheet, at: At, site: &Site, step: &StageState, toe: f64) -> Result<bool, Gap> {
    if !is_wet(sheet, site, step, toe)? {
        return Ok(false);
    } else if !is_sealed(sheet, site, step, toe)? {
        return Ok(true);
    }
    let holds = sheet.trial(at, |sheet, trial| {
        sheet.state_input(trial, term::BASE_PERMEABLE, true);
        sheet.state_input(trial, term::BASE_EMBEDMENT, toe - step.floor);
        state_path(sheet, trial, site, step, toe)?;
        Ok(sheet.margin(trial, check::BOILING)? >= 0.0 && sheet.margin(trial, check::PIPING)? >= 0.0)
    });
    Ok(holds.ignore_gap()?.unwrap_or(false))
}

/// States the weight of the soil down to `toe`, and the length of the path behind the wall.
pub fn state_path(sheet: &mut Sheet, at: At, site: &Site, step: &StageState, toe: f64) -> Result<(), Gap> {
    if toe > site.end() {
        return Err(Gap::Lacks(text!("壁の下端までの地層が必要です", "the ground down to the toe must be described")));
    }
    let (mark, mut path) = (sheet.mark(), 0.0);
    sheet.declare_values(at, &[term::BASE_FLOOR, term::BASE_EMBEDMENT]);
    for part in strata::between(&site.strata, source(sheet, site, step).unwrap_or(0.0), toe) {
        part.declare(sheet);
        if sheet.flag(part.at, term::PIPING_LAYER_RESISTS)? {
            path += part.thickness();
        }
    }
    sheet.state_result(at, term::PIPING_PATH, path, mark);

    let (mark, mut parts) = (sheet.mark(), Vec::new());
    sheet.declare_values(at, &[term::BASE_EMBEDMENT]);
    sheet.declare_values(step.at, &[term::STAGE_FLOOR]);
    strata::declare(sheet, &site.strata, step.floor, toe);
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
