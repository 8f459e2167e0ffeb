//! One module a command, each with its `Arguments` and its `run`.

mod check;
mod compare;
mod completions;
mod diff;
mod explain;
mod import;
mod names;
pub mod new;
mod new_plugin;
mod report;
mod rerun;
mod schema;
mod search;
mod serve;
mod standards;
mod test;

use crate::{context::Context, status::Status};
use anyhow::Result;

#[derive(clap::Subcommand)]
pub enum Command {
    Check(check::Arguments),
    Serve(serve::Arguments),
    Report(report::Arguments),
    Explain(explain::Arguments),
    Design(search::design::Arguments),
    Sweep(search::sweep::Arguments),
    Sensitivity(search::sensitivity::Arguments),
    Compare(compare::Arguments),
    Diff(diff::Arguments),
    Rerun(rerun::Arguments),
    Test(test::Arguments),
    Import(import::Arguments),
    New(new::Arguments),
    Standards(standards::Arguments),
    Names(names::Arguments),
    Schema(schema::Arguments),
    Completions(completions::Arguments),
}

impl Command {
    /// An error is bad input or usage. `Program` is the whole command line, of which this is a part.
    pub fn run<Program: clap::Parser>(&self, context: &Context) -> Result<Status> {
        match self {
            Self::Check(arguments) => check::run(arguments, context),
            Self::Serve(arguments) => serve::run(arguments, context),
            Self::Report(arguments) => report::run(arguments, context),
            Self::Explain(arguments) => explain::run(arguments, context),
            Self::Import(arguments) => import::run(arguments, context),
            Self::New(arguments) => new::run(arguments, context),
            Self::Standards(arguments) => standards::run(arguments, context),
            Self::Names(arguments) => names::run(arguments, context),
            Self::Schema(arguments) => schema::run(arguments),
            Self::Completions(arguments) => completions::run::<Program>(arguments, context),
            Self::Design(arguments) => search::design::run(arguments, context),
            Self::Sweep(arguments) => search::sweep::run(arguments, context),
            Self::Sensitivity(arguments) => search::sensitivity::run(arguments, context),
            Self::Compare(arguments) => compare::run(arguments, context),
            Self::Diff(arguments) => diff::run(arguments, context),
            Self::Rerun(arguments) => rerun::run(arguments, context),
            Self::Test(arguments) => test::run(arguments, context),
        }
    }
}
