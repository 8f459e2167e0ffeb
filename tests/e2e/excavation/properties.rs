//! What must hold between the verdicts of two random excavations that differ in one thing.

use super::{sample::*, *};
use dodome_host::{outcome::Overall, sheet::Recording};
use rayon::prelude::*;
use std::sync::LazyLock;
use toml::Value;

const COUNT: usize = 96;

/// The ends of keys that make a section worse as they fall, and as they rise. A depth of water falls as the water rises.
const WORSE_IF_LESS: &[&str] = &[
    ".phi",
    ".c",
    ".n",
    ".c_gradient",
    "ground.water",
    ".head",
    ".strength",
    ".concrete",
    ".area",
    ".lagging_thickness",
    ".friction",
    ".grout",
    ".tendon_ultimate",
    ".tendon_yield",
    ".tendon_perimeter",
    "anchor.diameter",
    "allowable_settlement",
    "allowable_displacement",
    "allowable_tilt",
];
const WORSE_IF_MORE: &[&str] = &[".surcharge", ".load", ".axial_load", ".vertical_load", ".wale_axial_width"];
/// Keys whose absence docs/verdicts.md gives a meaning: there is no such thing, or the standard derives it.
const MAY_BE_ABSENT: &[&str] = &[
    "water",
    "head",
    "surcharge",
    "strips",
    "offset",
    "axial_load",
    "neighbours",
    "improvements",
    "method",
    "toe",
    "lagging_thickness",
    "phi",
    "c",
    "gamma",
    "gamma_sub",
    "friction",
    "vertical_load",
    "knee_brace",
    "neighbours.0.width",
];

static SAMPLES: LazyLock<Vec<(Value, Outcome)>> = LazyLock::new(|| {
    let mut dice = Dice::new();
    let projects: Vec<_> = (0..COUNT).map(|number| sample(&mut dice, number)).collect();
    let checked = |project: Value| {
        let outcome = run(&project, Recording::Values).unwrap_or_else(|| panic!("refused:\n{}", written(&project)));
        (project, outcome)
    };
    projects.into_par_iter().map(checked).collect()
});

/// Fails with all that `find` finds among the samples.
#[track_caller]
fn assert_none(find: impl Fn(&Value, &Outcome) -> Vec<String> + Sync) {
    let each = SAMPLES.par_iter().map(|(project, outcome)| (project, find(project, outcome)));
    let found: Vec<_> = each.filter(|(_, found)| !found.is_empty()).collect();
    let shown: Vec<_> = found.iter().map(|(project, found)| format!("{found:?}\n{}", written(project))).collect();
    assert!(found.is_empty(), "{}", shown.join("\n"));
}

fn passes(project: &Value) -> bool {
    run(project, Recording::Off).is_some_and(|outcome| outcome.verdict == Overall::Ok)
}

/// A section that fails by far, or in many ways, cannot pass by one small change; trying those only takes time.
fn fails_narrowly(outcome: &Outcome) -> bool {
    let failed = || outcome.checks.iter().filter(|check| check.verdict == Verdict::Ng);
    (1..4).contains(&failed().count())
}

fn ends_in(path: &str, ends: &[&str]) -> bool {
    ends.iter().any(|end| path.ends_with(end))
}

#[test]
fn a_worse_section_never_turns_ng_into_ok() {
    let count = |verdict| SAMPLES.iter().filter(|(_, outcome)| outcome.verdict == verdict).count();
    assert!(count(Overall::Ok) > COUNT / 6 && count(Overall::Ng) > COUNT / 6, "{} pass", count(Overall::Ok));
    assert_none(|project, outcome| {
        let is_eased = |path: &String| {
            let factor = match (ends_in(path, WORSE_IF_LESS), ends_in(path, WORSE_IF_MORE)) {
                (true, _) => 0.8,
                (_, true) => 1.3,
                _ => return false,
            };
            changed(project, path, |number| number * factor).is_some_and(|worse| passes(&worse))
        };
        paths(project).into_iter().filter(|_| fails_narrowly(outcome)).filter(is_eased).collect()
    });
}

#[test]
fn deleting_a_key_never_turns_ng_into_ok_unless_its_absence_is_a_fact() {
    assert_none(|project, outcome| {
        let is_fact = |path: &str| MAY_BE_ABSENT.iter().any(|end| format!(".{path}").ends_with(&format!(".{end}")));
        let is_eased = |path: &String| !is_fact(path) && without(project, path).is_some_and(|less| passes(&less));
        paths(project).into_iter().filter(|_| fails_narrowly(outcome)).filter(is_eased).collect()
    });
}

