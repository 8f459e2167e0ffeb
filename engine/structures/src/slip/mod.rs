//! Slip circles through any ground: the circle that is given or the worst that is found, and its balance.

mod back_analysis;
mod circles;
mod ground;
mod record;
pub mod validate;

pub use back_analysis::back_analyse;
pub use ground::Ground;

use crate::vocabulary::{scope, term};
use circles::Circles;
use dodome_api::project::Slip;
use dodome_mechanics::slip::{Arc, Found, Goal, Search};
use dodome_sheet::sheet::{At, Gap, Sheet};

/// Checks the ground that `ground` builds in `at`.
pub(crate) fn check(
    sheet: &mut Sheet,
    at: At,
    settings: Option<&Slip>,
    ground: impl FnOnce(&mut Sheet) -> Result<Ground, Gap>,
) -> Result<(), Gap> {
    sheet.tag(at, scope::SLIP_CASE);
    sheet.run_or_withhold(at, &[term::SLIP_SAFETY], |sheet| {
        let mark = sheet.mark();
        let ground = ground(sheet)?;
        let trial = Circles::new(sheet, at, settings, &ground)?;
        let worst = trial.worst(Goal::LeastSafety)?;
        record::balance(sheet, at, &trial, &worst, mark)?;
        let (safety, planned) = (sheet.number(at, term::SLIP_SAFETY)?, sheet.number(at, term::SLIP_REQUIRED_SAFETY));
        if let Some(planned) = planned.ok().filter(|&planned| safety < planned && sheet.is_recording()) {
            sheet.work_out(at, &[term::SLIP_RESTRAINT])?;
            // A deeper circle is safer, yet may need more force to reach the planned safety.
            if let Some(Found { balance, .. }) = trial.worst(Goal::GreatestRestraint(planned))?.found {
                sheet.state_result(
                    at,
                    term::SLIP_GREATEST_RESTRAINT,
                    planned * balance.driving - balance.resisting.total(),
                    mark,
                );
            }
        }
        Ok(())
    })?;
    Ok(())
}

/// Works out, in `at`, the slide that needs the most force from the wall at its outlet.
pub(crate) fn restrain(sheet: &mut Sheet, at: At, settings: Option<&Slip>, ground: &Ground) -> Result<Arc, Gap> {
    let mark = sheet.mark();
    let trial = Circles::new(sheet, at, settings, ground)?;
    let worst = trial.worst(Goal::GreatestRestraint(sheet.number(at, term::SLIP_REQUIRED_SAFETY)?))?;
    record::balance(sheet, at, &trial, &worst, mark)?;
    Ok(worst.arc)
}

/// The least safety anywhere in `ground`, by the project's method but without its limits. Nothing is written down.
pub(crate) fn least_safety(
    sheet: &mut Sheet,
    at: At,
    settings: Option<&Slip>,
    ground: &Ground,
) -> Result<Option<f64>, Gap> {
    let Circles { section, search, .. } = sheet.trial(at, |sheet, at| Circles::new(sheet, at, settings, ground))?;
    let search = Search { least_sag: search.least_sag, ..Search::new(search.method) };
    Ok(search.run(&section).map(|found| found.balance.safety()))
}
