//! Finds the toe at which one criterion starts to hold.

use super::site::Site;
use crate::vocabulary::term;
use dodome_mechanics::statics::first_holding;
use dodome_sheet::sheet::{At, Gap, Sheet};

/// The shallowest toe from `from` down whose `margin` is not negative; none if the known ground has none.
/// Between the boundaries of layers and the depths `turns`, a toe that holds must go on holding as it deepens.
pub fn shallowest(
    sheet: &mut Sheet,
    site: &Site,
    from: f64,
    turns: &[f64],
    mut margin: impl FnMut(&mut Sheet, f64) -> Result<f64, Gap>,
) -> Result<Option<f64>, Gap> {
    let ends = site.strata.iter().map(|stratum| stratum.bottom).chain(turns.iter().copied());
    let mut ends: Vec<_> = ends.filter(|end| *end > from + 1e-9).chain([from]).collect();
    ends.sort_by(f64::total_cmp);
    for stretch in ends.windows(2) {
        let top = [stretch[0], margin(sheet, stretch[0])?];
        if top[1] >= 0.0 {
            return Ok(Some(top[0]));
        }
        // Just short of its end, the toe is still in this stretch.
        let bottom = (stretch[1] - 1e-6).max(top[0]);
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
