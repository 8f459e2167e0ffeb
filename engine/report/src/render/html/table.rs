//! Tables and their cells.

use super::{
    mathml,
    page::{Captioned, Page, anchor},
};
use crate::document::{Cell, Layout, Table};
use crate::markup::{Escaped, put};
use unicode_width::UnicodeWidthStr;

/// A table of no more rows than this is kept on one page.
const SHORT: usize = 8;
/// A table of more columns than this is set in smaller type.
const WIDE: usize = 10;
/// A text of no more characters than this is not broken.
const WORD: usize = 9;
/// Nor is a row's title of no more half-width characters than this.
const HEAD_WIDTH: usize = 30;
const HEAD_WORD: usize = 5;

impl Page<'_> {
    pub(super) fn table(&mut self, table: &Table) {
        let classes = [
            ("short", table.rows.iter().filter(|row| !row.joined).count() <= SHORT),
            ("wide", table.small || table.columns.len() > WIDE),
            ("narrow", table.layout == Layout::Grid && table.has_head() && is_narrow(table)),
            ("mixed", table.layout == Layout::Mixed),
            ("plain", table.layout == Layout::Plain),
            ("pairs", table.layout == Layout::Pairs),
        ];
        let classes: Vec<_> = classes.into_iter().filter_map(|(class, holds)| holds.then_some(class)).collect();
        put!(self.out, r#"<table class="{}">"#, classes.join(" "));
        if !table.caption.is_empty() {
            let caption = self.caption(Captioned::Table, &table.caption);
            put!(self.out, "<caption>{caption}</caption>");
        }
        if table.has_head() && matches!(table.layout, Layout::Grid | Layout::Mixed) {
            self.table_head(table);
        }
        self.out.push_str("<tbody>");
        for (index, row) in table.rows.iter().enumerate() {
            self.out.push_str(match (row.strong, row.joined) {
                (true, _) => r#"<tr class="strong">"#,
                (_, true) => r#"<tr class="joined">"#,
                _ => "<tr>",
            });
            let lower = table.rows.get(index + 1).filter(|next| next.joined);
            for (column, cell) in row.cells.iter().enumerate().filter(|(_, cell)| !row.joined || **cell != Cell::Empty)
            {
                self.cell(cell, lower.is_some_and(|lower| lower.cells.get(column) == Some(&Cell::Empty)));
            }
            self.out.push_str("</tr>");
        }
        self.out.push_str("</tbody></table>");
        for note in &table.notes {
            put!(self.out, r#"<p class="note under">{}</p>"#, Escaped(note));
        }
    }

    fn table_head(&mut self, table: &Table) {
        self.out.push_str("<thead><tr>");
        for column in &table.columns {
            let class = if column.title.chars().count() <= HEAD_WORD { r#" class="word""# } else { "" };
            put!(self.out, "<th{class}>{}", Escaped(&column.title));
            if !column.symbol.is_empty() {
                put!(self.out, "<div>{}</div>", mathml::symbol(&column.symbol));
            }
            if !column.unit.is_empty() {
                put!(self.out, r#"<div class="unit">({})</div>"#, Escaped(&column.unit));
            }
            self.out.push_str("</th>");
        }
        self.out.push_str("</tr></thead>");
    }

    /// A `tall` cell takes the lower half of its row too.
    fn cell(&mut self, cell: &Cell, tall: bool) {
        let ((class, content), span) = (self.content(cell), if tall { r#" rowspan="2""# } else { "" });
        match cell {
            Cell::Head(text) if text.width() > HEAD_WIDTH => {
                put!(self.out, r#"<th scope="row" class="long">{content}</th>"#)
            }
            Cell::Head(_) => put!(self.out, r#"<th scope="row">{content}</th>"#),
            _ => put!(self.out, r#"<td class="{class}"{span}>{content}</td>"#),
        }
    }

    /// A cell's class and markup.
    fn content(&self, cell: &Cell) -> (&'static str, String) {
        let digits = || cell.number().map(|(_, printed)| numeral(&printed)).unwrap_or_default();
        match cell {
            Cell::Empty => ("", String::new()),
            Cell::Absent => ("number", "—".into()),
            Cell::Marked(marks, cell) => {
                let (class, content) = self.content(cell);
                (class, format!(r#"<span class="marks">{}</span>{content}"#, Escaped(marks)))
            }
            Cell::Text(text) => (if text.chars().count() > WORD { "text" } else { "word" }, Escaped(text).to_string()),
            Cell::Code(code) => ("code", Escaped(code).to_string().replace('.', ".<wbr/>")),
            Cell::Symbol(symbol) => ("centre", mathml::symbol(symbol)),
            Cell::Number(_) | Cell::Fixed(..) => ("number", digits()),
            Cell::Judged(_, verdict) => ("number", format!("{} {}", digits(), self.verdict(*verdict))),
            Cell::Word(text) | Cell::Head(text) => ("word", Escaped(text).to_string()),
            Cell::Remark(text) => ("remark-cell", Escaped(text).to_string()),
            Cell::Named(title, id) => ("text", format!("{} <code>{}</code>", Escaped(title), Escaped(id))),
            Cell::Ratio(ratio) => {
                let width = if ratio.is_nan() { 0.0 } else { 100.0 * ratio.clamp(0.0, 1.0) };
                ("number", format!(r#"{}<span class="bar"><span style="width:{width:.0}%"></span></span>"#, digits()))
            }
            Cell::Verdict(verdict) => ("centre", self.verdict(*verdict)),
            Cell::Source(source) => ("source", Escaped(&source.print()).to_string()),
            Cell::Reference(id) => {
                let link = |number| format!(r##"<a href="#{}">{number}</a>"##, anchor(number));
                ("centre", self.outline.number_of(id).map(link).unwrap_or_default())
            }
        }
    }
}

/// A few short columns, which would look lost across the whole page.
fn is_narrow(table: &Table) -> bool {
    let is_short = |cell: &Cell| {
        matches!(cell, Cell::Empty)
            || cell.number().is_some()
            || matches!(cell, Cell::Text(text) if text.chars().count() <= 2 * WORD)
    };
    table.columns.len() <= 6 && table.rows.iter().flat_map(|row| &row.cells).all(is_short)
}

/// A printed number with a true minus sign and a raised exponent.
fn numeral(printed: &str) -> String {
    let printed = printed.replace('-', "−");
    match printed.split_once('e') {
        Some((digits, exponent)) => format!("{digits}×10<sup>{exponent}</sup>"),
        None => printed,
    }
}
