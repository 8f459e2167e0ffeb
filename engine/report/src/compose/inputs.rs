//! What the project file states, set out as tables. The schema gives the labels, so a new key needs nothing here.

use crate::document::{Block, Cell, ColumnHead, Layout, Section, Table};
use crate::number::{decimals_of, unit};
use dodome_api::{Lang, Literal, project::Project};
use dodome_host::outcome::{How, Outcome};
use dodome_host::{rules::Body, spelling::fold};
use serde::Deserialize;
use serde_json::Value;
use std::sync::LazyLock;

static SCHEMA: LazyLock<Value> = LazyLock::new(|| schemars::schema_for!(Project).to_value());

/// Keys that the cover, the summary, the basic conditions or an annex give, or that no check reads.
const ELSEWHERE: [&str; 9] =
    ["design", "format", "title", "standard", "method", "cover", "factors", "packs", "waivers"];
/// The key under which a project, a layer or a support states the inputs that a standard declares.
const DECLARED: &str = "inputs";
/// A list with more keys than this has a row to each key, and so many items side by side.
const MOST_COLUMNS: usize = 9;
const ITEMS_ABREAST: usize = 4;

/// A section to each table of the project. `outcomes` tell what its declared inputs are, and what it leaves to defaults.
pub(super) fn sections(project: &Project, outcomes: &[&Outcome], lang: Lang) -> Vec<Section> {
    let echo = Echo { outcomes, lang };
    let project = stated(project, outcomes);
    let tables = fields(&SCHEMA, &project).filter(|(key, ..)| !ELSEWHERE.contains(key));
    let sections = tables.map(|(key, field, value)| match key {
        DECLARED => Section::new(
            lang.pick("基準が求める入力", "Inputs that the standard asks for"),
            echo.pairs(echo.declared(value, "").collect()).into_iter().collect(),
        ),
        _ => Section::new(echo.label(field), echo.blocks(field, value)),
    });
    sections.filter(|section| !section.is_empty()).collect()
}

/// The project without the defaults that were filled in as it was read.
fn stated(project: &Project, outcomes: &[&Outcome]) -> Value {
    let mut project = serde_json::to_value(project).unwrap_or_default();
    for value in outcomes.iter().flat_map(|outcome| outcome.values.values().chain(outcome.choices.values())) {
        let How::Default { key } = &value.how else { continue };
        let place = key.split(['.', '[']).try_fold(&mut project, |outer, step| match step.strip_suffix(']') {
            Some(number) => outer.get_mut(number.parse::<usize>().ok()?.checked_sub(1)?),
            None => outer.get_mut(step),
        });
        place.into_iter().for_each(|place| *place = Value::Null);
    }
    project
}

/// The keys of an object that say something, each with its schema.
fn fields<'a>(schema: &'a Value, object: &'a Value) -> impl Iterator<Item = (&'a str, &'a Value, &'a Value)> {
    let properties = definition(schema)["properties"].as_object().into_iter().flatten();
    properties.map(|(key, field)| (key.as_str(), field, &object[key])).filter(|(_, _, value)| match value {
        Value::Null | Value::Bool(false) => false,
        Value::Array(items) => !items.is_empty(),
        _ => true,
    })
}

/// The type behind a field, through references, options and lists.
fn definition(schema: &Value) -> &Value {
    if let Some(target) = schema["$ref"].as_str().and_then(|path| SCHEMA.pointer(path.trim_start_matches('#'))) {
        return definition(target);
    }
    [&schema["anyOf"][0], &schema["items"]].into_iter().find(|inner| inner.is_object()).map_or(schema, definition)
}

/// As drawings give them: 3.00 m, 18.0 kN/m³.
fn usual_decimals(field: &Value) -> usize {
    match field["x-unit"].as_str() {
        Some("m") => 2,
        Some("kN/m²" | "kN/m³" | "°") if field["maximum"].as_f64().is_none_or(|most| most < 1e5) => 1,
        _ => 0,
    }
}

fn is_list_of_tables(value: &Value) -> bool {
    value[0].is_object()
}

/// One stated value, under the labels of the tables that hold it.
struct StatedValue {
    /// The same for this value in each item of a list. A declared input may share its label with another key.
    key: String,
    label: String,
    unit: String,
    cell: Cell,
}

struct Echo<'a> {
    outcomes: &'a [&'a Outcome],
    lang: Lang,
}

