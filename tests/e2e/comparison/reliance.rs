//! How much of each verdict is its standard's own.

use super::{REGISTRY, compared};
use dodome_api::Lang;
use dodome_host::{compare::Comparison, files::Reach, input};
use dodome_report::side_by_side::SideBySide;
use std::sync::Arc;

/// It passes every check.
const WALL: &str = "format = 1\nretaining_wall = { type = 'gravity', height = 4, top_width = 2, gamma = 25 }\n\
    backfill = { gamma = 18, phi = 30, wall_friction = 0 }\n\
    foundation = { friction = 0.6, allowable_bearing = 300, embedment = 1 }";

/// Standards that borrow, each of its id, its lender and its rules.
fn borrowers(standards: &[(&str, &str, &str)], columns: &[&str]) -> Comparison {
    let mut registry = REGISTRY.clone();
    for (id, lender, rules) in standards {
        let text = format!("format = 1\nid = '{id}'\nborrows = '{lender}'\n{rules}");
        registry.add_pack(input::parse_pack(&text, "pack.toml".as_ref(), &Reach::Anywhere).unwrap()).unwrap();
    }
    compared(WALL, &registry, columns)
}

fn echoes(comparison: &Comparison) -> Vec<Option<&str>> {
    comparison.reliance.iter().map(|column| column.echoes.as_deref()).collect()
}

fn has(ids: &[Arc<str>], id: &str) -> bool {
    ids.iter().any(|it| &**it == id)
}

#[test]
fn columns_that_agree_by_borrowing_are_not_so_many_opinions() {
    let confirmed = "confirm.'sliding.normal_safety'.source = 'p. 1'";
    let standards = [("a", "tottori-slope", ""), ("b", "a", confirmed)];
    let comparison = borrowers(&standards, &["a", "tottori-slope", "b"]);
    assert_eq!(echoes(&comparison), [Some("tottori-slope"), None, Some("tottori-slope")]);
    let [a, lender, b] = [0, 1, 2].map(|index| &comparison.reliance[index].rules);
    assert!(a.documented.is_empty() && lender.borrowed.is_empty());
    assert_eq!(a.borrowed_count(), lender.documented.len() + lender.unconfirmed.len());
    assert_eq!((b.documented.len(), b.borrowed_count()), (1, a.borrowed_count() - 1));
    assert_eq!(&*b.borrowed[0].from, "tottori-slope");
    // No verdict rests on the usual height of a type, which only warns.
    assert!(comparison.results[1].rule("retaining_wall.usual_height").is_some());
    assert!(has(&lender.documented, "thrust.lever") && !has(&lender.documented, "retaining_wall.usual_height"));

    for (lang, words) in [(Lang::En, "not 3 independent opinions"), (Lang::Ja, "この 3 列")] {
        let table = SideBySide::new(&comparison, lang).reliance;
        assert!(table.warnings[0].contains(words) && table.warnings.len() == 3, "{:?}", table.warnings);
        assert_eq!(
            table.rows.last().unwrap().cells,
            lang.pick(["準用", "固有", "準用"], ["borrowed", "own", "borrowed"])
        );
    }
    // The lender need not be a column.
    assert_eq!(echoes(&borrowers(&standards, &["a", "b"])), [Some("b"), None]);
}

#[test]
fn an_ng_rests_on_the_failing_checks_alone() {
    let own = "checks = [{ id = 'a.low', demand = 'retaining_wall.height', limit = '3', source = 'p. 1' }]";
    let comparison = borrowers(&[("a", "tottori-slope", own)], &["tottori-slope", "a"]);
    let column = &comparison.reliance[1];
    assert!(column.rules.count() == 1 && has(&column.rules.documented, "a.low"));
    assert!(column.echoes.is_none() && column.governing.as_ref().unwrap().borrowed_from.is_none());
    assert!(SideBySide::new(&comparison, Lang::En).reliance.warnings.is_empty());
}

#[test]
fn a_manual_and_the_guideline_that_it_builds_on_are_one_opinion() {
    let text = std::fs::read_to_string(crate::support::repository("examples/strutted.toml")).unwrap();
    let comparison = compared(&text, &REGISTRY, &["jra-1999", "mlit-kinki-2012"]);
    assert_eq!(echoes(&comparison), [None, Some("jra-1999")]);
    let [road, manual] = [0, 1].map(|index| &comparison.reliance[index].rules);
    assert!(road.shared.is_empty() && has(&manual.shared[0].rules, "apparent.intensity"));
    assert!(has(&manual.documented, "brace.moment") && manual.borrowed.is_empty());
}

#[test]
fn the_manual_builds_on_the_guideline_whichever_column_is_first() {
    let text = std::fs::read_to_string(crate::support::repository("examples/strutted.toml")).unwrap();
    let comparison = compared(&text, &REGISTRY, &["mlit-kinki-2012", "jra-1999"]);
    assert_eq!(echoes(&comparison), [Some("jra-1999"), None]);
    assert!(comparison.reliance[1].rules.shared.is_empty());
}
