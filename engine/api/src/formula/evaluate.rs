//! Expression tree to value.

use super::{Formula, Node, Operator};
use crate::{Text, text};

/// What a formula or a name comes to.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Datum<'a> {
    /// A finite number.
    Number(f64),
    /// One of a closed list of words, such as `clay`.
    Word(&'a str),
    /// True or false.
    Flag(bool),
}

impl From<f64> for Datum<'_> {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<bool> for Datum<'_> {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl<C: crate::Choice> From<C> for Datum<'_> {
    fn from(choice: C) -> Self {
        Self::Word(choice.id())
    }
}

impl Datum<'_> {
    /// The number, or the fault of using anything else as one.
    #[inline]
    pub fn number(self) -> Result<f64, Fault> {
        if let Self::Number(number) = self { Ok(number) } else { Err(Fault::NotNumber) }
    }

    /// The truth, or the fault of using anything else as a test.
    #[inline]
    pub fn flag(self) -> Result<bool, Fault> {
        if let Self::Flag(flag) = self { Ok(flag) } else { Err(Fault::NotTest) }
    }
}

/// Why a formula that parses has no value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// It divides by zero.
    DivisionByZero,
    /// A step gives NaN or infinity, such as the root of a negative number.
    NotFinite,
    /// A word or a test stands where a number is needed.
    NotNumber,
    /// A number or a word stands where a test is needed.
    NotTest,
    /// It reached `unknown()`: the rule has no value for this case, so the project must state one.
    Unknown,
    /// It reached `fails()`: the structure cannot stand in this case, for the reason in the rule's note.
    Fails,
}

impl Fault {
    /// The fault in words.
    pub fn message(self) -> Text {
        match self {
            Self::DivisionByZero => text!("0 で割っています", "it divides by zero"),
            Self::NotFinite => text!("結果が NaN または無限大になります", "it gives NaN or infinity"),
            Self::NotNumber => text!("数値の位置に語または条件があります", "a word or a test stands for a number"),
            Self::NotTest => text!("条件の位置に数値または語があります", "a number or a word stands for a test"),
            Self::Unknown => text!("この場合の値を定めていません", "it has no value for this case"),
            Self::Fails => text!("この場合は構造として成り立ちません", "the structure cannot stand in this case"),
        }
    }
}

/// Where a formula finds its names, each by its index in [`Formula::names`].
pub trait Context<'a> {
    /// Why there is no value.
    type Error;

    /// The value of a name.
    fn value(&mut self, name: usize) -> Result<Datum<'a>, Self::Error>;

    /// A table's entry for `argument`.
    fn lookup(&mut self, name: usize, argument: f64) -> Result<f64, Self::Error>;

    /// Whether a name was given as a fact, and not left for a rule to derive.
    fn is_stated(&mut self, name: usize) -> bool;

    /// The error for a fault of the formula itself.
    fn fault(&mut self, fault: Fault) -> Self::Error;
}

impl Formula {
    /// The value. Only the branch that is taken is read.
    pub fn evaluate<'a, C: Context<'a>>(&'a self, context: &mut C) -> Result<Datum<'a>, C::Error> {
        self.root.datum(context)
    }
}

impl Node {
    pub(super) fn datum<'a, C: Context<'a>>(&'a self, context: &mut C) -> Result<Datum<'a>, C::Error> {
        Ok(match self {
            Node::Word(word) => Datum::Word(word),
            Node::Flag(flag) => Datum::Flag(*flag),
            Node::Name(name) => context.value(*name)?,
            Node::Stated(name) => Datum::Flag(context.is_stated(*name)),
            Node::Unknown => return Err(context.fault(Fault::Unknown)),
            Node::Fails => return Err(context.fault(Fault::Fails)),
            Node::Not(test) => Datum::Flag(!test.flag(context)?),
            Node::Binary(Operator::And, left, right) => Datum::Flag(left.flag(context)? && right.flag(context)?),
            Node::Binary(Operator::Or, left, right) => Datum::Flag(left.flag(context)? || right.flag(context)?),
            Node::Binary(operator, left, right) if operator.opposite().is_some() => {
                match (left.datum(context)?, right.datum(context)?, operator) {
                    (Datum::Number(left), Datum::Number(right), _) => Datum::Flag(operator.holds(left, right)),
                    (Datum::Number(_), ..) | (_, Datum::Number(_), _) => return Err(context.fault(Fault::NotNumber)),
                    (left, right, Operator::Equal) => Datum::Flag(left == right),
                    (left, right, Operator::Unequal) => Datum::Flag(left != right),
                    _ => return Err(context.fault(Fault::NotNumber)),
                }
            }
            Node::If(branches, otherwise) => {
                for (test, value) in branches {
                    if test.flag(context)? {
                        return value.datum(context);
                    }
                }
                otherwise.datum(context)?
            }
            _ => Datum::Number(self.number(context)?),
        })
    }

    pub(super) fn flag<'a, C: Context<'a>>(&'a self, context: &mut C) -> Result<bool, C::Error> {
        self.datum(context)?.flag().map_err(|fault| context.fault(fault))
    }

    pub(super) fn number<'a, C: Context<'a>>(&'a self, context: &mut C) -> Result<f64, C::Error> {
        let number = match self {
            Node::Number(number) => return Ok(*number),
            Node::Pi => std::f64::consts::PI,
            Node::Negate(operand) => -operand.number(context)?,
            Node::Lookup(table, argument) => {
                let argument = argument.number(context)?;
                context.lookup(*table, argument)?
            }
            Node::Binary(operator, left, right) if operator.precedence() >= Operator::Add.precedence() => {
                let (left, right) = (left.number(context)?, right.number(context)?);
                match operator {
                    Operator::Add => left + right,
                    Operator::Subtract => left - right,
                    Operator::Multiply => left * right,
                    Operator::Divide if right == 0.0 => return Err(context.fault(Fault::DivisionByZero)),
                    Operator::Divide => left / right,
                    _ if right == 2.0 => left * left,
                    _ => libm::pow(left, right),
                }
            }
            Node::Call(function, arguments) => {
                let mut result = function.first(arguments[0].number(context)?);
                for argument in &arguments[1..] {
                    result = function.fold(result, argument.number(context)?);
                }
                result
            }
            _ => self.datum(context)?.number().map_err(|fault| context.fault(fault))?,
        };
        // Checked at every step, since min and max would swallow a NaN.
        if number.is_finite() { Ok(number) } else { Err(context.fault(Fault::NotFinite)) }
    }
}
