//! One profile as diagrams side by side: the curves of one unit share a panel.

use super::curve::{self, axis_title, is_bound, is_front, is_pressure, is_zone, printed};
use super::works::Works;
use crate::figure::{Dash, DepthCharts, Figure, Fill, Panel, Pen, Point, Series, Side, Zone};
use dodome_api::Lang;
use dodome_host::outcome::{Curve, Profile};

/// A pressure diagram with no more corners than this has a number at each.
const MOST_CORNERS: usize = 12;

/// The diagrams of one profile, with the floor and the supports of `works`. The excavation is to the right.
pub(super) fn figure(profile: &Profile, works: &Works, lang: Lang) -> Figure {
    let mut groups: Vec<Vec<&Curve>> = Vec::new();
    let is_drawn = |curve: &&Curve| !is_zone(curve) && (!is_pressure(curve) || curve::is_visible(curve));
    for curve in profile.curves.iter().filter(is_drawn) {
        match groups.iter_mut().find(|group| group[0].heading.label.unit == curve.heading.label.unit) {
            Some(group) => group.push(curve),
            None => groups.push(vec![curve]),
        }
    }
    let is_roomy = groups.len() <= 2;
    let panel = |group: &Vec<&Curve>| match is_pressure(group[0]) {
        true => pressures(profile, group, is_roomy, lang),
        false => responses(profile, group, lang),
    };
    let mut panels: Vec<_> = groups.iter().map(panel).collect();
    if let Some(panel) = panels.get_mut(groups.iter().position(|group| is_pressure(group[0])).unwrap_or(0)) {
        panel.zones = profile
            .curves
            .iter()
            .filter(|curve| is_zone(curve))
            .flat_map(|curve| zones(profile, curve, lang))
            .collect();
    }
    let levels = works.levels(lang);
    DepthCharts { depth_title: curve::depth_title(lang), panels, levels, height: 75.0 }.figure()
}

fn responses(profile: &Profile, curves: &[&Curve], lang: Lang) -> Panel {
    let series = curves.iter().enumerate().map(|(index, curve)| {
        let name = if curves.len() > 1 { curve.heading.label.title.get(lang) } else { "" };
        let series = Series::line(name, curve::points(profile, curve), Pen::nth(index));
        curve::with_peaks(if curves.len() > 1 { series } else { series.filled(Fill::Light) })
    });
    let label = &curves[0].heading.label;
    Panel { title: axis_title(label.title.get(lang), label, lang), series: series.collect(), ..Panel::default() }
}

/// Each pressure stands on the face that it acts on, as in the cross-section. One that changes sign is a net pressure.
fn pressures(profile: &Profile, curves: &[&Curve], is_roomy: bool, lang: Lang) -> Panel {
    let (mut series, mut bounds, mut drawn) = (Vec::new(), 0, [0, 0]);
    // A passive limit far beyond any pressure would squeeze them all against the axis.
    let acting = curves.iter().filter(|curve| !is_bound(curve)).flat_map(|curve| &curve.values);
    let reach = acting.map(|value| 1.3 * value.abs()).reduce(f64::max).filter(|reach| *reach > 0.0).unwrap_or(f64::MAX);
    for curve in curves {
        let (name, front) = (if curves.len() > 1 { curve.heading.label.title.get(lang) } else { "" }, is_front(curve));
        let mut points = curve::points(profile, curve);
        points.iter_mut().for_each(|point| point.0 *= if front { 1.0 } else { -1.0 });
        if is_bound(curve) {
            let dash = [Dash::Dashed, Dash::Dotted, Dash::Chain, Dash::DoubleChain][bounds % 4];
            series.push(Series::line(name, cut_off(&points, reach), Pen::THIN.dashed(dash)));
            bounds += 1;
            continue;
        }
        let order = drawn[usize::from(front)];
        drawn[usize::from(front)] += 1;
        let corners = corners(&points);
        let numbered = if is_roomy && corners.len() <= MOST_CORNERS { corners } else { curve::peaks(&points) };
        let line = match (order, front) {
            (0, _) => Series::line(name, points, Pen::MEDIUM).filled(if front { Fill::Diagonal } else { Fill::Light }),
            (_, false) => Series::line(name, points, Pen::nth(order)),
            (_, true) => Series::line(name, points, Pen::nth(order + 5)),
        };
        series.push(numbered.into_iter().fold(line, |line, at| line.callout(at, printed(at.0.abs()))));
    }
    let name = match (drawn[1] > 0, curves) {
        (_, [curve]) => curve.heading.label.title.get(lang),
        (true, _) => lang.pick("背面側 ← 側圧 → 掘削側", "Back ← pressure → front"),
        (false, _) => lang.pick("側圧", "Pressure"),
    };
    Panel { title: axis_title(name, &curves[0].heading.label, lang), series, unsigned: true, ..Panel::default() }
}

