//! Finds each text a place where it meets no other.

use super::geometry::{Point, Rect, distance};
use unicode_width::UnicodeWidthChar;

/// Where a text sits in relation to its point, as seen on paper.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Centre,
    Right,
    Left,
    Above,
    Below,
    AboveRight,
    AboveLeft,
    BelowRight,
    BelowLeft,
}

impl Side {
    const AROUND: [Self; 8] = [
        Self::Right,
        Self::Left,
        Self::Above,
        Self::Below,
        Self::AboveRight,
        Self::AboveLeft,
        Self::BelowRight,
        Self::BelowLeft,
    ];

    fn signs(self) -> Point {
        match self {
            Self::Centre => (0.0, 0.0),
            Self::Right => (1.0, 0.0),
            Self::Left => (-1.0, 0.0),
            Self::Above => (0.0, -1.0),
            Self::Below => (0.0, 1.0),
            Self::AboveRight => (1.0, -1.0),
            Self::AboveLeft => (-1.0, -1.0),
            Self::BelowRight => (1.0, 1.0),
            Self::BelowLeft => (-1.0, 1.0),
        }
    }
}

/// One line of text. A plain string converts to one that sits to the right of its point.
#[derive(Debug, Clone)]
pub struct Label {
    pub(super) text: String,
    pub(super) side: Side,
    pub(super) size: f64,
    pub(super) bold: bool,
    pub(super) turned: bool,
}

impl Label {
    /// The height of ordinary lettering, in mm.
    pub const SIZE: f64 = 2.6;
    /// The height of tick marks' numbers and other small lettering.
    pub const SMALL: f64 = 2.3;
    /// A line's height to its lettering's.
    pub const LEADING: f64 = 1.2;

    pub fn new(text: impl Into<String>, side: Side) -> Self {
        Self { text: text.into(), side, size: Self::SIZE, bold: false, turned: false }
    }

