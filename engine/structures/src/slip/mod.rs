//! Slip circles through any ground: the circle that is given or the worst that is found, and its balance.

mod back_analysis;
mod circles;
mod ground;
mod lines;
mod range;
mod record;
mod seams;
pub mod validate;

pub use back_analysis::back_analyse;
pub use ground::Ground;
pub use lines::{state_level, state_line};
pub(crate) use seams::doubt_seams;

use crate::vocabulary::{limit, scope, term};
use circles::Circles;
use dodome_api::{project::Slip, text};
use dodome_mechanics::slip::{Arc, Found, Goal, Method, Search, Section};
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
        let safety = sheet.number(at, term::SLIP_SAFETY)?;
        if let Some(reason) = range::under_deep_water(sheet, at, &trial, &worst.arc)?
            && !range::fails_in_range(sheet, at, &trial, &worst, safety)?
        {
            // The number stands, but nothing can be held against it.
            sheet.withhold(at, term::SLIP_REQUIRED_SAFETY, Gap::Lacks(reason));
        }
        let Ok(planned) = sheet.number(at, term::SLIP_REQUIRED_SAFETY) else { return Ok(()) };
        if safety >= planned {
            range::look_beyond(sheet, at, &trial, &worst, planned)?;
            if ground.under.is_empty() {
                doubt_seams(sheet, at, settings, &ground)?;
            }
        } else if sheet.is_recording() {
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
pub(crate) fn restrain(
    sheet: &mut Sheet,
    at: At,
    settings: Option<&Slip>,
    ground: impl FnOnce(&mut Sheet) -> Result<Ground, Gap>,
) -> Result<Arc, Gap> {
    let mark = sheet.mark();
    let ground = ground(sheet)?;
    let trial = Circles::new(sheet, at, settings, &ground)?;
    let worst = trial.worst(Goal::GreatestRestraint(sheet.number(at, term::SLIP_REQUIRED_SAFETY)?))?;
    record::balance(sheet, at, &trial, &worst, mark)?;
    if let Some(reason) = range::under_deep_water(sheet, at, &trial, &worst.arc)? {
        sheet.leave_open(at, limit::SLIP_METHOD_RANGE, reason);
    }
    if settings.is_some_and(|slip| slip.circle.is_some() || slip.search.is_some()) {
        let premise = text!(
            "擁壁が抑止するすべりは、[slip] に指定した円または範囲のものに限られる",
            "The wall has no slide to hold but the circle, or those within the limits, that [slip] states"
        );
        sheet.premise(At::ROOT, "known_slide", premise);
    }
    Ok(worst.arc)
}

/// The least safety anywhere in `ground`, by the project's method but without its limits. Nothing is written down.
pub(crate) fn least_safety(
    sheet: &mut Sheet,
    at: At,
    settings: Option<&Slip>,
    ground: &Ground,
) -> Result<Option<f64>, Gap> {
    Ok(safety(&unlimited(sheet, at, settings, ground)?, ground))
}

/// The same, of the circles that come out on the ground's outlet. A sliver on that face is lost in the accuracy of a log.
pub(crate) fn least_safety_of_face(
    sheet: &mut Sheet,
    at: At,
    settings: Option<&Slip>,
    ground: &Ground,
) -> Result<Option<f64>, Gap> {
    let mut search = Search::new(circles::method(sheet, at, settings)?);
    search.left = ground.outlet.unwrap_or(search.left);
    search.least_sag = sheet.number(at, term::SLOPE_ACCURACY)?;
    Ok(safety(&search, ground))
}

/// The most that a circle which comes out on the ground's outlet lacks of its planned safety. Nothing is written down.
pub(crate) fn greatest_restraint(
    sheet: &mut Sheet,
    at: At,
    settings: Option<&Slip>,
    ground: &Ground,
) -> Result<f64, Gap> {
    let planned = sheet.number(at, term::SLIP_REQUIRED_SAFETY)?;
    let mut search = Search { goal: Goal::GreatestRestraint(planned), ..unlimited(sheet, at, settings, ground)? };
    if let Some(outlet) = ground.outlet {
        (search.left, search.right.0) = (outlet, outlet.1 + 1e-6);
    }
    let found = search.run(&Section::new(ground.slope.clone()));
    Ok(found.map_or(0.0, |Found { balance, .. }| (planned * balance.driving - balance.resisting.total()).max(0.0)))
}

/// How much more may drive any circle in `ground` before it lacks the planned safety.
pub(crate) fn spare_force(sheet: &mut Sheet, at: At, settings: Option<&Slip>, ground: &Ground) -> Result<f64, Gap> {
    let planned = sheet.number(at, term::SLIP_REQUIRED_SAFETY)?;
    let mut search = Search { goal: Goal::GreatestRestraint(planned), ..unlimited(sheet, at, settings, ground)? };
    // Bishop's resistance falls with the safety, so that of the circle as it stands would be too great.
    if search.method == Method::Bishop {
        search.method = Method::ModifiedFellenius;
    }
    let found = search.run(&Section::new(ground.slope.clone())).ok_or_else(|| {
        Gap::Lacks(text!(
            "滑動力の生じる円がありません。地表面を確かめてください",
            "no circle is driven to slide: check the surface"
        ))
    })?;
    Ok(found.balance.resisting.total() / planned - found.balance.driving)
}

fn safety(search: &Search, ground: &Ground) -> Option<f64> {
    search.run(&Section::new(ground.slope.clone())).map(|found| found.balance.safety())
}

/// A search by the project's method, with none of its limits but the skin that it leaves to a facing.
fn unlimited(sheet: &mut Sheet, at: At, settings: Option<&Slip>, ground: &Ground) -> Result<Search, Gap> {
    let mut search = Search { under: ground.under.clone(), ..Search::new(circles::method(sheet, at, settings)?) };
    let least_sag = settings.and_then(|slip| slip.search.as_ref()).map_or(0.0, |limits| limits.least_depth);
    if least_sag > 0.0 {
        sheet.declare_values(At::ROOT, &[term::SLIP_LEAST_DEPTH]);
        search.least_sag = least_sag.min(sheet.number(at, term::SLIP_SKIN_DEPTH)?);
    }
    Ok(search)
}
