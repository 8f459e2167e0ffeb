//! The room between a catch wall or a fence and the slope.

use super::{shape::Terrain, wall::Wall};
use dodome_api::project::Debris;
use dodome_mechanics::plane::{Point, Polygon};
use dodome_sheet::sheet::Reads;

pub(super) struct Pocket {
    /// From the wall over the foot of the slope to its crest.
    pub ground: Vec<Point>,
    pub foot: Point,
    /// The top of the wall's back, from which any fence rises; for a fence alone, its foot.
    pub top: Point,
}

impl Pocket {
    pub fn new(debris: &Debris, wall: Option<&Wall>) -> Self {
        let tan = |angle: f64| libm::tan(angle.to_radians());
        let start =
            wall.and_then(|wall| wall.fill.as_ref()).map_or_else(Point::default, |(_, terrain)| terrain.start());
        let foot = Point::new(start.x + debris.distance, start.y + debris.distance * tan(debris.flat_angle));
        let plane = debris.slope_height.zip(debris.slope_angle).map(|(height, angle)| (height / tan(angle), height));
        let slope = debris.points.iter().map(|point| (point.distance, point.height)).chain(plane);
        let mut ground = vec![start, foot];
        ground.extend(slope.map(|(run, rise)| Point::new(foot.x + run, foot.y + rise)));
        ground.dedup();
        Self { ground, foot, top: wall.map_or(start, |wall| wall.shape.on_back(wall.shape.height)) }
    }

    /// Whether the fill stands more than `accuracy` over the floor, anywhere between the wall and the foot of the slope.
    pub fn is_buried_by(&self, terrain: &Terrain, accuracy: f64) -> bool {
        let floor = (0..=20).map(|step| self.ground[0].towards(self.foot, f64::from(step) / 20.0));
        floor.into_iter().any(|point| terrain.at(point.x).y > point.y + accuracy)
    }

    /// A deposit that is `height` deep at the wall, and rises from it at `slope` degrees.
    pub fn deposit(&self, height: f64, slope: f64) -> Polygon {
        let (start, crest) = (self.ground[0], self.ground[self.ground.len() - 1]);
        let (level, rise) = (start.y + height, libm::tan(slope.to_radians()));
        let at_wall =
            if level < self.top.y { start.towards(self.top, height / (self.top.y - start.y)) } else { self.top };
        let sky = crest.y.max(level + rise * (crest.x - at_wall.x)).max(self.top.y) + 1.0;
        let mut corners = self.ground.clone();
        corners.extend([Point::new(crest.x, sky), Point::new(self.top.x, sky), self.top]);
        Polygon(corners).clipped(|point| level + rise * (point.x - at_wall.x) - point.y)
    }

    /// The height, up to `most`, at which it holds `volume`.
    pub fn height_for(&self, volume: f64, slope: f64, most: f64) -> f64 {
        let (mut low, mut high) = (0.0, most);
        for _ in 0..50 {
            let middle = f64::midpoint(low, high);
            *if self.deposit(middle, slope).area() < volume { &mut low } else { &mut high } = middle;
        }
        high
    }
}

/// What a survey of the slope gives.
#[derive(Default)]
pub(super) struct Survey {
    /// The places of its points.
    pub shape: Reads,
    /// The depth of failure that counts at each point; on a plane slope, the one depth.
    pub depths: Vec<f64>,
    pub governing: Option<usize>,
}
