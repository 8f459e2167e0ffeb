//! The settings of slip circles, and the lines of the ground that they run through.

use crate::objections::Objections;
use dodome_api::{
    project::{BackAnalysis, Level, Project, Slope},
    text,
};
use dodome_sheet::key;

/// No site lies further from the origin of its coordinates, in m.
const FURTHEST: f64 = 1e6;

pub fn check(project: &Project, found: &mut Objections) {
    let Some(slip) = &project.slip else { return };
    let restrains =
        project.backfill.as_ref().and_then(|fill| fill.pressure) == Some(dodome_api::project::ThrustMethod::SlipCircle);
    if slip.circle.is_some() && !restrains {
        found.keys(
            "slip",
            &text!("すべり円を指定した計算", "a given circle"),
            &[("search", slip.search.is_some())],
            &[],
            &[],
        );
    }
    for (name, range) in slip.search.iter().flat_map(|search| [("left", search.left), ("right", search.right)]) {
        if range.is_some_and(|[from, to]| from > to) {
            let cure = text!("小さい x を先に書いてください", "Write the lesser x first");
            found.add(format!("slip.search.{name}"), text!("範囲の向きが逆です", "the range runs backwards"), cure);
        }
    }
    match (&slip.back_analysis, &project.slope) {
        (Some(back), Some(slope)) => check_back_analysis(project, slope, back, found),
        (Some(_), None) => {
            found.keys("slip", &text!("仮設土留め", "an excavation"), &[("back_analysis", true)], &[], &[])
        }
        (None, _) => {}
    }
}

fn check_back_analysis(project: &Project, slope: &Slope, back: &BackAnalysis, found: &mut Objections) {
    let path = "slip.back_analysis.surface";
    check_line(path, None, &back.surface, found);
    if project.retaining_wall.is_some() || !back.surface.is_empty() {
        check_extent(path, &back.surface, found);
    }
    let count = slope.layers.len();
    if let Some(index) = back.layers.iter().position(|&number| !(1..=count).contains(&(number as usize))) {
        let cure = text!("1 から {count} の番号を書いてください", "Give a number from 1 to {count}");
        found.add(
            key::item("slip.back_analysis.layers", index),
            text!("この番号の層はありません", "no layer has this number"),
            cure,
        );
    }
}

pub fn check_extent(path: &str, surface: &[[f64; 2]], found: &mut Objections) {
    if surface.first().zip(surface.last()).is_none_or(|(first, last)| last[0] <= first[0]) {
        let cure = text!(
            "[[0, 10], [20, 0]] のように、左から右へ 2 点以上書いてください",
            "Give two points or more from left to right, as in [[0, 10], [20, 0]]"
        );
        found.add(path, text!("地表面がありません", "there is no surface"), cure);
    }
}

pub fn check_level(path: &str, level: Option<&Level>, found: &mut Objections) {
    match level {
        Some(Level::Line(points)) if points.is_empty() => {
            found.add(
                path,
                text!("点がありません", "there are no points"),
                text!("y か、点の並びを書いてください", "Give a y, or points"),
            );
        }
        Some(Level::Line(points)) => check_line(path, None, points, found),
        Some(Level::Flat(y)) => check_line(path, None, &[[0.0, *y]], found),
        None => {}
    }
}

/// Refuses the first point that turns back, perhaps from a `start` that is not written.
pub fn check_line(path: &str, start: Option<[f64; 2]>, points: &[[f64; 2]], found: &mut Objections) {
    let mut previous = start;
    for (index, &[x, y]) in points.iter().enumerate() {
        if x.abs().max(y.abs()) > FURTHEST {
            let cure = text!("座標は m で書いてください", "Give coordinates in metres");
            return found.add(key::item(path, index), text!("座標が大きすぎます", "the point is too far away"), cure);
        }
        if previous.is_some_and(|previous| x < previous[0]) {
            return found.add(
                key::item(path, index),
                text!("x = {x} の点で線が後戻りします", "the line turns back at x = {x}"),
                text!(
                    "点は x の小さい順に並べてください。オーバーハングは扱えません",
                    "List the points by rising x; the ground cannot overhang"
                ),
            );
        }
        previous = Some([x, y]);
    }
}
