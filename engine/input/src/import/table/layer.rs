//! Reads one row of a soil table as a layer.

use super::{
    TableRow,
    figure::{self, Marks},
    header::{HeadedColumn, Header, letter},
    heading::Holds,
};
use crate::import::{Layer, Remark, classify, quoted, rounded, soil_name::class_of_layer};
use dodome_api::{Choice, Text, project::Age, text};
use dodome_sheet::spelling::{self, fold};
use std::collections::BTreeMap;

/// Depths that are rounded to the centimetre may disagree by this much, m.
const ROUNDING: f64 = 0.0101;
/// A depth past this was meant in centimetres or millimetres, m.
const DEEPEST: f64 = 500.0;

/// A row, seen through the table's header.
pub struct Cells<'a> {
    header: &'a Header,
    row: &'a TableRow,
    marks: Marks,
    /// What each known column shows, with merged cells and ditto marks filled in.
    shown: BTreeMap<Holds, String>,
}

impl<'a> Cells<'a> {
    pub fn new(header: &'a Header, row: &'a TableRow, marks: Marks, above: &BTreeMap<Holds, String>) -> Self {
        let content = |column: &HeadedColumn| {
            let holds = column.holds()?;
            // A merged depth or thickness belongs to its first row alone.
            let merged = row.merged.get(&column.index).filter(|_| !holds.is_length());
            let cell = row.cells.get(&column.index).or(merged)?;
            let is_ditto = matches!(cell.as_str(), "〃" | "同上" | "″" | "々");
            Some((holds, above.get(&holds).filter(|_| is_ditto).unwrap_or(cell).clone()))
        };
        Self { header, row, marks, shown: header.columns.iter().filter_map(content).collect() }
    }

    pub fn into_shown(self) -> BTreeMap<Holds, String> {
        self.shown
    }

    /// False for totals and footnotes. A row in doubt is a layer, so that it is refused and not lost.
    pub fn is_layer(&self) -> bool {
        let first = self.row.cells.values().next().map(|cell| fold(cell)).unwrap_or_default();
        let is_total = |cell: &String| ["合計", "計", "総計", "total", "sum"].contains(&fold(cell).as_str());
        let is_note =
            ["※", "注", "*", "#", "備考", "出典", "地下水位", "孔内水位", "note", "source", "water", "groundwater"]
                .iter()
                .any(|mark| first.starts_with(mark));
        let has_depth =
            [Holds::Bottom, Holds::Depth, Holds::Thickness].iter().any(|&it| matches!(self.number(it), Ok(Some(_))));
        let has_figure = self.shown.iter().any(|(holds, cell)| holds.is_numeric() && spelling::number(cell).is_some());
        let is_soil = |(holds, cell): (&Holds, &String)| {
            !holds.is_numeric() && *holds != Holds::Aside && classify(cell).is_some()
        };
        // A formula's error, or a depth with a footnote's mark, starts as a note does.
        let is_error = ["#div/0", "#n/a", "#name", "#null", "#num", "#ref", "#value", "###"];
        let is_spoilt = is_error.iter().any(|error| first.starts_with(error)) && self.shown.len() > 1
            || self.row.cells.len() > 2 && has_figure && self.shown.iter().any(is_soil);
        let is_note = is_note && !is_spoilt && (!has_depth || self.row.cells.len() <= 2);
        if is_note || self.row.cells.values().any(is_total) {
            return false;
        }
        has_depth
            || has_figure
            || self.shown.iter().any(is_soil)
            || self.shown.keys().filter(|it| **it != Holds::Aside).count() > 1
    }

    /// Refuses a row whose cells may have slipped out of their columns.
    pub fn check_alignment(&self, no_blanks: bool) -> Result<(), Remark> {
        if no_blanks && self.row.cells.keys().last() != self.header.columns.last().map(|column| &column.index) {
            let reason = text!(
                "値の数が見出しと合いません。空欄には「-」を書くか、カンマ区切りにしてください",
                "the row and the header differ in length; write \"-\" for a blank, or separate by commas"
            );
            return Err(Remark::at(self.row.line, reason));
        }
        let next = self.header.columns.last().map_or(0, |column| column.index + 1);
        match self.row.cell(next).filter(|cell| spelling::number(cell).is_some()) {
            Some(cell) => {
                let (letter, cell) = (letter(next), quoted(cell));
                let reason = text!(
                    "{letter} 列の「{cell}」には見出しがありません。値の中のカンマで列がずれていないか確かめてください",
                    "\"{cell}\" in column {letter} has no heading; check that a comma in a value has not shifted the row"
                );
                Err(Remark::at(self.row.line, reason))
            }
            None => Ok(()),
        }
    }

