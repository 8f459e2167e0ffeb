//! Evens out the ways in which people type the same word or number.

use unicode_normalization::UnicodeNormalization;

/// `text` with full-width letters, digits and spaces narrowed, half-width kana widened, and one kind of dash.
pub fn narrow(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for character in text.nfkc() {
        match character {
            '\u{2010}'..='\u{2015}' | '\u{2212}' => plain.push('-'),
            // The long-vowel mark is what the minus key gives while Japanese input is on.
            'ー' if !plain.ends_with(|before| matches!(before, 'ぁ'..='ヺ')) => plain.push('-'),
            '〜' => plain.push('~'),
            '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => {}
            other => plain.push(other),
        }
    }
    plain
}

/// The form in which names are compared: [`narrow`], in lower case, without spaces.
pub fn fold(text: &str) -> String {
    if text.bytes().all(|byte| byte.is_ascii_graphic()) {
        return text.to_ascii_lowercase();
    }
    narrow(text).chars().filter(|character| !character.is_whitespace()).flat_map(char::to_lowercase).collect()
}

/// A key that sorts 断面2 before 断面10.
pub fn natural(name: &str) -> String {
    let name = fold(name);
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_utf8_lossy);
    runs.map(|run| if run.starts_with(|c: char| c.is_ascii_digit()) { format!("{run:0>20}") } else { run.into() })
        .collect()
}

/// The finite number that `text` spells, in digits of either width.
pub fn number(text: &str) -> Option<f64> {
    // Narrowing would turn 10² into 102 and ① into 1.
    if text.chars().any(|character| character.is_numeric() && !matches!(character, '0'..='9' | '０'..='９')) {
        return None;
    }
    narrow(text).trim().parse().ok().filter(|value: &f64| value.is_finite())
}

/// `text` as written, but on one line and without control characters.
pub fn one_line(text: &str) -> String {
    let parts: Vec<&str> = text.split(char::is_control).map(str::trim).filter(|part| !part.is_empty()).collect();
    parts.join(" ")
}

/// A user's text, short enough to quote in a message.
pub fn quoted(text: &str) -> String {
    let text = one_line(text);
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

/// The known word that `word` most likely is a slip for, if any is close.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word: String = fold(word).chars().take(100).collect();
    let length = word.chars().count();
    let close = known.into_iter().filter_map(|candidate| {
        let folded = fold(candidate);
        let (distance, other) = (strsim::osa_distance(&word, &folded), folded.chars().count());
        let is_slip = distance <= (length.max(other) + 1) / 3 && 2 * distance < length;
        let is_part = length.min(other) >= 3 && (folded.contains(&word) || word.contains(&folded));
        (is_slip || is_part).then_some((distance, candidate))
    });
    close.min_by_key(|&(distance, _)| distance).map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slip_finds_its_word_and_a_stranger_none() {
        let known = ["n", "c", "gamma", "gamma_sub", "bottom", "jra-1999"];
        for (word, meant) in [("gama", "gamma"), ("BOTOTM", "bottom"), ("jra", "jra-1999"), ("gammasub", "gamma_sub")] {
            assert_eq!(nearest(word, known), Some(meant));
        }
        for word in ["x", "colour", "", "nc"] {
            assert_eq!(nearest(word, known), None, "{word}");
        }
    }

    #[test]
    fn numbers_are_read_in_either_width() {
        for (text, value) in [("001.15", 1.15), ("　１２．５ ", 12.5), ("－０．５", -0.5), ("ー3", -3.0), ("−2", -2.0)]
        {
            assert_eq!(number(text), Some(value), "{text}");
        }
        for text in ["", "nan", "inf", "1e999", "10²", "①", "1 2"] {
            assert_eq!(number(text), None, "{text}");
        }
    }

    #[test]
    fn names_fold_to_one_form() {
        assert_eq!(fold("ＪＲＡー１９９９"), "jra-1999");
        assert_eq!(fold("関東　ﾛｰﾑ"), "関東ローム");
    }
}
