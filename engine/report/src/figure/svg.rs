//! A figure as SVG.

use super::finished::Primitive;
use super::hatch::{Marks, RING_RADIUS};
use super::{Figure, Fill, Label, Pen, Point, Rect, Side};
use crate::markup::{Escaped, put};
use std::fmt;

const FONTS: &str = "Arial,'Liberation Sans','Yu Gothic','Hiragino Sans','Noto Sans CJK JP',sans-serif";

impl Figure {
    /// One `<svg>` element, sized in mm. It has no ids, styles or scripts, so any number can share a page.
    pub fn svg(&self) -> String {
        let (x, y, w, h) = (Mm(self.bounds.x0), Mm(self.bounds.y0), Mm(self.bounds.width()), Mm(self.bounds.height()));
        let mut out = String::new();
        put!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{w}mm" height="{h}mm" viewBox="{x} {y} {w} {h}" "#);
        put!(out, r#"font-family="{FONTS}" stroke-linejoin="round" role="img">"#);
        for run in self.items.chunk_by(|a, b| a.layer == b.layer) {
            put!(out, r#"<g data-layer="{}">"#, run[0].layer);
            run.iter().for_each(|item| shape(&mut out, &item.shape));
            out.push_str("</g>");
        }
        out + "</svg>"
    }
}

fn shape(out: &mut String, shape: &Primitive) {
    match shape {
        Primitive::Line { points, closed, pen } => {
            put!(out, r#"<path d="{}{}" fill="none" {}/>"#, Path(points), if *closed { "Z" } else { "" }, Stroke(*pen))
        }
        Primitive::Area { points, fill } => {
            let tone = match fill {
                Fill::Light => "#e6e6e6",
                Fill::Grey => "#a6a6a6",
                Fill::Black => "#000",
                _ => "#fff",
            };
            put!(out, r#"<path d="{}Z" fill="{tone}"/>"#, Path(points));
        }
        Primitive::Circle { centre, radius, pen, solid } => {
            let (x, y, fill) = (Mm(centre.0), Mm(centre.1), if *solid { "#000" } else { "#fff" });
            put!(out, r#"<circle cx="{x}" cy="{y}" r="{}" fill="{fill}" {}/>"#, Mm(*radius), Stroke(*pen));
        }
        Primitive::Hatch(marks) => hatch(out, marks),
        Primitive::Text { label, area } => text(out, label, *area),
    }
}

fn hatch(out: &mut String, marks: &Marks) {
    out.push_str(r##"<path fill="none" stroke="#555" stroke-width=".13" stroke-linecap="round" d=""##);
    marks.strokes.iter().for_each(|stroke| put!(out, "{}", Path(stroke)));
    for centre in &marks.rings {
        let (r, across) = (RING_RADIUS, 2.0 * RING_RADIUS);
        put!(out, "M{} {}a{r} {r} 0 0 0 {across} 0a{r} {r} 0 0 0 -{across} 0", Mm(centre.0 - r), Mm(centre.1));
    }
    out.push_str(r#""/>"#);
}

fn text(out: &mut String, label: &Label, area: Rect) {
    // A dimension stands across the strata.
    if label.turned {
        put!(out, r##"<path d="{}Z" fill="#fff"/>"##, Path(&area.corners()));
    }
    let (centre, drop) = (area.centre(), 0.36 * label.size);
    // The width is an estimate, so the text holds to the edge that faces its point.
    let (x, anchor) = match label.side {
        _ if label.turned => (centre.0, "middle"),
        Side::Right | Side::AboveRight | Side::BelowRight => (area.x0, "start"),
        Side::Left | Side::AboveLeft | Side::BelowLeft => (area.x1, "end"),
        Side::Centre | Side::Above | Side::Below => (centre.0, "middle"),
    };
    put!(out, r#"<text x="{}" y="{}" font-size="{}" text-anchor="{anchor}""#, Mm(x), Mm(centre.1 + drop), label.size);
    if label.turned {
        put!(out, r#" transform="rotate(-90 {} {})""#, Mm(centre.0), Mm(centre.1));
    }
    put!(out, "{}>{}</text>", if label.bold { r#" font-weight="bold""# } else { "" }, Escaped(&label.text));
}

/// A length to a hundredth of a mm.
struct Mm(f64);

impl fmt::Display for Mm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", (self.0 * 100.0).round() / 100.0 + 0.0)
    }
}

struct Path<'a>(&'a [Point]);

impl fmt::Display for Path<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut points = self.0.iter().enumerate();
        points.try_for_each(|(i, p)| write!(f, "{}{} {}", if i == 0 { 'M' } else { ' ' }, Mm(p.0), Mm(p.1)))
    }
}

struct Stroke(Pen);

impl fmt::Display for Stroke {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colour = match self.0 {
            Pen::GRID => "#c4c4c4",
            Pen { grey: true, .. } => "#8c8c8c",
            _ => "#000",
        };
        write!(f, r#"stroke="{}" stroke-width="{}""#, colour, self.0.width)?;
        let dashes: Vec<_> = self.0.dash.lengths().iter().map(f64::to_string).collect();
        if dashes.is_empty() { Ok(()) } else { write!(f, r#" stroke-dasharray="{}""#, dashes.join(" ")) }
    }
}
