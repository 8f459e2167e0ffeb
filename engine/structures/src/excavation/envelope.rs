//! The greatest forces over the stages, which the wall and its supports are checked for.

use super::site::{Level, Site, StageState};
use crate::vocabulary::term;
use dodome_sheet::sheet::{At, Gap, Sheet};

/// The scopes of the stages that were analysed.
#[derive(Default)]
pub struct Envelope {
    stages: Vec<At>,
    /// The index of a level, the scope of a stage, and the level's scope in that stage.
    supports: Vec<(usize, At, At)>,
}

impl Envelope {
    /// Counts `step`, which must state or withhold its forces.
    pub fn add(&mut self, step: &StageState) {
        self.stages.push(step.at);
    }

    /// Opens the scope of a level in `step`, which must state or withhold its `support.load`.
    pub fn open(&mut self, sheet: &mut Sheet, site: &Site, step: &StageState, level: usize) -> At {
        let at = sheet.open_beside(step.at, site.levels[level].at);
        self.supports.push((level, step.at, at));
        at
    }

    /// Gives the whole project the greatest `name` of its stages.
    pub fn state_greatest(&self, sheet: &mut Sheet, name: &str) -> Result<(), Gap> {
        sheet.greatest(At::ROOT, name, &self.stages.iter().map(|at| (*at, name)).collect::<Vec<_>>()).map(drop)
    }

    /// The wall's moment and shear, and the pressure between its piles or cores.
    pub fn state_wall_forces(&self, sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
        self.state_greatest(sheet, term::WALL_MOMENT)?;
        self.state_greatest(sheet, term::WALL_SHEAR)?;
        site.infill_pressure().map_or(Ok(()), |name| self.state_greatest(sheet, name))
    }

    /// The loads of a level, in the stages that `counts`.
    pub fn loads(&self, level: &Level, counts: impl Fn(At) -> bool) -> Vec<(At, &'static str)> {
        let own = self.supports.iter().filter(|(index, stage, _)| *index == level.index && counts(*stage));
        own.map(|(.., at)| (*at, term::SUPPORT_LOAD)).collect()
    }

    /// The wall's forces, and the greatest load of each support.
    pub fn state_forces(&self, sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
        self.state_wall_forces(sheet, site)?;
        for level in &site.levels {
            sheet.greatest(level.at, term::SUPPORT_LOAD, &self.loads(level, |_| true))?;
        }
        Ok(())
    }
}
