//! Tables, profiles and notes: what a procedure shows besides single values.

use super::{At, Gap, Optional, Sheet};
use crate::{
    diagram::{Diagram, Sketch},
    label::Label,
    outcome::{Cell, Curve, Heading, How, Note, Profile, Table, Working},
    rules::Body,
    vocabulary::VOCABULARY,
};
use dodome_api::{
    Text, Topic,
    formula::{Style, number},
};
use std::sync::Arc;

impl Sheet<'_> {
    /// Remarks on the calculation, in its chapter.
    pub fn note(&mut self, at: At, topic: Topic, text: Text) {
        self.remark(at, topic, text, false);
    }

    /// Remarks on the calculation, in its summary.
    pub fn warn(&mut self, at: At, topic: Topic, text: Text) {
        self.remark(at, topic, text, true);
    }

    fn remark(&mut self, at: At, topic: Topic, text: Text, warning: bool) {
        let note = Note { warning, topic, scope: self.scopes[at.0].prefix.clone(), text };
        if !self.is_trial(at) && !self.record.notes.contains(&note) {
            self.record.notes.push(note);
        }
    }

    /// An empty table with a column for each name; none if workings are not kept. Fill it for [`Sheet::add_table`].
    pub fn table(&self, at: At, name: &str, columns: &[&str]) -> Option<Table> {
        (self.shows_workings() && !self.is_trial(at)).then(|| {
            let (id, title, topic, scope) = self.display(at, name);
            let columns = columns.iter().map(|name| self.heading(at, name)).collect();
            Table {
                id,
                title,
                topic,
                scope,
                by: VOCABULARY.displays[name].2.clone(),
                after: 0,
                columns,
                rows: Vec::new(),
                total: Vec::new(),
                workings: Vec::new(),
            }
        })
    }

    /// Shows a table, unless it has no rows.
    pub fn add_table(&mut self, table: Table) {
        if !table.rows.is_empty() {
            self.record.tables.push(Table { after: self.record.values.len(), ..table });
        }
    }

    /// Shows a table whose rows are at hand, with the sums of the columns in `summed`.
    pub fn tabulate(
        &mut self,
        at: At,
        name: &str,
        columns: &[&str],
        summed: &[&str],
        rows: impl Iterator<Item = Vec<Cell>>,
    ) {
        let Some(mut table) = self.table(at, name, columns) else { return };
        table.rows = rows.collect();
        if !summed.is_empty() {
            let sum = |column: usize| {
                table.rows.iter().map(|row| if let Cell::Number(number) = row[column] { number } else { 0.0 }).sum()
            };
            let total = columns
                .iter()
                .enumerate()
                .map(|(column, name)| if summed.contains(name) { Cell::Number(sum(column)) } else { Cell::Empty });
            table.total = total.collect();
        }
        self.add_table(table);
    }

    /// Adds to `table` how `name` is worked in the trial scope `at`, unless it already shows that formula.
    pub fn add_working(
        &mut self,
        table: &mut Table,
        at: At,
        name: &str,
        place: impl FnOnce() -> Text,
    ) -> Result<(), Gap> {
        let (slot, mark) = (self.slot(name)?, self.mark());
        let found = self.find(at, slot)?;
        let is_fact = self.scopes[found.home.0].get(slot).is_none_or(|entry| entry.fact);
        let Some(linked) = self.rules.slots[slot].rule.as_ref().filter(|_| self.is_trial(found.home) && !is_fact)
        else {
            return Ok(());
        };
        let (Body::Formula(computation) | Body::Pressure(computation)) = &linked.rule.body else { return Ok(()) };
        let how = self.how(at, slot, linked, &computation.recipe, mark)?;
        let value = self.value(found, how);
        let formula = |how: &How| {
            if let How::Formula { derivation, .. } = how {
                derivation.math.print(Style::Symbols)
            } else {
                String::new()
            }
        };
        if !table
            .workings
            .iter()
            .any(|shown| shown.value.label == value.label && formula(&shown.value.how) == formula(&value.how))
        {
            table.workings.push(Working { at: place(), value });
        }
        Ok(())
    }

    /// Shows named curves over `depths`. Ask [`Sheet::is_recording`] before working them out.
    pub fn profile(&mut self, at: At, name: &str, depths: Vec<f64>, curves: Vec<(&str, Vec<f64>)>) {
        if self.is_recording() && !self.is_trial(at) {
            let (id, title, topic, scope) = self.display(at, name);
            let curves =
                curves.into_iter().map(|(name, values)| Curve { heading: self.heading(at, name), values }).collect();
            self.record.profiles.push(Profile { id, title, topic, scope, depths, curves });
        }
    }

    /// Shows a figure of the cross-section, if values are kept.
    pub fn draw(&mut self, at: At, topic: Topic, diagram: impl FnOnce() -> Diagram) {
        self.draw_marked(at, topic, false, diagram);
    }

    /// As [`Sheet::draw`], for a figure that is kept even where [`Sheet::agrees_with_figure`] finds it stale.
    pub fn draw_marked(&mut self, at: At, topic: Topic, is_stale: bool, diagram: impl FnOnce() -> Diagram) {
        if self.is_recording() && !self.is_trial(at) {
            self.record.diagrams.push(Sketch {
                topic,
                scope: self.scopes[at.0].prefix.clone(),
                diagram: diagram(),
                is_stale,
            });
        }
    }

    /// Whether a figure that was drawn from a closed form agrees with the value `name`, of which it shows `drawn`.
    /// A replaced formula may not, and a warning then says that the figure no longer applies.
    pub fn agrees_with_figure(&mut self, at: At, name: &str, drawn: f64) -> Result<bool, Gap> {
        let mark = self.mark();
        let value = if self.keeps_values(at) { self.number(at, name).ignore_gap()? } else { None };
        self.record.forget_since(mark);
        let Some(value) = value.filter(|value| (value - drawn).abs() > 1e-4 * drawn.abs() + 1e-6) else {
            return Ok(true);
        };
        let (label, [value, drawn]) = (self.label(name), [value, drawn].map(number));
        let warning = Text::each(|lang| {
            let title = label.title.get(lang);
            lang.pick(
format!("「{title}」（{name}）は置き換えた式で {value} となり、図のもとになる値 {drawn} と合いません。その図はこの計算には当てはまりません"),
format!("a replaced formula makes {name} ({title}) {value}, where its figure is drawn for {drawn}; that figure no longer applies"),
)
        });
        self.warn(at, label.topic, warning);
        Ok(false)
    }

    fn display(&self, at: At, name: &str) -> (Arc<str>, Text, Topic, Arc<str>) {
        let (title, topic, _) =
            VOCABULARY.displays.get(name).unwrap_or_else(|| panic!("`{name}` is not in the vocabulary"));
        let scope = &self.scopes[at.0];
        (scope.id(&name.into()), title.clone(), scope.topic.unwrap_or(*topic), scope.prefix.clone())
    }

    /// What a name of the vocabulary is called.
    pub fn label(&self, name: &str) -> Arc<Label> {
        self.heading(At::ROOT, name).label
    }

    fn heading(&self, at: At, name: &str) -> Heading {
        let (id, slot) =
            self.rules.slots.get_key_value(name).unwrap_or_else(|| panic!("`{name}` is not in the vocabulary"));
        Heading { id: id.clone(), label: slot.label_per(self.counted_per(at)) }
    }
}
