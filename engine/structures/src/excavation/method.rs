//! The method: the project's, or else the standard's choice.

use super::site::Site;
use crate::{ground::strata, vocabulary::term};
use dodome_api::{Choice, project::Method, text};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

pub fn choose(sheet: &mut Sheet, site: &Site) -> Result<Method, Gap> {
    let project = site.project;
    sheet.state_if_given(At::ROOT, term::METHOD, project.method);
    sheet.state_input(At::ROOT, term::EXCAVATION_HAS_NEIGHBOURS, !project.neighbours.is_empty());
    sheet.state_input(At::ROOT, term::EXCAVATION_HAS_FACING_WALL, project.facing.is_some());
    sheet.run_or_withhold(At::ROOT, &[term::GROUND_SOFT_THICKNESS], |sheet| state_soft_ground(sheet, site))?;
    let word = sheet.word(At::ROOT, term::METHOD)?;
    Method::ALL.iter().copied().find(|method| method.id() == word).ok_or_else(|| {
        let cure = text!("規則 method の式を確かめてください", "check the formula of the rule `method`");
        Gap::error(text!("計算方法 {word} はありません", "there is no method {word}"), cure)
    })
}

/// A layer that cannot be judged counts as soft.
fn state_soft_ground(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let is_soft = |sheet: &mut Sheet, at| Ok::<_, Gap>(sheet.flag(at, term::LAYER_SOFT).ignore_gap()?.unwrap_or(true));
    let mark = sheet.mark();
    let any = site.strata.iter().try_fold(false, |any, stratum| Ok::<_, Gap>(any || is_soft(sheet, stratum.at)?))?;
    sheet.state_result(At::ROOT, term::GROUND_HAS_SOFT_LAYER, any, mark);
    let mark = sheet.mark();
    let (reach, mut thickness) = (sheet.number(At::ROOT, term::GROUND_SOFT_DEPTH)?, 0.0);
    for stratum in strata::between(&site.strata, 0.0, reach) {
        stratum.declare(sheet);
        if is_soft(sheet, stratum.at)? {
            thickness += stratum.thickness();
        }
    }
    sheet.state_result(At::ROOT, term::GROUND_SOFT_THICKNESS, thickness, mark);
    Ok(())
}
