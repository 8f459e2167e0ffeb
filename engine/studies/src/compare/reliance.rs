//! How much of each verdict is its standard's own, and how much is borrowed.

use super::{GoverningReliance, Lent, Reliance, RuleShares, rules::agree_by_borrowing, run::StandardRun};
use dodome_api::Basis;
use dodome_sheet::{
    outcome::{Outcome, Overall, Verdict},
    rules::{PROJECT, Rule},
};
use std::sync::Arc;

pub(super) fn of(columns: &[StandardRun]) -> Vec<Reliance> {
    let behind: Vec<_> = columns.iter().map(|column| deciding_rules(&column.outcome)).collect();
    let shares: Vec<_> = behind.iter().map(|rules| shares(rules)).collect();
    // Of two that agree, the one that borrows more repeats the other.
    let rank = |index: usize| (shares[index].borrowed_count(), index);
    let echoed = |index: usize| {
        let is_echoed = |other: &usize| {
            let other = &columns[*other];
            let is_shared = |rule: &&&Arc<Rule>| {
                other.rules.rules().counterpart(rule).is_some_and(|theirs| agree_by_borrowing(rule, theirs))
            };
            other.outcome.verdict == columns[index].outcome.verdict
                && 2 * behind[index].iter().filter(is_shared).count() > shares[index].count()
        };
        (0..columns.len()).filter(|other| rank(*other) < rank(index)).filter(is_echoed).min_by_key(|other| rank(*other))
    };
    let reliance = |(index, StandardRun { outcome, .. }): (usize, &StandardRun)| Reliance {
        standard: outcome.standard.clone(),
        rules: shares[index].clone(),
        governing: governing(outcome),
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

fn governing(outcome: &Outcome) -> Option<GoverningReliance> {
    let check = outcome.governing_check()?;
    Some(GoverningReliance {
        check: check.id.clone(),
        title: outcome.placed(&check.scope, &check.title),
        borrowed_from: check.rule.borrowed_from.clone(),
        rules: shares(&outcome.rules_behind([check])),
    })
}

fn shares(rules: &[&Arc<Rule>]) -> RuleShares {
    let mut shares = RuleShares::default();
    for rule in rules {
        let (id, is_unconfirmed) = (rule.id.clone(), rule.basis == Basis::Unconfirmed);
        match &rule.borrowed_from {
            Some(from) => match shares.borrowed.iter_mut().find(|lent| lent.from == *from) {
                Some(lent) => lent.rules.push(id),
                None => shares.borrowed.push(Lent { from: from.clone(), rules: vec![id] }),
            },
            // The catalogue and the project's own factors are no standard's opinion.
            None if &*rule.origin == PROJECT || rule.is_built_in() && !is_unconfirmed => {}
            None if rule.is_built_in() => shares.assumed.push(id),
            None if is_unconfirmed => shares.unconfirmed.push(id),
            None => shares.documented.push(id),
        }
    }
    shares
}
