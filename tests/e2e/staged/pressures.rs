use super::*;

const CLAY: &str = r#"soil = "clay", n = 3, gamma = 16, phi = 0, c = 60, kh = 8000"#;

fn wet() -> Works {
    Works::propped().ground("surcharge = 10, water = 2").toe(16.0)
}

/// The pore pressure on both faces, read from an active pressure that has no earth in it.
fn pore_pressures(works: Works, layers: &[(f64, &str)], depth: f64) -> [f64; 2] {
    let layers: Vec<_> = layers.iter().map(|(bottom, keys)| (*bottom, format!("{keys}, ka = 0"))).collect();
    let layers: Vec<_> = layers.iter().map(|(bottom, keys)| (*bottom, keys.as_str())).collect();
    let outcome = works.layers(&layers).by("two-sided").building();
    ["back_active_limit", "front_active_limit"].map(|name| at(&outcome, "stage.3", name, depth))
}

#[test]
fn road_clay_takes_its_coefficients_from_n_and_the_depth_dug() {
    let outcome = wet().layers(&[(40.0, CLAY)]).road();
    let upper = 0.7 - 0.025 * 6.0;
    assert_close(at(&outcome, "stage.3", "back_pressure", 4.0), upper * (64.0 + 10.0), 1e-5);
    assert_close(at(&outcome, "stage.3", "back_pressure", 10.0), upper * (96.0 + 10.0) + 0.7 * 64.0, 1e-5);
    assert_close(at(&outcome, "stage.3", "front_rest", 10.0), 0.7 * 64.0, 1e-5);
    assert_close(at(&outcome, "stage.3", "front_passive_limit", 10.0), 64.0 + 120.0, 1e-5);
}

#[test]
fn each_standard_and_method_has_its_own_passive_pressure_in_sand() {
    let (phi, delta) = (30_f64.to_radians(), 10_f64.to_radians());
    let road = 0.75 / (1.0 - (libm::sin(phi + delta) * 0.5 / libm::cos(delta)).sqrt()).powi(2);
    let cases =
        [(wet().road(), road), (wet().building(), 3.0), (wet().by("two-sided").building(), road / libm::cos(delta))];
    for (outcome, kp) in cases {
        assert_close(at(&outcome, "stage.3", "front_passive_limit", 9.0), kp * 8.0 * 3.0 + 30.0, 1e-5);
    }
}

#[test]
fn stated_coefficients_win() {
    let layer = format!("{CLAY}, ka = 0.4, k0 = 0.3, kp = 4");
    let outcome = wet().layers(&[(40.0, &layer)]).road();
    assert_close(at(&outcome, "stage.3", "back_pressure", 10.0), 0.4 * 170.0, 1e-5);
    assert_close(at(&outcome, "stage.3", "front_rest", 10.0), 0.3 * 64.0, 1e-5);
    assert_close(at(&outcome, "stage.3", "front_passive_limit", 10.0), 4.0 * 64.0 + 240.0, 1e-5);
}

