//! Sliding, overturning, bearing and the stress in the body.

use super::*;
use dodome_host::outcome::Overall;
use dodome_report::{Detail, Document};
use std::fs;

/// The figures are a commercial program's printout, as quoted in qua2psy10-web/claude-work-gwallsoft.
#[test]
fn a_gravity_wall_agrees_with_a_commercial_printout() {
    let shape = "type = \"gravity\", height = 0.85, top_width = 0.4, back_batter = 0.3";
    let printed = [
        ("", [3.036, 12.127, 2.434, 2.989, 30.459]),
        ("surcharge = 10", [6.795, 14.373, 5.448, 1.583, 38.214]),
        ("seismic = 0.16", [3.937, 12.382, 5.0, 1.486, 43.338]),
    ];
    for (case, figures) in printed {
        let outcome = check(&wall(shape, "gamma = 19, phi = 30", FIRM, case));
        for (name, figure) in
            ["thrust", "vertical", "horizontal", "sliding.safety", "bearing.pressure"].iter().zip(figures)
        {
            assert_near(&outcome, &format!("case.a.{name}"), figure, 1e-3);
        }
    }
}

/// The resultant on [`BLOCK`] lies 48 × 4/3 / 200 = 0.32 m in front of the centre.
#[test]
fn bearing_is_by_the_edge_pressure_or_by_the_effective_width() {
    let tabled = check(&wall(BLOCK, SAND, "ground = \"stiff-clay\"", ""));
    assert_exact(&tabled, "case.a.bearing.pressure", 100.0 * (1.0 + 3.0 * 0.32));
    assert_exact(&tabled, "case.a.sliding.safety", 0.5 * 200.0 / 48.0);
    assert_verdict(&tabled, "case.a.bearing", Verdict::Ng, "");
    assert_verdict(&tabled, "foundation.embedment", Verdict::NotChecked, "foundation.embedment");

    let ultimate = check(&wall(BLOCK, SAND, "phi = 40, adhesion = 10, ultimate_bearing = 600", ""));
    assert_exact(&ultimate, "case.a.bearing.pressure", 200.0 / 1.36);
    assert_exact(&ultimate, "case.a.bearing.allowable", 200.0);
    assert_exact(&ultimate, "case.a.sliding.safety", (0.6 * 200.0 + 10.0 * 1.36) / 48.0);
}

#[test]
fn a_key_and_the_soil_in_front_resist_sliding() {
    let keyed = format!("{BLOCK}, key = {{ offset = 1, width = 0.4, depth = 0.3 }}");
    let outcome = check(&wall(&keyed, SAND, &format!("{FIRM}, phi = 45, c = 7"), ""));
    // The pressure falls from 196 to 4 kN/m², so 148 kN/m bear in front of the key.
    assert_exact(&outcome, "case.a.sliding.safety", (148.0 + 52.0 * 0.6 + 7.0) / 48.0);

    let passive = format!("{FIRM}, passive = {{ height = 0.5, gamma = 16, phi = 30 }}");
    assert_exact(&check(&wall(BLOCK, SAND, &passive, "")), "case.a.sliding.safety", (120.0 + 0.5 * 6.0) / 48.0);
}

/// Archimedes: with the same level on both sides, water only takes its own weight off the wall and the soil.
#[test]
fn a_flooded_wall_is_a_lighter_wall() {
    let shapes = [
        "back_batter = 0.3",
        "back_batter = -0.2",
        "back_batter = 0.1, footing = { thickness = 0.5, toe = 0.6, heel = 1 }",
    ];
    for shape in shapes {
        let shape = format!("type = \"gravity\", height = 4, top_width = 2, front_batter = 0.3, {shape}");
        let flooded =
            wall(&format!("{shape}, gamma = 24.8"), "gamma = 18, gamma_sat = 19.8, phi = 30", FIRM, "water_front = 4");
        let (flooded, light) =
            (check(&flooded), check(&wall(&format!("{shape}, gamma = 15"), "gamma = 10, phi = 30", FIRM, "")));
        for id in ["case.a.vertical", "case.a.horizontal", "case.a.distance"] {
            assert_exact(&flooded, id, number(&light, id));
        }
    }
}

#[test]
fn water_behind_pushes_and_lifts() {
    let outcome = check(&wall(BLOCK, &format!("{SAND}, gamma_sat = 19.8"), FIRM, "water_behind = 4"));
    assert_exact(&outcome, "case.a.horizontal", 10.0 * 8.0 / 3.0 + 9.8 * 8.0);
    assert_exact(&outcome, "case.a.resisting_moment", 200.0 - 39.2 * 4.0 / 3.0);
}

