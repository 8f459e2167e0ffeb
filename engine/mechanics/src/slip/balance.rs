//! Moment equilibrium of the slices. Every moment is divided by the radius, so that all terms are forces.

use super::{Mass, Slice};

/// How the effective normal force on a slice's base is found. It is never taken as negative.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Method {
    /// W·cosθ − u·l.
    Fellenius,
    /// (W − u·b)·cosθ.
    ModifiedFellenius,
    /// From the slice's vertical equilibrium (Bishop's simplified method).
    Bishop,
}

/// The forces along the base of one slice, or their sums.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Forces {
    pub cohesion: f64,
    pub friction: f64,
}

/// What resists and what drives.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Balance {
    pub resisting: Forces,
    /// By weights, open water and the earthquake together.
    pub driving: f64,
}

impl Forces {
    pub fn total(&self) -> f64 {
        self.cohesion + self.friction
    }
}

impl Balance {
    pub fn safety(&self) -> f64 {
        self.resisting.total() / self.driving
    }
}

impl Slice {
    /// What the base resists with. Only Bishop's method depends on `safety`.
    #[inline(always)]
    pub fn resistance(&self, method: Method, sense: f64, safety: f64) -> Forces {
        let shaken_off = self.inertia * sense * self.sin;
        let (length, normal) = match method {
            Method::Fellenius => (self.length, self.weight * self.cos - self.pore_pressure * self.length - shaken_off),
            Method::ModifiedFellenius => (self.length, self.effective_weight() * self.cos - shaken_off),
            Method::Bishop => {
                let per_m = 1.0 / self.bishop_m(sense, safety);
                (self.width * per_m, self.effective_weight() * per_m)
            }
        };
        Forces { cohesion: self.cohesion * length, friction: if normal > 0.0 { normal * self.tan_phi } else { 0.0 } }
    }

    /// Bishop's mα. Under about 0.2 the method overrates the slice's resistance.
    #[inline]
    pub fn bishop_m(&self, sense: f64, safety: f64) -> f64 {
        self.cos + sense * self.sin * self.tan_phi / safety
    }

    #[inline]
    fn effective_weight(&self) -> f64 {
        self.weight - self.pore_pressure * self.width
    }
}

impl Mass {
    /// All that drives the mass.
    pub fn driving(&self) -> f64 {
        self.weight_drive + self.water_drive + self.inertia_drive
    }

    /// `None` if nothing drives the mass.
    pub fn balance(&self, method: Method) -> Option<Balance> {
        let driving = self.driving();
        if driving <= 1e-9 * self.weight || driving.is_nan() {
            return None;
        }
        let resisting = match method {
            Method::Fellenius => self.resistance(Method::Fellenius, 1.0),
            Method::ModifiedFellenius => self.resistance(Method::ModifiedFellenius, 1.0),
            Method::Bishop => self.resistance(Method::Bishop, self.bishop_safety(driving)?),
        };
        Some(Balance { resisting, driving })
    }

    /// The one cohesion of the `chosen` layers that gives `safety`, and the length of arc on which it counts.
    ///
    /// It is negative if friction and the other layers give more already, and `None` if the arc misses those layers.
    pub fn cohesion_for(&self, method: Method, safety: f64, chosen: impl Fn(usize) -> bool) -> Option<(f64, f64)> {
        let (mut length, mut rest) = (0.0, 0.0);
        for slice in &self.slices {
            if chosen(slice.layer) {
                let unit = Slice { cohesion: 1.0, ..*slice }.resistance(method, self.sense, safety);
                length += unit.cohesion;
                rest += unit.friction;
            } else {
                rest += slice.resistance(method, self.sense, safety).total();
            }
        }
        (length > 0.0).then(|| ((safety * self.driving() - rest) / length, length))
    }

    #[inline(always)]
    fn resistance(&self, method: Method, safety: f64) -> Forces {
        self.slices.iter().map(|slice| slice.resistance(method, self.sense, safety)).fold(Forces::default(), |a, b| {
            Forces { cohesion: a.cohesion + b.cohesion, friction: a.friction + b.friction }
        })
    }

    /// Solves Σ strength / (F·cosθ + sinθ·tanφ) = driving for F.
    ///
    /// The sum falls and is convex beyond its last pole, so there is one root with every mα positive, and Newton's
    /// method finds it if kept on that side. The usual substitution may not converge on a steep toe.
    fn bishop_safety(&self, driving: f64) -> Option<f64> {
        let steepest = self.slices.iter().map(|slice| -self.sense * slice.sin * slice.tan_phi / slice.cos);
        let pole = steepest.fold(1e-9, |a, b| if b > a { b } else { a });
        let mut safety = (self.resistance(Method::ModifiedFellenius, 1.0).total() / driving).max(1.1 * pole);
        for _ in 0..100 {
            let (mut sum, mut fall) = (0.0, 0.0);
            for slice in &self.slices {
                let strength = slice.cohesion * slice.width + slice.effective_weight().max(0.0) * slice.tan_phi;
                let share = 1.0 / (safety * slice.cos + self.sense * slice.sin * slice.tan_phi);
                sum += strength * share;
                fall += strength * share * share * slice.cos;
            }
            // The reciprocal of the sum is nearly straight, so Newton's method is applied to that.
            let step = if fall > 0.0 { sum * (sum - driving) / (driving * fall) } else { -safety };
            let next = if safety + step > pole { safety + step } else { pole.midpoint(safety) };
            if (next - safety).abs() <= 1e-5 * safety {
                return Some(next);
            }
            safety = next;
        }
        None
    }
}
