//! Results as the workbench shows them: worded, rounded and typeset here, so that the page computes nothing.
//!
//! Each function gives data to be sent as JSON. Fields called `html`, `svg` or `symbol` are markup in which users'
//! text is escaped; all others are plain text.

mod comparison;
mod explanation;
mod overview;
mod rules;

pub use comparison::comparison;
pub use explanation::{chapters, explanation};
pub use overview::overview;
pub use rules::rules;

use super::wording::{Wording, symbol};
use crate::document::{Cell, Document, Section};
use crate::drawings::Placed;
use crate::markup::Escaped;
use crate::render::html;
use dodome_host::outcome::Label;
use serde::{Deserialize, Serialize};

/// What an id names. A check may have the same id as a value.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    Value,
    Check,
    Table,
    Rule,
}

/// The chapters of a document, without its cover, contents and annexes.
pub fn html(document: &Document) -> String {
    fn all(sections: &[Section], lang: dodome_api::Lang) -> String {
        let each = sections.iter().map(|section| {
            let (title, own) = (Escaped(&section.title), html::fragment(&section.blocks, lang));
            format!("<h3>{title}</h3>{own}{}", all(&section.sections, lang))
        });
        each.collect()
    }
    all(&document.chapters, document.lang)
}

/// A value or a factor, with the id that explains it.
#[derive(Serialize)]
struct Shown {
    kind: Kind,
    id: String,
    title: String,
    symbol: String,
    text: String,
    unit: String,
}

impl Shown {
    /// The value or the rule with this id, as it reads inside the scope `outer`.
    fn of(words: &Wording, id: &str, outer: &str) -> Option<Self> {
        let shown = |kind, title, label: &Label, cell| {
            let symbol = Some(symbol(label)).filter(|symbol| !symbol.is_empty()).map(html::symbol).unwrap_or_default();
            Self { kind, id: id.into(), title, symbol, text: printed(cell), unit: words.unit(&label.unit) }
        };
        let Some(value) = words.outcome.value(id) else {
            let rule = words.rule(id)?;
            return Some(shown(Kind::Rule, words.say(&rule.label.title), &rule.label, words.factor(rule)));
        };
        let title = words.placed(&value.scope, outer, &value.label.title);
        Some(shown(Kind::Value, title, &value.label, words.cell(value)))
    }
}

fn printed(cell: Cell) -> String {
    match cell {
        Cell::Text(text) => text,
        other => other.number().map(|(_, printed)| printed).unwrap_or_default(),
    }
}

#[derive(Serialize)]
struct Picture {
    /// The same from one edit to the next.
    id: String,
    caption: String,
    svg: String,
    /// The numbers that it shows.
    values: Vec<Shown>,
}

impl Picture {
    fn new(placed: &Placed, values: Vec<Shown>) -> Self {
        Self {
            id: format!("{} {}", placed.scope, placed.id),
            caption: placed.caption.clone(),
            svg: placed.figure.svg(),
            values,
        }
    }
}
