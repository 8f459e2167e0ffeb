//! The depth at which the moments about the lowest support balance.

use super::{Diagram, Piece, root::first_of_cubic};

/// The water behind a wall less that in front. It is static down to `apex`, and falls to zero at the toe.
#[derive(Debug, Clone, Default)]
pub struct NetWater {
    /// Down to the apex.
    pub upper: Diagram,
    pub apex: f64,
}

impl NetWater {
    /// From the levels on both sides. Water that stands higher inside is not counted on.
    pub fn new(outside: f64, inside: f64, floor: f64, unit_weight: f64) -> Self {
        let (apex, greatest) = (floor.max(inside), unit_weight * (inside - outside));
        let rising = Piece { top: outside, bottom: inside, values: [0.0, greatest] };
        let level = Piece { top: inside, bottom: apex, values: [greatest; 2] };
        Self { upper: [rising, level].into_iter().filter(|_| greatest > 0.0).collect(), apex }
    }

    fn lower(&self, toe: f64) -> Option<Piece> {
        let piece = Piece { top: self.apex, bottom: toe, values: [self.upper.peak(), 0.0] };
        (toe > self.apex && !self.upper.pieces.is_empty()).then_some(piece)
    }

    /// The whole diagram on a wall that ends at `toe`.
    pub fn to(&self, toe: f64) -> Diagram {
        self.upper.between(f64::MIN, toe).pieces.into_iter().chain(self.lower(toe)).collect()
    }
}

/// The loads on a wall that turns about a support.
#[derive(Debug, Clone, Default)]
pub struct Balance {
    /// The depth of the support.
    pub pivot: f64,
    pub active: Diagram,
    pub passive: Diagram,
    pub water: NetWater,
}

impl Balance {
    /// The moment that turns a wall with this toe into the excavation.
    pub fn driving(&self, toe: f64) -> f64 {
        let below = |diagram: &Diagram| diagram.moment(self.pivot, toe, self.pivot);
        let lower = self.water.lower(toe).map_or(0.0, |piece| piece.moment(self.pivot));
        below(&self.active) + below(&self.water.upper) + lower
    }

    pub fn resisting(&self, toe: f64) -> f64 {
        self.passive.moment(self.pivot, toe, self.pivot)
    }

    /// The first toe between two depths at which the resisting moment is `safety` times the driving one.
    pub fn toe(&self, safety: f64, from: f64, to: f64) -> Option<f64> {
        let pieces = [&self.active, &self.passive, &self.water.upper].into_iter().flat_map(|diagram| &diagram.pieces);
        let ends = pieces.flat_map(|piece| [piece.top, piece.bottom]).filter(|depth| *depth > from && *depth < to);
        let mut depths: Vec<_> = ends.chain([from, to]).collect();
        depths.sort_by(f64::total_cmp);
        depths.dedup();
        let surplus = |toe| self.resisting(toe) - safety * self.driving(toe);
        depths.windows(2).find_map(|ends| first_of_cubic(ends[0], ends[1], surplus))
    }
}
