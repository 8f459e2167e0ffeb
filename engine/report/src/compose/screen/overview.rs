//! What follows each edit: verdicts, headline values and figures.

use super::shown::{Kind, Picture, Shown, printed};
use crate::compose::summary::distinguishing_decimals;
use crate::compose::wording::{Wording, verdict};
use crate::document::relation_sign;
use crate::drawings::{self, Placed};
use crate::number::{fixed, ratio};
use dodome_api::{Choice, Lang, Topic, project::Project};
use dodome_host::outcome::{CheckResult, How, Outcome, Overall, Side, Verdict};
use dodome_host::vocabulary::{scope, term};
use serde::Serialize;
use std::collections::BTreeMap;

/// The values that stand under one figure.
const MOST_BESIDE: usize = 12;

#[derive(Serialize)]
struct Overview {
    verdict: Overall,
    standard: String,
    headline: Vec<Shown>,
    /// The check that governs each topic.
    worst: Vec<CheckRow>,
    checks: Vec<CheckRow>,
    warnings: Vec<String>,
    unconfirmed: usize,
    figures: Vec<Picture>,
    /// By the key of the project, what the calculation took where the project may say nothing, and its unit.
    found: BTreeMap<String, [String; 2]>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct CheckRow {
    id: String,
    topic: String,
    title: String,
    place: String,
    verdict: Verdict,
    ratio: Option<f64>,
    ratio_text: String,
    demand: Option<Shown>,
    sign: &'static str,
    limit: Option<Shown>,
    reason: String,
}

/// The verdicts, headline values and figures of a calculation.
pub fn overview(project: &Project, outcome: &Outcome, lang: Lang) -> impl Serialize + use<> {
    let words = Wording::new(outcome, lang);
    let of_topic = |topic: Topic| outcome.checks.iter().filter(move |check| check.topic == topic);
    let worst = Topic::ALL.iter().filter_map(|&topic| CheckResult::governing(of_topic(topic)));
    let warnings = outcome.notes.iter().filter(|note| note.warning);
    let headline = [term::METHOD].into_iter().chain(outcome.headline_values().map(|(id, _)| id));
    Overview {
        verdict: outcome.verdict,
        standard: words.standard(),
        headline: headline.filter_map(|id| Shown::of(&words, id, "")).collect(),
        worst: worst.map(|check| row(&words, check)).collect(),
        checks: Topic::ALL.iter().flat_map(|&topic| of_topic(topic)).map(|check| row(&words, check)).collect(),
        warnings: warnings.map(|note| words.placed(&note.scope, "", &note.text)).collect(),
        unconfirmed: outcome.unconfirmed.len(),
        figures: drawings::figures(project, outcome, lang).iter().map(|placed| picture(&words, placed)).collect(),
        found: found(&words),
    }
}

fn row(words: &Wording, check: &CheckResult) -> CheckRow {
    let sides = check.demand.as_ref().zip(check.limit.as_ref());
    let decimals = sides.map_or(0, |(demand, limit)| distinguishing_decimals(demand.value, limit.value));
    let side = |side: &Side| {
        let bare = || Shown {
            kind: Kind::Check,
            id: check.id.to_string(),
            title: String::new(),
            symbol: String::new(),
            text: String::new(),
            unit: String::new(),
        };
        let named = Shown::of(words, &side.id, "").unwrap_or_else(bare);
        Shown { text: fixed(side.value, decimals), unit: words.unit(&check.unit), ..named }
    };
    CheckRow {
        id: check.id.to_string(),
        topic: words.say(&check.topic.title()),
        title: words.say(&check.title),
        place: words.place(&check.scope, "").into(),
        verdict: check.verdict,
        ratio: check.ratio,
        ratio_text: check.ratio.map(ratio).unwrap_or_default(),
        demand: sides.map(|(demand, _)| side(demand)),
        sign: sides.map_or("", |_| relation_sign(check.relation, verdict(check), words.lang)),
        limit: sides.map(|(_, limit)| side(limit)),
        reason: words.reason(check),
    }
}

/// A figure of a stage or a load case, with the last results of its own chapter there.
fn picture(words: &Wording, placed: &Placed) -> Picture {
    let own = words.outcome.values.iter().filter(|(_, value)| {
        *value.scope == *placed.scope
            && value.label.topic == placed.topic
            && !matches!(value.how, How::Input | How::Default { .. })
    });
    let ids: Vec<_> = own.filter(|_| !placed.scope.is_empty()).map(|(id, _)| id).collect();
    let last = &ids[ids.len().saturating_sub(MOST_BESIDE)..];
    Picture::new(placed, last.iter().filter_map(|id| Shown::of(words, id, &placed.scope)).collect())
}

/// Most values of the whole project have the id of their key. Those of a layer need its place in the list.
fn found(words: &Wording) -> BTreeMap<String, [String; 2]> {
    let values = words.outcome.values.iter().chain(&words.outcome.choices);
    let keyed = values.filter_map(|(id, value)| {
        let key = match id.strip_prefix(scope::LAYER).and_then(|rest| rest.strip_prefix('.')?.split_once('.')) {
            Some((number, name)) => format!("ground.layers[{number}].{name}"),
            None => value.scope.is_empty().then(|| id.to_string())?,
        };
        Some((key, [printed(words.cell(value)), value.label.unit.to_string()]))
    });
    keyed.collect()
}
