//! Asks the standard which load cases must be checked.

use super::possible;
use crate::vocabulary::term;
use dodome_api::project::{CaseKind, Project};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// The kinds of case that are checked even if `project` does not write them.
pub fn due(sheet: &mut Sheet, project: &Project) -> Result<Vec<CaseKind>, Gap> {
    let rules = [
        (CaseKind::Normal, term::DUE_NORMAL),
        (CaseKind::Seismic, term::DUE_SEISMIC),
        (CaseKind::Impact, term::DUE_IMPACT),
        (CaseKind::Deposit, term::DUE_DEPOSIT),
    ];
    let (possible, mut due) = (possible(project), Vec::new());
    for (kind, rule) in rules.into_iter().filter(|(kind, _)| possible.contains(kind)) {
        due.extend(is_due(sheet, rule)?.then_some(kind));
    }
    Ok(due)
}

/// Where the rule cannot tell, the case is checked.
pub fn is_due(sheet: &mut Sheet, rule: &str) -> Result<bool, Gap> {
    Ok(sheet.flag(At::ROOT, rule).ignore_gap()?.unwrap_or(true))
}
