//! Which tables each type of wall takes, and the mistakes within them.

mod backfill;
mod debris;
mod wall;

use super::cases;
use crate::{kind::Table, load_cases, objections::Objections, slip, slope};
use dodome_api::{
    Choice,
    project::{Project, RetainingWallType},
    text,
};

pub const TABLES: &[Table] = &[
    ("retaining_wall", |project| project.retaining_wall.is_some()),
    ("backfill", |project| project.backfill.is_some()),
    ("foundation", |project| project.foundation.is_some()),
    ("frame", |project| project.frame.is_some()),
    ("debris", |project| project.debris.is_some()),
    ("fence", |project| project.fence.is_some()),
    ("load_cases", |project| !project.load_cases.is_empty()),
    ("earthquake", |project| project.earthquake.is_some()),
    ("slope", |project| project.slope.is_some()),
    ("slip", |project| project.slip.is_some()),
];

pub fn check(project: &Project, found: &mut Objections) {
    let before = found.0.len();
    check_tables(project, found);
    slip::validate::check(project, found);
    if found.0.len() > before {
        return;
    }
    project.retaining_wall.iter().for_each(|wall| wall::check(project, wall, found));
    project.debris.iter().for_each(|debris| debris::check(project, debris, found));
    project.slope.iter().for_each(|slope| slope::validate::check(project, slope, found));
    load_cases::validate::check(project, &cases::possible(project), found);
}

fn check_tables(project: &Project, found: &mut Objections) {
    let stated: Vec<_> = TABLES.iter().map(|(key, is_stated)| (*key, is_stated(project))).collect();
    if project.slip.is_some() {
        found.keys("", &text!("円弧すべり", "slip circles"), &[("slope", project.slope.is_some())], &["slope"], &[]);
    }
    let Some(wall) = &project.retaining_wall else {
        let kind = text!("擁壁のない待受工", "catching debris without a wall");
        return found.keys("", &kind, &stated, &["debris", "fence"], &["slip"]);
    };
    let has_slope = project.slope.is_some();
    let (needs, may): (&[&str], &[&str]) = match wall.kind {
        RetainingWallType::Catch => (&["debris", "backfill"], &["load_cases", "earthquake", "fence"]),
        // Masonry is designed by a table; only slip circles load it.
        RetainingWallType::Block if !has_slope => (&[], &[]),
        RetainingWallType::Block => (&["backfill"], &["load_cases", "earthquake"]),
        _ if project.frame.is_some() && !has_slope && wall.back_batter >= 0.0 => {
            (&[], &["load_cases", "earthquake", "frame"])
        }
        _ => (&["backfill"], &["load_cases", "earthquake", "frame"]),
    };
    let any_wall = ["retaining_wall", "foundation", "backfill", "slope", "slip"];
    found.keys("", &wall.kind.title(), &stated, needs, &[may, &any_wall].concat());
}
