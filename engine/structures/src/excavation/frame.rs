//! What comes before a wall's forces and what follows from them, under every method and for a facing wall too.

use super::{
    anchor_row, base,
    embedment::{self, Criteria},
    free_length, members, method, overall, overdig, plausible, premises, sharing,
    site::Site,
    wall, wall_sizes,
};
use crate::ground::strata;
use dodome_api::project::{Method, Project};
use dodome_sheet::sheet::{Gap, Sheet};

/// States the project, and chooses the method.
pub fn open<'p>(sheet: &mut Sheet, project: &'p Project) -> Result<(Site<'p>, Method), Gap> {
    let site = Site::open(sheet, project)?;
    sharing::state_tied(sheet, &site);
    base::prepare(sheet, &site)?;
    let method = method::choose(sheet, &site)?;
    Ok((site, method))
}

/// Settles the toe, and states what the checks of the floor and the members read.
pub fn close(sheet: &mut Sheet, site: &Site, criteria: Criteria) -> Result<(), Gap> {
    members::load_wall(sheet, site)?;
    embedment::settle(sheet, site, criteria)?;
    base::check(sheet, site)?;
    overall::check(sheet, site)?;
    wall::show_stresses(sheet, site.wall)?;
    free_length::state(sheet, site)?;
    overdig::state(sheet, site);
    members::design(sheet, site)?;
    strata::warn_of_unread_keys(sheet, site.ground);
    plausible::check(sheet, site)?;
    wall_sizes::check(sheet, site.wall)?;
    anchor_row::check(sheet, site)?;
    premises::state(sheet, site)
}
