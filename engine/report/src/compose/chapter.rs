//! One topic's entries as a chapter, with a section to each scope.

use super::entry::{Item, LAST, PlacedItem};
use super::family::{Family, Member};
use super::wording::Wording;
use super::{givens, order, tables};
use crate::document::{Block, Judgement, Section, WorkedStep};
use crate::drawings;
use dodome_api::formula::{Derivation, Math, Operator, Style};
use dodome_api::{Choice, Topic, project::Project};
use dodome_host::outcome::{self, How, Value};
use dodome_host::vocabulary::scope::{FACING, STAGE, SUPPORT};
use std::collections::HashSet;
use std::sync::Arc;

/// How much is worked out where many stages or members repeat the same formulas.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Detail {
    /// Those that govern or fail; a table gives the numbers of all.
    #[default]
    Governing,
    /// Every one.
    Full,
}

pub(super) struct Writer<'a> {
    pub words: &'a Wording<'a>,
    project: &'a Project,
    detail: Detail,
    /// The values that this chapter works, and the values and rules that it has listed so far.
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

/// It only gives another value a new name, which a table's columns show well enough.
fn is_renaming(value: &Value) -> bool {
    matches!(&value.how, How::Formula { rule: None, derivation } if matches!(derivation.math, Math::Quantity(_)))
}

/// Keeps the reasons that are worth reading: all of them where they alone pick the result. Elsewhere a word is said
/// once in a section, and neither a switch that is off nor a guard against zero is said at all.
fn trim_conditions(derivation: &mut Derivation, said: &mut Vec<Math>, off: &str) {
    let is_picked = matches!(derivation.math, Math::Number(_) | Math::Word(_));
    let tells = |math: &Math| match math {
        Math::Quantity(quantity) => quantity.value.to_string() != off && !said.contains(math),
        Math::Binary(Operator::Greater | Operator::AtLeast | Operator::AtMost, _, right) => {
            **right != Math::Number(0.0)
        }
        _ => true,
    };
    derivation.conditions.retain(|math| is_picked || tells(math));
    said.extend_from_slice(&derivation.conditions);
}

impl<'a> Writer<'a> {
    pub fn new(words: &'a Wording<'a>, project: &'a Project, detail: Detail) -> Self {
        Self { words, project, detail, given: HashSet::new(), worked: HashSet::new() }
    }

    pub fn chapter(&mut self, topic: Topic, entries: &[&PlacedItem]) -> Section {
        self.given = entries.iter().filter_map(|entry| entry.id()).map(Arc::from).collect();
        // The facing wall is a calculation of its own, which follows the whole of this one.
        let prefix = format!("{FACING}.");
        let (facing, own): (Vec<&PlacedItem>, Vec<&PlacedItem>) =
            entries.iter().partition(|entry| entry.scope.starts_with(&prefix));
        let mut chapter = Section { title: self.words.say(&topic.title()), ..self.section("", &own) };
        if !facing.is_empty() {
            chapter.sections.push(self.section(&prefix, &facing));
        }
        chapter
    }

    /// The scope's own entries stand around those of the scopes in it: what they read before, what reads them after.
    fn section(&mut self, scope: &str, entries: &[&PlacedItem]) -> Section {
        // A support's greatest load belongs with the stages' other results, and not with its stiffness.
        let stages = format!("{scope}{STAGE}.");
        let is_staged = |id: &Arc<str>| id.starts_with(&stages) && self.given.contains(id);
        let sums_up = |entry: &PlacedItem| {
            entry.topic == Topic::Analysis
                && entry.scope.starts_with(&format!("{scope}{SUPPORT}."))
                && entry.reads(self.words).iter().any(is_staged)
        };
        let (mut own, inner): (Vec<&PlacedItem>, Vec<&PlacedItem>) =
            entries.iter().partition(|entry| entry.scope == scope || sums_up(entry));
        let (slight, families): (Vec<_>, Vec<_>) =
            Family::all(self.words, scope, &inner).into_iter().partition(|family| family.is_slight(self.words));
        own.extend(slight.iter().flat_map(Family::entries));
        own.sort_by_key(|entry| entry.position);
        let (before, after) = self.around(own, &families.iter().flat_map(Family::entries).collect::<Vec<_>>());
        let mut section = Section::new(self.heading(scope), self.blocks(scope, &before));
        for family in families {
            self.family(&family, scope, &mut section);
        }
        let closing = self.blocks(scope, &after);
        match after.first() {
            Some(entry) if !section.sections.is_empty() => {
                let owner =
                    if scope.strip_suffix('.') == Some(FACING) { self.heading(scope) + " " } else { String::new() };
                section.sections.push(Section::new(owner + self.closing_title(entry.topic), closing))
            }
            _ => section.blocks.extend(closing),
        }
        section
    }

    /// The name of a scope; for a stage without one of its own, with what it does.
    fn heading(&self, scope: &str) -> String {
        let (name, lang) = (self.words.place(scope, ""), self.words.lang);
        let number = scope
            .rsplit_once(&format!("{STAGE}."))
            .and_then(|(_, rest)| rest.trim_end_matches('.').parse::<usize>().ok());
        match number
            .and_then(|number| self.project.stages.get(number.checked_sub(1)?))
            .filter(|stage| stage.name.is_none())
        {
            Some(stage) => {
                let action = drawings::action(stage, lang);
                lang.pick(format!("{name}（{action}）"), format!("{name} ({action})"))
            }
            None if scope == format!("{SUPPORT}.{name}.") => {
                format!("{} {name}", lang.pick("支保工", "Support"))
            }
            None => name.into(),
        }
    }

