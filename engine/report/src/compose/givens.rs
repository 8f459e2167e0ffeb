//! The symbols that some workings read from elsewhere: what each is, and where it comes from.

use super::wording::{Wording, is_factor, symbol};
use crate::document::{Cell, Citation, Layout, Table};
use dodome_host::outcome::How;
use dodome_host::rules::Body;
use std::sync::Arc;

pub(super) fn table(words: &Wording, scope: &str, ids: &[Arc<str>]) -> Option<Table> {
    let lang = words.lang;
    let titles = lang.pick(["名称", "記号", "値", "単位", "出典"], ["Given", "Symbol", "Value", "Unit", "From"]);
    let mut table = Table { layout: Layout::Plain, ..Table::new("", titles) };
    for id in ids {
        let (title, label, value, from) = match (words.outcome.value(id), words.rule(id)) {
            (Some(value), _) if value.number().is_some() => {
                let from = match (&value.how, words.catalogue(value)) {
                    (How::Input, _) => Cell::Remark(lang.pick("設計条件", "design conditions").into()),
                    (How::Default { .. }, _) => Cell::Remark(lang.pick("既定値", "default").into()),
                    (How::Procedure { by, .. }, Some(section)) => {
                        Cell::Source(Citation { text: words.say(by), ..words.citation(section) })
                    }
                    _ => Cell::Reference(id.to_string()),
                };
                (words.placed(&value.scope, scope, &value.label.title), &value.label, words.cell(value), from)
            }
            (None, Some(rule)) if matches!(rule.body, Body::Factor { .. } | Body::Table { .. }) => {
                let table = || Cell::Remark(lang.pick("付録Aの表", "see Annex A").into());
                let value = if is_factor(rule) { words.factor(rule) } else { table() };
                (words.say(&rule.label.title), &rule.label, value, Cell::Source(words.citation(rule)))
            }
            _ => continue,
        };
        let cells =
            [Cell::text(title), Cell::Symbol(symbol(label).into()), value, Cell::text(words.unit(&label.unit)), from];
        if !table.rows.iter().any(|row| row.cells == cells) {
            table.push(cells);
        }
    }
    (!table.rows.is_empty()).then_some(table)
}
