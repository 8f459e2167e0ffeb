//! An outcome's values, checks and rules in the report's language.

use super::caveats;
use crate::document::{Cell, Citation, ColumnHead, Judgement, Verdict, WorkedStep};
use dodome_api::formula::{Derivation, Math, Quantity};
use dodome_api::{Basis, Lang, Literal, Text};
use dodome_host::outcome::{self, CheckResult, How, Label, Outcome, Scope, Side, Value};
use dodome_host::rules::{Body, Rule};
use dodome_host::vocabulary::scope::STAGE;
use std::collections::HashMap;

pub(super) struct Wording<'a> {
    pub outcome: &'a Outcome,
    pub lang: Lang,
    rules: HashMap<&'a str, &'a Rule>,
    scopes: HashMap<&'a str, &'a Scope>,
    /// Its prefix, if there is just one.
    only_stage: Option<&'a str>,
}

impl<'a> Wording<'a> {
    pub fn new(outcome: &'a Outcome, lang: Lang) -> Self {
        let rules = outcome.rules.iter().filter(|rule| !rule.is_check()).map(|rule| (&*rule.id, &**rule)).collect();
        let scopes: HashMap<_, _> = outcome.scopes.iter().map(|scope| (&*scope.prefix, scope)).collect();
        let stage = |number: usize| scopes.get(&*format!("{STAGE}.{number}.")).map(|scope| &*scope.prefix);
        let only_stage = stage(1).filter(|_| stage(2).is_none());
        Self { outcome, lang, rules, scopes, only_stage }
    }

    pub fn say(&self, text: &Text) -> String {
        text.get(self.lang).into()
    }

    /// A message as a page sets it: with a capital and a full stop.
    pub fn sentence(&self, mut text: String) -> String {
        if text.split(' ').next().is_some_and(|word| word.bytes().all(|letter| letter.is_ascii_lowercase())) {
            text.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
        }
        text.trim_end_matches(['.', '。']).to_owned() + self.lang.pick("。", ".")
    }

    /// What a rule says, with titles in place of the ids in its formula.
    pub fn readable(&self, statement: &str) -> String {
        let is_of_id = |c: char| c.is_ascii_alphanumeric() || "._".contains(c);
        let characters: Vec<_> = statement.chars().collect();
        let words = characters.chunk_by(|a, b| is_of_id(*a) && is_of_id(*b)).map(String::from_iter);
        let titled = words.map(|word| {
            let term = || dodome_host::vocabulary::VOCABULARY.terms.get(&*word).map(|term| &term.label);
            match (self.rule(&word).map(|rule| &rule.label).or_else(term), word.as_str()) {
                (Some(label), _) => self.lang.pick(self.say(&label.title), format!("[{}]", label.title)),
                (_, "*") => "×".into(),
                (_, "true" | "false") => self.flag(word == "true").into(),
                _ => word,
            }
        });
        titled.collect()
    }

    pub fn standard(&self) -> String {
        format!("{} [{}]", self.outcome.standard_name.get(self.lang), self.outcome.standard)
    }

