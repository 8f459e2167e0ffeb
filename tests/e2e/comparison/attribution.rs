use super::{CANTILEVER, REGISTRY, SOLDIER_PILE, STANDARDS, THREE_STRUTS, against_pack, compared, factor, registry};
use dodome_api::Literal;
use dodome_host::{
    compare::{Comparison, Difference},
    rules::Body,
};

fn all(comparison: &Comparison) -> impl Iterator<Item = &Difference> {
    comparison.differences.iter().chain(comparison.checks.iter().flat_map(|row| &row.differences))
}

fn difference<'a>(comparison: &'a Comparison, id: &str) -> &'a Difference {
    comparison.differences.iter().find(|difference| &*difference.value == id).unwrap()
}

fn rules(difference: &Difference) -> Vec<&str> {
    difference.steps.iter().map(|step| step.rule.as_str()).collect()
}

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-7 * expected.abs().max(1.0), "{found} is not {expected}");
}

#[test]
fn shares_add_up_between_any_two_standards() {
    // The standards choose different methods for the last.
    let deep = THREE_STRUTS.replace("excavate = 9.5", "excavate = 10.5");
    for text in [CANTILEVER, SOLDIER_PILE, THREE_STRUTS, &deep] {
        for first in STANDARDS {
            let comparison = compared(text, &REGISTRY, &[&[first], &STANDARDS[..]].concat());
            assert!(!comparison.differences.is_empty());
            for difference in &comparison.differences {
                let [from, to] =
                    [&difference.from, &difference.to].map(|id| comparison.results[id].number(&difference.value));
                assert_close(difference.total, to.unwrap() - from.unwrap());
            }
            for difference in all(&comparison) {
                assert_close(difference.steps.iter().map(|step| step.change).sum(), difference.total);
                assert!(!rules(difference).contains(&"unexplained"), "{difference:?}");
            }
        }
    }
}

#[test]
fn any_one_factor_gets_the_whole_difference() {
    for text in [SOLDIER_PILE, THREE_STRUTS] {
        let mut moved = 0;
        for rule in &compared(text, &REGISTRY, &["jra-1999"]).results[0].rules {
            let Body::Factor { value: Literal::Number(value), .. } = rule.body else { continue };
            for difference in all(&against_pack(text, &factor(&rule.id, 1.1 * value))) {
                assert_eq!(rules(difference), [&*rule.id]);
                assert_close(difference.steps[0].change, difference.total);
                moved += 1;
            }
        }
        assert!(moved > 10);
    }
}

/// Chang's embedment is the factor over β, so each share has a closed form.
#[test]
fn each_share_is_taken_with_the_earlier_swaps_in_place() {
    let set = |a, b| factor("acme.a", a) + &factor("acme.b", b);
    let base = set(1.0, 2.5) + "formulas.'cantilever.length_factor' = { formula = 'acme.a * acme.b', source = 's' }";
    let registry = registry(&[("old", "jra-1999", &base), ("new", "old", &set(1.2, 3.0))]);
    let comparison = compared(CANTILEVER, &registry, &["old", "new"]);
    let (embedment, beta) = (
        difference(&comparison, "embedment.required"),
        comparison.results[0].number("stage.1.cantilever.embedment_beta"),
    );
    assert_eq!(rules(embedment), ["acme.a", "acme.b"]);
    assert_close(embedment.steps[0].change, 0.2 * 2.5 / beta.unwrap());
    assert_close(embedment.steps[1].change, 1.2 * 0.5 / beta.unwrap());
}

#[test]
fn swaps_with_no_solution_between_them_are_merged() {
    // With only the first swap, the wall finds no balance; or the formula divides by zero.
    for formula in ["1 + 1000 * (acme.a - acme.b)^2 + 2 * (acme.b - 1)", "1 + 2 * (acme.b - 1) / (1 - acme.a + acme.b)"]
    {
        let set = |a, b| factor("acme.a", a) + &factor("acme.b", b);
        let base =
            set(1.0, 1.0) + &format!("formulas.'balance.moment_safety' = {{ formula = '{formula}', source = 's' }}");
        let registry = registry(&[("old", "jra-1999", &base), ("new", "old", &set(2.0, 2.0))]);
        let comparison = compared(THREE_STRUTS, &registry, &["old", "new"]);
        let embedment = difference(&comparison, "embedment.required");
        assert_eq!((rules(embedment), embedment.steps[0].merged), (vec!["acme.a + acme.b"], true), "{formula}");
        assert_close(embedment.steps[0].change, embedment.total);
    }
}

#[test]
fn a_change_of_method_is_a_step_of_its_own() {
    let body =
        factor("method.firm_depth", 5.0) + &factor("method.soft_depth", 5.0) + &factor("water.unit_weight", 11.0);
    let comparison = against_pack(THREE_STRUTS, &body);
    let staged = compared(&format!("method = 'elasto-plastic'\n{THREE_STRUTS}"), &REGISTRY, &["jra-1999"]);
    let moment = difference(&comparison, "wall.moment");
    assert_eq!(rules(moment), ["method", "water.unit_weight"]);
    assert_close(moment.steps[0].change, staged.results[0].number("wall.moment").unwrap() - moment.from_value);

    let alone = against_pack(THREE_STRUTS, &factor("method.firm_depth", 5.0));
    assert_eq!(rules(difference(&alone, "wall.moment")), ["method.firm_depth"]);
}

#[test]
fn a_pack_that_only_confirms_and_adds_checks_differs_in_nothing() {
    let body =
        "confirm.'cantilever.length_factor'.source = 'p. 1'\nchecks = [{ id = 'a', holds = 'true', source = 's' }]";
    assert_eq!(all(&against_pack(CANTILEVER, body)).count(), 0);
}
