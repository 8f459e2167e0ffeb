//! How the works stand at one stage, as the project file describes them.

use crate::figure::{Dash, Pen};
use dodome_api::Lang;
use dodome_api::project::{Project, Support};

/// The name of the kind of scope that a stage is.
const STAGE: &str = "stage";

/// The number, from 1, of the stage that a scope is in.
pub(super) fn stage_of(scope: &str) -> Option<usize> {
    scope.split('.').skip_while(|word| *word != STAGE).nth(1)?.parse().ok()
}

/// An id without its stage, which is what the same thing in every stage has in common.
pub(super) fn unstaged(id: &str) -> String {
    stage_of(id).map_or_else(|| id.into(), |stage| id.replacen(&format!("{STAGE}.{stage}."), "", 1))
}

pub(super) struct Works<'a> {
    pub floor: f64,
    pub supports: Vec<&'a Support>,
}

impl<'a> Works<'a> {
    /// After `stage`; without one, the deepest floor and every support.
    pub fn at(project: &'a Project, stage: Option<usize>) -> Self {
        let done = &project.stages[..stage.unwrap_or(usize::MAX).min(project.stages.len())];
        let stands = |support: &&Support| {
            let installed = done.iter().rposition(|stage| stage.install.contains(&support.name));
            stage.is_none() || installed > done.iter().rposition(|stage| stage.remove.contains(&support.name))
        };
        let floor = done.iter().filter_map(|stage| stage.excavate).fold(0.0, f64::max);
        Self { floor, supports: project.supports.iter().filter(stands).collect() }
    }

    /// The depths to rule across a diagram.
    pub fn levels(&self, lang: Lang) -> Vec<(f64, String, Pen)> {
        let named = |name: &str, depth: f64, pen| (depth, format!("{} {name}", super::level(depth)), pen);
        let supports =
            self.supports.iter().map(|support| named(&support.name, support.depth, Pen::HAIR.dashed(Dash::Chain)));
        supports.chain((self.floor > 0.0).then(|| named(lang.pick("掘削面", "Floor"), self.floor, Pen::THIN))).collect()
    }
}
