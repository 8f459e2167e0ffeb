//! Shares the difference of one number out among the stops of a walk.

use super::{
    CheckRow, Difference, Step, Turn, ValueRow,
    route::{Swap, Walk},
};
use dodome_api::{Basis, Choice, Text, text};
use dodome_sheet::{
    outcome::{Outcome, Verdict},
    rules::Rule,
};
use dodome_structures::vocabulary::term;
use indexmap::IndexMap;
use std::sync::Arc;

/// Whether two results differ by no more than rounding.
pub(super) fn same(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * a.abs().max(b.abs())
}

impl Walk<'_> {
    pub(super) fn of_value(&self, row: &ValueRow) -> Option<Difference> {
        self.difference(&row.id, &row.title, &row.unit, |outcome| outcome.number(&row.id))
    }

    pub(super) fn of_check(&self, row: &CheckRow) -> Option<Difference> {
        self.difference(&row.id, &row.title, &Arc::default(), |outcome| outcome.check(&row.id)?.ratio)
    }

    /// Also for a check that fails without a ratio, or that one standard lacks.
    pub(super) fn turn(&self, row: &CheckRow) -> Option<Turn> {
        let fails = |outcome: &Outcome| outcome.check(&row.id).is_some_and(|check| check.verdict == Verdict::Ng);
        let mut difference =
            self.difference(&row.id, &row.title, &Arc::default(), |outcome| Some(fails(outcome).into()))?;
        let Step { rule, title, detail, .. } = difference.steps.pop()?;
        Some(Turn { to: difference.to, fails: fails(self.to), rule, title, detail })
    }

    /// A sentence for each choice or formula after whose swap some of `rows` are no longer made, or newly made.
    /// Such a check has no ratio on one side, so no difference would name the cause.
    pub(super) fn lapses(&self, rows: &[CheckRow]) -> Vec<Text> {
        let mut by_swap: IndexMap<(String, Text, bool), Text> = IndexMap::new();
        for row in rows.iter().filter(|row| !row.disagrees) {
            let is_made = |outcome: &Outcome| {
                outcome.check(&row.id).is_some_and(|check| matches!(check.verdict, Verdict::Ok | Verdict::Ng))
            };
            let difference =
                self.difference(&row.id, &row.title, &Arc::default(), |outcome| Some(is_made(outcome).into()));
            // That a standard has other checks, or another method, is plain from the columns.
            let is_hidden = |step: &Step| {
                let is_own =
                    |outcome: &&Outcome| outcome.check(&row.id).is_some_and(|check| *check.rule.id == step.rule);
                step.rule != term::METHOD
                    && ![self.from, self.to].iter().any(is_own)
                    && [self.from, self.to].iter().any(|it| it.rule(&step.rule).is_some())
            };
            if let Some(step) = difference.and_then(|mut it| it.steps.pop()).filter(is_hidden) {
                let titles = by_swap.entry((step.rule, step.title, is_made(self.to))).or_default();
                *titles = Text::each(|lang| titles.join(lang.pick("、", "; "), &row.title).get(lang).to_owned());
            }
        }
        let (from, to) = (&self.from.standard, &self.to.standard);
        let sentence = |((rule, title, is_made), checks): ((String, Text, bool), Text)| {
            let (only, title) = (if is_made { to } else { from }, &title);
            Text::each(|lang| {
                let (title, checks) = (title.get(lang), checks.get(lang));
                lang.pick(
format!("{from} と {to} では「{title}」（{rule}）が異なるため、次の照査は {only} でだけ行われます: {checks}"),
format!("{from} and {to} differ in {title} ({rule}), so these are checked only under {only}: {checks}"),
)
            })
        };
        by_swap.into_iter().map(sentence).collect()
    }

    /// None unless both ends have the number, and it differs.
    fn difference(
        &self,
        id: &Arc<str>,
        title: &Text,
        unit: &Arc<str>,
        read: impl Fn(&Outcome) -> Option<f64>,
    ) -> Option<Difference> {
        let (start, end) = read(self.from).zip(read(self.to)).filter(|(start, end)| !same(*start, *end))?;
        let (mut steps, mut waiting, mut reached) = (Vec::new(), Vec::new(), start);
        for stop in &self.stops {
            waiting.push(&stop.swap);
            let Some(number) = stop.outcome.as_ref().and_then(&read) else { continue };
            if !same(number, reached) {
                steps.push(step(&waiting, number - reached));
                reached = number;
            }
            waiting.clear();
        }
        if !same(reached, end) {
            steps.push(step(&waiting, end - reached));
        }
        Some(Difference {
            value: id.clone(),
            title: title.clone(),
            unit: unit.clone(),
            from: self.from.standard.clone(),
            to: self.to.standard.clone(),
            from_value: start,
            to_value: end,
            total: end - start,
            steps,
        })
    }
}

fn step(swaps: &[&Swap], change: f64) -> Step {
    let rule = swaps.iter().map(|swap| swap.id()).collect::<Vec<_>>().join(" + ");
    let (rule, title, detail) = match swaps {
        [Swap::Method(from, to)] => (rule, text!("計算方法", "Method"), from.title().join(" → ", &to.title())),
        [Swap::Rule(pair)] => (rule, pair.title.clone(), statement(&pair.from).join(" → ", &statement(&pair.to))),
        [] => (
            "unexplained".to_owned(),
            text!("規則に帰属できない差", "Not traced to a rule"),
            text!("すべての規則を入れ替えても残る差です", "it remains when every rule has been swapped"),
        ),
        _ => (
            rule,
            text!("{} 件の入替えをまとめた差", "{} swaps together", swaps.len()),
            text!(
                "途中の組合せでは解がないため、分けられません",
                "they cannot be told apart, since the half-swapped rules have no solution"
            ),
        ),
    };
    let is_unconfirmed = |swap: &&Swap| match swap {
        Swap::Rule(pair) => pair.from.iter().chain(&pair.to).any(|rule| rule.basis == Basis::Unconfirmed),
        Swap::Method(..) => false,
    };
    Step { rule, change, title, detail, merged: swaps.len() > 1, unconfirmed: swaps.iter().any(is_unconfirmed) }
}

fn statement(rule: &Option<Arc<Rule>>) -> Text {
    rule.as_ref().map_or_else(|| text!("規則なし", "no rule"), |rule| rule.statement())
}
