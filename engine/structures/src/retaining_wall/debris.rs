//! The debris that reaches a catch wall or a fence: its force while it moves, and its deposit.

use super::{
    conditions::{state_numbers, state_or_zero},
    drawing,
    pocket::{Pocket, Survey},
    premises,
    wall::Wall,
};
use crate::vocabulary::{limit, scope, term};
use dodome_api::{
    Topic,
    project::{Debris, Fence, Project, SurveyPoint},
    text,
};
use dodome_mechanics::plane::Point;
use dodome_sheet::{
    diagram::Diagram,
    sheet::{At, Gap, Sheet},
};

pub(super) fn analyse(sheet: &mut Sheet, project: &Project, debris: &Debris, wall: Option<&Wall>) -> Result<(), Gap> {
    let root = At::ROOT;
    sheet.tag(root, scope::DEBRIS);
    let numbers = [
        (term::DEBRIS_SLOPE_HEIGHT, debris.slope_height.or(debris.points.last().map(|point| point.height))),
        (term::DEBRIS_SLOPE_ANGLE, debris.slope_angle),
        (term::DEBRIS_DISTANCE, Some(debris.distance)),
        (term::DEBRIS_FAILURE_DEPTH, debris.failure_depth),
        (term::DEBRIS_PHI, Some(debris.phi)),
        (term::DEBRIS_VOLUME, debris.volume),
    ];
    state_numbers(sheet, root, numbers);
    state_or_zero(sheet, term::DEBRIS_FLAT_ANGLE, debris.flat_angle, "debris.flat_angle");
    let fence = project.fence.as_ref();
    let takes_debris = fence.is_some_and(|fence| wall.is_none() || fence.allowable_deposit.is_some());
    fence.iter().for_each(|fence| state_fence(sheet, fence));

    let mut survey = Survey::default();
    if !debris.points.is_empty() {
        let governed = [
            term::DEBRIS_MOVING_FORCE,
            term::DEBRIS_FLOW_HEIGHT,
            term::DEBRIS_HIGHEST_FLOW,
            term::DEBRIS_SURVEYED_VOLUME,
        ];
        survey = sheet
            .run_or_withhold(root, &governed, |sheet| surveyed(sheet, &debris.points, wall.is_some()))?
            .unwrap_or(survey);
    }
    sheet.work_out(root, &[term::DEBRIS_MOVING_FORCE, term::DEBRIS_VELOCITY, term::DEBRIS_IMPACT])?;

    let pocket = Pocket::new(debris, wall);
    // The accuracy is asked for only where it decides.
    if let Some((_, terrain)) = wall.and_then(|wall| wall.fill.as_ref())
        && pocket.is_buried_by(terrain, 1e-9)
        && pocket.is_buried_by(terrain, sheet.number(root, term::SLOPE_ACCURACY)?)
    {
        let reason = text!(
            "背後の地盤面がポケット底面より高く、土砂捕捉容量を過大に見込んでいます。平坦部の傾斜度 debris.flat_angle を背後の地盤面に合わせてください",
            "the backfill stands above the pocket's floor, so the capacity is overstated: raise debris.flat_angle to follow the backfill"
        );
        sheet.leave_open(root, limit::DEBRIS_POCKET_FLOOR, reason);
    }
    let filled = sheet.run_or_withhold(root, &[term::DEBRIS_CAPACITY, term::DEBRIS_DEPOSIT_HEIGHT], |sheet| {
        let mark = sheet.mark_with(&survey.shape);
        let plane =
            [term::DEBRIS_SLOPE_HEIGHT, term::DEBRIS_SLOPE_ANGLE, term::DEBRIS_DISTANCE, term::DEBRIS_FLAT_ANGLE];
        sheet.declare_values(root, &plane);
        sheet.declare_values(root, &[term::RETAINING_WALL_BACK_BATTER]);
        let (most, slope) =
            (sheet.number(root, term::DEBRIS_POCKET_HEIGHT)?, sheet.number(root, term::DEBRIS_DEPOSIT_SLOPE)?);
        let full = pocket.deposit(most, slope);
        sheet.state_result(root, term::DEBRIS_CAPACITY, full.area(), mark);
        let height = pocket.height_for(sheet.number(root, term::DEBRIS_VOLUME)?, slope, most);
        sheet.state_result(root, term::DEBRIS_DEPOSIT_HEIGHT, height, mark);
        Ok(full)
    })?;
    sheet.work_out(root, &[term::DEBRIS_DEPOSIT_THRUST])?;
    if takes_debris {
        sheet.tag(root, scope::FENCE);
        premises::of_fence(sheet);
        sheet.work_out(root, &[term::FENCE_POST_IMPACT_MOMENT, term::FENCE_POST_DEPOSIT_MOMENT])?;
    } else if fence.is_some() {
        let reason = text!(
            "柵は捕捉容量に見込まず、崩壊土砂は擁壁本体で受けます",
            "the fence is not counted on: the wall itself holds the debris"
        );
        sheet.rule_out(scope::FENCE, reason);
    }
    let stated = debris.points.iter().map(|point| point.failure_depth).chain(debris.failure_depth).fold(0.0, f64::max);
    if sheet.is_recording() && stated > 0.0 {
        let depths = if debris.points.is_empty() {
            sheet.number(root, term::DEBRIS_DEPTH).into_iter().collect()
        } else {
            survey.depths.clone()
        };
        if let Some(taken) = depths.into_iter().reduce(f64::max).filter(|taken| *taken < stated) {
            let warning = text!(
                "崩壊深 {stated} m は、基準により {taken} m として計算します",
                "By the standard, the depth of failure of {stated} m counts as {taken} m"
            );
            sheet.warn(root, Topic::Debris, warning);
        }
    }
    if sheet.is_recording() {
        if debris.points.is_empty() {
            survey.depths.extend(sheet.number(root, term::DEBRIS_DEPTH));
        }
        let runout = drawing::runout(project, debris, wall, &pocket, &survey, filled.unwrap_or_default());
        sheet.draw(root, Topic::Debris, || Diagram::Debris(runout));
    }
    Ok(())
}

