use super::*;
use dodome_host::outcome::Verdict;
use libm::pow;

fn layer(standard: &str, keys: &str) -> Outcome {
    Dig::to(2.0).ground("water = 1").layers(&[(30.0, keys)]).under(standard)
}

#[test]
fn constants_follow_from_n_by_each_standards_table() {
    let cases = [
        ("jra-1999", r#"soil = "sand", n = 15"#, [17.0, 30.0, 0.0, 672.8 * 15.0]),
        ("jra-1999", r#"soil = "sand", n = 70"#, [19.0, 45.0, 0.0, 672.8 * 70.0]),
        ("jra-1999", r#"soil = "gravel", n = 15"#, [18.0, 30.0, 0.0, 672.8 * 15.0]),
        ("jra-1999", r#"soil = "gravel", n = 60"#, [20.0, 45.0, 0.0, 672.8 * 60.0]),
        ("jra-1999", r#"soil = "clay", n = 3"#, [14.0, 0.0, 18.0, 672.8 * 3.0]),
        ("jra-1999", r#"soil = "clay", n = 10"#, [18.0, 0.0, 60.0, 672.8 * 10.0]),
        ("aij-2002", r#"soil = "sand", n = 20"#, [18.0, 35.0, 0.0, 20000.0]),
        ("aij-2002", r#"soil = "gravel", n = 50, age = "diluvial""#, [20.0, 45.0, 10.0, 50000.0]),
        ("aij-2002", r#"soil = "clay", n = 3"#, [16.0, 0.0, 30.0, 3000.0]),
    ];
    for (standard, keys, constants) in cases {
        let outcome = layer(standard, keys);
        for (name, expected) in ["gamma", "phi", "c", "kh"].into_iter().zip(constants) {
            assert_near(&outcome, &format!("layer.1.{name}"), expected, 1e-4);
        }
        assert_exact(&outcome, "layer.1.gamma_sub", constants[0] - 9.0);
    }
}

#[test]
fn the_friction_of_loose_sand_is_marked_unconfirmed() {
    let outcome = layer("jra-1999", r#"soil = "sand", n = 4"#);
    assert_exact(&outcome, "layer.1.phi", 60f64.sqrt() + 15.0);
    assert!(outcome.unconfirmed.iter().any(|id| &**id == "layer.loose_phi"));
}

#[test]
fn what_a_layer_states_wins() {
    let outcome = layer("jra-1999", &format!("{SAND}, ka = 0.5, gamma_sat = 20"));
    assert_exact(&outcome, "cantilever.thrust", 0.5 * (10.0 * 2.0 + 9.0 + 18.0 + 5.0) + 5.0);
    let tested = layer("jra-1999", r#"soil = "sand", n = 10, e0 = 5000"#);
    assert_exact(&tested, "layer.1.kh", 4.0 * 5000.0 / 0.3 * pow(10.0 / 0.3, -0.75));
}

#[test]
fn soldier_piles_gain_reaction_by_their_spacing_under_the_road_guideline() {
    for (standard, spacing, eta) in [("jra-1999", "0.9", 3.0), ("jra-1999", "1.5", 4.0), ("jswa-1992", "1.5", 1.0)] {
        let dig = Dig::to(2.0).wall(&PILES.replace("1.5", spacing)).layers(&[(30.0, r#"soil = "sand", n = 10"#)]);
        assert_near(&dig.under(standard), "layer.1.kh", eta * 6728.0, 1e-4);
    }
}

#[test]
fn a_layer_that_lacks_its_constants_matters_only_where_it_is_reached() {
    let rock = |top| Dig::to(3.0).layers(&[(top, SAND), (40.0, r#"soil = "rock""#)]).road();
    assert_verdict(&rock(20.0), "wall.bending", Verdict::Ok, "");
    assert_verdict(&rock(2.0), "wall.bending", Verdict::NotChecked, "Layer 2");
}

#[test]
fn a_key_that_the_standard_does_not_read_is_warned_of() {
    let keys = r#"soil = "sand", n = 20, lateral_coefficient = 0.5, e0 = 9000"#;
    let warned = |standard| ["lateral_coefficient took", "e0 took"].map(|words| warns(&layer(standard, keys), words));
    assert_eq!(warned("jra-1999"), [true, false]);
    assert_eq!(warned("aij-2002"), [false, true]);
}

#[test]
fn constants_that_contradict_each_other_leave_their_layer_open() {
    let is_open = |keys: &str| {
        let dig = Dig::to(3.0).ground("water = 0").layers(&[(60.0, keys)]);
        dig.under("aij-2002").check("layer.1.constants").is_some_and(|check| check.is_open())
    };
    for (sound, slip) in [
        (r#"soil = "clay", n = 1, c = 40"#, ("40", "100")),
        (r#"soil = "sand", n = 15, phi = 30, ka = 0.3"#, ("0.3", "0.1")),
        (r#"soil = "sand", n = 2, phi = 25"#, ("25", "45")),
        (r#"soil = "sand", n = 9, gamma = 16, gamma_sat = 19"#, ("19", "26")),
        (r#"soil = "sand", n = 9, gamma = 18, gamma_sub = 10"#, ("10", "18")),
        (r#"soil = "sand", n = 9, gamma = 18, lateral_coefficient = 0.7"#, ("0.7", "0.3")),
    ] {
        assert!(!is_open(sound) && is_open(&sound.replace(slip.0, slip.1)), "{sound}");
    }
    let film = Dig::to(3.0).with(r#"improvements = [{ name = "G", top = 3, bottom = 3.06, c = 10000 }]"#).road();
    assert_verdict(&film, "improvement.thickness", Verdict::NotChecked, "plate");
}

#[test]
fn a_strip_that_the_clay_can_hardly_bear_needs_slip_circles() {
    let is_open = |load: f64| {
        let dig = Dig::to(3.0).ground(&format!("strips = [{{ load = {load}, offset = 8, width = 40 }}]"));
        let dig = dig.layers(&[(9.0, r#"soil = "sand", n = 25"#), (60.0, r#"soil = "clay", n = 2, c = 15"#)]);
        dig.road().check("ground.heavy_strip").is_some_and(|check| check.is_open())
    };
    assert!(is_open(140.0) && !is_open(40.0));
}

#[test]
fn clay_takes_half_its_unconfined_strength_unless_it_states_its_cohesion() {
    for standard in ["jra-1999", "aij-2002"] {
        assert_exact(&layer(standard, r#"soil = "clay", n = 4, qu = 70"#), "layer.1.c", 35.0);
        assert!(warns(&layer(standard, r#"soil = "clay", n = 4, qu = 70, c = 30"#), "qu"));
    }
    let slip = layer("jra-1999", r#"soil = "clay", n = 2, qu = 700"#);
    assert_verdict(&slip, "layer.1.constants", Verdict::NotChecked, "qu");
}

#[test]
fn cemented_silt_takes_its_modulus_from_its_cohesion() {
    let silt = r#"soil = "clay", material = "cemented-silt", n = 50, c = 300"#;
    assert_exact(&layer("jra-1999", silt), "layer.1.modulus", 210.0 * 300.0);
    assert_exact(&layer("jra-1999", &format!("{silt}, e0 = 9000")), "layer.1.modulus", 36_000.0);
}

#[test]
fn the_weight_of_backfill_serves_only_above_the_floor() {
    let fill = r#"soil = "clay", material = "fill", n = 4"#;
    let under = |bottom: f64| Dig::to(2.0).layers(&[(bottom, fill), (30.0, SAND)]).under("jra-1999");
    assert_exact(&under(1.5), "layer.1.gamma", 18.0);
    assert_verdict(&under(3.0), "wall.bending", Verdict::NotChecked, "gamma");
}

#[test]
fn a_rule_may_read_the_overburden_at_the_middle_of_a_layer() {
    let rule = r#"[formulas."layer.phi"]
        formula = "4.8 * ln(170 * layer.n / (max(layer.overburden, 50) + 70)) + 21"
        source = "test"
        "#;
    let project = r#"ground = { water = 1, layers = [{ bottom = 30, soil = "sand", n = 20, gamma = 18 }] }
        wall = { type = "sheet-pile", section = "SP-III" }
        stages = [{ excavate = 2 }]"#;
    let outcome = attempt_with("jra-1999", rule, project).unwrap();
    assert_exact(&outcome, "layer.1.overburden", 18.0 + 14.0 * 9.0);
    assert!(check_under("jra-1999", project).number("layer.1.overburden").is_none());
}
