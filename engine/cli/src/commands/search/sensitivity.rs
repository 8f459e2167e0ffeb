//! `dodome sensitivity`: what the verdict hangs on.

use crate::{
    console::{self, Format},
    context::Context,
    help::both,
    status::Status,
};
use anyhow::Result;
use dodome_host::search::{self, SensitivityOptions};
use dodome_report::{Document, drawings};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(about = both!(
    "照査比への影響で入力を順位付けし、判定が変わる値を求める",
    "Rank the inputs by their effect on the governing checks, and find where the verdict turns"
))]
pub struct Arguments {
    #[arg(help = both!("プロジェクトファイル", "The project file"))]
    project: PathBuf,
    #[arg(long, num_args = 1.., value_name = "KEY")]
    #[arg(help = both!(
        "動かす入力（複数可。既定は N 値、c、φ、kh、水位、上載荷重）",
        "The inputs to move; by default N, c, φ, kh, water levels and surcharges"
    ))]
    vary: Vec<String>,
    #[arg(long, value_name = "PERCENT", default_value_t = SensitivityOptions::default().per_cent)]
    #[arg(help = both!("入力を上下に動かす幅（%）", "How far to move each input either way, in per cent"))]
    by: f64,
    #[arg(long, value_name = "METRES", default_value_t = SensitivityOptions::default().metres)]
    #[arg(help = both!("水位を上下に動かす幅（m）", "How far to move a water level either way, in m"))]
    water_by: f64,
    #[arg(long, value_name = "N", default_value_t = SensitivityOptions::default().checks)]
    #[arg(help = both!("調べる照査の数（照査比の大きい順）", "How many of the governing checks to follow"))]
    top: usize,
    #[arg(long, value_name = "ID")]
    #[arg(help = both!("ファイルの指定に代えて使う基準", "The standard to use in place of the project's"))]
    standard: Option<String>,
    #[arg(short, long = "output", value_name = "FILE")]
    #[arg(help = both!(
        "トルネード図とともに保存する（.html .pdf .xlsx .svg .json、複数可）",
        "Also save the result, with its tornado charts (.html .pdf .xlsx .svg .json); repeatable"
    ))]
    outputs: Vec<PathBuf>,
    #[arg(long, value_enum, default_value_t, ignore_case = true, help = both!("出力の形式", "Output format"))]
    format: Format,
}

/// The status is that of the project as it is.
pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let case = context.open(&arguments.project, arguments.standard.as_deref())?;
    super::vet_outputs(&arguments.outputs, &[], &case.project.origin)?;
    let Arguments { by: per_cent, water_by: metres, top: checks, .. } = *arguments;
    let options = SensitivityOptions { vary: arguments.vary.clone(), per_cent, metres, checks };
    let (registry, lang) = (context.registry()?, context.lang);
    let run = super::watched(|watch| search::sensitivity(&case, registry, &options, watch))?;
    let document = Document::sensitivity(&case.project.value, &run, lang);
    match arguments.format {
        Format::Json => console::print_json(&run)?,
        Format::Text => super::print(&document, &run.title, &run.standard)?,
    }
    for path in &arguments.outputs {
        super::save(path, &run, &document, || drawings::tornadoes(&run, lang), lang)?;
    }
    Ok(run.verdict.into())
}
