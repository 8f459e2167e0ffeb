//! Expression tree to derivation: the branch that was taken, with the numbers that went in.

use super::{Context, Derivation, Formula, Function, Literal, Math, Node, Operator, Quantity};
use std::sync::Arc;

/// A [`Context`] that can also say what its names are called.
pub trait Naming<'a>: Context<'a> {
    /// The full id and the symbol of a name.
    fn identify(&mut self, name: usize) -> (Arc<str>, Arc<str>);
}

impl Formula {
    /// How [`Formula::evaluate`] reaches its value in the same context.
    pub fn derive<'a, C: Naming<'a>>(&'a self, context: &mut C) -> Result<Derivation, C::Error> {
        let mut conditions = Vec::new();
        let taken = self.root.taken(context, &mut conditions)?;
        let math = taken.math(context, &mut conditions)?;
        let mut governing = None;
        if let Node::Call(Function::Min | Function::Max, operands) = taken {
            let result = taken.number(context)?;
            for (index, operand) in operands.iter().enumerate().rev() {
                if operand.number(context)? == result {
                    governing = Some(index);
                }
            }
        }
        Ok(Derivation { math, conditions, governing })
    }

    /// For a test, the comparisons that decide it, each turned so that it holds.
    pub fn reasons<'a, C: Naming<'a>>(&'a self, context: &mut C) -> Result<Vec<Math>, C::Error> {
        let mut conditions = Vec::new();
        self.root.decide(context, &mut conditions)?;
        Ok(conditions)
    }
}

fn quantity<'a, C: Naming<'a>>(context: &mut C, name: usize, value: Literal) -> Quantity {
    let (id, symbol) = context.identify(name);
    Quantity { id, symbol, value }
}

impl Node {
    /// Steps through `if`s to the branch that is taken.
    fn taken<'a, C: Naming<'a>>(&'a self, context: &mut C, conditions: &mut Vec<Math>) -> Result<&'a Node, C::Error> {
        let Node::If(branches, otherwise) = self else { return Ok(self) };
        for (test, value) in branches {
            if test.decide(context, conditions)? {
                return value.taken(context, conditions);
            }
        }
        otherwise.taken(context, conditions)
    }

    /// Evaluates a test and adds the parts of it that decide the result.
    fn decide<'a, C: Naming<'a>>(&'a self, context: &mut C, conditions: &mut Vec<Math>) -> Result<bool, C::Error> {
        let holds = self.flag(context)?;
        match self {
            Node::Flag(_) | Node::Stated(_) => {}
            Node::Not(test) => drop(test.decide(context, conditions)?),
            Node::Binary(operator @ (Operator::And | Operator::Or), left, right) => {
                let both_needed = holds == (*operator == Operator::And);
                let left_agrees = left.flag(context)? == holds;
                if left_agrees {
                    left.decide(context, conditions)?;
                }
                if both_needed || !left_agrees {
                    right.decide(context, conditions)?;
                }
            }
            _ => {
                let condition = match self.math(context, conditions)? {
                    // Of a word, what it is says more than what it is not.
                    Math::Binary(_, left, right) if matches!(*right, Math::Word(_)) => *left,
                    Math::Binary(operator, left, right) if !holds => {
                        Math::Binary(operator.opposite().unwrap_or(operator), left, right)
                    }
                    other => other,
                };
                if !conditions.contains(&condition) {
                    conditions.push(condition);
                }
            }
        }
        Ok(holds)
    }

    fn math<'a, C: Naming<'a>>(&'a self, context: &mut C, conditions: &mut Vec<Math>) -> Result<Math, C::Error> {
        let node = self.taken(context, conditions)?;
        Ok(match node {
            Node::Number(number) => Math::Number(*number),
            Node::Pi => Math::Pi,
            Node::Name(name) => {
                let value = context.value(*name)?.into();
                Math::Quantity(quantity(context, *name, value))
            }
            Node::Lookup(table, argument) => {
                let value = Literal::Number(node.number(context)?);
                Math::Lookup(quantity(context, *table, value), Box::new(argument.math(context, conditions)?))
            }
            Node::Negate(operand) => Math::Negate(Box::new(operand.math(context, conditions)?)),
            Node::Not(_) | Node::Binary(Operator::And | Operator::Or, ..) => {
                Math::Word(node.decide(context, conditions)?.to_string())
            }
            Node::Binary(operator, left, right) => Math::Binary(
                *operator,
                Box::new(left.math(context, conditions)?),
                Box::new(right.math(context, conditions)?),
            ),
            Node::Call(function, arguments) => {
                let arguments = arguments.iter().map(|argument| argument.math(context, conditions));
                Math::Call(*function, arguments.collect::<Result<_, _>>()?)
            }
            _ => Math::Word(Literal::from(node.datum(context)?).to_string()),
        })
    }
}
