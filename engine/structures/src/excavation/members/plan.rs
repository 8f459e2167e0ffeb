//! Holds what a project says of a strut against the plan that it crosses.

use crate::{
    excavation::site::Site,
    vocabulary::{limit, term},
};
use dodome_api::{formula::number, project::Support, text};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// What the two wales and the ends of a strut may take up, in m.
const ENDS: f64 = 1.2;

/// The least distance across the plan, if it is stated.
fn across(site: &Site) -> Option<f64> {
    let plan = site.project.excavation.as_ref()?;
    plan.diameter.or(plan.width.map(|width| plan.length.map_or(width, |length| length.min(width))))
}

/// The length of a strut: the stated one, or else the least that crosses the plan.
pub fn least_length(site: &Site, strut: &Support) -> Option<f64> {
    strut.length.or(across(site).map(|width| width - ENDS))
}

pub fn doubt_strut(sheet: &mut Sheet, site: &Site, at: At, strut: &Support) -> Result<(), Gap> {
    match (strut.length, across(site)) {
        (Some(length), Some(width)) if length < width - ENDS - 1e-9 => {
            let reason = text!(
                "長さ {length} m では幅 {width} m の掘削を渡れません。length に壁から壁までの全長を書いてください",
                "at {length} m it cannot cross a pit {width} m wide: state its whole length, from wall to wall, as length"
            );
            sheet.leave_open(at, limit::STRUT_REACH, reason);
        }
        (None, None) if strut.vertical_span.is_some() && !strut.bays.is_empty() => {
            let reason = text!(
                "全長が分からず、座屈長が切ばり全体を表すか確かめられません。length を書いてください",
                "its whole length is not known, so its buckling lengths may not cover it: state length"
            );
            sheet.leave_open(at, limit::STRUT_REACH, reason);
        }
        _ => {}
    }
    doubt_unlisted_bays(sheet, site, at, strut)
}

/// A bay that was forgotten may be the longest. The stretches behind knee braces need not be listed.
fn doubt_unlisted_bays(sheet: &mut Sheet, site: &Site, at: At, strut: &Support) -> Result<(), Gap> {
    let Some(length) = strut.length.or(across(site)).filter(|_| !strut.bays.is_empty()) else { return Ok(()) };
    let mut behind_brace = 0.0;
    if let Some(brace) = &strut.knee_brace {
        let angle = brace.angle.map_or_else(|| sheet.number(at, term::BRACE_USUAL_ANGLE), Ok).ignore_gap()?;
        behind_brace = angle.map_or(0.0, |angle| brace.reach / libm::tan(angle.to_radians()));
    }
    let listed: f64 = strut.bays.iter().map(|bay| bay.length).sum();
    if length > listed + 2.0 * behind_brace + ENDS + 1e-9 {
        let listed = number(listed);
        let reason = text!(
            "bays は全長 {length} m のうち {listed} m だけです。残りの区間も bays に書いてください",
            "the bays cover {listed} m of its {length} m: list the rest under bays"
        );
        sheet.leave_open(at, limit::STRUT_UNLISTED_BAYS, reason);
    }
    Ok(())
}
