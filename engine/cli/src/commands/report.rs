//! `dodome report`: the 計算書, as a file.

use crate::{
    console::{self, PLAIN, paint, refusal},
    context::{Context, same_file},
    help::both,
    status::Status,
    verdict::overall,
};
use anyhow::Result;
use dodome_api::text;
use dodome_host::{input::Origin, sheet::Recording};
use dodome_report::{Detail, Document, Format};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(about = both!("計算書を作成する（HTML、PDF、Excel、DXF）", "Write the calculations as HTML, PDF, xlsx or DXF"))]
pub struct Arguments {
    #[arg(help = both!("プロジェクトファイル", "The project file"))]
    project: PathBuf,
    #[arg(short, long = "output", required = true, value_name = "FILE")]
    #[arg(help = both!(
        "出力先。形式は末尾の .html、.pdf、.xlsx、.dxf で決まる（複数可）",
        "The file to write; its ending .html, .pdf, .xlsx or .dxf gives the format (repeatable)"
    ))]
    outputs: Vec<PathBuf>,
    #[arg(long, value_name = "ID")]
    #[arg(help = both!("ファイルの指定に代えて使う基準", "The standard to use in place of the project's"))]
    standard: Option<String>,
    #[arg(long)]
    #[arg(help = both!(
        "最も厳しいものだけでなく、すべての施工段階・部材について式と代入を示す",
        "Work every stage and member in full, not only those that govern"
    ))]
    full: bool,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let lang = context.lang;
    let case = context.open(&arguments.project, arguments.standard.as_deref())?;
    arguments.outputs.iter().try_for_each(|path| vet_output(path, &case.project.origin))?;
    let outcome = case.check(Recording::Workings)?;
    let detail = if arguments.full { Detail::Full } else { Detail::Governing };
    let document = Document::report(&case.project.value, &outcome, detail, lang);
    let (style, verdict) = overall(&outcome, lang);
    let verdict = paint(style, &verdict);
    for path in &arguments.outputs {
        document.write(path)?;
        let path = paint(PLAIN, &path.to_string_lossy());
        let done = text!("{path} を作成しました。総合判定: {verdict}\n", "Wrote {path}. Verdict: {verdict}\n");
        console::print(done.get(lang))?;
    }
    Ok(outcome.verdict.into())
}

/// Refuses a name of no known format, and a file that the project reads, such as its soil table.
pub(super) fn vet_output(path: &Path, project: &Origin) -> Result<()> {
    Format::of(path)?;
    if project.files().any(|input| same_file(input, path)) {
        return Err(refusal(
            text!("{} はプロジェクトの入力ファイルです", "{} is an input of the project", path.display()),
            text!("-o に別の名前を指定してください", "give -o another name"),
        ));
    }
    Ok(())
}