/// The checks that are clearly passed or failed in `outcome`, and not so in `other`.
fn flipped(outcome: &Outcome, other: &Value) -> Vec<String> {
    let after = run(other, Recording::Off).unwrap();
    let is_clear = |ratio: Option<f64>| ratio.is_none_or(|ratio| (ratio - 1.0).abs() > 0.02);
    let stands = |verdict| matches!(verdict, Verdict::Ok | Verdict::NotApplicable);
    let clear = outcome.checks.iter().filter(|check| is_clear(check.ratio));
    let differs =
        clear.filter(|check| after.check(&check.id).is_none_or(|it| stands(it.verdict)) != stands(check.verdict));
    differs.map(|check| check.id.to_string()).collect()
}

#[test]
fn a_millimetre_or_a_split_layer_changes_no_clear_verdict() {
    assert_none(|project, _| {
        // Boundaries on the floor and on the toe are where a millimetre tells.
        let mut project = project.clone();
        let floors = project["stages"].as_array().unwrap().iter().filter_map(|stage| stage.get("excavate")?.as_float());
        let (floor, toe) = (floors.fold(3.001, f64::max), project["wall"]["toe"].clone());
        let below = if toe.as_float() < Some(12.5) { 2 } else { 3 };
        *at(&mut project, "ground.layers.1.bottom") = floor.into();
        *at(&mut project, &format!("ground.layers.{below}.bottom")) = toe;
        let outcome = run(&project, Recording::Off).unwrap();
        let moves = [(1, 1e-3), (1, -1e-3), (below, 1e-3), (below, -1e-3)];
        let moved = moves.map(|(layer, by)| changed(&project, &format!("ground.layers.{layer}.bottom"), |z| z + by));
        let mut split = project.clone();
        let layers = at(&mut split, "ground.layers").as_array_mut().unwrap();
        if layers[2].get("c_gradient").is_none() {
            layers.insert(2, changed(&layers[2], "bottom", |_| floor + 0.4).unwrap());
        }
        moved.into_iter().flatten().chain([split]).flat_map(|other| flipped(&outcome, &other)).collect()
    });
}

#[test]
fn a_seam_of_a_centimetre_cuts_nothing_off() {
    assert_none(|project, outcome| {
        let (toe, floor) = (number(outcome, "wall.toe"), number(outcome, "excavation.depth"));
        let with_seam = |depth: f64| {
            let mut project = project.clone();
            let layers = at(&mut project, "ground.layers").as_array_mut().unwrap();
            let index = layers.iter().position(|layer| layer["bottom"].as_float() > Some(depth + 0.01))?;
            let seam = format!("bottom = {}\nsoil = 'clay'\nn = 20\ngamma = 18\nc = 120", depth + 0.01);
            let upper = changed(&layers[index], "bottom", |_| depth)?;
            layers.splice(index..index, [upper, Value::Table(seam.parse().unwrap())]);
            run(&project, Recording::Off)
        };
        let fails = |outcome: &Outcome, id| outcome.check(id).is_some_and(|check| check.verdict == Verdict::Ng);
        let is_clear = |id: &&str| outcome.check(id).is_some_and(|check| check.ratio > Some(1.05));
        let failed: Vec<_> = ["boiling", "piping", "uplift"].into_iter().filter(is_clear).collect();
        let seams = [toe - 0.01, floor.midpoint(toe)].into_iter().filter(|_| !failed.is_empty()).filter_map(with_seam);
        seams.flat_map(|after| failed.iter().filter(move |id| !fails(&after, id)).map(|id| id.to_string())).collect()
    });
}

#[test]
fn a_toe_that_is_found_passes_the_checks_that_size_it() {
    assert_none(|project, _| {
        let found = run(&without(project, "wall.toe").unwrap(), Recording::Off).unwrap();
        let sizing = found.checks.iter().filter(|check| check.rule.sizes().is_some() && check.verdict == Verdict::Ng);
        // One that no toe meets is left to fail.
        let can_be_met = |id: &str| {
            let toes = (1..6).filter_map(|step| Some(found.number("wall.toe")? + 2.0 * f64::from(step)));
            let deeper = toes.filter_map(|toe| changed(project, "wall.toe", |_| toe));
            deeper.filter_map(|deeper| run(&deeper, Recording::Off)).any(|it| {
                it.check(id).is_none_or(|check| matches!(check.verdict, Verdict::Ok | Verdict::NotApplicable))
            })
        };
        sizing.filter(|check| can_be_met(&check.id)).map(|check| check.id.to_string()).collect()
    });
}

#[test]
fn every_check_is_of_a_way_to_fail_and_no_ratio_is_absurd() {
    assert_none(|_, outcome| {
        let is_listed = |id| outcome.ways_to_fail.iter().any(|way| way.checks.contains(id));
        let made = outcome.checks.iter().filter(|check| check.applies());
        let odd =
            made.filter(|check| !is_listed(&check.id) || check.ratio.is_some_and(|ratio| !(0.0..1e3).contains(&ratio)));
        odd.map(|check| format!("{}: {:?}", check.id, check.ratio)).collect()
    });
}
