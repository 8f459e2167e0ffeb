//! Whatever the ground, an analysis ends in equilibrium or in a stated collapse.

use super::*;
use proptest::prelude::*;

fn layer() -> impl Strategy<Value = (f64, String)> {
    (0.5..8.0, any::<bool>(), 1..50, 14.0..21.0).prop_map(|(thickness, is_clay, n, gamma): (f64, bool, i32, f64)| {
        let (soil, n) = if is_clay { ("clay", n / 4 + 1) } else { ("sand", n) };
        (thickness, format!(r#"soil = "{soil}", n = {n}, gamma = {gamma}"#))
    })
}

/// The dig below a support, its stiffness as a power of ten, and its preload.
fn level() -> impl Strategy<Value = (f64, f64, f64)> {
    (1.0..4.0, 3.5..6.0, prop_oneof![Just(0.0), 10.0..150.0])
}

fn works() -> impl Strategy<Value = (Works, &'static str)> {
    let methods = [
        ("elasto-plastic", "jra-1999"),
        ("elasto-plastic", "aij-2002"),
        ("two-sided", "aij-2002"),
        ("elastic", "railway-2001"),
        ("cumulative", "aij-2002"),
        ("virtual-support", "jswa-1992"),
    ];
    let ground = (prop::collection::vec(layer(), 1..6), prop::option::of(0.0..8.0), 0.0..30.0);
    // A support may be within a millimetre of the floor above it.
    let supports = (prop::collection::vec(level(), 0..4), prop_oneof![Just(0.001), 0.0..1.0]);
    let wall = (4.0..6.3, prop::option::weighted(0.8, 1.0..14.0), prop::bool::weighted(0.2));
    (prop::sample::select(methods.to_vec()), ground, supports, wall).prop_map(|(method, ground, supports, wall)| {
        let ((layers, water, surcharge), (levels, clearance), (rigidity, embedment, is_paired)) =
            (ground, supports, wall);
        let mut bottom = 0.0;
        let mut layers: Vec<_> = layers
            .iter()
            .map(|(thickness, keys): &(f64, String)| (bottom += thickness, (bottom, keys.as_str())).1)
            .collect();
        layers.push((50.0, SAND));
        let (mut floor, mut supports, mut stages) = (2.0, String::new(), String::from("{ excavate = 2 },"));
        for (number, (dig, stiffness, preload)) in levels.into_iter().enumerate() {
            let (depth, stiffness): (f64, _) = (floor - clearance, libm::pow(10.0, stiffness));
            let keys = format!("depth = {depth}, stiffness = {stiffness}, preload = {preload}");
            supports += &format!(r#"{{ name = "S{number}", type = "strut", {keys} }},"#);
            floor += dig;
            stages += &format!(r#"{{ install = "S{number}" }}, {{ excavate = {floor} }},"#);
        }
        let water = water.map_or(String::new(), |level: f64| format!(", water = {level}"));
        let toe = embedment.map_or(String::new(), |length: f64| format!(", toe = {}", floor + length));
        let wall = format!(r#"type = "custom", ei = {}{toe}"#, libm::pow(10.0, rigidity));
        let works = Works::propped().by(method.0).ground(&format!("surcharge = {surcharge}{water}")).layers(&layers);
        let is_paired = is_paired && !["cumulative", "virtual-support"].contains(&method.0);
        let works = works.with(if is_paired { "facing = { surface = -1, surcharge = 20 }" } else { "" });
        (works.wall(&wall).supports(&supports).stages(&stages), method.1)
    })
}

fn solve(works: &Works, standard: &str, recording: Recording) -> Outcome {
    attempt_under(standard, &works.text(), recording).unwrap_or_else(|mistakes| panic!("{mistakes}\n{}", works.text()))
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_stage_balances_or_the_result_says_why_not((works, standard) in works()) {
        let (outcome, quick) = (solve(&works, standard, Recording::Values), solve(&works, standard, Recording::Off));
        prop_assert_eq!((quick.verdict, quick.number("wall.moment")), (outcome.verdict, outcome.number("wall.moment")));
        let check = outcome.check("analysis.equilibrium").unwrap();
        if check.verdict != Verdict::Ok {
            prop_assert!(check.reason.is_some() && outcome.number("wall.moment").is_none());
            return Ok(());
        }
        prop_assert!(number(&outcome, "analysis.imbalance") < 0.01);
        let stages = outcome.scopes.iter().filter(|scope| scope.kinds.contains(&"stage") && scope.prefix.starts_with("stage"));
        for stage in stages.filter(|_| !["cumulative", "virtual-support"].contains(&works.method.as_str())) {
            let scope = stage.prefix.trim_end_matches('.');
            let [behind, front] = ["back_pressure", "front_pressure"].map(|name| area(&curve(&outcome, scope, name)));
            let held: f64 = (0..3).filter_map(|level| outcome.number(&format!("{scope}.support.S{level}.load"))).sum();
            prop_assert!((behind - front - held).abs() < 0.01 * behind, "{scope}: {behind} against {front} + {held}");
        }
    }

    #[test]
    fn halving_the_mesh_changes_the_results_by_under_half_a_percent((works, standard) in works()) {
        let coarse = solve(&works, standard, Recording::Values);
        // On the brink of collapse the displacement has no bound, and nor has its error.
        if coarse.number("wall.displacement").is_some_and(|displacement| displacement < 1000.0) {
            let halved = format!("analysis = {{ element = {} }}", number(&coarse, "analysis.element") / 4.0);
            let fine = solve(&works.clone().with(&halved), standard, Recording::Off);
            for id in ["wall.displacement", "wall.moment", "wall.shear"] {
                let (coarse, fine) = (number(&coarse, id), number(&fine, id));
                prop_assert!((coarse - fine).abs() < 0.005 * fine.max(10.0), "{id}: {coarse}, then {fine}\n{}", works.text());
            }
        }
    }
}
