//! Finds the toe at which one criterion starts to hold.

use super::site::Site;
use crate::{ground::strata, vocabulary::term};
use dodome_mechanics::statics::first_holding;
use dodome_sheet::sheet::{At, Gap, Sheet};

/// The shallowest toe from `from` down whose `margin` is not negative; none if the known ground has none.
/// Within one layer, a toe that holds must go on holding as it deepens.
pub fn shallowest(
    sheet: &mut Sheet,
    site: &Site,
    from: f64,
    mut margin: impl FnMut(&mut Sheet, f64) -> Result<f64, Gap>,
) -> Result<Option<f64>, Gap> {
    for stratum in strata::between(&site.strata, from, f64::MAX) {
        let top = [stratum.top, margin(sheet, stratum.top)?];
        if top[1] >= 0.0 {
            return Ok(Some(stratum.top));
        }
        // Just short of the bottom, the toe is still in this layer.
        let bottom = (stratum.bottom - 1e-6).max(stratum.top);
        let bottom = [bottom, margin(sheet, bottom)?];
        if bottom[1] >= 0.0 {
            return first_holding(top, bottom, |toe| margin(sheet, toe)).map(Some);
        }
    }
    Ok(None)
}

/// The toe of a wall whose length is found for the embedment `need`.
pub fn rounded(sheet: &mut Sheet, need: f64) -> Result<f64, Gap> {
    sheet.trial(At::ROOT, |sheet, trial| {
        sheet.state_input(trial, term::EMBEDMENT_REQUIRED, need);
        sheet.number(trial, term::WALL_TOE)
    })
}
