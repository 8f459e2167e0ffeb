use super::{CANTILEVER, REGISTRY, SOLDIER_PILE, against_pack, compared, factor, project, registry};
use dodome_host::{
    compare::{self, Likeness},
    outcome::Verdict,
};

#[test]
fn by_default_the_project_s_standard_leads_all_that_apply() {
    let text = CANTILEVER.replace("standard = \"jra-1999\"", "standard = 'jswa-1992'");
    let registry = registry(&[
        ("acme", "jra-1999", ""),
        ("walls", "tottori-slope", ""),
        ("broken", "jra-1999", &factor("misspelt", 1.0)),
    ]);
    let comparison = compared(&text, &registry, &[]);
    assert_eq!(
        comparison.results.keys().collect::<Vec<_>>(),
        ["jswa-1992", "aij-2002", "jra-1999", "mlit-kinki-2012", "railway-2001", "acme"]
    );
    let left_out: Vec<_> =
        comparison.notes.iter().map(ToString::to_string).filter(|it| it.contains("is left out")).collect();
    assert!(matches!(&left_out[..], [note] if note.starts_with("broken is left out")));
    for named in ["broken", "walls", "absent"] {
        assert!(compare::compare(&project(&text), &registry, &["jra-1999".into(), named.into()]).is_err());
    }
}

#[test]
fn a_verdict_that_disagrees_comes_first_and_governs() {
    let comparison = against_pack(CANTILEVER, &factor("cantilever.displacement_ratio", 0.001));
    let row = &comparison.checks[0];
    let cells: Vec<_> = row.cells.iter().map(|cell| (cell.verdict, cell.governs)).collect();
    assert_eq!((&*row.id, cells), ("wall.displacement", vec![(Some(Verdict::Ok), false), (Some(Verdict::Ng), true)]));
    assert_eq!(comparison.checks.iter().filter(|row| row.disagrees).count(), 1);
    assert_eq!(comparison.governing, ["acme"]);
    assert_eq!(row.differences[0].steps[0].rule, "cantilever.displacement_ratio");
}

#[test]
fn a_verdict_without_a_ratio_is_traced_to_the_swap_that_turns_it() {
    let check = "checks = [{ id = 'acme.short', holds = 'wall.length < 12', source = 's' }]\n";
    let body = factor("cantilever.length_factor", 6.0) + &factor("cantilever.displacement_ratio", 0.04);
    let registry = registry(&[("old", "jra-1999", check), ("new", "old", &body)]);
    for (order, fails) in [(["old", "new"], true), (["new", "old"], false)] {
        let comparison = compared(CANTILEVER, &registry, &order);
        let turns = &comparison.checks.iter().find(|row| &*row.id == "acme.short").unwrap().turns;
        assert_eq!((turns[0].rule.as_str(), turns[0].fails), ("cantilever.length_factor", fails));
    }
}

#[test]
fn the_longer_embedment_governs_and_equal_values_do_not() {
    let comparison = against_pack(CANTILEVER, &factor("cantilever.length_factor", 3.0));
    let marks = |id: &str| -> Vec<_> {
        comparison.values.iter().find(|row| &*row.id == id).unwrap().cells.iter().map(|cell| cell.governs).collect()
    };
    assert_eq!([marks("embedment.required"), marks("wall.moment")], [[false, true], [false, false]]);
}

#[test]
fn agreement_by_borrowing_is_marked_and_a_pack_s_inheritance_is_not() {
    let comparison = compared(SOLDIER_PILE, &REGISTRY, &["jra-1999", "railway-2001"]);
    let moment = comparison.values.iter().find(|row| &*row.id == "wall.moment").unwrap();
    assert_eq!(moment.cells.iter().map(|cell| cell.borrowed).collect::<Vec<_>>(), [false, true]);
    let borrowed = &comparison.borrowed[0];
    assert_eq!((borrowed.standard.as_str(), &*borrowed.from), ("railway-2001", "jra-1999"));
    assert!(borrowed.rules.contains(&"cantilever.length_factor".into()));

    let inherited = compared(SOLDIER_PILE, &registry(&[("acme", "railway-2001", "")]), &["railway-2001", "acme"]);
    assert!(inherited.borrowed.is_empty());
}

#[test]
fn a_borrowed_rule_agrees_once_a_pack_confirms_it() {
    let registry = registry(&[("acme", "railway-2001", "confirm.'cantilever.length_factor'.source = 'p. 1'")]);
    let likeness = |id| {
        let differences = compare::rule_differences(&registry.rules("jra-1999").unwrap(), &registry.rules(id).unwrap());
        differences.rules.iter().find(|pair| &*pair.id == "cantilever.length_factor").unwrap().likeness
    };
    assert_eq!(
        ["railway-2001", "acme", "jswa-1992"].map(likeness),
        [Likeness::Borrowed, Likeness::Same, Likeness::Different]
    );
}
