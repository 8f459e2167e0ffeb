//! Goes from one standard to another a rule at a time, and checks the project at each stop.

use super::{Likeness, Route, RulePair, rules::rule_differences, run::StandardRun};
use dodome_api::{
    Choice, Literal, Text,
    project::{Method, Project},
    text,
};
use dodome_case::procedure;
use dodome_sheet::{
    outcome::{Outcome, Verdict},
    rules::{Body, Rule, RuleSet, Rules},
    sheet::Recording,
    vocabulary::VOCABULARY,
};
use dodome_structures::vocabulary::term;
use indexmap::IndexSet;
use std::{collections::VecDeque, sync::Arc};

/// The order of swapping, in words. Shares depend on it, so it goes with every attribution.
pub fn order() -> Text {
    text!(
        "規則を一つずつ入れ替えて差を配分しています。順序は、計算方法、次に計算書の章の順で、章の中では式、係数、照査の順（それぞれ id 順）です。元の基準にその計算方法の規則がなければ、計算方法は最後にします。順序が変われば内訳も変わりますが、合計は変わりません。",
        "Rules are swapped one at a time: the method, then chapter by chapter; within a chapter formulas, factors, then checks, each by id. The method goes last if the first standard has no rules for the other's. Another order would give other shares, with the same total."
    )
}

/// One change on the way.
pub(super) enum Swap {
    Method(Method, Method),
    Rule(RulePair),
}

impl Swap {
    pub fn id(&self) -> Arc<str> {
        match self {
            Self::Method(..) => term::METHOD.into(),
            Self::Rule(pair) => pair.id.clone(),
        }
    }
}

/// The result after a swap; none if the half-swapped rules give none.
pub(super) struct Stop {
    pub swap: Swap,
    pub outcome: Option<Outcome>,
}

/// The stops between two columns. Swaps of rules that the calculation did not read are no stops.
pub(super) struct Walk<'a> {
    pub from: &'a Outcome,
    pub to: &'a Outcome,
    pub stops: Vec<Stop>,
}

impl<'a> Walk<'a> {
    pub fn new(project: &Project, from: &'a StandardRun, to: &'a StandardRun) -> Self {
        let mut pairs = rule_differences(&from.rules, &to.rules).rules;
        pairs.retain(|pair| !matches!(pair.likeness, Likeness::Same | Likeness::Borrowed));
        // What only the second standard's own formulas read changes nothing until they arrive, and must be there then.
        let (helpers, mut pairs): (Vec<_>, Vec<_>) = pairs.into_iter().partition(is_helper);
        // A value that the second standard lacks stays while any of the first's formulas may read it.
        pairs.sort_by_key(|pair| pair.to.is_none() && !is_check(pair));
        let mut walker = Walker::new(project, from, to);
        helpers.into_iter().filter_map(|pair| pair.to).for_each(|rule| walker.rules.put(rule));

        // A lone differing rule is the whole cause, even of a change of method.
        let is_lone = pairs.iter().filter(|pair| !is_check(pair)).count() < 2;
        let methods = method(&from.outcome).zip(method(&to.outcome)).filter(|_| !is_lone);
        if let Some((first, _)) = methods {
            pairs.retain(|pair| is_check(pair) || &*pair.id != term::METHOD);
            walker.pin(first);
        }
        let change = methods.filter(|(first, second)| first != second);
        let late = change.filter(|(first, second)| !walker.try_method_first(*first, *second));
        let mut pending = VecDeque::from(pairs);
        while let Some(pair) = pending.pop_front() {
            walker.prepare(&pair, &mut pending);
            walker.swap(pair);
        }
        if let Some((first, second)) = late {
            walker.change_method(first, second);
        }
        Self { from: &from.outcome, to: &to.outcome, stops: walker.stops }
    }

    pub fn route(&self) -> Route {
        let order = self.stops.iter().map(|stop| stop.swap.id()).collect();
        Route { from: self.from.standard.clone(), to: self.to.standard.clone(), order }
    }
}

fn is_check(pair: &RulePair) -> bool {
    pair.from.iter().chain(&pair.to).any(|rule| rule.is_check())
}

