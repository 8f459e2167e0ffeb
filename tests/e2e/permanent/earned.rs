//! Nothing passes because it was left out, or because two inputs were never held against each other.

use super::*;
use dodome_host::outcome::Overall;

const HILL: &str = "surface = [[-20, 0], [0, 0], [20, 10], [50, 10]]";
const LAYERS: &str = "layers = [{ gamma = 18, phi = 35, c = 20 }]";

fn on(ground: &str) -> Outcome {
    check(&wall(BLOCK, SAND, &format!("embedment = 0.5, {ground}"), ""))
}

#[test]
fn a_plain_wall_on_good_ground_passes_on_a_few_premises() {
    let outcome = on("ground = \"dense-sand\", n = 35");
    assert_eq!(outcome.verdict, Overall::Ok);
    assert!(["drainage", "no_earthquake", "no_deep_slide"].iter().all(|id| trusts(&outcome, id)));
    assert_verdict(&outcome, "slip.safety", Verdict::NotApplicable, "8.2.3");
}

/// Table 8-11 has 0.5 for clay and 0.7 for rock.
#[test]
fn n_gives_the_friction_of_sand_alone() {
    assert_exact(&on("ground = \"very-stiff-clay\", n = 20"), "foundation.friction", 0.5);
    assert_exact(&on("ground = \"soft-rock\", n = 50"), "foundation.friction", 0.7);
    assert_exact(&on("n = 10, allowable_bearing = 200"), "foundation.friction", tan(30.0));
    assert_open(&on("n = 20, qu = 300, allowable_bearing = 200"), "case.a.sliding", "foundation.ground");
}

#[test]
fn a_class_of_ground_is_held_against_what_was_measured() {
    for (ground, id) in [
        ("\"dense-sand\", n = 25", "foundation.ground_n"),
        ("\"hard-rock\", qu = 200", "foundation.ground_qu"),
        ("\"very-stiff-clay\", c = 60", "foundation.ground_qu"),
    ] {
        let outcome = on(&format!("ground = {ground}"));
        assert_verdict(&outcome, id, Verdict::Ng, "");
        assert_open(&outcome, "case.a.bearing", "foundation.allowable_bearing");
    }
    assert_open(&on("n = 15, allowable_bearing = 300"), "foundation.bearing_layer", "foundation.n");
    assert_open(&on("friction = 0.5, qu = 120, allowable_bearing = 300"), "foundation.bearing_qu", "allowable_bearing");
    assert_open(&on("friction = 0.8, allowable_bearing = 300"), "foundation.friction_range", "foundation.ground");
    assert_open(&on("ground = \"dense-sand\", phi = 22"), "foundation.bearing_survey", "allowable_bearing");
    let important = check(&wall(&format!("{BLOCK}, important = true"), SAND, "ground = \"dense-sand\"", ""));
    assert_open(&important, "foundation.bearing_survey", "allowable_bearing");
}

#[test]
fn soil_that_may_scour_does_not_resist() {
    let ground = "ground = \"gravel\", channel_depth = 0.2, passive = { height = 0.5, gamma = 18, phi = 30 }";
    assert_verdict(&on(ground), "foundation.passive_range", Verdict::Ng, "");
}

#[test]
fn overall_stability_is_open_where_the_file_gives_cause() {
    assert_open(&on("friction = 0.5, allowable_bearing = 80"), "slip.safety", "[slope]");
    let hill = format!("{SAND}, surface = [[12, 5]]");
    assert_open(&check(&wall(BLOCK, &hill, FIRM, "")), "slip.safety", "[slope]");
    assert_open(&check(&wall(BLOCK, &hill, "ground = \"soft-rock\"", "")), "slip.safety", "[slope]");
    let cut =
        |offset: f64| check(&wall(BLOCK, &format!("{hill}, cut = {{ offset = {offset}, angle = 60 }}"), FIRM, ""));
    assert_open(&cut(30.0), "slip.safety", "[slope]");
    assert_verdict(&cut(0.0), "slip.safety", Verdict::NotApplicable, "");
}

#[test]
fn a_stated_thrust_is_held_against_the_standard_s() {
    let rough = check(&wall(BLOCK, "gamma = 18, phi = 30, wall_friction = 20", FIRM, "seismic = 0.1"));
    assert_open(&rough, "case.a.thrust.friction_range", "backfill.wall_friction");
    assert_verdict(&rough, "case.normal.thrust.friction_range", Verdict::Ok, "");
    let chart = "gamma = 18, phi = 30, pressure = \"coefficients\", coefficients = { horizontal = 0.1 }";
    assert_open(&check(&wall(BLOCK, chart, FIRM, "")), "case.a.thrust.coefficient_range", "backfill.coefficients");
}

#[test]
fn a_plane_that_is_only_assumed_does_not_bound_the_fill() {
    let fill = format!("{SAND}, pressure = \"slip-plane\", plane = {{ angle = 85 }}");
    assert_exact(&check(&wall(BLOCK, &fill, FIRM, "")), "case.a-fill.thrust", 48.0);
}

