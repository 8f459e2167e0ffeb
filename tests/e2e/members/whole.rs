//! Whole projects: the examples, and what is said of input that is missing or wrong.

use super::*;
use dodome_api::Lang;
use dodome_host::{case::Case, outcome::Overall, sheet::Recording};
use dodome_report::drawings;

#[test]
fn no_standard_fails_the_examples_however_much_is_recorded() {
    let examples = [("strutted", "support.S2.brace.corner.bolt_shear"), ("anchored", "support.A2.anchor.ground_bond")];
    for ((name, made), standard) in examples.into_iter().flat_map(|example| STANDARDS.map(|id| (example, id))) {
        let case = Case::read(&repository(&format!("examples/{name}.toml")), &REGISTRY, Some(standard)).unwrap();
        let [quick, full] = [Recording::Off, Recording::Workings].map(|recording| case.check(recording).unwrap());
        let doubted = full.checks.iter().filter(|check| matches!(check.verdict, Verdict::Ng | Verdict::NotChecked));
        // The toe that this standard finds is too short once the water stands still.
        let expected = ((name, standard) == ("strutted", "aij-2002")).then_some("embedment.static_water");
        assert_eq!(doubted.map(|check| &*check.id).collect::<Vec<_>>(), expected.as_slice(), "{name} under {standard}");
        assert_eq!(full.verdict, expected.map_or(Overall::Ok, |_| Overall::Incomplete));
        assert_verdict(&full, made, Verdict::Ok, "");
        let ratios =
            |outcome: &Outcome| outcome.checks.iter().map(|check| (check.verdict, check.ratio)).collect::<Vec<_>>();
        assert_eq!(ratios(&quick), ratios(&full), "{name} under {standard}");
    }
}

#[test]
fn a_member_that_lacks_an_input_is_not_checked_and_names_the_key() {
    let braced = || Pit::strutted().set("knee_brace", "{ reach = 1, bolts = 4, bolt_diameter = 22 }");
    let cases = [
        (braced().without("wale"), "wale.bending", "supports[1].wale"),
        (braced().without("section"), "strut.buckling", "supports[1].section"),
        (braced().without("section"), "brace.knee.buckling", "supports[1].section"),
        (braced().without("spacing"), "wale.shearing", "state spacing"),
        (braced().without("spacing"), "strut.buckling", "state spacing"),
        (braced().without("length"), "strut.buckling", "state length"),
        (braced().set("knee_brace", "{ reach = 1, bolt_diameter = 22 }"), "brace.knee.bolt_shear", "state bolts"),
        (braced().set("knee_brace", "{ reach = 1, bolts = 4 }"), "brace.knee.bolt_shear", "state bolt_diameter"),
    ];
    for ((pit, check, key), standard) in cases.iter().flat_map(|case| STANDARDS.map(|id| (case, id))) {
        assert_verdict(&pit.under(standard), &format!("support.S1.{check}"), Verdict::NotChecked, key);
    }
}

#[test]
fn members_that_cannot_be_built_are_mistakes_at_their_keys() {
    let pit = Pit::strutted;
    let mut cases = vec![
        (pit().set("corner_brace", "{ reach = 3 }").set("corner_distance", 2), "supports[1].corner_distance"),
        (pit().set("knee_brace", "{ reach = 1.6 }"), "supports[1].knee_brace.reach"),
        (pit().set("bays", r#"[{ from = "wale", to = "wale", length = 7 }]"#), "supports[1].bays"),
        (pit().set("bays", r#"[{ from = "wale", to = "knee-brace", length = 1 }]"#), "supports[1].bays[1]"),
    ];
    for section in [r#""SP-III""#, r#""H-999""#] {
        let brace = format!("{{ reach = 1, section = {section} }}");
        cases.extend([
            (pit().set("section", section), "supports[1].section"),
            (pit().set("wale", section), "supports[1].wale"),
            (pit().set("knee_brace", &brace), "supports[1].knee_brace.section"),
            (pit().set("corner_brace", &brace), "supports[1].corner_brace.section"),
            (
                pit().with(&format!("intermediate_pile = {{ toe = 9, section = {section} }}")),
                "intermediate_pile.section",
            ),
        ]);
    }
    for (pit, key) in cases {
        let mistakes = attempt_under("jra-1999", &pit.text(), Recording::Off).unwrap_err();
        assert!(mistakes.0.iter().any(|mistake| mistake.key.as_deref() == Some(key)), "{key}: {mistakes}");
    }
}

#[test]
fn bays_that_leave_much_of_a_strut_out_leave_it_open() {
    let is_open = |length: f64| {
        let bays = format!(r#"[{{ from = "knee-brace", to = "knee-brace", length = {length} }}]"#);
        let outcome = Pit::strutted().set("knee_brace", "{ reach = 1 }").set("bays", bays).road();
        outcome.check("support.S1.strut.unlisted_bays").is_some_and(|check| check.is_open())
    };
    assert!(is_open(2.0) && !is_open(4.0));
}

#[test]
fn the_report_draws_the_braces_and_the_active_wedge() {
    for (name, id, words) in [("strutted", "support.S1.plan", "θ = 45°"), ("anchored", "section", "Active wedge")] {
        let case = Case::read(&repository(&format!("examples/{name}.toml")), &REGISTRY, None).unwrap();
        let figures = drawings::figures(&case.project.value, &case.check(Recording::Workings).unwrap(), Lang::En);
        assert!(figures.iter().any(|placed| placed.id == id && placed.figure.svg().contains(words)), "{name}");
    }
}

#[test]
fn a_tie_rod_has_a_wale() {
    let rod = r#"{ distance = 12, diameter = 50, pile = "H-300x300x10x15", pile_toe = 8 }"#;
    let outcome = Pit::new("tie-rod").set("spacing", 2).set("tie_rod", rod).road();
    assert_exact(&outcome, "support.S1.wale.moment", W * 4.0 / 8.0);
    assert_verdict(&outcome, "support.S1.wale.minimum", Verdict::NotApplicable, "");
}

#[test]
fn the_strutted_example_rests_on_few_unconfirmed_rules_under_the_road_standards() {
    let unconfirmed = |standard| {
        let case = Case::read(&repository("examples/strutted.toml"), &REGISTRY, Some(standard)).unwrap();
        let mut ids: Vec<_> =
            case.check(Recording::Values).unwrap().unconfirmed.iter().map(|id| id.to_string()).collect();
        ids.sort();
        ids.join(" ")
    };
    assert_eq!(unconfirmed("mlit-kinki-2012"), "heave.side_by_side steel.sy295_shear wall.other_shear_area");
    assert_eq!(
        unconfirmed("jra-1999"),
        "heave.side_by_side steel.modulus steel.sy295_shear wale.end_span wale.shear_stress wall.length_step \
         wall.shear_area"
    );
}
