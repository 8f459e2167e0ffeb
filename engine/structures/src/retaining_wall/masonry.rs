//! Masonry follows a table, which holds only where the thrust is small.

use super::{thrust, wall::Loading};
use crate::{load_cases::DesignCase, vocabulary::term};
use dodome_api::{project::ThrustMethod, text};
use dodome_sheet::sheet::{At, Gap, Sheet};

/// States the thrust of the trial wedge in the case `at`, for the rules to hold against the table's range.
pub(super) fn state_thrust(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<(), Gap> {
    let case = DesignCase { method: ThrustMethod::TrialWedge, ..loading.case.clone() };
    sheet.state_result(at, term::THRUST_METHOD, case.method, sheet.mark());
    sheet.state_result(at, term::BODY_LEVEL, 0.0, sheet.mark());
    sheet.run_or_withhold(at, &[term::THRUST_HORIZONTAL], |sheet| {
        // A thrust without a maximum is beyond the table, which is not yet a failure of the wall.
        thrust::above(sheet, at, &Loading { case: &case, ..*loading }, 0.0).map_err(|gap| match gap {
            Gap::Fails(reason) => Gap::Lacks(text!("表を使えません", "the table does not hold").join(": ", &reason)),
            other => other,
        })
    })?;
    Ok(())
}
