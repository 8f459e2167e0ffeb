//! Slip circles: of a slope, under a wall, and held by a wall.

use super::*;

/// The example of Fredlund and Krahn (1977), in metres.
fn published(sign: f64, slip: &str) -> String {
    let mut surface = [[0.0, 18.288], [18.288, 18.288], [42.672, 6.096], [54.864, 6.096]].map(|[x, y]| [sign * x, y]);
    surface.sort_by(|a, b| a[0].total_cmp(&b[0]));
    format!(
        "slope = {{ surface = {surface:?}, layers = [{{ gamma = 18.85, phi = 20, c = 28.728 }}] }}\nslip = {{ {slip} }}\n"
    )
}

const CIRCLE: &str = "circle = { x = 36.576, y = 27.432, radius = 24.384 }";
const CLIFF: &str = "surface = [[-15, 0], [0, 0], [0, 5], [20, 5]]";

#[test]
fn a_given_circle_agrees_with_fredlund_and_krahn() {
    let outcome = check(&published(1.0, CIRCLE));
    assert_near(&outcome, "slip.safety", 1.928, 2e-3);
    assert_near(&outcome, "slip.bishop_safety", 2.080, 3e-3);
    assert_near(&check(&published(1.0, &format!("method = \"bishop\", {CIRCLE}"))), "slip.safety", 2.080, 3e-3);
}

#[test]
fn a_mirrored_slope_has_the_same_safety() {
    let case = "load_cases = [{ name = \"wet\", seismic = 0.1, water_table = 9 }]";
    let [left, right] = [1.0, -1.0].map(|sign| check(&(published(sign, "") + case)));
    assert_near(&left, "case.wet.slip.safety", number(&right, "slip.safety"), 1e-4);
}

/// Taylor's stability number of a vertical cut in clay is 3.83.
#[test]
fn back_analysis_finds_taylor_s_cohesion() {
    for (back, safety) in [("", 1.0), ("distressed = true", 0.95)] {
        let outcome = check(&format!(
            "slope = {{ {CLIFF}, layers = [{{ gamma = 18, phi = 0 }}] }}\nslip.back_analysis = {{ {back} }}"
        ));
        assert_near(&outcome, "back_analysis.cohesion", safety * 90.0 / 3.83, 2e-3);
        assert_near(&outcome, "slip.safety", safety, 1e-3);
        assert!(number(&outcome, "slip.greatest_restraint") >= number(&outcome, "slip.restraint"));
    }
}

/// A quarter circle about the top of a wall in clay: the weight's moment is γR³/3, and the cohesion's πcR²/2.
#[test]
fn a_wall_supplies_what_a_circle_lacks_of_its_planned_safety() {
    let fill = "gamma = 18, phi = 30, pressure = \"slip-circle\"";
    let slope = "slope.layers = [{ gamma = 18, phi = 0, c = 8 }]\nslip = { circle = { x = 2, y = 4, radius = 3 }, slices = 400 }";
    let outcome = check(&(wall(BLOCK, fill, FIRM, "") + slope));
    let restraint = 1.2 * 18.0 * 9.0 / 3.0 - std::f64::consts::FRAC_PI_2 * 8.0 * 3.0;
    assert_near(&outcome, "case.a.thrust", restraint, 1e-4);
    // Under the slide the fill presses too: 7/16 of its triangle, at 10/21 m. Coulomb's coefficient is tabled as 0.2973.
    let fill = 0.2973 * 144.0 * 7.0 / 16.0;
    assert_near(&outcome, "case.a.overturning_moment", (restraint * 2.0 + fill * 10.0 / 21.0) * cos(20.0), 2e-4);
}

