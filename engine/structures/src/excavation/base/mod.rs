//! The stability of the floor: boiling, piping, heave and uplift.
//!
//! The last floor is written out in full. Every other dig, removal or change of water is tried as well, and is
//! written out where it does not hold.

mod friction;
mod heave;
mod passing;
mod seal;
mod seepage;
mod uplift;

use super::{
    site::{Site, StageState},
    toe_search,
};
use crate::{
    ground::strata::PRECISION,
    vocabulary::{check, limit, scope, term},
};
use dodome_api::{Topic, rules::Sizing, text};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};
use heave::Heave;
pub use uplift::{doubt_unstated_head, entered_aquifer};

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

/// States the embedment that heave, boiling and piping each need, and adds those that were found to `criteria`.
/// One that no toe meets is left to its own check. `need` is what the others ask for; returns what all do.
pub fn add_embedments(
    sheet: &mut Sheet,
    site: &Site,
    mut need: f64,
    criteria: &mut Vec<&'static str>,
) -> Result<f64, Gap> {
    // A toe that is lengthened for one of them may leave the layer that met another.
    for _ in 0..=site.strata.len() {
        let likely = match site.wall.toe {
            Some(toe) => toe,
            None => toe_search::rounded(sheet, need).ignore_gap()?.unwrap_or(site.depth + need),
        };
        for (check, name) in SIZING {
            let (mark, mut deepest) = (sheet.mark(), None);
            for step in steps(site).filter(|_| sheet.sizes(check, Sizing::Toe)).collect::<Vec<_>>() {
                let from = deepest.unwrap_or(site.depth);
                deepest = least_toe(sheet, site, step, check, [from, likely]).ignore_gap()?.flatten().or(deepest);
            }
            let Some(length) = deepest.filter(|toe| *toe > site.depth + SHORTEST).map(|toe| toe - site.depth) else {
                continue;
            };
            if !criteria.contains(&name) || length > sheet.number(At::ROOT, name)? {
                sheet.state_result(At::ROOT, name, length, mark);
            }
            criteria.extend((!criteria.contains(&name)).then_some(name));
            need = need.max(length);
        }
        if site.wall.toe.is_some() || site.depth + need <= likely + 1e-9 || !is_layered_below(site, likely, need) {
            break;
        }
    }
    Ok(need)
}

