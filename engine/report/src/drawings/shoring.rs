//! A level with braces in plan, as its members are modelled. The wall runs along y = 0, and the dig lies below it.

use super::placed::Placed;
use crate::figure::{Drawing, Figure, Label, Pen, Rect, Side, Vertical};
use crate::number::{fixed, trimmed};
use dodome_api::project::{Brace, Project, Support, SupportType};
use dodome_api::{Lang, Topic};
use dodome_host::outcome::Outcome;
use dodome_host::vocabulary::{
    scope::{BRACE, SUPPORT},
    term,
};

const MEMBER: Pen = Pen::solid(0.9);

pub(super) fn figures(project: &Project, outcome: &Outcome, lang: Lang) -> Vec<Placed> {
    let placed = |support: &Support| {
        let (name, scope) = (&support.name, format!("{SUPPORT}.{}.", support.name));
        let caption = lang.pick(format!("{name} 火打ちの配置（平面）"), format!("{name} braces, in plan"));
        Some(Placed::new(
            &format!("{scope}plan"),
            Topic::Members,
            &scope,
            caption,
            plan(support, &scope, outcome, lang)?,
        ))
    };
    project.supports.iter().filter_map(placed).collect()
}

/// A brace that leaves the wale at `foot`, and meets a strut or the end wall at `x`.
struct Diagonal {
    foot: f64,
    x: f64,
    angle: f64,
}

impl Diagonal {
    fn end(&self) -> f64 {
        (self.foot - self.x).abs() / libm::tan(self.angle.to_radians())
    }
}

/// One bay between two supports, at x = 0 and at the spacing; and the end bay to its left, if anything is known of it.
fn plan(support: &Support, scope: &str, outcome: &Outcome, lang: Lang) -> Option<Figure> {
    let spacing = support.spacing?;
    let brace = |brace: &Option<Brace>, name: &str| {
        Some((
            brace.as_ref()?.reach,
            outcome.number(&format!("{scope}{BRACE}.{name}{}", term::BRACE_ANGLE.strip_prefix(BRACE)?))?,
        ))
    };
    let (knee, corner) = (brace(&support.knee_brace, "knee"), brace(&support.corner_brace, "corner"));
    let knees = knee.into_iter().flat_map(|(reach, angle)| {
        [(0.0, reach), (0.0, -reach), (spacing, -reach), (spacing, reach)].map(|(x, side)| Diagonal {
            foot: x + side,
            x,
            angle,
        })
    });
    let end_bay = support.corner_distance.or(corner.map(|(reach, _)| reach + spacing / 2.0 + 0.5));
    let corners = corner.zip(end_bay).map(|((reach, angle), bay)| Diagonal { foot: reach - bay, x: -bay, angle });
    let diagonals: Vec<_> = knees.chain(corners).collect();
    let depth = diagonals.iter().map(Diagonal::end).reduce(f64::max)? + 0.8;
    let overhang = knee.map_or(0.0, |(reach, _)| reach) + 0.5;
    let (left, right) = (-end_bay.unwrap_or(overhang), spacing + overhang);

    let mut d = Drawing::to_scale(Rect::new((left, 0.0), (right, depth)), Vertical::Down, (140.0, 45.0));
    d.line(&[(left, 0.0), (right, 0.0)], MEMBER);
    d.label((right, 0.0), Label::new(lang.pick("腹起し", "Wale"), Side::Right).small());
    for x in [0.0, spacing] {
        if support.kind == SupportType::Strut {
            d.line(&[(x, 0.0), (x, depth)], MEMBER);
            d.label((x, depth), Label::new(lang.pick("切ばり", "Strut"), Side::Below).small());
        } else {
            d.arrow((x, depth / 2.0), (x, 0.0), Pen::MEDIUM);
        }
    }
    diagonals.iter().for_each(|brace| _ = d.line(&[(brace.foot, 0.0), (brace.x, brace.end())], Pen::THICK));
    let length = |symbol: &str, metres: f64| format!("{symbol} = {}", fixed(metres, 2));
    d.dimension((0.0, 0.0), (spacing, 0.0), 9.0, length("s", spacing));
    let mut mark = |brace: &Diagonal| {
        d.dimension((brace.x, 0.0), (brace.foot, 0.0), 4.0, fixed(brace.foot - brace.x, 2));
        let angle = format!("θ = {}°", trimmed(brace.angle, 1));
        d.label((brace.x, brace.end()), Label::new(angle, Side::BelowRight).small());
    };
    knee.and(diagonals.first()).into_iter().chain(corner.and(diagonals.last())).for_each(&mut mark);
    if end_bay.is_some() {
        d.line(&[(left, 0.0), (left, depth)], MEMBER);
        let distance = support.corner_distance.map(|distance| fixed(distance, 2));
        d.dimension(
            (left, 0.0),
            (0.0, 0.0),
            9.0,
            distance.unwrap_or_else(|| lang.pick("指定なし", "not stated").into()),
        );
    }
    Some(d.finish())
}
