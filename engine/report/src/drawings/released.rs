//! A function of the first release, which is given no outcome to take the stage from. Nothing in dodome calls it.

use super::works::{Works, stage_of};
use crate::figure::Figure;
use dodome_api::Lang;
use dodome_api::project::{Project, Support};
use dodome_host::outcome::Profile;

/// The diagrams of one profile, with the floor and the supports that the project's stages up to its own name.
/// [`figures`](super::figures) gives them as the calculation found them.
pub fn profile(project: &Project, profile: &Profile, lang: Lang) -> Figure {
    let stage = stage_of(&profile.scope);
    let done = &project.stages[..stage.unwrap_or(usize::MAX).min(project.stages.len())];
    let stands = |support: &&Support| {
        let installed = done.iter().rposition(|stage| stage.install.contains(&support.name));
        stage.is_none() || installed > done.iter().rposition(|stage| stage.remove.contains(&support.name))
    };
    let floor = done.iter().filter_map(|stage| stage.excavate).fold(0.0, f64::max);
    super::profile::figure(profile, &Works { floor, supports: project.supports.iter().filter(stands).collect() }, lang)
}
