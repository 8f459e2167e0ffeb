//! `dodome new`: a file to start from.

use crate::{
    console::{self, STRONG},
    context::Context,
    grid::Grid,
    help::both,
    status::Status,
    templates::{PACK, TEMPLATES, Template},
};
use anyhow::Result;
use dodome_api::{Lang, text};
use dodome_host::spelling::{fold, nearest, quoted};
use std::path::PathBuf;

const PLUGIN: &str = "plugin";

#[derive(clap::Args)]
#[command(about = both!("ひな形を作る", "Write a file to start from"))]
pub struct Arguments {
    #[arg(help = both!("ひな形の種類。省くと一覧を表示する", "The kind of file; left out, the kinds are listed"))]
    kind: Option<String>,
    #[arg(short, long, value_name = "FILE", requires = "kind")]
    #[arg(help = both!("表示せず、新しいファイルに書く", "Write a new file in place of printing"))]
    output: Option<PathBuf>,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    match &arguments.kind {
        Some(kind) if fold(kind) == PLUGIN => super::new_plugin::create(arguments.output.as_deref(), context.lang)?,
        Some(kind) if fold(kind) == PACK.kind => console::print_or_create(PACK.text, arguments.output.as_deref())?,
        Some(kind) => console::print_or_create(find(kind)?.text, arguments.output.as_deref())?,
        None => console::print(&list(context.lang))?,
    }
    Ok(Status::Ok)
}

fn list(lang: Lang) -> String {
    let mut grid = Grid::new("");
    grid.line(STRONG, "dodome new KIND -o FILE");
    TEMPLATES.iter().chain([&PACK]).for_each(|template| grid.row([template.kind, template.title().get(lang)]));
    grid.row([PLUGIN, lang.pick("Rust のプラグイン（フォルダーを作る）", "A plugin crate in Rust, as a folder")]);
    grid.to_string()
}

fn find(written: &str) -> Result<&'static Template> {
    let wanted = fold(written).replace('_', "-");
    let is_meant = |template: &&Template| ["project", template.kind, &fold(template.ja)].contains(&wanted.as_str());
    TEMPLATES.iter().find(is_meant).ok_or_else(|| {
        let kinds: Vec<_> = TEMPLATES.iter().map(|template| template.kind).chain([PACK.kind, PLUGIN]).collect();
        let cure = match nearest(written, kinds.iter().copied()) {
            Some(near) => text!("{near} の誤りではありませんか", "did you mean {near}?"),
            None => text!("{} から選んでください", "choose from {}", kinds.join(", ")),
        };
        console::refusal(text!("ひな形 {} はありません", "there is no template {}", quoted(written)), cure)
    })
}
