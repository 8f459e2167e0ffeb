//! Writes the tables of keys in docs/project-file.md from the schema.

use crate::read::shape::{Field, PROJECT, Range, Shape};
use dodome_api::Lang;
use dodome_sheet::key;
use std::{env, fs};

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/project-file.md");
const MARK: &str = "<!-- What follows is generated from the model: DODOME_UPDATE=1 cargo test -->\n";

#[test]
fn the_reference_of_keys_is_current() {
    let page = fs::read_to_string(PAGE).unwrap().replace("\r\n", "\n");
    let mut current = format!("{}{MARK}", page.split_once(MARK).unwrap().0);
    describe("", PROJECT.fields(), &mut Vec::new(), &mut current);
    if env::var_os("DODOME_UPDATE").is_some() {
        return fs::write(PAGE, current).unwrap();
    }
    assert!(page == current, "docs/project-file.md is stale; run this test with DODOME_UPDATE=1");
}

/// `done` holds the rows of the tables so far, each with its path, so that a type is listed once.
fn describe(path: &str, fields: &[Field], done: &mut Vec<(String, String)>, page: &mut String) {
    let row = |field: &Field| {
        let name = if field.required { format!("**`{}`**", field.name) } else { format!("`{}`", field.name) };
        let (ja, en) = (field.label.get(Lang::Ja), field.label.get(Lang::En).replace('\n', " "));
        format!("| {name} | {ja} | {en} | {} |\n", allowed(&field.shape))
    };
    let rows: String = fields.iter().map(row).collect();
    *page += &if path.is_empty() { "\n### Top level\n\n".to_owned() } else { format!("\n### `{path}`\n\n") };
    if let Some((_, first)) = done.iter().find(|(other, _)| *other == rows) {
        return *page += &format!("As `{first}`.\n");
    }
    *page += &format!("| Key | 名称 | Meaning | Value |\n|---|---|---|---|\n{rows}");
    done.push((rows, path.to_owned()));
    for field in fields {
        let path = key::child(path, &field.name);
        let (path, inner) = match &field.shape {
            Shape::Map(inner) => (format!("{path}.\"ID\""), inner.fields()),
            other => (path, other.fields()),
        };
        if !inner.is_empty() {
            describe(&path, inner, done, page);
        }
    }
}

fn allowed(shape: &Shape) -> String {
    match shape {
        Shape::Number(Range { min, max, whole, unit }) => {
            let figure = |value: f64| if value.abs() < 1e6 { value.to_string() } else { format!("{value:e}") };
            match (min.is_finite() && max.is_finite(), whole) {
                (true, true) if *max >= 1e9 => "whole number".to_owned(),
                (true, _) => format!("{} to {} {unit}", figure(*min), figure(*max)).trim_end().to_owned(),
                (false, _) => format!("number {unit}").trim_end().to_owned(),
            }
        }
        Shape::Text => "text".to_owned(),
        Shape::Flag => "`true`, `false`".to_owned(),
        Shape::Choice(words) => {
            let each = words.iter().map(|word| match word.title.get(Lang::Ja) {
                title if title == word.id => format!("`{title}`"),
                title => format!("`{}` {title}", word.id),
            });
            each.collect::<Vec<_>>().join(", ")
        }
        Shape::List { item, min, max } if min == max => format!("{max} × {}", allowed(item)),
        Shape::List { item, max, .. } if matches!(**item, Shape::Table(_)) => format!("up to {max} tables"),
        Shape::List { item, .. } => format!("list of {}", allowed(item)),
        Shape::Table(_) | Shape::Map(_) => "table".to_owned(),
        Shape::Either(options) => options.iter().map(allowed).collect::<Vec<_>>().join(", or "),
        Shape::Any => "any".to_owned(),
    }
}
