//! The forces on a wall in one load case, and the ground's answer.

use super::{
    parts::{metres, surcharges},
    wall,
};
use crate::figure::{Dash, Drawing, Figure, Fill, Label, Marker, Pen, Rect, Side, Vertical};
use crate::number::fixed;
use dodome_api::Lang;
use dodome_host::diagram::{Arrow, Forces, Xy};

/// In mm: the longest arrow, and the depth of the greatest reaction.
const ARROW: f64 = 17.0;
const REACTION: f64 = 11.0;

pub(super) fn figure(forces: &Forces, lang: Lang) -> Figure {
    let world = Rect::around(forces.arrows.iter().map(|arrow| arrow.at)).union(wall::extent(&forces.wall));
    let mut drawing = Drawing::to_scale(world, Vertical::Up, (125.0, 75.0));
    for block in &forces.blocks {
        drawing.layer("WEDGE").polygon(block, Pen::THIN.dashed(Dash::Dashed), Fill::Light);
    }
    if let Some((angle, at)) = forces.plane {
        drawing.label(at, Label::new(format!("ω = {}°", fixed(angle, 1)), Side::BelowRight));
    }
    wall::body(&mut drawing, &forces.wall, Fill::White);
    if let Some(back) = forces.virtual_back {
        drawing.layer("WEDGE").line(&back, Pen::THIN.dashed(Dash::Dashed));
    }
    surcharges(&mut drawing, &forces.surcharges, &forces.wall.ground);
    for &(x, y) in &forces.water {
        let half = drawing.mm(7.0);
        drawing.layer("WATER").line(&[(x - half, y), (x + half, y)], Pen::HAIR).water_level((x, y), metres(y));
    }
    if let Some(ends) = forces.reaction {
        reaction(&mut drawing, ends, forces.wall.key.map_or(0.0, |[_, corner]| -corner.1));
    }
    let greatest = forces.arrows.iter().map(magnitude).fold(0.0, f64::max);
    for force in &forces.arrows {
        arrow(&mut drawing, force, greatest, lang);
    }
    if let Some(x) = forces.resultant {
        let name = format!("{} d = {} m", lang.pick("合力", "Resultant"), metres(x));
        drawing
            .layer("FORCE")
            .marker((x, 0.0), Marker::Triangle)
            .label((x, 0.0), Label::new(name, Side::Above).small());
    }
    drawing.scale_bar();
    drawing.finish()
}

fn magnitude(force: &Arrow) -> f64 {
    libm::hypot(force.vertical, force.horizontal)
}

fn arrow(drawing: &mut Drawing, force: &Arrow, greatest: f64, lang: Lang) {
    let size = magnitude(force);
    // Even the least force gets an arrow that can be seen.
    let length = drawing.mm(ARROW * (0.4 + 0.6 * size / greatest));
    let tail = (force.at.0 + length * force.horizontal / size, force.at.1 + length * force.vertical / size);
    let side = match force.horizontal {
        push if push > force.vertical.abs() / 2.0 => Side::Right,
        push if -push > force.vertical.abs() / 2.0 => Side::Left,
        _ if force.vertical < 0.0 => Side::Below,
        _ => Side::Above,
    };
    let name = format!("{} {} kN/m", force.name.get(lang), fixed(size, 1));
    drawing.layer("FORCE").arrow(tail, force.at, Pen::MEDIUM).label(tail, Label::new(name, side).small());
}

fn reaction(drawing: &mut Drawing, ends: [Xy; 2], key_depth: f64) {
    let (greatest, gap) = (ends[0].1.max(ends[1].1), key_depth + drawing.mm(1.0));
    let [front, back] = ends.map(|(x, pressure)| (x, -gap - drawing.mm(REACTION) * pressure / greatest));
    drawing.layer("REACTION").polygon(&[(front.0, -gap), front, back, (back.0, -gap)], Pen::THIN, Fill::Light);
    for (at, (_, pressure), side) in [(front, ends[0], Side::Left), (back, ends[1], Side::Right)] {
        drawing.label(at, Label::new(format!("{} kN/m²", fixed(pressure, 1)), side).small());
    }
}
