//! Debris, and the fence that may catch it.

use crate::objections::Objections;
use dodome_api::{
    project::{Debris, Project},
    text,
};
use dodome_sheet::key;

pub fn check(project: &Project, debris: &Debris, found: &mut Objections) {
    let stated = [
        ("slope_height", debris.slope_height.is_some()),
        ("slope_angle", debris.slope_angle.is_some()),
        ("failure_depth", debris.failure_depth.is_some()),
    ];
    if debris.points.is_empty() {
        let kind = text!("調査地点のない斜面", "a slope without surveyed points");
        found.keys("debris", &kind, &stated, &["slope_height", "slope_angle"], &["failure_depth"]);
    } else {
        found.keys("debris", &text!("調査地点で表す斜面", "a slope of surveyed points"), &stated, &[], &[]);
        check_points(debris, found);
    }
    found.at_most("debris", ("flat_angle", Some(debris.flat_angle)), ("slope_angle", debris.slope_angle));

    let Some(wall) = &project.retaining_wall else { return };
    if project.backfill.as_ref().is_some_and(|fill| fill.height.unwrap_or(wall.height) >= wall.height) {
        found.add(
            "backfill.height",
            text!("壁の背後にポケットがありません", "there is no pocket behind the wall"),
            text!("擁壁高より低い埋戻し高さを書いてください", "State a height of fill under that of the wall"),
        );
    }
    if let Some(fence) = &project.fence {
        let stated = [
            ("allowable_impact", fence.allowable_impact.is_some()),
            ("deflection", fence.deflection.is_some()),
            ("clearance", fence.clearance.is_some()),
        ];
        found.keys("fence", &text!("擁壁の上の柵", "a fence on a wall"), &stated, &[], &[]);
    }
}

fn check_points(debris: &Debris, found: &mut Objections) {
    let mut previous = (0.0, 0.0);
    for (index, point) in debris.points.iter().enumerate() {
        let here = (point.distance, point.height);
        let is_foot = index == 0 && here == previous;
        if !is_foot && (here.0 <= previous.0 || here.1 < previous.1 || here.1 == 0.0) {
            found.add(
                key::item("debris.points", index),
                text!(
                    "この地点は前の地点より奥で高い位置にありません",
                    "this point is not beyond and over the one before it"
                ),
                text!(
                    "斜面下端から上へ順に、下端からの距離と高さを書いてください",
                    "List the points upwards, measured from the foot"
                ),
            );
        }
        previous = here;
    }
    if !debris.points.iter().any(|point| point.height > 0.0 && point.failure_depth > 0.0) {
        let cure = text!(
            "下端より上に、崩壊深のある地点を書いてください",
            "Give a point over the foot with a depth of failure"
        );
        found.add("debris.points", text!("崩壊する土がありません", "there is no soil to fail"), cure);
    }
}
