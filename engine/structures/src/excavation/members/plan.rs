//! Holds what a project says of its struts, wales and piles against the plan, and against itself.

use crate::{
    excavation::site::{Level, Site},
    vocabulary::{limit, term},
};
use dodome_api::{
    formula::number,
    project::{Bay, Fixing, Support},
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
    doubt_small_plan(sheet, site, at, strut);
    doubt_bays(sheet, at, strut);
    doubt_unlisted_bays(sheet, site, at, strut)
}

/// Only the wales at its two ends and the piles hold a strut up.
fn doubt_bays(sheet: &mut Sheet, at: At, strut: &Support) {
    let wales = strut.bays.iter().flat_map(|bay| [bay.from, bay.to]).filter(|end| *end == Fixing::Wale).count();
    let longest = longest_unheld(&strut.bays);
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

/// The longest run of bays with no wale or pile within it.
fn longest_unheld(bays: &[Bay]) -> f64 {
    let (mut longest, mut run, mut loose_end) = (0.0_f64, 0.0, None);
    for bay in bays {
        run = bay.length + if loose_end == Some(bay.from) { run } else { 0.0 };
        longest = longest.max(run);
        loose_end = Some(bay.to).filter(|end| matches!(end, Fixing::CrossStrut | Fixing::Tie));
    }
    longest
}

/// The plan limits the circles of heave and the paths of seepage, so one that is too small for its struts is a slip.
fn doubt_small_plan(sheet: &mut Sheet, site: &Site, at: At, strut: &Support) {
    /// A strut may be this much longer than the side that it crosses before the plan is doubted.
    const EXCESS: f64 = 1.5;
    let (Some(plan), Some(short)) = (&site.project.excavation, across(site)) else { return };
    let long = plan.width.zip(plan.length).map(|(width, length)| width.max(length)).or(plan.diameter);
    let is_lengthwise = strut.length.is_some_and(|length| length > EXCESS * short);
    let fits_lengthwise = strut.length.zip(long).is_some_and(|(length, long)| (length - long).abs() <= ENDS);
    let row = if is_lengthwise { Some(short) } else { long };
    if is_lengthwise && !fits_lengthwise || strut.spacing.zip(row).is_some_and(|(spacing, row)| spacing > row) {
        let reason = text!(
            "この length と spacing の切ばりは、入力した掘削平面に収まりません。excavation の width と length を確かめてください",
            "struts of this length and spacing do not fit the stated plan: check the width and the length under excavation"
        );
        sheet.leave_open(at, limit::STRUT_REACH, reason);
    }
}

/// The end wall pushes along a wale with all that stands between the corner and its brace, at least.
pub fn doubt_axial_width(sheet: &mut Sheet, at: At, support: &Support) {
    let reach = support.corner_brace.as_ref().map(|brace| brace.reach);
    if let Some((width, reach)) = support.wale_axial_width.zip(reach).filter(|(width, reach)| width < reach) {
        let reason = text!(
            "wale_axial_width（{width} m）が隅火打ちの reach（{reach} m）より小さくなっています。直すか、消してください",
            "wale_axial_width ({width} m) is less than the reach of the corner brace ({reach} m): correct it, or delete it"
        );
        sheet.leave_open(at, limit::WALE_STATED_WIDTH, reason);
    }
}

/// A pile carries half of the span on either side of it.
pub fn doubt_carried_length(sheet: &mut Sheet, at: At, carried: f64, struts: &[(Level, At)]) {
    let span = struts.iter().filter_map(|(level, _)| level.support.vertical_span).fold(0.0, f64::max);
    if carried < span / 2.0 {
        let reason = text!(
            "strut_length（{carried} m）が、切ばりの vertical_span（{span} m）の半分にもなりません。直すか、消してください",
            "strut_length ({carried} m) is not even half of the struts' vertical_span ({span} m): correct it, or delete it"
        );
        sheet.leave_open(at, limit::PILE_STATED_LENGTH, reason);
    }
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
