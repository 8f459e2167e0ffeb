//! The ground behind and under a wall, against what else the project says of it.

use super::*;

/// Ribs of 10 m at 30° end 8.66 m back and 5 m up.
#[test]
fn the_ground_rises_with_a_frame() {
    let framed = |surface: &str, length: &str| {
        let frame = format!("frame = {{ weight = 50, angle = 30, spacing = 2, width = 0.3, phi = 30, {length} }}");
        check(&(wall(BLOCK, &format!("{SAND}, surface = [{surface}]"), FIRM, "") + &frame))
    };
    for surface in ["", "[4.33, 2.5]", "[3, 0], [8.66, 5]"] {
        assert_open(&framed(surface, "length = 10"), "frame.ground", "[8.66, 5.00]");
    }
    assert_open(&framed("[8.66, 5]", ""), "frame.ground", "frame.length");
    let outcome = framed("[0.5, 0], [9.16, 5]", "length = 10");
    assert!(outcome.check("frame.ground").is_none() && trusts(&outcome, "stable_surface"));
    assert_open(&outcome, "slip.safety", "[slope]");
}

fn catching(fill: &str, debris: &str, more: &str) -> Outcome {
    let shape = "type = 'catch', height = 5, top_width = 0.8, front_batter = 0.4";
    let debris = format!("debris = {{ slope_height = 9, slope_angle = 40, phi = 30, {debris} }}\n{more}");
    check(&(wall(shape, &format!("{SAND}, {fill}"), FIRM, "") + &debris))
}

/// A plane at 45° from the heel comes out of level ground 2.7 m back. The crest is 9 / tan 40° from the foot.
#[test]
fn the_slope_of_the_debris_is_ground_behind_a_catch_wall() {
    for debris in ["distance = 0", "distance = 2.5", "distance = 10, flat_angle = 25"] {
        assert_open(&catching("height = 2.7", debris, ""), "debris.ground", "the thrust misses");
    }
    assert_open(&catching("height = 2.7, surface = [[3, 2.52]]", "distance = 0", ""), "debris.ground", "thrust");
    let layers = "slope.layers = [{ gamma = 18, phi = 30 }]";
    assert_open(&catching("height = 2.7", "distance = 3", layers), "debris.ground", "circles");
    for (fill, debris) in [("height = 2.7", "distance = 3"), ("height = 2.7, surface = [[10.72, 9]]", "distance = 0")] {
        assert!(catching(fill, debris, "").check("debris.ground").is_none());
    }
}

#[test]
fn the_ground_behind_is_no_lower_than_that_in_front() {
    assert_open(&catching("height = 0.2", "distance = 3", ""), "backfill.low_ground", "backfill.height");
    assert!(catching("height = 0.5", "distance = 3", "").check("backfill.low_ground").is_none());
}

/// Taylor's vertical cut stands with c = γH / 3.83, so it needs no restraint from 1.2 times that: 22.6 kN/m².
#[test]
fn a_slide_onto_the_back_is_held_against_the_thrust() {
    let beside = |fill: &str, soil: &str| {
        let layers =
            format!("slope.layers = [{{ bottom = 0, gamma = 18, {soil} }}, {{ gamma = 18, phi = 35, c = 100 }}]");
        check(&(wall(BLOCK, &format!("{SAND}, {fill}"), FIRM, "") + &layers))
    };
    let restraint = |outcome: &Outcome| number(outcome, "case.a.thrust.slide_restraint");
    assert!(restraint(&beside("", "phi = 0, c = 22.8")) == 0.0 && restraint(&beside("", "phi = 0, c = 22.3")) > 0.0);
    // The plane at 45° under ground that rises at 1 in 3 cuts off 216 kN/m.
    let hill = beside("surface = [[30, 10]]", "phi = 30");
    assert!(restraint(&hill) >= 216.0 * (1.2 * sin(45.0) - cos(45.0) * tan(30.0)));
    assert_open(&hill, "case.a.thrust.slide", "slip-circle");
    assert_open(&beside("", "phi = 20"), "case.a.thrust.slide", "slip-circle");
    let level = beside("", "phi = 30");
    assert_exact(&level, "case.a.thrust.taken", 48.0);
    for outcome in [level, beside("surface = [[30, 10]]", "phi = 30, c = 20")] {
        assert_verdict(&outcome, "case.a.thrust.slide", Verdict::Ok, "");
    }
}

/// Concrete of 23 kN/m³ that is 5 m high presses with 115 kN/m². Table 8-3 gives stiff clay 100, and medium sand 200.
#[test]
fn masonry_is_held_against_the_bearing_of_its_ground() {
    let on = |ground: &str| {
        let shape = "type = 'block', height = 5, front_batter = 0.4, \
            masonry = { earthwork = 'cut', length = 350, backing_concrete = 200, backing_gravel = 300 }";
        check(&format!(
            "retaining_wall = {{ {shape} }}\nbackfill = {{ soil = 'sand', phi = 35 }}\nfoundation = {{ embedment = 0.5, {ground} }}"
        ))
    };
    for ground in ["allowable_bearing = 50", "ultimate_bearing = 400", "ground = 'stiff-clay'"] {
        assert_open(&on(ground), "masonry.bearing", "foundation.allowable_bearing");
    }
    let sand = on("ground = 'medium-sand'");
    assert_exact(&sand, "masonry.base_pressure", 1.2 * 115.0);
    assert_verdict(&sand, "masonry.bearing", Verdict::Ok, "");
    let tested = on("ground = 'stiff-clay', allowable_bearing = 150");
    assert!(trusts(&tested, "surveyed_bearing") && !trusts(&sand, "surveyed_bearing"));
}

#[test]
fn a_case_that_is_named_for_an_earthquake_has_one() {
    let named = |name: &str, case| check(&wall(BLOCK, SAND, FIRM, case).replace("\"a\"", &format!("'{name}'")));
    for name in ["Seismic", "地震時"] {
        assert_open(&named(name, ""), "load_case.seismic", "worked at rest");
        for case in ["seismic = 0.1", "kind = 'normal'"] {
            assert!(named(name, case).check("load_case.seismic").is_none());
        }
    }
}
