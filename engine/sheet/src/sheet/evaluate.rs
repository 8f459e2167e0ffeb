//! From a name to its value: a fact, a factor, a formula or a plugin's code.

use super::{At, Gap, Sheet, scope::Held};
use crate::rules::{Body, Code, Computation, Expression, Link, Linked, MAX_CHAIN, Recipe, table};
use dodome_api::{
    Literal, Text,
    formula::{Context, Datum, Fault, Naming},
    text,
};
use std::sync::Arc;

/// A value, and where it is written down.
#[derive(Clone, Copy)]
pub(super) struct Found<'a> {
    pub datum: Datum<'a>,
    pub home: At,
    pub slot: usize,
}

impl<'a> Sheet<'a> {
    pub(super) fn find(&mut self, at: At, slot: usize) -> Result<Found<'a>, Gap> {
        let known = &self.rules.slots[slot];
        let entry = self.scopes[at.0].get(slot).or_else(|| known.can_be_stated.then(|| self.stated(at, slot))?);
        if let Some(Held { value, home, .. }) = entry {
            let found = Found { datum: *value.as_ref().map_err(Gap::clone)?, home: *home, slot };
            self.read(found);
            return Ok(found);
        }
        if let Some(&(_, other)) = self.scopes[at.0].aliases.iter().find(|(name, _)| *name == slot) {
            return self.find(at, other);
        }
        self.record.asked[slot] = true;
        let Some(linked) = &known.rule else { return Err(self.lack(at, slot)) };
        match &linked.rule.body {
            Body::Factor { value, .. } => {
                self.record.read_rule(slot);
                Ok(Found { datum: value.datum(), home: At::ROOT, slot })
            }
            Body::Formula(computation) | Body::Pressure(computation) => {
                let owner = match &computation.guard.per {
                    Some(per) => self.chain(at).find(|scope| self.scopes[scope.0].kinds.contains(&per.as_str())),
                    None => None,
                };
                match owner {
                    Some(owner) if owner != at => self.find(owner, slot),
                    _ => self.compute(at, slot, linked, computation, owner.unwrap_or(At::ROOT)),
                }
            }
            _ => Err(self.lack(at, slot)),
        }
    }

    pub(super) fn stated(&self, at: At, slot: usize) -> Option<&Held<'a>> {
        let fact = |scope: &At| self.scopes[scope.0].get(slot).filter(|entry| entry.fact);
        fact(&at).or_else(|| self.scopes[at.0].outer.iter().find_map(fact))
    }

    /// Evaluates a rule in `at`, and writes the value down no further out than `home`.
    fn compute(
        &mut self,
        at: At,
        slot: usize,
        linked: &'a Linked,
        computation: &'a Computation,
        home: At,
    ) -> Result<Found<'a>, Gap> {
        if self.depth >= MAX_CHAIN {
            let message = text!("式が循環しているか、連鎖が長すぎます", "formulas need themselves, or chain too far");
            return Err(linked.rule.mistake(&message, text!("式を簡単にしてください", "simplify the formulas")).into());
        }
        let mark = self.mark();
        self.depth += 1;
        let mut reader = Reader { sheet: self, at, home, linked, slot: Some(slot), expression: None };
        let datum =
            reader.guard(computation.guard.when.as_ref(), computation.guard.otherwise.as_ref()).and_then(|()| {
                match &computation.recipe {
                    Recipe::Formula { formula } => reader.evaluate(formula),
                    Recipe::Code(code) => reader.batch(code, slot),
                }
            });
        let home = reader.home;
        self.depth -= 1;
        self.record.used[slot] |= !matches!(datum, Err(Gap::NotApplicable(_)));
        let found = Found { datum: datum?, home, slot };
        self.refuse_stray_word(found, linked)?;
        let entry = Held { value: Ok(found.datum), home, fact: false };
        if self.scopes[home.0].get(slot).is_none() {
            self.record_computed(at, found, linked, &computation.recipe, mark)?;
            self.scopes[home.0].put(slot, entry.clone());
        }
        if home != at {
            self.scopes[at.0].put(slot, entry);
        }
        if !self.is_trial(home) {
            self.record.forget_since(mark);
        }
        self.read(found);
        Ok(found)
    }

    /// A misspelt word would equal none that it is compared with, and so choose a branch in silence.
    fn refuse_stray_word(&self, found: Found, linked: &Linked) -> Result<(), Gap> {
        match (found.datum, self.rules.slots[found.slot].words()) {
            (Datum::Word(word), Some(words)) if words.contains_key(word) => Ok(()),
            (datum, Some(words)) => {
                let (value, list) = (Literal::from(datum), words.keys().cloned().collect::<Vec<_>>().join(", "));
                let cure = text!("{list} のいずれかにしてください", "it must be one of {list}");
                Err(linked.rule.mistake(&text!("結果が {value} になります", "it gives {value}"), cure).into())
            }
            (_, None) => Ok(()),
        }
    }

    /// Says what is missing, and how to supply it.
    pub(super) fn lack(&self, at: At, slot: usize) -> Gap {
        let (name, known) = self.rules.slots.get_index(slot).expect("slots come from this set");
        if let Some(Body::Input(declaration)) = known.rule.as_ref().map(|linked| &linked.rule.body) {
            return self.lack_of_input(at, name, &known.label.title, declaration.per);
        }
        let key = known.term.and_then(|term| term.key.as_ref());
        let owner =
            self.chain(at).find(|scope| name.split('.').next() == Some(self.scopes[scope.0].stem)).unwrap_or(at);
        let title = self.scopes[owner.0].title.join(" ", &known.label.title);
        let rest = match key {
            Some(key) => text!("（{key}）の入力が必要です", " is needed: state {key}"),
            None if known.term.is_some_and(|term| term.fact) => {
                text!("（{name}）はこの計算では求まりません", " ({name}) does not come from this calculation")
            }
            None => text!("（{name}）をこの基準は定めていません", " ({name}) has no rule in this standard"),
        };
        Gap::Lacks(title.join("", &rest))
    }

    pub(super) fn reader<'s>(&'s mut self, at: At, linked: &'a Linked) -> Reader<'s, 'a> {
        Reader { sheet: self, at, home: At::ROOT, linked, slot: None, expression: None }
    }
}