    /// A factor, a formula or a section that took part.
    pub fn rule(&self, id: &str) -> Option<&'a Rule> {
        self.rules.get(id).copied()
    }

    /// The id of the value that this one repeats under the same title, by no rule and with no other to choose from.
    fn copied<'v>(&self, value: &'v Value) -> Option<&'v str> {
        let How::Formula { rule: None, derivation } = &value.how else { return None };
        let Math::Quantity(quantity) = &derivation.math else { return None };
        let (label, scope) = match self.outcome.value(&quantity.id) {
            Some(source) => (&source.label, &*source.scope),
            None => (&dodome_host::vocabulary::VOCABULARY.terms.get(&*quantity.id)?.label, ""),
        };
        let is_in_line = scope.starts_with(&*value.scope) || value.scope.starts_with(scope);
        (is_in_line && label.title.get(Lang::Ja) == value.label.title.get(Lang::Ja)).then_some(&quantity.id)
    }

    /// The section of the catalogue that a value is read from.
    pub fn catalogue(&self, value: &Value) -> Option<&'a Rule> {
        let How::Procedure { reads, .. } = &value.how else { return None };
        let [id] = &reads[..] else { return None };
        self.rule(id).filter(|rule| matches!(rule.body, Body::Section(_)))
    }

    pub fn is_copy(&self, value: &Value) -> bool {
        self.copied(value).is_some()
    }

    /// The value that is worked for `value`: itself, unless it is a copy.
    pub fn original<'v>(&self, id: &'v str, value: &'v Value) -> (&'v str, &'v Value)
    where
        'a: 'v,
    {
        let source = self.copied(value).and_then(|id| Some((id, self.outcome.value(id)?)));
        source.map_or((id, value), |(id, value)| self.original(id, value))
    }

    pub fn scope(&self, prefix: &str) -> Option<&'a Scope> {
        self.scopes.get(prefix).copied()
    }

    /// The name of `scope`, without that of the scope `outer` that holds it.
    pub fn place(&self, scope: &str, outer: &str) -> &'a str {
        let title = |prefix| self.scope(prefix).map_or("", |scope| scope.title.get(self.lang));
        // The only stage needs no name.
        let is_only_stage = outer.is_empty() && self.only_stage.is_some_and(|stage| scope.starts_with(stage));
        let outer = self.only_stage.filter(|_| is_only_stage).unwrap_or(outer);
        title(scope).strip_prefix(title(outer)).unwrap_or(title(scope)).trim()
    }

    /// A title as it reads in the section of the scope `outer`.
    pub fn placed(&self, scope: &str, outer: &str, title: &Text) -> String {
        let place = if outer.starts_with(scope) { "" } else { self.place(scope, outer) };
        format!("{place} {}", title.get(self.lang)).trim().into()
    }

    pub fn unit(&self, unit: &str) -> String {
        crate::number::unit(unit, self.lang)
    }

    pub fn column(&self, label: &Label) -> ColumnHead {
        ColumnHead::new(self.say(&label.title), symbol(label), self.unit(&label.unit))
    }

    pub fn citation(&self, rule: &Rule) -> Citation {
        Citation { id: rule_id(rule), text: self.say(&rule.citation), unconfirmed: rule.basis == Basis::Unconfirmed }
    }

    pub fn cell(&self, value: &Value) -> Cell {
        match value.value {
            Literal::Number(number) => Cell::Number(number),
            Literal::Flag(flag) => Cell::text(self.flag(flag)),
            Literal::Word(_) => Cell::text(self.say(&value.text())),
        }
    }

    /// What a factor is; nothing for a table or a formula.
    pub fn factor(&self, rule: &Rule) -> Cell {
        match &rule.body {
            Body::Factor { value: Literal::Number(number), .. } => Cell::Number(*number),
            Body::Factor { value: Literal::Flag(flag), .. } => Cell::text(self.flag(*flag)),
            Body::Factor { .. } => Cell::text(self.say(&rule.statement())),
            _ => Cell::Empty,
        }
    }

    pub fn flag(&self, flag: bool) -> &'static str {
        if flag { self.lang.pick("該当", "yes") } else { self.lang.pick("非該当", "no") }
    }

    pub fn step(&self, id: &str, value: &Value) -> WorkedStep {
        let mut step = WorkedStep {
            id: id.into(),
            title: self.say(&value.label.title),
            symbol: symbol(&value.label).into(),
            value: self.cell(value),
            unit: self.unit(&value.label.unit),
            ..WorkedStep::default()
        };
        match &value.how {
            How::Formula { rule, derivation } => {
                let conditions = derivation.conditions.iter().map(|math| self.math(math)).collect();
                step.derivation = Some(Derivation { math: self.math(&derivation.math), conditions, ..*derivation });
                step.source = rule.as_ref().and_then(|id| self.rule(id)).map(|rule| self.citation(rule));
            }
            How::Procedure { by, .. } => step.note = self.say(by),
            How::Default { key } => {
                step.note = self
                    .lang
                    .pick(format!("既定値（{key} の指定なし）"), format!("the default, as {key} is not stated"))
            }
            _ => {}
        }
        step
    }

    /// The same arithmetic, with titles for its words and for names that have no symbol.
    fn math(&self, math: &Math) -> Math {
        let inner = |math: &Math| Box::new(self.math(math));
        match math {
            Math::Quantity(quantity) => Math::Quantity(self.quantity(quantity)),
            Math::Lookup(table, argument) => Math::Lookup(self.quantity(table), inner(argument)),
            Math::Negate(operand) => Math::Negate(inner(operand)),
            Math::Binary(operator, left, right) => Math::Binary(*operator, inner(left), inner(right)),
            Math::Call(function, arguments) => {
                Math::Call(*function, arguments.iter().map(|math| self.math(math)).collect())
            }
            other => other.clone(),
        }
    }

    fn quantity(&self, quantity: &Quantity) -> Quantity {
        let mut quantity = quantity.clone();
        let (value, rule) = (self.outcome.value(&quantity.id), self.rule(&quantity.id));
        let term = || dodome_host::vocabulary::VOCABULARY.terms.get(&*quantity.id);
        let label = value.map(|value| &value.label).or(rule.map(|rule| &rule.label)).or_else(|| Some(&term()?.label));
        if let Some(label) = label.filter(|label| symbol(label).is_empty() && *label.symbol == *quantity.symbol) {
            quantity.symbol = label.title.get(self.lang).into();
        }
        match &quantity.value {
            Literal::Flag(flag) => quantity.value = Literal::Word(self.flag(*flag).into()),
            Literal::Word(word) => {
                let title =
                    value.map(Value::text).or(rule.map(Rule::statement).filter(|_| rule.is_some_and(is_factor)));
                let title = title.or_else(|| term()?.words.get(word).cloned());
                quantity.value = Literal::Word(title.map_or(word.clone(), |title| self.say(&title)));
            }
            Literal::Number(_) => {}
        }
        quantity
    }

    pub fn judgement(&self, check: &CheckResult) -> Judgement {
        let side = |side: &Side, role: &str| {
            let mut step =
                WorkedStep { value: Cell::Number(side.value), unit: self.unit(&check.unit), ..WorkedStep::default() };
            if let Some(value) = self.outcome.value(&side.id) {
                let named = self.step(&side.id, value);
                step.symbol = named.symbol;
                step.derivation = named
                    .derivation
                    .filter(|derivation| is_own_side(check, side) && !matches!(derivation.math, Math::Number(_)));
            } else if let Some(rule) = self.rule(&side.id) {
                step.symbol = symbol(&rule.label).into();
            }
            WorkedStep { title: role.into(), ..step }
        };
        let [demand, limit] = self.lang.pick(["照査値", "制限値"], ["Demand", "Limit"]);
        let sides = check.demand.as_ref().zip(check.limit.as_ref());
        Judgement {
            id: check_id(check),
            title: self.say(&check.title),
            comparison: sides
                .map(|(first, second)| Box::new((side(first, demand), check.relation, side(second, limit)))),
            tests: check
                .conditions
                .iter()
                .filter(|math| !matches!(math, Math::Word(_)))
                .map(|math| self.math(math))
                .collect(),
            ratio: check.ratio,
            verdict: verdict(check),
            reason: self.account(check),
            source: Some(self.citation(&check.rule)),
        }
    }

    pub fn reason(&self, check: &CheckResult) -> String {
        check.reason.as_ref().map(|reason| self.say(reason)).unwrap_or_default()
    }

    /// Its reason, then that of its waiver.
    pub fn account(&self, check: &CheckResult) -> String {
        let Some(waiver) = &check.waiver else { return self.reason(check) };
        format!(
            "{}{}{}",
            self.sentence(self.reason(check)),
            self.lang.pick("", " "),
            self.say(&caveats::waiver(waiver))
        )
    }
}

