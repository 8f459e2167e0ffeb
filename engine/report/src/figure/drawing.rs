//! Shapes in world coordinates, on named layers.

use super::finished::{Item, Primitive};
use super::geometry::{is_finite, simplified};
use super::labels::{Paper, Request};
use super::{Figure, Fill, Label, PAGE_WIDTH, Pen, Point, Rect, Vertical, View, hatch};

/// Paper that is being drawn on. Later shapes cover earlier ones; texts find their places in [`Drawing::finish`].
#[derive(Debug)]
pub struct Drawing {
    view: View,
    world: View,
    scale: Option<f64>,
    layer: &'static str,
    items: Vec<Item>,
    texts: Vec<(&'static str, Request)>,
    /// The paper that labels try to stay on, from now on.
    pub(super) fence: Option<Rect>,
}

/// The usual drawing scales within one power of ten.
const SCALES: [f64; 9] = [1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 7.5];

/// The n of the largest usual scale 1:n at which `metres` fit in `mm`.
pub fn usual_scale(metres: f64, mm: f64) -> f64 {
    let needed = metres * 1000.0 / mm;
    let mut scales = [10.0, 100.0, 1e3, 1e4, 1e5].into_iter().flat_map(|power| SCALES.map(|n| n * power));
    scales.find(|&n| n.fract() == 0.0 && n >= needed).unwrap_or(needed)
}

impl Drawing {
    /// A drawing whose coordinates are mm of paper, with y down and x from 0 to [`PAGE_WIDTH`].
    pub fn on_paper() -> Self {
        Self {
            view: View::PAPER,
            world: View::PAPER,
            scale: None,
            layer: "0",
            items: vec![],
            texts: vec![],
            fence: None,
        }
    }

    /// A drawing in metres, centred on the page at the largest usual scale at which `world` fits in `size` mm.
    /// A width well under [`PAGE_WIDTH`] leaves room for labels at the sides.
    pub fn to_scale(world: Rect, vertical: Vertical, size: (f64, f64)) -> Self {
        let scale = usual_scale(world.width(), size.0).max(usual_scale(world.height(), size.1));
        let mm = 1000.0 / scale;
        let x = PAGE_WIDTH / 2.0 - world.centre().0 * mm;
        let view = match vertical {
            Vertical::Down => View { origin: (x, -world.y0 * mm), factor: (mm, mm) },
            Vertical::Up => View { origin: (x, world.y1 * mm), factor: (mm, -mm) },
        };
        Self { view, world: view, scale: Some(scale), ..Self::on_paper() }
    }

    /// A drawing in metres at 1:`scale`, with depths running down and the world's origin at `x` mm across the page.
    pub fn at_scale(scale: f64, x: f64) -> Self {
        let view = View { origin: (x, 0.0), factor: (1000.0 / scale, 1000.0 / scale) };
        Self { view, world: view, scale: Some(scale), ..Self::on_paper() }
    }

    /// The mapping now in force.
    pub fn view(&self) -> View {
        self.view
    }

    /// The length in the world of `mm` on paper.
    pub fn mm(&self, mm: f64) -> f64 {
        mm / self.view.factor.0
    }

    /// Runs `draw` under another mapping, such as [`View::PAPER`].
    pub fn with_view(&mut self, view: View, draw: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.view, view);
        draw(self);
        self.view = outer;
    }

    /// Puts what follows on this CAD layer. Its name is in ASCII capitals.
    pub fn layer(&mut self, name: &'static str) -> &mut Self {
        self.layer = name;
        self
    }

    /// A line through the points.
    pub fn line(&mut self, points: &[Point], pen: Pen) -> &mut Self {
        let points = self.on_sheet(points);
        self.add_line(points, false, pen)
    }

    /// A closed outline and what fills it.
    pub fn polygon(&mut self, points: &[Point], pen: Pen, fill: Fill) -> &mut Self {
        let points = self.on_sheet(points);
        if fill != Fill::None && points.len() > 2 {
            self.add(Primitive::Area { points: points.clone(), fill });
        }
        self.add_line(points, true, pen)
    }

    /// The rectangle with these opposite corners.
    pub fn rectangle(&mut self, a: Point, b: Point, pen: Pen, fill: Fill) -> &mut Self {
        self.polygon(&Rect::new(a, b).corners(), pen, fill)
    }

    /// An arc between two angles in radians, counted from x towards y.
    pub fn arc(&mut self, centre: Point, radius: f64, from: f64, to: f64, pen: Pen) -> &mut Self {
        let point = |i: u8| {
            let (sin, cos) = libm::sincos(from + (to - from) * f64::from(i) / 180.0);
            (centre.0 + radius * cos, centre.1 + radius * sin)
        };
        self.line(&(0..=180).map(point).collect::<Vec<_>>(), pen)
    }

