//! What a calculation gives. Terminals, JSON, reports and pages show this and compute nothing.

mod governing;
mod headline;
mod overrides;
mod sources;
mod table;
mod unconfirmed;
mod value;
mod waivers;
mod ways_to_fail;

pub use governing::Severity;
pub use headline::Headline;
pub use overrides::Override;
pub use table::{Cell, Curve, Heading, Profile, Table, Working};
pub use value::{How, Value};

use crate::{
    provenance::Provenance,
    rules::{Rule, RuleSet},
};
use dodome_api::{Text, Topic, formula::Math, project::Waiver, rules::Relation, text};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

/// The result of checking one project under one set of rules.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Outcome {
    /// Version of the format
    pub format: u32,
    /// The project's title
    pub title: String,
    /// The id of the standard or pack
    pub standard: String,
    /// Its name
    pub standard_name: Text,
    /// The verdict on the whole
    pub verdict: Overall,
    /// Whether the verdict allows no unconfirmed rule and no waiver; left out if it does allow them
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub strict: bool,
    /// What the verdict rests on, and no calculation can check
    pub premises: Vec<Premise>,
    /// The project's waivers that answer an open check
    pub waivers: Vec<Waiver>,
    /// Each way in which this kind of structure can fail, and what became of it
    pub ways_to_fail: Vec<WayToFail>,
    /// Numbers by id, each after those that it was computed from
    pub values: IndexMap<Arc<str>, Value>,
    /// Words and truths by id, such as `method` and `embedment.governing`
    pub choices: IndexMap<Arc<str>, Value>,
    /// The main results
    pub headlines: Vec<Headline>,
    /// Every check of the rules, made or not
    pub checks: Vec<CheckResult>,
    /// The stages, layers, members and load cases that values and checks belong to, parents first
    pub scopes: Vec<Scope>,
    /// Calculations that go row by row
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tables: Vec<Table>,
    /// Curves along the wall
    pub profiles: Vec<Profile>,
    /// What figures are drawn from, besides the profiles
    #[serde(skip)]
    pub diagrams: Vec<crate::diagram::Sketch>,
    /// What the reader should know
    pub notes: Vec<Note>,
    /// The rules that took part
    pub rules: Vec<Arc<Rule>>,
    /// The ids of those that are unconfirmed
    pub unconfirmed: Vec<Arc<str>>,
    /// Those that a pack or the project put in place of another, or confirmed
    pub overrides: Vec<Override>,
    /// What the result was made from
    #[serde(skip_serializing_if = "Option::is_none")]
    pub provenance: Option<Provenance>,
    /// For each slot of the rules, whether the calculation looked for a rule there.
    #[serde(skip)]
    pub(crate) asked: Vec<bool>,
}

impl Outcome {
    /// Whether the calculation looked for the rule `id`. `rules` are those that it ran on.
    #[doc(hidden)]
    pub fn looked_for(&self, rules: &RuleSet, id: &str) -> bool {
        rules.slots.get_index_of(id).is_some_and(|slot| self.asked[slot])
    }

    /// The number with this id.
    pub fn number(&self, id: &str) -> Option<f64> {
        self.values.get(id)?.number()
    }

    /// The number, word or truth with this id.
    pub fn value(&self, id: &str) -> Option<&Value> {
        self.values.get(id).or_else(|| self.choices.get(id))
    }

    /// The main results, with their ids.
    pub fn headline_values(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.headlines.iter().filter_map(|headline| Some((&*headline.id, self.value(&headline.id)?)))
    }

    /// The check with this id.
    pub fn check(&self, id: &str) -> Option<&CheckResult> {
        self.checks.iter().find(|check| &*check.id == id)
    }

    /// The factor, formula or section with this id, if it took part.
    pub fn rule(&self, id: &str) -> Option<&Arc<Rule>> {
        self.rules.iter().find(|rule| &*rule.id == id && !rule.is_check())
    }

    /// The scope whose ids start with `prefix`.
    pub fn scope(&self, prefix: &str) -> Option<&Scope> {
        self.scopes.iter().find(|scope| &*scope.prefix == prefix)
    }

    /// `title`, after the title of the scope that it belongs to.
    pub fn placed(&self, scope: &str, title: &Text) -> Text {
        self.scope(scope).map_or_else(|| title.clone(), |scope| scope.title.join(" ", title))
    }
}

