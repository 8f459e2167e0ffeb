//! What acts on the whole wall in one load case.

use super::{face::Thrust, force::Spread, forces::Loads};
use dodome_sheet::sheet::Gap;

pub(super) struct Base {
    pub thrust: Option<Thrust>,
    /// All but the uplift.
    pub loads: Loads,
    /// Along x.
    pub uplift: Option<Spread>,
    /// Along x; or why the ground gives none.
    pub reaction: Result<Spread, Gap>,
}
