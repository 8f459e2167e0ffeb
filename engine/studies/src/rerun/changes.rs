//! The differences between two results. It reads JSON, so that a result of another version can still be compared.

use dodome_api::{Text, text};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json, json};

/// One thing that is not as it was.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Change {
    pub part: Part,
    pub id: String,
    pub title: Text,
    /// Null if it is new
    pub before: Json,
    /// Null if it is gone
    pub after: Json,
}

impl Change {
    pub(super) fn alters_result(&self) -> bool {
        match self.part {
            Part::Provenance | Part::Rule => false,
            Part::Input | Part::Value => !self.before.is_null(),
            Part::Verdict => true,
            Part::Waiver | Part::Premise => self.before.is_null() || self.after.is_null(),
            // The numbers of values and rules are compared by id, so here only their workings can differ.
            Part::Other
                if ["values", "choices", "rules", "ways_to_fail"].iter().any(|key| self.id.starts_with(key)) =>
            {
                false
            }
            Part::Other => !self.before.is_null() && !self.before.is_string(),
        }
    }
}

/// What kind of thing changed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Part {
    /// The program's version, or a hash
    Provenance,
    Input,
    Rule,
    /// The whole verdict, or a check
    Verdict,
    Value,
    /// Anything else in the result, such as its title or a profile
    Other,
    /// The reason of a waiver that answers an open check
    Waiver,
    Premise,
}

impl Part {
    /// Its place in a list of changes.
    fn place(self) -> (Self, Self) {
        (if matches!(self, Self::Waiver | Self::Premise) { Self::Verdict } else { self }, self)
    }

    pub fn title(self) -> Text {
        match self {
            Self::Provenance => text!("プログラムとファイル", "Program and files"),
            Self::Input => text!("入力値", "Inputs"),
            Self::Rule => text!("規則", "Rules"),
            Self::Verdict => text!("判定", "Verdicts"),
            Self::Value => text!("計算値", "Values"),
            Self::Other => text!("その他", "Other parts"),
            Self::Waiver => text!("照査の省略", "Waivers"),
            Self::Premise => text!("前提条件", "Premises"),
        }
    }
}

/// The fields of a rule that decide numbers, and its source.
const SUBSTANCE: [&str; 22] = [
    "value", "rows", "lookup", "formula", "inputs", "demand", "relation", "limit", "holds", "when", "per", "disabled",
    "sizes", "range", "mass", "area", "inertia", "modulus", "basis", "origin", "citation", "answers",
];

struct Fact {
    part: Part,
    title: Text,
    value: Json,
}

/// Inputs are keyed as values, so that one which is now called a default is still the same thing.
type Facts = IndexMap<(Part, String), Fact>;

pub(super) fn between(before: &Json, after: &Json) -> Vec<Change> {
    let (old, new) = (facts(before), facts(after));
    let keys = new.keys().chain(old.keys().filter(|key| !new.contains_key(*key)));
    let change = |key: &(Part, String)| {
        let [before, after] = [&old, &new].map(|facts| facts.get(key).map_or(Json::Null, |fact| fact.value.clone()));
        let Fact { part, title, .. } = new.get(key).or(old.get(key))?;
        let (before, after) = (!is_equal(&before, &after)).then(|| narrowed(before, after))?;
        Some(Change { part: *part, id: key.1.clone(), title: title.clone(), before, after })
    };
    let mut changes: Vec<_> = keys.filter_map(change).collect();
    changes.sort_by_key(|change| change.part.place());
    // Where a number has moved, so have the workings and curves around it.
    if changes.iter().all(|change| change.part == Part::Provenance) {
        changes.extend(others(before, after));
    }
    changes
}

