//! Two inputs that describe the same thing are held against each other, and the kinder does not win.

use super::*;
use dodome_host::outcome::Overall;

const FIRM_LAYERS: &str = "layers = [{ gamma = 18, phi = 35, c = 20 }]";
const BANK: &str = "surface = [[-20, 0], [0, 0], [15, 10], [50, 10]]";

#[track_caller]
fn assert_passes(outcome: &Outcome) {
    let doubted = outcome.checks.iter().filter(|check| matches!(check.verdict, Verdict::Ng | Verdict::NotChecked));
    assert_eq!(outcome.verdict, Overall::Ok, "{:?}", doubted.map(|check| &check.id).collect::<Vec<_>>());
}

fn on(ground: &str) -> Outcome {
    check(&wall(BLOCK, SAND, &format!("embedment = 0.5, {ground}"), ""))
}

fn beside(fill: &str, case: &str, slope: &str) -> Outcome {
    check(&format!("{}slope = {{ {slope} }}", wall(BLOCK, fill, FIRM, case)))
}

#[test]
fn the_water_behind_a_wall_is_no_lower_than_the_table() {
    let wet = |case, water| beside(SAND, case, &format!("water = {water}, {FIRM_LAYERS}"));
    for case in ["water_behind = 0", "water_behind = 0.1"] {
        assert_open(&wet(case, "2.8"), "backfill.water_pressure", "2.80 m");
    }
    assert_passes(&wet("water_behind = 0.2", "0.2"));
    assert_passes(&wet("", "[[2, 0], [20, 3]]"));
}

#[test]
fn a_slope_s_water_is_in_some_normal_case() {
    let slope = format!("slope = {{ {BANK}, water = 0, {FIRM_LAYERS} }}\nload_cases = ");
    assert_open(&check(&format!("{slope}[{{ name = 'a', water_table = -9 }}]")), "slip.water_table", "slope.water");
    assert_passes(&check(&format!("{slope}[{{ name = 'a', water_table = -9 }}, {{ name = 'b' }}]")));
}

/// The wall presses with 100 kN/m². Prandtl's clay bears 5.14c, and with φ = 5° about 6.5c.
#[test]
fn bearing_is_held_against_c_and_phi() {
    assert_open(&on("c = 10, friction = 0.5, allowable_bearing = 200"), "foundation.bearing_qu", "allowable_bearing");
    for ground in ["allowable_bearing = 200", "ground = 'very-stiff-clay'"] {
        let outcome = on(&format!("c = 10, phi = 5, {ground}"));
        assert_open(&outcome, "case.a.bearing_strength", "foundation.phi");
        assert_open(&outcome, "slip.safety", "[slope]");
    }
    // Vesić tables Nq = 18.40 and Nγ = 22.40 at 30°.
    assert_near(&on("phi = 30, allowable_bearing = 200"), "foundation.shear_bearing", 184.0 + 448.0, 1e-3);
    assert_open(&on("n = 16, ultimate_bearing = 20000"), "case.a.bearing_strength", "foundation.phi");
    assert_open(&on("ground = 'stiff-clay', n = 10, allowable_bearing = 300"), "foundation.bearing_class", "qu");
    assert_passes(&on("phi = 35, allowable_bearing = 300"));
}

/// tan 20° is 0.36, and table 8-11 has 0.5 for clay.
#[test]
fn a_stated_friction_is_held_against_the_ground() {
    for ground in ["phi = 20, allowable_bearing = 200", "ground = 'very-stiff-clay'"] {
        assert_open(&on(&format!("friction = 0.6, {ground}")), "foundation.friction_ground", "foundation.friction");
    }
    let precast = check(&wall(&format!("{BLOCK}, precast = true"), SAND, &format!("{FIRM}, phi = 30"), ""));
    assert_exact(&precast, "foundation.ground_friction", tan(20.0));
    assert_passes(&on("friction = 0.5, ground = 'very-stiff-clay'"));
}

#[test]
fn layers_are_held_against_the_foundation_and_the_fill() {
    let layers = |over: &str, under: &str| {
        beside(SAND, "", &format!("layers = [{{ bottom = 0, gamma = 18, {over} }}, {{ gamma = 18, {under} }}]"))
    };
    assert_passes(&layers("phi = 30", "phi = 35, c = 10"));
    assert_open(&layers("phi = 30", "phi = 0, c = 25"), "foundation.layers", "layer 2");
    assert_open(&layers("phi = 20", "phi = 35, c = 10"), "backfill.layers", "press harder");
    // Sand of 30° on a slope of 1 in 2 has a safety of 1.155.
    let hill = beside(&format!("{SAND}, surface = [[20, 10]]"), "", "layers = [{ gamma = 18, phi = 40, c = 50 }]");
    assert_open(&hill, "backfill.layers", "stronger");
}

