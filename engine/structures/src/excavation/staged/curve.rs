//! How the displacement and the elastic share of the embedment go with the length of the wall.

use super::{model, plan::Plan, side::WallSide, solution::Solution};
use crate::vocabulary::{display, term};
use dodome_api::text;
use dodome_mechanics::staged::Peak;
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Optional},
};

/// The embedments that are tried are multiples of the first of these that needs no more than [`MOST_TRIALS`].
const STEPS: [f64; 5] = [0.5, 1.0, 2.0, 5.0, 20.0];
const MOST_TRIALS: f64 = 30.0;
const NAMES: [&str; 3] = [term::CURVE_DISPLACEMENT, term::CURVE_MOMENT, term::CURVE_ELASTIC_SHARE];

/// Tries toes down to twice the embedment, or twice the depth dug. A facing wall keeps its own.
pub fn show(sides: &mut [WallSide], plan: &Plan, solution: &Solution) -> Result<(), Gap> {
    let site = sides[0].site;
    if !site.project.analysis.as_ref().is_some_and(|it| it.embedment_curve) || !sides[0].sheet.is_recording() {
        return Ok(());
    }
    let mut toes = solution.toes();
    let built = toes[0];
    let longest = (2.0 * (built - site.depth).max(site.depth)).min(site.end() - site.depth);
    let step = STEPS.into_iter().find(|step| longest / step <= MOST_TRIALS).unwrap_or(longest);
    let even = (1..).map(|count| site.depth + step * f64::from(count)).take_while(|toe| *toe <= site.depth + longest);
    let mut trials: Vec<_> = even.filter(|toe| (toe - built).abs() > 1e-6).chain([built]).collect();
    trials.sort_by(f64::total_cmp);

    let shown = if plan.yields() { 3 } else { 2 };
    let (mut rows, mut depths, mut curves) = (Vec::new(), Vec::new(), vec![Vec::new(); shown]);
    for toe in trials {
        toes[0] = toe;
        // Deeper ground may lack its constants.
        let Some(solution) = model::solve(sides, plan, &toes).ignore_gap()? else { continue };
        let mut row = vec![Cell::Number(toe - site.depth), toe.into()];
        match extremes(plan, &solution, site.width()) {
            Some(numbers) => {
                depths.push(toe);
                curves.iter_mut().zip(numbers).for_each(|(curve, number)| curve.push(number));
                row.extend(numbers[..shown].iter().map(|number| Cell::Number(*number)));
            }
            None => row.push(Cell::Text(text!("崩壊", "collapses"))),
        }
        row.resize(2 + shown, Cell::Empty);
        rows.push(row);
    }
    let (sheet, columns) =
        (&mut *sides[0].sheet, [&[term::EMBEDMENT_PROVIDED, term::WALL_TOE], &NAMES[..shown]].concat());
    sheet.tabulate(At::ROOT, display::EMBEDMENT_TRIALS, &columns, &[], rows.into_iter());
    if depths.len() > 1 {
        sheet.profile(At::ROOT, display::EMBEDMENT_CURVE, depths, NAMES.into_iter().zip(curves).collect());
    }
    Ok(())
}

/// The values of [`NAMES`] at their worst over the stages, if all stand.
fn extremes(plan: &Plan, solution: &Solution, width: f64) -> Option<[f64; 3]> {
    let solved = solution.of(0);
    solved.stands().ok()?;
    let mut worst = [0.0, 0.0, 100.0_f64];
    for (stage, response) in plan.stages.iter().zip(solved.responses()) {
        worst[0] = worst[0].max(1000.0 * Peak::of(solved.mesh, &response.displacement).magnitude);
        worst[1] = worst[1].max(width * Peak::of_moment(solved.mesh, &response.moment, &response.shear).magnitude);
        worst[2] = worst[2].min(solved.elastic(&solved.wall.grounds[stage.ground], response)[0]);
    }
    Some(worst)
}
