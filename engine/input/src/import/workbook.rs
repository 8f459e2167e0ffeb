//! Finds the soil table of an xlsx workbook.

use super::{
    Imported, Refusal, quoted,
    table::{self, TableRow},
};
use crate::files::limits;
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use dodome_api::{Text, text};
use dodome_sheet::spelling::fold;
use std::{
    collections::BTreeMap,
    fmt::Display,
    io::{self, Cursor, Read},
};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Reads the sheet called `wanted`, or else the only visible one that holds a soil table.
pub fn read(bytes: &[u8], wanted: Option<&str>) -> Result<Imported, Refusal> {
    check_unpacked_size(bytes)?;
    let mut workbook: Workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let sheets = workbook.sheets_metadata().to_vec();
    if sheets.len() > limits::SHEETS {
        let limit = limits::SHEETS;
        return Err(text!(
            "シートの数が上限の {limit} を超えています",
            "there are more sheets than the limit of {limit}"
        )
        .into());
    }
    let mut tables = Vec::new();
    let mut cells_left = limits::CELLS;
    for sheet in sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        if wanted.map_or(sheet.visible == SheetVisible::Visible, |wanted| fold(wanted) == fold(&sheet.name)) {
            tables.push((sheet.name.as_str(), rows_of(&mut workbook, &sheet.name, &mut cells_left)?));
        }
    }
    if let Some(wanted) = wanted.filter(|_| tables.is_empty()) {
        let (wanted, names) = (quoted(wanted), listed(sheets.iter().map(|sheet| sheet.name.as_str())));
        return Err(text!(
            "シート「{wanted}」がありません。あるのは {names} です",
            "there is no sheet \"{wanted}\"; the sheets are {names}"
        )
        .into());
    }
    // Where no sheet holds a whole table, one that holds part of one says best what is missing.
    let holds: fn(&[TableRow]) -> bool = match tables.iter().any(|(_, rows)| table::is_soil_table(rows)) {
        true => table::is_soil_table,
        false => |rows| table::known_columns(rows) > 0,
    };
    tables.retain(|(_, rows)| holds(rows));
    match tables.as_slice() {
        [] => Err(table::no_header().into()),
        [(name, rows)] => {
            let mut ground = table::read(rows, false)?;
            let name = quoted(name);
            ground.about.extend((sheets.len() > 1).then(|| text!("シート「{name}」", "sheet \"{name}\"")));
            Ok(ground)
        }
        several => {
            let names = listed(several.iter().map(|(name, _)| *name));
            Err(text!(
                "土質の表が複数のシート（{names}）にあります。--sheet（プロジェクトでは sheet）で選んでください",
                "several sheets hold a soil table ({names}); choose one with --sheet, or with sheet in a project"
            )
            .into())
        }
    }
}

/// Unpacks every part and counts, because the sizes that an archive states may be false.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), Text> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut total = 0;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        total +=
            io::copy(&mut part.take(limits::UNPACKED_BYTES as u64 + 1 - total), &mut io::sink()).map_err(damaged)?;
        if total > limits::UNPACKED_BYTES as u64 {
            let limit = limits::UNPACKED_BYTES >> 20;
            return Err(text!(
                "ブックの展開後の大きさが上限の {limit} MB を超えています。土質の表だけを新しいブックに写してください",
                "the workbook unpacks to more than the limit of {limit} MB; copy the soil table to a new workbook"
            ));
        }
    }
    Ok(())
}

/// Cell by cell, so that one stray cell far away costs nothing.
fn rows_of(workbook: &mut Workbook, sheet: &str, cells_left: &mut usize) -> Result<Vec<TableRow>, Text> {
    let merges = workbook.merge_cells_by_sheet_name(sheet).map_err(damaged)?;
    let mut spend = || cells_left.checked_sub(1).map(|left| *cells_left = left).ok_or_else(table::too_many_cells);
    let mut rows = BTreeMap::new();
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    while let Some(cell) = reader.next_cell().map_err(damaged)? {
        let (row, column) = cell.get_position();
        let content = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::Int(value) => value.to_string(),
            // Excel shows 15 digits; the rest is the noise of its formulas.
            DataRef::Float(value) => format!("{value:.14e}").parse::<f64>().unwrap_or(*value).to_string(),
            DataRef::String(text) => text.clone(),
            DataRef::SharedString(text) => text.chars().take(table::LONGEST_CELL).collect(),
            DataRef::Bool(value) => value.to_string(),
            DataRef::Error(error) => error.to_string(),
            // Excel turns 3-5 or 10/30 into a date, whose serial number must never pass for a value.
            DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => "#DATE".to_owned(),
        };
        spend()?;
        rows.entry(row).or_insert_with(|| TableRow::new(row as usize + 1)).set(column as usize, &content);
    }
    for merge in merges.iter().filter(|merge| merge.start.0 < merge.end.0) {
        let column = merge.start.1 as usize;
        let Some(content) = rows.get(&merge.start.0).and_then(|row| row.cells.get(&column)).cloned() else { continue };
        for (_, row) in rows.range_mut(merge.start.0 + 1..=merge.end.0) {
            spend()?;
            row.merged.insert(column, content.clone());
        }
    }
    Ok(rows.into_values().filter(|row| !row.cells.is_empty()).collect())
}

fn listed<'a>(names: impl Iterator<Item = &'a str>) -> String {
    names.map(quoted).collect::<Vec<_>>().join(", ")
}

fn damaged(error: impl Display) -> Text {
    let cause = quoted(&error.to_string());
    text!(
        "xlsx ブックとして読めません（{cause}）。Excel で開いて .xlsx で保存し直してください",
        "this cannot be read as an xlsx workbook ({cause}); open it in Excel and save it as .xlsx"
    )
}
