//! Figures of permanent walls, debris and slip circles.

mod debris;
mod forces;
mod parts;
mod slip;
mod wall;

use super::placed::{Placed, SECTION};
use crate::figure::{Chart, Figure, Pen, Series};
use crate::number::fixed;
use dodome_api::{Lang, Structure, project::Project, text};
use dodome_host::{
    diagram::{Diagram, Sketch, Xy},
    outcome::Outcome,
    structures,
};

/// A figure for each diagram of `outcome`. The first is the cross-section, unless an excavation has its own.
pub(super) fn figures(project: &Project, outcome: &Outcome, lang: Lang) -> Vec<Placed> {
    let mut figures: Vec<_> = outcome.diagrams.iter().filter_map(|sketch| placed(outcome, sketch, lang)).collect();
    let is_excavation = structures::kind(project).is_some_and(|kind| kind.structure == Structure::Excavation);
    if let Some(first) = figures.first_mut().filter(|_| !is_excavation) {
        first.id = SECTION.into();
    }
    figures
}

fn placed(outcome: &Outcome, Sketch { topic, scope, diagram, is_stale, .. }: &Sketch, lang: Lang) -> Option<Placed> {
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
    let stale = is_stale.then(|| {
        text!("（式を置き換えたため、この図は当てはまりません）", " (no longer applies, as a formula was replaced)")
    });
    let caption = caption.join("", &stale.unwrap_or_default());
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