/// Gives the formulas of one rule their names, and notes the innermost scope that they read.
pub(super) struct Reader<'s, 'a> {
    sheet: &'s mut Sheet<'a>,
    at: At,
    home: At,
    linked: &'a Linked,
    slot: Option<usize>,
    expression: Option<&'a Expression>,
}

impl<'a> Reader<'_, 'a> {
    /// Readies it for one of the rule's formulas.
    pub fn on(&mut self, expression: &'a Expression) -> &mut Self {
        self.expression = Some(expression);
        self
    }

    pub fn evaluate(&mut self, expression: &'a Expression) -> Result<Datum<'a>, Gap> {
        expression.formula.evaluate(self.on(expression))
    }

    pub fn number(&mut self, expression: &'a Expression) -> Result<f64, Gap> {
        self.evaluate(expression)?.number().map_err(|fault| self.fault(fault))
    }

    pub fn flag(&mut self, expression: &'a Expression) -> Result<bool, Gap> {
        self.evaluate(expression)?.flag().map_err(|fault| self.fault(fault))
    }

    pub fn guard(&mut self, when: Option<&'a Expression>, otherwise: Option<&Text>) -> Result<(), Gap> {
        match when {
            Some(when) if !self.flag(when)? => Err(Gap::NotApplicable(
                otherwise
                    .cloned()
                    .unwrap_or_else(|| text!("条件 {} を満たしません", "the condition {} does not hold", when.line())),
            )),
            _ => Ok(()),
        }
    }

    fn row(&mut self, code: &'a Code) -> Result<Vec<Literal>, Gap> {
        code.inputs.iter().map(|input| self.evaluate(input).map(Literal::from)).collect()
    }

    fn call(&self, code: &Code, rows: Vec<Vec<Literal>>, each: usize) -> Result<Vec<f64>, Gap> {
        let inputs = code.inputs.iter().map(Expression::line).collect();
        Ok(code.plugin.evaluate(&self.linked.rule.id, inputs, rows, each)?)
    }

    /// The demand and the limit of a check in code.
    pub fn measure(&mut self, code: &'a Code) -> Result<[f64; 2], Gap> {
        let row = self.row(code)?;
        self.call(code, vec![row], 2).map(|numbers| [numbers[0], numbers[1]])
    }

    /// Asks a plugin about this scope, and in the same call about the others of its batch.
    fn batch(&mut self, code: &'a Code, slot: usize) -> Result<Datum<'a>, Gap> {
        let (mut rows, mut others) = (vec![self.row(code)?], Vec::new());
        let when = self.linked.rule.body.guard().and_then(|guard| guard.when.as_ref());
        for other in self.sheet.scopes[self.at.0].batch.clone().map(At).filter(|other| *other != self.at) {
            let mut reader = self.sheet.reader(other, self.linked);
            if let (None, Ok(row)) =
                (reader.sheet.stated(other, slot).map(drop), reader.guard(when, None).and_then(|()| reader.row(code)))
            {
                rows.push(row);
                others.push(other);
            }
        }
        let numbers = self.call(code, rows, 1)?;
        for (other, number) in others.into_iter().zip(&numbers[1..]) {
            self.sheet.scopes[other.0].put(slot, Held { value: Ok(Datum::Number(*number)), home: other, fact: false });
        }
        Ok(Datum::Number(numbers[0]))
    }

    /// The scope that a name is looked up from, and its slot.
    #[inline]
    fn place(&self, name: usize) -> Result<(At, usize), Gap> {
        let expression = self.expression.expect("a reader is readied before it reads");
        match self.linked.links[expression.index][name] {
            Link::Slot(slot) => Ok((self.at, slot)),
            Link::Qualified => {
                let id = &expression.formula.names()[name].id;
                self.sheet
                    .locate(id)
                    .ok_or_else(|| Gap::Lacks(text!("{id} はこの計算にありません", "this calculation has no {id}")))
            }
        }
    }

    pub fn found(&mut self, name: usize) -> Result<Found<'a>, Gap> {
        let (at, slot) = self.place(name)?;
        let found = self.sheet.find(at, slot)?;
        if at == self.at {
            self.depend_on(found.home);
        }
        Ok(found)
    }

    fn depend_on(&mut self, scope: At) {
        if !self.sheet.sees(self.home, scope) {
            self.home = if self.sheet.sees(scope, self.home) { scope } else { self.at };
        }
    }
}

