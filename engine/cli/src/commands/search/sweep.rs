//! `dodome sweep`: one project over ranges of its inputs.

use crate::{
    commands::check::export::{Cell, csv},
    console,
    context::Context,
    help::both,
    status::Status,
};
use anyhow::Result;
use dodome_api::{Lang, Literal};
use dodome_host::{
    files::write_atomically,
    search::{self, Point, Sweep, SweepOptions},
};
use dodome_report::{Document, drawings};
use std::{cell::LazyCell, path::PathBuf};

#[derive(clap::Args)]
#[command(about = both!("入力を範囲内で変えて照査し、表と図にする", "Check a project over ranges of its inputs, to a table and plots"))]
// --vary takes every word after it, so the project comes first.
#[command(override_usage = "dodome sweep <PROJECT> --vary <KEY=FROM:TO:STEP>... [OPTIONS]")]
pub struct Arguments {
    #[arg(help = both!("プロジェクトファイル", "The project file"))]
    project: PathBuf,
    #[arg(long, required = true, num_args = 1.., value_name = "KEY=FROM:TO:STEP")]
    #[arg(help = both!(
        "変える入力（複数可、計 50000 通りまで）。例: ground.water=1:3:0.5  wall.section=SP-III,SP-IV  layers[*].c=80%:120%:10%",
        "The inputs to vary, to 50000 combinations: ground.water=1:3:0.5  wall.section=SP-III,SP-IV  layers[*].c=80%:120%:10%"
    ))]
    vary: Vec<String>,
    #[arg(long, value_name = "ID,...", value_delimiter = ',')]
    #[arg(help = both!("主な結果に代えて表に載せる値の id", "The ids of the values to list, in place of the main results"))]
    show: Vec<String>,
    #[arg(long, value_name = "ID")]
    #[arg(help = both!("ファイルの指定に代えて使う基準", "The standard to use in place of the project's"))]
    standard: Option<String>,
    #[arg(short, long = "output", value_name = "FILE")]
    #[arg(help = both!("結果を保存する（.csv .html .pdf .xlsx .svg .json、複数可）", "Also save the result (.csv .html .pdf .xlsx .svg .json); repeatable"))]
    outputs: Vec<PathBuf>,
    #[arg(long, value_enum, default_value_t, ignore_case = true, help = both!("出力の形式", "Output format"))]
    format: Format,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Csv,
}

/// Rows that fail are what a sweep is for, so they do not fail the run.
pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let case = context.open(&arguments.project, arguments.standard.as_deref())?;
    super::vet_outputs(&arguments.outputs, &["csv"], &case.project.origin)?;
    let options = SweepOptions { vary: arguments.vary.clone(), show: arguments.show.clone() };
    let (registry, lang) = (context.registry()?, context.lang);
    let sweep = super::watched(|watch| search::sweep(&case, registry, &options, watch))?;
    let document = LazyCell::new(|| Document::sweep(&case.project.value, &sweep, lang));
    match arguments.format {
        Format::Text => super::print(&document, &sweep.title, &sweep.standard)?,
        Format::Json => console::print_json(&sweep)?,
        Format::Csv => console::print_data(String::from_utf8(table(&sweep, lang)?)?.trim_start_matches('\u{feff}'))?,
    }
    for path in &arguments.outputs {
        if super::ending(path) == "csv" {
            write_atomically(path, &table(&sweep, lang)?)?;
            super::tell_saved(path, lang);
        } else {
            super::save(path, &sweep, &document, || drawings::sweep_plots(&sweep, lang), lang)?;
        }
    }
    Ok(Status::Ok)
}

/// Headed by keys and ids, and with every digit, for programs.
fn table(sweep: &Sweep, lang: Lang) -> Result<Vec<u8>> {
    let keys = sweep
        .inputs
        .iter()
        .map(|input| if input.unit == "%" { format!("{} (%)", input.key) } else { input.key.clone() });
    let heads = keys.chain(["verdict", "ratio", "check"].map(str::to_owned));
    // A value that is also an input would head two columns.
    let listed: Vec<usize> =
        (0..sweep.values.len()).filter(|at| sweep.inputs.iter().all(|it| *it.key != *sweep.values[*at].id)).collect();
    let heads = heads.chain(listed.iter().map(|at| sweep.values[*at].id.to_string()));
    let heads = heads
        .chain(sweep.checks.iter().map(|check| format!("{}.ratio", check.id)))
        .chain(["remark", "open", "waivers"].map(str::to_owned));
    let number = |value: &Option<f64>| Cell::number(*value, |value| value.to_string());
    let cells = |row: &Point| {
        let inputs = row.inputs.iter().map(|input| match input {
            Literal::Number(value) => number(&Some(*value)),
            other => Cell::text(&other.to_string()),
        });
        let (verdict, check) = (serde_json::json!(row.verdict), row.governing.as_ref());
        let mut cells: Vec<Cell> = inputs.collect();
        cells.extend([Cell::text(verdict.as_str().unwrap_or("invalid")), number(&check.and_then(|check| check.ratio))]);
        cells.push(Cell::text(check.map_or("", |check| &check.id)));
        cells.extend(listed.iter().map(|at| &row.values[*at]).chain(&row.ratios).map(number));
        let reasons = check.into_iter().chain(&row.open).filter_map(|check| check.reason.as_ref());
        let remark = row.mistake.iter().chain(reasons).next();
        cells.push(Cell::text(remark.map_or("", |remark| remark.get(lang))));
        cells.push(Cell::text(row.open.as_ref().map_or("", |check| &check.id)));
        cells.push(number(&row.verdict.map(|_| row.waivers as f64)));
        cells
    };
    csv([heads.map(|head| Cell::text(&head)).collect()].into_iter().chain(sweep.rows.iter().map(cells)))
}
