//! Circles under the toe of an excavation's wall.

use super::*;
use dodome_jra as _;
use std::f64::consts::PI;

const CLAY: &str = "{ bottom = 30, soil = \"clay\", n = 4, gamma = 16, phi = 0, c = 25, c_gradient = 1 }";

/// 3 m deep, with the toe at 6 m.
fn dug(ground: &str, more: &str) -> Result<Outcome, Mistakes> {
    let text = format!(
        "format = 1\nstandard = \"jra-1999\"\nground = {{ surcharge = 10, {ground} }}\n\
         wall = {{ type = \"sheet-pile\", section = \"SP-IV\", toe = 6 }}\nstages = [{{ excavate = 3 }}]\n{more}"
    );
    Case::parse(&text, Path::new("pit.toml"), &Reach::Anywhere, &REGISTRY, None)?.check(Recording::Workings)
}

/// About the top of the wall, the arc is 60° in front and 90° behind.
#[test]
fn a_circle_through_the_toe_agrees_with_its_integral() {
    let (layers, circle) =
        (format!("layers = [{CLAY}]"), "slip = { slices = 500, circle = { x = 0, y = 0, radius = 6 } }");
    let driving = 10.0 * 18.0 + 16.0 * (36.0 * 3.0 - 9.0) / 2.0;
    let (front, back) = (36.0 * (25.0 * PI / 3.0 + 6.0 * sin(60.0)), 36.0 * (25.0 * PI / 2.0 + 6.0));
    assert_near(&dug(&layers, circle).unwrap(), "slip.safety", (front + back) / driving, 1e-3);

    let improved = format!("{circle}\nimprovements = [{{ name = \"slab\", top = 3, bottom = 8, c = 100 }}]");
    assert_near(&dug(&layers, &improved).unwrap(), "slip.safety", (36.0 * 100.0 * PI / 3.0 + back) / driving, 1e-3);
}

#[test]
fn the_search_keeps_under_the_toe_and_within_the_boring() {
    let outcome = dug(&format!("layers = [{CLAY}]"), "[slip]").unwrap();
    let [x, y, radius] =
        ["centre_x", "centre_y", "radius"].map(|name| number(&outcome, &format!("stage.1.slip.{name}")));
    assert!(libm::hypot(x, y + 6.0) <= radius + 1e-3);
    assert_verdict(&outcome, "stage.1.slip.search", Verdict::Ok, "");

    let weak = "layers = [{ bottom = 7, soil = \"sand\", n = 20 }, { bottom = 10, soil = \"clay\", n = 2 }]";
    assert_verdict(&dug(weak, "[slip]").unwrap(), "stage.1.slip.search", Verdict::NotChecked, "deeper layers");
    assert_verdict(&dug(weak, "").unwrap(), "slip.safety", Verdict::NotApplicable, "overall.required");
    assert!(
        dug(weak, "slip.circle = { x = 0, y = 1, radius = 6 }").unwrap_err().to_string().contains("under the wall")
    );
}

#[test]
fn confined_water_lowers_the_safety() {
    let safety = |head: &str| {
        let layers =
            format!("{{ bottom = 5, soil = \"clay\", n = 5 }}, {{ bottom = 30, soil = \"sand\", n = 15 {head} }}");
        number(&dug(&format!("water = 3, layers = [{layers}]"), "[slip]").unwrap(), "slip.safety")
    };
    assert!((safety(", head = 3") / safety("") - 1.0).abs() < 1e-3);
    assert!(safety(", head = 0.5") < 0.95 * safety(""));
}
