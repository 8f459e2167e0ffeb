//! What a comparison gives. Terminals, reports and pages show this and compute nothing.

use dodome_api::{Text, Topic};
use dodome_sheet::{
    outcome::{Outcome, Verdict},
    rules::{Effect, Rule},
};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

/// One project under several standards. Every row has a cell for each of `results`, in that order.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Comparison {
    /// Version of the format
    pub format: u32,
    /// The project's title
    pub title: String,
    /// The result under each standard or pack, by id. Differences are measured from the first
    pub results: IndexMap<String, Outcome>,
    /// The standards whose worst check is the worst of all; none if all are alike
    pub governing: Vec<String>,
    /// For each of the results, how much of its verdict is the standard's own
    pub reliance: Vec<Reliance>,
    /// The checks; those whose verdicts disagree come first
    pub checks: Vec<CheckRow>,
    /// The headline values
    pub values: Vec<ValueRow>,
    /// Why each headline value differs between the first standard and each other
    pub differences: Vec<Difference>,
    /// For each standard but the first, the rules that were swapped to reach it, in order
    pub routes: Vec<Route>,
    /// Rules that took part, and are equal only because they are borrowed
    pub borrowed: Vec<Borrowed>,
    /// What the reader should know, such as a standard that was left out
    pub notes: Vec<Text>,
}

/// How much of one verdict is its standard's own.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Reliance {
    /// The column
    pub standard: String,
    /// The rules that the verdict rests on: those behind the failing checks of an NG, or else behind all that hold
    pub rules: RuleShares,
    /// Null if no check was made
    pub governing: Option<GoverningReliance>,
    /// The column that it is no second opinion on: it has that verdict, and most of its rules equal that column's
    /// only by borrowing
    pub echoes: Option<String>,
}

/// Whose the governing check is.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct GoverningReliance {
    /// The check's id
    pub check: Arc<str>,
    /// Its title, after that of its scope
    pub title: Text,
    /// The standard that lent the check itself; null if it is the column's own
    pub borrowed_from: Option<Arc<str>>,
    /// The rules that it rests on, itself too
    pub rules: RuleShares,
}

/// The ids of some rules, by whose they are. Mechanics, the catalogue and the project's own factors are left out.
#[derive(Debug, Clone, Default, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct RuleShares {
    /// The standard's or the pack's own, with a source that was read
    pub documented: Vec<Arc<str>>,
    /// Its own, but unconfirmed
    pub unconfirmed: Vec<Arc<str>>,
    /// Another standard's, by lender
    pub borrowed: Vec<Lent>,
    /// Those that a column which it builds on has from the same place in the same publication, by that column
    pub shared: Vec<Lent>,
    /// What dodome assumes, as the standard is silent
    pub assumed: Vec<Arc<str>>,
}

impl RuleShares {
    pub fn borrowed_count(&self) -> usize {
        self.borrowed.iter().map(|lent| lent.rules.len()).sum()
    }

    pub fn shared_count(&self) -> usize {
        self.shared.iter().map(|lent| lent.rules.len()).sum()
    }

    pub fn count(&self) -> usize {
        self.documented.len()
            + self.unconfirmed.len()
            + self.borrowed_count()
            + self.shared_count()
            + self.assumed.len()
    }
}

/// The rules that one standard lent.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Lent {
    pub from: Arc<str>,
    pub rules: Vec<Arc<str>>,
}

/// One headline value under each standard.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct ValueRow {
    pub id: Arc<str>,
    /// Its title, after that of its scope
    pub title: Text,
    pub unit: Arc<str>,
    pub cells: Vec<ValueCell>,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct ValueCell {
    /// Null if this standard gives no such value
    pub value: Option<f64>,
    /// Whether it is the most demanding of a row whose values differ
    pub governs: bool,
    /// Whether it equals another column's, and rests on a borrowed rule
    pub borrowed: bool,
}

