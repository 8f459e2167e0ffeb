//! Checks a project at every combination of some values of its inputs.

mod range;

pub use range::MOST_POINTS;

use super::{
    Finding, Input, Turn, Watch, finding,
    variation::{Judged, Target, Variation},
    watch::Meter,
};
use crate::compare;
use dodome_api::{Literal, Text, rules::FORMAT, text};
use dodome_case::{case::Case, plugins::Registry};
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    outcome::{Outcome, Overall},
    sheet::Recording,
    spelling::{self, quoted},
};
use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

/// So many are checked before their results are packed into rows.
const BATCH: usize = 512;
/// The most turns of the verdict that are narrowed down.
const MOST_TURNS: usize = 20;

#[derive(Debug, Clone, Default)]
pub struct SweepOptions {
    /// Each `KEY=FROM:TO:STEP` or `KEY=A,B,C`, with `%` for shares of the project's own values.
    pub vary: Vec<String>,
    /// The ids of the values to list; if none, the main results.
    pub show: Vec<String>,
}

/// The result of a sweep.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Sweep {
    /// Version of the format
    pub format: u32,
    /// The project's title
    pub title: String,
    /// The id of its standard or pack
    pub standard: String,
    /// What is varied
    pub inputs: Vec<Input>,
    /// The values that each row lists
    pub values: Vec<Column>,
    /// Whether the user chose those
    #[serde(skip)]
    pub is_chosen: bool,
    /// The checks whose greatest ratio each row lists
    pub checks: Vec<Column>,
    /// The last input changes fastest
    pub rows: Vec<Point>,
    /// Where the verdict turns, if one number is varied
    pub turns: Vec<Turn>,
    /// Each check that some row leaves unmade, with a waiver or without, as the first such row has it
    pub unchecked: Vec<Finding>,
    /// What the verdict of any row rests on, and no calculation can check
    pub premises: Vec<Text>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Column {
    pub id: Arc<str>,
    pub title: Text,
    pub unit: Arc<str>,
}

/// One combination of the inputs.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Point {
    /// In the order of the sweep's inputs
    pub inputs: Vec<Literal>,
    /// Null if these values make no project
    pub verdict: Option<Overall>,
    /// Why they make none
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mistake: Option<Text>,
    /// The worst check that was made
    pub governing: Option<Finding>,
    /// The first check that was not made, and has no waiver
    #[serde(skip_serializing_if = "Option::is_none")]
    pub open: Option<Finding>,
    /// How many waivers the verdict rests on
    pub waivers: usize,
    /// In the order of the sweep's values
    pub values: Vec<Option<f64>>,
    /// In the order of the sweep's checks
    pub ratios: Vec<Option<f64>>,
}

/// What a point has that is gathered over all rows.
#[derive(Default)]
struct Loose {
    values: Vec<(Column, f64)>,
    ratios: Vec<(Column, f64)>,
    unchecked: Vec<Finding>,
    premises: Vec<Text>,
}

pub fn sweep(case: &Case, registry: &Registry, options: &SweepOptions, watch: Watch) -> Result<Sweep, Mistakes> {
    let variation = Variation::new(case, registry)?;
    let axes: Vec<_> = options.vary.iter().map(|written| range::read(&variation, written)).collect::<Result<_, _>>()?;
    let count = vet(&axes)?;
    let (meter, mut columns, mut rows) = (Meter::new(watch, count), <[IndexMap<_, _>; 2]>::default(), Vec::new());
    let (mut unchecked, mut premises) = (IndexMap::new(), IndexSet::new());
    for batch in (0..count).collect::<Vec<_>>().chunks(BATCH) {
        for (mut point, loose) in meter.map(batch, |index| point(&variation, &axes, *index, &options.show))? {
            (point.values, point.ratios) = (pack(&mut columns[0], loose.values), pack(&mut columns[1], loose.ratios));
            loose.unchecked.into_iter().for_each(|check| _ = unchecked.entry(check.id.clone()).or_insert(check));
            premises.extend(loose.premises);
            rows.push(point);
        }
    }
    for row in &mut rows {
        row.values.resize(columns[0].len(), None);
        row.ratios.resize(columns[1].len(), None);
    }
    if let Some(mistake) = rows[0].mistake.clone().filter(|_| rows.iter().all(|row| row.verdict.is_none())) {
        let message = text!("どの値でも計算できません", "none of these values can be analysed");
        return Err(Mistake::new(message.join(": ", &mistake), Text::default()).into());
    }
    if let Some(id) = options.show.iter().find(|id| !columns[0].contains_key(id.as_str())) {
        return Err(unknown_value(id, &variation.outcome).into());
    }
    let [values, checks] = columns.map(|columns| told_apart(&columns));
    let turns = if let [(target, _)] = &axes[..] { turns(&variation, target, &rows) } else { Vec::new() };
    let (title, standard) = (variation.outcome.title.clone(), variation.outcome.standard.clone());
    let inputs = axes.into_iter().map(|(target, _)| target.input).collect();
    Ok(Sweep {
        format: FORMAT,
        title,
        standard,
        inputs,
        values,
        is_chosen: !options.show.is_empty(),
        checks,
        rows,
        turns,
        unchecked: unchecked.into_values().collect(),
        premises: premises.into_iter().collect(),
    })
}

