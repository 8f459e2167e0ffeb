//! Ordinary slips in a wall's file, which the other inputs give away.

use super::*;

fn is_open(outcome: &Outcome, id: &str) -> bool {
    outcome.check(id).is_some_and(|check| check.verdict == Verdict::NotChecked)
}

/// The check `id` is open for the second of `keys`, and not for the first.
#[track_caller]
fn assert_opens(id: &str, keys: [&str; 2], project: impl Fn(&str) -> String) {
    assert_eq!(keys.map(|keys| is_open(&check(&project(keys)), id)), [false, true], "{id}");
}

#[test]
fn a_cut_face_has_no_more_friction_than_the_fill() {
    assert_opens("thrust.cut_friction_range", ["30", "35"], |friction| {
        wall(BLOCK, &format!("{SAND}, cut = {{ offset = 0.4, angle = 60, friction = {friction} }}"), FIRM, "")
    });
}

#[test]
fn the_cohesion_in_front_is_that_of_the_layer_there() {
    let layers =
        "slope = { layers = [{ bottom = -1, gamma = 18, phi = 30, c = 5 }, { gamma = 20, phi = 35, c = 50 }] }";
    assert_opens("foundation.front_ground", ["5", "30"], |c| {
        wall(BLOCK, SAND, &format!("{FIRM}, passive = {{ height = 0.5, gamma = 18, phi = 30, c = {c} }}"), "") + layers
    });
}

#[test]
fn a_wall_does_not_lean_on_water_in_every_case() {
    let levels = ["water_front = 0.5, water_behind = 2", "water_front = 2, water_behind = 0.5"];
    assert_opens("load_case.low_water", levels, |levels| wall(BLOCK, SAND, FIRM, levels));
}

#[test]
fn a_frame_lies_on_the_ground_and_not_in_it() {
    assert_opens("frame.ground", ["45", "25"], |angle| {
        let frame = format!("frame = {{ weight = 50, angle = {angle}, spacing = 2, width = 0.3, length = 10 }}");
        wall(BLOCK, &format!("{SAND}, surface = [[8, 8]]"), FIRM, "") + &frame
    });
}

#[test]
fn a_seismic_coefficient_is_no_less_than_the_tables_give() {
    assert_opens("load_case.seismic", ["0.2", "0.02"], |kh| wall(BLOCK, SAND, FIRM, &format!("seismic = {kh}")));
}

#[test]
fn adhesion_is_not_added_to_the_friction_of_the_table() {
    assert_opens("foundation.adhesion_with_table", ["phi = 10", "friction = 0.5"], |grip| {
        wall(BLOCK, SAND, &format!("ground = 'stiff-clay', qu = 100, embedment = 0.5, adhesion = 50, {grip}"), "")
    });
}

#[test]
fn masonry_s_bearing_pressure_is_one_that_its_ground_can_give() {
    let masonry = std::fs::read_to_string(repository("examples/permanent/block.toml")).unwrap();
    let tables = &masonry[masonry.find("[retaining_wall]").unwrap()..];
    assert_opens("masonry.bearing_strength", ["150", "3000"], |bearing| {
        tables.replace("[foundation]", &format!("[foundation]\nphi = 30\nallowable_bearing = {bearing}"))
    });
}

#[test]
fn the_old_surface_is_on_the_datum_of_the_new() {
    let surfaces = ["[0, 0], [20, 0], [31, 10], [60, 10]", "[0, -10], [20, -10], [31, 0], [60, 0]"];
    assert_opens("slope.layers", surfaces, |old| {
        format!(
            "slope = {{ surface = [[0, 0], [20, 0], [38, 10], [60, 10]], layers = [{{ gamma = 18, phi = 25 }}] }}\n\
             slip = {{ back_analysis = {{ surface = [{old}] }} }}"
        )
    });
}

/// Dry sand with φ = 35° has a safety of tan φ / tan β: 1.4 at 1:2, and 0.7 at 1:1.
#[test]
fn the_slope_under_a_wall_must_stand_by_itself() {
    let above = |run: f64| {
        let surface = format!("[[{}, -9.5], [-3, 0.5]]", -3.0 - 10.0 * run);
        let slope = format!("slope = {{ surface = {surface}, layers = [{{ gamma = 18, phi = 35 }}] }}");
        check(&(wall(BLOCK, SAND, FIRM, "") + &slope))
    };
    assert_near(&above(2.0), "case.a.slip.lower_safety", 2.0 * tan(35.0), 0.01);
    assert!(!is_open(&above(2.0), "case.a.slip.lower_slope") && is_open(&above(1.0), "case.a.slip.lower_slope"));
    assert_exact(&above(2.0), "foundation.edge", 3.0 + 2.0 * 0.5);
    assert!(trusts(&above(2.0), "bearing_at_edge"));
}

#[test]
fn the_table_s_bearing_pressure_is_not_for_the_edge_of_a_slope() {
    assert_opens("foundation.bearing_edge", ["-4", "-1.1"], |edge| {
        let slope =
            format!("slope = {{ surface = [[-20, -4], [{edge}, 0.5]], layers = [{{ gamma = 18, phi = 35 }}] }}");
        wall(BLOCK, SAND, "ground = 'dense-sand', embedment = 0.5", "") + &slope
    });
}
