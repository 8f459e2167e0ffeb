//! Changes the order of a list so that each comment stays with its item.

use toml_edit::{Array, ArrayOfTables, Item, RawString, Table, Value};

/// An item of an inline list, with the comments above it and after it.
pub struct ListItem {
    above: String,
    value: Value,
    after: String,
}

impl From<Value> for ListItem {
    fn from(value: Value) -> Self {
        Self { above: String::new(), value, after: String::new() }
    }
}

pub fn raw(text: Option<&RawString>) -> &str {
    text.and_then(RawString::as_str).unwrap_or_default()
}

/// Lets `change` add, drop and move items. Tables, and lists that had several lines, get a line each.
pub fn rearrange(array: &mut Array, change: impl FnOnce(&mut Vec<ListItem>)) {
    // TOML hangs the comment that follows a comma on the next item.
    let mut gaps = vec![String::new()];
    for value in array.iter() {
        gaps.last_mut().into_iter().for_each(|gap| gap.push_str(raw(value.decor().prefix())));
        gaps.push(raw(value.decor().suffix()).to_owned());
    }
    gaps.last_mut().into_iter().for_each(|gap| gap.push_str(raw(Some(array.trailing()))));
    let had_lines = gaps.iter().any(|gap| gap.contains('\n'));
    let indent = gaps.first().filter(|_| !array.is_empty()).and_then(|gap| gap.rsplit_once('\n'));
    let indent = indent.map_or("  ", |(_, indent)| indent);
    let gaps: Vec<(&str, &str)> = gaps.iter().map(|gap| split(gap)).collect();

    let each = array.iter().zip(gaps.iter().zip(&gaps[1..]));
    let mut rows: Vec<ListItem> = each
        .map(|(value, (before, next))| ListItem { above: before.1.into(), value: value.clone(), after: next.0.into() })
        .collect();
    change(&mut rows);

    let has_lines = had_lines || rows.iter().any(|row| row.value.is_inline_table());
    array.clear();
    let mut after = gaps[0].0.to_owned();
    for row in rows {
        array.push_formatted(row.value.decorated(format!("{after}\n{}{indent}", row.above), ""));
        after = row.after;
    }
    array.set_trailing(format!("{after}\n{}", gaps[gaps.len() - 1].1));
    array.set_trailing_comma(true);
    if !has_lines {
        array.fmt();
    }
}

/// The rest of the line on which `gap` starts, and the whole lines that follow.
fn split(gap: &str) -> (&str, &str) {
    let (rest, lines) = gap.split_once('\n').unwrap_or_default();
    (rest.trim_end(), &lines[..lines.rfind('\n').map_or(0, |end| end + 1)])
}

/// The same for tables with headers, which the file prints by their positions.
pub fn rearrange_tables(tables: &mut ArrayOfTables, change: impl FnOnce(&mut Vec<Table>)) {
    let first = tables.iter().filter_map(Table::position).min();
    let mut list: Vec<Table> = std::mem::take(tables).into_iter().collect();
    change(&mut list);
    list.iter_mut().for_each(|table| place(table, first));
    *tables = list.into_iter().collect();
}

/// Puts `table` and all under it at one position, where they print in their own order.
fn place(table: &mut Table, position: Option<isize>) {
    table.set_position(position);
    for (_, item) in table.iter_mut() {
        match item {
            Item::Table(inner) => place(inner, position),
            Item::ArrayOfTables(list) => list.iter_mut().for_each(|inner| place(inner, position)),
            _ => {}
        }
    }
}
