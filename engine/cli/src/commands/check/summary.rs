//! One row for each project of a run.

use crate::{
    console::{FAINT, PLAIN, STRONG, paint},
    grid::{Cell, Grid},
    status::Status,
    verdict::{qualified_style, status_style, status_title},
};
use dodome_api::{Lang, Text, text};
use dodome_host::outcome::{CheckResult, Outcome, Verdict};
use dodome_report::{caveats, number::ratio};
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
    /// In words, with the number of waivers.
    pub verdict: String,
    pub file: String,
    pub title: String,
    pub standard: String,
    /// The ratio and the title of the check that governs, among those that have a ratio.
    pub highest: Option<(f64, String)>,
    pub unconfirmed: Option<usize>,
    /// The checks that fail or are open, or the mistakes of the file.
    pub remarks: Vec<String>,
    pub warnings: Vec<String>,
    pub waivers: Vec<String>,
    pub premises: Vec<String>,
    pub has_open: bool,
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
            let own = outcome.checks.iter().filter(|check| check.verdict == verdict && check.waiver.is_none());
            let named = |check: &CheckResult| match check.is_open() {
                true => format!("{} [{}]", title(check), check.id),
                false => title(check),
            };
            let titles: Vec<_> = own.map(named).collect();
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
        let said = |text: Text| text.get(lang).to_owned();
        let mut remarks: Vec<_> = [Verdict::Ng, Verdict::NotChecked].into_iter().filter_map(listed).collect();
        if outcome.strict && !outcome.waivers.is_empty() {
            remarks.push(said(text!("--strict では照査を省略できません", "--strict allows no waiver")));
        }
        Self {
            verdict: said(caveats::overall(outcome.verdict, outcome.waivers.len())),
            waivers: caveats::waivers(outcome).map(said).collect(),
            premises: caveats::premises(outcome).map(said).collect(),
            has_open: outcome.checks.iter().any(CheckResult::is_open),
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
            remarks,
        }
    }

    /// For a run whose summary nobody reads: only the exit status needs its rows.
    pub fn of_status(status: Status) -> Self {
        Self { status, ..Self::refused(Path::new(""), &Text::default(), Lang::En) }
    }

    pub fn refused(path: &Path, why: &Text, lang: Lang) -> Self {
        let (title, standard, highest, unconfirmed, warnings, waivers, premises, has_open, results, ratios) =
            Default::default();
        let remarks = why.get(lang).lines().map(str::to_owned).collect();
        Self {
            status: Status::BadInput,
            verdict: status_title(Status::BadInput, lang),
            file: path.display().to_string(),
            title,
            standard,
            highest,
            unconfirmed,
            remarks,
            warnings,
            waivers,
            premises,
            has_open,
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
        let (shared, [waiver, premise]) =
            (self.shared_premises(), [caveats::waivers_title(), caveats::premises_title()]);
        for row in &self.rows {
            let (highest, check) = row.highest.as_ref().map_or_else(Default::default, |(it, of)| (ratio(*it), &**of));
            let unconfirmed = row.unconfirmed.map(|count| count.to_string()).unwrap_or_default();
            let rest = [&row.file, &row.title, &row.standard, &highest, check, &unconfirmed].map(Cell::from);
            grid.row([Cell::new(qualified_style(row.status, row.waivers.len()), &row.verdict)].into_iter().chain(rest));
            // Standard error already has a bad file's mistakes.
            for remark in row.remarks.iter().filter(|_| row.status != Status::BadInput) {
                grid.line(PLAIN, &format!("      {remark}"));
            }
            row.waivers.iter().for_each(|line| grid.line(PLAIN, &format!("      {}: {line}", waiver.get(lang))));
            for line in row.premises.iter().filter(|line| !shared.contains(line)) {
                grid.line(FAINT, &format!("      {}: {line}", premise.get(lang)));
            }
            row.warnings.iter().for_each(|warning| grid.line(FAINT, &format!("      ! {warning}")));
        }
        for line in shared {
            grid.line(FAINT, &format!("{} {line}", lang.pick("全断面の前提条件:", "Premise of all:")));
        }
        if self.rows.iter().any(|row| row.has_open) {
            grid.line(FAINT, caveats::how_to_close().get(lang));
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
        let waivers: Vec<_> = self.rows.iter().map(|row| row.waivers.len()).filter(|count| *count > 0).collect();
        let waived = match (waivers.iter().sum::<usize>(), waivers.len()) {
            (0, _) => Text::default(),
            (count, rows) => text!("。照査の省略 {count} 件（{rows} 断面）", "; {count} waived, in {rows} of them"),
        };
        let total = text!("{total} 断面:", "{total} checked:");
        format!("{grid}\n{} {counts}{}\n", total.get(lang), waived.get(lang))
    }

    /// Those of every project that has a verdict. They are printed once.
    fn shared_premises(&self) -> Vec<&String> {
        let judged = || self.rows.iter().filter(|row| row.status != Status::BadInput);
        let first = judged().next().into_iter().flat_map(|row| &row.premises);
        first.filter(|premise| judged().all(|row| row.premises.contains(premise))).collect()
    }
}
