//! Which ground lets water through, and where a wall cuts it off.

use crate::{ground::strata::Stratum, vocabulary::term};
use dodome_sheet::sheet::{Gap, Sheet};

/// Improved ground is as permeable as it was, unless the project says that it stops water.
pub fn is_permeable(sheet: &mut Sheet, part: &Stratum) -> Result<bool, Gap> {
    Ok(!is_stated_tight(sheet, part) && sheet.needed_flag(part.at, term::LAYER_PERMEABLE)?)
}

/// Whether it is known to stop water.
pub fn is_tight(sheet: &mut Sheet, part: &Stratum) -> Result<bool, Gap> {
    Ok(is_stated_tight(sheet, part) || sheet.needed_flag(part.at, term::LAYER_TIGHT)? && !is_permeable(sheet, part)?)
}

/// Whether water might be held under it, as it might under rock or a plug of which the project says nothing.
pub fn may_confine(sheet: &mut Sheet, part: &Stratum) -> Result<bool, Gap> {
    Ok(part.improved && part.watertight.is_none() || !is_permeable(sheet, part)?)
}

fn is_stated_tight(sheet: &mut Sheet, part: &Stratum) -> bool {
    sheet.declare_values(part.at, &[term::IMPROVEMENT_WATERTIGHT]);
    part.watertight == Some(true)
}

/// The bottom of the lowest run of tight ground in `parts` that is thick enough to cut water off.
pub fn lowest<'p>(sheet: &mut Sheet, parts: impl Iterator<Item = Stratum<'p>>) -> Result<Option<f64>, Gap> {
    let (mut run, mut lowest) = (0.0, None);
    for part in parts {
        part.declare(sheet);
        run = if is_tight(sheet, &part)? { run + part.thickness() } else { 0.0 };
        if run > 0.0 && run >= sheet.number(part.at, term::SEAL_LEAST_THICKNESS)? {
            lowest = Some(part.bottom);
        }
    }
    Ok(lowest)
}
