//! An outcome's tables, rounded for print.

use super::wording::Wording;
use crate::document::{Cell, ColumnHead, Table, TableRow};
use crate::number::{decimals_for, trimmed};
use dodome_host::outcome;

/// A row that runs from a top to a bottom becomes two; where only its depth does, that becomes two columns.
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
    let is_span = |cell: &outcome::Cell| matches!(cell, outcome::Cell::Span(_));
    let spans: Vec<_> =
        (0..source.columns.len()).filter(|&index| source.rows.iter().any(|row| is_span(&row[index]))).collect();
    let lone = Some(&spans)
        .filter(|spans| spans.len() == 1)
        .map(|spans| spans[0])
        .filter(|&index| table.columns[index].unit == "m");
    if let Some(index) = lone {
        let end = |ja, en| ColumnHead::new(words.lang.pick(ja, en), "", "m");
        table.columns.splice(index..=index, [end("上端深度", "From depth"), end("下端深度", "To depth")]);
    }
    let upper = |row: &[outcome::Cell]| {
        let mut cells = half(row, false);
        lone.into_iter().for_each(|index| cells.insert(index + 1, half(row, true).swap_remove(index)));
        cells
    };
    for row in &source.rows {
        table.push(upper(row));
        if lone.is_none() && row.iter().any(is_span) {
            table.rows.push(TableRow { cells: half(row, true), joined: true, ..TableRow::default() });
        }
    }
    if !source.total.is_empty() {
        let mut cells = upper(&source.total);
        if cells[0] == Cell::Empty {
            cells[0] = Cell::text(words.lang.pick("合計", "Total"));
        }
        table.rows.push(TableRow { cells, strong: true, ..TableRow::default() });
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

/// Gives numbers the decimals that their unit and their size call for, or fewer if all would be zeros. Forces and
/// lengths keep theirs, so that tables look alike.
pub(super) fn round_alike(cells: Vec<&mut Cell>, unit: &str) {
    let numbers =
        || cells.iter().filter_map(|cell| if let Cell::Number(number) = **cell { Some(number) } else { None });
    let greatest = numbers().fold(0.0, |greatest, number| number.abs().max(greatest));
    let (least, most) = match unit {
        "m" => (3, 3),
        "" => (0, decimals_for(greatest, 5)),
        "°" | "kN/m³" if greatest < 100.0 => (1, 2),
        _ if greatest < 1.0 => (2, decimals_for(greatest, 4).clamp(2, 6)),
        _ if greatest < 5000.0 && unit != "kN/m³" => (2, 2),
        _ => (0, decimals_for(greatest, 5).min(1)),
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
