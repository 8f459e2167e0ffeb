//! The staged methods. Expected values are closed forms, or are worked out in each test.

mod embedment;
mod examples;
mod facing;
mod methods;
mod neighbours;
mod pressures;
mod random;
mod supports;
mod water;

use crate::support::*;
use dodome_host::{
    outcome::{Outcome, Verdict},
    sheet::Recording,
};

const STANDARDS: [&str; 4] = ["jra-1999", "railway-2001", "aij-2002", "jswa-1992"];
const EI: f64 = 40_000.0;
const KH: f64 = 10_000.0;
/// (KH / 4EI)^¼
const BETA: f64 = 0.5;
/// Ka is a third, and K0 a half.
const SAND: &str = r#"soil = "sand", n = 20, gamma = 18, phi = 30, c = 0, kh = 10000"#;
const STRUT: &str = r#"{ name = "S", type = "strut", depth = 1, stiffness = 50000 }"#;
const PROPPED: &str = r#"{ excavate = 2 }, { install = "S" }, { excavate = 6 }"#;

/// A project in the making. Its parts are the insides of TOML's inline tables and arrays.
#[derive(Debug, Clone)]
struct Works {
    method: String,
    top: String,
    ground: String,
    layers: String,
    wall: String,
    supports: String,
    stages: String,
}

impl Works {
    /// A wall to 12 m in dry sand, with one strut, dug to 6 m.
    fn propped() -> Self {
        let [method, top, ground, layers, supports, stages] =
            ["elasto-plastic", "", "surcharge = 0", "", STRUT, PROPPED].map(String::from);
        Self { method, top, ground, layers, wall: String::new(), supports, stages }.layers(&[(40.0, SAND)]).toe(12.0)
    }

    fn by(self, method: &str) -> Self {
        Self { method: method.into(), ..self }
    }

    /// Adds a line at the top of the file.
    fn with(self, line: &str) -> Self {
        Self { top: format!("{}{line}\n", self.top), ..self }
    }

    fn ground(self, keys: &str) -> Self {
        Self { ground: keys.into(), ..self }
    }

    fn layers(self, layers: &[(f64, &str)]) -> Self {
        let layers = layers.iter().map(|(bottom, keys)| format!("{{ bottom = {bottom}, {keys} }},")).collect();
        Self { layers, ..self }
    }

    fn wall(self, keys: &str) -> Self {
        Self { wall: keys.into(), ..self }
    }

    fn toe(self, toe: f64) -> Self {
        self.wall(&format!(r#"type = "custom", ei = {EI}, toe = {toe}"#))
    }

    fn toe_left_out(self) -> Self {
        self.wall(&format!(r#"type = "custom", ei = {EI}"#))
    }

    fn supports(self, supports: &str) -> Self {
        Self { supports: supports.into(), ..self }
    }

    fn stages(self, stages: &str) -> Self {
        Self { stages: stages.into(), ..self }
    }

    /// Adds stages after the last.
    fn then(self, stages: &str) -> Self {
        Self { stages: format!("{}, {stages}", self.stages), ..self }
    }

    fn text(&self) -> String {
        let Self { method, top, ground, layers, wall, supports, stages } = self;
        format!(
            "method = \"{method}\"\n{top}excavation = {{ width = 10, length = 30 }}\n\
             ground = {{ {ground}, layers = [{layers}] }}\nwall = {{ {wall} }}\nsupports = [{supports}]\nstages = [{stages}]\n"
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

    #[track_caller]
    fn building(&self) -> Outcome {
        self.under("aij-2002")
    }

    #[track_caller]
    fn assert_refused(&self, key: &str, words: &str) {
        let mistakes = attempt_under("aij-2002", &self.text(), Recording::Off).expect_err("it must be refused");
        let mistake = &mistakes.0[0];
        assert!(mistake.key.as_deref() == Some(key) && mistake.text().to_string().contains(words), "{mistakes}");
    }
}

/// A curve of the wall's profile in `scope`, as depths and values.
#[track_caller]
fn curve(outcome: &Outcome, scope: &str, name: &str) -> Vec<[f64; 2]> {
    let profile = outcome.profiles.iter().find(|profile| *profile.id == format!("{scope}.wall.response")).unwrap();
    let curve = profile.curves.iter().find(|curve| *curve.heading.id == format!("response.{name}")).unwrap();
    profile.depths.iter().zip(&curve.values).map(|(depth, value)| [*depth, *value]).collect()
}

/// Its value at `depth`; at a jump, the one above.
#[track_caller]
fn at(outcome: &Outcome, scope: &str, name: &str, depth: f64) -> f64 {
    let curve = curve(outcome, scope, name);
    let next = curve.iter().position(|point| point[0] >= depth).unwrap().max(1);
    let ([top, upper], [bottom, lower]) = (curve[next - 1], curve[next]);
    upper + (lower - upper) * (depth - top) / (bottom - top)
}

fn area(curve: &[[f64; 2]]) -> f64 {
    curve.windows(2).map(|ends| (ends[0][1] + ends[1][1]) / 2.0 * (ends[1][0] - ends[0][0])).sum()
}

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs().max(1.0), "{found} is not {expected}");
}

/// Chang's head displacement in mm, and greatest moment, under a triangle that reaches `pressure` at the floor.
fn chang(pressure: f64, height: f64) -> [f64; 2] {
    let (force, bh) = (pressure * height / 2.0, BETA * height / 3.0);
    let shift = (1.0 + bh) * force / (2.0 * EI * BETA.powi(3));
    let turn = (1.0 + 2.0 * bh) * force / (2.0 * EI * BETA.powi(2));
    let bend = pressure * height.powi(4) / (30.0 * EI);
    let lever = 1.0 + 2.0 * bh;
    let moment = force / (2.0 * BETA) * (lever * lever + 1.0).sqrt() * libm::exp(-libm::atan(1.0 / lever));
    [1000.0 * (shift + turn * height + bend), moment]
}
