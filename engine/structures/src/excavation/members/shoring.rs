//! The steel of one level: its wale, strut and braces.

use super::plan;
use crate::{
    excavation::site::{Level, Site},
    steel::member::{Member, Named},
    vocabulary::{display, scope, term},
};
use dodome_api::{
    Choice, Topic,
    formula::Datum,
    project::{Bay, Brace, SupportType},
    text,
};
use dodome_sheet::{
    key,
    outcome::Cell,
    sheet::{At, Gap, Optional, Sheet},
};

pub fn wale(sheet: &mut Sheet, site: &Site, level: &Level, section: Named) -> Result<At, Gap> {
    let support = level.support;
    let member = Member {
        kind: scope::WALE,
        name: "",
        title: text!("腹起し", "wale"),
        section,
        steel: support.steel,
        lengths: [term::WALE_SPAN; 2],
        axial_force: term::WALE_AXIAL_FORCE,
        moment: Some(term::WALE_MOMENT),
    };
    let at = member.open(sheet, level.at)?;

    let count = support.wale_count.map(f64::from);
    sheet.state_or_default(at, term::WALE_COUNT, count, 1.0, || key::in_item("supports", level.index, "wale_count"));
    sheet.state_if_given(at, term::WALE_AXIAL_WIDTH, support.wale_axial_width);
    plan::doubt_axial_width(sheet, at, support);
    let braces = [
        (&support.knee_brace, term::WALE_KNEE_REACH, term::WALE_KNEE_ANGLE),
        (&support.corner_brace, term::WALE_CORNER_REACH, term::WALE_CORNER_ANGLE),
    ];
    for (brace, reach, angle) in braces {
        if let Some(brace) = brace {
            sheet.state_input(at, reach, brace.reach);
            state_angle(sheet, at, angle, brace)?;
        }
    }
    sheet.state_if_given(level.at, term::SUPPORT_CORNER_DISTANCE, support.corner_distance);
    if let Some(anchor) = &support.anchor {
        sheet.state_if_given(at, term::WALE_BRACKET_SPACING, anchor.bracket_spacing);
        sheet.state_if_given(at, term::WALE_GAP, anchor.wale_gap);
        sheet.work_out(at, &[term::STEEL_ALLOWABLE])?;
    }
    if support.kind != SupportType::Strut {
        state_layout(sheet, site, level.index, at, [term::WALE_IS_FIRST, term::WALE_INTERVAL]);
    }
    sheet.work_out(at, &[term::WALE_MOMENT, term::WALE_SHEAR, term::WALE_AXIAL_FORCE])?;
    Ok(at)
}

fn state_angle(sheet: &mut Sheet, at: At, name: &str, brace: &Brace) -> Result<(), Gap> {
    if brace.angle.is_none() {
        // A usual angle is held to the range that a stated one must keep.
        sheet.number_within(at, term::BRACE_USUAL_ANGLE, [15.0, 75.0]).ignore_gap()?;
    }
    sheet.state_or_usual(at, name, brace.angle, term::BRACE_USUAL_ANGLE)
}

pub fn strut(sheet: &mut Sheet, site: &Site, index: usize, section: Named) -> Result<At, Gap> {
    let Level { support, at: level, .. } = site.levels[index];
    let member = Member {
        kind: scope::STRUT,
        name: "",
        title: text!("切ばり", "strut"),
        section,
        steel: support.steel,
        lengths: [term::STRUT_VERTICAL_SPAN, term::STRUT_HORIZONTAL_LENGTH],
        axial_force: term::STRUT_AXIAL_FORCE,
        moment: Some(term::STRUT_MOMENT),
    };
    let at = member.open(sheet, level)?;
    sheet.state_if_given(at, term::STRUT_GIVEN_LOAD, support.vertical_load);
    sheet.state_if_given(at, term::STRUT_VERTICAL_SPAN, support.vertical_span);
    state_layout(sheet, site, index, at, [term::STRUT_IS_FIRST, term::STRUT_INTERVAL]);
    sheet.work_out(at, &[term::STRUT_AXIAL_FORCE, term::STRUT_MOMENT])?;
    if !support.bays.is_empty() {
        sheet.run_or_withhold(at, &[term::STRUT_HORIZONTAL_LENGTH], |sheet| state_bays(sheet, at, &support.bays))?;
    }
    plan::doubt_strut(sheet, site, at, support)?;
    plan::doubt_stiffness(sheet, at, support)?;
    Ok(at)
}

