//! Newton's method with a line search on the energy, which is convex and piecewise quadratic.
//!
//! The beam's own forces are never taken from differences of displacement, which a short element would
//! drown in rounding. They are carried along, from what each linear step leaves to the beam.

use super::lumped::Lumped;
use super::sweep::{Pair, Sweep};
use super::{Failure, Link};

const MAX_ITERATIONS: usize = 300;
/// The unbalanced forces that are accepted, as a share of all forces.
const TOLERANCE: f64 = 1e-9;
/// The share of its stiffness that a yielded spring lends to a step when nothing else holds the beam.
const LENT_STIFFNESS: f64 = 1e-7;

pub(super) struct Solved {
    pub movement: Vec<Pair>,
    /// The force of the links on each node that has one.
    pub link_forces: Vec<(usize, f64)>,
    /// The sum of unbalanced forces that was accepted.
    pub tolerance: f64,
    pub iterations: usize,
}

pub(super) fn solve<const N: usize>(beams: [&Lumped; N], links: &[Link]) -> Result<[Solved; N], Failure> {
    let mut sides = beams.map(Side::new);
    for iterations in 0..MAX_ITERATIONS {
        let mut tolerance: f64 = sides.iter_mut().map(Side::respond).sum();
        let mut link_tangents = Vec::with_capacity(links.len());
        for link in links {
            let (force, tangent) = link.spring.respond(closing(link, &sides, |side| &side.movement));
            link_tangents.push(tangent);
            for (side, node) in sides.iter_mut().zip(link.nodes) {
                side.unbalanced[node][0] -= force;
                tolerance += allowance(force, tangent, side.movement[node][0]);
            }
        }
        let unbalanced: f64 = sides.iter().map(Side::total_unbalanced).sum();
        if !unbalanced.is_finite() {
            break;
        }
        if unbalanced <= tolerance {
            let force = |link: &Link| link.spring.resistance(closing(link, &sides, |side| &side.movement));
            let forces: Vec<f64> = links.iter().map(force).collect();
            return Ok(std::array::from_fn(|i| Solved {
                movement: std::mem::take(&mut sides[i].movement),
                link_forces: links.iter().map(|link| link.nodes[i]).zip(forces.iter().copied()).collect(),
                tolerance,
                iterations,
            }));
        }

        sides.iter_mut().for_each(Side::hold_if_loose);
        find_step(&mut sides, links, &link_tangents);
        let closings: Vec<f64> = links.iter().map(|link| closing(link, &sides, |side| &side.step)).collect();
        let Some(length) = step_length(&sides, links, &closings) else { break };
        sides.iter_mut().for_each(|side| side.advance(length));
    }
    Err(Failure::NotConverged)
}

/// What a spring may leave unbalanced: a share of its force, and the rounding of its displacement.
#[inline]
fn allowance(force: f64, tangent: f64, displacement: f64) -> f64 {
    TOLERANCE * force.abs() + 4.0 * f64::EPSILON * tangent * displacement.abs()
}

fn closing<'a>(link: &Link, sides: &[Side<'a>], of: impl for<'s> Fn(&'s Side<'a>) -> &'s Vec<Pair>) -> f64 {
    sides.iter().zip(link.nodes).map(|(side, node)| of(side)[node][0]).sum()
}

/// One beam during the iteration. Every vector has an entry a node.
struct Side<'a> {
    lumped: &'a Lumped<'a>,
    sweep: Sweep,
    movement: Vec<Pair>,
    /// The load less what the beam and its restraints carry: what is left to the springs.
    left: Vec<Pair>,
    unbalanced: Vec<Pair>,
    tangent: Vec<Pair>,
    step: Vec<Pair>,
    /// The change in each link's force that the step assumes.
    link_steps: Vec<(usize, f64)>,
    load_tolerance: f64,
}

