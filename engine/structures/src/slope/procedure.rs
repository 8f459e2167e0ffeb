//! Slip circles through a slope, in each load case.

use super::{datum, ground, lasting_water, validate, water};
use crate::{
    load_cases::{self, DesignCase},
    objections::Objections,
    slip,
    vocabulary::{scope, term},
};
use dodome_api::project::{CaseKind, Project, ThrustMethod};
use dodome_sheet::sheet::{At, Gap, Sheet};

fn cases<'p>(project: &'p Project, due: &[CaseKind]) -> Vec<DesignCase<'p>> {
    // No wall takes a thrust, so the method is never read.
    load_cases::with_due(project, due, ThrustMethod::TrialWedge)
}

/// The kinds of case that a slope gives rise to.
fn possible(project: &Project) -> Vec<CaseKind> {
    [CaseKind::Normal].into_iter().chain(project.earthquake.as_ref().map(|_| CaseKind::Seismic)).collect()
}

pub fn validate(project: &Project, found: &mut Objections) {
    slip::validate::check(project, found);
    project.slope.iter().for_each(|slope| validate::check(project, slope, found));
    load_cases::validate::check(project, &cases(project, &possible(project)), found);
}

pub fn analyse(sheet: &mut Sheet, project: &Project) -> Result<(), Gap> {
    let Some(slope) = &project.slope else { return Ok(()) };
    load_cases::state_earthquake(sheet, project)?;
    datum::hold_against(sheet, project, slope, vec![ground::line(slope.surface.iter().copied())?])?;
    let slope = ground::back_analysed(sheet, project, slope)?;
    let mut cases = cases(project, &load_cases::due(sheet, project, &possible(project))?);
    load_cases::trust_calm(sheet, project, &cases);
    load_cases::doubt_names(sheet, project);
    lasting_water::doubt_drier(sheet, project, &cases)?;
    water::doubt_unused(sheet, project, &cases)?;
    // A slope with no load cases needs no scope to tell them apart.
    let is_alone = matches!(&cases[..], [only] if only.written.is_none() && only.kind == CaseKind::Normal);
    let mut each = Vec::new();
    for case in &mut cases {
        let at = if is_alone { At::ROOT } else { sheet.open(At::ROOT, scope::CASE, &case.name, case.title.clone()) };
        load_cases::state_case(sheet, at, case)?;
        slip::check(sheet, at, project.slip.as_ref(), |sheet| ground::alone(sheet, at, &slope, case))?;
        each.push((at, term::SLIP_SAFETY));
    }
    if !is_alone {
        sheet.least(At::ROOT, term::SLIP_SAFETY, &each)?;
    }
    Ok(())
}
