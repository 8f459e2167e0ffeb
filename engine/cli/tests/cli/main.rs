//! Tests that run the program.

mod serve;
mod support;
mod usage;
