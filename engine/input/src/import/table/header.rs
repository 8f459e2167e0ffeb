//! Finds the header of a table, and settles which column holds what.

use super::{
    TableRow,
    heading::{Heading, Holds, is_unit},
};
use crate::import::{Remark, quoted};
use dodome_api::{Text, text};
use dodome_sheet::spelling::fold;
use std::{collections::BTreeSet, ops::Range};

/// The header is looked for in this many rows.
pub const HEADER_WITHIN: usize = 100;

/// The most rows that one header takes: a group's title, a name on two rows, a symbol and a unit.
const TALLEST: usize = 5;
/// The most cells that a header's row is taken to have.
const WIDEST: usize = 256;

/// Words that divide a heading into several columns.
const STATISTICS: [&str; 6] = ["最大", "最小", "平均", "max", "min", "mean"];

pub struct Header {
    /// Its place among the rows.
    pub rows: Range<usize>,
    pub line: usize,
    pub columns: Vec<HeadedColumn>,
}

pub struct HeadedColumn {
    pub index: usize,
    /// Its heading as written.
    pub title: String,
    pub heading: Option<Heading>,
}

impl HeadedColumn {
    pub fn holds(&self) -> Option<Holds> {
        self.heading.as_ref().map(|heading| heading.holds)
    }

    /// Its letter in a spreadsheet, and its heading.
    pub fn name(&self) -> Text {
        let (letter, title) = (letter(self.index), &self.title);
        text!("{letter} 列「{title}」", "column {letter} \"{title}\"")
    }

    pub fn remark(&self, line: usize, text: &Text) -> Remark {
        Remark::at(line, self.name().join(": ", text))
    }
}

pub fn letter(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.to_string() } else { format!("{}{last}", letter(index / 26 - 1)) }
}

impl Header {
    /// The block of headings with the most known columns; of equals, the least ambiguous, then the first.
    pub fn find(rows: &[TableRow]) -> Option<Self> {
        let starts = (0..rows.len().min(HEADER_WITHIN))
            .filter(|&start| is_heading_row(&rows[start]) && rows[start].cells.len() > 1);
        let headers = starts.map(|start| Self::starting(rows, start)).filter(|header| header.known() >= 2);
        headers.min_by_key(|header| (std::cmp::Reverse(header.known()), header.ambiguities().len()))
    }

    fn starting(rows: &[TableRow], start: usize) -> Self {
        let height = rows[start..].iter().take(TALLEST).take_while(|row| is_heading_row(row)).count();
        let mut block: Vec<&TableRow> = rows[start..start + height].iter().collect();
        block.dedup_by(|a, b| a.cells == b.cells);
        let indices: BTreeSet<usize> = block.iter().flat_map(|row| row.cells.keys().copied()).collect();
        let mut columns: Vec<HeadedColumn> = Vec::new();
        let mut group = None;
        for index in indices {
            let mut cells: Vec<&str> = block.iter().filter_map(|row| row.cell(index)).collect();
            let follows = columns.last().is_some_and(|left| left.index + 1 == index);
            // A title merged over several columns is written in the first of them only.
            match block[0].cell(index) {
                Some(title) => group = Some(title).filter(|_| cells.len() > 1),
                None if follows => {
                    let grouped: Vec<&str> = group.into_iter().chain(cells.iter().copied()).collect();
                    let fits = Heading::read(&grouped).is_some_and(|heading| heading.unknown.is_none());
                    if fits || Heading::read(&cells).is_none() {
                        cells = grouped;
                    }
                }
                None => group = None,
            }
            columns.push(HeadedColumn { index, title: quoted(&cells.join(" ")), heading: Heading::read(&cells) });
        }
        Self { rows: start..start + height, line: rows[start].line, columns }
    }

    /// How many kinds of column it has.
    pub fn known(&self) -> usize {
        self.columns.iter().filter_map(HeadedColumn::holds).collect::<BTreeSet<_>>().len()
    }

    pub fn column(&self, holds: Holds) -> Option<&HeadedColumn> {
        self.columns.iter().find(|column| column.holds() == Some(holds))
    }

    fn has_any(&self, kinds: &[Holds]) -> bool {
        kinds.iter().any(|&holds| self.column(holds).is_some())
    }

    /// The columns that a soil table needs and this one lacks.
    pub fn missing(&self) -> Vec<Remark> {
        let mut missing = Vec::new();
        if !self.has_any(&[Holds::Bottom, Holds::Depth, Holds::Thickness]) {
            let cure = text!(
                "層の下端が決まりません。「下端深度」か「層厚」の列を加えてください",
                "the layers' bottoms are unknown; add a column \"bottom\" or \"thickness\""
            );
            let instead = self.column(Holds::Top).or(self.column(Holds::Elevation));
            missing.push(
                instead.map_or_else(|| Remark::at(self.line, cure.clone()), |column| column.remark(self.line, &cure)),
            );
        }
        if !self.has_any(&[Holds::Class, Holds::Soil, Holds::Name]) {
            missing.push(Remark::at(self.line, text!("「土質」の列がありません", "there is no column \"soil\"")));
        }
        missing
    }

    /// What makes the table ambiguous: two columns of one meaning, or a unit that is not known.
    pub fn ambiguities(&self) -> Vec<Remark> {
        let mut found = Vec::new();
        for column in &self.columns {
            let Some(heading) =
                column.heading.as_ref().filter(|it| !matches!(it.holds, Holds::Aside | Holds::Elevation))
            else {
                continue;
            };
            let first = self.column(heading.holds).filter(|first| first.index != column.index);
            let rival = first.or(self.column(Holds::Bottom).filter(|_| heading.holds == Holds::Depth));
            let clash = rival.map(|rival| {
                let cure = text!(
                    "と同じ意味の列です。使わない方を削除するか、見出しを変えてください",
                    " means the same; delete or rename the one that is not to be used"
                );
                rival.name().join("", &cure)
            });
            found.extend(clash.or_else(|| heading.doubt()).map(|text| column.remark(self.line, &text)));
        }
        found
    }
}

/// No cell starts like a number or a level (GL-1.5, TP+3), and some cell is a heading or a unit.
fn is_heading_row(row: &TableRow) -> bool {
    let is_figure = |cell: &String| {
        fold(cell)
            .trim_start_matches(['g', 'l', 't', 'p', '-', '+', '.'])
            .starts_with(|first: char| first.is_ascii_digit())
    };
    let is_heading =
        |cell: &String| is_unit(cell) || STATISTICS.contains(&fold(cell).as_str()) || Heading::read(&[cell]).is_some();
    row.cells.len() <= WIDEST && !row.cells.values().any(is_figure) && row.cells.values().any(is_heading)
}
