//! A comparison of standards as a document: verdicts side by side, overlaid curves, and why the numbers differ.

use super::side_by_side::{Causes, ComparedCell, ComparedRow, SideBySide};
use super::wording::{Wording, verdict_of};
use super::{annex, cover, inputs, ways_to_fail};
use crate::document::{Block, Cell, ColumnHead, Document, Section, Table, Verdict};
use crate::drawings::{self, letter};
use crate::number::unit;
use dodome_api::{Lang, project::Project};
use dodome_host::compare::Comparison;

/// Two formulas with more characters than this cannot be read in a cell.
const LONGEST_FORMULAS: usize = 200;

impl Document {
    /// One project under several standards. The results should hold their profiles.
    pub fn comparison(project: &Project, comparison: &Comparison, lang: Lang) -> Self {
        let columns: Vec<_> = comparison.results.values().map(|outcome| Wording::new(outcome, lang)).collect();
        let writer = Writer { comparison, layout: SideBySide::new(comparison, lang), columns, lang };
        let [disagreeing, _, others] = &writer.layout.groups;
        let drawing =
            comparison.results.values().next().and_then(|first| drawings::cross_section(project, first, lang));
        let figures = drawings::overlays(project, comparison, lang).into_iter();
        let figures = figures.map(|placed| Block::Figure(placed.caption, placed.figure));
        let outcomes: Vec<_> = comparison.results.values().collect();
        let heads = comparison.results.keys().map(|id| writer.name(id)).collect();
        let chapters = [
            writer.summary(),
            writer.conditions(project, drawing.clone()),
            Section::new(
                lang.pick("照査結果の比較", "Checks side by side"),
                writer
                    .table(lang.pick("照査項目", "Check"), disagreeing.rows.iter().chain(&others.rows))
                    .into_iter()
                    .chain(ways_to_fail::side_by_side(&outcomes, heads, lang))
                    .collect(),
            ),
            Section::new(lang.pick("変位・断面力・側圧の比較", "Curves side by side"), figures.collect()),
            writer.differences(),
        ];
        let annexes = [writer.borrowed(), writer.unconfirmed(), annex::provenance(&outcomes, lang)];
        let ids = comparison.results.keys().map(String::as_str).collect::<Vec<_>>().join(", ");
        Document {
            lang,
            kind: lang.pick("設計基準 比較検討書", "Comparison of Standards").into(),
            title: project.title.clone(),
            cover: cover::lines(project, ids.clone(), lang),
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
    layout: SideBySide<'a>,
    columns: Vec<Wording<'a>>,
    lang: Lang,
}

fn cell(cell: &Option<ComparedCell>) -> Cell {
    let Some(cell) = cell else { return Cell::Absent };
    let plain = match cell.verdict {
        Some(verdict) => Cell::Judged(cell.number, verdict_of(verdict, cell.waived)),
        None => cell.number.map_or(Cell::Absent, |number| Cell::Fixed(number, cell.decimals)),
    };
    plain.marked(cell.marks.text())
}

impl Writer<'_> {
    /// A standard's letter and id.
    fn name(&self, id: &str) -> String {
        self.comparison.results.get_index_of(id).map_or(id.into(), |column| format!("{} {id}", letter(column)))
    }

    /// None without rows.
    fn table<'r>(&self, head: &str, rows: impl IntoIterator<Item = &'r ComparedRow<'r>>) -> Option<Block> {
        let heads = [head, self.lang.pick("単位", "Unit")].map(ColumnHead::from);
        let standards = self.comparison.results.keys().map(|id| ColumnHead::from(self.name(id)));
        let mut table = Table::new("", heads.into_iter().chain(standards));
        for row in rows {
            table.push([Cell::text(row.title), Cell::text(&row.unit)].into_iter().chain(row.cells.iter().map(cell)));
        }
        table.notes.push(self.layout.legend.clone());
        (!table.rows.is_empty()).then(|| Block::Table(table.without_empty_columns()))
    }

    fn summary(&self) -> Section {
        let (lang, [disagreeing, values, _]) = (self.lang, &self.layout.groups);
        let mut blocks = vec![Block::Table(self.standards())];
        blocks.extend(self.reliance());
        blocks.push(Block::Label(disagreeing.title.into()));
        let none = || Block::Paragraph(lang.pick("判定が分かれる照査はない。", "There are none.").into());
        blocks.push(self.table(lang.pick("照査項目", "Check"), &disagreeing.rows).unwrap_or_else(none));
        if let Some(table) = self.table(lang.pick("項目", "Value"), &values.rows) {
            blocks.extend([Block::Label(values.title.into()), table]);
        }
        for caveats in &self.layout.caveats {
            blocks.push(Block::Label(caveats.title.clone()));
            blocks.extend(caveats.lines.iter().cloned().map(Block::Note));
        }
        if !self.layout.remarks.is_empty() {
            blocks.push(Block::Label(lang.pick("注意事項", "Warnings").into()));
            blocks.extend(self.layout.remarks.iter().cloned().map(Block::Note));
        }
        Section { own_page: true, ..Section::new(lang.pick("比較の総括", "Summary"), blocks) }
    }

