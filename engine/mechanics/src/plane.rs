//! Plane geometry of cross-sections, in metres with y up.

/// A point of a cross-section.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub fn distance(self, other: Point) -> f64 {
        let (dx, dy) = (other.x - self.x, other.y - self.y);
        (dx * dx + dy * dy).sqrt()
    }

    /// The point `share` of the way from here to `other`.
    pub fn towards(self, other: Point, share: f64) -> Point {
        Point::new(self.x + (other.x - self.x) * share, self.y + (other.y - self.y) * share)
    }
}

impl From<[f64; 2]> for Point {
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y }
    }
}

impl From<Point> for [f64; 2] {
    fn from(point: Point) -> Self {
        [point.x, point.y]
    }
}

/// A uniform vertical load (kN/m²) on the ground between two x. Either end may be infinite.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Strip {
    pub from: f64,
    pub to: f64,
    pub pressure: f64,
}

impl Strip {
    /// A load on all the ground.
    pub fn everywhere(pressure: f64) -> Self {
        Self { from: f64::NEG_INFINITY, to: f64::INFINITY, pressure }
    }

    /// The force on the ground between two x.
    pub fn force_between(&self, from: f64, to: f64) -> f64 {
        self.pressure * (self.to.min(to) - self.from.max(from)).max(0.0)
    }
}

/// Why points make no [`Polyline`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum PolylineError {
    #[error("a line needs a point")]
    Empty,
    #[error("point {0} is not finite, or lies to the left of the one before it")]
    TurnsBack(usize),
}

/// A line from left to right, which may step vertically but never overhangs. It is level beyond its ends.
#[derive(Debug, Clone, PartialEq)]
pub struct Polyline(Vec<Point>);

impl Polyline {
    pub fn new(points: impl IntoIterator<Item = impl Into<Point>>) -> Result<Self, PolylineError> {
        let mut kept: Vec<Point> = Vec::new();
        for (index, point) in points.into_iter().map(Into::into).enumerate() {
            if !(point.x.is_finite() && point.y.is_finite()) || kept.last().is_some_and(|last| point.x < last.x) {
                return Err(PolylineError::TurnsBack(index));
            }
            if kept.last() != Some(&point) {
                kept.push(point);
            }
        }
        if kept.is_empty() { Err(PolylineError::Empty) } else { Ok(Self(kept)) }
    }

    pub fn level(y: f64) -> Self {
        Self(vec![Point::new(0.0, y)])
    }

    pub fn points(&self) -> &[Point] {
        &self.0
    }

    pub fn first(&self) -> Point {
        self.0[0]
    }

    pub fn last(&self) -> Point {
        self.0[self.0.len() - 1]
    }

    pub fn segments(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        self.0.windows(2).map(|pair| (pair[0], pair[1]))
    }

    /// The height at `x`; at a step, the height to its right.
    pub fn y_at(&self, x: f64) -> f64 {
        self.line_at(x).y_at(x)
    }

    /// The straight piece over `x`.
    pub fn line_at(&self, x: f64) -> Line {
        match self.0.partition_point(|point| point.x <= x) {
            0 => Line { through: self.first(), slope: 0.0 },
            next if next == self.0.len() => Line { through: self.last(), slope: 0.0 },
            next => Line::between(self.0[next - 1], self.0[next]),
        }
    }

    /// The lowest and the highest y.
    pub fn y_range(&self) -> (f64, f64) {
        self.0.iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), p| (low.min(p.y), high.max(p.y)))
    }

    /// The part between two x, continued level where it is shorter.
    pub fn between(&self, from: f64, to: f64) -> Polyline {
        let inner = self.0.iter().copied().filter(|point| from < point.x && point.x <= to);
        let mut points: Vec<Point> = [Point::new(from, self.y_at(from))].into_iter().chain(inner).collect();
        if points[points.len() - 1].x < to {
            points.push(Point::new(to, self.y_at(to)));
        }
        Self(points)
    }

    pub fn moved(&self, dx: f64, dy: f64) -> Polyline {
        Self(self.0.iter().map(|point| Point::new(point.x + dx, point.y + dy)).collect())
    }

    /// Its image in the y axis.
    pub fn mirrored(&self) -> Polyline {
        Self(self.0.iter().rev().map(|point| Point::new(-point.x, point.y)).collect())
    }
}

