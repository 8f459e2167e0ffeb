//! A trace as a hand calculation, read from the result back to the inputs.

use super::trace::Trace;
use crate::{
    citation,
    console::{FAINT, PLAIN, STRONG, paint},
    grid::{Cell, Grid},
    verdict::{check_title, comparison, verdict_style},
};
use dodome_api::{
    Lang,
    formula::{Derivation, Math, Style, number},
};
use dodome_host::{
    outcome::{self, CheckResult, How, Outcome, Table, Value},
    rules::{Body, Rule},
};
use dodome_report::{caveats, number::ratio};
use std::sync::Arc;

pub fn text(trace: &Trace, outcome: &Outcome, lang: Lang) -> String {
    let page = Page { trace, outcome, lang };
    let (given, computed): (Vec<_>, Vec<_>) = trace.values.iter().partition(|(id, value)| {
        matches!(value.how, How::Input | How::Default { .. }) && outcome.declaration_of(id).is_none()
    });
    let mut blocks: Vec<String> = trace.check.iter().map(|check| page.check(check)).collect();
    let mut tables = trace.tables.clone();
    for (id, value) in computed {
        blocks.push(page.value(id, value));
        let behind = outcome.tables_behind(id).filter_map(|table| tables.shift_remove(&table.id));
        blocks.extend(behind.map(|table| page.table(table)));
    }
    blocks.extend(tables.values().map(|table| page.table(table)));
    let rules: String = trace.rules.values().map(|rule| page.rule(rule)).collect();
    let list = |are_defaults: bool| {
        let own = given.iter().filter(|(_, value)| matches!(value.how, How::Default { .. }) == are_defaults);
        page.operands(&own.map(|(id, _)| Arc::clone(id)).collect::<Vec<_>>(), "")
    };
    let parts = [
        (lang.pick("係数と規則", "Factors and rules"), rules),
        (lang.pick("入力値", "Inputs"), list(false)),
        (lang.pick("既定値（プロジェクトに指定なし）", "Defaults, which the project does not state"), list(true)),
    ];
    for (title, part) in parts {
        blocks.extend((!part.is_empty()).then(|| format!("{}\n{part}", paint(STRONG, title))));
    }
    if trace.truncated {
        blocks.push(lang.pick("（--depth より先は省略）\n", "(what lies beyond --depth is left out)\n").to_owned());
    }
    blocks.join("\n")
}

/// A value with its unit.
pub fn amount(value: &Value, lang: Lang) -> String {
    format!("{} {}", value.text().get(lang), value.label.unit).trim_end().to_owned()
}

struct Page<'a> {
    trace: &'a Trace<'a>,
    outcome: &'a Outcome,
    lang: Lang,
}

