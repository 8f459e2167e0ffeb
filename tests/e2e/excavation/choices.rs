//! Each choice of the procedure is a rule: it can be made otherwise, it is cited, and a comparison finds it.

use super::*;
use dodome_api::Basis;
use dodome_host::{compare, outcome::How};

/// The apparent pressure is a·b·γ = 1 × 2 × 18 = 36 kN/m² at the last floor, which is stage 5.
fn two_struts() -> Dig {
    Dig::to(8.0).wall(PILES).strutted(&[1.0, 4.0])
}

fn last_loads(outcome: &Outcome) -> [f64; 2] {
    ["S1", "S2"].map(|name| number(outcome, &format!("stage.5.support.{name}.load")))
}

#[test]
fn supports_share_the_load_below_by_halves_or_as_reactions() {
    let under = |word: &str| two_struts().under_pack(&factor("support.sharing", &format!("'{word}'")));
    let reactions = under("reactions");
    // The lowest span is loaded over its first 4 m.
    let span = 4.0 + number(&reactions, "stage.5.virtual_support");
    let expected = [
        (under("below"), [36.0 * 4.0, 36.0 * 4.0]),
        (under("halves"), [36.0 * 2.5, 36.0 * 3.5]),
        (reactions, [36.0 * 2.5, 36.0 * 1.5 + 36.0 * 4.0 * (1.0 - 2.0 / span)]),
    ];
    for (outcome, loads) in expected {
        let found = last_loads(&outcome);
        assert!(found.iter().zip(loads).all(|(a, b)| (a - b).abs() < 1e-9), "{found:?}, not {loads:?}");
        assert!(outcome.values["stage.5.support.S1.load"].how.reads().contains(&"support.sharing".into()));
        assert!(!outcome.values["stage.5.wall.moment"].how.reads().contains(&"support.sharing".into()));
    }
}

#[test]
fn a_comparison_attributes_a_choice() {
    let registry = with_pack("jra-1999", &factor("support.sharing", "'halves'")).unwrap();
    let case = case_in(&registry, "acme", &two_struts().text()).unwrap();
    let comparison = compare::compare(&case.project, &registry, &["jra-1999".into(), "acme".into()]).unwrap();
    let difference = comparison.differences.iter().find(|it| &*it.value == "support.S2.load").unwrap();
    let [step] = &difference.steps[..] else { panic!("{difference:?}") };
    assert_eq!(step.rule, "support.sharing");
    assert!((step.change + 36.0 * 0.5).abs() < 1e-9);
}

#[test]
fn a_word_that_nothing_implements_is_refused() {
    for id in ["balance.water_diagram", "conventional.embedded_pressure", "analysis.net_load", "slip.method"] {
        let rules = |value: &str| {
            format!("factors.\"{id}\" = {{ value = '{value}', choices = {{ odd = 'odd' }}, source = 's' }}")
        };
        let said = attempt_with("jra-1999", &rules("odd"), &two_struts().text()).unwrap_err().to_string();
        assert!(said.contains("acme.toml:4") && said.contains("nothing implements odd"), "{said}");
    }
    let by_formula = "formulas.\"support.sharing\" = { formula = '\"odd\"', source = 's' }";
    assert!(
        attempt_with("jra-1999", by_formula, &two_struts().text()).unwrap_err().to_string().contains("one of below")
    );
    // A word that is only listed does no harm.
    let listed = "factors.\"balance.water_diagram\" = { value = 'triangle', choices = { triangle = 't', odd = 'o' }, source = 's' }";
    assert!(attempt_with("jra-1999", listed, &two_struts().text()).is_ok());
}

#[test]
fn a_choice_that_does_not_apply_leaves_its_checks_unmade() {
    let rules = "formulas.\"support.sharing\" = { formula = '\"below\"', when = 'false', source = 's' }\n\
checks = [{ id = 'acme.load', per = 'support', demand = 'support.load', limit = '1', source = 's' }]";
    assert_verdict(&two_struts().under_pack(rules), "support.S1.acme.load", Verdict::NotChecked, "share the load");
}

