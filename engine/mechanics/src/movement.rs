//! How the ground behind a wall follows it. Depths run down from that ground's surface.

use crate::beam::Mesh;

/// The part of a wall's displacement that draws the ground along: towards the excavation, below the surface.
#[derive(Debug, Clone, PartialEq)]
pub struct Deflection {
    /// Depth and displacement, from the surface to the depth where the wall comes to rest.
    line: Vec<[f64; 2]>,
    largest: f64,
}

impl Deflection {
    pub fn new(mesh: &Mesh, displacement: &[f64]) -> Self {
        let below = mesh.depths().iter().zip(displacement).filter(|(depth, _)| **depth > Mesh::SAME_DEPTH);
        let mut line = vec![[0.0, mesh.interpolate(displacement, 0.0)]];
        line.extend(below.map(|(&depth, &displacement)| [depth, displacement]));
        let peak = (0..line.len()).max_by(|&a, &b| line[a][1].total_cmp(&line[b][1])).unwrap_or(0);
        let largest = line[peak][1].max(0.0);
        if largest == 0.0 {
            line.truncate(1);
        } else if let Some(end) = (peak..line.len()).find(|&node| line[node][1] <= 0.0) {
            let ([top, upper], [bottom, lower]) = (line[end - 1], line[end]);
            line.truncate(end);
            line.push([top + (bottom - top) * upper / (upper - lower), 0.0]);
        }
        line.iter_mut().for_each(|node| node[1] = node[1].max(0.0));
        Self { line, largest }
    }

    /// The same, for the ground under a toe that moves: it comes to rest where the line from the peak through the toe
    /// does, or at `end` if that is sooner.
    #[must_use]
    pub fn carried_down_to(mut self, end: f64) -> Self {
        let [toe, moved] = self.line[self.line.len() - 1];
        if moved > 0.0 && end > toe {
            let peak = self.line.iter().find(|node| node[1] == self.largest).map_or(toe, |node| node[0]);
            let fall = self.largest - moved;
            let rest = if fall > 0.0 { toe + moved * (toe - peak) / fall } else { end };
            self.line.push([rest.min(end), 0.0]);
        }
        self
    }

    /// The same, for ground that is known to move down to `depth`. It never comes to rest sooner than it did.
    #[must_use]
    pub fn resting_at(mut self, depth: f64) -> Self {
        if self.largest > 0.0 && depth > self.reach() {
            self.line.push([depth, 0.0]);
        }
        self
    }

    pub fn largest(&self) -> f64 {
        self.largest
    }

    /// The depth where the displacement, below its peak, first comes to zero; the toe if it never does.
    pub fn reach(&self) -> f64 {
        self.line[self.line.len() - 1][0]
    }

    /// The area that the wall sweeps.
    pub fn area(&self) -> f64 {
        self.line.windows(2).map(|ends| 0.5 * (ends[0][1] + ends[1][1]) * (ends[1][0] - ends[0][0])).sum()
    }

    /// The displacement at `depth`; none beyond the reach.
    pub fn at(&self, depth: f64) -> f64 {
        match self.line.partition_point(|node| node[0] < depth) {
            0 => self.line[0][1],
            next if next == self.line.len() => 0.0,
            next => {
                let ([top, upper], [bottom, lower]) = (self.line[next - 1], self.line[next]);
                upper + (lower - upper) * (depth - top) / (bottom - top)
            }
        }
    }

    /// The largest displacement between two depths.
    pub fn largest_between(&self, top: f64, bottom: f64) -> f64 {
        let inside = self.line.iter().filter(|node| (top..=bottom).contains(&node[0]));
        inside.fold(self.at(top).max(self.at(bottom)), |most, node| most.max(node[1]))
    }

    /// The horizontal movement of the ground at `distance` behind the wall, by depth: the wall's own below a line
    /// at 45°, scaled so that its peak falls in proportion to the distance, to nothing at the reach.
    pub fn ground(&self, distance: f64) -> impl Fn(f64) -> f64 + '_ {
        let effective = self.largest_between(distance, f64::INFINITY);
        let scale =
            if effective > 0.0 { (1.0 - distance / self.reach()).max(0.0) * self.largest / effective } else { 0.0 };
        move |depth| if scale > 0.0 { scale * self.at(depth + distance) } else { 0.0 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A bulge of 30 mm at 4 m, from 10 mm at the surface to nothing at 10 m, and backwards below.
    fn bulge() -> Deflection {
        let mesh = Mesh::new(-1.0, 13.0, [4.0], |_, _| 0.7);
        let shape = |&depth: &f64| if depth < 4.0 { 10.0 + 5.0 * depth } else { 50.0 - 5.0 * depth };
        Deflection::new(&mesh, &mesh.depths().iter().map(shape).collect::<Vec<_>>())
    }

    #[test]
    fn reach_and_area_stop_where_the_wall_comes_to_rest() {
        assert!((bulge().reach() - 10.0).abs() < 1e-9);
        assert!((bulge().area() - (20.0 * 4.0 + 15.0 * 6.0)).abs() < 1e-9);
    }

    #[test]
    fn the_ground_takes_the_shape_of_the_wall_below_the_line() {
        let wall = bulge();
        // At 2 m the peak is 0.8 × 30, and 2 m higher. At 6 m it is 0.4 × 30, at the surface.
        assert!((wall.ground(2.0)(2.0) - 24.0).abs() < 1e-9 && (wall.ground(2.0)(0.0) - 16.0).abs() < 1e-9);
        assert!((wall.ground(6.0)(0.0) - 12.0).abs() < 1e-9 && (wall.ground(6.0)(2.0) - 6.0).abs() < 1e-9);
        assert_eq!(wall.ground(11.0)(0.0), 0.0);
    }

    #[test]
    fn the_ground_under_a_moving_toe_comes_to_rest_on_the_line_through_it() {
        let mesh = Mesh::new(0.0, 8.0, [], |_, _| 4.0);
        let wall = |toe: f64, end: f64| Deflection::new(&mesh, &[10.0, 30.0, toe]).carried_down_to(end);
        assert_eq!([wall(10.0, 50.0).reach(), wall(10.0, 50.0).area()], [10.0, 80.0 + 80.0 + 10.0]);
        assert_eq!([wall(10.0, 9.0), wall(40.0, 50.0), wall(0.0, 50.0)].map(|wall| wall.reach()), [9.0, 50.0, 8.0]);
    }

    #[test]
    fn a_wall_pushed_back_draws_nothing() {
        let mesh = Mesh::new(0.0, 2.0, [], |_, _| 1.0);
        let wall = Deflection::new(&mesh, &[-3.0, -1.0, 0.0]);
        assert_eq!([wall.area(), wall.reach(), wall.ground(0.0)(0.0)], [0.0; 3]);
    }
}
