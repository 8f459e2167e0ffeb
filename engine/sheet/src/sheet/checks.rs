//! Makes each check of the rules in each scope that it is for.

use super::{At, Gap, Sheet, evaluate::Reader};
use crate::{
    label::Label,
    outcome::{CheckResult, How, Side, Value, Verdict},
    rules::{Body, Criterion, Expression, Linked, Rule, Test},
    vocabulary::VOCABULARY,
};
use dodome_api::{
    Choice, Literal, Text,
    formula::{Math, Operator},
    rules::{InputPlace, Relation, Sizing},
    text,
};
use std::sync::Arc;

/// What a check came to, before it is put in words.
enum Evaluated {
    Compared([f64; 2]),
    Tested(bool),
}

fn criterion(rule: &Rule) -> &Criterion {
    let Body::Check(criterion) = &rule.body else { unreachable!("only checks are linked as checks") };
    criterion
}

/// A demand that does not apply leaves its limit unread, so that the limit's rules take no part.
fn sides<'a>(reader: &mut Reader<'_, 'a>, demand: &'a Expression, limit: &'a Expression) -> [Result<f64, Gap>; 2] {
    match reader.number(demand) {
        Err(gap @ Gap::NotApplicable(_)) => [Err(gap), Ok(0.0)],
        demand => [demand, reader.number(limit)],
    }
}

/// The value that must be the smaller, then the one that must be the larger.
fn ordered([demand, limit]: [f64; 2], relation: Relation) -> [f64; 2] {
    if relation == Relation::AtLeast { [limit, demand] } else { [demand, limit] }
}

impl<'a> Sheet<'a> {
    /// By how much the check `id` would hold in `at`, in its own unit; negative if it would fail. For searches.
    pub fn margin(&mut self, at: At, id: &str) -> Result<f64, Gap> {
        let Some(linked) = self.rules.checks.iter().find(|linked| &*linked.rule.id == id) else {
            return Err(Gap::NotApplicable(text!(
                "この基準に照査 {id} はありません",
                "this standard has no check {id}"
            )));
        };
        Ok(match self.finding(at, linked)? {
            Evaluated::Compared(sides) => {
                let [smaller, larger] = ordered(sides, criterion(&linked.rule).relation);
                larger - smaller
            }
            Evaluated::Tested(holds) => f64::from(holds) - 0.5,
        })
    }

    /// Whether the check `id` is among those that size `size`.
    pub fn sizes(&self, id: &str, size: Sizing) -> bool {
        self.rules.checks.iter().any(|linked| &*linked.rule.id == id && linked.rule.sizes() == Some(size))
    }

    pub(super) fn make_checks(&mut self) -> Result<Vec<CheckResult>, Gap> {
        let mut results = Vec::with_capacity(2 * self.rules.checks.len());
        let structure = self.structure;
        let is_due = |open: &&Linked| Some(VOCABULARY.failures[&open.rule.id].structure) == structure;
        for linked in self.rules.checks.iter().chain(self.rules.unanswered.iter().filter(is_due)) {
            let Some(per) = criterion(&linked.rule).guard.per.as_deref() else {
                results.push(self.make(At::ROOT, linked)?);
                continue;
            };
            let before = results.len();
            for at in (0..self.scopes.len()).map(At) {
                if self.scopes[at.0].kinds.contains(&per) {
                    results.push(self.make(at, linked)?);
                }
            }
            if results.len() == before && per == InputPlace::Layer.id() && self.rules.reads_input(linked) {
                // Every structure stands in some ground, but only layers that have a scope can state an input.
                let reason = text!(
                    "地層ごとの入力は [ground] の地層にだけ書けます",
                    "only the layers of [ground] can state an input"
                );
                results.push(CheckResult {
                    verdict: Verdict::NotChecked,
                    reason: Some(reason),
                    ..self.unmade(At::ROOT, &linked.rule)
                });
            } else if results.len() == before {
                let reason = self.is_recording().then(|| self.why_none(per));
                results.push(CheckResult { reason, ..self.unmade(At::ROOT, &linked.rule) });
            } else if self.record.plain.contains(&per) {
                let reason = Some(text!("段階ごとに照査しています", "it is checked stage by stage"));
                results.push(CheckResult { reason, ..self.unmade(At::ROOT, &linked.rule) });
            }
        }
        results.append(&mut self.record.open);
        Ok(results)
    }

    fn why_none(&self, kind: &str) -> Text {
        let given = self.record.ruled_out.iter().find(|(ruled_out, _)| *ruled_out == kind);
        given.map(|(_, reason)| reason.clone()).unwrap_or_else(|| {
            let kind = &VOCABULARY.scopes[kind];
            Text::new(format!("{}がありません", kind.get(dodome_api::Lang::Ja)), format!("there is no {kind}"))
        })
    }

