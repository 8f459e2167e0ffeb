//! Checks that size the toe, whoever wrote them.

use super::*;
use dodome_api::{Check, Identity, Measure, Row, RuleError, RuleFile, Standard, Text};
use dodome_host::sheet::Recording;
use proptest::prelude::*;

fn at_least(length: f64) -> String {
    format!(
        "checks = [{{ id = 'acme.toe', demand = 'embedment.provided', relation = 'at-least', limit = '{length}', sizes = 'wall.toe', source = 's' }}]"
    )
}

#[test]
fn a_check_lengthens_the_wall_to_just_what_it_needs() {
    let outcome = Dig::to(3.0).under_pack(&at_least(9.2));
    assert_exact(&outcome, "embedment.required", 9.2);
    assert_exact(&outcome, "wall.toe", 12.5);
    assert_eq!(word(&outcome, "embedment.governing"), "sized");
    assert_verdict(&outcome, "acme.toe", Verdict::Ok, "");
    assert!(outcome.values["embedment.sized"].how.reads().contains(&"acme.toe".into()));
}

#[test]
fn it_leaves_alone_a_toe_that_is_stated_or_long_enough() {
    let road = Dig::to(3.0).road();
    let easy = Dig::to(3.0).under_pack(&at_least(1.0));
    assert_eq!(
        ["wall.toe", "embedment.required"].map(|id| easy.number(id)),
        ["wall.toe", "embedment.required"].map(|id| road.number(id))
    );
    let stated = Dig::to(3.0).toe(10.0).under_pack(&at_least(9.2));
    assert_exact(&stated, "embedment.required", 9.2);
    assert_verdict(&stated, "acme.toe", Verdict::Ng, "");
    let silent = Dig::to(3.0).under_pack(&at_least(9.2).replace("wall.toe", "nothing"));
    assert_verdict(&silent, "acme.toe", Verdict::Ng, "");
}

#[test]
fn a_check_that_no_toe_meets_fails() {
    let dig = Dig::to(3.0).layers(&[(12.0, SAND)]);
    let outcome = dig.under_pack(&at_least(9.2));
    assert_eq!(outcome.number("wall.toe"), dig.road().number("wall.toe"));
    assert_verdict(&outcome, "acme.toe", Verdict::Ng, "");
    assert!(warns(&outcome, "no toe within the known ground"));

    let other = "{ id = 'acme.other', demand = '8', limit = 'embedment.provided', sizes = 'wall.toe', source = 's' }]";
    let both = dig.under_pack(&at_least(9.2).replace("}]", &format!("}}, {other}")));
    assert_exact(&both, "wall.toe", 11.0);
    assert_verdict(&both, "acme.toe", Verdict::Ng, "");
}

#[test]
fn a_standards_own_check_can_stop_sizing() {
    let dig = Dig::to(3.0)
        .ground("water = 0")
        .with("excavation = { width = 4, length = 4 }")
        .with(&factor("boiling.required_safety", "4"));
    assert_eq!(word(&dig.road(), "embedment.governing"), "boiling");
    let own = dig.under_pack("checks = [{ id = 'boiling', sizes = 'nothing', source = 's' }]");
    assert_verdict(&own, "boiling", Verdict::Ng, "");
    assert!(number(&own, "wall.toe") < number(&dig.road(), "wall.toe"));
}

#[test]
fn a_check_may_read_the_staged_analysis_and_sizes_each_of_two_walls() {
    let mut dig = Dig::to(8.0).strutted(&[1.0, 4.0]);
    dig.top = "method = 'elasto-plastic'\nfacing = { surface = 0.5 }\n".into();
    let text = dig.text().replace("type = \"strut\"", "type = \"strut\", stiffness = 50000");
    let rules = "checks = [{ id = 'acme.tip', demand = 'embedment.elastic_tip', relation = 'at-least', limit = '6', sizes = 'wall.toe', source = 's' }]";
    let (road, own) = (check_under("jra-1999", &text), attempt_with("jra-1999", rules, &text).unwrap());
    for wall in ["", "facing."] {
        assert!(number(&road, &format!("{wall}embedment.elastic_tip")) < 6.0);
        assert_verdict(&own, &format!("{wall}acme.tip"), Verdict::Ok, "");
    }
}

/// A standard as an outsider writes it: an input, another sharing of the loads, and a criterion in code.
struct City;

impl Standard for City {
    fn identity(&self) -> Identity {
        Identity::new("city", Text::same("City")).borrowing("jra-1999")
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        RuleFile::parse_all(&[r#"
    publications.book = { name = "Book", reference = "A book", basis = "documented" }
    inputs."city.importance" = { choices = { A = "near", B = "far" }, source = { in = "book" } }
    factors."support.sharing" = { value = "halves", source = { in = "book" } }

    [[checks]]
    id = "city.length"
    inputs = ["city.importance", "excavation.depth", "wall.toe"]
    sizes = "wall.toe"
    source = { in = "book" }
"#])
    }

    fn checks(&self) -> Vec<Box<dyn Check>> {
        vec![Box::new(Self)]
    }
}

impl Check for City {
    fn id(&self) -> &str {
        "city.length"
    }

    fn measure(&self, inputs: Row<'_>) -> Result<Measure, RuleError> {
        let factor = if inputs.word("city.importance")? == "A" { 2.1 } else { 1.0 };
        Ok(Measure { demand: factor * inputs.number("excavation.depth")?, limit: inputs.number("wall.toe")? })
    }
}

#[test]
fn a_standard_outside_the_engine_declares_an_input_shares_loads_and_sizes_the_toe() {
    let mut registry = REGISTRY.clone();
    registry.add_standard(&City).unwrap();
    let dig = Dig::to(8.0).wall(PILES).strutted(&[1.0, 4.0]);
    let under = |dig: Dig| case_in(&registry, "city", &dig.text()).unwrap().check(Recording::Workings).unwrap();

    let near = under(dig.clone().with("inputs.'city.importance' = 'A'"));
    assert_exact(&near, "embedment.required", 2.1 * 8.0 - 8.0);
    assert_exact(&near, "wall.toe", 17.0);
    assert_exact(&near, "support.S2.load", 36.0 * 3.5);
    assert!(near.overrides.is_empty() && near.unconfirmed.contains(&"balance.depth_factor".into()));
    assert!(!near.unconfirmed.contains(&"support.sharing".into()));

    let far = under(dig.clone().with("inputs.'city.importance' = 'B'"));
    assert_eq!(far.number("wall.toe"), dig.road().number("wall.toe"));
    assert_verdict(&under(dig), "city.length", Verdict::NotChecked, "city.importance");
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn the_toe_is_the_shortest_that_can_be_built_and_passes(length in 8.0..25.0_f64, stickup in 0.0..0.9_f64) {
        let dig = Dig::to(3.0).wall(&format!("{SHEETS}, stickup = {stickup}"));
        let outcome = dig.under_pack(&at_least(length));
        let needed = (stickup + 3.0 + (length * 1e3).ceil() / 1e3) / 0.5;
        prop_assert_eq!(outcome.check("acme.toe").unwrap().verdict, Verdict::Ok);
        prop_assert!((number(&outcome, "wall.length") - 0.5 * needed.ceil()).abs() < 1e-9);
    }
}
