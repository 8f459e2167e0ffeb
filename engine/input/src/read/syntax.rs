//! From text to a TOML table, forgiving what Japanese input methods and word processors do to punctuation.

use dodome_api::text;
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    spelling::quoted,
};
use std::path::Path;
use toml::{Table, de::DeTable};

/// The table, and the text that it was parsed from if that had to be repaired. Valid TOML is never touched.
pub fn parse(text: &str, path: &Path) -> Result<(Table, Option<String>), Mistakes> {
    if let Ok(table) = text.parse() {
        return Ok((table, None));
    }
    let repaired = repair(text);
    match repaired.parse() {
        Ok(table) => Ok((table, Some(repaired))),
        Err(_) => Err(mistakes(&repaired, path)),
    }
}

/// `text` with everything outside strings and comments in ASCII, as far as it has an ASCII form.
pub fn repair(text: &str) -> String {
    let mut repaired = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        rest = match ascii(first) {
            Some('#') => {
                let (comment, rest) = after.split_at(after.find('\n').unwrap_or(after.len()));
                repaired.extend(["#", comment]);
                rest
            }
            Some(quote @ ('"' | '\'')) => copy_string(quote, first != quote, after, &mut repaired),
            Some(c) if in_word(c) => {
                let (word, rest) = rest.split_at(rest.find(|c| !ascii(c).is_some_and(in_word)).unwrap_or(rest.len()));
                let is_key = rest.trim_start().chars().next().and_then(ascii) == Some('=');
                let word: String = word.chars().filter_map(ascii).collect();
                repaired.push_str(&if is_key { word } else { repair_value(word) });
                rest
            }
            other => {
                repaired.extend(other);
                after
            }
        };
    }
    repaired
}

fn in_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '_' | '-' | '+' | '.' | ':')
}

/// The ASCII form of a character, itself if it has none, and nothing if it is invisible.
fn ascii(c: char) -> Option<char> {
    match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0),
        '\u{3000}' | '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' => Some(' '),
        '“' | '”' => Some('"'),
        '‘' | '’' => Some('\''),
        '−' | 'ー' | '\u{2010}'..='\u{2015}' => Some('-'),
        '、' => Some(','),
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        other => Some(other),
    }
}

/// `TRUE`, `.5`, `5.` and `05` as TOML spells them.
fn repair_value(word: String) -> String {
    if word.eq_ignore_ascii_case("true") || word.eq_ignore_ascii_case("false") {
        return word.to_ascii_lowercase();
    }
    let digits = word.trim_start_matches(['+', '-']);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let is_plain =
        !(whole.is_empty() && fraction.is_empty()) && [whole, fraction].concat().bytes().all(|b| b.is_ascii_digit());
    let is_odd = whole.is_empty() || digits.ends_with('.') || (whole.len() > 1 && whole.starts_with('0'));
    match word.parse::<f64>() {
        // A run of zeros is more likely the tail of 1,000 than a number.
        Ok(value) if is_plain && is_odd && !whole.starts_with("000") => value.to_string(),
        _ => word,
    }
}

/// Copies a string whose opening quote has been read, and returns what follows it.
fn copy_string<'a>(quote: char, is_curly: bool, text: &'a str, repaired: &mut String) -> &'a str {
    let triple = quote.to_string().repeat(3);
    let is_long = !is_curly && text.starts_with(&triple[1..]);
    let line = text.split('\n').next().unwrap_or_default();
    // Inside straight quotes a curly one is text, unless nothing else closes the string.
    let curly_closes = is_curly || !line.contains(quote);
    repaired.push(quote);
    let mut escaped = false;
    for (offset, c) in text.char_indices() {
        if is_long && offset >= 2 && !escaped && text[offset..].starts_with(&triple) {
            let end = text.len() - text[offset..].trim_start_matches(quote).len();
            repaired.push_str(&text[offset..end]);
            return &text[end..];
        }
        if !is_long && !escaped && (c == quote || (curly_closes && ascii(c) == Some(quote))) {
            repaired.push(quote);
            return &text[offset + c.len_utf8()..];
        }
        if !is_long && c == '\n' {
            return &text[offset..];
        }
        escaped = quote == '"' && c == '\\' && !escaped;
        repaired.push(c);
    }
    ""
}

/// Why `text` does not parse, the surest cause first; nothing if it does.
pub fn errors(text: &str) -> Vec<toml::de::Error> {
    let Err(first) = text.parse::<Table>() else { return Vec::new() };
    // Each recovered error holds a copy of the text.
    let recovered = if text.len() < 20_000 { DeTable::parse_recoverable(text).1 } else { Vec::new() };
    [first].into_iter().chain(recovered).take(100).collect()
}

/// One mistake for each of the first few lines that do not parse. Later ones mostly follow from the earlier.
fn mistakes(text: &str, path: &Path) -> Mistakes {
    let mut found: Vec<Mistake> = Vec::new();
    for error in errors(text) {
        let line = error.span().map(|span| text.bytes().take(span.start).filter(|&byte| byte == b'\n').count() + 1);
        if found.len() < 5 && found.iter().all(|mistake| mistake.line != line) && (line.is_some() || found.is_empty()) {
            let written = line.and_then(|line| text.lines().nth(line - 1)).unwrap_or_default();
            found.push(explain(error.message(), written).in_file(path, line));
        }
    }
    found.sort_by_key(|mistake| mistake.line);
    Mistakes(found)
}

fn explain(reason: &str, line: &str) -> Mistake {
    let written = quoted(line);
    let has = |words: &str| reason.contains(words);
    let bytes = line.as_bytes();
    let has_digit_comma = bytes.windows(3).any(|w| w[0].is_ascii_digit() && w[1] == b',' && w[2].is_ascii_digit());
    let cure = if has("duplicate") {
        text!("同じキーや表は一度だけ書きます", "Write each key and table only once")
    } else if has("recurs") {
        text!("入れ子は 80 段までです", "The limit of nesting is 80 deep")
    } else if has("escape") || has("unicode") {
        text!(
            "\\ を含む文字列（パスなど）は ' ' で囲むか、\\ を / にしてください",
            "Put text with a \\, such as a path, in ' ', or write / instead"
        )
    } else if has_digit_comma {
        text!("数値に桁区切りは付けず、小数点は . にしてください", "Write numbers with a . and no thousands separator")
    } else if has("quoted") || has("float") || has("integer") || has("number") {
        text!(
            "文字列は \" \" で囲み、数値には単位を付けないでください",
            "Put words in \" \", and write numbers without units"
        )
    } else {
        text!(
            "「キー = 値」の形か、引用符・括弧・カンマが揃っているか確かめてください",
            "Write key = value, and check the quotes, brackets and commas"
        )
    };
    Mistake::new(text!("TOML として読めません: {written}（{reason}）", "not valid TOML: {written} ({reason})"), cure)
}
