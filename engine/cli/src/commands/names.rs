//! `dodome names`: what the formulas of a rule pack can read, besides a standard's own rules.

use crate::{
    console::{self, FAINT, STRONG},
    context::Context,
    grid::{Cell, Grid},
    help::both,
    status::Status,
};
use anyhow::Result;
use dodome_api::{Choice, Lang, Text, Topic, text};
use dodome_host::{
    spelling::{fold, quoted},
    vocabulary::VOCABULARY,
};

#[derive(clap::Args)]
#[command(about = both!("ルールパックの式に使える名前を挙げる", "List the names that a pack's formulas can read"))]
pub struct Arguments {
    #[arg(help = both!("名前または名称に含まれる語", "A part of the name or of its title"))]
    word: Option<String>,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let (lang, word) = (context.lang, fold(arguments.word.as_deref().unwrap_or_default()));
    let fits = |id: &str, title: &Text| {
        [id, title.get(Lang::Ja), title.get(Lang::En)].iter().any(|it| fold(it).contains(&word))
    };
    let mut grid = Grid::new("");
    let mut group = |title: Text, rows: Vec<[Cell; 3]>| {
        if !rows.is_empty() {
            grid.line(STRONG, title.get(lang));
        }
        rows.into_iter().for_each(|row| grid.row(row));
    };
    for topic in Topic::ALL {
        let terms =
            VOCABULARY.terms.iter().filter(|(id, term)| term.label.topic == *topic && fits(id, &term.label.title));
        let rows = terms.map(|(id, term)| {
            let words = term.words.keys().map(|word| format!("\"{word}\"")).collect::<Vec<_>>().join(" ");
            let mark = if term.fact { "" } else { " +" };
            [
                format!("{id}{mark}").into(),
                term.label.title.get(lang).into(),
                Cell::new(FAINT, words + &term.label.unit),
            ]
        });
        group(topic.title(), rows.collect());
    }
    let scopes = VOCABULARY.scopes.iter().filter(|(id, title)| fits(id, title));
    group(
        text!("per に書ける単位", "Kinds of scope, for per"),
        scopes.map(|(id, title)| [id.into(), title.get(lang).into(), "".into()]).collect(),
    );
    if grid.is_empty() {
        let message = text!("{} を含む名前はありません", "no name holds {}", quoted(&word));
        return Err(console::refusal(
            message,
            text!("基準の規則は dodome standards ID で確認できます", "`dodome standards ID` lists a standard's rules"),
        ));
    }
    grid.line(
        FAINT,
        lang.pick("+ 規則で定める値（ルールパックで置き換えられる）", "+ given by a rule, which a pack can replace"),
    );
    console::print(&grid.to_string())?;
    Ok(Status::Ok)
}
