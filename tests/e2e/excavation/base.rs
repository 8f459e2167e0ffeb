use super::*;
use libm::{acos, cos, pow};
use std::f64::consts::PI;

const PLAN: &str = "excavation = { width = 8, length = 24 }";

/// 5 m of head on 6 m of embedment.
fn wet() -> Dig {
    Dig::to(7.0).ground("surcharge = 0, water = 2").strutted(&[1.0, 4.0]).toe(13.0)
}

fn rectangle(width: f64, length: f64, embedment: f64) -> f64 {
    (1.3 + 0.7 * pow(width / embedment, -0.45)).max(1.5) * (0.95 + 0.09 * pow(length / width + 0.37, -2.0))
}

#[test]
fn boiling_follows_the_plan() {
    let circle = |diameter: f64| -0.2 + 2.2 * pow(diameter / 6.0, -0.2);
    let cases = [
        ("width = 8, length = 24", rectangle(8.0, 24.0, 6.0)),
        ("width = 24, length = 8", rectangle(8.0, 24.0, 6.0)),
        ("width = 200, length = 200", 1.5 * (0.95 + 0.09 / (1.37 * 1.37))),
        ("width = 0.5, length = 50", 4.0 / 1.57),
        ("diameter = 9", circle(9.0)),
        ("diameter = 90", 1.6),
    ];
    for (plan, lambda) in cases {
        let outcome = wet().with(&format!("excavation = {{ {plan} }}")).road();
        assert_exact(&outcome, "boiling.safety", 8.0 * 6.0 / (lambda * 1.57 * 50.0 / 4.0));
    }
    assert_verdict(&wet().road(), "boiling", Verdict::NotChecked, "excavation.width");
    assert_exact(&wet().under("aij-2002"), "boiling.safety", 2.0 * 8.0 * 6.0 / 50.0);
}

#[test]
fn sea_water_is_heavier_on_both_sides_of_the_ratio() {
    let outcome = wet().ground("surcharge = 0, water = 2, sea_water = true").with(PLAN).road();
    assert_exact(&outcome, "boiling.safety", 7.7 * 6.0 / (rectangle(8.0, 24.0, 6.0) * 1.57 * 51.5 / 4.0));
}

#[test]
fn boiling_can_govern_the_embedment() {
    let outcome = Dig::to(7.0).ground("surcharge = 0, water = 0").strutted(&[1.0, 4.0, 5.9]).with(PLAN).road();
    let need = root(0.1, 30.0, |ld| 8.0 * ld - 1.2 * rectangle(8.0, 24.0, ld) * 1.57 * 70.0 / 4.0);
    assert_exact(&outcome, "embedment.required", need);
    assert_eq!(word(&outcome, "embedment.governing"), "boiling");
    assert_verdict(&outcome, "boiling", Verdict::Ok, "");
}

#[test]
fn gravel_behind_the_wall_shortens_the_seepage_path() {
    assert_exact(&wet().road(), "piping.safety", (11.0 + 6.0) / 5.0);
    let outcome = wet().layers(&[(6.0, &SAND.replace("sand", "gravel")), (60.0, SAND)]).road();
    assert_exact(&outcome, "piping.safety", (7.0 + 6.0) / 5.0);
}

#[test]
fn an_aquifer_under_clay_lifts_the_floor() {
    let over = |aquifer: &str| wet().layers(&[(15.0, &clay(80.0)), (60.0, aquifer)]);
    let outcome = over(SAND).road();
    assert_exact(&outcome, "uplift.safety", 16.0 * 8.0 / 130.0);
    assert_verdict(&outcome, "uplift", Verdict::Ng, "");
    assert_verdict(&outcome, "boiling", Verdict::NotApplicable, "");
    let confined = over(&format!("{SAND}, head = 2.5"));
    assert_verdict(&confined.road(), "uplift", Verdict::Ng, "");
    assert_verdict(&confined.under("aij-2002"), "uplift", Verdict::Ok, "");
    assert_exact(&over(&format!("{SAND}, head = 0, relieved_head = 7")).road(), "uplift.safety", 128.0 / 80.0);
}

#[test]
fn an_earlier_floor_that_fails_is_shown() {
    let dig = wet().layers(&[(25.0, &clay(80.0)), (60.0, SAND)]).with(PLAN);
    let text = dig.text().replace("{ excavate = 7 }", "{ water_outside = -12 }, { excavate = 7, water_outside = 2 }");
    let outcome = check_under("jra-1999", &text);
    assert_exact(&outcome, "uplift.safety", 16.0 * 18.0 / 230.0);
    assert_exact(&outcome, "stage.5.uplift.safety", 16.0 * 20.0 / 370.0);
    assert_verdict(&outcome, "stage.5.uplift", Verdict::Ng, "");
}

/// The paper's trial: 15 m deep, half as wide, the lowest strut and the toe each 3 m from the floor.
fn paper(stability_number: f64) -> Dig {
    let dig = Dig::to(15.0).strutted(&[1.0, 4.0, 8.0, 12.0]).layers(&[(60.0, &clay(240.0 / stability_number))]);
    dig.toe(18.0).with("excavation = { width = 7.5, length = 100 }")
}

