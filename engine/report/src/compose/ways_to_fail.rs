//! Each way in which the structure can fail, with what became of it.

use super::caveats;
use super::wording::{Wording, check_id, verdict_of};
use crate::document::{Block, Cell, ColumnHead, Section, Table, TableRow, Verdict};
use dodome_api::Lang;
use dodome_host::outcome::{self, CheckResult, Outcome, WayToFail};

pub(super) fn title(lang: Lang) -> &'static str {
    lang.pick("破壊形態ごとの判定", "Ways to fail")
}

/// The check that stands for `way`; none if it is ruled out.
pub(super) fn deciding<'a>(outcome: &'a Outcome, way: &WayToFail) -> Option<&'a CheckResult> {
    let own = || way.checks.iter().filter_map(|id| outcome.check(id));
    let open = own().find(|check| check.is_open()).filter(|_| way.verdict == outcome::Verdict::NotChecked);
    open.or_else(|| CheckResult::governing(own()))
}

fn verdict(way: &WayToFail) -> Verdict {
    verdict_of(way.verdict, way.waived)
}

pub(super) fn section(words: &Wording) -> Section {
    let lang = words.lang;
    let titles = lang.pick(
        ["破壊形態", "判定", "照査比", "判定を決める照査、または理由", "参照"],
        ["Way to fail", "Verdict", "Ratio", "The check that decides, or why", "See"],
    );
    let mut table = Table { small: true, ..Table::new("", titles) };
    for way in &words.outcome.ways_to_fail {
        let check = deciding(words.outcome, way);
        let cells = vec![
            Cell::text(words.say(&way.title)),
            Cell::Verdict(verdict(way)),
            check.and_then(|check| check.ratio).map_or(Cell::Empty, Cell::Ratio),
            Cell::text(why(words, way)),
            check.map_or(Cell::Empty, |check| Cell::Reference(check_id(check))),
        ];
        table.rows.push(TableRow { cells, strong: verdict(way) == Verdict::Ng, ..TableRow::default() });
    }
    Section::new(
        title(lang),
        (!table.rows.is_empty()).then(|| Block::Table(table.without_empty_columns())).into_iter().collect(),
    )
}

/// The check that decides `way` with its reason or its waiver, or else what rules it out.
pub(super) fn why(words: &Wording, way: &WayToFail) -> String {
    let Some(check) = deciding(words.outcome, way) else {
        return way.reason.as_ref().map(|reason| words.say(reason)).unwrap_or_default();
    };
    let title = if check.title == way.title { String::new() } else { words.say(&check.title) };
    let named = format!("{} {title}", words.place(&check.scope, "")).trim().to_owned();
    let reason =
        check.waiver.as_ref().map_or_else(|| words.reason(check), |waiver| words.say(&caveats::waiver(waiver)));
    let separator = if check.waiver.is_some() { words.lang.pick("。", ". ") } else { ": " };
    [named, reason].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(separator)
}

/// A column to each of `outcomes`, under its head.
pub(super) fn side_by_side(outcomes: &[&Outcome], heads: Vec<String>, lang: Lang) -> Option<Block> {
    let heads = [lang.pick("破壊形態", "Way to fail").to_owned()].into_iter().chain(heads).map(ColumnHead::from);
    let mut table = Table { small: true, ..Table::new(title(lang), heads) };
    for way in &outcomes.first()?.ways_to_fail {
        let cells = outcomes.iter().map(|outcome| {
            let own = outcome.ways_to_fail.iter().find(|own| own.id == way.id);
            own.map_or(Cell::Absent, |own| Cell::Verdict(verdict(own)))
        });
        table.push([Cell::text(way.title.get(lang))].into_iter().chain(cells));
    }
    (!table.rows.is_empty()).then_some(Block::Table(table))
}
