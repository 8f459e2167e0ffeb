//! Whether any equilibrium exists.
//!
//! The beam never yields, so it can run away only as a rigid body. An equilibrium exists exactly when, in every
//! rigid movement, the springs at their limits can do as much work as the load. That reserve of work is piecewise
//! linear in the movement, with its corners at the rotations about the nodes: testing those decides the matter.

use super::lumped::Lumped;
use super::{Link, Mechanism};

/// A rigid movement `shift + turn · depth`, and the work that the springs can do in it beyond the load's.
struct Trial {
    shift: f64,
    turn: f64,
    reserve: f64,
}

/// The most net resistance that a node can give to moving forward, and to moving back.
type Capacity = [f64; 2];

pub(super) fn of_one(lumped: &Lumped) -> Option<Mechanism> {
    let mut worst = Trial { shift: 0.0, turn: 0.0, reserve: -slack(lumped) };
    let mut slides = None;
    each_trial(lumped.mesh().depths(), &capacities(lumped), !lumped.is_restrained(), |trial| {
        if trial.reserve < worst.reserve {
            match trial.turn == 0.0 {
                true => slides = Some(Mechanism::Translation { shortfall: -trial.reserve }),
                false => worst = trial,
            }
        }
    });
    let Trial { shift, turn, reserve } = worst;
    (turn != 0.0)
        .then(|| Mechanism::Rotation { pivot: -shift / turn, toe_forward: turn > 0.0, shortfall: -reserve })
        .or(slides)
}

/// The links act on both beams with one resultant force and moment. Each trial movement of either beam, and the
/// links' own limits, cut a half plane from the possible resultants; the pair collapses if nothing is left.
pub(super) fn of_pair(beams: [&Lumped; 2], links: &[Link]) -> bool {
    const FAR: f64 = 1e9;
    let mut region = vec![[-FAR, -FAR], [FAR, -FAR], [FAR, FAR], [-FAR, FAR]];
    let slack = 1e-5 + slack(beams[0]) + slack(beams[1]);

    let depths = beams[0].mesh().depths();
    let mut limits = vec![[0.0; 2]; depths.len()];
    for Link { nodes, spring } in links {
        let fixed = spring.resistance(0.0);
        let (min, max) = if spring.is_constant() { (fixed, fixed) } else { (spring.min, spring.max) };
        limits[nodes[0]] = [limits[nodes[0]][0] + max, limits[nodes[0]][1] - min];
    }
    each_trial(depths, &limits, true, |trial| clip(&mut region, [-trial.shift, -trial.turn], trial.reserve + slack));
    for beam in beams {
        each_trial(beam.mesh().depths(), &capacities(beam), !beam.is_restrained(), |trial| {
            clip(&mut region, [trial.shift, trial.turn], trial.reserve + slack);
        });
    }
    region.is_empty()
}

/// A shortfall this small is rounding.
fn slack(lumped: &Lumped) -> f64 {
    1e-11 * lumped.load.iter().map(|load| load.abs()).sum::<f64>()
}

fn capacities(lumped: &Lumped) -> Vec<Capacity> {
    let mut capacities: Vec<Capacity> = lumped.load.iter().map(|&load| [-load, load]).collect();
    for support in &lumped.springs {
        let node = &mut capacities[support.node];
        *node = [node[0] + support.spring.max, node[1] - support.spring.min];
    }
    capacities
}

/// Visits the rotations about each node, either way, and then the two translations.
fn each_trial(depths: &[f64], capacities: &[Capacity], may_turn: bool, mut visit: impl FnMut(Trial)) {
    let gather = |force: &mut Capacity, moment: &mut Capacity, node: &Capacity, arm: f64| {
        *force = [force[0] + node[0], force[1] + node[1]];
        *moment = [moment[0] + force[0] * arm, moment[1] + force[1] * arm];
    };
    let last = depths.len() - 1;
    let mut above = vec![[0.0; 2]; depths.len()];
    let (mut force, mut moment) = ([0.0; 2], [0.0; 2]);
    for node in 0..last {
        gather(&mut force, &mut moment, &capacities[node], depths[node + 1] - depths[node]);
        above[node + 1] = moment;
    }
    let whole = [force[0] + capacities[last][0], force[1] + capacities[last][1]];

    let (mut force, mut below) = ([0.0; 2], [0.0; 2]);
    for node in (0..=last).rev().filter(|_| may_turn) {
        visit(Trial { shift: -depths[node], turn: 1.0, reserve: above[node][1] + below[0] });
        visit(Trial { shift: depths[node], turn: -1.0, reserve: above[node][0] + below[1] });
        if node > 0 {
            gather(&mut force, &mut below, &capacities[node], depths[node] - depths[node - 1]);
        }
    }
    visit(Trial { shift: 1.0, turn: 0.0, reserve: whole[0] });
    visit(Trial { shift: -1.0, turn: 0.0, reserve: whole[1] });
}

/// Keeps the part of a convex polygon where `normal · corner + constant ≥ 0`.
fn clip(polygon: &mut Vec<[f64; 2]>, normal: [f64; 2], constant: f64) {
    let height = |corner: &[f64; 2]| normal[0] * corner[0] + normal[1] * corner[1] + constant;
    if polygon.iter().all(|corner| height(corner) >= 0.0) {
        return;
    }
    let mut kept = Vec::with_capacity(polygon.len() + 1);
    for (from, to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let (start, end) = (height(from), height(to));
        if start >= 0.0 {
            kept.push(*from);
        }
        if (start >= 0.0) != (end >= 0.0) {
            kept.push([0, 1].map(|i| from[i] + start / (start - end) * (to[i] - from[i])));
        }
    }
    *polygon = kept;
}
