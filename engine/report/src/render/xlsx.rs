//! A document as a workbook: a sheet to a chapter, numbers as numbers. No cell is ever a formula.

use super::outline::Outline;
use crate::document::{Block, Cell, Citation, Document, Judgement, Section, Table, Verdict, WorkedStep, relation_sign};
use crate::markup::is_unprintable;
use dodome_api::Lang;
use dodome_api::formula::{Math, Style};
use rust_xlsxwriter::{DocProperties, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};
use unicode_width::UnicodeWidthStr;

/// Excel's limits on a sheet's name and a cell's text, with room for a suffix and for surrogate pairs.
const NAME_LENGTH: usize = 27;
const TEXT_LENGTH: usize = 16_000;
/// The widest column, in characters.
const WIDEST: usize = 56;
const A4: u8 = 9;

pub(super) fn render(document: &Document) -> Result<Vec<u8>, XlsxError> {
    let outline = Outline::of(document);
    let mut book = Book { workbook: Workbook::new(), names: Vec::new(), lang: document.lang, outline: &outline };
    let font = Format::new().set_font_name(document.lang.pick("Yu Gothic", "Calibri")).set_font_size(11);
    book.workbook.set_properties(&DocProperties::new().set_title(clean(&document.title)));
    book.sheet(document.lang.pick("表紙", "Cover"), &font, |sheet| {
        sheet.heading(&document.kind, 16)?;
        sheet.heading(&document.title, 13)?;
        sheet.row += 1;
        let mut lines = document.cover.iter();
        lines.try_for_each(|(label, text)| sheet.cells(&[Cell::text(label), Cell::text(text)], false))
    })?;
    for chapter in outline.entries.chunk_by(|_, next| next.depth > 0) {
        book.sheet(&chapter[0].section.title, &font, |sheet| {
            chapter.iter().try_for_each(|entry| sheet.section(&entry.heading, entry.section, entry.depth))
        })?;
    }
    for section in &document.data {
        book.sheet(&section.title, &font, |sheet| sheet.section(&section.title, section, 0))?;
    }
    book.workbook.save_to_buffer()
}

type Written = Result<(), XlsxError>;

struct Book<'a> {
    workbook: Workbook,
    names: Vec<String>,
    lang: Lang,
    outline: &'a Outline<'a>,
}

impl Book<'_> {
    fn sheet(&mut self, title: &str, font: &Format, fill: impl FnOnce(&mut Sheet) -> Written) -> Written {
        let name = self.free_name(title);
        let cells = self.workbook.add_worksheet().set_name(name)?;
        cells.set_paper_size(A4).set_landscape().set_print_fit_to_pages(1, 0).set_footer("&C&A  &P / &N");
        cells.set_screen_gridlines(false);
        let mut sheet = Sheet { cells, row: 0, widths: Vec::new(), font, lang: self.lang, outline: self.outline };
        fill(&mut sheet)?;
        for (column, width) in (0..).zip(sheet.widths) {
            sheet.cells.set_column_width(column, width.clamp(6, WIDEST) as f64 + 2.0)?;
        }
        Ok(())
    }

    fn free_name(&mut self, title: &str) -> String {
        let mut stem = String::new();
        for c in clean(title).replace(['[', ']', ':', '*', '?', '/', '\\', '\''], " ").trim().chars() {
            stem.extend(Some(c).filter(|c| stem.encode_utf16().count() + c.len_utf16() <= NAME_LENGTH));
        }
        let mut name = stem.clone();
        for count in 2.. {
            if !name.is_empty() && name.to_lowercase() != "history" && !self.names.contains(&name.to_lowercase()) {
                break;
            }
            name = format!("{stem} {count}");
        }
        self.names.push(name.to_lowercase());
        name
    }
}

struct Sheet<'a> {
    cells: &'a mut Worksheet,
    row: u32,
    widths: Vec<usize>,
    font: &'a Format,
    lang: Lang,
    outline: &'a Outline<'a>,
}

