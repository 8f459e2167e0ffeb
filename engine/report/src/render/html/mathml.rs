//! A derivation as MathML, set as a hand calculation is written.
//!
//! Browsers do not break a formula across lines. So a long one becomes several `<math>` elements, which wrap as words do.

use crate::markup::{Escaped, put};
use dodome_api::Literal;
use dodome_api::formula::{Function, Math, Operator, Quantity, Style, number};

/// A formula wider than this, in ems, is offered a break at its operators.
const PHRASE: f64 = 16.0;
/// A fraction or a root wider than this is written on the line, so that it can break.
const LINE: f64 = 32.0;

/// Markup, and about how wide it is in ems.
pub struct Typeset {
    pub html: String,
    pub width: f64,
}

/// The formula or its substitution, as one or more `<math>` elements. `governing` underlines that operand of a
/// minimum or a maximum.
pub fn expression(math: &Math, style: Style, governing: Option<usize>) -> Typeset {
    let (setter, mut pieces) = (Setter { style }, Vec::new());
    setter.flow(math, 0, governing, &mut pieces);
    let elements: Vec<_> = pieces.iter().map(|piece| format!(r#"<math displaystyle="true">{piece}</math>"#)).collect();
    Typeset { html: elements.join("<wbr/>"), width: setter.set(math, None).width }
}

/// A table's symbol, with the number that it was read at.
pub fn lookup(table: &Quantity, argument: &Math) -> Typeset {
    let set =
        Set::row([name(&table.symbol), Setter { style: Style::Numbers }.set(argument, None).between("(", ")")], BUILT);
    Typeset { html: format!("<math>{}</math>", set.xml), width: set.width }
}

/// A symbol such as `σ_ba`, as a `<math>` element.
pub fn symbol(symbol: &str) -> String {
    format!("<math>{}</math>", name(symbol).xml)
}

/// A number as derivations print it, as a `<math>` element.
pub fn value(value: f64) -> String {
    format!("<math>{}</math>", numeral(value).xml)
}

/// One MathML element, with its width in ems and how tightly it holds together.
struct Set {
    xml: String,
    width: f64,
    precedence: u8,
}

const ATOM: u8 = u8::MAX;
/// A fraction, or a function with its argument, needs brackets only as the base of a power.
const BUILT: u8 = 7;

impl Set {
    fn token(tag: &str, text: &str) -> Self {
        let width = crate::figure::text_width(text, 0.88);
        Self { xml: format!("<{tag}>{}</{tag}>", Escaped(text)), width, precedence: ATOM }
    }

    fn sign(sign: &str) -> Self {
        Self { width: 1.25, ..Self::token("mo", sign) }
    }

    fn upright(text: &str) -> Self {
        let set = Self::token("mi", text);
        Self { xml: set.xml.replacen("<mi>", r#"<mi mathvariant="normal">"#, 1), ..set }
    }

    fn group(tag: &str, parts: impl IntoIterator<Item = Self>, precedence: u8) -> Self {
        let (mut xml, mut width) = (format!("<{tag}>"), 0.0);
        for part in parts {
            xml += &part.xml;
            width += part.width;
        }
        put!(xml, "</{tag}>");
        Self { xml, width, precedence }
    }

    fn row(parts: impl IntoIterator<Item = Self>, precedence: u8) -> Self {
        Self::group("mrow", parts, precedence)
    }

    fn between(self, open: &str, close: &str) -> Self {
        let tall = self.xml.contains("<mfrac") || self.xml.contains("<msqrt");
        let bracket = |text: &str| {
            let xml = format!(r#"<mo stretchy="{tall}" lspace="0" rspace="0">{text}</mo>"#);
            Self { xml, width: 0.55, precedence: ATOM }
        };
        Self::row([bracket(open), self, bracket(close)], ATOM)
    }

    fn at_least(self, precedence: u8) -> Self {
        if self.precedence < precedence { self.between("(", ")") } else { self }
    }

    fn underlined_if(self, governs: bool) -> Self {
        if governs { Self { xml: format!(r#"<mrow class="governs">{}</mrow>"#, self.xml), ..self } } else { self }
    }
}

fn name(symbol: &str) -> Set {
    // A value without a symbol goes by its title or its id.
    if symbol.contains(['.', ' ']) || symbol.chars().any(|c| c > '\u{2fff}') && !symbol.contains('_') {
        return Set::token("mtext", symbol);
    }
    let (base, subscript) = symbol.split_once('_').unwrap_or((symbol, ""));
    let letter = |c: char| match c {
        '\'' | '′' => Set::token("mtext", "′"),
        'Σ' | 'Δ' => Set::upright(&c.to_string()),
        c if c.is_alphabetic() => Set::token("mi", &c.to_string()),
        c => Set::token("mtext", &c.to_string()),
    };
    let is_word = base.chars().filter(char::is_ascii_lowercase).count() > 2;
    let base = if is_word { Set::upright(base) } else { Set::row(base.chars().map(letter), ATOM) };
    if subscript.is_empty() {
        return base;
    }
    let subscript = Set::upright(&subscript.trim_matches(['{', '}']).replace('_', ","));
    Set::group("msub", [base, Set { width: subscript.width * 0.75, ..subscript }], ATOM)
}

fn numeral(value: f64) -> Set {
    let printed = number(value.abs());
    let ten_to = |exponent: &str| {
        Set::group("msup", [Set::token("mn", "10"), Set::token("mn", &exponent.replace('-', "−"))], BUILT)
    };
    let set = match printed.split_once('e') {
        Some(("1", exponent)) => ten_to(exponent),
        Some((digits, exponent)) => {
            Set::row([Set::token("mn", digits), Set::sign("×"), ten_to(exponent)], Operator::Multiply.precedence())
        }
        None if printed.len() > 4 && printed.trim_end_matches('0') == "1" => ten_to(&(printed.len() - 1).to_string()),
        None => Set::token("mn", &printed),
    };
    if value < 0.0 && printed != "0" { negative(set) } else { set }
}

fn negative(set: Set) -> Set {
    Set::row([Set::sign("−"), set.at_least(Operator::Multiply.precedence())], Operator::Add.precedence())
}

#[derive(Clone, Copy)]
struct Setter {
    style: Style,
}

impl Setter {
    /// Adds `math` as pieces between which a line may break.
    fn flow(self, math: &Math, at_least: u8, governing: Option<usize>, pieces: &mut Vec<String>) {
        let whole = self.set(math, governing);
        let put = |pieces: &mut Vec<String>, text: &str| pieces.push(format!(r#"<mo stretchy="false">{text}</mo>"#));
        match math {
            Math::Binary(operator, left, right) if self.breaks(*operator, &whole, at_least) => {
                let enclosed = operator.precedence() < at_least;
                if enclosed {
                    put(pieces, "(");
                }
                self.flow(left, operator.precedence(), None, pieces);
                let first = pieces.len();
                let tighter = if *operator == Operator::Divide { ATOM } else { right_precedence(*operator) };
                self.flow(right, tighter, None, pieces);
                pieces[first]
                    .insert_str(0, &format!(r#"<mo form="infix">{}</mo>"#, Escaped(self.sign(*operator, right))));
                if enclosed {
                    put(pieces, ")");
                }
            }
            Math::Call(function, arguments) if whole.width > LINE => {
                pieces.push(function_name(*function).xml + r#"<mo stretchy="false">(</mo>"#);
                for (index, argument) in arguments.iter().enumerate() {
                    let first = pieces.len();
                    self.flow(argument, 0, None, pieces);
                    for piece in pieces[first..].iter_mut().filter(|_| self.marks(governing, index)) {
                        *piece = format!(r#"<mrow class="governs">{piece}</mrow>"#);
                    }
                    put(pieces, if index + 1 < arguments.len() { "," } else { ")" });
                }
            }
            _ => pieces.push(whole.at_least(at_least).xml),
        }
    }

    fn breaks(self, operator: Operator, whole: &Set, at_least: u8) -> bool {
        let on_the_line = operator != Operator::Divide && whole.precedence >= at_least;
        operator != Operator::Power && whole.width > if on_the_line { PHRASE } else { LINE }
    }

    fn marks(self, governing: Option<usize>, index: usize) -> bool {
        self.style == Style::Numbers && governing == Some(index)
    }

    fn sign(self, operator: Operator, right: &Math) -> &'static str {
        match operator {
            Operator::Multiply if self.style == Style::Symbols && !starts_with_number(right) => "⋅",
            Operator::Subtract => "−",
            other => other.sign(),
        }
    }

    fn set(self, math: &Math, governing: Option<usize>) -> Set {
        match math {
            Math::Number(value) => numeral(*value),
            Math::Word(word) => Set::token("mtext", word),
            Math::Pi => Set::token("mi", "π"),
            Math::Quantity(quantity) | Math::Lookup(quantity, _) if self.style == Style::Numbers => {
                match &quantity.value {
                    Literal::Number(value) => numeral(*value),
                    other => Set::token("mtext", &other.to_string()),
                }
            }
            Math::Quantity(quantity) => name(&quantity.symbol),
            Math::Lookup(table, argument) => {
                Set::row([name(&table.symbol), self.set(argument, None).between("(", ")")], BUILT)
            }
            Math::Negate(operand) => negative(self.set(operand, None)),
            Math::Binary(operator, left, right) => self.binary(*operator, left, right),
            Math::Call(function, arguments) => self.call(*function, arguments, None, governing),
        }
    }

    fn binary(self, operator: Operator, left: &Math, right: &Math) -> Set {
        let second = self.set(right, None);
        match (operator, left) {
            // Fractions are not piled up: a/b/c has one bar, and a change of unit is a power of ten.
            (Operator::Divide, Math::Binary(Operator::Divide, top, bottom)) => {
                let both = Math::Binary(Operator::Multiply, bottom.clone(), Box::new(right.clone()));
                self.binary(operator, top, &both)
            }
            (Operator::Divide, _) if has_fraction(left) && [1e3, 1e6].map(Math::Number).contains(right) => {
                let exponent = Set::token("mn", if *right == Math::Number(1e3) { "−3" } else { "−6" });
                let (own, unit) =
                    (Operator::Multiply.precedence(), Set::group("msup", [Set::token("mn", "10"), exponent], BUILT));
                Set::row([self.set(left, None).at_least(own), Set::sign("×"), unit], own)
            }
            (Operator::Power, Math::Call(function, angle))
                if takes_an_angle(*function) && *right == Math::Number(2.0) =>
            {
                self.call(*function, angle, Some(second), None)
            }
            (Operator::Power, _) if is_a_quarter(right) => {
                Set::group("mroot", [self.set(left, None), Set::token("mn", "4")], BUILT)
            }
            (Operator::Power, _) => {
                let exponent = Set { width: second.width * 0.75, ..second };
                Set::group("msup", [self.set(left, None).at_least(ATOM), exponent], BUILT)
            }
            (Operator::Divide, _) => {
                let first = self.set(left, None);
                Set { width: first.width.max(second.width) + 0.4, ..Set::group("mfrac", [first, second], BUILT) }
            }
            _ => {
                let own = operator.precedence();
                let second = second.at_least(right_precedence(operator));
                let (first, sign) = (self.set(left, None), Set::sign(self.sign(operator, right)));
                match operator == Operator::Multiply && starts_with_minus(left) {
                    true => Set::row([first, sign, second], Operator::Add.precedence()),
                    false => Set::row([first.at_least(own), sign, second], own),
                }
            }
        }
    }

    /// An angle, with a degree sign on each number that is sure to be one.
    fn angle(self, math: &Math) -> Set {
        let degrees = |set: Set| Set::row([set, Set::token("mtext", "°")], ATOM);
        match math {
            Math::Binary(operator @ (Operator::Add | Operator::Subtract), left, right) => {
                let right = self.angle(right).at_least(right_precedence(*operator));
                Set::row([self.angle(left), Set::sign(self.sign(*operator, math)), right], operator.precedence())
            }
            Math::Binary(Operator::Divide, top, bottom) if matches!(**bottom, Math::Number(_)) => {
                Set::group("mfrac", [self.angle(top), self.set(bottom, None)], BUILT)
            }
            Math::Number(_) | Math::Quantity(_) if self.style == Style::Numbers || matches!(math, Math::Number(_)) => {
                let set = self.set(math, None);
                Set { precedence: set.precedence, ..degrees(set) }
            }
            _ => self.set(math, None),
        }
    }

    fn call(self, function: Function, arguments: &[Math], power: Option<Set>, governing: Option<usize>) -> Set {
        let mut parts = Vec::new();
        for (index, argument) in arguments.iter().enumerate() {
            parts.extend((index > 0).then(|| Set { xml: r#"<mo rspace=".5em">,</mo>"#.into(), ..Set::sign(",") }));
            let set = if takes_an_angle(function) { self.angle(argument) } else { self.set(argument, None) };
            parts.push(set.underlined_if(self.marks(governing, index)));
        }
        let inner = Set::row(parts, ATOM);
        match function {
            Function::Sqrt => Set { width: inner.width + 1.0, ..Set::group("msqrt", [inner], BUILT) },
            Function::Abs => inner.between("|", "|"),
            _ => {
                let name = function_name(function);
                let name = match power {
                    Some(power) => Set::group("msup", [name, power], ATOM),
                    None => name,
                };
                Set::row([name, inner.between("(", ")")], BUILT)
            }
        }
    }
}

fn right_precedence(operator: Operator) -> u8 {
    operator.precedence() + u8::from(operator != Operator::Multiply)
}

fn takes_an_angle(function: Function) -> bool {
    matches!(function, Function::Sin | Function::Cos | Function::Tan)
}

fn function_name(function: Function) -> Set {
    let inverse = |name| Set::group("msup", [Set::upright(name), Set::token("mn", "−1")], ATOM);
    match function {
        Function::Asin => inverse("sin"),
        Function::Acos => inverse("cos"),
        Function::Atan => inverse("tan"),
        Function::AtanRad => {
            Set::group("msubsup", [Set::upright("tan"), Set::upright("rad"), Set::token("mn", "−1")], ATOM)
        }
        Function::RoundUp => Set::upright("ceiling"),
        other => Set::upright(other.name()),
    }
}

fn is_a_quarter(math: &Math) -> bool {
    *math == Math::Number(0.25)
        || *math == Math::Binary(Operator::Divide, Math::Number(1.0).into(), Math::Number(4.0).into())
}

fn has_fraction(math: &Math) -> bool {
    match math {
        Math::Binary(operator, left, right) => {
            *operator == Operator::Divide || has_fraction(left) || has_fraction(right)
        }
        _ => false,
    }
}

/// Whether the formula itself opens with a minus sign, which then needs no brackets.
fn starts_with_minus(math: &Math) -> bool {
    match math {
        Math::Negate(_) => true,
        Math::Number(value) => *value < 0.0,
        Math::Binary(Operator::Multiply, left, _) => starts_with_minus(left),
        _ => false,
    }
}

fn starts_with_number(math: &Math) -> bool {
    match math {
        Math::Number(_) => true,
        Math::Binary(Operator::Multiply | Operator::Power, left, _) => starts_with_number(left),
        _ => false,
    }
}
