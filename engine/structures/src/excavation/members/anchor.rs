//! Ground anchors: how far the active wedge reaches, and the ground that holds the body.

use super::block;
use crate::{
    excavation::site::{Level, Site},
    ground::strata::{self, Stratum},
    vocabulary::{check, choice::AnchorWedgeStart, display, limit, term},
};
use dodome_api::{
    Text, Topic,
    formula::number,
    project::{Anchor, Tendon},
    text,
};
use dodome_mechanics::statics::first_holding;
use dodome_sheet::{
    diagram::Diagram,
    key,
    outcome::Cell,
    sheet::{At, Gap, Optional, Sheet},
};

pub fn design(sheet: &mut Sheet, site: &Site, level: &Level, anchor: &Anchor) -> Result<(), Gap> {
    let (at, line) = (level.at, Line::new(level.support.depth, anchor));
    let key = || key::in_item("supports", level.index, "anchor.tendon");
    sheet.state_or_default(at, term::ANCHOR_TENDON, anchor.tendon, Tendon::Smooth, key);
    sheet.work_out(at, &[term::ANCHOR_FORCE, term::ANCHOR_ALLOWABLE_TENSION])?;
    sheet.run_or_withhold(at, &[term::ANCHOR_WEDGE_DISTANCE], |sheet| state_wedge(sheet, site, at, &line))?;
    sheet.work_out(at, &[term::ANCHOR_NEEDED_FREE_LENGTH])?;
    sheet.run_or_withhold(at, &[term::ANCHOR_FRICTION_SUM], |sheet| state_body(sheet, site, at, &line))?;
    sheet.work_out(at, &[term::ANCHOR_ALLOWABLE_PULLOUT])?;
    doubt_stated_friction(sheet, site, at, anchor, &line)?;
    if sheet.is_recording() {
        state_friction_length(sheet, site, at, &line).ignore_gap()?;
        sheet.work_out(at, &[term::ANCHOR_GRIP_LENGTH, term::ANCHOR_VERTICAL_FORCE])?;
    }
    sheet.run_or_withhold(at, &block::NAMES, |sheet| block::state(sheet, site, level))?;
    sheet.work_out(at, &[term::ANCHOR_INNER_SAFETY])
}

/// The axis of an anchor. Lengths run along it from the wall.
struct Line {
    head: f64,
    sin: f64,
    cos: f64,
    free_length: f64,
}

impl Line {
    const NAMES: [&str; 3] = [term::SUPPORT_DEPTH, term::ANCHOR_ANGLE, term::ANCHOR_FREE_LENGTH];

    fn new(head: f64, anchor: &Anchor) -> Self {
        let (sin, cos) = libm::sincos(anchor.angle.to_radians());
        Self { head, sin, cos, free_length: anchor.free_length }
    }

    fn depth(&self, length: f64) -> f64 {
        self.head + self.sin * length
    }

    /// The layers that a body of `length` passes, each with its length in them. Above the ground there are none.
    fn body<'p>(&self, strata: &[Stratum<'p>], length: f64) -> Vec<(Stratum<'p>, f64)> {
        let (top, bottom) = (self.depth(self.free_length), self.depth(self.free_length + length));
        if bottom - top < 1e-6 {
            let level = strata.iter().find(|stratum| stratum.top <= top && top < stratum.bottom);
            return level.map(|stratum| (Stratum { top, bottom, ..*stratum }, length)).into_iter().collect();
        }
        strata::between(strata, top, bottom).map(|part| (part, part.thickness() / self.sin)).collect()
    }
}

fn wedge_foot(sheet: &mut Sheet, site: &Site, start: AnchorWedgeStart) -> Result<f64, Gap> {
    match start {
        AnchorWedgeStart::VirtualSupport => virtual_support_or_toe(sheet, site),
        AnchorWedgeStart::Toe => sheet.number(At::ROOT, term::WALL_TOE),
    }
}

fn virtual_support_or_toe(sheet: &mut Sheet, site: &Site) -> Result<f64, Gap> {
    match sheet.number(site.deepest().at, term::STAGE_VIRTUAL_SUPPORT) {
        Ok(below) => Ok(sheet.number(At::ROOT, term::EXCAVATION_DEPTH)? + below),
        Err(Gap::Lacks(_) | Gap::NotApplicable(_)) => sheet.number(At::ROOT, term::WALL_TOE),
        Err(gap) => Err(gap),
    }
}

/// Follows the slip plane up from its foot, layer by layer, until it meets the anchor.
fn state_wedge(sheet: &mut Sheet, site: &Site, at: At, line: &Line) -> Result<(), Gap> {
    let mark = sheet.mark();
    let start = sheet.choice(at)?;
    let foot = wedge_foot(sheet, site, start)?;
    if foot > site.end() {
        return Err(Gap::Lacks(text!(
            "すべり面の起点までの地層が必要です",
            "the ground must be described down to the wedge's foot"
        )));
    }
    sheet.state_result_by(at, term::ANCHOR_WEDGE_FOOT, foot, mark, |sheet| sheet.choice_title(start));
    let mark = sheet.mark();
    sheet.declare_values(at, &[term::ANCHOR_WEDGE_FOOT, term::SUPPORT_DEPTH, term::ANCHOR_ANGLE]);
    let mut table = sheet.table(
        at,
        display::ANCHOR_WEDGE,
        &[term::POINT_DEPTH, term::ANCHOR_WEDGE_ANGLE, term::ANCHOR_WEDGE_OFFSET],
    );
    let (mut offset, parts) = (0.0, strata::between(&site.strata, 0.0, foot).collect::<Vec<_>>());
    let mut plane = Vec::new();
    for part in parts.iter().rev() {
        part.declare(sheet);
        let angle = sheet
            .trials(at, [part.at].into_iter(), |sheet, beside| sheet.number(beside[0], term::ANCHOR_WEDGE_ANGLE))?;
        let run = 1.0 / libm::tan(angle.to_radians());
        let crossing = line.depth((offset + run * (part.bottom - line.head)) / (line.cos + run * line.sin));
        let (top, below) = (crossing.max(part.top), offset);
        offset += run * (part.bottom - top);
        if let Some(table) = &mut table {
            table.rows.insert(0, vec![Cell::Span([top, part.bottom]), angle.into(), Cell::Span([offset, below])]);
            plane.splice(..0, [(offset, top), (below, part.bottom)]);
        }
        if crossing >= part.top {
            break;
        }
    }
    if let Some(table) = table {
        sheet.add_table(table);
        sheet.draw(at, Topic::Members, || Diagram::AnchorWedge(plane));
    }
    sheet.state_result(at, term::ANCHOR_WEDGE_DISTANCE, offset / line.cos, mark);
    Ok(())
}

