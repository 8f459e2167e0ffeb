//! Finds in a file's text the key, the value or the character that a mistake is about.

use super::formula;
use crate::read::{complaint, syntax};
use dodome_sheet::{key, mistake::Mistake};
use rustc_hash::FxHashMap;
use std::{ops::Range, path::Path};
use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

/// No key of the model is so long, and long paths would take memory by the square.
const LONGEST_PATH: usize = 400;

/// A TOML file. Every span counts bytes of `parsed`.
pub struct Places {
    written: String,
    /// As the reader mended it, with the same lines.
    parsed: String,
    line_ends: Vec<usize>,
    syntax_errors: Vec<Range<usize>>,
    /// By their paths as they are compared, which two spellings of one key share.
    keys: FxHashMap<String, Vec<Stated>>,
}

/// A key with its value, or an item of a list.
struct Stated {
    name: String,
    key: Range<usize>,
    /// None for a table that has a heading or dotted keys.
    value: Option<Range<usize>>,
    string: Option<String>,
}

impl Places {
    /// None for a log or a table, whose lines have no keys.
    pub fn of(file: &Path, written: String) -> Option<Self> {
        let parsed = if syntax::errors(&written).is_empty() { written.clone() } else { syntax::repair(&written) };
        let errors = syntax::errors(&parsed);
        let mut keys = FxHashMap::default();
        match DeTable::parse(&parsed) {
            Ok(table) => gather(&DeValue::Table(table.into_inner()), "", &parsed, &mut keys),
            Err(_) if file.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml")) => {}
            Err(_) => return None,
        }
        let line_ends = parsed.match_indices('\n').map(|(end, _)| end).chain([parsed.len()]).collect();
        let syntax_errors = errors.iter().filter_map(toml::de::Error::span).collect();
        Some(Self { written, parsed, line_ends, syntax_errors, keys })
    }

    /// The number and the text of the line to show for a mistake on `line`, and the characters to mark in it.
    pub fn mark(&self, mistake: &Mistake, line: usize) -> Option<(usize, &str, Range<usize>)> {
        let span = match &mistake.key {
            Some(path) => self.span_at(path, mistake, line)?,
            None => self.syntax_errors.iter().find(|span| self.line_of(span.start) == line)?.clone(),
        };
        let line = self.line_of(span.start);
        let start = line.checked_sub(2).map_or(0, |above| self.line_ends[above] + 1);
        let parsed = self.parsed.get(start..*self.line_ends.get(line - 1)?)?;
        let column = |offset: usize| parsed.char_indices().take_while(|(at, _)| start + at < offset).count();
        // Where mending changed the line's length, only the mended line has these columns.
        let written = self.written.split('\n').nth(line - 1).filter(|it| it.chars().count() == parsed.chars().count());
        Some((line, written.unwrap_or(parsed), column(span.start)..column(span.end)))
    }

    fn line_of(&self, offset: usize) -> usize {
        self.line_ends.partition_point(|&end| end < offset) + 1
    }

    fn span_at(&self, path: &str, mistake: &Mistake, line: usize) -> Option<Range<usize>> {
        let path = key::comparable(path);
        let on_line = |path: &str| self.keys.get(path)?.iter().rfind(|it| self.line_of(it.key.start) == line);
        // For a key that is missing, the table that lacks it.
        let Some(stated) = on_line(&path) else { return Some(key::ancestry(&path).find_map(on_line)?.key.clone()) };
        let Some(value) = stated.value.clone().filter(|_| !complaint::is_about_key(mistake, &stated.name)) else {
            return Some(stated.key.clone());
        };
        let string = stated.string.as_deref().filter(|_| formula::is_under(&stated.name));
        Some(match string.and_then(|string| formula::fault(&self.parsed[value.clone()], string, mistake)) {
            Some(inner) => value.start + inner.start..value.start + inner.end,
            None if self.line_of(value.end) > line => stated.key.clone(),
            None => value,
        })
    }
}

fn gather(value: &DeValue, path: &str, text: &str, keys: &mut FxHashMap<String, Vec<Stated>>) {
    let mut add = |path: String, name: &str, key: Range<usize>, inner: &Spanned<DeValue>| {
        gather(inner.get_ref(), &path, text, keys);
        let is_value = inner.span().start >= key.end && text.get(inner.span()).is_some();
        let (value, string) = (is_value.then(|| inner.span()), inner.get_ref().as_str().map(str::to_owned));
        keys.entry(path).or_default().push(Stated { name: name.to_owned(), key, value, string });
    };
    match value {
        _ if path.len() > LONGEST_PATH => {}
        DeValue::Table(table) => table.iter().for_each(|(name, inner)| {
            add(key::comparable(&key::child(path, name.get_ref())), name.get_ref(), name.span(), inner);
        }),
        DeValue::Array(items) => {
            items.iter().enumerate().for_each(|(index, item)| add(key::item(path, index), "", item.span(), item));
        }
        _ => {}
    }
}
