//! Pore pressure that is not static from the water level: a layer's own head, clay between aquifers, seepage, and
//! a stated diagram.

use crate::{
    excavation::column::{PoreWater, Slice, SoilColumn},
    ground::strata::{PRECISION, Stratum},
};
use dodome_api::project::Soil;
use dodome_mechanics::statics::Diagram;

/// Gives each layer that has a head of its own the pressure of that head. Inside, wells may lower it, and a layer
/// that the floor lays open takes the level of the pit.
pub fn apply_heads(column: &mut SoilColumn, floor: Option<f64>, unit_weight: f64) {
    let laid_open = floor.filter(|floor| *floor > 0.0).map_or(f64::MIN, |floor| laid_open_to(column, floor));
    for Slice { stratum, water, .. } in &mut column.slices {
        let layer = stratum.layer;
        let head = if floor > Some(0.0) { layer.relieved_head.or(layer.head) } else { layer.head };
        if let Some(head) = head.filter(|_| stratum.top >= laid_open) {
            *water = PoreWater { at_top: unit_weight * (stratum.top - head), gradient: unit_weight };
        }
    }
}

/// The bottom of the layer under the floor, with those below it that go on in the same soil under the same head.
fn laid_open_to(column: &SoilColumn, floor: f64) -> f64 {
    let below =
        || column.slices.iter().map(|slice| slice.stratum).skip_while(|part| part.layer.bottom <= floor + PRECISION);
    let kind = |part: Stratum| (part.layer.soil, part.layer.head);
    let first = below().next().map(kind);
    below().take_while(|part| Some(kind(*part)) == first).last().map_or(floor, |last| last.bottom)
}

/// Runs the pressure straight through each run of clay, from the ground or the water above it to the aquifer below.
pub fn join_across_clay(column: &mut SoilColumn) {
    let is_tight = |slice: &Slice| {
        let layer = slice.stratum.layer;
        layer.soil == Soil::Clay && layer.head.is_none() && slice.water.gradient > 0.0
    };
    let mut start = 0;
    while start < column.slices.len() {
        let count = column.slices[start..].iter().take_while(|slice| is_tight(slice)).count();
        if let Some(below) = column.slices.get(start + count).filter(|_| count > 0) {
            let (top, bottom) = (column.slices[start].stratum.top, below.stratum.top);
            let ends = [column.slices[start.saturating_sub(1)].water_at(top), below.water_at(bottom)];
            draw_line(&mut column.slices[start..start + count], top, ends[0], (ends[1] - ends[0]) / (bottom - top));
        }
        start += count + 1;
    }
}

/// Water that seeps under the toe loses its head evenly along its path through the ground, so the pressure is the
/// same on both sides there. `levels` are outside and inside.
pub fn seep_under(columns: [&mut SoilColumn; 2], levels: [f64; 2], floor: f64, toe: f64, unit_weight: f64) {
    let entries = [levels[0].max(0.0), levels[1].max(floor)];
    let paths = entries.map(|entry| toe - entry);
    if paths.iter().any(|path| *path <= 0.0) {
        return;
    }
    let gradient = (levels[1] - levels[0]) / (paths[0] + paths[1]);
    for (side, (column, sense)) in columns.into_iter().zip([-1.0, 1.0]).enumerate() {
        let first = column.slices.partition_point(|slice| slice.stratum.top < entries[side]);
        let at_entry = unit_weight * (entries[side] - levels[side]);
        draw_line(&mut column.slices[first..], entries[side], at_entry, unit_weight * (1.0 + sense * gradient));
    }
}

/// Gives the ground the pressure of `diagram`, as far as that reaches.
pub fn follow_diagram(column: &mut SoilColumn, diagram: &Diagram) {
    for piece in &diagram.pieces {
        column.split(piece.top);
        column.split(piece.bottom);
        let before = |depth| column.slices.partition_point(|it| (it.stratum.top + it.stratum.bottom) / 2.0 < depth);
        let (within, [upper, lower]) = (before(piece.top)..before(piece.bottom), piece.values);
        draw_line(&mut column.slices[within], piece.top, upper, (lower - upper) / (piece.bottom - piece.top));
    }
}

fn draw_line(slices: &mut [Slice], depth: f64, pressure: f64, gradient: f64) {
    slices.iter_mut().for_each(|slice| {
        slice.water = PoreWater { at_top: pressure + gradient * (slice.stratum.top - depth), gradient }
    });
}
