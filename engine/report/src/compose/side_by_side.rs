//! A comparison laid out: its rows, groups, marks, numbers and remarks. The terminal, the report and the page each
//! render this, so they cannot disagree.

use super::caveats;
pub use super::reliance::{RelianceRow, RelianceTable};
use crate::document::Citation;
use crate::drawings::{letter, share_decimals};
use crate::number::{decimals_for, fixed, ratio, unit};
use dodome_api::{Lang, Text, text};
use dodome_host::compare::{self, CheckRow, Comparison, Difference, Route, Step, ValueRow};
use dodome_host::outcome::{Outcome, Verdict};
use dodome_host::vocabulary::term;

/// The marks in cells are ASCII, since a Japanese Windows console gives other symbols a width that breaks the columns.
const GOVERNS: &str = "!";
const BORROWED: &str = "=";

/// A comparison in one language.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct SideBySide<'a> {
    pub standards: Vec<StandardHead<'a>>,
    /// How much of each verdict is the standard's own.
    pub reliance: RelianceTable,
    /// The checks whose verdicts disagree, the headline values, and the other checks. Any may have no rows.
    pub groups: [RowGroup<'a>; 3],
    /// What the marks in the cells mean.
    pub legend: String,
    /// For each standard but the first, why it differs from the first.
    pub causes: Vec<Causes<'a>>,
    /// How differences are shared out, and what the mark on a share means.
    pub order: String,
    /// Standards that were left out, borrowing, and the warnings of each result.
    pub remarks: Vec<String>,
    /// The open checks, the waivers and the premises, as far as there are any.
    pub caveats: Vec<Caveats>,
}

/// One kind of thing that qualifies the verdicts. Each line starts with the standards that it holds under.
#[derive(Debug, Clone, serde::Serialize)]
#[non_exhaustive]
pub struct Caveats {
    pub title: String,
    pub lines: Vec<String>,
}

/// The head of one standard's column.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct StandardHead<'a> {
    pub outcome: &'a Outcome,
    /// Its name in figures, such as `[A]`.
    pub(crate) letter: String,
    /// Empty if the structure has only one.
    pub method: String,
    pub marks: Marks,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct RowGroup<'a> {
    pub title: &'static str,
    pub rows: Vec<ComparedRow<'a>>,
}

/// One value or check under each standard.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct ComparedRow<'a> {
    pub id: &'a str,
    pub title: &'a str,
    pub unit: String,
    /// None where the standard has no such thing.
    pub cells: Vec<Option<ComparedCell>>,
    /// None for a value.
    pub(crate) check: Option<&'a CheckRow>,
    pub(crate) breakdowns: Vec<Breakdown<'a>>,
}

#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct ComparedCell {
    /// The value, or the check's ratio.
    pub(crate) number: Option<f64>,
    /// Those of a value.
    pub(crate) decimals: usize,
    pub verdict: Option<Verdict>,
    pub waived: bool,
    pub marks: Marks,
}

#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Marks {
    pub governs: bool,
    pub(crate) borrowed: bool,
}

/// Why one standard's results differ from the first's.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Causes<'a> {
    pub route: &'a Route,
    /// The swap that turns each verdict; or else, that nothing differs.
    pub sentences: Vec<String>,
    pub breakdowns: Vec<Breakdown<'a>>,
}

/// One difference, rule by rule.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Breakdown<'a> {
    pub(crate) difference: &'a Difference,
    pub title: String,
    /// Such as `2.50 → 3.00 m (+0.50)`.
    pub change: String,
    pub shares: Vec<Share<'a>>,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Share<'a> {
    pub step: &'a Step,
    /// With its sign, and to the last digit of the two ends, so that the shares can be added by eye.
    pub change: String,
    /// Empty unless the rule is unconfirmed.
    pub mark: &'static str,
}

