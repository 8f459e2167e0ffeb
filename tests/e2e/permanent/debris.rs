//! Catch walls and fences.

use super::*;

const PLANE: &str = "slope_height = 22, slope_angle = 40, distance = 1";

fn caught(debris: &str, more: &str) -> Outcome {
    let shape = "type = \"catch\", height = 4, top_width = 0.8, front_batter = 0.4";
    let project = wall(shape, "height = 0.6, gamma = 18, phi = 30, wall_friction = 0", FIRM, "");
    check(&format!("{project}debris = {{ phi = 30, {debris} }}\n{more}"))
}

/// The force ρ·v², with the debris followed step by step down the slope and over the flat.
fn followed(height: f64, angle: f64, flat: f64, distance: f64, flow: f64) -> f64 {
    let run = |start: f64, angle: f64, length: f64| {
        let pull = 9.8 * (sin(angle) - 0.8 / 1.8 * cos(angle) * tan(30.0));
        (0..100_000).fold(start, |square, _| square + 2.0 * (pull - 0.05 / 1.8 * square / flow) * length / 1e5)
    };
    let turn = cos(angle - flat);
    1.8 * run(run(0.0, angle, height / sin(angle)) * turn * turn, flat, distance).max(0.0)
}

#[test]
fn the_moving_force_solves_the_equation_of_motion() {
    for (flat, distance, depth) in [(0.0, 1.0, 2.0), (10.0, 4.0, 1.2), (0.0, 60.0, 1.0)] {
        let slope = format!(
            "slope_height = 22, slope_angle = 40, flat_angle = {flat}, distance = {distance}, failure_depth = {depth}"
        );
        assert_near(
            &caught(&slope, ""),
            "debris.moving_force",
            followed(22.0, 40.0, flat, distance, depth / 2.0),
            1e-4,
        );
    }
}

#[test]
fn half_the_force_hits_the_wall_at_half_the_height_of_the_flow() {
    let (outcome, force, fill) = (caught(PLANE, ""), followed(22.0, 40.0, 0.0, 1.0, 1.0), 3.0 * 0.36);
    assert_near(&outcome, "case.impact.horizontal", fill + force / 2.0, 1e-4);
    assert_near(&outcome, "case.impact.overturning_moment", fill * 0.2 + force / 2.0 * 1.1, 1e-4);
}

#[test]
fn the_deposit_fills_the_pocket_and_loads_the_fill() {
    let outcome = caught(PLANE, "");
    assert_exact(&outcome, "debris.capacity", 3.4 + 3.4 * 3.4 / 2.0 / tan(40.0));
    let height = tan(40.0) * ((1.0 + 2.0 * 7.14 / tan(40.0)).sqrt() - 1.0);
    assert_exact(&outcome, "debris.deposit_height", height);
    // Coulomb's coefficient for φ = 30° and δ = 20° is tabled as 0.2973.
    assert_near(&outcome, "debris.deposit_force", 17.64 * height * 0.2973, 2e-4);
    assert_exact(&outcome, "case.deposit.thrust", 3.0 * 0.36 + 17.64 * height * 0.6 / 3.0);
}

#[test]
fn a_fence_adds_to_the_pocket_only_if_it_is_rated_for_a_deposit() {
    let slope = "slope_height = 45, slope_angle = 45, distance = 1";
    assert_verdict(&caught(slope, "fence = { height = 2 }"), "debris.capacity", Verdict::Ng, "");
    let rated = caught(slope, "fence = { height = 2, allowable_deposit = 1 }");
    assert_exact(&rated, "debris.capacity", 5.4 + 5.4 * 5.4 / 2.0);
    assert_verdict(&rated, "debris.capacity", Verdict::Ok, "");
    assert_verdict(&rated, "fence.deposit", Verdict::Ng, "");
}

#[test]
fn a_known_depth_limits_the_volume() {
    assert_exact(&caught(&format!("{PLANE}, failure_depth = 0.1"), ""), "debris.volume", 2.2 / sin(40.0));
    assert_exact(&caught(&format!("{PLANE}, failure_depth = 5"), ""), "debris.flow_height", 1.0);
}

#[test]
fn the_point_with_the_greatest_moment_governs() {
    let points = "[{ distance = 0, height = 0, failure_depth = 0.2 }, { distance = 8, height = 6, failure_depth = 0.5 }, \
                  { distance = 16, height = 12, failure_depth = 0.3 }]";
    let outcome = caught(&format!("distance = 0.5, points = {points}"), "");
    assert_near(&outcome, "debris.moving_force", followed(6.0, libm::atan(0.75).to_degrees(), 0.0, 0.5, 0.25), 1e-4);
    assert_exact(&outcome, "debris.surveyed_volume", 3.5 + 4.0);
    assert_exact(&outcome, "debris.volume", 4.71);
}

#[test]
fn a_fence_alone_takes_the_whole_force() {
    let fence = "fence = { height = 3, post_spacing = 4, allowable_impact = 100 }";
    let outcome = check(&format!("debris = {{ phi = 30, {PLANE} }}\n{fence}"));
    assert_near(&outcome, "fence.post_impact_moment", followed(22.0, 40.0, 0.0, 1.0, 1.0) * 4.0 * 0.5, 1e-4);
    assert_verdict(&outcome, "fence.impact", Verdict::Ng, "");
    assert_verdict(&outcome, "fence.deposit", Verdict::NotChecked, "allowable_deposit");
}
