use super::*;
use libm::{atan, exp, pow};
use std::f64::consts::PI;

/// SP-III, per metre.
const FULL_EI: f64 = 2.0e8 * 16800e-8;

fn beta(kh: f64, ei: f64) -> f64 {
    pow(kh / (4.0 * ei), 0.25)
}

#[test]
fn uniform_sand_follows_changs_closed_form() {
    let outcome = Dig::to(3.0).road();
    let (thrust, arm, ei) = (18.0 * 9.0 / 6.0, 1.0, 0.45 * FULL_EI);
    let b = beta(10000.0, ei);
    let k = 1.0 + 2.0 * b * arm;
    assert_exact(&outcome, "cantilever.thrust", thrust);
    assert_exact(&outcome, "wall.moment", thrust / (2.0 * b) * (k * k + 1.0).sqrt() * exp(-atan(1.0 / k)));
    let shift = (1.0 + b * arm) * thrust / (2.0 * ei * b * b * b) + k * thrust * 3.0 / (2.0 * ei * b * b);
    assert_exact(&outcome, "wall.displacement", 1000.0 * (shift + 18.0 * 81.0 / (30.0 * ei)));
    assert_exact(&outcome, "wall.bending_stress", number(&outcome, "wall.moment") * 1e6 / (0.6 * 1340e3));
    assert_exact(&outcome, "wall.allowable_displacement", 90.0);
}

#[test]
fn each_standard_has_its_own_length_of_a_long_pile() {
    let cases = [("jra-1999", 2.5, 1.0), ("railway-2001", 2.5, 1.0), ("jswa-1992", PI, 1.0), ("aij-2002", 2.0, 1.025)];
    for (standard, length, modulus) in cases {
        assert_exact(&Dig::to(3.0).under(standard), "embedment.chang", length / beta(10000.0, modulus * FULL_EI));
    }
}

#[test]
fn each_beta_has_its_own_mean_of_kh() {
    let outcome = Dig::to(3.0).layers(&[(4.0, &clay(30.0)), (40.0, SAND)]).road();
    for (id, ei) in [("cantilever.beta", 0.45 * FULL_EI), ("stage.1.cantilever.embedment_beta", FULL_EI)] {
        let reach = root(1.0, 10.0, |l| l * beta((3000.0 + 10000.0 * (l - 1.0)) / l, ei) - 1.0);
        assert_exact(&outcome, id, 1.0 / reach);
    }
}

#[test]
fn the_lower_bound_acts_in_clay_and_under_the_sewage_standard_in_sand_too() {
    assert_exact(&Dig::to(3.0).layers(&[(40.0, &clay(60.0))]).road(), "cantilever.thrust", 0.3 * 16.0 * 4.5);
    let cemented = Dig::to(3.0).layers(&[(40.0, &SAND.replace("c = 0", "c = 60"))]);
    assert_eq!(number(&cemented.road(), "wall.moment"), 0.0);
    assert_exact(&cemented.under("jswa-1992"), "cantilever.thrust", 0.3 * 18.0 * 4.5);
}

#[test]
fn water_loads_a_watertight_wall_and_drains_through_lagging() {
    let wet = Dig::to(3.0).ground("surcharge = 0, water = 0");
    assert_exact(&wet.road(), "cantilever.thrust", (9.0 / 3.0 + 10.0) * 4.5);
    let piles = wet.wall(PILES).road();
    assert_exact(&piles, "cantilever.thrust", 1.5 * 18.0 / 3.0 * 4.5);
    assert!(rests_on(&piles, "lowered_water", "drained to each floor"));
}

#[test]
fn water_above_the_ground_loads_the_wall_and_must_not_overtop_it() {
    let sea = Dig::to(2.0).ground("surcharge = 0, water = -1, sea_water = true");
    let outcome = sea.clone().wall(&format!("{SHEETS}, stickup = 1.5")).road();
    assert_exact(&outcome, "cantilever.thrust", 10.3 * 4.5 + 9.0 / 3.0 * 2.0);
    assert_verdict(&outcome, "wall.above_water", Verdict::Ok, "");
    assert_verdict(&sea.road(), "wall.above_water", Verdict::Ng, "");
}

#[test]
fn a_strip_load_is_spread_to_the_wall() {
    let outcome = Dig::to(3.0).ground("surcharge = 10, strips = [{ load = 30, offset = 2, width = 2 }]").road();
    assert_exact(&outcome, "cantilever.thrust", 27.0 + (10.0 + 30.0 * 2.0 / 6.0));
}

#[test]
fn a_cantilever_past_its_range_fails() {
    assert_verdict(&Dig::to(4.0).road(), "stage.1.cantilever.range", Verdict::Ok, "");
    assert_verdict(&Dig::to(4.1).road(), "stage.1.cantilever.range", Verdict::Ng, "");
    let soft = |depth| Dig::to(depth).layers(&[(40.0, &clay(20.0))]).road();
    assert_verdict(&soft(3.0), "stage.1.cantilever.range", Verdict::Ok, "");
    assert_verdict(&soft(3.1), "stage.1.cantilever.range", Verdict::Ng, "");
}

