//! Scopes of one kind side by side, such as the layers or the stages: one table gives the results of them all.

use super::entry::{Item, PlacedItem};
use super::tables::round_alike;
use super::wording::{Wording, check_id, symbol, verdict};
use crate::document::{Block, Cell, ColumnHead, Table, TableRow};
use dodome_api::{Literal, Topic, formula::Math};
use dodome_host::outcome::{CheckResult, How, Value, Verdict};
use dodome_host::vocabulary::{VOCABULARY, scope::LAYER, term};
use std::collections::HashSet;

/// Up to this many members are each worked in full.
const FEW: usize = 4;
/// The most quantities that go across a page; more go down it, with so many members abreast.
const MOST_COLUMNS: usize = 11;
const ABREAST: usize = 6;

pub(super) struct Family<'a> {
    kind: &'static str,
    pub members: Vec<Member<'a>>,
}

pub(super) struct Member<'a> {
    pub prefix: &'a str,
    /// Its own, and those of the scopes in it.
    pub entries: Vec<&'a PlacedItem<'a>>,
}

/// One quantity or check, for each member.
struct Line {
    /// Its id after the member's prefix.
    key: String,
    head: ColumnHead,
    cells: Vec<(Cell, Option<String>)>,
}

impl<'a> Member<'a> {
    /// Its values, after those of its own that they read from the project or from other chapters.
    pub fn values<'w: 'a>(&self, words: &Wording<'w>) -> Vec<(&'a str, &'a Value)> {
        let own = self
            .entries
            .iter()
            .filter_map(|entry| if let Item::Value(id, value) = entry.item { Some((id, value)) } else { None });
        let own: Vec<_> = own.collect();
        let reads = own.iter().flat_map(|(_, value)| value.how.reads()).filter(|id| id.starts_with(self.prefix));
        let mut values: Vec<_> =
            reads.filter_map(|id| words.outcome.values.get_key_value(&id)).map(|(id, value)| (&**id, value)).collect();
        values.retain(|(id, _)| !own.iter().any(|(own, _)| own == id));
        values.extend(own);
        values
    }

    /// Its soil constants, stated or derived, in the order of the vocabulary.
    fn constants<'w: 'a>(&self, words: &Wording<'w>) -> Vec<(&'a str, &'a Value)> {
        let term_of = |id: &str| format!("{LAYER}.{}", &id[self.prefix.len()..]);
        let is_constant = |(id, value): &(&str, &Value)| {
            &*value.scope == self.prefix
                && value.label.topic == Topic::Ground
                && ![term::LAYER_TOP, term::LAYER_BOTTOM].contains(&&*term_of(id))
        };
        let mut values: Vec<_> =
            words.outcome.values.iter().map(|(id, value)| (&**id, value)).filter(is_constant).collect();
        let place = |id: &str| VOCABULARY.terms.get_index_of(&*term_of(id));
        values.sort_by_key(|(id, _)| place(id).unwrap_or(usize::MAX));
        values
    }

    fn checks(&self) -> impl Iterator<Item = &'a CheckResult> {
        self.entries.iter().filter_map(|entry| if let Item::Check(check) = entry.item { Some(check) } else { None })
    }
}

impl<'a> Family<'a> {
    /// The scopes just inside `parent` that hold any of `entries`, by kind.
    pub fn all<'w: 'a>(words: &Wording<'w>, parent: &str, entries: &[&'a PlacedItem<'a>]) -> Vec<Self> {
        let mut families: Vec<Self> = Vec::new();
        let is_ground = entries.first().is_some_and(|entry| entry.topic == Topic::Ground);
        for scope in words.outcome.scopes.iter().filter(|scope| scope.parent.as_deref() == Some(parent)) {
            let is_inside = |entry: &&PlacedItem| {
                let mut outwards =
                    std::iter::successors(words.scope(entry.scope), |scope| words.scope(scope.parent.as_deref()?));
                outwards.any(|outer| outer.prefix == scope.prefix)
            };
            let member = Member { prefix: &scope.prefix, entries: entries.iter().copied().filter(is_inside).collect() };
            let word = scope.prefix[parent.len()..].split('.').next().unwrap_or_default();
            let kind = VOCABULARY.scopes.get_key_value(word).map_or("", |(kind, _)| kind.as_str());
            match families.iter_mut().find(|family| family.kind == kind) {
                _ if member.entries.is_empty() && !(is_ground && kind == LAYER) => {}
                Some(family) => family.members.push(member),
                None => families.push(Self { kind, members: vec![member] }),
            }
        }
        // A list holds constants, which the others read.
        let start = |family: &Self| family.entries().map(|entry| entry.position).filter(|&position| position > 0).min();
        families.sort_by_key(|family| (!family.is_list(), start(family)));
        families
    }

