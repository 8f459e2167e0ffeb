//! Searches. What they find is held against the ordinary check of files that the tests write, and against sums
//! that are worked out here.

mod bounds;
mod brute_force;
mod design;
mod open;
mod sweep;

use crate::support::*;
use dodome_host::{
    case::Case,
    files::Reach,
    mistake::Mistakes,
    outcome::{Outcome, Overall},
    search::{self, Design, DesignOptions, Effort},
    sheet::Recording,
};
use std::path::Path;

const GROUND: &str = r#"format = 1
standard = "jra-1999"
excavation = { width = 8.0, length = 24.0 }

[ground]  # from the boring
surcharge = 10.0
water = 2.0
layers = [
  { bottom = 4.0, soil = "sand", n = 8, gamma = 17.0, phi = 26.0, c = 0.0 },
  { bottom = 9.0, soil = "sand", n = 15, gamma = 18.0, phi = 30.0, c = 0.0 },
  { bottom = 25.0, soil = "sand", n = 30, gamma = 19.0, phi = 36.0, c = 0.0 },
]
"#;

fn cantilever(section: &str, toe: f64) -> String {
    format!(
        "{GROUND}\n[wall]\ntype = \"sheet-pile\"\nsection = \"{section}\"\ntoe = {toe:?}\n\n[[stages]]\nexcavate = 3.0\n"
    )
}

/// Sheet piles around a dig of 7 m, with a lease strut of each depth and size.
fn strutted(section: &str, toe: f64, levels: &[(f64, u32)]) -> String {
    let mut text =
        format!("{GROUND}\n[wall]\ntype = \"sheet-pile\"\nsection = \"{section}\"  # in stock\ntoe = {toe:?}\n");
    for (number, (depth, size)) in (1..).zip(levels) {
        text += &format!(
            "\n# level {number}\n[[supports]]\nname = \"S{number}\"\ntype = \"strut\"\ndepth = {depth:?}\n\
             section = \"H-{size}-lease\"\nspacing = 3.0\nlength = 8.0\nwale = \"H-400-lease\"\n"
        );
    }
    for (number, (depth, _)) in (1..).zip(levels) {
        text += &format!("\n[[stages]]\nexcavate = {:?}\n\n[[stages]]\ninstall = \"S{number}\"\n", depth + 1.0);
    }
    text + "\n[[stages]]\nexcavate = 7.0  # formation\n"
}

fn two_struts() -> String {
    strutted("SP-IV", 14.0, &[(1.0, 350), (4.0, 350)])
}

fn example(name: &str) -> String {
    std::fs::read_to_string(repository(&format!("examples/{name}.toml"))).unwrap()
}

#[track_caller]
fn case(text: &str, standard: Option<&str>) -> Case {
    let parsed = Case::parse(text, Path::new("wall.toml"), &Reach::Anywhere, &REGISTRY, standard);
    parsed.unwrap_or_else(|mistakes| panic!("{mistakes}\n{text}"))
}

#[track_caller]
fn check(text: &str) -> Outcome {
    case(text, None).check(Recording::Values).unwrap()
}

#[track_caller]
fn passes(text: &str) -> bool {
    check(text).verdict == Overall::Ok
}

fn attempt(text: &str, bounds: &str, effort: Effort) -> Result<Design, Mistakes> {
    let text = format!("{text}\n[design]\n{bounds}\n");
    let case = Case::parse(&text, Path::new("wall.toml"), &Reach::Anywhere, &REGISTRY, None)?;
    search::design(&case, &REGISTRY, &Reach::Anywhere, &DesignOptions { effort, ..DesignOptions::default() }, &|_| true)
}

/// A short search within `bounds`.
#[track_caller]
fn design(text: &str, bounds: &str) -> Design {
    attempt(text, bounds, Effort::AtMost(300)).unwrap_or_else(|mistakes| panic!("{mistakes}"))
}

#[track_caller]
fn assert_close(found: Option<f64>, expected: f64) {
    assert!(found.is_some_and(|found| (found - expected).abs() < 1e-9 * expected), "{found:?} is not {expected}");
}