    /// The layer, which starts at `top` if that is known.
    pub fn layer(&self, top: Option<f64>) -> Result<Layer, Remark> {
        let mut layer = Layer { line: self.row.line, bottom: self.bottom(top)?, ..Layer::default() };
        let mut warnings: Vec<(&str, Text)> = Vec::new();
        let names: Vec<&String> =
            [Holds::Class, Holds::Soil, Holds::Name].iter().filter_map(|it| self.shown.get(it)).collect();
        let deciding = names.iter().find(|name| classify(name).is_some()).or(names.first());
        let (soil, doubt) = class_of_layer(deciding.map_or("", |name| name.as_str()));
        layer.soil = soil;
        layer.name =
            names.last().filter(|name| soil.is_none_or(|soil| soil.id() != fold(name))).map(|name| name.to_string());
        warnings.extend(doubt.map(|doubt| ("soil", doubt)));
        if let Some(written) = self.shown.get(&Holds::Age) {
            layer.age = age(written);
            let written = quoted(written);
            warnings.extend(
                layer
                    .age
                    .is_none()
                    .then(|| {
                        text!(
                            "年代「{written}」は沖積とも洪積とも読めないため除きました",
                            "the age \"{written}\" is neither alluvial nor diluvial, and is dropped"
                        )
                    })
                    .map(|warning| ("age", warning)),
            );
        }
        for holds in self.header.columns.iter().filter_map(HeadedColumn::holds) {
            let (Holds::Constant(key), Some(cell)) = (holds, self.shown.get(&holds)) else { continue };
            if let Some(n) = figure::logged_n(cell).filter(|_| key == "n") {
                let cell = quoted(cell);
                warnings.push(("n", text!("N 値「{cell}」は {n} としました", "N \"{cell}\" is taken as {n}")));
                layer.constants.push((key, n));
            } else if let Some(value) = self.number(holds)? {
                self.check_unit(holds, value)?;
                layer.constants.push((key, value));
            }
        }
        if layer.constants.is_empty() {
            let bottom = layer.bottom;
            warnings.push((
                "n",
                text!(
                    "下端 {bottom:.2} m の層には N 値も土質定数もありません。記入してください",
                    "the layer down to {bottom:.2} m has neither N nor soil constants; add them"
                ),
            ));
        }
        layer.warnings =
            warnings.into_iter().map(|(key, warning)| Remark::at(self.row.line, warning).about(key)).collect();
        Ok(layer)
    }

    pub fn number(&self, holds: Holds) -> Result<Option<f64>, Remark> {
        self.shown.get(&holds).map(|cell| self.value(cell, holds)).transpose()
    }

    fn value(&self, cell: &str, holds: Holds) -> Result<f64, Remark> {
        figure::value(cell, holds, self.unit(holds), self.marks).map_err(|reason| self.mistake(holds, reason))
    }

    fn unit(&self, holds: Holds) -> Option<f64> {
        self.header.column(holds)?.heading.as_ref()?.unit
    }

    fn mistake(&self, holds: Holds, reason: Text) -> Remark {
        match self.header.column(holds) {
            Some(column) => column.remark(self.row.line, &reason),
            None => Remark::at(self.row.line, reason),
        }
    }

