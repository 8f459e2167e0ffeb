use super::*;
use dodome_api::Lang;
use dodome_host::outcome::How;

#[test]
fn two_equal_walls_are_each_the_single_wall() {
    for method in ["elasto-plastic", "two-sided", "elastic"] {
        let works = Works::propped().by(method).ground("surcharge = 10, water = 3");
        let (alone, pair) = (works.building(), works.with("facing = {}").building());
        for id in ["wall.moment", "wall.displacement", "stage.3.support.S.load"] {
            assert_near(&pair, id, number(&alone, id), 1e-3);
            assert_near(&pair, &format!("facing.{id}"), number(&alone, id), 1e-3);
        }
    }
}

#[test]
fn the_heavier_side_pushes_the_lighter_back_through_the_strut() {
    ["elasto-plastic", "two-sided"].into_iter().for_each(assert_pushes_back);
}

fn assert_pushes_back(method: &str) {
    let works = Works::propped().by(method).ground("surcharge = 40").toe(14.0);
    let (alone, pair) = (works.building(), works.with("facing = { surface = 0.5, surcharge = 0 }").building());
    let moved = |scope: &str| {
        at(&pair, &format!("{scope}.3"), "displacement", 1.0) - at(&pair, &format!("{scope}.2"), "displacement", 1.0)
    };
    assert!(moved("facing.stage") < 0.0 && number(&pair, "wall.displacement") > number(&alone, "wall.displacement"));
    // A whole strut is half as stiff as the half that one wall feels.
    assert_near(&pair, "support.S.load", 25_000.0 * (moved("stage") + moved("facing.stage")) / 1000.0, 1e-3);
    assert_exact(&pair, "facing.support.S.load", number(&pair, "support.S.load"));
    assert_exact(&pair, "facing.excavation.depth", 5.5);
}

#[test]
fn swapping_the_sides_swaps_the_results() {
    let high =
        Works::propped().ground("surcharge = 10, water = 4").with("facing = { surface = 0.5, surcharge = 5 }").road();
    let low = Works::propped().ground("surcharge = 5, water = 3.5").toe(11.5);
    let low =
        low.supports(&STRUT.replace("depth = 1", "depth = 0.5")).with("facing = { surface = -0.5, surcharge = 10 }");
    let low = low.stages(r#"{ excavate = 1.5 }, { install = "S" }, { excavate = 5.5 }"#).road();
    for id in ["wall.moment", "wall.shear", "embedment.required"] {
        assert_near(&high, id, number(&low, &format!("facing.{id}")), 1e-3);
        assert_near(&low, id, number(&high, &format!("facing.{id}")), 1e-3);
    }
}

#[test]
fn the_facing_wall_has_its_own_section_length_and_checks() {
    let piles = r#"facing = { wall = { type = "soldier-pile", section = "H-200x200x8x12", spacing = 3 } }"#;
    let outcome = Works::propped().wall(r#"type = "sheet-pile", section = "SP-IV""#).with(piles).road();
    assert_verdict(&outcome, "wall.bending", Verdict::Ok, "");
    assert_verdict(&outcome, "facing.wall.bending", Verdict::Ng, "");
    assert_verdict(&outcome, "facing.embedment.length", Verdict::Ok, "");
    assert_eq!(&*outcome.values["facing.wall.moment"].label.unit, "kN·m/pile");
    assert_eq!(outcome.scope("facing.stage.3.support.S.").unwrap().title.get(Lang::En), "Facing wall Stage 3 S");
    let How::Procedure { reads, .. } = &outcome.values["facing.stage.3.wall.moment"].how else { panic!() };
    let is_known = |id: &str| outcome.value(id).is_some() || outcome.rules.iter().any(|rule| &*rule.id == id);
    assert_eq!(reads.iter().find(|id| !is_known(id)), None);
}

#[test]
fn a_facing_side_that_does_not_fit_is_refused() {
    let facing = |keys: &str| Works::propped().with(&format!("facing = {{ {keys} }}"));
    facing("surface = 6").assert_refused("facing.surface", "not above the last floor");
    facing(r#"wall = { type = "custom", ei = 1e5, toe = 5 }"#).assert_refused("facing.wall.toe", "not below");
    facing(r#"surface = 2, wall = { type = "custom", ei = 1e5 }"#).assert_refused("supports[1].depth", "stickup");
    facing(&format!("ground = {{ layers = [{{ bottom = 9, {SAND} }}] }}"))
        .assert_refused("facing", "ends above its toe");
    facing(r#"wall = { type = "sheet-pile", section = "H-300x300x10x15" }"#).assert_refused("facing.wall.section", "");
}

#[test]
fn a_facing_ground_that_states_no_water_has_this_side_s() {
    let far = format!("facing.ground.layers = [{{ bottom = 40, {SAND} }}]");
    let outcome = Works::propped().ground("surcharge = 0, water = 2").toe(16.0).with(&far).road();
    assert_exact(&outcome, "facing.base.head", 4.0);
}

#[test]
fn a_higher_facing_wall_stands_too_far_above_the_first_level() {
    let facing = |surface: f64| Works::propped().with(&format!("facing = {{ surface = {surface} }}")).road();
    assert_verdict(&facing(-1.8), "facing.wall.first_level", Verdict::NotChecked, "2.80 m");
    assert!(facing(0.5).check("facing.wall.first_level").is_none());
}
