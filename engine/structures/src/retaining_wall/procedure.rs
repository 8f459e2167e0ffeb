//! The steps of the design, load case by load case.

use super::{
    body, cases, conditions, cut, debris, doubts, drawing, front, ground, layers, masonry, overall, premises, slide,
    stability, validate,
    wall::{Loading, Wall},
};
use crate::{
    load_cases,
    objections::Objections,
    slip, slope,
    vocabulary::{choice::ThrustUsualMethod, scope, term},
};
use dodome_api::{
    Topic,
    project::{CaseKind, Project, ThrustMethod},
    text,
};
use dodome_sheet::{
    diagram::Diagram,
    mistake::Mistake,
    sheet::{At, Gap, Optional, Sheet},
};

pub fn analyse(sheet: &mut Sheet, project: &Project) -> Result<(), Gap> {
    let Some(mut wall) = Wall::of(project) else {
        // A fence alone has no load cases.
        return project.debris.iter().try_for_each(|debris| debris::analyse(sheet, project, debris, None));
    };
    load_cases::state_earthquake(sheet, project)?;
    wall.inputs = conditions::wall(sheet, &wall)?;
    let wall = &wall;
    let is_outline_stale =
        !sheet.agrees_with_figure(At::ROOT, term::RETAINING_WALL_BASE_WIDTH, wall.shape.base_width())?;
    let chosen = with_usual_method(sheet, wall)?;
    let mut cases = cases::due(sheet, chosen.as_ref().unwrap_or(project))?;
    conditions::earthquake_counts(sheet, wall, &cases);
    premises::of_wall(sheet, wall);
    load_cases::trust_calm(sheet, project, &cases);
    load_cases::doubt_names(sheet, project);
    slope::lasting_water::doubt_drier(sheet, project, &cases)?;
    slope::water::doubt_unused(sheet, project, &cases)?;
    doubts::raise(sheet, wall, &cases)?;
    sheet.draw_marked(At::ROOT, Topic::Conditions, is_outline_stale, || Diagram::Wall(drawing::section(wall)));
    if let Some(debris) = &project.debris {
        debris::analyse(sheet, project, debris, Some(wall))?;
    }
    let slope = project.slope.as_ref().map(|slope| slope::ground::back_analysed(sheet, project, slope)).transpose()?;
    slope.iter().for_each(|slope| front::state_edge(sheet, wall, slope));

    let (mut scopes, mut with_circles, mut shaken) = (Vec::new(), Vec::new(), Vec::new());
    let (mut on_masonry, mut lifted) = (Vec::new(), Vec::new());
    for case in &mut cases {
        let at = sheet.open(At::ROOT, scope::CASE, &case.name, case.title.clone());
        load_cases::state_case(sheet, at, case)?;
        let case = &*case;
        scopes.push(at);
        shaken.extend((case.kind == CaseKind::Seismic).then_some((at, term::CASE_KH)));
        let forces = conditions::loads(sheet, at, case);
        let loading = Loading { wall, case, slope: slope.as_ref(), forces: &forces, is_outline_stale };
        let mut base = None;
        if wall.written.masonry.is_none() {
            base = stability::analyse(sheet, at, &loading)?;
            body::analyse(sheet, at, &loading, base.as_ref())?;
        } else if wall.fill.is_some() && case.kind == CaseKind::Normal && !case.is_twin {
            masonry::state_thrust(sheet, at, &loading)?;
            on_masonry.push((at, term::THRUST_HORIZONTAL));
        }
        if doubts::state_strip_share(sheet, at, &loading).ignore_gap()? == Some(true) {
            lifted.push((at, term::THRUST_STRIP_LIFT));
        }
        doubts::of_case(sheet, at, &loading)?;
        layers::hold_against_wall(sheet, at, &loading)?;
        if let Some(slope) = &slope
            && !case.is_twin
            && matches!(case.kind, CaseKind::Normal | CaseKind::Seismic)
        {
            let mut settings = project.slip.clone();
            if case.method == ThrustMethod::SlipCircle {
                // A given circle is then the slide that the wall holds.
                settings.iter_mut().for_each(|settings| settings.circle = None);
            }
            let whole = |sheet: &mut Sheet| ground::whole(sheet, at, slope, &loading);
            slip::check(sheet, at, settings.as_ref(), whole)?;
            overall::state_outward_forces(sheet, at, &loading, whole)?;
            cut::state_safety(sheet, at, &loading)?;
            slide::state_restraint(sheet, at, &loading, base.as_ref())?;
            // Whatever keeps these circles from being tried has already left the others open.
            ground::state_upper_slope(sheet, at, slope, wall, case).ignore_gap()?;
            ground::state_lower_slope(sheet, at, slope, wall, case).ignore_gap()?;
            layers::hold_against_circles(sheet, at, &loading).ignore_gap()?;
            with_circles.push((at, term::SLIP_SAFETY));
        }
    }
    if !shaken.is_empty() {
        sheet.greatest(At::ROOT, term::EARTHQUAKE_GREATEST_COEFFICIENT, &shaken)?;
    }
    if !lifted.is_empty() {
        sheet.greatest(At::ROOT, term::THRUST_GREATEST_LIFT, &lifted)?;
    }
    if !on_masonry.is_empty() {
        conditions::greatest_load(sheet, wall, &scopes, term::MASONRY_LOAD)?;
        sheet.greatest(At::ROOT, term::MASONRY_PUSH, &on_masonry)?;
    }
    if slope.is_none() {
        overall::without_slope(sheet, wall, &scopes)?;
        cut::state_load(sheet, wall, &scopes)?;
    }
    if !with_circles.is_empty() {
        sheet.least(At::ROOT, term::SLIP_SAFETY, &with_circles)?;
    }
    Ok(())
}

/// The project with the standard's usual method for the thrust, if it states none and that is not the trial wedge.
fn with_usual_method(sheet: &mut Sheet, wall: &Wall) -> Result<Option<Project>, Gap> {
    if wall.written.masonry.is_some() || wall.fill.as_ref().is_none_or(|(fill, _)| fill.pressure.is_some()) {
        return Ok(None);
    }
    let method = match sheet.choice(At::ROOT)? {
        ThrustUsualMethod::TrialWedge => return Ok(None),
        ThrustUsualMethod::Coulomb => ThrustMethod::Coulomb,
    };
    let (mut project, mut found) = (wall.project.clone(), Objections::default());
    project.backfill.iter_mut().for_each(|fill| fill.pressure = Some(method));
    // A formula takes less than the wedge does, and validation did not know that it would be chosen.
    validate::check(&project, &mut found);
    if let Some(mistake) = found.0.into_iter().next() {
        let usual =
            text!("この基準の標準の算定法は使えません", "the standard's usual method for the thrust does not fit");
        let cure = text!("backfill.pressure を指定してください", "State backfill.pressure");
        return Err(Mistake::new(usual.join(": ", &mistake.message), cure).at_key("backfill.pressure").into());
    }
    if wall.fill.as_ref().is_some_and(|(fill, _)| fill.c > 0.0) {
        sheet.warn(At::ROOT, Topic::Conditions, conditions::ignores_cohesion());
    }
    Ok(Some(project))
}
