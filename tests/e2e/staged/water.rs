//! Water pressures that a stage states as a diagram, and water that seeps under the toe.

use super::*;

const CLAY: &str = r#"soil = "clay", n = 8, gamma = 16, c = 60, kh = 10000"#;
const SEEPING: &str = r#"analysis = { water_profile = "equal-at-toe" }"#;

/// Water at 2 m, and a last dig to 6 m with these keys.
fn dug(keys: &str) -> Works {
    let stages = format!(r#"{{ excavate = 2 }}, {{ install = "S" }}, {{ excavate = 6, {keys} }}"#);
    Works::propped().ground("surcharge = 0, water = 2").toe(16.0).stages(&stages)
}

fn doubts(outcome: &Outcome) -> Vec<&str> {
    outcome.checks.iter().map(|check| &*check.id).filter(|id| id.contains("water_diagram")).collect()
}

#[test]
fn a_diagram_that_repeats_the_levels_changes_nothing() {
    let same = "water_pressure = [[6, 0], [9.3, 33], [20, 140]], water_pressure_outside = [[0, 0], [2, 0], [7, 50]]";
    for (method, standard) in [("elasto-plastic", "jra-1999"), ("two-sided", "aij-2002")] {
        let [drawn, plain] = [same, "water = 6"].map(|keys| dug(keys).by(method).under(standard));
        assert_near(&drawn, "wall.moment", number(&plain, "wall.moment"), 1e-3);
        assert!(doubts(&drawn).is_empty() && rests_on(&drawn, "water_diagram", "stage 3"));
    }
}

#[test]
fn the_ground_follows_the_diagram_between_its_ends_and_the_levels_beyond() {
    let outcome = dug("water_pressure = [[6, 0], [10, 48]]").building();
    assert_close(at(&outcome, "stage.3", "front_passive_limit", 8.0), 3.0 * (36.0 - 24.0) + 24.0, 1e-5);
    assert_close(at(&outcome, "stage.3", "front_passive_limit", 12.0), 3.0 * (108.0 - 60.0) + 60.0, 1e-5);
    assert!(doubts(&outcome).is_empty());
    assert!(outcome.profiles.iter().any(|profile| &*profile.id == "stage.3.water.diagram"));
}

#[test]
fn a_diagram_lasts_until_its_face_gets_a_new_level() {
    let works = dug("water_pressure = [[6, 0], [10, 48]], water_pressure_outside = [[2, 0], [10, 40]]");
    let outcome = works.then("{ water_outside = 2 }, { excavate = 7 }").building();
    assert_close(at(&outcome, "stage.3", "back_pressure", 4.0), (72.0 - 10.0) / 3.0 + 10.0, 1e-5);
    assert_close(at(&outcome, "stage.4", "back_pressure", 4.0), (72.0 - 20.0) / 3.0 + 20.0, 1e-5);
    assert_close(at(&outcome, "stage.4", "front_passive_limit", 8.0), 3.0 * (36.0 - 24.0) + 24.0, 1e-5);
    assert_close(at(&outcome, "stage.5", "front_passive_limit", 8.0), 3.0 * 8.0 + 10.0, 1e-5);
}

#[test]
fn a_stage_may_state_a_diagram_and_nothing_else() {
    let outcome = dug("water = 6").then("{ water_pressure = [[6, 0], [16, 125]] }").road();
    assert!(number(&outcome, "stage.4.wall.moment") > number(&outcome, "stage.3.wall.moment"));
    assert!(number(&outcome, "stage.4.balance_depth") > number(&outcome, "stage.3.balance_depth"));
}

#[test]
fn a_diagram_that_eases_the_wall_is_open() {
    for keys in ["water_pressure_outside = [[0, 0], [16, 0]]", "water_pressure = [[6, 0], [16, 50]]"] {
        assert_verdict(&dug(keys).road(), "stage.3.water_diagram.relief", Verdict::NotChecked, "easier");
    }
    // The road guideline takes earth and water together in clay, and the building guideline keeps the water.
    let dry_clay = dug("water_pressure_outside = [[0, 0], [16, 0]]").layers(&[(40.0, CLAY)]);
    assert!(doubts(&dry_clay.road()).is_empty());
    assert_eq!(doubts(&dry_clay.building()), ["stage.3.water_diagram.relief"]);
}

#[test]
fn a_diagram_that_is_harder_on_the_floor_than_the_levels_is_open() {
    let higher = dug("water_pressure_outside = [[6, 60], [16, 160]]");
    assert_verdict(&higher.road(), "water_diagram.head", Verdict::NotChecked, "head = 0");
    assert!(doubts(&higher.ground("surcharge = 0, water = 0").road()).is_empty());
    assert_eq!(
        doubts(&dug("water_pressure = [[6, 0], [16, 100]]").ground("surcharge = 0").road())[0],
        "water_diagram.head"
    );
    // Two metres of sand weigh 36, which holds 32.7 down at a safety of 1.1.
    assert!(doubts(&dug("water_pressure = [[6, 0], [8, 32]]").road()).is_empty());
    assert_verdict(
        &dug("water_pressure = [[6, 0], [8, 33]]").road(),
        "stage.3.water_diagram.floor",
        Verdict::NotChecked,
        "uplift",
    );
    // The building guideline asks for 1.0 against uplift, but 1.2 against boiling: 16 over 14 is too little.
    assert_eq!(doubts(&dug("water_pressure = [[6, 0], [8, 34]]").building()), ["stage.3.water_diagram.floor"]);
}

#[test]
fn what_cannot_use_a_diagram_leaves_it_open() {
    let works = dug("water_pressure = [[6, 0], [10, 48]]");
    assert_verdict(&works.clone().by("conventional").road(), "water_diagram.unused", Verdict::NotChecked, "method");
    let piles = works.wall(r#"type = "soldier-pile", section = "H-300x300x10x15", spacing = 1.5, toe = 12"#);
    assert_verdict(&piles.road(), "water_diagram.unused", Verdict::NotChecked, "lagging");
}

#[test]
fn the_facing_wall_has_the_same_water_at_the_same_level() {
    let works = dug("water_pressure = [[6, 0], [10, 48]]").then("{ water_outside = 1.5 }");
    let outcome = works.with("facing = { surface = 0.5 }").building();
    for stage in ["facing.stage.3", "facing.stage.4"] {
        assert_close(at(&outcome, stage, "front_passive_limit", 8.0), 3.0 * (36.0 - 24.0) + 24.0, 1e-4);
    }
}

#[test]
fn a_diagram_that_is_no_diagram_is_refused_at_its_point() {
    let cases = [
        ("[[6, 0]]", "", "two depths"),
        ("[[5, 0], [8, 20]]", "[1]", "above the ground"),
        ("[[6, 0], [8, -1]]", "[2]", "out of range"),
        ("[[8, 20], [7, 10]]", "[2]", "before it"),
        ("[[6, 0], [41, 10]]", "[2]", "last layer"),
        ("[[6, 0], [8, 1], [8, 2], [8, 3]]", "[4]", "three points"),
    ];
    for (points, item, words) in cases {
        dug(&format!("water_pressure = {points}")).assert_refused(&format!("stages[3].water_pressure{item}"), words);
    }
}

#[test]
fn clay_along_the_embedment_keeps_the_water_static() {
    let works = dug("water = 6").layers(&[(14.0, SAND), (40.0, CLAY)]);
    let (still, sealed) = (works.road(), works.clone().with(SEEPING).road());
    assert_exact(&sealed, "stage.3.wall.moment", number(&still, "stage.3.wall.moment"));
    assert!(number(&sealed, "stage.3.balance_depth") >= number(&still, "stage.3.balance_depth"));
    // With the toe in the sand, i = 4 / (4 + 2 × 7).
    let open = works.toe(13.0).with(SEEPING).building();
    let water = 10.0 * (1.0 + 4.0 / 18.0) * 2.0;
    assert_close(at(&open, "stage.3", "front_passive_limit", 8.0), 3.0 * (36.0 - water) + water, 1e-5);
}

#[test]
fn the_balance_takes_the_water_that_is_equal_at_its_own_toe() {
    let layer = format!("{SAND}, kp = 3");
    let depth = number(&dug("water = 6").layers(&[(40.0, &layer)]).with(SEEPING).road(), "stage.3.balance_depth");
    let (gradient, step) = (4.0 / (4.0 + 2.0 * depth), (5.0 + depth) / 2000.0);
    let moments = (0..2000).map(|strip| 1.0 + step * (f64::from(strip) + 0.5)).map(|z| {
        let (behind, below) = (10.0 * (1.0 - gradient) * (z - 2.0).max(0.0), (z - 6.0).max(0.0));
        let front = 10.0 * (1.0 + gradient) * below;
        [(18.0 * z - behind) / 3.0 + behind, 3.0 * (18.0 * below - front) + front].map(|load| load * (z - 1.0))
    });
    let [driving, resisting] = moments.fold([0.0; 2], |sum, each| [sum[0] + each[0], sum[1] + each[1]]);
    assert_close(resisting, driving, 1e-3);
}
