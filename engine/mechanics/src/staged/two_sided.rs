//! The two-sided spring method: the soil on each side keeps its effective horizontal stress from stage to stage.

use super::frame::Frame;
use super::response::{reserve, zones};
use super::{Face, Ground, Prop, Response, Stage, Stepper, Wall};
use crate::beam::{Failure, Mesh, Spring};
use std::rc::Rc;

/// The beds, in order: the soil behind pushes the wall on, and the soil in front resists.
const SENSES: [f64; 2] = [-1.0, 1.0];

pub(super) struct TwoSided<'a> {
    frame: Frame<'a>,
    /// For each wall, behind and in front, the effective stress at each point.
    stresses: Vec<[Vec<f64>; 2]>,
    /// The ground that those stresses belong to.
    ground: usize,
}

fn faces(ground: &Ground) -> [&Face; 2] {
    [&ground.behind, &ground.front]
}

/// The least and the most effective stress that the soil can hold.
fn limits(face: &Face, point: usize) -> (f64, f64) {
    let least = (face.active[point] - face.water[point]).max(0.0);
    (least, (face.passive[point] - face.water[point]).max(least))
}

fn clipped(stress: f64, face: &Face, point: usize) -> f64 {
    let (least, most) = limits(face, point);
    stress.max(least).min(most)
}

impl<'a> TwoSided<'a> {
    pub fn new(walls: &'a [Wall], props: &'a [Prop]) -> Self {
        let at_rest = |wall: &Wall| {
            let face = &wall.grounds[0].behind;
            let stress: Vec<f64> =
                (0..wall.mesh.points()).map(|p| clipped(face.rest[p] - face.water[p], face, p)).collect();
            [stress.clone(), stress]
        };
        Self { frame: Frame::new(walls, props, 2), stresses: walls.iter().map(at_rest).collect(), ground: 0 }
    }

    /// Moves the stresses to a new ground while the wall is held still.
    fn unload(&mut self, index: usize) {
        for (wall, stresses) in self.frame.walls.iter().zip(&mut self.stresses) {
            let changes = faces(&wall.grounds[self.ground]).into_iter().zip(faces(&wall.grounds[index]));
            for (stresses, (old, new)) in stresses.iter_mut().zip(changes) {
                for (point, stress) in stresses.iter_mut().enumerate() {
                    let (from, to) = (old.vertical[point], new.vertical[point].max(0.0));
                    if from > 0.0 && from != to && *stress > 0.0 {
                        *stress *= libm::pow(to / from, 1.0 - new.exponent[point]);
                    }
                    if let (Some(old), Some(new)) =
                        (old.width.get(point).filter(|old| **old > 0.0), new.width.get(point))
                    {
                        *stress *= new / old;
                    }
                    *stress = clipped(*stress, new, point);
                }
            }
        }
        self.ground = index;
    }

    fn step(&mut self, index: usize) -> Result<(), Failure> {
        self.unload(index);
        for (side, beam) in self.frame.beams.iter_mut().enumerate() {
            let (ground, state) = (&self.frame.walls[side].grounds[index], &self.frame.states[side]);
            for (point, load) in beam.load.iter_mut().enumerate() {
                *load = ground.behind.water[point] - ground.front.water[point];
            }
            for (bed, (face, sense)) in faces(ground).into_iter().zip(SENSES).enumerate() {
                for (point, (spring, stress)) in beam.beds[bed].iter_mut().zip(&self.stresses[side][bed]).enumerate() {
                    let (least, most) = limits(face, point);
                    let (min, max) = if sense > 0.0 { (least, most) } else { (-most, -least) };
                    let displacement = state.displacement[Mesh::node_of(point)];
                    *spring = Spring::through(face.kh[point], displacement, sense * stress).within(min, max);
                }
            }
        }
        self.frame.solve()?;
        for ((stresses, beam), state) in self.stresses.iter_mut().zip(&self.frame.beams).zip(&self.frame.states) {
            for ((stresses, bed), sense) in stresses.iter_mut().zip(&beam.beds).zip(SENSES) {
                for (point, (stress, spring)) in stresses.iter_mut().zip(bed).enumerate() {
                    *stress = sense * spring.resistance(state.displacement[Mesh::node_of(point)]);
                }
            }
        }
        Ok(())
    }

    fn response(&self, side: usize) -> Response {
        let (beam, ground) = (&self.frame.beams[side], &self.frame.walls[side].grounds[self.ground]);
        let mut response = self.frame.response(side);
        [response.behind, response.front] = [0, 1].map(|bed| {
            self.stresses[side][bed].iter().zip(&faces(ground)[bed].water).map(|(soil, water)| soil + water).collect()
        });
        if self.frame.states[side].iterations > 0 || self.ground > 0 {
            let left = |bed: usize, point: usize| {
                reserve(&beam.beds[bed][point], response.displacement[Mesh::node_of(point)], bed == 0)
            };
            let surface = self.frame.walls[side].grounds[0].floor;
            response.plastic_behind = zones(beam.mesh, surface, |point| left(0, point));
            response.plastic_front = zones(beam.mesh, ground.floor, |point| left(1, point));
        }
        response
    }
}

impl Stepper for TwoSided<'_> {
    fn advance(&mut self, stage: &Stage, before: usize) -> Result<Rc<[Response]>, Failure> {
        if let Some(change) = stage.stiffen {
            for beam in &mut self.frame.beams {
                let elements = beam.mesh.node_at(change.top)..beam.mesh.node_at(change.bottom);
                beam.rigidity
                    .get_mut(elements)
                    .ok_or(Failure::Invalid("a lining is upside down"))?
                    .fill(change.rigidity);
            }
        }
        let floor = |index: usize| self.frame.walls[0].grounds[index].floor;
        let digs = floor(stage.ground) != floor(before);
        // A support goes in before any digging of its stage, but along with a change of water.
        let jacked_in = if digs || stage.install.is_empty() { before } else { stage.ground };
        if self.frame.jack(&stage.install) || jacked_in != before {
            self.step(jacked_in)?;
        }
        self.frame.lock(&stage.install);
        self.frame.remove(&stage.remove);
        if stage.ground != self.ground || !stage.remove.is_empty() {
            self.step(stage.ground)?;
        }
        Ok((0..self.frame.walls.len()).map(|side| self.response(side)).collect())
    }
}
