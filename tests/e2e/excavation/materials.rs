//! Timber, light sheets and concrete, by the tables of the Kinki manual; and small excavations.

use super::*;

fn limit(outcome: &Outcome, id: &str) -> f64 {
    outcome.check(id).and_then(|check| check.limit.as_ref()).unwrap_or_else(|| panic!("{id} has no limit")).value
}

#[test]
fn lagging_is_as_strong_as_its_timber() {
    let woods = [
        ("pine", 13.5, 1.05),
        ("cedar", 10.5, 0.75),
        ("oak", 19.5, 2.1),
        ("chestnut", 15.0, 1.5),
        ("lauan", 13.5, 0.9),
    ];
    for (timber, bending, shear) in woods {
        let outcome = Dig::to(3.0).wall(&format!(r#"{PILES}, timber = "{timber}""#)).road();
        assert_eq!([limit(&outcome, "lagging.bending"), limit(&outcome, "lagging.shear")], [bending, shear]);
        assert_exact(&outcome, "lagging.thickness_required", (6.0 * 18.0 * 1.44 / 8.0 * 1e3 / bending).sqrt());
    }
    assert!(rests_on(&Dig::to(3.0).wall(PILES).road(), "timber", "pine"));
}

#[test]
fn a_light_sheet_counts_in_full_only_with_its_joints_at_the_edge() {
    let light = r#"type = "light-sheet-pile", properties = { area = 70, inertia = 640, modulus = 171 }"#;
    assert_exact(&Dig::to(1.5).wall(light).road(), "wall.modulus", 0.6 * 171.0);
    assert_exact(&Dig::to(1.5).wall(&format!("{light}, edge_joints = true")).road(), "wall.modulus", 171.0);
    assert!(warns(&Dig::to(1.5).wall(&light.replace("171", "60")).road(), "advised"));
    assert!(!warns(&Dig::to(1.5).wall(light).road(), "advised"));
}

#[test]
fn a_sheet_pile_takes_its_shear_on_a_quarter_of_its_area() {
    let outcome = Dig::to(3.0).road();
    assert_exact(&outcome, "wall.shear_stress", 27.0e3 / (19_100.0 / 4.0));
    assert_eq!(limit(&outcome, "wall.shear"), 150.0);
}

#[test]
fn a_diaphragm_wall_takes_more_shear_with_shear_bars() {
    let wall = |strength: f64, bars: &str| {
        let keys =
            format!("thickness = 800, concrete = {strength}, reinforcement = {{ area = 40, cover = 100{bars} }}");
        Dig::to(3.0).wall(&format!(r#"type = "diaphragm", {keys}"#)).road()
    };
    for (strength, compression, shear) in
        [(21.0, 10.5, 0.33), (24.0, 12.0, 0.35), (30.0, 15.0, 0.38), (40.0, 15.0, 0.38)]
    {
        let outcome = wall(strength, "");
        assert_eq!([limit(&outcome, "concrete.compression"), limit(&outcome, "concrete.shear")], [compression, shear]);
    }
    assert_exact(&wall(24.0, ", stirrups = 23"), "concrete.allowable_shear", 0.35 + 0.6);
    assert_exact(&wall(24.0, ", stirrups = 150"), "concrete.allowable_shear", 2.55);
    assert!(rests_on(&wall(24.0, ""), "bars", "SD345"));
}

#[test]
fn a_small_excavation_s_virtual_support_is_a_quarter_of_its_depth_down() {
    let hard = Dig::to(2.0).strutted(&[0.5]).layers(&[(60.0, &clay(140.0))]).road();
    assert_exact(&hard, "stage.3.virtual_support", 0.5);
}

#[test]
fn only_a_small_excavation_may_choose_to_go_without_its_floor_checks() {
    let skipping = |dig: Dig| dig.with(&factor("small.skips_floor", "true")).road();
    let wet = |depth: f64| {
        let dig = Dig::to(depth).strutted(&[0.5]).ground("surcharge = 0, water = 0").toe(depth + 1.6);
        dig.with("excavation = { width = 3, length = 20 }")
    };
    assert_verdict(&wet(3.0).road(), "boiling", Verdict::Ng, "");
    assert_verdict(&skipping(wet(3.0)), "boiling", Verdict::NotApplicable, "small excavation");
    assert_verdict(&skipping(wet(3.1)), "boiling", Verdict::Ng, "");
    assert_verdict(&skipping(wet(3.0).layers(&[(60.0, &clay(6.0))])), "heave", Verdict::Ng, "");
}

#[test]
fn too_little_room_for_the_permanent_works_is_open() {
    let leaving = |room: f64| Dig::to(3.0).wall(&format!("{SHEETS}, clearance = {room}")).road();
    assert_verdict(&leaving(0.8), "wall.clearance", Verdict::Ok, "");
    assert_verdict(&leaving(0.5), "wall.clearance", Verdict::NotChecked, "0.8 m");
}

#[test]
fn cohesion_cannot_grow_faster_than_the_n_value_allows() {
    let growing = |by: f64| Dig::to(3.0).layers(&[(30.0, &format!("{}, c_gradient = {by}", clay(20.0)))]).road();
    assert!(growing(2.0).check("layer.1.constants").is_none());
    assert_verdict(&growing(20.0), "layer.1.constants", Verdict::NotChecked, "c_gradient");
}