/// Where the level stands among the others while digging goes on. Removal and re-strutting have no usual layout.
fn state_layout(sheet: &mut Sheet, site: &Site, index: usize, at: At, [first, distance]: [&str; 2]) {
    let depth = |level: usize| site.levels[level].support.depth;
    let (mark, mut is_first, mut interval) = (sheet.mark(), false, None::<f64>);
    for step in site.steps.iter().filter(|step| step.stage.excavate.is_some()) {
        let above = step.standing.iter().rev().skip_while(|level| **level != index).take(2);
        above.for_each(|level| sheet.declare_values(site.levels[*level].at, &[term::SUPPORT_DEPTH]));
        match step.standing.iter().position(|level| *level == index) {
            Some(0) => is_first = true,
            Some(place) => {
                interval = Some((depth(index) - depth(step.standing[place - 1])).max(interval.unwrap_or(0.0)))
            }
            None => {}
        }
    }
    sheet.state_result(at, first, is_first, mark);
    match interval {
        Some(interval) => sheet.state_result(at, distance, interval, mark),
        None => {
            let reason = text!("掘削中、上に支保工がありません", "no level is above it while digging goes on");
            sheet.withhold(at, distance, Gap::NotApplicable(reason));
        }
    }
}

fn state_bays(sheet: &mut Sheet, at: At, bays: &[Bay]) -> Result<(), Gap> {
    let (mark, mut longest, mut rows) = (sheet.mark(), 0.0_f64, Vec::new());
    for (number, bay) in (1..).zip(bays) {
        let own = sheet.open(at, scope::BAY, &format!("{number}"), text!("区間{number}", "bay {number}"));
        sheet.file_under(own, Topic::Members);
        sheet.state_input(own, term::BAY_FROM, bay.from);
        sheet.state_input(own, term::BAY_TO, bay.to);
        sheet.state_input(own, term::BAY_LENGTH, bay.length);
        let (factor, length) = (sheet.number(own, term::BAY_FACTOR)?, sheet.number(own, term::BAY_BUCKLING_LENGTH)?);
        longest = longest.max(length);
        if sheet.shows_workings() {
            let [from, to] = [bay.from, bay.to].map(|fixing| Cell::Text(fixing.title()));
            rows.push(vec![from, to, bay.length.into(), factor.into(), length.into()]);
        }
    }
    let columns = [term::BAY_FROM, term::BAY_TO, term::BAY_LENGTH, term::BAY_FACTOR, term::BAY_BUCKLING_LENGTH];
    sheet.tabulate(at, display::STRUT_BAYS, &columns, &[], rows.into_iter());
    sheet.state_result(at, term::STRUT_HORIZONTAL_LENGTH, longest, mark);
    Ok(())
}

/// `name` is a word of `brace.type`.
pub fn brace(sheet: &mut Sheet, level: &Level, name: &'static str, brace: &Brace, section: Named) -> Result<(), Gap> {
    let member = Member {
        kind: scope::BRACE,
        name,
        title: if name == "knee" {
            text!("切ばり火打ち", "knee brace")
        } else {
            text!("隅火打ち", "corner brace")
        },
        section,
        steel: level.support.steel,
        lengths: [term::BRACE_LENGTH; 2],
        axial_force: term::BRACE_AXIAL_FORCE,
        moment: Some(term::BRACE_MOMENT),
    };
    let at = member.open(sheet, level.at)?;
    sheet.state_input(at, term::BRACE_TYPE, Datum::Word(name));
    sheet.state_input(at, term::BRACE_REACH, brace.reach);
    state_angle(sheet, at, term::BRACE_ANGLE, brace)?;
    if name == "knee" && level.support.corner_distance.is_some() {
        let reach = level.support.corner_brace.as_ref().map(|corner| corner.reach);
        sheet.state_or_default(at, term::BRACE_CORNER_REACH, reach, 0.0, || {
            key::in_item("supports", level.index, "corner_brace")
        });
    }
    sheet.state_if_given(at, term::BRACE_BOLTS, brace.bolts.map(f64::from));
    sheet.state_if_given(at, term::BRACE_BOLT_DIAMETER, brace.bolt_diameter);
    sheet.state_or_usual(at, term::BRACE_BOLT_GRADE, brace.bolt_grade, term::BRACE_USUAL_BOLT_GRADE)?;
    sheet.work_out(at, &[term::BRACE_AXIAL_FORCE, term::BRACE_MOMENT])
}
