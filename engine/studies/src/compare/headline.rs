//! The few values that an auditor compares first.

use dodome_sheet::outcome::{Headline, Outcome};
use std::sync::Arc;

/// The ids of those of a result's [headlines](Outcome::headlines) that can be more or less demanding.
pub fn headlines(outcome: &Outcome) -> Vec<Arc<str>> {
    comparable(outcome).map(|headline| headline.id.clone()).collect()
}

fn comparable(outcome: &Outcome) -> impl Iterator<Item = &Headline> {
    outcome.headlines.iter().filter(|headline| headline.demanding.is_some())
}

/// Those of all `outcomes`, each with the first that has it. One that earlier outcomes lack goes before the next
/// that they have.
pub(super) fn merged<'a>(outcomes: impl Iterator<Item = &'a Outcome>) -> Vec<(&'a Headline, &'a Outcome)> {
    let mut all: Vec<(&Headline, &Outcome)> = Vec::new();
    for outcome in outcomes {
        let mut place = all.len();
        for headline in comparable(outcome).collect::<Vec<_>>().into_iter().rev() {
            match all.iter().position(|(known, _)| known.id == headline.id) {
                Some(known) => place = known,
                None => all.insert(place, (headline, outcome)),
            }
        }
    }
    all
}
