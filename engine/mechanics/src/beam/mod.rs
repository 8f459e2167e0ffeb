//! An elastic beam with free ends on elasto-plastic springs.
//!
//! Depth runs down the beam. Displacement and load are positive towards the excavation, a spring's
//! resistance is positive away from it, and a positive moment stretches the excavation face.
//!
//! The ground is lumped at the nodes, each half element with a spring of its own, so the soil on either
//! side of a layer boundary yields separately. Between nodes the beam is exact. Equilibrium is the minimum of
//! a convex energy: `collapse` decides whether it exists, `newton` finds it, and `verify` proves it.

mod collapse;
mod failure;
mod lumped;
mod mesh;
mod model;
mod newton;
mod state;
mod sweep;
#[cfg(test)]
mod tests;
mod verify;

pub use failure::{Failure, Mechanism};
pub use mesh::Mesh;
pub use model::{Beam, Link, RIGID, Restraint, Spring, Support};
pub use state::State;

use lumped::Lumped;

/// Finds the equilibrium that `beam` reaches from the state `from`.
///
/// The bending already in `from` stays locked in, and only further bending meets the beam's present
/// rigidity. With an unchanged rigidity the answer does not depend on `from`, which then only saves iterations.
pub fn solve(beam: &Beam, from: &State) -> Result<State, Failure> {
    let lumped = Lumped::new(beam, from)?;
    if let Some(mechanism) = collapse::of_one(&lumped) {
        return Err(Failure::Collapse(mechanism));
    }
    let [solved] = newton::solve([&lumped], &[])?;
    State::verified(&lumped, solved)
}

/// Solves two facing beams joined by `links`. Each one's displacement is positive towards the other.
pub fn solve_pair(beams: [&Beam; 2], links: &[Link], from: [&State; 2]) -> Result<[State; 2], Failure> {
    let lumped = [&Lumped::new(beams[0], from[0])?, &Lumped::new(beams[1], from[1])?];
    for link in links {
        let [near, far] = [0, 1].map(|side| beams[side].mesh.depths().get(link.nodes[side]));
        if !near.zip(far).is_some_and(|(near, far)| (near - far).abs() <= 2.0 * Mesh::SAME_DEPTH) {
            return Err(Failure::Invalid("a link must join two nodes at one depth"));
        }
        link.spring.validate()?;
    }
    let attempt = newton::solve(lumped, links)
        .and_then(|[near, far]| Ok([State::verified(lumped[0], near)?, State::verified(lumped[1], far)?]));
    // The proof for a pair costs more than the solution, so it is sought only when that fails.
    attempt.map_err(|failure| match collapse::of_pair(lumped, links) {
        true => Failure::Collapse(Mechanism::Joint),
        false => failure,
    })
}
