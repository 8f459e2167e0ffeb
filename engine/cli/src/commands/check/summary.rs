//! One row for each project of a run.

use crate::{
    console::{FAINT, PLAIN, STRONG, paint},
    grid::{Cell, Grid},
    status::Status,
    verdict::{status_style, status_title},
};
use dodome_api::{Lang, Text};
use dodome_host::outcome::{CheckResult, Outcome, Verdict};
use dodome_report::number::ratio;
use indexmap::IndexMap;
use std::path::Path;

#[derive(Default)]
pub struct Summary {
    pub rows: Vec<ProjectRow>,
    /// The files that are no projects, each with the reason.
    pub left_out: Vec<String>,
}

pub struct ProjectRow {
    pub status: Status,
    pub file: String,
    pub title: String,
    pub standard: String,
    /// The ratio and the title of the check that governs, among those that have a ratio.
    pub highest: Option<(f64, String)>,
    pub unconfirmed: Option<usize>,
    /// The checks that fail or were not made, or the mistakes of the file.
    pub remarks: Vec<String>,
    pub warnings: Vec<String>,
    /// The main results, by their titles with units.
    pub results: IndexMap<String, f64>,
    /// The highest ratio of each kind of check, by its title and id: a wale's and a strut's share a title.
    pub ratios: IndexMap<String, f64>,
}

impl ProjectRow {
    pub fn checked(path: &Path, outcome: &Outcome, lang: Lang) -> Self {
        let title = |check: &CheckResult| outcome.placed(&check.scope, &check.title).get(lang).to_owned();
        let rated = outcome.checks.iter().filter_map(|check| Some((check.ratio?, check)));
        let listed = |verdict: Verdict| {
            let titles: Vec<_> = outcome.checks.iter().filter(|check| check.verdict == verdict).map(title).collect();
            (!titles.is_empty())
                .then(|| format!("{}: {}", verdict.title().get(lang), titles.join(lang.pick("、", "; "))))
        };
        let mut ratios = IndexMap::new();
        for (ratio, check) in rated.clone() {
            let highest = ratios.entry(format!("{} {}", check.title.get(lang), check.rule.id)).or_insert(ratio);
            *highest = ratio.max(*highest);
        }
        let results = outcome.headline_values().filter_map(|(_, value)| {
            let unit = if value.label.unit.is_empty() { String::new() } else { format!(" ({})", value.label.unit) };
            Some((outcome.placed(&value.scope, &value.label.title).get(lang).to_owned() + &unit, value.number()?))
        });
        let warnings = outcome.notes.iter().filter(|note| note.warning);
        Self {
            warnings: warnings.map(|note| outcome.placed(&note.scope, &note.text).get(lang).to_owned()).collect(),
            results: results.collect(),
            ratios,
            status: outcome.verdict.into(),
            file: path.display().to_string(),
            title: outcome.title.clone(),
            standard: outcome.standard.clone(),
            highest: CheckResult::governing(rated.map(|(_, check)| check))
                .and_then(|check| Some((check.ratio?, title(check)))),
            unconfirmed: Some(outcome.unconfirmed.len()),
            remarks: [Verdict::Ng, Verdict::NotChecked].into_iter().filter_map(listed).collect(),
        }
    }

    /// For a run whose summary nobody reads: only the exit status needs its rows.
    pub fn of_status(status: Status) -> Self {
        Self { status, ..Self::refused(Path::new(""), &Text::default(), Lang::En) }
    }

    pub fn refused(path: &Path, why: &Text, lang: Lang) -> Self {
        let (title, standard, highest, unconfirmed, warnings, results, ratios) = Default::default();
        let remarks = why.get(lang).lines().map(str::to_owned).collect();
        Self {
            status: Status::BadInput,
            file: path.display().to_string(),
            title,
            standard,
            highest,
            unconfirmed,
            remarks,
            warnings,
            results,
            ratios,
        }
    }
}

pub fn headings(lang: Lang) -> [&'static str; 7] {
    lang.pick(
        ["判定", "ファイル", "件名", "基準", "最大比", "その照査", "未確認の規則"],
        ["Verdict", "File", "Title", "Standard", "Top ratio", "Its check", "Unconfirmed"],
    )
}

impl Summary {
    pub fn text(&self, lang: Lang) -> String {
        let mut grid = Grid::new("<<<<><>");
        grid.styled_row(STRONG, headings(lang));
        for row in &self.rows {
            let (highest, check) = row.highest.as_ref().map_or_else(Default::default, |(it, of)| (ratio(*it), &**of));
            let unconfirmed = row.unconfirmed.map(|count| count.to_string()).unwrap_or_default();
            let rest = [&row.file, &row.title, &row.standard, &highest, check, &unconfirmed].map(Cell::from);
            grid.row([Cell::new(status_style(row.status), status_title(row.status, lang))].into_iter().chain(rest));
            // Standard error already has a bad file's mistakes.
            for remark in row.remarks.iter().filter(|_| row.status != Status::BadInput) {
                grid.line(PLAIN, &format!("      {remark}"));
            }
            row.warnings.iter().for_each(|warning| grid.line(FAINT, &format!("      ! {warning}")));
        }
        for file in &self.left_out {
            grid.line(FAINT, &format!("{} {file}", lang.pick("照査の対象外", "Not checked:")));
        }
        let counts =
            [Status::Ok, Status::Fails, Status::Incomplete, Status::BadInput].into_iter().filter_map(|status| {
                let count = self.rows.iter().filter(|row| row.status == status).count();
                (count > 0).then(|| paint(status_style(status), &format!("{} {count}", status_title(status, lang))))
            });
        let counts = counts.collect::<Vec<_>>().join(lang.pick("、", ", "));
        let total = self.rows.len();
        format!("{grid}\n{} {counts}\n", lang.pick(format!("{total} 断面:"), format!("{total} checked:")))
    }
}