#[test]
fn masonry_is_held_against_what_is_behind_it() {
    let block = |more: &str| {
        check(&format!(
            "retaining_wall = {{ type = 'block', height = 3, front_batter = 0.4, masonry = {{ earthwork = 'fill', \
             length = 350, backing_concrete = 200, backing_gravel = 300 }} }}\n\
             foundation = {{ ground = 'dense-sand', embedment = 0.5 }}\n{more}"
        ))
    };
    let sand = "backfill = { soil = 'sand', phi = 30 }";
    assert_passes(&block(sand));
    assert_open(&block(""), "masonry.thrust", "[backfill]");
    assert_open(&block("backfill = { soil = 'clay', phi = 10 }"), "masonry.thrust", "leaning");
    let slope = |more| block(&format!("{sand}\nslope = {{ {more}, {FIRM_LAYERS} }}"));
    assert_open(&slope("water = [[0, 0], [1, 0], [1.2, 2.5]]"), "backfill.water_pressure", "leaning");
    assert_open(&slope("loads = [{ from = 2, to = 6, load = 60 }]"), "thrust.surface_loads", "backfill.strips");
}

/// Coulomb's horizontal thrust on a back that leans 1:0.4, under sand of 30° that rises at `slope` without end.
fn on_masonry(slope: f64) -> f64 {
    let lean = libm::atan(0.4).to_degrees();
    let root = (sin(50.0) * sin(30.0 - slope) / (cos(20.0 - lean) * cos(lean + slope))).sqrt();
    let ratio = cos(30.0 + lean) / (cos(lean) * (1.0 + root));
    ratio * ratio * 19.0 * 25.0 / 2.0
}

#[test]
fn the_masonry_table_is_for_a_small_thrust() {
    let under = |fill: &str| {
        check(&format!(
            "retaining_wall = {{ type = 'block', height = 5, front_batter = 0.4, masonry = {{ earthwork = 'cut', \
             length = 350, backing_concrete = 200, backing_gravel = 300 }} }}\n\
             foundation = {{ ground = 'dense-sand', embedment = 0.5 }}\nbackfill = {{ gamma = 19, phi = 30, {fill} }}"
        ))
    };
    for (slope, verdict) in [(0.0, Verdict::Ok), (10.0, Verdict::Ok), (20.0, Verdict::NotChecked)] {
        let outcome = under(&format!("slope = {slope}"));
        assert_near(&outcome, "masonry.push", on_masonry(slope), 1e-4);
        assert_near(&outcome, "masonry.greatest_push", on_masonry(0.0) * (1.0 + 20.0 / 95.0), 1e-6);
        assert_verdict(&outcome, "masonry.small_thrust", verdict, "");
    }
    let hill = "surface = [[8.5, 4.8]]";
    assert_open(&under(hill), "masonry.small_thrust", "leaning");
    assert_open(&under(hill), "slip.safety", "[slope]");
    assert_verdict(&under(&format!("{hill}, c = 10")), "masonry.small_thrust", Verdict::Ok, "");
    assert_open(&under("slope = 35"), "masonry.small_thrust", "no maximum");
}

#[test]
fn a_pack_replaces_the_bounds_of_a_doubt() {
    let project = wall(BLOCK, SAND, FIRM, "")
        + &format!("slope = {{ loads = [{{ from = 12, to = 15, load = 50 }}], {FIRM_LAYERS} }}");
    assert_passes(&check(&project));
    let further = attempt_with("tottori-slope", &factor("backfill.load_reach", "3"), &project).unwrap();
    assert_open(&further, "thrust.surface_loads", "backfill.strips");
}

/// A plane at 30° from the heel meets the top of this hill 13.9 m behind it.
#[test]
fn a_load_counts_as_far_as_a_wedge_can_reach() {
    let hill = format!("{SAND}, surface = [[10, 4]]");
    let from = |x: f64| beside(&hill, "", &format!("loads = [{{ from = {x}, to = 30, load = 50 }}], {FIRM_LAYERS}"));
    assert_open(&from(15.5), "thrust.surface_loads", "backfill.strips");
    assert!(from(16.5).check("thrust.surface_loads").is_none());
}

/// A block on a plane of 1 in 4 with φ = 12° has a safety of 4·tan 12° = 0.85.
#[test]
fn a_weak_seam_that_comes_out_is_open() {
    let seam = |phi: f64| {
        check(&format!(
            "slope = {{ {BANK}, layers = [{{ bottom = [[0, 1.02], [50, 13.52]], gamma = 20, phi = 35, c = 90 }}, \
             {{ bottom = [[0, 1], [50, 13.5]], gamma = 20, phi = {phi} }}, {{ gamma = 22, phi = 40, c = 200 }}] }}\n\
             slip.circle = {{ x = 0, y = 20, radius = 21 }}"
        ))
    };
    assert_open(&seam(12.0), "slip.planar", "0.85");
    assert!(seam(30.0).check("slip.planar").is_none());
}

