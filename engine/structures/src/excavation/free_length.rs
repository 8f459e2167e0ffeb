//! The lengths over which a wall with supports could buckle under its vertical load.

use super::site::Site;
use crate::vocabulary::term;
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

pub fn state(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    if site.levels.is_empty() || sheet.number(At::ROOT, term::WALL_AXIAL_FORCE).ignore_gap()? == Some(0.0) {
        return Ok(());
    }
    let (mark, mut bay, mut foot, mut free) = (sheet.mark(), 0.0_f64, 0.0_f64, 0.0_f64);
    sheet.declare_values(At::ROOT, &[term::WALL_STICKUP]);
    for step in &site.steps {
        site.declare_layout(sheet, step);
        let depths: Vec<_> = step.standing.iter().map(|level| site.levels[*level].support.depth).collect();
        let (Some(first), Some(last)) = (depths.first(), depths.last()) else {
            free = free.max(site.wall.stickup + step.floor);
            continue;
        };
        let overhang = 2.0 * (site.wall.stickup + first);
        bay = depths.windows(2).map(|pair| pair[1] - pair[0]).fold(bay.max(overhang), f64::max);
        foot = foot.max(step.floor - last);
    }
    for (name, length) in
        [(term::WALL_LONGEST_BAY, bay), (term::WALL_LONGEST_FOOT, foot), (term::WALL_FREE_HEIGHT, free)]
    {
        sheet.state_result(At::ROOT, name, length, mark);
    }
    Ok(())
}
