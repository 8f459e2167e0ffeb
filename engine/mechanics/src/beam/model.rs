//! What is to be solved.

use super::{Failure, Mesh};

/// The stiffness of a rigid support: 1000 kN moves it by 0.0001 mm. A stiffer one would lose its force to rounding.
pub const RIGID: f64 = 1e10;

/// A resistance `offset + stiffness · displacement`, held between `min` and `max`, which may be infinite.
///
/// In a bed it is a pressure, in a support a force. History enters through the offset: see [`Spring::through`].
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Spring {
    pub stiffness: f64,
    pub offset: f64,
    pub min: f64,
    pub max: f64,
}

impl Spring {
    pub const NONE: Self = Self::constant(0.0);

    pub const fn constant(resistance: f64) -> Self {
        Self { stiffness: 0.0, offset: resistance, min: resistance, max: resistance }
    }

    pub fn elastic(stiffness: f64) -> Self {
        Self::through(stiffness, 0.0, 0.0)
    }

    /// An elastic spring that gives `resistance` at `displacement`.
    pub fn through(stiffness: f64, displacement: f64, resistance: f64) -> Self {
        let stiffness = if stiffness > RIGID { RIGID } else { stiffness };
        Self { stiffness, offset: resistance - stiffness * displacement, min: f64::NEG_INFINITY, max: f64::INFINITY }
    }

    pub fn within(self, min: f64, max: f64) -> Self {
        Self { min, max, ..self }
    }

    /// A strut or a tie: it holds the beam back, and goes slack when the beam retreats.
    pub fn holding_only(self) -> Self {
        self.within(0.0, f64::INFINITY)
    }

    pub fn resistance(&self, displacement: f64) -> f64 {
        self.respond(displacement).0
    }

    /// The resistance and the tangent stiffness. Exactly at a limit the spring counts as elastic.
    #[inline]
    pub(super) fn respond(&self, displacement: f64) -> (f64, f64) {
        let trial = self.offset + self.stiffness * displacement;
        let raised = if trial < self.min { self.min } else { trial };
        let held = if raised > self.max { self.max } else { raised };
        (held, if held == trial { self.stiffness } else { 0.0 })
    }

    pub(super) fn is_constant(&self) -> bool {
        self.stiffness == 0.0 || self.min == self.max
    }

    pub(super) fn scaled(&self, by: f64) -> Self {
        Self { stiffness: self.stiffness * by, offset: self.offset * by, min: self.min * by, max: self.max * by }
    }

    pub(super) fn validate(&self) -> Result<(), Failure> {
        let sound = self.stiffness >= 0.0 && self.min <= self.max && self.resistance(1.0).is_finite();
        sound.then_some(()).ok_or(Failure::Invalid("a spring needs a finite stiffness of zero or more, and min ≤ max"))
    }
}

/// A spring at one node. A point load is a constant spring of the opposite sign.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Support {
    pub node: usize,
    pub spring: Spring,
}

/// An elastic spring against rotation, free of moment at the rotation `origin`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Restraint {
    pub node: usize,
    pub stiffness: f64,
    pub origin: f64,
}

/// A level strut between two facing beams. Its spring answers the sum of their displacements.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Link {
    pub nodes: [usize; 2],
    pub spring: Spring,
}

/// A beam with its loads and springs.
#[derive(Debug, Clone)]
pub struct Beam<'a> {
    pub mesh: &'a Mesh,
    /// EI of each element.
    pub rigidity: Vec<f64>,
    /// The pressure at each point that does not depend on displacement.
    pub load: Vec<f64>,
    /// Beds of ground, each with a spring at every point.
    pub beds: Vec<Vec<Spring>>,
    pub supports: Vec<Support>,
    pub restraints: Vec<Restraint>,
}

impl<'a> Beam<'a> {
    /// A uniform beam with nothing on it yet.
    pub fn new(mesh: &'a Mesh, rigidity: f64) -> Self {
        Self {
            mesh,
            rigidity: vec![rigidity; mesh.elements()],
            load: vec![0.0; mesh.points()],
            beds: Vec::new(),
            supports: Vec::new(),
            restraints: Vec::new(),
        }
    }
}
