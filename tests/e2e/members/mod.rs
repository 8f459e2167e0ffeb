//! Wales, struts, braces, intermediate piles and anchors. Expected values are worked out in each test.

mod anchors;
mod piles;
mod rods;
mod shoring;
mod slips;
mod steel;
mod whole;

use crate::support::*;
use dodome_host::outcome::{Outcome, Verdict};

const STANDARDS: [&str; 5] = ["jra-1999", "mlit-kinki-2012", "railway-2001", "aij-2002", "jswa-1992"];
const SAND: &str = r#"soil = "sand", n = 20, gamma = 15, phi = 30, c = 0, kh = 10000"#;

/// The preload. It exceeds the earth's load, so it is the design load.
const W: f64 = 100.0;

// H-300-lease, in mm.
const AREA: f64 = 10_480.0;
const STRONG: f64 = 173e6;
const WEAK: f64 = 59e6;
const MODULUS: f64 = 1150e3;

/// A dig of 4 m with one level, S1, at 1 m.
#[derive(Debug, Clone)]
struct Pit {
    top: String,
    wall: String,
    layers: String,
    level: Vec<(String, String)>,
}

impl Pit {
    fn new(kind: &str) -> Self {
        let (wall, layers) =
            (r#"type = "sheet-pile", section = "SP-III""#.into(), format!("{{ bottom = 60, {SAND} }}"));
        let pit = Self { top: String::new(), wall, layers, level: Vec::new() };
        pit.set("type", format!("{kind:?}")).set("depth", 1).set("preload", W).set("wale", r#""H-300-lease""#)
    }

    fn strutted() -> Self {
        Self::new("strut").set("section", r#""H-300-lease""#).set("spacing", 3).set("length", 6)
    }

    /// Sets a key of the level to some TOML.
    fn set(self, key: &str, value: impl ToString) -> Self {
        let mut pit = self.without(key);
        pit.level.push((key.into(), value.to_string()));
        pit
    }

    fn without(mut self, key: &str) -> Self {
        self.level.retain(|(other, _)| other != key);
        self
    }

    /// Adds a line at the top of the file.
    fn with(self, line: &str) -> Self {
        Self { top: format!("{}{line}\n", self.top), ..self }
    }

    fn wall(self, keys: &str) -> Self {
        Self { wall: keys.into(), ..self }
    }

    fn layers(self, layers: &[(f64, &str)]) -> Self {
        let layers = layers.iter().map(|(bottom, keys)| format!("{{ bottom = {bottom}, {keys} }},")).collect();
        Self { layers, ..self }
    }

    fn text(&self) -> String {
        let Self { top, wall, layers, .. } = self;
        let level: String = self.level.iter().map(|(key, value)| format!("{key} = {value}\n")).collect();
        format!(
            "{top}ground = {{ surcharge = 0, layers = [{layers}] }}\nwall = {{ {wall} }}\n\
             stages = [{{ excavate = 2 }}, {{ install = \"S1\" }}, {{ excavate = 4 }}]\n\
             [[supports]]\nname = \"S1\"\n{level}"
        )
    }

    #[track_caller]
    fn under(&self, standard: &str) -> Outcome {
        check_under(standard, &self.text())
    }

    #[track_caller]
    fn road(&self) -> Outcome {
        self.under("jra-1999")
    }
}

/// That the check compares these two numbers, and judges them rightly; `needs` must not exceed `has`.
#[track_caller]
fn assert_compares(outcome: &Outcome, id: &str, needs: f64, has: f64) {
    assert_verdict(outcome, id, if needs <= has { Verdict::Ok } else { Verdict::Ng }, "");
    let check = outcome.check(id).unwrap();
    let mut found = [&check.demand, &check.limit].map(|side| side.as_ref().unwrap().value);
    if check.relation == dodome_api::rules::Relation::AtLeast {
        found.reverse();
    }
    let is_near = |(found, expected): (f64, f64)| (found - expected).abs() <= 1e-6 * expected.abs().max(1e-3);
    assert!(found.into_iter().zip([needs, has]).all(is_near), "{id} compares {found:?}, not {needs} and {has}");
}

/// The road guideline's two sums for an SS400 H-300-lease of middling length, from kN, kN·m and m.
fn road_sums(force: f64, moment: f64, strong_length: f64, weak_length: f64) -> [f64; 2] {
    let (compression, bending) = (force * 1e3 / AREA, moment * 1e6 / MODULUS);
    let strong = strong_length * 1e3 / (STRONG / AREA).sqrt();
    let slenderness = strong.max(weak_length * 1e3 / (WEAK / AREA).sqrt());
    assert!((18.0..92.0).contains(&slenderness) && weak_length / 0.3 > 4.5);
    let allowable_compression = 1.5 * (140.0 - 0.82 * (slenderness - 18.0));
    let allowable_bending = 1.5 * (140.0 - 2.4 * (weak_length / 0.3 - 4.5));
    let amplified = bending / (1.0 - compression / (1.2e6 / (strong * strong)));
    [compression / allowable_compression + amplified / allowable_bending, compression + amplified]
}
