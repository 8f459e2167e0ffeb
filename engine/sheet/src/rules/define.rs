//! An entry of a rule file, and what it replaces, to the body of a rule.

use super::{Body, Code, Computation, Criterion, Evaluator, Expression, Guard, Recipe, Test};
use crate::{
    mistake::Mistake,
    spelling,
    vocabulary::{Term, VOCABULARY, Words},
};
use dodome_api::{
    Literal, Text,
    formula::Formula,
    rules::{CheckRule, FactorRule, Lookup, Relation, Sizing},
    text,
};
use std::sync::Arc;

pub(super) fn factor(entry: &FactorRule, old: Option<&Body>, term: Option<&Term>) -> Result<Body, Mistake> {
    match (&entry.value, &entry.rows, old) {
        (_, _, Some(Body::Section(_))) => Err(unlike(text!("鋼材の断面", "a section"))),
        (Some(_), None, Some(Body::Table { .. })) => Err(unlike(text!("表（rows）", "a table (rows)"))),
        (None, Some(_), Some(old)) if !matches!(old, Body::Table { .. }) => {
            Err(unlike(text!("一つの値（value）", "a single value")))
        }
        (Some(value), None, _) => single(entry, value, old, term),
        (None, Some(rows), _) => {
            if rows.is_empty()
                || !rows.is_sorted_by(|a, b| a[0] < b[0])
                || rows.iter().flatten().any(|x| !x.is_finite())
            {
                return Err(Mistake::new(
                    text!("表の行が昇順ではありません", "the table's rows do not rise"),
                    text!(
                        "[引数, 値] の行を、引数の小さい順に並べてください",
                        "list [argument, entry] by rising argument"
                    ),
                ));
            }
            let inherited = if let Some(Body::Table { lookup, .. }) = old { *lookup } else { Lookup::Linear };
            Ok(Body::Table { rows: rows.clone(), lookup: entry.lookup.unwrap_or(inherited) })
        }
        _ => Err(one_of("value, rows")),
    }
}

fn single(entry: &FactorRule, value: &Literal, old: Option<&Body>, term: Option<&Term>) -> Result<Body, Mistake> {
    let (before, inherited) = match old {
        Some(Body::Factor { value, choices }) => (Some(value), Some(choices)),
        _ => (None, term.map(|term| &term.words)),
    };
    let mut choices = entry.choices.as_ref().or(inherited).cloned().unwrap_or_default();
    if let Some(term) = term.filter(|term| term.is_closed()) {
        choices = implemented(choices, value, &term.words)?;
    }
    let value = match (value, before) {
        _ if !choices.is_empty() => {
            let written = spelling::fold(&value.to_string());
            let Some(word) = choices.keys().find(|word| spelling::fold(word) == written) else {
                let list = choices.keys().map(String::as_str).collect::<Vec<_>>().join(", ");
                return Err(unlike(text!("{list} のいずれか", "one of {list}")));
            };
            Literal::Word(word.clone())
        }
        (Literal::Number(new), Some(Literal::Number(old))) if *new < 0.0 && *old >= 0.0 => {
            return Err(unlike(text!("0 以上の数", "a number that is not negative")));
        }
        (Literal::Number(number), None | Some(Literal::Number(_))) if number.is_finite() => value.clone(),
        (Literal::Flag(_), None | Some(Literal::Flag(_))) | (Literal::Word(_), None | Some(Literal::Word(_))) => {
            value.clone()
        }
        (_, Some(Literal::Flag(_))) => return Err(unlike(text!("true または false", "true or false"))),
        (_, Some(Literal::Word(_))) => return Err(unlike(text!("語", "a word"))),
        _ => return Err(unlike(text!("有限の数", "a finite number"))),
    };
    Ok(Body::Factor { value, choices })
}

