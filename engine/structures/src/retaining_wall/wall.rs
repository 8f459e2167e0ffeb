//! A wall as the procedure sees it.

use super::shape::{Outline, Terrain};
use crate::load_cases::DesignCase;
use dodome_api::project::{Backfill, Project, RetainingWall, Slope};

/// A wall with its geometry worked out.
pub struct Wall<'p> {
    pub project: &'p Project,
    pub written: &'p RetainingWall,
    pub shape: Outline,
    pub fill: Option<(&'p Backfill, Terrain)>,
}

impl<'p> Wall<'p> {
    pub fn of(project: &'p Project) -> Option<Self> {
        let written = project.retaining_wall.as_ref()?;
        let shape = Outline::of(written);
        let fill = project.backfill.as_ref().map(|fill| (fill, Terrain::of(&shape, fill)));
        Some(Self { project, written, shape, fill })
    }
}

/// A wall in one load case.
pub struct Loading<'l> {
    pub wall: &'l Wall<'l>,
    pub case: &'l DesignCase<'l>,
    pub slope: Option<&'l Slope>,
    /// Whether a replaced formula gives the base another width than the outline has.
    pub is_outline_stale: bool,
}
