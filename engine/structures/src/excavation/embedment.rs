//! The embedment: the greatest of its criteria, each measured from the last floor.

use super::{
    base, bearing,
    site::{CheckedNeed, Site, StageState},
    toe_search,
};
use crate::vocabulary::{check, choice::EmbedmentCombination, term};
use dodome_api::{Topic, formula::Datum, rules::Sizing, text};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// Gives the project the greatest `name` of `steps`. A step above the last floor counts by `early`.
pub fn state_deepest(
    sheet: &mut Sheet,
    site: &Site,
    steps: &[&StageState],
    [name, early]: [&str; 2],
) -> Result<(), Gap> {
    let candidates: Vec<_> =
        steps.iter().map(|step| (step.at, if step.floor < site.depth { early } else { name })).collect();
    sheet.greatest(At::ROOT, name, &candidates).map(drop)
}

/// The names of the embedments that a wall needs.
pub type Criteria = Vec<&'static str>;

/// The criteria that are known before the wall's forces are. The stages must have stated theirs.
pub fn criteria(sheet: &mut Sheet, site: &Site) -> Result<Criteria, Gap> {
    let mut criteria = vec![term::EMBEDMENT_CHANG, term::EMBEDMENT_BALANCE, term::EMBEDMENT_MINIMUM];
    if let Some(CheckedNeed { embedment, check }) = &site.needs.own {
        sheet.state_size_for(At::ROOT, term::EMBEDMENT_SIZED, *embedment, check);
        criteria.push(term::EMBEDMENT_SIZED);
    }
    let need = greatest_known(sheet, &criteria)?;
    base::add_embedments(sheet, site, need, &mut criteria)?;
    Ok(criteria)
}

/// States `embedment.required` from `criteria` and bearing, and says which governs.
/// Returns the toe: the project's, or else the one that follows; none if the criteria give none.
pub fn settle(sheet: &mut Sheet, site: &Site, mut criteria: Criteria) -> Result<Option<f64>, Gap> {
    add_bearing(sheet, site, &mut criteria)?;
    let candidates: Vec<_> = criteria.iter().map(|name| (At::ROOT, *name)).collect();
    let mark = sheet.mark();
    let governing = sheet.run_or_withhold(At::ROOT, &[term::EMBEDMENT_REQUIRED], |sheet| {
        let EmbedmentCombination::Greatest = sheet.choice(At::ROOT)?;
        let of_rule = sheet.reads_since(mark);
        Ok(sheet.greatest(At::ROOT, term::EMBEDMENT_REQUIRED, &candidates)?.map(|index| (index, of_rule)))
    })?;
    if let Some((index, of_rule)) = governing.flatten() {
        let (word, mark) = (criteria[index].trim_start_matches("embedment."), sheet.mark_with(&of_rule));
        sheet.declare_values(At::ROOT, &[term::EMBEDMENT_REQUIRED]);
        sheet.state_result(At::ROOT, term::EMBEDMENT_GOVERNING, Datum::Word(word), mark);
    }
    let toe = sheet.number(At::ROOT, term::WALL_TOE).ignore_gap()?;
    sheet.work_out(At::ROOT, &[term::WALL_LENGTH, term::EMBEDMENT_PROVIDED])?;
    state_bearing(sheet, site)?;
    if sheet.is_recording() && sheet.flag(At::ROOT, term::EMBEDMENT_EXCESSIVE).ignore_gap()? == Some(true) {
        let warning = text!(
            "必要根入れ長が掘削深さに比べて過大です。支保工の配置や地盤改良を検討してください",
            "the embedment needed is very long for this depth: consider other support levels, or improving the ground"
        );
        sheet.warn(At::ROOT, Topic::Embedment, warning);
    }
    Ok(toe)
}