impl<'a> SideBySide<'a> {
    pub fn new(comparison: &'a Comparison, lang: Lang) -> Self {
        let standards = comparison.results.values().enumerate().map(|(column, outcome)| StandardHead {
            outcome,
            letter: letter(column),
            method: outcome.value(term::METHOD).map(|method| method.text().get(lang).into()).unwrap_or_default(),
            marks: Marks { governs: comparison.governing.contains(&outcome.standard), borrowed: false },
        });
        let checks = |disagrees| {
            let rows = comparison.checks.iter().filter(|row| row.disagrees == disagrees);
            rows.map(|row| ComparedRow::of_check(row, lang)).collect()
        };
        let values = comparison.values.iter().map(|row| ComparedRow::of_value(row, &comparison.differences, lang));
        let groups = [
            RowGroup {
                title: lang.pick("判定が分かれる照査", "Checks whose verdicts disagree"), rows: checks(true)
            },
            RowGroup { title: lang.pick("主な計算値", "Headline values"), rows: values.collect() },
            RowGroup { title: lang.pick("その他の照査", "Other checks"), rows: checks(false) },
        ];
        Self {
            standards: standards.collect(),
            reliance: RelianceTable::new(comparison, lang),
            causes: comparison.routes.iter().map(|route| Causes::new(route, &groups, lang)).collect(),
            groups,
            legend: legend(lang),
            order: order(lang),
            remarks: remarks(comparison, lang),
            caveats: Caveats::all(comparison, lang),
        }
    }
}

impl<'a> ComparedRow<'a> {
    fn of_value(row: &'a ValueRow, differences: &'a [Difference], lang: Lang) -> Self {
        let size = row.cells.iter().filter_map(|cell| cell.value).fold(0.0, |size, value| value.abs().max(size));
        let cells = row.cells.iter().map(|cell| {
            let marks = Marks { governs: cell.governs, borrowed: cell.borrowed };
            Some(ComparedCell {
                number: Some(cell.value?),
                decimals: decimals_for(size, 4).min(3),
                verdict: None,
                waived: false,
                marks,
            })
        });
        Self {
            id: &row.id,
            title: row.title.get(lang),
            unit: unit(&row.unit, lang),
            cells: cells.collect(),
            check: None,
            breakdowns: Breakdown::all(differences.iter().filter(|it| it.value == row.id), "", lang),
        }
    }

    fn of_check(row: &'a CheckRow, lang: Lang) -> Self {
        let cells = row.cells.iter().map(|cell| {
            let marks = Marks { governs: cell.governs, borrowed: cell.borrowed };
            Some(ComparedCell {
                number: cell.ratio,
                decimals: 0,
                verdict: Some(cell.verdict?),
                waived: cell.waived,
                marks,
            })
        });
        Self {
            id: &row.id,
            title: row.title.get(lang),
            unit: String::new(),
            cells: cells.collect(),
            check: Some(row),
            breakdowns: Breakdown::all(row.differences.iter(), lang.pick("（照査比）", ", ratio"), lang),
        }
    }

    /// For each standard whose verdict disagrees with the first's: its id, and the swap that turns it.
    pub(crate) fn turns(&self, lang: Lang) -> impl Iterator<Item = (&'a str, String)> {
        let of_check = move |row: &'a CheckRow| {
            row.turns.iter().map(move |turn| (&*turn.to, turn.text(&row.title).get(lang).into()))
        };
        self.check.into_iter().flat_map(of_check)
    }
}

impl ComparedCell {
    /// The value or the ratio; empty for a check that has none.
    pub fn text(&self) -> String {
        let print = |number| if self.verdict.is_some() { ratio(number) } else { fixed(number, self.decimals) };
        self.number.map(print).unwrap_or_default()
    }
}

impl Marks {
    pub fn text(self) -> String {
        // The other way round, the two would read as "not equal".
        [if self.borrowed { BORROWED } else { "" }, if self.governs { GOVERNS } else { "" }].concat()
    }
}

impl<'a> Causes<'a> {
    fn new(route: &'a Route, [disagreeing, values, others]: &[RowGroup<'a>; 3], lang: Lang) -> Self {
        let breakdowns_of = |group: &RowGroup<'a>| {
            let all = group.rows.iter().flat_map(|row| &row.breakdowns);
            all.filter(|breakdown| breakdown.difference.to == route.to).cloned().collect::<Vec<_>>()
        };
        // Where no headline moves, the ratios are all the difference that there is.
        let rest =
            Some(breakdowns_of(values)).filter(|moved| !moved.is_empty()).unwrap_or_else(|| breakdowns_of(others));
        let breakdowns: Vec<_> = breakdowns_of(disagreeing).into_iter().chain(rest).collect();
        let turns = disagreeing.rows.iter().flat_map(|row| row.turns(lang)).filter(|(to, _)| *to == route.to);
        let mut sentences: Vec<_> = turns.map(|(_, sentence)| sentence).collect();
        if breakdowns.is_empty() {
            let same = lang.pick("両方にある計算値と照査比に差はない。", "No value or ratio that both have differs.");
            sentences.push(same.into());
        }
        Self { route, sentences, breakdowns }
    }
}

