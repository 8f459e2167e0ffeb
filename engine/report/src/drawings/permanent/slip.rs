//! A slip circle in its layers.

use super::{
    parts::{metres, surcharges},
    wall::middle,
};
use crate::figure::{Dash, Drawing, Figure, Fill, Key, Label, Marker, Pen, Rect, Side, Vertical};
use crate::number::{fixed, trimmed};
use dodome_api::Lang;
use dodome_host::diagram::{SlipArc, SlipSection, Stratum, Surcharge, Xy};

/// A slope's layers name no soil, so these only tell them apart.
const FILLS: [Fill; 5] = [Fill::Sand, Fill::Light, Fill::Diagonal, Fill::Horizontal, Fill::Cross];

pub(super) fn figure(section: &SlipSection, lang: Lang) -> Figure {
    let (ground, arc) = (window(section), &section.arc);
    let near = ground.grown(0.6 * ground.width());
    // The centre of a very flat arc would shrink the slope to nothing.
    let centre = Some(arc.centre).filter(|&(x, y)| near.x0 < x && x < near.x1 && y < near.y1);
    let world = centre.map_or(ground, |centre| ground.union(Rect::new(centre, centre)));
    let mut drawing = Drawing::to_scale(world, Vertical::Up, (160.0, 120.0));

    let mut keys = layers(&mut drawing, section, ground, lang);
    for rival in section.rivals.iter().map(points) {
        if rival.iter().all(|&(x, y)| ground.x0 <= x && x <= ground.x1 && ground.y0 <= y) {
            drawing.layer("TRIALS").line(&rival, Pen::HAIR.greyed());
        }
    }
    for side in &section.slices {
        drawing.layer("SLICES").line(side, Pen::GRID);
    }
    if !section.water.is_empty() {
        let pen = Pen::THIN.dashed(Dash::Dashed);
        let level: Vec<_> = within(&section.water, ground).into_iter().map(|(x, y)| (x, y.max(ground.y0))).collect();
        drawing.layer("WATER").line(&level, pen);
        keys.push(Key::line(lang.pick("地下水位", "Water table"), pen));
    }
    drawing.layer("GROUND").line(&within(&section.surface, ground), Pen::MEDIUM);
    for body in &section.bodies {
        drawing.layer("WALL").polygon(body, if body.len() > 2 { Pen::MEDIUM } else { Pen::solid(0.9) }, Fill::Grey);
    }
    let clip = |end: Xy| {
        if (ground.x0..=ground.x1).contains(&end.0) {
            end
        } else {
            on(&section.surface, end.0.clamp(ground.x0, ground.x1))
        }
    };
    let loads = section.surcharges.iter().map(|load| Surcharge { from: clip(load.from), to: clip(load.to), ..*load });
    surcharges(&mut drawing, &loads.filter(|load| load.from.0 < load.to.0).collect::<Vec<_>>(), &section.surface);

    let line = points(arc);
    drawing.layer("SLIP").line(&line, Pen::THICK);
    let (x, y) = arc.centre;
    let name = format!("Fs = {}  ({}, {})", fixed(section.safety, 3), metres(x), metres(y));
    let radius = format!("R = {}", metres(arc.radius));
    if let Some(centre) = centre {
        drawing.line(&[arc.ends[0], centre, arc.ends[1]], Pen::HAIR.dashed(Dash::Chain)).marker(centre, Marker::Dot);
        drawing.label(centre, Label::new(name, Side::Above).bold());
        drawing.label(middle(centre, arc.ends[0]), Label::new(radius, Side::AboveLeft));
    } else {
        drawing.label(line[line.len() / 2], Label::new(format!("{name}  {radius}"), Side::Below).bold());
    }
    let top = drawing.covered().y1 + 3.0;
    drawing.legend((5.0, top), keys).scale_bar();
    drawing.finish()
}

