//! Wales, struts, braces and their layout.

use super::*;
use std::f64::consts::{PI, SQRT_2};

const WEIGHT: f64 = 0.981;
const BOLT: f64 = PI * 22.0 * 22.0 / 4.0;

#[test]
fn the_design_load_is_the_greater_of_the_earth_s_and_the_preload() {
    let outcome = Pit::strutted().set("preload", 20).road();
    assert!(number(&outcome, "support.S1.load") > 20.0);
    assert_exact(&outcome, "support.S1.design_load", number(&outcome, "support.S1.load"));
    assert_exact(&Pit::strutted().set("preload", 400).road(), "support.S1.design_load", 400.0);
}

#[test]
fn a_wale_is_a_simple_beam_between_struts() {
    for (spacing, count) in [(3.0, 1.0), (3.0, 2.0), (5.0, 1.0)] {
        let outcome = Pit::strutted().set("spacing", spacing).set("wale_count", count).road();
        let (moment, shear) = (W * spacing * spacing / 8.0 / count, W * spacing / 2.0 / count);
        let allowable = 1.5 * (140.0 - 2.4 * (spacing / 0.3 - 4.5));
        assert_compares(&outcome, "support.S1.wale.bending", moment * 1e6 / MODULUS, allowable);
        assert_compares(&outcome, "support.S1.wale.shearing", shear * 1e3 / (10.0 * 270.0), 120.0);
    }
}

#[test]
fn a_wale_takes_half_of_the_end_wall_unless_the_project_says_otherwise() {
    let force = |pit: Pit| number(&pit.road(), "support.S1.wale.axial_force");
    assert_eq!(force(Pit::strutted()), W * 3.0 + 150.0);
    assert_eq!(force(Pit::strutted().with("excavation = { width = 7, length = 30 }")), W * 3.5 + 150.0);
    assert_eq!(force(Pit::strutted().set("wale_axial_width", 1.5)), W * 1.5 + 150.0);
    let id = "support.S1.wale.buckling";
    assert_verdict(&Pit::strutted().without("length").road(), id, Verdict::NotChecked, "wale_axial_width");
    assert_verdict(&Pit::strutted().set("wale_axial_width", 0).road(), id, Verdict::NotApplicable, "is 0");
}

#[test]
fn a_strut_must_cross_the_plan() {
    let pit = |width: f64| Pit::strutted().with(&format!("excavation = {{ width = 40, length = {width} }}"));
    assert_verdict(&pit(24.0).road(), "support.S1.strut.reach", Verdict::NotChecked, "24 m wide");
    assert!(pit(7.0).road().check("support.S1.strut.reach").is_none());
    // With no length, the plan still shows that a short span needs piles.
    let spans = pit(24.0).without("length").set("vertical_span", 6).road();
    assert_verdict(&spans, "pile.buckling", Verdict::NotChecked, "intermediate_pile");
}

#[test]
fn the_dig_before_a_level_allows_for_its_overdig() {
    let dug_to = |floor: &str, last: &str| {
        let text = Pit::strutted().text().replace("excavate = 2 ", &format!("excavate = {floor} "));
        check_under("jra-1999", &text.replace("{ excavate = 4 }", last))
    };
    assert_compares(&dug_to("2", "{ excavate = 4 }"), "support.S1.overdig", 1.0, 1.0);
    assert_compares(&dug_to("1.5", "{ excavate = 4 }"), "support.S1.overdig", 1.0, 0.5);
    assert_compares(&dug_to("1.5", "{ excavate = 3 }"), "support.S1.overdig", 0.5, 0.5);
    assert_verdict(&dug_to("1.2", "{ excavate = 3 }"), "support.S1.overdig", Verdict::NotChecked, "excavate");
    assert_verdict(&dug_to("1.2", ""), "support.S1.overdig", Verdict::NotApplicable, "after the last dig");
}

