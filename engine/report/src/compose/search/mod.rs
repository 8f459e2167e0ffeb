//! The results of searches as documents: a design, a sweep, a sensitivity run.

mod design;
mod sensitivity;
mod sweep;

use super::wording::verdict_of;
use super::{caveats, summary};
use crate::document::{Block, Cell, Document, Section, Table};
use crate::drawings::Placed;
use crate::number::decimals_of;
use dodome_api::{Lang, Literal, Text, project::Project, text};
use dodome_host::search::Finding;

/// A sweep can meet a premise with other numbers in every row.
const MOST_PREMISES: usize = 30;

fn document(project: &Project, kind: &str, standards: String, chapters: Vec<Section>, lang: Lang) -> Document {
    Document {
        lang,
        kind: kind.into(),
        title: project.title.clone(),
        cover: super::cover::lines(project, standards.clone(), lang),
        subject: standards,
        chapters: chapters.into_iter().filter(|chapter| !chapter.is_empty()).collect(),
        ..Document::default()
    }
}

fn figures(placed: Vec<Placed>) -> Vec<Block> {
    placed.into_iter().map(|placed| Block::Figure(placed.caption, placed.figure)).collect()
}

/// A number as a project file would state it.
fn stated(number: f64) -> Cell {
    Cell::Fixed(number, decimals_of(number).min(4))
}

fn literal(value: &Literal) -> Cell {
    value.datum().number().map_or_else(|_| Cell::Word(value.to_string()), stated)
}

fn judged(check: &Finding) -> Cell {
    Cell::Judged(check.ratio, verdict_of(check.verdict, check.waiver.is_some()))
}

fn named(check: &Finding, lang: Lang) -> Cell {
    Cell::Named(check.title.get(lang).into(), check.id.to_string())
}

/// The checks that were not made, with their waivers, and then the premises. A check's standard is named if `by_standard`.
fn qualifications(unchecked: &[Finding], premises: &[Text], by_standard: bool, lang: Lang) -> Vec<Block> {
    let heads = lang.pick(["照査項目", "id", "基準", "判定", "理由"], ["Check", "id", "Standard", "Verdict", "Why"]);
    let mut table = Table::new(lang.pick("未照査の項目", "Checks that were not made"), heads);
    for check in unchecked {
        let why = check.waiver.as_deref().map(caveats::waiver).or_else(|| check.reason.clone()).unwrap_or_default();
        table.push([
            Cell::text(check.title.get(lang)),
            Cell::Word(check.id.to_string()),
            if by_standard { Cell::Word(check.standard.clone()) } else { Cell::Empty },
            judged(check),
            Cell::text(why.get(lang)),
        ]);
    }
    let has_open = unchecked.iter().any(|check| check.waiver.is_none());
    table.notes.extend(has_open.then(|| caveats::how_to_close().get(lang).into()));
    let mut blocks = Vec::from_iter((!table.rows.is_empty()).then(|| Block::Table(table.without_empty_columns())));
    blocks.extend((!premises.is_empty()).then(|| Block::Label(caveats::premises_title().get(lang).into())));
    blocks.extend(summary::numbered(premises.iter().take(MOST_PREMISES).map(|premise| premise.get(lang).into())));
    if let Some(rest @ 1..) = premises.len().checked_sub(MOST_PREMISES) {
        blocks.push(Block::Note(
            text!("ほか {rest} 件（全件は JSON）", "and {rest} more; the JSON has all").get(lang).into(),
        ));
    }
    blocks
}
