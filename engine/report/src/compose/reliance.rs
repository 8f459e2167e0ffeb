//! How much of each verdict of a comparison is its standard's own, in words.

use dodome_api::{Lang, Text, text};
use dodome_host::compare::{Comparison, Lent, Reliance, RuleShares};
use serde::Serialize;

/// What stands at the top of the columns.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct RelianceTable {
    pub title: &'static str,
    pub rows: Vec<RelianceRow>,
    /// Which columns are no opinion of their own, and which governing checks are borrowed.
    pub warnings: Vec<String>,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct RelianceRow {
    pub title: String,
    /// One for each standard.
    pub cells: Vec<String>,
}

impl RelianceTable {
    pub(super) fn new(comparison: &Comparison, lang: Lang) -> Self {
        let columns = &comparison.reliance;
        let row = |title: Text, cell: &dyn Fn(&Reliance) -> Text| RelianceRow {
            title: title.get(lang).into(),
            cells: columns.iter().map(|column| cell(column).get(lang).into()).collect(),
        };
        let counted = |title: Text, count: &dyn Fn(&RuleShares) -> usize| {
            row(title, &|column| Text::same(share(count(&column.rules), column.rules.count())))
        };
        let mut rows = vec![
            counted(text!("固有・出典確認済み", "Own, documented"), &|rules| rules.documented.len()),
            counted(text!("固有・出典未確認", "Own, unconfirmed"), &|rules| rules.unconfirmed.len()),
        ];
        let mut by_standard = |title: fn(&str) -> Text, of: fn(&RuleShares) -> &[Lent]| {
            let mut standards: Vec<_> = columns.iter().flat_map(|it| of(&it.rules)).map(|lent| &lent.from).collect();
            standards.sort();
            standards.dedup();
            rows.extend(standards.into_iter().map(|from| {
                counted(title(from), &|rules| {
                    of(rules).iter().find(|it| it.from == *from).map_or(0, |it| it.rules.len())
                })
            }));
        };
        by_standard(|from| text!("{from} と同じ出典", "Same source as {from}"), |rules| &rules.shared);
        by_standard(|from| text!("{from} から準用", "Borrowed from {from}"), |rules| &rules.borrowed);
        if columns.iter().any(|column| !column.rules.assumed.is_empty()) {
            rows.push(counted(text!("dodome の仮定", "Assumed by dodome"), &|rules| rules.assumed.len()));
        }
        rows.push(row(text!("最も厳しい照査", "Governing check"), &whose_check));
        let warnings = echoes(comparison).chain(columns.iter().filter_map(borrowed_check));
        Self {
            title: lang.pick("判定の根拠となる規則", "Rules behind the verdict"),
            rows,
            warnings: warnings.map(|warning| warning.get(lang).into()).collect(),
        }
    }
}

fn share(count: usize, all: usize) -> String {
    if count == 0 { "0".into() } else { format!("{count} ({:.0}%)", 100.0 * count as f64 / all as f64) }
}

fn is_mostly_borrowed(rules: &RuleShares) -> bool {
    2 * rules.borrowed_count() > rules.count()
}

fn whose_check(column: &Reliance) -> Text {
    match &column.governing {
        None => Text::same("-"),
        Some(check) if check.borrowed_from.is_some() => text!("準用", "borrowed"),
        Some(check) if is_mostly_borrowed(&check.rules) => text!("大半が準用", "mostly borrowed"),
        Some(check) if check.rules.borrowed_count() > 0 => text!("一部が準用", "partly borrowed"),
        Some(check) if 2 * check.rules.shared_count() > check.rules.count() => text!("同じ出典", "same source"),
        Some(_) => text!("固有", "own"),
    }
}

/// A sentence for each column that others repeat.
fn echoes(comparison: &Comparison) -> impl Iterator<Item = Text> {
    comparison.results.keys().filter_map(|first| {
        let echoing = comparison.reliance.iter().filter(|column| column.echoes.as_ref() == Some(first));
        let ids: Vec<_> = echoing.map(|column| column.standard.as_str()).collect();
        let (ja, en, count) = (ids.join("、"), ids.join(", "), ids.len() + 1);
        (count > 1).then(|| {
            Text::new(
                format!("{ja} の判定が {first} と一致するのは、根拠の大半が準用した規則か同じ出典の規則だからです。この {count} 列は、互いに独立した判定ではありません"),
                format!("The verdict under {en} agrees with {first} mostly through borrowed or shared rules: these {count} columns are not {count} independent opinions"),
            )
        })
    })
}

fn borrowed_check(column: &Reliance) -> Option<Text> {
    let (standard, check) = (&column.standard, column.governing.as_ref()?);
    let (borrowed, all) = (check.rules.borrowed_count(), check.rules.count());
    let (ja, en) = (check.title.get(Lang::Ja), check.title.get(Lang::En));
    match &check.borrowed_from {
        Some(from) => Some(Text::new(
            format!("{standard} で最も厳しい照査「{ja}」は、{from} からの準用です"),
            format!("The governing check under {standard}, \"{en}\", is borrowed from {from}"),
        )),
        None => is_mostly_borrowed(&check.rules).then(|| {
            Text::new(
                format!("{standard} で最も厳しい照査「{ja}」は、根拠となる規則 {all} 件のうち {borrowed} 件が準用です"),
                format!("The governing check under {standard}, \"{en}\", borrows {borrowed} of its {all} rules"),
            )
        }),
    }
}
