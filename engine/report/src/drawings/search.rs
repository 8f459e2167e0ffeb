//! The figures of searches: the trade of a design, the plots of a sweep, and tornadoes.

use super::placed::Placed;
use crate::document::Verdict;
use crate::figure::{Bar, Bars, Chart, Figure, Fill, Key, Marker, Pen, Point, Series};
use crate::number::{decimals_for, ratio, trimmed, unit};
use dodome_api::{Lang, Literal, Text, Topic, text};
use dodome_host::outcome::Overall;
use dodome_host::search::{self, Design, Sensitivity, Sweep, Tornado};

/// The inputs that a tornado has room for.
pub(crate) const TORNADO_ROWS: usize = 10;
/// The curves that one plot keeps apart, and the values that get a plot each.
const MOST_CURVES: usize = 8;
const MOST_VALUES: usize = 6;
/// More points than this are not marked, and more rows are not drawn as bars.
const MOST_MARKS: usize = 40;
/// A map of verdicts with more points would be solid black.
const MOST_MAPPED: usize = 2500;

fn placed(id: &str, caption: impl Into<String>, figure: Figure) -> Placed {
    Placed::new(id, Topic::Other, "", caption, figure)
}

fn titled(title: &Text, units: &str, lang: Lang) -> String {
    if units.is_empty() { title.get(lang).into() } else { format!("{} ({})", title.get(lang), unit(units, lang)) }
}

fn limit(lang: Lang) -> Vec<(f64, String)> {
    vec![(1.0, lang.pick("制限値", "Limit").into())]
}

/// What more material buys, if two designs show it.
pub fn trade_off(design: &Design, lang: Lang) -> Vec<Placed> {
    let trade = &design.trade;
    let (Some(objective), [first, _, ..]) = (design.objective, &trade.front[..]) else { return Vec::new() };
    let front = trade.front.iter().map(|point| (point.amount, point.measure)).collect();
    let points = |pairs: &[[f64; 2]]| pairs.iter().map(|pair| (*pair).into()).collect();
    let series = [
        Series::scatter(lang.pick("合格したほかの案", "Others that pass"), points(&trade.others), Marker::Cross),
        Series::line(lang.pick("最良の案", "The best for their amounts"), front, Pen::MEDIUM)
            .marked(Marker::Dot)
            .callout((first.amount, first.measure), lang.pick("最少", "Least")),
        Series::scatter(lang.pick("元の設計", "As given"), points(trade.start.as_slice()), Marker::Square),
    ];
    let chart = Chart {
        x_title: titled(&objective.title(), objective.unit(), lang),
        y_title: titled(&trade.measure.title(), trade.measure.unit(), lang),
        series: series.into_iter().filter(|series| !series.points.is_empty()).collect(),
        ..Chart::default()
    };
    let caption = objective.title().join(lang.pick("と", " against "), &trade.measure.title());
    vec![placed("trade", caption.get(lang), chart.figure())]
}

/// The ratios against the input first, then a map of the verdict and the values.
pub fn sweep_plots(sweep: &Sweep, lang: Lang) -> Vec<Placed> {
    let is_number = |at: &usize| sweep.rows.iter().all(|row| matches!(row.inputs[*at], Literal::Number(_)));
    let numbers: Vec<usize> = (0..sweep.inputs.len()).filter(is_number).collect();
    let top = |row: &search::Point| row.governing.as_ref()?.ratio;
    let (ratios, greatest) = (text!("照査比", "Ratio"), text!("最大照査比", "Greatest ratio"));
    let Some(&along) = numbers.first() else { return vec![placed("ratios", greatest.get(lang), bars(sweep, lang))] };
    let plot = Plot { sweep, along, lang };
    let (title, series) = match sweep.inputs.len() {
        1 => (ratios, plot.of_checks()),
        _ => (greatest, plot.of_others(top)),
    };
    let chart = Chart { y_marks: limit(lang), ..plot.chart(title.get(lang).into(), series) };
    let mut plots = vec![placed("ratios", title.get(lang), chart.figure())];
    if let ([_, up], 2, ..=MOST_MAPPED) = (&numbers[..], sweep.inputs.len(), sweep.rows.len()) {
        plots.push(placed("verdicts", lang.pick("判定の分布", "Map of the verdict"), plot.map(*up).figure()));
    }
    for (at, value) in sweep.values.iter().enumerate().take(MOST_VALUES) {
        let chart = plot.chart(titled(&value.title, &value.unit, lang), plot.of_others(|row| row.values[at]));
        plots.push(placed(&value.id, value.title.get(lang), chart.figure()));
    }
    plots
}

