//! The choices of the procedure for permanent walls, and figures under replaced formulas.

use super::*;
use dodome_host::{diagram::Diagram, outcome::How};

#[track_caller]
fn under_pack(rules: &str, tables: &str) -> Outcome {
    attempt_with("tottori-slope", rules, tables).unwrap_or_else(|mistakes| panic!("{mistakes}"))
}

fn example(name: &str) -> String {
    let text = std::fs::read_to_string(repository(&format!("examples/{name}.toml"))).unwrap();
    text.lines().filter(|line| !line.starts_with("format")).map(|line| format!("{line}\n")).collect()
}

#[test]
fn the_standard_chooses_the_usual_method_if_the_fill_allows_it() {
    let (tables, coulomb) = (wall(BLOCK, SAND, FIRM, ""), factor("thrust.usual_method", "'coulomb'"));
    let outcome = under_pack(&coulomb, &tables);
    let method = &outcome.choices["case.a.thrust.method"];
    assert_eq!(method.value.to_string(), "coulomb");
    assert!(matches!(&method.how, How::Formula { rule: Some(rule), .. } if &**rule == "thrust.usual_method"));
    assert_exact(&outcome, "case.a.thrust", 48.0);
    assert!(outcome.number("case.a.wedge.angle").is_none());

    let said = attempt_with("tottori-slope", &coulomb, &wall(BLOCK, SAND, FIRM, "water_behind = 2")).unwrap_err();
    assert!(said.to_string().contains("State backfill.pressure"), "{said}");
}

#[test]
fn a_pack_that_drops_a_load_case_is_flagged_as_looser() {
    let tables = example("catch-wall");
    assert!(under_pack("", &tables).scope("case.impact.").is_some());
    let outcome = under_pack(&factor("due.impact", "false"), &tables);
    assert!(outcome.scope("case.impact.").is_none() && outcome.scope("case.deposit.").is_some());
    assert!(warns(&outcome, "loosens a rule of tottori-slope"));
    assert_verdict(&outcome, "load_case.impact", Verdict::NotChecked, "[[load_cases]]");

    let said = attempt_with(
        "tottori-slope",
        &factor("due.normal", "false"),
        &format!("retaining_wall = {{ {BLOCK} }}\nbackfill = {{ {SAND} }}\nfoundation = {{ {FIRM} }}"),
    );
    assert!(said.unwrap_err().to_string().contains("none to check"));
}

#[test]
fn a_check_of_each_layers_input_is_left_open_where_layers_take_none() {
    let rules = "inputs.'acme.pi' = { per = 'layer', source = 's' }\nformulas.'acme.twice' = { formula = '2 * acme.pi', source = 's' }\n\
checks = [{ id = 'acme.soil', per = 'layer', demand = 'acme.twice', limit = '50', source = 's' }]";
    assert_verdict(&under_pack(rules, &example("slope")), "acme.soil", Verdict::NotChecked, "[ground]");
}

#[test]
fn the_forces_of_a_slide_on_the_stem_cite_its_triangle() {
    let plane =
        "gamma = 18, phi = 30, pressure = 'slip-plane', plane = { angle = 60, confirmed = true }, wall_friction = 0";
    let tables = wall(&format!("{BLOCK}, sections = [2]"), plane, FIRM, "");
    let outcome = check(&tables);
    // Over half the height lies a quarter of a triangle.
    assert_exact(&outcome, "case.a.stem.2.shear", 48.0 / 4.0);
    assert!(outcome.values["case.a.stem.2.shear"].how.reads().contains(&"thrust.slide_diagram".into()));
}

#[test]
fn a_figure_follows_a_replaced_formula_or_says_that_it_no_longer_applies() {
    let replaced = |id: &str, formula: &str| format!("formulas.\"{id}\" = {{ formula = '{formula}', source = 's' }}");
    let tables = wall(BLOCK, SAND, FIRM, "");
    let has_wedges = |outcome: &Outcome| outcome.diagrams.iter().any(|it| matches!(it.diagram, Diagram::Wedges { .. }));
    assert!(has_wedges(&check(&tables)) && !warns(&check(&tables), "no longer applies"));
    let thrust = under_pack(&replaced("wedge.thrust", "60"), &tables);
    assert!(!has_wedges(&thrust) && warns(&thrust, "wedge.thrust"));
    let wider = under_pack(&replaced("retaining_wall.base_width", "3"), &tables);
    assert!(warns(&wider, "drawn for 2;"));
    let stale = |outcome: &Outcome| outcome.diagrams.iter().filter(|it| it.is_stale).count();
    assert_eq!([stale(&check(&tables)), stale(&wider)], [0, 2]);

    let slope = under_pack(&replaced("slip.safety", "1.75"), &example("slope"));
    let drawn = slope
        .diagrams
        .iter()
        .find_map(|it| if let Diagram::Slip(slip) = &it.diagram { Some(slip.safety) } else { None });
    assert_eq!(drawn, Some(1.75));
}
