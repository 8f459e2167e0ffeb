//! Which water and which clay threaten the floor, and what rules each out.

use super::*;
use std::f64::consts::PI;

const PLAN: &str = "excavation = { width = 8, length = 24 }";
const ARTESIAN: &str = r#"soil = "sand", n = 20, gamma = 18, phi = 30, head = 2"#;

/// A floor at 7 m, water at 2 m and a toe at 13 m.
fn wet(layers: &[(f64, &str)]) -> Dig {
    Dig::to(7.0).ground("surcharge = 0, water = 2").strutted(&[1.0, 4.0]).toe(13.0).layers(layers).with(PLAN)
}

#[test]
fn an_aquifer_that_the_wall_only_enters_lifts_the_clay_left_over_it() {
    let outcome = wet(&[(10.0, &clay(80.0)), (60.0, SAND)]).road();
    assert_exact(&outcome, "uplift.safety", 16.0 * 3.0 / 80.0);
    assert_verdict(&outcome, "uplift", Verdict::Ng, "");
}

#[test]
fn only_a_metre_of_tight_ground_on_the_wall_cuts_an_aquifer_off() {
    let cut = |top: f64, bottom: f64| {
        wet(&[(9.0, &clay(80.0)), (top, SAND), (bottom, &clay(80.0)), (bottom + 0.5, SAND), (70.0, &clay(80.0))]).road()
    };
    assert_verdict(&cut(12.0, 40.0), "uplift", Verdict::Ok, "");
    assert!(rests_on(&cut(12.0, 40.0), "drained_aquifer", "from 9 m"));
    for (top, bottom) in [(12.5, 40.0), (12.4, 12.41)] {
        assert_exact(&cut(top, bottom), "uplift.safety", 32.0 / 70.0);
    }
}

#[test]
fn an_aquifer_that_the_dig_enters_is_drained_unless_it_has_a_head_of_its_own() {
    let entered = |sand: &str| wet(&[(6.0, &clay(80.0)), (60.0, sand)]).road();
    assert_verdict(&entered(SAND), "uplift", Verdict::NotApplicable, "enters");
    assert!(rests_on(&entered(SAND), "drained_aquifer", "from 6 m"));
    assert_verdict(&entered(ARTESIAN), "uplift.on_the_way", Verdict::NotChecked, "relieved_head");
    let relieved = entered(&format!("{ARTESIAN}, relieved_head = 7"));
    assert!(relieved.check("uplift.on_the_way").is_none() && rests_on(&relieved, "relief_wells", "layer 2 to 7 m"));
    // A dig that ends on the aquifer has lifted its last clay.
    assert_verdict(&wet(&[(7.0, &clay(80.0)), (60.0, SAND)]).road(), "uplift", Verdict::Ng, "");
}

#[test]
fn rock_holds_water_down_though_it_cuts_none_off() {
    let rock = r#"soil = "rock", gamma = 20, phi = 35, c = 100, kh = 50000"#;
    assert_exact(&wet(&[(14.0, rock), (60.0, SAND)]).road(), "uplift.safety", 20.0 * 7.0 / 120.0);
}

#[test]
fn a_boring_that_ends_in_clay_must_be_deep_enough_to_rule_an_aquifer_out() {
    // 16·(z − 7) = 1.1·10·(z − 2) at z = 18.
    assert_verdict(&wet(&[(17.5, &clay(80.0))]).road(), "uplift", Verdict::NotChecked, "about 19 m");
    assert_verdict(&wet(&[(18.1, &clay(80.0))]).road(), "uplift", Verdict::NotApplicable, "no confined");
    let dry = wet(&[(14.0, &clay(80.0))]).ground("surcharge = 0").road();
    assert!(dry.check("uplift").is_some_and(|check| !check.applies()) && rests_on(&dry, "water", "no groundwater"));
}

