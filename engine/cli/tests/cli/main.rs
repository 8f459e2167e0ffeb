//! Tests that run the program.

mod audit;
mod check;
mod declared;
mod explain;
mod folders;
mod generated;
mod import;
mod libraries;
mod mistakes;
mod new;
mod packs;
mod report;
mod search;
mod serve;
mod standards;
mod support;
mod usage;
mod waivers;
mod ways_to_fail;
