//! Columns that line up on a terminal, where a Japanese character is two cells wide.

use crate::console::{FAINT, PLAIN, STRONG, paint};
use clap::builder::styling::Style;
use std::fmt;
use unicode_width::UnicodeWidthStr;

/// Rows of cells, with free lines between them.
pub struct Grid {
    /// `<` or `>` for each column.
    alignment: Vec<u8>,
    lines: Vec<Line>,
}

enum Line {
    Cells(Vec<Cell>),
    Free(String),
}

pub struct Cell {
    text: String,
    style: Style,
}

impl Cell {
    pub fn new(style: Style, text: impl AsRef<str>) -> Self {
        Self { text: text.as_ref().replace(char::is_control, " "), style }
    }
}

impl<T: AsRef<str>> From<T> for Cell {
    fn from(text: T) -> Self {
        Self::new(PLAIN, text)
    }
}

impl Grid {
    /// `alignment` has `<` for each column that is set left, and `>` for each that is set right.
    pub fn new(alignment: &str) -> Self {
        Self { alignment: alignment.into(), lines: Vec::new() }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = impl Into<Cell>>) {
        self.lines.push(Line::Cells(cells.into_iter().map(Into::into).collect()));
    }

    pub fn styled_row(&mut self, style: Style, cells: impl IntoIterator<Item = impl AsRef<str>>) {
        self.row(cells.into_iter().map(|text| Cell::new(style, text)));
    }

    /// A line that runs across the columns and does not widen them.
    pub fn line(&mut self, style: Style, text: &str) {
        self.lines.push(Line::Free(paint(style, text)));
    }

    /// A free line with a title, then the id that it goes by.
    pub fn heading(&mut self, title: &str, id: &str) {
        self.lines.push(Line::Free(format!("{}  {}", paint(STRONG, title), paint(FAINT, id))));
    }

    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    fn widths(&self) -> Vec<usize> {
        let mut widths = Vec::new();
        for line in &self.lines {
            let Line::Cells(cells) = line else { continue };
            widths.resize(widths.len().max(cells.len()), 0);
            widths.iter_mut().zip(cells).for_each(|(width, cell)| *width = cell.text.width().max(*width));
        }
        widths
    }

    fn set(&self, cells: &[Cell], widths: &[usize]) -> String {
        let (mut line, mut gap) = (String::new(), 0);
        for (index, (cell, width)) in cells.iter().zip(widths).enumerate().filter(|(_, (_, width))| **width > 0) {
            let slack = width - cell.text.width();
            let before = if self.alignment.get(index) == Some(&b'>') { slack } else { 0 };
            gap += 2 + before;
            if !cell.text.is_empty() {
                line += &" ".repeat(std::mem::take(&mut gap));
                line += &paint(cell.style, &cell.text);
            }
            gap += slack - before;
        }
        line
    }
}

/// Each row is indented by two cells. A column that holds nothing takes no room.
impl fmt::Display for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let widths = self.widths();
        self.lines.iter().try_for_each(|line| match line {
            Line::Cells(cells) => writeln!(f, "{}", self.set(cells, &widths)),
            Line::Free(text) => writeln!(f, "{text}"),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn japanese_and_latin_line_up() {
        let mut grid = Grid::new("<<><");
        grid.row(["曲げ応力度", "", "56.1", "N/mm²"]);
        grid.line(PLAIN, "a line that is wider than every row");
        grid.row(["ｾﾝ断\u{1b}", "", "7", ""]);
        let expected = "  曲げ応力度  56.1  N/mm²\na line that is wider than every row\n  ｾﾝ断           7\n";
        assert_eq!(grid.to_string(), expected);
    }
}
