//! Lays a project over the files of shared ground and settings that it includes.
//!
//! A table at the top, such as `[ground]`, is merged key by key. Anything else is taken whole from the file that
//! wins, so that no list is interleaved and no factor keeps the source of the value that it replaced.

use super::parse::parse;
use crate::files::{self, Reach, limits};
use dodome_api::{Text, text};
use dodome_sheet::{
    key,
    mistake::{Mistake, Mistakes},
    origin::Reading,
};
use rustc_hash::FxHashSet;
use std::{
    fs,
    path::{Path, PathBuf},
};
use toml::{Table, Value};

/// Adds to `table`, which is the file that `origin` holds, what it leaves to the files that it includes.
pub fn resolve(table: &mut Table, reach: &Reach, origin: &mut Reading) -> Result<(), Mistakes> {
    let (names, path) = (names(table), origin.path().to_owned());
    if names.is_empty() {
        return Ok(());
    }
    Merger { table, reach, origin, chain: Vec::new() }.include_all(&names, &path)
}

/// The names under `include`. The walker refuses anything else there.
pub fn names(table: &Table) -> Vec<String> {
    match key::get(table, "include") {
        Some(Value::String(name)) => vec![name.clone()],
        Some(Value::Array(names)) => names.iter().filter_map(Value::as_str).map(str::to_owned).collect(),
        _ => Vec::new(),
    }
}

struct Merger<'a> {
    table: &'a mut Table,
    reach: &'a Reach,
    origin: &'a mut Reading,
    /// The files whose includes are being read.
    chain: Vec<PathBuf>,
}

impl Merger<'_> {
    /// The later name wins, so it is merged first.
    fn include_all(&mut self, names: &[String], from: &Path) -> Result<(), Mistakes> {
        self.chain.push(real(from));
        names.iter().rev().try_for_each(|name| self.include(name, from))?;
        self.chain.pop();
        Ok(())
    }

    fn include(&mut self, name: &str, from: &Path) -> Result<(), Mistakes> {
        let refuse = |origin: &Reading, message: Text| {
            origin.locate_in(from, Mistake::new(message, Text::default()).at_key("include"))
        };
        let path = self
            .reach
            .locate(from.parent().unwrap_or(Path::new("")), name)
            .map_err(|error| refuse(self.origin, error.text()))?;
        if self.chain.contains(&real(&path)) {
            let message = text!(
                "{name} の include が循環しています。一方を消してください",
                "{name} includes itself in a cycle; delete one include"
            );
            return Err(refuse(self.origin, message).into());
        }
        if self.origin.files().count() > limits::INCLUDES {
            let message = text!(
                "共通ファイルが上限の {} 個を超えています",
                "more files are included than the limit of {}",
                limits::INCLUDES
            );
            return Err(refuse(self.origin, message).into());
        }
        let shared = parse(&files::read_text(&path)?, &path, self.origin)?;
        let names = names(&shared);
        if names.is_empty()
            && key::get(&shared, "include").is_some_and(|value| value.as_array().is_none_or(|list| !list.is_empty()))
        {
            let message = Mistake::new(text!("ファイル名ではありません", "this is not a file name"), Text::default());
            return Err(self.origin.locate_in(&path, message.at_key("include")).into());
        }
        self.merge(shared);
        self.include_all(&names, &path)
    }

    fn merge(&mut self, shared: Table) {
        let stated = plain_keys(self.table);
        for (name, value) in shared {
            let plain = key::plain(&name);
            let own = stated.contains(&plain).then(|| key::get_mut(self.table, &plain)).flatten();
            match (own, value) {
                (None, value) => drop(self.table.insert(name, value)),
                (Some(Value::Table(own)), Value::Table(shared)) => {
                    let mut stated = plain_keys(own);
                    // Another log has other layers and sheets.
                    if stated.contains("file") {
                        stated.extend(["layers", "sheet"].map(str::to_owned));
                    }
                    for (inner, value) in shared {
                        match stated.contains(&key::plain(&inner)) {
                            true => self.origin.override_last(&key::child(&name, &inner)),
                            false => drop(own.insert(inner, value)),
                        }
                    }
                }
                _ => self.origin.override_last(&name),
            }
        }
    }
}

fn plain_keys(table: &Table) -> FxHashSet<String> {
    table.keys().map(|name| key::plain(name)).collect()
}

fn real(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}
