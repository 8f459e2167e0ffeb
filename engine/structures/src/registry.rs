//! The list of structures, and the way from a project to the one that it describes.

use crate::{declared, excavation, kind::Kind, objections::Objections, retaining_wall, search_bounds, slope, waivers};
use dodome_api::{Choice, Structure, Text, project::Project, text};
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    outcome::Outcome,
    rules::RuleSet,
    sheet::{At, Recording, Sheet},
};

/// One for each [`Structure`], in its order. A project is of the first kind that it has a table for.
pub const KINDS: [&Kind; Structure::ALL.len()] = [&excavation::KIND, &retaining_wall::KIND, &slope::KIND];

const _: () = {
    let mut index = 0;
    while index < KINDS.len() {
        assert!(KINDS[index].structure as usize == index, "KINDS must follow the order of Structure");
        index += 1;
    }
};

/// The kind of structure that a project describes. A valid project has one.
pub fn kind(project: &Project) -> Option<&'static Kind> {
    KINDS.into_iter().find(|kind| kind.describes(project))
}

/// What a valid project describes. For one that may describe nothing, ask [`kind`]: this says a slope.
pub fn structure(project: &Project) -> Structure {
    kind(project).map_or(Structure::Slope, |kind| kind.structure)
}

/// What contradicts itself in `project`, or would be ignored. The mistakes name keys; an `Origin` locates them.
pub fn validate(project: &Project) -> Vec<Mistake> {
    let mut found = Objections(Mistake::of_format(Some(project.format)).into_iter().collect());
    if let Some(settings) = &project.design {
        search_bounds::check(settings, &mut found);
    }
    waivers::check(&project.waivers, &mut found);
    match kind(project) {
        Some(kind) => {
            refuse_other_tables(project, kind, &mut found);
            (kind.validate)(project, &mut found);
        }
        None => found.0.push(no_structure()),
    }
    found.0
}

/// A table of another structure would be ignored in silence.
fn refuse_other_tables(project: &Project, kind: &Kind, found: &mut Objections) {
    let mut known: Vec<_> = kind.tables().collect();
    for (key, is_stated) in KINDS.iter().flat_map(|other| other.tables) {
        if is_stated(project) && !known.contains(key) {
            found.keys("", &kind.structure.title(), &[(key, true)], &[], &[]);
            known.push(key);
        }
    }
}

/// Analyses `project`, which must be valid, and makes every check of `rules`.
///
/// A mistake may have a key but no line yet: `Origin::locate_all` adds it.
pub fn check(project: &Project, rules: &RuleSet, recording: Recording) -> Result<Outcome, Mistakes> {
    let kind = kind(project).ok_or_else(no_structure)?;
    if !rules.identity().structures.contains(&kind.structure) {
        // The file is not to blame for a standard that was chosen in place of its own.
        let (mistake, is_own) =
            (not_covered(rules, kind.structure), project.standard.as_ref() == Some(&rules.identity().id));
        return Err(if is_own { mistake.at_key("standard") } else { mistake }.into());
    }
    let mut sheet = Sheet::new(rules, recording);
    declared::vet(&mut sheet, project)?;
    sheet.state_declared(At::ROOT, &project.inputs);
    sheet.set_main_results(kind.main_results);
    sheet.set_structure(kind.structure);
    (kind.analyse)(&mut sheet, project)?;
    let mut outcome = sheet.finish(&project.title)?;
    outcome.waive(&project.waivers);
    Ok(outcome)
}

/// Writes into `project` the sizes that `outcome` found for it, such as the toe of a wall.
pub fn keep_found_sizes(project: &mut Project, outcome: &Outcome) {
    if let Some(kind) = kind(project) {
        (kind.keep_found_sizes)(project, outcome);
    }
}

fn no_structure() -> Mistake {
    let cure =
        text!("[wall] を書いてください。dodome new でひな形を作れます", "Add a [wall]; dodome new writes an example");
    Mistake::new(text!("照査する構造物がありません", "there is no structure to check"), cure).at_key("wall")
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
