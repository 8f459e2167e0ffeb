//! Ordinary slips in a file, which the other inputs give away.

use super::*;

#[test]
fn constants_that_cannot_belong_together_are_open_under_every_standard() {
    let slips = [
        ("n = 2, qu = 400", "qu, c or phi"),
        ("n = 4, qu = 45, c = 45", "half"),
        ("n = 4, kh = 37000", "kH0"),
        ("n = 4, e0 = 11200", "2800N"),
    ];
    for standard in STANDARDS {
        let of =
            |keys| Dig::to(2.0).layers(&[(60.0, &format!(r#"soil = "clay", gamma = 16, {keys}"#))]).under(standard);
        for (keys, words) in slips {
            assert_verdict(&of(keys), "layer.1.constants", Verdict::NotChecked, words);
        }
        assert!(of("n = 4, qu = 60, c = 30, kh = 3000").check("layer.1.constants").is_none(), "{standard}");
    }
}

#[test]
fn a_preload_that_the_ground_behind_cannot_bear_is_open() {
    let jacked = |preload: u32| {
        let strut = format!("depth = 0.5, stiffness = 50000, preload = {preload}");
        let text = Dig::to(5.0).strutted(&[0.5]).toe(10.0).text().replace("conventional", "elasto-plastic");
        check_under("jra-1999", &text.replace("depth = 0.5", &strut))
    };
    assert_verdict(&jacked(500), "support.S1.preload_excess", Verdict::NotChecked, "per metre");
    assert!(jacked(30).check("support.S1.preload_excess").is_none());
}

#[test]
fn a_small_excavation_keeps_its_overdig_within_half_a_metre() {
    let text = Dig::to(3.0).strutted(&[0.5]).text();
    assert_verdict(&check_under("jra-1999", &text), "support.S1.small_overdig", Verdict::NotChecked, "0.5 m");
    let kept = check_under("jra-1999", &text.replace("excavate = 1.5", "excavate = 1"));
    assert_verdict(&kept, "support.S1.small_overdig", Verdict::Ok, "");
}

#[test]
fn a_firm_can_ask_for_an_elastic_share_of_the_embedment() {
    let text = Dig::to(6.0).strutted(&[1.0]).text().replace("conventional", "elasto-plastic");
    let text = text.replace("depth = 1", "depth = 1, stiffness = 50000");
    let share = |text: &str| number(&check_under("jra-1999", text), "embedment.elastic_share");
    assert!(share(&text) < 85.0);
    assert!(share(&format!("{}\n{text}", factor("embedment.least_elastic_share", "85"))) >= 85.0);
}

#[test]
fn sizes_that_no_wall_can_have_are_open() {
    let light = |modulus| {
        format!(r#"type = "light-sheet-pile", properties = {{ area = 76.4, inertia = 382, modulus = {modulus} }}"#)
    };
    let pipes = |spacing| format!(r#"type = "pipe-sheet-pile", diameter = 800, thickness = 12, spacing = {spacing}"#);
    let cores = |diameter| {
        let columns = format!("{{ strength = 1, diameter = {diameter}, pitch = 450 }}");
        format!(r#"type = "soil-cement", section = "H-588x300x12x20", spacing = 0.9, soil_cement = {columns}"#)
    };
    for (sound, slip) in [(light(107), light(382)), (pipes(1.05), pipes(2.5)), (cores(850), cores(550))] {
        assert!(Dig::to(2.0).wall(&sound).road().check("wall.sizes").is_none(), "{sound}");
        assert_verdict(&Dig::to(2.0).wall(&slip).road(), "wall.sizes", Verdict::NotChecked, "");
    }
}
