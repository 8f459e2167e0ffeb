//! Sets the results side by side.

use super::{
    Borrowed, CheckCell, CheckRow, ValueCell, ValueRow, attribute::same, headline, rules::agree_by_borrowing,
    run::StandardRun,
};
use dodome_api::rules::Stricter;
use dodome_sheet::{
    outcome::{CheckResult, Headline, How, Outcome, Verdict},
    rules::Rule,
};
use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use std::sync::Arc;

pub(super) fn values(columns: &[StandardRun]) -> Vec<ValueRow> {
    let row = |(headline, outcome): (&Headline, &Outcome)| {
        let value = outcome.value(&headline.id)?;
        Some(ValueRow {
            id: headline.id.clone(),
            title: outcome.placed(&value.scope, &value.label.title),
            unit: value.label.unit.clone(),
            cells: value_cells(columns, headline),
        })
    };
    headline::merged(columns.iter().map(|column| &column.outcome)).into_iter().filter_map(row).collect()
}

fn value_cells(columns: &[StandardRun], Headline { id, demanding, .. }: &Headline) -> Vec<ValueCell> {
    let sign = if *demanding == Some(Stricter::Lower) { -1.0 } else { 1.0 };
    let numbers: Vec<_> = columns.iter().map(|column| column.outcome.number(id)).collect();
    let demands: Vec<_> = numbers.iter().map(|number| number.map(|number| sign * number)).collect();
    let cell = |(index, governs): (usize, bool)| ValueCell {
        value: numbers[index],
        governs,
        borrowed: twins(columns, &numbers, index)
            .any(|other| rests_on_borrowed(&columns[index], other, vec![id.clone()])),
    };
    greatest(&demands).into_iter().enumerate().map(cell).collect()
}

pub(super) fn checks(columns: &[StandardRun]) -> Vec<CheckRow> {
    let mut rows = IndexMap::new();
    for outcome in columns.iter().map(|column| &column.outcome) {
        for check in &outcome.checks {
            rows.entry(check.id.clone()).or_insert_with(|| {
                let cells = check_cells(columns, &check.id);
                let fails = |cell: &CheckCell| cell.verdict == Some(Verdict::Ng);
                let disagrees = cells.iter().any(fails) && !cells.iter().all(fails);
                let title = outcome.placed(&check.scope, &check.title);
                (
                    check.topic,
                    CheckRow {
                        id: check.id.clone(),
                        title,
                        disagrees,
                        cells,
                        differences: Vec::new(),
                        turns: Vec::new(),
                    },
                )
            });
        }
    }
    let mut rows: Vec<_> = rows.into_values().collect();
    rows.retain(|(_, row)| row.cells.iter().any(|cell| cell.verdict.is_some_and(|it| it != Verdict::NotApplicable)));
    rows.sort_by_key(|(topic, row)| (!row.disagrees, *topic));
    rows.into_iter().map(|(_, row)| row).collect()
}

fn check_cells(columns: &[StandardRun], id: &str) -> Vec<CheckCell> {
    let checks: Vec<_> = columns.iter().map(|column| column.outcome.check(id)).collect();
    let severities: Vec<_> = checks.iter().map(|check| check.and_then(|check| check.severity().number())).collect();
    let is_borrowed = |index: usize, check: &CheckResult| {
        let sides = || check.demand.iter().chain(&check.limit).map(|side| side.id.clone()).collect();
        twins(columns, &severities, index)
            .any(|other| is_shared(&check.rule, other) || rests_on_borrowed(&columns[index], other, sides()))
    };
    let cell = |(index, governs): (usize, bool)| CheckCell {
        verdict: checks[index].map(|check| check.verdict),
        waived: checks[index].is_some_and(|check| check.waiver.is_some()),
        ratio: checks[index].and_then(|check| check.ratio),
        governs,
        borrowed: checks[index].is_some_and(|check| is_borrowed(index, check)),
    };
    greatest(&severities).into_iter().enumerate().map(cell).collect()
}

pub(super) fn governing(columns: &[StandardRun]) -> Vec<String> {
    let worst = |column: &StandardRun| column.outcome.governing_check()?.severity().number();
    let marks = greatest(&columns.iter().map(worst).collect::<Vec<_>>());
    columns.iter().zip(marks).filter(|(_, mark)| *mark).map(|(column, _)| column.outcome.standard.clone()).collect()
}

/// Marks the greatest, unless there is nothing smaller.
fn greatest(numbers: &[Option<f64>]) -> Vec<bool> {
    let top = numbers.iter().flatten().copied().fold(f64::MIN, f64::max);
    let differ = numbers.iter().flatten().any(|number| !same(*number, top));
    numbers.iter().map(|number| differ && number.is_some_and(|number| same(number, top))).collect()
}

/// The other columns that have the same number as the one at `index`.
fn twins<'a>(
    columns: &'a [StandardRun],
    numbers: &'a [Option<f64>],
    index: usize,
) -> impl Iterator<Item = &'a StandardRun> {
    let is_twin =
        move |other: &usize| *other != index && numbers[index].zip(numbers[*other]).is_some_and(|(a, b)| same(a, b));
    (0..columns.len()).filter(is_twin).map(|other| &columns[other])
}

fn is_shared(rule: &Rule, other: &StandardRun) -> bool {
    other.rules.rules().counterpart(rule).is_some_and(|theirs| agree_by_borrowing(rule, theirs))
}

/// Whether any of the values `open` comes, however indirectly, from a rule that equals `other`'s by borrowing.
fn rests_on_borrowed(column: &StandardRun, other: &StandardRun, mut open: Vec<Arc<str>>) -> bool {
    let mut seen = FxHashSet::default();
    while let Some(id) = open.pop() {
        if !seen.insert(id.clone()) {
            continue;
        }
        let how = column.outcome.value(&id).map(|value| &value.how);
        let rule = match how {
            Some(How::Formula { rule, .. }) => rule.as_ref(),
            Some(How::Input | How::Default { .. }) => None,
            _ => Some(&id),
        };
        if rule.and_then(|id| column.rules.rules().value(id)).is_some_and(|rule| is_shared(rule, other)) {
            return true;
        }
        open.extend(how.into_iter().flat_map(How::reads));
    }
    false
}

pub(super) fn borrowed(columns: &[StandardRun]) -> Vec<Borrowed> {
    let mut all = Vec::new();
    for StandardRun { outcome, .. } in columns {
        let mut by_lender: IndexMap<Arc<str>, Vec<Arc<str>>> = IndexMap::new();
        for rule in outcome.rules.iter().filter(|rule| columns.iter().any(|other| is_shared(rule, other))) {
            let ids = by_lender.entry(rule.borrowed_from.clone().unwrap_or_default()).or_default();
            if !ids.contains(&rule.id) {
                ids.push(rule.id.clone());
            }
        }
        all.extend(by_lender.into_iter().map(|(from, rules)| Borrowed {
            standard: outcome.standard.clone(),
            from,
            rules,
        }));
    }
    all
}
