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
        let mut slices = std::mem::take(&mut mass.slices);
        slices.clear();
        let mut nodes = Nodes::new(arc, count);
        let (kh, per_radius) = (self.slope.kh, 1.0 / arc.circle.radius);
        let shaking = Shaking { kh, centre_y: arc.circle.centre.y, per_radius };
        let mut at = arc.left;

        let first = self.zones.partition_point(|zone| zone.to <= arc.left.x);
        for zone in self.zones[first..].iter().take_while(|zone| zone.from < arc.right.x) {
            let end = if zone.to >= arc.right.x { arc.right } else { Point::new(zone.to, arc.circle.y_at(zone.to)) };
            let mut index = zone.band_at(at);
            loop {
                let band = &zone.bands[index];
                let node = nodes.before(end.x);
                let crossing = zone.crossing(index, at, node.unwrap_or(end));
                let to = crossing.map_or(node.unwrap_or(end), |(point, _)| point);
                if to.x - at.x >= SLIVER {
                    slices.push(band.slice(zone.from, at, to, at.distance(to), &shaking));
                }
                at = to;
                match crossing {
                    Some((_, next)) => index = next,
                    None if node.is_none() => break,
                    None => at = band.whole_slices(zone.from, end.x, &mut nodes, &shaking, &mut slices),
                }
            }
        }
        let sum = |(weights, total, inertia), slice: &Slice| {
            (weights + slice.weight * slice.sin, total + slice.weight, inertia + slice.inertia_drive)
        };
        let (weights, weight, inertia_drive) = slices.iter().fold((0.0, 0.0, 0.0), sum);
        let water = self.open_water_drive(arc, arc.right, 1.0) - self.open_water_drive(arc, arc.left, -1.0);
        let sense = if weights + water < 0.0 { -1.0 } else { 1.0 };
        *mass =
            Mass { slices, sense, weight_drive: sense * weights, water_drive: sense * water, inertia_drive, weight };
    }

    /// The thrust of the open water beyond one end of the arc, as a moment over the radius.
    fn open_water_drive(&self, arc: &Arc, end: Point, outwards: f64) -> f64 {
        let Some(water) = &self.slope.water else { return 0.0 };
        let depth = (water.y_at(end.x + outwards * SLIVER) - end.y).max(0.0);
        let lever = arc.circle.centre.y - end.y - depth / 3.0;
        0.5 * self.slope.gamma_water * depth * depth * lever / arc.circle.radius
    }
}

/// The points that part an arc into equal angles, one at a time from the left.
#[derive(Clone, Copy)]
struct Nodes {
    centre: Point,
    /// From the centre to the present node.
    arm: Point,
    sin: f64,
    cos: f64,
    /// The distance between two nodes.
    chord: f64,
}

impl Nodes {
    fn new(arc: &Arc, count: usize) -> Self {
        let centre = arc.circle.centre;
        let (sin, cos) = libm::sincos(0.5 * arc.sweep() / count.max(1) as f64);
        let arm = Point::new(arc.left.x - centre.x, arc.left.y - centre.y);
        let chord = 2.0 * arc.circle.radius * sin;
        let mut nodes = Self { centre, arm, sin: 2.0 * sin * cos, cos: 1.0 - 2.0 * sin * sin, chord };
        nodes.advance();
        nodes
    }

    #[inline(always)]
    fn point(&self) -> Point {
        Point::new(self.centre.x + self.arm.x, self.centre.y + self.arm.y)
    }

    /// The present node, if it lies on the lower half and to the left of `x`.
    #[inline(always)]
    fn before(&self, x: f64) -> Option<Point> {
        Some(self.point()).filter(|node| node.x < x - SLIVER && self.arm.y < 0.0)
    }

    #[inline(always)]
    fn advance(&mut self) {
        let Point { x, y } = self.arm;
        self.arm = Point::new(x * self.cos - y * self.sin, x * self.sin + y * self.cos);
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

    /// Where the way from `from` to `to` leaves band number `index`, and the band that it enters.
    #[inline(always)]
    fn crossing(&self, index: usize, from: Point, to: Point) -> Option<(Point, usize)> {
        let (band, run) = (&self.bands[index], to.x - self.from);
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
    /// Cuts from node to node while the arc stays in this band, and returns the last node reached.
    ///
    /// Nearly all slices are cut here, where their length is known beforehand. Inlined, the loop loses its registers.
    #[inline(never)]
    fn whole_slices(
        &self,
        zone_from: f64,
        end: f64,
        nodes: &mut Nodes,
        shaking: &Shaking,
        slices: &mut Vec<Slice>,
    ) -> Point {
        let (mut at, mut next) = (nodes.point(), *nodes);
        next.advance();
        while let Some(to) = next.before(end) {
            let run = to.x - zone_from;
            if self.over_bottom.at(run, to.y) < 0.0 || self.over_top.at(run, to.y) > 0.0 {
                break;
            }
            slices.push(self.slice(zone_from, at, to, next.chord, shaking));
            at = to;
            next.advance();
        }
        *nodes = next;
        at
    }

    #[inline(always)]
    fn slice(&self, zone_from: f64, from: Point, to: Point, length: f64, shaking: &Shaking) -> Slice {
        let (width, rise) = (to.x - from.x, to.y - from.y);
        let base = Point::new(from.x + 0.5 * width, from.y + 0.5 * rise);
        let run = base.x - zone_from;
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