#[test]
fn a_rigid_wall_keeps_the_stress_that_unloading_leaves() {
    let layer = format!("{SAND}, unloading_exponent = 0.3");
    let held = r#"{ name = "S", type = "strut", depth = 0, stiffness = 1e10, rotational_stiffness = 1e10 }"#;
    let works = Works::propped().by("two-sided").layers(&[(40.0, &layer)]).supports(held);
    let works = works.wall(r#"type = "custom", ei = 1e10, toe = 8"#).stages(r#"{ install = "S" }, { excavate = 2 }"#);
    assert_close(at(&works.building(), "stage.2", "front_pressure", 6.0), 54.0 * libm::pow(4.0 / 6.0, 0.7), 1e-3);
}

#[test]
fn water_that_stands_above_either_surface_pushes_on_the_wall() {
    let works = Works::propped().ground("surcharge = 0, water = -1");
    let works = works.wall(r#"type = "custom", ei = 400000, toe = 20, stickup = 2"#);
    let outcome = works.stages(r#"{ excavate = 2, water = 0 }, { install = "S" }, { excavate = 6, water = 3 }"#).road();
    assert_close(at(&outcome, "stage.3", "back_pressure", -0.5), 5.0, 1e-5);
    assert_close(at(&outcome, "stage.3", "back_pressure", 3.0), 8.0 * 3.0 / 3.0 + 40.0, 1e-5);
    assert_close(at(&outcome, "stage.3", "front_pressure", 5.0), 20.0, 1e-5);
}

#[test]
fn water_is_static_on_each_side_unless_the_project_says_otherwise() {
    let sand = [(40.0, SAND)];
    assert_eq!(pore_pressures(wet(), &sand, 16.0), [140.0, 100.0]);
    let seeping = pore_pressures(wet().with(r#"analysis = { water_profile = "equal-at-toe" }"#), &sand, 16.0);
    seeping.into_iter().for_each(|pressure| assert_close(pressure, 10.0 * 2.0 * 14.0 * 10.0 / 24.0, 1e-5));
}

#[test]
fn a_layer_has_its_own_head_and_wells_lower_it_inside() {
    let aquifer = format!("{SAND}, head = 4, relieved_head = 9");
    let layers = [(4.0, SAND), (12.0, CLAY), (40.0, aquifer.as_str())];
    assert_eq!(pore_pressures(wet(), &layers, 16.0), [120.0, 70.0]);
    // Behind, from 20 at 4 m to 80 at 12 m. In front, from nothing at the floor to 30.
    let [behind, front] = pore_pressures(wet().with(r#"analysis = { water_profile = "across-clay" }"#), &layers, 10.0);
    assert_close(behind, 65.0, 1e-5);
    assert_close(front, 20.0, 1e-5);
}

#[test]
fn a_soldier_pile_takes_its_spacing_above_the_floor_and_its_own_width_below() {
    let piles = r#"type = "soldier-pile", section = "H-300x300x10x15", spacing = 1.5, toe = 12"#;
    for (method, standard) in [("elasto-plastic", "jra-1999"), ("two-sided", "aij-2002")] {
        let outcome = Works::propped().by(method).wall(piles).under(standard);
        assert_close(at(&outcome, "stage.3", "back_pressure", 5.0), 30.0 * 1.5, 1e-4);
        assert_close(at(&outcome, "stage.3", "back_pressure", 6.5), 39.0 * 0.6, 1e-4);
        assert_near(&outcome, "lagging.pressure", 36.0, 1e-4);
        assert_eq!(&*outcome.values["wall.moment"].label.unit, "kN·m/pile");
        let [behind, front] = ["back_pressure", "front_pressure"].map(|name| area(&curve(&outcome, "stage.3", name)));
        assert_near(&outcome, "support.S.load", (behind - front) / 1.5, 0.01);
    }
}

#[test]
fn a_layer_below_the_toe_needs_no_constants_and_one_beside_the_wall_names_its_lack() {
    let rock = r#"soil = "rock""#;
    assert_verdict(
        &Works::propped().layers(&[(12.0, SAND), (20.0, rock)]).road(),
        "analysis.equilibrium",
        Verdict::Ok,
        "",
    );
    let outcome = Works::propped().layers(&[(11.0, SAND), (20.0, rock)]).road();
    assert_verdict(&outcome, "analysis.equilibrium", Verdict::NotChecked, "Layer 2");
}

#[test]
fn a_confined_aquifer_that_the_wall_enters_must_state_its_head() {
    let clay = r#"soil = "clay", n = 8, gamma = 16, c = 60, kh = 10000"#;
    let over =
        |sand: &str| Works::propped().ground("water = 5").layers(&[(6.0, SAND), (10.0, clay), (40.0, sand)]).road();
    assert_verdict(&over(SAND), "pressure.confined", Verdict::NotChecked, "head (5,");
    assert!(over(&format!("{SAND}, head = 5")).check("pressure.confined").is_none());
}

#[test]
fn the_building_guideline_offers_three_equilibrium_pressures() {
    let rest = |word: &str, depth: f64| {
        let works = wet().ground("surcharge = 0, water = 2").with(&format!(r#"inputs."aij.equilibrium" = "{word}""#));
        at(&works.building(), "stage.3", "front_rest", depth)
    };
    // At 12 m the effective stress falls from 116 to 48, and the water is 60. Sand of N = 20 relaxes to 2 m.
    assert_close(rest("at-rest", 12.0), 24.0 + 60.0, 1e-5);
    assert_close(rest("residue", 12.0), 0.5 * (116.0_f64 * 48.0).sqrt() + 60.0, 1e-3);
    assert_close(rest("zones", 12.0), 58.0 + 60.0, 1e-4);
    assert_close(rest("zones", 7.5), 6.0 + 15.0, 1e-4);
}

#[test]
fn the_two_sided_method_may_leave_wall_friction_out() {
    let outcome = wet().by("two-sided").with(r#"inputs."aij.wall_friction" = "none""#).building();
    assert_close(at(&outcome, "stage.3", "front_passive_limit", 9.0), 3.0 * 8.0 * 3.0 + 30.0, 1e-4);
}

#[test]
fn close_piles_in_diluvial_ground_act_as_a_wall_under_the_building_guideline() {
    for (age, spacing, width) in [("diluvial", 0.9, 0.9), ("diluvial", 1.0, 0.6), ("alluvial", 0.9, 0.6)] {
        let piles = format!(r#"type = "soldier-pile", section = "H-300x300x10x15", spacing = {spacing}, toe = 12"#);
        let outcome = Works::propped().layers(&[(40.0, &format!(r#"{SAND}, age = "{age}""#))]).wall(&piles).building();
        assert_close(at(&outcome, "stage.3", "front_passive_limit", 8.0), 108.0 * width, 1e-4);
        assert_exact(&outcome, "layer.1.bed", KH * if width == spacing { spacing } else { 0.3 });
    }
}

#[test]
fn the_sewage_standard_may_have_other_springs_behind_the_wall() {
    let preloaded = Works::propped().supports(&STRUT.replace("depth", "preload = 50, depth"));
    let stiffer = preloaded.clone().layers(&[(40.0, &format!(r#"{SAND}, inputs = {{ "jswa.back_kh" = 50000 }}"#))]);
    let moved = |works: &Works| at(&works.under("jswa-1992"), "stage.2", "displacement", 1.0);
    assert!(moved(&stiffer) > moved(&preloaded));
}