impl Sheet<'_> {
    fn section(&mut self, heading: &str, section: &Section, depth: usize) -> Written {
        self.heading(heading, if depth == 0 { 14 } else { 12 })?;
        let is_working = |block: &Block| matches!(block, Block::Step(_) | Block::Judgement(_));
        for run in section.blocks.chunk_by(|a, b| is_working(a) && is_working(b)) {
            match &run[0] {
                Block::Paragraph(text) | Block::Note(text) => self.line(text, self.font)?,
                Block::Label(text) => self.heading(text, 11)?,
                Block::Banner(verdict, text) => self.heading(&format!("{}  {text}", verdict.word(self.lang)), 12)?,
                Block::Table(table) => self.table(table)?,
                Block::Step(_) | Block::Judgement(_) => self.table(&workings(run, self.lang))?,
                Block::Figure(..) => {}
            }
        }
        Ok(())
    }

    fn heading(&mut self, text: &str, size: u8) -> Written {
        self.line(text, &self.font.clone().set_bold().set_font_size(size))
    }

    fn line(&mut self, text: &str, format: &Format) -> Written {
        self.cells.write_string_with_format(self.row, 0, clean(text), format)?;
        self.row += 1;
        Ok(())
    }

    fn table(&mut self, table: &Table) -> Written {
        if !table.caption.is_empty() {
            self.heading(&table.caption, 11)?;
        }
        if table.has_head() {
            let format = self.ruled().set_background_color(0xEEEEEE).set_align(FormatAlign::Center);
            for (index, column) in (0..).zip(&table.columns) {
                let unit = if column.unit.is_empty() { String::new() } else { format!("({})", column.unit) };
                let parts = [column.title.as_str(), &column.symbol, &unit];
                let lines: Vec<_> = parts.into_iter().filter(|part| !part.is_empty()).map(clean).collect();
                lines.iter().for_each(|line| self.widen(index, line));
                self.cells.write_string_with_format(self.row, index, lines.join("\n"), &format)?;
            }
            self.row += 1;
        }
        table.rows.iter().try_for_each(|row| self.cells(&row.cells, row.strong))?;
        table.notes.iter().try_for_each(|note| self.line(note, self.font))?;
        self.row += 1;
        Ok(())
    }

    fn cells(&mut self, cells: &[Cell], strong: bool) -> Written {
        for (column, cell) in (0..).zip(cells) {
            let format = if strong { self.ruled().set_bold() } else { self.ruled() };
            let text = self.text(cell);
            self.widen(column, &text);
            match cell.number() {
                Some((value, _)) if value.is_finite() => {
                    let format = format.set_num_format(number_format(cell, &text));
                    self.cells.write_number_with_format(self.row, column, value, &format)?
                }
                _ if *cell == Cell::Verdict(Verdict::Ng) => {
                    let format = format.set_bold().set_font_color(0xFFFFFF).set_background_color(0xB00020);
                    self.cells.write_string_with_format(self.row, column, text, &format)?
                }
                // Quoted, so that editing the cell does not make a formula of a name that starts like one.
                _ if text.starts_with(['=', '+', '-', '@']) => {
                    self.cells.write_string_with_format(self.row, column, text, &format.set_quote_prefix())?
                }
                _ => self.cells.write_string_with_format(self.row, column, text, &format)?,
            };
        }
        self.row += 1;
        Ok(())
    }

    fn text(&self, cell: &Cell) -> String {
        match cell {
            Cell::Text(text) | Cell::Word(text) | Cell::Head(text) | Cell::Remark(text) => clean(text),
            Cell::Code(text) | Cell::Symbol(text) => clean(text),
            Cell::Named(title, id) => format!("{}\n{}", clean(title), clean(id)),
            Cell::Verdict(verdict) | Cell::Judged(None, verdict) => verdict.word(self.lang).into(),
            Cell::Absent => "—".into(),
            Cell::Marked(marks, inner) if cell.number().is_none() => format!("{marks} {}", self.text(inner)),
            Cell::Source(source) => clean(&source.print()),
            Cell::Reference(id) => self.outline.number_of(id).unwrap_or_default().into(),
            _ => cell.number().map(|(_, printed)| printed).unwrap_or_default(),
        }
    }

    fn ruled(&self) -> Format {
        let format = self.font.clone().set_border(FormatBorder::Thin).set_border_color(0x999999);
        format.set_text_wrap().set_align(FormatAlign::VerticalCenter)
    }

    fn widen(&mut self, column: u16, text: &str) {
        let column = usize::from(column);
        self.widths.resize(self.widths.len().max(column + 1), 0);
        self.widths[column] = self.widths[column].max(text.width());
    }
}

