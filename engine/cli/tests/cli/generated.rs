//! Files of the repository that the program writes. `DODOME_UPDATE=1 cargo test` writes them again.

use crate::support::{Desk, repository};
use indexmap::IndexMap;
use serde_json::Value;
use std::{env, fs};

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