    fn finding(&mut self, at: At, linked: &'a Linked) -> Result<Evaluated, Gap> {
        let Criterion { test, guard, disabled, .. } = criterion(&linked.rule);
        if *disabled {
            let origin = &linked.rule.origin;
            return Err(Gap::NotApplicable(text!("{origin} が無効にしています", "{origin} disables it")));
        }
        let mut reader = self.reader(at, linked);
        reader.guard(guard.when.as_ref(), guard.otherwise.as_ref())?;
        Ok(match test {
            Test::Compare { demand, limit } => match sides(&mut reader, demand, limit) {
                [Ok(demand), Ok(limit)] => Evaluated::Compared([demand, limit]),
                // A check that does not apply needs no input; a failure needs no other side.
                [Err(error @ Gap::Error(_)), _] | [_, Err(error @ Gap::Error(_))] => return Err(error),
                [Err(gap @ Gap::NotApplicable(_)), _] | [_, Err(gap @ Gap::NotApplicable(_))] => return Err(gap),
                [_, Err(gap @ Gap::Fails(_))] | [Err(gap), _] | [_, Err(gap)] => return Err(gap),
            },
            Test::Holds { holds } => Evaluated::Tested(reader.flag(holds)?),
            Test::Code(code) => Evaluated::Compared(reader.measure(code)?),
        })
    }

    pub(super) fn unmade(&self, at: At, rule: &Arc<Rule>) -> CheckResult {
        let scope = &self.scopes[at.0];
        CheckResult {
            id: scope.id(&rule.id),
            verdict: Verdict::NotApplicable,
            ratio: None,
            title: rule.label.title.clone(),
            topic: rule.label.topic,
            scope: scope.prefix.clone(),
            demand: None,
            relation: criterion(rule).relation,
            limit: None,
            unit: rule.label.per(self.counted_per(at)).unit.clone(),
            reason: None,
            waiver: None,
            conditions: Vec::new(),
            rule: rule.clone(),
        }
    }

    pub(super) fn make(&mut self, at: At, linked: &'a Linked) -> Result<CheckResult, Gap> {
        let (mut result, criterion, mark) = (self.unmade(at, &linked.rule), criterion(&linked.rule), self.mark());
        let verdict = |holds| if holds { Verdict::Ok } else { Verdict::Ng };
        match self.finding(at, linked) {
            Ok(Evaluated::Compared(sides)) => {
                let [smaller, larger] = ordered(sides, criterion.relation);
                result.verdict = verdict(Operator::AtMost.holds(smaller, larger));
                result.ratio = (larger > 0.0).then(|| smaller / larger).filter(|ratio| ratio.is_finite());
                let (expressions, code) = match &criterion.test {
                    Test::Compare { demand, limit } => ([Some(demand), Some(limit)], How::Unrecorded),
                    _ => ([None; 2], self.procedure(text!("プラグインのコード", "plugin code"), mark)),
                };
                result.demand =
                    Some(self.side(at, linked, &mut result, (expressions[0], &code), sides[0], "demand")?);
                result.limit = Some(self.side(at, linked, &mut result, (expressions[1], &code), sides[1], "limit")?);
            }
            Ok(Evaluated::Tested(holds)) => {
                result.verdict = verdict(holds);
                result.reason = linked.rule.note.clone().filter(|_| !holds);
                if let Test::Holds { holds } = &criterion.test {
                    result.conditions = self.reasons(at, linked, holds);
                }
            }
            Err(error @ Gap::Error(_)) => return Err(error),
            Err(gap) => {
                result.reason = Some(gap.text());
                match (gap, &criterion.guard.when) {
                    (Gap::Fails(_), _) => result.verdict = Verdict::Ng,
                    (Gap::Lacks(_), _) => result.verdict = Verdict::NotChecked,
                    (_, Some(when)) if self.shows_workings() && self.reader(at, linked).flag(when) == Ok(false) => {
                        result.conditions = self.reasons(at, linked, when);
                    }
                    _ => {}
                }
            }
        }
        Ok(result)
    }

    fn reasons(&mut self, at: At, linked: &'a Linked, test: &'a Expression) -> Vec<Math> {
        if !self.shows_workings() {
            return Vec::new();
        }
        test.formula.reasons(self.reader(at, linked).on(test)).unwrap_or_default()
    }

    /// One side of a check. Unless it is a name, it becomes the value `CHECK.demand` or `CHECK.limit`.
    fn side(
        &mut self,
        at: At,
        linked: &'a Linked,
        result: &mut CheckResult,
        (expression, code): (Option<&'a Expression>, &How),
        value: f64,
        role: &str,
    ) -> Result<Side, Gap> {
        if let Some(name) = expression.filter(|expression| expression.is_name()) {
            let found = self.reader(at, linked).on(name).found(0)?;
            let label = self.rules.slots[found.slot].label_per(self.counted_per(found.home));
            if result.unit.is_empty() {
                result.unit = label.unit.clone();
            }
            return Ok(Side { value, id: self.id(found.home, found.slot), symbol: label.symbol.clone() });
        }
        let side = Side { value, id: format!("{}.{role}", result.id).into(), symbol: Arc::default() };
        if self.is_recording() {
            let how = match expression {
                _ if !self.shows_workings() => How::Unrecorded,
                Some(expression) => How::Formula {
                    rule: None,
                    derivation: expression.formula.derive(self.reader(at, linked).on(expression))?,
                },
                None => code.clone(),
            };
            let role =
                if role == "limit" { text!("の制限値", ": limit") } else { text!("の照査値", ": demand") };
            let label = Label {
                title: result.title.join("", &role),
                symbol: Arc::default(),
                unit: result.unit.clone(),
                topic: result.topic,
            };
            let value = Value {
                value: Literal::Number(value),
                label: Arc::new(label),
                word: None,
                scope: result.scope.clone(),
                how,
            };
            self.record.values.insert(side.id.clone(), value);
        }
        Ok(side)
    }
}
