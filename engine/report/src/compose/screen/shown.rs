//! Numbers and figures, ready for the page.

use crate::compose::wording::{Wording, symbol};
use crate::document::Cell;
use crate::drawings::Placed;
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

/// A value or a factor, with the id that explains it.
#[derive(Serialize)]
pub(super) struct Shown {
    pub kind: Kind,
    pub id: String,
    pub title: String,
    pub symbol: String,
    pub text: String,
    pub unit: String,
}

impl Shown {
    /// The value or the rule with this id, as it reads inside the scope `outer`.
    pub fn of(words: &Wording, id: &str, outer: &str) -> Option<Self> {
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

pub(super) fn printed(cell: Cell) -> String {
    match cell {
        Cell::Text(text) => text,
        other => other.number().map(|(_, printed)| printed).unwrap_or_default(),
    }
}

#[derive(Serialize)]
pub(super) struct Picture {
    /// The same from one edit to the next.
    pub id: String,
    pub caption: String,
    pub svg: String,
    /// The numbers that it shows.
    pub values: Vec<Shown>,
}

impl Picture {
    pub fn new(placed: &Placed, values: Vec<Shown>) -> Self {
        Self {
            id: format!("{} {}", placed.scope, placed.id),
            caption: placed.caption.clone(),
            svg: placed.figure.svg(),
            values,
        }
    }
}
