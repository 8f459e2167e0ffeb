//! A slope and its slip circles.

use super::Findings;
use crate::input::key;
use dodome_api::{
    project::{BackAnalysis, Level, Project, Slip, Slope},
    text,
};

/// No site lies further from the origin of its coordinates, in m.
const FURTHEST: f64 = 1e6;

pub fn check(project: &Project, slope: &Slope, found: &mut Findings) {
    check_line("slope.surface", None, &slope.surface, found);
    if project.retaining_wall.is_none() {
        check_extent("slope.surface", &slope.surface, found);
    } else if let Some(index) = slope.surface.iter().position(|&[x, _]| x >= 0.0) {
        found.add(
            key::item("slope.surface", index),
            text!(
                "擁壁があるとき、ここに書くのはつま先より前の地表だけです",
                "beside a wall, this is only the ground in front of the toe"
            ),
            text!(
                "つま先を原点とする x < 0 の点にし、背面の地表は backfill.surface に書いてください",
                "Give points with x < 0 from the toe; the ground behind is backfill.surface"
            ),
        );
    }
    check_level("slope.water", slope.water.as_ref(), found);
    for (index, load) in slope.loads.iter().enumerate() {
        let path = key::item("slope.loads", index);
        found.at_most(&path, ("from", Some(load.from)), ("to", Some(load.to)));
        if let (None, Some(first), Some(last)) = (&project.retaining_wall, slope.surface.first(), slope.surface.last())
            && (load.to <= first[0] || load.from >= last[0])
        {
            let cure =
                text!("from と to は地表面と同じ x 座標で書いてください", "Give from and to in the x of the surface");
            found.add(
                path,
                text!("荷重が地表面の範囲の外にあります", "the load lies beyond the ends of the surface"),
                cure,
            );
        }
    }
    check_layers(slope, found);
}

fn check_layers(slope: &Slope, found: &mut Findings) {
    let mut over = f64::INFINITY;
    for (index, layer) in slope.layers.iter().enumerate() {
        let path = key::item("slope.layers", index);
        let stated = [("bottom", layer.bottom.is_some())];
        if index + 1 == slope.layers.len() {
            found.keys(&path, &text!("最下層", "the last layer"), &stated, &[], &[]);
        } else {
            found.keys(&path, &text!("最下層より上の層", "a layer over the last"), &stated, &["bottom"], &[]);
        }
        found.at_most(&path, ("gamma", Some(layer.gamma)), ("gamma_sat", layer.gamma_sat));
        let path = format!("{path}.bottom");
        check_level(&path, layer.bottom.as_ref(), found);
        let heights = match &layer.bottom {
            Some(Level::Flat(y)) => vec![*y],
            Some(Level::Line(points)) => points.iter().map(|point| point[1]).collect(),
            None => Vec::new(),
        };
        if !heights.is_empty() && heights.iter().all(|&y| y >= over) {
            found.add(
                path,
                text!(
                    "この層の下面はどこでも上の層の下面以上の高さです",
                    "this bottom is nowhere under that of the layer above"
                ),
                text!(
                    "層は上から順に並べ、深さではなく y 座標（上向き）を書いてください",
                    "List the layers from the top, with heights (y up), not depths"
                ),
            );
        }
        over = heights.into_iter().reduce(f64::max).unwrap_or(over);
    }
}

pub fn check_slip(project: &Project, slip: &Slip, found: &mut Findings) {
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

fn check_back_analysis(project: &Project, slope: &Slope, back: &BackAnalysis, found: &mut Findings) {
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

fn check_extent(path: &str, surface: &[[f64; 2]], found: &mut Findings) {
    if surface.first().zip(surface.last()).is_none_or(|(first, last)| last[0] <= first[0]) {
        let cure = text!(
            "[[0, 10], [20, 0]] のように、左から右へ 2 点以上書いてください",
            "Give two points or more from left to right, as in [[0, 10], [20, 0]]"
        );
        found.add(path, text!("地表面がありません", "there is no surface"), cure);
    }
}

pub fn check_level(path: &str, level: Option<&Level>, found: &mut Findings) {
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
pub fn check_line(path: &str, start: Option<[f64; 2]>, points: &[[f64; 2]], found: &mut Findings) {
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
