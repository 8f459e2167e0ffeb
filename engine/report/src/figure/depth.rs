//! Panels side by side on one depth axis.

use super::drawing::usual_scale;
use super::{Axis, Drawing, Figure, Fill, Key, Label, PAGE_WIDTH, Pen, Rect, Series, Side, Vertical, View};

/// One quantity against depth. Its points are `(value, depth)`.
#[derive(Debug, Clone, Default)]
pub struct Panel {
    pub title: String,
    pub series: Vec<Series>,
    pub zones: Vec<Zone>,
    /// Both halves of the axis are magnitudes, as for the pressures on a wall's two faces.
    pub unsigned: bool,
}

/// A range of depth that is marked along a panel's edge, such as ground that has yielded.
#[derive(Debug, Clone)]
pub struct Zone {
    pub name: String,
    pub from: f64,
    pub to: f64,
    /// Left or right.
    pub edge: Side,
    pub fill: Fill,
}

/// Panels that share a depth axis, which is drawn to a usual scale.
#[derive(Debug, Clone, Default)]
pub struct DepthCharts {
    pub depth_title: String,
    pub panels: Vec<Panel>,
    /// Depths that are ruled across all panels and named at the right, such as supports and the floor.
    pub levels: Vec<(f64, String, Pen)>,
    /// The most that the depth axis takes, in mm.
    pub height: f64,
}

const LEFT: f64 = 11.0;
const GAP: f64 = 6.5;
const WIDEST_PANEL: f64 = 125.0;
const LARGEST_SCALE: f64 = 50.0;

impl DepthCharts {
    pub fn figure(&self) -> Figure {
        let depth = self.depth_axis();
        let height = (depth.to - depth.from) * 1000.0
            / usual_scale(depth.to - depth.from, self.height.max(30.0)).max(LARGEST_SCALE);
        let depth = Axis::exactly(depth.from, depth.to, height, 6.0);
        let named = self.levels.iter().filter(|(_, name, _)| !name.is_empty());
        let names: Vec<_> = named.map(|(at, name, _)| (*at, Label::from(name).small().within(28.0))).collect();
        let margin = names.iter().map(|(_, label)| label.length() + 5.0).fold(4.0, f64::max);
        let pitch = ((PAGE_WIDTH - LEFT - margin + GAP) / self.panels.len().max(1) as f64).min(WIDEST_PANEL);
        let frame = |i: usize| Rect::new((LEFT + i as f64 * pitch, 0.0), (LEFT + (i + 1) as f64 * pitch - GAP, height));

        let mut drawing = Drawing::on_paper();
        for (i, panel) in self.panels.iter().enumerate() {
            self.draw_panel(&mut drawing, panel, frame(i), depth);
        }
        let all = frame(0).union(frame(self.panels.len().saturating_sub(1)));
        let mut bottom = height;
        drawing.with_view(View::stretch(Rect::new((0.0, depth.from), (1.0, depth.to)), all, Vertical::Down), |d| {
            d.layer("AXIS").number_y(depth, 0.0, &self.depth_title);
            bottom = bottom.max(d.layer("LEVEL").column(1.0, Side::Right, names));
        });
        let curves = self.panels.iter().flat_map(|panel| &panel.series).map(|series| series.key.clone());
        let zones = self.panels.iter().flat_map(|panel| &panel.zones).map(|zone| Key::area(&zone.name, zone.fill));
        drawing.legend((LEFT, bottom + 3.0), curves.chain(zones));
        drawing.finish()
    }

    fn depth_axis(&self) -> Axis {
        let points = self.panels.iter().flat_map(|panel| &panel.series).flat_map(|series| &series.points);
        let depths = points.map(|p| p.1).chain(self.levels.iter().map(|level| level.0)).chain([0.0, 1.0]);
        let span = Rect::around(depths.map(|depth| (0.0, depth)));
        Axis { from: span.y0, to: (span.y1 * 2.0 - 1e-6).ceil() / 2.0, step: 1.0 }
    }

    fn draw_panel(&self, drawing: &mut Drawing, panel: &Panel, frame: Rect, depth: Axis) {
        // The margin keeps peaks off the frame.
        let values = panel.series.iter().flat_map(|series| &series.points).map(|p| p.0 * 1.08);
        let x = Axis::holding(values.chain([0.0]), frame.width());
        drawing.with_view(View::stretch(x.by(depth), frame, Vertical::Down), |d| {
            panel.series.iter().for_each(|series| series.draw_fill(d.layer("CURVE")));
            d.layer("AXIS").grid(x, depth);
            d.line(&[(0.0, depth.from), (0.0, depth.to)], Pen::THIN);
            d.number_x(x, depth.from, Side::Above, &panel.title, panel.unsigned);
            for zone in &panel.zones {
                let (edge, inward) = if zone.edge == Side::Left { (x.from, d.mm(1.8)) } else { (x.to, d.mm(-1.8)) };
                d.layer("ZONE").rectangle((edge, zone.from), (edge + inward, zone.to), Pen::HAIR, zone.fill);
            }
            for (at, _, pen) in &self.levels {
                d.layer("LEVEL").line(&[(x.from, *at), (x.to, *at)], *pen);
            }
            // A callout outside would be read as an axis's number, or as the next panel's.
            d.fence = Some(Rect { x1: frame.x1 + 2.0, ..frame });
            panel.series.iter().for_each(|series| series.draw(d.layer("CURVE")));
        });
    }
}
