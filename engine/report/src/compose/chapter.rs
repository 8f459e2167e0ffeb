//! One topic's entries as a chapter, with a section to each scope.

use super::entry::{Entry, Item, LAST};
use super::family::{Family, Member};
use super::wording::{Wording, is_factor, symbol};
use super::{Detail, tables};
use crate::document::{Block, Cell, Layout, Row, Section, Step, Table};
use dodome_api::formula::{Derivation, Math, Style};
use dodome_api::{Choice, Topic};
use dodome_host::outcome::{self, How, Value};
use dodome_host::rules::Body;
use std::collections::HashSet;
use std::sync::Arc;

pub(super) struct Writer<'a> {
    pub words: &'a Wording<'a>,
    detail: Detail,
    /// The values and rules that this chapter has given so far.
    given: HashSet<Arc<str>>,
    /// The formulas that any chapter has worked so far.
    worked: HashSet<String>,
}

/// What makes two workings the same but for their numbers.
fn signature(value: &Value) -> String {
    let how = match &value.how {
        How::Formula { derivation, .. } => derivation.math.print(Style::Symbols),
        _ => String::new(),
    };
    format!("{} {how}", value.label.title)
}

/// That the case is seismic, say, is said once in a section; and again only where it alone picks a number.
fn drop_repeated_words(derivation: &mut Derivation, said: &mut Vec<Math>) {
    let is_picked = matches!(derivation.math, Math::Number(_) | Math::Word(_));
    derivation.conditions.retain(|math| is_picked || !matches!(math, Math::Quantity(_)) || !said.contains(math));
    said.extend_from_slice(&derivation.conditions);
}

impl<'a> Writer<'a> {
    pub fn new(words: &'a Wording<'a>, detail: Detail) -> Self {
        Self { words, detail, given: HashSet::new(), worked: HashSet::new() }
    }

    pub fn chapter(&mut self, topic: Topic, entries: &[&Entry]) -> Section {
        self.given.clear();
        Section { title: self.words.say(&topic.title()), ..self.section("", entries) }
    }

    /// The scope's own entries stand around those of the scopes in it: what they read before, what reads them after.
    fn section(&mut self, scope: &str, entries: &[&Entry]) -> Section {
        let (own, inner): (Vec<&Entry>, Vec<&Entry>) = entries.iter().partition(|entry| entry.scope == scope);
        let (before, after) = self.around(own, &inner);
        let mut section = Section::new(self.words.place(scope, ""), self.blocks(scope, &before));
        for family in Family::all(self.words, scope, &inner) {
            self.family(&family, scope, &mut section);
        }
        let closing = self.blocks(scope, &after);
        match after.first() {
            Some(entry) if !section.sections.is_empty() => {
                section.sections.push(Section::new(self.closing_title(entry.topic), closing))
            }
            _ => section.blocks.extend(closing),
        }
        section
    }

