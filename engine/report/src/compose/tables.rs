//! An outcome's tables, rounded for print.

use super::wording::Wording;
use crate::document::{Cell, Row, Table};
use crate::number::{decimals_for, trimmed};
use dodome_host::outcome;

/// A row that runs from a top to a bottom becomes two.
pub(super) fn table(words: &Wording, source: &outcome::Table) -> Table {
    let caption = words.placed(&source.scope, "", &source.title);
    let mut table = Table::new(caption, source.columns.iter().map(|heading| words.column(&heading.label)));
    let half = |row: &[outcome::Cell], lower: bool| -> Vec<Cell> {
        let cells = row.iter().map(|cell| match cell {
            outcome::Cell::Span(ends) => Cell::Number(ends[usize::from(lower)]),
            outcome::Cell::Number(number) if !lower => Cell::Number(*number),
            outcome::Cell::Text(text) if !lower => Cell::text(words.say(text)),
            _ => Cell::Empty,
        });
        cells.collect()
    };
    for row in &source.rows {
        table.push(half(row, false));
        if row.iter().any(|cell| matches!(cell, outcome::Cell::Span(_))) {
            table.rows.push(Row { cells: half(row, true), joined: true, ..Row::default() });
        }
    }
    if !source.total.is_empty() {
        let mut cells = half(&source.total, false);
        if cells[0] == Cell::Empty {
            cells[0] = Cell::text(words.lang.pick("合計", "Total"));
        }
        table.rows.push(Row { cells, strong: true, ..Row::default() });
    }
    round_columns(table.without_empty_columns())
}

/// Gives each column one number of decimals.
pub(super) fn round_columns(mut table: Table) -> Table {
    for (index, column) in table.columns.iter().enumerate() {
        round_alike(table.rows.iter_mut().filter_map(|row| row.cells.get_mut(index)).collect(), &column.unit);
    }
    table
}

/// Gives numbers the decimals that their unit and their size call for, or fewer if all would be zeros.
pub(super) fn round_alike(cells: Vec<&mut Cell>, unit: &str) {
    let numbers =
        || cells.iter().filter_map(|cell| if let Cell::Number(number) = **cell { Some(number) } else { None });
    let greatest = numbers().fold(0.0, |greatest, number| number.abs().max(greatest));
    let (least, most) = match unit {
        "m" => (2, 3),
        "" => (0, decimals_for(greatest, 5)),
        _ if greatest < 10.0 => (1, decimals_for(greatest, 4).min(6)),
        _ => (usize::from(greatest < 1000.0), decimals_for(greatest, 5).min(2)),
    };
    let needed =
        numbers().map(|number| trimmed(number, most).split_once('.').map_or(0, |(_, decimals)| decimals.len()));
    let decimals = needed.max().unwrap_or(0).max(least);
    for cell in cells {
        if let Cell::Number(number) = *cell {
            *cell = Cell::Fixed(number, decimals);
        }
    }
}