    /// Without a unit in its heading a column is in kN and m, unless the table suggests the older tf.
    fn check_unit(&self, holds: Holds, value: f64) -> Result<(), Remark> {
        let weights_are_old = self.unit(Holds::Constant("gamma")).is_some_and(|size| size != 1.0);
        let doubtful = match holds {
            Holds::Constant("gamma" | "gamma_sat") => !(3.0..=100.0).contains(&value),
            Holds::Constant("gamma_sub" | "c" | "qu" | "kh") => weights_are_old,
            _ => false,
        };
        if !doubtful || self.unit(holds).is_some() {
            return Ok(());
        }
        let reason = text!(
            "{value} の単位が kN 系か tf 系か決まりません。見出しに (kN/m3)、(tf/m2) のように単位を書いてください",
            "{value} may be in kN or in tf; write the unit in the heading, such as (kN/m3) or (tf/m2)"
        );
        Err(self.mistake(holds, reason))
    }

    /// The bottom by depth or by thickness. Where the row gives more than one, they must agree.
    fn bottom(&self, above: Option<f64>) -> Result<f64, Remark> {
        let depth = [Holds::Bottom, Holds::Depth].into_iter().find(|&it| self.header.column(it).is_some());
        let (mut top, mut top_column) = (self.number(Holds::Top)?, Holds::Top);
        let mut bottom = None;
        if let Some((holds, cell)) = depth.and_then(|holds| Some((holds, self.shown.get(&holds)?))) {
            bottom = Some(match split_range(cell) {
                Some((from, to)) => {
                    if !from.trim().is_empty() {
                        (top, top_column) = (Some(self.value(from, holds)?), holds);
                    }
                    self.value(to, holds)?
                }
                None => self.value(cell, holds)?,
            });
        }
        let thickness = self.number(Holds::Thickness)?;
        let column = depth.unwrap_or(Holds::Thickness);
        let Some(bottom) = bottom.or(thickness.map(|thickness| rounded(above.unwrap_or(0.0) + thickness, 6))) else {
            return Err(self.mistake(column, text!("空欄です。値を記入してください", "the cell is blank; fill it in")));
        };
        let Some(above) = above else { return Ok(bottom) };
        let (holds, reason) = match (top, thickness) {
            (Some(top), _) if (top - above).abs() > ROUNDING => (
                top_column,
                text!(
                    "上端 {top} m が、上の層の下端 {above} m と合いません",
                    "the top, {top} m, is not the bottom of the layer above, {above} m"
                ),
            ),
            (None, _) if bottom == 0.0 && column == Holds::Depth => (
                column,
                text!(
                    "0 から始まるため、上端か下端か決まりません。下端の深さを「下端深度」の見出しで書いてください",
                    "it starts at 0, so it may hold tops or bottoms; give the bottoms under the heading \"bottom\""
                ),
            ),
            _ if bottom < above => (
                column,
                text!(
                    "{bottom} m は上の層の下端 {above} m より浅くなっています。層厚なら見出しを「層厚」にしてください",
                    "{bottom} m is above the last bottom, {above} m; if these are thicknesses, head the column \"thickness\""
                ),
            ),
            _ if bottom > DEEPEST => (
                column,
                text!(
                    "深さ {bottom} m は深すぎます。cm や mm なら見出しに単位を書いてください",
                    "{bottom} m is too deep; if it is in cm or mm, say so in the heading"
                ),
            ),
            (_, Some(thickness)) if (bottom - above - thickness).abs() > ROUNDING => (
                Holds::Thickness,
                text!(
                    "層厚 {thickness} m が、深さ {above}～{bottom} m と合いません",
                    "{thickness} m is not the thickness from {above} m to {bottom} m"
                ),
            ),
            _ => return Ok(bottom),
        };
        Err(self.mistake(holds, reason))
    }
}

/// The two ends of `0.0～2.5` or `0.0-2.5`.
fn split_range(cell: &str) -> Option<(&str, &str)> {
    let dashed =
        || cell.split_once(['-', '－', '–', '−']).filter(|(from, _)| from.trim_end().ends_with(char::is_numeric));
    cell.split_once(['~', '～', '〜']).or_else(dashed)
}

fn age(written: &str) -> Option<Age> {
    let written = fold(written);
    let says = |words: [&str; 4]| words.iter().any(|word| written.contains(word));
    match (says(["沖積", "完新", "alluvi", "holocene"]), says(["洪積", "更新", "diluvi", "pleistocene"])) {
        (true, false) => Some(Age::Alluvial),
        (false, true) => Some(Age::Diluvial),
        _ => None,
    }
}