#[test]
fn the_apparent_pressure_can_be_averaged_to_the_floor() {
    let heavy = SAND.replace("gamma = 18", "gamma = 21");
    let dig = two_struts().layers(&[(8.0, SAND), (60.0, &heavy)]);
    let (road, own) = (dig.road(), dig.under_pack(&factor("apparent.reach", "'floor'")));
    let below = number(&road, "stage.5.virtual_support");
    assert_exact(&road, "stage.5.apparent.weight", (18.0 * 8.0 + 21.0 * below) / (8.0 + below));
    assert_exact(&own, "stage.5.apparent.weight", 18.0);
}

#[test]
fn the_spring_of_the_stiffness_check_is_where_the_rule_puts_it() {
    let dig = Dig::to(8.0).strutted(&[1.0, 4.0]);
    let outcome = dig.under_pack(&factor("stiffness.spring_share", "0.25"));
    assert_exact(&outcome, "stiffness.span", 7.0 + 0.25 * number(&outcome, "stiffness.depth"));
    let said = attempt_with("jra-1999", &factor("stiffness.spring_share", "2"), &dig.text()).unwrap_err().to_string();
    assert!(said.contains("acme.toml:4") && said.contains("from 0 to 1"), "{said}");
}

#[test]
fn the_subgrade_reaction_is_averaged_as_deep_as_the_rule_says() {
    let stiff = SAND.replace("kh = 10000", "kh = 40000");
    let outcome = Dig::to(3.0).layers(&[(4.0, SAND), (60.0, &stiff)]).under_pack(&factor("cantilever.kh_reach", "2"));
    let reach = 2.0 / number(&outcome, "stage.1.cantilever.beta");
    assert_exact(&outcome, "stage.1.cantilever.kh", (10_000.0 + 40_000.0 * (reach - 1.0)) / reach);
}

#[test]
fn the_heave_circle_can_be_centred_on_the_floor() {
    let dig = Dig::to(8.0).layers(&[(60.0, &clay(25.0))]).strutted(&[1.0, 4.0]).toe(20.0);
    assert_exact(&dig.road(), "heave.centre", 4.0);
    let own = dig.under_pack(&factor("heave.pivot", "'floor'"));
    assert_exact(&own, "heave.centre", 8.0);
    // A half circle in uniform clay: π·c·r² resists γH·r²/2.
    assert_exact(&own, "heave.safety", 2.0 * std::f64::consts::PI * 25.0 / (16.0 * 8.0));
}

#[test]
fn the_rules_say_which_layers_let_water_through() {
    let dig = Dig::to(3.0)
        .ground("water = 1")
        .layers(&[(60.0, &clay(60.0))])
        .with("excavation = { width = 10, length = 20 }");
    assert_verdict(&dig.road(), "boiling", Verdict::NotApplicable, "");
    let own = dig.under_pack("formulas.\"layer.permeable\" = { formula = 'true', source = 's' }");
    assert!(own.check("boiling").unwrap().ratio.is_some());
    let registry = with_pack("jra-1999", "formulas.\"layer.permeable\" = { formula = 'true', source = 's' }").unwrap();
    let case = case_in(&registry, "acme", &dig.text()).unwrap();
    let notes = compare::compare(&case.project, &registry, &["jra-1999".into(), "acme".into()]).unwrap().notes;
    assert!(
        notes[0].to_string().ends_with("(layer.permeable), so these are checked only under acme: Boiling; Piping"),
        "{notes:?}"
    );
    // A rule that cannot tell leaves the floor unchecked.
    let unknown = dig.under_pack("formulas.\"layer.permeable\" = { formula = 'layer.e0 > 1', source = 's' }");
    assert_verdict(&unknown, "boiling", Verdict::NotChecked, "e0");
}

