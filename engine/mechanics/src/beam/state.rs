//! An equilibrium.

use super::Mesh;
use super::sweep::Pair;

/// A beam in equilibrium.
#[derive(Debug, Clone, PartialEq)]
pub struct State {
    /// At each node.
    pub displacement: Vec<f64>,
    /// At each node: the displacement's rate of change with depth.
    pub rotation: Vec<f64>,
    /// At each point.
    pub moment: Vec<f64>,
    /// At each point: the moment's rate of change with depth.
    pub shear: Vec<f64>,
    /// The force that statics leaves over at the toe, as a share of all the forces on the beam.
    pub imbalance: f64,
    pub iterations: usize,
    /// The net force and couple on each node.
    pub(super) carried: Vec<Pair>,
}

impl State {
    /// Straight and unloaded.
    pub fn at_rest(mesh: &Mesh) -> Self {
        let (nodes, points) = (mesh.depths().len(), mesh.points());
        Self {
            displacement: vec![0.0; nodes],
            rotation: vec![0.0; nodes],
            moment: vec![0.0; points],
            shear: vec![0.0; points],
            imbalance: 0.0,
            iterations: 0,
            carried: vec![[0.0; 2]; nodes],
        }
    }
}
