//! Hatches as plain strokes, so that they stay sharp in a PDF and exist in a DXF.

use super::{Fill, Point, Rect};

/// The strokes and rings of one hatched area.
#[derive(Debug, Clone, Default)]
pub(super) struct Marks {
    pub strokes: Vec<[Point; 2]>,
    pub rings: Vec<Point>,
}

pub(super) const RING_RADIUS: f64 = 0.5;
/// An area wider than this, in mm, is a mistake in the caller's scale, and would take long to hatch.
const WIDEST: f64 = 2000.0;

/// Parallel rows of one motif.
struct Family {
    degrees: f64,
    spacing: f64,
    motif: Motif,
}

#[derive(Clone, Copy)]
enum Motif {
    Line,
    Dash { length: f64, pitch: f64 },
    Ring { pitch: f64 },
}

fn families(fill: Fill) -> Vec<Family> {
    let rows = |degrees, spacing, motif| Family { degrees, spacing, motif };
    let dash = |length, pitch| Motif::Dash { length, pitch };
    match fill {
        Fill::None | Fill::White | Fill::Light | Fill::Grey | Fill::Black => vec![],
        Fill::Diagonal => vec![rows(-45.0, 1.2, Motif::Line)],
        Fill::Cross => vec![rows(-45.0, 1.2, Motif::Line), rows(45.0, 1.2, Motif::Line)],
        Fill::Horizontal => vec![rows(0.0, 1.2, Motif::Line)],
        Fill::Clay => vec![rows(0.0, 1.5, dash(2.2, 4.0))],
        Fill::Sand => vec![rows(0.0, 1.5, dash(0.2, 2.0))],
        Fill::Gravel => vec![rows(0.0, 2.0, Motif::Ring { pitch: 3.0 })],
        Fill::Rock => vec![rows(-45.0, 2.4, Motif::Line), rows(45.0, 2.4, dash(2.4, 4.8))],
        Fill::Concrete => vec![rows(20.0, 2.3, dash(0.2, 3.1)), rows(-35.0, 5.0, Motif::Ring { pitch: 6.5 })],
    }
}

/// The hatch of `polygon`, clear of the `holes`; none if `fill` is a plain tone.
pub(super) fn marks(polygon: &[Point], fill: Fill, holes: &[Rect]) -> Option<Marks> {
    let families = families(fill);
    if families.is_empty() {
        return None;
    }
    let bounds = Rect::around(polygon.iter().copied());
    let holes: Vec<_> = holes.iter().filter(|hole| hole.overlaps(bounds)).map(|hole| hole.corners()).collect();
    let mut marks = Marks::default();
    if bounds.width().max(bounds.height()) < WIDEST {
        families.iter().for_each(|family| family.draw(polygon, &holes, &mut marks));
    }
    Some(marks)
}

impl Family {
    fn draw(&self, polygon: &[Point], holes: &[[Point; 4]], marks: &mut Marks) {
        let (sin, cos) = libm::sincos(self.degrees.to_radians());
        let to_rows = |p: Point| (p.0 * cos + p.1 * sin, p.1 * cos - p.0 * sin);
        let to_paper = |u: f64, v: f64| (u * cos - v * sin, u * sin + v * cos);
        let polygon: Vec<_> = polygon.iter().map(|&p| to_rows(p)).collect();
        let holes: Vec<_> = holes.iter().map(|hole| hole.map(to_rows)).collect();
        let bounds = Rect::around(polygon.iter().copied());
        let margin = if matches!(self.motif, Motif::Ring { .. }) { RING_RADIUS } else { 0.1 };
        for row in multiples(bounds.y0 + margin, bounds.y1 - margin, self.spacing) {
            let v = row as f64 * self.spacing;
            let stagger = row.rem_euclid(2) as f64 / 2.0;
            let clear = holes.iter().flat_map(|hole| inside(hole, v)).fold(inside(&polygon, v), without);
            for (from, to) in clear {
                let places = |pitch: f64, from: f64, to: f64| {
                    let shift = stagger * pitch;
                    multiples(from - shift, to - shift, pitch).map(move |i| i as f64 * pitch + shift)
                };
                match self.motif {
                    Motif::Line => marks.strokes.push([to_paper(from, v), to_paper(to, v)]),
                    Motif::Dash { length, pitch } => marks.strokes.extend(
                        places(pitch, from - length, to)
                            .map(|u| [to_paper(u.max(from), v), to_paper((u + length).min(to), v)]),
                    ),
                    Motif::Ring { pitch } => {
                        marks.rings.extend(places(pitch, from + margin, to - margin).map(|u| to_paper(u, v)))
                    }
                }
            }
        }
    }
}

fn multiples(from: f64, to: f64, pitch: f64) -> std::ops::RangeInclusive<i64> {
    (from / pitch).ceil() as i64..=(to / pitch).floor() as i64
}

/// The spans of the row at `v` that lie inside the polygon.
fn inside(polygon: &[Point], v: f64) -> Vec<(f64, f64)> {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let mut crossings: Vec<_> = edges
        .filter(|(a, b)| (a.1 <= v) != (b.1 <= v))
        .map(|(a, b)| a.0 + (b.0 - a.0) * (v - a.1) / (b.1 - a.1))
        .collect();
    crossings.sort_by(f64::total_cmp);
    crossings.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect()
}

fn without(spans: Vec<(f64, f64)>, hole: (f64, f64)) -> Vec<(f64, f64)> {
    let sides = spans.into_iter().flat_map(|(from, to)| [(from, to.min(hole.0)), (from.max(hole.1), to)]);
    sides.filter(|(from, to)| from < to).collect()
}