/// Whether a toe that goes from `likely` down to the embedment `need`, and is rounded up, may enter another layer.
fn is_layered_below(site: &Site, likely: f64, need: f64) -> bool {
    const ROUNDING: f64 = 2.0;
    let parts = site.front(site.deepest());
    parts.iter().any(|part| likely - PRECISION <= part.top && part.top <= site.depth + need + ROUNDING)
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
    let can_help = match check {
        check::HEAVE => site.is_continuous() || step.floor < site.depth,
        _ => seepage::is_wet(sheet, site, step, likely)?,
    };
    if !can_help {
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
        let margin = |sheet: &mut Sheet, toe: f64| {
            let margin = sheet.trial(floor, |sheet, trial| {
                sheet.state_input(trial, term::BASE_EMBEDMENT, toe - step.floor);
                match &heave {
                    Some(heave) => heave.state_circle(sheet, trial, toe),
                    None => seepage::state_path(sheet, trial, site, step, toe)?,
                }
                sheet.margin(trial, check)
            })?;
            // A deeper toe may also stop the flow, by sealing itself in tight ground.
            let is_sealed =
                margin < 0.0 && heave.is_none() && toe > likely && seepage::is_sealed(sheet, site, step, toe)?;
            Ok(if is_sealed { -margin } else { margin })
        };
        let is_sealed = heave.is_none() && seepage::is_sealed(sheet, site, step, likely)?;
        match toe_search::shallowest(sheet, site, from, &[], margin)? {
            found if is_sealed => Ok(found.filter(|toe| *toe <= likely)),
            // Weaker ground lies between that toe and the likely one.
            Some(toe) if toe < likely && margin(sheet, likely.min(site.end()))? < 0.0 => {
                toe_search::shallowest(sheet, site, likely, &[], margin)
            }
            found => Ok(found),
        }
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
                Err(Gap::Lacks(_)) => Ok(doubtful || !matches!(sheet.margin(At::ROOT, check), Err(Gap::Lacks(_)))),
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
    if tried && sheet.is_recording() && !site.is_facing {
        let note = text!(
            "最終掘削時を示します。ほかの掘削段階、撤去、水位の変化も照査しており、満たさない段階があれば併せて示します",
            "The last floor is shown. Every other dig, removal and change of water was checked too, and is shown if it does not hold"
        );
        sheet.note(At::ROOT, Topic::Base, note);
    }
    if sheet.is_recording() {
        // Only a change of the water outside makes another floor worse than the last.
        let wettest = steps(site)
            .filter(|step| step.at == site.deepest().at || step.water_outside != site.deepest().water_outside);
        uplift::state_premise(sheet, site, wettest, toe.as_ref().ok().copied())?;
    }
    friction::check(sheet, site)?;
    toe.map_or(Ok(()), |toe| passing::check(sheet, site, toe))
}

fn state_toe(sheet: &mut Sheet, at: At, site: &Site, step: &StageState, toe: &Result<f64, Gap>) -> Result<(), Gap> {
    let mark = sheet.mark();
    sheet.declare_values(At::ROOT, &[term::WALL_TOE]);
    let of_toe = sheet.reads_since(mark);
    // With no toe, whatever might apply is left open.
    let reach = *toe.as_ref().unwrap_or(&site.end());
    let flows = sheet.run_or_withhold(at, &[term::BASE_PERMEABLE], |sheet| {
        let flows = seepage::flows(sheet, at, site, step, reach)?;
        sheet.state_result(at, term::BASE_PERMEABLE, flows, mark);
        Ok(flows)
    })?;
    let mark = sheet.mark_with(&of_toe);
    sheet.declare_values(step.at, &[term::STAGE_FLOOR]);
    match toe {
        Ok(toe) => sheet.state_result(at, term::BASE_EMBEDMENT, toe - step.floor, mark),
        Err(gap) => sheet.withhold(at, term::BASE_EMBEDMENT, gap.clone()),
    }
    // With a sealed toe the checks do not apply, but a reader sees what the seal is worth.
    if flows == Some(true)
        || sheet.keeps_values(at) && seepage::is_wet(sheet, site, step, reach).ignore_gap()? == Some(true)
    {
        sheet.run_or_withhold(at, &seepage::NAMES, |sheet| seepage::state_path(sheet, at, site, step, toe.clone()?))?;
        sheet.work_out(at, &[term::BOILING_SAFETY, term::PIPING_SAFETY])?;
    }
    let is_shown = sheet.keeps_values(at);
    let applies = sheet.flag(at, term::HEAVE_APPLIES).ignore_gap()? == Some(true);
    // A standard may hold a circle against its reason for leaving heave out.
    if applies || !sheet.is_trial(at) {
        sheet.run_or_withhold(at, &heave::NAMES, |sheet| {
            let (heave, mut toe) = (Heave::new(sheet, at, site, step)?, toe.clone()?);
            if step.floor == site.depth {
                toe = heave::barrier(site, step, toe);
            }
            heave.state_circle(sheet, at, toe);
            if applies && heave.falls_at(site.end(), toe) {
                let reason = text!(
                    "最も危険な円が最下層の下端に達しており、その下にさらに危険な円があり得ます。ground.layers を深くまで書いてください",
                    "the worst circle reaches the end of the last layer, so a worse one may lie below: describe ground.layers deeper"
                );
                sheet.leave_open(At::ROOT, limit::HEAVE_BELOW_BORING, reason);
            }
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
