//! Reads project files and rule packs, and finds all their mistakes at once.
//!
//! The schema of the model drives the reading, so a new key needs no code here. Only what relates one key to
//! another is written by hand, in [`validate`].

pub(crate) mod address;
mod complaint;
mod include;
pub mod key;
mod log;
mod origin;
mod packs;
mod shape;
mod survey;
mod syntax;
#[cfg(test)]
mod tests;
mod validate;
mod walk;

pub use origin::Origin;
pub(crate) use origin::sha256;
pub(crate) use survey::no_project;
pub use survey::{Role, lacks_a_key, survey};
pub use validate::validate;

use crate::{
    files::{self, FileError, Reach, limits},
    mistake::{Mistake, Mistakes},
};
use dodome_api::{RuleFile, Text, project::Project, rules::FORMAT, text};
use serde::de::DeserializeOwned;
use shape::Shape;
use std::{path::Path, sync::LazyLock};
use toml::Table;

static PROJECT: LazyLock<Shape> = LazyLock::new(Shape::of::<Project>);
static PACK: LazyLock<Shape> = LazyLock::new(Shape::of::<RuleFile>);

/// What a file says, and where it says it.
#[derive(Debug, Clone)]
pub struct Document<T> {
    pub value: T,
    pub origin: Origin,
}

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
pub(crate) fn parse_project_and(
    text: &str,
    path: &Path,
    reach: &Reach,
    more: impl FnOnce(&Project, &Origin) -> Vec<Mistake>,
) -> Result<Document<Project>, Mistakes> {
    let mut origin = Origin::default();
    let mut table = parse(text, path, &mut origin)?;
    include::resolve(&mut table, reach, &mut origin)?;
    packs::resolve(&table, reach, &mut origin)?;
    let of_logs = log::resolve(&mut table, reach, &mut origin)?;
    conform(&table, &PROJECT, origin.clone(), |project: &mut Project| {
        validate::unify_names(project);
        [of_logs, validate(project), more(project, &origin)].concat()
    })
}

/// Reads the rule pack at `path`.
pub fn read_pack(path: &Path) -> Result<Document<RuleFile>, Mistakes> {
    parse_pack(&files::read_text(path)?, path, &Reach::Anywhere)
}

/// Reads `text` as if it were the rule pack at `path`.
pub fn parse_pack(text: &str, path: &Path, _reach: &Reach) -> Result<Document<RuleFile>, Mistakes> {
    let mut origin = Origin::default();
    let table = parse(text, path, &mut origin)?;
    conform(&table, &PACK, origin, validate::pack)
}

/// `text` as valid TOML, with what input methods do to punctuation mended.
pub(crate) fn repaired(text: &str, path: &Path) -> Result<String, Mistakes> {
    Ok(syntax::parse(text, path)?.1.unwrap_or_else(|| text.to_owned()))
}

/// The table that `text` spells, with what its included files add. Nothing else about it is judged.
pub(crate) fn merged(text: &str, path: &Path, reach: &Reach) -> Result<Table, Mistakes> {
    let mut origin = Origin::default();
    let mut table = parse(text, path, &mut origin)?;
    include::resolve(&mut table, reach, &mut origin).map(|()| table)
}

/// The table that `text` spells, unless a later version wrote it: its other mistakes may then be none.
fn parse(text: &str, path: &Path, origin: &mut Origin) -> Result<Table, Mistakes> {
    limits::check_size(text.as_bytes(), limits::TOML_BYTES).map_err(|reason| FileError::new(path, reason))?;
    let text = files::decode(text.as_bytes()).map_err(|reason| FileError::new(path, reason))?;
    let (table, repaired) = syntax::parse(&text, path)?;
    let format = key::get(&table, "format").and_then(walk::number);
    let line = || origin::line_of(repaired.as_deref().unwrap_or(&text), "format");
    if let Some(format) = format.filter(|&format| format > f64::from(FORMAT) && format.fract() == 0.0) {
        let message = text!(
            "このファイルは新しい書式（{format}）で書かれています。この dodome が読めるのは書式 {FORMAT} です",
            "the file has the newer format {format}, and this dodome reads format {FORMAT}"
        );
        let cure = text!("dodome を更新してください", "Update dodome");
        return Err(Mistake::new(message, cure).at_key("format").in_file(path, line()).into());
    }
    origin.add_toml(path, text, repaired);
    Ok(table)
}

/// Holds `table` against `shape`, then lets `relate` look at whatever could be made of it.
fn conform<T: DeserializeOwned>(
    table: &Table,
    shape: &Shape,
    origin: Origin,
    relate: impl FnOnce(&mut T) -> Vec<Mistake>,
) -> Result<Document<T>, Mistakes> {
    let (json, mut mistakes) = walk::walk(table, shape);
    match json.map(serde_json::from_value::<T>) {
        Some(Ok(mut value)) => {
            let mut related = relate(&mut value);
            related.retain(|later| mistakes.iter().all(|first| first.key != later.key));
            mistakes.append(&mut related);
            if mistakes.is_empty() {
                return Ok(Document { value, origin });
            }
        }
        Some(Err(error)) if mistakes.is_empty() => {
            mistakes
                .push(Mistake::new(text!("読み込めません（{error}）", "cannot be read ({error})"), Text::default()));
        }
        _ => {}
    }
    Err(origin.locate_all(mistakes))
}
