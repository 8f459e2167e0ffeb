//! `dodome completions`: a script that lets a shell complete commands and options.

use crate::{
    console,
    context::Context,
    help::{self, both},
    status::Status,
};
use anyhow::Result;
use clap_complete::Shell;

#[derive(clap::Args)]
#[command(about = both!("シェルの入力補完スクリプトを表示する", "Print a completion script for a shell"))]
pub struct Arguments {
    #[arg(ignore_case = true, help = both!("シェル", "The shell"))]
    shell: Shell,
}

pub fn run<Program: clap::Parser>(arguments: &Arguments, context: &Context) -> Result<Status> {
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut help::command::<Program>(context.lang), "dodome", &mut script);
    console::print_data(&String::from_utf8(script)?)?;
    Ok(Status::Ok)
}
