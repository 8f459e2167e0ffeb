//! How the rules of two standards differ, with no project.

use super::{Likeness, RuleDifferences, RulePair};
use dodome_api::rules::FORMAT;
use dodome_sheet::rules::{Body, Rule, RuleSet};
use std::sync::Arc;

/// Pairs the rules of two standards by id. They come by chapter; in each, formulas, then factors, then checks.
pub fn rule_differences(from: &RuleSet, to: &RuleSet) -> RuleDifferences {
    let (first, second) = (from.rules(), to.rules());
    let shared = first.iter().map(|rule| (rule, Some(rule), second.counterpart(rule)));
    let added = second.iter().filter(|rule| first.counterpart(rule).is_none()).map(|rule| (rule, None, Some(rule)));
    let mut pairs: Vec<_> = shared
        .chain(added)
        .filter(|(_, from, to)| {
            !(from.is_some_and(|rule| rule.is_built_in()) && to.is_some_and(|rule| rule.is_built_in()))
        })
        .collect();
    pairs.sort_by_key(|&(rule, ..)| (rule.label.topic, kind_order(rule), &rule.id));
    let rules = pairs.into_iter().map(|(rule, from, to)| pair(to.unwrap_or(rule), from, to)).collect();
    RuleDifferences { format: FORMAT, from: from.identity().id.clone(), to: to.identity().id.clone(), rules }
}

/// A formula goes before the factors that it reads, so that each of those gets a share of its own.
fn kind_order(rule: &Rule) -> u8 {
    match rule.body {
        Body::Formula(_) | Body::Pressure(_) => 0,
        Body::Check(_) => 2,
        _ => 1,
    }
}

fn pair(named: &Rule, from: Option<&Arc<Rule>>, to: Option<&Arc<Rule>>) -> RulePair {
    let likeness = match (from, to) {
        (Some(from), Some(to)) if !from.says_the_same(to) => Likeness::Different,
        (Some(from), Some(to)) if agree_by_borrowing(from, to) || agree_by_borrowing(to, from) => Likeness::Borrowed,
        (Some(_), Some(_)) => Likeness::Same,
        (Some(_), None) => Likeness::OnlyFrom,
        (None, _) => Likeness::OnlyTo,
    };
    RulePair {
        id: named.id.clone(),
        title: named.label.title.clone(),
        topic: named.label.topic,
        likeness,
        effect: from.zip(to).filter(|_| likeness == Likeness::Different).map(|(from, to)| to.effect_on(from)),
        from: from.cloned(),
        to: to.cloned(),
    }
}

/// Whether `rule` is borrowed and equals `other`. A pack and its own standard share rules, and borrow nothing.
pub(super) fn agree_by_borrowing(rule: &Rule, other: &Rule) -> bool {
    rule.borrowed_from.is_some() && rule.origin != other.origin && rule.says_the_same(other)
}