    pub fn entries(&self) -> impl Iterator<Item = &'a PlacedItem<'a>> {
        self.members.iter().flat_map(|member| member.entries.iter().copied())
    }

    /// Whether its entries read better among those of the scope that holds it, under no heading and in no table.
    pub fn is_slight(&self, words: &Wording) -> bool {
        let is_flat = |member: &Member| member.entries.iter().all(|entry| entry.scope == member.prefix);
        let is_brief = |member: &Member, most| {
            member.entries.len() <= most && member.entries.iter().all(|entry| entry.is_working())
        };
        self.members.iter().all(is_flat)
            && match &self.members[..] {
                [only] => is_brief(only, 3) || words.place(only.prefix, "").is_empty(),
                all => all.len() <= MOST_COLUMNS && !self.is_ground() && all.iter().all(|member| is_brief(member, 1)),
            }
    }

    /// The table of soil constants holds those that are stated, too.
    fn is_ground(&self) -> bool {
        self.entries().all(|entry| entry.topic == Topic::Ground)
    }

    pub fn title(&self, words: &Wording) -> String {
        let kind = VOCABULARY.scopes.get(self.kind).map(|title| words.say(title)).unwrap_or_default();
        words.lang.pick(format!("{kind}ごとの一覧"), format!("Results by {kind}"))
    }

    pub fn is_few(&self) -> bool {
        self.members.len() <= FEW
    }

    /// Whether each member is only a few values, which need no section.
    pub fn is_list(&self) -> bool {
        let is_short = |member: &Member| {
            let is_value = |entry: &&PlacedItem| matches!(entry.item, Item::Value(..));
            member.entries.len() <= MOST_COLUMNS && member.entries.iter().all(is_value)
        };
        self.members.iter().all(is_short)
    }