/// The cell holds every digit, and shows those that the page prints.
fn number_format(cell: &Cell, printed: &str) -> String {
    let format = match printed.split_once('.') {
        _ if printed.contains('e') => "0.0000E+00".into(),
        Some((_, decimals)) => format!("0.{}", "0".repeat(decimals.len())),
        None => "0".into(),
    };
    match cell {
        Cell::Judged(_, verdict) => format!("{format}\" {}\"", verdict.word(Lang::En)),
        Cell::Marked(marks, inner) => format!("\"{marks} \"{}", number_format(inner, printed)),
        _ => format,
    }
}

fn clean(text: &str) -> String {
    text.chars().take(TEXT_LENGTH).map(|c| if is_unprintable(c) { ' ' } else { c }).collect()
}

/// Steps and checks as rows.
fn workings(blocks: &[Block], lang: Lang) -> Table {
    let titles = lang.pick(
        ["項目", "記号", "値", "単位", "式", "数値の代入", "備考", "出典", "ID"],
        ["Item", "Symbol", "Value", "Unit", "Formula", "Substitution", "Remarks", "Source", "Id"],
    );
    let mut table = Table::new("", titles);
    for block in blocks {
        match block {
            Block::Step(step) => table.push(step_row(step)),
            Block::Judgement(judgement) => judgement_rows(judgement, lang, &mut table),
            _ => {}
        }
    }
    table
}

fn step_row(step: &WorkedStep) -> [Cell; 9] {
    let print =
        |style| step.derivation.as_ref().map_or(Cell::Empty, |derivation| Cell::text(derivation.math.print(style)));
    let conditions = step.derivation.iter().flat_map(|derivation| &derivation.conditions).map(Math::print_condition);
    [
        Cell::text(&step.title),
        Cell::text(&step.symbol),
        step.value.clone(),
        Cell::text(&step.unit),
        print(Style::Symbols),
        print(Style::Numbers),
        remarks(conditions.chain([step.note.clone()])),
        source(&step.source),
        Cell::text(&step.id),
    ]
}

fn judgement_rows(judgement: &Judgement, lang: Lang, table: &mut Table) {
    let mut relation = Cell::Empty;
    if let Some((demand, stands, limit)) = judgement.comparison.as_deref() {
        table.push(step_row(demand));
        table.push(step_row(limit));
        let sign = relation_sign(*stands, judgement.verdict, lang);
        relation = Cell::text(format!("{} {sign} {}", demand.title, limit.title));
    }
    let cells = vec![
        Cell::text(&judgement.title),
        Cell::Verdict(judgement.verdict),
        judgement.ratio.map_or(Cell::Empty, Cell::Ratio),
        Cell::text(if judgement.ratio.is_some() { lang.pick("照査比", "ratio") } else { "" }),
        relation,
        Cell::Empty,
        remarks(judgement.tests.iter().map(Math::print_condition).chain([judgement.reason.clone()])),
        source(&judgement.source),
        Cell::text(&judgement.id),
    ];
    table.rows.push(crate::document::TableRow { cells, strong: true, ..Default::default() });
}

fn remarks(parts: impl Iterator<Item = String>) -> Cell {
    Cell::text(parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("; "))
}

fn source(source: &Option<Citation>) -> Cell {
    source.clone().map_or(Cell::Empty, Cell::Source)
}
