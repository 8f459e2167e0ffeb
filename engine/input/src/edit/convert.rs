//! Between JSON and TOML, laid out as project files are.

use super::rows;
use serde_json::Value as Json;
use toml_edit::{Array, ArrayOfTables, Item, Table, TableLike, Value};

/// `json` at the top of a file, where tables have headers.
pub fn top_item(json: &Json) -> Item {
    match json {
        Json::Object(_) => Item::Table(table(json)),
        Json::Array(items) if !items.is_empty() && items.iter().all(Json::is_object) => {
            Item::ArrayOfTables(items.iter().map(table).collect::<ArrayOfTables>())
        }
        _ => Item::Value(value(json)),
    }
}

pub fn table(json: &Json) -> Table {
    entries(json).collect()
}

fn entries(json: &Json) -> impl Iterator<Item = (&str, Value)> {
    let stated = json.as_object().into_iter().flatten().filter(|(_, inner)| !inner.is_null());
    stated.map(|(name, inner)| (name.as_str(), value(inner)))
}

pub fn value(json: &Json) -> Value {
    match json {
        Json::Null => "".into(),
        Json::Bool(flag) => (*flag).into(),
        Json::Number(number) => number.as_i64().map_or_else(|| number.as_f64().unwrap_or(f64::NAN).into(), Value::from),
        Json::String(text) => text.into(),
        Json::Object(_) => Value::InlineTable(entries(json).collect()),
        Json::Array(items) => {
            let mut array: Array = items.iter().map(value).collect();
            rows::rearrange(&mut array, |_| ());
            Value::Array(array)
        }
    }
}

pub fn json(item: &Item) -> Json {
    match item {
        Item::None => Json::Null,
        Item::Value(value) => json_of_value(value),
        Item::Table(table) => json_of_table(table),
        Item::ArrayOfTables(tables) => tables.iter().map(|table| json_of_table(table)).collect(),
    }
}

fn json_of_table(table: &dyn TableLike) -> Json {
    Json::Object(table.iter().map(|(name, inner)| (name.to_owned(), json(inner))).collect())
}

fn json_of_value(value: &Value) -> Json {
    match value {
        Value::String(text) => text.value().as_str().into(),
        Value::Integer(whole) => (*whole.value()).into(),
        Value::Float(number) if number.value().is_finite() => (*number.value()).into(),
        Value::Float(number) => number.value().to_string().into(),
        Value::Boolean(flag) => (*flag.value()).into(),
        Value::Datetime(date) => date.value().to_string().into(),
        Value::Array(items) => items.iter().map(json_of_value).collect(),
        Value::InlineTable(table) => json_of_table(table),
    }
}
