//! The total-load method: every stage carries its whole load, and remembers only where its supports were put in.

use super::frame::Frame;
use super::response::{reserve, zones};
use super::{Prop, Response, Stage, Stepper, Wall};
use crate::beam::{Failure, Mesh, Spring};
use std::rc::Rc;

pub(super) struct TotalLoad<'a> {
    frame: Frame<'a>,
    yields: bool,
    preload_apart: bool,
    preloads: Vec<Preloaded>,
}

/// The sum of the separate preload steps on one wall, at each point. Carrying these two into later stages is the
/// same as adding the steps' results on, and leaves one state whose equilibrium can be verified.
struct Preloaded {
    /// The reaction of the springs behind, which stays as a load.
    pressure: Vec<f64>,
    /// The movement, which the ground in front did not feel.
    displacement: Vec<f64>,
}

impl<'a> TotalLoad<'a> {
    pub fn new(walls: &'a [Wall], props: &'a [Prop], yields: bool, preload_apart: bool) -> Self {
        let zeros = |wall: &Wall| vec![0.0; wall.mesh.points()];
        let preloads = walls.iter().map(|wall| Preloaded { pressure: zeros(wall), displacement: zeros(wall) });
        Self { frame: Frame::new(walls, props, 1), yields, preload_apart, preloads: preloads.collect() }
    }

    fn set_ground(&mut self, index: usize) {
        for ((beam, wall), preloaded) in self.frame.beams.iter_mut().zip(self.frame.walls).zip(&self.preloads) {
            let ground = &wall.grounds[index];
            let (front, first) = (&ground.front, 2 * wall.mesh.node_at(ground.floor));
            let pressures = ground.behind.active.iter().zip(&front.rest).zip(&preloaded.pressure);
            for (point, (load, ((active, rest), preload))) in beam.load.iter_mut().zip(pressures).enumerate() {
                // Above the floor, what stands in front is water, and it pushes back in full.
                let net = if point < first { active - rest } else { (active - rest).max(0.0) };
                // Nothing is out of balance before the works.
                *load = if index == 0 { *preload } else { net + preload };
            }
            let limits = front.passive.iter().zip(&front.rest);
            let soil = front.kh.iter().zip(limits).zip(&preloaded.displacement);
            for (spring, ((&kh, (passive, rest)), &origin)) in beam.beds[0].iter_mut().zip(soil) {
                let limit = if self.yields { (passive - rest).max(0.0) } else { f64::INFINITY };
                *spring = Spring::through(kh, origin, 0.0).within(f64::NEG_INFINITY, limit);
            }
        }
    }

    /// Jacks against elastic springs behind the wall, with every other pressure held as it is.
    fn preload(&mut self, index: usize) -> Result<(), Failure> {
        let before: Vec<Vec<f64>> = self.frame.states.iter().map(|state| state.displacement.clone()).collect();
        for ((beam, wall), before) in self.frame.beams.iter_mut().zip(self.frame.walls).zip(&before) {
            for (point, (load, spring)) in beam.load.iter_mut().zip(&mut beam.beds[0]).enumerate() {
                let displacement = before[Mesh::node_of(point)];
                *load -= spring.resistance(displacement);
                *spring = Spring::through(wall.grounds[index].behind.kh[point], displacement, 0.0);
            }
        }
        self.frame.solve()?;
        for (side, preloaded) in self.preloads.iter_mut().enumerate() {
            for (point, spring) in self.frame.beams[side].beds[0].iter().enumerate() {
                let node = Mesh::node_of(point);
                let displacement = self.frame.states[side].displacement[node];
                preloaded.pressure[point] -= spring.resistance(displacement);
                preloaded.displacement[point] += displacement - before[side][node];
            }
        }
        self.set_ground(index);
        Ok(())
    }

    fn response(&self, side: usize, index: usize) -> Response {
        let (beam, ground) = (&self.frame.beams[side], &self.frame.walls[side].grounds[index]);
        let mut response = self.frame.response(side);
        let (bed, displacement) = (&beam.beds[0], |point| response.displacement[Mesh::node_of(point)]);
        let rest = &ground.front.rest;
        response.behind = beam.load.iter().zip(rest).map(|(load, rest)| load + rest).collect();
        let front = bed.iter().zip(rest).enumerate();
        response.front = front.map(|(point, (spring, rest))| rest + spring.resistance(displacement(point))).collect();
        response.plastic_front = zones(beam.mesh, ground.floor, |p| reserve(&bed[p], displacement(p), false));
        response
    }
}

impl Stepper for TotalLoad<'_> {
    fn advance(&mut self, stage: &Stage, before: usize) -> Result<Rc<[Response]>, Failure> {
        if self.frame.jack(&stage.install) {
            self.set_ground(before);
            if self.preload_apart { self.preload(before)? } else { self.frame.solve()? }
        }
        self.frame.lock(&stage.install);
        self.frame.remove(&stage.remove);
        if stage.ground != before || !stage.remove.is_empty() {
            self.set_ground(stage.ground);
            self.frame.solve()?;
        }
        Ok((0..self.frame.walls.len()).map(|side| self.response(side, stage.ground)).collect())
    }
}