    fn closing_title(&self, topic: Topic) -> &'static str {
        let lang = self.words.lang;
        match topic {
            Topic::Embedment => lang.pick("根入れ長の決定", "Embedment adopted"),
            Topic::Base => lang.pick("最終掘削時", "At the last floor"),
            Topic::Analysis => lang.pick("全ステップの集計", "Over all stages"),
            _ => lang.pick("まとめ", "Overall"),
        }
    }

    fn around<'e>(
        &self,
        own: Vec<&'e PlacedItem<'e>>,
        inner: &[&PlacedItem],
    ) -> (Vec<&'e PlacedItem<'e>>, Vec<&'e PlacedItem<'e>>) {
        if inner.is_empty() {
            return (own, Vec::new());
        }
        let mut later: HashSet<_> = inner.iter().filter_map(|entry| entry.id()).collect();
        let last = inner.iter().map(|entry| entry.position).filter(|&position| position != LAST).max().unwrap_or(0);
        own.into_iter().partition(|entry| {
            let follows = entry.position > last || entry.reads(self.words).iter().any(|id| later.contains(&**id));
            later.extend(entry.id().filter(|_| follows));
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
            let is_worked =
                |entry: &PlacedItem| matches!(entry.item, Item::Value(_, Value { how: How::Formula { .. }, .. }));
            let note = family.entries().any(is_worked).then(|| Block::Paragraph(note.into()));
            let blocks = note.into_iter().chain(overview).collect();
            section.sections.push(Section::new(family.title(self.words), blocks));
        }
    }

    /// Whether an entry says more than a table of results does. A formula is new only once.
    fn is_new(&mut self, entry: &PlacedItem) -> bool {
        match entry.item {
            Item::Value(_, value) => self.worked.insert(signature(value)),
            Item::Check(check) => check.verdict != outcome::Verdict::Ok,
            _ => true,
        }
    }

    /// The entries in turn. Each run of workings opens with the values and factors that it reads from elsewhere.
    pub fn blocks(&mut self, scope: &str, entries: &[&PlacedItem]) -> Vec<Block> {
        let words = self.words;
        let (mut page, mut said) = (Vec::new(), Vec::new());
        let mut step = |step: WorkedStep| {
            let mut derivation = step.derivation;
            derivation.iter_mut().for_each(|derivation| trim_conditions(derivation, &mut said, words.flag(false)));
            Block::Step(WorkedStep { derivation, ..step })
        };
        let is_several = entries.iter().filter(|entry| matches!(entry.item, Item::Check(_))).count() > 1;
        let groups = order::by_check(words, entries);
        let runs = groups.iter().flat_map(|group| {
            let runs = group.chunk_by(|a, b| a.is_working() && b.is_working());
            runs.enumerate()
                .map(|(index, run)| (group.last().filter(|_| index == 0 && group.len() > 2 && is_several), run))
        });
        for (goal, run) in runs {
            if let Some(PlacedItem { item: Item::Check(check), .. }) = goal {
                page.push(Block::Label(words.placed(&check.scope, scope, &check.title)));
            }
            let (mut blocks, mut reads) = (Vec::new(), Vec::new());
            for entry in run {
                match entry.item {
                    Item::Note(note) => {
                        blocks.push(Block::Paragraph(words.sentence(words.placed(entry.scope, scope, &note.text))))
                    }
                    Item::Figure(placed) => blocks.push(Block::Figure(placed.caption.clone(), placed.figure.clone())),
                    Item::Table(table) => {
                        let method = table.by.iter().map(|by| words.say(by));
                        page.extend(method.filter(|by| self.worked.insert(by.clone())).map(Block::Paragraph));
                        blocks.extend(self.examples(table, &mut reads).into_iter().map(&mut step));
                        blocks.push(Block::Table(tables::table(words, table)));
                    }
                    Item::Value(id, value) => {
                        self.worked.insert(signature(value));
                        // A solver reads much that no formula on the page shows.
                        if matches!(value.how, How::Formula { .. }) {
                            reads.extend(entry.reads(words));
                        }
                        let title = words.placed(entry.scope, scope, &value.label.title);
                        blocks.push(step(WorkedStep { title, ..words.step(id, value) }));
                    }
                    Item::Check(check) => {
                        reads.extend(entry.reads(words));
                        let title = words.placed(entry.scope, scope, &check.title);
                        blocks.push(Block::Judgement(Judgement { title, ..words.judgement(check) }));
                    }
                }
            }
            reads.retain(|id| self.given.insert(id.clone()));
            page.extend(givens::table(words, scope, &reads).map(Block::Table).into_iter().chain(blocks));
        }
        page
    }

    /// Those of a table's formulas that no earlier table has worked.
    fn examples(&mut self, table: &outcome::Table, reads: &mut Vec<Arc<str>>) -> Vec<WorkedStep> {
        let (words, mut steps) = (self.words, Vec::new());
        for working in table.workings.iter().filter(|working| !is_renaming(&working.value)) {
            if self.worked.insert(signature(&working.value)) || self.detail == Detail::Full {
                let is_outside = |id: &Arc<str>| match words.outcome.value(id) {
                    Some(value) => value.scope.is_empty(),
                    None => words.rule(id).is_some_and(super::wording::is_factor),
                };
                reads.extend(working.value.how.reads().into_iter().filter(is_outside));
                let (step, at) = (words.step("", &working.value), working.at.get(words.lang));
                let example = words.lang.pick(format!("{at} での計算例"), format!("worked at {at}"));
                let note = [example, step.note.clone()].join(" ").trim_end().into();
                steps.push(WorkedStep { note, ..step });
            }
        }
        steps
    }
}
