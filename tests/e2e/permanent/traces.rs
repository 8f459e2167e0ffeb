//! A derivation reaches the inputs that it depends on, and no others.

use super::{sample::*, *};
use std::collections::BTreeSet;

#[test]
fn changing_an_input_changes_only_values_whose_trace_lists_it() {
    let mut dice = Dice::new();
    let mut projects: Vec<_> = (0..11).map(|number| dice.sample(number)).collect();
    for name in ["catch-wall", "permanent/slide-restraint"] {
        let mut table: toml::Table =
            std::fs::read_to_string(repository(&format!("examples/{name}.toml"))).unwrap().parse().unwrap();
        table.retain(|key, _| !["format", "standard"].contains(&key));
        projects.push(table.into());
    }
    let mut found = BTreeSet::new();
    for project in projects {
        let before = run(&project, Recording::Workings).unwrap();
        for path in paths(&project) {
            let other = changed(&project, &path, |number| 1.01 * number + 0.003);
            let Some(after) = other.and_then(|other| run(&other, Recording::Values)) else { continue };
            found.extend(untraced(&before, &after).first().map(|id| format!("{id} does not list {path}")));
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_trace_lists_no_input_that_has_no_part_in_it() {
    let fill = format!("{SAND}, surface = [[4, 1]]");
    let outcome =
        check(&(wall(BLOCK, &fill, FIRM, "surcharge = 10") + "slope.layers = [{ gamma = 18, phi = 35, c = 9 }]"));
    for (id, has, lacks) in [
        ("body.area", "retaining_wall.top_width", &["retaining_wall.gamma", "backfill.phi", "case.a.surcharge"][..]),
        ("thrust", "corner.backfill-1.y", &["retaining_wall.top_width", "retaining_wall.gamma", "foundation.friction"]),
        ("horizontal", "backfill.phi", &["retaining_wall.gamma", "slope_layer.1.phi"]),
        ("slip.safety", "slope_layer.1.c", &["backfill.phi", "foundation.friction"]),
    ] {
        let trace = trace(&outcome, &format!("case.a.{id}"));
        assert!(trace.contains(has) && !lacks.iter().any(|input| trace.contains(*input)), "{id}: {trace:?}");
    }
}

#[test]
fn an_unconfirmed_rule_in_the_search_marks_what_follows_from_the_wedge() {
    let outcome = check(&wall(BLOCK, &format!("{SAND}, c = 5"), FIRM, ""));
    assert!(trace(&outcome, "case.a.wedge.area").contains("case.a.wedge.crack_depth"));
    assert!(outcome.checks_on_unconfirmed_rules().iter().any(|check| &*check.id == "case.a.sliding"));
}