/// A wall that weighs what the soil does is only a limit on where circles may run.
#[test]
fn circles_under_a_wall_carry_it() {
    let (layers, slip) = ("layers = [{ gamma = 25, phi = 20, c = 20 }]", "slip.circle = { x = 0, y = 6, radius = 7 }");
    let with_wall = check(&format!("{}slope = {{ {layers} }}\n{slip}", wall(BLOCK, SAND, FIRM, "surcharge = 10")));
    let ground = "surface = [[-20, 0.5], [0, 0.5], [0, 4], [20, 4]], loads = [{ from = 2, to = 20, load = 10 }]";
    assert_near(
        &with_wall,
        "slip.safety",
        number(&check(&format!("slope = {{ {ground}, {layers} }}\n{slip}")), "slip.safety"),
        1e-4,
    );

    let searched = check(&format!("{}slope = {{ {layers} }}", wall(BLOCK, SAND, FIRM, "surcharge = 10")));
    let [x, y, radius] =
        ["centre_x", "centre_y", "radius"].map(|name| number(&searched, &format!("case.a.slip.{name}")));
    assert!(libm::hypot(x - 2.0, y) <= radius + 1e-3 && libm::hypot(x, y) <= radius + 1e-3);
    assert!(number(&searched, "slip.safety") < number(&with_wall, "slip.safety"));
}

/// In clay the pore pressure takes nothing away, so water must not lessen the force on the wall.
#[test]
fn a_water_table_does_not_prop_up_a_slide() {
    let [dry, wet] = ["", "water = 3,"].map(|water| {
        let slope = format!("slope = {{ {water} layers = [{{ gamma = 18, phi = 0, c = 8 }}] }}\nslip.circle = {{ x = 2, y = 4, radius = 3 }}");
        check(&(wall(BLOCK, "gamma = 18, phi = 30, pressure = \"slip-circle\"", FIRM, "") + &slope))
    });
    assert_near(&wet, "case.a.thrust", number(&dry, "case.a.thrust"), 1e-3);
    assert_verdict(&wet, "backfill.water_pressure", Verdict::NotChecked, "water_behind");
    assert!(dry.check("backfill.water_pressure").is_none());
}

#[test]
fn an_unsafe_slope_over_a_wall_is_reported() {
    let project = wall(BLOCK, &format!("{SAND}, surface = [[6, 0], [10, 4]]"), FIRM, "");
    let outcome = check(&format!("{project}slope.layers = [{{ gamma = 18, phi = 35 }}]"));
    assert_near(&outcome, "case.a.slip.upper_safety", tan(35.0), 0.01);
    assert_verdict(&outcome, "case.a.slip.upper_slope", Verdict::NotChecked, "cannot hold it");
}

/// In deep clay the worst circle of a flat slope grows without end.
#[test]
fn a_minimum_on_the_edge_is_reported() {
    let slope =
        "slope = { surface = [[0, 0], [10, 0], [20, 4], [30, 4]], layers = [{ gamma = 18, phi = 0, c = 30 }] }\n";
    let cut_short = check(slope);
    assert_verdict(&cut_short, "slip.search", Verdict::NotChecked, "end of the section");
    let limited = check(&format!("{slope}slip.search.floor = -1"));
    assert_verdict(&limited, "slip.search", Verdict::Ok, "");
    assert!(trusts(&limited, "slip_floor") && !trusts(&cut_short, "slip_floor"));
}

#[test]
fn level_ground_is_not_passed_in_silence() {
    let outcome = check("slope = { surface = [[0, 0], [30, 0]], layers = [{ gamma = 18, phi = 30 }] }");
    assert_verdict(&outcome, "slip.safety", Verdict::NotChecked, "driven to slide");
}

/// A slight earthquake asks for less than normal loads do.
#[test]
fn a_slope_with_only_a_seismic_case_is_checked_at_rest_too() {
    let outcome = check(&(published(1.0, CIRCLE) + "load_cases = [{ name = \"shaken\", seismic = 0.03 }]"));
    assert_near(&outcome, "case.normal.slip.safety", 1.928, 2e-3);
}
