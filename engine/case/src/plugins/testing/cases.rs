//! Runs the `[[tests]]` of a rule file.

use super::report::{Finding, lines};
use crate::{plugins::Registry, procedure};
use dodome_api::{
    Choice, Literal, Text,
    project::Project,
    rules::{ExpectedVerdict, TestCase},
    text,
};
use dodome_input::{files::Reach, read};
use dodome_sheet::{
    key,
    mistake::{Mistake, Mistakes, unknown_id},
    origin::{Document, Origin},
    outcome::{CheckResult, Verdict},
    rules::{Body, RuleSet},
    sheet::{Probe, Recording},
};

const TOLERANCE: f64 = 0.001;

pub(super) fn run(registry: &Registry, rules: &RuleSet, cases: &[TestCase], file: &Origin) -> Vec<Finding> {
    let finding = |(index, case): (usize, &TestCase)| {
        let title = case.title.clone().unwrap_or_else(|| text!("テストケース {}", "Test case {}", index + 1));
        let path = key::item("tests", index);
        let faults = faults(registry, rules, case, file).unwrap_or_else(|mistakes| mistakes.0);
        let locate = |mistake: Mistake| match (&mistake.file, &mistake.key) {
            (Some(_), _) => mistake,
            (_, Some(key)) => file.locate(mistake.clone().at_key(format!("{path}.{key}"))),
            _ => file.locate(mistake.at_key(&path)),
        };
        Finding::new(title, lines(Mistakes(faults.into_iter().map(locate).collect())))
    };
    cases.iter().enumerate().map(finding).collect()
}

fn faults(registry: &Registry, rules: &RuleSet, case: &TestCase, file: &Origin) -> Result<Vec<Mistake>, Mistakes> {
    if case.values.is_empty() && case.checks.is_empty() {
        let cure = text!("values か checks を書いてください", "give it values or checks");
        return Err(Mistake::new(text!("期待する結果がありません", "it expects nothing"), cure).into());
    }
    match &case.project {
        None => on_given(rules, case),
        // A plugin has no folder, so it writes the project out. No file's name has a line break.
        Some(text) if case.given.is_empty() && text.contains('\n') => {
            let project = read::parse_project(text, "project".as_ref(), &Reach::Anywhere)?;
            on_project(registry, &rules.identity().id, case, &project)
        }
        Some(name) if case.given.is_empty() && file.files().next().is_some() => {
            let path = Reach::Anywhere.locate(file.folder_of("tests"), name);
            let path = path.map_err(|error| Mistake::new(error.text(), Text::default()).at_key("project"))?;
            on_project(registry, &rules.identity().id, case, &read::read_project(&path)?)
        }
        Some(_) => {
            let message = text!(
                "project は given と同時には使えず、ライブラリの中ではファイルを指定できません",
                "project cannot go with given, nor name a file in a library"
            );
            Err(Mistake::new(message, text!("project を消してください", "delete project")).at_key("project").into())
        }
    }
}

fn on_project(
    registry: &Registry,
    id: &str,
    case: &TestCase,
    project: &Document<Project>,
) -> Result<Vec<Mistake>, Mistakes> {
    let rules = registry.rules_for(project, Some(id))?;
    let outcome = procedure::run(project, &rules, Recording::Workings)?;
    let value = |id: &str| match (outcome.value(id), outcome.rule(id).map(|rule| &rule.body)) {
        (Some(found), _) => Ok(found.value.clone()),
        (_, Some(Body::Factor { value, .. })) => Ok(value.clone()),
        _ => Err(unknown_id(id, outcome.values.keys().chain(outcome.choices.keys()).map(|id| &**id))),
    };
    let check = |id: &str| {
        outcome.check(id).cloned().ok_or_else(|| unknown_id(id, outcome.checks.iter().map(|check| &*check.id)))
    };
    Ok([wrong_values(case, value), wrong_verdicts(case, check)].concat())
}

fn on_given(rules: &RuleSet, case: &TestCase) -> Result<Vec<Mistake>, Mistakes> {
    let mut probe = Probe::new(rules);
    for (name, value) in &case.given {
        probe.give(name, value.datum()).map_err(|mistake| mistake.at_key(key::child("given", name)))?;
    }
    Ok([wrong_values(case, |id| probe.value(id)), wrong_verdicts(case, |id| probe.check(id))].concat())
}

/// A mistake in a rule keeps its own place.
fn at_entry(table: &str, id: &str, mistake: Mistake) -> Mistake {
    if mistake.file.is_some() { mistake } else { mistake.at_key(key::child(table, id)) }
}

fn differs(expected: impl std::fmt::Display, found: impl std::fmt::Display, why: Text) -> Mistake {
    Mistake::new(text!("{expected} のはずが {found} でした", "expected {expected}, found {found}"), why)
}

fn wrong_values(case: &TestCase, mut value: impl FnMut(&str) -> Result<Literal, Mistake>) -> Vec<Mistake> {
    let tolerance = case.tolerance.unwrap_or(TOLERANCE);
    let fault = |(id, expected): (&String, &Literal)| {
        let mistake = match (expected, value(id)) {
            (_, Err(mistake)) => mistake,
            (Literal::Number(expected), Ok(Literal::Number(found))) => {
                let is_close = (found - expected).abs() <= (tolerance * expected.abs()).max(1e-9);
                (!is_close).then(|| differs(expected, found, Text::default()))?
            }
            (_, Ok(found)) => (*expected != found).then(|| differs(expected, found, Text::default()))?,
        };
        Some(at_entry("values", id, mistake))
    };
    case.values.iter().filter_map(fault).collect()
}

fn wrong_verdicts(case: &TestCase, mut check: impl FnMut(&str) -> Result<CheckResult, Mistake>) -> Vec<Mistake> {
    let fault = |(id, expected): (&String, &ExpectedVerdict)| {
        let mistake = match check(id) {
            Err(mistake) => mistake,
            Ok(check) => {
                let found = match check.verdict {
                    Verdict::Ok => ExpectedVerdict::Ok,
                    Verdict::Ng => ExpectedVerdict::Ng,
                    Verdict::NotApplicable => ExpectedVerdict::NotApplicable,
                    Verdict::NotChecked => ExpectedVerdict::NotChecked,
                };
                let sides = check.demand.zip(check.limit).map(|(demand, limit)| {
                    let [demand, limit] = [demand.value, limit.value].map(Literal::Number);
                    text!("照査値 {demand}、制限値 {limit}", "The demand is {demand} and the limit {limit}")
                });
                (found != *expected)
                    .then(|| differs(expected.id(), found.id(), check.reason.or(sides).unwrap_or_default()))?
            }
        };
        Some(at_entry("checks", id, mistake))
    };
    case.checks.iter().filter_map(fault).collect()
}