/// The parts of a line that lie within `reach` of the axis.
fn cut_off(points: &[Point], reach: f64) -> Vec<Point> {
    let is_within = |point: &Point| point.0.abs() <= reach;
    let mut kept = Vec::new();
    for (index, point) in points.iter().enumerate() {
        if let Some(last) = points.get(index.wrapping_sub(1)).filter(|last| is_within(last) != is_within(point)) {
            let edge = reach.copysign(if is_within(point) { last.0 } else { point.0 });
            let depth = last.1 + (point.1 - last.1) * (edge - last.0) / (point.0 - last.0);
            kept.extend(depth.is_finite().then_some((edge, depth)));
        }
        kept.push(if is_within(point) { *point } else { (f64::NAN, point.1) });
    }
    kept
}

/// The points, other than zeros, at which the line ends, jumps or turns.
fn corners(points: &[Point]) -> Vec<Point> {
    let mut points = points.to_vec();
    points.dedup_by(|a, b| (a.0 - b.0).abs() < 1e-6 && (a.1 - b.1).abs() < 1e-6);
    let is_straight = |index: usize| {
        let (Some(a), b, Some(c)) = (points.get(index.wrapping_sub(1)), points[index], points.get(index + 1)) else {
            return false;
        };
        c.1 > a.1 && (a.0 + (c.0 - a.0) * (b.1 - a.1) / (c.1 - a.1) - b.0).abs() < 1e-6
    };
    (0..points.len())
        .filter(|&index| points[index].0.abs() > 0.005 && !is_straight(index))
        .map(|index| points[index])
        .collect()
}

/// Each run of points that have yielded, to half way to the next point.
fn zones(profile: &Profile, curve: &Curve, lang: Lang) -> Vec<Zone> {
    let (edge, fill) = if curve::is_back(curve) { (Side::Left, Fill::Grey) } else { (Side::Right, Fill::Black) };
    let depths = &profile.depths;
    let between = |a: usize, b: usize| (depths[a] + depths[b.min(depths.len() - 1)]) / 2.0;
    let has_yielded = |index: usize| curve.values.get(index).is_some_and(|value| value.abs() > 0.0);
    let indices: Vec<_> = (0..depths.len()).collect();
    let runs = indices.chunk_by(|a, b| has_yielded(*a) == has_yielded(*b)).filter(|run| has_yielded(run[0]));
    let zone = |run: &[usize]| {
        let (first, last, name) = (run[0], run[run.len() - 1], curve.heading.label.title.get(lang).into());
        Zone { name, from: between(first.saturating_sub(1), first), to: between(last, last + 1), edge, fill }
    };
    runs.map(zone).collect()
}

#[cfg(test)]
mod tests {
    use super::{corners, cut_off};

    #[test]
    fn a_bound_is_cut_where_it_leaves_the_panel_and_resumes_where_it_returns() {
        let cut = cut_off(&[(0.0, 0.0), (20.0, 2.0), (5.0, 2.0)], 10.0);
        assert_eq!([cut[0], cut[1], cut[3], cut[4]], [(0.0, 0.0), (10.0, 1.0), (10.0, 2.0), (5.0, 2.0)]);
        assert!(cut[2].0.is_nan());
    }

    #[test]
    fn only_ends_jumps_and_turns_get_a_number() {
        let line = [(0.0, 0.0), (5.0, 1.0), (10.0, 2.0), (10.0, 2.0), (4.0, 2.0), (4.0, 3.0), (4.0, 5.0)];
        assert_eq!(corners(&line), [(10.0, 2.0), (4.0, 2.0), (4.0, 5.0)]);
    }
}
