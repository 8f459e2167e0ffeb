//! The line that a mistake lies on, with its place marked.

mod formula;
mod place;
#[cfg(test)]
mod tests;

use crate::files::{self, limits};
use dodome_sheet::mistake::Mistake;
use place::Places;
use rustc_hash::FxHashMap;
use serde::Serialize;
use std::{fmt, ops::Range, path::Path};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// The columns of a terminal that a line may take, and those that its marked part may.
const WIDEST: usize = 100;
const WIDEST_MARK: usize = 60;
/// The columns that are kept after the mark, in a line that is cut.
const LEAST_AFTER: usize = 15;
const CUT: &str = "...";

/// A line of a project or a pack, in three parts. It is short enough to print, and cannot steer a terminal.
///
/// It displays as two lines: the text after its number, and carets under the place.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Excerpt {
    /// Counted from 1. In a formula of several lines, it may lie below the mistake's own.
    pub line: usize,
    pub before: String,
    /// Empty where something is missing.
    pub marked: String,
    pub after: String,
}

impl Excerpt {
    /// An excerpt for each mistake that has a line in a TOML file. It reads the files that they name again, except
    /// `open`: the path and the text of one that was parsed from memory.
    pub fn of_each(mistakes: &[Mistake], open: Option<(&Path, &str)>) -> Vec<Option<Self>> {
        let read = |file: &Path| match open.filter(|(path, _)| *path == file) {
            Some((_, text)) => files::decode(text.as_bytes()).ok(),
            // A pipe would wait for ever to be read again.
            None if file.is_file() => files::decode(&files::read_up_to(file, limits::TOML_BYTES).ok()?).ok(),
            None => None,
        };
        let mut known = FxHashMap::default();
        let each = mistakes.iter().map(|mistake| {
            let (file, line) = (mistake.file.as_deref()?, mistake.line?);
            let places = known.entry(file).or_insert_with(|| Places::of(file, read(file)?)).as_ref()?;
            let (line, text, marked) = places.mark(mistake, line)?;
            Some(Self::new(line, text, marked))
        });
        each.collect()
    }

    /// `marked` counts characters.
    fn new(line: usize, text: &str, marked: Range<usize>) -> Self {
        let shown: Vec<char> = text.chars().map(harmless).collect();
        let (before, rest) = shown.split_at(marked.start.min(shown.len()));
        let (marked, after) = rest.split_at(marked.len().min(rest.len()));
        let is_whole = marked.iter().map(|&it| width(it)).sum::<usize>() <= WIDEST_MARK;
        let marked = head(marked.iter(), WIDEST_MARK);
        let after = if is_whole { after } else { &[] };
        let room = WIDEST - marked.width();
        let before = head(before.iter().rev(), room - head(after.iter(), LEAST_AFTER).width());
        let after = head(after.iter(), room.saturating_sub(before.width())).trim_end().to_owned();
        Self { line, before: before.chars().rev().collect(), marked, after }
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { line, before, marked, after } = self;
        let (line, indent, carets) =
            (format!("{line:>5}"), " ".repeat(before.width()), "^".repeat(marked.width().max(1)));
        write!(f, "{line} | {before}{marked}{after}\n{} | {indent}{carets}", " ".repeat(line.len()))
    }
}

/// What moves the cursor or turns the direction of writing is shown as a sign.
fn harmless(character: char) -> char {
    match character {
        '\t' => ' ',
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '\u{fffd}',
        _ if character.is_control() => '\u{fffd}',
        _ => character,
    }
}

/// At least one, so that no run of invisible characters escapes the cut.
fn width(character: char) -> usize {
    character.width().unwrap_or(1).max(1)
}

/// As many of `characters` as fit in `room` columns, with a sign if some are left out.
fn head<'a>(characters: impl Iterator<Item = &'a char> + Clone, room: usize) -> String {
    let within = |room: usize| {
        characters.clone().scan(0, move |used, &character| {
            *used += width(character);
            (*used <= room).then_some(character)
        })
    };
    if characters.clone().nth(within(room).count()).is_none() {
        return characters.collect();
    }
    within(room.saturating_sub(CUT.len())).chain(CUT.chars()).collect()
}
