use super::*;

/// Sand that pushes down to 3 m, on ground that only resists.
fn changs_wall() -> Works {
    let below = format!("{SAND}, ka = 0, k0 = 0");
    Works::propped().layers(&[(3.0, SAND), (40.0, &below)]).toe(25.0).supports("").stages("{ excavate = 3 }")
}

#[test]
fn the_elastic_beam_meets_chang_under_every_standard() {
    let [displacement, moment] = chang(18.0, 3.0);
    for standard in STANDARDS {
        let outcome = changs_wall().by("elastic").under(standard);
        assert_near(&outcome, "wall.displacement", displacement, 1e-3);
        assert_near(&outcome, "wall.moment", moment, 1e-3);
        assert_near(&outcome, "wall.shear", 27.0, 1e-3);
        assert_verdict(&outcome, "method.unrecognised", Verdict::NotChecked, "does not set");
    }
}

#[test]
fn the_virtual_support_method_starts_as_changs_cantilever() {
    assert_near(&changs_wall().by("virtual-support").building(), "wall.displacement", chang(18.0, 3.0)[0], 1e-3);
}

#[test]
fn a_preload_before_any_dig_is_hetenyis_end_load_on_a_finite_beam() {
    let strut = r#"{ name = "S", type = "strut", depth = 0, stiffness = 50000, preload = 100 }"#;
    let outcome = Works::propped().toe(5.0).supports(strut).stages(r#"{ install = "S" }, { excavate = 1 }"#).road();
    let length = BETA * 5.0;
    let (sinh, cosh, sin, cos) = (libm::sinh(length), libm::cosh(length), libm::sin(length), libm::cos(length));
    let head = 2.0 * 100.0 * BETA / KH * (sinh * cosh - sin * cos) / (sinh * sinh - sin * sin);
    assert_near(&outcome, "stage.1.wall.displacement", 1000.0 * head, 1e-3);
    assert_exact(&outcome, "stage.1.support.S.load", 100.0);
}

#[test]
fn a_strut_answers_only_the_movement_after_it_went_in() {
    let outcome = Works::propped().road();
    let moved = at(&outcome, "stage.3", "displacement", 1.0) - at(&outcome, "stage.1", "displacement", 1.0);
    assert!(number(&outcome, "stage.2.support.S.load").abs() < 1e-6 && moved > 0.5);
    assert_near(&outcome, "support.S.load", 50_000.0 * moved / 1000.0, 1e-3);
}

#[test]
fn a_wall_that_cannot_stand_is_a_finding_and_keeps_its_earlier_stages() {
    for method in ["elasto-plastic", "two-sided", "cumulative"] {
        let outcome = Works::propped().by(method).toe(6.5).building();
        assert_verdict(&outcome, "analysis.equilibrium", Verdict::Ng, "collapses in stage 3");
        assert_verdict(&outcome, "analysis.equilibrium", Verdict::Ng, "the toe kicks out about the depth 1.00 m");
        assert_verdict(&outcome, "wall.bending", Verdict::Ng, "collapses in stage 3");
        assert!(outcome.number("stage.1.wall.moment").is_some());
        assert_eq!([outcome.number("stage.3.wall.moment"), outcome.number("wall.moment")], [None; 2]);
        assert_verdict(&outcome, "method.range", Verdict::Ok, "");
    }
}

#[test]
fn a_cantilever_collapses_at_the_depth_where_the_moments_about_its_toe_balance() {
    // Rankine on both sides: (H + D)³ / 3 = 3·D³.
    let least = 3.0 + 3.0 / (libm::cbrt(9.0) - 1.0);
    let stands = |toe: f64| {
        let outcome = Works::propped().toe(toe).supports("").stages("{ excavate = 3 }").building();
        outcome.check("analysis.equilibrium").unwrap().verdict == Verdict::Ok
    };
    assert!(stands(least + 0.05) && !stands(least - 0.05));
}

#[test]
fn removing_a_strut_under_the_total_load_is_as_if_it_had_never_been() {
    let works = Works::propped().toe(16.0).stages(r#"{ excavate = 2 }, { install = "S" }, { excavate = 4 }"#);
    let free = works.clone().supports("").stages("{ excavate = 4 }").road();
    let removed = works.then(r#"{ remove = "S" }"#).road();
    assert_near(&removed, "stage.4.wall.displacement", number(&free, "wall.displacement"), 2e-3);
    assert_eq!(removed.number("stage.4.support.S.load"), None);
}

#[test]
fn a_rotational_spring_takes_a_moment_in_proportion_to_the_later_rotation() {
    let strut = r#"{ name = "S", type = "strut", depth = 1, stiffness = 50000, rotational_stiffness = 20000 }"#;
    let outcome = Works::propped().supports(strut).road();
    let moments = curve(&outcome, "stage.3", "moment");
    let jump: Vec<_> = moments.iter().filter(|point| point[0] == 1.0).map(|point| point[1]).collect();
    let slope = |stage| (at(&outcome, stage, "displacement", 1.0) - at(&outcome, stage, "displacement", 0.9)) / 100.0;
    assert_close((jump[1] - jump[0]).abs(), 20_000.0 * (slope("stage.3") - slope("stage.1")).abs(), 0.03);
}

#[test]
fn only_the_two_sided_method_keeps_what_happened_before_the_ground_was_improved() {
    let slab = r#"improvements = [{ name = "I", top = 6, bottom = 9, c = 300, kh = 200000 }]"#;
    let works = Works::propped().with(slab).then(r#"{ improve = "I" }"#);
    let two_sided = works.clone().by("two-sided").building();
    assert_near(&two_sided, "stage.4.wall.displacement", number(&two_sided, "stage.3.wall.displacement"), 1e-4);
    let total = works.building();
    assert!(number(&total, "stage.4.wall.displacement") < 0.8 * number(&total, "stage.3.wall.displacement"));
    assert_verdict(&total, "analysis.late_improvement", Verdict::NotChecked, "as if it always was");
    assert!(two_sided.check("analysis.late_improvement").is_none());
}

#[test]
fn a_lining_stiffens_the_wall_against_later_bending_only() {
    let lined =
        r#"{ excavate = 2 }, { install = "S" }, { stiffen = { top = 0, bottom = 12, ei = 4e6 } }, { excavate = 6 }"#;
    let works = Works::propped().by("two-sided");
    let (plain, lined) = (works.building(), works.stages(lined));
    let outcome = lined.building();
    assert_near(&outcome, "stage.3.wall.displacement", number(&plain, "stage.2.wall.displacement"), 2e-3);
    let bulge = |outcome: &Outcome, stage| at(outcome, stage, "displacement", 4.0);
    assert!(bulge(&outcome, "stage.4") < 0.5 * bulge(&plain, "stage.3"));
    assert!(warns(&lined.by("elasto-plastic").building(), "cannot take stiffen"));
}

#[test]
fn pumping_inside_moves_a_two_sided_wall_before_any_dig() {
    let stages = r#"{ water = 6 }, { excavate = 2, water = 6 }"#;
    let outcome =
        Works::propped().by("two-sided").ground("surcharge = 0, water = 1").supports("").stages(stages).building();
    assert!(at(&outcome, "stage.1", "displacement", 5.0) > 0.5);
    let [behind, front] = ["back_pressure", "front_pressure"].map(|name| area(&curve(&outcome, "stage.1", name)));
    assert_close(behind, front, 2e-3);
}

#[test]
fn the_virtual_support_method_gives_the_strut_its_share_of_a_simple_span() {
    // From the strut to a free pin at 6.75 m, under 6z down to the floor.
    let at_once = r#"{ install = "S" }, { excavate = 6 }"#;
    let strut = r#"{ name = "S", type = "strut", depth = 0 }"#;
    let fixity = r#"factors."analysis.pin_fixity" = { value = 0, source = "test" }"#;
    let outcome = Works::propped().with(fixity).supports(strut).stages(at_once).by("virtual-support").building();
    assert_near(&outcome, "support.S.load", 108.0 * 2.75 / 6.75, 1e-3);
}

#[test]
fn the_two_sided_method_is_not_checked_under_a_standard_that_lacks_it() {
    let outcome = Works::propped().by("two-sided").road();
    assert_verdict(&outcome, "analysis.equilibrium", Verdict::NotChecked, "no rules for the two-sided method");
    assert_eq!(outcome.number("wall.moment"), None);
}

#[test]
fn what_a_method_cannot_honour_is_refused_or_warned_of() {
    for method in ["cumulative", "virtual-support"] {
        Works::propped().by(method).then(r#"{ remove = "S" }"#).assert_refused("stages[4].remove", "cannot remove");
    }
    for method in ["conventional", "cumulative"] {
        Works::propped().by(method).with("facing = { surcharge = 20 }").assert_refused("facing", "two facing walls");
    }
    let strut = r#"{ name = "S", type = "strut", depth = 1, preload = 50, rotational_stiffness = 100 }"#;
    let outcome = Works::propped().by("conventional").supports(strut).with("analysis = { element = 0.1 }").road();
    for key in ["[analysis]", "preload", "rotational_stiffness"] {
        assert!(warns(&outcome, &format!("cannot take {key} ")), "{key}");
    }
    assert!(!warns(&Works::propped().supports(strut).road(), "cannot take"));
}

#[test]
fn a_wall_whose_support_is_out_is_checked_as_a_cantilever() {
    let outcome = Works::propped().toe(20.0).then(r#"{ remove = "S" }"#).road();
    assert!(number(&outcome, "stage.4.wall.displacement") > 0.03 * 6000.0);
    assert_verdict(&outcome, "stage.4.cantilever.displacement", Verdict::Ng, "");
    assert_exact(&outcome, "wall.allowable_displacement", 300.0);
}

#[test]
fn a_lower_stiffness_is_not_ignored_in_silence() {
    let lined = |ei: f64| {
        Works::propped().by("two-sided").then(&format!("{{ stiffen = {{ top = 0, bottom = 6, ei = {ei} }} }}"))
    };
    assert_verdict(&lined(EI / 2.0).building(), "analysis.softening", Verdict::NotChecked, "stiffen.ei");
    assert!(lined(EI * 2.0).building().check("analysis.softening").is_none());
}

#[test]
fn a_method_that_the_standard_lacks_earns_no_ok() {
    for method in ["elastic", "cumulative", "virtual-support"] {
        assert_verdict(
            &Works::propped().by(method).road(),
            "method.unrecognised",
            Verdict::NotChecked,
            "elasto-plastic",
        );
    }
    assert!(Works::propped().road().check("method.unrecognised").is_none());
}
