//! Earth and water kept apart, as the hand methods take them, and how their diagrams are shown.

use super::{
    column::SoilColumn,
    site::{Site, StageState},
};
use crate::vocabulary::{display, term};
use dodome_mechanics::statics::{Diagram, NetWater, Piece};
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Sheet},
};

/// The water that the wall holds back at `step`.
pub fn net_water(sheet: &mut Sheet, site: &Site, step: &StageState) -> Result<NetWater, Gap> {
    Ok(match step.water_outside.zip(step.water_inside) {
        Some((outside, inside)) if site.is_continuous() => {
            sheet.declare_values(step.at, &[term::STAGE_WATER_OUTSIDE, term::STAGE_WATER]);
            NetWater::new(outside, inside, step.floor, sheet.number(step.at, term::WATER_UNIT_WEIGHT)?)
        }
        _ => NetWater::default(),
    })
}

/// The lesser of two loads at each depth.
pub fn lesser(one: &Diagram, other: &Diagram) -> Diagram {
    let mut pieces = Vec::new();
    for excess in Diagram::sum(&[(1.0, one), (-1.0, other)]).pieces {
        let [upper, lower] = excess.values;
        let crossing =
            (upper * lower < 0.0).then(|| excess.top + (excess.bottom - excess.top) * upper / (upper - lower));
        let ends: Vec<_> = [Some(excess.top), crossing, Some(excess.bottom)].into_iter().flatten().collect();
        for ends in ends.windows(2).filter(|ends| ends[1] > ends[0]) {
            let least = if excess.at(ends[0].midpoint(ends[1])) > 0.0 { other } else { one };
            pieces.push(Piece { top: ends[0], bottom: ends[1], values: least.over(ends[0], ends[1]) });
        }
    }
    Diagram { pieces }
}

/// The columns that lead to a load. Only soldier piles have a load that differs from the pressure.
fn columns<'n>(site: &Site, pressure: &[&'n str], per_pile: &[&'n str]) -> Vec<&'n str> {
    let soil = [term::POINT_DEPTH, term::POINT_WEIGHT, term::LAYER_PHI, term::POINT_C];
    [&soil[..], pressure, if site.is_continuous() { &[] } else { per_pile }].concat()
}

pub fn show_active(sheet: &mut Sheet, site: &Site, behind: &SoilColumn, active: &Diagram) -> Result<(), Gap> {
    let pressure =
        [term::LAYER_KA, term::POINT_EFFECTIVE, term::PRESSURE_RANKINE, term::PRESSURE_MINIMUM, term::PRESSURE_ACTIVE];
    behind.tabulate(sheet, display::ACTIVE, &columns(site, &pressure, &[term::POINT_WIDTH, term::LOAD_ACTIVE]), active)
}

pub fn show_passive(sheet: &mut Sheet, site: &Site, front: &SoilColumn, passive: &Diagram) -> Result<(), Gap> {
    let pressure = [term::LAYER_KP, term::POINT_EFFECTIVE, term::PRESSURE_PASSIVE];
    front.tabulate(
        sheet,
        display::PASSIVE,
        &columns(site, &pressure, &[term::POINT_WIDTH, term::LOAD_SIDE, term::LOAD_PASSIVE]),
        passive,
    )
}

/// A diagram under its name, with the sign that it is added with.
pub type Part<'d> = (&'static str, f64, &'d Diagram);

fn sum(parts: &[Part]) -> Diagram {
    Diagram::sum(&parts.iter().map(|(_, sign, diagram)| (*sign, *diagram)).collect::<Vec<_>>())
}

fn present<'d>(parts: &[Part<'d>]) -> Vec<Part<'d>> {
    parts.iter().filter(|(.., diagram)| !diagram.pieces.is_empty()).copied().collect()
}

/// Shows the table `name`: the force of each piece between two depths, and its moment about `about`.
pub fn show_resultant(sheet: &mut Sheet, at: At, name: &str, parts: &[Part], [top, bottom]: [f64; 2], about: f64) {
    if !sheet.shows_workings() {
        return;
    }
    let parts = present(parts);
    let net = (parts.len() > 1).then_some(term::LOAD_NET);
    let names = parts.iter().map(|(name, ..)| *name).chain(net);
    let columns: Vec<_> = [term::POINT_DEPTH]
        .into_iter()
        .chain(names)
        .chain([term::LOAD_FORCE, term::LOAD_ARM, term::LOAD_MOMENT])
        .collect();
    let total = sum(&parts).between(top, bottom);
    let rows = total.pieces.iter().map(|piece| {
        let (force, moment) = (piece.force(), piece.moment(about) * if about >= bottom { -1.0 } else { 1.0 });
        let arm = if force.abs() > 1e-9 { Cell::Number(moment / force) } else { Cell::Empty };
        let loads = parts.iter().map(|(.., part)| part.over(piece.top, piece.bottom)).chain(net.map(|_| piece.values));
        let spans = [[piece.top, piece.bottom]].into_iter().chain(loads).map(Cell::Span);
        spans.chain([force.into(), arm, moment.into()]).collect()
    });
    sheet.tabulate(at, name, &columns, &[term::LOAD_FORCE, term::LOAD_MOMENT], rows);
}

/// Draws `parts` as the profile `name`.
pub fn draw(sheet: &mut Sheet, at: At, name: &str, parts: &[Part]) {
    if !sheet.is_recording() {
        return;
    }
    let parts = present(parts);
    let pieces = sum(&parts).pieces;
    let values = |part: &Diagram| pieces.iter().flat_map(|piece| part.over(piece.top, piece.bottom)).collect();
    let curves = parts.iter().map(|(name, _, part)| (*name, values(part))).collect();
    sheet.profile(at, name, pieces.iter().flat_map(|piece| [piece.top, piece.bottom]).collect(), curves);
}
