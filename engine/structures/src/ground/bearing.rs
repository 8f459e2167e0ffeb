//! What the ground gives a wall or a pile that carries a vertical load.

use super::strata::{self, PRECISION, Stratum};
use crate::vocabulary::{display, term};
use dodome_api::{Text, formula::number, text};
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Mark, Reads, Sheet},
};

/// What [`state`] states.
pub const NAMES: [&str; 4] = [term::BEARING_TIP_N, term::BEARING_MEAN_N, term::BEARING_LEAST_N, term::BEARING_FRICTION];

/// States in `at` what the rule `bearing.allowable` reads of the ground between the floor and the toe, which were
/// read since `mark`.
pub fn state(sheet: &mut Sheet, at: At, strata: &[Stratum], depths: [f64; 2], mark: Mark) -> Result<(), Gap> {
    let of_depths = sheet.reads_since(mark);
    sheet.run_or_withhold(at, &NAMES, |sheet| state_ground(sheet, at, strata, depths, &of_depths)).map(drop)
}

fn state_ground(
    sheet: &mut Sheet,
    at: At,
    strata: &[Stratum],
    [floor, toe]: [f64; 2],
    of_depths: &Reads,
) -> Result<(), Gap> {
    let tip = tip(strata, toe)?;
    let mark = sheet.mark_with(of_depths);
    tip.declare(sheet);
    let tip_n = sheet.number(tip.at, term::LAYER_N)?;
    sheet.state_result(at, term::BEARING_TIP_N, tip_n, mark);
    sheet.run_or_withhold(at, &NAMES[1..3], |sheet| state_tip_zone(sheet, at, strata, toe, of_depths))?;
    let mark = sheet.mark_with(of_depths);
    let sum = friction(sheet, at, strata, [floor, toe], display::BEARING_LAYERS)?;
    sheet.state_result(at, term::BEARING_FRICTION, sum, mark);
    Ok(())
}

/// Thickness times skin friction, summed between two depths and shown as the table `name`.
pub fn friction(
    sheet: &mut Sheet,
    at: At,
    strata: &[Stratum],
    [top, bottom]: [f64; 2],
    name: &str,
) -> Result<f64, Gap> {
    strata::declare(sheet, strata, top, bottom);
    let columns = [term::POINT_DEPTH, term::MEAN_THICKNESS, term::BEARING_UNIT_FRICTION, term::BEARING_FRICTION];
    let (mut table, mut sum) = (sheet.table(at, name, &columns), 0.0);
    for part in strata::between(strata, top, bottom) {
        let friction = sheet.trials(at, [part.at].into_iter(), |sheet, beside| {
            if let Some(table) = &mut table {
                sheet
                    .add_working(table, beside[0], columns[2], || Text::same(format!("z = {} m", number(part.top))))?;
            }
            sheet.number(beside[0], columns[2])
        })?;
        let (span, length) = (Cell::Span([part.top, part.bottom]), part.thickness());
        if let Some(table) = &mut table {
            table.rows.push(vec![span, length.into(), friction.into(), (friction * length).into()]);
        }
        sum += friction * length;
    }
    if let Some(mut table) = table {
        table.total = vec![Cell::Empty, (bottom - top).into(), Cell::Empty, sum.into()];
        sheet.add_table(table);
    }
    Ok(sum)
}

/// The layer that a toe stands on. On a boundary that is the lower one.
pub fn tip<'s, 'p>(strata: &'s [Stratum<'p>], toe: f64) -> Result<&'s Stratum<'p>, Gap> {
    let tip = strata.iter().find(|stratum| stratum.bottom > toe).or(strata.last().filter(|last| last.bottom == toe));
    tip.ok_or_else(|| Gap::Lacks(text!("下端の位置の地層が必要です", "the ground at the toe must be described")))
}

/// A toe that only touches a firm layer, or stands in a thin one, does not get that layer's whole strength.
fn state_tip_zone(sheet: &mut Sheet, at: At, strata: &[Stratum], toe: f64, of_depths: &Reads) -> Result<(), Gap> {
    let mark = sheet.mark_with(of_depths);
    let zone = sheet.number_within(at, term::BEARING_UPPER_ZONE, [0.1, 20.0])?;
    let mean = strata::mean(sheet, strata::between(strata, toe - zone, toe), term::LAYER_N)?;
    sheet.state_result(at, term::BEARING_MEAN_N, mean, mark);
    let (mark, mut least) = (sheet.mark_with(of_depths), f64::MAX);
    for part in zone_below(sheet, at, strata, toe)? {
        least = least.min(sheet.number(part.at, term::LAYER_N)?);
    }
    sheet.state_result(at, term::BEARING_LEAST_N, least, mark);
    Ok(())
}

/// The layers that a toe bears on.
pub fn zone_below<'p>(sheet: &mut Sheet, at: At, strata: &[Stratum<'p>], toe: f64) -> Result<Vec<Stratum<'p>>, Gap> {
    let zone = sheet.number_within(at, term::BEARING_TIP_ZONE, [0.1, 20.0])?;
    let parts: Vec<_> = strata::between(strata, toe - PRECISION, toe + zone - PRECISION).collect();
    parts.iter().for_each(|part| part.declare(sheet));
    Ok(parts)
}

/// The depths within a layer at which what a toe bears may fall, as a weaker layer comes within reach.
pub fn turning_depths(sheet: &mut Sheet, at: At, strata: &[Stratum]) -> Result<Vec<f64>, Gap> {
    let zone = sheet.number(at, term::BEARING_TIP_ZONE)?;
    Ok(strata.iter().map(|stratum| stratum.bottom - zone + PRECISION).collect())
}
