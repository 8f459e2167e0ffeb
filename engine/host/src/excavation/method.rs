//! The method: the project's, or else the standard's choice.

use super::{site::Site, strata};
use crate::sheet::{At, Gap, Optional, Sheet};
use dodome_api::{Choice, project::Method, text};

pub fn choose(sheet: &mut Sheet, site: &Site) -> Result<Method, Gap> {
    let project = site.project;
    sheet.state_any(At::ROOT, "method", project.method);
    sheet.state(At::ROOT, "excavation.has_neighbours", !project.neighbours.is_empty());
    sheet.state(At::ROOT, "excavation.has_facing_wall", project.facing.is_some());
    // A wall without supports has a cantilever's range under every method.
    if project.supports.is_empty() || matches!(project.method, None | Some(Method::Conventional)) {
        sheet.attempt(At::ROOT, &["ground.soft_thickness"], |sheet| state_soft_ground(sheet, site))?;
    }
    let word = sheet.word(At::ROOT, "method")?;
    Method::ALL.iter().copied().find(|method| method.id() == word).ok_or_else(|| {
        let cure = text!("規則 method の式を確かめてください", "check the formula of the rule `method`");
        Gap::error(text!("計算方法 {word} はありません", "there is no method {word}"), cure)
    })
}

/// A layer that cannot be judged counts as soft.
fn state_soft_ground(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let mark = sheet.mark();
    let (reach, mut thickness) = (sheet.number(At::ROOT, "ground.soft_depth")?, 0.0);
    for stratum in strata::between(&site.strata, 0.0, reach) {
        if sheet.flag(stratum.at, "layer.soft").ignore_gap()?.unwrap_or(true) {
            thickness += stratum.thickness();
        }
    }
    sheet.solved(At::ROOT, "ground.soft_thickness", thickness, mark);
    Ok(())
}