impl Page<'_> {
    fn check(&self, check: &CheckResult) -> String {
        let (lang, mut grid) = (self.lang, Grid::new(""));
        let title = self.outcome.placed(&check.scope, &check.title);
        grid.heading(&format!("{} {}", lang.pick("照査:", "Check:"), title.get(lang)), &check.id);
        let mut verdict = format!("    {}", check_title(check, lang));
        if let Some((demand, limit)) = check.demand.as_ref().zip(check.limit.as_ref()) {
            let named = |symbol: &str, number| if symbol.is_empty() { number } else { format!("{symbol} = {number}") };
            let [left, sign, right] = comparison(check);
            verdict +=
                &format!("  {} {sign} {} {}", named(&demand.symbol, left), named(&limit.symbol, right), check.unit);
        }
        verdict.extend(check.ratio.map(|it| format!("  ({} {})", lang.pick("比", "ratio"), ratio(it))));
        verdict.extend(check.reason.iter().map(|reason| format!("  {}", reason.get(lang))));
        grid.line(verdict_style(check.verdict), &verdict);
        if let Some(reason) = &check.waiver {
            grid.line(PLAIN, &format!("    {}", caveats::waiver(reason).get(lang)));
        }
        self.conditions(&mut grid, &check.conditions);
        // The engine's own checks only stand for one that is missing, so they have no formula to show.
        if check.rule.is_built_in() {
            grid.line(FAINT, &format!("    {} {}", lang.pick("出典:", "Source:"), check.rule.citation.get(lang)));
        } else {
            grid.line(PLAIN, &format!("    {} {}", lang.pick("規則:", "Rule:"), check.rule.statement().get(lang)));
            citation::cite(&mut grid, &check.rule, lang);
        }
        let ways = self.outcome.ways_to_fail.iter().filter(|way| way.checks.contains(&check.id));
        for way in ways.filter(|way| way.id != check.rule.id) {
            grid.line(FAINT, &format!("    {} {}", lang.pick("破壊形態:", "Way to fail:"), way.title.get(lang)));
        }
        if check.is_open() {
            grid.line(FAINT, &format!("    {}", caveats::how_to_close().get(lang)));
        }
        format!("{grid}{}", self.operands(&check.reads(), "    "))
    }

    fn value(&self, id: &str, value: &Value) -> String {
        let mut grid = Grid::new("");
        grid.heading(self.outcome.placed(&value.scope, &value.label.title).get(self.lang), id);
        self.working(&mut grid, value);
        let declaration = self.outcome.declaration_of(id);
        if let Some(rule) = declaration {
            grid.line(PLAIN, &format!("    {}", citation::statement(rule, self.lang)));
        }
        if let Some(rule) = declaration.or_else(|| Some(&**self.outcome.rule(value.how.rule()?)?)) {
            citation::cite(&mut grid, rule, self.lang);
        }
        format!("{grid}{}", self.operands(&value.how.reads(), "    "))
    }

    /// The formula, its substitution and its result; a line that would repeat its neighbour is left out.
    fn working(&self, grid: &mut Grid, value: &Value) {
        let (lang, symbol) = (self.lang, &*value.label.symbol);
        let mut sides = Vec::new();
        if let (How::Formula { derivation, .. }, Some(_)) = (&value.how, value.number()) {
            sides.extend([Style::Symbols, Style::Numbers].map(|style| derivation.math.print(style)));
        }
        sides.dedup();
        sides.retain(|side| side != symbol && side != value.text().get(lang));
        sides.push(amount(value, lang));
        let blank = " ".repeat(unicode_width::UnicodeWidthStr::width(symbol));
        for (index, side) in sides.iter().enumerate() {
            grid.line(PLAIN, &format!("    {} = {side}", if index == 0 { symbol } else { &blank }));
        }
        match &value.how {
            How::Formula { derivation, .. } => {
                self.conditions(grid, &derivation.conditions);
                self.governing(grid, derivation);
            }
            How::Procedure { by, .. } if !by.is_empty() => {
                grid.line(PLAIN, &format!("    {} {}", lang.pick("求め方:", "Found by:"), by.get(lang)));
            }
            _ => {}
        }
    }

    fn conditions(&self, grid: &mut Grid, conditions: &[Math]) {
        if !conditions.is_empty() {
            let all: Vec<_> = conditions.iter().map(Math::print_condition).collect();
            grid.line(PLAIN, &format!("    {} {}", self.lang.pick("条件:", "Since:"), all.join(", ")));
        }
    }

    fn governing(&self, grid: &mut Grid, derivation: &Derivation) {
        if let (Math::Call(_, operands), Some(index)) = (&derivation.math, derivation.governing) {
            let operand = operands[index].print(Style::Symbols);
            grid.line(PLAIN, &self.lang.pick(format!("    {operand} で決まる"), format!("    {operand} governs")));
        }
    }

    /// A row for each of `ids`: its symbol, what it is, how much, and its id.
    fn operands(&self, ids: &[Arc<str>], indent: &str) -> String {
        let (lang, mut grid) = (self.lang, Grid::new(""));
        for id in ids {
            let (label, title, amount) = match (self.outcome.value(id), self.trace.rules.get(id)) {
                (Some(value), _) => {
                    (&value.label, self.outcome.placed(&value.scope, &value.label.title), amount(value, lang))
                }
                (_, Some(rule)) => {
                    let is_factor = matches!(rule.body, Body::Factor { .. });
                    let amount = if is_factor { citation::statement(rule, lang) } else { String::new() };
                    (&rule.label, rule.label.title.clone(), amount)
                }
                _ => continue,
            };
            // A name without a symbol of its own has its id for one.
            let symbol = if label.symbol == *id || label.symbol.contains('.') { "" } else { &label.symbol };
            grid.row([format!("{indent}{symbol}").into(), title.get(lang).into(), amount.into(), Cell::new(FAINT, id)]);
        }
        grid.to_string()
    }

    fn rule(&self, rule: &Rule) -> String {
        let mut grid = Grid::new("");
        grid.heading(&format!("  {}", rule.label.title.get(self.lang)), &rule.id);
        grid.line(PLAIN, &format!("    {}", citation::statement(rule, self.lang)));
        // A rule of depth has no one value, so it is shown worked at one place for each of its branches.
        let workings = self.outcome.tables.iter().flat_map(|table| &table.workings);
        let mut shown = Vec::new();
        for working in workings.filter(|working| working.value.how.rule() == Some(&rule.id)) {
            let How::Formula { derivation, .. } = &working.value.how else { continue };
            let formula = derivation.math.print(Style::Symbols);
            if !shown.contains(&formula) {
                shown.push(formula);
                grid.line(FAINT, &format!("    {} {}", self.lang.pick("例:", "At"), working.at.get(self.lang)));
                self.working(&mut grid, &working.value);
            }
        }
        citation::cite(&mut grid, rule, self.lang);
        grid.to_string()
    }

    fn table(&self, table: &Table) -> String {
        let (lang, mut grid) = (self.lang, Grid::new(">>>>>>>>>>>>>>>>>>>>"));
        grid.heading(self.outcome.placed(&table.scope, &table.title).get(lang), &table.id);
        let labels = || table.columns.iter().map(|column| &column.label);
        let name = |label: &Arc<outcome::Label>| match &*label.symbol {
            "" => label.title.get(lang).to_owned(),
            symbol => symbol.to_owned(),
        };
        grid.styled_row(STRONG, labels().map(name));
        grid.styled_row(FAINT, labels().map(|label| &label.unit));
        let print = |cell: &outcome::Cell| match cell {
            outcome::Cell::Empty => String::new(),
            outcome::Cell::Number(value) => number(*value),
            outcome::Cell::Span([top, bottom]) => format!("{} ~ {}", number(*top), number(*bottom)),
            outcome::Cell::Text(text) => text.get(lang).to_owned(),
        };
        table.rows.iter().for_each(|row| grid.row(row.iter().map(print)));
        if !table.total.is_empty() {
            grid.styled_row(STRONG, table.total.iter().map(print));
        }
        let legend =
            labels().filter(|it| !it.symbol.is_empty()).map(|it| format!("{}: {}", it.symbol, it.title.get(lang)));
        grid.line(FAINT, &format!("    {}", legend.collect::<Vec<_>>().join(lang.pick("、", ", "))));
        grid.to_string()
    }
}