#[test]
fn a_default_is_not_labelled_as_an_input() {
    let from = |outcome: &Outcome, id: &str| outcome.value(id).unwrap().how.clone();
    let silent = Dig::to(3.0).road();
    for (id, rule) in [("steel.grade", "wall.usual_steel"), ("bearing.installation", "wall.usual_installation")] {
        assert!(matches!(from(&silent, id), How::Formula { rule: Some(cited), .. } if &*cited == rule), "{id}");
        assert!(silent.unconfirmed.contains(&rule.into()));
    }
    assert!(matches!(from(&silent, "wall.stickup"), How::Default { key } if key == "wall.stickup"));
    assert!(matches!(from(&silent, "layer.1.age"), How::Default { .. }));

    let stated = Dig::to(3.0).wall(&format!("{SHEETS}, steel = 'SY295', installation = 'driven', stickup = 0")).road();
    for id in ["steel.grade", "bearing.installation", "wall.stickup"] {
        assert!(matches!(from(&stated, id), How::Input), "{id}");
    }
    assert!(stated.rule("wall.usual_steel").is_none());
    let other = Dig::to(3.0).under_pack(&factor("wall.usual_steel", "'SY390'"));
    assert_eq!(word(&other, "steel.grade"), "SY390");
}

#[test]
fn a_convention_is_cited_and_no_shipped_standard_leaves_one_to_the_engine() {
    let outcome = two_struts().road();
    let basis = |id| outcome.rule(id).unwrap_or_else(|| panic!("{id} took no part")).basis;
    assert_eq!(["lagging.span", "wall.shear_area"].map(basis), [Basis::Documented, Basis::Unconfirmed]);

    let assumed_by = |id: &str| -> Vec<_> {
        let rules = REGISTRY.rules(id).unwrap();
        let assumed = rules.rules().iter().filter(|rule| rule.is_built_in() && rule.basis == Basis::Unconfirmed);
        assumed.map(|rule| rule.id.clone()).filter(|id| !id.starts_with("sections.")).collect()
    };
    // What one standard leaves assumed belongs to a structure that it does not cover, and another states it.
    let (road, slopes) = (assumed_by("jra-1999"), assumed_by("tottori-slope"));
    assert!(road.contains(&"due.normal".into()) && slopes.contains(&"support.sharing".into()));
    assert_eq!(road.iter().find(|id| slopes.contains(id)), None);
}

#[test]
fn a_curve_that_a_replaced_formula_contradicts_is_withdrawn() {
    let curves = |outcome: &Outcome| -> Vec<_> {
        let profile = outcome.profiles.iter().find(|profile| profile.id.ends_with("wall.response")).unwrap();
        profile.curves.iter().map(|curve| curve.heading.id.to_string()).collect()
    };
    let road = Dig::to(3.0).road();
    assert_eq!(curves(&road), ["response.displacement", "response.moment", "response.shear"]);
    assert!(!warns(&road, "no longer applies"));

    let own = Dig::to(3.0)
        .under_pack("formulas.\"cantilever.moment\" = { formula = '3 * cantilever.overturning', source = 's' }");
    assert_exact(&own, "wall.moment", 3.0 * 18.0 / 3.0 * 27.0 / 6.0);
    assert_eq!(curves(&own), ["response.displacement"]);
    assert!(warns(&own, "cantilever.moment") && warns(&own, "no longer applies"));
}

#[test]
fn the_standard_caps_each_test_of_a_borehole_log() {
    let log = repository("examples/job/BED0001.XML");
    let tables = format!(
        "ground = {{ file = {:?}, layers = [{{ bottom = 0.8, {SAND} }}] }}\nwall = {{ {SHEETS} }}\nstages = [{{ excavate = 2 }}]\n",
        log.to_string_lossy()
    );
    let layers = case_in(&REGISTRY, "jra-1999", &tables).unwrap().project.value.ground.unwrap().layers;
    let [road, low] =
        ["50", "3"].map(|cap| attempt_with("jra-1999", &factor("layer.greatest_n", cap), &tables).unwrap());
    assert!(layers.iter().any(|layer| layer.logged_tests().iter().any(|n| *n > 3.0)));
    for (number, layer) in (1..).zip(&layers).filter(|(_, layer)| !layer.logged_tests().is_empty()) {
        let (id, tests) = (format!("layer.{number}.n"), layer.logged_tests());
        assert_eq!(road.number(&id), layer.n);
        assert_near(&low, &id, tests.iter().map(|n| n.min(3.0)).sum::<f64>() / tests.len() as f64, 0.005);
    }
}
