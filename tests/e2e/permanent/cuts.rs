//! A cut face bounds the wedge only if it stands by itself.

use super::*;

fn behind(fill: &str, slope: &str) -> Outcome {
    check(&(wall(BLOCK, &format!("{SAND}, {fill}"), FIRM, "") + slope))
}

fn in_layer(angle: f64, strength: &str, more: &str) -> Outcome {
    let layers =
        format!("slope.layers = [{{ bottom = 0, gamma = 20, {strength} }}, {{ gamma = 20, phi = 40, c = 200 }}]");
    behind(&format!("cut = {{ offset = 0.5, angle = {angle} }}, {more}"), &layers)
}

/// Taylor's stability numbers of clay are 0.261 for a vertical face, and 0.191 at 60°.
#[test]
fn a_cut_in_clay_stands_as_taylor_says() {
    for (angle, number, verdict) in [(89.9, 0.261, Verdict::NotChecked), (60.0, 0.191, Verdict::Ok)] {
        let outcome = in_layer(angle, "phi = 0, c = 20", "");
        assert_near(&outcome, "case.a.backfill.cut_safety", 20.0 / 80.0 / number, 0.015);
        assert_verdict(&outcome, "case.a.backfill.cut_stands", verdict, "");
    }
}

#[test]
fn a_cut_in_loose_sand_or_under_a_heavy_strip_does_not_stand() {
    let sand = in_layer(60.0, "phi = 30", "");
    assert_near(&sand, "case.a.backfill.cut_safety", tan(30.0) / tan(60.0), 0.03);
    assert_open(&sand, "case.a.backfill.cut_stands", "backfill.cut");
    let loaded = in_layer(60.0, "phi = 0, c = 20", "strips = [{ load = 200, offset = 3, width = 5 }]");
    assert_open(&loaded, "case.a.backfill.cut_stands", "backfill.cut");
}

/// A cut at 60° from 0.5 m behind the heel comes out 2.81 m behind the wall.
#[test]
fn without_layers_only_an_ordinary_cut_is_trusted() {
    let verdict = |angle: f64, strips: &str| {
        let outcome = behind(&format!("cut = {{ offset = 0.5, angle = {angle} }}, strips = [{strips}]"), "");
        outcome.check("backfill.cut_trust").unwrap().verdict
    };
    let strip = |load: f64, offset: f64| format!("{{ load = {load}, offset = {offset}, width = 2 }},");
    for strips in [String::new(), strip(10.0, 3.0), strip(200.0, 0.5), strip(200.0, 11.0)] {
        assert_eq!(verdict(60.0, &strips), Verdict::Ok, "{strips}");
    }
    for strips in [strip(200.0, 1.0), strip(200.0, 10.5), strip(8.0, 3.0) + &strip(8.0, 4.0)] {
        assert_eq!(verdict(60.0, &strips), Verdict::NotChecked, "{strips}");
    }
    assert_eq!(verdict(85.0, ""), Verdict::NotChecked);
}
