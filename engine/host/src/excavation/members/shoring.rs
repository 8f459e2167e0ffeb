//! The steel of one level: its wale, strut and braces.

use super::section::{Member, Named};
use crate::{
    excavation::site::{Level, Site},
    outcome::Cell,
    sheet::{At, Gap, Sheet},
};
use dodome_api::{
    Choice, Topic,
    formula::{Datum, number},
    project::{Bay, BoltGrade, Brace, Support},
    text,
};

fn angle(brace: &Brace) -> f64 {
    brace.angle.unwrap_or(45.0)
}

pub fn wale(sheet: &mut Sheet, level: &Level, section: Named) -> Result<At, Gap> {
    let support = level.support;
    let member = Member {
        kind: "wale",
        name: "",
        title: text!("腹起し", "wale"),
        section,
        steel: support.steel,
        lengths: ["wale.span"; 2],
        axial_force: "wale.axial_force",
        moment: Some("wale.moment"),
    };
    let at = member.open(sheet, level.at)?;
    let (knee, corner) = (support.knee_brace.as_ref(), support.corner_brace.as_ref());
    sheet.state(at, "wale.count", f64::from(support.wale_count.unwrap_or(1)));
    sheet.state_any(at, "wale.axial_width", support.wale_axial_width);
    sheet.state_any(at, "wale.knee_reach", knee.map(|brace| brace.reach));
    sheet.state_any(at, "wale.knee_angle", knee.map(angle));
    sheet.state_any(at, "wale.corner_reach", corner.map(|brace| brace.reach));
    sheet.state_any(at, "wale.corner_angle", corner.map(angle));
    sheet.state_any(level.at, "support.corner_distance", support.corner_distance);
    sheet.state_any(at, "wale.bracket_spacing", support.anchor.as_ref().and_then(|anchor| anchor.bracket_spacing));
    sheet.show(at, &["wale.moment", "wale.shear", "wale.axial_force"])?;
    Ok(at)
}

pub fn strut(sheet: &mut Sheet, site: &Site, index: usize, section: Named) -> Result<At, Gap> {
    let Level { support, at: level } = site.levels[index];
    let member = Member {
        kind: "strut",
        name: "",
        title: text!("切ばり", "strut"),
        section,
        steel: support.steel,
        lengths: ["strut.vertical_span", "strut.horizontal_length"],
        axial_force: "strut.axial_force",
        moment: Some("strut.moment"),
    };
    let at = member.open(sheet, level)?;
    sheet.state_any(at, "strut.given_load", support.vertical_load);
    sheet.state_any(at, "strut.vertical_span", support.vertical_span);
    state_layout(sheet, site, index, at);
    sheet.show(at, &["strut.axial_force", "strut.moment"])?;
    if !support.bays.is_empty() {
        sheet.attempt(at, &["strut.horizontal_length"], |sheet| state_bays(sheet, at, &support.bays))?;
        warn_of_unlisted_bays(sheet, at, support);
    }
    Ok(at)
}

/// Where the level stands among the others while digging goes on. Removal and re-strutting have no usual layout.
fn state_layout(sheet: &mut Sheet, site: &Site, index: usize, at: At) {
    let depth = |level: usize| site.levels[level].support.depth;
    let (mut is_first, mut interval) = (false, None::<f64>);
    for step in site.steps.iter().filter(|step| step.stage.excavate.is_some()) {
        match step.standing.iter().position(|level| *level == index) {
            Some(0) => is_first = true,
            Some(place) => {
                interval = Some((depth(index) - depth(step.standing[place - 1])).max(interval.unwrap_or(0.0)))
            }
            None => {}
        }
    }
    let mark = sheet.mark();
    sheet.solved(at, "strut.is_first", is_first, mark);
    match interval {
        Some(interval) => sheet.solved(at, "strut.interval", interval, mark),
        None => {
            let reason = text!("掘削中、上に支保工がありません", "no level is above it while digging goes on");
            sheet.withhold(at, "strut.interval", Gap::NotApplicable(reason));
        }
    }
}

fn state_bays(sheet: &mut Sheet, at: At, bays: &[Bay]) -> Result<(), Gap> {
    let (mark, mut longest, mut rows) = (sheet.mark(), 0.0_f64, Vec::new());
    for bay in bays {
        let (factor, length) = sheet.trial(at, |sheet, trial| {
            sheet.state(trial, "bay.from", bay.from);
            sheet.state(trial, "bay.to", bay.to);
            sheet.state(trial, "bay.length", bay.length);
            Ok::<_, Gap>((sheet.number(trial, "bay.factor")?, sheet.number(trial, "bay.buckling_length")?))
        })?;
        longest = longest.max(length);
        if sheet.shows_workings() {
            let [from, to] = [bay.from, bay.to].map(|fixing| Cell::Text(fixing.title()));
            rows.push(vec![from, to, bay.length.into(), factor.into(), length.into()]);
        }
    }
    let columns = ["bay.from", "bay.to", "bay.length", "bay.factor", "bay.buckling_length"];
    sheet.tabulate(at, "strut.bays", &columns, &[], rows.into_iter());
    sheet.solved(at, "strut.horizontal_length", longest, mark);
    Ok(())
}

/// A bay that was forgotten may be the longest. The stretches behind knee braces need not be listed.
fn warn_of_unlisted_bays(sheet: &mut Sheet, at: At, strut: &Support) {
    /// What the wales and the ends of the strut may take up, in m.
    const ENDS: f64 = 1.0;
    let along = |brace: &Brace| brace.reach / libm::tan(angle(brace).to_radians());
    let listed: f64 = strut.bays.iter().map(|bay| bay.length).sum();
    let known = listed + 2.0 * strut.knee_brace.as_ref().map_or(0.0, along) + ENDS;
    if let Some(length) = strut.length.filter(|length| *length > known && sheet.is_recording()) {
        let listed = number(listed);
        let warning = text!(
            "bays は全長 {length} m のうち {listed} m だけです。残りの区間の座屈長はこれより長くないものとしています",
            "the bays cover {listed} m of its {length} m; the rest is taken to have no longer buckling length"
        );
        sheet.warn(at, Topic::Members, warning);
    }
}

/// `name` is a word of `brace.type`.
pub fn brace(sheet: &mut Sheet, level: &Level, name: &'static str, brace: &Brace, section: Named) -> Result<(), Gap> {
    let member = Member {
        kind: "brace",
        name,
        title: if name == "knee" {
            text!("切ばり火打ち", "knee brace")
        } else {
            text!("隅火打ち", "corner brace")
        },
        section,
        steel: level.support.steel,
        lengths: ["brace.length"; 2],
        axial_force: "brace.axial_force",
        moment: Some("brace.moment"),
    };
    let at = member.open(sheet, level.at)?;
    sheet.state(at, "brace.type", Datum::Word(name));
    sheet.state(at, "brace.reach", brace.reach);
    sheet.state(at, "brace.angle", angle(brace));
    if name == "knee" && level.support.corner_distance.is_some() {
        sheet.state(at, "brace.corner_reach", level.support.corner_brace.as_ref().map_or(0.0, |corner| corner.reach));
    }
    sheet.state_any(at, "brace.bolts", brace.bolts.map(f64::from));
    sheet.state_any(at, "brace.bolt_diameter", brace.bolt_diameter);
    sheet.state(at, "brace.bolt_grade", brace.bolt_grade.unwrap_or(BoltGrade::Ordinary));
    sheet.show(at, &["brace.axial_force", "brace.moment"])
}
