//! A finished figure: what is left to write as SVG or DXF.

use super::{Fill, Label, Pen, Point, Rect, View, hatch};

/// The width of a page's text in mm, and so the most that a figure takes.
pub const PAGE_WIDTH: f64 = 170.0;

/// A finished figure, in mm of paper with y down.
#[derive(Debug, Clone)]
pub struct Figure {
    /// The paper that it covers.
    pub bounds: Rect,
    /// The n of 1:n, if it is drawn to scale.
    pub scale: Option<f64>,
    pub(super) world: View,
    pub(super) items: Vec<Item>,
}

impl Figure {
    /// Every text, with the paper that it covers.
    pub fn texts(&self) -> impl Iterator<Item = (&str, Rect)> {
        self.items.iter().filter_map(|item| match &item.shape {
            Primitive::Text { label, area } => Some((label.text.as_str(), *area)),
            _ => None,
        })
    }
}

#[derive(Debug, Clone)]
pub(super) struct Item {
    pub layer: &'static str,
    pub shape: Primitive,
}

#[derive(Debug, Clone)]
pub(super) enum Primitive {
    Line { points: Vec<Point>, closed: bool, pen: Pen },
    Area { points: Vec<Point>, fill: Fill },
    Circle { centre: Point, radius: f64, pen: Pen, solid: bool },
    Hatch(hatch::Marks),
    Text { label: Label, area: Rect },
}
