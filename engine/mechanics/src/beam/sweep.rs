//! The linear problem, in one sweep down the beam and one back up.
//!
//! Going down, all that lies above a node is condensed into a 2×2 stiffness and a load. Each element enters by
//! its flexibility (h³/3EI), never by its stiffness (12EI/h³), so a short element is a small correction rather
//! than a huge term. The stiffness and its determinant are sums of terms of one sign: nothing cancels.

use super::Beam;

/// A pair for one node: displacement and rotation, force and couple, or the stiffness against each.
pub(super) type Pair = [f64; 2];

pub(super) struct Sweep {
    elements: Vec<Element>,
    /// How each element's top follows its bottom: `top = matrix · bottom + shift`.
    follow: Vec<([Pair; 2], Pair)>,
}

/// The length, and the flexibility as a cantilever held at its bottom: h³/3EI, h²/2EI, h/EI, and their determinant.
struct Element {
    h: f64,
    sway: f64,
    cross: f64,
    turn: f64,
    determinant: f64,
}

impl Sweep {
    pub fn new(beam: &Beam) -> Self {
        let elements = beam.mesh.depths().windows(2).zip(&beam.rigidity).map(|(ends, ei)| {
            let h = ends[1] - ends[0];
            let turn = h / ei;
            let (cross, sway) = (0.5 * h * turn, h * h * turn * (1.0 / 3.0));
            Element { h, sway, cross, turn, determinant: 0.25 * sway * turn }
        });
        Self { elements: elements.collect(), follow: vec![Default::default(); beam.rigidity.len()] }
    }

    /// The movement of each node under `loads`, on elastic `springs`.
    pub fn solve(&mut self, springs: &[Pair], loads: &[Pair], movement: &mut [Pair]) {
        // The condensed stiffness is [[a, -b], [-b, c]].
        let (mut a, mut b, mut c, mut determinant) = (0.0, 0.0, 0.0, 0.0);
        let (mut force, mut couple) = (0.0, 0.0);
        let nodes = springs.iter().zip(loads);
        for ((e, follow), (spring, load)) in self.elements.iter().zip(&mut self.follow).zip(nodes) {
            attach(spring, &mut a, &mut c, &mut determinant);
            force += load[0];
            couple += load[1];

            let (first, second) = (a * e.sway + b * e.cross, b * e.cross + c * e.turn);
            let scale = 1.0 / ((1.0 + determinant * e.determinant) + (first + second));
            // The share of a force and of a couple that the element passes on: (I + stiffness · flexibility)⁻¹.
            let pass = [
                [(1.0 + second) * scale, (a * e.cross + b * e.turn) * scale],
                [(b * e.sway + c * e.cross) * scale, (1.0 + first) * scale],
            ];
            let bent = [e.sway * force - e.cross * couple, e.turn * couple - e.cross * force];
            *follow = (
                [[pass[0][0], pass[0][1]], [pass[1][0] - e.h * pass[0][0], pass[1][1] - e.h * pass[0][1]]],
                [pass[0][0] * bent[0] + pass[1][0] * bent[1], pass[0][1] * bent[0] + pass[1][1] * bent[1]],
            );
            let [to_force, to_couple] = follow.0;
            (force, couple) =
                (to_force[0] * force + to_force[1] * couple, to_couple[0] * force + to_couple[1] * couple);
            (a, b, c) = (
                (a + determinant * e.turn) * scale,
                (b + e.h * a + determinant * e.cross) * scale,
                (c + e.h * (2.0 * b + e.h * a) + determinant * e.sway) * scale,
            );
            determinant *= scale;
        }

        let last = self.elements.len();
        attach(&springs[last], &mut a, &mut c, &mut determinant);
        force += loads[last][0];
        couple += loads[last][1];
        // Cramer's rule for both would round them apart, and strain a stiff spring about which the beam swings.
        let rotation = (b * force + a * couple) / determinant;
        let mut below = [(force + b * rotation) / a, rotation];
        movement[last] = below;
        for (([by_displacement, by_rotation], shift), node) in self.follow.iter().zip(&mut movement[..last]).rev() {
            below = [0, 1].map(|i| (shift[i] + by_displacement[i] * below[0]) + by_rotation[i] * below[1]);
            *node = below;
        }
    }
}

#[inline]
fn attach(spring: &Pair, a: &mut f64, c: &mut f64, determinant: &mut f64) {
    *determinant += spring[0] * *c;
    *a += spring[0];
    if spring[1] != 0.0 {
        *determinant += spring[1] * *a;
        *c += spring[1];
    }
}
