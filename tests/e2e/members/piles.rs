//! The intermediate pile.

use super::*;

fn pile(keys: &str) -> Pit {
    let pit = Pit::strutted().set("length", 12).set("vertical_span", 6);
    pit.with(&format!(r#"intermediate_pile = {{ section = "H-300-lease", axial_load = 100, {keys} }}"#))
}

/// 1/β about the weak axis, where kH is 10000 kN/m³.
fn fixing_depth(modulus: f64) -> f64 {
    (4.0 * modulus * 1e3 * WEAK / 1e12 / (10_000.0 * 0.3)).sqrt().sqrt()
}

#[test]
fn a_pile_carries_the_deck_the_struts_and_itself() {
    let own = 100.0 + 0.981 * 9.0;
    assert_exact(&pile("toe = 9").road(), "pile.axial_force", own + 5.0 * 6.0);
    assert_exact(&pile("toe = 9, strut_length = 10").road(), "pile.axial_force", own + 5.0 * 10.0);
    assert_exact(&pile("toe = 9").under("aij-2002"), "pile.axial_force", own + 5.0 * 6.0 + 450.0 / 50.0);
}

#[test]
fn a_pile_buckles_about_its_weak_axis_down_to_one_over_beta() {
    let outcome = pile("toe = 9").road();
    let slenderness = (3.0 + fixing_depth(2e5)) * 1e3 / (WEAK / AREA).sqrt();
    let stress = (130.0 + 0.981 * 9.0) * 1e3 / AREA;
    assert_compares(&outcome, "pile.buckling", stress, 1.5 * (140.0 - 0.82 * (slenderness - 18.0)));
    assert_compares(&outcome, "pile.fixity", fixing_depth(2e5), 5.0);
    assert_compares(&outcome, "pile.minimum", 300.0, 300.0);
    assert_verdict(&pile("toe = 5").road(), "pile.fixity", Verdict::NotChecked, "intermediate_pile.toe");
    assert_compares(&pile("toe = 5").under("mlit-kinki-2012"), "pile.fixity", 1.5, 1.0);
}

#[test]
fn the_worst_stage_sets_the_buckling_length() {
    let length = |stages: &str, second: &str| {
        let text = pile("toe = 14").text().replace("{ excavate = 4 }", stages);
        let text = format!(
            "{text}[[supports]]\nname = \"S2\"\ntype = \"strut\"\nsection = \"H-300-lease\"\nlength = 6\n{second}"
        );
        number(&check_under("jra-1999", &text), "pile.buckling_length")
    };
    let dig = r#"{ excavate = 5 }, { install = "S2" }, { excavate = 6 }"#;
    assert!((length(dig, "depth = 4") - (5.0 - 1.0 + fixing_depth(2e5))).abs() < 1e-6);
    let removal = format!(r#"{dig}, {{ remove = "S2" }}"#);
    assert!((length(&removal, "depth = 4") - (6.0 - 1.0 + fixing_depth(2e5))).abs() < 1e-6);
}

#[test]
fn a_pile_bears_on_its_own_toe_and_skin_below_the_floor() {
    let (area, perimeter, length) = (0.09, 1.2, 5.0);
    let cases = [
        ("jra-1999", "driven", 200.0 * 20.0 * area + perimeter * length * 40.0),
        ("jra-1999", "vibrated", 200.0 * 20.0 * area + perimeter * length * 0.9 * 40.0),
        ("jra-1999", "prebored", perimeter * length * 0.5 * 40.0),
        ("jswa-1992", "driven", 300.0 * 20.0 * area + perimeter * length * 40.0),
    ];
    for (standard, installation, ultimate) in cases {
        let outcome = pile(&format!(r#"toe = 9, installation = "{installation}""#)).under(standard);
        assert_compares(&outcome, "pile.bearing", 130.0 + 0.981 * 9.0, ultimate / 2.0);
        assert_eq!(&*outcome.check("pile.bearing").unwrap().unit, "kN");
    }
}

#[test]
fn struts_that_rest_on_piles_need_them_described() {
    let spanning = Pit::strutted().set("vertical_span", 3);
    let fixed = Pit::strutted().set("bays", r#"[{ from = "wale", to = "pile", length = 3 }]"#);
    for outcome in [spanning.road(), fixed.road()] {
        for id in ["pile.buckling", "pile.bearing", "pile.fixity", "pile.minimum"] {
            assert_verdict(&outcome, id, Verdict::NotChecked, "intermediate_pile");
        }
    }
    assert_verdict(&Pit::strutted().road(), "pile.bearing", Verdict::NotApplicable, "");
}