    /// A circle whose radius is in mm of paper.
    pub fn dot(&mut self, centre: Point, radius: f64, solid: bool) -> &mut Self {
        let centre = self.view.to_paper(centre);
        if is_finite(centre) { self.add(Primitive::Circle { centre, radius, pen: Pen::THIN, solid }) } else { self }
    }

    /// A text that names a point. It moves off lines and other texts, with a leader if it must go far.
    pub fn label(&mut self, at: Point, label: impl Into<Label>) -> &mut Self {
        self.request(at, label.into(), false)
    }

    /// A text that belongs just here, such as a heading. Only another such text can move it.
    pub fn text(&mut self, at: Point, label: impl Into<Label>) -> &mut Self {
        self.request(at, label.into(), true)
    }

    /// The paper that the shapes cover so far, without texts.
    pub fn covered(&self) -> Rect {
        Rect::around(self.items.iter().flat_map(|item| match &item.shape {
            Primitive::Line { points, .. } | Primitive::Area { points, .. } => points.clone(),
            Primitive::Circle { centre, radius, .. } => Rect::new(*centre, *centre).grown(*radius).corners().into(),
            Primitive::Text { area, .. } => area.corners().into(),
            Primitive::Hatch(_) => vec![],
        }))
    }

    /// Places the texts and hatches around them.
    pub fn finish(mut self) -> Figure {
        let mut paper = self.obstacles();
        let mut texts = std::mem::take(&mut self.texts);
        texts.sort_by_key(|(_, request)| !request.pinned);
        for (layer, request) in texts {
            let (area, leader) = paper.place(&request);
            self.layer(layer).add_line(leader.into_iter().flatten().collect(), false, Pen::HAIR);
            self.add(Primitive::Text { label: request.label, area });
        }
        let bounds = self.covered().grown(0.5);
        let holes: Vec<_> = paper.texts.iter().map(|text| text.grown(0.3)).collect();
        for item in &mut self.items {
            if let Primitive::Area { points, fill } = &item.shape
                && let Some(marks) = hatch::marks(points, *fill, &holes)
            {
                item.shape = Primitive::Hatch(marks);
            }
        }
        Figure { bounds, scale: self.scale, world: self.world, items: self.items }
    }

    pub(super) fn scale(&self) -> Option<f64> {
        self.scale
    }

    fn obstacles(&self) -> Paper {
        let mut paper = Paper { width: PAGE_WIDTH, ..Paper::default() };
        for item in &self.items {
            match &item.shape {
                Primitive::Line { points, closed, pen } if !pen.grey || pen.width > Pen::THIN.width => {
                    let ends = points.iter().cycle().skip(1).take(points.len() - usize::from(!closed));
                    paper.lines.extend(points.iter().zip(ends).map(|(&a, &b)| [a, b]));
                }
                Primitive::Area { points, fill: Fill::Black | Fill::Grey } => {
                    // The box around a slanting area is mostly white.
                    let bounds = Rect::around(points.iter().copied());
                    paper.dark.extend(Some(bounds).filter(|b| points.iter().all(|p| b.corners().contains(p))));
                }
                Primitive::Circle { centre, radius, .. } => {
                    paper.dark.push(Rect::new(*centre, *centre).grown(*radius * 0.7))
                }
                _ => {}
            }
        }
        paper
    }

    fn request(&mut self, at: Point, label: Label, pinned: bool) -> &mut Self {
        let at = self.view.to_paper(at);
        if is_finite(at) && !label.text.trim().is_empty() {
            self.texts.push((self.layer, Request { at, label: label.within(PAGE_WIDTH), pinned, fence: self.fence }));
        }
        self
    }

    fn on_sheet(&self, points: &[Point]) -> Vec<Point> {
        let points: Vec<_> = points.iter().map(|&p| self.view.to_paper(p)).filter(|&p| is_finite(p)).collect();
        // A short outline keeps every corner for CAD; a long curve keeps what the eye can see.
        if points.len() > 24 { simplified(&points, 0.01) } else { points }
    }

    fn add_line(&mut self, points: Vec<Point>, closed: bool, pen: Pen) -> &mut Self {
        if pen.width > 0.0 && points.len() > 1 { self.add(Primitive::Line { points, closed, pen }) } else { self }
    }

    fn add(&mut self, shape: Primitive) -> &mut Self {
        self.items.push(Item { layer: self.layer, shape });
        self
    }
}