#[test]
fn at_a_stability_number_of_five_the_formulas_say_what_the_paper_says() {
    let outcome = paper(5.0).under("railway-2001");
    assert_near(&outcome, "heave.aij_old", 1.2, 0.05);
    assert_near(&outcome, "heave.circle", 1.0, 0.05);
    // Those that count shear on the back give much more.
    for id in ["heave.terzaghi_peck", "heave.tschebotarioff", "heave.bjerrum_eid"] {
        assert!(number(&outcome, id) > 1.4, "{id}");
    }
    assert_eq!(outcome.tables.iter().find(|table| &*table.id == "heave.formulas").unwrap().rows.len(), 7);
}

#[test]
fn each_of_the_seven_formulas_can_be_chosen() {
    let c = 48.0;
    let cases = [
        ("peck", 5.14 / 5.0, 1.0),
        ("terzaghi-peck", 5.7 * c / (240.0 - 2f64.sqrt() * c * 2.0), 1.5),
        ("tschebotarioff", 5.14 * c / (240.0 - c * 2.0), 2.0),
        ("bjerrum-eid", 5.14 * 1.4 * c / 240.0, 1.2),
        ("aij-old", 2.0 * PI * c / 240.0, 1.2),
        ("metropolitan", 2.0 * c / (16.0 * 7.5) + 2.0 * PI * c / 240.0, 1.2),
        ("aij-modified", 2.0 * (150.0 / 180.0) * PI * c / 240.0, 1.2),
    ];
    for (formula, safety, required) in cases {
        let choice = format!(r#"factors = {{ "heave.formula" = {{ value = "{formula}", source = "test" }} }}"#);
        let outcome = paper(5.0).with(&choice).road();
        assert_exact(&outcome, "heave.safety", safety);
        assert_exact(&outcome, "heave.required_safety", required);
    }
}

#[test]
fn each_standard_starts_to_check_heave_at_its_own_number_and_always_reports_it() {
    let cases = [
        ("jra-1999", 3.1, false),
        ("jra-1999", 3.2, true),
        ("railway-2001", 4.9, false),
        ("railway-2001", 5.0, true),
        ("aij-2002", 2.0, true),
    ];
    for (standard, stability_number, applies) in cases {
        let outcome = paper(stability_number).under(standard);
        assert_exact(&outcome, "heave.stability_number", stability_number);
        assert_exact(&outcome, "heave.safety", 5.0 * PI / 3.0 / stability_number);
        assert_eq!(outcome.check("heave").unwrap().verdict != Verdict::NotApplicable, applies);
    }
}

#[test]
fn heave_counts_growing_cohesion_surcharge_and_improved_ground() {
    let growing = format!("{}, c_gradient = 2", clay(18.0));
    let outcome = paper(5.0).ground("surcharge = 10").layers(&[(60.0, &growing)]).road();
    let along = |to| integral(0.0, to, |angle| 18.0 + 2.0 * (12.0 + 6.0 * cos(angle)));
    assert_exact(&outcome, "heave.safety", 2.0 * (along(PI / 2.0) + along(PI / 3.0)) / 250.0);
    assert_exact(&outcome, "heave.stability_number", 5.0);

    let improved = paper(5.0).with(r#"improvements = [{ name = "G", top = 15, bottom = 17, c = 300 }]"#).road();
    // The widest circle crosses the slab most steeply.
    let (floor, slab) = (acos(3.0 / 7.5), acos(5.0 / 7.5));
    assert_exact(&improved, "heave.safety", 2.0 * (48.0 * (PI / 2.0 + slab) + 300.0 * (floor - slab)) / 240.0);
}

#[test]
fn soft_clay_under_a_crust_is_not_missed() {
    let outcome = paper(5.0).layers(&[(15.5, &clay(100.0)), (60.0, &clay(20.0))]).road();
    assert_exact(&outcome, "heave.stability_number", 2.4);
    assert_verdict(&outcome, "heave", Verdict::Ng, "");
}

#[test]
fn removing_the_lowest_support_lifts_the_centre_of_the_heave() {
    // F = 2c(π/2 + acos(h/r))/γH, on the circle through the toe at 9 m.
    let safety =
        |centre: f64| 60.0 * (std::f64::consts::FRAC_PI_2 + libm::acos((8.0 - centre) / (9.0 - centre))) / 128.0;
    let dig = Dig::to(8.0).strutted(&[1.0, 6.5]).layers(&[(60.0, &clay(30.0))]).toe(9.0).with(PLAN);
    let dig = dig.with(r#"factors."heave.circle_required" = { value = 1.1, source = "test" }"#);
    let outcome = dig.then(r#"{ remove = "S2" }"#).road();
    assert_near(&outcome, "heave.safety", safety(6.5), 1e-4);
    assert_near(&outcome, "stage.6.heave.safety", safety(1.0), 1e-4);
    assert_verdict(&outcome, "heave", Verdict::Ok, "");
    assert_verdict(&outcome, "stage.6.heave", Verdict::Ng, "");
}
