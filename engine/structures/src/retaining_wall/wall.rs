//! A wall as the procedure sees it.

use super::shape::{Cut, Outline, Terrain};
use crate::{load_cases::DesignCase, slope::conditions::Described};
use dodome_api::project::{Backfill, Project, RetainingWall};
use dodome_sheet::sheet::Reads;

/// A wall with its geometry worked out.
pub struct Wall<'p> {
    pub project: &'p Project,
    pub written: &'p RetainingWall,
    pub shape: Outline,
    pub fill: Option<(&'p Backfill, Terrain)>,
    /// Empty until the wall is stated on a sheet.
    pub inputs: Inputs,
}

/// The inputs behind each part of the geometry.
#[derive(Default)]
pub struct Inputs {
    pub outline: Reads,
    /// Where the back and the end of the heel lie, from the top of the fill.
    pub back: Reads,
    /// The shape of the ground, from the top of the fill.
    pub terrain: Reads,
    pub strips: Reads,
}

impl<'p> Wall<'p> {
    pub fn of(project: &'p Project) -> Option<Self> {
        let written = project.retaining_wall.as_ref()?;
        let shape = Outline::of(written);
        let fill = project.backfill.as_ref().map(|fill| (fill, Terrain::of(&shape, fill)));
        Some(Self { project, written, shape, fill, inputs: Inputs::default() })
    }

    pub fn cut(&self) -> Option<Cut> {
        let cut = self.fill.as_ref()?.0.cut.as_ref()?;
        Some(Cut { foot: self.shape.base_width() + cut.offset, batter: 1.0 / libm::tan(cut.angle.to_radians()) })
    }
}

/// A wall in one load case.
#[derive(Clone, Copy)]
pub struct Loading<'l> {
    pub wall: &'l Wall<'l>,
    pub case: &'l DesignCase<'l>,
    pub slope: Option<&'l Described>,
    /// The inputs of the case's further forces.
    pub forces: &'l [Reads],
    /// Whether a replaced formula gives the base another width than the outline has.
    pub is_outline_stale: bool,
}
