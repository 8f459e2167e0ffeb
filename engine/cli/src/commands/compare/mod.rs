//! `dodome compare`: one project under several standards, and why the results differ.

mod text;

use crate::{
    console::{self, Format},
    context::Context,
    help::both,
    status::Status,
};
use anyhow::Result;
use dodome_host::{compare, files, input};
use dodome_report::Document;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(about = both!(
    "一つの断面を複数の基準で照査し、差の原因を示す",
    "Check one project under several standards, and say why they differ"
))]
pub struct Arguments {
    #[arg(help = both!("プロジェクトファイル", "The project file"))]
    project: PathBuf,
    #[arg(long, value_name = "A,B,...", value_delimiter = ',')]
    #[arg(help = both!(
        "比べる基準。最初のものからの差を示す（既定は適用できるすべて）",
        "The standards; differences are from the first. By default, all that apply"
    ))]
    standards: Vec<String>,
    #[arg(long, value_enum, default_value_t, ignore_case = true, help = both!("出力の形式", "Output format"))]
    format: Format,
    #[arg(short, long, value_name = "FILE")]
    #[arg(help = both!("比較書を保存する（.html .pdf .xlsx .json）", "Also save the comparison (.html .pdf .xlsx .json)"))]
    output: Option<PathBuf>,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let project = input::read_project(&arguments.project)?;
    let standards = arguments.standards.iter().flat_map(|list| list.split(['，', '、'])).map(str::trim);
    let standards: Vec<_> = standards.filter(|id| !id.is_empty()).map(str::to_owned).collect();
    let comparison = compare::compare(&project, context.registry()?, &standards)?;
    if let Some(path) = &arguments.output {
        if console::is_json(path) {
            files::write_atomically(path, console::json_line(&comparison)?.as_bytes())?;
        } else {
            super::report::vet_output(path, &project.origin)?;
            Document::comparison(&project.value, &comparison, context.lang).write(path)?;
        }
    }
    match arguments.format {
        Format::Json => console::print_json(&comparison)?,
        Format::Text => console::print(&text::comparison(&comparison, context.lang))?,
    }
    Ok(comparison.results.values().map(|outcome| outcome.verdict.into()).max().unwrap_or(Status::Incomplete))
}
