//! What holds the wall: wales, struts, braces, intermediate piles and ground anchors.
//!
//! Each steel member is a scope of its level, and an anchor is the level itself.
//! The forces, allowable stresses and checks are the standard's rules.

mod anchor;
mod block;
mod pile;
mod plan;
mod shoring;

pub use block::body_middle;

use super::site::Site;
use crate::{steel::member::Named, vocabulary::term};
use dodome_api::project::{RodGrade, SupportType};
use dodome_sheet::{
    key,
    sheet::{At, Gap, Optional, Sheet},
};

/// States `wall.anchor_load`, which the wall's embedment needs. Support loads must be stated.
pub fn load_wall(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let anchors = || site.levels.iter().filter(|level| level.support.kind == SupportType::Anchor);
    if anchors().next().is_none() {
        return Ok(());
    }
    let sum = |sheet: &mut Sheet| {
        let (mark, mut sum) = (sheet.mark(), 0.0);
        for level in anchors() {
            sum += sheet.number(level.at, term::ANCHOR_WALL_LOAD).if_applicable()?.unwrap_or_default();
        }
        sheet.state_result(At::ROOT, term::WALL_ANCHOR_LOAD, sum, mark);
        Ok(())
    };
    sheet.run_or_withhold(At::ROOT, &[term::WALL_ANCHOR_LOAD], sum).map(drop)
}

/// States all that the members' checks read. The wall's toe must be settled.
pub fn design(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let mut struts = Vec::new();
    for (index, level) in site.levels.iter().enumerate() {
        let support = level.support;
        if support.kind == SupportType::Slab || (site.is_facing && support.kind == SupportType::Strut) {
            continue;
        }
        sheet.work_out(level.at, &[term::SUPPORT_DESIGN_LOAD])?;
        let wale = Named::of_level(index, "wale", &support.wale);
        let strut = Named::of_level(index, "section", &support.section);
        if let Some(anchor) = &support.anchor {
            anchor::design(sheet, site, level, anchor)?;
        }
        if let Some(rod) = &support.tie_rod {
            let key = || key::in_item("supports", index, "tie_rod.grade");
            sheet.state_or_default(level.at, term::TIE_ROD_GRADE, rod.grade, RodGrade::Ss400, key);
        }
        shoring::wale(sheet, site, level, wale)?;
        if support.kind == SupportType::Strut {
            struts.push((*level, shoring::strut(sheet, site, index, strut)?));
        }
        if let Some(brace) = &support.knee_brace {
            let own = Named::of_level(index, "knee_brace.section", &brace.section);
            shoring::brace(sheet, level, "knee", brace, own.or(strut))?;
        }
        if let Some(brace) = &support.corner_brace {
            let own = Named::of_level(index, "corner_brace.section", &brace.section);
            shoring::brace(sheet, level, "corner", brace, own.or(wale))?;
        }
    }
    pile::design(sheet, site, &struts)
}
