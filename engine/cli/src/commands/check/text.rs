//! One result as a table to read at a glance.

use crate::{
    citation::lender,
    console::{BAD, DOUBTFUL, FAINT, PLAIN, STRONG, paint},
    grid::{Cell, Grid},
    verdict::{comparison, overall, verdict_style},
};
use dodome_api::{Basis, Choice, Lang, Text, Topic, text};
use dodome_host::{
    outcome::{CheckResult, Outcome, Overall, Verdict},
    rules::Effect,
    vocabulary::term,
};
use dodome_report::{caveats, number::ratio};
use std::{collections::HashSet, path::Path};

pub fn result(path: &Path, outcome: &Outcome, lang: Lang) -> String {
    let parts = [
        (Text::default(), checks(outcome, lang)),
        (text!("主な結果", "Main results"), headlines(outcome, lang)),
        (text!("対象外の照査", "Checks that do not apply"), inapplicable(outcome, lang)),
        (text!("注意", "Warnings"), warnings(outcome, lang)),
        (text!("基準から変更した規則", "Rules changed from the standard"), changed(outcome, lang)),
        (
            text!(
                "未確認の規則（* の照査に関わります。原典で確かめてください）",
                "Unconfirmed rules (checks marked * rest on them; look them up in the standard)"
            ),
            unconfirmed(outcome, lang),
        ),
        (caveats::premises_title(), listed(caveats::premises(outcome), lang)),
        (caveats::waivers_title(), listed(caveats::waivers(outcome), lang)),
        (text!("未照査の項目", "Open checks"), open(outcome, lang)),
    ];
    let mut page = heading(path, outcome, lang);
    for (title, grid) in parts.iter().filter(|(_, grid)| !grid.is_empty()) {
        let title = if title.is_empty() { String::new() } else { paint(STRONG, title.get(lang)) + "\n" };
        page += &format!("\n{title}{grid}");
    }
    format!("{page}\n{}\n", conclusion(outcome, lang))
}

fn heading(path: &Path, outcome: &Outcome, lang: Lang) -> String {
    let mut grid = Grid::new("");
    if !outcome.title.is_empty() {
        grid.line(STRONG, &outcome.title);
    }
    grid.row([lang.pick("ファイル", "File"), &path.to_string_lossy()]);
    grid.row([lang.pick("基準", "Standard"), &format!("{} {}", outcome.standard, outcome.standard_name.get(lang))]);
    if let Some(method) = outcome.value(term::METHOD) {
        grid.row([lang.pick("計算方法", "Method"), method.text().get(lang)]);
    }
    grid.to_string()
}

fn checks(outcome: &Outcome, lang: Lang) -> Grid {
    let mut grid = Grid::new("<<><><><");
    grid.styled_row(
        STRONG,
        lang.pick(
            ["判定", "照査項目", "照査値", "", "制限値", "単位", "比", "id"],
            ["Verdict", "Check", "Demand", "", "Limit", "Unit", "Ratio", "id"],
        ),
    );
    let doubtful: HashSet<_> = outcome.checks_on_unconfirmed_rules().into_iter().map(|check| &check.id).collect();
    let place = |check: &&CheckResult| outcome.scopes.iter().position(|scope| scope.prefix == check.scope);
    for topic in Topic::ALL {
        let mut checks: Vec<_> = outcome.checks.iter().filter(|it| it.applies() && it.topic == *topic).collect();
        checks.sort_by_cached_key(place);
        if !checks.is_empty() {
            grid.line(FAINT, topic.title().get(lang));
        }
        for check in checks {
            let [demand, sign, limit] = comparison(check);
            let mark = if doubtful.contains(&check.id) { " *" } else { "" };
            let title = outcome.placed(&check.scope, &check.title).get(lang).to_owned() + mark;
            let unit = if demand.is_empty() { "" } else { &check.unit };
            let rest = [&*title, &demand, &sign, &limit, unit, &check.ratio.map(ratio).unwrap_or_default()];
            let verdict = Cell::new(verdict_style(check.verdict), check.verdict.title().get(lang));
            grid.row([verdict].into_iter().chain(rest.map(Cell::from)).chain([Cell::new(FAINT, &check.id)]));
            if let Some(reason) = &check.reason {
                grid.line(PLAIN, &format!("          {}", reason.get(lang)));
            }
            if let Some(reason) = &check.waiver {
                grid.line(DOUBTFUL, &format!("          {}", caveats::waiver(reason).get(lang)));
            }
        }
    }
    grid
}

fn headlines(outcome: &Outcome, lang: Lang) -> Grid {
    let mut grid = Grid::new("<><<");
    for (id, value) in outcome.headline_values() {
        let (title, text) = (outcome.placed(&value.scope, &value.label.title), value.text());
        let (number, unit) =
            if value.number().is_some() { (text.get(lang), &*value.label.unit) } else { ("", text.get(lang)) };
        grid.row([title.get(lang).into(), number.into(), unit.into(), Cell::new(FAINT, id)]);
    }
    grid
}