struct Plot<'a> {
    sweep: &'a Sweep,
    /// The input on the x axis.
    along: usize,
    lang: Lang,
}

fn number(row: &search::Point, input: usize) -> f64 {
    row.inputs[input].datum().number().unwrap_or(f64::NAN)
}

impl Plot<'_> {
    fn chart(&self, y_title: String, series: Vec<Series>) -> Chart {
        let input = &self.sweep.inputs[self.along];
        let all = || self.sweep.rows.iter().map(|row| number(row, self.along));
        let own = input.own.filter(|own| all().any(|x| x <= *own) && all().any(|x| x >= *own));
        let own = own.map(|own| (own, self.lang.pick("現在値", "Now").into()));
        let turns = self.sweep.turns.iter().map(|turn| (turn.fails, format!("NG {}", trimmed(turn.fails, 6))));
        let (x_title, x_marks) = (titled(&input.title, &input.unit, self.lang), own.into_iter().chain(turns).collect());
        Chart { x_title, y_title, series, x_marks, y_marks: Vec::new() }
    }

    fn curve(
        &self,
        index: usize,
        name: &str,
        rows: &[&search::Point],
        y: impl Fn(&search::Point) -> Option<f64>,
    ) -> Series {
        let mut points: Vec<Point> =
            rows.iter().map(|row| (number(row, self.along), y(row).unwrap_or(f64::NAN))).collect();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        let series = Series::line(name, points, Pen::nth(index));
        let markers = [Marker::Dot, Marker::Ring, Marker::Square, Marker::Triangle];
        if rows.len() > MOST_MARKS { series } else { series.marked(markers[index % markers.len()]) }
    }

    /// A curve for each of the checks that come nearest to failing; those that do not move come last.
    fn of_checks(&self) -> Vec<Series> {
        let rows: Vec<_> = self.sweep.rows.iter().collect();
        let peak = |at: &usize| rows.iter().filter_map(|row| row.ratios[*at]).fold(0.0, f64::max);
        let mut checks: Vec<usize> = (0..self.sweep.checks.len()).collect();
        let is_flat = |at: &usize| rows.iter().filter_map(|row| row.ratios[*at]).all(|ratio| ratio == peak(at));
        checks.sort_by(|a, b| is_flat(a).cmp(&is_flat(b)).then(peak(b).total_cmp(&peak(a))));
        let curve = |(index, at): (usize, usize)| {
            self.curve(index, self.sweep.checks[at].title.get(self.lang), &rows, |row| row.ratios[at])
        };
        checks.into_iter().take(MOST_CURVES).enumerate().map(curve).collect()
    }

    /// A curve for each combination of the other inputs, or for some that are spread over all.
    fn of_others(&self, y: impl Fn(&search::Point) -> Option<f64>) -> Vec<Series> {
        let rows = &self.sweep.rows;
        let starts: Vec<_> = rows.iter().filter(|row| row.inputs[self.along] == rows[0].inputs[self.along]).collect();
        let count = starts.len().min(MOST_CURVES);
        let curve = |index: usize| {
            let start = starts[index * (starts.len() - 1) / (count - 1).max(1)];
            let others = || (0..start.inputs.len()).filter(|at| *at != self.along);
            let own: Vec<_> = rows.iter().filter(|row| others().all(|at| row.inputs[at] == start.inputs[at])).collect();
            let names =
                others().map(|at| format!("{} {}", self.sweep.inputs[at].title.get(self.lang), start.inputs[at]));
            self.curve(index, &names.collect::<Vec<_>>().join(", "), &own, &y)
        };
        (0..count).map(curve).collect()
    }

    fn map(&self, up: usize) -> Chart {
        let marks = [
            (Verdict::Ok, Marker::Ring),
            (Verdict::OkWithWaivers, Marker::Square),
            (Verdict::NotChecked, Marker::Triangle),
            (Verdict::Ng, Marker::Cross),
        ];
        let series = marks.map(|(verdict, marker)| {
            let rows = self.sweep.rows.iter().filter(|row| verdict_of(row) == Some(verdict));
            let points = rows.map(|row| (number(row, self.along), number(row, up))).collect();
            Series::scatter(verdict.word(self.lang), points, marker)
        });
        let input = &self.sweep.inputs[up];
        self.chart(
            titled(&input.title, &input.unit, self.lang),
            series.into_iter().filter(|it| !it.points.is_empty()).collect(),
        )
    }
}