#[test]
fn the_minimum_embedment_follows_each_table() {
    let cases = [
        (Dig::to(2.0), "jra-1999", 2.0),
        (Dig::to(3.5), "jra-1999", 3.0),
        (Dig::to(2.8).strutted(&[0.5]), "jra-1999", 1.4),
        (Dig::to(5.0).strutted(&[1.0]), "jra-1999", 3.0),
        (Dig::to(5.0).strutted(&[1.0]).wall(PILES), "jra-1999", 1.5),
        (Dig::to(3.5), "jswa-1992", 1.5),
        (Dig::to(3.5), "aij-2002", 0.0),
    ];
    cases.iter().for_each(|(dig, standard, least)| assert_exact(&dig.under(standard), "embedment.minimum", *least));
    let firm = Dig::to(3.0).layers(&[(40.0, &SAND.replace("10000", "1000000"))]).road();
    assert_eq!(word(&firm, "embedment.governing"), "minimum");
    assert_exact(&firm, "wall.length", 6.0);
}

#[test]
fn a_need_past_the_sewage_maximum_fails_and_is_not_cut_short() {
    let outcome = Dig::to(2.0).layers(&[(40.0, &SAND.replace("10000", "200"))]).under("jswa-1992");
    assert_exact(&outcome, "embedment.required", PI / beta(200.0, FULL_EI));
    assert_verdict(&outcome, "embedment.maximum", Verdict::Ng, "");
}

#[test]
fn a_stated_toe_that_is_too_short_fails() {
    assert_verdict(&Dig::to(3.0).toe(6.0).road(), "embedment.length", Verdict::Ng, "");
}

#[test]
fn ground_that_gives_no_reaction_is_a_finding() {
    let outcome = Dig::to(2.0).layers(&[(20.0, &SAND.replace("10000", "0"))]).road();
    assert_verdict(&outcome, "wall.bending", Verdict::Ng, "too soft");
    assert_verdict(&outcome, "embedment.length", Verdict::Ng, "too soft");
}

#[test]
fn a_toe_below_the_known_ground_leaves_the_result_open() {
    assert_verdict(
        &Dig::to(3.0).layers(&[(6.0, SAND)]).road(),
        "embedment.known_ground",
        Verdict::NotChecked,
        "last layer",
    );
}

#[test]
fn a_later_flood_must_not_overtop_the_wall_and_lagging_holds_none() {
    let flooded = Dig::to(2.0).then("{ water_outside = -1 }");
    assert_verdict(&flooded.road(), "wall.above_water", Verdict::Ng, "");
    let raised = |wall: &str| flooded.clone().wall(&format!("{wall}, stickup = 1.5")).road();
    assert_verdict(&raised(SHEETS), "wall.above_water", Verdict::Ok, "");
    assert_verdict(&raised(PILES), "wall.above_water", Verdict::Ng, "not watertight");
}

#[test]
fn a_wall_without_supports_keeps_its_range_under_a_staged_method() {
    for (depth, verdict) in [(3.0, Verdict::Ok), (4.5, Verdict::Ng)] {
        let outcome = Dig::to(depth).with(r#"method = "elasto-plastic""#).road();
        assert_verdict(&outcome, "stage.1.cantilever.range", verdict, "");
    }
}

#[test]
fn chang_s_length_is_held_to_the_strength_of_the_ground() {
    let dig = Dig::to(4.0).ground("surcharge = 0, water = 0").layers(&[(60.0, &format!("{SAND}, kp = 3"))]);
    // Ka·γ′ = 3 and Kp·γ′ = 27, and the net water is 40 kN/m² from the floor down.
    let pushing = |z: f64| 3.0 * z + 10.0 * z.min(4.0);
    let kicking = |z: f64| 27.0 * z - 3.0 * (z - 4.0) + 40.0;
    let moments = |toe: f64| {
        let sums = |turn: f64, arm: &dyn Fn(f64) -> f64| {
            let above = integral(0.0, 4.0, |z| pushing(z) * arm(z)) + integral(4.0, turn, |z| pushing(z) * arm(z));
            [above + integral(turn, toe, |z| kicking(z) * arm(z)), integral(4.0, turn, |z| 27.0 * (z - 4.0) * arm(z))]
        };
        let turn = root(4.0, toe, |turn| sums(turn, &|_| 1.0)[1] - sums(turn, &|_| 1.0)[0]);
        sums(turn, &|z| toe - z)
    };
    let least = root(10.0, 20.0, |toe| moments(toe)[1] - moments(toe)[0]);
    let short = dig.clone().toe(least - 0.05).road();
    assert_near(&short, "stage.1.cantilever.toe_driving", moments(least - 0.05)[0], 1e-5);
    assert_near(&short, "stage.1.cantilever.toe_resisting", moments(least - 0.05)[1], 1e-5);
    assert_verdict(&short, "stage.1.cantilever.overturning", Verdict::NotChecked, "wall.toe");
    assert!(dig.clone().toe(least + 0.05).road().check("stage.1.cantilever.overturning").is_none());
    let wary = dig.toe(least + 0.05).with(&factor("cantilever.toe_safety", "1.2")).road();
    assert_verdict(&wary, "stage.1.cantilever.overturning", Verdict::NotChecked, "wall.toe");
}
