//! Overall stability: when it may be left out, and the forces that join the circles under a wall.

use super::*;

/// Sand of 30° has a safety of 1.2 at 25.7°.
#[test]
fn the_fill_s_own_slope_needs_the_planned_safety() {
    let under = |run: f64| check(&wall(BLOCK, &format!("{SAND}, surface = [[{run}, 0.5]]"), FIRM, ""));
    assert_open(&under(1.0), "backfill.steep_slope", "1.15");
    assert!(under(1.1).check("backfill.steep_slope").is_none());
}

#[test]
fn a_wall_under_a_slope_needs_its_circles() {
    let under = |rise: f64, ground| check(&wall(BLOCK, &format!("{SAND}, surface = [[20, {rise}]]"), ground, ""));
    for (ground, greatest) in [(FIRM, 4.0 / 3.0), ("ground = 'soft-rock'", 4.0)] {
        assert_verdict(&under(greatest - 0.01, ground), "slip.safety", Verdict::NotApplicable, "8.2.3");
        assert_open(&under(greatest + 0.01, ground), "slip.safety", "[slope]");
    }
}

/// Stiff clay has c = 50 at least, and so carries 257 kN/m²: 214 with a safety of 1.2.
#[test]
fn clay_that_the_ground_behind_would_squeeze_out_needs_its_circles() {
    let under = |surcharge: f64| {
        let fill = format!("{SAND}, surface = [[20, 1]]");
        check(&wall(BLOCK, &fill, "ground = 'stiff-clay', embedment = 0.5", &format!("surcharge = {surcharge}")))
    };
    assert_verdict(&under(123.0), "slip.safety", Verdict::NotApplicable, "");
    assert_open(&under(125.0), "slip.safety", "[slope]");
}

fn on_clay(c: f64, case: &str, more: &str) -> Outcome {
    let layers = format!(
        "slope.layers = [{{ bottom = -4, gamma = 18, phi = 0, c = {c} }}, {{ gamma = 18, phi = 40, c = 300 }}]"
    );
    check(&format!("{}{layers}\n{more}", wall(BLOCK, SAND, FIRM, case)))
}

#[test]
fn an_outward_force_is_held_against_what_the_circles_have_to_spare() {
    let pushed =
        |force: f64| on_clay(30.0, &format!("forces = [{{ name = 'f', horizontal = {force}, x = 1, y = 4 }}]"), "");
    let outcome = pushed(5.0);
    assert_verdict(&outcome, "case.a.slip.outward_forces", Verdict::Ok, "");
    assert!(outcome.check("slip.further_forces").is_none());
    // The least safe circle is one of those that were tried.
    let [cohesion, friction, driving, spare] =
        ["cohesion", "friction", "driving", "spare_force"].map(|name| number(&outcome, &format!("case.a.slip.{name}")));
    assert!(spare <= (cohesion + friction) / 1.2 - driving + 0.1);
    assert_open(&pushed(spare + 1.0), "case.a.slip.outward_forces", "slip.spare_force");
}

/// By (8.39) and (8.42) a frame of 100 kN that nothing holds presses with 100·sin 45° / 2 along its ribs.
#[test]
fn circles_carry_a_frame() {
    let frame = "frame = { weight = 100, angle = 45, spacing = 2, width = 0.4, offset = 1";
    assert_open(&on_clay(60.0, "", &format!("{frame} }}")), "slip.further_forces", "frame.length");
    let circle = "slip = { slices = 500, circle = { x = 0, y = 5, radius = 8 } }";
    let framed = on_clay(60.0, "", &format!("{circle}\n{frame}, length = 4 }}"));
    assert_exact(&framed, "case.a.slip.outward_force", 25.0);
    assert_verdict(&framed, "case.a.slip.outward_forces", Verdict::Ok, "");
    assert!(framed.check("slip.further_forces").is_none());
    let moment = 25.0 * 1.0 + 50.0 * (2.0 + 2.0 * cos(45.0));
    let bare = number(&on_clay(60.0, "", circle), "case.a.slip.driving");
    assert_near(&framed, "case.a.slip.driving", bare + moment / 8.0, 1e-3);
}

#[test]
fn a_slope_that_is_back_analysed_presses_by_its_slide() {
    let example = include_str!("../../../examples/permanent/slide-restraint.toml");
    let tables = &example[example.find("[retaining_wall]").unwrap()..];
    assert_verdict(&check(tables), "thrust.known_slide", Verdict::Ok, "");
    assert_open(&check(&tables.replace("pressure = \"slip-circle\"", "")), "thrust.known_slide", "backfill.pressure");
}
