//! The vertical bearing of each type of wall, worked by hand from the Kinki manual, 2-33 to 2-39.

use super::*;
use std::f64::consts::PI;

const PIPES: &str = r#"type = "pipe-sheet-pile", diameter = 800, thickness = 12, spacing = 1"#;
const CORES: &str = r#"type = "soil-cement", section = "H-400x200x8x13", spacing = 0.9"#;
const DIAPHRAGM: &str = r#"type = "diaphragm", thickness = 800, concrete = 24"#;

/// A floor at 3 m and a toe at 7 m, in sand of N = 20 unless the layers are changed.
fn loaded(wall: &str) -> Dig {
    Dig::to(3.0).wall(&format!("{wall}, axial_load = 50")).toe(7.0)
}

fn installed(wall: &str, way: &str) -> Outcome {
    loaded(&format!(r#"{wall}, installation = "{way}""#)).road()
}

/// The whole perimeter rubs on 4 m, and half of it on the 3 m above the floor.
const RUBBING: f64 = 4.0 + 3.0 / 2.0;

#[test]
fn piles_and_sheets_bear_by_their_installation() {
    let ways = [
        ("driven", 1.0, 1.0),
        ("vibrated", 1.0, 0.9),
        ("prebored", 0.0, 0.5),
        ("prebored-driven", 1.0, 1.0),
        ("jetted", 0.0, 0.5),
        ("jetted-driven", 1.0, 0.5),
        ("grouted", 0.0, 0.5),
    ];
    for (way, alpha, beta) in ways {
        for (wall, area, perimeter) in [(PILES, 0.09, 1.2), (SHEETS, 0.0191, 2.0)] {
            let ultimate = alpha * 4000.0 * area + beta * 40.0 * perimeter * RUBBING;
            assert_exact(&installed(wall, way), "bearing.allowable", ultimate / 2.0);
        }
    }
}

#[test]
fn a_pipe_s_toe_bears_by_its_ratio_of_embedment() {
    let (area, skin) = (PI * 0.16, 40.0 * PI * 0.8 * RUBBING);
    // l/D is 5, which is half of what gives the whole pressure.
    for (way, pressure) in [("driven", 2000.0), ("grouted", 1000.0), ("pressed", 0.0)] {
        assert_exact(&installed(PIPES, way), "bearing.ultimate", pressure * area + skin);
    }
    assert_exact(&installed(PIPES, "prebored"), "bearing.ultimate", 0.0);
    let looser = SAND.replace("n = 20", "n = 4");
    let layered = loaded(PIPES).layers(&[(5.4, &looser), (60.0, SAND)]).road();
    assert_exact(&layered, "bearing.design_n", (4.0 * 1.6 + 20.0 * 1.6) / 3.2);
}

#[test]
fn a_thick_wall_in_clay_bears_three_times_its_strength() {
    let in_clay = |wall: &str| loaded(wall).layers(&[(60.0, &clay(60.0))]).road();
    assert_exact(&in_clay(DIAPHRAGM), "bearing.ultimate", 360.0 * 0.8 + 60.0 * 2.0 * RUBBING);
    let bored = format!(r#"{PIPES}, installation = "grouted""#);
    assert_exact(&in_clay(&bored), "bearing.skin", 48.0 * PI * 0.8 * RUBBING);
}

#[test]
fn a_core_bears_on_its_rectangle_and_no_more_than_the_soil_cement() {
    let of = |strength: f64| {
        loaded(&format!("{CORES}, soil_cement = {{ strength = {strength}, diameter = 550, pitch = 450 }}")).road()
    };
    let skin = 100.0 * 1.2 / 0.9 * RUBBING;
    assert_exact(&of(3.0), "bearing.ultimate", 2000.0 * 0.08 / 0.9 + skin);
    assert_exact(&of(0.5), "bearing.ultimate", 500.0 * 0.08 / 0.9 + skin);
    assert_verdict(&loaded(CORES).road(), "wall.bearing", Verdict::NotChecked, "soil_cement");
}

#[test]
fn a_diaphragm_wall_carries_its_own_weight() {
    let outcome = loaded(DIAPHRAGM).ground("surcharge = 0, water = 5").road();
    let ultimate = 1000.0 * 0.8 + 100.0 * 2.0 * RUBBING;
    let (soil, wall) = (0.8 * (18.0 * 5.0 + 9.0 * 2.0), 0.8 * (24.5 * 5.0 + 14.5 * 2.0));
    assert_exact(&outcome, "bearing.allowable", (ultimate - soil) / 2.0 + soil - wall);
}

#[test]
fn soft_ground_behind_the_dig_gives_no_friction() {
    let outcome = loaded(PILES).layers(&[(3.0, &clay(18.0)), (60.0, SAND)]).road();
    assert_exact(&outcome, "bearing.skin", 40.0 * 1.2 * 4.0);
    assert!(rests_on(&outcome, "bearing", "drag"));
}

#[test]
fn a_supported_wall_is_held_against_buckling_between_its_pins() {
    let dig = Dig::to(6.0).strutted(&[1.0]).wall(&format!("{SHEETS}, axial_load = 1000")).toe(9.0).road();
    // The deck is there in the first dig too, when the wall stands free over 2 m and half of its 3 m in the ground.
    assert_exact(&dig, "wall.held_length", (5.0_f64 + 3.0).max(2.0 * (2.0 + 1.5)));
    assert_exact(&dig, "wall.held_buckling_load", 6.0 * 0.45 * 33_600.0 / 64.0);
    assert_verdict(&dig, "wall.buckling", Verdict::Ok, "");
    let heavier = Dig::to(6.0).strutted(&[1.0]).wall(&format!("{SHEETS}, axial_load = 1500")).toe(9.0).road();
    assert_verdict(&heavier, "wall.buckling", Verdict::Ng, "");
}

#[test]
fn a_clay_s_friction_is_half_of_its_stated_qu() {
    let outcome = loaded(PILES).layers(&[(60.0, r#"soil = "clay", n = 8, gamma = 16, qu = 70"#)]).road();
    assert_exact(&outcome, "bearing.skin", 35.0 * 1.2 * RUBBING);
}

#[test]
fn a_weaker_layer_close_under_a_thick_wall_governs() {
    let tip = |own: &str, below: &str| {
        let outcome = loaded(DIAPHRAGM).layers(&[(7.5, own), (60.0, below)]).road();
        number(&outcome, "bearing.tip_pressure")
    };
    let (stiff, soft, loose) = (clay(140.0), clay(40.0), SAND.replace("n = 20", "n = 3"));
    assert_eq!([tip(&stiff, &soft), tip(&stiff, &loose), tip(SAND, &clay(20.0))], [240.0, 300.0, 120.0]);
}
