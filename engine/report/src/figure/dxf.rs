//! A figure as DXF, at full size in mm.
//!
//! Release 12 in Shift_JIS is what Japanese CAD programs exchange, Jw_cad among them. The `dxf` crate cannot write
//! that encoding, and its later releases lack handles that an audit asks for.

use super::finished::Primitive;
use super::hatch::RING_RADIUS;
use super::{Dash, Figure, Fill, Label, Pen, Point, Rect};
use crate::markup::{is_unprintable, put};
use encoding_rs::SHIFT_JIS;
use std::fmt::Display;

/// CAD's colours 7 and 8, and 1 for the heaviest lines, since this release has no line weights.
const BLACK: u8 = 7;
const GREY: u8 = 8;
const RED: u8 = 1;
const TITLE_SIZE: f64 = 4.0;

impl Figure {
    /// A DXF file with the world's origin at its own, and `title` under the figure.
    pub fn dxf(&self, title: &str) -> Vec<u8> {
        let mut cad =
            Cad { out: String::new(), layers: Vec::new(), origin: self.world.origin, scale: self.scale.unwrap_or(1.0) };
        let strip = Rect { y0: self.bounds.y1, y1: self.bounds.y1 + 2.0 * TITLE_SIZE, ..self.bounds };
        self.items.iter().for_each(|item| cad.shape(item.layer, &item.shape));
        if !title.is_empty() {
            cad.text("TITLE", &Label { size: TITLE_SIZE, ..title.into() }, strip);
        }
        let entities = std::mem::take(&mut cad.out);
        cad.header(self.bounds.union(strip));
        cad.tables(self.bounds.union(strip));
        cad.section("ENTITIES", |cad| cad.out += &entities);
        cad.pair(0, "EOF");
        SHIFT_JIS.encode(&cad.out).0.into_owned()
    }
}

struct Cad {
    out: String,
    layers: Vec<String>,
    origin: Point,
    scale: f64,
}

impl Cad {
    fn pair(&mut self, code: u16, value: impl Display) -> &mut Self {
        put!(self.out, "{code:>3}\r\n{value}\r\n");
        self
    }

    fn length(&mut self, code: u16, mm: f64) -> &mut Self {
        self.pair(code, crate::number::fixed(mm * self.scale, 3))
    }

    fn point(&mut self, code: u16, (x, y): Point) -> &mut Self {
        let origin = self.origin;
        self.length(code, x - origin.0).length(code + 10, origin.1 - y)
    }

    fn section(&mut self, name: &str, fill: impl FnOnce(&mut Self)) {
        fill(self.pair(0, "SECTION").pair(2, name));
        self.pair(0, "ENDSEC");
    }

    fn header(&mut self, bounds: Rect) {
        let (low, high) = ((bounds.x0, bounds.y1), (bounds.x1, bounds.y0));
        self.section("HEADER", |cad| {
            cad.pair(9, "$ACADVER").pair(1, "AC1009").pair(9, "$DWGCODEPAGE").pair(3, "ANSI_932");
            for (name, corner) in [("$EXTMIN", low), ("$EXTMAX", high), ("$LIMMIN", low), ("$LIMMAX", high)] {
                cad.pair(9, name).point(10, corner);
            }
            cad.pair(9, "$LTSCALE").length(40, 1.0);
        });
    }

    fn table<T>(&mut self, name: &str, entries: &[T], write: impl Fn(&mut Self, &T)) {
        self.pair(0, "TABLE").pair(2, name).pair(70, entries.len());
        entries.iter().for_each(|entry| write(self.pair(0, name), entry));
        self.pair(0, "ENDTAB");
    }

    fn tables(&mut self, bounds: Rect) {
        let layers = [vec!["0".to_owned()], self.layers.clone()].concat();
        self.section("TABLES", |cad| {
            cad.table("VPORT", &[bounds], |cad, bounds| {
                cad.pair(2, "*ACTIVE").pair(70, 0).pair(10, 0).pair(20, 0).pair(11, 1).pair(21, 1);
                cad.point(12, bounds.centre())
                    .length(40, 1.1 * bounds.height())
                    .pair(41, bounds.width() / bounds.height());
            });
            cad.table("LTYPE", &Dash::ALL, |cad, &dash| {
                let lengths = dash.lengths();
                cad.pair(2, line_type(dash)).pair(70, 0).pair(3, line_type(dash)).pair(72, 65).pair(73, lengths.len());
                cad.pair(40, lengths.iter().fold(0.0, |sum, length| sum + length));
                lengths.chunks(2).for_each(|stroke| _ = cad.pair(49, stroke[0]).pair(49, -stroke[1]));
            });
            cad.table("LAYER", &layers, |cad, name| {
                cad.pair(2, name).pair(70, 0).pair(62, BLACK).pair(6, line_type(Dash::Solid));
            });
            cad.table("STYLE", &["STANDARD"], |cad, name| {
                cad.pair(2, name).pair(70, 0).pair(40, 0).pair(41, 1).pair(50, 0).pair(71, 0).pair(42, 2.5);
                cad.pair(3, "msgothic.ttc").pair(4, "");
            });
        });
    }

