//! A document as one page, which is also well-formed XML. It holds no script and fetches nothing.

mod mathml;
mod page;
mod step;
mod table;

pub(crate) use mathml::symbol;

use super::outline::{NumberedSection, Outline};
use crate::document::{Block, Document};
use crate::markup::{Escaped, put};
use dodome_api::Lang;
use page::{Captioned, Page, anchor};
use std::collections::HashMap;

/// The page on which each heading's anchor is printed.
pub(super) type Pages = HashMap<String, usize>;

const STYLE: &str = include_str!("report.css");
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'";
/// The most characters of a title that the head of a page has room for.
const HEAD_LENGTH: usize = 34;

pub(super) fn render(document: &Document, pages: &Pages) -> String {
    let outline = Outline::of(document);
    let mut page = Page { out: String::new(), lang: document.lang, outline: &outline, chapter: "", counts: [0; 2] };
    page.head(document);
    page.cover(document);
    page.contents(pages);
    page.out.push_str("<main>");
    for chapter in outline.entries.chunk_by(|_, next| next.depth > 0) {
        (page.chapter, page.counts) = (&chapter[0].number, [0; 2]);
        put!(page.out, "<section{}>", if chapter[0].section.own_page { r#" class="own-page""# } else { "" });
        chapter.iter().for_each(|entry| page.section(entry));
        page.out.push_str("</section>\n");
    }
    page.out + "</main></body></html>\n"
}

/// Blocks alone, for the workbench, whose own style sheet sets them.
pub(crate) fn fragment(blocks: &[Block], lang: Lang) -> String {
    let document = Document::default();
    let mut page = Page { out: String::new(), lang, outline: &Outline::of(&document), chapter: "", counts: [0; 2] };
    blocks.iter().for_each(|block| page.block(block));
    page.out
}

impl Page<'_> {
    fn head(&mut self, document: &Document) {
        let name = format!("{} {}", document.title, document.kind);
        let running = if document.title.is_empty() { &document.kind } else { &document.title };
        put!(
            self.out,
            "<!DOCTYPE html>\n<html lang=\"{}\"><head><meta charset=\"utf-8\"/>",
            self.lang.pick("ja", "en")
        );
        put!(self.out, r#"<meta http-equiv="Content-Security-Policy" content="{POLICY}"/>"#);
        put!(self.out, r#"<meta name="viewport" content="width=device-width, initial-scale=1"/>"#);
        put!(self.out, "<title>{}</title>\n<style>\n{STYLE}", Escaped(name.trim()));
        let (left, right) = (css_string(running), css_string(&document.subject));
        put!(self.out, "@page {{ @top-left {{ content: {left} }} @top-right {{ content: {right} }} }}\n");
        self.out.push_str("</style></head><body>\n");
    }

    fn cover(&mut self, document: &Document) {
        let (kind, title) = (Escaped(&document.kind), Escaped(&document.title));
        put!(self.out, r#"<header><p class="kind">{kind}</p><p class="title">{title}</p><dl>"#);
        for (label, text) in &document.cover {
            put!(self.out, "<dt>{}</dt><dd>{}</dd>", Escaped(label), Escaped(text));
        }
        self.out.push_str("</dl></header>\n");
    }

    fn contents(&mut self, pages: &Pages) {
        put!(self.out, "<nav><h1>{}</h1><div>", self.lang.pick("目次", "Contents"));
        for entry in self.outline.entries.iter().filter(|entry| entry.depth < 2) {
            let (anchor, heading) = (anchor(&entry.number), Escaped(&entry.heading));
            put!(self.out, r##"<a class="depth-{}" href="#{anchor}"><span>{heading}</span>"##, entry.depth);
            if let Some(page) = pages.get(&anchor) {
                put!(self.out, r#"<span class="page">{page}</span>"#);
            }
            self.out.push_str("</a>");
        }
        self.out.push_str("</div></nav>\n");
    }

    fn section(&mut self, entry: &NumberedSection) {
        let level = (entry.depth + 1).min(4);
        put!(self.out, "<h{level} id=\"{}\">{}</h{level}>\n", anchor(&entry.number), Escaped(&entry.heading));
        for block in &entry.section.blocks {
            self.block(block);
            self.out.push('\n');
        }
    }

    fn block(&mut self, block: &Block) {
        match block {
            Block::Paragraph(text) => put!(self.out, "<p>{}</p>", Escaped(text)),
            Block::Note(text) => put!(self.out, r#"<p class="note">{}</p>"#, Escaped(text)),
            Block::Label(text) => put!(self.out, r#"<p class="label">{}</p>"#, Escaped(text)),
            Block::Banner(verdict, text) => {
                put!(self.out, r#"<p class="banner">{}<span>{}</span></p>"#, self.verdict(*verdict), Escaped(text))
            }
            Block::Figure(caption, figure) => {
                let caption = self.caption(Captioned::Figure, caption);
                put!(self.out, "<figure>{}<figcaption>{caption}</figcaption></figure>", figure.svg());
            }
            Block::Table(table) => self.table(table),
            Block::Step(step) => self.step(step),
            Block::Judgement(judgement) => self.judgement(judgement),
        }
    }
}

/// A CSS string in which every character but a letter or a digit is a code, so that none can end the style.
fn css_string(text: &str) -> String {
    let mut string = String::from('"');
    let room = crate::figure::Label::from(text).within(HEAD_LENGTH as f64 * crate::figure::Label::SIZE);
    for c in room.text().chars() {
        if c.is_alphanumeric() { string.push(c) } else { put!(string, "\\{:06x}", u32::from(c)) }
    }
    string + "\""
}
