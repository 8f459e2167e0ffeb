//! A document's words and tables as strings, for a terminal. Figures and workings are left out.

use crate::document::{Block, Cell, Document, Section, Table, Verdict};
use dodome_api::Lang;
use dodome_host::outcome::Overall;

/// One piece of a document.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Plain {
    Heading(String),
    Line(String),
    /// Small print.
    Note(String),
    /// A verdict on the whole, and the line that explains it.
    Banner(PlainCell, String),
    /// The heads of the columns, and the rows.
    Table(Vec<String>, Vec<Vec<PlainCell>>),
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct PlainCell {
    pub text: String,
    pub is_number: bool,
    /// The verdict that it shows.
    pub verdict: Option<Overall>,
}

impl Document {
    /// Its chapters, without the cover and the annexes.
    pub fn plain(&self) -> Vec<Plain> {
        self.chapters.iter().flat_map(|chapter| section(chapter, self.lang)).collect()
    }
}

fn section(own: &Section, lang: Lang) -> Vec<Plain> {
    let mut pieces: Vec<Plain> = own.blocks.iter().flat_map(|it| block(it, lang)).collect();
    pieces.extend(own.sections.iter().flat_map(|inner| section(inner, lang)));
    if !pieces.is_empty() {
        pieces.insert(0, Plain::Heading(own.title.clone()));
    }
    pieces
}

fn block(block: &Block, lang: Lang) -> Vec<Plain> {
    match block {
        Block::Paragraph(text) => vec![Plain::Line(text.clone())],
        Block::Note(text) => vec![Plain::Note(text.clone())],
        Block::Label(text) => vec![Plain::Heading(text.clone())],
        Block::Banner(verdict, text) => vec![Plain::Banner(Cell::Verdict(*verdict).plain(lang), text.clone())],
        Block::Table(own) => table(own, lang),
        Block::Figure(..) | Block::Step(_) | Block::Judgement(_) => Vec::new(),
    }
}

fn table(table: &Table, lang: Lang) -> Vec<Plain> {
    let heads = table.columns.iter().map(|column| match column.unit.as_str() {
        "" => column.title.clone(),
        unit => format!("{} ({unit})", column.title),
    });
    let rows = table.rows.iter().map(|row| row.cells.iter().map(|cell| cell.plain(lang)).collect());
    let caption = (!table.caption.is_empty()).then(|| Plain::Heading(table.caption.clone()));
    let notes = table.notes.iter().cloned().map(Plain::Note);
    caption.into_iter().chain([Plain::Table(heads.collect(), rows.collect())]).chain(notes).collect()
}

impl Cell {
    fn plain(&self, lang: Lang) -> PlainCell {
        let verdict = if let Cell::Verdict(verdict) | Cell::Judged(_, verdict) = self { Some(*verdict) } else { None };
        let number = self.number().map(|(_, printed)| printed);
        let text = match self {
            Cell::Text(text) | Cell::Word(text) | Cell::Head(text) | Cell::Remark(text) => text.clone(),
            Cell::Code(text) | Cell::Symbol(text) | Cell::Named(text, _) => text.clone(),
            Cell::Absent => "-".into(),
            _ => {
                let word = verdict.map(|verdict| verdict.word(lang).to_owned());
                number.iter().cloned().chain(word).collect::<Vec<_>>().join(" ")
            }
        };
        let verdict = verdict.map(|verdict| match verdict {
            Verdict::Ok | Verdict::OkWithWaivers => Overall::Ok,
            Verdict::Ng => Overall::Ng,
            Verdict::NotChecked | Verdict::Waived | Verdict::NotApplicable => Overall::Incomplete,
        });
        PlainCell { text, is_number: number.is_some(), verdict }
    }
}
