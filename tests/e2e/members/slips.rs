//! Ordinary slips in what a project says of its members, which the other inputs give away.

use super::*;

#[track_caller]
fn assert_opens(sound: Pit, slip: Pit, id: &str) {
    assert!(sound.road().check(id).is_none(), "{id}");
    assert_verdict(&slip.road(), id, Verdict::NotChecked, "");
}

#[test]
fn a_crossing_strut_does_not_hold_a_strut_up() {
    let bays =
        r#"[{ from = "wale", to = "cross-strut", length = 3 }, { from = "cross-strut", to = "wale", length = 3 }]"#;
    let pit = |span: u32| Pit::strutted().set("bays", bays).set("vertical_span", span);
    assert_opens(pit(6), pit(3), "support.S1.strut.reach");
}

#[test]
fn struts_must_fit_the_plan_one_way_or_the_other() {
    let pit = |width: f64, length: f64| {
        Pit::strutted().with(&format!("excavation = {{ width = {width}, length = {length} }}"))
    };
    assert_opens(pit(6.0, 28.0), pit(0.6, 28.0), "support.S1.strut.reach");
    assert_opens(pit(6.0, 3.5), pit(6.0, 2.8), "support.S1.strut.reach");
}

#[test]
fn a_wale_carries_the_end_wall_as_far_as_its_corner_brace() {
    let pit = |width: f64| Pit::strutted().set("corner_brace", "{ reach = 2 }").set("wale_axial_width", width);
    assert_opens(pit(3.0), pit(0.3), "support.S1.wale.stated_width");
}

#[test]
fn a_pile_carries_half_of_the_longest_span() {
    let pit = |length: f64| {
        let pile =
            format!(r#"intermediate_pile = {{ section = "H-300x300x10x15", toe = 9, strut_length = {length} }}"#);
        Pit::strutted().set("vertical_span", 3).with(&pile)
    };
    assert_opens(pit(3.0), pit(0.3), "pile.stated_length");
}

fn anchored(keys: &str) -> Pit {
    let anchor =
        format!("{{ angle = 30, free_length = 5, bond_length = 6, diameter = 135, tendon_area = 494, {keys} }}");
    Pit::new("anchor").set("spacing", 2).set("anchor", anchor)
}

#[test]
fn an_anchor_s_spring_is_horizontal_and_per_metre() {
    let axial = 200.0 * 494.0 / 5.0;
    let pit = |stiffness: f64| anchored("").set("stiffness", stiffness).with(r#"method = "elasto-plastic""#);
    assert_opens(pit(axial * 0.75 / 2.0), pit(axial), "support.S1.stated_stiffness");
}

#[test]
fn a_tendon_s_perimeter_goes_round_the_bundle() {
    for (perimeter, verdict) in [(103.4, Verdict::Ok), (199.5, Verdict::NotChecked)] {
        let outcome = anchored(&format!("tendon_ultimate = 915, tendon_perimeter = {perimeter}")).road();
        assert_verdict(&outcome, "support.S1.anchor.tendon_data", verdict, "");
    }
}
