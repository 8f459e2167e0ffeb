//! Every value of a calculation, and how any one of them came about.

use super::rules::{RuleEntry, entry};
use super::shown::{Kind, Shown};
use crate::compose::entry::{Item, PlacedItem};
use crate::compose::tables;
use crate::compose::wording::Wording;
use crate::document::{Block, Table, WorkedStep};
use crate::render::html;
use dodome_api::{Choice, Lang, Topic};
use dodome_host::outcome::{self, How, Outcome};
use dodome_host::rules::Rule;
use serde::Serialize;
use std::collections::HashSet;

#[derive(Serialize)]
struct Explanation {
    title: String,
    html: String,
    rule: Option<RuleEntry>,
    /// The values and factors that went in.
    reads: Vec<Shown>,
    /// The tables of a solver's value.
    tables: Vec<Titled>,
}

#[derive(Serialize)]
struct Titled {
    id: String,
    title: String,
}

/// The working and the source of one value, check, table or rule; none if the outcome has no such thing.
pub fn explanation(outcome: &Outcome, kind: Kind, id: &str, lang: Lang) -> Option<impl Serialize + use<>> {
    let words = Wording::new(outcome, lang);
    let explain = |item, scope, title, blocks: Vec<Block>, rule: Option<&Rule>| {
        let mut seen = HashSet::new();
        let reads = PlacedItem { item, topic: Topic::Other, scope, position: 0 }.reads(&words);
        let reads = reads.iter().filter(|id| seen.insert(*id)).filter_map(|id| Shown::of(&words, id, scope));
        Explanation {
            title: words.placed(scope, "", title),
            html: html::fragment(&blocks, lang),
            rule: rule.map(|rule| entry(rule, true, lang)),
            reads: reads.collect(),
            tables: Vec::new(),
        }
    };
    match kind {
        Kind::Value => {
            let value = outcome.value(id)?;
            let mut step = words.step(id, value);
            let (mut rule, mut tables) = (None, Vec::new());
            match &value.how {
                How::Formula { rule: Some(id), .. } => rule = words.rule(id),
                How::Formula { rule: None, .. } => {
                    step.note =
                        lang.pick("基準によらない力学・幾何の式", "mechanics or geometry, of no standard").into()
                }
                How::Input => {
                    step.note = lang.pick("設計条件として入力された値", "Stated in the project").into();
                    rule = outcome.declaration_of(id);
                }
                How::Procedure { .. } => tables = outcome.tables_behind(id).collect(),
                _ => {}
            }
            let tables = tables.into_iter().map(|table| titled(&words, table)).collect();
            let own = explain(Item::Value(id, value), &value.scope, &value.label.title, vec![Block::Step(step)], rule);
            Some(Explanation { tables, ..own })
        }
        Kind::Check => {
            let check = outcome.check(id)?;
            let blocks = vec![Block::Judgement(words.judgement(check))];
            Some(explain(Item::Check(check), &check.scope, &check.title, blocks, Some(&check.rule)))
        }
        Kind::Table => {
            let table = outcome.tables.iter().find(|table| &*table.id == id)?;
            Some(explain(Item::Table(table), &table.scope, &table.title, worked(&words, table), None))
        }
        Kind::Rule => {
            let rule = entry(outcome.rule(id)?, true, lang);
            let title = rule.title.clone();
            Some(Explanation { title, html: String::new(), rule: Some(rule), reads: Vec::new(), tables: Vec::new() })
        }
    }
}

fn tables_of<'a>(
    words: &Wording<'a>,
    scope: &'a str,
    topic: Topic,
) -> impl Iterator<Item = &'a outcome::Table> + use<'a> {
    words.outcome.tables.iter().filter(move |table| &*table.scope == scope && table.topic == topic)
}

fn titled(words: &Wording, table: &outcome::Table) -> Titled {
    Titled { id: table.id.to_string(), title: words.say(&table.title) }
}

/// A table, then each of its formulas at one place.
fn worked(words: &Wording, table: &outcome::Table) -> Vec<Block> {
    let steps = table.workings.iter().map(|working| {
        let step = words.step("", &working.value);
        Block::Step(WorkedStep { title: format!("{} ({})", step.title, words.say(&working.at)), ..step })
    });
    [Block::Table(Table { caption: String::new(), ..tables::table(words, table) })].into_iter().chain(steps).collect()
}

#[derive(Serialize)]
struct Chapter {
    title: String,
    parts: Vec<Part>,
}

#[derive(Serialize)]
struct Part {
    place: String,
    values: Vec<Shown>,
    tables: Vec<Titled>,
}

/// Every value and table, by topic and scope.
pub fn chapters(outcome: &Outcome, lang: Lang) -> impl Serialize + use<> {
    let words = Wording::new(outcome, lang);
    let part = |topic: Topic, scope: &str| {
        let all = outcome.choices.iter().chain(&outcome.values);
        let own = all.filter(|(_, value)| value.label.topic == topic && &*value.scope == scope);
        let values: Vec<_> = own.filter_map(|(id, _)| Shown::of(&words, id, scope)).collect();
        let tables: Vec<_> = tables_of(&words, scope, topic).map(|table| titled(&words, table)).collect();
        (values.len() + tables.len() > 0).then(|| Part { place: words.place(scope, "").into(), values, tables })
    };
    let inner = outcome.scopes.iter().map(|scope| &*scope.prefix).filter(|prefix| !prefix.is_empty());
    let chapters = Topic::ALL.iter().map(|&topic| Chapter {
        title: words.say(&topic.title()),
        parts: [""].into_iter().chain(inner.clone()).filter_map(|scope| part(topic, scope)).collect(),
    });
    chapters.filter(|chapter| !chapter.parts.is_empty()).collect::<Vec<_>>()
}
