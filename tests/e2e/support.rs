//! What the end-to-end tests share.

use dodome_aij as _;
use dodome_api::Lang;
use dodome_host::{
    case::Case,
    files::Reach,
    input,
    mistake::Mistakes,
    outcome::{Outcome, Verdict},
    plugins::Registry,
    sheet::Recording,
};
use dodome_jra as _;
use dodome_jswa as _;
use dodome_kinki as _;
use dodome_railway as _;
use dodome_tottori_slope as _;
use proptest::test_runner::{Config, RngSeed};
use std::{
    path::{Path, PathBuf},
    sync::LazyLock,
};

pub static REGISTRY: LazyLock<Registry> = LazyLock::new(|| Registry::built_in().unwrap());

/// A path from the root of the repository.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().join(path)
}

/// Checks the project that `tables` describe.
pub fn attempt_under(standard: &str, tables: &str, recording: Recording) -> Result<Outcome, Mistakes> {
    let text = format!("format = 1\nstandard = \"{standard}\"\n{tables}");
    Case::parse(&text, Path::new("wall.toml"), &Reach::Anywhere, &REGISTRY, None)?.check(recording)
}

/// The built-in standards, and the pack `acme` that lays `rules` over `base`.
pub fn with_pack(base: &str, rules: &str) -> Result<Registry, Mistakes> {
    let text = format!("format = 1\nid = \"acme\"\nextends = \"{base}\"\n{rules}");
    let mut registry = REGISTRY.clone();
    registry.add_pack(input::parse_pack(&text, Path::new("acme.toml"), &Reach::Anywhere)?)?;
    Ok(registry)
}

/// The project that `tables` describe, under the standard or pack `id` of `registry`.
pub fn case_in(registry: &Registry, id: &str, tables: &str) -> Result<Case, Mistakes> {
    Case::parse(&format!("format = 1\n{tables}"), Path::new("wall.toml"), &Reach::Anywhere, registry, Some(id))
}

/// Checks the project that `tables` describe under a pack of `rules`.
pub fn attempt_with(base: &str, rules: &str, tables: &str) -> Result<Outcome, Mistakes> {
    case_in(&with_pack(base, rules)?, "acme", tables)?.check(Recording::Workings)
}

/// An entry of a pack or a project that sets one factor.
pub fn factor(id: &str, value: &str) -> String {
    format!("factors.\"{id}\" = {{ value = {value}, source = \"test\" }}\n")
}

#[track_caller]
pub fn check_under(standard: &str, tables: &str) -> Outcome {
    match attempt_under(standard, tables, Recording::Workings) {
        Ok(outcome) => outcome,
        Err(mistakes) => panic!("{mistakes}\n{tables}"),
    }
}

#[track_caller]
pub fn number(outcome: &Outcome, id: &str) -> f64 {
    outcome.number(id).unwrap_or_else(|| panic!("there is no {id}"))
}

#[track_caller]
pub fn assert_near(outcome: &Outcome, id: &str, expected: f64, tolerance: f64) {
    let found = number(outcome, id);
    assert!((found - expected).abs() <= tolerance * expected.abs().max(1e-3), "{id} is {found}, not {expected}");
}

#[track_caller]
pub fn assert_exact(outcome: &Outcome, id: &str, expected: f64) {
    assert_near(outcome, id, expected, 1e-6);
}

/// The verdict, and that its reason holds `words`.
#[track_caller]
pub fn assert_verdict(outcome: &Outcome, id: &str, verdict: Verdict, words: &str) {
    let check = outcome.check(id).unwrap_or_else(|| panic!("there is no check {id}"));
    let reason = check.reason.as_ref().map_or("", |reason| reason.get(Lang::En));
    assert!(check.verdict == verdict && reason.contains(words), "{id} is {:?}: {reason}", check.verdict);
}

pub fn warns(outcome: &Outcome, words: &str) -> bool {
    outcome.notes.iter().any(|note| note.warning && note.text.get(Lang::En).contains(words))
}

/// Whether the result has the premise `id`, with `words` in it.
pub fn rests_on(outcome: &Outcome, id: &str, words: &str) -> bool {
    outcome.premises.iter().any(|premise| &*premise.id == id && premise.text.get(Lang::En).contains(words))
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..Config::default() }
}
