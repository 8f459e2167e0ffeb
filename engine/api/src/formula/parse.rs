//! Text to expression tree.

use super::{Formula, Function, Name, Node, Operator};
use crate::{Text, text};

/// The deepest nesting that a formula may have; a chain of operators counts as nesting.
pub const MAX_DEPTH: usize = 64;
/// The longest formula, in bytes.
pub const MAX_LENGTH: usize = 4000;

const NOT: u8 = 3;
const NEGATE: u8 = 7;

const SIGNS: [(&str, Operator); 20] = [
    ("<=", Operator::AtMost),
    (">=", Operator::AtLeast),
    ("==", Operator::Equal),
    ("!=", Operator::Unequal),
    ("**", Operator::Power),
    ("≤", Operator::AtMost),
    ("≥", Operator::AtLeast),
    ("≠", Operator::Unequal),
    ("<", Operator::Less),
    (">", Operator::Greater),
    ("=", Operator::Equal),
    ("+", Operator::Add),
    ("-", Operator::Subtract),
    ("−", Operator::Subtract),
    ("*", Operator::Multiply),
    ("×", Operator::Multiply),
    ("/", Operator::Divide),
    ("^", Operator::Power),
    ("and", Operator::And),
    ("or", Operator::Or),
];

/// Why a formula does not parse.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("character {column}: {message}")]
pub struct SyntaxError {
    /// Where in the formula, in characters from 1.
    pub column: usize,
    /// What is wrong there.
    pub message: Text,
}

impl Formula {
    /// Parses `text`, whose letters, digits and signs may be full-width.
    pub fn parse(text: &str) -> Result<Self, SyntaxError> {
        let plain: String = text.chars().map(narrow).collect();
        let mut parser = Parser { text: &plain, rest: &plain, names: Vec::new() };
        if text.len() > MAX_LENGTH {
            return parser
                .fail(text!("式が長すぎます（{MAX_LENGTH} バイトまで）", "the formula is over {MAX_LENGTH} bytes"));
        }
        let (root, _) = parser.expression(0, 0)?;
        if !parser.rest.trim_start().is_empty() {
            return parser.fail(text!("演算子が必要です", "expected an operator"));
        }
        Ok(Self { text: text.to_owned(), root, names: parser.names })
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    names: Vec<Name>,
}

/// A node and the height of its tree.
type Parsed = Result<(Node, usize), SyntaxError>;

/// One character for one, so that columns still count in the user's text.
fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0).unwrap_or(c),
        '≦' => '≤',
        '≧' => '≥',
        '÷' => '/',
        '“' | '”' => '"',
        '‘' | '’' => '\'',
        _ => c,
    }
}

fn in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '.'
}

impl<'a> Parser<'a> {
    fn fail<T>(&self, message: Text) -> Result<T, SyntaxError> {
        let done = self.text.len() - self.rest.trim_start().len();
        Err(SyntaxError { column: self.text[..done].chars().count() + 1, message })
    }

    fn starts_with(&mut self, sign: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(sign).is_some_and(|after| !(sign.ends_with(in_name) && after.starts_with(in_name)))
    }

