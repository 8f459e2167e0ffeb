//! Cutting the mass over an arc into slices.

use super::Arc;
use super::section::{Band, Section, Zone};
use crate::plane::Point;

/// A slice with a straight base in one material.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Slice {
    /// The middle of the base.
    pub base: Point,
    pub width: f64,
    /// The length of the base.
    pub length: f64,
    /// Of the base's inclination, positive where it rises to the right.
    pub sin: f64,
    pub cos: f64,
    /// With the loads and any water that stands on it.
    pub weight: f64,
    /// The horizontal seismic force.
    pub inertia: f64,
    /// The moment of that force about the centre, over the radius.
    pub inertia_drive: f64,
    pub pore_pressure: f64,
    pub cohesion: f64,
    pub tan_phi: f64,
    /// The layer at the base.
    pub layer: usize,
}

/// The slices over one arc, from left to right. Reuse one to spare allocations.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Mass {
    pub slices: Vec<Slice>,
    /// 1 if the mass slides to the left, -1 if to the right.
    pub sense: f64,
    /// The moment of the weights about the centre, over the radius, the way the mass slides.
    pub weight_drive: f64,
    /// Likewise for the thrust of open water on the mass's two ends.
    pub water_drive: f64,
    /// Likewise for the earthquake.
    pub inertia_drive: f64,
    pub weight: f64,
}

/// Slices narrower than this have no inclination worth the name.
const SLIVER: f64 = 1e-7;

impl Section {
    /// Cuts the mass over `arc` into `count` slices of equal angle, and again at each corner and boundary.
    ///
    /// Equal angles keep the steep ends accurate, and need no root or sine for each slice.
    pub fn cut(&self, arc: &Arc, count: usize, mass: &mut Mass) {
        mass.slices.clear();
        let centre = arc.circle.centre;
        let (sin, cos) = libm::sincos(arc.sweep() / count.max(1) as f64);
        let turn = |arm: Point| Point::new(arm.x * cos - arm.y * sin, arm.x * sin + arm.y * cos);
        let mut arm = turn(Point::new(arc.left.x - centre.x, arc.left.y - centre.y));
        let shaking = Shaking { kh: self.slope.kh, centre_y: centre.y, per_radius: 1.0 / arc.circle.radius };
        let (mut at, mut weights, mut total, mut inertia) = (arc.left, 0.0, 0.0, 0.0);

        let first = self.zones.partition_point(|zone| zone.to <= arc.left.x);
        for zone in self.zones[first..].iter().take_while(|zone| zone.from < arc.right.x) {
            let end = if zone.to >= arc.right.x { arc.right } else { Point::new(zone.to, arc.circle.y_at(zone.to)) };
            let mut index = zone.band_at(at);
            let mut band = &zone.bands[index];
            loop {
                let node = Point::new(centre.x + arm.x, centre.y + arm.y);
                let at_end = !(node.x < end.x - SLIVER && arm.y < 0.0);
                let mut to = if at_end { end } else { node };
                let crossing = zone.crossing(index, band, at, to);
                if let Some((point, _)) = crossing {
                    to = point;
                }
                if to.x - at.x >= SLIVER {
                    let slice = band.slice(zone.from, at, to, &shaking);
                    weights += slice.weight * slice.sin;
                    total += slice.weight;
                    inertia += slice.inertia_drive;
                    mass.slices.push(slice);
                }
                at = to;
                match crossing {
                    Some((_, next)) => (index, band) = (next, &zone.bands[next]),
                    None if at_end => break,
                    None => arm = turn(arm),
                }
            }
        }
        (mass.weight, mass.inertia_drive) = (total, inertia);
        let water = self.open_water_drive(arc, arc.right, 1.0) - self.open_water_drive(arc, arc.left, -1.0);
        mass.sense = if weights + water < 0.0 { -1.0 } else { 1.0 };
        (mass.weight_drive, mass.water_drive) = (mass.sense * weights, mass.sense * water);
    }

    /// The thrust of the open water beyond one end of the arc, as a moment over the radius.
    fn open_water_drive(&self, arc: &Arc, end: Point, outwards: f64) -> f64 {
        let Some(water) = &self.slope.water else { return 0.0 };
        let depth = (water.y_at(end.x + outwards * SLIVER) - end.y).max(0.0);
        let lever = arc.circle.centre.y - end.y - depth / 3.0;
        0.5 * self.slope.gamma_water * depth * depth * lever / arc.circle.radius
    }
}

struct Shaking {
    kh: f64,
    centre_y: f64,
    per_radius: f64,
}

impl Zone {
    fn band_at(&self, point: Point) -> usize {
        self.bands.iter().position(|band| band.over_bottom.at(point.x - self.from, point.y) > 0.0).unwrap_or(0)
    }

    /// Where the way from `from` to `to` leaves `band`, which is number `index`, and the band that it enters.
    #[inline(always)]
    fn crossing(&self, index: usize, band: &Band, from: Point, to: Point) -> Option<(Point, usize)> {
        let run = to.x - self.from;
        let (under, over) = (-band.over_bottom.at(run, to.y), band.over_top.at(run, to.y));
        let (beyond, before, next) = if under > 0.0 {
            (under, band.over_bottom.at(from.x - self.from, from.y), index + 1)
        } else if over > 0.0 {
            (over, -band.over_top.at(from.x - self.from, from.y), index - 1)
        } else {
            return None;
        };
        let before = before.max(0.0);
        Some((from.towards(to, before / (before + beyond)), next))
    }
}

impl Band {
    #[inline(always)]
    fn slice(&self, zone_from: f64, from: Point, to: Point, shaking: &Shaking) -> Slice {
        let (width, rise) = (to.x - from.x, to.y - from.y);
        let base = Point::new(from.x + 0.5 * width, from.y + 0.5 * rise);
        let run = base.x - zone_from;
        let length = (width * width + rise * rise).sqrt();
        let per_length = 1.0 / length;
        let (mut inertia, mut inertia_drive) = (0.0, 0.0);
        if shaking.kh != 0.0 {
            inertia = shaking.kh * width * self.shaken.at(run, base.y);
            let moment = shaking.kh * width * self.shaken_moment_at(run, base.y);
            inertia_drive = (inertia * shaking.centre_y - moment) * shaking.per_radius;
        }
        Slice {
            base,
            width,
            length,
            sin: rise * per_length,
            cos: width * per_length,
            weight: width * self.stress.at(run, base.y),
            inertia,
            inertia_drive,
            pore_pressure: self.pore_pressure.at(run, base.y),
            cohesion: self.cohesion.at(run, base.y),
            tan_phi: self.tan_phi,
            layer: self.layer,
        }
    }
}
