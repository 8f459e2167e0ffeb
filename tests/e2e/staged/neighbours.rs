use super::*;

fn beside(keys: &str) -> Works {
    Works::propped().with(&format!(r#"neighbours = [{{ name = "N", {keys} }}]"#))
}

#[test]
fn the_ground_follows_the_wall_and_settles_by_the_area_that_it_sweeps() {
    let outcome = beside("offset = 3, width = 2, allowable_settlement = 0.5, allowable_tilt = 50").road();
    let wall = curve(&outcome, "stage.3", "displacement");
    let reach = number(&outcome, "neighbour.N.stage.3.movement.reach");
    // The toe moves too, so the ground rests where the line from the peak through the toe does.
    let ([depth, peak], [toe, moved]) =
        (*wall.iter().max_by(|a, b| a[1].total_cmp(&b[1])).unwrap(), wall[wall.len() - 1]);
    assert!(moved > 0.0 && (reach - toe - moved * (toe - depth) / (peak - moved)).abs() < 0.01, "{reach}");
    let swept: Vec<_> = wall.into_iter().chain([[reach, 0.0]]).collect();
    let (deepest, share) = (2.0 * area(&swept) / reach, 1.0 - 3.0 / reach);
    assert_exact(&outcome, "neighbour.N.displacement", share * number(&outcome, "stage.3.wall.displacement"));
    assert_near(&outcome, "neighbour.N.settlement", share * deepest, 5e-3);
    assert_near(&outcome, "neighbour.N.tilt", deepest / reach, 5e-3);
    assert_verdict(&outcome, "neighbour.N.settlement", Verdict::Ng, "");
    assert_verdict(&outcome, "neighbour.N.tilt", Verdict::Ok, "");
    assert_verdict(&outcome, "neighbour.N.displacement", Verdict::NotChecked, "allowable_displacement");
}

#[test]
fn nothing_reaches_beyond_the_depth_at_which_the_wall_rests() {
    let outcome = beside("offset = 20").road();
    for name in ["displacement", "settlement", "tilt"] {
        assert_eq!(number(&outcome, &format!("neighbour.N.{name}")), 0.0);
        assert_verdict(&outcome, &format!("neighbour.N.{name}"), Verdict::NotApplicable, "outside the zone");
    }
}

#[test]
fn a_limit_is_never_passed_without_a_movement() {
    let works = beside("offset = 3, allowable_displacement = 100");
    assert_verdict(&works.clone().by("conventional").road(), "neighbour.N.displacement", Verdict::NotChecked, "method");
    assert_verdict(&works.toe(6.3).road(), "neighbour.N.displacement", Verdict::Ng, "collapses");
}

fn in_clay(c: f64, keys: &str) -> Works {
    beside(keys).layers(&[(40.0, &format!(r#"soil = "clay", n = 8, gamma = 16, c = {c}, kh = 10000"#))])
}

#[test]
fn in_clay_the_zone_is_wider_by_the_root_of_two() {
    let reach = number(&in_clay(60.0, "offset = 1").road(), "neighbour.N.stage.3.movement.reach");
    let (outcome, zone) = (in_clay(60.0, &format!("offset = {}", 1.2 * reach)).road(), 2f64.sqrt() * reach);
    let deepest = 2e3 * number(&outcome, "neighbour.N.stage.3.movement.area") / zone;
    assert_exact(&outcome, "neighbour.N.settlement", deepest * (1.0 - 1.2 * reach / zone));
    assert_exact(&outcome, "neighbour.N.stage.3.movement.zone", zone);
}

#[test]
fn what_else_moves_a_neighbour_is_open_or_a_premise() {
    // γH/c is 3.2, and the arc of the plan's 10 m comes up at 6 + 10√2 m.
    assert_verdict(&in_clay(30.0, "offset = 20").road(), "neighbour.N.heave", Verdict::NotChecked, "yields");
    assert_verdict(&in_clay(30.0, "offset = 20.2").road(), "neighbour.N.heave", Verdict::Ok, "");
    let lowered = in_clay(60.0, "offset = 3").ground("water = 2").then("{ water_outside = 5 }").road();
    assert_verdict(&lowered, "neighbour.drawdown", Verdict::NotChecked, "consolidates");
    // From the toe at 12 m, a line at 60° comes up at 6.93 m.
    assert!(rests_on(&beside("offset = 6.9").road(), "extraction", "6.928"));
    assert!(!rests_on(&beside("offset = 7").road(), "extraction", ""));
}

#[test]
fn a_stated_depth_of_rest_widens_the_zone_and_never_narrows_it() {
    let stated = |offset: f64, depth: f64| {
        beside(&format!("offset = {offset}")).with(&format!("analysis = {{ rest_depth = {depth} }}")).road()
    };
    assert!(number(&stated(20.0, 25.0), "neighbour.N.displacement") > 0.0);
    let plain = beside("offset = 3").road();
    for id in ["neighbour.N.displacement", "neighbour.N.settlement", "neighbour.N.tilt"] {
        assert_exact(&stated(3.0, 2.0), id, number(&plain, id));
        assert!(number(&stated(3.0, 25.0), id) >= number(&plain, id));
    }
}
