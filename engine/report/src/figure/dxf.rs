//! A figure as DXF, at full size in mm.

use super::hatch::RING_RADIUS;
use super::{Dash, Figure, Fill, Label, Pen, Point, Rect, Shape};
use crate::markup::is_unprintable;
use dxf::entities::{Circle, Entity, EntityType, Line, LwPolyline, Solid, Text};
use dxf::enums::{AcadVersion, DrawingUnits, HorizontalTextJustification, Units, VerticalTextJustification};
use dxf::tables::{LineType, Style};
use dxf::{Color, LwPolylineVertex};

const TEXT_STYLE: &str = "GOTHIC";
/// The line weights that DXF allows, in hundredths of a mm.
const WEIGHTS: [i16; 10] = [9, 13, 18, 25, 35, 50, 60, 70, 100, 140];

impl Figure {
    /// A DXF file (AutoCAD 2007, which is in UTF-8) with the world's origin at its own.
    pub fn dxf(&self) -> Result<Vec<u8>, dxf::DxfError> {
        let mut cad = Cad { file: dxf::Drawing::new(), origin: self.world.origin, scale: self.scale.unwrap_or(1.0) };
        cad.prepare(self.bounds);
        self.items.iter().for_each(|item| cad.shape(item.layer, &item.shape));
        let mut bytes = Vec::new();
        cad.file.save(&mut bytes)?;
        Ok(bytes)
    }
}

struct Cad {
    file: dxf::Drawing,
    origin: Point,
    scale: f64,
}

impl Cad {
    fn point(&self, p: Point) -> dxf::Point {
        dxf::Point::new((p.0 - self.origin.0) * self.scale, (self.origin.1 - p.1) * self.scale, 0.0)
    }

    fn prepare(&mut self, bounds: Rect) {
        let (low, high) = (self.point((bounds.x0, bounds.y1)), self.point((bounds.x1, bounds.y0)));
        let header = &mut self.file.header;
        header.version = AcadVersion::R2007;
        header.drawing_code_page = "ANSI_932".into();
        header.default_drawing_units = Units::Millimeters;
        header.drawing_units = DrawingUnits::Metric;
        header.line_type_scale = self.scale;
        (header.minimum_drawing_extents, header.maximum_drawing_extents) = (low.clone(), high.clone());
        (header.minimum_drawing_limits, header.maximum_drawing_limits) = (low, high);
        let (centre, height) = (self.point(bounds.centre()), bounds.height().max(bounds.width()) * self.scale);
        for port in self.file.view_ports_mut() {
            (port.view_center, port.view_height) = (centre.clone(), height);
        }
        let font = "msgothic.ttc".into();
        self.file.add_style(Style { name: TEXT_STYLE.into(), primary_font_file_name: font, ..Style::default() });
        for &dash in &Dash::ALL[1..] {
            let lengths = dash.lengths();
            self.file.add_line_type(LineType {
                name: line_type(dash).into(),
                element_count: lengths.len() as i32,
                total_pattern_length: lengths.iter().sum(),
                dash_dot_space_lengths: lengths.chunks(2).flat_map(|pair| [pair[0], -pair[1]]).collect(),
                ..LineType::default()
            });
        }
    }

    fn shape(&mut self, layer: &str, shape: &Shape) {
        match shape {
            Shape::Line { points, closed, pen } => {
                let corners = points.iter().map(|&p| self.point(p));
                let vertices = corners.map(|p| LwPolylineVertex { x: p.x, y: p.y, ..Default::default() }).collect();
                let mut line = LwPolyline { vertices, ..LwPolyline::default() };
                line.set_is_closed(*closed);
                self.add(layer, *pen, EntityType::LwPolyline(line));
            }
            // Tones are left out, as on a plotted drawing; black is kept for arrow heads and the scale bar.
            Shape::Area { points, fill: Fill::Black } if points.len() <= 4 => {
                let [a, b, c, d] = [0, 1, points.len() - 1, 2].map(|i| self.point(points[i]));
                self.add(layer, Pen::HAIR, EntityType::Solid(Solid::new(a, b, c, d)));
            }
            Shape::Area { .. } => {}
            Shape::Circle { centre, radius, pen, .. } => self.circle(layer, *centre, *radius, *pen),
            Shape::Hatch(marks) => {
                let layer = format!("{layer}-HATCH");
                for &[a, b] in &marks.strokes {
                    self.add(&layer, Pen::GRID, EntityType::Line(Line::new(self.point(a), self.point(b))));
                }
                marks.rings.iter().for_each(|&centre| self.circle(&layer, centre, RING_RADIUS, Pen::GRID));
            }
            Shape::Text { label, area } => self.text(&format!("{layer}-TEXT"), label, *area),
        }
    }

    fn circle(&mut self, layer: &str, centre: Point, radius: f64, pen: Pen) {
        self.add(layer, pen, EntityType::Circle(Circle::new(self.point(centre), radius * self.scale)));
    }

    fn text(&mut self, layer: &str, label: &Label, area: Rect) {
        let text = Text {
            value: literal(&label.text),
            location: self.point(if label.turned { (area.x1, area.y1) } else { (area.x0, area.y1) }),
            second_alignment_point: self.point(area.centre()),
            // CAD measures lettering by its capitals.
            text_height: 0.72 * label.size * self.scale,
            rotation: if label.turned { 90.0 } else { 0.0 },
            text_style_name: TEXT_STYLE.into(),
            horizontal_text_justification: HorizontalTextJustification::Center,
            vertical_text_justification: VerticalTextJustification::Middle,
            ..Text::default()
        };
        self.add(layer, Pen::THIN, EntityType::Text(text));
    }

    fn add(&mut self, layer: &str, pen: Pen, kind: EntityType) {
        let mut entity = Entity::new(kind);
        entity.common.layer = layer.into();
        entity.common.line_type_name = line_type(pen.dash).into();
        entity.common.lineweight_enum_value =
            WEIGHTS.into_iter().find(|&weight| f64::from(weight) >= pen.width * 100.0 - 0.5).unwrap_or(200);
        if pen.grey {
            entity.common.color = Color::from_index(8);
        }
        self.file.add_entity(entity);
    }
}

fn line_type(dash: Dash) -> &'static str {
    match dash {
        Dash::Solid => "BYLAYER",
        Dash::Dashed => "DASHED",
        Dash::Dotted => "DOT",
        Dash::Chain => "DASHDOT",
        Dash::DoubleChain => "DIVIDE",
    }
}

/// The text with nothing that CAD would read as a code: `%%c` is a diameter sign, `\U+` starts a character's number.
fn literal(text: &str) -> String {
    let text = text.replace(is_unprintable, " ").replace('\\', "＼").replace('^', "＾");
    if text.contains("%%") { text.replace('%', "％") } else { text }
}