impl<'a> Context<'a> for Reader<'_, 'a> {
    type Error = Gap;

    fn value(&mut self, name: usize) -> Result<Datum<'a>, Gap> {
        Ok(self.found(name)?.datum)
    }

    fn lookup(&mut self, name: usize, argument: f64) -> Result<f64, Gap> {
        let (_, slot) = self.place(name)?;
        self.sheet.record.read_rule(slot);
        match self.sheet.rules.slots[slot].rule.as_ref().map(|linked| &linked.rule.body) {
            Some(Body::Table { rows, lookup }) => Ok(table::entry(rows, *lookup, argument)),
            _ => Err(self.fault(Fault::NotNumber)),
        }
    }

    fn is_stated(&mut self, name: usize) -> bool {
        let Ok((at, slot)) = self.place(name) else { return false };
        let Some((home, given)) = self.sheet.stated(at, slot).map(|entry| (entry.home, entry.value.is_ok())) else {
            return false;
        };
        if at == self.at {
            self.depend_on(home);
        }
        given
    }

    fn fault(&mut self, fault: Fault) -> Gap {
        let rule = &self.linked.rule;
        match (fault, self.slot) {
            (Fault::Unknown, Some(slot)) => self.sheet.lack(self.at, slot),
            (Fault::Fails, _) => Gap::Fails(rule.note.clone().unwrap_or_else(|| fault.message())),
            (Fault::Unknown, None) => Gap::Lacks(rule.note.clone().unwrap_or_else(|| fault.message())),
            _ => {
                let message = self.sheet.scopes[self.at.0].title.join(": ", &fault.message());
                let cure =
                    text!("式と、式が使う入力値を確かめてください", "check the formula and the inputs that it reads");
                let field = self.expression.map_or("", |expression| expression.field);
                let mistake = rule.mistake_in(field, &message, cure.clone());
                // A standard's formula has no line to show, and the likely cause is an override.
                match self.sheet.rules.users_rule_behind(self.linked, &self.sheet.record.asked) {
                    Some(cause) if mistake.line.is_none() => {
                        let message = text!("これを使う式が計算できません", "a formula that reads it fails");
                        cause.mistake(&message.join(": ", &mistake.message), cure).into()
                    }
                    _ => mistake.into(),
                }
            }
        }
    }
}

impl<'a> Naming<'a> for Reader<'_, 'a> {
    fn identify(&mut self, name: usize) -> (Arc<str>, Arc<str>) {
        let Ok((at, slot)) = self.place(name) else { return Default::default() };
        let (home, slot) = self.sheet.find(at, slot).map_or((At::ROOT, slot), |found| (found.home, found.slot));
        (self.sheet.id(home, slot), self.sheet.rules.slots[slot].label.symbol.clone())
    }
}
