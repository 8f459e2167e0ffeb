//! What a TOML file is for, as far as its top-level keys tell. A folder holds more than projects.

use super::{Origin, PROJECT, include, key, parse};
use crate::files::{self, Reach};
use std::path::{Path, PathBuf};

/// The part that a file plays.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Role {
    /// A project or part of one, with the files that it includes. A file that cannot be read counts as one.
    Project { includes: Vec<PathBuf> },
    /// A rule pack.
    Pack,
    /// Another program's file.
    Foreign,
}

/// The part that the file at `path` plays, even if it has mistakes.
pub fn survey(path: &Path) -> Role {
    let table = files::read_text(path).ok().and_then(|text| parse(&text, path, &mut Origin::default()).ok());
    let Some(table) = table.filter(|table| !table.is_empty()) else { return Role::Project { includes: Vec::new() } };
    let has = |name: &str| key::get(&table, name).is_some();
    let stated: Vec<&str> = PROJECT.fields().iter().map(|field| field.name.as_str()).filter(|name| has(name)).collect();
    if (has("id") || has("extends")) && stated.iter().all(|name| ["format", "factors"].contains(name)) {
        return Role::Pack;
    }
    if stated.is_empty() {
        return Role::Foreign;
    }
    let folder = path.parent().unwrap_or(Path::new(""));
    let includes = include::names(&table).iter().filter_map(|name| Reach::Anywhere.locate(folder, name).ok()).collect();
    Role::Project { includes }
}
