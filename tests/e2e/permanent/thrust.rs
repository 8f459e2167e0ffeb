//! The thrust of the fill, against closed forms.

use super::*;
use proptest::prelude::*;

const ELL: &str = "type = \"l-shaped\", height = 4, top_width = 0.4, footing = { thickness = 0.5, heel = 3 }";

fn behind(shape: &str, backfill: &str, case: &str) -> Outcome {
    check(&wall(shape, backfill, FIRM, case))
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_wedge_is_coulomb_and_mononobe_okabe_on_plane_ground(
        batter in -0.4..0.5, phi in 28.0..45.0, slope in -10.0..12.0, load in 0.0..30.0,
        (kh, kv) in prop_oneof![Just((0.0, 0.0)), (0.01..0.2, -0.1..0.1)],
    ) {
        let shape = format!("type = \"gravity\", height = 4, top_width = 1, front_batter = 0.5, back_batter = {batter}");
        let case = format!("surcharge = {load}, seismic = {kh}, seismic_vertical = {kv}");
        let [wedge, formula] = ["trial-wedge", "coulomb"]
            .map(|method| behind(&shape, &format!("gamma = 19, phi = {phi}, slope = {slope}, wall_friction = 14, pressure = \"{method}\""), &case));
        assert_exact(&wedge, "case.a.thrust", number(&formula, "case.a.thrust"));
    }
}

#[test]
fn a_virtual_back_under_a_slope_takes_rankine_s_thrust() {
    let root = (cos(15.0) * cos(15.0) - 0.75).sqrt();
    let (coefficient, height) = (cos(15.0) * (cos(15.0) - root) / (cos(15.0) + root), 4.0 + 3.0 * tan(15.0));
    // A distant corner makes the engine find the mean slope by itself.
    for ground in ["slope = 15".to_owned(), format!("surface = [[50, {}]]", 50.0 * tan(15.0))] {
        let outcome = behind(ELL, &format!("gamma = 18, phi = 30, {ground}"), "");
        assert_exact(&outcome, "case.a.thrust", coefficient * 9.0 * height * height);
        assert_exact(&outcome, "case.a.thrust.wall_friction", 15.0);
        assert_exact(&outcome, "case.a.heel.weight", 18.0 * 3.0 * (3.5 + 1.5 * tan(15.0)));
    }
}

/// In level ground that is shaken, the shear on a vertical plane equals that on a horizontal one, kh·γ·z.
#[test]
fn a_shaken_virtual_back_carries_the_shear_of_the_free_field() {
    let outcome = behind(ELL, "gamma = 18, phi = 30", "seismic = 0.2");
    assert_exact(&outcome, "case.a.thrust.vertical", 0.2 * 18.0 * 16.0 / 2.0);
}

#[test]
fn cohesion_leaves_rankine_s_triangle_under_the_crack() {
    let crack = 2.0 * 5.0 / 18.0 * 3f64.sqrt();
    assert_exact(&behind(BLOCK, &format!("{SAND}, c = 5"), ""), "case.a.thrust", 3.0 * (4.0 - crack) * (4.0 - crack));
    let standing = behind(BLOCK, &format!("{SAND}, c = 50"), "");
    assert_exact(&standing, "case.a.thrust", 0.0);
    assert_verdict(&standing, "case.a.sliding", Verdict::NotApplicable, "no horizontal force");
}

#[test]
fn a_strip_counts_only_within_reach_of_a_wedge() {
    let with_strip =
        |offset: u8| behind(BLOCK, &format!("{SAND}, strips = [{{ load = 12, offset = {offset}, width = 30 }}]"), "");
    assert_exact(&with_strip(0), "case.a.thrust", 48.0 + 12.0 * 4.0 / 3.0);
    assert_exact(&with_strip(8), "case.a.thrust", 48.0);
}

#[test]
fn fill_slides_down_a_smooth_cut() {
    let on_cut = 9.0 * 16.0 / tan(60.0) * tan(50.0);
    for (offset, expected) in [(0.0, on_cut), (1e-7, on_cut), (40.0, 48.0)] {
        let outcome = behind(BLOCK, &format!("{SAND}, cut = {{ offset = {offset}, angle = 60, friction = 10 }}"), "");
        assert_near(&outcome, "case.a.thrust", expected, 1e-5);
    }
}

#[test]
fn a_plane_that_is_only_assumed_has_its_weight_raised() {
    let (weight, length) = (9.0 * 9.0 / tan(40.0), 3.0 / sin(40.0));
    for (confirmed, factor) in [(true, 1.0), (false, 1.2)] {
        let plane = format!("plane = {{ angle = 40, height = 1, phi = 15, c = 2, confirmed = {confirmed} }}");
        let outcome = behind(BLOCK, &format!("{SAND}, pressure = \"slip-plane\", {plane}"), "");
        let thrust = (factor * weight * sin(25.0) - 2.0 * length * cos(15.0)) / cos(25.0);
        assert_exact(&outcome, "case.a.thrust", thrust);
        assert_exact(&outcome, "case.a.overturning_moment", thrust * 2.0 + 48.0 * 4.0 / 3.0);
        assert_exact(&outcome, "case.a.horizontal", thrust + 48.0);
        assert_exact(&outcome, "case.a-fill.thrust", 48.0);
    }
}

#[test]
fn stated_coefficients_give_the_parts_of_the_thrust() {
    let fill = "gamma = 18, phi = 30, pressure = \"coefficients\", coefficients = { horizontal = 0.4, vertical = 0.1 }";
    let outcome = behind(BLOCK, fill, "surcharge = 10");
    assert_exact(&outcome, "case.a.horizontal", 0.4 * (144.0 + 40.0));
    assert_exact(&outcome, "case.a.vertical", 200.0 + 0.1 * (144.0 + 40.0));
}

