//! Reads a table of a rule.

use dodome_api::{formula::Operator, rules::Lookup};

/// A table's entry. `rows` is not empty, and rises.
pub(crate) fn entry(rows: &[[f64; 2]], lookup: Lookup, argument: f64) -> f64 {
    let reached = rows.partition_point(|row| Operator::AtMost.holds(row[0], argument));
    let passed = rows.partition_point(|row| Operator::Less.holds(row[0], argument));
    let (below, above) = (rows[reached.saturating_sub(1)], rows[passed.min(rows.len() - 1)]);
    match lookup {
        Lookup::UpTo => above[1],
        Lookup::Linear if above[0] > below[0] => {
            below[1] + (above[1] - below[1]) * (argument - below[0]) / (above[0] - below[0])
        }
        _ => below[1],
    }
}
