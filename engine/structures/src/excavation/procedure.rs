//! The steps of the design, by the method that is chosen.

use super::{base, conventional, embedment, frame, site::Needs, sizing, staged, surroundings};
use crate::vocabulary::term;
use dodome_api::project::{Method, Project};
use dodome_sheet::{
    outcome::Outcome,
    sheet::{Gap, Sheet},
};

/// States and solves all that the checks of an excavation read. `project` must be valid.
pub fn analyse(sheet: &mut Sheet, project: &Project) -> Result<(), Gap> {
    let needs = sizing::find(sheet, project, design)?;
    design(sheet, project, &needs)
}

fn design(sheet: &mut Sheet, project: &Project, needs: &Needs) -> Result<(), Gap> {
    let (mut site, method) = frame::open(sheet, project)?;
    site.needs.clone_from(needs);
    let by_hand = matches!(method, Method::Cantilever | Method::Conventional);
    let criteria = if by_hand {
        conventional::analyse(sheet, &site)?;
        staged::follow_hand_method(sheet, &site, method)?;
        embedment::criteria(sheet, &site)?
    } else {
        staged::analyse(sheet, &site, method)?
    };
    frame::close(sheet, &site, criteria)?;
    if by_hand {
        conventional::conclude(sheet, &site)?;
    } else {
        base::doubt_unstated_head(sheet, &site)?;
    }
    surroundings::state(sheet, &site)
}

pub fn keep_found_sizes(project: &mut Project, outcome: &Outcome) {
    if let Some(wall) = &mut project.wall {
        wall.toe = wall.toe.or(outcome.number(term::WALL_TOE));
        wall.lagging_thickness = wall.lagging_thickness.or(outcome.number(term::LAGGING_THICKNESS));
    }
}
