//! The ground that circles run through.

use dodome_api::Text;
use dodome_mechanics::{plane::Point, slip::Slope};

/// A slope, with what its circles must do.
pub struct Ground {
    pub slope: Slope,
    /// Of the layers.
    pub names: Vec<Text>,
    /// The points of a structure, which circles pass under.
    pub under: Vec<Point>,
    /// The range of x in which the left end of every arc lies, if a wall is to hold the slide.
    pub outlet: Option<(f64, f64)>,
    /// Structures that are drawn but weigh nothing here.
    pub walls: Vec<Vec<Point>>,
    /// Whether the left end of the surface is a true limit, such as the far side of an excavation.
    pub is_walled_in: bool,
    /// The y under which the ground is unknown.
    pub known_down_to: Option<f64>,
}

impl Ground {
    pub fn new(slope: Slope, names: Vec<Text>) -> Self {
        Self {
            slope,
            names,
            under: Vec::new(),
            outlet: None,
            walls: Vec::new(),
            is_walled_in: false,
            known_down_to: None,
        }
    }
}