/// A toe that is lengthened to bear may reach ground in which the floor asks for more again.
fn add_bearing(sheet: &mut Sheet, site: &Site, criteria: &mut Criteria) -> Result<(), Gap> {
    let mut need = greatest_known(sheet, criteria)?;
    loop {
        let mark = sheet.mark();
        sheet.declare_values(At::ROOT, &others(criteria));
        sheet.declare_values(At::ROOT, &[term::EXCAVATION_DEPTH]);
        // Where no toe bears, the check of bearing says so.
        let Some(toe) = bearing_toe(sheet, site, At::ROOT, site.depth + need).ignore_gap()?.flatten() else { break };
        let length = (toe - site.depth).max(need);
        sheet.state_result(At::ROOT, term::EMBEDMENT_BEARING, length, mark);
        if toe <= site.depth + need {
            criteria.retain(|name| *name != term::EMBEDMENT_BEARING);
            break;
        }
        criteria.extend((!criteria.contains(&term::EMBEDMENT_BEARING)).then_some(term::EMBEDMENT_BEARING));
        need = if site.wall.toe.is_none() { base::add_embedments(sheet, site, length, criteria)? } else { length };
        if need <= length {
            break;
        }
    }
    Ok(())
}

fn others(criteria: &Criteria) -> Criteria {
    criteria.iter().copied().filter(|name| *name != term::EMBEDMENT_BEARING).collect()
}

fn greatest_known(sheet: &mut Sheet, criteria: &[&str]) -> Result<f64, Gap> {
    criteria
        .iter()
        .try_fold(0.0, |need, name| Ok(sheet.number(At::ROOT, name).ignore_gap()?.map_or(need, |own| own.max(need))))
}

/// The first toe from `from` down that carries the wall's vertical load, as it is in `at`.
pub fn bearing_toe(sheet: &mut Sheet, site: &Site, at: At, from: f64) -> Result<Option<f64>, Gap> {
    if sheet.number(at, term::WALL_AXIAL_FORCE)? <= 0.0 || !sheet.sizes(check::WALL_BEARING, Sizing::Toe) {
        return Ok(None);
    }
    let bears = |sheet: &mut Sheet, toe: f64| {
        sheet.trial(at, |sheet, trial| {
            bearing::state(sheet, site, trial, toe, sheet.mark())?;
            sheet.margin(trial, check::WALL_BEARING)
        })
    };
    let (mut from, turns) = (from, bearing::turning_depths(sheet, at, &site.strata)?);
    while let Some(toe) = toe_search::shallowest(sheet, site, from, &turns, bears)? {
        // Rounding the length up must not put the toe into a weaker layer.
        let built = toe_search::rounded(sheet, toe - site.depth)?;
        if site.wall.toe.is_some() || built <= toe || built > site.end() || bears(sheet, built)? >= 0.0 {
            return Ok(Some(toe));
        }
        from = built;
    }
    Ok(None)
}

/// Where the length is found, bearing is taken at the embedment before rounding, if it holds at the real toe too.
fn state_bearing(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let is_loaded = sheet.number(At::ROOT, term::WALL_AXIAL_FORCE).ignore_gap()? != Some(0.0);
    if !is_loaded && site.is_continuous() {
        return Ok(());
    }
    sheet.run_or_withhold(At::ROOT, &bearing::NAMES, |sheet| {
        let was_searched = !is_loaded || sheet.get(At::ROOT, term::EMBEDMENT_BEARING).is_ok();
        let mark = sheet.mark();
        sheet.declare_values(At::ROOT, &[term::EXCAVATION_DEPTH]);
        let toe = match site.wall.toe {
            None if was_searched => site.depth + sheet.number(At::ROOT, term::EMBEDMENT_REQUIRED)?,
            _ => sheet.number(At::ROOT, term::WALL_TOE)?,
        };
        bearing::state(sheet, site, At::ROOT, toe, mark)
    })?;
    sheet.work_out(At::ROOT, &[term::BEARING_ALLOWABLE])
}
