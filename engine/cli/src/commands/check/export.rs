//! The summary as a file that Japanese Excel opens.

use super::summary::{ProjectRow, Summary, headings};
use crate::status::Status;
use anyhow::Result;
use dodome_api::{Lang, text};
use dodome_host::{
    files::{self, FileError},
    import::import,
    spelling::one_line,
};
use dodome_report::number::{ratio, trimmed};
use indexmap::IndexSet;
use rust_xlsxwriter::{Format, FormatAlign, Workbook, XlsxError};
use std::path::Path;
use unicode_width::UnicodeWidthStr;

/// Excel holds 32,767 UTF-16 units in a cell.
const CELL_CHARACTERS: usize = 16_000;

pub struct Export<'a> {
    path: &'a Path,
    is_csv: bool,
}

impl<'a> Export<'a> {
    /// Refuses a name of no known format, and a soil table, which has the same formats.
    pub fn to(path: &'a Path) -> Result<Self, FileError> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        let reason = if extension != "csv" && extension != "xlsx" {
            text!(
                "一覧表の形式が分かりません。ファイル名の末尾を .xlsx か .csv にしてください",
                "unknown format for a summary; end the name with .xlsx or .csv"
            )
        } else if path.is_file() && files::read(path).is_ok_and(|old| import(&old, path, None).is_ok()) {
            text!(
                "土質定数表のため上書きしません。別の名前にしてください",
                "this is a soil table, and is not overwritten; choose another name"
            )
        } else {
            return Ok(Self { path, is_csv: extension == "csv" });
        };
        Err(FileError::new(path, reason))
    }

    pub fn write(&self, summary: &Summary, lang: Lang) -> Result<()> {
        let rows = table(summary, lang);
        let bytes = if self.is_csv { csv(rows)? } else { xlsx(&rows, summary, lang)? };
        Ok(files::write_atomically(self.path, &bytes)?)
    }
}

pub enum Cell {
    Text(String),
    /// A number, and how it prints.
    Number(f64, String),
}

impl Cell {
    pub fn text(text: &str) -> Self {
        let mut text = one_line(text).replace(['\u{fffe}', '\u{ffff}'], "");
        if let Some((end, _)) = text.char_indices().nth(CELL_CHARACTERS) {
            text.replace_range(end.., "…");
        }
        Self::Text(text)
    }

    pub fn number(value: Option<f64>, print: fn(f64) -> String) -> Self {
        value.map_or(Self::text(""), |value| Self::Number(value, print(value)))
    }

    fn printed(&self) -> &str {
        let (Self::Text(text) | Self::Number(_, text)) = self;
        text
    }
}

/// A row of headings, then the terminal's columns with each main result and each check's highest ratio.
fn table(summary: &Summary, lang: Lang) -> Vec<Vec<Cell>> {
    let results: IndexSet<&str> = summary.rows.iter().flat_map(|row| row.results.keys()).map(String::as_str).collect();
    let checks: IndexSet<&str> = summary.rows.iter().flat_map(|row| row.ratios.keys()).map(String::as_str).collect();
    let mut head: Vec<_> = headings(lang).into_iter().chain(results.iter().copied()).map(Cell::text).collect();
    head.extend(checks.iter().map(|title| Cell::text(&format!("{title} ({})", lang.pick("比", "ratio")))));
    head.extend(
        lang.pick(["備考", "注意", "照査の省略", "前提条件"], ["Remarks", "Warnings", "Waivers", "Premises"])
            .map(Cell::text),
    );
    let cells = |row: &ProjectRow| {
        let (highest, check) = row.highest.as_ref().map(|(ratio, check)| (*ratio, check.as_str())).unzip();
        let mut cells = Vec::from([&row.verdict, &row.file, &row.title, &row.standard].map(|it| Cell::text(it)));
        cells.extend([Cell::number(highest, ratio), Cell::text(check.unwrap_or_default())]);
        cells.push(Cell::number(row.unconfirmed.map(|count| count as f64), |count| count.to_string()));
        cells.extend(results.iter().map(|title| Cell::number(row.results.get(*title).copied(), |it| trimmed(it, 3))));
        cells.extend(checks.iter().map(|title| Cell::number(row.ratios.get(*title).copied(), ratio)));
        cells.extend(
            [&row.remarks, &row.warnings, &row.waivers, &row.premises].map(|lines| Cell::text(&lines.join(" / "))),
        );
        cells
    };
    [head].into_iter().chain(summary.rows.iter().map(cells)).collect()
}

fn looks_like_a_formula(text: &str) -> bool {
    text.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

pub fn csv(rows: impl IntoIterator<Item = Vec<Cell>>) -> Result<Vec<u8>> {
    // Without the byte-order mark, Japanese Excel reads the file as cp932.
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::from("\u{feff}"));
    for row in rows {
        writer.write_record(row.iter().map(|cell| match cell {
            Cell::Text(text) if looks_like_a_formula(text) => format!("'{text}"),
            other => other.printed().to_owned(),
        }))?;
    }
    Ok(writer.into_inner()?)
}

fn xlsx(rows: &[Vec<Cell>], summary: &Summary, lang: Lang) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().set_name(lang.pick("照査結果一覧", "Summary"))?;
    let plain = Format::new().set_font_name(lang.pick("Yu Gothic", "Calibri"));
    let head = plain.clone().set_bold().set_background_color(0xEEEEEE).set_text_wrap().set_align(FormatAlign::Top);
    let alarm = |color: u32| plain.clone().set_bold().set_background_color(color);
    for (down, cells) in (0..).zip(rows) {
        for (across, cell) in (0..).zip(cells) {
            let format = match (down as usize).checked_sub(1).map(|index| (&summary.rows[index], across)) {
                None => head.clone(),
                Some((row, 0)) if row.status >= Status::Fails => alarm(0xFFC7CE),
                Some((row, 0)) if row.status == Status::Incomplete || !row.waivers.is_empty() => alarm(0xFFEB9C),
                _ => plain.clone(),
            };
            match cell {
                Cell::Number(value, printed) => {
                    let pattern =
                        printed.split_once('.').map_or("0".to_owned(), |(_, it)| format!("0.{}", "0".repeat(it.len())));
                    sheet.write_number_with_format(down, across, *value, &format.set_num_format(pattern))?
                }
                Cell::Text(text) if looks_like_a_formula(text) => {
                    sheet.write_string_with_format(down, across, text, &format.set_quote_prefix())?
                }
                Cell::Text(text) => sheet.write_string_with_format(down, across, text, &format)?,
            };
        }
    }
    let columns = rows[0].len();
    for column in 0..columns {
        let widest = rows[1..].iter().map(|row| row[column].printed().width()).max().unwrap_or(0);
        sheet.set_column_width(column as u16, (widest + 3).clamp(14, 60) as f64)?;
    }
    sheet.set_freeze_panes(1, 2)?.autofilter(0, 0, rows.len() as u32 - 1, columns as u16 - 1)?;
    book.save_to_buffer()
}
