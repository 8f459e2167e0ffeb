//! Results as the workbench shows them: worded, rounded and typeset here, so that the page computes nothing.
//!
//! Each function gives data to be sent as JSON. Fields called `html`, `svg` or `symbol` are markup in which users'
//! text is escaped; all others are plain text.

mod comparison;
mod explanation;
mod overview;
mod rules;
mod shown;

pub use comparison::comparison;
pub use explanation::{chapters, explanation};
pub use overview::overview;
pub use rules::rules;
pub use shown::Kind;

use crate::document::{Document, Section};
use crate::markup::Escaped;
use crate::render::html;

/// The chapters of a document, without its cover, contents and annexes.
pub fn html(document: &Document) -> String {
    fn all(sections: &[Section], lang: dodome_api::Lang) -> String {
        let each = sections.iter().map(|section| {
            let (title, own) = (Escaped(&section.title), html::fragment(&section.blocks, lang));
            format!("<h3>{title}</h3>{own}{}", all(&section.sections, lang))
        });
        each.collect()
    }
    all(&document.chapters, document.lang)
}
