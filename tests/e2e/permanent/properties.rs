//! What must hold between the verdicts of two random sections that differ in one thing.

use super::{sample::*, *};
use dodome_host::outcome::Overall;
use toml::Value;

const SAMPLES: usize = 88;

/// The ends of keys that make a section worse as they fall, and as they rise.
const WORSE_IF_LESS: &[&str] = &[
    ".phi",
    ".c",
    ".n",
    ".qu",
    ".friction",
    "_bearing",
    ".embedment",
    ".concrete",
    ".rated_height",
    "allowable_impact",
    "allowable_deposit",
    ".clearance",
    ".distance",
    "masonry.length",
];
const WORSE_IF_MORE: &[&str] = &[
    ".surcharge",
    ".load",
    ".seismic",
    ".water_behind",
    ".horizontal",
    "backfill.slope",
    ".failure_depth",
    ".slope_height",
    "stem.spacing",
    "heel.spacing",
    ".cover",
    "water.1.1",
    "frame.weight",
];
/// Keys whose absence docs/permanent-walls.md gives a meaning: no such load or part, or the standard's own value.
const MAY_BE_ABSENT: &[&str] = &[
    "load_cases",
    "surcharge",
    "seismic",
    "water_behind",
    "water_front",
    "water",
    "forces",
    "horizontal",
    "vertical",
    "strips",
    "loads",
    "slope",
    "surface",
    "frame",
    "cut",
    "key",
    "footing",
    "toe",
    "heel",
    "front_batter",
    "back_batter",
    "pressure",
    "gamma_sat",
    "concrete",
    "n",
    "qu",
    "foundation.phi",
    "plane.phi",
    "plane.height",
    "cut.friction",
    "frame.offset",
];

fn samples() -> impl Iterator<Item = (Value, Outcome)> {
    let mut dice = Dice::new();
    (0..SAMPLES).map(move |number| {
        let project = dice.sample(number);
        let outcome = check_under("tottori-slope", &written(&project));
        (project, outcome)
    })
}

fn passes(project: &Value) -> bool {
    run(project, Recording::Off).is_some_and(|outcome| outcome.verdict == Overall::Ok)
}

/// A wall that fails only backwards, into its fill, is righted by more thrust.
fn fails_forwards(outcome: &Outcome) -> bool {
    outcome.checks.iter().filter(|check| check.verdict == Verdict::Ng).any(|check| {
        let case: String = check.scope.split_inclusive('.').take(2).collect();
        outcome.number(&format!("{case}eccentricity")).is_none_or(|it| it >= 0.0) || check.id.ends_with("sliding")
    })
}

#[test]
fn a_worse_section_never_turns_ng_into_ok() {
    let (mut dice, mut verdicts, mut found) = (Dice::new(), [0; 2], Vec::new());
    for (project, outcome) in samples() {
        verdicts[usize::from(outcome.verdict == Overall::Ok)] += 1;
        for path in paths(&project).iter().filter(|_| fails_forwards(&outcome)) {
            let is_in = |ends: &[&str]| ends.iter().any(|end| path.ends_with(end));
            let factor = match (is_in(WORSE_IF_LESS), is_in(WORSE_IF_MORE)) {
                (true, _) => dice.between(0.6, 0.98),
                (_, true) => dice.between(1.02, 1.6),
                _ => continue,
            };
            if changed(&project, path, |number| number * factor).is_some_and(|worse| passes(&worse)) {
                found.push(format!("{path} × {factor}\n{}", written(&project)));
            }
        }
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
    assert!(verdicts.iter().all(|count| *count > SAMPLES / 5), "{verdicts:?}");
}

#[test]
fn deleting_a_key_never_turns_ng_into_ok_unless_its_absence_is_a_fact() {
    let mut found = Vec::new();
    for (project, _) in samples().filter(|(_, outcome)| outcome.verdict == Overall::Ng) {
        for path in paths(&project) {
            let (parent, key) = path.rsplit_once('.').unwrap_or(("", &path));
            let is_fact = MAY_BE_ABSENT.iter().any(|end| format!(".{path}").ends_with(&format!(".{end}")));
            let mut without = project.clone();
            if !is_fact
                && at(&mut without, parent).as_table_mut().is_some_and(|it| it.remove(key).is_some())
                && passes(&without)
            {
                found.push(format!("{path}\n{}", written(&project)));
            }
        }
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn a_millimetre_or_a_split_layer_changes_no_clear_verdict() {
    let mut found = Vec::new();
    for (project, outcome) in samples() {
        let is_boundary = |path: &&String| {
            [".bottom", "cut.offset", "plane.height", "water.0.1"].iter().any(|end| path.ends_with(end))
        };
        let all = paths(&project);
        let mut others: Vec<_> =
            all.iter().filter(is_boundary).filter_map(|path| changed(&project, path, |y| y + 0.001)).collect();
        if project.get("slope").is_some() {
            let mut split = project.clone();
            let layers = at(&mut split, "slope.layers").as_array_mut().unwrap();
            layers.insert(0, changed(&layers[0], "bottom", |y| y + 0.4).unwrap());
            others.push(split);
        }
        for other in others {
            let after = run(&other, Recording::Off).unwrap();
            let is_clear = |ratio: Option<f64>| ratio.is_none_or(|ratio| (ratio - 1.0).abs() > 0.02);
            for check in outcome.checks.iter().filter(|check| is_clear(check.ratio)) {
                if after.check(&check.id).is_some_and(|it| it.verdict != check.verdict) {
                    found.push(format!("{}\n{}", check.id, written(&other)));
                }
            }
        }
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn every_check_is_of_a_way_to_fail_and_no_ratio_is_absurd() {
    for (project, outcome) in samples() {
        for check in &outcome.checks {
            let is_listed = outcome.ways_to_fail.iter().any(|way| way.checks.contains(&check.id));
            assert!(is_listed || !check.applies(), "{} is of no way to fail", check.id);
            assert!(
                check.ratio.is_none_or(|ratio| (0.0..1e3).contains(&ratio)),
                "{}: {:?}\n{}",
                check.id,
                check.ratio,
                written(&project)
            );
        }
    }
}
