//! Reinforced stems, footings and keys.

use super::*;
use dodome_host::outcome::Overall;

const STEM: &str = "stem = { size = \"D16\", spacing = 125, cover = 100 }";
const HEEL: &str = "heel = { size = \"D19\", spacing = 125, cover = 110 }";

fn reinforced(thickness: f64, bars: &str) -> String {
    let shape =
        format!("height = 4, top_width = {thickness}, concrete = 24, footing = {{ thickness = 0.5, heel = 2.6 }}");
    format!("type = \"l-shaped\", {shape}, reinforcement = {{ {bars} }}")
}

/// The neutral axis is found here by bisection, from the first moment of the cracked section.
#[test]
fn the_stresses_are_those_of_a_cracked_section() {
    let outcome = check(&wall(&reinforced(0.4, &format!("{STEM}, {HEEL}")), SAND, FIRM, ""));
    let (moment, shear, weight) = (3.5 * 3.5 * 3.5 * 1e6, 3.0 * 3.5 * 3.5 * 1e3, 24.5 * 0.4 * 3.5 * 1e3);
    let (area, depth) = (8.0 * 198.6, 300.0);
    let (axis, _) = (0..60).fold((0.0, depth), |(low, high): (f64, f64), _| {
        let x = low.midpoint(high);
        if 500.0 * x * x < 15.0 * area * (depth - x) { (x, high) } else { (low, x) }
    });
    let inertia = 1000.0 * axis * axis * axis / 3.0 + 15.0 * area * (depth - axis) * (depth - axis);
    assert_exact(&outcome, "case.a.stem.1.bars.tension", 15.0 * moment * (depth - axis) / inertia);
    assert_exact(&outcome, "case.a.stem.1.bars.compression", moment * axis / inertia + weight / (500.0 * axis));
    assert_exact(&outcome, "case.a.stem.1.bars.shear_stress", shear / (1000.0 * depth));
    assert_eq!(outcome.verdict, Overall::Ok);
}

#[test]
fn a_member_without_bars_is_open_and_a_thin_one_fails() {
    let outcome = check(&wall(&reinforced(0.4, STEM), SAND, FIRM, ""));
    assert_verdict(&outcome, "concrete.heel_slab_bars", Verdict::NotChecked, "retaining_wall.reinforcement.heel");
    assert_eq!(outcome.verdict, Overall::Incomplete);
    let thin = check(&wall(&reinforced(0.16, &format!("{STEM}, {HEEL}")), SAND, FIRM, ""));
    for name in ["compression", "tension", "shear"] {
        assert_verdict(&thin, &format!("case.a.stem.1.bars.{name}"), Verdict::Ng, "");
    }
}

#[test]
fn a_moment_the_other_way_needs_bars_on_the_other_face() {
    let pushed = "forces = [{ name = \"prop\", horizontal = -20, x = 0, y = 4 }]";
    let bare = check(&wall(&reinforced(0.4, STEM), SAND, FIRM, pushed));
    assert_verdict(&bare, "case.a.stem.1.bars.bare_face", Verdict::Ng, "");
    let both = check(&wall(&reinforced(0.4, &STEM.replace(" }", ", both_faces = true }")), SAND, FIRM, pushed));
    assert_verdict(&both, "case.a.stem.1.bars.tension", Verdict::Ok, "");
}

#[test]
fn bars_must_lie_in_a_member_of_the_wall() {
    let refused = |shape: String| attempt(&wall(&shape, SAND, FIRM, "")).unwrap_err().to_string();
    assert!(refused(reinforced(0.08, STEM)).contains("outside the member"));
    assert!(refused(reinforced(0.4, &STEM.replace("stem", "toe"))).contains("no such member"));
}
