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
mod strata;
mod wall;

use crate::sheet::{Gap, Sheet};
use dodome_api::{
    project::{Method, Project},
    text,
};
use site::Site;

/// States and solves all that the checks of an excavation read. `project` must be valid.
pub(crate) fn analyse(sheet: &mut Sheet, project: &Project) -> Result<(), Gap> {
    let site = Site::open(sheet, project)?;
    base::prepare(sheet, &site)?;
    match method::choose(sheet, &site)? {
        Method::Cantilever | Method::Conventional => {
            conventional::analyse(sheet, &site)?;
            members::load_wall(sheet, &site)?;
            embedment::settle(sheet, &site, &["embedment.chang", "embedment.balance"])?;
        }
        _ => {
            let message = text!("この計算方法は使えません", "this method is not available");
            return Err(Gap::error(message, text!("method を変えてください", "choose another method")));
        }
    }
    base::check(sheet, &site)?;
    overall::check(sheet, &site)?;
    wall::show_stresses(sheet)?;
    members::design(sheet, &site)
}
