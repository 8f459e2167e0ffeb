//! A derivation: one tree that prints both as a formula and as its substitution.

use super::{Datum, Function, Operator};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::{fmt, sync::Arc};

/// A number, word or truth that owns its text.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Literal {
    /// A number.
    Number(f64),
    /// One of a closed list of words.
    Word(String),
    /// True or false.
    Flag(bool),
}

impl Literal {
    /// The same, borrowed.
    pub fn datum(&self) -> Datum<'_> {
        match self {
            Self::Number(number) => Datum::Number(*number),
            Self::Word(word) => Datum::Word(word),
            Self::Flag(flag) => Datum::Flag(*flag),
        }
    }
}

impl From<Datum<'_>> for Literal {
    fn from(datum: Datum<'_>) -> Self {
        match datum {
            Datum::Number(number) => Self::Number(number),
            Datum::Word(word) => Self::Word(word.to_owned()),
            Datum::Flag(flag) => Self::Flag(flag),
        }
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(value) => f.write_str(&number(*value)),
            Self::Word(word) => f.write_str(word),
            Self::Flag(flag) => write!(f, "{flag}"),
        }
    }
}

/// A number as every derivation prints it: five significant figures, so that a calculator gets the printed result.
pub fn number(value: f64) -> String {
    let size = value.abs();
    if size < 1e-12 {
        return "0".to_owned();
    }
    if !(1e-4..1e7).contains(&size) {
        let printed = format!("{value:.4e}");
        let Some((digits, exponent)) = printed.split_once('e') else { return printed };
        return format!("{}e{exponent}", digits.trim_end_matches('0').trim_end_matches('.'));
    }
    let decimals = (4.0 - libm::log10(size).floor()).max(0.0) as i32;
    let scale = 10f64.powi(decimals);
    ((value * scale).round() / scale).to_string()
}

/// A named value, as a formula read it.
#[derive(Debug, Clone, PartialEq)]
pub struct Quantity {
    /// The full id of the value or the rule.
    pub id: Arc<str>,
    /// Its symbol; what follows `_` is a subscript.
    pub symbol: Arc<str>,
    /// What it was.
    pub value: Literal,
}

/// The arithmetic that was done, with no branches left in it.
#[derive(Debug, Clone, PartialEq)]
pub enum Math {
    /// A number written in the formula.
    Number(f64),
    /// A word written in the formula.
    Word(String),
    /// π.
    Pi,
    /// A named value.
    Quantity(Quantity),
    /// A table's entry, and the argument that it was read at.
    Lookup(Quantity, Box<Math>),
    /// A change of sign.
    Negate(Box<Math>),
    /// Arithmetic or a comparison.
    Binary(Operator, Box<Math>, Box<Math>),
    /// A function of numbers.
    Call(Function, Vec<Math>),
}

/// How one value was reached.
#[derive(Debug, Clone, PartialEq)]
pub struct Derivation {
    /// The branch that was taken.
    pub math: Math,
    /// Why that branch: comparisons that hold, and lone quantities for words and flags that were tested.
    pub conditions: Vec<Math>,
    /// Where `math` is a minimum or a maximum, the index of the operand that governs.
    pub governing: Option<usize>,
}

/// Whether names print as symbols or as their numbers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// The formula.
    Symbols,
    /// The substitution.
    Numbers,
}

impl Math {
    /// How tightly it holds together when printed, on the scale of [`Operator::precedence`].
    pub fn precedence(&self, style: Style) -> u8 {
        match self {
            Math::Binary(operator, ..) => operator.precedence(),
            Math::Negate(_) => Operator::Add.precedence(),
            Math::Quantity(Quantity { value: Literal::Number(value), .. })
            | Math::Lookup(Quantity { value: Literal::Number(value), .. }, _)
                if style == Style::Numbers && *value < 0.0 =>
            {
                Operator::Add.precedence()
            }
            _ => u8::MAX,
        }
    }

    /// Calls `visit` on every named value in it, left to right.
    pub fn each_quantity<'a>(&'a self, visit: &mut impl FnMut(&'a Quantity)) {
        match self {
            Math::Number(_) | Math::Word(_) | Math::Pi => {}
            Math::Quantity(quantity) => visit(quantity),
            Math::Lookup(table, argument) => {
                visit(table);
                argument.each_quantity(visit);
            }
            Math::Negate(operand) => operand.each_quantity(visit),
            Math::Binary(_, left, right) => {
                left.each_quantity(visit);
                right.each_quantity(visit);
            }
            Math::Call(_, arguments) => arguments.iter().for_each(|argument| argument.each_quantity(visit)),
        }
    }

    /// One line of plain text. A substitution is itself a formula that parses.
    pub fn print(&self, style: Style) -> String {
        let mut line = String::with_capacity(64);
        self.write(style, 0, &mut line);
        line
    }

    /// As one of [`Derivation::conditions`]: `H > 10 (12 > 10)`, or `soil = clay`.
    pub fn print_condition(&self) -> String {
        let (symbols, numbers) = (self.print(Style::Symbols), self.print(Style::Numbers));
        if matches!(self, Math::Binary(..)) {
            format!("{symbols} ({numbers})")
        } else {
            format!("{symbols} = {numbers}")
        }
    }

    fn write(&self, style: Style, at_least: u8, line: &mut String) {
        let enclosed = self.precedence(style) < at_least;
        line.extend(enclosed.then_some('('));
        match self {
            Math::Number(value) => line.push_str(&number(*value)),
            Math::Word(word) => line.push_str(word),
            Math::Pi => line.push('π'),
            Math::Quantity(quantity) | Math::Lookup(quantity, _) if style == Style::Numbers => {
                line.push_str(&quantity.value.to_string());
            }
            Math::Quantity(quantity) => line.push_str(&quantity.symbol),
            Math::Lookup(table, argument) => {
                Self::write_call(&table.symbol, std::slice::from_ref(argument), style, line)
            }
            Math::Negate(operand) => {
                line.push('-');
                operand.write(style, Operator::Multiply.precedence(), line);
            }
            Math::Binary(operator, left, right) => {
                let (own, power) = (operator.precedence(), *operator == Operator::Power);
                let gap = if power { "" } else { " " };
                left.write(style, own + u8::from(power), line);
                line.extend([gap, operator.sign(), gap]);
                right.write(style, own + 1, line);
            }
            Math::Call(function, arguments) => Self::write_call(function.name(), arguments, style, line),
        }
        line.extend(enclosed.then_some(')'));
    }

    fn write_call(name: &str, arguments: &[Math], style: Style, line: &mut String) {
        line.push_str(name);
        for (index, argument) in arguments.iter().enumerate() {
            line.push_str(if index == 0 { "(" } else { ", " });
            argument.write(style, 0, line);
        }
        line.push(')');
    }
}
