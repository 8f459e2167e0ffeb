//! A step of the calculation: its name at the left, its working and its source at the right.

use super::{mathml, page::Page};
use crate::document::{Cell, Citation, Judgement, WorkedStep, ratio, relation_sign};
use crate::markup::{Escaped, put};
use dodome_api::Literal;
use dodome_api::formula::{Math, Operator, Quantity, Style};

/// The ems that the working has for one line. A longer one is stacked on its equals signs.
const LINE: f64 = 35.0;

impl Page<'_> {
    pub(super) fn step(&mut self, step: &WorkedStep) {
        self.open("step", &step.id, &step.title);
        self.working(step, step.source.as_ref());
        self.out.push_str("</div></div></div>");
    }

    pub(super) fn judgement(&mut self, judgement: &Judgement) {
        self.open("step check", &judgement.id, &judgement.title);
        let mut line = Vec::new();
        if let Some((demand, relation, limit)) = judgement.comparison.as_deref() {
            [demand, limit]
                .into_iter()
                .filter(|side| side.derivation.is_some())
                .for_each(|side| self.working(side, None));
            line =
                vec![named_result(demand), Escaped(relation_sign(*relation, judgement.verdict, self.lang)).to_string()];
            line.push(named_result(limit));
        }
        line.extend(judgement.tests.iter().map(condition));
        if !judgement.reason.is_empty() {
            line.push(Escaped(&judgement.reason).to_string());
        }
        put!(self.out, r#"<div class="judged"><span>{}</span>"#, line.join("\u{2002}"));
        if let Some(value) = judgement.ratio {
            put!(self.out, r#"<span class="ratio">{} {}</span>"#, self.lang.pick("照査比", "ratio"), ratio(value));
        }
        put!(
            self.out,
            "{}</div>{}</div></div></div>",
            self.verdict(judgement.verdict),
            cite(judgement.source.as_ref())
        );
    }

    fn open(&mut self, class: &str, id: &str, title: &str) {
        put!(self.out, r#"<div class="{class}" data-id="{}"><div><div class="name">{}"#, Escaped(id), Escaped(title));
        self.out.push_str(r#"</div><div class="work">"#);
    }

    /// The symbol, the formula, the substitution and the result; then why that formula was taken.
    fn working(&mut self, step: &WorkedStep, source: Option<&Citation>) {
        let mut terms = Vec::new();
        // A test is the reason for its result, and not equal to it.
        let test = step
            .derivation
            .as_ref()
            .map(|derivation| &derivation.math)
            .filter(|math| matches!(math, Math::Binary(..)) && step.value.number().is_none());
        if let Some(derivation) = step.derivation.as_ref().filter(|_| test.is_none()) {
            let set = |style| mathml::expression(&derivation.math, style, derivation.governing);
            let (formula, substitution) = (set(Style::Symbols), set(Style::Numbers));
            let is_lone =
                matches!(derivation.math, Math::Number(_) | Math::Word(_) | Math::Quantity(_) | Math::Lookup(..));
            let is_own_symbol = matches!(&derivation.math, Math::Quantity(quantity) if *quantity.symbol == step.symbol);
            if formula.html != substitution.html && !is_own_symbol {
                terms.push(("formula", formula));
            }
            if let Math::Lookup(table, argument) = &derivation.math {
                terms.push(("lookup", mathml::lookup(table, argument)));
            } else if !is_lone {
                terms.push(("substitution", substitution));
            }
        }
        let result = result(step);
        let width = 4.0 + result.width + terms.iter().map(|(_, term)| term.width + 1.5).sum::<f64>();
        let symbol = if step.symbol.is_empty() { String::new() } else { mathml::symbol(&step.symbol) };
        put!(self.out, r#"<div class="working"><div>{symbol}</div><div><div>"#);
        for (index, (class, term)) in terms.iter().chain([&("result", result)]).enumerate() {
            if width > LINE && *class == "substitution" && index > 0 {
                self.out.push_str("</div><div>");
            }
            let equals = if index == 0 && symbol.is_empty() { "" } else { EQUALS };
            put!(self.out, r#"<span class="{class}">{equals}{}</span><wbr/>"#, term.html);
        }
        let tested = test.map(|math| format!("{}{}", self.lang.pick("条件 ", "test: "), condition(math)));
        let conditions =
            step.derivation.iter().flat_map(|derivation| &derivation.conditions).map(condition).chain(tested);
        let note = Some(Escaped(&step.note).to_string()).filter(|note| !note.is_empty());
        let remarks = conditions.chain(note).collect::<Vec<_>>().join(self.lang.pick("、", "; "));
        if !remarks.is_empty() {
            put!(self.out, r#" <span class="remark">[{remarks}]</span>"#);
        }
        put!(self.out, "{}</div></div></div>", cite(source));
    }
}

fn cite(source: Option<&Citation>) -> String {
    source.map(|source| format!(" <cite>{}</cite>", Escaped(&source.print()))).unwrap_or_default()
}

const EQUALS: &str = r#"<math class="equals"><mo>=</mo></math>"#;

fn result(step: &WorkedStep) -> mathml::Typeset {
    let printed = step.value.number().map(|(_, printed)| printed);
    let (value, plain) = match (&step.value, &printed) {
        (&Cell::Number(value), Some(printed)) if value.is_finite() => (mathml::value(value), printed.as_str()),
        (Cell::Text(text), _) | (_, Some(text)) => (Escaped(text).to_string(), text.as_str()),
        _ => ("—".into(), ""),
    };
    let unit = match step.unit.as_str() {
        "" | "°" => step.unit.clone(),
        unit => format!("\u{a0}{}", Escaped(unit)),
    };
    let width = crate::figure::text_width(plain, 0.9) + crate::figure::text_width(&step.unit, 0.9);
    mathml::Typeset { html: value + &unit, width }
}

fn named_result(step: &WorkedStep) -> String {
    let name = if step.symbol.is_empty() { String::new() } else { mathml::symbol(&step.symbol) + EQUALS };
    format!(r#"<span class="side">{name}{}</span>"#, result(step).html)
}

/// `H > 10 (12 > 10)`, or `soil: clay`.
fn condition(math: &Math) -> String {
    let [symbols, numbers] = [Style::Symbols, Style::Numbers].map(|style| mathml::expression(math, style, None).html);
    match math {
        Math::Word(_) => symbols,
        Math::Binary(Operator::Equal, _, right) if matches!(**right, Math::Number(_)) => symbols,
        Math::Binary(..) => format!(r#"{symbols} <span class="numbers">({numbers})</span>"#),
        Math::Quantity(Quantity { symbol, value: Literal::Word(word), .. }) if !symbol.contains('_') => {
            format!("{}: {}", Escaped(symbol), Escaped(word))
        }
        _ => format!("{symbols}{EQUALS}{numbers}"),
    }
}
