//! The few values that an auditor compares first.

use dodome_api::rules::Stricter::{self, Higher, Lower};
use dodome_sheet::outcome::Outcome;
use std::sync::Arc;

/// Each id, where `*` stands for a name, or at the start for anything, with the way in which it is more demanding.
const HEADLINES: &[(&str, Stricter)] = &[
    ("embedment.required", Higher),
    ("wall.length", Higher),
    ("wall.moment", Higher),
    ("wall.shear", Higher),
    ("wall.displacement", Higher),
    ("support.*.load", Higher),
    ("case.*.thrust", Higher),
    ("case.*.bearing.pressure", Higher),
    ("debris.impact", Higher),
    ("heave.stability_number", Higher),
    ("*.safety", Lower),
];

/// The place of a value among the headlines, and the way in which it is more demanding.
pub(super) fn rank(id: &str) -> Option<(usize, Stricter)> {
    let fits = |pattern: &str| match pattern.split_once('*') {
        Some(("", end)) => id.ends_with(end),
        Some((start, end)) => {
            id.strip_prefix(start).and_then(|rest| rest.strip_suffix(end)).is_some_and(|name| !name.contains('.'))
        }
        None => id == pattern,
    };
    let index = HEADLINES.iter().position(|(pattern, _)| fits(pattern)).filter(|_| !id.starts_with("stage."))?;
    Some((index, HEADLINES[index].1))
}

/// The ids of a result's embedment, wall forces, displacement, support loads and safety factors.
pub fn headlines(outcome: &Outcome) -> Vec<Arc<str>> {
    let mut ids: Vec<_> = outcome.values.keys().filter(|id| rank(id).is_some()).cloned().collect();
    ids.sort_by_key(|id| rank(id));
    ids
}
