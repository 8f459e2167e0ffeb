//! Forces on a wall: at a point, or spread along a line.

use dodome_api::Text;
use dodome_mechanics::plane::Point;

/// In kN/m: downwards, and towards the front.
#[derive(Clone)]
pub(super) struct Force {
    pub name: Text,
    pub vertical: f64,
    pub horizontal: f64,
    pub at: Point,
}

impl Force {
    pub fn down(name: Text, vertical: f64, at: Point) -> Self {
        Self { name, vertical, horizontal: 0.0, at }
    }

    /// A push towards the front that is inclined downwards at `angle` degrees.
    pub fn inclined(name: Text, size: f64, angle: f64, at: Point) -> Self {
        let (sin, cos) = libm::sincos(angle.to_radians());
        Self { name, vertical: size * sin, horizontal: size * cos, at }
    }
}

/// A force whose intensity runs straight between two places on an axis.
#[derive(Clone, Copy)]
pub(super) struct Spread {
    pub places: [f64; 2],
    pub intensities: [f64; 2],
}

impl Spread {
    /// `total`, shared in the proportions of `weights`.
    pub fn of(total: f64, places: [f64; 2], weights: [f64; 2]) -> Self {
        let scale = 2.0 * total / ((weights[0] + weights[1]) * (places[1] - places[0]));
        Self { places, intensities: weights.map(|weight| weight * scale) }
    }

    /// The force between two places, and where it acts.
    pub fn between(&self, from: f64, to: f64) -> Option<(f64, f64)> {
        let ([start, end], [first, last]) = (self.places, self.intensities);
        let (from, to) = (from.max(start), to.min(end));
        let [a, b] = [from, to].map(|place| first + (last - first) * (place - start) / (end - start));
        (from < to && a + b > 0.0)
            .then(|| ((a + b) / 2.0 * (to - from), from + (to - from) * (a + 2.0 * b) / (3.0 * (a + b))))
    }

    pub fn over(&self, level: f64) -> Option<(f64, f64)> {
        self.between(level, f64::INFINITY)
    }
}
