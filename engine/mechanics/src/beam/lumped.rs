//! A beam reduced to forces and springs at its nodes.

use super::{Beam, Failure, Mesh, State, Support};

pub(super) struct Lumped<'a> {
    pub beam: &'a Beam<'a>,
    pub from: &'a State,
    /// The force at each node that does not depend on displacement.
    pub load: Vec<f64>,
    /// The ground and the supports alike.
    pub springs: Vec<Support>,
}

impl<'a> Lumped<'a> {
    pub fn new(beam: &'a Beam<'a>, from: &'a State) -> Result<Self, Failure> {
        validate(beam, from)?;
        let depths = beam.mesh.depths();
        let last = beam.mesh.elements();
        let halves = |node: usize| {
            (0.5 * (depths[node] - depths[node.saturating_sub(1)]), 0.5 * (depths[last.min(node + 1)] - depths[node]))
        };
        // At an end the missing half has no length, so any point will do for it.
        let points = |node: usize| ((2 * node).saturating_sub(1), (2 * node).min(2 * last - 1));

        let load = (0..=last).map(|node| {
            let ((upper, lower), (above, below)) = (halves(node), points(node));
            upper * beam.load[above] + lower * beam.load[below]
        });
        let springs = Vec::with_capacity(depths.len() * beam.beds.len() + 16);
        let mut lumped = Self { beam, from, load: load.collect(), springs };
        for bed in &beam.beds {
            for node in 0..=last {
                let ((upper, lower), (above, below)) = (halves(node), points(node));
                if bed[above] == bed[below] {
                    lumped.add(Support { node, spring: bed[above].scaled(upper + lower) })?;
                } else {
                    lumped.add(Support { node, spring: bed[above].scaled(upper) })?;
                    lumped.add(Support { node, spring: bed[below].scaled(lower) })?;
                }
            }
        }
        beam.supports.iter().try_for_each(|&support| lumped.add(support))?;
        Ok(lumped)
    }

    #[inline]
    fn add(&mut self, support: Support) -> Result<(), Failure> {
        support.spring.validate()?;
        if support.spring.is_constant() {
            self.load[support.node] -= support.spring.resistance(0.0);
        } else {
            self.springs.push(support);
        }
        Ok(())
    }

    pub fn mesh(&self) -> &Mesh {
        self.beam.mesh
    }

    pub fn is_restrained(&self) -> bool {
        self.beam.restraints.iter().any(|restraint| restraint.stiffness > 0.0)
    }
}

fn validate(beam: &Beam, from: &State) -> Result<(), Failure> {
    let mesh = beam.mesh;
    let require = |holds: bool, what| holds.then_some(()).ok_or(Failure::Invalid(what));
    require(mesh.length(0) > 0.0, "the bottom must lie below the top")?;
    require(
        beam.rigidity.len() == mesh.elements()
            && beam.load.len() == mesh.points()
            && beam.beds.iter().all(|bed| bed.len() == mesh.points())
            && from.displacement.len() == mesh.depths().len(),
        "the arrays must match the mesh",
    )?;
    require(beam.rigidity.iter().all(|&ei| ei > 0.0 && ei.is_finite()), "the rigidity must be positive")?;
    require(beam.load.iter().all(|load| load.is_finite()), "the load must be finite")?;
    require(beam.supports.iter().all(|support| support.node <= mesh.elements()), "a support must be on a node")?;
    require(
        beam.restraints.iter().all(|r| r.node <= mesh.elements() && r.stiffness >= 0.0 && r.stiffness.is_finite()),
        "a restraint must be on a node, with a finite stiffness of zero or more",
    )
}
