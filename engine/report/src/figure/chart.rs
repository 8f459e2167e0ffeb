//! Curves and points on two axes.

use super::{Axis, Dash, Drawing, Figure, Fill, Key, Label, Marker, Pen, Point, Rect, Side, Vertical, View};

/// One curve, or one set of points.
#[derive(Debug, Clone)]
pub struct Series {
    /// Its look, and its name in the legend; a series without a name is not listed.
    pub key: Key,
    /// A point that is not finite breaks the curve.
    pub points: Vec<Point>,
    /// Points that are marked and named.
    pub callouts: Vec<(Point, String)>,
}

impl Series {
    pub fn line(name: impl Into<String>, points: Vec<Point>, pen: Pen) -> Self {
        Self { key: Key::line(name, pen), points, callouts: vec![] }
    }

    pub fn scatter(name: impl Into<String>, points: Vec<Point>, marker: Marker) -> Self {
        Self::line(name, points, Pen::NONE).marked(marker)
    }

    pub fn marked(mut self, marker: Marker) -> Self {
        self.key.marker = Some(marker);
        self
    }

    /// Fills the area between the curve and x = 0, as in a pressure diagram.
    pub fn filled(mut self, fill: Fill) -> Self {
        self.key.fill = fill;
        self
    }

    pub fn callout(mut self, at: Point, text: impl Into<String>) -> Self {
        self.callouts.push((at, text.into()));
        self
    }

    fn pieces(&self) -> impl Iterator<Item = &[Point]> {
        self.points.split(|p| !(p.0.is_finite() && p.1.is_finite())).filter(|piece| !piece.is_empty())
    }

    pub(super) fn draw_fill(&self, drawing: &mut Drawing) {
        for piece in self.pieces().filter(|_| self.key.fill != Fill::None) {
            let feet = [(0.0, piece[piece.len() - 1].1), (0.0, piece[0].1)];
            drawing.polygon(&[piece, &feet].concat(), Pen::NONE, self.key.fill);
        }
    }

    /// Callouts prefer the side of the curve that faces away from x = 0.
    pub(super) fn draw(&self, drawing: &mut Drawing) {
        for piece in self.pieces() {
            drawing.line(piece, self.key.pen);
        }
        if let Some(marker) = self.key.marker {
            self.points.iter().for_each(|&p| _ = drawing.marker(p, marker));
        }
        for (at, text) in &self.callouts {
            let side = if at.0 < 0.0 { Side::Left } else { Side::Right };
            drawing.dot(*at, 0.35, true).label(*at, Label::new(text, side).small());
        }
    }
}

/// A plot of y against x, with y up.
#[derive(Debug, Clone, Default)]
pub struct Chart {
    pub x_title: String,
    pub y_title: String,
    pub series: Vec<Series>,
    /// Named upright lines, such as the project's own value.
    pub x_marks: Vec<(f64, String)>,
    /// Named level lines, such as a limit.
    pub y_marks: Vec<(f64, String)>,
}

impl Chart {
    pub fn figure(&self) -> Figure {
        let frame = Rect::new((20.0, 0.0), (155.0, 58.0));
        let points = || self.series.iter().flat_map(Series::pieces).flatten();
        let x = Axis::holding(points().map(|p| p.0).chain(self.x_marks.iter().map(|mark| mark.0)), frame.width());
        let y = Axis::holding(points().map(|p| p.1).chain(self.y_marks.iter().map(|mark| mark.0)), frame.height());
        let mut drawing = Drawing::on_paper();
        drawing.with_view(View::stretch(x.by(y), frame, Vertical::Up), |d| {
            self.series.iter().for_each(|series| series.draw_fill(d.layer("CURVE")));
            d.layer("AXIS").grid(x, y);
            d.number_x(x, y.from, Side::Below, &self.x_title, false);
            d.number_y(y, x.from, &self.y_title);
            let pen = Pen::THIN.dashed(Dash::Chain);
            for (at, name) in &self.x_marks {
                d.line(&[(*at, y.from), (*at, y.to)], pen).label((*at, y.to), Label::new(name, Side::Above).small());
            }
            for (at, name) in &self.y_marks {
                d.line(&[(x.from, *at), (x.to, *at)], pen)
                    .label((x.to, *at), Label::new(name, Side::AboveLeft).small());
            }
            self.series.iter().for_each(|series| series.draw(d.layer("CURVE")));
        });
        drawing.legend((frame.x0, frame.y1 + 9.0), self.series.iter().map(|series| series.key.clone()));
        drawing.finish()
    }
}