#[test]
fn braces_set_the_span_of_a_wale() {
    let pit = || Pit::strutted().set("spacing", 5);
    let knee = |angle: u32| pit().set("knee_brace", format!("{{ reach = 1.5, angle = {angle} }}"));
    let cases = [
        (knee(45), 2.0 + 1.5),
        (knee(30), 2.0 + 1.5),
        (knee(60), 5.0),
        (knee(45).set("corner_brace", "{ reach = 2 }"), 3.5),
        (knee(45).set("corner_brace", "{ reach = 4 }"), 4.0),
        (pit().set("corner_brace", "{ reach = 2 }"), 5.0),
    ];
    for (pit, span) in cases {
        assert_exact(&pit.road(), "support.S1.wale.moment", W * span * span / 8.0);
    }
}

#[test]
fn a_long_end_bay_governs_the_wale_the_first_strut_and_the_braces() {
    let pit = |distance: u32| Pit::strutted().set("spacing", 4).set("corner_distance", distance);
    assert_exact(&pit(6).road(), "support.S1.wale.span", 6.0);
    assert_exact(&pit(6).set("corner_brace", "{ reach = 2, angle = 60 }").road(), "support.S1.wale.span", 6.0);
    let braced = |distance| pit(distance).set("knee_brace", "{ reach = 1 }").set("corner_brace", "{ reach = 2 }");
    // Between the braces of the end bay, 1 m or 4 m of wale is clear.
    let cases = [(4, 2.0 + 1.0, 4.0, (1.0 + 2.0) / 2.0), (7, 4.0 + 0.5 + 1.0, 2.0 + 3.5, (1.0 + 4.0) / 2.0)];
    for (distance, span, strut_width, knee_width) in cases {
        let (outcome, beyond) = (braced(distance).road(), f64::from(distance) - 2.0);
        assert_exact(&outcome, "support.S1.wale.span", span);
        assert_exact(&outcome, "support.S1.wale.axial_width", 2.0 + beyond / 2.0);
        assert_exact(&outcome, "support.S1.strut.axial_force", strut_width * W + 150.0);
        assert_exact(&outcome, "support.S1.brace.knee.load_width", knee_width);
        assert_exact(&outcome, "support.S1.brace.corner.load_width", (2.0 + beyond) / 2.0);
    }
}

#[test]
fn an_end_wall_and_temperature_compress_a_wale() {
    let stated = Pit::strutted().set("wale_axial_width", 2.5);
    let braced = Pit::strutted().set("corner_brace", "{ reach = 2 }");
    for (pit, width) in [(stated, 2.5), (braced.clone(), 2.0 + 1.5), (braced.set("wale_axial_width", 12), 12.0)] {
        let ([ratio, stress], outcome) = (road_sums(W * width + 150.0, W * 9.0 / 8.0, 3.0, 3.0), pit.road());
        assert_compares(&outcome, "support.S1.wale.buckling", ratio, 1.0);
        assert_compares(&outcome, "support.S1.wale.stress", stress, 210.0);
    }
}

#[test]
fn a_strut_carries_its_share_the_temperature_and_a_vertical_load() {
    // Its own weight is the least that it can carry.
    for (stated, load) in [(None, 5.0), (Some(2.0), 2.0), (Some(0.0), WEIGHT), (Some(30.0), 30.0)] {
        let outcome = stated.iter().fold(Pit::strutted(), |pit, load| pit.set("vertical_load", load)).road();
        let [ratio, stress] = road_sums(W * 3.0 + 150.0, load * 36.0 / 8.0, 6.0, 6.0);
        assert_compares(&outcome, "support.S1.strut.buckling", ratio, 1.0);
        assert_compares(&outcome, "support.S1.strut.stress", stress, 210.0);
    }
}

#[test]
fn a_strut_buckles_about_the_more_slender_of_its_axes() {
    let bays = r#"[{ from = "wale", to = "pile", length = 2.5 }, { from = "pile", to = "cross-strut", length = 2 }]"#;
    for span in [4.0, 9.0] {
        let outcome = Pit::strutted().set("length", 18).set("vertical_span", span).set("bays", bays).road();
        let [ratio, _] = road_sums(450.0, 5.0 * span * span / 8.0, span, 1.5 * 2.0);
        assert_compares(&outcome, "support.S1.strut.buckling", ratio, 1.0);
    }
}

