//! Which stages give a support its load. Dry sand presses with a uniform 36 kN/m².

use super::*;

fn two_levels() -> Dig {
    Dig::to(8.0).strutted(&[1.0, 4.0])
}

#[test]
fn the_last_dig_stands_for_a_usual_one_unless_the_envelope_is_chosen() {
    assert_exact(&two_levels().road(), "stage.3.support.S1.load", 36.0 * 5.0);
    assert_exact(&two_levels().road(), "support.S1.load", 36.0 * 4.0);
    assert_exact(&two_levels().with(&factor("support.stages", "\"envelope\"")).road(), "support.S1.load", 36.0 * 5.0);
}

#[test]
fn the_last_dig_does_not_stand_for_a_deep_overdig() {
    let text = two_levels().text().replace("excavate = 5", "excavate = 7");
    assert_exact(&check_under("jra-1999", &text), "support.S1.load", 36.0 * 7.0);
}

#[test]
fn the_last_dig_does_not_stand_for_a_wetter_one() {
    let wet = two_levels().ground("surcharge = 0, water = 0").text();
    let outcome = check_under("jra-1999", &wet.replace("excavate = 8", "excavate = 8, water_outside = 8"));
    // Under water the soil presses with 18, and the water with 10·z.
    assert_exact(&outcome, "support.S1.load", 18.0 * 5.0 + 5.0 * 25.0);
}

#[test]
fn a_level_that_comes_out_before_the_last_dig_keeps_its_load() {
    let text = two_levels().text().replace(r#"{ excavate = 8 }"#, r#"{ remove = "S1" }, { excavate = 8 }"#);
    assert_exact(&check_under("jra-1999", &text), "support.S1.load", 36.0 * 5.0);
}

#[test]
fn rankine_s_pressure_is_no_envelope_so_the_building_guideline_takes_every_stage() {
    assert_exact(&two_levels().under("aij-2002"), "support.S1.load", 3.0 * 25.0);
}

#[test]
fn a_tie_rod_at_the_head_takes_its_span_s_reaction_and_a_deeper_one_all_above_it() {
    let tied = |depth: f64| {
        let text = Dig::to(5.0).wall(PILES).strutted(&[depth]).text().replace("\"strut\"", "\"tie-rod\"");
        check_under("jra-1999", &text)
    };
    let pin = 5.0 + number(&tied(1.0), "stage.3.virtual_support");
    assert_exact(&tied(1.0), "support.S1.load", integral(1.0, 5.0, |z| 6.0 * z * (pin - z)) / (pin - 1.0));
    assert_exact(&tied(2.0), "support.S1.load", 3.0 * 25.0);
}

#[test]
fn a_preload_over_the_load_is_beyond_the_method() {
    let preloaded = |preload: f64| {
        let text =
            Dig::to(6.0).strutted(&[1.0]).text().replace("depth = 1", &format!("depth = 1, preload = {preload}"));
        check_under("jra-1999", &text)
    };
    assert!(preloaded(215.0).check("support.S1.preload_excess").is_none());
    assert_verdict(&preloaded(217.0), "support.S1.preload_excess", Verdict::NotChecked, "elasto-plastic");
}

#[test]
fn the_last_dig_does_not_stand_for_one_in_a_worse_class_of_ground() {
    let outcome = Dig::to(9.0).strutted(&[1.0, 4.0]).layers(&[(4.0, &clay(30.0)), (60.0, SAND)]).road();
    assert_exact(&outcome, "stage.3.apparent.soil_factor", 6.0);
    assert_exact(&outcome, "stage.5.apparent.soil_factor", 2.0);
    assert!(number(&outcome, "support.S1.load") >= number(&outcome, "stage.3.support.S1.load"));
}
