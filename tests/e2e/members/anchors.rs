//! Ground anchors.

use super::*;
use proptest::prelude::*;
use std::f64::consts::PI;

const ROOT3: f64 = 1.732_050_807_568_877_2;
/// At 30° and 2 m apart.
const FORCE: f64 = W * 2.0 / (ROOT3 / 2.0);

fn anchored() -> Pit {
    let keys = [
        ("angle", 30),
        ("free_length", 8),
        ("bond_length", 6),
        ("diameter", 135),
        ("grout", 24),
        ("tendon_area", 300),
        ("tendon_perimeter", 80),
        ("tendon_ultimate", 500),
        ("tendon_yield", 450),
    ];
    keys.iter().fold(Pit::new("anchor").set("spacing", 2), |pit, (key, value)| pit.set(&format!("anchor.{key}"), value))
}

fn pullout(friction_sum: f64) -> f64 {
    PI * 0.135 * friction_sum / 1.5
}

#[test]
fn a_tendon_takes_the_lesser_of_its_two_limits() {
    for (at_yield, allowable) in [(450, 0.65 * 500.0), (400, 0.8 * 400.0), (250, 0.8 * 250.0)] {
        let outcome = anchored().set("anchor.tendon_yield", at_yield).road();
        assert_compares(&outcome, "support.S1.anchor.tension", FORCE, allowable);
    }
}