#[test]
fn every_pair_of_fixings_has_its_buckling_length() {
    let table = [
        ("wale", "wale", 1.0),
        ("wale", "cross-strut", 1.5),
        ("wale", "pile", 1.0),
        ("pile", "pile", 1.0),
        ("pile", "cross-strut", 1.5),
        ("knee-brace", "pile", 1.0),
        ("cross-strut", "cross-strut", 1.5),
        ("knee-brace", "cross-strut", 1.5),
        ("knee-brace", "knee-brace", 1.0),
        ("wale", "tie", 2.5),
        ("tie", "pile", 2.5),
        ("tie", "tie", 2.5),
    ];
    let unlisted = [("wale", "knee-brace", 1.0), ("knee-brace", "tie", 2.5), ("cross-strut", "tie", 2.5)];
    for (row, (one, other, factor)) in table.into_iter().chain(unlisted).enumerate() {
        for (from, to) in [(one, other), (other, one)] {
            let bays = format!(r#"[{{ from = "{from}", to = "{to}", length = 3 }}]"#);
            let outcome = Pit::strutted().set("knee_brace", "{ reach = 1 }").set("bays", bays).road();
            assert_exact(&outcome, "support.S1.strut.horizontal_length", factor * 3.0);
            let is_inferred = outcome.unconfirmed.iter().any(|id| &**id == "bay.unlisted_factor");
            assert_eq!(is_inferred, row >= table.len(), "{from} to {to}");
        }
    }
}

#[test]
fn a_knee_brace_and_its_bolts_carry_half_of_each_neighbouring_span() {
    let (root3, width) = (3_f64.sqrt(), (1.2 + 2.6) / 2.0);
    let angles = [(45, SQRT_2 / 2.0, SQRT_2 / 2.0), (30, 0.5, root3 / 2.0), (60, root3 / 2.0, 0.5)];
    for ((angle, sin, cos), (grade, allowable)) in
        angles.into_iter().zip([("F10T", 285.0), ("ordinary", 135.0), ("F10T", 285.0)])
    {
        let brace =
            format!(r#"{{ reach = 1.2, angle = {angle}, bolts = 4, bolt_diameter = 22, bolt_grade = "{grade}" }}"#);
        let outcome = Pit::strutted().set("spacing", 5).set("knee_brace", brace).road();
        let (force, length) = (width * W / cos + 150.0, 1.2 / sin);
        let [ratio, _] = road_sums(force, WEIGHT * length * length / 8.0, length, length);
        assert_compares(&outcome, "support.S1.brace.knee.buckling", ratio, 1.0);
        assert_compares(
            &outcome,
            "support.S1.brace.knee.bolt_shear",
            force * f64::max(sin, cos) * 1e3 / (4.0 * BOLT),
            allowable,
        );
    }
}

#[test]
fn a_corner_brace_takes_the_worse_of_its_two_ends() {
    let cases =
        [(45, (2.0 + 3.0) / 2.0 * SQRT_2), (60, (2.0 + 3.0) / 2.0 / 0.5), (30, (2.0 * 3_f64.sqrt() + 3.0) / 2.0 / 0.5)];
    for (angle, metres) in cases {
        let outcome = Pit::strutted().set("corner_brace", format!("{{ reach = 2, angle = {angle} }}")).road();
        assert_exact(&outcome, "support.S1.brace.corner.axial_force", metres * W + 150.0);
    }
}

#[test]
fn a_brace_without_a_section_takes_the_strut_s_or_the_wale_s() {
    let pit = Pit::strutted().set("wale", r#""H-350-lease""#).set("corner_brace", "{ reach = 2 }");
    let outcome = pit.clone().set("knee_brace", "{ reach = 1 }").road();
    assert_exact(&outcome, "support.S1.brace.knee.member.area", 104.8);
    assert_exact(&outcome, "support.S1.brace.corner.member.area", 154.9);
    let outcome = pit.set("knee_brace", r#"{ reach = 1, section = "H-200-lease" }"#).road();
    assert_exact(&outcome, "support.S1.brace.knee.member.area", 51.53);
}

#[test]
fn the_least_member_is_300_each_way_below_three_metres() {
    for (section, size) in [("H-250-lease", 250.0), ("H-400x200x8x13", 200.0), ("H-390x300x10x16", 300.0)] {
        let pit = Pit::strutted().set("section", format!("{section:?}")).set("wale", format!("{section:?}"));
        let small = check_under("jra-1999", &pit.text().replace("excavate = 4", "excavate = 3"));
        for id in ["support.S1.strut.minimum", "support.S1.wale.minimum"] {
            assert_compares(&pit.road(), id, 300.0, size);
            assert_verdict(&small, id, Verdict::NotApplicable, "3 m or less");
        }
    }
}

#[test]
fn struts_keep_their_usual_layout() {
    for spacing in [5.0, 5.5] {
        let outcome = Pit::strutted().set("spacing", spacing).road();
        assert_compares(&outcome, "support.S1.strut.horizontal_spacing", spacing, 5.0);
        assert_compares(&outcome, "support.S1.strut.first_level", 1.0, 1.0);
        assert_verdict(&outcome, "support.S1.strut.vertical_spacing", Verdict::NotApplicable, "above");
    }
    let wall = |keys: &str| Pit::strutted().wall(&format!(r#"type = "sheet-pile", section = "SP-III", {keys}"#)).road();
    assert_compares(&wall("stickup = 0.5"), "support.S1.strut.first_level", 1.5, 1.0);
    assert_verdict(
        &wall("stickup = 0.5, axial_load = 20"),
        "support.S1.strut.first_level",
        Verdict::NotChecked,
        "deck",
    );
    for depth in [4.0, 4.5] {
        let text = Pit::strutted()
            .text()
            .replace("{ excavate = 4 }", r#"{ excavate = 5 }, { install = "S2" }, { excavate = 7 }"#);
        let outcome =
            check_under("jra-1999", &format!("{text}[[supports]]\nname = \"S2\"\ntype = \"strut\"\ndepth = {depth}"));
        assert_compares(&outcome, "support.S2.strut.vertical_spacing", depth - 1.0, 3.0);
        assert_verdict(&outcome, "support.S2.strut.first_level", Verdict::NotApplicable, "first");
    }
}

#[test]
fn a_staged_analysis_that_departs_from_the_layout_is_left_to_the_engineer() {
    let text = Pit::strutted().set("spacing", 6).text().replace("excavate = 4", "excavate = 10.5");
    assert_verdict(
        &check_under("jra-1999", &text),
        "support.S1.strut.horizontal_spacing",
        Verdict::NotChecked,
        "large",
    );
    let by_hand = check_under("jra-1999", &format!("method = \"conventional\"\n{text}"));
    assert_compares(&by_hand, "support.S1.strut.horizontal_spacing", 6.0, 5.0);
}

#[test]
fn a_strut_s_figures_are_held_against_each_other() {
    let bays = |middle: &str| {
        format!(
            r#"[{{ from = "wale", to = "{middle}", length = 3 }}, {{ from = "{middle}", to = "wale", length = 3 }}]"#
        )
    };
    let id = "support.S1.strut.reach";
    assert!(Pit::strutted().set("bays", bays("pile")).set("vertical_span", 3).road().check(id).is_none());
    let short = Pit::strutted().set("bays", bays("pile")).set("vertical_span", 1).road();
    assert_verdict(&short, id, Verdict::NotChecked, "vertical_span");
    assert_verdict(&Pit::strutted().set("bays", bays("wale")).road(), id, Verdict::NotChecked, "two ends");
    let flat = Pit::strutted().set("knee_brace", "{ reach = 1.5, angle = 15 }").road();
    assert_verdict(&flat, id, Verdict::NotChecked, "do not fit");
    let sprung =
        |stiffness: f64| Pit::strutted().with(r#"method = "elasto-plastic""#).set("stiffness", stiffness).road();
    assert_verdict(&sprung(1000.0), "support.S1.strut.stated_stiffness", Verdict::NotChecked, "232889");
    assert!(sprung(200_000.0).check("support.S1.strut.stated_stiffness").is_none());
}