#[test]
fn the_reactions_on_a_leaning_wall_balance_its_loads() {
    let shape = "type = \"leaning\", height = 5, top_width = 1, front_batter = 0.5, back_batter = -0.4";
    let outcome = check(&wall(shape, "gamma = 19, phi = 35", FIRM, ""));
    let of = |name: &str| number(&outcome, &format!("case.a.{name}"));
    let (toe, heel, back, angle) =
        (of("reaction.toe"), of("reaction.heel"), of("back_reaction"), libm::atan(0.4).to_degrees());
    assert!(back > 0.0);
    assert_exact(&outcome, "case.a.vertical", (toe + heel) * 0.75 + back * sin(angle));
    let moment = (toe + 2.0 * heel) * 1.5 * 1.5 / 6.0 + back * (0.8 * 5.0 / cos(angle) + 1.5 * sin(angle));
    assert_exact(&outcome, "case.a.resisting_moment", moment + of("overturning_moment"));
    // The section at the base sees both, so its force acts 0.06·B behind its middle.
    assert_exact(&outcome, "case.a.stem.1.moment", -0.06 * 1.5 * of("base_reaction"));
    assert_verdict(&outcome, "case.a.leaning", Verdict::Ok, "");
}

#[test]
fn a_wall_that_cannot_stand_is_a_finding() {
    let thin = check(&wall("type = \"gravity\", height = 4, top_width = 0.5", SAND, FIRM, ""));
    assert_verdict(&thin, "case.a.bearing", Verdict::Ng, "outside the base");
    assert_verdict(&thin, "case.a.overturning", Verdict::Ng, "");
    assert_exact(&thin, "case.a.sliding.safety", 0.6 * 46.0 / 48.0);

    let lifted = check(&wall(BLOCK, SAND, FIRM, "forces = [{ name = \"up\", vertical = -250, x = 1, y = 4 }]"));
    for id in ["case.a.sliding", "case.a.overturning", "case.a.bearing"] {
        assert_verdict(&lifted, id, Verdict::Ng, "lift");
    }
}

#[test]
fn a_load_over_the_heel_is_checked_both_ways() {
    let shape = "type = \"l-shaped\", height = 4, top_width = 0.4, footing = { thickness = 0.5, heel = 2.6 }";
    let outcome = check(&wall(shape, SAND, FIRM, "surcharge = 10"));
    let bare = 24.5 * (0.4 * 3.5 + 1.5) + 18.0 * 2.6 * 3.5;
    assert_exact(&outcome, "case.a.vertical", bare + 26.0);
    assert_exact(&outcome, "case.a-free-heel.vertical", bare);
    assert_exact(&outcome, "case.a.stem.1.moment", (9.0 * 3.5 * 3.5 + 35.0) / 3.0 * 3.5 / 3.0);
}

#[test]
fn the_moments_at_the_root_of_the_stem_balance() {
    let shape = "type = \"gravity\", height = 4, top_width = 1, gamma = 25, footing = { thickness = 0.5, toe = 0.8, heel = 1.2 }";
    let outcome = check(&wall(shape, SAND, FIRM, ""));
    let (toe, heel) = (number(&outcome, "case.a.reaction.toe"), number(&outcome, "case.a.reaction.heel"));
    let pressure = |x: f64| toe + (heel - toe) * x / 3.0;
    let on_toe = (12.5 / 2.0 - (2.0 * toe + pressure(0.8)) / 6.0) * 0.64;
    assert_exact(&outcome, "case.a.slab.toe.moment", on_toe);
    assert_exact(&outcome, "case.a.slab.toe.tension", -on_toe * 6.0 / 0.25 / 1000.0);
    assert_exact(
        &outcome,
        "case.a.slab.heel.moment",
        ((12.5 + 63.0) / 2.0 - (2.0 * heel + pressure(1.8)) / 6.0) * 1.44,
    );
    assert_exact(&outcome, "case.a.stem.1.tension", (6.0 * 3.5 * 3.5 * 3.5 - 87.5) / 1000.0);
}

#[test]
fn a_slope_frame_bears_along_its_ribs() {
    let project = |width: f64| {
        let frame =
            format!("frame = {{ weight = 100, angle = 45, spacing = 3, width = {width}, phi = 30, thrust = 10 }}");
        check(&format!("retaining_wall = {{ type = \"gravity\", height = 1, top_width = 2 }}\n{frame}"))
    };
    let axial = 100.0 * sin(45.0) + 10.0 * cos(45.0) - 100.0 * cos(45.0) * tan(20.0);
    assert_exact(&project(0.6), "case.normal.horizontal", axial / 3.0 * cos(45.0));
    assert_exact(&project(0.3), "case.normal.vertical", 46.0 + axial / 2.3 * sin(45.0));
}

#[test]
fn masonry_is_held_against_the_table() {
    let verdict = |earthwork: &str, height: f64, batter: f64| {
        let masonry =
            format!("earthwork = \"{earthwork}\", length = 350, backing_concrete = 200, backing_gravel = 300");
        let shape = format!("type = \"block\", height = {height}, front_batter = {batter}, masonry = {{ {masonry} }}");
        let ground = "backfill = { soil = 'sand', phi = 30 }\nfoundation = { ground = 'gravel', embedment = 0.5 }";
        check(&format!("retaining_wall = {{ {shape} }}\n{ground}")).verdict
    };
    assert_eq!([verdict("cut", 3.0, 0.3), verdict("cut", 7.0, 0.5), verdict("fill", 3.0, 0.4)], [Overall::Ok; 3]);
    assert_eq!([verdict("cut", 3.1, 0.3), verdict("fill", 5.5, 0.5), verdict("fill", 3.0, 0.3)], [Overall::Ng; 3]);
}