fn state_fence(sheet: &mut Sheet, fence: &Fence) {
    let numbers = [
        (term::FENCE_HEIGHT, Some(fence.height)),
        (term::FENCE_POST_SPACING, fence.post_spacing),
        (term::FENCE_ALLOWABLE_IMPACT, fence.allowable_impact),
        (term::FENCE_ALLOWABLE_DEPOSIT, fence.allowable_deposit),
        (term::FENCE_DEFLECTION, fence.deflection),
        (term::FENCE_CLEARANCE, fence.clearance),
    ];
    state_numbers(sheet, At::ROOT, numbers);
}

/// Lets the slope fail from each point in turn. The greatest moment governs a wall, the greatest pressure a fence.
fn surveyed(sheet: &mut Sheet, points: &[SurveyPoint], has_wall: bool) -> Result<Survey, Gap> {
    let (root, effect) = (At::ROOT, if has_wall { term::DEBRIS_IMPACT_MOMENT } else { term::DEBRIS_IMPACT_PRESSURE });
    let (mut depths, mut sources, mut scopes) = (Vec::new(), Vec::new(), Vec::new());
    for (index, point) in points.iter().enumerate() {
        let number = index + 1;
        let at = sheet.open(root, scope::POINT, &number.to_string(), text!("地点{number}", "Point {number}"));
        sheet.state_input(at, term::POINT_DISTANCE, point.distance);
        sheet.state_input(at, term::DEBRIS_SLOPE_HEIGHT, point.height);
        sheet.state_input(at, term::DEBRIS_FAILURE_DEPTH, point.failure_depth);
        depths.push(sheet.number(at, term::DEBRIS_DEPTH)?);
        scopes.push(at);
        if point.height > 0.0 && point.failure_depth > 0.0 {
            sheet.number(at, effect)?;
            sheet.work_out(at, &[term::DEBRIS_VELOCITY])?;
            sources.push((index, at));
        }
    }
    sheet.greatest(root, term::DEBRIS_SLOPE_HEIGHT, &[(scopes[scopes.len() - 1], term::DEBRIS_SLOPE_HEIGHT)])?;
    let mark = sheet.mark();
    scopes.iter().for_each(|at| sheet.declare_values(*at, &[term::POINT_DISTANCE, term::DEBRIS_SLOPE_HEIGHT]));
    let shape = sheet.reads_since(mark);
    scopes.iter().for_each(|at| sheet.declare_values(*at, &[term::DEBRIS_DEPTH]));
    // The depth at the first point holds down to the foot.
    let places = points.iter().map(|point| Point::new(point.distance, point.height)).zip(depths.iter().copied());
    let places: Vec<_> = std::iter::once((Point::default(), depths[0])).chain(places).collect();
    let volume: f64 = places.windows(2).map(|pair| pair[0].0.distance(pair[1].0) * pair[0].1.midpoint(pair[1].1)).sum();
    sheet.state_result(root, term::DEBRIS_SURVEYED_VOLUME, volume, mark);

    let each = |name| sources.iter().map(|&(_, at)| (at, name)).collect::<Vec<_>>();
    sheet.greatest(root, term::DEBRIS_HIGHEST_FLOW, &each(term::DEBRIS_FLOW_HEIGHT))?;
    let governing = sheet.greatest(root, effect, &each(effect))?.map(|best| sources[best]);
    if let Some((index, at)) = governing {
        for name in [term::DEBRIS_FLOW_HEIGHT, term::DEBRIS_MOVING_FORCE] {
            // Which point governs follows from all of them.
            let mark = sheet.mark();
            let value = sheet.number(at, name)?;
            sheet.declare_values(root, &[effect]);
            sheet.state_result_by(root, name, value, mark, |_| {
                text!("最も不利な地点の値", "That of the point that governs")
            });
        }
        let number = index + 1;
        sheet.note(
            root,
            Topic::Debris,
            text!("地点{number}からの崩壊で決まります", "A failure from point {number} governs"),
        );
    }
    Ok(Survey { shape, depths, governing: governing.map(|(index, _)| index) })
}
