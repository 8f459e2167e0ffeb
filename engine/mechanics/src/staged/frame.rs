//! The walls and the supports in place: what the methods that solve a whole wall have in common.

use super::{Prop, Response, Wall};
use crate::beam::{self, Beam, Failure, Link, Restraint, Spring, State, Support};

/// A support in place, on each wall.
#[derive(Clone, Copy)]
struct Hold {
    springs: [Spring; 2],
    /// The rotation at which it was fixed; none while it is being jacked.
    rotations: Option<[f64; 2]>,
}

pub(super) struct Frame<'a> {
    pub walls: &'a [Wall],
    /// The methods set the ground of each; the frame sets its supports.
    pub beams: Vec<Beam<'a>>,
    pub states: Vec<State>,
    props: &'a [Prop],
    holds: Vec<Option<Hold>>,
}

impl<'a> Frame<'a> {
    pub fn new(walls: &'a [Wall], props: &'a [Prop], beds: usize) -> Self {
        let beam = |wall: &'a Wall| Beam {
            beds: vec![vec![Spring::NONE; wall.mesh.points()]; beds],
            ..Beam::new(&wall.mesh, wall.rigidity)
        };
        Self {
            walls,
            beams: walls.iter().map(beam).collect(),
            states: walls.iter().map(|wall| State::at_rest(&wall.mesh)).collect(),
            props,
            holds: vec![None; props.len()],
        }
    }

    /// Puts supports in as their preload alone. Returns whether any has one.
    pub fn jack(&mut self, props: &[usize]) -> bool {
        for &prop in props {
            let springs = [Spring::constant(self.props[prop].preload); 2];
            self.holds[prop] = Some(Hold { springs, rotations: None });
        }
        props.iter().any(|&prop| self.props[prop].preload > 0.0)
    }

    /// Makes jacked supports springs that start from where the walls now are.
    pub fn lock(&mut self, props: &[usize]) {
        for &index in props {
            let prop = &self.props[index];
            let stiffness = if self.joins(prop) { 0.5 * prop.stiffness } else { prop.stiffness };
            let sides = [0, self.walls.len() - 1];
            let spring = |side| Spring::through(stiffness, self.travel(prop, side), prop.preload).holding_only();
            let rotations = Some(sides.map(|side| self.states[side].rotation[self.node(prop, side)]));
            self.holds[index] = Some(Hold { springs: sides.map(spring), rotations });
        }
    }

    pub fn remove(&mut self, props: &[usize]) {
        props.iter().for_each(|&prop| self.holds[prop] = None);
    }

    pub fn solve(&mut self) -> Result<(), Failure> {
        let mut links = Vec::new();
        for beam in &mut self.beams {
            beam.supports.clear();
            beam.restraints.clear();
        }
        for (prop, hold) in self.props.iter().zip(&self.holds) {
            let Some(hold) = hold else { continue };
            let joins = self.joins(prop);
            if joins {
                links.push(Link { nodes: [0, 1].map(|side| self.node(prop, side)), spring: hold.springs[0] });
            }
            for (side, beam) in self.beams.iter_mut().enumerate() {
                let node = beam.mesh.node_at(prop.depth);
                if !joins {
                    beam.supports.push(Support { node, spring: hold.springs[side] });
                }
                if let Some(rotations) = hold.rotations.filter(|_| prop.rotational_stiffness > 0.0) {
                    let stiffness = prop.rotational_stiffness;
                    beam.restraints.push(Restraint { node, stiffness, origin: rotations[side] });
                }
            }
        }
        self.states = match (&self.beams[..], &self.states[..]) {
            ([near, far], [from_near, from_far]) if !links.is_empty() => {
                beam::solve_pair([near, far], &links, [from_near, from_far])?.into()
            }
            (beams, states) => {
                beams.iter().zip(states).map(|(beam, from)| beam::solve(beam, from)).collect::<Result<_, _>>()?
            }
        };
        Ok(())
    }

    /// The response of one wall, but for its ground.
    pub fn response(&self, side: usize) -> Response {
        let state = &self.states[side];
        let load = |(prop, hold): (&Prop, &Option<Hold>)| {
            hold.as_ref().map(|hold| hold.springs[side].resistance(self.travel(prop, side)))
        };
        Response {
            displacement: state.displacement.clone(),
            moment: state.moment.clone(),
            shear: state.shear.clone(),
            loads: self.props.iter().zip(&self.holds).map(load).collect(),
            imbalance: state.imbalance,
            ..Response::default()
        }
    }

    fn joins(&self, prop: &Prop) -> bool {
        prop.crosses && self.walls.len() == 2
    }

    fn node(&self, prop: &Prop, side: usize) -> usize {
        self.walls[side].mesh.node_at(prop.depth)
    }

    /// The displacement that a support's spring answers.
    fn travel(&self, prop: &Prop, side: usize) -> f64 {
        let of = |side: usize| self.states[side].displacement[self.node(prop, side)];
        if self.joins(prop) { of(0) + of(1) } else { of(side) }
    }
}
