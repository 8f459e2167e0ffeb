//! A comparison of standards as a document: verdicts side by side, overlaid curves, and why the numbers differ.

use super::entry::{applies, worst};
use super::wording::{Wording, verdict_of};
use super::{annex, inputs, summary};
use crate::document::{Block, Cell, Citation, Column, Document, Row, Section, Table, Verdict};
use crate::drawings::{self, letter};
use crate::number::{decimals_for, unit};
use dodome_api::{Lang, Topic, project::Project};
use dodome_host::compare::{self, CheckRow, Comparison, Difference, Route};
use dodome_host::outcome;

/// Marks the standard that governs a row, and a cell that is equal to another only because a rule is borrowed.
/// A triangle will not do: in Japanese it is a minus sign.
const GOVERNS: &str = "●";
const BORROWED: &str = "†";
/// Two formulas with more characters than this cannot be read in a cell.
const LONGEST_FORMULAS: usize = 200;

impl Document {
    /// One project under several standards. The results should hold their profiles.
    pub fn comparison(project: &Project, comparison: &Comparison, lang: Lang) -> Self {
        let columns: Vec<_> = comparison.results.values().map(|outcome| Wording::new(outcome, lang)).collect();
        let writer = Writer { comparison, columns, lang };
        let drawing =
            comparison.results.values().next().and_then(|first| drawings::cross_section(project, first, lang));
        let figures = drawings::overlays(project, comparison, lang).into_iter();
        let figures = figures.map(|placed| Block::Figure(placed.caption, placed.figure));
        let chapters = [
            writer.summary(),
            writer.conditions(project, drawing.clone()),
            Section::new(lang.pick("照査結果の比較", "Checks side by side"), writer.checks(|_| true)),
            Section::new(lang.pick("変位・断面力・側圧の比較", "Curves side by side"), figures.collect()),
            writer.differences(),
        ];
        let outcomes: Vec<_> = comparison.results.values().collect();
        let annexes = [writer.borrowed(), writer.unconfirmed(), annex::provenance(&outcomes, lang)];
        let ids = comparison.results.keys().map(String::as_str).collect::<Vec<_>>().join(", ");
        Document {
            lang,
            kind: lang.pick("設計基準 比較検討書", "Comparison of Standards").into(),
            title: project.title.clone(),
            cover: super::cover(project, ids.clone(), lang),
            subject: ids,
            chapters: chapters.into_iter().filter(|chapter| !chapter.is_empty()).collect(),
            annexes: annexes.into_iter().filter(|annex| !annex.is_empty()).collect(),
            data: vec![writer.shares()],
            drawing,
        }
    }
}

struct Writer<'a> {
    comparison: &'a Comparison,
    columns: Vec<Wording<'a>>,
    lang: Lang,
}

/// A range of application or a least size that is just met says nothing of the design's margin.
fn is_telling(check: &outcome::CheckResult) -> bool {
    check.verdict != outcome::Verdict::Ok || check.topic != Topic::Conditions && check.ratio != Some(1.0)
}

fn marks(governs: bool, borrowed: bool) -> String {
    [if governs { GOVERNS } else { "" }, if borrowed { BORROWED } else { "" }].concat()
}

