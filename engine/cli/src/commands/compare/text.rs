//! A comparison as columns, then the causes of each difference.

use crate::{
    console::{DOUBTFUL, FAINT, PLAIN, STRONG, paint},
    grid::{Cell, Grid},
    verdict::{overall, verdict_style},
};
use dodome_api::{Lang, text};
use dodome_host::compare::Comparison;
use dodome_report::caveats;
use dodome_report::side_by_side::{Causes, ComparedCell, Share, SideBySide, StandardHead};

/// Longer statements of a rule, and longer lists of merged ones, are left to `dodome diff` and the JSON.
const DETAIL_CHARACTERS: usize = 60;

pub fn comparison(comparison: &Comparison, lang: Lang) -> String {
    let layout = SideBySide::new(comparison, lang);
    let mut page = if comparison.title.is_empty() { String::new() } else { paint(STRONG, &comparison.title) + "\n\n" };
    page.extend(layout.reliance.warnings.iter().map(|warning| format!("{}\n", paint(DOUBTFUL, warning))));
    page += if layout.reliance.warnings.is_empty() { "" } else { "\n" };
    page += &format!("{}  {}\n", columns(&layout, lang), paint(FAINT, &layout.legend));
    for caveats in &layout.caveats {
        page += &format!("\n{}\n", paint(STRONG, &caveats.title));
        page.extend(caveats.lines.iter().map(|line| format!("  {}\n", paint(PLAIN, line))));
    }
    for own in &layout.causes {
        let (from, to) = (&own.route.from, &own.route.to);
        let title = text!("差の内訳: {from} → {to}", "Why {to} differs from {from}");
        page += &format!("\n{}\n{}", paint(STRONG, title.get(lang)), causes(own, lang));
    }
    if !layout.causes.is_empty() {
        page += &format!("\n{}\n", paint(FAINT, &layout.order));
    }
    if !layout.remarks.is_empty() {
        page += &format!("\n{}\n", paint(DOUBTFUL, lang.pick("注意", "Warnings")));
        page.extend(layout.remarks.iter().map(|remark| format!("  {}\n", paint(PLAIN, remark))));
    }
    if let Some(borrowed) = comparison.borrowed.first() {
        let command = format!("dodome diff {} {} --all", borrowed.from, borrowed.standard);
        let hint = text!("準用した規則の一覧（例）: {command}", "To list borrowed rules, run for example: {command}");
        page += &format!("  {}\n", paint(FAINT, hint.get(lang)));
    }
    page
}

/// A title, a cell for each standard, and an id.
fn row(grid: &mut Grid, title: &str, cells: impl Iterator<Item = Cell>, id: &str) {
    grid.row([title.into()].into_iter().chain(cells).chain([Cell::new(FAINT, id)]));
}

fn columns(layout: &SideBySide, lang: Lang) -> Grid {
    let (mut grid, heads) = (Grid::new(""), || layout.standards.iter());
    row(&mut grid, "", heads().map(|head| Cell::new(STRONG, head.outcome.standard.clone() + &head.marks.text())), "");
    let verdict = |StandardHead { outcome, .. }: &StandardHead| {
        let (style, verdict) = overall(outcome, lang);
        Cell::new(style, verdict)
    };
    row(&mut grid, lang.pick("総合判定", "Verdict"), heads().map(verdict), "");
    if heads().any(|head| !head.method.is_empty()) {
        row(&mut grid, lang.pick("計算方法", "Method"), heads().map(|head| Cell::from(&head.method)), "");
    }
    let unconfirmed = heads().map(|head| head.outcome.unconfirmed.len().to_string().into());
    row(&mut grid, lang.pick("未確認の規則", "Unconfirmed rules"), unconfirmed, "");
    grid.line(STRONG, layout.reliance.title);
    for own in &layout.reliance.rows {
        row(&mut grid, &own.title, own.cells.iter().map(Cell::from), "");
    }
    for group in layout.groups.iter().filter(|group| !group.rows.is_empty()) {
        grid.line(STRONG, group.title);
        for own in &group.rows {
            let title = if own.unit.is_empty() { own.title.into() } else { format!("{} ({})", own.title, own.unit) };
            row(&mut grid, &title, own.cells.iter().map(|it| cell(it, lang)), own.id);
        }
    }
    grid
}

fn cell(cell: &Option<ComparedCell>, lang: Lang) -> Cell {
    let Some(cell) = cell else { return Cell::new(FAINT, "-") };
    let (style, text) = match cell.verdict {
        Some(verdict) => {
            (verdict_style(verdict), format!("{} {}", caveats::verdict(verdict, cell.waived).get(lang), cell.text()))
        }
        None => (if cell.marks.governs { STRONG } else { PLAIN }, cell.text()),
    };
    Cell::new(style, text.trim_end().to_owned() + &cell.marks.text())
}

fn short(text: &str) -> String {
    match text.char_indices().nth(DETAIL_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

fn causes(causes: &Causes, lang: Lang) -> Grid {
    let mut grid = Grid::new("><<");
    causes.sentences.iter().for_each(|sentence| grid.line(PLAIN, &format!("  {sentence}")));
    for breakdown in &causes.breakdowns {
        grid.line(PLAIN, &format!("  {}: {}", breakdown.title, breakdown.change));
        for Share { step, change, mark, .. } in &breakdown.shares {
            let detail = step.detail.get(lang);
            let detail = if step.merged || short(detail) == detail { format!(": {detail}") } else { String::new() };
            // Consoles differ on the width of the mark, so it stands in the last column.
            let rule = Cell::new(FAINT, format!("{mark}{}{detail}", short(&step.rule)));
            grid.row([format!("    {change}").into(), step.title.get(lang).into(), rule]);
        }
    }
    grid
}
