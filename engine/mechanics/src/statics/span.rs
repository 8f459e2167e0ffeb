//! A stretch of wall as a simple beam, or as an overhang.

use super::{Diagram, root::unit_roots};

/// A beam and its load. A moment is positive when the excavation's face is in tension.
#[derive(Debug, Clone)]
pub struct Span {
    pub top: f64,
    pub bottom: f64,
    pub load: Diagram,
    /// At the top and at the bottom.
    pub reactions: [f64; 2],
}

impl Span {
    /// Pinned at both ends.
    pub fn simple(top: f64, bottom: f64, load: &Diagram) -> Self {
        let lower = load.moment(top, bottom, top) / (bottom - top);
        Self { top, bottom, load: load.between(top, bottom), reactions: [load.force(top, bottom) - lower, lower] }
    }

    /// Free at the top, and held at the bottom.
    pub fn overhang(top: f64, bottom: f64, load: &Diagram) -> Self {
        Self { top, bottom, load: load.between(top, bottom), reactions: [0.0, load.force(top, bottom)] }
    }

    pub fn shear(&self, depth: f64) -> f64 {
        self.reactions[0] - self.load.force(self.top, depth)
    }

    pub fn moment(&self, depth: f64) -> f64 {
        self.reactions[0] * (depth - self.top) + self.load.moment(self.top, depth, depth)
    }

    /// The depth of the moment of greatest magnitude.
    pub fn peak_depth(&self) -> f64 {
        let depths = self.stations().into_iter();
        depths.max_by(|a, b| self.moment(*a).abs().total_cmp(&self.moment(*b).abs())).unwrap_or(self.top)
    }

    /// The greatest magnitude of shear.
    pub fn peak_shear(&self) -> f64 {
        self.stations().into_iter().map(|depth| self.shear(depth).abs()).fold(0.0, f64::max)
    }

    /// The depths at which moment or shear can be greatest: ends, corners, and zeros of shear or of load.
    pub fn stations(&self) -> Vec<f64> {
        let mut depths = vec![self.top, self.bottom];
        for piece in &self.load.pieces {
            let (height, [upper, lower]) = (piece.bottom - piece.top, piece.values);
            let no_shear = unit_roots((lower - upper) * height / 2.0, upper * height, -self.shear(piece.top));
            let shares = no_shear.chain(unit_roots(0.0, lower - upper, upper)).chain([0.0, 1.0]);
            depths.extend(shares.map(|share| piece.top + share * height));
        }
        depths
    }
}