fn facts(result: &Json) -> Facts {
    let mut facts = Facts::new();
    let mut add = |part, id: &str, title, value| {
        let kind = if part == Part::Input { Part::Value } else { part };
        facts.insert((kind, id.to_owned()), Fact { part, title, value });
    };
    let provenance = &result["provenance"];
    add(Part::Provenance, "version", text!("dodome の版", "Version of dodome"), provenance["version"].clone());
    add(
        Part::Provenance,
        "input",
        text!("入力ファイルのハッシュ", "Hash of the input"),
        provenance["input"]["sha256"].clone(),
    );
    for plugin in list(&provenance["plugins"]) {
        let (id, hash) = (word(&plugin["id"]), plugin.get("sha256").unwrap_or(&plugin["kind"]));
        add(Part::Provenance, &format!("plugins.{id}"), text!("{id} のハッシュ", "Hash of {id}"), hash.clone());
    }
    add(
        Part::Provenance,
        "rules",
        text!("規則全体のハッシュ", "Hash of all rules"),
        provenance["rules_sha256"].clone(),
    );
    add(Part::Other, "title", text!("件名", "Title"), result["title"].clone());
    for rule in list(&result["rules"]) {
        let id = format!("{}{}", if rule["kind"] == "check" { "checks." } else { "" }, word(&rule["id"]));
        let substance = SUBSTANCE.iter().filter_map(|field| Some((field.to_string(), rule.get(field)?.clone())));
        add(Part::Rule, &id, title(result, rule), Json::Object(substance.collect()));
    }
    add(Part::Verdict, "verdict", text!("総合判定", "Verdict"), result["verdict"].clone());
    for check in list(&result["checks"]) {
        let found = json!({ "verdict": check["verdict"], "ratio": check["ratio"] });
        add(Part::Verdict, word(&check["id"]), title(result, check), found);
        if let Some(reason) = check.get("waiver") {
            add(Part::Waiver, word(&check["id"]), title(result, check), reason.clone());
        }
    }
    let premises = list(&result["premises"]);
    for id in premises.iter().map(|premise| word(&premise["id"])) {
        // One id may stand for several premises.
        let texts = premises.iter().filter(|premise| premise["id"] == id);
        let texts = texts.filter_map(|premise| Text::deserialize(&premise["text"]).ok());
        add(Part::Premise, id, Text::default(), json!(texts.fold(Text::default(), |all, text| all.join(" / ", &text))));
    }
    for (id, value) in ["values", "choices"].iter().filter_map(|key| result[key].as_object()).flatten() {
        let part = if value["from"] == "input" { Part::Input } else { Part::Value };
        add(part, id, title(result, value), value["value"].clone());
    }
    facts
}

/// The first place at which each remaining part of the result differs.
fn others(before: &Json, after: &Json) -> Vec<Change> {
    let keys = after.as_object().into_iter().flat_map(Map::keys).filter(|key| *key != "provenance");
    let change = |key: &String| {
        let (id, before, after) = first_difference(key.clone(), &before[key], &after[key])?;
        Some(Change { part: Part::Other, id, title: Text::default(), before: before.clone(), after: after.clone() })
    };
    keys.filter_map(change).collect()
}

fn first_difference<'a>(path: String, old: &'a Json, new: &'a Json) -> Option<(String, &'a Json, &'a Json)> {
    match (old, new) {
        _ if old == new => None,
        (Json::Object(a), Json::Object(b)) => {
            b.keys().chain(a.keys()).find_map(|key| first_difference(format!("{path}.{key}"), &old[key], &new[key]))
        }
        (Json::Array(a), Json::Array(b)) => (0..a.len().max(b.len()))
            .find_map(|index| first_difference(format!("{path}[{}]", index + 1), &old[index], &new[index])),
        _ if old.is_number() && old.as_f64() == new.as_f64() => None,
        _ => Some((path, old, new)),
    }
}

/// Other programs write 2.0 back as 2.
fn is_equal(old: &Json, new: &Json) -> bool {
    first_difference(String::new(), old, new).is_none()
}

/// Two objects without the fields that they share.
fn narrowed(mut before: Json, mut after: Json) -> (Json, Json) {
    if let (Json::Object(old), Json::Object(new)) = (&mut before, &mut after) {
        let shared: Vec<_> =
            old.keys().filter(|key| new.get(*key).is_some_and(|it| is_equal(&old[*key], it))).cloned().collect();
        for side in [old, new] {
            side.retain(|key, _| !shared.contains(key));
        }
    }
    (before, after)
}

fn list(json: &Json) -> &[Json] {
    json.as_array().map_or(&[], Vec::as_slice)
}

fn word(json: &Json) -> &str {
    json.as_str().unwrap_or_default()
}

/// The title of an item, after that of its scope.
fn title(result: &Json, item: &Json) -> Text {
    let of = |item: &Json| Text::deserialize(&item["title"]).unwrap_or_default();
    let scope = list(&result["scopes"]).iter().find(|scope| scope["prefix"] == item["scope"]);
    scope.map(of).unwrap_or_default().join(" ", &of(item))
}
