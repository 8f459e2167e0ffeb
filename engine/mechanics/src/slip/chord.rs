//! The arcs through two given ends.
//!
//! They are nested, so one number orders them: the bulge, which is the sag over half the chord. Whatever an arc must
//! pass under or stay over is then a bound on the bulge.

use super::{Arc, Circle};
use crate::plane::{Point, Polyline};

pub(super) struct Chord {
    left: Point,
    right: Point,
    middle: Point,
    pub half: f64,
    /// The unit normal that points up.
    normal: Point,
}

impl Chord {
    pub fn new(left: Point, right: Point) -> Self {
        let length = left.distance(right);
        let normal = Point::new((left.y - right.y) / length, (right.x - left.x) / length);
        Self { left, right, middle: left.towards(right, 0.5), half: length / 2.0, normal }
    }

    pub fn arc(&self, bulge: f64) -> Arc {
        let offset = self.half * (1.0 - bulge * bulge) / (2.0 * bulge);
        let centre = Point::new(self.middle.x + offset * self.normal.x, self.middle.y + offset * self.normal.y);
        Arc { circle: Circle { centre, radius: offset + bulge * self.half }, left: self.left, right: self.right }
    }

    /// The bulge at which the upper end is vertical.
    pub fn deepest(&self) -> f64 {
        self.normal.y / (1.0 + self.normal.x.abs())
    }

    /// The bulge of the arc through `point`; 0 if the point is not under the chord.
    pub fn through(&self, point: Point) -> f64 {
        let (dx, dy) = ((point.x - self.middle.x) / self.half, (point.y - self.middle.y) / self.half);
        let depth = -(dx * self.normal.x + dy * self.normal.y);
        if depth > 1e-9 { bulge_of((1.0 - dx * dx - dy * dy) / (2.0 * depth)) } else { 0.0 }
    }

    /// The least bulge at which the arc touches `line` from above; infinite if none does.
    pub fn touching(&self, line: &Polyline) -> f64 {
        let (first, last) = (line.first(), line.last());
        let level_ends = [(Point::new(self.left.x, first.y), first), (last, Point::new(self.right.x, last.y))];
        let pieces = line.segments().chain(level_ends).filter(|(a, b)| a.x < b.x);
        let tangents =
            pieces.filter(|(a, b)| a.x < self.right.x && self.left.x < b.x).filter_map(|(a, b)| self.tangent(a, b));
        let corners = line.points().iter().filter(|point| self.left.x < point.x && point.x < self.right.x);
        let corners = corners.map(|&point| self.through(point)).filter(|&bulge| bulge > 0.0);
        tangents.chain(corners).fold(f64::INFINITY, f64::min)
    }

    /// The greatest bulge at which the arc stays over the level `y`, which neither end is under.
    pub fn over(&self, y: f64) -> f64 {
        let height = (self.middle.y - y) / self.half;
        if height > 0.0 { grazing(height, self.normal.y) } else { 0.0 }
    }

    fn tangent(&self, a: Point, b: Point) -> Option<f64> {
        let length = a.distance(b);
        let up = Point::new((a.y - b.y) / length, (b.x - a.x) / length);
        let height = ((self.middle.x - a.x) * up.x + (self.middle.y - a.y) * up.y) / self.half;
        let cos = self.normal.x * up.x + self.normal.y * up.y;
        if height <= 0.0 || height * height - (1.0 - cos * cos) < -1e-12 {
            return None;
        }
        let bulge = grazing(height, cos);
        let circle = self.arc(bulge).circle;
        (a.x..=b.x).contains(&(circle.centre.x - circle.radius * up.x)).then_some(bulge)
    }
}

/// The bulge of the arc that touches a line `height` half chords under the chord's middle, at the angle of `cos` to it.
fn grazing(height: f64, cos: f64) -> f64 {
    let clearance = height * height - (1.0 - cos * cos);
    bulge_of((1.0 - height * height) / (height * cos + clearance.max(0.0).sqrt()))
}

/// The bulge of the arc whose centre is `offset` half chords above the chord.
fn bulge_of(offset: f64) -> f64 {
    1.0 / ((offset * offset + 1.0).sqrt() + offset)
}
