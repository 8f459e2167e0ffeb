//! Tests that run the program.

mod check;
mod explain;
mod folders;
mod generated;
mod import;
mod libraries;
mod new;
mod serve;
mod standards;
mod support;
mod usage;
