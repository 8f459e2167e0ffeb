//! The earth pressure that members are designed for in a supported stage, and the mean ground that it is taken from.

use super::{
    column::SoilColumn,
    site::{Site, StageState},
};
use crate::{
    ground::strata,
    vocabulary::{choice::ApparentReach, display, term},
};
use dodome_api::project::Soil;
use dodome_mechanics::statics::Diagram;
use dodome_sheet::{
    outcome::Cell,
    sheet::{Gap, Sheet},
};

/// The load down to `end`. `pin` is the depth of the virtual support.
pub fn design_pressure(
    sheet: &mut Sheet,
    site: &Site,
    step: &StageState,
    behind: &mut SoilColumn,
    [pin, end]: [f64; 2],
) -> Result<Diagram, Gap> {
    if sheet.flag(step.at, term::APPARENT_APPLIES)? {
        state_mean_ground(sheet, site, step, behind, pin)?;
        behind.raise(sheet.number(step.at, term::APPARENT_EXTRA_HEIGHT)?);
    }
    let earth = behind.trace(sheet, term::LOAD_DESIGN, f64::MIN, end)?;
    let columns = [term::POINT_DEPTH, term::PRESSURE_DESIGN, term::POINT_WIDTH, term::LOAD_DESIGN];
    behind.tabulate(sheet, display::DESIGN, &columns[..if site.is_continuous() { 2 } else { 4 }], &earth)?;
    Ok(earth)
}

fn state_mean_ground(
    sheet: &mut Sheet,
    site: &Site,
    step: &StageState,
    behind: &SoilColumn,
    pin: f64,
) -> Result<(), Gap> {
    let (at, mark) = (step.at, sheet.mark());
    let (reach, name) = match sheet.choice(at)? {
        ApparentReach::VirtualSupport => (pin, term::STAGE_VIRTUAL_SUPPORT),
        ApparentReach::Floor => (step.floor, term::STAGE_FLOOR),
    };
    let parts = behind.parts(0.0, reach)?;
    sheet.declare_values(at, &[name]);
    behind.declare_weights(sheet, reach);
    let depth: f64 = parts.iter().map(|(_, part)| part.thickness()).sum();
    let weight: f64 = parts.iter().map(|(slice, part)| slice.unit_weight.effective * part.thickness()).sum();
    let rows = parts.iter().map(|(slice, part)| {
        let (thickness, weight) = (part.thickness(), slice.unit_weight.effective);
        let span = Cell::Span([part.top, part.bottom]);
        vec![span, thickness.into(), weight.into(), (weight * thickness).into()]
    });
    let columns = [term::POINT_DEPTH, term::MEAN_THICKNESS, term::POINT_WEIGHT, term::MEAN_WEIGHT_PRODUCT];
    sheet.tabulate(at, display::MEAN_WEIGHT, &columns, &[columns[1], columns[3]], rows);
    sheet.state_result(at, term::APPARENT_WEIGHT, weight / depth, mark);

    let clay = || strata::between(&site.strata, 0.0, reach).filter(|stratum| stratum.layer.soil == Soil::Clay);
    let clay_thickness = clay().fold(0.0, |sum, stratum| sum + stratum.thickness());
    sheet.state_result(at, term::APPARENT_CLAY_THICKNESS, clay_thickness, mark);
    sheet.state_result(at, term::APPARENT_SAND_THICKNESS, depth - clay_thickness, mark);
    if clay_thickness > 0.0 {
        sheet.run_or_withhold(at, &[term::APPARENT_CLAY_N, term::APPARENT_SOFT_THICKNESS], |sheet| {
            let mean = strata::mean(sheet, clay(), term::LAYER_N)?;
            sheet.state_result(at, term::APPARENT_CLAY_N, mean, mark);
            let mut soft = 0.0;
            for part in clay() {
                soft += if sheet.flag(part.at, term::APPARENT_SOFT_CLAY)? { part.thickness() } else { 0.0 };
            }
            sheet.state_result(at, term::APPARENT_SOFT_THICKNESS, soft, mark);
            Ok(())
        })?;
    }
    Ok(())
}