/// A straight line that is not vertical.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Line {
    pub through: Point,
    pub slope: f64,
}

impl Line {
    pub fn between(a: Point, b: Point) -> Self {
        Self { through: a, slope: (b.y - a.y) / (b.x - a.x) }
    }

    pub fn y_at(&self, x: f64) -> f64 {
        self.through.y + self.slope * (x - self.through.x)
    }

    /// The x at which the two meet; not finite if they are parallel.
    pub fn meets(&self, other: &Line) -> f64 {
        self.through.x + (other.y_at(self.through.x) - self.through.y) / (self.slope - other.slope)
    }
}

/// A simple polygon, its corners in either order.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Polygon(pub Vec<Point>);

impl Polygon {
    pub fn new(corners: impl IntoIterator<Item = impl Into<Point>>) -> Self {
        Self(corners.into_iter().map(Into::into).collect())
    }

    pub fn edges(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        self.0.iter().copied().zip(self.0.iter().copied().cycle().skip(1))
    }

    pub fn area(&self) -> f64 {
        self.edges().map(|(a, b)| (b.x - a.x) * (a.y + b.y)).sum::<f64>().abs() / 2.0
    }

    /// The centre of gravity; `None` without area.
    pub fn centroid(&self) -> Option<Point> {
        let origin = *self.0.first()?;
        let (mut twice_area, mut x, mut y) = (0.0, 0.0, 0.0);
        for (a, b) in self.edges() {
            let (ax, ay, bx, by) = (a.x - origin.x, a.y - origin.y, b.x - origin.x, b.y - origin.y);
            let cross = ax * by - bx * ay;
            twice_area += cross;
            x += (ax + bx) * cross;
            y += (ay + by) * cross;
        }
        let scale = 3.0 * twice_area;
        (twice_area.abs() > 1e-12).then(|| Point::new(origin.x + x / scale, origin.y + y / scale))
    }

    /// The part at or above `level`.
    pub fn above(&self, level: f64) -> Polygon {
        self.clipped(|point| point.y - level)
    }

    /// The part at or below `level`.
    pub fn below(&self, level: f64) -> Polygon {
        self.clipped(|point| level - point.y)
    }

    /// The part where the linear function `inside` is not negative.
    pub fn clipped(&self, inside: impl Fn(Point) -> f64) -> Polygon {
        let mut corners = Vec::with_capacity(self.0.len() + 2);
        for (a, b) in self.edges() {
            let (at_a, at_b) = (inside(a), inside(b));
            if at_a >= 0.0 {
                corners.push(a);
            }
            if at_a * at_b < 0.0 {
                corners.push(a.towards(b, at_a / (at_a - at_b)));
            }
        }
        Polygon(corners)
    }

    pub fn contains(&self, point: Point) -> bool {
        self.lines_at(point.x).filter(|line| line.y_at(point.x) > point.y).count() % 2 == 1
    }

    /// The edges that pass over `x`.
    pub fn lines_at(&self, x: f64) -> impl Iterator<Item = Line> + '_ {
        self.edges().filter(move |(a, b)| (a.x <= x) != (b.x <= x)).map(|(a, b)| Line::between(a, b))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_triangle_has_its_centroid_at_a_third() {
        let triangle = Polygon::new([[0.0, 0.0], [0.0, 6.0], [3.0, 0.0]]);
        assert_eq!(triangle.area(), 9.0);
        assert_eq!(triangle.centroid(), Some(Point::new(1.0, 2.0)));
        assert_eq!(triangle.above(3.0).area(), 2.25);
        assert_eq!(triangle.below(3.0).area(), 6.75);
        assert!(triangle.contains(Point::new(1.0, 1.0)) && !triangle.contains(Point::new(2.0, 3.0)));
    }

    #[test]
    fn a_polyline_steps_but_never_turns_back() {
        let line = Polyline::new([[0.0, 0.0], [2.0, 1.0], [2.0, 5.0], [4.0, 5.0]]).unwrap();
        assert_eq!([-1.0, 1.0, 2.0, 9.0].map(|x| line.y_at(x)), [0.0, 0.5, 5.0, 5.0]);
        assert_eq!(Polyline::new([[0.0, 0.0], [2.0, 1.0], [1.0, 2.0]]), Err(PolylineError::TurnsBack(2)));
    }
}