    fn standards(&self) -> Table {
        let titles = self.lang.pick(
            ["", "設計基準", "計算方法", "最も厳しい照査", "照査比", "総合判定", "照査の省略", "未確認の規則"],
            ["", "Standard", "Method", "Worst check", "Ratio", "Verdict", "Waivers", "Unconfirmed rules"],
        );
        let mut table = Table::new("", titles);
        let has_waivers = self.comparison.results.values().any(|outcome| !outcome.waivers.is_empty());
        for (head, words) in self.layout.standards.iter().zip(&self.columns) {
            let (outcome, check) = (head.outcome, head.outcome.governing_check());
            table.push([
                Cell::Word(head.letter.clone() + &head.marks.text()),
                Cell::Named(words.say(&outcome.standard_name), outcome.standard.clone()),
                Cell::text(&head.method),
                check.map_or(Cell::Empty, |check| Cell::text(words.placed(&check.scope, "", &check.title))),
                check.and_then(|check| check.ratio).map_or(Cell::Empty, Cell::Ratio),
                Cell::Verdict(Verdict::of_whole(outcome.verdict, outcome.waivers.len())),
                if has_waivers { Cell::Fixed(outcome.waivers.len() as f64, 0) } else { Cell::Empty },
                Cell::Fixed(outcome.unconfirmed.len() as f64, 0),
            ]);
        }
        table.without_empty_columns()
    }

    fn reliance(&self) -> impl Iterator<Item = Block> {
        let reliance = &self.layout.reliance;
        let heads = self.comparison.results.keys().map(|id| self.name(id));
        let mut table = Table::new("", [self.lang.pick("区分", "Kind").to_owned()].into_iter().chain(heads));
        for row in &reliance.rows {
            table.push([Cell::text(&row.title)].into_iter().chain(row.cells.iter().cloned().map(Cell::Word)));
        }
        let warnings = reliance.warnings.iter().cloned().map(Block::Note);
        [Block::Label(reliance.title.into()), Block::Table(table)].into_iter().chain(warnings)
    }

    fn conditions(&self, project: &Project, drawing: Option<crate::figure::Figure>) -> Section {
        let (lang, first) = (self.lang, letter(0));
        let caption = lang.pick(format!("設計断面図（{first} の場合）"), format!("Cross-section, under {first}"));
        let blocks = drawing.map(|figure| Block::Figure(caption, figure)).into_iter().collect();
        let title = lang.pick("設計条件", "Design conditions");
        let outcomes: Vec<_> = self.comparison.results.values().collect();
        Section { sections: inputs::sections(project, &outcomes, lang), ..Section::new(title, blocks) }
    }

    fn differences(&self) -> Section {
        let sections = self.layout.causes.iter().map(|causes| self.causes(causes)).collect();
        let order = Block::Paragraph(self.layout.order.clone());
        Section { sections, ..Section::new(self.lang.pick("差の要因", "Why they differ"), vec![order]) }
    }

    fn causes(&self, Causes { route, sentences, breakdowns }: &Causes) -> Section {
        let lang = self.lang;
        let title = format!("{} → {}", self.name(&route.from), self.name(&route.to));
        let mut shares: Vec<_> = breakdowns.iter().flat_map(|breakdown| &breakdown.shares).collect();
        let place = |rule: &str| route.order.iter().position(|id| rule.split(" + ").next() == Some(id));
        shares.sort_by_key(|share| (place(&share.step.rule), &share.step.rule));
        shares.dedup_by_key(|share| &share.step.rule);
        let sentences = sentences.iter().cloned().map(Block::Paragraph);
        if shares.is_empty() {
            return Section::new(title, sentences.collect());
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
        for share in shares {
            let (step, mark) = (share.step, share.mark);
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
        let figures = breakdowns.iter().map(|breakdown| {
            let name = &breakdown.title;
            let caption = lang.pick(format!("{name}の差の内訳"), format!("{name}: the difference, rule by rule"));
            Block::Figure(caption, drawings::waterfall(breakdown.difference, lang))
        });
        Section::new(title, sentences.chain([Block::Table(table)]).chain(figures).collect())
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
