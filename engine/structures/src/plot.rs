//! Points as figures take them.

use dodome_mechanics::plane::Point;
use dodome_sheet::diagram::Xy;

pub fn xy(point: Point) -> Xy {
    (point.x, point.y)
}

pub fn xys(points: &[Point]) -> Vec<Xy> {
    points.iter().copied().map(xy).collect()
}
