//! The cross-section of an excavation, with the boring log at its left. The wall stands at x = 0, the dig to its right.

use super::log::{self, LOG_WIDTH};
use crate::figure::{Dash, Drawing, Figure, Fill, Label, PAGE_WIDTH, Pen, Point, Side, usual_scale};
use crate::number::{fixed, trimmed};
use dodome_api::project::{Ground, Project, Support, SupportType};
use dodome_api::{Choice, Lang};
use dodome_host::diagram::Diagram;
use dodome_host::outcome::Outcome;
use dodome_host::vocabulary::{scope, term};

/// Sizes on paper, in mm.
const HEIGHT: f64 = 135.0;
const NAMES: f64 = 42.0;
const LEAST_BACK: f64 = 29.0;
const LEAST_FRONT: f64 = 16.0;
const HALF_WALL: f64 = 0.7;

/// The section with every stage's floor and every support; none if the project is not an excavation. An outcome adds
/// what the project leaves to be found, such as the toe.
pub fn section(project: &Project, outcome: Option<&Outcome>, lang: Lang) -> Option<Figure> {
    let found = |id| outcome.and_then(|outcome| outcome.number(id));
    let ground = project.ground.as_ref()?;
    let deepest_stated = || project.stages.iter().filter_map(|stage| stage.excavate).reduce(f64::max);
    let floor = found(term::EXCAVATION_DEPTH).or_else(deepest_stated)?;
    let toe = found(term::WALL_TOE).or(project.wall.as_ref().and_then(|wall| wall.toe));
    let top = -project.wall.as_ref().map_or(0.0, |wall| wall.stickup);
    let anchor_ends: Vec<_> = project.supports.iter().filter_map(far_end).collect();
    let depths =
        anchor_ends.iter().map(|end| end.1).chain(toe).chain(project.intermediate_pile.iter().map(|pile| pile.toe));
    let deepest = depths.chain(project.improvements.iter().map(|slab| slab.bottom)).fold(floor, f64::max);
    let boring = ground.layers.last().map_or(0.0, |layer| layer.bottom);
    let bottom = boring.min((deepest * 1.25 + 1.0).ceil()).max(deepest);
    let highest = project.supports.iter().map(|support| support.depth).chain(ground.water).fold(top, f64::min);

    let room = PAGE_WIDTH - LOG_WIDTH - NAMES;
    let strip_ends = ground.strips.iter().map(|strip| strip.offset + strip.width);
    let reach =
        anchor_ends.iter().map(|end| -end.0).chain(strip_ends.map(|end| end.min(2.0 * deepest))).fold(0.0, f64::max);
    let scale = usual_scale(bottom - highest, HEIGHT).max(usual_scale(reach, room - LEAST_FRONT - 2.0));
    let back = (reach * 1000.0 / scale + 2.0).max(LEAST_BACK);
    let drawing = Drawing::at_scale(scale, LOG_WIDTH + back);
    let half_width = project.excavation.as_ref().and_then(|plan| plan.width.or(plan.diameter)).map(|width| width / 2.0);
    let centre = half_width.filter(|&half| half <= drawing.mm(room - back));
    let (back, front) = (-drawing.mm(back), centre.unwrap_or(drawing.mm(room - back)));

    let mut section = Section { drawing, project, lang, floor, bottom, back, front, names: Vec::new() };
    log::draw(&mut section.drawing, ground, back, bottom, lang);
    section.strata(ground);
    section.floors();
    section.edge(centre.is_some(), highest);
    section.water(ground);
    section.loads(ground, found(term::GROUND_SURCHARGE).or(ground.surcharge));
    section.supports();
    outcome.into_iter().for_each(|outcome| section.wedge(outcome));
    section.wall(top, toe);
    let Section { mut drawing, names, .. } = section;
    let names = names.into_iter().map(|(depth, name)| (depth, Label::from(name).small().within(NAMES - 5.0)));
    drawing.layer("LEVEL").column(front, Side::Right, names);
    drawing.scale_bar();
    Some(drawing.finish())
}

/// A depth as drawings give it.
pub(crate) fn level(depth: f64) -> String {
    let sign = if depth > 0.0 {
        "−"
    } else if depth < 0.0 {
        "+"
    } else {
        "±"
    };
    format!("GL{sign}{}", fixed(depth.abs(), 2))
}

/// An anchor's head, the start of its grout body, and its end.
fn anchor_line(support: &Support) -> Option<[Point; 3]> {
    let anchor = support.anchor.as_ref()?;
    let (sin, cos) = libm::sincos(anchor.angle.to_radians());
    let lengths = [0.0, anchor.free_length, anchor.free_length + anchor.bond_length.unwrap_or(0.0)];
    Some(lengths.map(|length| (-length * cos, support.depth + length * sin)))
}

