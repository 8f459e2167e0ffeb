//! The standards' circle of heave counts cohesion alone, so a floor that holds only by the friction of sand is a doubt.

use super::heave::Heave;
use crate::{
    excavation::site::Site,
    ground::strata::{self, PRECISION},
    vocabulary::{check, limit, term},
};
use dodome_api::{formula::number, project::Soil, text};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

pub fn check(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    if site.project.slip.is_some() {
        return Ok(());
    }
    if let Some(safety) = safety_without(sheet, site).ignore_gap()?.flatten().map(number) {
        let reason = text!(
            "ヒービングは砂質土の摩擦を見込んで成り立っており、基準の式どおり粘着力だけでは安全率が {safety} です。[slip] を加えて円弧すべりで照査してください",
            "the floor holds against heave only by the friction of sand, and by cohesion alone, as the standard's formula has it, the safety is {safety}: add [slip] to check it by slip circles"
        );
        sheet.leave_open(At::ROOT, limit::HEAVE_BY_FRICTION, reason);
    }
    Ok(())
}

/// The safety of the last floor's worst circle by cohesion alone, if that fails where the check itself holds.
fn safety_without(sheet: &mut Sheet, site: &Site) -> Result<Option<f64>, Gap> {
    if !sheet.flag(At::ROOT, term::HEAVE_APPLIES)? || sheet.margin(At::ROOT, check::HEAVE)? < 0.0 {
        return Ok(None);
    }
    let radius = sheet.number(At::ROOT, term::HEAVE_RADIUS)?;
    let lowest = sheet.number(At::ROOT, term::HEAVE_CENTRE)? + radius;
    // A circle that runs on through the clay into sand is not one that the formula is for.
    if strata::between(&site.strata, lowest - PRECISION, lowest).all(|part| part.layer.soil != Soil::Clay) {
        return Ok(None);
    }
    sheet.trial(At::ROOT, |sheet, at| {
        let resistance = Heave::resisting_by(term::POINT_C, sheet, at, site, site.deepest())?.resistance(radius);
        sheet.state_input(at, term::HEAVE_RESISTANCE, resistance);
        let fails = sheet.margin(at, check::HEAVE)? < 0.0;
        fails.then(|| sheet.number(at, term::HEAVE_SAFETY)).transpose()
    })
}
