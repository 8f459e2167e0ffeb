//! Plugins, and one run of a project under its rules.

pub mod case;
mod overrides;
pub mod plugins;
pub mod procedure;
