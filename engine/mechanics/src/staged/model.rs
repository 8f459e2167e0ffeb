//! What a staged analysis is given.

use crate::beam::{Failure, Mesh};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Method {
    /// Each stage is solved alone under its whole load, with springs in front only.
    TotalLoad {
        /// Whether the ground stops at its passive limit.
        yields: bool,
        /// Whether a preload is a step of its own on elastic springs behind the wall, or a force like any other.
        preload_apart: bool,
    },
    /// Both sides carry their stress from stage to stage.
    TwoSided,
    /// Each dig loads the wall below the lowest support, on yielding ground; the results are summed.
    Cumulative {
        /// The moment at that support, as a share of the largest of the step.
        fixity: f64,
    },
    /// Each dig loads a span from the lowest support to a pin in firm ground; the results are summed.
    VirtualSupport {
        /// The moment at the pin, as a share of that at a fixed end.
        fixity: f64,
    },
}

/// The soil on one side of a wall, at each point. A column that the method does not read may be empty.
#[derive(Debug, Clone, Default)]
pub struct Face {
    /// Zero where there is no soil.
    pub kh: Vec<f64>,
    pub active: Vec<f64>,
    pub rest: Vec<f64>,
    pub passive: Vec<f64>,
    pub water: Vec<f64>,
    /// The effective overburden.
    pub vertical: Vec<f64>,
    /// How much horizontal stress outlasts unloading: none at 0, all at 1.
    pub exponent: Vec<f64>,
    /// For piles, the width of soil that the pressures count, which grows as a pile is dug free. Else empty.
    pub width: Vec<f64>,
}

/// Both sides of a wall at one floor and water level.
#[derive(Debug, Clone, Default)]
pub struct Ground {
    pub floor: f64,
    pub behind: Face,
    pub front: Face,
    /// The depth of the pin of the virtual support method, if any ground can be one.
    pub pin: Option<f64>,
}

#[derive(Debug, Clone)]
pub struct Wall {
    pub mesh: Mesh,
    pub rigidity: f64,
    /// The first is the ground before the works.
    pub grounds: Vec<Ground>,
}

/// One level of supports. It holds the wall back, and goes slack if the wall retreats.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Prop {
    pub depth: f64,
    /// As one wall feels it when the other does the same.
    pub stiffness: f64,
    pub preload: f64,
    pub rotational_stiffness: f64,
    /// Whether it runs to the facing wall. If not, each wall has one of its own.
    pub crosses: bool,
}

#[derive(Debug, Clone, Default)]
pub struct Stage {
    /// The index of each wall's ground after this stage.
    pub ground: usize,
    pub install: Vec<usize>,
    pub remove: Vec<usize>,
    pub stiffen: Option<Stiffening>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Stiffening {
    pub top: f64,
    pub bottom: f64,
    pub rigidity: f64,
}

pub(super) fn validate(method: Method, walls: &[Wall], props: &[Prop], stages: &[Stage]) -> Result<(), Failure> {
    let require = |holds: bool, what| holds.then_some(()).ok_or(Failure::Invalid(what));
    let sums = matches!(method, Method::Cumulative { .. } | Method::VirtualSupport { .. });
    require(walls.len() == 1 || walls.len() == 2 && !sums, "the method cannot take this number of walls")?;
    for stage in stages {
        require(stage.install.iter().chain(&stage.remove).all(|&prop| prop < props.len()), "no such support")?;
        require(stage.remove.is_empty() || !sums, "the method cannot remove a support")?;
        require(stage.stiffen.is_none() || method == Method::TwoSided, "the method cannot change the wall")?;
    }
    let jacks_first = stages.first().is_some_and(|first| !first.install.is_empty());
    let start = (method == Method::TwoSided || jacks_first).then_some(0);
    for wall in walls {
        for index in stages.iter().map(|stage| stage.ground).chain(start) {
            let Ground { behind, front, .. } = wall.grounds.get(index).ok_or(Failure::Invalid("no such ground"))?;
            let whole = |columns: &[&Vec<f64>]| columns.iter().all(|column| column.len() == wall.mesh.points());
            let history = |f: &Face| whole(&[&f.kh, &f.active, &f.passive, &f.water, &f.vertical, &f.exponent]);
            let complete = match method {
                Method::TwoSided => history(behind) && history(front) && (index > 0 || whole(&[&behind.rest])),
                _ if walls.len() == 2 && !whole(&[&behind.passive]) => false,
                _ => whole(&[&behind.kh, &behind.active, &front.kh, &front.rest, &front.passive]),
            };
            require(complete, "the pressures must match the mesh")?;
        }
    }
    Ok(())
}