/// Whether it is a value that only one standard has, and that no procedure asks for.
fn is_helper(pair: &RulePair) -> bool {
    let ((Some(rule), None) | (None, Some(rule))) = (&pair.from, &pair.to) else { return false };
    !matches!(rule.body, Body::Check(_) | Body::Section(_)) && !VOCABULARY.terms.contains_key(&rule.id)
}

fn method(outcome: &Outcome) -> Option<Method> {
    let Literal::Word(word) = &outcome.value(term::METHOD)?.value else { return None };
    Method::ALL.iter().copied().find(|method| method.id() == word)
}

struct Walker<'a> {
    project: &'a Project,
    rules: Rules,
    start: &'a Outcome,
    end: &'a StandardRun,
    /// The rules of the last stop, if they link.
    reached: Option<Arc<RuleSet>>,
    stops: Vec<Stop>,
}

impl<'a> Walker<'a> {
    fn new(project: &'a Project, from: &'a StandardRun, end: &'a StandardRun) -> Self {
        let (rules, reached) = (from.rules.rules().clone(), Some(from.rules.clone()));
        Self { project, rules, start: &from.outcome, end, reached, stops: Vec::new() }
    }

    /// Keeps the method still while other rules are swapped.
    fn pin(&mut self, method: Method) {
        if let Some(mut rule) = self.rules.value(term::METHOD).map(|rule| Rule::clone(rule)) {
            rule.body = Body::Factor { value: Literal::Word(method.id().to_owned()), choices: Default::default() };
            self.rules.put(Arc::new(rule));
        }
    }

    fn change_method(&mut self, first: Method, second: Method) {
        self.pin(second);
        self.stop(Swap::Method(first, second));
    }

    /// Changes the method, unless the first standard's rules give no forces with it.
    fn try_method_first(&mut self, first: Method, second: Method) -> bool {
        let reached = self.reached.clone();
        self.change_method(first, second);
        let has_forces =
            self.stops.iter().flat_map(|stop| &stop.outcome).any(|it| it.number(term::WALL_MOMENT).is_some());
        if !has_forces {
            self.pin(first);
            (self.stops, self.reached) = (Vec::new(), reached);
        }
        has_forces
    }

    /// Brings in what `pair`'s new rule reads and nothing so far has read, whose old version means nothing to it.
    fn prepare(&mut self, pair: &RulePair, pending: &mut VecDeque<RulePair>) {
        let mut read: IndexSet<&str> = pair.to.iter().flat_map(|rule| rule.body.names()).collect();
        let mut next = 0;
        while let Some(&name) = read.get_index(next) {
            read.extend(self.end.rules.rules().value(name).into_iter().flat_map(|rule| rule.body.names()));
            next += 1;
        }
        pending.retain(|other| match &other.to {
            Some(rule) if !rule.is_check() && read.contains(&*rule.id) && !self.may_matter(rule) => {
                self.rules.put(rule.clone());
                false
            }
            _ => true,
        });
    }

    fn swap(&mut self, pair: RulePair) {
        let Some(rule) = pair.to.as_ref().or(pair.from.as_ref()).cloned() else { return };
        match pair.to {
            Some(_) => self.rules.put(rule.clone()),
            None => self.rules.remove(&rule),
        }
        if self.may_matter(&rule) {
            self.stop(Swap::Rule(pair));
        }
    }

    /// A rule that the last calculation never asked for cannot change the next, nor can a check that never applies.
    fn may_matter(&self, rule: &Rule) -> bool {
        let last = self.stops.last().map_or(Some(self.start), |stop| stop.outcome.as_ref());
        match (last.zip(self.reached.as_ref()), &rule.body) {
            (None, _) | (_, Body::Section(_)) => true,
            (Some((outcome, _)), Body::Check(_)) => {
                let mut checks = outcome.checks.iter().chain(&self.end.outcome.checks);
                checks.any(|check| check.rule.id == rule.id && check.verdict != Verdict::NotApplicable)
            }
            (Some((outcome, rules)), _) => outcome.looked_for(rules, &rule.id),
        }
    }

    fn stop(&mut self, swap: Swap) {
        self.reached = self.rules.clone().link().ok().map(Arc::new);
        let outcome =
            self.reached.as_ref().and_then(|rules| procedure::check(self.project, rules, Recording::Values).ok());
        self.stops.push(Stop { swap, outcome });
    }
}
