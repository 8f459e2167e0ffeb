//! How much of each verdict is its standard's own, and how much is borrowed.

use super::{GoverningReliance, Lent, Reliance, RuleShares, rules::agree_by_borrowing, run::StandardRun};
use dodome_api::Basis;
use dodome_sheet::{
    outcome::{Outcome, Overall, Verdict},
    rules::{PROJECT, Rule},
};
use std::sync::Arc;

pub(super) fn of(columns: &[StandardRun]) -> Vec<Reliance> {
    // A standard that builds on another has that one's rules and more, wherever its column stands.
    let age = |index: usize| (columns[index].rules.rules().iter().count(), index);
    let elders = |of: usize| {
        (0..columns.len()).filter(|other| age(*other) < age(of)).map(|other| &columns[other]).collect::<Vec<_>>()
    };
    let behind: Vec<_> = columns.iter().map(|column| deciding_rules(&column.outcome)).collect();
    let shares: Vec<_> = behind.iter().enumerate().map(|(index, rules)| shares(rules, &elders(index))).collect();
    // Of two that agree, the one that borrows more repeats the other.
    let rank = |index: usize| (shares[index].borrowed_count() + shares[index].shared_count(), index);
    let echoed = |index: usize| {
        let is_echoed = |other: &usize| {
            let other = &columns[*other];
            let is_shared = |rule: &&&Arc<Rule>| {
                other
                    .rules
                    .rules()
                    .counterpart(rule)
                    .is_some_and(|theirs| agree_by_borrowing(rule, theirs) || have_one_source(rule, theirs))
            };
            other.outcome.verdict == columns[index].outcome.verdict
                && 2 * behind[index].iter().filter(is_shared).count() > shares[index].count()
        };
        (0..columns.len()).filter(|other| rank(*other) < rank(index)).filter(is_echoed).min_by_key(|other| rank(*other))
    };
    let reliance = |(index, StandardRun { outcome, .. }): (usize, &StandardRun)| Reliance {
        standard: outcome.standard.clone(),
        rules: shares[index].clone(),
        governing: governing(outcome, &elders(index)),
        echoes: std::iter::successors(echoed(index), |other| echoed(*other))
            .last()
            .map(|other| columns[other].outcome.standard.clone()),
    };
    columns.iter().enumerate().map(reliance).collect()
}

/// One failure makes an NG, whatever the other checks say. Any other verdict needs every check that was made.
fn deciding_rules(outcome: &Outcome) -> Vec<&Arc<Rule>> {
    let deciding = if outcome.verdict == Overall::Ng { Verdict::Ng } else { Verdict::Ok };
    outcome.rules_behind(outcome.checks.iter().filter(|check| check.verdict == deciding))
}

fn governing(outcome: &Outcome, elders: &[&StandardRun]) -> Option<GoverningReliance> {
    let check = outcome.governing_check()?;
    Some(GoverningReliance {
        check: check.id.clone(),
        title: outcome.placed(&check.scope, &check.title),
        borrowed_from: check.rule.borrowed_from.clone(),
        rules: shares(&outcome.rules_behind([check]), elders),
    })
}

/// Whether two standards print one rule, as a client's manual and the guideline that it builds on do.
fn have_one_source(rule: &Rule, other: &Rule) -> bool {
    let is_own = |rule: &Rule| rule.borrowed_from.is_none() && !rule.is_built_in() && &*rule.origin != PROJECT;
    is_own(rule) && is_own(other) && rule.citation == other.citation && rule.says_the_same(other)
}

fn shares(rules: &[&Arc<Rule>], elders: &[&StandardRun]) -> RuleShares {
    let add = |all: &mut Vec<Lent>, from: Arc<str>, id| match all.iter_mut().find(|lent| lent.from == from) {
        Some(lent) => lent.rules.push(id),
        None => all.push(Lent { from, rules: vec![id] }),
    };
    let mut shares = RuleShares::default();
    for rule in rules {
        let (id, is_unconfirmed) = (rule.id.clone(), rule.basis == Basis::Unconfirmed);
        let has_it =
            |run: &&StandardRun| run.rules.rules().counterpart(rule).is_some_and(|it| have_one_source(rule, it));
        match (&rule.borrowed_from, elders.iter().copied().find(has_it)) {
            (Some(from), _) => add(&mut shares.borrowed, from.clone(), id),
            (_, Some(run)) => add(&mut shares.shared, run.outcome.standard.as_str().into(), id),
            // The catalogue and the project's own factors are no standard's opinion.
            _ if &*rule.origin == PROJECT || rule.is_built_in() && !is_unconfirmed => {}
            _ if rule.is_built_in() => shares.assumed.push(id),
            _ if is_unconfirmed => shares.unconfirmed.push(id),
            _ => shares.documented.push(id),
        }
    }
    shares
}
