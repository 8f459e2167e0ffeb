//! The figures of a calculation. The report and the workbench show the same ones.

mod comparison;
mod curve;
mod envelope;
mod log;
mod permanent;
mod placed;
mod profile;
mod released;
mod search;
mod section;
mod sequence;
mod shoring;
mod works;

pub(crate) use comparison::{letter, share_decimals};
pub use comparison::{overlays, waterfall};
pub use placed::{Placed, SECTION};
pub use released::profile;
pub(crate) use search::TORNADO_ROWS;
pub use search::{sweep_plots, tornadoes, trade_off};
pub(crate) use section::level;
pub use section::section;
pub(crate) use sequence::action;

use crate::figure::Figure;
use dodome_api::{Lang, Topic, project::Project};
use dodome_host::outcome::Outcome;
use works::{Works, stage_of};

/// The figure that a DXF file holds.
pub(crate) fn cross_section(project: &Project, outcome: &Outcome, lang: Lang) -> Option<Figure> {
    let permanent = || permanent::figures(project, outcome, lang).into_iter().find(|placed| placed.id == SECTION);
    section(project, Some(outcome), lang).or_else(|| Some(permanent()?.figure))
}

/// Every figure of a calculation.
pub fn figures(project: &Project, outcome: &Outcome, lang: Lang) -> Vec<Placed> {
    let mut figures = Vec::new();
    if let Some(figure) = section(project, Some(outcome), lang) {
        figures.push(Placed::new(SECTION, Topic::Conditions, "", lang.pick("設計断面図", "Cross-section"), figure));
    }
    if let Some(figure) = sequence::figure(project, outcome, lang) {
        figures.push(Placed::new(
            "sequence",
            Topic::Conditions,
            "",
            lang.pick("施工順序図", "Order of the works"),
            figure,
        ));
    }
    for source in &outcome.profiles {
        let caption = outcome.placed(&source.scope, &source.title);
        let figure = profile::figure(source, &Works::at(project, outcome, stage_of(&source.scope)), lang);
        let placed = Placed::new(&source.id, source.topic, &source.scope, caption.get(lang), figure);
        let opens = source.topic != Topic::Pressure && source.curves.iter().all(curve::is_pressure);
        figures.push(if opens { placed } else { placed.closing() });
    }
    figures.extend(envelope::figures(project, outcome, lang));
    figures.extend(shoring::figures(project, outcome, lang));
    figures.extend(permanent::figures(project, outcome, lang));
    figures
}