/// The point of an anchor or an anchor pile that is farthest from the wall's head.
fn far_end(support: &Support) -> Option<Point> {
    anchor_line(support).map(|[.., end]| end).or(support.tie_rod.as_ref().map(|rod| (-rod.distance, rod.pile_toe)))
}

struct Section<'a> {
    drawing: Drawing,
    project: &'a Project,
    lang: Lang,
    floor: f64,
    bottom: f64,
    /// The x of the left and right edges.
    back: f64,
    front: f64,
    /// What is named at the right edge, by depth.
    names: Vec<(f64, String)>,
}

impl Section<'_> {
    fn strata(&mut self, ground: &Ground) {
        let d = self.drawing.layer("GROUND");
        d.line(&[(self.back, 0.0), (0.0, 0.0)], Pen::MEDIUM);
        for depth in ground.layers.iter().map(|layer| layer.bottom).filter(|&depth| depth <= self.bottom) {
            let end = if depth > self.floor { self.front } else { 0.0 };
            d.layer("STRATA").line(&[(self.back, depth), (end, depth)], Pen::THIN.greyed());
        }
        for slab in &self.project.improvements {
            d.layer("IMPROVEMENT").rectangle((0.0, slab.top), (self.front, slab.bottom), Pen::THIN, Fill::Cross);
            self.names.push(((slab.top + slab.bottom) / 2.0, slab.name.clone()));
        }
    }

    fn floors(&mut self) {
        let d = self.drawing.layer("EXCAVATION");
        for (index, stage) in self.project.stages.iter().enumerate() {
            let Some(depth) = stage.excavate else { continue };
            let (pen, name) = match (depth == self.floor, self.lang) {
                (true, lang) => (Pen::MEDIUM, lang.pick("掘削底面", "Floor").into()),
                (false, Lang::Ja) => (Pen::HAIR.dashed(Dash::Dashed), format!("ステップ{}", index + 1)),
                (false, Lang::En) => (Pen::HAIR.dashed(Dash::Dashed), format!("Stage {}", index + 1)),
            };
            d.line(&[(0.0, depth), (self.front, depth)], pen);
            self.names.push((depth, format!("{} {name}", level(depth))));
        }
        d.rectangle((0.0, self.floor), (self.front, self.floor + d.mm(1.5)), Pen::NONE, Fill::Diagonal);
    }

    /// The centre line of the excavation, or a break where it is too wide to draw.
    fn edge(&mut self, is_centre: bool, highest: f64) {
        let d = self.drawing.layer("CENTRE");
        let (x, mm, top) = (self.front, d.mm(1.0), highest - d.mm(4.0));
        if is_centre {
            d.line(&[(x, top), (x, self.bottom)], Pen::HAIR.dashed(Dash::Chain));
        } else {
            let y = (self.floor + self.bottom) / 2.0;
            let kink = [(x, y - 2.0 * mm), (x - mm, y - mm), (x + mm, y + mm), (x, y + 2.0 * mm)];
            d.line(&[&[(x, top)], &kink[..], &[(x, self.bottom)]].concat(), Pen::HAIR);
        }
        if let Some(width) = self.project.excavation.as_ref().and_then(|plan| plan.width.or(plan.diameter)) {
            let text = format!("{} B = {} m", self.lang.pick("掘削幅", "Width"), fixed(width, 2));
            d.label(
                (x, top),
                Label::new(if is_centre { format!("CL  {text}") } else { text }, Side::AboveRight).small(),
            );
        }
        if let Some(pile) = &self.project.intermediate_pile {
            let x = if is_centre { x } else { x - 4.0 * mm };
            d.layer("PILE").rectangle((x - 0.5 * mm, 0.0), (x + 0.5 * mm, pile.toe), Pen::THIN, Fill::Light);
            self.names.push((pile.toe, format!("{} {}", level(pile.toe), self.lang.pick("中間杭下端", "Pile toe"))));
        }
    }

    fn water(&mut self, ground: &Ground) {
        let (d, pen) = (self.drawing.layer("WATER"), Pen::THIN.dashed(Dash::Dashed));
        if let Some(depth) = ground.water.filter(|&depth| depth <= self.bottom) {
            d.line(&[(self.back, depth), (0.0, depth)], pen);
            d.water_level((self.back + d.mm(3.0), depth), level(depth));
        }
        // The level inside is drawn only where the last stage states it.
        let inside = self.project.stages.last().and_then(|stage| stage.water);
        if let Some(depth) = inside.filter(|&depth| depth <= self.bottom) {
            d.line(&[(0.0, depth), (self.front, depth)], pen).water_level((self.front * 0.6, depth), "");
            self.names.push((depth, format!("{} {}", level(depth), self.lang.pick("掘削側水位", "Water inside"))));
        }
    }

    fn loads(&mut self, ground: &Ground, surcharge: Option<f64>) {
        let d = self.drawing.layer("LOAD");
        let text = |load: f64| format!("q = {} kN/m²", trimmed(load, 2));
        let mut y = 0.0;
        if let Some(load) = surcharge.filter(|&load| load > 0.0) {
            d.load((self.back + d.mm(1.0), y), (-d.mm(2.0), y), text(load));
            y -= d.mm(8.5);
        }
        for strip in ground.strips.iter().filter(|strip| -strip.offset > self.back) {
            d.load(((-strip.offset - strip.width).max(self.back), y), (-strip.offset, y), text(strip.load));
            y -= d.mm(8.5);
        }
    }

    fn supports(&mut self) {
        let mm = self.drawing.mm(1.0);
        for support in &self.project.supports {
            let (d, y) = (self.drawing.layer("SUPPORT"), support.depth);
            match (support.kind, anchor_line(support)) {
                (_, Some([head, body, end])) => d.line(&[head, body], Pen::MEDIUM).line(&[body, end], Pen::solid(1.2)),
                (SupportType::Strut, _) => {
                    d.rectangle((0.0, y - 0.5 * mm), (self.front, y + 0.5 * mm), Pen::THIN, Fill::Light)
                }
                (SupportType::Slab, _) => d.rectangle((0.0, y - mm), (self.front, y + mm), Pen::THIN, Fill::Grey),
                _ => match far_end(support) {
                    Some((x, toe)) => {
                        d.line(&[(0.0, y), (x, y)], Pen::MEDIUM).line(&[(x, y.min(0.0)), (x, toe)], Pen::solid(0.9))
                    }
                    None => d.arrow((0.0, y), (-10.0 * mm, y), Pen::MEDIUM),
                },
            };
            if support.kind != SupportType::Slab {
                d.rectangle((HALF_WALL * mm, y - 0.7 * mm), (2.1 * mm, y + 0.7 * mm), Pen::THIN, Fill::Black);
                d.line(
                    &[(2.1 * mm, y), (self.front, y)],
                    if support.kind == SupportType::Strut { Pen::NONE } else { Pen::GRID },
                );
            }
            let member = support.section.as_deref().unwrap_or_default();
            self.names.push((y, format!("{} {} {member}", level(y), support.name)));
        }
    }

    /// The slip plane that anchors must reach past, up to the highest of them.
    fn wedge(&mut self, outcome: &Outcome) {
        let planes = outcome.diagrams.iter().filter_map(|sketch| match &sketch.diagram {
            Diagram::AnchorWedge(plane) if sketch.scope.starts_with(scope::SUPPORT) => {
                Some(plane.iter().map(|&(behind, depth)| (-behind, depth)).collect::<Vec<Point>>())
            }
            _ => None,
        });
        let longest = planes.filter(|plane| !plane.is_empty()).min_by(|a, b| a[0].1.total_cmp(&b[0].1));
        if let Some(plane) = longest {
            let name = Label::new(self.lang.pick("主働すべり面", "Active wedge"), Side::AboveLeft).small();
            self.drawing.layer("WEDGE").line(&plane, Pen::THIN.dashed(Dash::Chain)).label(plane[0], name);
        }
    }

    fn wall(&mut self, top: f64, toe: Option<f64>) {
        let (d, floor) = (self.drawing.layer("WALL"), self.floor);
        let half = d.mm(HALF_WALL);
        if let Some(wall) = &self.project.wall {
            let end = toe.unwrap_or(floor);
            d.rectangle((-half, top), (half, end), Pen::THIN, Fill::Grey);
            let name = wall.section.clone().unwrap_or_else(|| wall.kind.title().get(self.lang).into());
            let pitch = wall.spacing.map(|spacing| format!(" @{}", fixed(spacing, 2))).unwrap_or_default();
            d.label((0.0, top - d.mm(0.5)), Label::new(name + &pitch, Side::AboveRight).small().within(45.0));
        } else {
            d.line(&[(0.0, 0.0), (0.0, floor)], Pen::MEDIUM);
        }
        // The dimensions go on the side that the supports leave free.
        let is_strutted = self.project.supports.iter().any(|support| support.anchor.is_none());
        let side = if is_strutted || self.front < d.mm(14.0) { -1.0 } else { 1.0 };
        let length = |symbol: &str, metres: f64| format!("{symbol} = {}", fixed(metres, 2));
        d.layer("DIMENSION").dimension((0.0, 0.0), (0.0, floor), 7.0 * side, length("H", floor));
        if let Some(toe) = toe {
            d.dimension((0.0, floor), (0.0, toe), 7.0 * side, length("D", toe - floor));
            d.dimension((0.0, top), (0.0, toe), (if side < 0.0 { 11.5 } else { 12.5 }) * side, length("L", toe - top));
            d.line(&[(half, toe), (self.front, toe)], Pen::GRID);
            self.names.push((toe, format!("{} {}", level(toe), self.lang.pick("壁下端", "Toe"))));
        }
    }
}
