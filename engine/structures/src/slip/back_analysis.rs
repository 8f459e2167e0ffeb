//! The cohesion that gives a slope the safety that its present state implies.

use super::{Ground, circles::Circles, range, record};
use crate::vocabulary::{limit, scope, term};
use dodome_api::{
    project::{BackAnalysis, Slip},
    text,
};
use dodome_mechanics::slip::{Goal, Mass};
use dodome_sheet::{
    mistake::Mistake,
    sheet::{At, Gap, Sheet},
};

const MOST_ROUNDS: usize = 40;
/// In kN/m².
const CLOSE_ENOUGH: f64 = 1e-4;

/// Finds one cohesion for the chosen layers, and gives with it the indices of the layers that its circle crosses.
///
/// Each circle needs some cohesion to stand at the present safety, and the slope needs the greatest of these. The
/// circle that falls furthest short under one estimate gives the next, so the estimates rise to the answer.
pub fn back_analyse(
    sheet: &mut Sheet,
    settings: &Slip,
    back: &BackAnalysis,
    ground: impl FnOnce(&mut Sheet) -> Result<Ground, Gap>,
    is_chosen: impl Fn(usize) -> bool,
) -> Result<(f64, Vec<usize>), Gap> {
    let at = sheet.open(At::ROOT, scope::PRESENT, "", text!("現況斜面", "Present slope"));
    sheet.state_or_zero(At::ROOT, term::BACK_ANALYSIS_DISTRESSED, back.distressed, || {
        "slip.back_analysis.distressed".into()
    });
    sheet.state_if_given(At::ROOT, term::BACK_ANALYSIS_SAFETY, back.safety);
    let mark = sheet.mark();
    let mut ground = ground(sheet)?;
    let safety = sheet.number(at, term::BACK_ANALYSIS_SAFETY)?;
    let (mut cohesion, mut mass) = (0.0, Mass::default());
    for round in 1..=MOST_ROUNDS {
        let layers = ground.slope.layers.iter_mut().enumerate().filter(|(index, _)| is_chosen(*index));
        layers.for_each(|(_, layer)| layer.cohesion = cohesion);
        let trial = Circles::new(sheet, at, Some(settings), &ground)?;
        let worst = trial.worst(if round == 1 { Goal::GreatestRestraint(safety) } else { Goal::LeastSafety })?;
        trial.section.cut(&worst.arc, trial.search.slices, &mut mass);
        let Some((needed, _)) = mass.cohesion_for(trial.search.method, safety, &is_chosen) else {
            let message = text!(
                "最も危険な円が、逆算する地層を通りません",
                "the worst circle misses the layers that are back-analysed"
            );
            let cure = text!(
                "layers の番号か、すべり円を確かめてください",
                "Check the numbers of the layers, or give the circle"
            );
            return Err(Mistake::new(message, cure).at_key("slip.back_analysis.layers").into());
        };
        if needed > cohesion + CLOSE_ENOUGH && round < MOST_ROUNDS {
            cohesion = needed;
            continue;
        }
        sheet.state_result(At::ROOT, term::BACK_ANALYSIS_COHESION, cohesion, mark);
        record::balance(sheet, at, &trial, &worst, mark)?;
        if let Some(reason) = range::under_deep_water(sheet, at, &trial, &worst.arc)? {
            sheet.leave_open(at, limit::SLIP_METHOD_RANGE, reason);
        }
        if cohesion == 0.0 {
            let reason = text!(
                "粘着力がなくても現況安全率を上回り、土質定数が現況と合いません。slope.layers の phi と地下水位を確かめてください",
                "the slope exceeds its present safety without cohesion, so its constants are too good: check phi in slope.layers, and the water"
            );
            sheet.leave_open(At::ROOT, limit::SLIP_BACK_ANALYSIS, reason);
        }
        break;
    }
    // A sliver at the surface is lost in the accuracy of a survey.
    let (accuracy, surface) = (sheet.number(at, term::SLOPE_ACCURACY)?, &ground.slope.surface);
    let deep = mass.slices.iter().filter(|slice| slice.base.y < surface.y_at(slice.base.x) - accuracy);
    Ok((cohesion, deep.map(|slice| slice.layer).collect()))
}
