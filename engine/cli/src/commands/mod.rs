//! One module a command, each with its `Arguments` and its `run`.

mod check;
mod report;

use crate::{context::Context, status::Status};
use anyhow::Result;

#[derive(clap::Subcommand)]
pub enum Command {
    Check(check::Arguments),
    Report(report::Arguments),
}

impl Command {
    /// An error is bad input or usage.
    pub fn run(&self, context: &Context) -> Result<Status> {
        match self {
            Self::Check(arguments) => check::run(arguments, context),
            Self::Report(arguments) => report::run(arguments, context),
        }
    }
}
