//! Writes a design into the text of the project, with its comments and layout.

use super::levels;
use dodome_api::{project::Project, text};
use dodome_input::{edit::Draft, files::FileError};
use dodome_sheet::{
    key,
    mistake::{Mistake, Mistakes},
};
use serde_json::Value as Json;
use std::path::{Component, Path, PathBuf};

/// `text`, which says `before`, changed to say `after`.
pub fn rewritten(text: &str, path: &Path, before: &Project, after: &Project) -> Result<String, Mistakes> {
    if before == after {
        return Ok(text.to_owned());
    }
    let mut draft = Draft::parse(text, path)?;
    let count = levels::movable(after).len();
    let recounted =
        if after.supports.len() == before.supports.len() { before.clone() } else { levels::with_count(before, count) };
    let [old, middle, new] = [before, &recounted, after].map(stated);
    for (table, value) in new.as_object().into_iter().flatten().filter(|(table, value)| old[table] != **value) {
        // A list, or a key of a table, that comes from an included file is only ever replaced whole.
        match value {
            Json::Object(fields) => {
                for (name, value) in fields.iter().filter(|(name, value)| old[table][name] != **value) {
                    let path = key::child(table, name);
                    let old = if draft.get(&path).is_some() { &old[table][name] } else { &Json::Null };
                    change(&mut draft, &path, old, value)?;
                }
            }
            _ if draft.get(table).is_none() => draft.set(table, without_zeros(value))?,
            _ => {
                recount(&mut draft, table, before, count, &middle[table], value)?;
                change(&mut draft, table, &middle[table], value)?;
            }
        }
    }
    Ok(draft.to_string())
}

/// Drops or adds the items of `table` that [`levels::with_count`] does.
fn recount(
    draft: &mut Draft,
    table: &str,
    before: &Project,
    count: usize,
    middle: &Json,
    new: &Json,
) -> Result<(), Mistake> {
    let own = levels::movable(before);
    let items =
        |level: &levels::Level| if table == "supports" { vec![level.support] } else { vec![level.dig, level.install] };
    let length = if table == "supports" { before.supports.len() } else { before.stages.len() };
    let mut dropped: Vec<usize> = own.iter().skip(count).flat_map(items).collect();
    dropped.sort_unstable();
    dropped.into_iter().rev().try_for_each(|at| draft.remove(&key::item(table, at)))?;
    let next = own.last().and_then(|last| items(last).pop()).map_or(0, |last| last + 1);
    let added = middle.as_array().map_or(0, Vec::len).saturating_sub(length);
    (next..next + added).try_for_each(|at| draft.insert(&key::item(table, at), without_zeros(&new[at])))
}

fn change(draft: &mut Draft, path: &str, old: &Json, new: &Json) -> Result<(), Mistake> {
    match (old, new) {
        _ if old == new => Ok(()),
        (Json::Object(_), Json::Object(fields)) => {
            fields.iter().try_for_each(|(name, new)| change(draft, &key::child(path, name), &old[name], new))
        }
        (Json::Array(_), Json::Array(items)) => {
            items.iter().enumerate().try_for_each(|(at, new)| change(draft, &key::item(path, at), &old[at], new))
        }
        _ => draft.set(path, without_zeros(new)),
    }
}

/// The project without what it leaves out.
fn stated(project: &Project) -> Json {
    let is_stated = |_: &str, value: &Json| !value.is_null() && value.as_array().is_none_or(|items| !items.is_empty());
    retained(&serde_json::to_value(project).unwrap_or_default(), &is_stated)
}

fn without_zeros(value: &Json) -> Json {
    retained(value, &|name, value| name != "preload" || value.as_f64() != Some(0.0))
}

fn retained(value: &Json, keeps: &impl Fn(&str, &Json) -> bool) -> Json {
    match value {
        Json::Object(fields) => {
            let kept = fields.iter().filter(|(name, value)| keeps(name, value));
            kept.map(|(name, value)| (name.clone(), retained(value, keeps))).collect()
        }
        Json::Array(items) => items.iter().map(|item| retained(item, keeps)).collect(),
        other => other.clone(),
    }
}

/// The text of the project file `from`, with the files that it names spelt so that a file at `to` finds them.
pub fn relocated(text: &str, from: &Path, to: &Path) -> Result<String, Mistakes> {
    let (old, new) = (folder(from)?, folder(to)?);
    if old == new {
        return Ok(text.to_owned());
    }
    let mut draft = Draft::parse(text, from)?;
    let moved = |name: &Json| match name.as_str().map(|name| PathBuf::from(name.trim().replace(['\\', '¥'], "/"))) {
        Some(name) if name.is_relative() => route(&new, &old).join(name).to_string_lossy().replace('\\', "/").into(),
        _ => name.clone(),
    };
    for path in ["include", "packs", "ground.file", "facing.ground.file"] {
        match draft.get(path) {
            Some(Json::Array(names)) => {
                names.iter().enumerate().try_for_each(|(at, name)| draft.set(&key::item(path, at), moved(name)))?;
            }
            Some(name) => draft.set(path, moved(&name))?,
            None => {}
        }
    }
    Ok(draft.to_string())
}

fn folder(file: &Path) -> Result<PathBuf, FileError> {
    let folder = file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let real =
        folder.canonicalize().map_err(|_| FileError::new(folder, text!("フォルダーがありません", "no such folder")))?;
    // Windows marks a canonical path as verbatim, and forward slashes do not work after that mark.
    Ok(match real.to_str().and_then(|path| path.strip_prefix(r"\\?\")) {
        Some(rest) => rest.strip_prefix(r"UNC\").map_or_else(|| rest.into(), |share| format!(r"\\{share}").into()),
        None => real,
    })
}

/// The way from one folder to another; across drives, the other's whole path.
fn route(from: &Path, to: &Path) -> PathBuf {
    let shared = from.components().zip(to.components()).take_while(|(a, b)| a == b).count();
    let ups = from.components().skip(shared).map(|_| Component::ParentDir);
    if shared == 0 { to.to_owned() } else { ups.chain(to.components().skip(shared)).collect() }
}