/// One check under each standard.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct CheckRow {
    pub id: Arc<str>,
    /// Its title, after that of its scope
    pub title: Text,
    /// Whether it fails under one standard and not under another
    pub disagrees: bool,
    pub cells: Vec<CheckCell>,
    /// Why its ratio differs between the first standard and each other
    pub differences: Vec<Difference>,
    /// For each standard whose verdict disagrees with the first's, the swap that turns it
    pub turns: Vec<Turn>,
}

/// The swap after which a check fails, or no longer fails, for good.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Turn {
    /// The id of the other standard
    pub to: String,
    /// Whether the check fails under it
    pub fails: bool,
    /// As in a step
    pub rule: String,
    pub title: Text,
    pub detail: Text,
}

impl Turn {
    /// What happens to the check `check`, in a sentence.
    pub fn text(&self, check: &Text) -> Text {
        Text::each(|lang| {
            let (check, title, rule) = (check.get(lang), self.title.get(lang), &self.rule);
            let (ja, en) =
                if self.fails { ("NG になる", "fails") } else { ("NG でなくなる", "no longer fails") };
            lang.pick(
                format!("{check}: 「{title}」（{rule}）の入替えで {ja}"),
                format!("{check}: {en} after the swap of {title} ({rule})"),
            )
        })
    }
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct CheckCell {
    /// Null if this standard has no such check
    pub verdict: Option<Verdict>,
    /// Whether it was not made, and has a waiver; left out if not
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub waived: bool,
    pub ratio: Option<f64>,
    /// Whether it is the worst of a row whose cells differ
    pub governs: bool,
    /// Whether it equals another column's, and rests on a borrowed rule
    pub borrowed: bool,
}

/// The difference of one number between two standards, shared out among rules.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Difference {
    /// The id of the value, or of the check
    pub value: Arc<str>,
    pub title: Text,
    pub unit: Arc<str>,
    /// The id of the first standard
    pub from: String,
    /// The id of the other
    pub to: String,
    pub from_value: f64,
    pub to_value: f64,
    /// `to_value` less `from_value`
    pub total: f64,
    /// The swaps that moved it, in order. Their changes add up to the total
    pub steps: Vec<Step>,
}

/// One share of a difference.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Step {
    /// The rule's id; `method` for a change of method; for merged steps, their ids joined by ` + `
    pub rule: String,
    pub change: f64,
    pub title: Text,
    /// What changed, such as `1.2 → 1.5`, or why steps were merged
    pub detail: Text,
    /// Whether several swaps are one step, because the rules between them gave no value
    pub merged: bool,
    /// Whether either side of a swap is unconfirmed
    pub unconfirmed: bool,
}

/// The way from one standard's result to another's.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Route {
    pub from: String,
    pub to: String,
    /// The ids of the differing rules that the calculation read, in the order of swapping
    pub order: Vec<Arc<str>>,
}

/// The rules that one standard has from another.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Borrowed {
    /// The column
    pub standard: String,
    /// The standard that lent them
    pub from: Arc<str>,
    pub rules: Vec<Arc<str>>,
}

/// How the rules of two standards differ, whatever the project.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct RuleDifferences {
    /// Version of the format
    pub format: u32,
    pub from: String,
    pub to: String,
    /// Every rule that either has, by chapter
    pub rules: Vec<RulePair>,
}

/// One id in two standards.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct RulePair {
    pub id: Arc<str>,
    pub title: Text,
    pub topic: Topic,
    pub likeness: Likeness,
    /// For rules that differ, what the second is beside the first
    #[serde(skip_serializing_if = "Option::is_none")]
    pub effect: Option<Effect>,
    pub from: Option<Arc<Rule>>,
    pub to: Option<Arc<Rule>>,
}

/// How one rule stands in two standards.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Likeness {
    /// They say different things
    Different,
    /// Only the first has it
    OnlyFrom,
    /// Only the second has it
    OnlyTo,
    /// They are equal because one is borrowed, which is no agreement
    Borrowed,
    /// They say the same
    Same,
}
