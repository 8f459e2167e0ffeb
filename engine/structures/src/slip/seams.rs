//! Slides along the boundary of a layer, which a circle cannot follow.

use super::Ground;
use crate::vocabulary::{limit, term};
use dodome_api::{project::Slip, text};
use dodome_mechanics::{
    plane::{Point, Polyline},
    slip::Slope,
};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

const SLICES: u16 = 1000;
/// In m: how far over and under a boundary the slide is tried, so that it takes the soil of either side.
const BESIDE: f64 = 1e-4;

/// Leaves open a boundary on which the soil over it lacks the planned safety.
pub(crate) fn doubt_seams(sheet: &mut Sheet, at: At, settings: Option<&Slip>, ground: &Ground) -> Result<(), Gap> {
    let Some(required) = sheet.number(at, term::SLIP_REQUIRED_SAFETY).ignore_gap()? else { return Ok(()) };
    let mut skin = settings.and_then(|slip| slip.search.as_ref()).map_or(0.0, |limits| limits.least_depth);
    if skin > 0.0 {
        skin = skin.min(sheet.number(at, term::SLIP_SKIN_DEPTH)?);
    }
    for (number, layer) in (1..).zip(&ground.slope.layers) {
        let safety_under = |skin: f64| {
            let sides = layer.bottom.iter().flat_map(|bottom| [BESIDE, -BESIDE].map(|dy| bottom.moved(0.0, dy)));
            let slides = sides
                .flat_map(|path| [1.0, -1.0].map(|sense| least_safety(&ground.slope, &path, sense, required, skin)));
            slides.fold(f64::INFINITY, f64::min)
        };
        if safety_under(skin) >= required {
            continue;
        }
        // A sliver is lost in the accuracy of a log.
        let safety = safety_under(skin.max(sheet.number(at, term::SLIP_LEAST_BLOCK)?));
        if safety < required {
            let reason = text!(
                "第{number}層の下面に沿うすべりの安全率は約 {safety:.2} です。円弧では照査できないので、slope.layers を確かめ、別途照査して waivers に根拠を書いてください",
                "a slide along the bottom of layer {number} has a safety of about {safety:.2}. No circle can check that: look at slope.layers, or check it elsewhere and say so under waivers"
            );
            sheet.leave_open(at, limit::SLIP_PLANAR, reason);
        }
    }
    Ok(())
}

/// Of the blocks on `path`, between a passive and an active wedge, that fall furthest short of `required`. They slide to
/// the left if `sense` is 1.
fn least_safety(slope: &Slope, path: &Polyline, sense: f64, required: f64, skin: f64) -> f64 {
    let (from, to) = (slope.surface.first().x, slope.surface.last().x);
    let (start, width) = (if sense > 0.0 { from } else { to }, (to - from) / f64::from(SLICES));
    let (mut resisting, mut driving, mut deepest, mut least) = (f64::INFINITY, 0.0, 0.0_f64, f64::INFINITY);
    for slice in 0..SLICES {
        let x = start + sense * width * (f64::from(slice) + 0.5);
        let base = Point::new(x, path.y_at(x));
        let depth = slope.surface.y_at(x) - base.y;
        if depth <= 2.0 * BESIDE {
            (resisting, driving, deepest) = (0.0, 0.0, 0.0);
            continue;
        }
        let column = Column::over(slope, base, sense, sense * path.line_at(x).slope);
        // The block starts anew where a passive wedge holds less than the part of it so far.
        if resisting - required * driving > required * column.passive {
            (resisting, driving, deepest) = (0.0, -column.passive, 0.0);
        }
        resisting += width * column.resisting;
        driving += width * column.driving;
        deepest = deepest.max(depth);
        if driving + column.active > 0.0 && deepest > skin {
            least = least.min(resisting / (driving + column.active));
        }
    }
    least
}

/// The soil over a point of a path.
struct Column {
    /// On a metre's width, along the path.
    resisting: f64,
    driving: f64,
    /// Rankine's effective thrusts on its side, along the path.
    active: f64,
    passive: f64,
}

impl Column {
    fn over(slope: &Slope, base: Point, sense: f64, rise: f64) -> Self {
        let surface = slope.surface.y_at(base.x);
        let water = slope.water.as_ref().map_or(f64::NEG_INFINITY, |water| water.y_at(base.x));
        let pore = |y: f64| slope.gamma_water * (water.min(surface) - y).max(0.0);
        let loads = slope.loads.iter().filter(|load| load.from <= base.x && base.x < load.to);
        let load: f64 = loads.map(|load| load.pressure).sum();
        let (mut top, mut weight, mut strength, mut active, mut passive) = (surface, 0.0, (0.0, 0.0), 0.0, 0.0);
        for layer in &slope.layers {
            let bottom = layer.bottom.as_ref().map_or(base.y, |bottom| bottom.y_at(base.x).max(base.y)).min(top);
            let (thickness, wet) = (top - bottom, (water.min(top) - bottom).max(0.0));
            let own = layer.gamma_sat * wet + layer.gamma * (thickness - wet);
            let stress = load + weight + own / 2.0 - f64::midpoint(pore(top), pore(bottom));
            let root = libm::tan((45.0 - layer.phi / 2.0).to_radians());
            active += thickness * root * (stress * root - 2.0 * layer.cohesion);
            passive += thickness / root * (stress / root + 2.0 * layer.cohesion);
            (top, weight, strength) = (bottom, weight + own, (layer.cohesion, libm::tan(layer.phi.to_radians())));
            if top <= base.y {
                break;
            }
        }
        let (cos, inertia) = (1.0 / libm::hypot(1.0, rise), slope.kh * weight);
        let effective = load + weight - pore(base.y);
        // Water drives the soil by the fall of its table, and open water only buoys it.
        let table = slope.water.as_ref().map(|table| if water < surface { table.line_at(base.x).slope } else { 0.0 });
        let seepage = sense * table.unwrap_or(0.0) * pore(base.y);
        Self {
            resisting: strength.0 / cos + ((effective - inertia * rise) * cos).max(0.0) * strength.1,
            driving: (effective * rise + inertia + seepage) * cos,
            active: active.max(0.0) * cos,
            passive: passive * cos,
        }
    }
}
