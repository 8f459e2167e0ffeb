//! What a report says, apart from how any format shows it. Every text is already in the report's language.

use crate::figure::Figure;
use crate::number::fixed;
pub(crate) use crate::number::ratio;
use dodome_api::formula::{Derivation, number};
use dodome_api::{Lang, rules::Relation};
use dodome_host::outcome::Overall;

/// A whole report.
#[derive(Debug, Clone, Default)]
pub struct Document {
    pub(crate) lang: Lang,
    /// What sort of document it is, such as 土留め工 設計計算書.
    pub(crate) kind: String,
    /// The project's title.
    pub(crate) title: String,
    /// The standard or standards, for the head of each page.
    pub(crate) subject: String,
    /// The cover's lines, each a label and a text.
    pub(crate) cover: Vec<(String, String)>,
    pub(crate) chapters: Vec<Section>,
    /// Lettered in place of numbered.
    pub(crate) annexes: Vec<Section>,
    /// Too long for paper, so only a workbook holds them: a sheet to each.
    pub(crate) data: Vec<Section>,
    /// What a CAD file holds.
    pub(crate) drawing: Option<Figure>,
}

/// A heading, what stands under it, then its subsections.
#[derive(Debug, Clone, Default)]
pub(crate) struct Section {
    pub title: String,
    pub blocks: Vec<Block>,
    pub sections: Vec<Section>,
    /// It shares no page with another chapter.
    pub own_page: bool,
}

impl Section {
    pub fn new(title: impl Into<String>, blocks: Vec<Block>) -> Self {
        Self { title: title.into(), blocks, ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.blocks.is_empty() && self.sections.is_empty()
    }
}

#[derive(Debug, Clone)]
pub(crate) enum Block {
    Paragraph(String),
    /// Small print.
    Note(String),
    /// A verdict on the whole, with a line that explains it.
    Banner(Verdict, String),
    /// A heading that is neither numbered nor in the contents.
    Label(String),
    Table(Table),
    Figure(String, Figure),
    Step(WorkedStep),
    Judgement(Judgement),
}

/// One value, with how it was reached.
#[derive(Debug, Clone, Default)]
pub(crate) struct WorkedStep {
    /// The value's id, which a [`Cell::Reference`] may name.
    pub id: String,
    pub title: String,
    pub symbol: String,
    pub derivation: Option<Derivation>,
    pub value: Cell,
    pub unit: String,
    pub source: Option<Citation>,
    pub note: String,
}

/// One check.
#[derive(Debug, Clone)]
pub(crate) struct Judgement {
    pub id: String,
    pub title: String,
    /// The demand, how it must stand, and the limit.
    pub comparison: Option<Box<(WorkedStep, Relation, WorkedStep)>>,
    /// In place of a comparison: the tests that decide it.
    pub tests: Vec<dodome_api::formula::Math>,
    pub ratio: Option<f64>,
    pub verdict: Verdict,
    /// Why it fails, does not apply, or could not be made.
    pub reason: String,
    pub source: Option<Citation>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Citation {
    /// Stands for the rule in a [`Cell::Reference`].
    pub id: String,
    pub text: String,
    pub unconfirmed: bool,
}

impl Citation {
    /// Marks an unconfirmed rule wherever it is cited.
    pub const MARK: &str = "※";

