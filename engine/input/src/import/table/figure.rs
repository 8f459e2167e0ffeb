//! The number in a cell.

use super::{TableRow, header::HeadedColumn, heading::Holds};
use crate::import::{quoted, rounded};
use dodome_api::{Text, text};
use dodome_sheet::spelling::{self, narrow};

/// The decimal marks that a table's numbers show beyond doubt.
#[derive(Debug, Clone, Copy, Default)]
pub struct Marks {
    point: bool,
    comma: bool,
}

impl Marks {
    pub fn of(rows: &[TableRow], columns: &[HeadedColumn]) -> Self {
        let mut marks = Self::default();
        let numeric = columns.iter().filter(|column| column.holds().is_some_and(Holds::is_numeric));
        for cell in numeric.flat_map(|column| rows.iter().filter_map(|row| row.cell(column.index))).map(narrow) {
            let shows = |mark: char| {
                !is_grouped(&cell, mark) && cell.contains(mark) && spelling::number(&cell.replace(mark, ".")).is_some()
            };
            marks.point |= shows('.');
            marks.comma |= shows(',');
        }
        marks
    }

    /// `digits` with a decimal point and no thousands separator, unless it can be read two ways.
    fn plain(self, digits: &str, holds: Holds) -> Option<String> {
        let (whole, fraction) = digits.split_at(digits.rfind(['.', ',']).unwrap_or(digits.len()));
        Some(match fraction.chars().next() {
            Some('.') if is_grouped(whole, ',') => digits.replace(',', ""),
            Some(',') if is_grouped(whole, '.') => digits.replace('.', "").replace(',', "."),
            Some(',') if is_grouped(digits, ',') => match (self.point, self.comma) {
                (_, false) if holds == Holds::Constant("kh") => digits.replace(',', ""),
                (true, false) => digits.replace(',', ""),
                (false, true) => digits.replace(',', "."),
                _ => return None,
            },
            Some('.') if is_grouped(digits, '.') && self.comma => return None,
            _ => digits.replace(',', "."),
        })
    }
}

/// Whether `mark` could be separating thousands.
fn is_grouped(digits: &str, mark: char) -> bool {
    let groups: Vec<&str> = digits.split(mark).collect();
    groups.len() > 1
        && groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
        && (1..=3).contains(&groups[0].len())
        && !groups[0].starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3)
}

/// The value of a cell in the project file's unit. A unit in the cell wins over the column's.
pub fn value(cell: &str, holds: Holds, unit: Option<f64>, marks: Marks) -> Result<f64, Text> {
    let shown = quoted(cell);
    let no_number = || match cell {
        "#DATE" => text!(
            "日付になっています。セルの書式を標準にして数値を入れ直してください",
            "the cell holds a date; set its format to General and type the number again"
        ),
        _ => text!(
            "「{shown}」は数値ではありません。数値を 1 つだけ書いてください",
            "\"{shown}\" is not a number; write a single one"
        ),
    };
    let cell = cell.trim();
    let below_ground = ["GL-", "G.L.-", "GL -", "ＧＬ－", "gl-"].into_iter().find_map(|mark| cell.strip_prefix(mark));
    let cell = below_ground.filter(|_| holds.is_length()).unwrap_or(cell);
    // The longest start that is a number; the rest must be a unit.
    let ends = cell.char_indices().map(|(offset, character)| offset + character.len_utf8()).take(40);
    let is_number = |end: &usize| spelling::number(&cell[..*end].replace([',', '，', '.', '．'], "")).is_some();
    let (digits, suffix) = cell.split_at(ends.filter(is_number).last().ok_or_else(no_number)?);
    let unit = match suffix.trim() {
        "" => unit.unwrap_or(1.0),
        suffix => holds.unit(suffix).ok_or_else(no_number)?,
    };
    let plain = marks.plain(narrow(digits).trim(), holds).ok_or_else(|| {
        text!(
            "「{shown}」は小数とも桁区切りとも読めます。小数点は「.」にし、桁区切りは付けないでください",
            "\"{shown}\" may have a decimal mark or a thousands separator; use \".\" for decimals, and no separator"
        )
    })?;
    match spelling::number(&plain).ok_or_else(no_number)? * unit {
        value if (0.0..1e9).contains(&value) => Ok(rounded(value, 6)),
        value if value > 0.0 => Err(text!("「{shown}」は大きすぎます", "\"{shown}\" is too large")),
        _ if holds.is_length() => Err(text!(
            "「{shown}」は負です。深さは地表面から下向きを正で書いてください",
            "\"{shown}\" is negative; depths count down from the surface"
        )),
        _ => Err(text!("「{shown}」は負です", "\"{shown}\" is negative")),
    }
}

/// An N as logs write it where the test was cut short: `50以上`, `>50`, `50/12`, or `自沈` for none at all.
pub fn logged_n(cell: &str) -> Option<f64> {
    let cell = spelling::fold(cell);
    if cell.ends_with("自沈") {
        return Some(0.0);
    }
    let figure = |text: &str| spelling::number(text).filter(|value| (0.0..1e3).contains(value));
    if let Some((blows, length)) = cell.split_once('/') {
        let (blows, length) = (figure(blows)?, figure(length.trim_end_matches("cm"))?);
        // A longer penetration may be in millimetres.
        return (blows > 0.0 && length < 100.0).then(|| rounded((blows * 30.0 / length).min(50.0), 2));
    }
    let before = [">=", ">", "≧", "≥"].into_iter().find_map(|mark| cell.strip_prefix(mark));
    figure(before.or_else(|| ["以上", "超", "+", "<"].into_iter().find_map(|mark| cell.strip_suffix(mark)))?)
}
