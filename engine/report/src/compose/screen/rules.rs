//! Rules with their sources.

use crate::number::unit;
use dodome_api::{Basis, Choice, Lang, Literal, Text};
use dodome_host::outcome::Outcome;
use dodome_host::rules::{Body, Rule, RuleSet};
use serde::Serialize;
use std::collections::HashSet;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct RuleEntry {
    id: String,
    kind: &'static str,
    topic: String,
    pub title: String,
    statement: String,
    unit: String,
    basis: Basis,
    basis_title: String,
    citation: String,
    reference: String,
    note: String,
    origin: String,
    borrowed_from: Option<String>,
    /// How it differs from the rule that it overrides.
    change: String,
    used: bool,
    /// Of a factor, which a project can override.
    value: Option<Literal>,
    choices: Vec<Word>,
}

#[derive(Serialize)]
struct Word {
    id: String,
    title: Text,
}

/// A standard's own rules by topic, marking those that took part in `outcome`.
pub fn rules(set: &RuleSet, outcome: Option<&Outcome>, lang: Lang) -> impl Serialize + use<> {
    let took_part = outcome.iter().flat_map(|outcome| &outcome.rules);
    let used: HashSet<_> = took_part.map(|rule| (&rule.id, rule.is_check())).collect();
    let mut rules: Vec<_> = set.rules().iter().filter(|rule| !rule.is_built_in()).collect();
    rules.sort_by_key(|rule| rule.label.topic);
    rules.into_iter().map(|rule| entry(rule, used.contains(&(&rule.id, rule.is_check())), lang)).collect::<Vec<_>>()
}

pub(super) fn entry(rule: &Rule, used: bool, lang: Lang) -> RuleEntry {
    let say = |text: &Text| text.get(lang).to_owned();
    let change = rule
        .original()
        .zip(rule.effect())
        .map(|(old, effect)| format!("{} ({}: {})", say(&effect.title()), old.origin, say(&old.statement())));
    let (value, choices) = match &rule.body {
        Body::Factor { value, choices } => {
            let words = choices.iter().map(|(id, title)| Word { id: id.to_string(), title: title.clone() });
            (Some(value.clone()), words.collect())
        }
        _ => (None, Vec::new()),
    };
    RuleEntry {
        id: rule.id.to_string(),
        kind: match rule.body {
            Body::Factor { .. } => lang.pick("係数", "factor"),
            Body::Table { .. } => lang.pick("表", "table"),
            Body::Pressure(_) => lang.pick("側圧", "pressure"),
            Body::Check(_) => lang.pick("照査", "check"),
            Body::Section(_) => lang.pick("断面性能", "section"),
            Body::Input(_) => lang.pick("入力", "input"),
            _ => lang.pick("式", "formula"),
        },
        topic: say(&rule.label.topic.title()),
        title: say(&rule.label.title),
        statement: say(&rule.statement()),
        unit: match rule.body {
            // Its statement names it.
            Body::Input(_) => String::new(),
            _ => unit(&rule.label.unit.replace("{wall}", "(pile, m)"), lang),
        },
        basis: rule.basis,
        basis_title: say(&rule.basis.title()),
        citation: say(&rule.citation),
        reference: rule.reference.as_ref().map(say).unwrap_or_default(),
        note: rule.note.as_ref().map(say).unwrap_or_default(),
        origin: rule.origin.to_string(),
        borrowed_from: rule.borrowed_from.as_deref().map(Into::into),
        change: change.unwrap_or_default(),
        used,
        value,
        choices,
    }
}
