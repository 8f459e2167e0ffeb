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

/// The safety of the last floor's worst circle by cohesion alone, if that fails where the check holds or is left out.
fn safety_without(sheet: &mut Sheet, site: &Site) -> Result<Option<f64>, Gap> {
    let applies = sheet.flag(At::ROOT, term::HEAVE_APPLIES)?;
    if applies && sheet.margin(At::ROOT, check::HEAVE)? < 0.0 || !applies && clay_bears(sheet)? {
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
        let safety = sheet.number(at, term::HEAVE_SAFETY)?;
        let fails = if applies { sheet.margin(at, check::HEAVE)? < 0.0 } else { safety < 1.0 };
        Ok(fails.then_some(safety))
    })
}

/// Whether a half circle wholly in the weakest clay would hold. A stability number leaves the surcharge out.
fn clay_bears(sheet: &mut Sheet) -> Result<bool, Gap> {
    let cohesion = sheet.number(At::ROOT, term::HEAVE_LEAST_COHESION)?;
    sheet.trial(At::ROOT, |sheet, at| {
        sheet.state_input(at, term::HEAVE_RESISTANCE, std::f64::consts::PI * cohesion);
        Ok(sheet.number(at, term::HEAVE_CIRCLE)? >= 1.0)
    })
}
