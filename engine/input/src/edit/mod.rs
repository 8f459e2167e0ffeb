//! Changes a project file by key, and keeps its comments and layout.
//!
//! Keys are written as mistakes name them, counting from 1: `ground.layers[2].gamma`. Nothing here knows the
//! model: read the new text with [`read`] to learn whether it is a project.

mod convert;
mod rows;
#[cfg(test)]
mod tests;

use crate::{
    files::Reach,
    path::{self, Segment},
    read,
};
use dodome_api::{Text, text};
use dodome_sheet::{
    key,
    mistake::{Mistake, Mistakes},
};
use serde_json::{Value as Json, json};
use std::{fmt, path::Path};
use toml_edit::{DocumentMut, Item, TableLike, Value};

/// The text of a project file, being changed. `to_string` gives the text. A change that fails may leave empty tables.
#[derive(Debug, Clone)]
pub struct Draft(DocumentMut);

impl Draft {
    /// `path` only names the file in mistakes.
    pub fn parse(text: &str, path: &Path) -> Result<Self, Mistakes> {
        let unreadable = |error: toml_edit::TomlError| {
            let message = text!("TOML として読めません（{}）", "not valid TOML ({})", error.message());
            Mistake::new(message, Text::default()).in_file(path, None).into()
        };
        text.parse().or_else(|_| read::repaired(text, path)?.parse().map_err(unreadable)).map(Self)
    }

    /// All that the text states, as it is written.
    pub fn json(&self) -> Json {
        convert::json(self.0.as_item())
    }

    /// The same, with what it takes from the files that it includes, if it stood at `path`.
    pub fn merged(&self, path: &Path, reach: &Reach) -> Result<Json, Mistakes> {
        let merged = read::merged(&self.to_string(), path, reach)?;
        Ok(Self::parse(&merged.to_string(), path)?.json())
    }

    /// What the text states at `key`.
    pub fn get(&self, key: &str) -> Option<Json> {
        path::parse(key)?.iter().try_fold(self.0.as_item(), child).map(convert::json)
    }

    /// States `value` at `key`, adding the tables that lead to it. One past the end of a list adds an item.
    /// Null removes the key.
    pub fn set(&mut self, key: &str, value: impl Into<Json>) -> Result<(), Mistake> {
        let value = value.into();
        if value.is_null() {
            return self.remove(key);
        }
        let steps = steps(key)?;
        let (mut item, last) = (self.0.as_item_mut(), steps.len() - 1);
        for (depth, step) in steps.iter().enumerate() {
            let is_new = child(item, step).is_none();
            if is_new {
                let empty = if matches!(steps.get(depth + 1), Some(Segment::Index(_))) { json!([]) } else { json!({}) };
                let holds_tables = depth == 0 && (steps.len() > 2 || value.is_object()) && empty.is_array();
                let new = if depth == last { &value } else { &empty };
                add(item, step, new, depth == 0, holds_tables).ok_or_else(|| absent(key))?;
            }
            item = child_mut(item, step).ok_or_else(|| absent(key))?;
            if depth == last && !is_new {
                // A list of tables with headers can hold nothing else.
                if matches!(step, Segment::Index(_)) && item.is_table() && !value.is_object() {
                    return Err(absent(key));
                }
                replace(item, &value, depth == 0);
            }
        }
        Ok(())
    }

    /// Removes `key`, if it is there. An item of a list takes its comments along; those above a key stay.
    pub fn remove(&mut self, key: &str) -> Result<(), Mistake> {
        let steps = steps(key)?;
        let Some((last, parent)) = self.parent(&steps).filter(|(last, parent)| child(parent, last).is_some()) else {
            return Ok(());
        };
        match (last, parent) {
            (Segment::Name(name), parent) => {
                parent.as_table_like_mut().into_iter().for_each(|table| drop_key(table, name));
                tidy(parent);
            }
            (&Segment::Index(at), Item::ArrayOfTables(list)) => {
                rows::rearrange_tables(list, |all| drop(all.remove(at)))
            }
            (&Segment::Index(at), Item::Value(Value::Array(list))) => rows::rearrange(list, |all| drop(all.remove(at))),
            _ => {}
        }
        Ok(())
    }

    /// Adds `value` to a list, so that it is the item at `key`.
    pub fn insert(&mut self, key: &str, value: impl Into<Json>) -> Result<(), Mistake> {
        let (steps, value) = (steps(key)?, value.into());
        match self.parent(&steps) {
            Some((step @ Segment::Index(_), list)) => add(list, step, &value, false, false).ok_or_else(|| absent(key)),
            Some(_) => Err(absent(key)),
            None => self.set(key, value),
        }
    }

    /// Exchanges the item at `key` with the next one.
    pub fn swap_with_next(&mut self, key: &str) -> Result<(), Mistake> {
        match self.parent(&steps(key)?) {
            Some((&Segment::Index(at), Item::ArrayOfTables(list))) if at + 1 < list.len() => {
                rows::rearrange_tables(list, |all| all.swap(at, at + 1));
            }
            Some((&Segment::Index(at), Item::Value(Value::Array(list)))) if at + 1 < list.len() => {
                rows::rearrange(list, |all| all.swap(at, at + 1));
            }
            _ => return Err(absent(key)),
        }
        Ok(())
    }