#[test]
fn an_added_case_has_what_is_always_there() {
    let earthquake = "earthquake = { region = \"A\", level = \"moderate\", ground_class = \"I\" }";
    let outcome = check(&(wall(BLOCK, SAND, FIRM, "water_behind = 2, water_front = 1") + earthquake));
    assert_exact(&outcome, "case.seismic.hydrostatic.behind", 9.8 * 2.0);
    // Westergaard's force is 7/12 of kh·γw·h².
    assert_exact(&outcome, "case.seismic.hydrostatic.dynamic", 7.0 / 12.0 * 0.12 * 9.8);
    let shaken = check(&wall(BLOCK, SAND, FIRM, "seismic = 0.1, surcharge = 12"));
    assert_exact(&shaken, "case.normal.thrust", 48.0 + 16.0);
}

#[test]
fn what_only_the_wall_or_only_the_circles_carry_is_open() {
    let beside =
        |case: &str, slope: &str| check(&format!("{}slope = {{ {slope} {LAYERS} }}", wall(BLOCK, SAND, FIRM, case)));
    assert_open(&beside("", "loads = [{ from = 3, to = 6, load = 50 }],"), "thrust.surface_loads", "backfill.strips");
    let lifted = beside("forces = [{ name = \"f\", vertical = -5, x = 1, y = 4 }]", "");
    assert_open(&lifted, "slip.further_forces", "waivers");
    // A level at the wall does not drain the hill behind it.
    let safety = |case| number(&beside(case, "water = [[2, 0], [4, 4]],"), "slip.safety");
    assert!(safety("water_behind = 0.1") <= safety("water_behind = 0") * 1.001);
}

#[test]
fn members_and_thrusts_that_are_not_described_are_open() {
    let crib = "type = \"crib\", height = 4, top_width = 1.6, front_batter = 0.4, back_batter = -0.4, gamma = 18";
    assert_open(&check(&wall(crib, SAND, FIRM, "")), "crib.members", "retaining_wall.rated_height");
    let frame = "frame = { weight = 50, angle = 45, spacing = 2, width = 0.3 }";
    assert_open(&check(&format!("retaining_wall = {{ {BLOCK} }}\n{frame}")), "thrust.fill", "[backfill]");
    let masonry = "earthwork = \"fill\", length = 350, backing_concrete = 200, backing_gravel = 300";
    let block =
        format!("retaining_wall = {{ type = \"block\", height = 3, front_batter = 0.4, masonry = {{ {masonry} }} }}");
    let loaded = check(&format!("{block}\nbackfill = {{ {SAND}, strips = [{{ load = 60, offset = 0, width = 3 }}] }}"));
    assert_open(&loaded, "masonry.thrust", "leaning");
}

/// An independent integration of Bishop's method over the circles that stay above the toe gives 1.276.
#[test]
fn a_floor_at_the_level_of_the_toe_holds() {
    let slope = format!("slope = {{ {HILL}, layers = [{{ gamma = 19, phi = 0, c = 30 }}] }}");
    for floor in [-0.001, 0.0, 0.001] {
        let outcome = check(&format!("{slope}\nslip = {{ method = \"bishop\", search.floor = {floor} }}"));
        assert_near(&outcome, "slip.safety", 1.276, 3e-3);
        assert_open(&outcome, "slip.beyond_limits", "as a layer");
    }
}

#[test]
fn limits_that_hide_a_failing_circle_leave_the_slope_open() {
    let weak = format!("slope = {{ {HILL}, layers = [{{ gamma = 19, phi = 20, c = 5 }}] }}");
    for (slip, key) in [
        ("circle = { x = 8, y = 20, radius = 27 }", "slip.circle"),
        ("search = { floor = 8 }", "slip.search"),
        ("search = { left = [15, 20] }", "slip.search"),
        ("search = { least_depth = 12 }", "slip.search"),
    ] {
        let outcome = check(&format!("{weak}\nslip = {{ {slip} }}"));
        assert_verdict(&outcome, "slip.safety", Verdict::Ok, "");
        assert_open(&outcome, "slip.beyond_limits", key);
    }
}

#[test]
fn plain_fellenius_under_deep_water_gives_its_number_and_no_verdict() {
    let flooded = format!("slope = {{ {HILL}, water = 25, {LAYERS} }}\n");
    let outcome = check(&flooded);
    assert_open(&outcome, "slip.safety", "slip.method");
    assert!(outcome.number("slip.safety").is_some());
    assert_eq!(check(&(flooded + "slip.method = \"modified-fellenius\"")).verdict, Overall::Ok);
}

#[test]
fn a_failing_slope_whose_constants_say_it_is_safe_is_open() {
    let slope = format!("slope = {{ {HILL}, layers = [{{ gamma = 19, phi = 40 }}] }}");
    assert_open(&check(&format!("{slope}\nslip.back_analysis.distressed = true")), "slip.back_analysis", "phi");
    let assumed = check(&format!("{}\nslip.back_analysis.safety = 1.5", slope.replace("40", "20")));
    assert_open(&assumed, "slip.present_safety", "slip.back_analysis.safety");
}
