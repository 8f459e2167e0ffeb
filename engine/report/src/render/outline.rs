//! The numbers of a document's sections, which every format shares.

use crate::document::{Block, Cell, Document, Judgement, Section, WorkedStep};
use std::collections::HashMap;

/// A section in the order of reading.
pub(super) struct NumberedSection<'a> {
    pub section: &'a Section,
    /// Such as `3.2`, or `A` for an annex.
    pub number: String,
    /// 0 for a chapter.
    pub depth: usize,
    /// The number and the title.
    pub heading: String,
}

pub(super) struct Outline<'a> {
    pub entries: Vec<NumberedSection<'a>>,
    /// The entry that first gives each id.
    places: HashMap<&'a str, usize>,
}

impl<'a> Outline<'a> {
    pub fn of(document: &'a Document) -> Self {
        let mut outline = Self { entries: Vec::new(), places: HashMap::new() };
        for (index, chapter) in document.chapters.iter().enumerate() {
            outline.add(chapter, (index + 1).to_string(), 0, "");
        }
        for (letter, annex) in ('A'..).zip(&document.annexes) {
            outline.add(annex, letter.into(), 0, document.lang.pick("付録", "Annex "));
        }
        outline
    }

    /// The number of the section that gives the value or the check of this id.
    pub fn number_of(&self, id: &str) -> Option<&str> {
        self.places.get(id).map(|&index| self.entries[index].number.as_str())
    }

    fn add(&mut self, section: &'a Section, number: String, depth: usize, prefix: &str) {
        let index = self.entries.len();
        for block in &section.blocks {
            let cited = |cell: &'a Cell| if let Cell::Source(source) = cell { Some(&source.id) } else { None };
            let ids: Vec<&String> = match block {
                Block::Step(WorkedStep { id, source, .. }) | Block::Judgement(Judgement { id, source, .. }) => {
                    source.iter().map(|source| &source.id).chain([id]).collect()
                }
                Block::Table(table) => {
                    table.rows.iter().flat_map(|row| row.ids.iter().chain(row.cells.iter().filter_map(cited))).collect()
                }
                _ => vec![],
            };
            ids.into_iter().for_each(|id| _ = self.places.entry(id).or_insert(index));
        }
        let heading = format!("{prefix}{number}\u{2003}{}", section.title);
        self.entries.push(NumberedSection { section, number: number.clone(), depth, heading });
        for (index, part) in section.sections.iter().enumerate() {
            self.add(part, format!("{number}.{}", index + 1), depth + 1, "");
        }
    }
}