    /// Takes the keys of the top-level table `name` from `other`, with their comments. Its other keys stay.
    pub fn adopt(&mut self, name: &str, other: &Draft) -> Result<(), Mistake> {
        let theirs = other.0.get(name).and_then(Item::as_table).ok_or_else(|| absent(name))?;
        let name = written(self.0.as_table(), name).unwrap_or_else(|| name.to_owned());
        let own = self.0.entry(&name).or_insert_with(toml_edit::table);
        *own = std::mem::take(own).into_table().map_or_else(|_| toml_edit::table(), Item::Table);
        let own = own.as_table_mut().ok_or_else(|| absent(&name))?;
        for (key, item) in theirs.iter().filter_map(|(key, _)| theirs.get_key_value(key)) {
            // The comments on the old value do not describe the new one.
            written(own, key).and_then(|old| own.remove(&old));
            own.insert_formatted(key, item.clone());
        }
        self.0.key_mut(&name).into_iter().for_each(|mut key| key.fmt());
        Ok(())
    }

    fn parent<'a>(&mut self, steps: &'a [Segment]) -> Option<(&'a Segment, &mut Item)> {
        let (last, above) = steps.split_last()?;
        Some((last, above.iter().try_fold(self.0.as_item_mut(), child_mut)?))
    }
}

impl fmt::Display for Draft {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

fn steps(key: &str) -> Result<Vec<Segment>, Mistake> {
    path::parse(key).ok_or_else(|| {
        let cure = text!(
            "ground.layers[2].gamma のように書き、番号は 1 から数えてください",
            "Write it like ground.layers[2].gamma, counting from 1"
        );
        Mistake::new(text!("キーとして読めません", "this is not a key"), cure).at_key(key)
    })
}

fn absent(key: &str) -> Mistake {
    let message = text!("このファイルにその場所はありません", "the file has no such place");
    Mistake::new(message, text!("キーと番号を確かめてください", "Check the key and its numbers")).at_key(key)
}

/// The key of `table` that the reader takes for `name`.
fn written(table: &dyn TableLike, name: &str) -> Option<String> {
    if table.contains_key(name) {
        return Some(name.to_owned());
    }
    let plain = key::plain(name);
    table.iter().map(|(written, _)| written).find(|written| key::plain(written) == plain).map(str::to_owned)
}

fn child<'a>(item: &'a Item, step: &Segment) -> Option<&'a Item> {
    match step {
        Segment::Name(name) => item.get(written(item.as_table_like()?, name)?),
        Segment::Index(index) => item.get(*index),
    }
}

fn child_mut<'a>(item: &'a mut Item, step: &Segment) -> Option<&'a mut Item> {
    match step {
        Segment::Name(name) => item.get_mut(written(item.as_table_like()?, name)?),
        Segment::Index(index) => item.get_mut(*index),
    }
}

fn add(parent: &mut Item, step: &Segment, value: &Json, is_top: bool, holds_tables: bool) -> Option<()> {
    match (step, parent) {
        (Segment::Name(name), parent) => {
            let item = match (holds_tables, is_top) {
                (true, _) => toml_edit::array(),
                (_, true) => convert::top_item(value),
                _ => Item::Value(convert::value(value)),
            };
            parent.as_table_like_mut()?.insert(name, item);
            tidy(parent);
        }
        (&Segment::Index(at), Item::ArrayOfTables(list)) if at <= list.len() && value.is_object() => {
            rows::rearrange_tables(list, |all| all.insert(at, convert::table(value)));
        }
        (&Segment::Index(at), Item::Value(Value::Array(list))) if at <= list.len() => {
            rows::rearrange(list, |all| all.insert(at, convert::value(value).into()));
        }
        _ => return None,
    }
    Some(())
}

fn replace(item: &mut Item, value: &Json, is_top: bool) {
    match item {
        Item::Value(old) => {
            // A whole number keeps the look of the decimal that it replaces.
            let decimal = value.as_f64().filter(|_| old.is_float()).map(Value::from);
            let mut new = decimal.unwrap_or_else(|| convert::value(value));
            *new.decor_mut() = old.decor().clone();
            *old = new;
        }
        Item::Table(old) if value.is_object() => {
            let mut new = convert::table(value);
            *new.decor_mut() = old.decor().clone();
            new.set_position(old.position());
            *old = new;
        }
        _ if is_top => *item = convert::top_item(value),
        _ => *item = Item::Value(convert::value(value)),
    }
}

/// Removes a key, and hands the comments above it to the next.
fn drop_key(table: &mut dyn TableLike, name: &str) {
    let Some(name) = written(table, name) else { return };
    let above = rows::raw(table.key(&name).and_then(|key| key.leaf_decor().prefix())).to_owned();
    let mut later = table.iter().skip_while(|(key, _)| *key != name).skip(1);
    let next = later.find(|(_, item)| item.is_value()).map(|(key, _)| key.to_owned());
    drop(later);
    table.remove(&name);
    if let Some(mut next) = next.filter(|_| above.contains('#')).and_then(|next| table.key_mut(&next)) {
        let own = rows::raw(next.leaf_decor().prefix()).trim_start_matches([' ', '\t']).to_owned();
        next.leaf_decor_mut().set_prefix(above + &own);
    }
}

/// Evens the spaces of an inline table on one line.
fn tidy(item: &mut Item) {
    if let Some(table) = item.as_inline_table_mut() {
        let decor = std::mem::take(table.decor_mut());
        if !table.to_string().contains('\n') {
            table.fmt();
            table.set_trailing("");
        }
        *table.decor_mut() = decor;
    }
}
