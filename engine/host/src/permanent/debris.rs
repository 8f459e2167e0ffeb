//! The debris that reaches a catch wall or a fence: its force while it moves, and its deposit.

use super::{Wall, conditions::state_numbers, drawing, pocket::Pocket};
use crate::{
    diagram::Diagram,
    sheet::{At, Gap, Sheet},
};
use dodome_api::{
    Topic,
    project::{Debris, Fence, Project, SurveyPoint},
    text,
};
use dodome_mechanics::plane::Point;

pub(super) fn analyse(sheet: &mut Sheet, project: &Project, debris: &Debris, wall: Option<&Wall>) -> Result<(), Gap> {
    let root = At::ROOT;
    sheet.tag(root, "debris");
    let numbers = [
        ("debris.slope_height", debris.slope_height.or(debris.points.last().map(|point| point.height))),
        ("debris.slope_angle", debris.slope_angle),
        ("debris.flat_angle", Some(debris.flat_angle)),
        ("debris.distance", Some(debris.distance)),
        ("debris.failure_depth", debris.failure_depth),
        ("debris.phi", Some(debris.phi)),
        ("debris.volume", debris.volume),
    ];
    state_numbers(sheet, root, numbers);
    let fence = project.fence.as_ref();
    let takes_debris = fence.is_some_and(|fence| wall.is_none() || fence.allowable_deposit.is_some());
    fence.iter().for_each(|fence| state_fence(sheet, fence));

    let mut survey = Survey::default();
    if !debris.points.is_empty() {
        let governed = ["debris.moving_force", "debris.flow_height", "debris.highest_flow", "debris.surveyed_volume"];
        survey =
            sheet.attempt(root, &governed, |sheet| surveyed(sheet, &debris.points, wall.is_some()))?.unwrap_or(survey);
    }
    sheet.show(root, &["debris.moving_force", "debris.velocity", "debris.impact"])?;

    let pocket = Pocket::new(debris, wall);
    let filled = sheet.attempt(root, &["debris.capacity", "debris.deposit_height"], |sheet| {
        let mark = sheet.mark();
        let (most, slope) = (sheet.number(root, "debris.pocket_height")?, sheet.number(root, "debris.deposit_slope")?);
        let full = pocket.deposit(most, slope);
        sheet.solved(root, "debris.capacity", full.area(), mark);
        let height = pocket.height_for(sheet.number(root, "debris.volume")?, slope, most);
        sheet.solved(root, "debris.deposit_height", height, mark);
        Ok(full)
    })?;
    sheet.show(root, &["debris.deposit_thrust"])?;
    if takes_debris {
        sheet.tag(root, "fence");
        sheet.show(root, &["fence.post_impact_moment", "fence.post_deposit_moment"])?;
    }
    if sheet.is_recording() {
        if debris.points.is_empty() {
            survey.depths.extend(sheet.number(root, "debris.depth"));
        }
        let runout = drawing::runout(project, debris, wall, &pocket, &survey, filled.unwrap_or_default());
        sheet.draw(root, Topic::Debris, || Diagram::Debris(runout));
    }
    Ok(())
}

fn state_fence(sheet: &mut Sheet, fence: &Fence) {
    let numbers = [
        ("fence.height", Some(fence.height)),
        ("fence.post_spacing", fence.post_spacing),
        ("fence.allowable_impact", fence.allowable_impact),
        ("fence.allowable_deposit", fence.allowable_deposit),
        ("fence.deflection", fence.deflection),
        ("fence.clearance", fence.clearance),
    ];
    state_numbers(sheet, At::ROOT, numbers);
}

#[derive(Default)]
pub(super) struct Survey {
    /// The depth of failure that counts at each point; on a plane slope, the one depth.
    pub depths: Vec<f64>,
    pub governing: Option<usize>,
}

/// Lets the slope fail from each point in turn. The greatest moment governs a wall, the greatest pressure a fence.
fn surveyed(sheet: &mut Sheet, points: &[SurveyPoint], has_wall: bool) -> Result<Survey, Gap> {
    let (root, effect) = (At::ROOT, if has_wall { "debris.impact_moment" } else { "debris.impact_pressure" });
    let (mut depths, mut sources) = (Vec::new(), Vec::new());
    let mark = sheet.mark();
    for (index, point) in points.iter().enumerate() {
        let number = index + 1;
        let at = sheet.open(root, "point", &number.to_string(), text!("地点{number}", "Point {number}"));
        sheet.state(at, "point.distance", point.distance);
        sheet.state(at, "debris.slope_height", point.height);
        sheet.state(at, "debris.failure_depth", point.failure_depth);
        depths.push(sheet.number(at, "debris.depth")?);
        if point.height > 0.0 && point.failure_depth > 0.0 {
            sheet.number(at, effect)?;
            sheet.show(at, &["debris.velocity"])?;
            sources.push((index, at));
        }
    }
    // The depth at the first point holds down to the foot.
    let places = points.iter().map(|point| Point::new(point.distance, point.height)).zip(depths.iter().copied());
    let places: Vec<_> = std::iter::once((Point::default(), depths[0])).chain(places).collect();
    let volume: f64 = places.windows(2).map(|pair| pair[0].0.distance(pair[1].0) * pair[0].1.midpoint(pair[1].1)).sum();
    sheet.solved(root, "debris.surveyed_volume", volume, mark);

    let each = |name| sources.iter().map(|&(_, at)| (at, name)).collect::<Vec<_>>();
    sheet.greatest(root, "debris.highest_flow", &each("debris.flow_height"))?;
    let governing = sheet.greatest(root, effect, &each(effect))?.map(|best| sources[best]);
    if let Some((index, at)) = governing {
        for name in ["debris.flow_height", "debris.moving_force"] {
            sheet.greatest(root, name, &[(at, name)])?;
        }
        let number = index + 1;
        sheet.note(
            root,
            Topic::Debris,
            text!("地点{number}からの崩壊で決まります", "A failure from point {number} governs"),
        );
    }
    Ok(Survey { depths, governing: governing.map(|(index, _)| index) })
}
