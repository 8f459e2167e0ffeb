//! A derivation reaches the inputs and the rules that it depends on, and no others.

use super::{sample::*, *};
use dodome_api::{Basis, Literal};
use dodome_host::{rules::Body, sheet::Recording};
use rayon::prelude::*;
use std::collections::BTreeSet;
use toml::Value;

fn example(name: &str) -> Value {
    let mut table: toml::Table =
        std::fs::read_to_string(repository(&format!("examples/{name}.toml"))).unwrap().parse().unwrap();
    // The curve repeats the whole analysis for many lengths.
    table.retain(|key, _| !["format", "analysis"].contains(&key));
    table.into()
}

fn projects() -> Vec<Value> {
    let mut dice = Dice::new();
    let examples = ["strutted", "staged", "tie-rod", "staged/facing-walls"];
    (0..6).map(|number| sample(&mut dice, number)).chain(examples.map(example)).collect()
}

#[test]
fn changing_an_input_changes_only_values_whose_trace_lists_it() {
    let found = projects().into_par_iter().flat_map_iter(|project| {
        let before = run(&project, Recording::Workings).unwrap();
        paths(&project).into_iter().filter_map(move |path| {
            let after = run(&changed(&project, &path, |number| 1.01 * number + 0.003)?, Recording::Values)?;
            Some(format!("{:?} lack {path}", untraced(&before, &after).chunks(3).next()?))
        })
    });
    let found: BTreeSet<_> = found.collect();
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn changing_an_unconfirmed_factor_changes_only_checks_that_are_marked() {
    let found = projects().into_par_iter().flat_map_iter(|project| {
        let (before, mut found) = (run(&project, Recording::Workings).unwrap(), Vec::new());
        let marked: Vec<_> = before.checks_on_unconfirmed_rules().iter().map(|check| check.id.clone()).collect();
        for rule in before.rules.iter().filter(|rule| rule.basis == Basis::Unconfirmed) {
            let Body::Factor { value: Literal::Number(value), .. } = rule.body else { continue };
            let mut other = project.clone();
            other
                .as_table_mut()
                .unwrap()
                .extend(factor(&rule.id, &(0.97 * value).to_string()).parse::<toml::Table>().unwrap());
            let Some(after) = run(&other, Recording::Off) else { continue };
            let moved =
                before.checks.iter().filter(|check| after.check(&check.id).is_some_and(|it| it.ratio != check.ratio));
            found.extend(
                moved.filter(|check| !marked.contains(&check.id)).map(|check| format!("{} by {}", check.id, rule.id)),
            );
        }
        found
    });
    let found: BTreeSet<_> = found.collect();
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_trace_lists_no_input_that_has_no_part_in_it() {
    let staged = run(&example("staged"), Recording::Workings).unwrap();
    let strutted = run(&example("strutted"), Recording::Workings).unwrap();
    for (outcome, id, has, lacks) in [
        (&staged, "neighbour.倉庫.settlement", "support.S1.preload", &["soil_cement.strength", "pile.toe"][..]),
        (&staged, "wall.moment", "layer.2.c", &["neighbour.倉庫.offset", "soil_cement.strength", "pile.toe"]),
        (&strutted, "stage.1.wall.moment", "stage.1.floor", &["support.S1.depth", "excavation.width"]),
        (&strutted, "support.S1.load", "layer.1.bottom", &["support.S1.spacing", "wall.inertia"]),
    ] {
        let trace = trace(outcome, id);
        assert!(trace.contains(has) && !lacks.iter().any(|input| trace.contains(*input)), "{id}: {trace:?}");
    }
}