/// The number of combinations.
fn vet(axes: &[(Target, Vec<Literal>)]) -> Result<usize, Mistake> {
    let mut keys = rustc_hash::FxHashSet::default();
    if let Some((twice, _)) = axes.iter().flat_map(|(target, _)| &target.places).find(|(it, _)| !keys.insert(&it.key)) {
        let message = text!("同じ入力が二度指定されています", "this input is varied twice");
        return Err(Mistake::new(message, text!("一つにしてください", "Give it once")).at_key(&twice.key));
    }
    let count: f64 = axes.iter().map(|(_, values)| values.len() as f64).product();
    if count <= MOST_POINTS as f64 {
        return Ok(count as usize);
    }
    let message = text!(
        "組合せが {count} 通りあり、上限の {MOST_POINTS} 通りを超えます",
        "{count} combinations are more than the limit of {MOST_POINTS}"
    );
    Err(Mistake::new(
        message,
        text!("刻みを大きくするか、入力を減らしてください", "Take larger steps, or fewer inputs"),
    ))
}

fn point(variation: &Variation, axes: &[(Target, Vec<Literal>)], mut index: usize, show: &[String]) -> (Point, Loose) {
    let mut changes = Vec::new();
    for (target, values) in axes.iter().rev() {
        changes.insert(0, (target, &values[index % values.len()]));
        index /= values.len();
    }
    let (verdict, mistake, governing, open, waivers, values, ratios) = Default::default();
    let inputs = changes.iter().map(|(_, value)| (*value).clone()).collect();
    let blank = Point { inputs, verdict, mistake, governing, open, waivers, values, ratios };
    let outcome = match variation.run(&changes, Recording::Values) {
        Ok(outcome) => outcome,
        Err(mistakes) => {
            return (Point { mistake: mistakes.0.first().map(Mistake::text), ..blank }, Default::default());
        }
    };
    let ids =
        if show.is_empty() { compare::headlines(&outcome) } else { show.iter().map(|id| (**id).into()).collect() };
    let values = ids.into_iter().filter_map(|id| {
        let value = outcome.values.get(&id)?;
        let (title, unit) = (outcome.placed(&value.scope, &value.label.title), value.label.unit.clone());
        Some((Column { id, title, unit }, value.number()?))
    });
    let governing = finding::governing(&outcome);
    let ratios = governing.iter().filter_map(|check| {
        Some((Column { id: check.rule.id.clone(), title: check.title.clone(), unit: Arc::default() }, check.ratio?))
    });
    let governing_check = governing.first().map(|check| Finding::new(&outcome, check));
    let (open, waivers) = (finding::first_open(&outcome), outcome.waivers.len());
    let loose = Loose {
        values: values.collect(),
        ratios: ratios.collect(),
        unchecked: finding::unmade(&outcome).collect(),
        premises: finding::premises(&outcome).collect(),
    };
    (Point { verdict: Some(outcome.verdict), governing: governing_check, open, waivers, ..blank }, loose)
}

/// `cells` in the order of `columns`, to which the new ones are added.
fn pack(columns: &mut IndexMap<Arc<str>, Column>, cells: Vec<(Column, f64)>) -> Vec<Option<f64>> {
    let mut row = vec![None; columns.len()];
    for (column, number) in cells {
        let entry = columns.entry(column.id.clone());
        let at = entry.index();
        entry.or_insert(column);
        row.resize(columns.len(), None);
        row[at] = Some(number);
    }
    row
}

/// Columns that share a title, as the checks of wales and struts do, get their ids.
fn told_apart(columns: &IndexMap<Arc<str>, Column>) -> Vec<Column> {
    let distinct = |column: &Column| {
        let is_shared = columns.values().any(|other| other.title == column.title && other.id != column.id);
        let id = if is_shared { Text::same(column.id.clone()) } else { Text::default() };
        Column { title: column.title.join(" ", &id), ..column.clone() }
    };
    columns.values().map(distinct).collect()
}

fn turns(variation: &Variation, target: &Target, rows: &[Point]) -> Vec<Turn> {
    let judged = |row: &Point| Some((row.inputs[0].datum().number().ok()?, row.verdict?));
    let mut judged: Vec<Judged> = rows.iter().filter_map(judged).collect();
    judged.sort_by(|a, b| a.0.total_cmp(&b.0));
    let brackets: Vec<_> = judged.windows(2).filter(|pair| pair[0].1 != pair[1].1).take(MOST_TURNS).collect();
    brackets.par_iter().flat_map_iter(|pair| variation.turns(target, pair[0], pair[1])).collect()
}

fn unknown_value(id: &str, outcome: &Outcome) -> Mistake {
    let cure = match spelling::nearest(id, outcome.values.keys().map(|id| &**id)) {
        Some(near) => text!("{near} ではありませんか", "Did you mean {near}?"),
        None => text!("dodome explain で一覧できます", "`dodome explain` lists them"),
    };
    Mistake::new(text!("計算結果に値 {} はありません", "the results have no value {}", quoted(id)), cure)
}
