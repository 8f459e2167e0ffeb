//! `dodome check`: the verdict on each project.

pub mod export;
mod find;
mod summary;
mod text;

use crate::{
    console::{self, Format},
    context::Context,
    help::both,
    status::Status,
};
use anyhow::Result;
use dodome_api::{Text, abi::panic_message, text};
use dodome_host::{
    files,
    mistake::{Mistake, Mistakes},
    outcome::Outcome,
    sheet::Recording,
};
use export::Export;
use find::Found;
use rayon::prelude::*;
use serde::Serialize;
use std::{
    collections::HashSet,
    panic::{AssertUnwindSafe, catch_unwind},
    path::{Path, PathBuf},
};
use summary::{ProjectRow, Summary};

/// How many results for each thread wait in memory to be printed in order. Few enough stay in its cache.
const BATCH: usize = 12;

#[derive(clap::Args)]
#[command(about = both!("断面を照査する", "Check projects"))]
pub struct Arguments {
    #[arg(required = true, value_name = "PROJECT|FOLDER")]
    #[arg(help = both!("プロジェクトファイル、またはそれを含むフォルダー", "Project files, or folders of them"))]
    paths: Vec<PathBuf>,
    #[arg(long, value_name = "ID")]
    #[arg(help = both!("ファイルの指定に代えて使う基準", "The standard to use in place of the project's"))]
    standard: Option<String>,
    #[arg(long, value_enum, default_value_t, ignore_case = true, help = both!("出力の形式", "Output format"))]
    format: Format,
    #[arg(long)]
    #[arg(help = both!(
        "未確認の規則や照査の省略による結果を OK にしない（終了コード 3）",
        "Count a result that rests on an unconfirmed rule or a waiver as incomplete (exit status 3)"
    ))]
    strict: bool,
    #[arg(long)]
    #[arg(help = both!(
        "一覧表の前に、各断面の照査表も表示する。JSON では計算式と計算表も含める",
        "Print each project's table before the summary; in JSON, add every formula and table"
    ))]
    details: bool,
    #[arg(short, long, value_name = "FILE")]
    #[arg(help = both!("一覧表を .xlsx か .csv に、または結果を .json にも書く", "Also write the summary as .xlsx or .csv, or the results as .json"))]
    output: Option<PathBuf>,
}

impl Arguments {
    /// The file that the results are saved to. Windows PowerShell garbles what `>` redirects.
    fn results_file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| console::is_json(path))
    }
}

/// The result of checking one project.
#[derive(Serialize, schemars::JsonSchema)]
pub struct Located<'a> {
    #[serde(flatten)]
    outcome: &'a Outcome,
    /// The project file, as it was named or found
    file: &'a str,
}

enum Examined {
    /// Its table and its JSON, as far as they are wanted, and its row of the summary.
    Checked {
        table: String,
        json: String,
        row: Box<ProjectRow>,
    },
    Refused(anyhow::Error),
    NoProject(Text),
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let lang = context.lang;
    context.registry()?;
    let export = arguments.output.as_deref().filter(|path| !console::is_json(path)).map(Export::to).transpose()?;
    let mut results = String::new();
    // A broken plugin or an unknown --standard is the same mistake in every file.
    let mut said = HashSet::new();
    let found = Found::of(&arguments.paths);
    let is_batch = found.files != arguments.paths || found.files.len() > 1;
    let (bar, mut summary) = (console::progress(found.files.len()), Summary::default());
    let examine = |path: &PathBuf| {
        let examined = examine(path, &found, arguments, context, arguments.details || !is_batch);
        bar.inc(1);
        examined
    };
    for batch in found.files.chunks(BATCH * rayon::current_num_threads()) {
        let examined: Vec<Examined> = batch.par_iter().map(examine).collect();
        bar.suspend(|| {
            batch.iter().zip(examined).try_for_each(|(path, examined)| match examined {
                Examined::Checked { table, json, row } => {
                    summary.rows.push(*row);
                    results.extend(arguments.results_file().map(|_| json.as_str()));
                    match arguments.format {
                        Format::Json => console::print_data(&json),
                        Format::Text => {
                            console::print(&(table + if is_batch && arguments.details { "\n" } else { "" }))
                        }
                    }
                }
                Examined::Refused(error) => {
                    let why = console::describe(&error);
                    if said.insert(why.clone()) {
                        console::complain_of(&error, lang);
                    }
                    summary.rows.push(ProjectRow::refused(path, &why, lang));
                    Ok(())
                }
                Examined::NoProject(why) => {
                    summary.left_out.push(format!("{}: {}", path.display(), why.get(lang)));
                    Ok(())
                }
            })
        })?;
    }
    drop(bar);
    if is_batch && arguments.format == Format::Text && !found.files.is_empty() {
        console::print(&summary.text(lang))?;
    } else {
        let left_out = summary.left_out.iter().map(|file| text!("照査の対象外 {file}", "not checked: {file}"));
        left_out.for_each(|text| console::warn(&text, lang));
    }
    if let Some(export) = export.filter(|_| !summary.rows.is_empty()) {
        export.write(&summary, lang)?;
    }
    if let Some(path) = arguments.results_file().filter(|_| !results.is_empty()) {
        files::write_atomically(path, results.as_bytes())?;
    }
    if !found.mistakes.is_empty() {
        return Err(Mistakes(found.mistakes).into());
    }
    Ok(summary.rows.iter().map(|row| row.status).max().ok_or_else(|| Mistakes::from(find::no_project()))?)
}

fn examine(path: &Path, found: &Found, arguments: &Arguments, context: &Context, in_full: bool) -> Examined {
    let attempt = || -> Result<Examined> {
        let is_json = arguments.format == Format::Json || arguments.results_file().is_some();
        let recording = if in_full { Recording::Workings } else { Recording::Values };
        let mut outcome = match context.open(path, arguments.standard.as_deref()).and_then(|case| case.check(recording))
        {
            Ok(outcome) => outcome,
            Err(mistakes) => return found.excuse(path, &mistakes).map(Examined::NoProject).ok_or(mistakes.into()),
        };
        if arguments.strict {
            outcome.make_strict();
        }
        for id in context.unapplied(&outcome).into_iter().filter(|_| in_full && arguments.standard.is_none()) {
            let hint = text!(
                "{id} は読み込みましたが適用していません。適用するには --standard {id} を付けてください",
                "{id} is loaded but not applied; --standard {id} applies it"
            );
            console::warn(&hint, context.lang);
        }
        let located = Located { outcome: &outcome, file: &path.to_string_lossy() };
        let json = is_json.then(|| console::json_line(&located)).transpose()?.unwrap_or_default();
        let table = (in_full && arguments.format == Format::Text).then(|| text::result(path, &outcome, context.lang));
        let is_summarised = arguments.format == Format::Text || arguments.output.is_some();
        let row = match is_summarised {
            true => ProjectRow::checked(path, &outcome, context.lang),
            false => ProjectRow::of_status(outcome.verdict.into()),
        };
        Ok(Examined::Checked { table: table.unwrap_or_default(), json, row: row.into() })
    };
    let attempt = catch_unwind(AssertUnwindSafe(attempt)).unwrap_or_else(|payload| {
        let message = text!("dodome の内部エラーです（{}）", "dodome failed internally ({})", panic_message(&*payload));
        let cure = text!("このファイルを添えて報告してください", "please report it, with this file");
        Err(Mistakes::from(Mistake::new(message, cure).in_file(path, None)).into())
    });
    attempt.unwrap_or_else(Examined::Refused)
}
