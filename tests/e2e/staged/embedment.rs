use super::*;

fn governing(outcome: &Outcome) -> String {
    outcome.choices["embedment.governing"].value.to_string()
}

#[test]
fn the_balance_depth_uses_the_pressures_of_the_method() {
    // About the strut at 1 m: 6z behind, and 18·4·(z − 6) in front.
    let outcome = Works::propped().layers(&[(40.0, &format!("{SAND}, kp = 4"))]).road();
    let depth = number(&outcome, "stage.3.balance_depth");
    let toe = 6.0 + depth;
    let driving = 2.0 * (toe.powi(3) - 1.0) - 3.0 * (toe * toe - 1.0);
    assert_close(36.0 * depth * depth * (5.0 + 2.0 * depth / 3.0), driving, 1e-6);
    assert_exact(&outcome, "stage.3.embedment.balance", 1.2 * depth);
}

#[test]
fn a_toe_that_is_found_gives_what_the_same_toe_gives_when_it_is_stated() {
    for (method, standard) in STANDARDS.map(|it| ("elasto-plastic", it)).into_iter().chain([("two-sided", "aij-2002")])
    {
        let works = Works::propped().by(method).ground("surcharge = 10, water = 2");
        let found = works.clone().toe_left_out().under(standard);
        let stated = works.toe(number(&found, "wall.toe")).under(standard);
        for id in ["wall.moment", "wall.displacement", "support.S.load"] {
            assert_exact(&found, id, number(&stated, id));
        }
        for id in ["embedment.length", "embedment.elastic_zone", "analysis.equilibrium", "boiling"] {
            assert_verdict(&found, id, Verdict::Ok, "");
        }
    }
}

#[test]
fn the_wall_is_lengthened_until_its_tip_is_elastic() {
    let works = Works::propped().with(r#"factors."embedment.least_elastic_tip" = { value = 5, source = "test" }"#);
    let outcome = works.clone().toe_left_out().road();
    assert_eq!(governing(&outcome), "elastic");
    assert!(number(&outcome, "embedment.elastic_tip") > 5.0);
    let shorter = works.toe(number(&outcome, "wall.toe") - 0.5).road();
    assert_verdict(&shorter, "embedment.elastic_zone", Verdict::Ng, "");
}

#[test]
fn a_wall_that_hangs_from_two_struts_with_no_elastic_ground_fails() {
    let struts = r#"{ name = "S", type = "strut", depth = 1, stiffness = 5e4 }, { name = "T", type = "strut", depth = 4.5, stiffness = 5e4 }"#;
    let stages = r#"{ excavate = 1.5 }, { install = "S" }, { excavate = 4.5 }, { install = "T" }, { excavate = 6.5 }"#;
    let outcome = Works::propped().toe(6.7).supports(struts).stages(stages).road();
    assert_verdict(&outcome, "analysis.equilibrium", Verdict::Ok, "");
    assert_verdict(&outcome, "embedment.elastic_zone", Verdict::Ng, "yielded down to the tip");
    assert_eq!(number(&outcome, "embedment.elastic_share"), 0.0);
}

#[test]
fn no_toe_in_soft_clay_is_a_finding() {
    let mud = r#"soil = "clay", n = 1, gamma = 16, phi = 0, c = 2, kh = 500"#;
    let outcome = Works::propped().layers(&[(15.0, mud)]).toe_left_out().road();
    assert_verdict(&outcome, "embedment.length", Verdict::Ng, "");
    assert_verdict(&outcome, "analysis.equilibrium", Verdict::Ng, "");
}

#[test]
fn the_toe_that_is_found_bears_the_anchors_of_the_analysis_at_that_toe() {
    let anchor = r#"{ name = "S", type = "anchor", depth = 1, spacing = 2, stiffness = 8000, preload = 300, anchor = { angle = 50, free_length = 8 } }"#;
    let works = Works::propped().supports(anchor);
    let found = works.clone().wall(r#"type = "sheet-pile", section = "SP-IV""#).road();
    assert_eq!(governing(&found), "loaded");
    assert_verdict(&found, "wall.bearing", Verdict::Ok, "");
    let at_toe =
        |toe: f64| works.clone().wall(&format!(r#"type = "sheet-pile", section = "SP-IV", toe = {toe}"#)).road();
    let toe = number(&found, "wall.toe");
    assert_exact(&found, "wall.anchor_load", number(&at_toe(toe), "wall.anchor_load"));
    assert_verdict(&at_toe(toe - 0.5), "wall.bearing", Verdict::Ng, "");
}

#[test]
fn the_curve_of_embedments_agrees_with_each_wall_alone_and_levels_off() {
    let outcome = Works::propped().with("analysis = { embedment_curve = true }").road();
    let profile = outcome.profiles.iter().find(|profile| &*profile.id == "embedment.curve").unwrap();
    let (displacements, last) = (&profile.curves[0].values, profile.depths.len() - 1);
    assert!(profile.depths[0] > 6.5, "the shortest walls collapse");
    assert_exact(&Works::propped().toe(profile.depths[0]).road(), "wall.displacement", displacements[0]);
    assert_close(displacements[last], displacements[last - 2], 2e-3);
    assert!(profile.curves[2].values.is_sorted());
    assert_exact(&outcome, "wall.displacement", number(&Works::propped().road(), "wall.displacement"));
}

#[test]
fn a_support_installed_before_any_dig_leaves_the_tip_elastic() {
    let (supports, stages) = (STRUT.replace("depth = 1", "depth = 0"), r#"{ install = "S" }, { excavate = 4 }"#.into());
    let works = Works { supports, stages, ..Works::propped() };
    assert_verdict(&works.under("jra-1999"), "embedment.elastic_zone", Verdict::Ok, "");
}
