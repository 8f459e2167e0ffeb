//! The rules that lie under every standard: plain mechanics, assumed conventions, and the catalogue of sections.

use super::{
    Body, Rule,
    define::{self, Written},
    rule::{ById, ENGINE},
};
use crate::{
    label::Label,
    sections::{self, Section},
    vocabulary::{Failure, Limit, Term, VOCABULARY},
};
use dodome_api::{Basis, Text, Topic, text};
use std::sync::{Arc, LazyLock};

pub(super) static BUILT_IN: LazyLock<ById> = LazyLock::new(|| {
    let of_terms = VOCABULARY.terms.iter().filter_map(|(id, term)| of_term(id, term));
    let rules = of_terms.chain(sections::catalogue().iter().map(of_section));
    rules.map(|rule| (rule.id.clone(), Arc::new(rule))).collect()
});

/// For each way to fail, the open check that stands in under a standard that has no check of it.
pub(crate) static UNANSWERED: LazyLock<ById> = LazyLock::new(|| {
    let of_failure = |(id, failure): (&Arc<str>, &Failure)| {
        let criterion =
            define::open_criterion(failure.when.as_deref(), failure.otherwise.as_ref(), failure.per.as_deref());
        let body = Body::Check(criterion.unwrap_or_else(|fault| panic!("{id}: {fault:?}")));
        let note = text!(
            "この基準の規則には、この照査がありません。別途照査して waivers に根拠を書くか、ルールパックに照査を加えてください",
            "the standard's rules have no check of this: check it elsewhere and say so under waivers, or add a check in a rule pack"
        );
        let citation = text!("dodome の破壊形態の一覧", "dodome's list of the ways to fail");
        let rule = rule(id.clone(), body, failure.label.clone(), Basis::Documented, citation);
        (id.clone(), Arc::new(Rule { note: Some(note), ..rule }))
    };
    VOCABULARY.failures.iter().map(of_failure).collect()
});

/// For each limit of a model, the open check that a project beyond it gets.
pub(crate) static LIMITS: LazyLock<ById> = LazyLock::new(|| {
    let body = Body::Check(define::open_criterion(None, None, None).expect("it has no formula that could be wrong"));
    let citation = text!("dodome の計算モデルの適用範囲", "the range of dodome's model");
    let of_limit = |(id, limit): (&Arc<str>, &Limit)| {
        (id.clone(), Arc::new(rule(id.clone(), body.clone(), limit.label.clone(), Basis::Documented, citation.clone())))
    };
    VOCABULARY.limits.iter().map(of_limit).collect()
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
