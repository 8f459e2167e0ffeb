//! The proof that what the solver found is an equilibrium.

use super::lumped::Lumped;
use super::newton::Solved;
use super::{Failure, State};

impl State {
    /// Takes only the movement from the solver. The section forces follow from the springs by statics; they must
    /// vanish at the toe, and bend the beam into that same movement.
    pub(super) fn verified(lumped: &Lumped, solved: Solved) -> Result<Self, Failure> {
        let (beam, mesh) = (lumped.beam, lumped.mesh());
        let displacement: Vec<f64> = solved.movement.iter().map(|movement| movement[0]).collect();
        let rotation: Vec<f64> = solved.movement.iter().map(|movement| movement[1]).collect();

        let mut pressure = beam.load.clone();
        for bed in &beam.beds {
            let elements = pressure.chunks_exact_mut(2).zip(bed.chunks_exact(2)).zip(displacement.windows(2));
            for ((pressure, springs), ends) in elements {
                pressure[0] -= springs[0].resistance(ends[0]);
                pressure[1] -= springs[1].resistance(ends[1]);
            }
        }
        let mut carried = vec![[0.0; 2]; displacement.len()];
        beam.supports.iter().for_each(|s| carried[s.node][0] -= s.spring.resistance(displacement[s.node]));
        beam.restraints.iter().for_each(|r| carried[r.node][1] -= r.stiffness * (rotation[r.node] - r.origin));
        solved.link_forces.iter().for_each(|&(node, force)| carried[node][0] -= force);

        let (mut moment, mut shear) = (vec![0.0; mesh.points()], vec![0.0; mesh.points()]);
        let (mut m, mut v, mut from_above, mut total) = (0.0, 0.0, 0.0, 0.0);
        let sections = moment.chunks_exact_mut(2).zip(shear.chunks_exact_mut(2));
        let elements = mesh.depths().windows(2).zip(pressure.chunks_exact(2)).zip(&mut carried);
        for ((moment, shear), ((ends, pressure), node)) in sections.zip(elements) {
            let h = ends[1] - ends[0];
            let (upper, lower) = (0.5 * h * pressure[0], 0.5 * h * pressure[1]);
            (moment[0], shear[0]) = (m + node[1], v - node[0]);
            m = moment[0] + h * (shear[0] - upper);
            v -= node[0] + upper + lower;
            (moment[1], shear[1]) = (m, v);
            total += node[0].abs() + upper.abs() + lower.abs();
            node[0] += from_above + upper;
            from_above = lower;
        }
        let toe = &mut carried[mesh.elements()];
        let (force_left, moment_left) = ((v - toe[0]).abs(), (m + toe[1]).abs());
        toe[0] += from_above;

        let imbalance = force_left / total.max(1.0);
        let state = Self { displacement, rotation, moment, shear, imbalance, iterations: solved.iterations, carried };
        let length = mesh.depths()[mesh.elements()] - mesh.depths()[0];
        let force_allowed = 100.0 * solved.tolerance;
        let moment_allowed = force_allowed * length.max(1.0);
        let balanced = force_left <= force_allowed && moment_left <= moment_allowed && imbalance <= 1e-4;
        (balanced && state.bends_as_it_moves(lumped, moment_allowed)).then_some(state).ok_or(Failure::NotConverged)
    }

    fn bends_as_it_moves(&self, lumped: &Lumped, moment_allowed: f64) -> bool {
        let (from, mesh) = (lumped.from, lumped.mesh());
        let (mut misfit, mut allowed) = (0.0, 0.0);
        for (e, ei) in lumped.beam.rigidity.iter().enumerate() {
            let turn = |node: usize| self.rotation[node] - from.rotation[node];
            let bend = |point: usize| self.moment[point] - from.moment[point];
            let flexibility = mesh.length(e) / ei;
            misfit += (turn(e + 1) - turn(e) + 0.5 * flexibility * (bend(2 * e) + bend(2 * e + 1))).abs();
            allowed += flexibility * moment_allowed + 1e-11 * (self.rotation[e].abs() + from.rotation[e].abs());
        }
        misfit <= allowed
    }
}
