use super::*;
use dodome_host::sheet::Recording;
use std::f64::consts::PI;

fn wall(keys: &str) -> Outcome {
    Dig::to(3.0).wall(keys).road()
}

#[test]
fn each_type_of_wall_has_its_stiffness_and_modulus() {
    let pipe = PI * (60.0f64.powi(4) - 57.6f64.powi(4)) / 64.0 / 0.75;
    let cases = [
        (SHEETS, 0.45 * 16800.0, 0.6 * 1340.0),
        (r#"type = "sheet-pile", section = "SP-III", head_tied = true"#, 0.8 * 16800.0, 0.8 * 1340.0),
        (r#"type = "sheet-pile", section = "SP-25H""#, 24400.0, 1610.0),
        (PILES, 20200.0, 1350.0),
        (r#"type = "soil-cement", section = "H-300x300x10x15", spacing = 0.5"#, 40400.0, 2700.0),
        (r#"type = "pipe-sheet-pile", diameter = 600, thickness = 12, spacing = 0.75"#, pipe, pipe / 30.0),
        (r#"type = "light-sheet-pile", properties = { area = 80, inertia = 500, modulus = 170 }"#, 225.0, 102.0),
    ];
    for (keys, inertia, modulus) in cases {
        let outcome = wall(keys);
        assert_exact(&outcome, "wall.ei", 2.0e8 * inertia * 1e-8);
        assert_exact(&outcome, "wall.bending_stress", number(&outcome, "wall.moment") * 1e3 / modulus);
    }
    assert_exact(&Dig::to(3.0).under("aij-2002"), "wall.ei", 2.05e8 * 0.6 * 16800e-8);
}

#[test]
fn each_steel_has_its_allowable_stresses() {
    let cases = [
        ("jra-1999", PILES, "SS400", 210.0, Some(120.0)),
        ("jra-1999", PILES, "SM490", 280.0, Some(160.0)),
        ("jra-1999", SHEETS, "SY295", 270.0, None),
        ("jra-1999", SHEETS, "SY390", 355.0, None),
        ("aij-2002", PILES, "SS400", 1.25 * 235.0 / 1.5, Some(1.25 * 235.0 / 1.5 / 3f64.sqrt())),
        ("aij-2002", PILES, "SM490", 1.25 * 325.0 / 1.5, Some(1.25 * 325.0 / 1.5 / 3f64.sqrt())),
    ];
    for (standard, keys, steel, bending, shear) in cases {
        let outcome = Dig::to(3.0).wall(&format!("{keys}, steel = \"{steel}\"")).under(standard);
        assert_exact(&outcome, "wall.allowable_stress", bending);
        shear.into_iter().for_each(|shear| assert_exact(&outcome, "steel.allowable_shear", shear));
    }
}

#[test]
fn a_diaphragm_wall_is_checked_as_cracked_concrete_where_its_bars_are_given() {
    let plain = r#"type = "diaphragm", thickness = 600, concrete = 24"#;
    assert_verdict(&wall(plain), "concrete.tension", Verdict::NotChecked, "wall.reinforcement");
    let outcome = wall(&format!("{plain}, reinforcement = {{ area = 20, cover = 100 }}"));
    assert_exact(&outcome, "wall.ei", 0.6 * 2.5e7 * 0.216 / 12.0);
    // The neutral axis balances 1000·x²/2 against 15·2000·(500 − x).
    let x = root(0.0, 500.0, |x| 500.0 * x * x - 30000.0 * (500.0 - x));
    let lever = 500.0 - x / 3.0;
    let force = number(&outcome, "wall.moment") * 1e6 / lever;
    assert_exact(&outcome, "concrete.bar_stress", force / 2000.0);
    assert_exact(&outcome, "concrete.stress", 2.0 * force / (1000.0 * x));
    assert_exact(&outcome, "concrete.shear_stress", number(&outcome, "wall.shear") * 1e3 / (1000.0 * lever));
}

#[test]
fn a_custom_wall_is_checked_only_with_its_properties() {
    assert_verdict(&wall(r#"type = "custom", ei = 50000"#), "wall.bending", Verdict::NotChecked, "wall.properties");
    let whole =
        wall(r#"type = "custom", ei = 50000, properties = { area = 100, modulus = 100 }, allowable_stress = 200"#);
    assert_verdict(&whole, "wall.bending", Verdict::Ng, "");
}

#[test]
fn the_least_members_apply_from_three_metres() {
    let light = r#"type = "sheet-pile", section = "SP-II""#;
    assert_verdict(&wall(light), "wall.minimum_member", Verdict::Ng, "");
    assert_verdict(&Dig::to(2.5).wall(light).road(), "wall.minimum_member", Verdict::NotApplicable, "");
    assert_verdict(&wall(&PILES.replace("300x300x10x15", "250x250x9x14")), "wall.minimum_member", Verdict::Ng, "");
}

#[test]
fn stated_lagging_is_checked_as_it_is() {
    let outcome = wall(&format!("{PILES}, lagging_thickness = 25"));
    assert_exact(&outcome, "lagging.bending_stress", 6.0 * 18.0 * 1.44 / 8.0 * 1e6 / (1000.0 * 625.0));
    assert_exact(&outcome, "lagging.shear_stress", 18.0 * 0.6 * 1e3 / 25000.0);
    assert_verdict(&outcome, "lagging.minimum", Verdict::Ng, "");
}

#[test]
fn a_section_of_the_wrong_shape_is_refused_at_its_key() {
    let text = Dig::to(3.0).wall(r#"type = "sheet-pile", section = "H-300x300x10x15""#).text();
    let mistakes = attempt_under("jra-1999", &text, Recording::Off).unwrap_err();
    assert_eq!(mistakes.0[0].key.as_deref(), Some("wall.section"));
}

#[test]
fn bearing_follows_the_installation_and_the_soil() {
    let loose = SAND.replace("n = 20", "n = 2");
    let dense = SAND.replace("n = 20", "n = 60");
    for (installation, alpha, beta) in
        [("driven", 1.0, 1.0), ("pressed", 1.0, 1.0), ("vibrated", 1.0, 0.9), ("prebored", 0.0, 0.5)]
    {
        let dig = Dig::to(3.0).wall(&format!("{PILES}, axial_load = 100, installation = \"{installation}\"")).toe(10.0);
        let outcome = dig.layers(&[(4.0, &loose), (6.0, &clay(200.0)), (7.0, SAND), (30.0, &dense)]).road();
        let friction = beta * (2.0 * 150.0 + 40.0 + 3.0 * 100.0);
        assert_exact(&outcome, "bearing.allowable", (200.0 * alpha * 40.0 * 0.09 + 1.2 * friction) / 2.0);
    }
}

#[test]
fn a_heavy_load_lengthens_the_wall() {
    let outcome = wall(&format!("{PILES}, axial_load = 400"));
    assert_exact(&outcome, "embedment.required", (800.0 - 200.0 * 20.0 * 0.09) / (1.2 * 40.0) - 3.0 / 2.0);
    assert_eq!(word(&outcome, "embedment.governing"), "bearing");
    assert_verdict(&outcome, "wall.bearing", Verdict::Ok, "");
}

#[test]
fn rounding_the_length_up_never_hides_a_toe_in_weak_ground() {
    let dig = Dig::to(3.0).wall(&format!("{PILES}, axial_load = 400"));
    let weak = SAND.replace("n = 20", "n = 2");
    // 12.17 m would bear, but the wall would be built to 12.5 m.
    assert_verdict(&dig.layers(&[(12.3, SAND), (30.0, &weak)]).road(), "wall.bearing", Verdict::Ng, "");
}

#[test]
fn piles_whose_flanges_overlap_are_refused() {
    let text = Dig::to(2.0).wall(&PILES.replace("1.5", "0.25")).text();
    let mistakes = attempt_under("jra-1999", &text, dodome_host::sheet::Recording::Off).unwrap_err();
    assert!(mistakes.to_string().contains("wall.spacing"), "{mistakes}");
}

/// Cores of 300 mm flanges in columns 500 mm wide and 400 mm apart, so that the chords are whole numbers.
fn columns(spacing: f64) -> Outcome {
    let wall = format!(
        r#"type = "soil-cement", section = "H-440x300x11x18", spacing = {spacing},
        soil_cement = {{ strength = 0.6, diameter = 500, pitch = 400 }}"#
    );
    Dig::to(3.0).wall(&wall.replace('\n', "")).road()
}

#[test]
fn the_soil_cement_spans_from_flange_to_flange() {
    // 18 kN/m² at the floor on 500 mm, through 400 mm at the flange and 300 mm at the neck.
    let alternate = columns(0.8);
    assert_exact(&alternate, "soil_cement.shear_stress", 0.018 * 500.0 / 2.0 / 400.0);
    assert_exact(&alternate, "soil_cement.neck_stress", 0.018 * 400.0 / 2.0 / 300.0);
    assert_exact(&alternate, "soil_cement.bearing_stress", 0.018 * 500.0 / 2.0 / 150.0);
    assert_exact(&alternate, "soil_cement.allowable_shear", 0.1);
    assert_verdict(&columns(0.4), "soil_cement.neck", Verdict::NotApplicable, "every column");
    assert_verdict(&columns(3.6), "soil_cement.neck", Verdict::NotChecked, "twice the pitch");
    let unstated = Dig::to(3.0).wall(r#"type = "soil-cement", section = "H-440x300x11x18", spacing = 0.9"#).road();
    assert_verdict(&unstated, "soil_cement.shear", Verdict::NotChecked, "wall.soil_cement");
}

#[test]
fn a_loaded_cantilever_is_a_column() {
    let loaded = |load: f64| Dig::to(3.0).wall(&format!("{PILES}, axial_load = {load}")).toe(15.0).road();
    let outcome = loaded(100.0);
    let height = 3.0 + 1.0 / number(&outcome, "stage.1.cantilever.embedment_beta");
    let buckling = 6.0 * number(&outcome, "wall.ei") / (4.0 * height * height);
    assert_exact(&outcome, "wall.amplification", 1.0 / (1.0 - 100.0 / buckling));
    assert_verdict(&loaded(buckling + 1.0), "wall.buckling", Verdict::Ng, "buckles");
}
