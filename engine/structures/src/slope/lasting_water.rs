//! Water that every normal case has is always there, so no other case may be drier than them all.

use super::{ground::level, water::SAME_LEVEL};
use crate::{load_cases::DesignCase, vocabulary::limit};
use dodome_api::{
    project::{CaseKind, Project},
    text,
};
use dodome_sheet::sheet::{At, Gap, Sheet};

pub fn doubt_drier(sheet: &mut Sheet, project: &Project, cases: &[DesignCase]) -> Result<(), Gap> {
    let normal: Vec<_> = cases.iter().filter(|case| case.kind == CaseKind::Normal).collect();
    for case in cases.iter().filter(|case| case.kind != CaseKind::Normal && case.written.is_some()) {
        let drier = normal.iter().map(|normal| is_drier(project, case, normal)).collect::<Result<Vec<_>, _>>()?;
        if !drier.is_empty() && !drier.contains(&false) {
            let name = &case.name;
            let reason = text!(
                "ケース {name} の水位が、常時のどのケースよりも低くなっています。常時水位（water_behind、water_table）をこのケースにも書くか、降雨時だけの水位なら、常時水位のケースを加えてください",
                "the water level in the case {name} is lower than in every normal case: give it the permanent level too (water_behind, water_table) or, if theirs is only a storm level, add a normal case at the permanent one"
            );
            sheet.leave_open(At::ROOT, limit::LOAD_CASE_WATER, reason);
        }
    }
    Ok(())
}

fn is_drier(project: &Project, case: &DesignCase, normal: &DesignCase) -> Result<bool, Gap> {
    let stated = project.slope.as_ref().and_then(|slope| slope.water.as_ref());
    let [own, other] = [case, normal].map(|case| case.water_table().or(stated).map(level).transpose());
    // Circles are tried in normal and seismic cases only.
    let is_table_lower = case.kind == CaseKind::Seismic
        && match (own?, other?) {
            (Some(own), Some(other)) => {
                own.points().iter().chain(other.points()).any(|at| own.y_at(at.x) + SAME_LEVEL < other.y_at(at.x))
            }
            (own, other) => own.is_none() && other.is_some(),
        };
    Ok(is_table_lower || case.water_behind() + SAME_LEVEL < normal.water_behind())
}
