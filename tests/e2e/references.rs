//! Values from outside this program, and the page that sets ours beside them.

use crate::support::{REGISTRY, number, repository};
use dodome_api::formula::number as printed;
use dodome_host::{case::Case, sheet::Recording};
use serde_json::Value;
use std::{fmt::Write, fs};

const HEAD: &str = "# Verification

Each table sets a value from outside dodome beside dodome's own. The projects and the outside values are in
`tests/references`. A test holds every value to its tolerance and writes this page: `DODOME_UPDATE=1 cargo test references`.

Only a published source confirms a standard's rules. A second implementation shows that the arithmetic is right, and
shares any misreading of the standard. [standards.md](standards.md) says how far each rule is confirmed.
";

#[test]
fn every_reference_is_met_and_the_verification_page_is_current() {
    let files = fs::read_dir(repository("tests/references")).unwrap().map(|entry| entry.unwrap().path());
    let mut projects: Vec<_> = files.filter(|path| path.extension().is_some_and(|end| end == "toml")).collect();
    projects.sort();
    assert!(projects.len() >= 9);
    let mut page = HEAD.to_owned();
    for path in projects {
        let expected: Value = serde_json::from_slice(&fs::read(path.with_extension("expected.json")).unwrap()).unwrap();
        let outcome = Case::read(&path, &REGISTRY, None).and_then(|case| case.check(Recording::Values));
        let (outcome, name) = (outcome.unwrap_or_else(|e| panic!("{e}")), path.file_stem().unwrap().display());
        let (source, tolerance) = (expected["source"].as_str().unwrap(), expected["tolerance"].as_f64().unwrap());
        let (standard, percent) = (&outcome.standard, printed(100.0 * tolerance));
        writeln!(page, "\n## {name}\n\n{source}. Under `{standard}`, to within {percent}%.\n").unwrap();
        page += "| value | unit | reference | dodome | difference |\n|---|---|--:|--:|--:|\n";
        for (id, theirs) in expected["values"].as_object().unwrap() {
            let (theirs, ours) = (theirs.as_f64().unwrap(), number(&outcome, id));
            let difference = (ours - theirs).abs() / if theirs == 0.0 { 1.0 } else { theirs.abs() };
            assert!(difference <= tolerance, "{name}: {id} is {ours}, not {theirs}");
            let (unit, ours) = (&outcome.values[id.as_str()].label.unit, printed(ours));
            writeln!(page, "| `{id}` | {unit} | {theirs} | {ours} | {:.2}% |", 100.0 * difference).unwrap();
        }
    }
    let path = repository("docs/verification.md");
    if std::env::var_os("DODOME_UPDATE").is_some() {
        fs::write(&path, &page).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap_or_default() == page, "run with DODOME_UPDATE=1");
}
