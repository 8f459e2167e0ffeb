//! Holds what a project says of a strut against the plan that it crosses, and against itself.

use crate::{
    excavation::site::Site,
    vocabulary::{limit, term},
};
use dodome_api::{
    formula::number,
    project::{Fixing, Support},
    text,
};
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
    doubt_bays(sheet, at, strut);
    doubt_unlisted_bays(sheet, site, at, strut)
}

/// Only the wales at its two ends and the piles hold a strut up.
fn doubt_bays(sheet: &mut Sheet, at: At, strut: &Support) {
    let wales = strut.bays.iter().flat_map(|bay| [bay.from, bay.to]).filter(|end| *end == Fixing::Wale).count();
    let is_held = |end| matches!(end, Fixing::Wale | Fixing::Pile);
    let longest =
        strut.bays.iter().filter(|bay| is_held(bay.from) && is_held(bay.to)).map(|bay| bay.length).fold(0.0, f64::max);
    let reason = match strut.vertical_span {
        _ if wales > 2 => text!(
            "切ばりが腹起しに接するのは両端だけです。bays の途中の固定部材を直してください",
            "a strut meets a wale only at its two ends: correct the fixings between them, under bays"
        ),
        Some(span) if span < longest - 1e-6 => text!(
            "vertical_span（{span} m）が、bays の腹起し・中間杭の間の距離（{longest} m）より短くなっています。どちらかを直してください",
            "vertical_span ({span} m) is shorter than the {longest} m between its wales and piles under bays: correct one of them"
        ),
        _ => return,
    };
    sheet.leave_open(at, limit::STRUT_REACH, reason);
}

/// A stated spring decides how much load the strut draws, so it must be near that of its own steel.
pub fn doubt_stiffness(sheet: &mut Sheet, at: At, strut: &Support) -> Result<(), Gap> {
    /// Slack may halve it, and a rigid far end doubles it.
    const SHARES: [f64; 2] = [0.4, 2.5];
    let (Some(stated), Some(length), Some(spacing)) = (strut.stiffness, strut.length, strut.spacing) else {
        return Ok(());
    };
    if !sheet.has_read(term::SUPPORT_STIFFNESS) {
        return Ok(());
    }
    let Some(area) = sheet.number(at, term::MEMBER_AREA).ignore_gap()? else { return Ok(()) };
    let Some(modulus) = sheet.number(at, term::STEEL_MODULUS).ignore_gap()? else { return Ok(()) };
    let own = 2.0 * modulus * area / (10.0 * length * spacing);
    if !(SHARES[0] * own..=SHARES[1] * own).contains(&stated) {
        let own = own.round();
        let reason = text!(
            "stiffness（{stated}）が、この鋼材の 2EA/(L·s)（{own} kN/m/m）とかけ離れています。直すか、消してください",
            "stiffness ({stated}) is far from this section's 2EA/(L·s) of {own} kN/m/m: correct it, or delete it"
        );
        sheet.leave_open(at, limit::STRUT_STATED_STIFFNESS, reason);
    }
    Ok(())
}

/// A bay that was forgotten may be the longest. The stretches behind knee braces need not be listed.
fn doubt_unlisted_bays(sheet: &mut Sheet, site: &Site, at: At, strut: &Support) -> Result<(), Gap> {
    let Some(length) = strut.length.or(across(site)) else { return Ok(()) };
    let mut behind_brace = 0.0;
    if let Some(brace) = &strut.knee_brace {
        let angle = brace.angle.map_or_else(|| sheet.number(at, term::BRACE_USUAL_ANGLE), Ok).ignore_gap()?;
        behind_brace = angle.map_or(0.0, |angle| brace.reach / libm::tan(angle.to_radians()));
    }
    let listed: f64 = strut.bays.iter().map(|bay| bay.length).sum();
    if 2.0 * behind_brace > length {
        let reason = text!(
            "両端の火打ちが長さ {length} m の切ばりに収まりません。knee_brace の reach か angle を直してください",
            "the knee braces of its two ends do not fit on {length} m of strut: correct the reach or the angle of knee_brace"
        );
        sheet.leave_open(at, limit::STRUT_REACH, reason);
    } else if !strut.bays.is_empty() && length > listed + 2.0 * behind_brace + ENDS + 1e-9 {
        let listed = number(listed);
        let reason = text!(
            "bays は全長 {length} m のうち {listed} m だけです。残りの区間も bays に書いてください",
            "the bays cover {listed} m of its {length} m: list the rest under bays"
        );
        sheet.leave_open(at, limit::STRUT_UNLISTED_BAYS, reason);
    }
    Ok(())
}
