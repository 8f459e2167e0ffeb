//! A comparison as columns, then the causes of each difference.

use crate::{
    commands::check::text::{status_style, verdict_style},
    console::{DOUBTFUL, FAINT, PLAIN, STRONG, paint},
    grid::{Cell, Grid},
};
use dodome_api::{Lang, Text, formula::number, text};
use dodome_host::{
    compare::{self, CheckRow, Comparison, Difference},
    outcome::{Outcome, Verdict},
};
use dodome_report::number::{decimals_for, fixed, ratio, unit};

/// Longer statements of a rule, and longer lists of merged ones, are left to `dodome diff` and the JSON.
const DETAIL_CHARACTERS: usize = 60;

pub fn comparison(comparison: &Comparison, lang: Lang) -> String {
    let mut page = if comparison.title.is_empty() { String::new() } else { paint(STRONG, &comparison.title) + "\n\n" };
    page += &columns(comparison, lang).to_string();
    let legend = text!(
        "  ! 最も厳しい結果    = 準用した規則による一致（基準どうしの一致ではありません）",
        "  ! governs    = equal only through a borrowed rule, which is no agreement"
    );
    page += &format!("{}\n", paint(FAINT, legend.get(lang)));
    for route in &comparison.routes {
        let (from, to) = (&route.from, &route.to);
        let title = text!("差の内訳: {from} → {to}", "Why {to} differs from {from}");
        page += &format!("\n{}\n{}", paint(STRONG, title.get(lang)), causes(comparison, to, lang));
    }
    if !comparison.routes.is_empty() {
        let order = compare::order().join(" ", &text!("* は未確認の規則です。", "* marks an unconfirmed rule."));
        page += &format!("\n{}\n", paint(FAINT, order.get(lang)));
    }
    page + &remarks(comparison, lang).to_string()
}

fn marks(governs: bool, borrowed: bool) -> String {
    format!("{}{}", if governs { "!" } else { "" }, if borrowed { "=" } else { "" })
}

/// A title, a cell for each standard, and an id.
fn row(grid: &mut Grid, title: &str, cells: impl Iterator<Item = Cell>, id: &str) {
    grid.row([title.into()].into_iter().chain(cells).chain([Cell::new(FAINT, id)]));
}

fn columns(comparison: &Comparison, lang: Lang) -> Grid {
    let (mut grid, results) = (Grid::new(""), || comparison.results.values());
    let name =
        |outcome: &Outcome| outcome.standard.clone() + &marks(comparison.governing.contains(&outcome.standard), false);
    row(&mut grid, "", results().map(|outcome| Cell::new(STRONG, name(outcome))), "");
    let verdict =
        |outcome: &Outcome| Cell::new(status_style(outcome.verdict.into()), outcome.verdict.title().get(lang));
    row(&mut grid, lang.pick("総合判定", "Verdict"), results().map(verdict), "");
    if results().any(|outcome| outcome.value("method").is_some()) {
        let method =
            |outcome: &Outcome| outcome.value("method").map(|it| it.text()).unwrap_or_default().get(lang).into();
        row(&mut grid, lang.pick("計算方法", "Method"), results().map(method), "");
    }
    let unconfirmed = results().map(|outcome| outcome.unconfirmed.len().to_string().into());
    row(&mut grid, lang.pick("未確認の規則", "Unconfirmed rules"), unconfirmed, "");
    let (disagreeing, others): (Vec<_>, Vec<_>) = comparison.checks.iter().partition(|row| row.disagrees);
    checks(&mut grid, lang.pick("判定が分かれる照査", "Verdicts that disagree"), &disagreeing, lang);
    if !comparison.values.is_empty() {
        grid.line(STRONG, lang.pick("主な計算値", "Main values"));
    }
    for value in &comparison.values {
        let unit = if value.unit.is_empty() { String::new() } else { format!(" ({})", unit(&value.unit, lang)) };
        let cells = value.cells.iter().map(|cell| {
            let text = cell.value.map_or("-".into(), number) + &marks(cell.governs, cell.borrowed);
            Cell::new(if cell.governs { STRONG } else { PLAIN }, text)
        });
        row(&mut grid, &format!("{}{unit}", value.title.get(lang)), cells, &value.id);
    }
    checks(&mut grid, lang.pick("その他の照査（判定と比）", "Other checks (verdict and ratio)"), &others, lang);
    grid
}

