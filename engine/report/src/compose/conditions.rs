//! The design conditions: the cross-section, what the project states, and the constants that follow from it.

use super::entry::{Item, PlacedItem};
use super::{chapter::Writer, inputs};
use crate::document::Section;
use dodome_api::{Choice, Topic, project::Project};

/// How the ids of a temporary wall's own properties start.
const SECTION: [&str; 2] = ["wall.", "steel."];

pub(super) fn chapter(writer: &mut Writer, project: &Project, entries: &[&PlacedItem]) -> Section {
    let lang = writer.words.lang;
    let is_drawing = |entry: &&PlacedItem| matches!(entry.item, Item::Figure(_)) && entry.scope.is_empty();
    let (figures, rest): (Vec<&PlacedItem>, Vec<&PlacedItem>) = entries.iter().copied().partition(is_drawing);
    let is_of_wall = |entry: &&PlacedItem| entry.id().is_some_and(|id| SECTION.iter().any(|stem| id.starts_with(stem)));
    let (wall, rest): (Vec<&PlacedItem>, Vec<&PlacedItem>) = rest.into_iter().partition(is_of_wall);
    let mut sections = vec![Section::new(lang.pick("設計断面", "Cross-section"), writer.blocks("", &figures))];
    sections.extend(inputs::sections(project, &[writer.words.outcome], lang));
    let derived = [
        (wall, lang.pick("壁体の断面性能", "Properties of the wall")),
        (rest, lang.pick("計算に用いる諸定数と適用範囲", "Constants and range of application")),
    ];
    for (entries, title) in derived {
        sections.push(Section { title: title.into(), ..writer.chapter(Topic::Conditions, &entries) });
    }
    sections.retain(|section| !section.is_empty());
    Section { title: writer.words.say(&Topic::Conditions.title()), sections, ..Section::default() }
}
