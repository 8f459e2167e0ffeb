//! Places on the surface, by their distance along it, so that an arc may end on a vertical face too.

use super::Slope;
use crate::plane::Point;

pub(super) struct Stations<'a> {
    slope: &'a Slope,
    /// Of each point of the surface.
    distances: Vec<f64>,
}

impl<'a> Stations<'a> {
    pub fn new(slope: &'a Slope) -> Self {
        let mut distances = vec![0.0];
        for (a, b) in slope.surface.segments() {
            distances.push(distances[distances.len() - 1] + a.distance(b));
        }
        Self { slope, distances }
    }

    pub fn point(&self, station: f64) -> Point {
        interpolate(&self.distances, station, self.slope.surface.points(), Point::towards)
    }

    /// The corners of the surface strictly between two stations.
    pub fn corners(&self, from: f64, to: f64) -> &[Point] {
        let first = self.distances.partition_point(|&distance| distance <= from);
        let end = self.distances.partition_point(|&distance| distance < to);
        &self.slope.surface.points()[first..end.max(first)]
    }

    /// The stations of the surface between two x, with the whole of a step at either.
    pub fn range(&self, from: f64, to: f64) -> (f64, f64) {
        let points = self.slope.surface.points();
        let at = |next: usize, x: f64| match next {
            0 => 0.0,
            _ if next == points.len() => self.distances[next - 1],
            _ => {
                let share = (x - points[next - 1].x) / (points[next].x - points[next - 1].x);
                self.distances[next - 1] + share * (self.distances[next] - self.distances[next - 1])
            }
        };
        (
            at(points.partition_point(|point| point.x < from), from),
            at(points.partition_point(|point| point.x <= to), to),
        )
    }

    /// About `count` stations over a range, closer where the ground is steep, and then its sharpest corners and the
    /// edges of its loads.
    pub fn spread(&self, (from, to): (f64, f64), count: usize) -> Vec<f64> {
        let points = self.slope.surface.points();
        let length = self.distances[self.distances.len() - 1];
        let climb: f64 = self.slope.surface.segments().map(|(a, b)| (b.y - a.y).abs()).sum();
        let mut effort = vec![0.0];
        for (a, b) in self.slope.surface.segments() {
            effort.push(effort[effort.len() - 1] + a.distance(b) / length + 0.5 * (b.y - a.y).abs() / climb.max(1e-9));
        }
        let mix = |a: f64, b: f64, share: f64| a + (b - a) * share;
        let [first, last] = [from, to].map(|station| interpolate(&self.distances, station, &effort, mix));
        let even =
            (1..count).map(|i| interpolate(&effort, mix(first, last, i as f64 / count as f64), &self.distances, mix));

        let bend = |i: usize| {
            let (a, b, c) = (points[i - 1], points[i], points[i + 1]);
            a.distance(b) + b.distance(c) - a.distance(c)
        };
        let mut corners: Vec<usize> = (1..points.len().saturating_sub(1)).collect();
        corners.sort_by(|&a, &b| bend(b).total_cmp(&bend(a)));
        let corners = corners.into_iter().map(|i| self.distances[i]);
        let load_edges = self.slope.loads.iter().flat_map(|load| [load.from, load.to]).map(|x| self.range(x, x).0);
        let inside = |station: &f64| from < *station && *station < to;

        let mut stations = vec![from, to];
        stations.extend(even.filter(inside));
        stations.extend(corners.filter(inside).take(count / 2));
        stations.extend(load_edges.filter(inside).take(count / 2));
        stations.sort_by(f64::total_cmp);
        stations.dedup_by(|a, b| *a - *b < 1e-9);
        stations
    }
}

/// The value at `key`, from values at rising keys.
fn interpolate<T: Copy>(keys: &[f64], key: f64, values: &[T], mix: impl Fn(T, T, f64) -> T) -> T {
    match keys.partition_point(|&known| known <= key) {
        0 => values[0],
        next if next == keys.len() => values[next - 1],
        next => mix(values[next - 1], values[next], (key - keys[next - 1]) / (keys[next] - keys[next - 1])),
    }
}
