//! From a project and its rules to an outcome.

use crate::{
    excavation,
    input::Document,
    mistake::{Mistake, Mistakes},
    outcome::{FileHash, Note, Outcome, Provenance},
    overrides, permanent,
    rules::RuleSet,
    sheet::{Recording, Sheet},
};
use dodome_api::{Choice, Structure, Text, Topic, project::Project, text};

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

/// [`check`], for a result that a user will see: mistakes have their lines, overrides are judged, and the result
/// says what it was made from.
pub fn run(project: &Document<Project>, rules: &RuleSet, recording: Recording) -> Result<Outcome, Mistakes> {
    let Document { value, origin } = project;
    let mut outcome = check(value, rules, recording).map_err(|mistakes| origin.locate_all(mistakes.0))?;
    let of_reading = |text| Note { warning: true, topic: Topic::Ground, scope: "".into(), text };
    outcome.notes.splice(..0, origin.notes().iter().cloned().map(of_reading));
    overrides::judge(value, rules, &mut outcome);
    outcome.provenance = Some(Provenance {
        version: env!("CARGO_PKG_VERSION").to_owned(),
        input: FileHash::new(origin.path(), origin.sha256()),
        rules_sha256: rules.sha256().to_owned(),
        plugins: rules.rules().plugins.clone(),
    });
    Ok(outcome)
}

/// Analyses `project`, which must be valid, and makes every check of `rules`.
///
/// A mistake may have a key but no line yet: [`Origin::locate_all`](crate::input::Origin::locate_all) adds it.
pub fn check(project: &Project, rules: &RuleSet, recording: Recording) -> Result<Outcome, Mistakes> {
    let structure = structure(project);
    if !rules.identity().structures.contains(&structure) {
        // The file is not to blame for a standard that was chosen in place of its own.
        let (mistake, is_own) =
            (not_covered(rules, structure), project.standard.as_ref() == Some(&rules.identity().id));
        return Err(if is_own { mistake.at_key("standard") } else { mistake }.into());
    }
    let mut sheet = Sheet::new(rules, recording);
    match structure {
        Structure::Excavation => excavation::analyse(&mut sheet, project)?,
        _ => permanent::run(&mut sheet, project)?,
    }
    Ok(sheet.finish(&project.title)?)
}

fn not_covered(rules: &RuleSet, structure: Structure) -> Mistake {
    let (id, title) = (&rules.identity().id, structure.title());
    let message = Text::each(|lang| {
        let title = title.get(lang);
        lang.pick(format!("{id} には{title}の規則がありません"), format!("{id} has no rules for a {title}"))
    });
    let cure = text!("dodome standards で対象の構造物を確かめてください", "`dodome standards` lists what each covers");
    Mistake::new(message, cure)
}
