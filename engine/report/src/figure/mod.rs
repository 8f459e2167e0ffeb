//! Figures that read in black and white, for the report, the workbench and CAD.
//!
//! A [`Drawing`] takes shapes in metres and draws them to scale. A [`Chart`], [`DepthCharts`] or [`Bars`] plots
//! numbers. Each ends as a [`Figure`], which is written as SVG or DXF. No two texts of a figure overlap.

mod annotate;
mod axis;
mod bars;
mod chart;
mod depth;
mod drawing;
mod dxf;
mod geometry;
mod hatch;
mod labels;
mod legend;
mod style;
mod svg;
#[cfg(test)]
pub(crate) mod tests;

pub use axis::Axis;
pub use bars::{Bar, Bars};
pub use chart::{Chart, Series};
pub use depth::{DepthCharts, Panel, Zone};
pub use drawing::{Drawing, usual_scale};
pub use geometry::{Point, Rect, Vertical, View};
pub use labels::{Label, Side, text_width};
pub use legend::Key;
pub use style::{Dash, Fill, Marker, Pen};

/// The width of a page's text in mm, and so the most that a figure takes.
pub const PAGE_WIDTH: f64 = 170.0;

/// A finished figure, in mm of paper with y down.
#[derive(Debug, Clone)]
pub struct Figure {
    /// The paper that it covers.
    pub bounds: Rect,
    /// The n of 1:n, if it is drawn to scale.
    pub scale: Option<f64>,
    world: View,
    items: Vec<Item>,
}

impl Figure {
    /// Every text, with the paper that it covers.
    pub fn texts(&self) -> impl Iterator<Item = (&str, Rect)> {
        self.items.iter().filter_map(|item| match &item.shape {
            Shape::Text { label, area } => Some((label.text.as_str(), *area)),
            _ => None,
        })
    }
}

#[derive(Debug, Clone)]
struct Item {
    layer: &'static str,
    shape: Shape,
}

#[derive(Debug, Clone)]
enum Shape {
    Line { points: Vec<Point>, closed: bool, pen: Pen },
    Area { points: Vec<Point>, fill: Fill },
    Circle { centre: Point, radius: f64, pen: Pen, solid: bool },
    Hatch(hatch::Marks),
    Text { label: Label, area: Rect },
}
