//! One row of a table, wherever it came from.

use dodome_sheet::spelling;
use std::collections::BTreeMap;

/// The characters of a cell that are read.
pub const LONGEST_CELL: usize = 200;

/// The filled cells of one row, by column.
#[derive(Debug)]
pub struct TableRow {
    pub line: usize,
    pub cells: BTreeMap<usize, String>,
    /// What cells that are merged with one above them show.
    pub merged: BTreeMap<usize, String>,
}

impl TableRow {
    pub fn new(line: usize) -> Self {
        Self { line, cells: BTreeMap::new(), merged: BTreeMap::new() }
    }

    /// Blanks, and the dashes that stand for them, are left out.
    pub fn set(&mut self, column: usize, content: &str) {
        let content: String = spelling::one_line(content).chars().take(LONGEST_CELL).collect();
        if !matches!(spelling::fold(&content).trim_matches(['-', '─']), "" | "n/a" | "na" | "null") {
            // A quote after a space is not taken off by the CSV reader.
            let unquoted =
                content.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).filter(|it| !it.contains('"'));
            self.cells.insert(column, unquoted.unwrap_or(&content).to_owned());
        }
    }

    pub(super) fn cell(&self, column: usize) -> Option<&str> {
        self.cells.get(&column).map(String::as_str)
    }

    pub(super) fn text(&self) -> String {
        self.cells.values().map(String::as_str).collect::<Vec<_>>().join(" ")
    }
}
