//! Where the nodes are.

use crate::statics::Diagram;

/// Nodes down a beam. Element `e` joins nodes `e` and `e + 1`.
///
/// Whatever may jump at a node (pressure, shear, moment) is held at *points*, two an element: point `2e` is
/// the top of element `e` and point `2e + 1` its bottom.
#[derive(Debug, Clone, PartialEq)]
pub struct Mesh {
    depths: Vec<f64>,
}

impl Mesh {
    /// Depths closer than this (m) share a node.
    pub const SAME_DEPTH: f64 = 1e-6;

    /// Puts a node at `top`, at `bottom` and at each of `breaks` between them, and divides each stretch evenly
    /// into elements no longer than `size(stretch top, stretch bottom)`.
    pub fn new(top: f64, bottom: f64, breaks: impl IntoIterator<Item = f64>, size: impl Fn(f64, f64) -> f64) -> Self {
        let inside = |depth: &f64| *depth > top + Self::SAME_DEPTH && *depth < bottom - Self::SAME_DEPTH;
        let mut ends: Vec<f64> = breaks.into_iter().filter(inside).collect();
        ends.sort_by(f64::total_cmp);
        ends.dedup_by(|next, kept| *next - *kept <= Self::SAME_DEPTH);
        ends.push(bottom);

        let mut depths = vec![top];
        let mut start = top;
        for end in ends {
            // The slack keeps 0.3 / 0.1 from becoming four elements.
            let count = ((end - start) / size(start, end) - 1e-9).ceil().max(1.0) as usize;
            let step = (end - start) / count as f64;
            depths.extend((1..count).map(|i| start + step * i as f64));
            depths.push(end);
            start = end;
        }
        Self { depths }
    }

    /// The nodes from `top` to `bottom`, if they span an element.
    pub fn part(&self, top: usize, bottom: usize) -> Option<Self> {
        self.depths.get(top..=bottom).filter(|depths| depths.len() > 1).map(|depths| Self { depths: depths.to_vec() })
    }

    /// The same nodes, deeper by `depth`.
    pub fn lowered(&self, depth: f64) -> Self {
        Self { depths: self.depths.iter().map(|own| own + depth).collect() }
    }

    /// A diagram at each point. Its corners should be nodes.
    pub fn sample(&self, diagram: &Diagram) -> Vec<f64> {
        let (mut values, mut element) = (vec![0.0; self.points()], 0);
        for piece in &diagram.pieces {
            let slope = (piece.values[1] - piece.values[0]) / (piece.bottom - piece.top);
            let at = |depth: f64| piece.values[0] + slope * (depth.clamp(piece.top, piece.bottom) - piece.top);
            while element < self.elements() && self.middle(element) < piece.bottom {
                if self.middle(element) >= piece.top {
                    values[2 * element] = at(self.depths[element]);
                    values[2 * element + 1] = at(self.depths[element + 1]);
                }
                element += 1;
            }
        }
        values
    }

    /// The depth of each node.
    pub fn depths(&self) -> &[f64] {
        &self.depths
    }

    pub fn elements(&self) -> usize {
        self.depths.len() - 1
    }

    pub fn points(&self) -> usize {
        2 * self.elements()
    }

    /// The node that a point lies on.
    pub fn node_of(point: usize) -> usize {
        point.div_ceil(2)
    }

    pub fn point_depth(&self, point: usize) -> f64 {
        self.depths[Self::node_of(point)]
    }

    pub fn length(&self, element: usize) -> f64 {
        self.depths[element + 1] - self.depths[element]
    }

    pub fn middle(&self, element: usize) -> f64 {
        0.5 * (self.depths[element] + self.depths[element + 1])
    }

    /// The node nearest to `depth`.
    pub fn node_at(&self, depth: f64) -> usize {
        let below = self.depths.partition_point(|&node| node < depth).clamp(1, self.elements());
        if depth - self.depths[below - 1] < self.depths[below] - depth { below - 1 } else { below }
    }

    /// Interpolates one value a node at `depth`; beyond the ends, the end's value.
    pub fn interpolate(&self, values: &[f64], depth: f64) -> f64 {
        let element = self.depths.partition_point(|&node| node < depth).clamp(1, self.elements()) - 1;
        let share = ((depth - self.depths[element]) / self.length(element)).clamp(0.0, 1.0);
        values[element] + share * (values[element + 1] - values[element])
    }
}
