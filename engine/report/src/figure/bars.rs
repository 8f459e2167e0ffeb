//! Level bars, one row to a name: ratios, waterfalls and tornadoes.

use super::{Axis, Dash, Drawing, Figure, Fill, Key, Label, PAGE_WIDTH, Pen, Rect, Side, Vertical, View};

/// A bar from one value to another. Its text stands beyond the end at `to`.
#[derive(Debug, Clone)]
pub struct Bar {
    pub from: f64,
    pub to: f64,
    pub fill: Fill,
    pub text: String,
}

/// Rows of bars on one axis.
#[derive(Debug, Clone, Default)]
pub struct Bars {
    pub axis_title: String,
    /// Each row's name and bars: one for a waterfall, two from the base value for a tornado.
    pub rows: Vec<(String, Vec<Bar>)>,
    /// Named upright lines, such as a limit.
    pub marks: Vec<(f64, String)>,
    /// Joins the end of each row's bar to the next row, as a waterfall does.
    pub linked: bool,
    pub legend: Vec<Key>,
}

const ROW: f64 = 5.6;

impl Bars {
    pub fn figure(&self) -> Figure {
        let names: Vec<_> = self.rows.iter().map(|(name, _)| Label::new(name, Side::Left).within(78.0)).collect();
        let left = names.iter().map(Label::length).fold(50.0, f64::max) + 1.5;
        let count = self.rows.len().max(1) as f64;
        let frame = Rect::new((left, 0.0), (PAGE_WIDTH - 5.0, count * ROW));
        let x = self.axis(frame.width());
        let rows = Axis { from: 0.0, to: count, step: count };
        let mut drawing = Drawing::on_paper();
        drawing.with_view(View::stretch(x.by(rows), frame, Vertical::Down), |d| {
            d.layer("AXIS").grid(x, rows);
            d.number_x(x, count, Side::Below, &self.axis_title, false);
            for (at, name) in &self.marks {
                d.line(&[(*at, 0.0), (*at, count)], Pen::THIN.dashed(Dash::Chain));
                d.label((*at, 0.0), Label::new(name, Side::Above).small());
            }
            for (i, (name, (_, bars))) in names.into_iter().zip(&self.rows).enumerate() {
                let y = i as f64 + 0.5;
                d.layer("BAR").text((x.from, y), name);
                for bar in bars {
                    d.rectangle((bar.from, y - 0.3), (bar.to, y + 0.3), Pen::THIN, bar.fill);
                    let side = if bar.to < bar.from { Side::Left } else { Side::Right };
                    d.text((bar.to, y), Label::new(&bar.text, side).small());
                    if self.linked && i + 1 < self.rows.len() {
                        d.line(&[(bar.to, y + 0.3), (bar.to, y + 0.7)], Pen::HAIR);
                    }
                }
            }
        });
        drawing.legend((left, frame.y1 + 9.0), self.legend.iter().cloned());
        drawing.finish()
    }

    /// An axis with room for the texts beyond the bars' ends.
    fn axis(&self, length: f64) -> Axis {
        let bars = || self.rows.iter().flat_map(|(_, bars)| bars);
        let ends = || bars().flat_map(|bar| [bar.from, bar.to]).chain(self.marks.iter().map(|mark| mark.0));
        let span = Rect::around(ends().map(|end| (end, 0.0))).width();
        let room = |bar: &Bar| (Label::from(&bar.text).small().length() + 2.0).min(length / 4.0);
        let per_mm = span / (length - 2.0 * bars().map(room).fold(0.0, f64::max));
        let beyond = bars().map(|bar| bar.to + room(bar) * if bar.to < bar.from { -per_mm } else { per_mm });
        Axis::holding(ends().chain(beyond), length)
    }
}
