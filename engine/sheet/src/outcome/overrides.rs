//! Which of the standard's rules were replaced.

use crate::rules::{Effect, PROJECT, Rule};
use dodome_api::Text;
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

/// A rule that took part in place of another.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Override {
    /// The rule's id
    pub rule: Arc<str>,
    pub title: Text,
    pub unit: Arc<str>,
    pub effect: Effect,
    /// Whether the effect was found by checking this project with and without it, and so holds for it alone
    pub measured: bool,
    /// What it says
    pub value: Text,
    /// The pack that holds it, or `project`
    pub origin: Arc<str>,
    pub citation: Text,
    /// What the replaced rule says
    pub replaced: Text,
    /// The standard or pack that holds the replaced rule
    pub replaced_origin: Arc<str>,
}

impl Override {
    /// `rule` in place of `old`. `unit` is that of its value in the result.
    #[doc(hidden)]
    pub fn new(rule: &Rule, old: &Rule, unit: Arc<str>, effect: Effect, measured: bool) -> Self {
        Self {
            rule: rule.id.clone(),
            title: rule.label.title.clone(),
            unit,
            effect,
            measured,
            value: rule.statement(),
            origin: rule.origin.clone(),
            citation: rule.citation.clone(),
            replaced: old.statement(),
            replaced_origin: old.origin.clone(),
        }
    }

    /// What a reader must be told, unless it is known to be at least as strict.
    #[doc(hidden)]
    pub fn warning(&self) -> Option<Text> {
        let (ja, en) = match self.effect {
            Effect::Confirms | Effect::Stricter => return None,
            Effect::Changes => ("変更しています。厳しくなるかどうかは判定できません", "changes"),
            Effect::Looser => ("緩和しています", "loosens"),
            Effect::Disables => ("無効にしています", "disables"),
        };
        let Override { rule, origin, replaced_origin: base, .. } = self;
        Some(Text::each(|lang| {
            let [title, old, new, source] =
                [&self.title, &self.replaced, &self.value, &self.citation].map(|text| text.get(lang));
            let origin = if &**origin == PROJECT { lang.pick("プロジェクト", "the project") } else { origin };
            lang.pick(
                format!("{origin} が {base} の「{title}」（{rule}）を{ja}: {old} → {new}（{source}）"),
                format!("{origin} {en} a rule of {base}, {title} ({rule}): {old} → {new} ({source})"),
            )
        }))
    }

    /// The effect in words.
    pub fn effect_title(&self) -> Text {
        let scope =
            if self.measured { Text::new("（この断面では）", " in this project") } else { Text::default() };
        self.effect.title().join("", &scope)
    }
}
