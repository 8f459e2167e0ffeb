//! The two methods that load only the wall below its lowest support, dig by dig, and sum the results.

use super::response::{reserve, zones};
use super::{Ground, Method, Peak, Prop, Response, Stage, Stepper, Wall};
use crate::beam::{self, Beam, Failure, Mechanism, Mesh, RIGID, Restraint, Spring, State, Support};
use std::rc::Rc;

pub(super) struct Incremental<'a> {
    method: Method,
    wall: &'a Wall,
    props: &'a [Prop],
    total: Response,
    /// The net pressure that the wall carries so far, at each point.
    carried: Vec<f64>,
    /// What the steps have put into each support, its preload aside.
    reactions: Vec<Option<f64>>,
    /// The nodes and forces of virtual supports that are still in the ground.
    pins: Vec<(usize, f64)>,
}

impl<'a> Incremental<'a> {
    pub fn new(method: Method, wall: &'a Wall, props: &'a [Prop]) -> Self {
        let (total, carried) = (Response::at_rest(&wall.mesh, props.len()), vec![0.0; wall.mesh.points()]);
        Self { method, wall, props, total, carried, reactions: vec![None; props.len()], pins: Vec::new() }
    }

    /// The supports in place, lowest first.
    fn in_place(&self) -> Vec<usize> {
        let mut props: Vec<usize> = (0..self.props.len()).filter(|&prop| self.reactions[prop].is_some()).collect();
        props.sort_by(|&a, &b| self.props[b].depth.total_cmp(&self.props[a].depth));
        props
    }

    fn node(&self, prop: usize) -> usize {
        self.wall.mesh.node_at(self.props[prop].depth)
    }

