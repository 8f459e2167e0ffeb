//! How the works stand at one stage, as the calculation found them.

use super::section::level;
use crate::figure::{Dash, Pen};
use dodome_api::Lang;
use dodome_api::project::{Project, Support};
use dodome_host::diagram::{Diagram, StageSection};
use dodome_host::outcome::Outcome;
use dodome_host::vocabulary::{scope::STAGE, term};

/// The number, from 1, of the stage that a scope is in.
pub(super) fn stage_of(scope: &str) -> Option<usize> {
    scope.split('.').skip_while(|word| *word != STAGE).nth(1)?.parse().ok()
}

/// An id without its stage, which is what the same thing in every stage has in common.
pub(super) fn unstaged(id: &str) -> String {
    stage_of(id).map_or_else(|| id.into(), |stage| id.replacen(&format!("{STAGE}.{stage}."), "", 1))
}

/// This wall's, since the facing wall's curves too are drawn at this side's depths.
pub(super) fn section_after(outcome: &Outcome, stage: usize) -> Option<&StageSection> {
    let scope = format!("{STAGE}.{stage}.");
    outcome.diagrams.iter().find_map(|sketch| match &sketch.diagram {
        Diagram::Stage(section) if *sketch.scope == scope => Some(section),
        _ => None,
    })
}

pub(super) struct Works<'a> {
    pub floor: f64,
    pub supports: Vec<&'a Support>,
}

impl<'a> Works<'a> {
    /// After `stage`; without one, the deepest floor and every support.
    pub fn at(project: &'a Project, outcome: &Outcome, stage: Option<usize>) -> Self {
        match stage.and_then(|stage| section_after(outcome, stage)) {
            Some(section) => Self::of(project, section),
            None => Self {
                floor: outcome.number(term::EXCAVATION_DEPTH).unwrap_or_default(),
                supports: project.supports.iter().collect(),
            },
        }
    }

    pub fn of(project: &'a Project, section: &StageSection) -> Self {
        let supports = section.standing.iter().filter_map(|index| project.supports.get(*index));
        Self { floor: section.floor, supports: supports.collect() }
    }

    /// The depths to rule across a diagram.
    pub fn levels(&self, lang: Lang) -> Vec<(f64, String, Pen)> {
        let named = |name: &str, depth: f64, pen| (depth, format!("{} {name}", level(depth)), pen);
        let supports =
            self.supports.iter().map(|support| named(&support.name, support.depth, Pen::HAIR.dashed(Dash::Chain)));
        supports.chain((self.floor > 0.0).then(|| named(lang.pick("掘削面", "Floor"), self.floor, Pen::THIN))).collect()
    }
}
