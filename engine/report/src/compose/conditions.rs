//! The design conditions: the cross-section, what the project states, and the constants that follow from it.

use super::entry::{Entry, Item};
use super::{chapter::Writer, inputs};
use crate::document::Section;
use dodome_api::{Topic, project::Project};

pub(super) fn chapter(writer: &mut Writer, project: &Project, entries: &[&Entry]) -> Section {
    let lang = writer.words.lang;
    let is_drawing = |entry: &&Entry| matches!(entry.item, Item::Figure(_)) && entry.scope.is_empty();
    let (figures, rest): (Vec<&Entry>, Vec<&Entry>) = entries.iter().copied().partition(is_drawing);
    let derived = writer.chapter(Topic::Conditions, &rest);
    let mut sections = vec![Section::new(lang.pick("設計断面", "Cross-section"), writer.blocks("", &figures))];
    sections.extend(inputs::sections(project, lang));
    sections.push(Section {
        title: lang.pick("計算に用いる諸定数", "Derived constants").into(), ..derived.clone()
    });
    sections.retain(|section| !section.is_empty());
    Section { title: derived.title, sections, ..Section::default() }
}