    fn eat(&mut self, sign: &str) -> bool {
        let found = self.starts_with(sign);
        if found {
            self.take(sign.len());
        }
        found
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn close(&mut self) -> Result<(), SyntaxError> {
        if self.eat(")") { Ok(()) } else { self.fail(text!("閉じ括弧 ) が必要です", "expected a closing )")) }
    }

    fn within_depth(&self, depth: usize) -> Result<(), SyntaxError> {
        if depth > MAX_DEPTH {
            return self.fail(text!(
                "式の入れ子が深すぎます（{MAX_DEPTH} 段まで）。いくつかの式に分けてください",
                "the formula is nested over {MAX_DEPTH} deep; split it into several"
            ));
        }
        Ok(())
    }

    fn expression(&mut self, binding: u8, depth: usize) -> Parsed {
        self.within_depth(depth)?;
        let (mut left, mut height) = self.operand(depth + 1)?;
        while let Some((sign, operator)) = SIGNS.into_iter().find(|(sign, _)| self.starts_with(sign)) {
            if operator.precedence() <= binding {
                break;
            }
            self.take(sign.len());
            let right_binding = if operator == Operator::Power { NEGATE } else { operator.precedence() };
            let (right, right_height) = self.expression(right_binding, depth + 1)?;
            if let (Node::Name(name), Node::Word(word)) | (Node::Word(word), Node::Name(name)) = (&left, &right) {
                self.names[*name].words.push(word.clone());
            }
            height = height.max(right_height) + 1;
            self.within_depth(height)?;
            left = Node::Binary(operator, Box::new(left), Box::new(right));
        }
        Ok((left, height))
    }

    fn operand(&mut self, depth: usize) -> Parsed {
        if self.eat("-") || self.eat("−") {
            return self.expression(NEGATE, depth).map(|(node, height)| (Node::Negate(Box::new(node)), height + 1));
        }
        if self.eat("not") {
            return self.expression(NOT, depth).map(|(node, height)| (Node::Not(Box::new(node)), height + 1));
        }
        if self.eat("(") {
            let inner = self.expression(0, depth)?;
            self.close()?;
            return Ok(inner);
        }
        match self.rest.chars().next() {
            Some(quote @ ('"' | '\'')) => match self.rest[1..].find(quote) {
                Some(length) => Ok((Node::Word(self.take(length + 2)[1..=length].to_owned()), 0)),
                None => self.fail(text!("引用符が閉じていません", "the quote is not closed")),
            },
            Some(c) if c.is_ascii_digit() || c == '.' => self.number(),
            Some(c) if in_name(c) => self.named(depth),
            _ => self.fail(text!("数値、名前または ( が必要です", "expected a number, a name or (")),
        }
    }

    fn number(&mut self) -> Parsed {
        let mut previous = ' ';
        let mut in_number = |c: char| {
            let inside = in_name(c) || (matches!(previous, 'e' | 'E') && matches!(c, '+' | '-'));
            previous = c;
            inside
        };
        let length = self.rest.find(|c| !in_number(c)).unwrap_or(self.rest.len());
        match self.rest[..length].parse::<f64>() {
            Ok(value) if value.is_finite() => {
                self.take(length);
                Ok((Node::Number(value), 0))
            }
            _ => self.fail(text!("数値として読めません。掛け算には * を書きます", "not a number; write * to multiply")),
        }
    }

    fn named(&mut self, depth: usize) -> Parsed {
        let id = self.take(self.rest.find(|c| !in_name(c)).unwrap_or(self.rest.len()));
        if !self.eat("(") {
            let node = match id {
                "pi" | "π" => Node::Pi,
                "true" | "false" => Node::Flag(id == "true"),
                _ => Node::Name(self.name(id, false)),
            };
            return Ok((node, 0));
        }
        let (mut arguments, mut height) = (Vec::new(), 0);
        while !self.starts_with(")") && (arguments.is_empty() || self.eat(",")) {
            let (argument, argument_height) = self.expression(0, depth)?;
            arguments.push(argument);
            height = height.max(argument_height + 1);
        }
        if !self.starts_with(")") {
            self.close()?;
        }
        let Some(node) = self.call(id, arguments) else {
            return self.fail(text!("{id}() の引数が合いません", "{id}() cannot take these arguments"));
        };
        self.close()?;
        Ok((node, height))
    }

    fn call(&mut self, id: &str, mut arguments: Vec<Node>) -> Option<Node> {
        if let Some(function) = Function::named(&id.to_ascii_lowercase()) {
            return function.takes(arguments.len()).then_some(Node::Call(function, arguments));
        }
        match (id, arguments.as_slice()) {
            ("unknown", []) => Some(Node::Unknown),
            ("fails", []) => Some(Node::Fails),
            ("stated", [Node::Name(name)]) => Some(Node::Stated(*name)),
            ("if", all) if all.len() >= 3 && all.len() % 2 == 1 => {
                let otherwise = arguments.pop()?;
                let mut rest = arguments.into_iter();
                Some(Node::If(std::iter::from_fn(|| rest.next().zip(rest.next())).collect(), Box::new(otherwise)))
            }
            ("unknown" | "fails" | "stated" | "if", _) => None,
            (_, [_]) => Some(Node::Lookup(self.name(id, true), Box::new(arguments.pop()?))),
            _ => None,
        }
    }

    fn name(&mut self, id: &str, called: bool) -> usize {
        self.names.iter().position(|name| name.id == id && name.called == called).unwrap_or_else(|| {
            self.names.push(Name { id: id.to_owned(), called, words: Vec::new() });
            self.names.len() - 1
        })
    }
}
