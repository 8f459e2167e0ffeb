//! What a TOML file is for, as far as its top-level keys tell. A folder holds more than projects.

use super::{include, parse::parse, shape::PROJECT};
use crate::files::{self, Reach};
use dodome_api::text;
use dodome_sheet::{
    key,
    mistake::{Mistake, Mistakes},
    origin::{Reading, line_of},
};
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

/// The part that the file at `path` plays, even if it has mistakes. Includes out of `reach` are not looked for.
pub fn survey(path: &Path, reach: &Reach) -> Role {
    let table = files::read_text(path).ok().and_then(|text| parse(&text, path, &mut Reading::default()).ok());
    let Some(table) = table.filter(|table| !table.is_empty()) else { return Role::Project { includes: Vec::new() } };
    let has = |name: &str| key::get(&table, name).is_some();
    let stated: Vec<&str> = PROJECT.fields().iter().map(|field| field.name.as_str()).filter(|name| has(name)).collect();
    let has_rules = ["id", "extends", "borrows", "formulas", "pressures", "checks"].into_iter().any(has);
    if has_rules && stated.iter().all(|name| ["format", "factors", "inputs"].contains(name)) {
        return Role::Pack;
    }
    if stated.is_empty() {
        return Role::Foreign;
    }
    let folder = path.parent().unwrap_or(Path::new(""));
    let includes = include::names(&table).iter().filter_map(|name| reach.locate(folder, name).ok()).collect();
    Role::Project { includes }
}

/// Whether any of a file's `mistakes` is about a key that it leaves out, as those of a shared part of a project are.
pub fn lacks_a_key(path: &Path, mistakes: &Mistakes) -> bool {
    let mut origin = Reading::default();
    let is_read = files::read_text(path).is_ok_and(|text| parse(&text, path, &mut origin).is_ok());
    let mut keys = mistakes.0.iter().filter_map(|mistake| mistake.key.as_deref());
    is_read && keys.any(|key| line_of(origin.text(), &key::comparable(key)).is_none())
}

/// One mistake in place of many, for a file that was taken for a project but is plainly something else.
pub fn no_project(path: &Path) -> Option<Mistake> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let (message, cure) = if ["xml", "csv", "tsv", "xlsx", "xls"].iter().any(|known| extension == *known) {
        (
            text!("プロジェクトファイル（.toml）ではありません", "this is not a project file (.toml)"),
            text!(
                "ボーリングデータや土質定数表は、dodome import で変換するか、[ground] の file に書いてください",
                "for a borehole log or a soil table, use `dodome import`, or name it as file under [ground]"
            ),
        )
    } else if path.is_file() && survey(path, &Reach::Anywhere) == Role::Pack {
        (
            text!("プロジェクトではなくルールパックです", "this is a rule pack, not a project"),
            text!(
                "--plugin か、プロジェクトの packs で読み込んでください",
                "load it with --plugin, or a project's packs"
            ),
        )
    } else {
        return None;
    };
    Some(Mistake::new(message, cure).in_file(path, None))
}
