//! Points, rectangles, and the mapping from the world to paper.

/// x and y.
pub type Point = (f64, f64);

/// An upright rectangle, with `x0 <= x1` and `y0 <= y1`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rect {
    pub x0: f64,
    pub y0: f64,
    pub x1: f64,
    pub y1: f64,
}

impl Rect {
    /// The rectangle with these opposite corners.
    pub fn new(a: Point, b: Point) -> Self {
        Self { x0: a.0.min(b.0), y0: a.1.min(b.1), x1: a.0.max(b.0), y1: a.1.max(b.1) }
    }

    /// The least rectangle that holds all the finite points; the origin if there are none.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let dots = points.into_iter().filter(|&p| is_finite(p)).map(|p| Self::new(p, p));
        dots.reduce(Self::union).unwrap_or(Self::new((0.0, 0.0), (0.0, 0.0)))
    }

    pub fn union(self, other: Self) -> Self {
        Self::new((self.x0.min(other.x0), self.y0.min(other.y0)), (self.x1.max(other.x1), self.y1.max(other.y1)))
    }

    /// Larger by `margin` on every side.
    pub fn grown(self, margin: f64) -> Self {
        Self::new((self.x0 - margin, self.y0 - margin), (self.x1 + margin, self.y1 + margin))
    }

    pub fn width(self) -> f64 {
        self.x1 - self.x0
    }

    pub fn height(self) -> f64 {
        self.y1 - self.y0
    }

    pub fn centre(self) -> Point {
        ((self.x0 + self.x1) / 2.0, (self.y0 + self.y1) / 2.0)
    }

    pub fn corners(self) -> [Point; 4] {
        [(self.x0, self.y0), (self.x1, self.y0), (self.x1, self.y1), (self.x0, self.y1)]
    }

    /// Whether the two share more than an edge.
    pub fn overlaps(self, other: Self) -> bool {
        self.x0 < other.x1 && other.x0 < self.x1 && self.y0 < other.y1 && other.y0 < self.y1
    }

    /// The point of the rectangle that is nearest to `p`.
    pub(super) fn nearest(self, p: Point) -> Point {
        (p.0.max(self.x0).min(self.x1), p.1.max(self.y0).min(self.y1))
    }

    /// Whether the segment passes through the inside.
    pub(super) fn is_crossed_by(self, [a, b]: [Point; 2]) -> bool {
        self.overlaps(Self::new(a, b)) && {
            let sides = self.corners().map(|c| (b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0));
            sides.iter().any(|&s| s > 0.0) && sides.iter().any(|&s| s < 0.0)
        }
    }
}

/// Which way the world's y runs on paper.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Vertical {
    /// A height.
    Up,
    /// A depth.
    Down,
}

/// Where the world's points fall on paper.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct View {
    pub(super) origin: Point,
    /// mm of paper to one unit of the world, along x and y.
    pub(super) factor: Point,
}

impl View {
    /// Coordinates are mm of paper, with y down.
    pub const PAPER: Self = Self { origin: (0.0, 0.0), factor: (1.0, 1.0) };

    /// Stretches `world` over `paper`.
    pub fn stretch(world: Rect, paper: Rect, vertical: Vertical) -> Self {
        let (fx, fy) = (paper.width() / world.width().max(1e-12), paper.height() / world.height().max(1e-12));
        let x = paper.x0 - world.x0 * fx;
        match vertical {
            Vertical::Down => Self { origin: (x, paper.y0 - world.y0 * fy), factor: (fx, fy) },
            Vertical::Up => Self { origin: (x, paper.y0 + world.y1 * fy), factor: (fx, -fy) },
        }
    }

    pub fn to_paper(self, p: Point) -> Point {
        (self.origin.0 + p.0 * self.factor.0, self.origin.1 + p.1 * self.factor.1)
    }

    pub fn to_world(self, p: Point) -> Point {
        ((p.0 - self.origin.0) / self.factor.0, (p.1 - self.origin.1) / self.factor.1)
    }
}

pub(super) fn is_finite(p: Point) -> bool {
    p.0.is_finite() && p.1.is_finite()
}

pub(super) fn distance(a: Point, b: Point) -> f64 {
    libm::hypot(b.0 - a.0, b.1 - a.1)
}

/// The unit vector from `a` to `b`; zero if they coincide.
pub(super) fn direction(a: Point, b: Point) -> Point {
    let length = distance(a, b).max(1e-12);
    ((b.0 - a.0) / length, (b.1 - a.1) / length)
}

pub(super) fn step(from: Point, along: Point, length: f64) -> Point {
    (from.0 + along.0 * length, from.1 + along.1 * length)
}

/// The line without the points that stray less than `tolerance` from it (Douglas and Peucker).
pub(super) fn simplified(points: &[Point], tolerance: f64) -> Vec<Point> {
    let mut kept = vec![true; points.len()];
    let mut spans = vec![(0, points.len().saturating_sub(1))];
    while let Some((first, last)) = spans.pop() {
        let strays = (first + 1..last).map(|i| (i, distance_to_segment(points[i], points[first], points[last])));
        match strays.max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((farthest, stray)) if stray > tolerance => spans.extend([(first, farthest), (farthest, last)]),
            Some(_) => kept[first + 1..last].fill(false),
            None => {}
        }
    }
    points.iter().zip(kept).filter_map(|(&p, kept)| kept.then_some(p)).collect()
}

fn distance_to_segment(p: Point, a: Point, b: Point) -> f64 {
    let along = direction(a, b);
    let reach = ((p.0 - a.0) * along.0 + (p.1 - a.1) * along.1).max(0.0).min(distance(a, b));
    distance(p, step(a, along, reach))
}