impl<'a> Side<'a> {
    fn new(lumped: &'a Lumped<'a>) -> Self {
        let from = lumped.from;
        let movement: Vec<Pair> = from.displacement.iter().zip(&from.rotation).map(|(&y, &turn)| [y, turn]).collect();
        let mut left: Vec<Pair> = lumped.load.iter().zip(&from.carried).map(|(p, c)| [p - c[0], -c[1]]).collect();
        let mut tangent = vec![[0.0; 2]; movement.len()];
        for restraint in &lumped.beam.restraints {
            left[restraint.node][1] -= restraint.stiffness * (movement[restraint.node][1] - restraint.origin);
            tangent[restraint.node][1] += restraint.stiffness;
        }
        let forces: f64 = lumped.load.iter().zip(&from.carried).map(|(p, c)| p.abs() + c[0].abs() + c[1].abs()).sum();
        Self {
            lumped,
            sweep: Sweep::new(lumped.beam),
            unbalanced: left.clone(),
            step: vec![[0.0; 2]; movement.len()],
            link_steps: Vec::new(),
            load_tolerance: TOLERANCE * (forces + 1e-3),
            movement,
            left,
            tangent,
        }
    }

    /// Sets the unbalanced forces and tangents at the present movement; returns the tolerance on their sum.
    fn respond(&mut self) -> f64 {
        self.unbalanced.copy_from_slice(&self.left);
        self.tangent.iter_mut().for_each(|tangent| tangent[0] = 0.0);
        let mut tolerance = self.load_tolerance;
        for support in &self.lumped.springs {
            let displacement = self.movement[support.node][0];
            let (force, tangent) = support.spring.respond(displacement);
            self.unbalanced[support.node][0] -= force;
            self.tangent[support.node][0] += tangent;
            tolerance += allowance(force, tangent, displacement);
        }
        tolerance
    }

    fn total_unbalanced(&self) -> f64 {
        self.unbalanced.iter().map(|[force, couple]| force.abs() + couple.abs()).sum()
    }

    /// With too few elastic springs the beam has no linear answer. Very soft springs then turn the step into
    /// the free movement, and the line search stops it where a spring takes hold.
    fn hold_if_loose(&mut self) {
        let needed = if self.lumped.is_restrained() { 1 } else { 2 };
        if self.tangent.iter().rev().filter(|tangent| tangent[0] > 0.0).take(needed).count() == needed {
            return;
        }
        let depths = self.lumped.mesh().depths();
        let last = depths.len() - 1;
        let length = depths[last] - depths[0];
        let bending = self.lumped.beam.rigidity[0] / (length * length * length);
        for node in [0, last] {
            self.tangent[node][0] += LENT_STIFFNESS * bending;
        }
    }

    /// The force with which the beam alone resists the step, at each node.
    fn beam_forces(&self) -> impl Iterator<Item = f64> {
        self.unbalanced.iter().zip(&self.tangent).zip(&self.step).map(|((r, k), d)| r[0] - k[0] * d[0])
    }

    fn advance(&mut self, length: f64) {
        let changes = self.unbalanced.iter().zip(&self.tangent).zip(&self.step);
        for ((left, movement), ((r, k), d)) in self.left.iter_mut().zip(&mut self.movement).zip(changes) {
            *left = [left[0] - length * (r[0] - k[0] * d[0]), left[1] - length * r[1]];
            *movement = [movement[0] + length * d[0], movement[1] + length * d[1]];
        }
        for (node, force) in self.link_steps.drain(..) {
            self.left[node][0] += length * force;
        }
    }
}