    /// The members that are worst in some check, or that give a greatest or a least value.
    pub fn governing(&self, words: &Wording) -> HashSet<&'a str> {
        let checks = || self.members.iter().flat_map(Member::checks);
        let rules: HashSet<_> = checks().filter(|check| check.ratio.is_some()).map(|check| &check.rule.id).collect();
        let worst =
            rules.into_iter().filter_map(|rule| CheckResult::worst(checks().filter(|check| check.rule.id == *rule)));
        let mut ids: Vec<&str> =
            worst.chain(checks().filter(|check| check.verdict == Verdict::Ng)).map(|check| &*check.id).collect();
        let is_shown = |id: &str| {
            let mut entries = self.members.iter().flat_map(|member| &member.entries);
            entries.any(|entry| matches!(entry.item, Item::Value(own, _) if own == id))
        };
        for value in words.outcome.values.values().filter(|value| value.scope.is_empty()) {
            if let How::Formula { derivation, .. } = &value.how
                && let (Math::Call(_, operands), Some(index)) = (&derivation.math, derivation.governing)
                && let Some(Math::Quantity(quantity)) = operands.get(index)
                && is_shown(&quantity.id)
            {
                ids.push(&quantity.id);
            }
        }
        let prefixes = self.members.iter().map(|member| member.prefix);
        prefixes.filter(|prefix| ids.iter().any(|id| id.starts_with(prefix))).collect()
    }

    /// Every member's values and ratios; nothing for a lone member, whose workings say it all.
    pub fn overview(&self, words: &Wording<'a>, parent: &str) -> Vec<Block> {
        let lines = self.lines(words);
        if lines.is_empty() || self.members.len() < 2 {
            return Vec::new();
        }
        let caption = format!("{} {}", words.place(parent, ""), self.title(words)).trim().to_owned();
        let names: Vec<_> = self.members.iter().map(|member| words.place(member.prefix, parent)).collect();
        let row = |heads: Vec<Cell>, cells: Vec<&(Cell, Option<String>)>| TableRow {
            ids: cells.iter().filter_map(|(_, id)| id.clone()).collect(),
            cells: heads.into_iter().chain(cells.iter().map(|(cell, _)| cell.clone())).collect(),
            ..TableRow::default()
        };
        if lines.len() <= MOST_COLUMNS {
            let mut table = Table::new(
                caption,
                [ColumnHead::default()].into_iter().chain(lines.iter().map(|line| line.head.clone())),
            );
            for (index, name) in names.iter().enumerate() {
                table.rows.push(row(vec![Cell::text(*name)], lines.iter().map(|line| &line.cells[index]).collect()));
            }
            if self.is_ground() {
                mark_derived(&mut table, &lines, words);
            }
            table.rows.retain(|row| row.cells[1..].iter().any(|cell| *cell != Cell::Empty));
            return vec![Block::Table(table)];
        }
        let abreast = names.len().div_ceil(names.len().div_ceil(ABREAST));
        let tables = names.chunks(abreast).zip((0..).step_by(abreast)).map(|(names, first)| {
            let heads = words.lang.pick(["項目", "記号", "単位"], ["Item", "Symbol", "Unit"]);
            let mut table = Table::new(&caption, heads.iter().chain(names).copied());
            for line in &lines {
                let cells: Vec<_> = line.cells[first..first + names.len()].iter().collect();
                if cells.iter().any(|(cell, _)| *cell != Cell::Empty) {
                    let ColumnHead { title, symbol, unit } = line.head.clone();
                    table.rows.push(row(vec![Cell::text(title), Cell::Symbol(symbol), Cell::text(unit)], cells));
                }
            }
            Block::Table(table)
        });
        tables.collect()
    }

    fn lines(&self, words: &Wording<'a>) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        for (index, member) in self.members.iter().enumerate() {
            let is_own =
                |id: &str| member.entries.iter().any(|entry| matches!(entry.item, Item::Value(own, _) if own == id));
            let is_listed = |(id, value): &(&str, &Value)| {
                (self.is_list() || is_own(id)) && !matches!(value.value, Literal::Flag(_))
            };
            let values = if self.is_ground() { member.constants(words) } else { member.values(words) };
            let values = values.into_iter().filter(is_listed).map(|(id, value)| {
                let title = words.placed(&value.scope, member.prefix, &value.label.title);
                let head = ColumnHead::new(title, symbol(&value.label), words.unit(&value.label.unit));
                let is_derived = is_own(id) || matches!(value.how, How::Default { .. });
                (id.to_owned(), head, (words.cell(value), is_derived.then(|| id.to_owned())))
            });
            let checks = member.checks().map(|check| {
                let title = words.placed(&check.scope, member.prefix, &check.title);
                let head = ColumnHead::new(
                    title,
                    "",
                    if check.ratio.is_some() { words.lang.pick("照査比", "ratio") } else { "" },
                );
                (
                    format!("{} check", check.id),
                    head,
                    (Cell::Judged(check.ratio, verdict(check)), Some(check_id(check))),
                )
            });
            // A line that earlier members lack follows the last one that this member shares with them.
            let mut place = 0;
            for (id, head, cell) in values.chain(checks) {
                let key = id.strip_prefix(member.prefix).unwrap_or(&id);
                place = lines.iter().position(|line| line.key == key).unwrap_or_else(|| {
                    lines.insert(
                        place,
                        Line { key: key.into(), head, cells: vec![(Cell::Empty, None); self.members.len()] },
                    );
                    place
                });
                lines[place].cells[index] = cell;
                place += 1;
            }
        }
        for line in &mut lines {
            round_alike(line.cells.iter_mut().map(|(cell, _)| cell).collect(), &line.head.unit);
        }
        lines
    }
}

/// Stars the constants that the project does not state.
fn mark_derived(table: &mut Table, lines: &[Line], words: &Wording) {
    for (index, row) in table.rows.iter_mut().enumerate() {
        for (cell, line) in row.cells[1..].iter_mut().zip(lines).filter(|(_, line)| line.cells[index].1.is_some()) {
            *cell = line.cells[index].0.clone().marked("*".into());
        }
    }
    let note = words.lang.pick(
        "* は入力がなく、基準の規則で求めた値または既定値。空欄は計算に使わない。",
        "* is not stated, and follows from the standard's rules or is a default. A blank is not needed.",
    );
    table.notes.push(note.into());
}
