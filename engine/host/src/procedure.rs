//! From a project and its rules to an outcome.

use crate::{
    mistake::{Mistake, Mistakes},
    outcome::Outcome,
    rules::RuleSet,
    sheet::{Recording, Sheet},
};
use dodome_api::{Choice, Structure, Text, project::Project, text};

/// What a project describes.
pub fn structure(project: &Project) -> Structure {
    if project.wall.is_some() {
        Structure::Excavation
    } else if project.retaining_wall.is_some() || project.debris.is_some() {
        Structure::RetainingWall
    } else {
        Structure::Slope
    }
}

/// Analyses `project`, which must be valid, and makes every check of `rules`.
///
/// A mistake may have a key but no line yet: [`Origin::locate_all`](crate::input::Origin::locate_all) adds it.
pub fn check(project: &Project, rules: &RuleSet, recording: Recording) -> Result<Outcome, Mistakes> {
    let structure = structure(project);
    if !rules.identity().structures.contains(&structure) {
        return Err(not_covered(rules, structure).into());
    }
    let sheet = Sheet::new(rules, recording);
    Ok(sheet.finish(&project.title)?)
}

fn not_covered(rules: &RuleSet, structure: Structure) -> Mistake {
    let (id, title) = (&rules.identity().id, structure.title());
    let message = Text::each(|lang| {
        let title = title.get(lang);
        lang.pick(format!("{id} には{title}の規則がありません"), format!("{id} has no rules for a {title}"))
    });
    let cure = text!("dodome standards で対象の構造物を確かめてください", "`dodome standards` lists what each covers");
    Mistake::new(message, cure).at_key("standard")
}
