use super::*;

/// Of H-300x300x10x15 under the road guideline.
const PILE_EI: f64 = 40_400.0;

fn tied(keys: &str) -> Works {
    let rod = format!(r#"diameter = 40, pile = "H-300x300x10x15", kh = 30000, {keys}"#);
    Works::propped()
        .supports(&format!(r#"{{ name = "S", type = "tie-rod", depth = 1, spacing = 2, tie_rod = {{ {rod} }} }}"#))
}

fn pile_beta() -> f64 {
    libm::pow(30_000.0 * 0.3 / (4.0 * PILE_EI), 0.25)
}

/// Of a pile of `stiffness` and its rod of `length`, per metre of wall.
fn in_series(stiffness: f64, length: f64) -> f64 {
    1.0 / (1.0 / stiffness + length / (2e8 * std::f64::consts::PI * 0.02 * 0.02)) / 2.0
}

#[test]
fn a_stiffness_that_is_left_out_follows_from_the_member() {
    let cases = [
        (r#"type = "strut", section = "H-300-lease", spacing = 4, length = 8"#, 2.0 * 2e8 * 104.8e-4 / (8.0 * 4.0)),
        (r#"type = "strut", section = "H-300-lease", spacing = 4"#, 2.0 * 2e8 * 104.8e-4 / (10.0 * 4.0)),
        (r#"type = "slab", slab = { thickness = 200, openings = 0.25, modulus = 20000 }"#, 2.0 * 2e7 * 0.15 / 10.0),
        (r#"type = "slab", slab = { thickness = 200, modulus = 20000, age = 30 }"#, 2.0 * 2e7 * 0.2 / 22.0),
        (
            r#"type = "anchor", spacing = 2, anchor = { angle = 30, free_length = 10, tendon_area = 400 }"#,
            2e8 * 400e-6 * 0.75 / (10.0 * 2.0),
        ),
    ];
    for (keys, stiffness) in cases {
        let derived = Works::propped().supports(&format!(r#"{{ name = "S", depth = 1, {keys} }}"#)).road();
        assert_exact(&derived, "support.S.stiffness", stiffness);
        let stated = format!(r#"{{ name = "S", type = "strut", depth = 1, stiffness = {stiffness} }}"#);
        assert_exact(&derived, "wall.moment", number(&Works::propped().supports(&stated).road(), "wall.moment"));
    }
}

#[test]
fn a_support_with_neither_a_member_nor_a_stiffness_leaves_the_analysis_unchecked() {
    for kind in ["strut", "anchor", "slab", "tie-rod"] {
        let outcome = Works::propped().supports(&format!(r#"{{ name = "S", type = "{kind}", depth = 1 }}"#)).road();
        assert_verdict(&outcome, "analysis.equilibrium", Verdict::NotChecked, "or its stiffness");
    }
}

#[test]
fn a_slab_is_checked_under_every_method() {
    let slab = r#"{ name = "S", type = "slab", depth = 1, slab = { thickness = 100, openings = 0.5, allowable_stress = 0.5 } }"#;
    for method in ["conventional", "elasto-plastic"] {
        let outcome = Works::propped().by(method).supports(slab).road();
        assert_exact(&outcome, "support.S.floor_slab.stress", number(&outcome, "support.S.load") / 50.0);
        assert_verdict(&outcome, "support.S.floor_slab.compression", Verdict::Ng, "");
    }
}

#[test]
fn a_distant_anchor_pile_is_changs_pile() {
    let (outcome, beta) = (tied("distance = 30, pile_toe = 20").road(), pile_beta());
    let stiffness = 2.0 * PILE_EI * beta.powi(3);
    assert_near(&outcome, "support.S.anchor_pile.stiffness", stiffness, 1e-3);
    assert_near(&outcome, "support.S.stiffness", in_series(stiffness, 30.0), 1e-3);
    let pull = 2.0 * number(&outcome, "support.S.load");
    assert_near(&outcome, "support.S.anchor_pile.beam_moment", 0.3224 * pull / beta, 1e-3);
    assert_near(&outcome, "support.S.anchor_pile.stress", 0.3224 * pull / beta / 1.35, 1e-3);
    assert_exact(&outcome, "support.S.tie_rod.stress", pull * 1000.0 / (std::f64::consts::PI * 400.0));
    assert_verdict(&outcome, "support.S.anchor_pile.length", Verdict::Ok, "");
}

#[test]
fn a_near_pile_protrudes_above_the_point_where_the_wedges_meet() {
    let (outcome, beta) = (tied("distance = 5, pile_toe = 20").road(), pile_beta());
    let origin = number(&outcome, "support.S.anchor_pile.wedge_origin");
    assert!(at(&outcome, "stage.3", "displacement", origin).abs() < 0.05);
    // (origin − z)·tan 30° + (1 + 1/β − z)·tan 60° = 5
    let root = 3_f64.sqrt();
    let lost = (origin / root + (1.0 + 1.0 / beta) * root - 5.0) / (root + 1.0 / root);
    assert_near(&outcome, "support.S.anchor_pile.lost_depth", lost, 1e-4);
    let stiffness = 3.0 * PILE_EI * beta.powi(3) / ((1.0 + beta * (lost - 1.0)).powi(3) + 0.5);
    assert_near(&outcome, "support.S.anchor_pile.stiffness", stiffness, 1e-3);
    let moved = at(&outcome, "stage.3", "displacement", 1.0) - at(&outcome, "stage.2", "displacement", 1.0);
    assert_near(&outcome, "support.S.load", in_series(stiffness, 5.0) * moved / 1000.0, 2e-3);
}

#[test]
fn a_pile_in_moving_ground_ends_where_the_wall_and_the_rod_put_it() {
    let outcome = tied(r#"distance = 4, pile_toe = 12, model = "ground-movement""#).road();
    let pull = 2.0 * number(&outcome, "support.S.load");
    let stretch = 1000.0 * pull * 4.0 / (2e8 * std::f64::consts::PI * 0.02 * 0.02);
    let wall = at(&outcome, "stage.3", "displacement", 1.0) - at(&outcome, "stage.2", "displacement", 1.0);
    assert_near(&outcome, "support.S.anchor_pile.displacement", wall - stretch, 2e-3);
    let pulled = 1000.0 * pull / (2.0 * PILE_EI * pile_beta().powi(3));
    assert_near(&outcome, "support.S.anchor_pile.ground_share", 100.0 * (1.0 - pulled / (wall - stretch)), 0.01);
    assert!(number(&outcome, "support.S.anchor_pile.stiffness") < 0.9 * 2.0 * PILE_EI * pile_beta().powi(3));
}

#[test]
fn a_pile_inside_the_active_wedge_fails_under_every_method() {
    for method in ["conventional", "elasto-plastic"] {
        let outcome = tied("distance = 1, pile_toe = 4").by(method).road();
        assert_verdict(&outcome, "support.S.anchor_pile.bending", Verdict::Ng, "no hold");
    }
}

#[test]
fn a_hand_method_checks_the_rod_and_its_pile_from_the_virtual_support() {
    let outcome = tied("distance = 5, pile_toe = 5").by("conventional").road();
    assert_exact(&outcome, "support.S.anchor_pile.wedge_origin", 6.0 + number(&outcome, "stage.3.virtual_support"));
    assert_verdict(&outcome, "support.S.anchor_pile.length", Verdict::Ng, "");
    assert!(outcome.check("support.S.tie_rod.tension").unwrap().ratio.is_some());
}

#[test]
fn the_building_guideline_takes_the_piles_ground_from_n() {
    let rod = r#"{ name = "S", type = "tie-rod", depth = 1, spacing = 2, tie_rod = { distance = 30, diameter = 40, pile = "H-300x300x10x15", pile_toe = 9 } }"#;
    let outcome = Works::propped().supports(rod).building();
    assert_exact(&outcome, "support.S.anchor_pile.kh", 80.0 * 700.0 * 20.0 * libm::pow(30.0, -0.75));
}

#[test]
fn a_pile_in_rich_grout_bears_over_its_bored_diameter() {
    let rod = r#"{ name = "S", type = "tie-rod", depth = 1, spacing = 2, inputs = { "aij.bored_diameter" = 500 }, tie_rod = { distance = 30, diameter = 40, pile = "H-300x300x10x15", pile_toe = 9 } }"#;
    let kh = 0.7 * 80.0 * 700.0 * 20.0 * libm::pow(50.0, -0.75);
    assert_exact(&Works::propped().supports(rod).building(), "support.S.anchor_pile.kh", kh * 0.5 / 0.3);
}

#[test]
fn a_slab_whose_spring_is_derived_must_state_its_age() {
    let cases = [
        ("", "", Verdict::NotChecked),
        (", age = 28", "", Verdict::Ok),
        ("", ", stiffness = 9e4", Verdict::NotApplicable),
    ];
    for (age, stiffness, verdict) in cases {
        let slab =
            format!(r#"{{ name = "S", type = "slab", depth = 1, slab = {{ thickness = 200{age} }}{stiffness} }}"#);
        assert_verdict(&Works::propped().supports(&slab).road(), "support.S.floor_slab.creep_known", verdict, "");
    }
}
