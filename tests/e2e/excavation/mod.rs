//! Temporary walls. Expected values are worked out in each test, or come from the source that it names.

mod base;
mod bearing;
mod cantilever;
mod choices;
mod conventional;
mod declared;
mod floor;
mod last_dig;
mod materials;
mod printout;
mod properties;
mod random;
mod sample;
mod sizing;
mod slips;
mod soil;
mod springs;
mod traces;
mod walls;

use crate::support::*;
use dodome_host::outcome::{Outcome, Verdict};

const STANDARDS: [&str; 5] = ["jra-1999", "mlit-kinki-2012", "railway-2001", "aij-2002", "jswa-1992"];

/// Ka is a third, and Kp three.
const SAND: &str = r#"soil = "sand", n = 20, gamma = 18, phi = 30, c = 0, kh = 10000"#;
const SHEETS: &str = r#"type = "sheet-pile", section = "SP-III""#;
const PILES: &str = r#"type = "soldier-pile", section = "H-300x300x10x15", spacing = 1.5"#;

fn clay(c: f64) -> String {
    format!(r#"soil = "clay", n = 4, gamma = 16, phi = 0, c = {c}, kh = 3000"#)
}

/// A project in the making. Each support is installed after digging a metre below it.
#[derive(Debug, Clone)]
struct Dig {
    top: String,
    ground: String,
    layers: Vec<(f64, String)>,
    wall: String,
    supports: Vec<f64>,
    depth: f64,
    last_stage: String,
}

impl Dig {
    /// Sheet piles in dry sand, with no surcharge.
    fn to(depth: f64) -> Self {
        let (top, supports, last_stage) = Default::default();
        let (ground, layers) = ("surcharge = 0".into(), vec![(60.0, SAND.into())]);
        Self { top, ground, layers, wall: SHEETS.into(), supports, depth, last_stage }
    }

    /// Adds a line at the top of the file.
    fn with(mut self, line: &str) -> Self {
        self.top += &format!("{line}\n");
        self
    }

    fn ground(self, keys: &str) -> Self {
        Self { ground: keys.into(), ..self }
    }

    fn layers(self, layers: &[(f64, &str)]) -> Self {
        Self { layers: layers.iter().map(|(bottom, keys)| (*bottom, (*keys).into())).collect(), ..self }
    }

    fn wall(self, keys: &str) -> Self {
        Self { wall: keys.into(), ..self }
    }

    fn toe(self, toe: f64) -> Self {
        Self { wall: format!("{}, toe = {toe}", self.wall), ..self }
    }

    fn strutted(self, depths: &[f64]) -> Self {
        Self { supports: depths.into(), ..self }.with("method = \"conventional\"")
    }

    /// Adds stages after the last dig.
    fn then(self, stages: &str) -> Self {
        Self { last_stage: stages.into(), ..self }
    }

    fn text(&self) -> String {
        let layers: String =
            self.layers.iter().map(|(bottom, keys)| format!("{{ bottom = {bottom}, {keys} }},")).collect();
        let (mut supports, mut stages) = (String::new(), String::new());
        for (number, depth) in (1..).zip(&self.supports) {
            supports += &format!(r#"{{ name = "S{number}", type = "strut", depth = {depth} }},"#);
            stages += &format!(r#"{{ excavate = {} }}, {{ install = "S{number}" }},"#, depth + 1.0);
        }
        let Self { top, ground, wall, depth, last_stage, .. } = self;
        format!(
            "{top}ground = {{ {ground}, layers = [{layers}] }}\nwall = {{ {wall} }}\nsupports = [{supports}]\n\
             stages = [{stages} {{ excavate = {depth} }}, {last_stage}]\n"
        )
    }

    #[track_caller]
    fn under(&self, standard: &str) -> Outcome {
        check_under(standard, &self.text())
    }

    /// Under a pack of `rules` over the road guideline.
    #[track_caller]
    fn under_pack(&self, rules: &str) -> Outcome {
        attempt_with("jra-1999", rules, &self.text()).unwrap_or_else(|mistakes| panic!("{mistakes}"))
    }

    #[track_caller]
    fn road(&self) -> Outcome {
        self.under("jra-1999")
    }
}

#[track_caller]
fn word(outcome: &Outcome, id: &str) -> String {
    outcome.choices[id].value.to_string()
}

/// A root by bisection, for a function that is negative at `low`.
fn root(mut low: f64, mut high: f64, function: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..60 {
        let middle = (low + high) / 2.0;
        if function(middle) < 0.0 { low = middle } else { high = middle }
    }
    high
}

/// Simpson's rule.
fn integral(from: f64, to: f64, function: impl Fn(f64) -> f64) -> f64 {
    let step = (to - from) / 400.0;
    let panel = |start: f64| function(start) + 4.0 * function(start + step / 2.0) + function(start + step);
    (0..400).map(|index| panel(from + step * f64::from(index))).sum::<f64>() * step / 6.0
}
