//! Whether a rule is stricter or looser than another, as far as the two rules alone can tell.

use super::{Body, Criterion, Effect, Rule, Test, table};
use crate::sections::Section;
use dodome_api::{
    Literal,
    rules::{Lookup, Relation, Stricter},
};
use std::sync::Arc;

impl Rule {
    /// Whether the two give the same numbers, whatever their words and sources.
    pub fn says_the_same(&self, other: &Rule) -> bool {
        match (&self.body, &other.body) {
            (Body::Factor { value, .. }, Body::Factor { value: other, .. }) => value == other,
            (Body::Formula(own) | Body::Pressure(own), Body::Formula(other) | Body::Pressure(other)) => own == other,
            (Body::Section(own), Body::Section(other)) => {
                *own == Section { basis: own.basis, citation: own.citation.clone(), ..other.clone() }
            }
            (own, other) => own == other,
        }
    }

    /// The rules under it in a pile of overrides, nearest first.
    pub fn replaced(&self) -> impl Iterator<Item = &Arc<Rule>> {
        std::iter::successors(self.replaces.as_ref(), |rule| rule.replaces.as_ref())
    }

    /// The rule at the bottom of a pile of overrides: the standard's own.
    pub fn original(&self) -> Option<&Rule> {
        self.replaced().last().map(|rule| &**rule)
    }

    /// Its most alarming effect on any rule under it, since the client's rule may be any of them.
    pub fn effect(&self) -> Option<Effect> {
        self.replaced().map(|old| self.effect_on(old)).max()
    }

    /// What it is beside `old`. Only `old` says which way is stricter, so an override cannot claim to be.
    pub fn effect_on(&self, old: &Rule) -> Effect {
        match (&old.body, &self.body, old.stricter) {
            _ if self.says_the_same(old) => Effect::Confirms,
            (Body::Check(old), Body::Check(new), _) => of_check(old, new),
            (Body::Factor { value: old, .. }, Body::Factor { value: new, .. }, Some(way)) => {
                size(old).zip(size(new)).map_or(Effect::Changes, |pair| of_numbers([pair], way))
            }
            (Body::Table { rows: old, lookup: before }, Body::Table { rows: new, lookup: after }, Some(way)) => {
                of_table((old, *before), (new, *after), way)
            }
            _ => Effect::Changes,
        }
    }
}

fn size(value: &Literal) -> Option<f64> {
    match value {
        Literal::Number(number) => Some(*number),
        Literal::Flag(flag) => Some(f64::from(*flag)),
        Literal::Word(_) => None,
    }
}

fn of_numbers(pairs: impl IntoIterator<Item = (f64, f64)>, way: Stricter) -> Effect {
    let is_looser = |(old, new): (f64, f64)| if way == Stricter::Higher { new < old } else { new > old };
    if pairs.into_iter().any(is_looser) { Effect::Looser } else { Effect::Stricter }
}

/// Both tables are straight between their arguments, so they need comparing only at and beside those.
fn of_table(old: (&[[f64; 2]], Lookup), new: (&[[f64; 2]], Lookup), way: Stricter) -> Effect {
    let beside = |at: f64| [-1e-6, 0.0, 1e-6].map(|step| at + step * at.abs().max(1.0));
    let arguments = old.0.iter().chain(new.0).flat_map(|row| beside(row[0]));
    let pairs = arguments.map(|at| (table::entry(old.0, old.1, at), table::entry(new.0, new.1, at)));
    of_numbers(pairs.filter(|(old, new)| (old - new).abs() > 1e-12 * old.abs()), way)
}

fn of_check(old: &Criterion, new: &Criterion) -> Effect {
    match (&old.test, &new.test) {
        _ if new.disabled => Effect::Disables,
        _ if old.disabled => Effect::Stricter,
        (Test::Compare { demand, limit }, Test::Compare { demand: same, limit: other })
            if demand == same && old.relation == new.relation && old.guard == new.guard && old.sizes == new.sizes =>
        {
            let way = if old.relation == Relation::AtLeast { Stricter::Higher } else { Stricter::Lower };
            let limits = limit.line().parse().ok().zip(other.line().parse().ok());
            limits.map_or(Effect::Changes, |pair| of_numbers([pair], way))
        }
        _ => Effect::Changes,
    }
}
