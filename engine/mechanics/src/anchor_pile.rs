//! A pile behind the wall that a tie rod pulls on. Depths run down from the ground surface.

use crate::beam::{self, Beam, Failure, Mesh, Spring, State, Support};

/// The depth down to which the wall's active wedge robs the pile of its ground; not above `rod`.
///
/// The active line rises from `origin` on the wall, and the passive line from `grip` on the pile, `distance` away.
/// The answer is where they cross, or where the active line meets the pile if that is below `grip`.
/// `layers` are bottoms and friction angles in degrees; the last runs on.
pub fn lost_depth(layers: &[[f64; 2]], distance: f64, origin: f64, grip: f64, rod: f64) -> f64 {
    let overlap = |depth: f64| clear_distance(layers, origin, grip, depth) - distance;
    // Below its origin the active wedge has no width, so the lines cannot cross there.
    let (mut above, mut below) = (rod, origin);
    if origin <= rod || overlap(rod) <= 0.0 {
        return rod;
    }
    for _ in 0..50 {
        let middle = 0.5 * (above + below);
        *(if overlap(middle) > 0.0 { &mut above } else { &mut below }) = middle;
    }
    above
}

/// The distance between wall and pile at which the two lines of [`lost_depth`] cross at `depth`.
pub fn clear_distance(layers: &[[f64; 2]], origin: f64, grip: f64, depth: f64) -> f64 {
    // How far a line that starts at `start` has run sideways once it has risen to `depth`.
    let run = |start: f64, sense: f64| {
        let mut top = f64::NEG_INFINITY;
        let stretch = |(index, &[bottom, phi]): (usize, &[f64; 2])| {
            let bottom = if index + 1 == layers.len() { f64::INFINITY } else { bottom };
            let rise = (bottom.min(start) - top.max(depth)).max(0.0);
            top = bottom;
            rise * libm::tan((45.0 + sense * 0.5 * phi).to_radians())
        };
        layers.iter().enumerate().map(stretch).sum::<f64>()
    };
    run(origin, -1.0) + run(grip, 1.0)
}

/// A pile from the rod to its toe, in elastic ground that may itself move.
#[derive(Debug, Clone)]
pub struct Pile {
    pub mesh: Mesh,
    pub rigidity: f64,
    /// The subgrade reaction times the pile's width, at each point.
    pub bed: Vec<f64>,
}

impl Pile {
    /// The pile under `pull` at its head, while the ground moves by `ground(depth)`.
    pub fn solve(&self, pull: f64, ground: impl Fn(f64) -> f64) -> Result<State, Failure> {
        let mut beam = Beam::new(&self.mesh, self.rigidity);
        let spring = |(point, &bed): (usize, &f64)| Spring::through(bed, ground(self.mesh.point_depth(point)), 0.0);
        beam.beds.push(self.bed.iter().enumerate().map(spring).collect());
        beam.supports.push(Support { node: 0, spring: Spring::constant(-pull) });
        beam::solve(&beam, &State::at_rest(&self.mesh))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_three_positions_of_a_pile() {
        // In clay both lines rise at 45°: from 8 m on the wall, and from 3 m on the pile.
        let lost = |distance| lost_depth(&[[30.0, 0.0]], distance, 8.0, 3.0, 1.0);
        assert_eq!(lost(9.5), 1.0);
        assert!((lost(7.0) - 2.0).abs() < 1e-9);
        assert!((lost(3.0) - 5.0).abs() < 1e-9);
    }

    #[test]
    fn each_layer_has_its_own_angle() {
        // Sand of 30° above 4 m: 4 + (4 − z)/√3 + (3 − z)·√3 = 7.
        let root = 3f64.sqrt();
        let expected = (4.0 / root + 3.0 * root - 3.0) / (root + 1.0 / root);
        assert!((lost_depth(&[[4.0, 30.0], [5.0, 0.0]], 7.0, 8.0, 3.0, 1.0) - expected).abs() < 1e-9);
    }

    #[test]
    fn moving_ground_carries_the_pile_along() {
        let mesh = Mesh::new(0.0, 30.0, [], |_, _| 0.05);
        let pile = Pile { bed: vec![10_000.0; mesh.points()], mesh, rigidity: 40_000.0 };
        // Chang's head displacement H / 2EIβ³ with β = 0.5, on top of the ground's.
        let head = pile.solve(100.0, |_| 0.02).unwrap().displacement[0];
        assert!((head - (0.01 + 0.02)).abs() < 1e-5);
    }
}
