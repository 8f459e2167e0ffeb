use super::{pack, registry};
use dodome_api::rules::Lookup;
use dodome_host::{
    compare::{Likeness, rule_differences},
    rules::{
        Effect::{self, *},
        RuleSet,
    },
};
use proptest::prelude::*;

fn effect(rules: &RuleSet) -> Effect {
    rules.rules().iter().find_map(|rule| rule.effect()).unwrap()
}

#[test]
fn each_override_is_stricter_looser_or_said_to_be_unknown() {
    let check = |id, field| format!("[[checks]]\nid = '{id}'\nsource = 's'\n{field}");
    let factor = |id, field| format!("[factors.'{id}']\nsource = 's'\n{field}");
    for (body, expected) in [
        (factor("toy.load", "value = 31"), Stricter),
        (factor("toy.load", "value = 29"), Looser),
        (factor("toy.load", "value = 29\nstricter = 'lower'"), Looser),
        (factor("toy.load", "value = 30"), Confirms),
        (factor("toy.allowable", "value = 90"), Stricter),
        (factor("toy.plain", "value = 3"), Changes),
        (factor("toy.shape", "value = 'round'"), Changes),
        (factor("toy.curve", "rows = [[0, 1], [5, 2]]"), Stricter),
        (factor("toy.curve", "rows = [[0, 0.9], [5, 3]]"), Looser),
        (factor("toy.curve", "rows = [[0, 1], [10, 2]]\nlookup = 'from'"), Looser),
        (check("toy.least", "limit = '12'"), Stricter),
        (check("toy.least", "limit = '8'"), Looser),
        (check("toy.least", "limit = '12'\nwhen = 'toy.load > 40'"), Changes),
        (check("toy.least", "limit = '( 10.0 )'"), Confirms),
        (check("toy.least", "disabled = true"), Disables),
    ] {
        assert_eq!(effect(&pack(&body).unwrap()), expected, "{body}");
    }
}

#[test]
fn loosening_a_client_s_pack_shows_even_above_the_standard() {
    let load = |value| format!("factors.\"toy.load\" = {{ value = {value}, source = 's' }}");
    let pile = |client, firm| registry(&[("client", "toy", &load(client)), ("firm", "client", &load(firm))]).unwrap();
    assert_eq!(effect(&pile(50, 40).rules("firm").unwrap()), Looser);
    assert_eq!(effect(&pile(10, 20).rules("firm").unwrap()), Looser);
    assert_eq!(effect(&pile(40, 50).rules("firm").unwrap()), Stricter);
}

#[test]
fn the_differences_of_two_sets_are_exactly_what_the_pack_says() {
    let body = "factors.\"toy.load\" = { value = 20, source = 's' }\nconfirm.\"toy.plain\".source = 's'
        [[checks]]\nid = 'a'\nholds = 'true'\nsource = 's'";
    let registry = registry(&[("acme", "toy", body)]).unwrap();
    let pairs = rule_differences(&registry.rules("toy").unwrap(), &registry.rules("acme").unwrap()).rules;
    let unlike = pairs.iter().filter(|pair| pair.likeness != Likeness::Same);
    let unlike: Vec<_> = unlike.map(|pair| (&*pair.id, pair.likeness, pair.effect)).collect();
    assert_eq!(unlike, [("toy.load", Likeness::Different, Some(Looser)), ("a", Likeness::OnlyTo, None)]);
    assert_eq!(pairs.len(), 9);
}

/// A table's entry, as the guide to rule packs defines each lookup.
fn entry(rows: &[[f64; 2]], lookup: Lookup, at: f64) -> f64 {
    let below = rows.iter().rfind(|row| row[0] <= at).unwrap_or(&rows[0]);
    let above = rows.iter().find(|row| row[0] >= at).unwrap_or(&rows[rows.len() - 1]);
    match lookup {
        Lookup::UpTo => above[1],
        Lookup::Linear if above[0] > below[0] => {
            below[1] + (above[1] - below[1]) * (at - below[0]) / (above[0] - below[0])
        }
        _ => below[1],
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: proptest::test_runner::RngSeed::Fixed(5), ..Default::default() })]

    #[test]
    fn a_table_is_looser_exactly_if_some_entry_is_lower(
        rows in prop::collection::btree_map(-4..24, 2..12, 1..5),
        way in 0..3usize,
    ) {
        let rows: Vec<_> = rows.into_iter().map(|(at, entry)| [f64::from(at) / 2.0, f64::from(entry) / 4.0]).collect();
        let (lookup, word) = [(Lookup::From, "from"), (Lookup::UpTo, "up-to"), (Lookup::Linear, "linear")][way];
        let rules = pack(&format!("factors.\"toy.curve\" = {{ rows = {rows:?}, lookup = '{word}', source = 's' }}")).unwrap();
        let is_lower = |at: f64| entry(&rows, lookup, at) < 1.0 + at.clamp(0.0, 10.0) / 10.0 - 1e-9;
        prop_assert_eq!(effect(&rules) == Looser, (-3000..13000).any(|step| is_lower(f64::from(step) / 1000.0)));
    }
}