pub(super) fn is_factor(rule: &Rule) -> bool {
    matches!(rule.body, Body::Factor { .. })
}

/// Empty where the label has only its id to go by.
pub(super) fn symbol(label: &Label) -> &str {
    let symbol = &*label.symbol;
    let is_id_character = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || "._-".contains(c);
    let first_word = symbol.split(['_', '.']).next().unwrap_or_default();
    let is_id = symbol.chars().all(is_id_character) && first_word.len() > 3;
    if is_id || symbol.contains('.') && first_word.len() > 1 && symbol.is_ascii() { "" } else { symbol }
}

/// Whether the side is a formula of the check itself, and no value of the calculation.
pub(super) fn is_own_side(check: &CheckResult, side: &Side) -> bool {
    side.id.strip_prefix(&*check.id).is_some_and(|rest| matches!(rest, ".demand" | ".limit")) && side.symbol.is_empty()
}

/// A rule has the same id as its value, and perhaps as a check.
pub(super) fn rule_id(rule: &Rule) -> String {
    format!("rule:{}:{}", rule.is_check(), rule.id)
}

/// A check may have the same id as a value.
pub(super) fn check_id(check: &CheckResult) -> String {
    format!("check:{}", check.id)
}

pub(super) fn verdict(check: &CheckResult) -> Verdict {
    verdict_of(check.verdict, check.waiver.is_some())
}

pub(super) fn verdict_of(verdict: outcome::Verdict, is_waived: bool) -> Verdict {
    match verdict {
        outcome::Verdict::Ok => Verdict::Ok,
        outcome::Verdict::Ng => Verdict::Ng,
        outcome::Verdict::NotChecked if is_waived => Verdict::Waived,
        outcome::Verdict::NotChecked => Verdict::NotChecked,
        outcome::Verdict::NotApplicable => Verdict::NotApplicable,
    }
}
