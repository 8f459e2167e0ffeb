//! The results of searches as documents: a design, a sweep, a sensitivity run.

mod design;
mod sensitivity;
mod sweep;

use super::wording::verdict_of;
use crate::document::{Block, Cell, Document, Section};
use crate::drawings::Placed;
use crate::number::decimals_of;
use dodome_api::{Lang, Literal, project::Project};
use dodome_host::search::Finding;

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
    Cell::Judged(check.ratio, verdict_of(check.verdict))
}

fn named(check: &Finding, lang: Lang) -> Cell {
    Cell::Named(check.title.get(lang).into(), check.id.to_string())
}
