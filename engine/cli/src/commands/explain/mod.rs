//! `dodome explain`: how a value or a verdict came about, down to the inputs.

mod page;
mod trace;

use crate::{
    console::{self, FAINT, Format},
    context::Context,
    grid::{Cell, Grid},
    help::both,
    status::Status,
    verdict::check_title,
};
use anyhow::Result;
use dodome_api::{Lang, text};
use dodome_host::{
    outcome::Outcome,
    rules::RuleSet,
    sheet::Recording,
    spelling::{fold, nearest, quoted},
};
use std::path::PathBuf;
use trace::Trace;

#[derive(clap::Args)]
#[command(about = both!(
    "値や判定の計算過程を、入力値と出典までさかのぼって表示する",
    "Show how a value or a verdict came about, down to the inputs and sources"
))]
pub struct Arguments {
    #[arg(help = both!("プロジェクトファイル", "The project file"))]
    project: PathBuf,
    #[arg(value_name = "VALUE_ID")]
    #[arg(help = both!(
        "値、照査、規則または表の id。省くと一覧を表示する",
        "The id of a value, check, rule or table; left out, the ids are listed"
    ))]
    id: Option<String>,
    #[arg(long, value_name = "ID")]
    #[arg(help = both!("ファイルの指定に代えて使う基準", "The standard to use in place of the project's"))]
    standard: Option<String>,
    #[arg(long, value_name = "N", requires = "id")]
    #[arg(help = both!("さかのぼる段数の上限", "Go back at most this many steps"))]
    depth: Option<usize>,
    #[arg(long, value_enum, default_value_t, ignore_case = true, help = both!("出力の形式", "Output format"))]
    format: Format,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let case = context.open(&arguments.project, arguments.standard.as_deref())?;
    let outcome = case.check(Recording::Workings)?;
    let Some(written) = &arguments.id else {
        match arguments.format {
            Format::Json => console::print_json(&ids(&outcome).collect::<Vec<_>>())?,
            Format::Text => console::print(&index(&outcome, context.lang))?,
        }
        return Ok(Status::Ok);
    };
    let id = find(written, &outcome, &case.rules)?;
    let trace = Trace::of(id, &outcome, &case.rules, arguments.depth.unwrap_or(usize::MAX));
    match arguments.format {
        Format::Json => console::print_json(&trace)?,
        Format::Text => console::print(&page::text(&trace, &outcome, context.lang))?,
    }
    Ok(Status::Ok)
}

/// Everything that can be explained. A value and its rule may share an id.
fn ids(outcome: &Outcome) -> impl Iterator<Item = &str> {
    let values = outcome.values.keys().chain(outcome.choices.keys());
    let checks = outcome.checks.iter().map(|check| &check.id);
    let tables = outcome.tables.iter().map(|table| &table.id);
    let rules = outcome.rules.iter().filter(|rule| !rule.is_check()).map(|rule| &rule.id);
    values.chain(checks).chain(tables).chain(rules).map(|id| &**id).collect::<indexmap::IndexSet<_>>().into_iter()
}

fn find<'a>(written: &str, outcome: &'a Outcome, rules: &'a RuleSet) -> Result<&'a str> {
    // An input that is missing took no part, but what it should be is worth asking.
    let known = || ids(outcome).chain(rules.inputs().map(|(rule, _)| &*rule.id));
    let folded = fold(written);
    let found = known().find(|id| *id == written).or_else(|| known().find(|id| fold(id) == folded));
    found.ok_or_else(|| {
        let cure = match nearest(written, known()) {
            Some(near) => text!("{near} の誤りではありませんか", "did you mean {near}?"),
            None => text!("id を省くと一覧を表示します", "leave out the id to list them"),
        };
        console::refusal(text!("この計算に {} はありません", "this calculation has no {}", quoted(written)), cure)
    })
}

fn index(outcome: &Outcome, lang: Lang) -> String {
    let mut grid = Grid::new("");
    let mut add = |id: &str, scope, title, result: &str| {
        grid.row([Cell::from(id), outcome.placed(scope, title).get(lang).into(), Cell::new(FAINT, result)]);
    };
    for (id, value) in outcome.values.iter().chain(&outcome.choices) {
        add(id, &value.scope, &value.label.title, &page::amount(value, lang));
    }
    for check in &outcome.checks {
        add(&check.id, &check.scope, &check.title, &check_title(check, lang));
    }
    for table in &outcome.tables {
        add(&table.id, &table.scope, &table.title, lang.pick("表", "table"));
    }
    grid.to_string()
}
