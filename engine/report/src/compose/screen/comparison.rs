//! Standards side by side, each row with the waterfalls that explain it.

use super::shown::{Kind, Picture};
use crate::compose::side_by_side::{Breakdown, Caveats, ComparedRow, RelianceTable, SideBySide};
use crate::drawings;
use dodome_api::{Lang, project::Project};
use dodome_host::compare::Comparison;
use dodome_host::outcome::{Overall, Verdict};
use serde::Serialize;

#[derive(Serialize)]
struct Compared {
    columns: Vec<StandardJson>,
    reliance: RelianceTable,
    /// The titles of the groups of rows, in order.
    groups: [&'static str; 3],
    values: Vec<RowJson>,
    checks: Vec<RowJson>,
    notes: Vec<String>,
    caveats: Vec<Caveats>,
    legend: String,
    /// The order in which rules are swapped.
    order: String,
    overlays: Vec<Picture>,
}

#[derive(Serialize)]
struct StandardJson {
    id: String,
    letter: String,
    name: String,
    method: String,
    verdict: Overall,
    waivers: usize,
    governs: bool,
    marks: String,
}

#[derive(Serialize)]
struct RowJson {
    kind: Kind,
    id: String,
    /// Its place in `groups`.
    group: usize,
    title: String,
    unit: String,
    disagrees: bool,
    /// Which rule turns the verdict, for each standard that disagrees.
    turns: Vec<String>,
    cells: Vec<Option<CellJson>>,
    waterfalls: Vec<Waterfall>,
}

#[derive(Serialize)]
struct CellJson {
    text: String,
    verdict: Option<Verdict>,
    waived: bool,
    governs: bool,
    borrowed: bool,
    marks: String,
}

#[derive(Serialize)]
struct Waterfall {
    from: String,
    to: String,
    svg: String,
    steps: Vec<ShareJson>,
}

#[derive(Serialize)]
struct ShareJson {
    rule: String,
    title: String,
    detail: String,
    change: String,
    unconfirmed: bool,
    mark: &'static str,
}

/// The columns, rows, waterfalls and overlaid curves of a comparison.
pub fn comparison(project: &Project, comparison: &Comparison, lang: Lang) -> impl Serialize + use<> {
    let SideBySide { standards, reliance, groups, legend, order, remarks, caveats, .. } =
        SideBySide::new(comparison, lang);
    let columns = standards.into_iter().map(|head| StandardJson {
        id: head.outcome.standard.clone(),
        letter: head.letter,
        name: head.outcome.standard_name.get(lang).into(),
        method: head.method,
        verdict: head.outcome.verdict,
        waivers: head.outcome.waivers.len(),
        governs: head.marks.governs,
        marks: head.marks.text(),
    });
    let rows = (0..).zip(&groups).flat_map(|(index, group)| group.rows.iter().map(move |it| row(it, index, lang)));
    let (values, checks) = rows.partition(|row| row.kind == Kind::Value);
    let overlays = drawings::overlays(project, comparison, lang);
    Compared {
        columns: columns.collect(),
        reliance,
        groups: groups.each_ref().map(|group| group.title),
        values,
        checks,
        notes: remarks,
        caveats,
        legend,
        order,
        overlays: overlays.iter().map(|placed| Picture::new(placed, Vec::new())).collect(),
    }
}

fn row(row: &ComparedRow, group: usize, lang: Lang) -> RowJson {
    let cells = row.cells.iter().map(|cell| {
        cell.map(|cell| CellJson {
            text: cell.text(),
            verdict: cell.verdict,
            waived: cell.waived,
            governs: cell.marks.governs,
            borrowed: cell.marks.borrowed,
            marks: cell.marks.text(),
        })
    });
    RowJson {
        kind: if row.check.is_some() { Kind::Check } else { Kind::Value },
        id: row.id.into(),
        group,
        title: row.title.into(),
        unit: row.unit.clone(),
        disagrees: row.check.is_some_and(|check| check.disagrees),
        turns: row.turns(lang).map(|(_, sentence)| sentence).collect(),
        cells: cells.collect(),
        waterfalls: row.breakdowns.iter().map(|breakdown| waterfall(breakdown, lang)).collect(),
    }
}

fn waterfall(Breakdown { difference, shares, .. }: &Breakdown, lang: Lang) -> Waterfall {
    let steps = shares.iter().map(|share| ShareJson {
        rule: share.step.rule.clone(),
        title: share.step.title.get(lang).into(),
        detail: share.step.detail.get(lang).into(),
        change: share.change.clone(),
        unconfirmed: share.step.unconfirmed,
        mark: share.mark,
    });
    let (from, to) = (difference.from.clone(), difference.to.clone());
    Waterfall { from, to, svg: drawings::waterfall(difference, lang).svg(), steps: steps.collect() }
}
