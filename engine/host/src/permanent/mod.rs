//! Permanent walls, the fences that catch debris, and the slopes that they stand on.
//!
//! A wall's x runs from its toe towards the fill, and its y up from its base.

mod body;
pub(crate) mod cases;
mod conditions;
mod debris;
mod drawing;
mod forces;
mod ground;
mod pocket;
pub(crate) mod shape;
mod stability;
mod thrust;
mod wedge;

use crate::{
    diagram::Diagram,
    sheet::{At, Gap, Optional, Sheet},
    slip,
};
use cases::Case;
use dodome_api::{
    Topic,
    project::{Backfill, CaseKind, Project, RetainingWall, Slope, ThrustMethod},
};
use shape::{Shape, Terrain};

/// A wall with its geometry worked out.
struct Wall<'p> {
    project: &'p Project,
    written: &'p RetainingWall,
    shape: Shape,
    fill: Option<(&'p Backfill, Terrain)>,
}

impl<'p> Wall<'p> {
    fn of(project: &'p Project) -> Option<Self> {
        let written = project.retaining_wall.as_ref()?;
        let shape = Shape::of(written);
        let fill = project.backfill.as_ref().map(|fill| (fill, Terrain::of(&shape, fill)));
        Some(Self { project, written, shape, fill })
    }
}

/// Analyses a project that is not an excavation.
pub(crate) fn run(sheet: &mut Sheet, project: &Project) -> Result<(), Gap> {
    let (wall, cases) = (Wall::of(project), cases::of(project));
    let wall = wall.as_ref();
    conditions::earthquake(sheet, project, &cases)?;
    if let Some(wall) = wall {
        conditions::wall(sheet, wall)?;
        sheet.draw(At::ROOT, Topic::Conditions, || Diagram::Wall(drawing::section(wall)));
    }
    if let Some(debris) = &project.debris {
        debris::analyse(sheet, project, debris, wall)?;
    }
    let slope = project.slope.as_ref().map(|slope| ground::back_analysed(sheet, project, slope)).transpose()?;

    let mut with_circles = Vec::new();
    for case in &cases {
        // A slope with no load cases needs no scope to tell them apart.
        let is_alone = wall.is_none() && cases.len() == 1 && case.written.is_none();
        let at = if is_alone { At::ROOT } else { sheet.open(At::ROOT, "case", &case.name, case.title.clone()) };
        conditions::case(sheet, at, case)?;
        if let Some(wall) = wall.filter(|wall| wall.written.masonry.is_none()) {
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
            if let Some(wall) = wall {
                ground::state_upper_slope(sheet, at, slope, wall, case).ignore_gap()?;
            }
            with_circles.extend((!is_alone).then_some((at, "slip.safety")));
        }
    }
    if !with_circles.is_empty() {
        sheet.least(At::ROOT, "slip.safety", &with_circles)?;
    }
    Ok(())
}

/// A wall in one load case.
struct Loading<'l> {
    wall: &'l Wall<'l>,
    case: &'l Case<'l>,
    slope: Option<&'l Slope>,
}
