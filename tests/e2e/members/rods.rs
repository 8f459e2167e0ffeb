//! Tie rods, and their row of anchor piles.

use super::*;

fn tied(keys: &str) -> Pit {
    let rod = format!(r#"{{ distance = 12, pile = "H-300x300x10x15", {keys} }}"#);
    Pit::new("tie-rod").set("spacing", 2).set("tie_rod", rod)
}

#[test]
fn a_rod_is_allowed_the_stress_of_its_steel_and_size() {
    let table = [
        ("SS400", 40, 141.0),
        ("SS400", 42, 125.0),
        ("SS490", 40, 165.0),
        ("SS490", 42, 150.0),
        ("HT290", 42, 195.0),
        ("HT390", 42, 235.0),
        ("HT440", 42, 265.0),
    ];
    for (grade, diameter, allowable) in table {
        let outcome = tied(&format!(r#"pile_toe = 8, grade = "{grade}", diameter = {diameter}"#)).road();
        let area = std::f64::consts::PI * f64::from(diameter * diameter) / 4.0;
        assert_compares(&outcome, "support.S1.tie_rod.tension", 2e3 * W / area, allowable);
    }
}

#[test]
fn a_short_row_of_piles_is_pulled_through_the_ground() {
    // With no friction the net resistance is 4c once the active pressure is over zero, as it is here from the rod
    // down. A uniform resistance holds √2 − 1 of its sum.
    let clay = r#"soil = "clay", n = 4, gamma = 20, phi = 0, c = 10, kh = 10000"#;
    let pulled =
        |toe: f64| tied(&format!("diameter = 50, pile_toe = {toe}")).layers(&[(9.0, clay), (60.0, SAND)]).road();
    assert_near(&pulled(5.0), "support.S1.anchor_pile.row_resistance", 40.0 * 4.0 * (2f64.sqrt() - 1.0), 1e-3);
    assert_verdict(&pulled(5.0), "support.S1.anchor_pile.passive", Verdict::NotChecked, "pile_toe");
    assert!(pulled(14.0).check("support.S1.anchor_pile.passive").is_none());
}

#[test]
fn only_a_wale_can_be_a_channel() {
    let channel = r#""C-200x90x8x13.5""#;
    let outcome = tied("diameter = 50, pile_toe = 8").set("wale", channel).set("wale_count", 2).road();
    assert_exact(&outcome, "support.S1.wale.member.bending", W * 4.0 / 8.0 * 1e3 / (2.0 * 249.0));
    let wall = format!(r#"type = "soldier-pile", spacing = 1.5, section = {channel}"#);
    let piled = tied("diameter = 50, pile_toe = 8").text().replace("\"H-300x300x10x15\"", channel);
    for text in [Pit::strutted().set("section", channel).text(), Pit::strutted().wall(&wall).text(), piled] {
        assert!(attempt_under("jra-1999", &text, dodome_host::sheet::Recording::Off).is_err(), "{text}");
    }
}

#[test]
fn rods_keep_to_the_usual_layout_or_are_open() {
    let at = |depth: f64| tied("diameter = 50, pile_toe = 8").set("depth", depth).road();
    assert_verdict(&at(1.0), "support.S1.wale.first_level", Verdict::Ok, "");
    assert_verdict(&at(1.5), "support.S1.wale.first_level", Verdict::NotChecked, "within 1 m");
}

#[test]
fn a_stated_allowable_stress_is_held_against_the_grade() {
    let is_open = |keys: &str| {
        let outcome = tied(&format!("diameter = 38, pile_toe = 8, {keys}")).road();
        outcome.check("support.S1.tie_rod.stated_stress").is_some()
    };
    assert!(is_open(r#"grade = "SS400", allowable_stress = 210"#) && is_open("allowable_stress = 295"));
    assert!(!is_open(r#"grade = "SS400", allowable_stress = 141"#) && !is_open("allowable_stress = 216"));
}

#[test]
fn an_anchor_pile_that_stands_in_the_active_wedge_is_open() {
    let at = |distance: &str| {
        let text = tied("diameter = 50, pile_toe = 14").text().replace("distance = 12", distance);
        check_under("jra-1999", &text)
    };
    assert_verdict(&at("distance = 2"), "support.S1.anchor_pile.carried", Verdict::NotChecked, "distance");
    assert!(at("distance = 12").check("support.S1.anchor_pile.carried").is_none());
}

#[test]
fn two_levels_on_one_row_of_piles_are_open() {
    let second = |distance: u32| {
        let text = tied("diameter = 50, pile_toe = 9").text();
        let level = text[text.find("[[supports]]").unwrap()..].replace("S1", "S2").replace("depth = 1", "depth = 1.8");
        let level = level.replace("distance = 12", &format!("distance = {distance}"));
        check_under("jra-1999", &(text.replace(r#"install = "S1""#, r#"install = ["S1", "S2"]"#) + &level))
    };
    assert_verdict(&second(12), "support.S2.anchor_pile.shared", Verdict::NotChecked, "S1");
    assert!(second(16).check("support.S2.anchor_pile.shared").is_none());
}