fn verdict_of(row: &search::Point) -> Option<Verdict> {
    Some(Verdict::of_whole(row.verdict?, row.waivers))
}

/// For inputs that are words.
fn bars(sweep: &Sweep, lang: Lang) -> Figure {
    let rows = sweep.rows.iter().take(MOST_MARKS).map(|row| {
        let fill = if row.verdict == Some(Overall::Ng) { Fill::Grey } else { Fill::Light };
        let bar = row.governing.as_ref().map(|check| {
            let text = format!(
                "{} {}",
                check.ratio.map(ratio).unwrap_or_default(),
                verdict_of(row).map_or("", |it| it.word(lang))
            );
            Bar { from: 0.0, to: check.ratio.unwrap_or_default(), fill, text }
        });
        (row.inputs.iter().map(Literal::to_string).collect::<Vec<_>>().join(", "), bar.into_iter().collect())
    });
    let axis_title = lang.pick("最大照査比", "Greatest ratio").into();
    Bars { axis_title, rows: rows.collect(), marks: limit(lang), ..Bars::default() }.figure()
}

/// One for each governing check.
pub fn tornadoes(run: &Sensitivity, lang: Lang) -> Vec<Placed> {
    let draw = |tornado: &Tornado| {
        let caption = tornado.check.title.join("", &text!("の感度", ": what moves it"));
        placed(&tornado.check.id, caption.get(lang), self::tornado(run, tornado, lang))
    };
    run.tornadoes.iter().map(draw).collect()
}

fn tornado(run: &Sensitivity, tornado: &Tornado, lang: Lang) -> Figure {
    let (own, fills) = (tornado.check.ratio.unwrap_or_default(), [Fill::Light, Fill::Grey]);
    let rows = tornado.effects.iter().take(TORNADO_ROWS).map(|effect| {
        let varied = &run.inputs[effect.input];
        let bar = |side: usize| {
            let value = trimmed(varied.swing[side], decimals_for(varied.swing[side], 3));
            let text = match (effect.fails[side], effect.unmade[side]) {
                (true, _) => format!("{value} NG"),
                (_, true) => format!("{value} {}", Verdict::NotChecked.word(lang)),
                _ => value,
            };
            Bar { from: own, to: effect.ratios[side].unwrap_or(own), fill: fills[side], text }
        };
        let mut bars = vec![bar(0), bar(1)];
        // Where both go one way, the shorter lies on the longer, which keeps the text.
        bars.sort_by(|a, b| (b.to - own).abs().total_cmp(&(a.to - own).abs()));
        if (bars[0].to < own) == (bars[1].to < own) {
            bars[1].text.clear();
        }
        (titled(&varied.title(), &varied.input.unit, lang), bars)
    });
    let rows: Vec<(String, Vec<Bar>)> = rows.collect();
    let ends = || rows.iter().flat_map(|(_, bars)| bars).map(|bar| (bar.to - own).abs());
    // A limit that is far off would squeeze the bars to nothing.
    let is_near = (1.0 - own).abs() <= 3.0 * ends().fold(0.0, f64::max) && (1.0 - own).abs() > 1e-3;
    let marks = [(own, ratio(own))].into_iter().chain(limit(lang).into_iter().filter(|_| is_near)).collect();
    let names = lang.pick(["入力が小さいとき", "入力が大きいとき"], ["Input lower", "Input higher"]);
    let legend = names.into_iter().zip(fills).map(|(name, fill)| Key::area(name, fill)).collect();
    Bars { axis_title: lang.pick("照査比", "Ratio").into(), rows, marks, linked: false, legend }.figure()
}