/// Sand 10 m high pushes with some 200 kN/m. Its 20 m of seam hold 100, and the soil in front of the toe 30.
#[test]
fn so_is_a_soft_seam_under_the_toe() {
    let outcome = check(
        "slope = { surface = [[-20, 0], [0, 0], [20, 10], [60, 10]], layers = [{ bottom = -0.5, gamma = 19, phi = 35, c = 5 }, \
         { bottom = -0.7, gamma = 18, phi = 0, c = 5 }, { gamma = 21, phi = 40, c = 200 }] }",
    );
    assert_open(&outcome, "slip.planar", "slope.layers");
}

#[test]
fn the_ground_in_front_is_held_against_the_embedment() {
    let front = |more: &str, surface: &str| {
        let wall = wall(BLOCK, SAND, &format!("{FIRM}{more}"), "");
        check(&format!("{wall}slope = {{ surface = {surface}, {FIRM_LAYERS} }}"))
    };
    assert_passes(&front("", "[[-9, -1], [-2, 0.5]]"));
    assert_open(&front("", "[[-6, -6], [-0.01, 0]]"), "foundation.front_ground", "foundation.embedment");
    assert_open(&front("", "[[-0.01, 2.5]]"), "foundation.front_ground", "45°");
    let passive = ", passive = { height = 0.5, gamma = 18, phi = 45 }";
    assert_open(&front(passive, "[[-2, -1], [-1, 0.5]]"), "foundation.front_ground", "foundation.passive");
}

#[test]
fn an_added_case_does_not_drop_forces_in_silence() {
    let pushed = wall(BLOCK, SAND, FIRM, "forces = [{ name = 'f', horizontal = 2, x = 1, y = 0.5 }]");
    assert_passes(&check(&pushed));
    let shaken = check(&(pushed + "earthquake = { region = 'A', level = 'moderate', ground_class = 'I' }"));
    assert_open(&shaken, "load_case.forces", "kind = \"seismic\"");
}

/// A wide, low wall with a normal and a seismic case, each with these keys.
fn shaken(normal: &str, seismic: &str) -> Outcome {
    let both = format!("{normal} }}, {{ name = 'b', kind = 'seismic', seismic = 0.1, {seismic}");
    check(&wall("type = 'gravity', height = 2, top_width = 3", "gamma = 18, phi = 30", FIRM, &both))
}

#[test]
fn a_written_case_keeps_the_water_that_is_always_there() {
    assert_open(&shaken("water_behind = 0.5", "surcharge = 0"), "load_case.water", "water_behind");
    assert_passes(&shaken("water_behind = 0.5", "water_behind = 0.5"));
    let slope = |own: &str| {
        let cases = format!("[{{ name = 'a', water_table = -2 }}, {{ name = 'b', seismic = 0.1{own} }}]");
        check(&format!("slope = {{ {BANK}, {FIRM_LAYERS} }}\nload_cases = {cases}"))
    };
    assert_open(&slope(""), "load_case.water", "water_table");
    assert_open(&slope(", water_table = -3"), "load_case.water", "water_table");
    assert_passes(&slope(", water_table = -2"));
}

#[test]
fn a_written_case_keeps_the_forces_and_shakes_their_weight() {
    let force = |size: &str| format!("forces = [{{ name = 'parapet', {size}, x = 1, y = 2.5 }}]");
    let weight = force("vertical = 10");
    assert_open(&shaken(&weight, "surcharge = 0"), "load_case.forces", "parapet");
    assert_open(&shaken(&weight, &weight), "load_case.forces", "1.00 kN/m");
    assert_passes(&shaken(&weight, &force("vertical = 10, horizontal = 1")));
    assert_passes(&shaken(&force("horizontal = 1"), &force("horizontal = 0")));
}

#[test]
fn a_weight_on_the_fill_does_not_hold_the_wall_down() {
    let at = |x| check(&wall(BLOCK, SAND, FIRM, &format!("forces = [{{ name = 'f', vertical = 5, x = {x}, y = 4 }}]")));
    assert_passes(&at(2.0));
    assert_open(&at(2.5), "thrust.surface_loads", "backfill.strips");
}