#[test]
fn one_head_in_two_layers_lifts_nothing_and_a_higher_one_below_does() {
    assert_verdict(&wet(&[(9.0, ARTESIAN), (60.0, ARTESIAN)]).road(), "uplift", Verdict::NotApplicable, "");
    let higher = ARTESIAN.replace("head = 2", "head = 0");
    let outcome = wet(&[(9.0, ARTESIAN), (60.0, &higher)]).road();
    assert_exact(&outcome, "uplift.safety", 36.0 / 90.0);
    assert_verdict(&outcome, "pressure.own_head", Verdict::NotChecked, "elasto-plastic");
}

#[test]
fn boiling_takes_the_wet_weight_less_water_unless_the_stated_weight_is_lower() {
    for (keys, weight) in [("gamma_sub = 9", 8.0), ("gamma_sub = 7", 7.0), ("gamma_sat = 19", 9.0)] {
        assert_exact(&wet(&[(60.0, &format!("{SAND}, {keys}"))]).road(), "boiling.weight", 6.0 * weight);
    }
}

#[test]
fn improved_ground_stops_water_only_if_the_project_says_so() {
    let improved = |keys: &str| {
        let slab = format!(r#"improvements = [{{ name = "G", top = 7, bottom = 14, c = 0, phi = 36{keys} }}]"#);
        wet(&[(60.0, SAND)]).with(&slab).road()
    };
    let applies = |outcome: Outcome| ["boiling", "uplift"].map(|id| outcome.check(id).unwrap().applies());
    assert_eq!(applies(improved("")), [true, true]);
    assert_eq!(applies(improved(", watertight = false")), [true, false]);
    assert_eq!(applies(improved(", watertight = true")), [false, true]);
}

#[test]
fn a_toe_that_is_sealed_in_clay_does_not_boil() {
    let over = |top: f64| wet(&[(top, SAND), (60.0, &clay(80.0))]).wall(SHEETS).toe(10.0).road();
    assert_verdict(&over(9.0), "boiling", Verdict::NotApplicable, "seals");
    assert_verdict(&over(9.5), "boiling", Verdict::Ng, "");
}

#[test]
fn soft_clay_counts_as_deep_as_a_circle_can_go() {
    let over = |top: f64| {
        let dig = Dig::to(4.0).strutted(&[1.0]).toe(7.5).layers(&[(top, SAND), (60.0, &clay(5.0))]);
        dig.with("excavation = { width = 25, length = 40 }").road()
    };
    assert_verdict(&over(8.0), "heave", Verdict::Ng, "");
    assert_near(&over(8.0), "heave.safety", number(&over(7.999), "heave.safety"), 1e-3);
    assert_verdict(&over(30.0), "heave", Verdict::NotApplicable, "no clay");
}

#[test]
fn a_boring_that_ends_while_the_circles_worsen_leaves_heave_open() {
    let to = |end: f64| {
        let dig = Dig::to(4.0).strutted(&[1.0]).toe(7.5).layers(&[(8.0, SAND), (end, &clay(15.0))]);
        dig.with("excavation = { width = 25, length = 40 }").road()
    };
    assert_verdict(&to(9.0), "heave.below_boring", Verdict::NotChecked, "ground.layers");
    assert!(to(40.0).check("heave.below_boring").is_none());
}

#[test]
fn clay_flows_between_soldier_piles() {
    let piles = |depth: f64| Dig::to(depth).wall(PILES).toe(12.0).layers(&[(3.5, &clay(8.0)), (60.0, SAND)]).with(PLAN);
    // A half circle about the floor: π·c·r² resists γH·r²/2.
    assert_exact(&piles(3.0).road(), "heave.safety", 2.0 * PI * 8.0 / 48.0);
    assert_verdict(&piles(3.8).road(), "heave.on_the_way", Verdict::NotChecked, "passes 3.4 m");
}

#[test]
fn the_formulas_for_uniform_clay_are_not_misled_by_a_crust() {
    let crust = wet(&[(7.2, &clay(100.0)), (60.0, &clay(20.0))]).under("railway-2001");
    assert_exact(&crust, "heave.aij_old", 2.0 * PI * 20.0 / 112.0);
    assert_exact(&crust, "heave.peck", 5.14 * 20.0 / 112.0);
}

#[test]
fn above_a_stability_number_of_five_the_railway_asks_for_a_measure() {
    let dig = wet(&[(60.0, &format!("{}, c_gradient = 0.1", clay(20.0)))]);
    assert_verdict(&dig.under("railway-2001"), "heave.measure", Verdict::NotChecked, "improvements");
    let improved = dig.with(r#"improvements = [{ name = "G", top = 7, bottom = 9, c = 300 }]"#);
    assert_verdict(&improved.under("railway-2001"), "heave.measure", Verdict::Ok, "");
}

#[test]
fn a_toe_bears_on_the_mean_above_it_and_on_the_weakest_below() {
    let sand = |n: u32| format!(r#"soil = "sand", n = {n}, gamma = 18, phi = 30"#);
    let loaded = Dig::to(2.5).wall(&format!("{PILES}, axial_load = 100")).toe(9.0);
    let design_n = |layers: &[(f64, &str)]| number(&loaded.clone().layers(layers).road(), "bearing.design_n");
    assert_eq!(design_n(&[(8.5, &sand(4)), (60.0, &sand(36))]), (36.0 + (4.0 * 1.5 + 36.0 * 0.5) / 2.0) / 2.0);
    assert_eq!(design_n(&[(10.0, &sand(36)), (60.0, &sand(4))]), 4.0);
    let prebored = loaded.wall(&format!(r#"{PILES}, axial_load = 100, installation = "prebored""#)).toe(9.0);
    assert_verdict(&prebored.under("jswa-1992"), "wall.bearing", Verdict::NotChecked, "prebored");
}

#[test]
fn a_heavy_surcharge_does_not_hide_behind_the_stability_number() {
    let loaded =
        |q: f64| Dig::to(3.0).ground(&format!("surcharge = {q}")).layers(&[(60.0, &clay(16.0))]).toe(9.0).road();
    // Nb is 3, and a half circle has 2π·16/(48 + q).
    assert_verdict(&loaded(55.0), "heave", Verdict::NotApplicable, "stability number");
    assert_verdict(&loaded(55.0), "heave.exemption", Verdict::NotChecked, "under 1");
    assert_verdict(&loaded(50.0), "heave.exemption", Verdict::Ok, "");
}

#[test]
fn lowering_the_upper_water_does_not_relieve_an_aquifer_under_clay() {
    let lowered = |layers: &[(f64, &str)]| {
        let text = wet(layers).text().replace("excavate = 2 ", "excavate = 2, water_outside = 6 ");
        check_under("jra-1999", &text)
    };
    assert_exact(&lowered(&[(6.5, SAND), (10.0, &clay(80.0)), (60.0, SAND)]), "uplift.safety", 48.0 / 80.0);
    // With no other wet layer, the wells can only be in this one.
    assert_exact(&lowered(&[(10.0, &clay(80.0)), (60.0, SAND)]), "uplift.safety", 48.0 / 40.0);
}

#[test]
fn a_floor_that_holds_only_by_the_friction_of_sand_needs_slip_circles() {
    let dig = Dig::to(8.0).strutted(&[1.0, 5.0]).toe(11.0).layers(&[(11.5, SAND), (60.0, &clay(25.0))]).with(PLAN);
    assert_verdict(&dig.road(), "heave", Verdict::Ok, "");
    assert_verdict(&dig.road(), "heave.by_friction", Verdict::NotChecked, "[slip]");
    assert!(dig.with("slip = {}").road().check("heave.by_friction").is_none());
}

#[test]
fn a_stability_number_does_not_exempt_a_clay_that_cannot_bear_the_surcharge() {
    let loaded = |surcharge: u32| {
        let dig = Dig::to(3.0).ground(&format!("surcharge = {surcharge}")).layers(&[(10.0, SAND), (30.0, &clay(18.0))]);
        dig.with("excavation = { width = 60, length = 60 }").road()
    };
    assert_verdict(&loaded(65), "heave", Verdict::NotApplicable, "");
    assert_verdict(&loaded(65), "heave.by_friction", Verdict::NotChecked, "[slip]");
    assert!(loaded(10).check("heave.by_friction").is_none());
}
