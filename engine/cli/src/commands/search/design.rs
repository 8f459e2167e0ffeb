//! `dodome design`: the lightest design that passes.

use crate::{
    console::{self, Format, refusal},
    context::Context,
    help::both,
    status::Status,
};
use anyhow::Result;
use dodome_api::{Choice, project::Variable, text};
use dodome_host::{
    case::Case,
    files::{Reach, write_atomically},
    outcome::Overall,
    search::{self, Design, DesignOptions, Effort},
    sheet::Recording,
    spelling::{fold, quoted},
};
use dodome_report::{Document, drawings};
use std::{
    fs,
    path::{Path, PathBuf},
};

#[derive(clap::Args)]
#[command(about = both!(
    "照査を満たす最も軽い（安い）設計を探す",
    "Find the lightest, or the cheapest, design that passes"
))]
pub struct Arguments {
    #[arg(help = both!("プロジェクトファイル。範囲と単価は [design] に書ける", "The project file; its [design] may give bounds and prices"))]
    project: PathBuf,
    #[arg(short, long = "output", value_name = "FILE")]
    #[arg(help = both!(
        ".toml なら最良の案のプロジェクトを、.html .pdf .xlsx .svg .json なら検討書を保存する（複数可）",
        "Save the best design as a project (.toml), or the study (.html .pdf .xlsx .svg .json); repeatable"
    ))]
    outputs: Vec<PathBuf>,
    #[arg(long, help = both!("すでにある .toml を上書きする", "Overwrite a .toml file that exists"))]
    force: bool,
    #[arg(long, visible_alias = "standard", value_name = "A,B,...", value_delimiter = ',')]
    #[arg(help = both!("ファイルの指定に代えて、同時に満たす基準", "The standards that must all hold, in place of the project's"))]
    standards: Vec<String>,
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    #[arg(help = both!(
        "変更しない項目（wall_section、toe、levels、depth、preload など）",
        "What stays as it is: wall_section, toe, levels, depth, preload and so on"
    ))]
    keep: Vec<String>,
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u8).range(1..=8))]
    #[arg(help = both!("表示する案の数", "How many designs to show"))]
    top: u8,
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    #[arg(help = both!("照査する案の数の上限（既定は 3000、最大 200000）", "The most candidates to check; 3000 by default, 200000 at most"))]
    limit: Option<u64>,
    #[arg(long, conflicts_with = "limit")]
    #[arg(help = both!(
        "最良であることを確かめる。案が 200000 を超えるときは始めない",
        "Prove the best; refused if there are more than 200000 candidates"
    ))]
    exhaustive: bool,
    #[arg(long, value_enum, default_value_t, ignore_case = true, help = both!("出力の形式", "Output format"))]
    format: Format,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let standards: Vec<String> = words(&arguments.standards).map(str::to_owned).collect();
    let case = context.open(&arguments.project, standards.first().map(String::as_str))?;
    super::vet_outputs(&arguments.outputs, &["toml"], &case.project.origin)?;
    let effort = match arguments.limit {
        _ if arguments.exhaustive => Effort::Exhaustive,
        Some(limit) => Effort::AtMost(limit.try_into().unwrap_or(usize::MAX)),
        None => Effort::Usual,
    };
    let keep = words(&arguments.keep).map(variable).collect::<Result<_>>()?;
    let options = DesignOptions { standards, keep, effort, shown: arguments.top.into() };
    let (registry, lang) = (context.registry()?, context.lang);
    let design = super::watched(|watch| search::design(&case, registry, &Reach::Anywhere, &options, watch))?;
    let document = Document::design(&case.project.value, &design, lang);
    match arguments.format {
        Format::Json => console::print_json(&design)?,
        Format::Text => super::print(&document, &design.title, &design.standards.join(", "))?,
    }
    for path in &arguments.outputs {
        if super::ending(path) != "toml" {
            super::save(path, &design, &document, || drawings::trade_off(&design, lang), lang)?;
        } else if design.best.is_empty() {
            let name = path.display();
            console::warn(
                &text!("合格する案がないため {name} は作成しません", "nothing passes, so {name} is not written"),
                lang,
            );
        } else {
            save_project(path, &design, arguments, context)?;
            super::tell_saved(path, lang);
        }
    }
    Ok(design.verdict.into())
}

fn words(lists: &[String]) -> impl Iterator<Item = &str> {
    lists.iter().flat_map(|list| list.split(['，', '、'])).map(str::trim).filter(|word| !word.is_empty())
}

fn variable(written: &str) -> Result<Variable> {
    let bare = |word: &str| fold(word).replace(['-', '_', '.'], "");
    Variable::ALL.iter().copied().find(|variable| bare(variable.id()) == bare(written)).ok_or_else(|| {
        let ids = Variable::ALL.iter().map(|variable| variable.id()).collect::<Vec<_>>().join(", ");
        let message = text!("--keep: {} という項目はありません", "--keep: there is no {}", quoted(written));
        refusal(message, text!("{ids} から選んでください", "choose from {ids}"))
    })
}

/// Writes the best design, once it has been checked as the file that it will be.
fn save_project(path: &Path, design: &Design, arguments: &Arguments, context: &Context) -> Result<()> {
    let (text, name) = (search::relocated(&design.best[0].text, &arguments.project, path)?, path.display());
    for standard in &design.standards {
        let case = Case::parse(&text, path, &Reach::Anywhere, context.registry()?, Some(standard))?;
        if case.check(Recording::Off)?.verdict == Overall::Ng {
            let message = text!("{name} の場所では NG になります", "at {name}, the design fails");
            return Err(refusal(
                message,
                text!("元のファイルと同じフォルダーに保存してください", "save it beside the project"),
            ));
        }
    }
    let is_from_windows = fs::read(&arguments.project).is_ok_and(|own| own.contains(&b'\r'));
    let text = if is_from_windows { text.replace('\n', "\r\n") } else { text };
    if !arguments.force && fs::read(path).is_ok_and(|old| !old.is_empty() && old != text.as_bytes()) {
        let message = text!("{name} はすでにあるため上書きしません", "{name} exists already, and is not overwritten");
        return Err(refusal(
            message,
            text!("別の名前にするか、--force を付けてください", "choose another name, or add --force"),
        ));
    }
    Ok(write_atomically(path, text.as_bytes())?)
}
