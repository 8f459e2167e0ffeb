//! Tests that run the program.

mod support;
mod usage;
