//! Impossible geometry, and keys that would be ignored.

use super::*;

#[track_caller]
fn assert_refused(project: &str, key: &str) {
    let Err(mistakes) = attempt(project) else { panic!("{key} was accepted") };
    assert!(
        mistakes.0.iter().any(|mistake| mistake.key.as_deref() == Some(key) && !mistake.cure.is_empty()),
        "{mistakes}"
    );
}

#[test]
fn an_impossible_wall_is_refused() {
    let shapes = [
        ("back_batter = -0.6", "back_batter"),
        ("footing = { thickness = 4, toe = 1 }", "footing.thickness"),
        ("footing = { thickness = 1 }", "footing"),
        ("key = { offset = 1.8, width = 0.5, depth = 0.3 }", "key.offset"),
        ("sections = [4.0]", "sections[1]"),
    ];
    for (more, key) in shapes {
        assert_refused(&wall(&format!("{BLOCK}, {more}"), SAND, FIRM, ""), &format!("retaining_wall.{key}"));
    }
    let upright = "type = \"leaning\", height = 4, top_width = 1, back_batter = 0.3";
    assert_refused(&wall(upright, SAND, FIRM, ""), "retaining_wall.back_batter");
}

#[test]
fn an_impossible_fill_is_refused() {
    let fills = [
        ("height = 5", "height"),
        ("surface = [[2, 1], [1, 2]]", "surface[2]"),
        ("pressure = \"coulomb\", surface = [[2, 1]]", "surface"),
        ("pressure = \"slip-plane\"", "plane"),
        ("pressure = \"slip-plane\", slope = 25, plane = { angle = 20 }", "plane"),
        ("pressure = \"slip-circle\"", "pressure"),
    ];
    for (more, key) in fills {
        assert_refused(&wall(BLOCK, &format!("{SAND}, {more}"), FIRM, ""), &format!("backfill.{key}"));
    }
}

#[test]
fn a_case_that_cannot_be_worked_is_refused() {
    let cases = [
        ("kind = \"seismic\"", "seismic"),
        ("kind = \"normal\", seismic = 0.2", "seismic"),
        ("kind = \"impact\"", "kind"),
        ("water_behind = 4.5", "water_behind"),
        ("water_table = 2", "water_table"),
    ];
    for (case, key) in cases {
        assert_refused(&wall(BLOCK, SAND, FIRM, case), &format!("load_cases[1].{key}"));
    }
    assert_refused(&(wall(BLOCK, SAND, FIRM, "") + "fence.height = 2"), "fence");
    assert_refused(&(wall(BLOCK, SAND, FIRM, "") + "stages = [{ excavate = 2 }]"), "stages");
}

#[test]
fn a_circle_that_is_no_slip_surface_is_refused() {
    let layers = "layers = [{ gamma = 18, phi = 30 }]";
    let slope = format!("slope = {{ surface = [[0, 0], [10, 0], [20, 6], [30, 6]], {layers} }}\n");
    for circle in ["x = 12, y = 20, radius = 5", "x = 12, y = 20, radius = 40", "x = 20, y = 4, radius = 5"] {
        assert_refused(&format!("{slope}slip.circle = {{ {circle} }}"), "slip.circle");
    }
    let through_wall = format!("slope = {{ {layers} }}\nslip.circle = {{ x = 0, y = 6, radius = 5 }}");
    assert_refused(&(wall(BLOCK, SAND, FIRM, "") + &through_wall), "slip.circle");
}
