//! The displacements and forces of all stages in one figure, inside their envelope.

use super::curve::{self, axis_title, is_response, printed};
use super::placed::Placed;
use super::works::{Works, stage_of, unstaged};
use crate::figure::{DepthCharts, Fill, Panel, Pen, Point, Series};
use dodome_api::{Lang, project::Project};
use dodome_host::outcome::{Curve, Outcome, Profile};

/// With more stages than this, their curves are drawn alike and not named.
const MOST_NAMED: usize = 10;

/// The profiles that show the wall's response, by their id without its stage.
fn series_of_stages(outcome: &Outcome) -> Vec<(String, Vec<&Profile>)> {
    let mut groups: Vec<(String, Vec<&Profile>)> = Vec::new();
    for profile in outcome.profiles.iter().filter(|profile| profile.curves.iter().any(is_response)) {
        let id = unstaged(&profile.id);
        match groups.iter_mut().find(|(known, _)| *known == id) {
            Some((_, profiles)) => profiles.push(profile),
            None => groups.push((id, vec![profile])),
        }
    }
    groups
}

pub(super) fn figures(project: &Project, outcome: &Outcome, lang: Lang) -> Vec<Placed> {
    let groups = series_of_stages(outcome).into_iter().filter(|(_, profiles)| profiles.len() > 1);
    let placed = groups.map(|(id, profiles)| {
        // What only some stages have would pass for the envelope of them all.
        let is_everywhere = |curve: &&Curve| lines(&profiles, &curve.heading.id).len() == profiles.len();
        let shared = quantities(&profiles, is_response).into_iter().filter(is_everywhere);
        let panels = shared.map(|curve| panel(&profiles, curve, lang)).collect();
        let levels = Works::at(project, outcome, None).levels(lang);
        let figure = DepthCharts { depth_title: curve::depth_title(lang), panels, levels, height: 110.0 }.figure();
        let scope = unstaged(&profiles[0].scope);
        let scope = if outcome.scope(&scope).is_some() { scope.as_str() } else { "" };
        let title = outcome.placed(scope, &profiles[0].title);
        let caption = format!(
            "{}{}",
            title.get(lang),
            lang.pick(
                "（全ステップと包絡線。[ ] は最大となるステップ）",
                ": all stages and their envelope, with the governing stage in [ ]"
            )
        );
        Placed::new(&format!("{id}.envelope"), profiles[0].topic, scope, caption, figure).closing()
    });
    placed.collect()
}

/// The first curve of each id.
pub(super) fn quantities<'a>(profiles: &[&'a Profile], is_wanted: fn(&Curve) -> bool) -> Vec<&'a Curve> {
    let mut found: Vec<&Curve> = Vec::new();
    for curve in profiles.iter().flat_map(|profile| &profile.curves).filter(|curve| is_wanted(curve)) {
        if !found.iter().any(|known| known.heading.id == curve.heading.id) {
            found.push(curve);
        }
    }
    found
}

/// The quantity `id` in each profile that has it, with the number of its stage.
pub(super) fn lines(profiles: &[&Profile], id: &str) -> Vec<(usize, Vec<Point>)> {
    let line = |profile: &&Profile| {
        let curve = profile.curves.iter().find(|curve| &*curve.heading.id == id)?;
        Some((stage_of(&profile.scope).unwrap_or(0), curve::points(profile, curve)))
    };
    profiles.iter().filter_map(line).collect()
}

fn panel(profiles: &[&Profile], quantity: &Curve, lang: Lang) -> Panel {
    let lines = lines(profiles, &quantity.heading.id);
    let name = |stage: usize| lang.pick(format!("ステップ{stage}"), format!("Stage {stage}"));
    let mut series = Vec::new();
    for side in envelope(&lines) {
        series.push(Series::line(lang.pick("包絡線", "Envelope"), side, Pen::THIN.greyed()).filled(Fill::Light));
    }
    let peaks = curve::peaks(&lines.iter().flat_map(|(_, points)| points).copied().collect::<Vec<_>>());
    let mut peaks: Vec<_> = peaks.into_iter().map(Some).collect();
    for (stage, points) in lines {
        let order = profiles.iter().position(|profile| stage_of(&profile.scope) == Some(stage)).unwrap_or(0);
        let mut line = match profiles.len() <= MOST_NAMED {
            true => Series::line(name(stage), points, fine(Pen::nth(order))),
            false => Series::line(lang.pick("各ステップ", "Each stage"), points, Pen::HAIR),
        };
        for peak in &mut peaks {
            if let Some(at) = peak.take_if(|at| line.points.contains(at)) {
                line = line.callout(at, format!("{} [{stage}]", printed(at.0)));
            }
        }
        series.push(line);
    }
    let label = &quantity.heading.label;
    Panel { title: axis_title(label.title.get(lang), label, lang), series, ..Panel::default() }
}

/// Many curves share a panel, so the first of them are drawn finer.
fn fine(pen: Pen) -> Pen {
    Pen { width: if pen.grey { Pen::MEDIUM.width } else { Pen::THIN.width }, grey: false, ..pen }
}

/// The least and the greatest of the lines and zero, at each depth that any of them has a point.
pub(super) fn envelope(lines: &[(usize, Vec<Point>)]) -> [Vec<Point>; 2] {
    let mut depths: Vec<_> = lines.iter().flat_map(|(_, points)| points).map(|point| point.1).collect();
    depths.sort_by(f64::total_cmp);
    depths.dedup();
    let mut sides = [Vec::new(), Vec::new()];
    for (depth, below) in depths.into_iter().flat_map(|depth| [(depth, false), (depth, true)]) {
        let values = lines.iter().filter_map(|(_, points)| value_at(points, depth, below));
        let (least, greatest) =
            values.fold((0.0, 0.0), |(least, greatest), value| (value.min(least), value.max(greatest)));
        sides[0].push((least, depth));
        sides[1].push((greatest, depth));
    }
    sides.iter_mut().for_each(Vec::dedup);
    sides
}

/// Just above or just below `depth`, which differ where the line jumps or ends.
fn value_at(points: &[Point], depth: f64, below: bool) -> Option<f64> {
    let next = points.partition_point(|point| if below { point.1 <= depth } else { point.1 < depth });
    let (a, b) = (points.get(next.checked_sub(1)?)?, points.get(next)?);
    Some(a.0 + (b.0 - a.0) * (depth - a.1) / (b.1 - a.1)).filter(|value| value.is_finite())
}

#[cfg(test)]
mod tests {
    use super::envelope;

    #[test]
    fn an_envelope_keeps_jumps_and_reads_between_points() {
        let jumping = vec![(0.0, 0.0), (-4.0, 1.0), (6.0, 1.0), (0.0, 4.0)];
        let straight = vec![(0.0, 0.0), (4.0, 2.0)];
        let [least, greatest] = envelope(&[(1, jumping), (2, straight)]);
        assert_eq!(least, [(0.0, 0.0), (-4.0, 1.0), (0.0, 1.0), (0.0, 2.0), (0.0, 4.0)]);
        assert_eq!(greatest, [(0.0, 0.0), (2.0, 1.0), (6.0, 1.0), (4.0, 2.0), (0.0, 4.0)]);
    }
}
