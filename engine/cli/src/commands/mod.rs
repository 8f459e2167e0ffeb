//! One module a command, each with its `Arguments` and its `run`.

mod check;

use crate::{context::Context, status::Status};
use anyhow::Result;

#[derive(clap::Subcommand)]
pub enum Command {
    Check(check::Arguments),
}

impl Command {
    /// An error is bad input or usage.
    pub fn run(&self, context: &Context) -> Result<Status> {
        match self {
            Self::Check(arguments) => check::run(arguments, context),
        }
    }
}