    pub fn small(self) -> Self {
        Self { size: Self::SMALL, ..self }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    /// Reading upwards.
    pub fn turned(self) -> Self {
        Self { turned: true, ..self }
    }

    /// Cut short with an ellipsis if it is longer than `width` mm.
    pub fn within(mut self, width: f64) -> Self {
        if self.length() > width {
            let room = (width / self.em()) - 1.0;
            let mut used = 0.0;
            let fits = |c: &char| {
                used += advance(*c);
                used <= room
            };
            self.text = self.text.chars().take_while(fits).chain(['…']).collect();
        }
        self
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Its length along the line, in mm.
    pub fn length(&self) -> f64 {
        text_width(&self.text, self.em())
    }

    fn em(&self) -> f64 {
        self.size * if self.bold { 1.06 } else { 1.0 }
    }

    fn area(&self, at: Point, side: Side, gap: f64) -> Rect {
        let (length, height) = (self.length(), self.size * Self::LEADING);
        let (w, h) = if self.turned { (height / 2.0, length / 2.0) } else { (length / 2.0, height / 2.0) };
        let (sx, sy) = side.signs();
        let (x, y) = (at.0 + sx * (w + gap), at.1 + sy * (h + gap * 0.6));
        Rect::new((x - w, y - h), (x + w, y + h))
    }
}

impl<T: Into<String>> From<T> for Label {
    fn from(text: T) -> Self {
        Self::new(text, Side::Right)
    }
}

/// The width in mm of `text` in lettering `size` mm high: at least that of the usual sans-serif fonts.
pub fn text_width(text: &str, size: f64) -> f64 {
    text.chars().map(advance).sum::<f64>() * size
}

fn advance(c: char) -> f64 {
    match c {
        'i' | 'j' | 'l' | 'f' | 't' | 'I' | ' ' | '.' | ',' | ':' | ';' | '\'' | '/' | '|' | '!' => 0.3,
        'r' | '(' | ')' | '[' | ']' | '-' | '·' | '²' | '³' => 0.36,
        'm' | 'w' | 'M' | 'W' | '%' | '@' => 1.0,
        '−' => 0.6,
        'A'..='Z' | '&' | 'α'..='ω' => 0.76,
        c if c.is_ascii() => 0.59,
        c if c.width() == Some(0) => 0.0,
        _ => 1.0,
    }
}

/// A text that waits for its place.
#[derive(Debug)]
pub(super) struct Request {
    pub at: Point,
    pub label: Label,
    /// It stays where it was asked for, over lines too, unless a text is there already.
    pub pinned: bool,
    /// It leaves this paper only if there is no room.
    pub fence: Option<Rect>,
}

/// What a text keeps clear of.
#[derive(Default)]
pub(super) struct Paper {
    pub width: f64,
    pub texts: Vec<Rect>,
    pub lines: Vec<[Point; 2]>,
    pub dark: Vec<Rect>,
}

/// The distances from its point at which a text is tried, in mm. Beyond the first it gets a leader.
const GAPS: [f64; 7] = [0.8, 3.0, 5.5, 8.5, 12.0, 17.0, 24.0];
/// Covering a line is as bad as moving this far.
const LINE_COST: f64 = 14.0;
const CLEARANCE: f64 = 0.15;

impl Paper {
    /// Takes a place for the text. Returns it, and the leader to it if it lies far off.
    pub fn place(&mut self, request: &Request) -> (Rect, Option<[Point; 2]>) {
        let asked = self.on_page(request.label.area(request.at, request.label.side, GAPS[0]));
        let area = if request.pinned && self.is_free(asked) {
            asked
        } else {
            self.best_near(request).unwrap_or_else(|| self.first_free_below(asked))
        };
        let leader = leader(request.at, area);
        self.texts.push(area);
        self.lines.extend(leader);
        (area, leader)
    }

    fn best_near(&self, Request { at, label, pinned, fence }: &Request) -> Option<Rect> {
        let mut best: Option<(f64, Rect)> = None;
        for gap in GAPS {
            for side in [label.side].into_iter().chain(Side::AROUND) {
                let moved = gap + 0.8 * distance(side.signs(), label.side.signs());
                if best.is_some_and(|(cost, _)| cost <= moved) {
                    continue;
                }
                let area = self.on_page(label.area(*at, side, gap));
                if self.is_free(area) {
                    let strays = fence.is_some_and(|fence| fence.union(area) != fence);
                    let obstacles = self.obstacles(*at, area) + if strays { 2.0 } else { 0.0 };
                    let cost = moved + if *pinned { 0.0 } else { LINE_COST * obstacles };
                    best = best.filter(|(least, _)| *least <= cost).or(Some((cost, area)));
                }
            }
        }
        best.map(|(_, area)| area)
    }

    /// The paper has no end downwards, so there is always a place.
    fn first_free_below(&self, mut area: Rect) -> Rect {
        while let Some(taken) = self.texts.iter().find(|text| text.overlaps(area.grown(CLEARANCE))) {
            let y = taken.y1 + 2.0 * CLEARANCE;
            area = Rect { y0: y, y1: y + area.height(), ..area };
        }
        area
    }

    fn obstacles(&self, at: Point, area: Rect) -> f64 {
        let lines = self.lines.iter().filter(|&&line| area.is_crossed_by(line)).take(2).count();
        let dark = self.dark.iter().any(|dark| dark.overlaps(area));
        let pierced = leader(at, area).is_some_and(|leader| self.texts.iter().any(|text| text.is_crossed_by(leader)));
        [0.0, 1.0, 1.3][lines] + f64::from(u8::from(dark)) * 2.0 + f64::from(u8::from(pierced))
    }

    fn is_free(&self, area: Rect) -> bool {
        !self.texts.iter().any(|text| text.overlaps(area.grown(CLEARANCE)))
    }

    fn on_page(&self, area: Rect) -> Rect {
        let x0 = area.x0.min(self.width - area.width()).max(0.0);
        Rect { x0, x1: x0 + area.width(), ..area }
    }
}

fn leader(at: Point, area: Rect) -> Option<[Point; 2]> {
    let end = area.nearest(at);
    (distance(at, end) > 1.7).then_some([at, end])
}

/// The positions nearest to the ascending `wanted` that are `pitch` apart, none before `first`.
pub(super) fn spread(wanted: &[f64], pitch: f64, first: f64) -> Vec<f64> {
    // Neighbours that crowd each other merge into a run, which centres on what its members want.
    let mut runs: Vec<(f64, usize)> = Vec::new();
    for &position in wanted {
        let (mut start, mut count) = (position, 1);
        while let Some((before, members)) = runs.pop_if(|run| run.0.max(first) + run.1 as f64 * pitch > start) {
            let (m, n) = (members as f64, count as f64);
            (start, count) = ((before * m + (start - m * pitch) * n) / (m + n), members + count);
        }
        runs.push((start, count));
    }
    runs.into_iter().flat_map(|(start, count)| (0..count).map(move |i| start.max(first) + i as f64 * pitch)).collect()
}
