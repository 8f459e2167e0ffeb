//! The formula language. One parsed expression yields a value, its formula and its substitution.
//!
//! A formula has numbers, names, quoted words, `+ - * / ^`, comparisons, `and`, `or`, `not`, the
//! [`Function`]s, and four special forms: `if(test, value, test, value, ..., otherwise)`, `stated(name)`,
//! `unknown()` and `fails()`. A table is called like a function. Nothing in it can loop or reach outside.

mod derive;
mod evaluate;
mod math;
mod operators;
mod parse;
#[cfg(test)]
mod tests;

pub use derive::Naming;
pub use evaluate::{Context, Datum, Fault};
pub use math::{Derivation, Literal, Math, Quantity, Style, number};
pub use operators::{Function, Operator};
pub use parse::{MAX_DEPTH, MAX_LENGTH, SyntaxError};

/// A parsed formula.
#[derive(Debug, Clone, PartialEq)]
pub struct Formula {
    text: String,
    root: Node,
    names: Vec<Name>,
}

/// A name that a formula reads. A [`Context`] is asked for it by its index in [`Formula::names`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Name {
    /// The id, as written.
    pub id: String,
    /// Whether it is called with an argument, as a table is.
    pub called: bool,
    /// The words that it is compared with, so that a misspelt one can be found before it is silently false.
    pub words: Vec<String>,
}

#[derive(Debug, Clone, PartialEq)]
enum Node {
    Number(f64),
    Word(String),
    Flag(bool),
    Pi,
    Name(usize),
    Lookup(usize, Box<Node>),
    Stated(usize),
    Unknown,
    Fails,
    Negate(Box<Node>),
    Not(Box<Node>),
    Binary(Operator, Box<Node>, Box<Node>),
    Call(Function, Vec<Node>),
    If(Vec<(Node, Node)>, Box<Node>),
}

impl Formula {
    /// The formula as it was written.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether the two are one formula, whatever their spacing and brackets.
    pub fn means_the_same(&self, other: &Self) -> bool {
        self.root == other.root && self.names == other.names
    }

    /// Every name that it reads, in any branch.
    pub fn names(&self) -> &[Name] {
        &self.names
    }
}
