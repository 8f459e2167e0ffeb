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

/// Leaves open a boundary that comes out of the ground, if the soil over it lacks the planned safety.
pub(crate) fn doubt_seams(sheet: &mut Sheet, at: At, settings: Option<&Slip>, ground: &Ground) -> Result<(), Gap> {
    let Some(required) = sheet.number(at, term::SLIP_REQUIRED_SAFETY).ignore_gap()? else { return Ok(()) };
    let mut skin = settings.and_then(|slip| slip.search.as_ref()).map_or(0.0, |limits| limits.least_depth);
    if skin > 0.0 {
        skin = skin.min(sheet.number(at, term::SLIP_SKIN_DEPTH)?);
    }
    for (number, layer) in (1..).zip(&ground.slope.layers) {
        let sides = layer.bottom.iter().flat_map(|bottom| [BESIDE, -BESIDE].map(|dy| bottom.moved(0.0, dy)));
        let slides = sides.flat_map(|path| [1.0, -1.0].map(|sense| least_safety(&ground.slope, &path, sense, skin)));
        let safety = slides.fold(f64::INFINITY, f64::min);
        if safety < required {
            let reason = text!(
                "第{number}層の下面は地表に出ており、それに沿うすべりの安全率は約 {safety:.2} です。円弧では照査できないので、slope.layers を確かめ、別途照査して waivers に根拠を書いてください",
                "the bottom of layer {number} comes out of the ground, and a slide along it has a safety of about {safety:.2}. No circle can check that: look at slope.layers, or check it elsewhere and say so under waivers"
            );
            sheet.leave_open(at, limit::SLIP_PLANAR, reason);
        }
    }
    Ok(())
}

/// Of the blocks on `path` that reach from where it comes out to a dry crack. They slide to the left if `sense` is 1.
fn least_safety(slope: &Slope, path: &Polyline, sense: f64, skin: f64) -> f64 {
    let (from, to) = (slope.surface.first().x, slope.surface.last().x);
    let (start, width) = (if sense > 0.0 { from } else { to }, (to - from) / f64::from(SLICES));
    // What resists, what drives and the greatest depth, since the path last came out.
    let (mut block, mut least) = (None::<[f64; 3]>, f64::INFINITY);
    for slice in 0..SLICES {
        let x = start + sense * width * (f64::from(slice) + 0.5);
        let base = Point::new(x, path.y_at(x));
        let depth = slope.surface.y_at(x) - base.y;
        if depth <= 2.0 * BESIDE {
            block = Some([0.0; 3]);
        } else if let Some([resisting, driving, deepest]) = &mut block {
            let [resists, drives] = forces(slope, base, sense * path.line_at(x).slope);
            (*resisting, *driving, *deepest) = (*resisting + resists, *driving + drives, deepest.max(depth));
            if *driving > 0.0 && *deepest > skin {
                least = least.min(*resisting / *driving);
            }
        }
    }
    least
}

/// What resists and what drives a metre's width of the soil over `base`, by the modified method of Fellenius.
fn forces(slope: &Slope, base: Point, rise: f64) -> [f64; 2] {
    let surface = slope.surface.y_at(base.x);
    let water = slope.water.as_ref().map_or(f64::NEG_INFINITY, |water| water.y_at(base.x));
    let (mut top, mut weight, mut strength) = (surface, 0.0, (0.0, 0.0));
    for layer in &slope.layers {
        let bottom = layer.bottom.as_ref().map_or(base.y, |bottom| bottom.y_at(base.x).max(base.y)).min(top);
        let wet = (water.min(top) - bottom).max(0.0);
        weight += layer.gamma_sat * wet + layer.gamma * (top - bottom - wet);
        (top, strength) = (bottom, (layer.cohesion, libm::tan(layer.phi.to_radians())));
        if top <= base.y {
            break;
        }
    }
    let loads = slope.loads.iter().filter(|load| load.from <= base.x && base.x < load.to);
    let total = weight + loads.map(|load| load.pressure).sum::<f64>();
    let effective = total - slope.gamma_water * (water.min(surface) - base.y).max(0.0);
    // Open water buoys the soil, and does not seep down the slope.
    let pressing = if water > surface { effective } else { total };
    let (cos, inertia) = (1.0 / libm::hypot(1.0, rise), slope.kh * weight);
    let normal = ((effective - inertia * rise) * cos).max(0.0);
    [strength.0 / cos + normal * strength.1, (pressing * rise + inertia) * cos]
}
