//! Splits CSV and its relatives into cells.

use super::{
    Imported, Refusal, Remark,
    table::{self, TableRow},
};
use crate::files::limits;
use dodome_api::text;

/// A line that is read as a record of its own only if every quote before it is closed.
const LAST_LINE: &str = "\u{1}";

/// Reads the table with the separator under which its header shows the most known columns.
pub fn read(content: &str) -> Result<Imported, Refusal> {
    let head: String = content.split_inclusive('\n').take(table::HEADER_WITHIN).collect();
    let known_columns = |separator| split(&head, separator).map_or(0, |(rows, _)| table::known_columns(&rows));
    // Of equals, the last wins.
    let separator =
        [' ', '、', '，', '|', ';', '\t', ','].into_iter().max_by_key(|&it| known_columns(it)).unwrap_or(',');
    let (rows, closed) = split(content, separator)?;
    if let Some(last) = rows.last().filter(|_| !closed) {
        let reason = text!("引用符 \" が閉じていません", "a quote (\") is never closed");
        return Err(Remark::at(last.line, reason).into());
    }
    table::read(&rows, separator == ' ')
}

/// The rows that hold anything, and whether all quotes are closed.
fn split(content: &str, separator: char) -> Result<(Vec<TableRow>, bool), Remark> {
    let content = match separator {
        ' ' => content.lines().map(spaces_to_tabs).collect::<Vec<_>>().join("\n"),
        '、' | '，' => content.replace(separator, "\t"),
        _ => content.to_owned(),
    } + "\n"
        + LAST_LINE;
    let delimiter = if matches!(separator, '|' | ';' | ',') { separator as u8 } else { b'\t' };
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(content.as_bytes());
    let (mut rows, mut cells, mut closed) = (Vec::new(), 0, false);
    for record in reader.records().map_while(Result::ok) {
        closed = record.len() == 1 && &record[0] == LAST_LINE;
        // The reader gives the position before any blank lines that it skipped.
        let line = record.position().map_or(0, |start| {
            let blank_lines = content.bytes().skip(start.byte() as usize).take_while(|&byte| byte == b'\n').count();
            start.line() as usize + blank_lines
        });
        let mut row = TableRow::new(line);
        record.iter().enumerate().for_each(|(column, cell)| row.set(column, cell));
        cells += row.cells.len();
        if cells > limits::CELLS {
            return Err(table::too_many_cells().into());
        }
        rows.extend((!row.cells.is_empty()).then_some(row));
    }
    Ok((rows, closed))
}

/// A unit in brackets stays with the heading before it.
fn spaces_to_tabs(line: &str) -> String {
    let mut joined = String::new();
    for word in line.split_whitespace() {
        if !joined.is_empty() && !word.starts_with(['(', '（', '[']) {
            joined.push('\t');
        }
        joined.push_str(word);
    }
    joined
}
