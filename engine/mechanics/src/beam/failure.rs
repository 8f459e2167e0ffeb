//! The ways in which a beam has no equilibrium.

/// Why there is no result.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
pub enum Failure {
    /// A finding about the structure: the loads exceed all that the springs can give.
    #[error("no equilibrium exists")]
    Collapse(Mechanism),
    /// A fault of the solver: an equilibrium may exist, but none was verified.
    #[error("the iteration did not reach equilibrium")]
    NotConverged,
    #[error("invalid beam: {0}")]
    Invalid(&'static str),
}

/// How the structure runs away.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Mechanism {
    /// The beam turns about the depth `pivot`, where the springs fall short by the moment `shortfall`.
    Rotation { pivot: f64, toe_forward: bool, shortfall: f64 },
    /// The beam slides as a whole; the springs fall short by the force `shortfall`.
    Translation { shortfall: f64 },
    /// No forces in the links can hold both beams of a pair.
    Joint,
    /// The wall reaches no ground that can serve as its virtual support.
    Unpinned,
}