fn checks(grid: &mut Grid, title: &str, checks: &[&CheckRow], lang: Lang) {
    if !checks.is_empty() {
        grid.line(STRONG, title);
    }
    for check in checks {
        let cells = check.cells.iter().map(|cell| {
            let Some(verdict) = cell.verdict else { return Cell::new(verdict_style(Verdict::NotApplicable), "-") };
            let ratio = cell.ratio.map(|value| format!(" {}", ratio(value))).unwrap_or_default();
            let text = format!("{}{ratio}{}", verdict.title().get(lang), marks(cell.governs, cell.borrowed));
            Cell::new(verdict_style(verdict), text)
        });
        row(grid, check.title.get(lang), cells, &check.id);
    }
}

/// To the last digit that the two ends are printed with, so that the shares can be added by eye.
fn signed(change: f64, difference: &Difference) -> String {
    let decimals = decimals_for(difference.from_value.abs().max(difference.to_value.abs()), 5);
    format!("{}{}", if change > 0.0 { "+" } else { "-" }, fixed(change.abs(), decimals))
}

fn short(text: &str) -> String {
    match text.char_indices().nth(DETAIL_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

fn causes(comparison: &Comparison, to: &str, lang: Lang) -> Grid {
    let mut grid = Grid::new("><<");
    for row in &comparison.checks {
        let turns = row.turns.iter().filter(|turn| turn.to == to);
        turns.for_each(|turn| grid.line(DOUBTFUL, &format!("  {}", turn.text(&row.title).get(lang))));
    }
    let values: Vec<_> = comparison.differences.iter().filter(|difference| difference.to == to).collect();
    // Where no headline moves, the ratios are all the difference that there is.
    let rows = comparison.checks.iter().filter(|row| row.disagrees || values.is_empty());
    let ratios = rows.flat_map(|row| &row.differences).filter(|difference| difference.to == to);
    ratios.for_each(|difference| shares(&mut grid, difference, lang.pick("の比", ", ratio"), lang));
    values.iter().for_each(|difference| shares(&mut grid, difference, "", lang));
    if grid.is_empty() {
        grid.line(
            PLAIN,
            lang.pick("  両方にある計算値と比に差はありません", "  No value or ratio that both have differs"),
        );
    }
    grid
}

fn shares(grid: &mut Grid, difference: &Difference, suffix: &str, lang: Lang) {
    let Difference { title, from_value, to_value, total, steps, .. } = difference;
    let (from, to, total) = (number(*from_value), number(*to_value), signed(*total, difference));
    let change = format!("{from} → {to} {}", unit(&difference.unit, lang));
    grid.line(PLAIN, &format!("  {}{suffix}: {} ({total})", title.get(lang), change.trim_end()));
    for step in steps {
        let title = format!("{}{}", step.title.get(lang), if step.unconfirmed { " *" } else { "" });
        let detail = step.detail.get(lang);
        let detail = if step.merged || short(detail) == detail { format!(": {detail}") } else { String::new() };
        let change = format!("    {}", signed(step.change, difference));
        grid.row([change.into(), title.into(), Cell::new(FAINT, short(&step.rule) + &detail)]);
    }
}

fn remarks(comparison: &Comparison, lang: Lang) -> Grid {
    let borrowed = comparison.borrowed.iter().map(|borrowed| {
        let (standard, from, count) = (&borrowed.standard, &borrowed.from, borrowed.rules.len());
        text!(
            "{standard} の規則のうち {count} 件は {from} からの準用です（一覧: dodome diff {from} {standard} --all）",
            "{standard} borrows {count} of these rules from {from} (dodome diff {from} {standard} --all lists them)"
        )
    });
    let mut warnings: Vec<(Text, Vec<&str>)> = Vec::new();
    for outcome in comparison.results.values() {
        for text in outcome.notes.iter().filter(|note| note.warning).map(|note| outcome.placed(&note.scope, &note.text))
        {
            match warnings.iter_mut().find(|(known, _)| *known == text) {
                Some((_, standards)) => standards.push(&outcome.standard),
                None => warnings.push((text, vec![&outcome.standard])),
            }
        }
    }
    let warnings =
        warnings.iter().map(|(text, standards)| Text::same(format!("[{}]", standards.join(", "))).join(" ", text));
    let mut grid = Grid::new("");
    for text in comparison.notes.iter().cloned().chain(borrowed).chain(warnings) {
        if grid.is_empty() {
            grid.line(PLAIN, "");
            grid.line(DOUBTFUL, lang.pick("注意", "Warnings"));
        }
        grid.line(PLAIN, &format!("  {}", text.get(lang)));
    }
    grid
}
