//! An anchor pile is solved on elastic ground, so the passive resistance of its row is held against the rods here.

use super::{
    column::SoilColumn,
    site::{Level, Site},
};
use crate::vocabulary::{limit, term};
use dodome_api::text;
use dodome_sheet::sheet::{Gap, Optional, Sheet};

pub fn check(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    doubt_shared_piles(sheet, site);
    site.levels.iter().try_for_each(|&level| hold(sheet, site, level).ignore_gap().map(drop))
}

/// Each level is solved on piles of its own, which two rows this close cannot be.
fn doubt_shared_piles(sheet: &mut Sheet, site: &Site) {
    /// In m.
    const APART: f64 = 1.0;
    let rods: Vec<_> = site.levels.iter().filter_map(|it| Some((it, it.support.tie_rod.as_ref()?.distance))).collect();
    for (index, (level, distance)) in rods.iter().enumerate() {
        if let Some((other, _)) = rods[..index].iter().find(|(_, other)| (other - distance).abs() < APART) {
            let reason = text!(
                "{} と同じ列の控え杭を引いており、両方の張力を合わせた照査は行いません。distance を変えるか、別途の検討を waivers に書いてください",
                "it pulls on the same row of piles as {}, and their loads are not checked together: change its distance, or name your own check under waivers",
                other.support.name
            );
            sheet.leave_open(level.at, limit::ANCHOR_PILE_SHARED, reason);
        }
    }
}

fn hold(sheet: &mut Sheet, site: &Site, Level { support, at, .. }: Level) -> Result<(), Gap> {
    const STRIPS: u8 = 100;
    let Some(rod) = &support.tie_rod else { return Ok(()) };
    let pull = sheet.number(at, term::SUPPORT_DESIGN_LOAD)?;
    let mark = sheet.mark();
    sheet.declare_values(at, &[term::SUPPORT_DEPTH, term::ANCHOR_PILE_TOE]);
    let (column, top) = (SoilColumn::behind(sheet, site, site.deepest())?, support.depth.max(0.0));
    column.declare_weights(sheet, rod.pile_toe);
    let step = (rod.pile_toe - top) / f64::from(STRIPS);
    let mut strips = Vec::new();
    for depth in (0..STRIPS).map(|strip| top + step * (f64::from(strip) + 0.5)) {
        let Some(stratum) = site.strata.iter().find(|stratum| depth < stratum.bottom) else { break };
        let (phi, c) = (sheet.number(stratum.at, term::LAYER_PHI)?, sheet.number(stratum.at, term::LAYER_C)?);
        let (root, stress) = (libm::tan((45.0 + phi / 2.0).to_radians()), column.total_at(depth)?);
        let water = site.deepest().water_outside.map_or(0.0, |level| (depth - level).max(0.0));
        let effective = (stress - sheet.number(at, term::WATER_UNIT_WEIGHT)? * water).max(0.0);
        let (passive, active) = (effective * root * root + 2.0 * c * root, effective / (root * root) - 2.0 * c / root);
        strips.push(((passive - active.max(0.0)) * step, depth - support.depth));
    }
    let most = greatest_pull(&strips);
    sheet.state_result(at, term::ANCHOR_PILE_ROW_RESISTANCE, most, mark);
    if pull > most {
        let reason = text!(
            "タイロッドの張力 {pull:.0} kN/m が、控え杭の列を連続した壁とみなした受働抵抗 {most:.0} kN/m を超えます。tie_rod.pile_toe を深くしてください",
            "the rods pull with {pull:.0} kN/m, but even as a continuous wall their piles have a passive resistance of {most:.0} kN/m: deepen tie_rod.pile_toe"
        );
        sheet.leave_open(at, limit::ANCHOR_PILE_PASSIVE, reason);
    }
    Ok(())
}

/// Of a rigid wall whose strips each have a resistance and a depth under the rod. The ground in front resists down to
/// the point of rotation, and the ground behind below it, so that their moments about the rod cancel.
fn greatest_pull(strips: &[(f64, f64)]) -> f64 {
    let mut left = strips.iter().map(|(force, arm)| force * arm).sum::<f64>() / 2.0;
    let mut pull = 0.0;
    for &(force, arm) in strips.iter().filter(|(force, _)| *force > 0.0) {
        let in_front = (left / (force * arm)).clamp(0.0, 1.0);
        left -= force * arm;
        pull += force * (2.0 * in_front - 1.0);
    }
    pull
}

#[cfg(test)]
mod tests {
    use super::greatest_pull;

    /// A uniform resistance turns about L/√2, and holds (√2 − 1) of its sum.
    #[test]
    fn uniform_ground_meets_the_closed_form() {
        let strips: Vec<_> = (0..100).map(|strip| (1.0, f64::from(strip) + 0.5)).collect();
        assert!((greatest_pull(&strips) - 100.0 * (std::f64::consts::SQRT_2 - 1.0)).abs() < 0.01);
    }
}
