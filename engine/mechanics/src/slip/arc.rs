//! Circles, and the part of one that runs underground.

use crate::plane::{Line, Point, Polyline};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Circle {
    pub centre: Point,
    pub radius: f64,
}

/// The piece of a circle's lower half between two points on it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Arc {
    pub circle: Circle,
    pub left: Point,
    pub right: Point,
}

/// Why a circle is no slip surface.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum CircleError {
    #[error("the circle does not enter the ground")]
    MissesGround,
    #[error("the circle is still underground where the surface ends")]
    LeavesSection,
    #[error("the circle is still underground at the height of its centre")]
    Overhangs,
}

impl Circle {
    /// The height of the lower half at `x`.
    pub fn y_at(&self, x: f64) -> f64 {
        let dx = x - self.centre.x;
        self.centre.y - (self.radius * self.radius - dx * dx).max(0.0).sqrt()
    }

    /// The arc under `surface`. Of several, the one under the most soil.
    pub fn arc_under(&self, surface: &Polyline) -> Result<Arc, CircleError> {
        let from = (self.centre.x - self.radius).max(surface.first().x);
        let to = (self.centre.x + self.radius).min(surface.last().x);
        // Each stretch under the ground is its two ends and, roughly, its area.
        let (mut largest, mut current) = ((from, from, 0.0), (from, from, 0.0));
        for (a, b) in surface.segments().filter(|(a, b)| a.x.max(from) < b.x.min(to)) {
            let ground = Line::between(a, b);
            let (start, end) = (a.x.max(from), b.x.min(to));
            let [first, second] = self.crossings(&ground).map(|x| x.max(start).min(end));
            for (left, right) in [(start, first), (first, second), (second, end)] {
                let middle = 0.5 * (left + right);
                let area =
                    if right - left > 1e-9 { (ground.y_at(middle) - self.y_at(middle)) * (right - left) } else { 0.0 };
                if area > 0.0 {
                    let joined = left - current.1 < 1e-8;
                    current = if joined { (current.0, right, current.2 + area) } else { (left, right, area) };
                    if current.2 > largest.2 {
                        largest = current;
                    }
                }
            }
        }
        let (left, right, area) = largest;
        if area <= 0.0 {
            return Err(CircleError::MissesGround);
        }
        for (end, outwards) in [(left, -1e-8), (right, 1e-8)] {
            if surface.y_at(end + outwards) - self.y_at(end) > 1e-3 {
                let at_side = (end - self.centre.x).abs() > self.radius - 1e-6;
                return Err(if at_side { CircleError::Overhangs } else { CircleError::LeavesSection });
            }
        }
        Ok(Arc { circle: *self, left: Point::new(left, self.y_at(left)), right: Point::new(right, self.y_at(right)) })
    }

    /// The x of the two points where `line` crosses the circle; not numbers if it passes by.
    fn crossings(&self, line: &Line) -> [f64; 2] {
        let (height, square) = (line.y_at(self.centre.x) - self.centre.y, 1.0 + line.slope * line.slope);
        let root = (square * self.radius * self.radius - height * height).sqrt();
        [-root, root].map(|root| self.centre.x + (root - height * line.slope) / square)
    }
}

impl Arc {
    /// Whether `point` is part of the sliding mass, or over it, to within a millimetre.
    pub fn passes_under(&self, point: Point) -> bool {
        (self.left.x..=self.right.x).contains(&point.x) && self.circle.y_at(point.x) <= point.y + 1e-3
    }

    /// The angle at the centre, in radians.
    pub(super) fn sweep(&self) -> f64 {
        2.0 * libm::asin((self.left.distance(self.right) / (2.0 * self.circle.radius)).min(1.0))
    }
}
