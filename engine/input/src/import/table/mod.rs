//! Reads a soil table from its cells, whether they came from CSV or from a workbook.

mod figure;
mod header;
mod heading;
mod layer;
mod row;

pub use header::HEADER_WITHIN;
pub use row::{LONGEST_CELL, TableRow};

use super::{Imported, Refusal, Remark, quoted, too_many_layers};
use crate::files::limits;
use dodome_api::{Text, text};
use dodome_sheet::spelling;
use figure::Marks;
use header::Header;
use heading::{Heading, Holds};
use layer::Cells;
use std::collections::BTreeMap;

/// Reading stops after this many mistakes.
const MOST_MISTAKES: usize = 50;

/// How many kinds of column the table's header has; none without a header.
pub fn known_columns(rows: &[TableRow]) -> usize {
    Header::find(rows).map_or(0, |header| header.known())
}

pub fn is_soil_table(rows: &[TableRow]) -> bool {
    Header::find(rows).is_some_and(|header| header.missing().is_empty())
}

pub fn no_header() -> Text {
    text!(
        "表の見出し行が見つかりません。「下端深度」か「層厚」と、「土質」の見出しが必要です",
        "no header row was found; a table needs the headings \"bottom\" or \"thickness\", and \"soil\""
    )
}

pub fn too_many_cells() -> Text {
    let limit = limits::CELLS;
    text!(
        "セルの数が上限の {limit} を超えています。土質の表だけを新しいファイルに写してください",
        "there are more cells than the limit of {limit}; copy the soil table to a new file"
    )
}

/// `no_blanks` is for cells that only spaces separate, where a blank one would shift the rest.
pub fn read(rows: &[TableRow], no_blanks: bool) -> Result<Imported, Refusal> {
    let header = Header::find(rows).ok_or_else(no_header)?;
    let mut mistakes = [header.missing(), header.ambiguities()].concat();
    if !mistakes.is_empty() {
        return Err(Refusal(mistakes));
    }
    let body = &rows[header.rows.end..];
    let marks = Marks::of(body, &header.columns);
    let mut ground = Imported { warnings: column_warnings(&header, body), ..Imported::default() };
    let mut water: Vec<_> = rows[..header.rows.start].iter().filter_map(|row| stated_water(row, marks)).collect();
    let mut shown_above = BTreeMap::new();
    let mut top = Some(0.0);
    for row in body.iter().filter(|row| !rows[header.rows.clone()].iter().any(|heading| heading.cells == row.cells)) {
        let cells = Cells::new(&header, row, marks, &shown_above);
        if !cells.is_layer() {
            let content = quoted(&row.text());
            match stated_water(row, marks) {
                Some(stated) => water.push(stated),
                None => ground.warnings.push(Remark::at(
                    row.line,
                    text!(
                        "「{content}」の行は層ではないとみなして除きました",
                        "the row \"{content}\" is not taken as a layer"
                    ),
                )),
            }
            continue;
        }
        let layer = cells.check_alignment(no_blanks).and_then(|()| cells.layer(top));
        water.extend(cells.number(Holds::Water).transpose().map(|depth| (row.line, depth.ok())));
        // After a mistake the next layer's top is unknown, and is not held against it.
        let above = std::mem::replace(&mut top, layer.as_ref().ok().map(|layer| layer.bottom));
        match layer {
            Ok(layer) if Some(layer.bottom) == above => {
                let bottom = layer.bottom;
                let warning = text!(
                    "深さ {bottom:.2} m の層は層厚がないため除きました",
                    "the layer at {bottom:.2} m has no thickness and is dropped"
                );
                ground
                    .layers
                    .last_mut()
                    .map_or(&mut ground.warnings, |above| &mut above.warnings)
                    .push(Remark::at(row.line, warning));
            }
            Ok(layer) => ground.layers.push(layer),
            Err(mistake) => mistakes.push(mistake),
        }
        shown_above = cells.into_shown();
        if ground.layers.len() > limits::LAYERS {
            return Err(too_many_layers().into());
        }
        if mistakes.len() == MOST_MISTAKES {
            break;
        }
    }
    if !mistakes.is_empty() {
        return Err(Refusal(mistakes));
    }
    if ground.layers.is_empty() {
        return Err(
            Remark::at(header.line, text!("見出しの下に層がありません", "there is no layer under the header")).into()
        );
    }
    settle_water(&water, &mut ground);
    Ok(ground)
}

/// The columns that are not read, and those that are converted.
fn column_warnings(header: &Header, body: &[TableRow]) -> Vec<Remark> {
    let filled = header.columns.iter().filter(|column| body.iter().any(|row| row.cell(column.index).is_some()));
    let warning = |heading: Option<&Heading>| match heading {
        None | Some(Heading { holds: Holds::Elevation, .. }) => {
            Some(text!("この列は読み込みません", "this column is not read"))
        }
        Some(&Heading { holds: Holds::Constant(_), unit: Some(size), .. }) if size != 1.0 => {
            let size = super::rounded(size, 8);
            Some(text!("{size} 倍して kN と m の単位に換算しました", "multiplied by {size} to give kN and m"))
        }
        Some(_) => None,
    };
    filled.filter_map(|column| Some(column.remark(header.line, &warning(column.heading.as_ref())?))).collect()
}

/// A row beside the table that speaks of the water, such as `地下水位, GL-1.5m`: its line, and the depth if it is plain.
fn stated_water(row: &TableRow, marks: Marks) -> Option<(usize, Option<f64>)> {
    let content = spelling::narrow(&row.text()).to_lowercase();
    let start = ["地下水位", "孔内水位", "groundwater", "water"].into_iter().find_map(|word| content.find(word))?;
    let (label, rest) = content[start..].split_at(content[start..].find(|first: char| first.is_ascii_digit())?);
    let label = label.trim_end_matches([' ', ':', '=']);
    let heading =
        Heading::read(&[&label.replace(['=', ':'], "")]).filter(|it| it.holds == Holds::Water && it.unknown.is_none());
    // A minus sign means "below" only after GL.
    let is_plain = !label.ends_with('-') || label.contains("gl");
    let depth = heading.filter(|_| is_plain).and_then(|it| figure::value(rest, Holds::Water, it.unit, marks).ok());
    Some((row.line, depth))
}

fn settle_water(readings: &[(usize, Option<f64>)], ground: &mut Imported) {
    let bottom = ground.layers.last().map_or(0.0, |layer| layer.bottom);
    for &(line, depth) in readings {
        match (depth.filter(|depth| *depth <= bottom), ground.water) {
            (Some(depth), Some(other)) if depth != other => {
                ground.water = Some(depth.min(other));
                let warning = text!(
                    "地下水位が複数あります（{other} m、{depth} m）。最も浅いものを採りました",
                    "there are several water levels ({other} m, {depth} m); the shallowest is taken"
                );
                ground.water_warnings.push(Remark::at(line, warning));
            }
            (Some(depth), _) => ground.water = Some(depth),
            (None, _) => {
                let warning = text!(
                    "この行の地下水位は表の範囲内の深さとして読めません。water に記入してください",
                    "the water on this row is no depth within the table; give it as water"
                );
                ground.water_warnings.push(Remark::at(line, warning));
            }
        }
    }
    ground.water_unresolved = ground.water.is_none() && !readings.is_empty();
}
