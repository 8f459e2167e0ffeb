//! A draughtsman's signs: arrows, dimensions, loads, water levels, the scale.

use super::geometry::{direction, distance, step};
use super::labels::spread;
use super::{Axis, Drawing, Fill, Label, Marker, Pen, Point, Side, View};
use crate::number::trimmed;

impl Drawing {
    /// An arrow with its head at `to`.
    pub fn arrow(&mut self, from: Point, to: Point, pen: Pen) -> &mut Self {
        let (from, to) = (self.view().to_paper(from), self.view().to_paper(to));
        let (back, head) = (direction(to, from), (1.0 + 3.0 * pen.width).min(distance(from, to)));
        let (neck, across) = (step(to, back, head), (-back.1, back.0));
        self.with_view(View::PAPER, |d| {
            d.line(&[from, neck], pen);
            d.polygon(&[to, step(neck, across, head / 3.5), step(neck, across, -head / 3.5)], Pen::NONE, Fill::Black);
        });
        self
    }

    /// A dimension from `a` to `b`, drawn `offset` mm away: on paper, positive is to the left of one who walks
    /// from `a` to `b`.
    pub fn dimension(&mut self, a: Point, b: Point, offset: f64, text: impl Into<String>) -> &mut Self {
        let (a, b) = (self.view().to_paper(a), self.view().to_paper(b));
        let along = direction(a, b);
        let left = (along.1, -along.0);
        let (from, to) = (step(a, left, offset), step(b, left, offset));
        let upright = along.1.abs() > along.0.abs();
        let label = if upright { Label::new(text, Side::Left).turned() } else { Label::new(text, Side::Above) }.small();
        self.with_view(View::PAPER, |d| {
            for (point, end) in [(a, from), (b, to)] {
                let start = if offset.abs() > 2.0 {
                    step(point, left, offset.signum())
                } else {
                    step(end, left, -offset.signum())
                };
                d.line(&[start, step(end, left, offset.signum())], Pen::HAIR).dot(end, 0.25, true);
            }
            d.line(&[from, to], Pen::HAIR);
            let middle = step(from, along, distance(from, to) / 2.0);
            if label.length() < distance(from, to) {
                d.text(middle, label)
            } else {
                d.label(middle, label)
            };
        });
        self
    }

    /// A row of arrows that press down on the line from `a` to `b`, with its name above.
    pub fn load(&mut self, a: Point, b: Point, text: impl Into<String>) -> &mut Self {
        let (a, b) = (self.view().to_paper(a), self.view().to_paper(b));
        let above = |p: Point| (p.0, p.1 - 4.0);
        let count = (distance(a, b) / 4.0).ceil().clamp(1.0, 60.0);
        let at = |share: f64| step(a, direction(a, b), distance(a, b) * share);
        self.with_view(View::PAPER, |d| {
            for tip in (0..=count as u8).map(|i| at(f64::from(i) / count)) {
                d.arrow(above(tip), tip, Pen::HAIR);
            }
            d.line(&[above(a), above(b)], Pen::HAIR).label(above(at(0.5)), Label::new(text, Side::Above));
        });
        self
    }

    /// The sign of a water level, with its name beside it.
    pub fn water_level(&mut self, at: Point, text: impl Into<String>) -> &mut Self {
        let (x, y) = self.view().to_paper(at);
        self.with_view(View::PAPER, |d| {
            d.polygon(&[(x, y), (x - 1.2, y - 2.0), (x + 1.2, y - 2.0)], Pen::THIN, Fill::White);
            for (half, below) in [(1.6, 0.5), (1.0, 1.0), (0.4, 1.5)] {
                d.line(&[(x - half, y + below), (x + half, y + below)], Pen::HAIR);
            }
            d.label((x + 1.2, y - 1.8), Label::new(text, Side::Right).small());
        });
        self
    }

    /// A point's symbol.
    pub fn marker(&mut self, at: Point, marker: Marker) -> &mut Self {
        let (x, y) = self.view().to_paper(at);
        self.with_view(View::PAPER, |d| {
            match marker {
                Marker::Dot => d.dot((x, y), 0.5, true),
                Marker::Ring => d.dot((x, y), 0.7, false),
                Marker::Square => d.rectangle((x - 0.7, y - 0.7), (x + 0.7, y + 0.7), Pen::THIN, Fill::Black),
                Marker::Triangle => {
                    d.polygon(&[(x, y - 0.9), (x - 0.8, y + 0.6), (x + 0.8, y + 0.6)], Pen::THIN, Fill::White)
                }
                Marker::Cross => d
                    .line(&[(x - 0.7, y - 0.7), (x + 0.7, y + 0.7)], Pen::THIN)
                    .line(&[(x - 0.7, y + 0.7), (x + 0.7, y - 0.7)], Pen::THIN),
            };
        });
        self
    }

    /// Labels in a column on one `side` (left or right) of `x`, in order and each joined to its own y by a leader.
    /// Returns the lowest paper that they reach.
    pub fn column(&mut self, x: f64, side: Side, labels: impl IntoIterator<Item = (f64, Label)>) -> f64 {
        let view = self.view();
        let mut labels: Vec<_> = labels.into_iter().map(|(y, label)| (view.to_paper((x, y)), label)).collect();
        labels.sort_by(|a, b| a.0.1.total_cmp(&b.0.1));
        let wanted: Vec<_> = labels.iter().map(|(at, _)| at.1).collect();
        let pitch = labels.iter().map(|(_, label)| label.size * Label::LEADING + 0.2).fold(0.0, f64::max);
        let levels = spread(&wanted, pitch, wanted.first().map_or(0.0, |first| first - pitch));
        let outward = if side == Side::Left { -1.0 } else { 1.0 };
        self.with_view(View::PAPER, |d| {
            for ((at, label), &y) in labels.into_iter().zip(&levels) {
                let end = (at.0 + 4.0 * outward, y);
                d.line(&[at, (at.0 + 0.8 * outward, at.1), (at.0 + 3.4 * outward, y), end], Pen::HAIR);
                d.text(end, Label { side, ..label });
            }
        });
        levels.last().map_or(0.0, |last| last + pitch / 2.0)
    }

    /// A graduated bar and the scale, under what is drawn so far. The bar stays true in a reduced copy.
    pub fn scale_bar(&mut self) -> &mut Self {
        let Some(scale) = self.scale() else { return self };
        let (covered, mm) = (self.covered(), 1000.0 / scale);
        let unit = Axis::round_step(6.0 / mm);
        let (x, y) = (covered.x1 - 4.0 * unit * mm - 5.0, covered.y1 + 9.0);
        self.layer("SCALE").with_view(View::PAPER, |d| {
            let along = |i: u8| x + f64::from(i) * unit * mm;
            for i in 0..4 {
                let fill = if i % 2 == 0 { Fill::Black } else { Fill::White };
                d.rectangle((along(i), y), (along(i + 1), y + 0.9), Pen::HAIR, fill);
            }
            for (i, suffix) in [(0, ""), (2, ""), (4, " m")] {
                d.text((along(i), y), Label::new(trimmed(f64::from(i) * unit, 3) + suffix, Side::Above).small());
            }
            d.text((x - 1.0, y), Label::new(format!("S = 1:{}", trimmed(scale, 0)), Side::Left));
        });
        self
    }
}
