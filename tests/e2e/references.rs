//! Values from outside this program, and the page that sets ours beside them.

use crate::support::{REGISTRY, case_in, number, repository};
use dodome_api::{Lang, Literal, Registration, formula::number as printed, inventory, rules::TestCase};
use dodome_host::{case::Case, outcome::Outcome, plugins::TestResult, sheet::Recording};
use serde_json::Value;
use std::{fmt::Write, fs};

const HEAD: &str = "# Verification

Each table sets a value from outside dodome beside dodome's own. A test holds every value to its tolerance and writes this
page: `DODOME_UPDATE=1 cargo test references`.

Only a published source confirms a standard's rules. A second implementation shows that the arithmetic is right, and
shares any misreading of the standard. [standards.md](standards.md) says how far each rule is confirmed.

## Published examples that each plugin carries

`dodome test ID` runs them, and their comments in the plugin say where a source slips. `mlit-kinki-2012` also runs those of
`jra-1999`. The section of the railway paper's table 2 is lost, so ours is **a guess**. On it the displacement is 89 mm
against the paper's 74, and the paper's column for the conventional method is not met at all.

A checker who runs the Kinki examples as projects meets these differences. None is in the tables below.

| Example | Published | dodome | Why |
|---|---|---|---|
| 1-1, last dig | 59.5 kN·m, 77.7 kN | 65.0, 81.2 | dodome counts the overhang, which does not govern |
| 1-1, bearing | 631 kN | 566 | The example takes N = 33 from single tests at the toe, and dodome that of the layer |
| 1-1, load on a pile | 302.6 kN | 274.7 | The example adds the weight of pile and supports, which 2-39 asks for only where it is great. Put it into `axial_load` |
| 1-1-8, the wale's vertical bending | not checked | fails, once its brackets at 1.5 m are stated | dodome's rule is unconfirmed: the lower wale takes the whole vertical force between brackets |
| 1-2, toe | 15.5 m | 16.0 | For boiling the example takes γ′ = 10 against its own clause; the test states that |
| 1-2, movement of the elastic support | 28.1 mm | 2.8 | The example's spring is a tenth of its formula's |
| 1-3, embedment against boiling | 0.43 m | 0.46 | The example averages γ′ over the whole wall's embedment |
| 1-4, safety against boiling | 2.61 | 2.46 | Not traced; it is on the safe side |
| 1-4, deflection | 25.7 mm, from its misprinted moment | 27.5 | dodome takes a bound for any shape of load, and the example a uniform one |
| 1-4, uplift | not checked | fails | It leaves 2 m of clay over the sand |
| 1-4, least member | type II | open | The example itself asks for type III in important works |

The examples check chosen parts of a design, so as whole projects most of them end incomplete.
";

const OTHERS: &str = "
## Other references

Their projects and values are in `tests/references`.
";

fn table<'a>(outcome: &Outcome, values: impl Iterator<Item = (&'a String, f64)>, tolerance: f64) -> String {
    let mut table = "| value | unit | reference | dodome | difference |\n|---|---|--:|--:|--:|\n".to_owned();
    for (id, theirs) in values {
        let ours = number(outcome, id);
        let difference = (ours - theirs).abs() / if theirs == 0.0 { 1.0 } else { theirs.abs() };
        assert!(difference <= tolerance, "{id} is {ours}, not {theirs}");
        let (unit, ours) = (&outcome.values[id.as_str()].label.unit, printed(ours));
        writeln!(table, "| `{id}` | {unit} | {theirs} | {ours} | {:.2}% |", 100.0 * difference).unwrap();
    }
    table
}

/// Each shipped standard's id and cases, in the order of the ids.
fn carried_cases() -> Vec<(String, Vec<TestCase>)> {
    let of = |Registration(standard): &Registration| {
        (standard.identity().id, standard.rules().unwrap().into_iter().flat_map(|file| file.tests).collect())
    };
    let mut all: Vec<_> = inventory::iter::<Registration>.into_iter().map(of).collect();
    all.sort_by(|a, b| a.0.cmp(&b.0));
    all
}

fn carried() -> String {
    let (mut page, mut seen) = (String::new(), Vec::new());
    for (id, cases) in carried_cases() {
        let (whole, given): (Vec<_>, Vec<_>) =
            cases.into_iter().filter(|case| !seen.contains(case)).partition(|case| case.project.is_some());
        let title = |case: &TestCase| {
            let percent = printed(100.0 * case.tolerance.unwrap_or(0.001));
            format!("{}, to within {percent}%", case.title.as_ref().unwrap().get(Lang::En))
        };
        writeln!(page, "\n### {id}").unwrap();
        for case in &whole {
            let tables = case.project.as_deref().unwrap().replace("format = 1", "");
            let outcome = case_in(&REGISTRY, &id, &tables).and_then(|case| case.check(Recording::Workings)).unwrap();
            let values = case.values.iter().filter_map(|(id, value)| match value {
                Literal::Number(number) => Some((id, *number)),
                _ => None,
            });
            write!(page, "\n{}:\n\n{}", title(case), table(&outcome, values, case.tolerance.unwrap_or(0.001))).unwrap();
        }
        page += if given.is_empty() { "" } else { "\nSingle rules, on given values:\n\n" };
        given.iter().for_each(|case| writeln!(page, "- {}", title(case)).unwrap());
        seen.extend(whole.into_iter().chain(given));
    }
    page
}

fn references() -> String {
    let files = fs::read_dir(repository("tests/references")).unwrap().map(|entry| entry.unwrap().path());
    let mut projects: Vec<_> = files.filter(|path| path.extension().is_some_and(|end| end == "toml")).collect();
    projects.sort();
    assert!(projects.len() >= 9);
    let mut page = String::new();
    for path in projects {
        let expected: Value = serde_json::from_slice(&fs::read(path.with_extension("expected.json")).unwrap()).unwrap();
        let outcome = Case::read(&path, &REGISTRY, None).and_then(|case| case.check(Recording::Values));
        let (outcome, name) = (outcome.unwrap_or_else(|e| panic!("{e}")), path.file_stem().unwrap().display());
        let (source, tolerance) = (expected["source"].as_str().unwrap(), expected["tolerance"].as_f64().unwrap());
        let (standard, percent) = (&outcome.standard, printed(100.0 * tolerance));
        writeln!(page, "\n### {name}\n\n{source}. Under `{standard}`, to within {percent}%.\n").unwrap();
        let values = expected["values"].as_object().unwrap().iter().map(|(id, value)| (id, value.as_f64().unwrap()));
        page += &table(&outcome, values, tolerance);
    }
    page
}

#[test]
fn every_plugin_passes_the_published_cases_that_it_carries() {
    let standards = carried_cases();
    assert!(standards.len() >= 6);
    for (id, cases) in standards {
        let findings = REGISTRY.test(&[id.as_str().into()], &[]).unwrap().remove(0).findings;
        assert!(cases.len() >= 2 && findings.len() > cases.len(), "{id}");
        assert!(findings.iter().all(|finding| finding.result != TestResult::Failed), "{findings:#?}");
    }
}

#[test]
fn every_reference_is_met_and_the_verification_page_is_current() {
    let page = [HEAD, &carried(), OTHERS, &references()].concat();
    let path = repository("docs/verification.md");
    if std::env::var_os("DODOME_UPDATE").is_some() {
        fs::write(&path, &page).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap_or_default() == page, "run with DODOME_UPDATE=1");
}