impl<'a> Breakdown<'a> {
    fn all(differences: impl Iterator<Item = &'a Difference>, suffix: &str, lang: Lang) -> Vec<Self> {
        let each = differences.filter(|difference| !difference.steps.is_empty()).map(|difference| {
            let decimals = share_decimals(difference);
            let signed =
                |change: f64| format!("{}{}", if change < 0.0 { '-' } else { '+' }, fixed(change.abs(), decimals));
            let [from, to] = [difference.from_value, difference.to_value].map(|end| fixed(end, decimals));
            let ends = format!("{from} → {to} {}", unit(&difference.unit, lang));
            let shares = difference.steps.iter().map(|step| Share {
                step,
                change: signed(step.change),
                mark: if step.unconfirmed { Citation::MARK } else { "" },
            });
            Self {
                difference,
                title: format!("{}{suffix}", difference.title.get(lang)),
                change: format!("{} ({})", ends.trim_end(), signed(difference.total)),
                shares: shares.collect(),
            }
        });
        each.collect()
    }
}

fn legend(lang: Lang) -> String {
    lang.pick(
        format!(
            "「{GOVERNS}」は最も厳しい基準。「{BORROWED}」は他基準の規則を準用したために等しい値で、基準どうしの一致ではない。\
             照査の数値は照査比（1 以下で OK）。横線はその基準にない項目。"
        ),
        format!(
            "{GOVERNS} governs. {BORROWED} is equal only because a rule is borrowed, which is no agreement. \
             A check's number is its ratio; up to 1 is OK. A dash is what the standard does not have."
        ),
    )
}

fn order(lang: Lang) -> String {
    let (order, mark) = (compare::order(), Citation::MARK);
    let order = order.get(lang);
    lang.pick(
        format!("{order}{mark} は、少なくとも一方が未確認の規則です。"),
        format!("{order} {mark} marks a rule that is unconfirmed on at least one side."),
    )
}

fn remarks(comparison: &Comparison, lang: Lang) -> Vec<String> {
    let notes = comparison.notes.iter().map(|note| note.get(lang).to_owned());
    let borrowed = comparison.borrowed.iter().map(|borrowed| {
        let (standard, from, count) = (&borrowed.standard, &borrowed.from, borrowed.rules.len());
        lang.pick(
            format!("{standard} の計算全体では、{from} から準用したために他の列と等しい規則が {count} 件あります"),
            format!(
                "In its whole calculation, {standard} borrows {count} rules from {from} that another column has too"
            ),
        )
    });
    let warnings = under_each(comparison, lang, |outcome| {
        let warnings = outcome.notes.iter().filter(|note| note.warning);
        warnings.map(|note| outcome.placed(&note.scope, &note.text)).collect()
    });
    notes.chain(borrowed).chain(warnings).collect()
}

impl Caveats {
    fn all(comparison: &Comparison, lang: Lang) -> Vec<Self> {
        let mut open = under_each(comparison, lang, |outcome| caveats::open_checks(outcome).collect());
        open.extend((!open.is_empty()).then(|| caveats::how_to_close().get(lang).into()));
        let kinds = [
            (text!("未照査の項目", "Open checks"), open),
            (caveats::waivers_title(), under_each(comparison, lang, |outcome| caveats::waivers(outcome).collect())),
            (caveats::premises_title(), under_each(comparison, lang, |outcome| caveats::premises(outcome).collect())),
        ];
        let kinds = kinds.into_iter().filter(|(_, lines)| !lines.is_empty());
        kinds.map(|(title, lines)| Self { title: title.get(lang).into(), lines }).collect()
    }
}

/// Each text that some result has, once, after the standards that have it.
fn under_each(comparison: &Comparison, lang: Lang, texts: impl Fn(&Outcome) -> Vec<Text>) -> Vec<String> {
    let mut all: Vec<(Text, Vec<&str>)> = Vec::new();
    for outcome in comparison.results.values() {
        for text in texts(outcome) {
            match all.iter_mut().find(|(known, _)| *known == text) {
                Some((_, standards)) => standards.push(&outcome.standard),
                None => all.push((text, vec![&outcome.standard])),
            }
        }
    }
    let named = |standards: &[&str]| match standards.len() > 2 && standards.len() == comparison.results.len() {
        true => lang.pick("全基準", "all").to_owned(),
        false => standards.join(", "),
    };
    all.iter().map(|(text, standards)| format!("[{}] {}", named(standards), text.get(lang))).collect()
}
