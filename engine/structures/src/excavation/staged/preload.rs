//! A total-load method presses a preload into elastic ground, so the passive pressure behind is held against it here.

use super::{pressures::PASSIVE, side::WallSide};
use crate::vocabulary::{limit, term};
use dodome_api::text;
use dodome_mechanics::statics::Diagram;
use dodome_sheet::sheet::{At, Gap, Optional};

pub fn hold_against_the_ground(side: &mut WallSide, toe: f64) -> Result<(), Gap> {
    let WallSide { sheet, site, pressures, .. } = side;
    let Some(ground) = pressures.last_mut() else { return Ok(()) };
    for level in site.levels.iter().filter(|level| level.support.preload > 0.0) {
        let solved = sheet.number(At::ROOT, term::WALL_MOMENT).ignore_gap()?;
        let passive = ground.behind.column.trace(sheet, PASSIVE[0], 0.0, toe).ignore_gap()?;
        let Some((solved, passive)) = solved.zip(passive) else { continue };
        let least = site.width() * least_moment(&passive, level.support.preload, level.support.depth, toe);
        if least > solved {
            let reason = text!(
                "プレロードで背面の地盤が受働側圧に達し、壁に解析値を超える {least:.0} kN·m 以上の曲げが生じます。preload（壁 1 m あたり）を確かめるか、method を two-sided にしてください",
                "its preload makes the ground behind yield, and bends the wall with {least:.0} kN·m at least, more than this method finds: check the preload, which is per metre of wall, or set the method to two-sided"
            );
            sheet.leave_open(level.at, limit::SUPPORT_PRELOAD_EXCESS, reason);
        }
    }
    Ok(())
}

/// What a force at `depth` leaves in the wall when the ground gives its whole passive pressure from the top down.
fn least_moment(passive: &Diagram, force: f64, depth: f64, toe: f64) -> f64 {
    const STEPS: u8 = 200;
    let cuts = (1..=STEPS).map(|step| depth + (toe - depth) * f64::from(step) / f64::from(STEPS));
    cuts.map(|cut| force * (cut - depth) + passive.moment(0.0, cut, cut)).fold(0.0, f64::max)
}

#[cfg(test)]
mod tests {
    use super::least_moment;
    use dodome_mechanics::statics::{Diagram, Piece};

    /// Against a uniform pressure p, a force P at the head leaves P²/2p.
    #[test]
    fn uniform_ground_meets_the_closed_form() {
        let passive = Diagram { pieces: vec![Piece { top: 0.0, bottom: 10.0, values: [50.0; 2] }] };
        assert!((least_moment(&passive, 200.0, 0.0, 10.0) - 400.0).abs() < 1e-6);
    }
}
