//! Standards side by side, each row with the waterfalls that explain it.

use super::{Kind, Picture};
use crate::drawings::{self, letter};
use crate::number::{decimals_for, fixed, ratio, signed, unit};
use dodome_api::{Lang, project::Project};
use dodome_host::compare::{self, CheckRow, Comparison, Difference, ValueRow};
use dodome_host::outcome::{Overall, Verdict};
use serde::Serialize;

#[derive(Serialize)]
struct Compared {
    columns: Vec<Column>,
    values: Vec<Row>,
    checks: Vec<Row>,
    notes: Vec<String>,
    /// The order in which rules are swapped.
    order: String,
    overlays: Vec<Picture>,
}

#[derive(Serialize)]
struct Column {
    id: String,
    letter: String,
    name: String,
    method: String,
    verdict: Overall,
    governs: bool,
}

#[derive(Serialize)]
struct Row {
    kind: Kind,
    id: String,
    title: String,
    unit: String,
    disagrees: bool,
    /// Which rule turns the verdict, for each standard that disagrees.
    turns: Vec<String>,
    cells: Vec<Option<Cell>>,
    waterfalls: Vec<Waterfall>,
}

#[derive(Serialize)]
struct Cell {
    text: String,
    verdict: Option<Verdict>,
    governs: bool,
    borrowed: bool,
}

#[derive(Serialize)]
struct Waterfall {
    from: String,
    to: String,
    svg: String,
    steps: Vec<Share>,
}

#[derive(Serialize)]
struct Share {
    rule: String,
    title: String,
    detail: String,
    change: String,
    unconfirmed: bool,
}

/// The columns, rows, waterfalls and overlaid curves of a comparison.
pub fn comparison(project: &Project, comparison: &Comparison, lang: Lang) -> impl Serialize + use<> {
    let columns = comparison.results.iter().enumerate().map(|(index, (id, outcome))| Column {
        id: id.clone(),
        letter: letter(index),
        name: outcome.standard_name.get(lang).into(),
        method: outcome.value("method").map(|method| method.text().get(lang).into()).unwrap_or_default(),
        verdict: outcome.verdict,
        governs: comparison.governing.contains(id),
    });
    let applies =
        |row: &&CheckRow| row.cells.iter().filter_map(|cell| cell.verdict).any(|it| it != Verdict::NotApplicable);
    let overlays = drawings::overlays(project, comparison, lang);
    Compared {
        columns: columns.collect(),
        values: comparison.values.iter().map(|row| value_row(row, &comparison.differences, lang)).collect(),
        checks: comparison.checks.iter().filter(applies).map(|row| check_row(row, lang)).collect(),
        notes: comparison.notes.iter().map(|note| note.get(lang).into()).collect(),
        order: compare::order().get(lang).into(),
        overlays: overlays.iter().map(|placed| Picture::new(placed, Vec::new())).collect(),
    }
}

fn value_row(row: &ValueRow, differences: &[Difference], lang: Lang) -> Row {
    let size = row.cells.iter().filter_map(|cell| cell.value).fold(0.0, |size, value| value.abs().max(size));
    let cells = row.cells.iter().map(|cell| {
        let text = fixed(cell.value?, decimals_for(size, 4).min(3));
        Some(Cell { text, verdict: None, governs: cell.governs, borrowed: cell.borrowed })
    });
    Row {
        kind: Kind::Value,
        id: row.id.to_string(),
        title: row.title.get(lang).into(),
        unit: unit(&row.unit, lang),
        disagrees: false,
        turns: Vec::new(),
        cells: cells.collect(),
        waterfalls: waterfalls(differences.iter().filter(|difference| difference.value == row.id), lang),
    }
}

fn check_row(row: &CheckRow, lang: Lang) -> Row {
    let cells = row.cells.iter().map(|cell| {
        let text = cell.ratio.map(ratio).unwrap_or_default();
        Some(Cell { text, verdict: Some(cell.verdict?), governs: cell.governs, borrowed: cell.borrowed })
    });
    Row {
        kind: Kind::Check,
        id: row.id.to_string(),
        title: row.title.get(lang).into(),
        unit: String::new(),
        disagrees: row.disagrees,
        turns: row.turns.iter().map(|turn| turn.text(&row.title).get(lang).into()).collect(),
        cells: cells.collect(),
        waterfalls: waterfalls(row.differences.iter(), lang),
    }
}

fn waterfalls<'a>(differences: impl Iterator<Item = &'a Difference>, lang: Lang) -> Vec<Waterfall> {
    let each = differences.filter(|difference| !difference.steps.is_empty()).map(|difference| {
        let decimals = decimals_for(difference.from_value.abs().max(difference.to_value.abs()), 4).min(3);
        let steps = difference.steps.iter().map(|step| Share {
            rule: step.rule.clone(),
            title: step.title.get(lang).into(),
            detail: step.detail.get(lang).into(),
            change: signed(step.change, decimals),
            unconfirmed: step.unconfirmed,
        });
        let (from, to) = (difference.from.clone(), difference.to.clone());
        Waterfall { from, to, svg: drawings::waterfall(difference, lang).svg(), steps: steps.collect() }
    });
    each.collect()
}
