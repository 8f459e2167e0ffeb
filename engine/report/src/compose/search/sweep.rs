//! A sweep: its rows, where the verdict turns, and its plots.

use super::{document, figures, literal, named, qualifications};
use crate::compose::caveats;
use crate::document::{Block, Cell, ColumnHead, Document, Section, Table, Verdict};
use crate::drawings;
use crate::number::{decimals_for, trimmed, unit};
use dodome_api::{Lang, Text, project::Project, text};
use dodome_host::outcome::Overall;
use dodome_host::search::{Point, Sweep};

/// More rows are for a workbook or a CSV file, not for a page.
const MOST_ROWS: usize = 500;
/// A page has room for so many columns of inputs and values.
const MOST_COLUMNS: usize = 5;

impl Document {
    /// A project at every combination of some values of its inputs.
    pub fn sweep(project: &Project, sweep: &Sweep, lang: Lang) -> Self {
        let chapters = vec![
            Section::new(lang.pick("計算結果", "Results"), results(sweep, lang)),
            Section::new(lang.pick("図", "Plots"), figures(drawings::sweep_plots(sweep, lang))),
        ];
        let all = table(sweep, &sweep.rows, sweep.values.len(), sweep.checks.len(), lang);
        let data = vec![Section::new(lang.pick("全ケース", "All rows"), vec![Block::Table(all)])];
        let kind = lang.pick("パラメータスタディ", "Parameter Study");
        Document { data, ..document(project, kind, sweep.standard.clone(), chapters, lang) }
    }
}

fn results(sweep: &Sweep, lang: Lang) -> Vec<Block> {
    let values = if sweep.is_chosen { sweep.values.len() } else { MOST_COLUMNS.saturating_sub(sweep.inputs.len()) };
    let mut shown = table(sweep, &sweep.rows[..sweep.rows.len().min(MOST_ROWS)], values, 0, lang);
    if sweep.rows.len() > MOST_ROWS {
        let note = text!(
            "最初の {MOST_ROWS} ケースです。全ケースは CSV、Excel、JSON に出力されます。",
            "These are the first {MOST_ROWS} rows; CSV, xlsx and JSON hold all."
        );
        shown.notes.push(note.get(lang).into());
    }
    let verdicts = [Some(Overall::Ok), Some(Overall::Ng), Some(Overall::Incomplete), None];
    let counts = verdicts.into_iter().filter_map(|verdict| {
        let count = sweep.rows.iter().filter(|row| row.verdict == verdict).count();
        let waived = match sweep.rows.iter().filter(|row| row.verdict == verdict && row.waivers > 0).count() {
            0 => Text::default(),
            waived => text!("（うち省略あり {waived}）", " ({waived} with waivers)"),
        };
        (count > 0)
            .then(|| format!("{} {count}{}", verdict.map_or_else(invalid, Overall::title).get(lang), waived.get(lang)))
    });
    let (total, counts) = (sweep.rows.len(), counts.collect::<Vec<_>>().join(lang.pick("、", ", ")));
    let mut lines = vec![text!("{total} ケース: {counts}", "{total} rows: {counts}")];
    for (turn, input) in sweep.turns.iter().flat_map(|turn| Some((turn, sweep.inputs.first()?))) {
        let [holds, fails] = [turn.holds, turn.fails].map(|value| format!("{} {}", trimmed(value, 6), input.unit));
        let (title, holds, fails) = (input.title.get(lang), holds.trim_end(), fails.trim_end());
        let check = turn.check.as_ref().map_or("", |check| check.title.get(lang));
        let [better, worse] = [0, 1].map(|side| caveats::overall(turn.verdicts[side], turn.waivers[side]));
        let (better, worse) = (better.get(lang), worse.get(lang));
        lines.push(match (turn.verdicts, turn.waivers) {
            ([Overall::Ok, Overall::Ng], [0, 0]) => text!(
                "判定の境界: {title} {holds} で満たし、{fails} で NG（{check}）",
                "The verdict turns: {title} holds at {holds} and fails at {fails} ({check})"
            ),
            _ => text!(
                "判定の境界: {title} {holds} で {better}、{fails} で {worse}（{check}）",
                "The verdict turns: {title} at {holds} is {better}; at {fails} it is {worse} ({check})"
            ),
        });
    }
    let lines = lines.iter().map(|line| Block::Paragraph(line.get(lang).into()));
    [Block::Table(shown)]
        .into_iter()
        .chain(lines)
        .chain(qualifications(&sweep.unchecked, &sweep.premises, false, lang))
        .collect()
}

fn invalid() -> Text {
    text!("計算不可", "invalid")
}

/// `rows`, with so many of the values and of the checks' ratios.
fn table(sweep: &Sweep, rows: &[Point], values: usize, checks: usize, lang: Lang) -> Table {
    let inputs = sweep.inputs.iter().map(|input| ColumnHead::new(input.title.get(lang), "", &input.unit));
    let of_values =
        sweep.values.iter().take(values).map(|it| ColumnHead::new(it.title.get(lang), "", unit(&it.unit, lang)));
    let of_checks =
        sweep.checks.iter().take(checks).map(|it| ColumnHead::new(it.title.get(lang), "", lang.pick("比", "ratio")));
    let [verdict, top, check] =
        lang.pick(["判定", "最大比", "その照査"], ["Verdict", "Top ratio", "Its check"]).map(ColumnHead::from);
    let has_open = rows.iter().any(|row| row.open.is_some());
    let open = has_open.then(|| ColumnHead::from(lang.pick("未照査の項目", "Open check")));
    let heads = inputs.chain([verdict, top]).chain(of_values).chain([check]).chain(open).chain(of_checks);
    let mut table = Table::new("", heads);
    let size = |at: usize| rows.iter().filter_map(|row| row.values[at]).fold(0.0, |size, it| it.abs().max(size));
    let decimals: Vec<usize> = (0..values.min(sweep.values.len())).map(|at| decimals_for(size(at), 4).min(3)).collect();
    for row in rows {
        let verdict = row.verdict.map_or_else(
            || Cell::Word(invalid().get(lang).into()),
            |it| Cell::Verdict(Verdict::of_whole(it, row.waivers)),
        );
        let top = row.governing.as_ref().and_then(|check| check.ratio).map_or(Cell::Absent, Cell::Ratio);
        let check = match (&row.mistake, &row.governing) {
            (Some(mistake), _) => Cell::Remark(mistake.get(lang).into()),
            (_, check) => check.as_ref().map_or(Cell::Empty, |check| named(check, lang)),
        };
        let values =
            row.values.iter().zip(&decimals).map(|(it, places)| it.map_or(Cell::Absent, |it| Cell::Fixed(it, *places)));
        let ratios = row.ratios.iter().take(checks).map(|ratio| ratio.map_or(Cell::Absent, Cell::Ratio));
        let open = has_open.then(|| row.open.as_ref().map_or(Cell::Empty, |check| named(check, lang)));
        let lead = row.inputs.iter().map(literal).chain([verdict, top]);
        table.push(lead.chain(values).chain([check]).chain(open).chain(ratios));
    }
    table.aligned()
}