/// A line for each reason, with the checks that it rules out.
fn inapplicable(outcome: &Outcome, lang: Lang) -> Grid {
    let mut reasons: Vec<(&str, Vec<&str>)> = Vec::new();
    for check in outcome.checks.iter().filter(|check| check.verdict == Verdict::NotApplicable) {
        let (reason, title) = (check.reason.as_ref().map_or("", |reason| reason.get(lang)), check.title.get(lang));
        match reasons.iter_mut().find(|(known, _)| *known == reason) {
            Some((_, titles)) if titles.contains(&title) => {}
            Some((_, titles)) => titles.push(title),
            None => reasons.push((reason, vec![title])),
        }
    }
    let mut grid = Grid::new("");
    for (reason, titles) in reasons {
        grid.line(FAINT, &format!("  {reason}: {}", titles.join(lang.pick("、", "; "))));
    }
    grid
}

fn warnings(outcome: &Outcome, lang: Lang) -> Grid {
    let mut grid = Grid::new("");
    for note in outcome.notes.iter().filter(|note| note.warning) {
        grid.row([Cell::new(DOUBTFUL, "!"), outcome.placed(&note.scope, &note.text).get(lang).into()]);
    }
    grid
}

fn changed(outcome: &Outcome, lang: Lang) -> Grid {
    let mut grid = Grid::new("");
    for changed in &outcome.overrides {
        let style = match changed.effect {
            Effect::Confirms => continue,
            Effect::Stricter => PLAIN,
            Effect::Looser | Effect::Disables => BAD,
            _ => DOUBTFUL,
        };
        let effect = Cell::new(style, changed.effect_title().get(lang));
        grid.row([effect, changed.title.get(lang).into(), Cell::new(FAINT, &changed.rule)]);
        grid.line(PLAIN, &format!("      {} -> {}", changed.replaced.get(lang), changed.value.get(lang)));
        grid.line(FAINT, &format!("      {}: {}", changed.origin, changed.citation.get(lang)));
    }
    grid
}

fn unconfirmed(outcome: &Outcome, lang: Lang) -> Grid {
    let mut grid = Grid::new("");
    for rule in outcome.rules.iter().filter(|rule| rule.basis == Basis::Unconfirmed) {
        let lender = lender(rule);
        grid.row(["*".into(), rule.label.title.get(lang).into(), Cell::new(FAINT, &rule.id), lender.get(lang).into()]);
    }
    grid
}

fn listed(lines: impl Iterator<Item = Text>, lang: Lang) -> Grid {
    let mut grid = Grid::new("");
    lines.for_each(|line| grid.row(["-", line.get(lang)]));
    grid
}

/// Their ids, and what to do about them. The table has their reasons.
fn open(outcome: &Outcome, lang: Lang) -> Grid {
    let mut grid = Grid::new("");
    let ids: Vec<_> = outcome.checks.iter().filter(|check| check.is_open()).map(|check| &*check.id).collect();
    if !ids.is_empty() {
        grid.line(DOUBTFUL, &format!("  {}", ids.join(", ")));
        grid.line(FAINT, &format!("  {}", caveats::how_to_close().get(lang)));
    }
    grid
}

fn conclusion(outcome: &Outcome, lang: Lang) -> String {
    let count = |verdict| outcome.checks.iter().filter(|check| check.verdict == verdict).count();
    let verdicts = [Verdict::Ok, Verdict::Ng, Verdict::NotChecked, Verdict::NotApplicable];
    let loosened = outcome.overrides.iter().filter(|it| matches!(it.effect, Effect::Looser | Effect::Disables));
    let counts = verdicts.map(|verdict| (verdict.title(), count(verdict))).into_iter().chain([
        (text!("緩和した規則", "loosened rules"), loosened.count()),
        (text!("未確認の規則", "unconfirmed rules"), outcome.unconfirmed.len()),
    ]);
    let counts: Vec<_> =
        counts.filter(|it| it.1 > 0).map(|(what, count)| format!("{} {count}", what.get(lang))).collect();
    let (style, verdict) = overall(outcome, lang);
    let mut verdict = paint(style, &verdict);
    if outcome.verdict == Overall::Incomplete && !outcome.checks.iter().any(CheckResult::is_open) {
        verdict += match (outcome.strict && count(Verdict::Ok) > 0, outcome.waivers.len(), outcome.unconfirmed.len()) {
            (false, ..) => lang.pick("。行えた照査がありません", ", as no check could be made"),
            (_, 0, _) => {
                lang.pick("。--strict では未確認の規則を使えません", ", as --strict allows no unconfirmed rule")
            }
            (_, _, 0) => lang.pick("。--strict では照査を省略できません", ", as --strict allows no waiver"),
            _ => lang.pick(
                "。--strict では照査を省略できず、未確認の規則も使えません",
                ", as --strict allows no waiver and no unconfirmed rule",
            ),
        };
    }
    let label = paint(STRONG, lang.pick("総合判定:", "Verdict:"));
    format!("{label} {verdict}  ({})", counts.join(lang.pick("、", ", ")))
}
