//! What follows each edit: verdicts, headline values and figures.

use super::shown::{Kind, Picture, Shown, printed};
use crate::compose::summary::distinguishing_decimals;
use crate::compose::wording::{Wording, verdict};
use crate::compose::{caveats, ways_to_fail};
use crate::document::relation_sign;
use crate::drawings::{self, Placed};
use crate::number::{fixed, ratio};
use dodome_api::{Choice, Lang, Topic, project::Project};
use dodome_host::outcome::{CheckResult, How, Outcome, Overall, Side, Verdict, WayToFail};
use dodome_host::vocabulary::{scope, term};
use serde::Serialize;
use std::collections::BTreeMap;

/// The values that stand under one figure.
const MOST_BESIDE: usize = 12;

#[derive(Serialize)]
struct Overview {
    verdict: Overall,
    /// How many the verdict rests on.
    waivers: usize,
    premises: Vec<String>,
    ways: Vec<WayRow>,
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
    waiver: Option<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct WayRow {
    id: String,
    title: String,
    verdict: Verdict,
    waived: bool,
    /// The id of the check that decides it.
    check: Option<String>,
    ratio_text: String,
    why: String,
}

/// The verdicts, headline values and figures of a calculation.
pub fn overview(project: &Project, outcome: &Outcome, lang: Lang) -> impl Serialize + use<> {
    let words = Wording::new(outcome, lang);
    let of_topic = |topic: Topic| outcome.checks.iter().filter(move |check| check.topic == topic);
    let worst = Topic::ALL.iter().filter_map(|&topic| {
        // A waived check never hides one that is still open.
        let governing = CheckResult::governing(of_topic(topic))?;
        Some(of_topic(topic).find(|check| governing.waiver.is_some() && check.is_open()).unwrap_or(governing))
    });
    let warnings = outcome.notes.iter().filter(|note| note.warning);
    let headline = [term::METHOD].into_iter().chain(outcome.headline_values().map(|(id, _)| id));
    Overview {
        verdict: outcome.verdict,
        waivers: outcome.waivers.len(),
        premises: caveats::premises(outcome).map(|premise| words.say(&premise)).collect(),
        ways: outcome.ways_to_fail.iter().map(|way| way_row(&words, way)).collect(),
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
        waiver: check.waiver.clone(),
    }
}

fn way_row(words: &Wording, way: &WayToFail) -> WayRow {
    let check = ways_to_fail::deciding(words.outcome, way);
    WayRow {
        id: way.id.to_string(),
        title: words.say(&way.title),
        verdict: way.verdict,
        waived: way.waived,
        check: check.map(|check| check.id.to_string()),
        ratio_text: check.and_then(|check| check.ratio).map(ratio).unwrap_or_default(),
        why: ways_to_fail::why(words, way),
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
