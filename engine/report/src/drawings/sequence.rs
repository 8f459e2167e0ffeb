//! The order of the works: a small section for each stage, all to one scale.

use super::section::level;
use super::works::{Works, section_after};
use crate::figure::{Dash, Drawing, Figure, Fill, Label, PAGE_WIDTH, Pen, Rect, Side, Vertical, View};
use dodome_api::Lang;
use dodome_api::project::{Project, Stage, SupportType};
use dodome_host::{diagram::StageSection, outcome::Outcome, vocabulary::term};

const ABREAST: usize = 7;
/// More stages than this would not fit a page; their table says the same.
const MOST_STAGES: usize = 5 * ABREAST;
/// The paper of one stage, in mm: half its width, the height of its wall, and the room for its name.
const HALF: f64 = 10.0;
const HEIGHT: f64 = 30.0;
const CAPTION: f64 = 12.0;

/// None for a single stage, which the cross-section shows.
pub(super) fn figure(project: &Project, outcome: &Outcome, lang: Lang) -> Option<Figure> {
    let count = Some(project.stages.len()).filter(|count| (2..=MOST_STAGES).contains(count))?;
    let wall = project.wall.as_ref()?;
    let toe = outcome.number(term::WALL_TOE).or(wall.toe).unwrap_or(Works::at(project, outcome, None).floor * 1.2);
    let top = project.supports.iter().map(|support| support.depth).fold(-wall.stickup, f64::min);
    let (abreast, pitch) = (count.div_ceil(count.div_ceil(ABREAST)), PAGE_WIDTH / ABREAST as f64);
    let mut drawing = Drawing::on_paper();
    for (index, stage) in project.stages.iter().enumerate() {
        let (x, y) = (((index % abreast) as f64 + 0.5) * pitch, (index / abreast) as f64 * (HEIGHT + CAPTION));
        let paper = Rect::new((x - HALF, y), (x + HALF, y + HEIGHT));
        let view = View::stretch(Rect::new((-HALF, top), (HALF, toe)), paper, Vertical::Down);
        let section = section_after(outcome, index + 1)?;
        drawing.with_view(view, |d| {
            draw(d, project, stage, section, toe);
            d.layer("WALL").line(&[(0.0, -wall.stickup), (0.0, toe)], Pen::THICK);
        });
        let name = lang.pick(format!("ステップ{}", index + 1), format!("Stage {}", index + 1));
        drawing.text((x, y + HEIGHT), Label::new(name, Side::Below).bold());
        drawing.text((x, y + HEIGHT + 3.5), Label::new(action(stage, lang), Side::Below).small().within(pitch - 0.5));
    }
    Some(drawing.finish())
}

/// x is in mm of paper and y is a depth.
fn draw(d: &mut Drawing, project: &Project, stage: &Stage, section: &StageSection, toe: f64) {
    let works = Works::of(project, section);
    d.layer("GROUND").rectangle((-HALF, 0.0), (0.0, toe), Pen::NONE, Fill::Light);
    d.rectangle((0.0, works.floor), (HALF, toe), Pen::NONE, Fill::Light);
    d.line(&[(-HALF, 0.0), (0.0, 0.0)], Pen::THIN).line(&[(0.0, works.floor), (HALF, works.floor)], Pen::THIN);
    for slab in section.improved.iter().filter_map(|index| project.improvements.get(*index)) {
        let [top, bottom] = [slab.top, slab.bottom].map(|depth| depth.max(works.floor).min(toe));
        d.rectangle((0.0, top), (HALF, bottom), Pen::HAIR, Fill::Grey);
    }
    for support in &works.supports {
        let end = match support.kind {
            SupportType::Anchor => (-HALF, d.view().to_world((0.0, d.view().to_paper((0.0, support.depth)).1 + 4.0)).1),
            SupportType::TieRod => (-HALF, support.depth),
            _ => (HALF, support.depth),
        };
        let pen = if support.kind == SupportType::Slab { Pen::solid(1.0) } else { Pen::MEDIUM };
        d.layer("SUPPORT").line(&[(0.0, support.depth), end], pen);
    }
    for support in project.supports.iter().filter(|support| stage.remove.contains(&support.name)) {
        d.line(&[(0.0, support.depth), (HALF, support.depth)], Pen::THIN.dashed(Dash::Dotted));
    }
}

/// What a stage does, in a few words.
pub(crate) fn action(stage: &Stage, lang: Lang) -> String {
    let say = |verb: &str, object: String| lang.pick(format!("{object} {verb}"), format!("{verb} {object}"));
    let names = |verb, names: &[String]| (!names.is_empty()).then(|| say(verb, names.join(", ")));
    let actions = [
        stage.excavate.map(|depth| say(lang.pick("掘削", "dig to"), level(depth))),
        names(lang.pick("設置", "install"), &stage.install),
        names(lang.pick("撤去", "remove"), &stage.remove),
        names(lang.pick("改良", "improve"), &stage.improve),
        stage.stiffen.as_ref().map(|_| lang.pick("壁の剛性変更", "stiffen the wall").into()),
    ];
    let actions: Vec<_> = actions.into_iter().flatten().collect();
    if actions.is_empty() { lang.pick("水位変更", "change of water").into() } else { actions.join(", ") }
}