/// Those of `choices` that a procedure implements. Any other word would be printed, and change nothing.
fn implemented(mut choices: Words, value: &Literal, words: &Words) -> Result<Words, Mistake> {
    let written = spelling::fold(&value.to_string());
    let lists = |list: &Words| list.keys().any(|word| spelling::fold(word) == written);
    if lists(&choices) && !lists(words) {
        let list = words.keys().map(String::as_str).collect::<Vec<_>>().join(", ");
        let message = text!("{value} という計算は実装されていません", "nothing implements {value}");
        let cure = text!(
            "この規則の語は増やせません。{list} のいずれかにしてください",
            "this rule takes no new words; it must be one of {list}"
        );
        return Err(Mistake::new(message, cure).at_key("value"));
    }
    choices.retain(|word, _| words.contains_key(word));
    Ok(if lists(&choices) { choices } else { words.clone() })
}

/// The parts of a formula or a pressure rule, as written.
pub(super) struct Written<'a> {
    pub formula: Option<&'a str>,
    pub inputs: Option<&'a [String]>,
    pub when: Option<&'a str>,
    pub otherwise: Option<&'a Text>,
    pub per: Option<&'a str>,
}

pub(super) fn computation(
    entry: &Written,
    old: Option<&Body>,
    plugin: Option<&Arc<dyn Evaluator>>,
) -> Result<Computation, Mistake> {
    match old {
        Some(Body::Table { .. }) => return Err(unlike(text!("表（rows）", "a table (rows)"))),
        Some(Body::Section(_)) => return Err(unlike(text!("鋼材の断面", "a section"))),
        _ => {}
    }
    let mut parser = Parser::default();
    let recipe = match (entry.formula, entry.inputs) {
        (Some(formula), None) => Recipe::Formula { formula: parser.parse("formula", formula)? },
        (None, Some(inputs)) => Recipe::Code(parser.code(inputs, plugin)?),
        _ => return Err(one_of("formula, inputs")),
    };
    let guard = parser.guard(entry.when, entry.otherwise, entry.per, old)?;
    Ok(Computation { recipe, guard })
}

pub(super) fn criterion(
    entry: &CheckRule,
    old: Option<&Body>,
    plugin: Option<&Arc<dyn Evaluator>>,
) -> Result<Criterion, Mistake> {
    let before = if let Some(Body::Check(criterion)) = old { Some(criterion) } else { None };
    let (old_demand, old_limit) = match before.map(|criterion| &criterion.test) {
        Some(Test::Compare { demand, limit }) => (Some(demand.formula.text()), Some(limit.formula.text())),
        _ => (None, None),
    };
    let mut parser = Parser::default();
    let compares = entry.demand.is_some() || entry.limit.is_some();
    let sides = entry.demand.as_deref().or(old_demand).zip(entry.limit.as_deref().or(old_limit));
    let test = match (compares, sides, &entry.holds, &entry.inputs, before) {
        (true, Some((demand, limit)), None, None, _) => {
            Test::Compare { demand: parser.parse("demand", demand)?, limit: parser.parse("limit", limit)? }
        }
        (false, _, Some(holds), None, _) => Test::Holds { holds: parser.parse("holds", holds)? },
        (false, _, None, Some(inputs), _) => Test::Code(parser.code(inputs, plugin)?),
        (false, _, None, None, Some(before)) => {
            parser.count = old.map_or(0, |old| old.expressions().len()) - usize::from(before.guard.when.is_some());
            before.test.clone()
        }
        _ => return Err(one_of("demand + limit, holds, inputs")),
    };
    let sizes = match before {
        _ if entry.sizes.is_some() => entry.sizes,
        Some(before) => before.sizes,
        None => VOCABULARY.sizing_checks.get(&entry.id).copied(),
    };
    Ok(Criterion {
        test,
        relation: entry.relation.or(before.map(|before| before.relation)).unwrap_or(Relation::AtMost),
        guard: parser.guard(entry.when.as_deref(), entry.otherwise.as_ref(), entry.per.as_deref(), old)?,
        disabled: entry.disabled.unwrap_or(false),
        sizes: sizes.filter(|sizes| *sizes != Sizing::Nothing),
        answers: entry.answers.as_deref().map(known_failure).transpose()?.or_else(|| before?.answers.clone()),
    })
}

