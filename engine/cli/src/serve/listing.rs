//! The projects, rule packs and logs of the working folder.

use super::{Workbench, failure::Reply, setup::Standard};
use dodome_api::Text;
use dodome_host::{
    edit::Draft,
    input::{self, Role},
    spelling::natural,
};
use serde::Serialize;
use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

/// The page asks every few seconds, so a home folder must not be walked whole.
const MOST_ENTRIES: usize = 5000;
const MOST_TOML: usize = 500;
const LOGS: [&str; 5] = ["xml", "csv", "tsv", "txt", "xlsx"];

/// By name, the length of each file and when it was written.
type Stamps = BTreeMap<String, String>;

#[derive(Default, Serialize)]
pub struct Listing {
    projects: Vec<Project>,
    packs: Vec<Pack>,
    logs: Vec<String>,
    truncated: bool,
    stamps: Stamps,
}

#[derive(Serialize)]
struct Project {
    path: String,
    title: String,
}

#[derive(Serialize)]
struct Pack {
    path: String,
    #[serde(flatten)]
    standard: Standard,
}

#[derive(serde::Deserialize)]
pub struct Request {
    /// Those of the listing that the page has.
    known: Option<Stamps>,
}

/// None if nothing has changed.
pub fn list(bench: &Workbench, request: Request) -> Reply<Option<Listing>> {
    let (files, truncated) = walk(bench.folder.root());
    let stamp = |path| fs::metadata(path).map(|file| format!("{} {:?}", file.len(), file.modified().ok()));
    let stamps = files.iter().map(|(name, path)| (name.clone(), stamp(path).unwrap_or_default())).collect();
    let mut listing = Listing { truncated, stamps, ..Listing::default() };
    if request.known.as_ref() == Some(&listing.stamps) {
        return Ok(None);
    }
    for (name, path) in files {
        if !has_ending(&path, &["toml"]) {
            listing.logs.push(name);
        } else if listing.projects.len() + listing.packs.len() == MOST_TOML {
            listing.truncated = true;
        } else {
            listing.add_toml(bench, name, &path);
        }
    }
    Ok(Some(listing))
}

impl Listing {
    fn add_toml(&mut self, bench: &Workbench, name: String, path: &Path) {
        let draft = bench.folder.open(&name).ok().and_then(|file| Draft::parse(&file.text, path).ok());
        let get = |key| draft.as_ref().and_then(|draft| draft.get(key));
        let word = |key| get(key).and_then(|value| value.as_str().map(str::to_owned));
        match (input::survey(path, &bench.folder.reach()), word("id")) {
            (Role::Project { .. }, _) => {
                self.projects.push(Project { path: name, title: word("title").unwrap_or_default() });
            }
            (Role::Pack, Some(id)) => {
                let title = get("name").and_then(|name| serde_json::from_value(name).ok());
                let base =
                    word("extends").or_else(|| word("borrows")).and_then(|base| bench.registry.identity(&base).ok());
                let structures = base.map(|base| base.structures.clone()).unwrap_or_default();
                let standard = Standard { name: title.unwrap_or_else(|| Text::same(&*id)), id, structures };
                self.packs.push(Pack { path: name, standard });
            }
            _ => {}
        }
    }
}

fn has_ending(path: &Path, endings: &[&str]) -> bool {
    path.extension().is_some_and(|own| endings.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
}

/// The files of interest by their names from `root`, nearest first, and whether some were left out. No link is followed.
fn walk(root: &Path) -> (Vec<(String, PathBuf)>, bool) {
    let (mut files, mut folders, mut seen) = (Vec::new(), vec![(String::new(), root.to_owned())], 0);
    let mut next = 0;
    while let Some((prefix, folder)) = folders.get(next).cloned().filter(|_| seen < MOST_ENTRIES) {
        next += 1;
        let mut entries: Vec<_> = fs::read_dir(folder).into_iter().flatten().flatten().take(MOST_ENTRIES).collect();
        entries.sort_by_cached_key(|entry| natural(&entry.file_name().to_string_lossy()));
        seen += entries.len();
        for entry in entries {
            // Excel keeps a `~$` file beside each open workbook.
            let name = entry.file_name().into_string().ok().filter(|name| !name.starts_with(['.', '~']));
            let (Some(name), Ok(kind), path) = (name, entry.file_type(), entry.path()) else { continue };
            if kind.is_dir() {
                folders.push((format!("{prefix}{name}/"), path));
            } else if kind.is_file() && (has_ending(&path, &["toml"]) || has_ending(&path, &LOGS)) {
                files.push((format!("{prefix}{name}"), path));
            }
        }
    }
    (files, seen >= MOST_ENTRIES)
}