    /// The wall from node `top` down, with the pressure above the floor that it does not carry yet.
    fn released<'m>(&self, part: &'m Mesh, top: usize, ground: &Ground) -> Beam<'m> {
        let mut beam = Beam::new(part, self.wall.rigidity);
        let dug = 2 * top..2 * self.wall.mesh.node_at(ground.floor);
        for (load, point) in beam.load.iter_mut().zip(dug) {
            *load = ground.behind.active[point] - ground.front.rest[point] - self.carried[point];
        }
        beam
    }

    /// Solves a part of the wall that starts at node `top`, on `lowest` if there is a support, and adds it on.
    fn add(&mut self, mut beam: Beam, top: usize, lowest: Option<usize>) -> Result<State, Failure> {
        beam.supports.extend(lowest.map(|_| Support { node: 0, spring: Spring::elastic(RIGID) }));
        let step = beam::solve(&beam, &State::at_rest(beam.mesh))?;
        let add = |sum: &mut [f64], more: &[f64]| sum.iter_mut().zip(more).for_each(|(sum, more)| *sum += more);
        add(&mut self.total.displacement[top..], &step.displacement);
        add(&mut self.total.moment[2 * top..], &step.moment);
        add(&mut self.total.shear[2 * top..], &step.shear);
        for (point, carried) in self.carried[2 * top..].iter_mut().take(beam.load.len()).enumerate() {
            let displacement = step.displacement[Mesh::node_of(point)];
            *carried += beam.load[point] - beam.beds.iter().map(|bed| bed[point].resistance(displacement)).sum::<f64>();
        }
        if let Some(reaction) = lowest.and_then(|prop| self.reactions[prop].as_mut()) {
            *reaction += RIGID * step.displacement[0];
        }
        self.total.imbalance = step.imbalance;
        Ok(step)
    }

    /// A dig resisted by a bed of springs, which gives at most the passive less the active pressure if it `yields`.
    fn dig_on_springs(&mut self, ground: &Ground, lowest: Option<usize>, yields: bool) -> Result<State, Failure> {
        let mesh = &self.wall.mesh;
        let top = lowest.map_or(0, |prop| self.node(prop));
        let part = mesh.part(top, mesh.elements()).ok_or(Failure::Invalid("a support is at the toe"))?;
        let mut beam = self.released(&part, top, ground);
        let spring = |point: usize| {
            let left = ground.front.passive[point] - ground.behind.active[point] + self.carried[point];
            Spring::elastic(ground.front.kh[point]).within(f64::NEG_INFINITY, if yields { left } else { f64::INFINITY })
        };
        let first = 2 * mesh.node_at(ground.floor);
        let bed: Vec<Spring> =
            (2 * top..mesh.points()).map(|p| if p < first { Spring::NONE } else { spring(p) }).collect();
        beam.beds.push(bed.clone());
        let step = self.add(beam, top, lowest)?;
        let left = |point: usize| reserve(&bed[point], step.displacement[Mesh::node_of(point)], false);
        self.total.plastic_front = zones(&part, ground.floor, left);
        Ok(step)
    }

    fn dig_cumulative(&mut self, ground: &Ground, fixity: f64) -> Result<(), Failure> {
        let props = self.in_place();
        let Some(&lowest) = props.first() else { return self.dig_on_springs(ground, None, true).map(drop) };
        let prop = &self.props[lowest];
        let shortening = |reaction: Option<f64>| (reaction.unwrap_or(0.0) - prop.preload).max(0.0) / prop.stiffness;
        let earlier = shortening(self.reactions[lowest]);
        let step = self.dig_on_springs(ground, Some(lowest), true)?;

        // The pin really yields and holds a moment. Both corrections fade towards the support above; below, the
        // first fades to the toe and the second to the step's largest moment, which it thus leaves whole.
        let mesh = &self.wall.mesh;
        let above = props.get(1).map(|&prop| self.props[prop].depth);
        let tent = |depth: f64, end: f64| match (depth - prop.depth, above) {
            (down, _) if down > 0.0 => (1.0 - down / (end - prop.depth)).max(0.0),
            (down, Some(above)) if down < 0.0 => (1.0 - down / (above - prop.depth).min(-Mesh::SAME_DEPTH)).max(0.0),
            _ => 1.0,
        };
        let (toe, give) = (mesh.depths()[mesh.elements()], shortening(self.reactions[lowest]) - earlier);
        for (displacement, &depth) in self.total.displacement.iter_mut().zip(mesh.depths()) {
            *displacement += give * tent(depth, toe);
        }
        if let (Some(_), Some(part)) = (above, mesh.part(self.node(lowest), mesh.elements())) {
            let peak = Peak::of(&part, &step.moment);
            for (point, moment) in self.total.moment.iter_mut().enumerate() {
                *moment -= fixity * peak.magnitude * tent(mesh.point_depth(point), peak.depth);
            }
        }
        Ok(())
    }

    fn dig_to_pin(&mut self, ground: &Ground, old_floor: f64, fixity: f64) -> Result<(), Failure> {
        let Some(&lowest) = self.in_place().first() else { return self.dig_on_springs(ground, None, false).map(drop) };
        let mesh = &self.wall.mesh;
        let (top, floor) = (self.node(lowest), mesh.node_at(ground.floor));
        let pin = ground.pin.filter(|&pin| pin <= mesh.depths()[mesh.elements()] + Mesh::SAME_DEPTH);
        let pin = pin.map(|pin| mesh.node_at(pin)).ok_or(Failure::Collapse(Mechanism::Unpinned))?;
        let part = mesh.part(top, pin).ok_or(Failure::Invalid("the pin is above the lowest support"))?;
        let mut beam = self.released(&part, top, ground);
        // The method loads a new span from its support down, though the strip above the old floor was loaded before.
        if self.reactions[lowest] == Some(0.0) {
            for (load, point) in beam.load.iter_mut().zip(2 * top..2 * mesh.node_at(old_floor)) {
                *load = ground.behind.active[point] - ground.front.rest[point];
            }
        }
        for (node, force) in self.pins.extract_if(.., |(node, _)| *node <= floor) {
            beam.supports.push(Support { node: node.saturating_sub(top), spring: Spring::constant(-force) });
        }
        let (end, span) = (pin - top, mesh.depths()[pin] - mesh.depths()[top]);
        beam.supports.push(Support { node: end, spring: Spring::elastic(RIGID) });
        let stiffness = (fixity / (1.0 - fixity) * 3.0 * self.wall.rigidity / span).min(RIGID);
        beam.restraints.push(Restraint { node: end, stiffness, origin: 0.0 });
        let step = self.add(beam, top, Some(lowest))?;
        self.pins.push((pin, RIGID * step.displacement[end]));
        Ok(())
    }
}

impl Stepper for Incremental<'_> {
    fn advance(&mut self, stage: &Stage, before: usize) -> Result<Rc<[Response]>, Failure> {
        stage.install.iter().for_each(|&prop| self.reactions[prop] = Some(0.0));
        let ground = &self.wall.grounds[stage.ground];
        if stage.ground != before {
            match self.method {
                Method::VirtualSupport { fixity } => {
                    self.dig_to_pin(ground, self.wall.grounds[before].floor, fixity)?
                }
                Method::Cumulative { fixity } => self.dig_cumulative(ground, fixity)?,
                Method::TotalLoad { .. } | Method::TwoSided => return Err(Failure::Invalid("not a summing method")),
            }
            let first = 2 * self.wall.mesh.node_at(ground.floor);
            for (point, carried) in self.carried.iter().enumerate() {
                let (active, water) = (ground.behind.active[point], ground.front.rest[point]);
                (self.total.behind[point], self.total.front[point]) =
                    if point < first { (water + carried, water) } else { (active, active - carried) };
            }
        }
        let load = |(reaction, prop): (&Option<f64>, &Prop)| reaction.map(|reaction| reaction.max(prop.preload));
        self.total.loads = self.reactions.iter().zip(self.props).map(load).collect();
        Ok(Rc::new([self.total.clone()]))
    }
}
