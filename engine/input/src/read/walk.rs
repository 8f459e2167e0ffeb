//! Holds a TOML table against a [`Shape`], and writes it again as the JSON that serde expects.

use super::{
    complaint,
    shape::{Field, Range, Shape, Word},
};
use crate::{files::limits, path::Segment};
use dodome_api::{Text, text};
use dodome_sheet::{
    key,
    mistake::{Mistake, Mistakes},
    origin::{Document, Origin},
    spelling,
};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value as Json};
use toml::{Table, Value};

/// Every mistake, and as much of `table` as makes sense in spite of them.
fn walk(table: &Table, shape: &Shape) -> (Option<Json>, Vec<Mistake>) {
    let mut walker = Walker { root: shape, path: Vec::new(), mistakes: Vec::new() };
    (walker.table(table, shape.fields()), walker.mistakes)
}

/// Holds `table` against `shape`, then lets `relate` look at whatever could be made of it.
pub fn conform<T: DeserializeOwned>(
    table: &Table,
    shape: &Shape,
    origin: Origin,
    relate: impl FnOnce(&mut T) -> Vec<Mistake>,
) -> Result<Document<T>, Mistakes> {
    let (json, mut mistakes) = walk(table, shape);
    match json.map(serde_json::from_value::<T>) {
        Some(Ok(mut value)) => {
            let mut related = relate(&mut value);
            related.retain(|later| mistakes.iter().all(|first| first.key != later.key));
            mistakes.append(&mut related);
            if mistakes.is_empty() {
                return Ok(Document { value, origin });
            }
        }
        Some(Err(error)) if mistakes.is_empty() => {
            mistakes
                .push(Mistake::new(text!("読み込めません（{error}）", "cannot be read ({error})"), Text::default()));
        }
        _ => {}
    }
    Err(origin.locate_all(mistakes))
}

struct Walker<'a> {
    root: &'a Shape,
    path: Vec<Segment>,
    mistakes: Vec<Mistake>,
}

impl<'a> Walker<'a> {
    fn refuse(&mut self, mistake: Mistake) -> Option<Json> {
        let path = self.path.iter().fold(String::new(), |path, step| match step {
            Segment::Name(name) => key::child(&path, &spelling::quoted(name)),
            Segment::Index(index) => key::item(&path, *index),
        });
        self.mistakes.push(mistake.at_key(path));
        None
    }

    fn at(&mut self, step: Segment, visit: impl FnOnce(&mut Self) -> Option<Json>) -> Option<Json> {
        // Finding suggestions for a whole file of nonsense would take long, and nobody would read them.
        if self.mistakes.len() > limits::MISTAKES {
            return None;
        }
        self.path.push(step);
        let json = visit(self);
        self.path.pop();
        json
    }

    fn value(&mut self, value: &'a Value, shape: &'a Shape) -> Option<Json> {
        match (shape, value) {
            (Shape::Number(range), _) => match number(value) {
                Some(number) => self.number(number, range),
                None => self.refuse(complaint::wrong_type(value, shape)),
            },
            (Shape::Text, Value::String(text)) => Some(text.as_str().into()),
            (Shape::Text, Value::Integer(whole)) => Some(whole.to_string().into()),
            (Shape::Text, Value::Datetime(date)) => Some(date.to_string().into()),
            (Shape::Flag, Value::Boolean(flag)) => Some((*flag).into()),
            (Shape::Choice(words), Value::String(written)) => match Word::find(words, written) {
                Some(word) => Some(word.id.as_str().into()),
                None => self.refuse(complaint::unknown_word(written, words)),
            },
            (Shape::List { item, min, max }, Value::Array(items)) => {
                if !(*min..=*max).contains(&items.len()) {
                    return self.refuse(complaint::wrong_count(items.len(), *min, *max));
                }
                let each = items.iter().enumerate();
                let each: Vec<_> = each.map(|(i, one)| self.at(Segment::Index(i), |w| w.value(one, item))).collect();
                each.into_iter().collect::<Option<_>>().map(Json::Array)
            }
            (Shape::Table(fields), Value::Table(table)) => self.table(table, fields),
            (Shape::Map(inner), Value::Table(table)) => self.map(table, inner),
            (Shape::Either(options), _) => match options.iter().find(|option| fits(value, option)) {
                Some(option) => self.value(value, option),
                None if value.is_integer() && fits(&Value::from(""), shape) => self.value(value, &Shape::Text),
                None => self.refuse(complaint::wrong_type(value, shape)),
            },
            (Shape::Any, _) => {
                serde_json::to_value(value).ok().or_else(|| self.refuse(complaint::wrong_type(value, shape)))
            }
            _ => self.refuse(complaint::wrong_type(value, shape)),
        }
    }