fn state_body(sheet: &mut Sheet, site: &Site, at: At, line: &Line) -> Result<(), Gap> {
    let (mark, mut sum) = (sheet.mark(), 0.0);
    let length = sheet.number(at, term::ANCHOR_BOND_LENGTH)?;
    if line.depth(line.free_length + length) > site.end() + 1e-9 {
        return Err(Gap::Lacks(text!(
            "アンカー体が最下層より下に達します。その深さまでの地層（ground.layers）が必要です",
            "the body reaches below the last layer: describe the ground (ground.layers) down to it"
        )));
    }
    let columns = [term::POINT_DEPTH, term::ANCHOR_PART_LENGTH, term::ANCHOR_FRICTION, term::ANCHOR_FRICTION_SUM];
    let mut table = sheet.table(at, display::ANCHOR_BODY, &columns);
    sheet.declare_values(at, &Line::NAMES);
    for (part, length) in line.body(&site.strata, length) {
        part.declare(sheet);
        sum += sheet.trials(at, [part.at].into_iter(), |sheet, beside| {
            let friction = sheet.number(beside[0], term::ANCHOR_FRICTION)?;
            if let Some(table) = &mut table {
                let place = || Text::same(format!("z = {} m", number(part.top)));
                sheet.add_working(table, beside[0], term::ANCHOR_FRICTION, place)?;
                let span = Cell::Span([part.top, part.bottom]);
                table.rows.push(vec![span, length.into(), friction.into(), (friction * length).into()]);
            }
            Ok::<_, Gap>(friction * length)
        })?;
    }
    if let Some(mut table) = table {
        table.total = vec![Cell::Empty, length.into(), Cell::Empty, sum.into()];
        sheet.add_table(table);
    }
    sheet.state_result(at, term::ANCHOR_FRICTION_SUM, sum, mark);
    Ok(())
}

/// A friction that is stated must be one that the layers along the body can have.
fn doubt_stated_friction(sheet: &mut Sheet, site: &Site, at: At, anchor: &Anchor, line: &Line) -> Result<(), Gap> {
    for (part, _) in line.body(&site.strata, anchor.bond_length.unwrap_or_default()) {
        let Some(stated) = anchor.friction.or(part.layer.anchor_friction) else { continue };
        let most = sheet.number(part.at, term::ANCHOR_GREATEST_FRICTION).ignore_gap()?;
        if let Some(most) = most.filter(|most| stated > *most) {
            let [stated, top, most] = [stated, part.top, most].map(number);
            let reason = text!(
                "周面摩擦抵抗 {stated} kN/m² が、深さ {top} m の地盤の目安の上限（{most} kN/m²）を超えます。小さくするか、引抜き試験による値であることを waivers に書いてください",
                "a friction of {stated} kN/m² is over the {most} kN/m² that is tabled for the ground at {top} m: lower it, or say under waivers that a pull-out test gives it"
            );
            sheet.leave_open(at, limit::ANCHOR_STATED_FRICTION, reason);
        }
    }
    Ok(())
}

/// The least bond length that passes the pull-out check, where the known ground has one. No check reads it.
fn state_friction_length(sheet: &mut Sheet, site: &Site, at: At, line: &Line) -> Result<(), Gap> {
    const LONGEST: f64 = 100.0;
    let mark = sheet.mark();
    let margin = |sheet: &mut Sheet, sum: f64| {
        sheet.trial(at, |sheet, trial| {
            sheet.state_input(trial, term::ANCHOR_FRICTION_SUM, sum);
            sheet.margin(trial, check::ANCHOR_GROUND_BOND)
        })
    };
    let mut sum = 0.0;
    sheet.declare_values(at, &Line::NAMES);
    for (part, length) in line.body(&site.strata, LONGEST) {
        part.declare(sheet);
        let friction =
            sheet.trials(at, [part.at].into_iter(), |sheet, beside| sheet.number(beside[0], term::ANCHOR_FRICTION))?;
        let (none, whole) = (margin(sheet, sum)?, margin(sheet, sum + friction * length)?);
        if whole >= 0.0 {
            let margin_at = |within| margin(sheet, sum + friction * within);
            let within = if none < 0.0 { first_holding([0.0, none], [length, whole], margin_at)? } else { 0.0 };
            let before = if line.sin > 0.0 { (part.top - line.depth(line.free_length)) / line.sin } else { 0.0 };
            sheet.state_result(at, term::ANCHOR_FRICTION_LENGTH, before + within, mark);
            break;
        }
        sum += friction * length;
    }
    Ok(())
}