#[test]
fn the_tendon_s_bond_follows_the_grout() {
    for (grout, bond) in [(18, 1.0), (23, 1.0), (24, 1.2), (30, 1.35), (40, 1.5), (60, 1.5)] {
        let outcome = anchored().set("anchor.grout", grout).road();
        assert_compares(&outcome, "support.S1.anchor.tendon_bond", FORCE * 1e3 / (80.0 * bond) / 1e3, 6.0);
    }
    for (grout, bond) in [(18, 1.4), (24, 1.6), (30, 1.8), (40, 2.0)] {
        let outcome = anchored().set("anchor.grout", grout).set("anchor.tendon", r#""deformed""#).road();
        assert_exact(&outcome, "support.S1.anchor.bond_stress", bond);
    }
}

#[test]
fn each_ground_has_its_friction() {
    let by_n = [
        (9, 0, 0),
        (10, 100, 100),
        (20, 180, 170),
        (29, 180, 170),
        (30, 230, 250),
        (40, 290, 350),
        (50, 300, 450),
        (90, 300, 450),
    ];
    let granular = by_n.into_iter().flat_map(|(n, sand, gravel)| [("sand", n, sand, ""), ("gravel", n, gravel, "")]);
    let others = [("clay", 10, 120, ""), ("rock", 50, 600, ""), ("rock", 50, 1000, "soft"), ("rock", 50, 1500, "hard")];
    for (soil, n, friction, rock) in granular.chain(others) {
        let lower = format!(r#"soil = "{soil}", n = {n}, gamma = 18, phi = 30, c = 120, kh = 10000"#);
        let mut pit = anchored().layers(&[(4.5, SAND), (60.0, &lower)]);
        if !rock.is_empty() {
            pit = pit.with(&format!(r#"factors."anchor.rock" = {{ value = "{rock}", source = "boring" }}"#));
        }
        assert_compares(&pit.road(), "support.S1.anchor.ground_bond", FORCE, pullout(6.0 * f64::from(friction)));
    }
    let tested = anchored().set("anchor.friction", 400).road();
    assert_compares(&tested, "support.S1.anchor.ground_bond", FORCE, pullout(6.0 * 400.0));
}

#[test]
fn a_body_takes_friction_from_each_layer_that_it_passes() {
    // The body runs from 5 m to 8 m deep: 2 m of it in the sand, and 4 m in the gravel.
    let gravel = r#"soil = "gravel", n = 40, gamma = 20, phi = 40, c = 0, kh = 10000"#;
    let pit = anchored().layers(&[(6.0, SAND), (60.0, gravel)]);
    assert_compares(&pit.road(), "support.S1.anchor.ground_bond", FORCE, pullout(2.0 * 180.0 + 4.0 * 350.0));
    let needed = 2.0 + (1.5 * FORCE / (PI * 0.135) - 2.0 * 180.0) / 350.0;
    assert_exact(&pit.clone().without("anchor.bond_length").road(), "support.S1.anchor.friction_length", needed);

    let level = pit.set("anchor.angle", 0).road();
    assert_compares(&level, "support.S1.anchor.ground_bond", 2.0 * W, pullout(6.0 * 180.0));
    assert_exact(&level, "support.S1.anchor.friction_length", 1.5 * 2.0 * W / (PI * 0.135 * 180.0));
}

#[test]
fn a_body_below_the_boring_is_not_checked() {
    let outcome = anchored().set("anchor.free_length", 25).layers(&[(15.0, SAND)]).road();
    assert_verdict(&outcome, "support.S1.anchor.ground_bond", Verdict::NotChecked, "ground.layers");
}

#[test]
fn a_body_is_three_to_ten_metres_long() {
    for length in [2.5, 3.0, 10.0, 10.5] {
        let outcome = anchored().set("anchor.bond_length", length).road();
        assert_compares(&outcome, "support.S1.anchor.minimum", 3.0, length);
        assert_compares(&outcome, "support.S1.anchor.maximum", length, 10.0);
    }
}

#[test]
fn the_free_length_passes_the_active_wedge_and_four_metres() {
    // The plane rises at 60°, so an anchor at 30° meets it at a right angle.
    let outcome = anchored().set("anchor.free_length", 3.5).road();
    let foot = 4.0 + number(&outcome, "stage.3.virtual_support");
    assert_exact(&outcome, "support.S1.anchor.wedge_distance", (foot - 1.0) / 2.0);
    assert_compares(&outcome, "support.S1.anchor.free", 4.0, 3.5);

    // In clay above 4 m it rises at 45°.
    let clay = r#"soil = "clay", n = 4, gamma = 16, phi = 0, c = 30, kh = 3000"#;
    let pit = anchored().layers(&[(4.0, clay), (60.0, SAND)]);
    let pit = pit.with(r#"factors."virtual_support.least" = { value = 3, source = "test" }"#);
    let at_floor = 3.0 / ROOT3;
    assert_compares(&pit.clone().set("anchor.angle", 0).road(), "support.S1.anchor.free", at_floor + 3.0, 8.0);
    assert_exact(&pit.road(), "support.S1.anchor.wedge_distance", (at_floor + 3.0) / (ROOT3 / 2.0 + 0.5));
}

#[test]
fn a_staged_analysis_loads_the_anchor_and_the_wall() {
    let pit = anchored().set("preload", 10).with(r#"method = "elasto-plastic""#);
    let outcome = pit.wall(r#"type = "sheet-pile", section = "SP-III", toe = 9"#).road();
    let load = number(&outcome, "stage.3.support.S1.load");
    assert_exact(&outcome, "support.S1.anchor.force", load * 2.0 / (ROOT3 / 2.0));
    assert_exact(&outcome, "wall.axial_force", load / ROOT3);
    let foot = number(&outcome, "support.S1.anchor.wedge_foot");
    assert!(foot > 4.0 && foot <= 9.0, "{foot}");
    assert_exact(&outcome, "support.S1.anchor.wedge_distance", (foot - 1.0) / 2.0);
}

#[test]
fn anchors_press_the_wall_down() {
    let sheets = anchored().road();
    assert_exact(&sheets, "wall.axial_force", W / ROOT3);
    let piles = r#"type = "soldier-pile", section = "H-300x300x10x15", spacing = 1.5, axial_load = 400"#;
    let outcome = anchored().wall(piles).road();
    let force = 400.0 + 1.5 * W / ROOT3;
    assert_exact(&outcome, "wall.axial_force", force);
    assert_exact(&outcome, "embedment.required", (2.0 * force - 200.0 * 20.0 * 0.09) / (1.2 * 40.0) - 4.0 / 2.0);
}

#[test]
fn the_lower_wale_takes_the_vertical_force_between_brackets() {
    let piles = r#"type = "soldier-pile", section = "H-300x300x10x15", spacing = 1.5"#;
    let vertical = FORCE / 2.0;
    let cases = [
        (anchored().set("anchor.bracket_spacing", 0.8), vertical * 0.8 / 4.0),
        (anchored().set("anchor.bracket_spacing", 4), 2.0 * vertical * 4.0 / 4.0),
    ];
    for (pit, moment) in cases {
        assert_compares(&pit.road(), "support.S1.wale.vertical_bending", moment * 1e6 / 394e3, 210.0);
    }
    for pit in [anchored(), anchored().wall(piles)] {
        assert_verdict(&pit.road(), "support.S1.wale.vertical_bending", Verdict::NotChecked, "bracket_spacing");
    }
}

#[test]
fn the_upper_of_two_wales_takes_more_and_soldier_piles_are_point_loads() {
    let double = anchored().set("wale_count", 2);
    let share = (0.25 + 0.15 / ROOT3) / 0.5;
    assert_exact(&double.clone().set("anchor.wale_gap", 0.5).road(), "support.S1.wale.moment", share * W * 4.0 / 8.0);
    assert_verdict(&double.clone().road(), "support.S1.wale.uneven_shares", Verdict::Ok, "");
    assert_verdict(
        &double.set("preload", 700).road(),
        "support.S1.wale.uneven_shares",
        Verdict::NotChecked,
        "wale_gap",
    );
    // One pile at midspan, and three with the outer ones a sixth of the span from its ends.
    for (spacing, moment) in [(1.5, 1.5 * W * 1.5 / 4.0), (4.5, 1.5 * W * (1.5 * 2.25 - 1.5))] {
        let piles = r#"type = "soldier-pile", section = "H-300x300x10x15", spacing = 1.5"#;
        assert_exact(&anchored().wall(piles).set("spacing", spacing).road(), "support.S1.wale.moment", moment);
    }
}

#[test]
fn a_stated_friction_over_the_table_s_is_open() {
    assert!(anchored().set("anchor.friction", 220).road().check("support.S1.anchor.stated_friction").is_none());
    let high = anchored().set("anchor.friction", 221).road();
    assert_verdict(&high, "support.S1.anchor.stated_friction", Verdict::NotChecked, "pull-out test");
}

#[test]
fn a_missing_key_is_named_and_the_other_checks_go_on() {
    let cases = [
        ("bond_length", "ground_bond"),
        ("diameter", "ground_bond"),
        ("grout", "tendon_bond"),
        ("tendon_perimeter", "tendon_bond"),
        ("tendon_ultimate", "tension"),
        ("tendon_yield", "tension"),
    ];
    for (key, check) in cases {
        let (key, id) = (format!("anchor.{key}"), format!("support.S1.anchor.{check}"));
        let outcome = anchored().without(&key).road();
        assert_verdict(&outcome, &id, Verdict::NotChecked, &key);
        assert_verdict(&outcome, "support.S1.anchor.free", Verdict::Ok, "");
    }
    let bare = Pit::new("anchor").set("spacing", 2).road();
    for id in ["support.S1.anchor.tension", "support.S1.anchor.free", "support.S1.anchor.ground_bond", "wall.bending"] {
        assert_verdict(&bare, id, Verdict::NotChecked, "state anchor");
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    /// Marching along the anchor in steps of a millimetre finds the same wedge and the same friction.
    #[test]
    fn an_anchor_agrees_with_a_march_through_any_layers(
        angle in 0..50_u32,
        layers in prop::collection::vec((0.3..4.0_f64, 20..42_u32, 20..200_u32), 1..6),
    ) {
        let mut bottom = 0.0;
        let mut ground: Vec<_> = layers.iter().map(|(thickness, phi, c)| {
            bottom += thickness;
            (bottom, f64::from(*phi), f64::from(*c))
        }).collect();
        ground.push((60.0, 30.0, 50.0));
        let keys = |&(_, phi, c): &(f64, f64, f64)| format!(r#"soil = "clay", n = 9, gamma = 15, phi = {phi}, c = {c}"#);
        let keys: Vec<_> = ground.iter().map(keys).collect();
        let layers: Vec<_> = ground.iter().zip(&keys).map(|(layer, keys)| (layer.0, keys.as_str())).collect();
        let outcome = anchored().set("anchor.angle", angle).layers(&layers).road();

        let (sin, cos) = libm::sincos(f64::from(angle).to_radians());
        let layer = |depth: f64| *ground.iter().find(|layer| depth < layer.0).unwrap();
        let millimetres = |count: u32| (0..count).map(|index| (f64::from(index) + 0.5) / 1e3);
        let friction: f64 = millimetres(6000).map(|along| layer(1.0 + (8.0 + along) * sin).2 / 1e3).sum();
        assert_near(&outcome, "support.S1.anchor.friction_sum", friction, 2e-3);

        let (mut depth, mut offset) = (number(&outcome, "support.S1.anchor.wedge_foot"), 0.0);
        while depth > 1.0 + offset / cos * sin {
            offset += 1e-3 * libm::tan((45.0 - layer(depth - 5e-4).1 / 2.0).to_radians());
            depth -= 1e-3;
        }
        assert_near(&outcome, "support.S1.anchor.wedge_distance", offset / cos, 2e-3);
    }
}

#[test]
fn a_layer_s_own_friction_replaces_the_table_s() {
    let pit = anchored().layers(&[(60.0, &format!("{SAND}, anchor_friction = 70"))]);
    assert_compares(&pit.road(), "support.S1.anchor.ground_bond", FORCE, pullout(6.0 * 70.0));
    assert_compares(&pit.set("anchor.friction", 400).road(), "support.S1.anchor.ground_bond", FORCE, pullout(2400.0));
}

#[test]
fn the_anchored_block_holds_as_kranz_s_polygon_of_forces_says() {
    let outcome = anchored().road();
    // The middle of the body lies 11 m along the anchor; the sand has γ 15 and φ 30°.
    let (foot, width, depth) = (number(&outcome, "support.S1.anchor.wedge_foot"), 11.0 * 0.75f64.sqrt(), 6.5);
    let (weight, thrusts) = (15.0 * width * (foot + depth) / 2.0, 2.5 * (foot * foot - depth * depth));
    // The reaction on the plane leans by φ − θ. It carries the weight less the anchor's lift, and with the thrusts
    // balances the pull.
    let lean = libm::tan(PI / 6.0 - libm::atan((foot - depth) / width));
    let pull = number(&outcome, "support.S1.anchor.block_resistance");
    assert!((thrusts + (weight - pull / 3f64.sqrt()) * lean - pull).abs() < 1e-3 * pull, "{pull}");
    assert_exact(&outcome, "support.S1.anchor.inner_safety", pull / W);
    let short = anchored().set("anchor.free_length", 1).set("anchor.bond_length", 3).road();
    assert_verdict(&short, "support.S1.anchor.inner_stability", Verdict::Ng, "");
}

#[test]
fn anchors_get_their_outer_stability_unasked_and_struts_on_level_ground_need_none() {
    assert_verdict(&anchored().road(), "stage.3.slip.safety", Verdict::Ok, "");
    assert_verdict(&Pit::strutted().road(), "slip.safety", Verdict::NotApplicable, "level");
}

#[test]
fn a_shallow_flat_or_crowded_anchor_is_left_open() {
    assert_verdict(&anchored().road(), "support.S1.anchor.layout", Verdict::Ok, "");
    for (key, value) in [("anchor.free_length", 7), ("anchor.angle", 50), ("spacing", 1)] {
        assert_verdict(&anchored().set(key, value).road(), "support.S1.anchor.layout", Verdict::NotChecked, "cover");
    }
}

#[test]
fn a_tendon_cannot_be_stronger_than_steel() {
    assert_verdict(&anchored().road(), "support.S1.anchor.tendon_data", Verdict::Ok, "");
    let thin = anchored().set("anchor.tendon_area", 98.7).road();
    assert_verdict(&thin, "support.S1.anchor.tendon_data", Verdict::NotChecked, "tendon_area");
}