impl Writer<'_> {
    /// A standard's letter and id.
    fn name(&self, id: &str) -> String {
        self.comparison.results.get_index_of(id).map_or(id.into(), |column| format!("{} {id}", letter(column)))
    }

    fn table(&self, heads: &[&str]) -> Table {
        let standards = self.comparison.results.keys().map(|id| Column::from(self.name(id)));
        Table::new("", heads.iter().map(|head| Column::from(*head)).chain(standards))
    }

    fn legend(&self) -> String {
        self.lang.pick(
            format!("{GOVERNS} は最も厳しい基準。{BORROWED} は他基準の規則を準用したために等しい値で、基準どうしの一致ではない。"),
            format!("{GOVERNS} governs. {BORROWED} is equal only because a rule is borrowed, which is no agreement."),
        )
    }

    fn summary(&self) -> Section {
        let lang = self.lang;
        let mut blocks = vec![Block::Table(self.standards())];
        blocks.extend(self.comparison.notes.iter().map(|note| Block::Note(note.get(lang).into())));
        blocks.push(Block::Label(lang.pick("基準により判定が分かれる照査", "Checks whose verdicts disagree").into()));
        let disagreeing = self.checks(|row| row.disagrees);
        if disagreeing.is_empty() {
            blocks.push(Block::Paragraph(lang.pick("判定が分かれる照査はない。", "There are none.").into()));
        }
        blocks.extend(disagreeing);
        if !self.comparison.values.is_empty() {
            blocks
                .extend([Block::Label(lang.pick("主な計算値", "Headline values").into()), Block::Table(self.values())]);
        }
        Section { own_page: true, ..Section::new(lang.pick("比較の総括", "Summary"), blocks) }
    }

    fn standards(&self) -> Table {
        let titles = self.lang.pick(
            ["", "設計基準", "計算方法", "最も厳しい照査", "照査比", "総合判定", "未確認の規則"],
            ["", "Standard", "Method", "Worst check", "Ratio", "Verdict", "Unconfirmed rules"],
        );
        let mut table = Table::new("", titles);
        for (column, (id, words)) in self.comparison.results.keys().zip(&self.columns).enumerate() {
            let outcome = words.outcome;
            let check = worst(outcome.checks.iter().filter(|check| applies(check) && is_telling(check)));
            let governs = self.comparison.governing.contains(id);
            let cells = vec![
                Cell::Word(letter(column) + &marks(governs, false)),
                Cell::Named(words.say(&outcome.standard_name), id.clone()),
                outcome.value("method").map_or(Cell::Empty, |method| words.cell(method)),
                check.map_or(Cell::Empty, |check| Cell::text(words.placed(&check.scope, "", &check.title))),
                check.and_then(|check| check.ratio).map_or(Cell::Empty, Cell::Ratio),
                Cell::Verdict(summary::overall(outcome.verdict)),
                Cell::Fixed(outcome.unconfirmed.len() as f64, 0),
            ];
            table.rows.push(Row { cells, ..Row::default() });
        }
        table.without_empty_columns()
    }

    fn values(&self) -> Table {
        let mut table = self.table(&self.lang.pick(["項目", "単位"], ["Value", "Unit"]));
        for row in &self.comparison.values {
            let size = row.cells.iter().filter_map(|cell| cell.value).fold(0.0, |size, value| value.abs().max(size));
            let cells = row.cells.iter().map(|cell| match cell.value {
                Some(value) => {
                    Cell::Fixed(value, decimals_for(size, 4).min(3)).marked(marks(cell.governs, cell.borrowed))
                }
                None => Cell::Absent,
            });
            let heads = [Cell::text(row.title.get(self.lang)), Cell::text(unit(&row.unit, self.lang))];
            table.push(heads.into_iter().chain(cells));
        }
        table.notes.push(self.legend());
        table
    }

    /// The wanted checks, unless they apply under no standard.
    fn checks(&self, is_wanted: impl Fn(&CheckRow) -> bool) -> Vec<Block> {
        let mut table = self.table(&[self.lang.pick("照査項目", "Check")]);
        let applies = |verdict| verdict != outcome::Verdict::NotApplicable;
        for row in self.comparison.checks.iter().filter(|row| is_wanted(row)) {
            if row.cells.iter().any(|cell| cell.verdict.is_some_and(applies)) {
                let cells = row.cells.iter().map(|cell| match cell.verdict.map(verdict_of) {
                    Some(Verdict::NotApplicable) => Cell::Judged(None, Verdict::NotApplicable),
                    Some(verdict) => Cell::Judged(cell.ratio, verdict).marked(marks(cell.governs, cell.borrowed)),
                    None => Cell::Absent,
                });
                table.push([Cell::text(row.title.get(self.lang))].into_iter().chain(cells));
            }
        }
        let lead = self.lang.pick(
            "数値は照査比（1 以下で OK）。— はその基準にない照査。",
            "Numbers are ratios; up to 1 is OK. A dash is a check that the standard does not have. ",
        );
        table.notes.push(format!("{lead}{}", self.legend()));
        if table.rows.is_empty() { vec![] } else { vec![Block::Table(table)] }
    }

    fn conditions(&self, project: &Project, drawing: Option<crate::figure::Figure>) -> Section {
        let (lang, first) = (self.lang, letter(0));
        let caption = lang.pick(format!("設計断面図（{first} の場合）"), format!("Cross-section, under {first}"));
        let blocks = drawing.map(|figure| Block::Figure(caption, figure)).into_iter().collect();
        let title = lang.pick("設計条件", "Design conditions");
        Section { sections: inputs::sections(project, lang), ..Section::new(title, blocks) }
    }

    /// Those of the headline values, then those of the checks whose verdicts disagree.
    fn explained(&self) -> impl Iterator<Item = &Difference> {
        let disagreeing = self.comparison.checks.iter().filter(|row| row.disagrees).flat_map(|row| &row.differences);
        self.comparison.differences.iter().chain(disagreeing).filter(|difference| !difference.steps.is_empty())
    }

    fn differences(&self) -> Section {
        let sections = self.comparison.routes.iter().map(|route| self.route(route)).collect();
        let order = Block::Paragraph(compare::order().get(self.lang).into());
        Section { sections, ..Section::new(self.lang.pick("差の要因", "Why they differ"), vec![order]) }
    }

    fn route(&self, route: &Route) -> Section {
        let lang = self.lang;
        let title = format!("{} → {}", self.name(&route.from), self.name(&route.to));
        let differences: Vec<_> = self.explained().filter(|difference| difference.to == route.to).collect();
        let mut steps: Vec<_> = differences.iter().flat_map(|difference| &difference.steps).collect();
        let place = |rule: &str| route.order.iter().position(|id| rule.split(" + ").next() == Some(id));
        steps.sort_by_key(|step| (place(&step.rule), &step.rule));
        steps.dedup_by_key(|step| &step.rule);
        let turns = self.comparison.checks.iter().flat_map(|row| {
            let turns = row.turns.iter().filter(|turn| turn.to == route.to);
            turns.map(|turn| Block::Paragraph(turn.text(&row.title).get(lang).into()))
        });
        if steps.is_empty() {
            let same = lang.pick("主な計算値に差はない。", "The headline values are the same.");
            return Section::new(title, turns.chain([Block::Paragraph(same.into())]).collect());
        }
        let caption =
            lang.pick("結果を動かした規則（入れ替えた順）", "Rules that moved a result, in the order of swapping");
        let sides: Vec<_> = [&route.from, &route.to]
            .into_iter()
            .filter_map(|id| Some(&self.columns[self.comparison.results.get_index_of(id)?]))
            .collect();
        let sources = sides.iter().map(|words| format!("{} {}", words.outcome.standard, lang.pick("の出典", "source")));
        let titles = lang.pick(["規則", "違い"], ["Rule", "What changes"]).map(String::from).into_iter().chain(sources);
        let mut table = Table { small: true, ..Table::new(caption, titles) };
        for step in &steps {
            let mark = if step.unconfirmed { Citation::MARK } else { "" };
            let rule = Cell::Named(format!("{mark}{}", step.title.get(lang)), step.rule.clone());
            let detail = sides.iter().fold(step.detail.get(lang).to_owned(), |text, words| words.readable(&text));
            let elsewhere = lang.pick(
                "式が異なる（各基準の計算書を参照）",
                "The formulas differ; each standard's report works its own",
            );
            let is_long = !step.merged && step.detail.get(lang).len() > LONGEST_FORMULAS;
            let detail = if is_long { elsewhere.to_owned() } else { detail };
            let sources = sides.iter().map(|words| {
                let rule = words.outcome.rules.iter().find(|rule| *rule.id == *step.rule);
                rule.map_or(Cell::Empty, |rule| Cell::Source(words.citation(rule)))
            });
            table.push([rule, Cell::text(detail)].into_iter().chain(sources));
        }
        if steps.iter().any(|step| step.unconfirmed) {
            let note = lang
                .pick("は、少なくとも一方が未確認の規則。", "marks a rule that is unconfirmed on at least one side.");
            table.notes.push(format!("{} {note}", Citation::MARK));
        }
        let figures = differences.iter().map(|difference| {
            let is_check = self
                .comparison
                .checks
                .iter()
                .flat_map(|row| &row.differences)
                .any(|own| std::ptr::eq(own, *difference));
            let name = format!(
                "{}{}",
                difference.title.get(lang),
                if is_check { lang.pick("（照査比）", ", ratio") } else { "" }
            );
            let caption = lang.pick(format!("{name}の差の内訳"), format!("{name}: the difference, rule by rule"));
            Block::Figure(caption, drawings::waterfall(difference, lang))
        });
        Section::new(title, turns.chain([Block::Table(table)]).chain(figures).collect())
    }

    /// Every share of every difference, for a workbook.
    fn shares(&self) -> Section {
        let titles = self.lang.pick(
            ["項目", "単位", "比較元", "比較先", "比較元の値", "比較先の値", "規則", "規則 ID", "寄与"],
            ["Value", "Unit", "From", "To", "Value from", "Value to", "Rule", "Rule id", "Change"],
        );
        let mut table = Table::new("", titles);
        let of_checks = self.comparison.checks.iter().flat_map(|row| &row.differences);
        for difference in self.comparison.differences.iter().chain(of_checks) {
            for step in &difference.steps {
                table.push([
                    Cell::text(difference.title.get(self.lang)),
                    Cell::text(unit(&difference.unit, self.lang)),
                    Cell::text(&difference.from),
                    Cell::text(&difference.to),
                    Cell::Number(difference.from_value),
                    Cell::Number(difference.to_value),
                    Cell::text(step.title.get(self.lang)),
                    Cell::text(&step.rule),
                    Cell::Number(step.change),
                ]);
            }
        }
        Section::new(self.lang.pick("差の内訳", "Shares"), vec![Block::Table(table)])
    }

    fn titles<'i>(&self, standard: &str, ids: impl Iterator<Item = &'i str>) -> Cell {
        let rules = self.comparison.results.get(standard).map_or(&[][..], |outcome| &outcome.rules);
        let title = |id: &'i str| {
            rules.iter().find(|rule| &*rule.id == id).map_or(id, |rule| rule.label.title.get(self.lang)).to_owned()
        };
        Cell::text(ids.map(title).collect::<Vec<_>>().join(self.lang.pick("、", "; ")))
    }

    fn borrowed(&self) -> Section {
        let titles = self.lang.pick(["基準", "準用元", "規則"], ["Standard", "Borrowed from", "Rules"]);
        let mut table = Table { small: true, ..Table::new("", titles) };
        for borrowed in &self.comparison.borrowed {
            let rules = self.titles(&borrowed.standard, borrowed.rules.iter().map(|id| &**id));
            table.push([Cell::Word(self.name(&borrowed.standard)), Cell::Word(borrowed.from.to_string()), rules]);
        }
        let title = self.lang.pick("準用のために等しい規則", "Rules that are equal only because they are borrowed");
        Section::new(title, (!table.rows.is_empty()).then_some(Block::Table(table)).into_iter().collect())
    }

    fn unconfirmed(&self) -> Section {
        let mut table =
            Table { small: true, ..Table::new("", self.lang.pick(["基準", "規則"], ["Standard", "Rules"])) };
        for (id, outcome) in self.comparison.results.iter().filter(|(_, outcome)| !outcome.unconfirmed.is_empty()) {
            table.push([Cell::Word(self.name(id)), self.titles(id, outcome.unconfirmed.iter().map(|id| &**id))]);
        }
        let title = self.lang.pick("未確認の規則", "Unconfirmed rules");
        Section::new(title, (!table.rows.is_empty()).then_some(Block::Table(table)).into_iter().collect())
    }
}
