//! Permanent walls, debris and slip circles under tottori-slope.

mod debris;
mod mistakes;
mod overall;
mod random;
mod slips;
mod stability;
mod thrust;

use dodome_api::Lang;
use dodome_host::{
    case::Case,
    files::Reach,
    mistake::Mistakes,
    outcome::{Outcome, Verdict},
    plugins::Registry,
    sheet::Recording,
};
use dodome_tottori_slope as _;
use proptest::test_runner::{Config, RngSeed};
use std::{path::Path, sync::LazyLock};

static REGISTRY: LazyLock<Registry> = LazyLock::new(|| Registry::built_in().unwrap());

fn attempt(tables: &str) -> Result<Outcome, Mistakes> {
    let text = format!("format = 1\nstandard = \"tottori-slope\"\n{tables}");
    Case::parse(&text, Path::new("wall.toml"), &Reach::Anywhere, &REGISTRY, None)?.check(Recording::Workings)
}

#[track_caller]
fn check(tables: &str) -> Outcome {
    match attempt(tables) {
        Ok(outcome) => outcome,
        Err(mistakes) => panic!("{mistakes}\n{tables}"),
    }
}

/// A project from the insides of its tables.
fn wall(wall: &str, backfill: &str, foundation: &str, case: &str) -> String {
    format!(
        "retaining_wall = {{ {wall} }}\nbackfill = {{ {backfill} }}\nfoundation = {{ {foundation} }}\n\
         load_cases = [{{ name = \"a\", {case} }}]\n"
    )
}

/// 4 m high and 2 m wide, weighing 200 kN/m.
const BLOCK: &str = "type = \"gravity\", height = 4, top_width = 2, gamma = 25";
/// With a smooth wall, Rankine's coefficient is a third, and the thrust on [`BLOCK`] 48 kN/m.
const SAND: &str = "gamma = 18, phi = 30, wall_friction = 0";
const FIRM: &str = "friction = 0.6, allowable_bearing = 300, embedment = 0.5";

#[track_caller]
fn number(outcome: &Outcome, id: &str) -> f64 {
    outcome.number(id).unwrap_or_else(|| panic!("there is no {id}"))
}

#[track_caller]
fn assert_near(outcome: &Outcome, id: &str, expected: f64, tolerance: f64) {
    let found = number(outcome, id);
    assert!((found - expected).abs() <= tolerance * expected.abs().max(1e-3), "{id} is {found}, not {expected}");
}

#[track_caller]
fn assert_exact(outcome: &Outcome, id: &str, expected: f64) {
    assert_near(outcome, id, expected, 1e-6);
}

/// The verdict, and that its reason holds `words`.
#[track_caller]
fn assert_verdict(outcome: &Outcome, id: &str, verdict: Verdict, words: &str) {
    let check = outcome.check(id).unwrap_or_else(|| panic!("there is no check {id}"));
    let reason = check.reason.as_ref().map_or("", |reason| reason.get(Lang::En));
    assert!(check.verdict == verdict && reason.contains(words), "{id} is {:?}: {reason}", check.verdict);
}

fn warns(outcome: &Outcome, words: &str) -> bool {
    outcome.notes.iter().any(|note| note.warning && note.text.get(Lang::En).contains(words))
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..Config::default() }
}

fn sin(degrees: f64) -> f64 {
    libm::sin(degrees.to_radians())
}

fn cos(degrees: f64) -> f64 {
    libm::cos(degrees.to_radians())
}

fn tan(degrees: f64) -> f64 {
    libm::tan(degrees.to_radians())
}
