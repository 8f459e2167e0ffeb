//! How far the dig goes below each level before that level is in place. The wall stands longest just then.

use super::site::{Level, Site, StageState};
use crate::vocabulary::term;
use dodome_api::{project::SupportType, text};
use dodome_sheet::sheet::{At, Gap, Sheet};

pub fn state(sheet: &mut Sheet, site: &Site) {
    let lowest = site.levels.iter().filter(|level| installed(site, level).is_some());
    let lowest = lowest.map(|level| level.support.depth).fold(f64::MIN, f64::max);
    for level in &site.levels {
        let Some(step) = installed(site, level) else {
            let reason = match level.support.kind {
                SupportType::Slab => text!("スラブは掘削底面の上に打設します", "a slab is cast on the floor"),
                _ => text!("最終掘削の後に設置します", "it goes in after the last dig"),
            };
            sheet.withhold(level.at, term::SUPPORT_OVERDIG, Gap::NotApplicable(reason));
            continue;
        };
        let mark = sheet.mark();
        sheet.declare_values(level.at, &[term::SUPPORT_DEPTH]);
        sheet.declare_values(step.at, &[term::STAGE_FLOOR]);
        sheet.state_result(level.at, term::SUPPORT_OVERDIG, step.floor - level.support.depth, mark);
        sheet.declare_values(At::ROOT, &[term::EXCAVATION_DEPTH]);
        sheet.state_result(level.at, term::SUPPORT_IS_LOWEST, level.support.depth == lowest, mark);
    }
}

/// The step that first installs a level with a wale, if digging goes on after it.
fn installed<'s, 'p>(site: &'s Site<'p>, level: &Level) -> Option<&'s StageState<'p>> {
    let step = site.steps.iter().find(|step| step.standing.contains(&level.index));
    step.filter(|step| step.floor < site.depth && level.support.kind != SupportType::Slab)
}
