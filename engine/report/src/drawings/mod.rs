//! The figures of a calculation. The report and the workbench show the same ones.

mod comparison;
mod curve;
mod envelope;
mod log;
mod permanent;
mod profile;
mod search;
mod section;
mod sequence;
mod shoring;
mod works;

pub(crate) use comparison::letter;
pub use comparison::{overlays, waterfall};
pub use profile::profile;
pub(crate) use search::TORNADO_ROWS;
pub use search::{sweep_plots, tornadoes, trade_off};
pub(crate) use section::level;
pub use section::section;
pub(crate) use sequence::action;

use crate::figure::Figure;
use dodome_api::{Lang, Topic, project::Project};
use dodome_host::outcome::Outcome;

/// The id of the cross-section, which is also what a DXF file holds.
pub const SECTION: &str = "section";

/// A figure, with its place in a report.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Placed {
    /// [`SECTION`], the id of the profile that it draws, or another name of its own.
    pub id: String,
    pub topic: Topic,
    /// The prefix of its scope.
    pub scope: String,
    pub caption: String,
    pub figure: Figure,
    /// It shows results, so it follows the workings of its scope.
    pub(crate) closing: bool,
}

impl Placed {
    /// A figure that opens the section of `scope` in the chapter of `topic`.
    pub(crate) fn new(id: &str, topic: Topic, scope: &str, caption: impl Into<String>, figure: Figure) -> Self {
        Self { id: id.into(), topic, scope: scope.into(), caption: caption.into(), figure, closing: false }
    }

    pub(crate) fn closing(self) -> Self {
        Self { closing: true, ..self }
    }
}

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
        let figure = profile(project, source, lang);
        let placed = Placed::new(&source.id, source.topic, &source.scope, caption.get(lang), figure);
        let opens = source.topic != Topic::Pressure && source.curves.iter().all(curve::is_pressure);
        figures.push(if opens { placed } else { placed.closing() });
    }
    figures.extend(envelope::figures(project, outcome, lang));
    figures.extend(shoring::figures(project, outcome, lang));
    figures.extend(permanent::figures(project, outcome, lang));
    figures
}
