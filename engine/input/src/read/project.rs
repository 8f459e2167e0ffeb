//! Reads a project file, with the files that it names.

use super::{include, log, packs, parse::parse, shape::PROJECT, syntax, walk::conform};
use crate::files::{self, Reach};
use dodome_api::project::Project;
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    origin::{Document, Origin, Reading},
};
use dodome_structures::{unify_names, validate};
use std::path::Path;
use toml::Table;

/// Reads the project file at `path`.
pub fn read_project(path: &Path) -> Result<Document<Project>, Mistakes> {
    parse_project(&files::read_text(path)?, path, &Reach::Anywhere)
}

/// Reads `text` as if it were the project file at `path`. The files that it names must lie within `reach`.
pub fn parse_project(text: &str, path: &Path, reach: &Reach) -> Result<Document<Project>, Mistakes> {
    parse_project_and(text, path, reach, |_, _| Vec::new())
}

/// As [`parse_project`], with the mistakes that `more` finds (an unknown standard or section) among the rest.
/// `more` also sees a project that has other mistakes.
pub fn parse_project_and(
    text: &str,
    path: &Path,
    reach: &Reach,
    more: impl FnOnce(&Project, &Origin) -> Vec<Mistake>,
) -> Result<Document<Project>, Mistakes> {
    let mut origin = Reading::default();
    let mut table = parse(text, path, &mut origin)?;
    include::resolve(&mut table, reach, &mut origin)?;
    packs::resolve(&table, reach, &mut origin)?;
    let logs = log::resolve(&mut table, reach, &mut origin)?;
    conform(&table, &PROJECT, origin.clone().finish(), |project: &mut Project| {
        unify_names(project);
        [logs.apply(project), validate(project), more(project, &origin)].concat()
    })
}

/// The standard that `text` names, and an origin that holds its packs. Nothing else about it is judged.
pub fn named_rules(text: &str, path: &Path, reach: &Reach) -> Result<(Option<String>, Origin), Mistakes> {
    let mut origin = Reading::default();
    let mut table = parse(text, path, &mut origin)?;
    include::resolve(&mut table, reach, &mut origin)?;
    packs::resolve(&table, reach, &mut origin)?;
    let standard = dodome_sheet::key::get(&table, "standard").and_then(toml::Value::as_str);
    Ok((standard.map(Into::into), origin.finish()))
}

/// `text` as valid TOML, with what input methods do to punctuation mended.
pub(crate) fn repaired(text: &str, path: &Path) -> Result<String, Mistakes> {
    Ok(syntax::parse(text, path)?.1.unwrap_or_else(|| text.to_owned()))
}

/// The table that `text` spells, with what its included files add. Nothing else about it is judged.
pub(crate) fn merged(text: &str, path: &Path, reach: &Reach) -> Result<Table, Mistakes> {
    let mut origin = Reading::default();
    let mut table = parse(text, path, &mut origin)?;
    include::resolve(&mut table, reach, &mut origin).map(|()| table)
}
