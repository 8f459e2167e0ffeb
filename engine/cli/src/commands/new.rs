//! `dodome new`: a file to start from.

use crate::{
    console::{self, STRONG},
    context::Context,
    grid::Grid,
    help::both,
    status::Status,
};
use anyhow::Result;
use dodome_api::{Lang, Text, text};
use dodome_host::spelling::{fold, nearest, quoted};
use std::path::PathBuf;

/// A project of `examples/`, with comments in both languages.
pub struct Template {
    pub kind: &'static str,
    ja: &'static str,
    en: &'static str,
    pub text: &'static str,
}

macro_rules! template {
    ($kind:literal, $ja:literal, $en:literal) => {
        Template { kind: $kind, ja: $ja, en: $en, text: include_str!(concat!("../../../../examples/", $kind, ".toml")) }
    };
}

/// The first also answers to `project`.
pub const TEMPLATES: &[Template] = &[
    template!("cantilever", "自立式 鋼矢板", "Cantilever sheet piles"),
    template!("soldier-pile", "自立式 親杭横矢板", "Cantilever soldier piles with lagging"),
    template!("strutted", "切ばり式 鋼矢板", "Strutted sheet piles"),
    template!("anchored", "アンカー式 親杭横矢板", "Anchored soldier piles with lagging"),
    template!("staged", "切ばり式 柱列式連続壁（弾塑性法）", "Strutted wall by the elasto-plastic method"),
    template!("tie-rod", "控え杭タイロッド式（両面ばね法）", "Tie rods, by the two-sided method"),
    template!("gravity-wall", "重力式擁壁", "Gravity wall"),
    template!("leaning-wall", "もたれ式擁壁", "Leaning wall against a cut"),
    template!("catch-wall", "待受式擁壁", "Catch wall under a surveyed slope"),
    template!("slope", "円弧すべり", "Slope, by slip circles"),
];

const PACK: Template = template!("pack", "社内基準のルールパック", "A rule pack of in-house rules");
const PLUGIN: &str = "plugin";

impl Template {
    pub fn title(&self) -> Text {
        Text::new(self.ja, self.en)
    }
}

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
