//! The design of a temporary wall: site, method, forces stage by stage, embedment, base and members.

mod balance;
mod base;
mod bearing;
mod cantilever;
mod column;
mod conventional;
mod embedment;
mod envelope;
mod loads;
mod members;
mod method;
mod overall;
mod site;
mod spans;
mod staged;
mod strata;
mod wall;

use crate::sheet::{Gap, Sheet};
use dodome_api::project::{Method, Project};
use embedment::Criteria;
use site::Site;

/// States and solves all that the checks of an excavation read. `project` must be valid.
pub(crate) fn analyse(sheet: &mut Sheet, project: &Project) -> Result<(), Gap> {
    let (site, method) = open(sheet, project)?;
    let criteria = if let Method::Cantilever | Method::Conventional = method {
        conventional::analyse(sheet, &site)?;
        staged::follow_hand_method(sheet, &site, method)?;
        embedment::criteria(sheet, &site)?
    } else {
        staged::analyse(sheet, &site, method)?
    };
    close(sheet, &site, criteria)
}

/// What comes before the forces, under every method and for a facing wall too.
fn open<'p>(sheet: &mut Sheet, project: &'p Project) -> Result<(Site<'p>, Method), Gap> {
    let site = Site::open(sheet, project)?;
    base::prepare(sheet, &site)?;
    let method = method::choose(sheet, &site)?;
    Ok((site, method))
}

/// What follows from them.
fn close(sheet: &mut Sheet, site: &Site, criteria: Criteria) -> Result<(), Gap> {
    members::load_wall(sheet, site)?;
    embedment::settle(sheet, site, criteria)?;
    base::check(sheet, site)?;
    overall::check(sheet, site)?;
    wall::show_stresses(sheet)?;
    members::design(sheet, site)?;
    strata::warn_of_unread_keys(sheet, site.ground);
    Ok(())
}
