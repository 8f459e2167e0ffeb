//! The `dodome` program.

fn main() {}
