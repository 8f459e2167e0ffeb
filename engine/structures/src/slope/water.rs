//! A slope's water table, held against those that its load cases put in its place.

use super::ground::level;
use crate::{load_cases::DesignCase, vocabulary::limit};
use dodome_api::{
    project::{CaseKind, Project},
    text,
};
use dodome_sheet::sheet::{At, Gap, Sheet};

/// In m: water levels this close are the same.
pub const SAME_LEVEL: f64 = 0.01;

/// Leaves open a table that every normal case lowers.
pub fn doubt_unused(sheet: &mut Sheet, project: &Project, cases: &[DesignCase]) -> Result<(), Gap> {
    let Some(stated) = project.slope.as_ref().and_then(|slope| slope.water.as_ref()).map(level).transpose()? else {
        return Ok(());
    };
    for case in cases.iter().filter(|case| case.kind == CaseKind::Normal) {
        let Some(own) = case.water_table().map(level).transpose()? else { return Ok(()) };
        if stated.points().iter().chain(own.points()).all(|at| own.y_at(at.x) + SAME_LEVEL >= stated.y_at(at.x)) {
            return Ok(());
        }
    }
    if project.slip.as_ref().is_some_and(|slip| slip.back_analysis.is_some()) {
        let premise = text!(
            "slope.water は対策前の水位で、排水工がこれを各ケースの water_table まで下げる",
            "slope.water is the level before the works, and drains lower it to each case's water_table"
        );
        sheet.premise(At::ROOT, "lowered_water", premise);
    } else {
        let reason = text!(
            "常時のどのケースも、slope.water より低い water_table を使っています。water_table のない常時のケースを加えるか、slope.water を直してください",
            "every normal case has a water_table under slope.water: add a normal case without a water_table, or correct slope.water"
        );
        sheet.leave_open(At::ROOT, limit::SLIP_WATER_TABLE, reason);
    }
    Ok(())
}