#[test]
fn every_example_holds_and_is_reported_with_its_figures() {
    let examples = Path::new(env!("CARGO_MANIFEST_DIR")).join("../examples");
    let mut paths: Vec<_> =
        fs::read_dir(examples.join("permanent")).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.extend(
        ["gravity-wall", "leaning-wall", "catch-wall", "slope"].map(|name| examples.join(format!("{name}.toml"))),
    );
    for path in paths {
        let case = Case::read(&path, &REGISTRY, None).unwrap();
        let outcome = case.check(Recording::Workings).unwrap();
        assert_eq!(outcome.verdict, Overall::Ok, "{path:?}");
        let verdicts =
            |outcome: &Outcome| outcome.checks.iter().map(|check| (check.verdict, check.ratio)).collect::<Vec<_>>();
        assert_eq!(verdicts(&case.check(Recording::Off).unwrap()), verdicts(&outcome), "{path:?}");
        let page = Document::report(&case.project.value, &outcome, Detail::default(), Lang::Ja).html();
        assert!(page.matches("<svg").count() >= outcome.diagrams.len().max(1) && !page.contains("NaN"), "{path:?}");
    }
}

#[test]
fn an_earthquake_holds_the_edge_pressure_against_the_ultimate_bearing() {
    let fill = format!("{SAND}, height = 1");
    let outcome = check(&wall(BLOCK, &fill, "friction = 0.6, ultimate_bearing = 300", "seismic = 0.1"));
    let moment = 0.1 * 200.0 * 2.0 + number(&outcome, "case.a.thrust") / 3.0;
    assert_exact(&outcome, "case.a.bearing.pressure", 200.0 / 2.0 + 6.0 * moment / 4.0);
    assert_verdict(&outcome, "case.a.bearing", Verdict::Ng, "");
}

#[test]
fn a_leaning_wall_needs_fill_enough_to_lean_on() {
    let shape = "type = \"crib\", height = 6, top_width = 1.2, front_batter = 0.5, back_batter = -0.5, gamma = 18";
    let low = check(&wall(shape, &format!("{SAND}, height = 0.5"), FIRM, ""));
    assert_exact(&low, "case.back_resistance", 3.0 * 18.0 * 0.25 / 2.0);
    assert_exact(&low, "case.a.back_allowable", 18.0 * 0.25 / 2.0);
    assert_verdict(&low, "case.a.back_bearing", Verdict::Ng, "");
    assert_verdict(&check(&wall(shape, SAND, FIRM, "")), "case.a.back_bearing", Verdict::Ok, "");
}

#[test]
fn a_stated_friction_is_limited_on_soil() {
    let on = |ground: &str| check(&wall(BLOCK, SAND, &format!("friction = 0.7, ground = \"{ground}\""), ""));
    assert_verdict(&on("dense-sand"), "foundation.friction_range", Verdict::Ng, "");
    assert_verdict(&on("soft-rock"), "foundation.friction_range", Verdict::NotApplicable, "");
}

#[test]
fn a_thin_key_breaks() {
    let keyed = format!("{BLOCK}, key = {{ offset = 1, width = 0.1, depth = 0.3 }}");
    let outcome = check(&wall(&keyed, SAND, &format!("{FIRM}, phi = 45, c = 7"), ""));
    // Of the 200 kN/m on the base, 148 bear in front of the key and 10 on it.
    let force = 48.0 * (148.0 * (1.0 - 0.6) + 7.0 + 10.0 * 0.6) / (148.0 + 52.0 * 0.6 + 7.0);
    assert_exact(&outcome, "case.a.key.tension", force * 0.15 * 6.0 / 0.01 / 1000.0);
    assert_verdict(&outcome, "case.a.key.tension", Verdict::Ng, "");
    assert_verdict(&outcome, "case.a.key.shear", Verdict::Ok, "");
}

#[test]
fn masonry_on_ground_of_no_class_is_embedded_as_in_soft_rock() {
    let masonry = "earthwork = \"cut\", length = 350, backing_concrete = 200, backing_gravel = 300";
    let shape = format!("type = \"block\", height = 3, front_batter = 0.3, masonry = {{ {masonry} }}");
    let on = |ground| check(&format!("retaining_wall = {{ {shape} }}\nfoundation = {{ embedment = 0.3, {ground} }}"));
    assert_verdict(&on(""), "foundation.embedment", Verdict::Ng, "");
    assert_verdict(&on("ground = \"gravel\""), "foundation.embedment", Verdict::Ok, "");
}
