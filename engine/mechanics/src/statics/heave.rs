//! Slip circles under an excavation, centred on the wall.

use super::Diagram;
use crate::golden;

/// Radii are tried at this many even steps, and at each change of layer, before the least is refined.
const STEPS: u32 = 16;

/// A circle runs behind the wall from the level of its centre, and comes up in front where the strength there starts.
#[derive(Debug, Clone)]
pub struct HeaveCircles {
    /// The depth of the centre.
    pub centre: f64,
    /// Shear strength by depth.
    pub behind: Diagram,
    pub front: Diagram,
}

impl HeaveCircles {
    /// For each piece of `side` that the circle crosses: its depths, the angle swept, and the strength summed over it.
    pub fn arcs(&self, side: &Diagram, radius: f64) -> impl Iterator<Item = ([f64; 2], f64, f64)> {
        let (centre, lowest) = (self.centre, self.centre + radius);
        side.pieces.iter().filter(move |piece| piece.bottom > centre && piece.top < lowest).map(move |piece| {
            let depths = [piece.top.max(centre), piece.bottom.min(lowest)];
            let cosines = depths.map(|depth| ((depth - centre) / radius).min(1.0));
            let angle = libm::acos(cosines[0]) - libm::acos(cosines[1]);
            let [upper, lower] = cosines.map(|cosine| (1.0 - cosine * cosine).sqrt());
            (depths, angle, piece.at(centre) * angle + (piece.at(lowest) - piece.at(centre)) * (upper - lower))
        })
    }

    /// The strength summed over the angle of the arc: the resisting moment over the radius squared.
    pub fn resistance(&self, radius: f64) -> f64 {
        self.arcs(&self.behind, radius).chain(self.arcs(&self.front, radius)).fold(0.0, |sum, (.., part)| sum + part)
    }

    /// The radius of least resistance between two.
    pub fn weakest(&self, least: f64, greatest: f64) -> f64 {
        if greatest <= least {
            return least;
        }
        let even = (0..=STEPS).map(|step| least + (greatest - least) * f64::from(step) / f64::from(STEPS));
        let changes = self.behind.pieces.iter().chain(&self.front.pieces).map(|piece| piece.bottom - self.centre);
        let mut radii: Vec<_> = even.chain(changes.filter(|radius| *radius > least && *radius < greatest)).collect();
        radii.sort_by(f64::total_cmp);
        radii.dedup();
        let sums: Vec<_> = radii.iter().map(|radius| self.resistance(*radius)).collect();
        let best = (0..radii.len()).fold(0, |best, index| if sums[index] < sums[best] { index } else { best });
        let around = [radii[best.saturating_sub(1)], radii[(best + 1).min(radii.len() - 1)]];
        let (refined, sum) = golden::least(around[0], around[1], 20, |radius| self.resistance(radius));
        if sum < sums[best] * (1.0 - 1e-9) { refined } else { radii[best] }
    }
}
