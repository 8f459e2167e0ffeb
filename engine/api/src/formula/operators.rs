//! The operators and functions of the formula language.

/// Numbers this close, relative to their size, compare as equal: 0.1 + 0.2 is not past a limit of 0.3.
const CLOSE: f64 = 1e-9;

/// An operator between two operands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Operator {
    Or,
    And,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Operator {
    /// How tightly it binds; higher is tighter.
    pub fn precedence(self) -> u8 {
        match self {
            Self::Or => 1,
            Self::And => 2,
            Self::Add | Self::Subtract => 5,
            Self::Multiply | Self::Divide => 6,
            Self::Power => 8,
            _ => 4,
        }
    }

    /// The sign that prints it.
    pub fn sign(self) -> &'static str {
        match self {
            Self::Or => "or",
            Self::And => "and",
            Self::Less => "<",
            Self::AtMost => "≤",
            Self::Greater => ">",
            Self::AtLeast => "≥",
            Self::Equal => "=",
            Self::Unequal => "≠",
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "×",
            Self::Divide => "/",
            Self::Power => "^",
        }
    }

    /// For a comparison, the one that holds exactly when this one does not.
    pub fn opposite(self) -> Option<Self> {
        Some(match self {
            Self::Less => Self::AtLeast,
            Self::AtMost => Self::Greater,
            Self::Greater => Self::AtMost,
            Self::AtLeast => Self::Less,
            Self::Equal => Self::Unequal,
            Self::Unequal => Self::Equal,
            _ => return None,
        })
    }

    /// For a comparison, whether it holds between two numbers; `false` for any other operator.
    pub fn holds(self, left: f64, right: f64) -> bool {
        let equal = (left - right).abs() <= CLOSE * left.abs().max(right.abs());
        match self {
            Self::Less => left < right && !equal,
            Self::AtMost => left < right || equal,
            Self::Greater => left > right && !equal,
            Self::AtLeast => left > right || equal,
            Self::Equal => equal,
            Self::Unequal => !equal,
            _ => false,
        }
    }
}

/// A function of numbers. Angles are in degrees, except the result of `atan_rad`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Function {
    Sqrt,
    Abs,
    Exp,
    Ln,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    AtanRad,
    Min,
    Max,
    /// `round_up(x, step)`: the least multiple of `step` that is not under `x`.
    RoundUp,
}

const NAMES: [(Function, &str); 14] = [
    (Function::Sqrt, "sqrt"),
    (Function::Abs, "abs"),
    (Function::Exp, "exp"),
    (Function::Ln, "ln"),
    (Function::Sin, "sin"),
    (Function::Cos, "cos"),
    (Function::Tan, "tan"),
    (Function::Asin, "asin"),
    (Function::Acos, "acos"),
    (Function::Atan, "atan"),
    (Function::AtanRad, "atan_rad"),
    (Function::Min, "min"),
    (Function::Max, "max"),
    (Function::RoundUp, "round_up"),
];

impl Function {
    /// The name that calls it.
    pub fn name(self) -> &'static str {
        NAMES[self as usize].1
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        NAMES.iter().find(|(_, known)| *known == name).map(|(function, _)| *function)
    }

    pub(super) fn takes(self, count: usize) -> bool {
        match self {
            Self::Min | Self::Max => count >= 2,
            Self::RoundUp => count == 2,
            _ => count == 1,
        }
    }

    /// Applies a function of one argument; the others pass their first argument on to [`Self::fold`].
    pub(super) fn first(self, x: f64) -> f64 {
        match self {
            Self::Sqrt => x.sqrt(),
            Self::Abs => x.abs(),
            Self::Exp => libm::exp(x),
            Self::Ln => libm::log(x),
            Self::Sin => libm::sin(x.to_radians()),
            Self::Cos => libm::cos(x.to_radians()),
            Self::Tan => libm::tan(x.to_radians()),
            Self::Asin => libm::asin(x).to_degrees(),
            Self::Acos => libm::acos(x).to_degrees(),
            Self::Atan => libm::atan(x).to_degrees(),
            Self::AtanRad => libm::atan(x),
            Self::Min | Self::Max | Self::RoundUp => x,
        }
    }

    pub(super) fn fold(self, so_far: f64, next: f64) -> f64 {
        match self {
            Self::Min => so_far.min(next),
            Self::Max => so_far.max(next),
            _ => (so_far / next - CLOSE).ceil() * next,
        }
    }
}