/// The verdict on a whole project.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Overall {
    /// Every check that applies holds, or is waived
    Ok,
    /// A check fails
    Ng,
    /// None fails, but one that applies could not be made
    Incomplete,
}

impl Overall {
    pub(crate) fn of(checks: &[CheckResult]) -> Self {
        let any = |verdict| checks.iter().any(|check| check.verdict == verdict);
        if any(Verdict::Ng) {
            Self::Ng
        } else if checks.iter().any(CheckResult::is_open) || !any(Verdict::Ok) {
            Self::Incomplete
        } else {
            Self::Ok
        }
    }

    pub fn title(self) -> Text {
        match self {
            Self::Ok => Text::same("OK"),
            Self::Ng => Text::same("NG"),
            Self::Incomplete => text!("未照査あり", "incomplete"),
        }
    }
}

/// The verdict of one check.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// It holds
    Ok,
    /// It fails
    Ng,
    /// It does not apply, for the given reason
    NotApplicable,
    /// It applies, but lacks what the reason names
    NotChecked,
}

impl Verdict {
    pub fn title(self) -> Text {
        match self {
            Self::Ok => Text::same("OK"),
            Self::Ng => Text::same("NG"),
            Self::NotApplicable => text!("対象外", "not applicable"),
            Self::NotChecked => text!("未照査", "not checked"),
        }
    }
}

/// One check, in one scope.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct CheckResult {
    /// The rule's id, after the prefix of the scope
    pub id: Arc<str>,
    pub verdict: Verdict,
    /// How much of the limit is used; over 1 fails. Null where it has no meaning
    pub ratio: Option<f64>,
    pub title: Text,
    pub topic: Topic,
    /// The prefix of its scope
    pub scope: Arc<str>,
    /// The value that is judged
    #[serde(skip_serializing_if = "Option::is_none")]
    pub demand: Option<Side>,
    /// How it must stand to the limit
    pub relation: Relation,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<Side>,
    /// The unit of both
    pub unit: Arc<str>,
    /// Why it does not apply, was not made, or fails without numbers
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<Text>,
    /// For one that was not made, the engineer's reason for going without it
    #[serde(skip_serializing_if = "Option::is_none")]
    pub waiver: Option<String>,
    /// The comparisons that decided a test, or that made the check inapplicable
    #[serde(serialize_with = "value::conditions", skip_serializing_if = "Vec::is_empty")]
    #[schemars(with = "Vec<String>")]
    pub conditions: Vec<Math>,
    /// The id of its rule
    #[serde(serialize_with = "rule_id")]
    #[schemars(with = "String")]
    pub rule: Arc<Rule>,
}

fn rule_id<S: serde::Serializer>(rule: &Arc<Rule>, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&rule.id)
}

/// A check's demand or limit.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Side {
    pub value: f64,
    /// The value or factor that explains it
    pub id: Arc<str>,
    pub symbol: Arc<str>,
}

/// A part of the calculation, such as a stage or a wale.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Scope {
    /// What its ids start with, such as `stage.3.`; empty for the whole project
    pub prefix: Arc<str>,
    /// The prefix of the scope that it is in
    pub parent: Option<Arc<str>>,
    /// What it is, such as `stage` or `strut`
    pub kinds: Vec<&'static str>,
    /// Its whole name, with its parents'
    pub title: Text,
}

/// One way in which a structure can fail. The list is the same under every standard.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct WayToFail {
    pub id: Arc<str>,
    pub title: Text,
    /// That of the worst of its checks
    pub verdict: Verdict,
    /// Whether it was not checked, and each check that was not made has a waiver; left out if not
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub waived: bool,
    /// The ids of its checks that apply
    pub checks: Vec<Arc<str>>,
    /// What rules it out, or why it is open
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<Text>,
}

/// A condition that the verdict rests on, and that the engineer must see to.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Premise {
    /// Its kind, after the prefix of the scope
    pub id: Arc<str>,
    /// The prefix of its scope
    pub scope: Arc<str>,
    pub text: Text,
}

/// A remark on the calculation. It never carries a doubt about safety: that is a check.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Note {
    /// Whether it belongs in the summary
    pub warning: bool,
    pub topic: Topic,
    /// The prefix of its scope
    pub scope: Arc<str>,
    pub text: Text,
}

impl Note {
    /// A remark on the whole project that belongs in the summary.
    #[doc(hidden)]
    pub fn warning(topic: Topic, text: Text) -> Self {
        Self { warning: true, topic, scope: "".into(), text }
    }
}
