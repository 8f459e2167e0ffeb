//! Which tables belong to which structure. One that does not would be ignored in silence.

use super::{Findings, debris, load_cases, retaining_wall, slope};
use dodome_api::{
    Choice, Structure,
    project::{Project, RetainingWallType},
    text,
};

pub fn check(project: &Project, found: &mut Findings) {
    let before = found.0.len();
    check_tables(project, found);
    if let Some(slip) = &project.slip {
        slope::check_slip(project, slip, found);
    }
    if project.wall.is_some() || found.0.len() > before {
        return;
    }
    if let Some(wall) = &project.retaining_wall {
        retaining_wall::check(project, wall, found);
    }
    if let Some(debris) = &project.debris {
        debris::check(project, debris, found);
    }
    if let Some(slope) = &project.slope {
        slope::check(project, slope, found);
    }
    load_cases::check(project, found);
}

fn check_tables(project: &Project, found: &mut Findings) {
    let permanent = [
        ("retaining_wall", project.retaining_wall.is_some()),
        ("backfill", project.backfill.is_some()),
        ("foundation", project.foundation.is_some()),
        ("frame", project.frame.is_some()),
        ("debris", project.debris.is_some()),
        ("fence", project.fence.is_some()),
        ("load_cases", !project.load_cases.is_empty()),
        ("earthquake", project.earthquake.is_some()),
        ("slope", project.slope.is_some()),
    ];
    if project.wall.is_some() {
        return found.keys("", &Structure::Excavation.title(), &permanent, &[], &[]);
    }
    let (mut needs, mut may) = (Vec::new(), vec!["load_cases", "earthquake", "slope"]);
    let kind = match &project.retaining_wall {
        Some(wall) => {
            may.extend(["retaining_wall", "foundation", "backfill"]);
            match wall.kind {
                RetainingWallType::Catch => {
                    needs.extend(["debris", "backfill"]);
                    may.push("fence");
                }
                // Masonry is designed by a table; only slip circles load it.
                RetainingWallType::Block if project.slope.is_none() => may.drain(..2).for_each(drop),
                RetainingWallType::Block => needs.push("backfill"),
                _ if project.frame.is_some() && project.slope.is_none() && wall.back_batter >= 0.0 => may.push("frame"),
                _ => {
                    needs.push("backfill");
                    may.push("frame");
                }
            }
            wall.kind.title()
        }
        None if project.debris.is_some() => {
            (needs, may) = (vec!["debris", "fence"], Vec::new());
            text!("擁壁のない待受工", "catching debris without a wall")
        }
        None => Structure::Slope.title(),
    };
    found.keys("", &kind, &permanent, &needs, &may);
    let temporary = [
        ("method", project.method.is_some()),
        ("ground", project.ground.is_some()),
        ("excavation", project.excavation.is_some()),
        ("supports", !project.supports.is_empty()),
        ("intermediate_pile", project.intermediate_pile.is_some()),
        ("improvements", !project.improvements.is_empty()),
        ("stages", !project.stages.is_empty()),
        ("analysis", project.analysis.is_some()),
        ("facing", project.facing.is_some()),
        ("neighbours", !project.neighbours.is_empty()),
    ];
    found.keys("", &kind, &temporary, &[], &[]);
    if project.slip.is_some() {
        found.keys("", &text!("円弧すべり", "slip circles"), &[("slope", project.slope.is_some())], &["slope"], &[]);
    }
}
