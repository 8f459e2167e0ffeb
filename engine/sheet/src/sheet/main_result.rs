//! How a structure names its main results.

/// Which of a structure's values are its main results.
#[derive(Debug, Clone, Copy)]
pub enum Main {
    /// A value of the whole project that describes the design, and is not compared.
    Described(&'static str),
    /// A value of the whole project that is the more demanding the higher it is.
    Demand(&'static str),
    /// Such a value in each scope of a kind.
    DemandPer { name: &'static str, scope: &'static str },
    /// Every value whose id ends in `.safety`, but for those in or under a kind of scope.
    SafetyFactors { except_in: Option<&'static str> },
}
