//! Each branch of the allowable stresses, reached by the length of a strut.

use super::*;
use std::f64::consts::PI;

fn strut(standard: &str, steel: &str, length: f64) -> Outcome {
    Pit::strutted().set("steel", format!("{steel:?}")).set("length", length).under(standard)
}

fn length_at(slenderness: f64) -> f64 {
    slenderness * (WEAK / AREA).sqrt() / 1e3
}

#[test]
fn the_road_compression_curve_has_three_parts_for_each_steel() {
    let cases = [
        ("SS400", 17.0, 210.0),
        ("SS400", 19.0, 1.5 * (140.0 - 0.82)),
        ("SS400", 91.0, 1.5 * (140.0 - 0.82 * 73.0)),
        ("SS400", 93.0, 1.8e6 / (6700.0 + 8649.0)),
        ("SM490", 15.0, 280.0),
        ("SM490", 17.0, 1.5 * (185.0 - 1.2)),
        ("SM490", 78.0, 1.5 * (185.0 - 1.2 * 62.0)),
        ("SM490", 80.0, 1.8e6 / (5000.0 + 6400.0)),
    ];
    for (steel, slenderness, allowable) in cases {
        let outcome = strut("jra-1999", steel, length_at(slenderness));
        assert_exact(&outcome, "support.S1.strut.member.slenderness", slenderness);
        assert_exact(&outcome, "support.S1.strut.member.allowable_compression", allowable);
    }
}

#[test]
fn the_road_bending_stress_falls_with_the_free_length_of_the_flange() {
    let cases = [
        ("SS400", 4.4, 210.0),
        ("SS400", 5.0, 1.5 * (140.0 - 2.4 * 0.5)),
        ("SS400", 30.0, 1.5 * (140.0 - 2.4 * 25.5)),
        ("SM490", 3.9, 280.0),
        ("SM490", 4.4, 1.5 * (185.0 - 3.8 * 0.4)),
        ("SM490", 30.0, 1.5 * (185.0 - 3.8 * 26.0)),
    ];
    for (steel, ratio, allowable) in cases {
        assert_exact(&strut("jra-1999", steel, 0.3 * ratio), "support.S1.strut.member.allowable_bending", allowable);
    }
    assert_verdict(&strut("jra-1999", "SS400", 9.1), "support.S1.strut.buckling", Verdict::Ng, "30 times");
}

#[test]
fn a_strut_past_its_euler_stress_fails_though_the_sum_would_be_negative() {
    // λx = 25000 / 128.5 = 194.6, so σe = 31.7 N/mm², and σc = 450000 / 10480 = 42.9.
    let bays = r#"[{ from = "wale", to = "cross-strut", length = 3 }]"#;
    let outcome = Pit::strutted().set("length", 25).set("bays", bays).road();
    for check in ["buckling", "stress"] {
        assert_verdict(&outcome, &format!("support.S1.strut.{check}"), Verdict::Ng, "Euler");
    }
}

#[test]
fn the_building_compression_curve_turns_at_the_limiting_slenderness() {
    for (steel, strength) in [("SS400", 235.0), ("SM490", 325.0)] {
        let limit = PI * (205_000.0_f64 / (0.6 * strength)).sqrt();
        let cases = [(0.5, strength * 0.9 / (1.5 + 1.0 / 6.0)), (1.2, 0.277 * strength / 1.44)];
        for (share, long_term) in cases {
            let outcome = strut("aij-2002", steel, length_at(share * limit));
            assert_exact(&outcome, "support.S1.strut.member.allowable_compression", 1.25 * long_term);
            assert_exact(&outcome, "support.S1.wale.steel.allowable_shear", 1.25 * strength / (1.5 * 3_f64.sqrt()));
        }
    }
}

#[test]
fn the_building_rules_add_the_two_ratios_without_amplification() {
    let (compression, bending, allowable) = (450e3 / AREA, 5.0 * 36.0 / 8.0 * 1e6 / MODULUS, 1.25 * 235.0 / 1.5);
    let square = 36e6 * AREA / WEAK / (PI * PI * 205_000.0 / 141.0);
    let column = 1.25 * 235.0 * (1.0 - 0.4 * square) / (1.5 + 2.0 * square / 3.0);
    let outcome = strut("aij-2002", "SS400", 6.0);
    assert_compares(&outcome, "support.S1.strut.buckling", compression / column + bending / allowable, 1.0);
    assert_compares(&outcome, "support.S1.strut.stress", compression + bending, allowable);
    let lateral = 1.25 * 89_000.0 / (12_000.0 * 300.0 / (300.0 * 15.0));
    assert_exact(&strut("aij-2002", "SS400", 12.0), "support.S1.strut.member.allowable_bending", lateral);
}

#[test]
fn a_member_does_not_take_the_steel_of_the_wall() {
    let outcome = Pit::strutted().wall(r#"type = "sheet-pile", section = "SP-III", steel = "SY390""#).road();
    assert_exact(&outcome, "wall.allowable_stress", 355.0);
    assert_exact(&outcome, "support.S1.strut.steel.allowable", 210.0);
}
