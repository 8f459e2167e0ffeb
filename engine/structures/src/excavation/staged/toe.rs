//! Solves the wall at its toe. A toe that is left out starts from the other criteria, and goes down until every stage
//! stands with elastic ground at its tip, and the wall bears its anchors.

use super::{
    model,
    plan::Plan,
    side::WallSide,
    solution::{Solution, Solved},
};
use crate::{
    excavation::{base, embedment, toe_search},
    vocabulary::{check, term},
};
use dodome_api::{formula::number, rules::Sizing, text};
use dodome_sheet::sheet::{At, Gap, Optional};

/// The least by which a wall is lengthened, before its length is rounded up.
const STEP: f64 = 0.1;

/// The embedment so far, and the criterion of the analysis that asks for it.
struct Need {
    length: f64,
    criterion: Option<&'static str>,
}

pub fn solve(sides: &mut [WallSide], plan: &Plan) -> Result<Solution, Gap> {
    let mut needs = sides.iter_mut().map(first_need).collect::<Result<Vec<_>, _>>()?;
    loop {
        let toes =
            sides.iter_mut().zip(&mut needs).map(|(side, need)| toe(side, need)).collect::<Result<Vec<_>, _>>()?;
        let solution = model::solve(sides, plan, &toes)?;
        let mut is_settled = true;
        for (index, (side, need)) in sides.iter_mut().zip(&mut needs).enumerate() {
            if side.site.wall.toe.is_none()
                && let Some(greater) = greater_need(side, plan, solution.of(index), need.length, toes[index])?
            {
                (*need, is_settled) = (greater, false);
            }
        }
        if is_settled {
            for (side, need) in sides.iter_mut().zip(needs) {
                side.criteria.extend(need.criterion);
                need.criterion.inspect(|name| side.sheet.state_result(At::ROOT, name, need.length, side.mark));
            }
            return Ok(solution);
        }
    }
}

fn first_need(side: &mut WallSide) -> Result<Need, Gap> {
    let mut length: f64 = 0.0;
    for name in side.criteria.iter().filter(|_| side.site.wall.toe.is_none()) {
        length = length.max(side.sheet.number(At::ROOT, name).if_applicable()?.unwrap_or_default());
    }
    Ok(Need { length, criterion: None })
}

fn toe(side: &mut WallSide, need: &mut Need) -> Result<f64, Gap> {
    let (site, end) = (side.site, side.site.end());
    if let Some(toe) = site.wall.toe {
        return Ok(toe);
    }
    if need.criterion.is_some() {
        // The longer wall may reach ground in which the floor asks for more again.
        let length = base::add_embedments(side.sheet, site, need.length, &mut side.criteria)?;
        if length > need.length {
            *need = Need { length, criterion: None };
        }
    }
    let toe = toe_search::rounded(side.sheet, need.length)?;
    if toe <= end + 1e-9 {
        return Ok(toe.min(end));
    }
    if need.criterion == Some(term::EMBEDMENT_ELASTIC) {
        let gap = Gap::Fails(text!(
            "最下層の下端（{end} m）まで根入れしても、先端に弾性領域を残してつり合うことができません",
            "no toe down to the end of the last layer ({end} m) lets every stage stand with elastic ground at its tip"
        ));
        side.sheet.withhold(At::ROOT, term::EMBEDMENT_ELASTIC, gap.clone());
        side.criteria.push(term::EMBEDMENT_ELASTIC);
        return Err(gap);
    }
    if let Some(name) = need.criterion {
        side.sheet.state_result(At::ROOT, name, need.length, side.mark);
        side.criteria.push(name);
    }
    let toe = number(toe);
    Err(Gap::Lacks(text!(
        "壁の下端（{toe} m）までの地層が必要です",
        "the ground must be described down to the toe ({toe} m)"
    )))
}

fn greater_need(side: &mut WallSide, plan: &Plan, solved: Solved, need: f64, toe: f64) -> Result<Option<Need>, Gap> {
    let (site, depth) = (side.site, side.site.depth);
    if !has_elastic_tip(side, plan, solved)? {
        let longer = toe_search::rounded(side.sheet, toe - depth + STEP)?.max(toe + STEP);
        return Ok(Some(Need { length: longer - depth, criterion: Some(term::EMBEDMENT_ELASTIC) }));
    }
    let bearing = side.sheet.trial(At::ROOT, |sheet, trial| {
        let anchors = site.levels.iter().enumerate().filter_map(|(index, level)| {
            let angle = level.support.anchor.as_ref()?.angle;
            let loads = solved.responses().filter_map(|response| response.loads[index]);
            Some(loads.fold(level.support.preload, f64::max) * libm::tan(angle.to_radians()) * site.width())
        });
        sheet.state_input(trial, term::WALL_ANCHOR_LOAD, anchors.sum::<f64>());
        embedment::bearing_toe(sheet, site, trial, depth + need)
    });
    // Where no toe bears, the check of bearing says so.
    let Some(length) = bearing.ignore_gap()?.flatten().map(|toe| toe - depth) else { return Ok(None) };
    let is_longer = toe_search::rounded(side.sheet, length)? > toe + 1e-9;
    Ok(is_longer.then_some(Need { length, criterion: Some(term::EMBEDMENT_LOADED) }))
}

fn has_elastic_tip(side: &mut WallSide, plan: &Plan, solved: Solved) -> Result<bool, Gap> {
    if solved.stands().is_err() {
        return Ok(false);
    }
    if !side.sheet.sizes(check::EMBEDMENT_ELASTIC_ZONE, Sizing::Toe) {
        return Ok(true);
    }
    let grounds = plan.stages.iter().map(|stage| &solved.wall.grounds[stage.ground]);
    let zones = grounds.zip(solved.responses()).map(|(ground, response)| solved.elastic(ground, response));
    let [share, tip] = zones.fold([f64::MAX; 2], |least, zone| [least[0].min(zone[0]), least[1].min(zone[1])]);
    side.sheet.trial(At::ROOT, |sheet, trial| {
        sheet.state_input(trial, term::EMBEDMENT_ELASTIC_SHARE, share);
        sheet.state_input(trial, term::EMBEDMENT_ELASTIC_TIP, tip);
        Ok(sheet.margin(trial, check::EMBEDMENT_ELASTIC_ZONE).ignore_gap()?.is_none_or(|margin| margin >= 0.0))
    })
}
