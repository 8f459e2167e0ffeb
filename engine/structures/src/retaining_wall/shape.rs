//! The outline of a wall, and of the ground behind it.

use dodome_api::project::{Backfill, Frame, RetainingWall};
use dodome_mechanics::plane::{Point, Polygon, Polyline};

/// A stem on a footing, which may have no thickness.
pub struct Outline {
    pub height: f64,
    pub top_width: f64,
    pub front_batter: f64,
    pub back_batter: f64,
    pub thickness: f64,
    pub toe: f64,
    pub heel: f64,
}

impl Outline {
    pub fn of(wall: &RetainingWall) -> Self {
        let (thickness, toe, heel) =
            wall.footing.as_ref().map_or_else(Default::default, |f| (f.thickness, f.toe, f.heel));
        let (height, front_batter) = (wall.height, wall.front_batter);
        let (top_width, back_batter) = match &wall.masonry {
            // Its thickness is given square to the face.
            Some(masonry) => {
                ((masonry.length + masonry.backing_concrete) / 1000.0 * libm::hypot(1.0, front_batter), -front_batter)
            }
            None => (wall.top_width.unwrap_or_default(), wall.back_batter),
        };
        Self { height, top_width, front_batter, back_batter, thickness, toe, heel }
    }

    /// The x of the stem's front at a height.
    pub fn front(&self, y: f64) -> f64 {
        self.toe + self.front_batter * (y - self.thickness).max(0.0)
    }

    /// The x of the stem's back at a height.
    pub fn back(&self, y: f64) -> f64 {
        let y = if self.heel > 0.0 { y.max(self.thickness) } else { y };
        self.front(self.height) + self.top_width + self.back_batter * (self.height - y)
    }

    pub fn on_front(&self, y: f64) -> Point {
        Point::new(self.front(y), y)
    }

    pub fn on_back(&self, y: f64) -> Point {
        Point::new(self.back(y), y)
    }

    /// Where the ribs of a frame bear on the top.
    pub fn under_ribs(&self, frame: &Frame) -> Point {
        Point::new(self.front(self.height) + frame.offset.unwrap_or(self.top_width / 2.0), self.height)
    }

    pub fn base_width(&self) -> f64 {
        self.back(0.0) + self.heel
    }

    /// From the toe up the front, as far as `y`.
    pub fn front_up_to(&self, y: f64) -> Vec<Point> {
        let mut points = vec![Point::default(), Point::new(0.0, y.min(self.thickness))];
        if y > self.thickness {
            points.extend([self.on_front(self.thickness), self.on_front(y)]);
        }
        points.dedup();
        points
    }

    /// The part over `level`, which is the base or lies in the stem.
    pub fn above(&self, level: f64) -> Polygon {
        let top = [self.on_front(self.height), self.on_back(self.height)];
        if level > 0.0 {
            return Polygon(vec![self.on_front(level), top[0], top[1], self.on_back(level)]);
        }
        let (mut corners, width) = (self.front_up_to(self.height), self.base_width());
        corners.push(top[1]);
        if self.heel > 0.0 {
            corners.extend([self.on_back(self.thickness), Point::new(width, self.thickness)]);
        }
        corners.push(Point::new(width, 0.0));
        Polygon(corners)
    }
}

/// The face of the stable ground behind the fill.
#[derive(Clone, Copy)]
pub struct Cut {
    /// Its x at the level of the base.
    pub foot: f64,
    pub batter: f64,
}

impl Cut {
    /// How far `point` lies on the wall's side of it.
    pub fn short_by(self, point: Point) -> f64 {
        self.foot + self.batter * point.y - point.x
    }
}

/// The surface of the fill, from where it meets the wall.
pub struct Terrain {
    pub surface: Polyline,
    /// The angle at which it goes on beyond its last corner.
    pub slope: f64,
}

impl Terrain {
    /// Corners that turn back, which validation refuses, are left out.
    pub fn of(shape: &Outline, fill: &Backfill) -> Self {
        let start = shape.on_back(fill.height.unwrap_or(shape.height));
        let corners = std::iter::once([0.0, 0.0]).chain(fill.surface.iter().copied());
        let surface = Polyline::new(corners).unwrap_or_else(|_| Polyline::level(0.0));
        Self { surface: surface.moved(start.x, start.y), slope: fill.slope }
    }

    pub fn start(&self) -> Point {
        self.surface.first()
    }

    pub fn at(&self, x: f64) -> Point {
        let last = self.surface.last();
        let beyond = (x - last.x).max(0.0) * libm::tan(self.slope.to_radians());
        Point::new(x, self.surface.y_at(x) + beyond)
    }

    /// From the start to `x`.
    pub fn up_to(&self, x: f64) -> Vec<Point> {
        let mut points: Vec<_> = self.surface.points().iter().copied().filter(|point| point.x <= x).collect();
        points.push(self.at(x));
        points.dedup();
        points
    }

    /// From `x` to the last corner.
    pub fn beyond(&self, x: f64) -> Polyline {
        let corners = self.surface.points().iter().copied().filter(|point| point.x > x);
        Polyline::new(std::iter::once(self.at(x)).chain(corners)).unwrap_or_else(|_| self.surface.clone())
    }

    /// The angle of its steepest piece.
    pub fn steepest(&self) -> f64 {
        self.steepest_from(|_| true)
    }

    /// The same, of the pieces that begin at a point which `counts`.
    pub fn steepest_from(&self, counts: impl Fn(Point) -> bool) -> f64 {
        let pieces = self.surface.segments().filter(|(a, _)| counts(*a));
        let beyond = if counts(self.surface.last()) { self.slope } else { 0.0 };
        pieces.map(|(a, b)| libm::atan2(b.y - a.y, b.x - a.x).to_degrees()).fold(beyond, f64::max)
    }
}

/// The area of a wall's cross-section in m², without any key.
pub fn wall_area(wall: &RetainingWall) -> f64 {
    Outline::of(wall).above(0.0).area().abs()
}
