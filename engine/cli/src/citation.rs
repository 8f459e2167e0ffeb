//! How a rule's source and basis are shown.

use crate::{
    console::{DOUBTFUL, FAINT, PLAIN},
    grid::Grid,
};
use clap::builder::styling::Style;
use dodome_api::{Basis, Choice, Lang, Text, text};
use dodome_host::rules::Rule;

pub fn basis_style(basis: Basis) -> Style {
    if basis == Basis::Unconfirmed { DOUBTFUL } else { FAINT }
}

/// The standard that a rule is borrowed from, in words; empty if it is not.
pub fn lender(rule: &Rule) -> Text {
    rule.borrowed_from.as_ref().map(|from| text!("{from} から準用", "borrowed from {from}")).unwrap_or_default()
}

/// Adds the lines that say where `rule` comes from, and what it replaces.
pub fn cite(grid: &mut Grid, rule: &Rule, lang: Lang) {
    let basis = rule.basis.title().join(", ", &lender(rule));
    let source = format!("    {} {} [{}]", lang.pick("出典:", "Source:"), rule.citation.get(lang), basis.get(lang));
    grid.line(basis_style(rule.basis), &source);
    if let Some(note) = &rule.note {
        grid.line(FAINT, &format!("    {} {}", lang.pick("注:", "Note:"), note.get(lang)));
    }
    if let Some((original, effect)) = rule.original().zip(rule.effect()) {
        let (origin, base, old, effect) = (&rule.origin, &original.origin, original.statement(), effect.title());
        let (old, effect) = (old.get(lang), effect.get(lang));
        let line = lang.pick(
            format!("    {origin} による{effect}。{base} では {old}"),
            format!("    In {origin}: {effect}. {base} has {old}"),
        );
        grid.line(PLAIN, &line);
    }
}

/// What `rule` says, with the unit of a factor.
pub fn statement(rule: &Rule, lang: Lang) -> String {
    let is_factor = matches!(rule.body, dodome_host::rules::Body::Factor { .. });
    let unit = if is_factor { rule.label.unit.replace("{wall}", "m") } else { String::new() };
    format!("{} {unit}", rule.statement().get(lang)).trim_end().to_owned()
}
