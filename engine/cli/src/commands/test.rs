//! `dodome test`: a pack's own cases, and a library's conformance.

use crate::{
    console::{self, BAD, DOUBTFUL, Format, GOOD, PLAIN, STRONG, paint},
    context::Context,
    coverage,
    help::both,
    status::Status,
    templates::TEMPLATES,
};
use anyhow::Result;
use dodome_api::{Lang, text};
use dodome_host::{
    files::Reach,
    input,
    plugins::{TestReport, TestResult},
};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(about = both!(
    "ルールパックのテストケースと、プラグインの適合性を調べる",
    "Run a rule pack's test cases, or check a plugin's conformance"
))]
#[command(after_help = both!(
    "終了コード: 0 すべて合格、1 不合格あり、2 入力または使い方の誤り、3 未実施あり",
    "Exit status: 0 all pass, 1 one fails, 2 bad input or usage, 3 one could not be run"
))]
pub struct Arguments {
    #[arg(required = true, value_name = "FILE|ID")]
    #[arg(help = both!("ルールパック、ライブラリ、または読込み済みの基準の id", "Packs, libraries, or ids of loaded standards"))]
    subjects: Vec<PathBuf>,
    #[arg(long, value_enum, default_value_t, ignore_case = true, help = both!("出力の形式", "Output format"))]
    format: Format,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let samples = TEMPLATES.iter().map(|it| input::parse_project(it.text, it.kind.as_ref(), &Reach::Anywhere));
    let samples = samples.collect::<Result<Vec<_>, _>>()?;
    let reports = context.registry()?.test(&arguments.subjects, &samples)?;
    for report in &reports {
        match arguments.format {
            Format::Json => console::print_json(report)?,
            Format::Text => console::print(&page(report, context.lang))?,
        }
    }
    Ok(match reports.iter().map(TestReport::result).max() {
        Some(TestResult::Passed) => Status::Ok,
        Some(TestResult::Failed) => Status::Fails,
        Some(TestResult::NotRun) | None => Status::Incomplete,
    })
}

fn page(report: &TestReport, lang: Lang) -> String {
    let mut page = paint(STRONG, &report.id) + "\n";
    for finding in &report.findings {
        let result = match finding.result {
            TestResult::Passed => paint(GOOD, lang.pick("合格  ", "passed ")),
            TestResult::NotRun => paint(DOUBTFUL, lang.pick("未実施", "not run")),
            TestResult::Failed => paint(BAD, lang.pick("不合格", "FAILED ")),
        };
        page += &format!("  {result}  {}\n", paint(PLAIN, finding.title.get(lang)));
        page.extend(finding.details.iter().map(|detail| format!("           {}\n", paint(PLAIN, detail.get(lang)))));
    }
    let passed = report.findings.iter().filter(|finding| finding.result == TestResult::Passed).count();
    let count = report.findings.len();
    page += &format!("  {}\n", text!("{count} 件中 {passed} 件合格", "{passed} of {count} passed").get(lang));
    if report.unanswered.is_empty() { page } else { page + &coverage::unanswered(&report.unanswered, lang) }
}
