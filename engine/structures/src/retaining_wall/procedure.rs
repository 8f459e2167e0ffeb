//! The steps of the design, load case by load case.

use super::{
    body, cases, conditions, debris, drawing, ground, stability,
    wall::{Loading, Wall},
};
use crate::{
    load_cases, slip, slope,
    vocabulary::{scope, term},
};
use dodome_api::{
    Topic,
    project::{CaseKind, Project, ThrustMethod},
};
use dodome_sheet::{
    diagram::Diagram,
    sheet::{At, Gap, Optional, Sheet},
};

pub fn analyse(sheet: &mut Sheet, project: &Project) -> Result<(), Gap> {
    let Some(wall) = &Wall::of(project) else {
        // A fence alone has no load cases.
        return project.debris.iter().try_for_each(|debris| debris::analyse(sheet, project, debris, None));
    };
    let cases = cases::of(project);
    conditions::earthquake_counts(sheet, wall, &cases);
    load_cases::state_earthquake(sheet, project)?;
    conditions::wall(sheet, wall)?;
    sheet.draw(At::ROOT, Topic::Conditions, || Diagram::Wall(drawing::section(wall)));
    if let Some(debris) = &project.debris {
        debris::analyse(sheet, project, debris, Some(wall))?;
    }
    let slope = project.slope.as_ref().map(|slope| slope::ground::back_analysed(sheet, project, slope)).transpose()?;

    let mut with_circles = Vec::new();
    for case in &cases {
        let at = sheet.open(At::ROOT, scope::CASE, &case.name, case.title.clone());
        load_cases::state_case(sheet, at, case)?;
        if wall.written.masonry.is_none() {
            let loading = Loading { wall, case, slope: slope.as_ref() };
            let base = stability::analyse(sheet, at, &loading)?;
            body::analyse(sheet, at, &loading, base.as_ref())?;
        }
        if let Some(slope) = &slope
            && !case.is_twin
            && matches!(case.kind, CaseKind::Normal | CaseKind::Seismic)
        {
            let mut settings = project.slip.clone();
            if case.method == ThrustMethod::SlipCircle {
                // A given circle is then the slide that the wall holds.
                settings.iter_mut().for_each(|settings| settings.circle = None);
            }
            slip::check(sheet, at, settings.as_ref(), |sheet| ground::whole(sheet, at, slope, wall, case))?;
            ground::state_upper_slope(sheet, at, slope, wall, case).ignore_gap()?;
            with_circles.push((at, term::SLIP_SAFETY));
        }
    }
    if !with_circles.is_empty() {
        sheet.least(At::ROOT, term::SLIP_SAFETY, &with_circles)?;
    }
    Ok(())
}