    fn number(&mut self, number: f64, range: &Range) -> Option<Json> {
        if !number.is_finite() || !(range.min..=range.max).contains(&number) || (range.whole && number.fract() != 0.0) {
            return self.refuse(complaint::out_of_range(number, range));
        }
        // Adding zero turns -0 into 0.
        Some(if range.whole { (number as i64).into() } else { (number + 0.0).into() })
    }

    fn map(&mut self, table: &'a Table, inner: &'a Shape) -> Option<Json> {
        if table.len() > limits::ITEMS {
            return self.refuse(complaint::wrong_count(table.len(), 0, limits::ITEMS));
        }
        let mut json = Map::new();
        for (name, value) in table {
            let value = self.at(Segment::Name(name.to_owned()), |w| {
                match value.as_table().and_then(|table| table.keys().next()) {
                    // TOML reads `acme.importance = "A"` as a table, where one id was meant.
                    Some(rest) if !fits(value, inner) => w.refuse(complaint::unquoted_id(name, rest)),
                    _ => w.value(value, inner),
                }
            });
            json.extend(value.map(|value| (name.clone(), value)));
        }
        Some(json.into())
    }

    fn table(&mut self, table: &'a Table, fields: &'a [Field]) -> Option<Json> {
        let (mut json, mut seen, mut is_whole) = (Map::new(), Vec::new(), true);
        for (written, value) in table {
            let known = fields.iter().find(|field| field.name == *written).or_else(|| {
                let plain = key::plain(written);
                fields.iter().find(|field| field.name == plain)
            });
            let Some(field) = known.or_else(|| self.misspelt(written, table, fields)) else { continue };
            if seen.contains(&&field.name) {
                self.at(Segment::Name(written.to_owned()), |w| w.refuse(complaint::repeated_key(&field.name)));
                continue;
            }
            seen.push(&field.name);
            match self
                .at(Segment::Name(written.to_owned()), |w| w.value(value, &field.shape))
                .or_else(|| field.stand_in.clone())
            {
                Some(value) => drop(json.insert(field.name.clone(), value)),
                // Without one number the rest can still be related; without a list or a table it would mislead.
                None => is_whole &= !field.required && matches!(field.shape, Shape::Number(_) | Shape::Flag),
            }
        }
        for field in fields.iter().filter(|field| field.required && !seen.contains(&&field.name)) {
            self.at(Segment::Name(field.name.to_owned()), |w| w.refuse(complaint::missing(field)));
            is_whole = false;
        }
        is_whole.then(|| json.into())
    }

    /// Refuses an unknown key. Returns the field that it must mean, so that this is not missed as well.
    fn misspelt(&mut self, written: &'a str, table: &Table, fields: &'a [Field]) -> Option<&'a Field> {
        let mut meant = None;
        self.at(Segment::Name(written.to_owned()), |w| {
            meant = complaint::meant_key(written, fields);
            w.refuse(complaint::unknown_key(written, meant, fields, w.root))
        });
        meant.filter(|field| !table.contains_key(&field.name))
    }
}

/// The number that `value` is or spells.
pub fn number(value: &Value) -> Option<f64> {
    match value {
        Value::Integer(whole) => Some(*whole as f64),
        Value::Float(number) => Some(*number),
        Value::String(text) => spelling::number(text),
        _ => None,
    }
}

/// Whether `value` is of the kind that `shape` describes, whatever is inside it.
fn fits(value: &Value, shape: &Shape) -> bool {
    match shape {
        Shape::Number(_) => number(value).is_some(),
        Shape::Text | Shape::Choice(_) => value.is_str(),
        Shape::Flag => value.is_bool(),
        Shape::List { .. } => value.is_array(),
        Shape::Table(_) | Shape::Map(_) => value.is_table(),
        Shape::Either(options) => options.iter().any(|option| fits(value, option)),
        Shape::Any => true,
    }
}