    fn entity(&mut self, kind: &str, layer: &str, pen: Pen) -> &mut Self {
        if !self.layers.iter().any(|known| known == layer) {
            self.layers.push(layer.into());
        }
        self.pair(0, kind).pair(8, layer).pair(6, line_type(pen.dash));
        match pen {
            Pen { grey: true, .. } => self.pair(62, GREY),
            _ if pen.width >= Pen::THICK.width => self.pair(62, RED),
            _ => self,
        }
    }

    fn shape(&mut self, layer: &str, shape: &Primitive) {
        match shape {
            Primitive::Line { points, closed, pen } => self.line(layer, points, *closed, *pen),
            // Tones are left out, as on a plotted drawing; black is kept for arrow heads and the scale bar.
            Primitive::Area { points, fill: Fill::Black } if points.len() <= 4 => {
                self.entity("SOLID", layer, Pen::HAIR);
                (10..).zip([0, 1, points.len() - 1, 2]).for_each(|(code, index)| _ = self.point(code, points[index]));
            }
            Primitive::Area { .. } => {}
            Primitive::Circle { centre, radius, pen, .. } => self.circle(layer, *centre, *radius, *pen),
            Primitive::Hatch(marks) => {
                let layer = format!("{layer}-HATCH");
                marks.strokes.iter().for_each(|stroke| self.line(&layer, stroke, false, Pen::GRID));
                marks.rings.iter().for_each(|&centre| self.circle(&layer, centre, RING_RADIUS, Pen::GRID));
            }
            Primitive::Text { label, area } => self.text(&format!("{layer}-TEXT"), label, *area),
        }
    }

    fn line(&mut self, layer: &str, points: &[Point], closed: bool, pen: Pen) {
        if let &[from, to] = points {
            self.entity("LINE", layer, pen).point(10, from).point(11, to);
            return;
        }
        self.entity("POLYLINE", layer, pen).pair(66, 1).pair(10, 0).pair(20, 0).pair(70, u8::from(closed));
        points.iter().for_each(|&point| _ = self.pair(0, "VERTEX").pair(8, layer).point(10, point));
        self.pair(0, "SEQEND").pair(8, layer);
    }

    fn circle(&mut self, layer: &str, centre: Point, radius: f64, pen: Pen) {
        self.entity("CIRCLE", layer, pen).point(10, centre).length(40, radius);
    }

    /// Centred on its place; a program that ignores alignment starts it at the corner.
    fn text(&mut self, layer: &str, label: &Label, area: Rect) {
        let (corner, angle) = if label.turned { ((area.x1, area.y1), 90) } else { ((area.x0, area.y1), 0) };
        // CAD measures lettering by its capitals.
        self.entity("TEXT", layer, Pen::THIN).point(10, corner).length(40, 0.72 * label.size);
        self.pair(1, literal(&label.text)).pair(50, angle).pair(72, 1).point(11, area.centre()).pair(73, 2);
    }
}

fn line_type(dash: Dash) -> &'static str {
    match dash {
        Dash::Solid => "CONTINUOUS",
        Dash::Dashed => "DASHED",
        Dash::Dotted => "DOT",
        Dash::Chain => "DASHDOT",
        Dash::DoubleChain => "DIVIDE",
    }
}

/// The text with nothing that CAD would read as a code (`%%c` is a diameter sign), and with the code `\U+` for each
/// character that Shift_JIS lacks.
fn literal(text: &str) -> String {
    let text = text.replace(is_unprintable, " ").replace('\\', "＼").replace('^', "＾").replace("m²", "㎡");
    let text = text.replace('−', "-").replace('〜', "～").replace('¥', "￥");
    let text = if text.contains("%%") { text.replace('%', "％") } else { text };
    let mut literal = String::new();
    for c in text.chars() {
        match SHIFT_JIS.encode(c.encode_utf8(&mut [0; 4])).2 {
            false => literal.push(c),
            true => c.encode_utf16(&mut [0; 2]).iter().for_each(|unit| put!(literal, "\\U+{unit:04X}")),
        }
    }
    literal
}