#[test]
fn a_fill_steeper_than_its_friction_angle_is_reported() {
    let endless = behind(BLOCK, &format!("{SAND}, slope = 34"), "");
    for id in ["case.a.sliding", "case.a.overturning", "case.a.bearing", "case.a.stem.1.tension"] {
        assert_verdict(&endless, id, Verdict::Ng, "no maximum");
    }
    let short = behind(BLOCK, &format!("{SAND}, surface = [[3, 2]]"), "");
    assert_verdict(&short, "backfill.steep_slope", Verdict::NotChecked, "[slope]");
    let by_formula = behind(BLOCK, &format!("{SAND}, slope = 34, pressure = \"coulomb\""), "");
    assert_exact(&by_formula, "case.a.thrust.coefficient", 0.75);
    assert_verdict(&by_formula, "thrust.endless_slope", Verdict::NotChecked, "backfill.surface");
}

#[test]
fn the_seismic_coefficient_follows_from_the_ground_over_the_base() {
    let layers = "[{ thickness = 10, soil = \"clay\", n = 8 }, { thickness = 12, soil = \"sand\", n = 27 }, \
                  { thickness = 99, soil = \"sand\", n = 50 }]";
    let earthquake = format!("earthquake = {{ region = \"B\", level = \"large\", layers = {layers} }}");
    let outcome = check(&(wall(BLOCK, SAND, FIRM, "") + &earthquake));
    assert_exact(&outcome, "earthquake.period", 4.0 * (10.0 / 200.0 + 12.0 / 240.0));
    assert_exact(&outcome, "case.seismic.kh", 0.85 * 0.20);
}

#[test]
fn a_high_or_important_wall_needs_a_seismic_case() {
    let high = "type = \"gravity\", height = 8.5, top_width = 5";
    assert_verdict(&behind(high, SAND, ""), "earthquake.required", Verdict::NotChecked, "requires a seismic case");
    assert_verdict(&behind(high, SAND, "seismic = 0.1"), "earthquake.required", Verdict::Ok, "");
    assert_verdict(&behind(high, SAND, "seismic = 0.01"), "earthquake.required", Verdict::NotChecked, "[earthquake]");
    let important = format!("{BLOCK}, important = true");
    assert_verdict(&behind(&important, SAND, ""), "earthquake.required", Verdict::NotChecked, "");
    assert_verdict(&behind(BLOCK, SAND, ""), "earthquake.required", Verdict::NotApplicable, "");
    assert_verdict(&behind(high, "soil = \"sand\", phi = 30", ""), "tables.range", Verdict::Ng, "");
}

/// Rankine's pressure is (100 + 18z)/3 − 2c/√3, which is positive from the top although 2c·√3/γ exceeds the height.
#[test]
fn a_load_closes_the_crack() {
    let expected = (100.0 / 3.0 - 50.0 / 3f64.sqrt()) * 4.0 + 48.0;
    assert_exact(&behind(BLOCK, &format!("{SAND}, c = 25"), "surcharge = 100"), "case.a.thrust", expected);
    let strip = format!("{SAND}, c = 25, strips = [{{ load = 100, offset = 0, width = 10 }}]");
    assert_exact(&behind(BLOCK, &strip, ""), "case.a.thrust", expected);
}

#[test]
fn a_plane_high_on_the_wall_does_not_relieve_the_fill_under_it() {
    let fill = format!("{SAND}, pressure = \"slip-plane\", plane = {{ angle = 85, height = 3.5 }}");
    assert_exact(&behind(BLOCK, &fill, ""), "case.a-fill.thrust", 48.0);
}

/// The worked example of Hyogo's steep-slope manual, 4-6-8, has 24.23 kN/m.
#[test]
fn a_rough_cut_from_the_heel_agrees_with_hyogo_s_example() {
    let shape = "type = \"gravity\", height = 3, top_width = 2";
    for offset in [0.0, 0.001, 0.01] {
        let fill = format!("gamma = 19, phi = 30, cut = {{ offset = {offset}, angle = 63.47, friction = 30 }}");
        assert_near(&behind(shape, &fill, ""), "case.a.thrust", 24.23, 3e-3);
    }
}

#[test]
fn fill_that_stands_in_its_crack_hardly_presses_on_the_top_of_the_stem() {
    let shape =
        "type = \"gravity\", height = 4.5, top_width = 1.1, front_batter = 0.35, back_batter = 0.25, sections = [4.2]";
    let outcome = behind(shape, "gamma = 20, phi = 35, c = 4, cut = { offset = 0.4, angle = 61 }", "");
    // Even a liquid of the fill's weight would press with only 0.9 kN/m there.
    assert!((0.0..0.9).contains(&number(&outcome, "case.a.stem.2.shear")));
}

/// (8.11) for a vertical back and level ground.
#[test]
fn the_manual_s_mononobe_okabe_has_no_wall_friction() {
    let outcome = behind(BLOCK, "gamma = 18, phi = 30, pressure = \"coulomb\"", "seismic = 0.15");
    let angle = libm::atan(0.15).to_degrees();
    let root = cos(30.0 - angle) / cos(angle) / (1.0 + (sin(30.0) * sin(30.0 - angle) / cos(angle)).sqrt());
    assert_exact(&outcome, "case.a.thrust.horizontal", root * root * 144.0);
    assert_exact(&outcome, "case.a.thrust.vertical", 0.0);
}
