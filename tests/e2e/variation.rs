//! Random projects, held as tables whose keys can be changed one at a time, and what a change may touch.

use crate::support::seeded;
use dodome_host::outcome::{How, Outcome};
use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};
use std::collections::BTreeSet;
use toml::Value;

pub struct Dice(TestRunner);

impl Dice {
    pub fn new() -> Self {
        Self(TestRunner::new(seeded(1)))
    }

    pub fn between(&mut self, from: f64, to: f64) -> f64 {
        (from..to).new_tree(&mut self.0).unwrap().current()
    }

    pub fn pick(&mut self, options: &[&'static str]) -> &'static str {
        options[self.between(0.0, options.len() as f64) as usize]
    }

    /// In a template, `<a b>` is a number from a to b.
    pub fn project(&mut self, template: &str) -> Value {
        let mut parts = template.split(['<', '>']);
        let mut text = parts.next().unwrap().to_owned();
        while let Some((range, rest)) = parts.next().zip(parts.next()) {
            let (from, to) = range.split_once(' ').unwrap();
            text += &format!("{:.3}{rest}", self.between(from.parse().unwrap(), to.parse().unwrap()));
        }
        Value::Table(text.parse().unwrap_or_else(|error| panic!("{error}")))
    }
}

pub fn written(project: &Value) -> String {
    project.as_table().unwrap().iter().map(|(key, value)| format!("{key} = {value}\n")).collect()
}

/// The path of every key and item, such as `slope.layers.0.phi`.
pub fn paths(value: &Value) -> Vec<String> {
    let children: Vec<(String, &Value)> = match value {
        Value::Table(table) => table.iter().map(|(key, child)| (key.clone(), child)).collect(),
        Value::Array(items) => items.iter().enumerate().map(|(index, child)| (index.to_string(), child)).collect(),
        _ => Vec::new(),
    };
    let of_child = |(key, child): (String, &Value)| {
        let below: Vec<_> = paths(child).iter().map(|path| format!("{key}.{path}")).collect();
        std::iter::once(key).chain(below)
    };
    children.into_iter().flat_map(of_child).collect()
}

pub fn at<'v>(value: &'v mut Value, path: &str) -> &'v mut Value {
    path.split('.').filter(|step| !step.is_empty()).fold(value, |value, step| match step.parse::<usize>() {
        Ok(index) => &mut value[index],
        Err(_) => &mut value[step],
    })
}

/// `project` with the number at `path` changed; `None` if there is no number.
pub fn changed(project: &Value, path: &str, change: impl FnOnce(f64) -> f64) -> Option<Value> {
    let mut project = project.clone();
    let place = at(&mut project, path);
    *place = change(place.as_float()?).into();
    Some(project)
}

/// `project` without the key at `path`; `None` if that is an item of a list.
pub fn without(project: &Value, path: &str) -> Option<Value> {
    let ((parent, key), mut project) = (path.rsplit_once('.').unwrap_or(("", path)), project.clone());
    at(&mut project, parent).as_table_mut()?.remove(key)?;
    Some(project)
}

/// Every id behind `id`, and itself.
pub fn trace(outcome: &Outcome, id: &str) -> BTreeSet<String> {
    let (mut seen, mut open) = (BTreeSet::new(), vec![id.to_owned()]);
    while let Some(id) = open.pop() {
        let value = outcome.values.get(&*id).or(outcome.choices.get(&*id));
        if seen.insert(id) {
            open.extend(value.iter().flat_map(|value| value.how.reads()).map(|read| read.to_string()));
        }
    }
    seen
}

/// The values that changed although no input in their trace did.
pub fn untraced(before: &Outcome, after: &Outcome) -> Vec<String> {
    let differs = |id: &str| {
        before.number(id).zip(after.number(id)).is_some_and(|(a, b)| (a - b).abs() > 1e-5 * a.abs().max(1.0))
    };
    let (inputs, derived): (Vec<_>, Vec<_>) = (before.values.iter().filter(|(id, _)| differs(id)))
        .partition(|(_, value)| matches!(value.how, How::Input | How::Default { .. }));
    let is_traced = |id: &str| {
        let trace = trace(before, id);
        inputs.iter().any(|(input, _)| trace.contains(&***input))
    };
    derived.into_iter().map(|(id, _)| id.to_string()).filter(|id| !is_traced(id)).collect()
}
