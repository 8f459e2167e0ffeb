//! What a stage does to a wall.

use crate::beam::{Mesh, Spring};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Response {
    /// At each node.
    pub displacement: Vec<f64>,
    /// At each point.
    pub moment: Vec<f64>,
    /// At each point.
    pub shear: Vec<f64>,
    /// The pressure behind the wall, at each point.
    pub behind: Vec<f64>,
    /// The pressure in front, at each point.
    pub front: Vec<f64>,
    /// Top and bottom of each zone where the ground in front is at its passive limit.
    pub plastic_front: Vec<[f64; 2]>,
    /// The same where the ground behind is at either limit, if the method follows it.
    pub plastic_behind: Vec<[f64; 2]>,
    /// The load in each support that is in place.
    pub loads: Vec<Option<f64>>,
    /// The force that statics leaves over, as a share of all the forces on the wall.
    pub imbalance: f64,
}

/// The largest magnitude along a wall.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Peak {
    pub magnitude: f64,
    pub depth: f64,
}

impl Peak {
    /// Of one value a node, or one a point.
    pub fn of(mesh: &Mesh, values: &[f64]) -> Self {
        let (mut index, mut magnitude) = (0, 0.0);
        for (at, value) in values.iter().enumerate() {
            if value.abs() > magnitude {
                (index, magnitude) = (at, value.abs());
            }
        }
        let node = if values.len() == mesh.points() { Mesh::node_of(index) } else { index };
        Self { magnitude, depth: mesh.depths()[node] }
    }

    /// Of a moment, which goes on rising from the greatest node to where the shear beside it passes zero.
    pub fn of_moment(mesh: &Mesh, moment: &[f64], shear: &[f64]) -> Self {
        let at_node = Self::of(mesh, moment);
        let node = mesh.node_at(at_node.depth);
        let sides = [(2 * node).checked_sub(1).map(|near| (near, near - 1)), Some((2 * node, 2 * node + 1))];
        let beside = sides.into_iter().flatten().filter(|(near, _)| *near < mesh.points());
        let turns = beside.filter(|(near, far)| shear[*near] * shear[*far] < 0.0).map(|(near, far)| {
            let run = (mesh.point_depth(far) - at_node.depth) * shear[near] / (shear[near] - shear[far]);
            Self { magnitude: (moment[near] + 0.5 * shear[near] * run).abs(), depth: at_node.depth + run }
        });
        turns.fold(at_node, |best, turn| if turn.magnitude > best.magnitude { turn } else { best })
    }
}

impl Response {
    pub(super) fn at_rest(mesh: &Mesh, props: usize) -> Self {
        let zeros = vec![0.0; mesh.points()];
        Self {
            displacement: vec![0.0; mesh.depths().len()],
            moment: zeros.clone(),
            shear: zeros.clone(),
            behind: zeros.clone(),
            front: zeros,
            loads: vec![None; props],
            ..Self::default()
        }
    }

    /// The length below `floor` over which the ground in front has not reached its passive limit.
    pub fn elastic_length(&self, floor: f64, toe: f64) -> f64 {
        let plastic: f64 = self.plastic_front.iter().map(|[top, bottom]| bottom - top).sum();
        let elastic = toe - floor - plastic;
        if elastic > Mesh::SAME_DEPTH { elastic } else { 0.0 }
    }

    /// The length of the elastic zone that reaches the toe.
    pub fn elastic_tip(&self, floor: f64, toe: f64) -> f64 {
        toe - self.plastic_front.last().map_or(floor, |zone| zone[1])
    }
}

/// How far a spring's elastic answer falls short of its upper limit, or of the nearer limit if `either`.
pub(super) fn reserve(spring: &Spring, displacement: f64, either: bool) -> f64 {
    let trial = spring.offset + spring.stiffness * displacement;
    if either { (spring.max - trial).min(trial - spring.min) } else { spring.max - trial }
}

/// The zones below `surface` where `reserve(point)` is used up. Their ends are interpolated within an element.
pub(super) fn zones(mesh: &Mesh, surface: f64, reserve: impl Fn(usize) -> f64) -> Vec<[f64; 2]> {
    const ROUNDING: f64 = 1e-7;
    let mut zones: Vec<[f64; 2]> = Vec::new();
    for element in mesh.node_at(surface)..mesh.elements() {
        let (upper, lower) = (reserve(2 * element) - ROUNDING, reserve(2 * element + 1) - ROUNDING);
        let (top, bottom) = (mesh.depths()[element], mesh.depths()[element + 1]);
        let crossing = || top + (bottom - top) * upper / (upper - lower);
        let zone = match (upper <= 0.0, lower <= 0.0) {
            (true, true) => [top, bottom],
            (true, false) => [top, crossing()],
            (false, true) => [crossing(), bottom],
            (false, false) => continue,
        };
        match zones.last_mut() {
            Some(last) if zone[0] - last[1] <= Mesh::SAME_DEPTH => last[1] = zone[1],
            _ => zones.push(zone),
        }
    }
    zones.retain(|[top, bottom]| bottom - top > Mesh::SAME_DEPTH);
    zones
}
