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
    /// For two facing walls, each on its own; for one, nothing.
    alone: Vec<Alone<'a>>,
}

/// A wall as it would move if it faced its mirror image. The ground behind is active in that position, and resists
/// where the other wall pushes this one back from it. Two equal walls are thus each the single wall.
struct Alone<'a> {
    stepper: TotalLoad<'a>,
    /// Its displacement at each point, without that of separate preload steps.
    position: Vec<f64>,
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
        let alone = walls.iter().filter(|_| walls.len() > 1).map(|wall| Alone {
            stepper: Self::new(std::slice::from_ref(wall), props, yields, preload_apart),
            position: zeros(wall),
        });
        let frame = Frame::new(walls, props, walls.len());
        Self { frame, yields, preload_apart, preloads: preloads.collect(), alone: alone.collect() }
    }

    fn advance_alone(&mut self, stage: &Stage, before: usize) -> Result<(), Failure> {
        for Alone { stepper, position } in &mut self.alone {
            stepper.advance(stage, before)?;
            for (point, position) in position.iter_mut().enumerate() {
                let displacement = stepper.frame.states[0].displacement[Mesh::node_of(point)];
                *position = displacement - stepper.preloads[0].displacement[point];
            }
        }
        Ok(())
    }

    /// Below the floor, the springs in front already answer both ways.
    fn set_backing(&mut self, index: usize) {
        for (side, alone) in self.alone.iter().enumerate() {
            let (wall, preloaded) = (&self.frame.walls[side], &self.preloads[side]);
            let (behind, first) = (&wall.grounds[index].behind, 2 * wall.mesh.node_at(wall.grounds[index].floor));
            for (point, spring) in self.frame.beams[side].beds[1].iter_mut().enumerate() {
                let reserve = if self.yields { behind.passive[point] - behind.active[point] } else { f64::INFINITY };
                let origin = alone.position[point] + preloaded.displacement[point];
                let backing = Spring::through(behind.kh[point], origin, 0.0).within(-reserve.max(0.0), 0.0);
                *spring = if point < first { backing } else { Spring::NONE };
            }
        }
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
        self.set_backing(index);
    }

    /// Jacks against elastic springs behind the wall, with every other pressure held as it is.
    fn preload(&mut self, index: usize) -> Result<(), Failure> {
        let before: Vec<Vec<f64>> = self.frame.states.iter().map(|state| state.displacement.clone()).collect();
        for ((beam, wall), before) in self.frame.beams.iter_mut().zip(self.frame.walls).zip(&before) {
            for (point, load) in beam.load.iter_mut().enumerate() {
                let displacement = before[Mesh::node_of(point)];
                for bed in &mut beam.beds {
                    *load -= std::mem::replace(&mut bed[point], Spring::NONE).resistance(displacement);
                }
                beam.beds[0][point] = Spring::through(wall.grounds[index].behind.kh[point], displacement, 0.0);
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
        for (point, spring) in beam.beds.iter().skip(1).flatten().enumerate() {
            response.behind[point] -= spring.resistance(displacement(point));
        }
        let front = bed.iter().zip(rest).enumerate();
        response.front = front.map(|(point, (spring, rest))| rest + spring.resistance(displacement(point))).collect();
        response.plastic_front = zones(beam.mesh, ground.floor, |p| reserve(&bed[p], displacement(p), false));
        response
    }
}

impl Stepper for TotalLoad<'_> {
    fn advance(&mut self, stage: &Stage, before: usize) -> Result<Rc<[Response]>, Failure> {
        if !self.preload_apart {
            self.advance_alone(stage, before)?;
        }
        if self.frame.jack(&stage.install) {
            self.set_ground(before);
            if self.preload_apart { self.preload(before)? } else { self.frame.solve()? }
        }
        if self.preload_apart {
            self.advance_alone(stage, before)?;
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
