//! The stability of the floor: boiling, piping, heave and uplift.
//!
//! The last floor is written out in full. Every other dig, removal or change of water is tried as well, and is
//! written out where it does not hold.

mod heave;
mod seepage;
mod uplift;

use super::{
    site::{Site, StageState},
    toe_search,
};
use crate::vocabulary::{check, scope, term};
use dodome_api::{Topic, rules::Sizing, text};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};
use heave::Heave;

const CHECKS: [&str; 4] = [check::BOILING, check::PIPING, check::HEAVE, check::UPLIFT];
/// Those that a deeper toe can meet, each with the name of the embedment that it needs.
const SIZING: [(&str, &str); 3] = [
    (check::HEAVE, term::EMBEDMENT_HEAVE),
    (check::BOILING, term::EMBEDMENT_BOILING),
    (check::PIPING, term::EMBEDMENT_PIPING),
];

/// States the stability number of the last floor, which the choice of method may read.
pub fn prepare(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    sheet.tag(At::ROOT, scope::BASE);
    state_floor(sheet, At::ROOT, site, site.deepest())
}

/// What does not depend on the toe.
fn state_floor(sheet: &mut Sheet, at: At, site: &Site, step: &StageState) -> Result<(), Gap> {
    sheet.least(at, term::BASE_FLOOR, &[(step.at, term::STAGE_FLOOR)])?;
    seepage::state_head(sheet, at, site, step);
    heave::state_number(sheet, at, site, step)
}

/// The steps that make a floor, change its water or lift the centre of its heave, the last floor first.
fn steps<'s, 'p>(site: &'s Site<'p>) -> impl Iterator<Item = &'s StageState<'p>> {
    let others = site.steps.iter().filter(|step| step.adds_load() && step.at != site.deepest().at);
    [site.deepest()].into_iter().chain(others)
}

/// States the embedment that heave, boiling and piping each need, and returns the names of those that were found.
/// One that no toe meets is left to its own check. `need` is what the other criteria ask for.
pub fn embedments(sheet: &mut Sheet, site: &Site, mut need: f64) -> Result<Vec<&'static str>, Gap> {
    let mut found = Vec::new();
    for (check, name) in SIZING {
        if !sheet.sizes(check, Sizing::Toe) {
            continue;
        }
        let likely = match site.wall.toe {
            Some(toe) => toe,
            None => toe_search::rounded(sheet, need).ignore_gap()?.unwrap_or(site.depth + need),
        };
        let (mark, mut deepest) = (sheet.mark(), None);
        for step in steps(site) {
            let from = deepest.unwrap_or(site.depth);
            deepest = least_toe(sheet, site, step, check, [from, likely]).ignore_gap()?.flatten().or(deepest);
        }
        if let Some(toe) = deepest.filter(|toe| *toe > site.depth + SHORTEST) {
            sheet.state_result(At::ROOT, name, toe - site.depth, mark);
            need = need.max(toe - site.depth);
            found.push(name);
        }
    }
    Ok(found)
}

/// The embedment that a search starts from, since the formulas divide by it.
const SHORTEST: f64 = 1e-3;

/// The first toe from `from` down that meets `check` at `step`, if it applies to the `likely` toe.
fn least_toe(
    sheet: &mut Sheet,
    site: &Site,
    step: &StageState,
    check: &str,
    [from, likely]: [f64; 2],
) -> Result<Option<f64>, Gap> {
    let from = from.max(site.depth + SHORTEST);
    if check != check::HEAVE && !seepage::flows(sheet, site, step, likely)? {
        return Ok(None);
    }
    sheet.trial(step.at, |sheet, floor| {
        let mut heave = None;
        if check == check::HEAVE {
            state_floor(sheet, floor, site, step)?;
            if !sheet.flag(floor, term::HEAVE_APPLIES)? {
                return Ok(None);
            }
            heave = Some(Heave::new(sheet, floor, site, step)?);
        } else {
            seepage::state_head(sheet, floor, site, step);
            sheet.state_input(floor, term::BASE_PERMEABLE, true);
        }
        toe_search::shallowest(sheet, site, from, |sheet, toe| {
            sheet.trial(floor, |sheet, trial| {
                sheet.state_input(trial, term::BASE_EMBEDMENT, toe - step.floor);
                match &heave {
                    Some(heave) => heave.state_circle(sheet, trial, toe),
                    None => seepage::state_path(sheet, trial, site, step, toe)?,
                }
                sheet.margin(trial, check)
            })
        })
    })
}

