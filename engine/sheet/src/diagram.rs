//! The geometry that figures are drawn from, in metres. y is up, except where it is called a depth.

use dodome_api::{Text, Topic};
use std::sync::Arc;

/// x and y.
pub type Xy = (f64, f64);

/// A diagram, and the part of the calculation that it belongs to.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Sketch {
    pub topic: Topic,
    /// The prefix of its scope.
    pub scope: Arc<str>,
    pub diagram: Diagram,
    /// Whether a replaced formula contradicts it, so that it no longer applies.
    pub is_stale: bool,
}

/// What one figure shows.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Diagram {
    /// A wall with its dimensions.
    Wall(WallSection),
    /// The forces on it in one load case.
    Forces(Box<Forces>),
    /// The thrust of each trial wedge by its angle, and the greatest.
    Wedges { trials: Vec<Xy>, critical: Xy },
    /// The slope whose debris is caught.
    Debris(Runout),
    /// A slip circle.
    Slip(SlipSection),
    /// An excavation after the stage that is its scope.
    Stage(StageSection),
    /// The slip plane that an anchor must reach past, from the anchor down: distances behind the wall, and depths.
    AnchorWedge(Vec<Xy>),
}

/// How the works stand after one stage.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct StageSection {
    /// Its depth.
    pub floor: f64,
    /// The places in the project's list of the supports that stand, from the top.
    pub standing: Vec<usize>,
    /// The places in the project's list of the improvements that are made.
    pub improved: Vec<usize>,
}

impl StageSection {
    #[doc(hidden)]
    pub fn new(floor: f64, standing: &[usize], improved: &[usize]) -> Self {
        Self { floor, standing: standing.into(), improved: improved.into() }
    }
}

/// A wall and the ground on both sides, with the origin at its toe.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct WallSection {
    pub outline: Vec<Xy>,
    /// The front and the back corner of the top.
    pub top: [Xy; 2],
    pub base_width: f64,
    /// The batter of each face, with the middle of that face.
    pub batters: [(f64, Xy); 2],
    /// The footing's thickness, toe and heel.
    pub footing: Option<[f64; 3]>,
    /// Opposite corners of the key.
    pub key: Option<[Xy; 2]>,
    /// Whether it is a crib or masonry, and not cast concrete.
    pub stony: bool,
    /// The gravel behind masonry.
    pub backing: Vec<Xy>,
    /// The outline of the fill, as far as it is worth drawing.
    pub fill: Vec<Xy>,
    /// The ground behind, from the wall outwards.
    pub ground: Vec<Xy>,
    /// Where the ground in front meets the wall.
    pub front: Option<Xy>,
    pub cut_face: Option<[Xy; 2]>,
    pub fence: Option<[Xy; 2]>,
}

/// A force in kN/m: downwards, and towards the front.
#[derive(Debug, Clone, PartialEq)]
pub struct Arrow {
    pub name: Text,
    pub at: Xy,
    pub vertical: f64,
    pub horizontal: f64,
}

/// A load in kN/m² on the ground between two points.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Surcharge {
    pub from: Xy,
    pub to: Xy,
    pub load: f64,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Forces {
    pub wall: WallSection,
    pub arrows: Vec<Arrow>,
    /// The blocks of soil or debris that push.
    pub blocks: Vec<Vec<Xy>>,
    /// The vertical through the heel, if the thrust acts on that.
    pub virtual_back: Option<[Xy; 2]>,
    /// The angle of their slip plane, and a point of it.
    pub plane: Option<(f64, Xy)>,
    pub surcharges: Vec<Surcharge>,
    /// A point of each water level.
    pub water: Vec<Xy>,
    /// Where the resultant crosses the level of the base.
    pub resultant: Option<f64>,
    /// The x and the pressure at the two ends of the ground's reaction.
    pub reaction: Option<[Xy; 2]>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Runout {
    /// The outline of the wall; empty for a fence alone.
    pub wall: Vec<Xy>,
    pub fence: Option<[Xy; 2]>,
    /// From the wall to the crest.
    pub ground: Vec<Xy>,
    pub foot: Xy,
    /// The slope's angle, if it is plane.
    pub angle: Option<f64>,
    /// The underside of the soil that fails.
    pub failure: Vec<Xy>,
    /// Surveyed points, in order, and whether each governs.
    pub points: Vec<(Xy, bool)>,
    pub pocket: Vec<Xy>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct SlipSection {
    pub surface: Vec<Xy>,
    pub layers: Vec<Stratum>,
    pub water: Vec<Xy>,
    pub surcharges: Vec<Surcharge>,
    /// Outlines of structures; a thin wall is a line.
    pub bodies: Vec<Vec<Xy>>,
    pub arc: SlipArc,
    /// The top and the bottom of each side of a slice.
    pub slices: Vec<[Xy; 2]>,
    /// Some of the other arcs that were tried.
    pub rivals: Vec<SlipArc>,
    pub safety: f64,
}

/// One layer of a slope.
#[derive(Debug, Clone, PartialEq)]
pub struct Stratum {
    pub name: Text,
    /// Level beyond its ends; empty for the last layer.
    pub bottom: Vec<Xy>,
    pub gamma: f64,
    pub phi: f64,
    /// At y = 0.
    pub cohesion: f64,
    /// With each metre down.
    pub cohesion_gain: f64,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct SlipArc {
    pub centre: Xy,
    pub radius: f64,
    pub ends: [Xy; 2],
}
