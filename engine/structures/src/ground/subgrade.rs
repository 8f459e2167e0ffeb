//! The subgrade reaction on a long pile, as a mean over the depth that carries it.

use super::strata::{self, Stratum};
use crate::vocabulary::term;
use dodome_api::{formula::number, text};
use dodome_mechanics::statics::first_holding;
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Sheet},
};

/// The names of one mean, of the β that follows from it, and of the table that shows it.
#[derive(Clone, Copy)]
pub struct Mean {
    pub kh: &'static str,
    pub beta: &'static str,
    pub table: &'static str,
    /// The rule for how many times 1/β it reaches.
    pub reach: &'static str,
}

/// States `kh` as the mean over `reach`/β below `floor`, where the rule `beta` gives β from that same mean.
pub fn state_mean_kh(
    sheet: &mut Sheet,
    at: At,
    front: &[Stratum],
    floor: f64,
    Mean { kh, beta, table, reach }: Mean,
) -> Result<(), Gap> {
    let mark = sheet.mark();
    // A wall's ground starts at the floor, and an anchor pile's at its rod.
    sheet.declare_values(at, &[term::STAGE_FLOOR, term::SUPPORT_DEPTH]);
    let reach = sheet.number_within(at, reach, [0.1, 10.0])?;
    let mean = |sheet: &mut Sheet, to| strata::mean(sheet, strata::between(front, floor, to), term::LAYER_KH);
    // β·depth grows with depth whatever the layers, so there is one root.
    let reaches = |sheet: &mut Sheet, to: f64| {
        let mean = mean(sheet, to)?;
        sheet.trial(at, |sheet, trial| {
            sheet.state_input(trial, kh, mean);
            Ok::<_, Gap>(sheet.number(trial, beta)? * (to - floor) - reach)
        })
    };
    let mut short = [floor, -reach];
    for stratum in front {
        let bottom = [stratum.bottom, reaches(sheet, stratum.bottom)?];
        if bottom[1] < 0.0 {
            short = bottom;
            continue;
        }
        let to = first_holding(short, bottom, |to| reaches(sheet, to))?;
        let mut rows = Vec::new();
        for part in strata::between(front, floor, to) {
            let value = sheet.number(part.at, term::LAYER_KH)?;
            let product = value * part.thickness();
            rows.push(vec![Cell::Span([part.top, part.bottom]), part.thickness().into(), value.into(), product.into()]);
        }
        let columns = [term::POINT_DEPTH, term::MEAN_THICKNESS, term::LAYER_KH, term::MEAN_KH_PRODUCT];
        sheet.tabulate(at, table, &columns, &[columns[1], columns[3]], rows.into_iter());
        let mean = mean(sheet, to)?;
        sheet.state_result_by(at, kh, mean, mark, |_| {
            let [top, reach] = [floor, reach].map(number);
            text!(
                "深さ {top} m から {reach}/β の範囲の Σhk / Σh（繰返し計算）",
                "the mean over {reach}/β below {top} m, by iteration"
            )
        });
        return sheet.work_out(at, &[beta]);
    }
    Err(Gap::Fails(text!(
        "{reach}/β の範囲が最下層の下端を超えます。地盤が軟らかすぎるか、地層の入力が浅すぎます",
        "{reach}/β reaches past the last layer: the ground is too soft, or is not described deep enough"
    )))
}
