//! A standard that starts from another's rules.

use crate::{TOY, Toy, assert_says};
use dodome_api::{Basis, Check, Identity, Measure, Row, RuleError, RuleFile, Standard, Structure, Text};
use dodome_host::{
    files::Reach,
    input::parse_pack,
    plugins::Registry,
    sheet::{Recording, Sheet},
};
use std::path::Path;

const OWN: &str = "[factors.'toy.load']\nvalue = 20\nsource = { at = 'p.1', basis = 'documented' }";

/// Borrows by its identity, or else as the shipped standards do.
struct Borrower {
    links: bool,
}

impl Standard for Borrower {
    fn identity(&self) -> Identity {
        let identity = Identity::new("new", Text::same("New"));
        if self.links { identity.covering(&[Structure::Excavation]) } else { identity.borrowing("toy") }
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        Ok([if self.links { Toy.lend()? } else { Vec::new() }, RuleFile::parse_all(&[OWN])?].concat())
    }
}

/// The toy standard with a check in code, and a test case.
struct Coded;

impl Standard for Coded {
    fn identity(&self) -> Identity {
        Identity::new("coded", Text::same("Coded"))
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        let own = "[[checks]]\nid = 'coded.load'\ninputs = ['toy.load']\nsource = { in = 'book' }\n[[tests]]";
        RuleFile::parse_all(&[TOY, own])
    }

    fn checks(&self) -> Vec<Box<dyn Check>> {
        vec![Box::new(Self)]
    }
}

impl Check for Coded {
    fn id(&self) -> &str {
        "coded.load"
    }

    fn measure(&self, inputs: Row<'_>) -> Result<Measure, RuleError> {
        Ok(Measure { demand: inputs.number("toy.load")?, limit: 80.0 })
    }
}

/// The standards, and packs of id and body. Each body starts on line 3 of `ID.toml`.
fn registry(standards: &[&'static dyn Standard], packs: &[(&str, &str)]) -> Registry {
    let mut registry = Registry::default();
    standards.iter().for_each(|standard| registry.add_standard(*standard).unwrap());
    for (id, body) in packs {
        let (text, file) = (format!("format = 1\nid = '{id}'\n{body}"), format!("{id}.toml"));
        registry.add_pack(parse_pack(&text, Path::new(&file), &Reach::Anywhere).unwrap()).unwrap();
    }
    registry
}

#[test]
fn borrowing_by_name_gives_the_rules_that_linking_gives() {
    let [named, linked] = [&Borrower { links: false }, &Borrower { links: true }]
        .map(|borrower| registry(&[borrower, &Toy], &[]).rules("new").unwrap());
    assert_eq!(named.sha256(), linked.sha256());
    assert_eq!(named.identity().structures, [Structure::Excavation]);
    for (named, linked) in named.rules().iter().zip(linked.rules().iter()) {
        assert_eq!((&named.origin, &named.borrowed_from), (&linked.origin, &linked.borrowed_from));
        assert!(named.replaces.is_none(), "{}", named.id);
    }
    let [own, lent] = ["toy.load", "toy.plain"].map(|id| named.rules().value(id).unwrap());
    assert_eq!((own.basis, own.borrowed_from.as_deref()), (Basis::Documented, None));
    assert_eq!((lent.basis, lent.borrowed_from.as_deref(), &*lent.origin), (Basis::Unconfirmed, Some("toy"), "new"));
}

#[test]
fn code_is_lent_and_reads_the_borrowers_numbers() {
    let rules = registry(&[&Coded], &[("new", &format!("borrows = 'coded'\n{OWN}"))]).rules("new").unwrap();
    let outcome = Sheet::new(&rules, Recording::Workings).finish("").unwrap();
    let check = outcome.checks.iter().find(|check| &*check.id == "coded.load").unwrap();
    assert_eq!((check.ratio, check.rule.basis), (Some(20.0 / 80.0), Basis::Unconfirmed));
}

#[test]
fn test_cases_are_not_lent() {
    let cases = |files: Vec<RuleFile>| files.iter().map(|file| file.tests.len()).sum::<usize>();
    assert_eq!((cases(Coded.rules().unwrap()), cases(Coded.lend().unwrap())), (1, 0));
}

#[test]
fn a_pack_overrides_a_borrower_and_a_borrower_forgets_what_a_pack_overrode() {
    let firm = "extends = 'new'\n[factors.'toy.plain']\nvalue = 3\nsource = 's'";
    let registry = registry(&[&Toy], &[("last", "borrows = 'firm'"), ("firm", firm), ("new", "borrows = 'toy'")]);
    let rule = |standard, id| registry.rules(standard).unwrap().rules().value(id).unwrap().clone();
    assert_eq!(&*rule("firm", "toy.plain").replaces.as_ref().unwrap().origin, "new");
    assert_eq!(rule("firm", "toy.load").basis, Basis::Unconfirmed);
    assert!(rule("last", "toy.plain").replaces.is_none());
    assert_eq!(rule("last", "toy.plain").borrowed_from.as_deref(), Some("firm"));
    assert_eq!(rule("last", "toy.load").borrowed_from.as_deref(), Some("toy"));
}

#[test]
fn a_lender_that_arrives_late_is_found() {
    let mut registry = registry(&[&Borrower { links: false }], &[]);
    assert_says(registry.rules("new").unwrap_err(), &["there is no standard toy"]);
    registry.add_standard(&Toy).unwrap();
    assert!(registry.rules("new").is_ok());
}

#[test]
fn rules_can_be_adopted_from_a_borrower() {
    let firm = "extends = 'toy'\n[adopt.'toy.load']\nfrom = 'new'\nsource = 's'";
    let rules = registry(&[&Toy, &Borrower { links: false }], &[("firm", firm)]).rules("firm").unwrap();
    assert_says(rules.rules().value("toy.load").unwrap().statement(), &["20"]);
}

#[test]
fn extending_as_well_and_every_kind_of_cycle_are_refused() {
    let adopts = "extends = 'toy'\n[adopt.'toy.load']\nfrom = 'a'\nsource = 's'";
    for (a, b, said) in [
        ("extends = 'toy'\nborrows = 'toy'", "extends = 'toy'", ["a.toml:4: borrows", "exclude each other"]),
        ("borrows = 'a'", "extends = 'toy'", ["a.toml:3: borrows", "a → a"]),
        ("borrows = 'b'", "extends = 'a'", ["b.toml:3: extends", "a → b → a"]),
        ("borrows = 'b'", adopts, ["b.toml:5", "extends nothing"]),
    ] {
        assert_says(registry(&[&Toy], &[("a", a), ("b", b)]).rules("a").unwrap_err(), &said);
    }
}