impl Echo<'_> {
    /// The English label is the description, up to what it says of defaults.
    fn label(&self, field: &Value) -> String {
        let english = field["description"].as_str().and_then(|text| text.split(';').next());
        self.lang.pick(field["x-ja"].as_str().or(english), english).unwrap_or_default().into()
    }

    fn blocks(&self, field: &Value, value: &Value) -> Vec<Block> {
        if is_list_of_tables(value) {
            return self.list(field, value, "");
        }
        let mut entries = Vec::new();
        let lists: Vec<_> = fields(field, value).filter(|(_, _, value)| is_list_of_tables(value)).collect();
        match value {
            Value::Object(_) => fields(field, value)
                .filter(|(_, _, value)| !is_list_of_tables(value))
                .for_each(|inner| self.flatten_key(inner, "", &mut entries)),
            _ => self.flatten(field, value, self.label(field), &mut entries),
        }
        let lists = lists.into_iter().flat_map(|(_, field, list)| self.list(field, list, &self.label(field)));
        self.pairs(entries).into_iter().chain(lists).collect()
    }

    fn pairs(&self, entries: Vec<StatedValue>) -> Option<Block> {
        let titles = self.lang.pick(["項目", "入力値", "単位"], ["Item", "Stated", "Unit"]);
        let mut table = Table { layout: Layout::Pairs, ..Table::new("", titles) };
        entries.into_iter().for_each(|entry| table.push([Cell::text(entry.label), entry.cell, Cell::text(entry.unit)]));
        (!table.rows.is_empty()).then_some(Block::Table(table))
    }

    /// One key of a table, with `lead` before its labels.
    fn flatten_key(&self, (key, field, value): (&str, &Value, &Value), lead: &str, entries: &mut Vec<StatedValue>) {
        match key {
            DECLARED => entries.extend(self.declared(value, lead)),
            _ => self.flatten(field, value, format!("{lead}{}", self.label(field)), entries),
        }
    }

    fn flatten(&self, field: &Value, value: &Value, label: String, entries: &mut Vec<StatedValue>) {
        match value {
            Value::Object(_) => {
                fields(field, value).for_each(|inner| self.flatten_key(inner, &format!("{label} / "), entries))
            }
            Value::Array(items) if is_list_of_tables(value) => (1..)
                .zip(items)
                .for_each(|(number, item)| self.flatten(field, item, format!("{label} {number}"), entries)),
            _ => {
                let unit = field["x-unit"].as_str().unwrap_or_default().into();
                entries.push(StatedValue { key: label.clone(), label, unit, cell: self.cell(field, value) })
            }
        }
    }

    /// Each of `inputs` as its standard declares it. One that none declares goes by its id.
    fn declared(&self, inputs: &Value, lead: &str) -> impl Iterator<Item = StatedValue> {
        inputs.as_object().into_iter().flatten().map(move |(id, value)| {
            let (lang, folded, cell) = (self.lang, fold(id), self.cell(&Value::Null, value));
            let key = format!("{lead}{DECLARED}.{folded}");
            let declared = self.outcomes.iter().flat_map(|outcome| &outcome.rules).find_map(|rule| match &rule.body {
                Body::Input(declaration) if fold(&rule.id) == folded => Some((&rule.label, declaration)),
                _ => None,
            });
            let Some((label, declaration)) = declared else {
                let label = format!("{lead}{id}{}", lang.pick("（使用しない）", " (not used)"));
                return StatedValue { key, label, unit: String::new(), cell };
            };
            let choice = Literal::deserialize(value).ok().and_then(|written| declaration.choice(&written));
            let cell = choice.map_or(cell, |(word, title)| match title.get(lang) {
                title if title == word => Cell::text(title),
                title => Cell::text(lang.pick(format!("{title}（{word}）"), format!("{title} ({word})"))),
            });
            StatedValue { key, label: format!("{lead}{}", label.title.get(lang)), unit: unit(&label.unit, lang), cell }
        })
    }

    fn cell(&self, field: &Value, value: &Value) -> Cell {
        match value.as_f64() {
            Some(number) => Cell::Fixed(number, decimals_of(number).max(usual_decimals(field))),
            None => Cell::text(self.words(field, value)),
        }
    }

    fn words(&self, field: &Value, value: &Value) -> String {
        match value {
            Value::String(word) => {
                definition(field)["x-titles"][word][self.lang.pick("ja", "en")].as_str().unwrap_or(word).into()
            }
            Value::Bool(_) => self.lang.pick("あり", "yes").into(),
            Value::Array(items) => {
                let words = items.iter().map(|item| match item {
                    Value::Array(_) => format!("({})", self.words(field, item)),
                    _ => self.words(field, item),
                });
                words.collect::<Vec<_>>().join(", ")
            }
            _ => value.to_string(),
        }
    }

    fn list(&self, field: &Value, list: &Value, caption: &str) -> Vec<Block> {
        let entries_of = |item| {
            let mut entries = Vec::new();
            fields(field, item).for_each(|inner| self.flatten_key(inner, "", &mut entries));
            entries
        };
        let items: Vec<_> = list.as_array().into_iter().flatten().map(entries_of).collect();
        let mut keys: Vec<&StatedValue> = Vec::new();
        for item in &items {
            // A key that earlier items lack goes before the next one that they have.
            let mut place = keys.len();
            for entry in item.iter().rev() {
                match keys.iter().position(|key| key.key == entry.key) {
                    Some(known) => place = known,
                    None => keys.insert(place, entry),
                }
            }
        }
        let cell = |item: &Vec<StatedValue>, key: &StatedValue| {
            item.iter().find(|entry| entry.key == key.key).map_or(Cell::Empty, |entry| entry.cell.clone())
        };
        if keys.len() <= MOST_COLUMNS || items.len() > keys.len() && keys.len() <= 2 * MOST_COLUMNS - 4 {
            let columns = keys.iter().map(|key| ColumnHead::new(&key.label, "", &key.unit));
            let mut table = Table::new(caption, [ColumnHead::from("No.")].into_iter().chain(columns));
            for (number, item) in (1..).zip(&items) {
                table.push(
                    [Cell::Fixed(f64::from(number), 0)].into_iter().chain(keys.iter().map(|key| cell(item, key))),
                );
            }
            return vec![Block::Table(table.aligned())];
        }
        let abreast = items.chunks(ITEMS_ABREAST).zip((1..).step_by(ITEMS_ABREAST)).map(|(items, first)| {
            let heads = self.lang.pick(["項目", "単位"], ["Item", "Unit"]).map(String::from);
            let mut table =
                Table::new(caption, heads.into_iter().chain((first..first + items.len()).map(|n| format!("No. {n}"))));
            for key in keys.iter().filter(|key| items.iter().any(|item| cell(item, key) != Cell::Empty)) {
                let heads = [Cell::text(&key.label), Cell::text(&key.unit)];
                table.push(heads.into_iter().chain(items.iter().map(|item| cell(item, key))));
            }
            Block::Table(Table { layout: Layout::Mixed, ..table })
        });
        abreast.collect()
    }
}