/// States all that the checks of the floor read, once the toe is settled.
pub fn check(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let toe = sheet.number(At::ROOT, term::WALL_TOE);
    state_toe(sheet, At::ROOT, site, site.deepest(), &toe)?;
    let mut tried = false;
    for step in steps(site).skip(1) {
        let is_doubtful = sheet.trial(step.at, |sheet, trial| {
            state_floor(sheet, trial, site, step)?;
            state_toe(sheet, trial, site, step, &toe)?;
            CHECKS.iter().try_fold(false, |doubtful, check| match sheet.margin(trial, check) {
                Ok(margin) => Ok(doubtful || margin < 0.0),
                Err(Gap::NotApplicable(_)) => Ok(doubtful),
                Err(error @ Gap::Error(_)) => Err(error),
                // What the last floor lacks too need not be said twice.
                Err(gap) => Ok(doubtful || sheet.margin(At::ROOT, check) != Err(gap)),
            })
        })?;
        if is_doubtful {
            sheet.tag(step.at, scope::BASE);
            state_floor(sheet, step.at, site, step)?;
            state_toe(sheet, step.at, site, step, &toe)?;
        }
        tried |= !is_doubtful;
    }
    if tried && sheet.is_recording() {
        let note = text!(
            "最終掘削時を示します。ほかの掘削段階、撤去、水位の変化も照査しており、満たさない段階があれば併せて示します",
            "The last floor is shown. Every other dig, removal and change of water was checked too, and is shown if it does not hold"
        );
        sheet.note(At::ROOT, Topic::Base, note);
    }
    if !site.is_continuous() && steps(site).any(|step| step.water_outside.is_some_and(|level| level < step.floor)) {
        let warning = text!(
            "地下水位が掘削底面より高く、親杭横矢板には止水性がありません。水圧とボイリングは考慮していないため、水位低下が前提です",
            "the water stands above the floor and lagging does not hold it; with no water pressure or boiling counted, it must be lowered"
        );
        sheet.warn(At::ROOT, Topic::Base, warning);
    }
    Ok(())
}

fn state_toe(sheet: &mut Sheet, at: At, site: &Site, step: &StageState, toe: &Result<f64, Gap>) -> Result<(), Gap> {
    let mark = sheet.mark();
    sheet.declare_values(At::ROOT, &[term::WALL_TOE]);
    let of_toe = sheet.reads_since(mark);
    // With no toe, whatever might apply is left open.
    let reach = *toe.as_ref().unwrap_or(&site.end());
    let flows = sheet.run_or_withhold(at, &[term::BASE_PERMEABLE], |sheet| {
        let flows = seepage::flows(sheet, site, step, reach)?;
        sheet.state_result(at, term::BASE_PERMEABLE, flows, mark);
        Ok(flows)
    })?;
    let mark = sheet.mark_with(&of_toe);
    match toe {
        Ok(toe) => sheet.state_result(at, term::BASE_EMBEDMENT, toe - step.floor, mark),
        Err(gap) => sheet.withhold(at, term::BASE_EMBEDMENT, gap.clone()),
    }
    if flows == Some(true) {
        sheet.run_or_withhold(at, &seepage::NAMES, |sheet| seepage::state_path(sheet, at, site, step, toe.clone()?))?;
        sheet.work_out(at, &[term::BOILING_SAFETY, term::PIPING_SAFETY])?;
    }
    let is_shown = sheet.keeps_values(at);
    if is_shown || sheet.flag(at, term::HEAVE_APPLIES).ignore_gap()? == Some(true) {
        sheet.run_or_withhold(at, &heave::NAMES, |sheet| {
            Heave::new(sheet, at, site, step)?.state_circle(sheet, at, toe.clone()?);
            Ok(())
        })?;
    }
    if is_shown {
        heave::show(sheet, at)?;
    }
    sheet.run_or_withhold(at, &uplift::NAMES, |sheet| {
        uplift::state(sheet, at, site, step, toe.as_ref().ok().copied())
    })?;
    sheet.work_out(at, &[term::UPLIFT_SAFETY])
}
