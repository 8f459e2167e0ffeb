//! The figures of a comparison: each standard's curves over one another, and each difference as a waterfall.

use super::curve::{self, axis_title, is_bound, is_pressure, is_response, printed};
use super::envelope::{envelope, lines, quantities};
use super::placed::Placed;
use super::works::{Works, stage_of, unstaged};
use crate::figure::{Bar, Bars, DepthCharts, Figure, Fill, Panel, Pen, Point, Series};
use crate::number::{decimals_for, fixed, signed, unit};
use dodome_api::{Lang, project::Project};
use dodome_host::compare::{Comparison, Difference};
use dodome_host::outcome::{Curve, Profile};

/// The most panels that fit side by side.
const MOST_PANELS: usize = 4;

/// The profiles of one name: for each standard, those of all its stages.
type Group<'a> = Vec<Vec<&'a Profile>>;

/// Displacements and forces as envelopes over the stages, then the pressures of the last stage that has them.
pub fn overlays(project: &Project, comparison: &Comparison, lang: Lang) -> Vec<Placed> {
    let Some(first) = comparison.results.values().next() else { return Vec::new() };
    let names: Vec<_> = comparison.results.keys().map(String::as_str).collect();
    let (mut responses, mut pressures) = (Vec::new(), Vec::new());
    for (id, group) in groups(comparison) {
        let all: Vec<_> = group.iter().flatten().copied().collect();
        let title = |profile: &Profile, scope: &str| {
            let outcome = comparison.results.values().find(|outcome| outcome.scope(scope).is_some());
            outcome.map_or(profile.title.clone(), |outcome| outcome.placed(scope, &profile.title)).get(lang).to_owned()
        };
        let draw = |list: &mut Vec<Placed>, group: &Group, stage, caption: String, wanted: fn(&Curve) -> bool| {
            let curves = quantities(&group.concat(), wanted);
            let is_shared = |curve: &&Curve| {
                group.iter().filter(|own| !own.is_empty() && lines(own, &curve.heading.id).len() == own.len()).count()
                    > 1
            };
            let curves = curves.into_iter().filter(is_shared).take(MOST_PANELS);
            let panels: Vec<_> = curves.map(|curve| panel(&names, group, curve, lang)).collect();
            if !panels.is_empty() {
                let (depth_title, levels) = (curve::depth_title(lang), Works::at(project, first, stage).levels(lang));
                let figure = DepthCharts { depth_title, panels, levels, height: 95.0 }.figure();
                list.push(Placed::new(&id, all[0].topic, "", caption, figure));
            }
        };
        let is_staged = group.iter().any(|own| own.len() > 1);
        let envelopes =
            if is_staged { lang.pick("（全ステップの包絡線）", ": envelopes over the stages") } else { "" };
        draw(&mut responses, &group, None, title(all[0], &unstaged(&all[0].scope)) + envelopes, is_response);

        let Some(last) = all.iter().max_by_key(|profile| stage_of(&profile.scope)) else { continue };
        let at_last = |own: &Vec<_>| own.iter().copied().filter(|own: &&Profile| own.id == last.id).collect();
        let is_load = |curve: &Curve| is_pressure(curve) && !is_bound(curve) && curve::is_visible(curve);
        let group: Group = group.iter().map(at_last).collect();
        let subject =
            if last.curves.iter().any(is_response) { lang.pick("のうち側圧", ": the pressures") } else { "" };
        draw(&mut pressures, &group, stage_of(&last.scope), title(last, &last.scope) + subject, is_load);
    }
    pressures.iter_mut().for_each(|placed| placed.id += ".pressures");
    responses.into_iter().chain(pressures).collect()
}

fn groups(comparison: &Comparison) -> Vec<(String, Group<'_>)> {
    let mut groups: Vec<(String, Group)> = Vec::new();
    for (column, outcome) in comparison.results.values().enumerate() {
        for profile in &outcome.profiles {
            let id = unstaged(&profile.id);
            let index = groups.iter().position(|(known, _)| *known == id).unwrap_or_else(|| {
                groups.push((id, vec![Vec::new(); comparison.results.len()]));
                groups.len() - 1
            });
            groups[index].1[column].push(profile);
        }
    }
    groups
}

fn panel(names: &[&str], group: &Group, quantity: &Curve, lang: Lang) -> Panel {
    let label = &quantity.heading.label;
    let mut series = Vec::new();
    for (index, (name, profiles)) in names.iter().zip(group).enumerate() {
        let mut lines = lines(profiles, &quantity.heading.id);
        let points: Vec<Point> = match lines.len() {
            count if count == 0 || count < profiles.len() => continue,
            1 => lines.remove(0).1,
            _ => envelope(&lines).join(&(f64::NAN, f64::NAN)),
        };
        series.push(Series::line(format!("{} {name}", letter(index)), points, Pen::nth(index)));
    }
    // The curves lie close, so only the greatest of them all has its number.
    let peaks =
        (0..series.len()).flat_map(|index| curve::peaks(&series[index].points).into_iter().map(move |at| (index, at)));
    if let Some((index, at)) = peaks.reduce(|best, peak| if peak.1.0.abs() > best.1.0.abs() { peak } else { best }) {
        series[index].callouts.push((at, printed(at.0)));
    }
    Panel { title: axis_title(label.title.get(lang), label, lang), series, ..Panel::default() }
}

/// The short name of the standard in this column.
pub(crate) fn letter(column: usize) -> String {
    format!("[{}]", ('A'..='Z').nth(column).map_or_else(|| (column + 1).to_string(), String::from))
}

/// The decimals that show a difference's two ends, and tell them apart.
pub(crate) fn share_decimals(difference: &Difference) -> usize {
    let size = difference.from_value.abs().max(difference.to_value.abs());
    decimals_for(size, 4).max(decimals_for(difference.total, 2)).min(6)
}

/// From one standard's value to the other's, a bar to each rule.
pub fn waterfall(difference: &Difference, lang: Lang) -> Figure {
    let decimals = share_decimals(difference);
    let whole = |name: &str, to: f64| {
        (name.to_owned(), vec![Bar { from: 0.0, to, fill: Fill::Grey, text: fixed(to, decimals) }])
    };
    let (mut rows, mut reached) = (vec![whole(&difference.from, difference.from_value)], difference.from_value);
    for step in &difference.steps {
        let fill = if step.change > 0.0 { Fill::Black } else { Fill::White };
        let mark = if step.unconfirmed { crate::document::Citation::MARK } else { "" };
        let bar = Bar { from: reached, to: reached + step.change, fill, text: signed(step.change, decimals) };
        rows.push((format!("{mark}{}", step.title.get(lang)), vec![bar]));
        reached += step.change;
    }
    rows.push(whole(&difference.to, difference.to_value));
    let axis_title = match &*difference.unit {
        "" => difference.title.get(lang).into(),
        own => format!("{} ({})", difference.title.get(lang), unit(own, lang)),
    };
    Bars { axis_title, rows, linked: true, ..Bars::default() }.figure()
}
