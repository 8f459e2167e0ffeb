//! Finds the faulty character or name inside the string of a formula.

use dodome_api::{Lang, formula::Formula};
use dodome_sheet::{key, mistake::Mistake, spelling::narrow};
use std::ops::Range;

/// Whether the key `name` of a rule holds a formula.
pub fn is_under(name: &str) -> bool {
    ["formula", "when", "demand", "limit", "holds"].contains(&key::plain(name).as_str())
}

/// The bytes that `mistake` is about in `raw`, the TOML string with its quotes that spells `formula`.
pub fn fault(raw: &str, formula: &str, mistake: &Mistake) -> Option<Range<usize>> {
    // Rules are parsed once narrowed, which can make several characters of one.
    let narrowed = formula.chars().map(|character| narrow(character.encode_utf8(&mut [0; 4])));
    let each =
        narrowed.zip(spans(raw)).flat_map(|(plain, span)| Vec::from_iter(plain.chars().map(|it| (it, span.clone()))));
    let (characters, spans): (Vec<char>, Vec<Range<usize>>) = each.unzip();
    let found = match Formula::parse(&String::from_iter(&characters)) {
        Ok(_) => subject(&characters, mistake)?,
        Err(error) => error.column - 1..error.column,
    };
    Some(match spans.get(found.start) {
        Some(first) => first.start..spans.get(found.end - 1)?.end,
        // It ends too soon.
        None => characters.iter().rposition(|it| !it.is_whitespace()).map(|last| spans[last].end..spans[last].end)?,
    })
}

/// What a mistake in a rule speaks of: the word that it quotes, or else the name that it begins with.
fn subject(formula: &[char], mistake: &Mistake) -> Option<Range<usize>> {
    // The Japanese has no words of its own that could pass for names.
    let (_, said) = mistake.message.get(Lang::Ja).split_once(": ")?;
    let subject: Vec<char> = said.split('"').nth(1).or(said.split(' ').next())?.chars().collect();
    let in_name = |at: Option<usize>| {
        at.and_then(|at| formula.get(at)).is_some_and(|&it| it.is_alphanumeric() || "_.".contains(it))
    };
    let stands_alone = |place: &Range<usize>| !in_name(place.start.checked_sub(1)) && !in_name(Some(place.end));
    let starts = (0..formula.len()).filter(|&start| !subject.is_empty() && formula[start..].starts_with(&subject));
    starts.map(|start| start..start + subject.len()).find(stands_alone)
}

/// The bytes of a TOML string that spell each of its characters.
fn spans(raw: &str) -> Vec<Range<usize>> {
    let is_long = raw.starts_with("\"\"\"") || raw.starts_with("'''");
    let mut at = if is_long { 3 + usize::from(raw[3..].starts_with('\n')) } else { 1 };
    let mut spans = Vec::new();
    while let Some(rest) = raw.get(at..).filter(|rest| !rest.is_empty()) {
        let escaped = rest.strip_prefix('\\').filter(|_| raw.starts_with('"'));
        let length = match escaped.and_then(|rest| rest.chars().next()) {
            Some(' ' | '\t' | '\n') => {
                at = raw.len() - rest[1..].trim_start_matches([' ', '\t', '\n']).len();
                continue;
            }
            Some('U') => 10,
            Some('u') => 6,
            Some('x') => 4,
            Some(_) => 2,
            None => rest.ceil_char_boundary(1),
        };
        spans.push(at..at + length);
        at += length;
    }
    spans
}
