//! `dodome rerun`: checks a saved result again, and says what has changed.

use crate::{
    console::{self, BAD, FAINT, Format, GOOD, PLAIN, STRONG, paint},
    context::Context,
    grid::{Cell, Grid},
    help::both,
    status::Status,
};
use anyhow::Result;
use dodome_api::{Lang, formula::number, text};
use dodome_host::rerun::{self, Change, Part, Rerun};
use rayon::prelude::*;
use serde_json::Value as Json;
use std::path::PathBuf;

/// How many changed values are listed without `--all`.
const VALUES: usize = 30;

#[derive(clap::Args)]
#[command(about = both!("保存した結果を再計算し、変わった点を示す", "Run a saved result again, and say what has changed"))]
#[command(after_help = both!(
    "終了コード: 0 完全に再現、1 変化あり、2 入力または使い方の誤り",
    "Exit status: 0 reproduced exactly, 1 something has changed, 2 bad input or usage"
))]
pub struct Arguments {
    #[arg(help = both!("check または compare が保存した JSON", "The JSON that check or compare saved"))]
    result: PathBuf,
    #[arg(long, value_name = "FILE")]
    #[arg(help = both!("結果に記録されたものに代えて使うプロジェクト", "The project, in place of the one that the result names"))]
    project: Option<PathBuf>,
    #[arg(long, help = both!("変わった計算値をすべて表示する", "List every value that has changed"))]
    all: bool,
    #[arg(long, value_enum, default_value_t, ignore_case = true, help = both!("出力の形式", "Output format"))]
    format: Format,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let (saved, registry, project) =
        (rerun::read(&arguments.result)?, context.registry()?, arguments.project.as_deref());
    if project.is_some() && saved.iter().any(|one| one.project() != saved[0].project()) {
        let message = text!("この結果には複数のプロジェクトがあります", "the file holds results of several projects");
        return Err(console::refusal(message, text!("--project を外してください", "leave out --project")));
    }
    let bar = console::progress(saved.len());
    let reruns: Vec<_> = saved.par_iter().map(|one| one.rerun(project, registry)).inspect(|_| bar.inc(1)).collect();
    drop(bar);
    let mut status = Status::Ok;
    for rerun in reruns {
        match &rerun {
            Ok(rerun) if arguments.format == Format::Json => console::print_json(rerun)?,
            Ok(rerun) => console::print(&page(rerun, arguments.all, context.lang))?,
            Err(mistakes) => console::complain_of(&mistakes.clone().into(), context.lang),
        }
        let found = |rerun: Rerun| if rerun.changes.is_empty() { Status::Ok } else { Status::Fails };
        status = status.max(rerun.map_or(Status::BadInput, found));
    }
    Ok(status)
}

fn page(rerun: &Rerun, all: bool, lang: Lang) -> String {
    let finding = match (rerun.changes.is_empty(), rerun.result_has_changed()) {
        (true, _) => paint(GOOD, lang.pick("完全に再現しました", "reproduced exactly")),
        (_, false) => paint(
            STRONG,
            lang.pick("変化がありますが、数値と判定は同じです", "changed, but every number and verdict is the same"),
        ),
        (_, true) => paint(BAD, lang.pick("結果が変わりました", "the result has changed")),
    };
    let mut page = format!("{}: {finding}\n", paint(PLAIN, &format!("{} ({})", rerun.project, rerun.standard)));
    for changes in rerun.changes.chunk_by(|a, b| a.part == b.part) {
        let mut grid = Grid::new("");
        grid.line(STRONG, changes[0].part.title().get(lang));
        let shown = if all || changes[0].part != Part::Value { changes.len() } else { VALUES };
        for change in changes.iter().take(shown) {
            grid.row([change.title.get(lang).into(), Cell::new(FAINT, &change.id), transition(change, lang).into()]);
        }
        if let Some(rest @ 1..) = changes.len().checked_sub(shown) {
            grid.line(
                FAINT,
                text!("  ほか {rest} 件（--all で表示）", "  and {rest} more; --all lists them").get(lang),
            );
        }
        page += &grid.to_string();
    }
    page
}

/// `before → after`, with all their digits where five would show no change.
fn transition(change: &Change, lang: Lang) -> String {
    let both = |exact| [&change.before, &change.after].map(|side| words(side, exact, lang));
    let [before, after] = Some(both(false)).filter(|[before, after]| before != after).unwrap_or_else(|| both(true));
    format!("{before} → {after}")
}

fn words(json: &Json, exact: bool, lang: Lang) -> String {
    let is_hash = |text: &str| text.len() == 64 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
    match json {
        Json::Null => lang.pick("なし", "none").to_owned(),
        Json::Object(fields) if fields.is_empty() => words(&Json::Null, exact, lang),
        Json::Number(value) if !exact => value.as_f64().map_or_else(|| value.to_string(), number),
        Json::String(text) if !exact && is_hash(text) => format!("{}…", &text[..12]),
        Json::String(text) => text.split_whitespace().collect::<Vec<_>>().join(" "),
        Json::Object(fields) => match fields.get(lang.pick("ja", "en")) {
            Some(text) => words(text, exact, lang),
            None => fields
                .iter()
                .map(|(key, value)| format!("{key} {}", words(value, exact, lang)))
                .collect::<Vec<_>>()
                .join(", "),
        },
        other => other.to_string(),
    }
}
