//! Layers, water and cohesion reach the ground that they are meant for.

use super::*;

fn bank(datum: f64, more: &str) -> Outcome {
    let surface = [[0.0, 0.0], [20.0, 0.0], [29.0, 5.0], [100.0, 5.0]].map(|[x, y]| [x, y + datum]);
    check(&format!("slope = {{ surface = {surface:?}, {more} }}"))
}

fn two_layers(bottom: f64) -> String {
    format!("layers = [{{ bottom = {bottom}, gamma = 18, phi = 30, c = 12 }}, {{ gamma = 20, phi = 35, c = 10 }}]")
}

#[test]
fn a_layer_that_misses_the_section_is_open() {
    assert_open(&bank(0.0, &two_layers(8.0)), "slope.layers", "layer 1 has no thickness");
    assert_open(&bank(100.0, &two_layers(8.0)), "slope.layers", "92.0 m under");
    let beside = |bottom| check(&format!("{}slope = {{ {} }}", wall(BLOCK, SAND, FIRM, ""), two_layers(bottom)));
    assert_open(&beside(47.0), "slope.layers", "over the wall's base");
    for outcome in [bank(0.0, &two_layers(4.9)), bank(100.0, &two_layers(80.0)), beside(3.9), beside(-20.0)] {
        assert!(outcome.check("slope.layers").is_none());
    }
}

#[test]
fn water_that_misses_the_section_is_open() {
    let wet =
        |datum, water: f64| bank(datum, &format!("water = {water}, layers = [{{ gamma = 18, phi = 28, c = 5 }}]"));
    assert_open(&wet(100.0, 2.0), "slope.water", "98.0 m");
    assert_open(&wet(0.0, 98.0), "slope.water", "93.0 m");
    assert!(wet(100.0, 95.0).check("slope.water").is_none());
    assert!(trusts(&wet(0.0, 0.0), "no_tension_crack"));
}

/// A slope of sand without cohesion has a safety of tan φ / tan β.
#[test]
fn new_fill_takes_no_cohesion_from_the_present_slope() {
    let filled = |fill: &str, named: &str| {
        check(&format!(
            "slope.surface = [[-20, 0], [12, 0], [19, 6], [26, 6], [32, 10], [70, 10]]\n\
             slope.layers = [{fill} {{ gamma = 18, phi = 25 }}]\n\
             slip.back_analysis = {{ surface = [[0, 0], [20, 0], [28, 10], [70, 10]], {named} }}"
        ))
    };
    let fill = "{ bottom = [[20, 0], [28, 10]], gamma = 19, phi = 30, c = 0 },";
    let outcome = filled(fill, "");
    assert_near(&outcome, "slip.safety", tan(30.0) * 7.0 / 6.0, 0.01);
    assert!(warns(&outcome, "Layer 2 takes") && !warns(&outcome, "Layer 1 takes"));
    assert!(outcome.check("slip.new_fill").is_none());
    assert_open(&filled(fill, "layers = [1, 2]"), "slip.new_fill", "layer 1");
    assert_open(&filled("", ""), "slip.new_fill", "a layer of its own");
    assert!(trusts(&filled("", "layers = [1]"), "cohesive_fill"));
}
