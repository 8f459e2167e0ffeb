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
mod finished;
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
pub use finished::{Figure, PAGE_WIDTH};
pub use geometry::{Point, Rect, Vertical, View};
pub use labels::{Label, Side, text_width};
pub use legend::Key;
pub use style::{Dash, Fill, Marker, Pen};
