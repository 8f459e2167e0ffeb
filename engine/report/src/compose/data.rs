//! What only a workbook has room for: every curve, and every value with its working.

use super::tables::round_columns;
use super::wording::Wording;
use crate::document::{Block, Cell, ColumnHead, Section, Table, WorkedStep};
use dodome_api::{Choice, Topic};
use dodome_host::outcome::Profile;

pub(super) fn sheets(words: &Wording) -> Vec<Section> {
    let (outcome, lang) = (words.outcome, words.lang);
    let mut sheets = Vec::new();
    for topic in Topic::ALL {
        let profiles = outcome.profiles.iter().filter(|profile| profile.topic == *topic);
        let title = words.say(&topic.title());
        let title = lang.pick(format!("分布 {title}"), format!("Profiles, {title}"));
        sheets.push(Section::new(title, profiles.map(|source| Block::Table(profile(words, source))).collect()));
    }
    let values = outcome.values.iter().chain(&outcome.choices).map(|(id, value)| {
        Block::Step(WorkedStep { title: words.placed(&value.scope, "", &value.label.title), ..words.step(id, value) })
    });
    sheets.push(Section::new(lang.pick("全数値", "All values"), values.collect()));
    sheets.retain(|sheet| !sheet.is_empty());
    sheets
}

fn profile(words: &Wording, profile: &Profile) -> Table {
    let depth = ColumnHead::new(words.lang.pick("深度", "Depth"), "z", "m");
    let columns = [depth].into_iter().chain(profile.curves.iter().map(|curve| words.column(&curve.heading.label)));
    let mut table = Table::new(words.placed(&profile.scope, "", &profile.title), columns);
    for (index, depth) in profile.depths.iter().enumerate() {
        let values = profile.curves.iter().map(|curve| curve.values.get(index).filter(|value| value.is_finite()));
        table.push(
            [Some(depth)].into_iter().chain(values).map(|value| value.copied().map_or(Cell::Empty, Cell::Number)),
        );
    }
    round_columns(table)
}
