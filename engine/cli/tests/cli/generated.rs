//! Files of the repository that the program writes. `DODOME_UPDATE=1 cargo test` writes them again.

use crate::{
    support::{Desk, repository},
    ways_to_fail::shipped,
};
use dodome_api::{Choice, Lang, Structure, Text};
use dodome_host::{
    rules::{Body, Criterion, RuleSet},
    vocabulary::VOCABULARY,
};
use indexmap::IndexMap;
use serde_json::Value;
use std::{env, fs, sync::Arc};

const MARK: &str = "<!-- What follows is generated: DODOME_UPDATE=1 cargo test -->\n";
const BASES: [&str; 3] = ["reproduced", "documented", "unconfirmed"];

#[track_caller]
fn assert_current(name: &str, current: &str) {
    if env::var_os("DODOME_UPDATE").is_some() {
        return fs::write(repository(name), current).unwrap();
    }
    let stored = fs::read_to_string(repository(name)).unwrap_or_default();
    assert!(stored == current, "{name} is stale; run the tests with DODOME_UPDATE=1");
}

#[test]
fn the_schemas_are_current() {
    let desk = Desk::new();
    for name in ["project", "pack", "result", "comparison", "design", "sweep", "sensitivity", "plugin"] {
        assert_current(&format!("schemas/{name}.schema.json"), &desk.run(&format!("schema {name}")).exits(0).stdout);
    }
    assert_eq!(desk.run("schema header").stdout, fs::read_to_string(repository("schemas/dodome_plugin.h")).unwrap());
}

#[test]
fn the_coverage_of_the_standards_is_current() {
    let desk = Desk::new();
    let listed = desk.run("standards --format json").exits(0).json();
    let rules_of = |standard: &Value| desk.run(&format!("standards {} --format json", word(&standard["id"]))).json();
    let standards: Vec<Value> = list(&listed["standards"]).map(rules_of).collect();
    let mut page = fs::read_to_string(repository("docs/standards.md")).unwrap().split_once(MARK).unwrap().0.to_owned();
    page += &format!("{MARK}\n## Rules by basis\n\n{}", counts(&standards));
    for structures in standards.iter().map(|it| &it["structures"]).collect::<indexmap::IndexSet<_>>() {
        let covering: Vec<_> = standards.iter().filter(|it| it["structures"] == *structures).collect();
        let names = list(structures).map(word).collect::<Vec<_>>().join(", ");
        page += &format!("\n## Checks: {names}\n\n{}", checks(&covering));
    }
    page += "\n## Sources\n\n";
    let references = standards.iter().flat_map(|it| list(&it["references"])).map(|reference| word(&reference["en"]));
    page.extend(references.collect::<indexmap::IndexSet<_>>().iter().map(|reference| format!("- {reference}\n")));
    assert_current("docs/standards.md", &page);
}

#[test]
fn the_page_of_the_ways_to_fail_is_current() {
    let stored = fs::read_to_string(repository("docs/ways-to-fail.md")).unwrap();
    let mut page = stored.split_once(MARK).unwrap().0.to_owned() + MARK;
    for &structure in Structure::ALL {
        let mut standards = shipped();
        standards.retain(|set| set.identity().structures.contains(&structure));
        page += &format!("\n## `{}`\n\n{}", structure.id(), ways(structure, &standards));
        page.extend(limits(structure).map(|table| format!("\nThe limits of its models:\n\n{table}")));
    }
    assert_current("docs/ways-to-fail.md", &page);
}

fn named(id: &str, title: &Text) -> String {
    format!("{}<br>{}<br>`{id}`", title.get(Lang::En), title.get(Lang::Ja))
}

fn ways(structure: Structure, standards: &[Arc<RuleSet>]) -> String {
    let head = ["Way to fail", "Named in"].into_iter().chain(standards.iter().map(|set| &*set.identity().id));
    let own = VOCABULARY.failures.iter().filter(|(_, failure)| failure.structure == structure);
    let rows = own.map(|(id, failure)| {
        let source = failure.source.as_ref().map_or("", |source| source.get(Lang::En)).to_owned();
        let answers = standards.iter().map(|set| answers(set, id));
        let also = failure.with.iter().map(|id| format!("`{id}`")).collect::<Vec<_>>().join(", ");
        [named(id, &failure.label.title), source].into_iter().chain(answers).chain([also]).collect()
    });
    table(head.chain(["Counted with it"]).map(str::to_owned).collect(), rows)
}

fn answers(set: &RuleSet, way: &str) -> String {
    let checks = set.rules().answering(way).map(|check| {
        let basis = match &check.body {
            Body::Check(Criterion { disabled: true, .. }) => "disabled",
            _ if check.borrowed_from.is_some() => "borrowed",
            _ => check.basis.id(),
        };
        format!("`{}` {basis}", check.id)
    });
    Some(checks.collect::<Vec<_>>().join("<br>")).filter(|cell| !cell.is_empty()).unwrap_or("**open**".into())
}

fn limits(structure: Structure) -> Option<String> {
    let row = |(id, limit): (&Arc<str>, &dodome_host::vocabulary::Limit)| {
        let mut ways = limit.leaves_open.iter().filter_map(|way| VOCABULARY.failures.get_key_value(way.as_str()));
        let (way, failure) = ways.find(|(_, failure)| failure.structure == structure)?;
        Some(vec![named(id, &limit.label.title), named(way, &failure.label.title)])
    };
    let rows: Vec<_> = VOCABULARY.limits.iter().filter_map(row).collect();
    (!rows.is_empty()).then(|| table(["Limit", "Leaves open"].map(str::to_owned).into(), rows.into_iter()))
}

fn word(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().unwrap().iter()
}

fn table(head: Vec<String>, rows: impl Iterator<Item = Vec<String>>) -> String {
    let rule = vec!["---".to_owned(); head.len()];
    [head, rule].into_iter().chain(rows).map(|cells| format!("| {} |\n", cells.join(" | "))).collect()
}

fn counts(standards: &[Value]) -> String {
    let head = ["Standard", "Name"].into_iter().chain(BASES).chain(["of those, borrowed"]).map(str::to_owned).collect();
    let row = |standard: &Value| {
        let borrowed = list(&standard["rules"]).filter(|rule| rule.get("borrowed_from").is_some()).count();
        let names = [format!("`{}`", word(&standard["id"])), word(&standard["name"]["ja"]).to_owned()];
        let counts = BASES.map(|basis| standard["counts"][basis].to_string());
        names.into_iter().chain(counts).chain([borrowed.to_string()]).collect()
    };
    table(head, standards.iter().map(row))
}

fn checks(standards: &[&Value]) -> String {
    let mut rows: IndexMap<&str, Vec<String>> = IndexMap::new();
    for (column, standard) in standards.iter().enumerate() {
        for check in list(&standard["rules"]).filter(|rule| rule["kind"] == "check") {
            let (id, title) = (word(&check["id"]), &check["title"]);
            let names = [format!("`{id}`"), word(&title["ja"]).to_owned(), word(&title["en"]).to_owned()];
            let row = rows.entry(id).or_insert_with(|| [names.to_vec(), vec![String::new(); standards.len()]].concat());
            row[3 + column] = match check {
                _ if check["disabled"] == true => "disabled",
                _ if check.get("borrowed_from").is_some() => "borrowed",
                _ => word(&check["basis"]),
            }
            .to_owned();
        }
    }
    rows.sort_keys();
    let head = ["Check", "名称", "Name"].into_iter().chain(standards.iter().map(|standard| word(&standard["id"])));
    table(head.map(str::to_owned).collect(), rows.into_values())
}