/// Solves the linear problem. A link of stiffness k stores ½k(a + b)² = ka² + kb² − ½k(a − b)²: a spring of 2k on
/// each beam, which keeps either from floating, less a term of rank one, which Woodbury's identity restores.
fn find_step(sides: &mut [Side], links: &[Link], tangents: &[f64]) {
    let taut: Vec<(&Link, f64)> = links.iter().zip(tangents.iter().copied()).filter(|(_, k)| *k > 0.0).collect();
    if taut.is_empty() {
        return sides.iter_mut().for_each(|side| side.sweep.solve(&side.tangent, &side.unbalanced, &mut side.step));
    }
    let count = taut.len();
    let mut system = vec![vec![0.0; count + 1]; count];
    let mut responses = Vec::new();
    for (i, (side, sign)) in sides.iter_mut().zip([1.0, -1.0]).enumerate() {
        let mut springs = side.tangent.clone();
        taut.iter().for_each(|(link, k)| springs[link.nodes[i]][0] += 2.0 * k);
        side.sweep.solve(&springs, &side.unbalanced, &mut side.step);
        for (column, (link, _)) in taut.iter().enumerate() {
            let mut unit = vec![[0.0; 2]; springs.len()];
            let mut response = unit.clone();
            unit[link.nodes[i]][0] = sign;
            side.sweep.solve(&springs, &unit, &mut response);
            for (row, (other, _)) in system.iter_mut().zip(&taut) {
                row[column] -= sign * response[other.nodes[i]][0];
            }
            system[column][count] += sign * side.step[link.nodes[i]][0];
            responses.push((i, column, response));
        }
    }
    // The margin keeps the system definite when the pair is free to sway.
    taut.iter().enumerate().for_each(|(i, (_, k))| system[i][i] += (1.0 + 1e-13) / k);
    eliminate(&mut system);
    for (i, column, response) in responses {
        let weight = system[column][count];
        for (step, unit) in sides[i].step.iter_mut().zip(response) {
            *step = [step[0] + weight * unit[0], step[1] + weight * unit[1]];
        }
    }
    // The forces that each beam was really solved under, so that rounding here shows as imbalance and is removed.
    for (i, (side, sign)) in sides.iter_mut().zip([1.0, -1.0]).enumerate() {
        for ((link, k), row) in taut.iter().zip(&system) {
            let node = link.nodes[i];
            side.link_steps.push((node, 2.0 * k * side.step[node][0] - sign * row[count]));
        }
    }
}

/// Gauss-Jordan elimination of a definite system whose last column is the right side, and becomes the answer.
fn eliminate(system: &mut [Vec<f64>]) {
    for i in 0..system.len() {
        let pivot: Vec<f64> = system[i].iter().map(|entry| entry / system[i][i]).collect();
        for row in system.iter_mut() {
            let factor = row[i];
            row.iter_mut().zip(&pivot).for_each(|(entry, by)| *entry -= factor * by);
        }
        system[i] = pivot;
    }
}

/// How far along the step the energy is least, or nearly; `None` if it falls for ever.
fn step_length(sides: &[Side], links: &[Link], closings: &[f64]) -> Option<f64> {
    let (mut descent, mut pull, mut bending) = (0.0, 0.0, 0.0);
    for side in sides {
        for (((d, r), left), force) in side.step.iter().zip(&side.unbalanced).zip(&side.left).zip(side.beam_forces()) {
            descent += d[0] * r[0] + d[1] * r[1];
            pull += d[0] * left[0] + d[1] * left[1];
            bending += d[0] * force + d[1] * r[1];
        }
        bending -= side.link_steps.iter().map(|&(node, force)| side.step[node][0] * force).sum::<f64>();
    }
    let bending = bending.max(0.0);
    let slope_and_curvature = |length: f64| {
        let (mut slope, mut curvature) = (length * bending - pull, bending);
        let mut add = |(force, tangent): (f64, f64), step: f64| {
            slope += force * step;
            curvature += tangent * step * step;
        };
        for side in sides {
            for support in &side.lumped.springs {
                let step = side.step[support.node][0];
                add(support.spring.respond(side.movement[support.node][0] + length * step), step);
            }
        }
        for (link, &step) in links.iter().zip(closings) {
            add(link.spring.respond(closing(link, sides, |side| &side.movement) + length * step), step);
        }
        (slope, curvature)
    };

    let rounding = 1e-6 * descent.abs() + 1e-12 * pull.abs();
    let (mut short, mut long, mut length) = (0.0, f64::INFINITY, 1.0);
    for _ in 0..200 {
        let (slope, curvature) = slope_and_curvature(length);
        if slope <= rounding && slope >= -0.05 * descent - rounding {
            return Some(length);
        }
        *(if slope < 0.0 { &mut short } else { &mut long }) = length;
        if long - short <= 1e-14 * short {
            return Some(length);
        }
        let newton = length - slope / curvature;
        length = match newton > short && newton < long {
            true => newton.min(16.0 * length),
            false if long.is_infinite() => 16.0 * length,
            false if short == 0.0 => long / 16.0,
            false => 0.5 * (short + long),
        };
        if length > 1e12 {
            return None;
        }
    }
    // Only rounding is left to descend on; the full step removes it.
    Some(if short > 0.0 { short } else { 1.0 })
}
