//! Round-numbered axes and the frame of a plot.

use super::{Drawing, Fill, Label, Pen, Rect, Side, View, text_width};
use crate::number::{decimals_for, trimmed};

/// A range with ticks at round numbers.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Axis {
    pub from: f64,
    pub to: f64,
    pub step: f64,
}

impl Axis {
    /// The round range that holds the values, with ticks that have room for their numbers along `length` mm.
    pub fn holding(values: impl IntoIterator<Item = f64>, length: f64) -> Self {
        let span = Rect::around(values.into_iter().map(|value| (value, 0.0)));
        let size = span.x0.abs().max(span.x1.abs());
        let (low, high) = match span.width() > size * 1e-6 && size > 1e-9 {
            true => (span.x0, span.x1),
            false if size > 1e-9 => (span.x0 - size / 10.0, span.x1 + size / 10.0),
            false => (0.0, 1.0),
        };
        let mut step = Self::round_step((high - low) / (length / 8.0).clamp(2.0, 10.0));
        loop {
            let axis = Self { from: (low / step + 1e-9).floor() * step, to: (high / step - 1e-9).ceil() * step, step };
            let widest = axis.ticks().map(|(_, text)| text_width(&text, Label::SMALL)).fold(0.0, f64::max);
            let intervals = (axis.to - axis.from) / step;
            if !intervals.is_finite() || intervals < 2.5 || length / intervals > widest + 1.5 {
                return axis;
            }
            step = Self::round_step(step * 1.01);
        }
    }

    /// Just this range, with ticks about `pitch` mm apart along `length` mm.
    pub fn exactly(from: f64, to: f64, length: f64, pitch: f64) -> Self {
        Self { from, to, step: Self::round_step((to - from) * pitch / length) }
    }

    /// The least of 1, 2 and 5 times a power of ten that is not under `least`.
    pub fn round_step(least: f64) -> f64 {
        let power = libm::pow(10.0, libm::log10(least.max(1e-12)).floor());
        [1.0, 2.0, 5.0].into_iter().map(|n| n * power).find(|&step| step >= least).unwrap_or(10.0 * power)
    }

    /// Each tick, and its number.
    pub fn ticks(self) -> impl Iterator<Item = (f64, String)> {
        let ticks = (self.from / self.step - 1e-6).ceil() as i64..=(self.to / self.step + 1e-6).floor() as i64;
        ticks
            .take(100)
            .map(move |i| i as f64 * self.step)
            .map(move |at| (at, trimmed(at, decimals_for(self.step, 2)).replace('-', "−")))
    }

    pub(super) fn by(self, y: Axis) -> Rect {
        Rect::new((self.from, y.from), (self.to, y.to))
    }
}

impl Drawing {
    /// Draws a plot's grid and border in the view now in force.
    pub(super) fn grid(&mut self, x: Axis, y: Axis) {
        for (at, _) in x.ticks() {
            self.line(&[(at, y.from), (at, y.to)], Pen::GRID);
        }
        for (at, _) in y.ticks() {
            self.line(&[(x.from, at), (x.to, at)], Pen::GRID);
        }
        self.rectangle((x.from, y.from), (x.to, y.to), Pen::THIN, Fill::None);
    }

    /// Numbers the x axis along the line at `y`, with its title beyond.
    pub(super) fn number_x(&mut self, x: Axis, y: f64, side: Side, title: &str, unsigned: bool) {
        for (at, number) in x.ticks() {
            let number = if unsigned { number.trim_start_matches('−') } else { &number };
            self.text((at, y), Label::new(number, side).small());
        }
        let (left, right) = (self.view().to_paper((x.from, y)), self.view().to_paper((x.to, y)));
        let at = ((left.0 + right.0) / 2.0, left.1 + if side == Side::Above { -3.6 } else { 3.6 });
        let label = Label::new(title, side);
        let label = if label.length() > right.0 - left.0 + 4.0 { label.small() } else { label };
        self.with_view(View::PAPER, |d| _ = d.text(at, label));
    }

    /// Numbers the y axis left of the line at `x`, with its title beyond.
    pub(super) fn number_y(&mut self, y: Axis, x: f64, title: &str) {
        let mut widest = 0.0_f64;
        for (at, number) in y.ticks() {
            let label = Label::new(number, Side::Left).small();
            widest = widest.max(label.length());
            self.text((x, at), label);
        }
        let middle = self.view().to_paper((x, (y.from + y.to) / 2.0));
        let at = (middle.0 - widest - 1.2, middle.1);
        self.with_view(View::PAPER, |d| _ = d.text(at, Label::new(title, Side::Left).turned()));
    }
}