/// By Rankine a wide load q puts the thrust at (γH + 3q) / (3γH + 6q) of the height: 0.37 for 10, and 0.44 for 60.
#[test]
fn a_heavy_strip_does_not_act_at_a_third_of_the_height() {
    let fill = |load| format!("{SAND}, strips = [{{ offset = 0, width = 30, load = {load} }}]");
    let under = |load| check(&wall(BLOCK, &fill(load), FIRM, ""));
    assert_verdict(&under(10), "thrust.strip_lever", Verdict::Ok, "");
    let heavy = under(60);
    assert_open(&heavy, "thrust.strip_lever", "thrust.strip_share");
    assert_near(&heavy, "case.a.thrust.strip_share", (72.0 + 180.0) / (216.0 + 360.0), 0.02);
    assert!(crate::variation::trace(&heavy, "thrust.lever_serves").contains("surface_load.strip-1.pressure"));
    for rules in [
        "formulas.'thrust.lever' = { formula = '0.44 * face.height', source = 's' }".into(),
        factor("thrust.usual_lift", "1.4"),
    ] {
        let outcome = attempt_with("tottori-slope", &rules, &wall(BLOCK, &fill(60), FIRM, "")).unwrap();
        assert_verdict(&outcome, "thrust.strip_lever", Verdict::Ok, "");
    }
}

#[test]
fn a_frame_under_thrust_needs_its_slope_checked() {
    let frame = "frame = { weight = 20, angle = 50, spacing = 2, width = 0.3, thrust = 10, thrust_angle = 20 }";
    assert_open(&check(&(wall(BLOCK, SAND, FIRM, "") + frame)), "slip.safety", "[slope]");
}

#[test]
fn an_adhesion_needs_a_cohesion() {
    let ground = "friction = 0.6, allowable_bearing = 300, adhesion = 10";
    assert_eq!(on(ground).verdict, Overall::Ng);
    assert_verdict(&on(&format!("{ground}, qu = 400")), "foundation.adhesion_range", Verdict::Ok, "");
}

#[test]
fn a_pocket_is_not_counted_where_the_fill_stands() {
    let fill = "height = 1.1, gamma = 18, phi = 35, surface = [[4.5, 1.6]]";
    let rest = format!("retaining_wall = {{ type = 'catch', height = 4, top_width = 2 }}\nbackfill = {{ {fill} }}");
    let with = |angle| {
        let debris = format!("distance = 4.5, phi = 30, slope_height = 45, slope_angle = 40, flat_angle = {angle}");
        check(&format!("{rest}\nfoundation = {{ {FIRM} }}\ndebris = {{ {debris} }}"))
    };
    assert_open(&with(0.0), "debris.pocket_floor", "debris.flat_angle");
    assert!(with(19.6).checks.iter().all(|check| &*check.id != "debris.pocket_floor"));
}

/// By Rankine the share is (1 − z0/H)², with z0 = 2c·√3/γ: 82% for c = 2, and 27% for c = 10.
#[test]
fn cohesion_does_not_take_most_of_the_thrust_away() {
    let with = |c: f64| check(&wall(BLOCK, &format!("{SAND}, c = {c}"), FIRM, ""));
    assert_passes(&with(2.0));
    assert!(trusts(&with(2.0), "tested_cohesion"));
    assert_open(&with(10.0), "backfill.cohesion", "27%");
}

#[test]
fn stated_values_have_bounds() {
    assert_open(&check(&wall(BLOCK, "gamma = 5, phi = 30", FIRM, "")), "backfill.gamma_range", "backfill.gamma");
    let chart = "gamma = 18, phi = 30, pressure = 'coefficients', coefficients = { horizontal = 0.3, vertical = 0.5 }";
    assert_open(&check(&wall(BLOCK, chart, FIRM, "")), "case.a.thrust.vertical_range", "vertical");
    // Friction alone gives 0.3 × 200 / 48 = 1.25.
    let keyed = format!("{BLOCK}, key = {{ offset = 1.2, width = 0.5, depth = 0.05 }}");
    let clay = "ground = 'very-stiff-clay', friction = 0.3, phi = 0, c = 100";
    assert_open(&check(&wall(&keyed, SAND, clay, "")), "case.a.key.depth_range", "key.depth");
    // Table 8-14 has 9.6 m³/m.
    let debris = "debris = { slope_height = 30, slope_angle = 40, distance = 1, phi = 30, volume = 1 }";
    let fence = check(&format!("{debris}\nfence = {{ height = 3, post_spacing = 5 }}"));
    assert_open(&fence, "debris.volume_range", "debris.volume");
}

/// Sand of 30° cannot stand at 34°, by any method.
#[test]
fn a_pond_does_not_excuse_a_slope_that_fails_by_every_method() {
    let outcome = check(&format!("slope = {{ {BANK}, water = 3, layers = [{{ gamma = 19, phi = 30, c = 1 }}] }}"));
    assert_verdict(&outcome, "slip.safety", Verdict::Ng, "");
}
