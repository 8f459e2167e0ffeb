//! The `dodome` program.

mod citation;
mod commands;
mod console;
mod context;
mod coverage;
mod grid;
mod help;
mod serve;
mod stack;
mod status;
mod templates;
mod verdict;

// The linker drops a standard whose crate is not named.
use {
    dodome_aij as _, dodome_jra as _, dodome_jswa as _, dodome_kinki as _, dodome_railway as _,
    dodome_tottori_slope as _,
};

use clap::Parser;
use context::{Context, Options};
use help::both;
use stack::STACK_BYTES;
use status::Status;
use std::{ffi::OsString, process::ExitCode, thread};

#[derive(Parser)]
#[command(name = "dodome", bin_name = "dodome", version, arg_required_else_help = true)]
#[command(about = both!(
    "土留め・擁壁・斜面を設計基準で照査します（English: --lang en）",
    "Checks earth-retaining structures against Japanese design standards"
))]
#[command(after_help = both!(
    "終了コード: 0 すべて OK、1 NG あり、2 入力または使い方の誤り、3 未照査あり",
    "Exit status: 0 all checks hold, 1 one fails, 2 bad input or usage, 3 incomplete"
))]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
    #[command(flatten)]
    options: Options,
}

fn main() -> ExitCode {
    // Without this pool, rayon makes its own.
    let _ = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build_global();
    let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(run);
    worker.map_or_else(|_| run(), |worker| worker.join().unwrap_or(Status::BadInput)).into()
}

fn run() -> Status {
    // The shells of Windows leave wildcards to the program.
    let mut arguments: Vec<OsString> = wild::args_os().collect();
    let lang = help::language(&mut arguments);
    let outcome = match help::parse::<Cli>(&arguments, lang) {
        Ok(cli) => cli.command.run::<Cli>(&Context::new(lang, cli.options)),
        Err(error) => help::explain(&error, lang),
    };
    outcome.unwrap_or_else(|error| {
        console::complain_of(&error, lang);
        Status::BadInput
    })
}