fn known_failure(written: &str) -> Result<String, Mistake> {
    let (known, folded) = (|| VOCABULARY.failures.keys().map(|id| &**id), spelling::fold(written));
    known().find(|id| spelling::fold(id) == folded).map(str::to_owned).ok_or_else(|| {
        let cure = match spelling::nearest(written, known()) {
            Some(near) => text!("{near} の誤りではありませんか", "did you mean {near}?"),
            None => text!("一覧は結果の ways_to_fail にあります", "a result lists them under ways_to_fail"),
        };
        let quoted = spelling::quoted(written);
        Mistake::new(text!("破壊形態 {quoted} はありません", "there is no way to fail {quoted}"), cure)
            .at_key("answers")
    })
}

/// A check that is open wherever it applies.
pub(super) fn open_criterion(
    when: Option<&str>,
    otherwise: Option<&Text>,
    per: Option<&str>,
) -> Result<Criterion, Mistake> {
    let mut parser = Parser::default();
    let test = Test::Holds { holds: parser.parse("holds", "unknown()")? };
    let guard = parser.guard(when, otherwise, per, None)?;
    Ok(Criterion { test, relation: Relation::AtMost, guard, disabled: false, sizes: None, answers: None })
}

/// Numbers the formulas of one rule in the order of [`Body::expressions`].
#[derive(Default)]
struct Parser {
    count: usize,
}

impl Parser {
    fn parse(&mut self, field: &'static str, written: &str) -> Result<Expression, Mistake> {
        let formula = Formula::parse(&spelling::narrow(written)).map_err(|error| {
            let column = error.column;
            let place = text!("式の {column} 文字目が読めません", "the formula does not parse at character {column}");
            Mistake::new(place, error.message).at_key(field.to_owned())
        })?;
        self.count += 1;
        Ok(Expression { formula, index: self.count - 1, field })
    }

    fn code(&mut self, inputs: &[String], plugin: Option<&Arc<dyn Evaluator>>) -> Result<Code, Mistake> {
        let Some(plugin) = plugin.cloned() else {
            return Err(Mistake::new(
                text!("inputs はコードを持つプラグインでしか使えません", "only a plugin with code can use inputs"),
                text!("式で書いてください", "write a formula"),
            ));
        };
        Ok(Code { inputs: inputs.iter().map(|name| self.parse("inputs", name)).collect::<Result<_, _>>()?, plugin })
    }

    fn guard(
        &mut self,
        when: Option<&str>,
        otherwise: Option<&Text>,
        per: Option<&str>,
        old: Option<&Body>,
    ) -> Result<Guard, Mistake> {
        let old = old.and_then(Body::guard);
        // The old `otherwise` explains the old `when`, so a new `when` drops it.
        let kept = old.filter(|_| when.is_none());
        let when = when.or(kept.and_then(|old| old.when.as_ref()).map(|when| when.formula.text()));
        Ok(Guard {
            when: when.map(|when| self.parse("when", when)).transpose()?,
            otherwise: otherwise.or(kept.and_then(|old| old.otherwise.as_ref())).cloned(),
            per: per.map(spelling::fold).or_else(|| old?.per.clone()),
        })
    }
}

fn unlike(wanted: Text) -> Mistake {
    let cure =
        Text::new(format!("{}を指定してください", wanted.get(dodome_api::Lang::Ja)), format!("it must be {wanted}"));
    Mistake::new(text!("この規則には使えない値です", "the rule cannot take this value"), cure)
}

fn one_of(fields: &str) -> Mistake {
    Mistake::new(
        text!("規則の内容が欠けているか、重複しています", "the rule says nothing, or two things at once"),
        text!("{fields} のどれか一つを書いてください", "give exactly one of: {fields}"),
    )
}
