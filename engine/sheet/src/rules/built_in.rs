//! The rules that lie under every standard: plain mechanics, assumed conventions, and the catalogue of sections.

use super::{
    Body, Rule,
    define::{self, Written},
    rule::{ById, ENGINE},
};
use crate::{
    label::Label,
    sections::{self, Section},
    vocabulary::{Term, VOCABULARY},
};
use dodome_api::{Basis, Text, Topic, text};
use std::sync::{Arc, LazyLock};

pub(super) static BUILT_IN: LazyLock<ById> = LazyLock::new(|| {
    let of_terms = VOCABULARY.terms.iter().filter_map(|(id, term)| of_term(id, term));
    let rules = of_terms.chain(sections::catalogue().iter().map(of_section));
    rules.map(|rule| (rule.id.clone(), Arc::new(rule))).collect()
});

fn of_term(id: &Arc<str>, term: &Term) -> Option<Rule> {
    let body = match &term.value {
        Some(value) => Body::Factor { value: value.clone(), choices: term.words.clone() },
        None => {
            let (formula, when, per) = (term.formula.as_deref()?, term.when.as_deref(), term.per.as_deref());
            let written =
                Written { formula: Some(formula), inputs: None, when, otherwise: term.otherwise.as_ref(), per };
            Body::Formula(define::computation(&written, None, None).unwrap_or_else(|fault| panic!("{id}: {fault:?}")))
        }
    };
    let (basis, citation) = match term.is_convention() {
        true => (Basis::Unconfirmed, text!("基準に定めがないため仮定", "assumed, as the standard has no rule for it")),
        false => (Basis::Documented, text!("構造力学", "mechanics")),
    };
    Some(rule(id.clone(), body, term.label.clone(), basis, citation))
}

fn of_section(section: &Section) -> Rule {
    let name = &section.name;
    let title = text!("{name} の断面性能", "Properties of {name}");
    let label = Arc::new(Label { title, symbol: "".into(), unit: "".into(), topic: Topic::Conditions });
    let id = format!("sections.{name}").into();
    rule(id, Body::Section(section.clone()), label, section.basis, section.citation.clone())
}

fn rule(id: Arc<str>, body: Body, label: Arc<Label>, basis: Basis, citation: Text) -> Rule {
    let (reference, borrowed_from, note, stricter, replaces, place) = Default::default();
    let origin = ENGINE.into();
    Rule { id, body, label, basis, citation, reference, origin, borrowed_from, note, stricter, replaces, place }
}
