//! Turns any function of depth into a diagram, with its corners where they really are.
//!
//! Pressure rules are mostly the greatest of a few straight lines. Where a stretch is not straight, the tangents at
//! its ends meet exactly at a single corner, and near enough to the middle of a curve.

use super::{Diagram, Piece};

/// Off centre, so that a symmetric bend cannot pass for straight.
const PROBE: f64 = 0.447;
/// The share of a stretch over which a tangent is taken.
const STEP: f64 = 1e-5;
/// A corner must be met to this share of the values; a curve, after a few splits, to the second.
const TOLERANCES: [f64; 2] = [1e-7, 1e-4];
/// A jump is pinned down to this length.
const SHORTEST: f64 = 1e-4;
/// A function that no polyline follows is cut into no more pieces than this.
const MOST_PIECES: usize = 20_000;

#[derive(Clone, Copy)]
struct Open {
    stretch: usize,
    piece: Piece,
}

impl Open {
    fn depth(&self, share: f64) -> (usize, f64) {
        (self.stretch, self.piece.top + share * (self.piece.bottom - self.piece.top))
    }
}

/// Traces a function over `stretches`, which run down and do not overlap. It may jump between them.
///
/// `values` is given whole batches of points, each as the index of its stretch and a depth.
pub fn trace<E>(
    stretches: &[[f64; 2]],
    mut values: impl FnMut(&[(usize, f64)]) -> Result<Vec<f64>, E>,
) -> Result<Diagram, E> {
    let mut sample = |open: &[Open], shares: &dyn Fn(usize) -> [f64; 2], count: usize| {
        let points = open
            .iter()
            .enumerate()
            .flat_map(|(index, one)| shares(index).into_iter().take(count).map(move |share| one.depth(share)));
        if open.is_empty() { Ok(Vec::new()) } else { values(&points.collect::<Vec<_>>()) }
    };
    let pieces = stretches.iter().map(|&[top, bottom]| Piece { top, bottom, values: [0.0; 2] });
    let mut open: Vec<_> = pieces.enumerate().map(|(stretch, piece)| Open { stretch, piece }).collect();
    let ends = sample(&open, &|_| [0.0, 1.0], 2)?;
    open.iter_mut().zip(ends.chunks(2)).for_each(|(one, ends)| one.piece.values = [ends[0], ends[1]]);

    let (mut done, mut round) = (Vec::with_capacity(open.len()), 0);
    while !open.is_empty() {
        let tolerance = TOLERANCES[usize::from(round > 3)];
        let is_full = done.len() + 2 * open.len() > MOST_PIECES;
        let mut bent = Vec::new();
        for (one, probe) in open.iter().zip(sample(&open, &|_| [PROBE; 2], 1)?) {
            let is_straight = is_near(&one.piece, one.depth(PROBE).1, probe, tolerance);
            let is_done = is_straight || is_full || one.piece.bottom - one.piece.top < SHORTEST;
            if is_done { &mut done } else { &mut bent }.push(*one);
        }
        let near = sample(&bent, &|_| [STEP, 1.0 - STEP], 2)?;
        let corners: Vec<_> = bent.iter().zip(near.chunks(2)).map(|(one, near)| corner(&one.piece, near)).collect();
        let at_corners = sample(&bent, &|index| [corners[index]; 2], 1)?;
        open.clear();
        for ((one, share), value) in bent.iter().zip(corners).zip(at_corners) {
            let (depth, [upper, lower]) = (one.depth(share).1, one.piece.values);
            open.push(Open { piece: Piece { bottom: depth, values: [upper, value], ..one.piece }, ..*one });
            open.push(Open { piece: Piece { top: depth, values: [value, lower], ..one.piece }, ..*one });
        }
        round += 1;
    }
    Ok(joined(done))
}

fn is_near(piece: &Piece, depth: f64, value: f64, tolerance: f64) -> bool {
    (piece.at(depth) - value).abs() <= tolerance * piece.values[0].abs().max(piece.values[1].abs()).max(1.0)
}

/// The share of the piece at which the tangents meet, or its middle if they meet elsewhere.
fn corner(piece: &Piece, near: &[f64]) -> f64 {
    let [top, bottom] = piece.values;
    let (upper, lower) = ((near[0] - top) / STEP, (bottom - near[1]) / STEP);
    let share = (bottom - top - lower) / (upper - lower);
    if share > 10.0 * STEP && share < 1.0 - 10.0 * STEP { share } else { 0.5 }
}

/// Puts the pieces in order, and joins those of one stretch that lie on one line.
fn joined(mut done: Vec<Open>) -> Diagram {
    done.sort_by(|a, b| a.piece.top.total_cmp(&b.piece.top));
    done.dedup_by(|lower, upper| {
        let values = [upper.piece.values[0], lower.piece.values[1]];
        let both = Piece { top: upper.piece.top, bottom: lower.piece.bottom, values };
        let joins =
            lower.stretch == upper.stretch && is_near(&both, lower.piece.top, lower.piece.values[0], TOLERANCES[0]);
        if joins {
            upper.piece = both;
        }
        joins
    });
    done.into_iter().map(|one| one.piece).collect()
}