/// The ground that is worth showing: the arc, the structures, the slope's face and a margin.
fn window(section: &SlipSection) -> Rect {
    let inner = section.surface.iter().skip(1).take(section.surface.len().saturating_sub(2));
    let core =
        Rect::around(points(&section.arc).into_iter().chain(section.bodies.iter().flatten().chain(inner).copied()));
    let (whole, margin) = (Rect::around(section.surface.iter().copied()), 0.25 * core.width().max(core.height()));
    let sides = Rect { x0: (core.x0 - margin).max(whole.x0), x1: (core.x1 + margin).min(whole.x1), ..core };
    let seen = sides.union(Rect::around(within(&section.surface, sides)));
    Rect { y0: seen.y0 - 0.4 * margin, ..seen }
}

/// Hatches each layer between its bottom and the lowest line over it.
fn layers(drawing: &mut Drawing, section: &SlipSection, ground: Rect, lang: Lang) -> Vec<Key> {
    let corners = section.layers.iter().flat_map(|layer| &layer.bottom).chain(&section.surface);
    let even = (0..=200).map(|step| ground.x0 + ground.width() * f64::from(step) / 200.0);
    let mut xs: Vec<f64> = corners.flat_map(|&(x, _)| [x - 1e-6, x + 1e-6]).collect();
    xs.retain(|x| (ground.x0..ground.x1).contains(x));
    xs.extend(even);
    xs.sort_by(f64::total_cmp);

    let mut top: Vec<Xy> = xs.iter().map(|&x| on(&section.surface, x)).collect();
    let mut keys = Vec::new();
    for (layer, fill) in section.layers.iter().zip(FILLS.into_iter().cycle()) {
        let level = |x: f64| if layer.bottom.is_empty() { ground.y0 } else { on(&layer.bottom, x).1.max(ground.y0) };
        let bottom: Vec<Xy> = top.iter().map(|&(x, y)| (x, level(x).min(y))).collect();
        if bottom != top {
            let outline: Vec<Xy> = top.iter().chain(bottom.iter().rev()).copied().collect();
            drawing.layer("SOIL").polygon(&outline, Pen::NONE, fill).line(&bottom, Pen::HAIR);
            keys.push(Key::area(described(layer, lang), fill));
        }
        top = bottom;
    }
    keys
}

fn described(layer: &Stratum, lang: Lang) -> String {
    let [gamma, phi, c] = [layer.gamma, layer.phi, layer.cohesion].map(|value| trimmed(value, 2));
    let c = if layer.cohesion_gain == 0.0 { c } else { format!("{c} + {}z", trimmed(layer.cohesion_gain, 2)) };
    format!("{}  γ = {gamma} kN/m³, φ = {phi}°, c = {c} kN/m²", layer.name.get(lang))
}

/// The point of a line at `x`.
fn on(line: &[Xy], x: f64) -> Xy {
    let next = line.partition_point(|point| point.0 <= x);
    match (next.checked_sub(1).map(|before| line[before]), line.get(next)) {
        (Some(a), Some(b)) => (x, a.1 + (b.1 - a.1) * (x - a.0) / (b.0 - a.0)),
        (Some(end), None) | (None, Some(&end)) => (x, end.1),
        (None, None) => (x, 0.0),
    }
}

fn within(line: &[Xy], window: Rect) -> Vec<Xy> {
    let inner = line.iter().copied().filter(|&(x, _)| window.x0 <= x && x <= window.x1);
    let start = if line.iter().any(|point| point.0 == window.x0) { None } else { Some(on(line, window.x0)) };
    start.into_iter().chain(inner).chain([on(line, window.x1)]).collect()
}

fn points(arc: &SlipArc) -> Vec<Xy> {
    let [from, to] = arc.ends.map(|(x, y)| libm::atan2(x - arc.centre.0, arc.centre.1 - y));
    let point = |step: u8| {
        let (sin, cos) = libm::sincos(from + (to - from) * f64::from(step) / 90.0);
        (arc.centre.0 + arc.radius * sin, arc.centre.1 - arc.radius * cos)
    };
    (0..=90).map(point).collect()
}
