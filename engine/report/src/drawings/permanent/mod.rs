//! Figures of permanent walls, debris and slip circles.

mod debris;
mod forces;
mod slip;
mod wall;

use super::{Placed, SECTION};
use crate::figure::{Chart, Drawing, Figure, Pen, Series};
use crate::number::{fixed, trimmed};
use dodome_api::{Lang, project::Project, text};
use dodome_host::{
    diagram::{Diagram, Sketch, Surcharge, Xy},
    outcome::Outcome,
};

/// A figure for each diagram of `outcome`. The first is the cross-section, unless an excavation has its own.
pub(super) fn figures(project: &Project, outcome: &Outcome, lang: Lang) -> Vec<Placed> {
    let mut figures: Vec<_> = outcome.diagrams.iter().filter_map(|sketch| placed(outcome, sketch, lang)).collect();
    if let Some(first) = figures.first_mut().filter(|_| project.wall.is_none()) {
        first.id = SECTION.into();
    }
    figures
}

fn placed(outcome: &Outcome, Sketch { topic, scope, diagram, .. }: &Sketch, lang: Lang) -> Option<Placed> {
    let (name, caption, figure) = match diagram {
        Diagram::Wall(section) => ("wall", text!("擁壁断面図", "Section of the wall"), wall::figure(section, lang)),
        Diagram::Forces(forces) => {
            ("forces", text!("作用力と地盤反力", "Forces and ground reaction"), forces::figure(forces, lang))
        }
        Diagram::Wedges { trials, critical } => {
            let caption = text!("すべり角と土圧合力", "Thrust by the angle of the slip plane");
            ("wedges", caption, wedges(trials, *critical, lang))
        }
        Diagram::Debris(runout) => {
            ("debris", text!("斜面と土砂捕捉容量", "The slope and the pocket"), debris::figure(runout, lang))
        }
        Diagram::Slip(section) => ("slip", text!("すべり円", "Slip circle"), slip::figure(section, lang)),
        _ => return None,
    };
    Some(Placed::new(&format!("{scope}{name}"), *topic, scope, outcome.placed(scope, &caption).get(lang), figure))
}

fn wedges(trials: &[Xy], critical: Xy, lang: Lang) -> Figure {
    let greatest = format!("ω = {}°, P = {} kN/m", fixed(critical.0, 1), fixed(critical.1, 2));
    let chart = Chart {
        x_title: lang.pick("すべり角 ω (°)", "Angle of the slip plane ω (°)").into(),
        y_title: lang.pick("土圧合力 P (kN/m)", "Thrust P (kN/m)").into(),
        series: vec![Series::line("", trials.to_vec(), Pen::MEDIUM).callout(critical, greatest)],
        ..Chart::default()
    };
    chart.figure()
}

/// Draws each load along `ground`, with its name on its longest piece.
fn surcharges(drawing: &mut Drawing, loads: &[Surcharge], ground: &[Xy]) {
    for load in loads {
        let corners = ground.iter().copied().filter(|corner| load.from.0 < corner.0 && corner.0 < load.to.0);
        let points: Vec<_> = [load.from].into_iter().chain(corners).chain([load.to]).collect();
        let pieces = || points.windows(2).filter(|piece| piece[0].0 < piece[1].0);
        let longest = pieces().max_by(|a, b| (a[1].0 - a[0].0).total_cmp(&(b[1].0 - b[0].0)));
        for piece in pieces() {
            let name = (Some(piece) == longest).then(|| format!("q = {} kN/m²", trimmed(load.load, 1)));
            drawing.layer("LOAD").load(piece[0], piece[1], name.unwrap_or_default());
        }
    }
}

fn metres(length: f64) -> String {
    fixed(length, 3)
}
