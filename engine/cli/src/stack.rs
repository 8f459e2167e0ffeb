//! The stack of every thread that calculates.

/// Formulas nest and chain deeper than the 1 MB that Windows gives a main thread allows.
pub const STACK_BYTES: usize = 32 << 20;
