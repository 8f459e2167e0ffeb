//! Permanent walls, debris and slip circles under tottori-slope.

mod agreement;
mod behind;
mod choices;
mod contradictions;
mod cuts;
mod datum;
mod debris;
mod earned;
mod mistakes;
mod overall;
mod properties;
mod random;
mod reinforced;
mod round_the_wall;
mod sample;
mod slips;
mod stability;
mod thrust;
mod traces;

use crate::support::*;
use dodome_api::Lang;
use dodome_host::{
    case::Case,
    files::Reach,
    mistake::Mistakes,
    outcome::{Outcome, Verdict},
    sheet::Recording,
};
use std::path::Path;

fn attempt(tables: &str) -> Result<Outcome, Mistakes> {
    attempt_under("tottori-slope", tables, Recording::Workings)
}

#[track_caller]
fn check(tables: &str) -> Outcome {
    check_under("tottori-slope", tables)
}

#[track_caller]
fn assert_open(outcome: &Outcome, id: &str, key: &str) {
    assert_verdict(outcome, id, Verdict::NotChecked, key);
}

fn trusts(outcome: &Outcome, id: &str) -> bool {
    outcome.premises.iter().any(|premise| &*premise.id == id)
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

fn sin(degrees: f64) -> f64 {
    libm::sin(degrees.to_radians())
}

fn cos(degrees: f64) -> f64 {
    libm::cos(degrees.to_radians())
}

fn tan(degrees: f64) -> f64 {
    libm::tan(degrees.to_radians())
}
