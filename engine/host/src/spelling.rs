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
    narrow(text).chars().filter(|character| !character.is_whitespace()).flat_map(char::to_lowercase).collect()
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

#[cfg(test)]
mod tests {
    use super::*;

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