    fn closing_title(&self, topic: Topic) -> &'static str {
        let lang = self.words.lang;
        match topic {
            Topic::Embedment => lang.pick("根入れ長の決定", "Embedment adopted"),
            Topic::Analysis => lang.pick("全ステップの集計", "Over all stages"),
            _ => lang.pick("まとめ", "Overall"),
        }
    }

    fn around<'e>(&self, own: Vec<&'e Entry<'e>>, inner: &[&Entry]) -> (Vec<&'e Entry<'e>>, Vec<&'e Entry<'e>>) {
        if inner.is_empty() {
            return (own, Vec::new());
        }
        let id = |entry: &Entry| if let Item::Value(id, _) = entry.item { Some(Arc::<str>::from(id)) } else { None };
        let mut later: HashSet<_> = inner.iter().filter_map(|entry| id(entry)).collect();
        let last = inner.iter().map(|entry| entry.position).filter(|&position| position != LAST).max().unwrap_or(0);
        own.into_iter().partition(|entry| {
            let follows = entry.position > last || entry.reads(self.words).iter().any(|id| later.contains(id));
            later.extend(id(entry).filter(|_| follows));
            !follows
        })
    }

    fn family(&mut self, family: &Family, scope: &str, section: &mut Section) {
        let is_list = family.is_list();
        if !is_list && (family.is_few() || self.detail == Detail::Full) {
            for member in &family.members {
                let part = self.section(member.prefix, &member.entries);
                // A scope that only holds others needs no heading of its own.
                if part.blocks.is_empty() {
                    section.sections.extend(part.sections)
                } else {
                    section.sections.push(part)
                }
            }
            return;
        }
        let (overview, governing) = (family.overview(self.words, scope), family.governing(self.words));
        let is_governing = |member: &&Member| governing.contains(member.prefix);
        if is_list {
            let (first, rest): (Vec<_>, Vec<_>) = family.members.iter().partition(is_governing);
            let entries = first.into_iter().chain(rest).flat_map(|member| &member.entries);
            let shown: Vec<_> =
                entries.copied().filter(|entry| self.detail == Detail::Full || self.is_new(entry)).collect();
            let inner = family.members.iter().flat_map(|member| member.values(self.words));
            self.given.extend(inner.map(|(id, _)| id.into()));
            let mut blocks = self.blocks(scope, &shown);
            blocks.extend(overview);
            match section.sections.last() {
                Some(_) => section.sections.push(Section::new(family.title(self.words), blocks)),
                None => section.blocks.extend(blocks),
            }
            return;
        }
        family
            .members
            .iter()
            .filter(is_governing)
            .flat_map(|member| &member.entries)
            .for_each(|entry| _ = self.is_new(entry));
        for member in &family.members {
            let mut entries = member.entries.clone();
            entries.retain(|entry| is_governing(&member) || self.is_new(entry));
            let part = self.section(member.prefix, &entries);
            if part.blocks.is_empty() { section.sections.extend(part.sections) } else { section.sections.push(part) }
        }
        if !overview.is_empty() {
            let note = self.words.lang.pick(
                "同じ式を繰り返す計算は、最も厳しいものについて式と数値の代入を示し、すべての結果を次の表にまとめる。",
                "Where formulas repeat, the governing cases are worked in full. The results of all follow.",
            );
            let blocks = [Block::Paragraph(note.into())].into_iter().chain(overview).collect();
            section.sections.push(Section::new(family.title(self.words), blocks));
        }
    }

    /// Whether an entry says more than a table of results does. A formula is new only once.
    fn is_new(&mut self, entry: &Entry) -> bool {
        match entry.item {
            Item::Value(_, value) => self.worked.insert(signature(value)),
            Item::Check(check) => check.verdict != outcome::Verdict::Ok,
            _ => true,
        }
    }

    /// The entries in turn, after the values and factors that they read from elsewhere.
    pub fn blocks(&mut self, scope: &str, entries: &[&Entry]) -> Vec<Block> {
        let (mut blocks, mut givens, mut said) = (Vec::new(), Vec::new(), Vec::new());
        for entry in entries {
            if let Item::Value(id, _) = entry.item {
                self.given.insert(id.into());
            }
        }
        // The givens stand just before the first working, so that a section can open with its figure.
        let mut first_working = None;
        for entry in entries {
            match entry.item {
                Item::Note(note) => blocks.push(Block::Paragraph(self.words.say(&note.text))),
                Item::Figure(placed) => blocks.push(Block::Figure(placed.caption.clone(), placed.figure.clone())),
                Item::Table(table) => {
                    first_working.get_or_insert(blocks.len());
                    self.table(table, &mut blocks, &mut givens);
                }
                Item::Value(id, value) => {
                    first_working.get_or_insert(blocks.len());
                    self.worked.insert(signature(value));
                    givens.extend(value.how.reads());
                    let title = self.words.placed(entry.scope, scope, &value.label.title);
                    let mut step = Step { title, ..self.words.step(id, value) };
                    step.derivation.iter_mut().for_each(|derivation| drop_repeated_words(derivation, &mut said));
                    blocks.push(Block::Step(step));
                }
                Item::Check(check) => {
                    first_working.get_or_insert(blocks.len());
                    givens.extend(entry.reads(self.words));
                    blocks.push(Block::Judgement(self.words.judgement(check)));
                }
            }
        }
        if let Some((index, table)) = first_working.zip(self.givens(scope, givens)) {
            blocks.insert(index, Block::Table(table));
        }
        blocks
    }

    /// A table, after those of its formulas that no earlier table has worked.
    fn table(&mut self, table: &outcome::Table, blocks: &mut Vec<Block>, givens: &mut Vec<Arc<str>>) {
        for working in &table.workings {
            if self.worked.insert(signature(&working.value)) || self.detail == Detail::Full {
                givens.extend(working.value.how.reads().into_iter().filter(|id| self.words.rule(id).is_some()));
                let mut step = self.words.step("", &working.value);
                let at = working.at.get(self.words.lang);
                step.title += &self.words.lang.pick(format!("（{at} の例）"), format!(" (at {at})"));
                blocks.push(Block::Step(step));
            }
        }
        blocks.push(Block::Table(tables::table(self.words, table)));
    }

    fn givens(&mut self, scope: &str, mut ids: Vec<Arc<str>>) -> Option<Table> {
        let (words, lang) = (self.words, self.words.lang);
        ids.retain(|id| self.given.insert(id.clone()));
        let titles = lang.pick(["名称", "記号", "値", "単位", "出典"], ["Given", "Symbol", "Value", "Unit", "From"]);
        let mut table = Table { layout: Layout::Plain, ..Table::new("", titles) };
        for id in ids {
            let (title, label, value, from) = match (words.outcome.value(&id), words.rule(&id)) {
                (Some(value), _) if value.number().is_some() => {
                    let from = match value.how {
                        How::Input => Cell::Remark(lang.pick("設計条件", "design conditions").into()),
                        _ => Cell::Reference(id.to_string()),
                    };
                    (words.placed(&value.scope, scope, &value.label.title), &value.label, words.cell(value), from)
                }
                (None, Some(rule)) if matches!(rule.body, Body::Factor { .. } | Body::Table { .. }) => {
                    let table = || Cell::Remark(lang.pick("付録Aの表", "see Annex A").into());
                    let value = if is_factor(rule) { words.factor(rule) } else { table() };
                    (words.say(&rule.label.title), &rule.label, value, Cell::Source(words.citation(rule)))
                }
                _ => continue,
            };
            let cells = vec![
                Cell::text(title),
                Cell::Symbol(symbol(label).into()),
                value,
                Cell::text(words.unit(&label.unit)),
                from,
            ];
            table.rows.push(Row { cells, ..Row::default() });
        }
        (!table.rows.is_empty()).then_some(table)
    }
}