    pub fn print(&self) -> String {
        if self.unconfirmed { format!("{}{}", Self::MARK, self.text) } else { self.text.clone() }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Verdict {
    Ok,
    /// Of a whole project, never of a check.
    OkWithWaivers,
    Ng,
    NotChecked,
    Waived,
    NotApplicable,
}

impl Verdict {
    /// That of a project which has so many waivers.
    pub fn of_whole(overall: Overall, waivers: usize) -> Self {
        match overall {
            Overall::Ok if waivers > 0 => Self::OkWithWaivers,
            Overall::Ok => Self::Ok,
            Overall::Ng => Self::Ng,
            Overall::Incomplete => Self::NotChecked,
        }
    }

    pub fn word(self, lang: Lang) -> &'static str {
        match self {
            Self::Ok => "OK",
            Self::OkWithWaivers => lang.pick("OK（省略あり）", "OK with waivers"),
            Self::Ng => "NG",
            Self::Waived => lang.pick("未照査（省略）", "Not checked (waived)"),
            Self::NotChecked => lang.pick("未照査", "Not checked"),
            Self::NotApplicable => lang.pick("対象外", "n/a"),
        }
    }
}

/// The sign between a demand and its limit that is true of them.
pub(crate) fn relation_sign(relation: Relation, verdict: Verdict, lang: Lang) -> &'static str {
    match (relation == Relation::AtLeast, verdict == Verdict::Ng) {
        (false, false) => lang.pick("≦", "≤"),
        (false, true) => ">",
        (true, false) => lang.pick("≧", "≥"),
        (true, true) => "<",
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Table {
    /// A table without a caption has no number either.
    pub caption: String,
    /// Without any titles, there is no head.
    pub columns: Vec<ColumnHead>,
    pub rows: Vec<TableRow>,
    pub notes: Vec<String>,
    pub layout: Layout,
    /// For look-up, so in smaller type.
    pub small: bool,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Layout {
    #[default]
    Grid,
    /// The givens of a working, without rules or head: title, symbol, value, unit and source.
    Plain,
    /// Titles, values and units, without a head.
    Pairs,
    /// Words and numbers mixed in each column.
    Mixed,
}

impl Table {
    pub fn new(caption: impl Into<String>, columns: impl IntoIterator<Item = impl Into<ColumnHead>>) -> Self {
        Self { caption: caption.into(), columns: columns.into_iter().map(Into::into).collect(), ..Self::default() }
    }

    pub fn push(&mut self, cells: impl IntoIterator<Item = Cell>) {
        self.rows.push(TableRow { cells: cells.into_iter().collect(), ..TableRow::default() });
    }

    pub fn has_head(&self) -> bool {
        self.columns.iter().any(|column| !column.title.is_empty() || !column.symbol.is_empty())
    }

    /// Gives the numbers of each column the same decimals: the most that any of them has.
    pub fn aligned(mut self) -> Self {
        for index in 0..self.columns.len() {
            let mut places: Vec<_> = (self.rows.iter_mut())
                .filter_map(|row| match row.cells.get_mut(index) {
                    Some(Cell::Fixed(_, decimals)) => Some(decimals),
                    _ => None,
                })
                .collect();
            let most = places.iter().map(|decimals| **decimals).max().unwrap_or(0);
            places.iter_mut().for_each(|decimals| **decimals = most);
        }
        self
    }

    /// Drops the columns in which no row has anything.
    pub fn without_empty_columns(mut self) -> Self {
        let is_used = |i| self.rows.iter().any(|row| row.cells.get(i).is_some_and(|cell| *cell != Cell::Empty));
        let used: Vec<_> = (0..self.columns.len()).map(is_used).collect();
        fn keep<T>(items: &mut Vec<T>, used: &[bool]) {
            let mut used = used.iter();
            items.retain(|_| used.next() == Some(&true));
        }
        keep(&mut self.columns, &used);
        self.rows.iter_mut().for_each(|row| keep(&mut row.cells, &used));
        self
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct ColumnHead {
    pub title: String,
    pub symbol: String,
    pub unit: String,
}

impl ColumnHead {
    pub fn new(title: impl Into<String>, symbol: impl Into<String>, unit: impl Into<String>) -> Self {
        Self { title: title.into(), symbol: symbol.into(), unit: unit.into() }
    }
}

impl<T: Into<String>> From<T> for ColumnHead {
    fn from(title: T) -> Self {
        Self::new(title, "", "")
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct TableRow {
    pub cells: Vec<Cell>,
    /// The values that are given here, which a [`Cell::Reference`] may name.
    pub ids: Vec<String>,
    /// A total, or the row that governs.
    pub strong: bool,
    /// It is the lower half of the row above.
    pub joined: bool,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) enum Cell {
    #[default]
    Empty,
    Text(String),
    /// A text that is never broken.
    Word(String),
    /// The title of a row.
    Head(String),
    /// A text in small print.
    Remark(String),
    /// A title and its id.
    Named(String, String),
    /// An id or a hash.
    Code(String),
    Symbol(String),
    /// Printed as a derivation prints it.
    Number(f64),
    /// Printed with this many decimals.
    Fixed(f64, usize),
    /// A demand over its limit.
    Ratio(f64),
    Verdict(Verdict),
    /// A ratio, if the check has one, and its verdict.
    Judged(Option<f64>, Verdict),
    Source(Citation),
    /// The number of the section that gives the value or the check of this id.
    Reference(String),
    /// A dash: there is no such thing here.
    Absent,
    /// A cell, after the signs that a note under its table explains.
    Marked(String, Box<Cell>),
}

impl Cell {
    pub fn marked(self, marks: String) -> Self {
        if marks.is_empty() { self } else { Self::Marked(marks, Box::new(self)) }
    }

    pub fn text(text: impl Into<String>) -> Self {
        Some(text.into()).filter(|text| !text.is_empty()).map_or(Self::Empty, Self::Text)
    }

    /// The number that it holds, and that number as printed.
    pub fn number(&self) -> Option<(f64, String)> {
        match *self {
            Self::Number(value) if value.is_finite() => Some((value, number(value))),
            Self::Number(value) => Some((value, fixed(value, 0))),
            Self::Fixed(value, decimals) => Some((value, fixed(value, decimals))),
            Self::Ratio(value) | Self::Judged(Some(value), _) => Some((value, ratio(value))),
            Self::Marked(_, ref cell) => cell.number(),
            _ => None,
        }
    }
}
