//! The greatest forces over the stages, which the wall and its supports are checked for.

use super::site::{Site, StageState};
use crate::vocabulary::term;
use dodome_sheet::sheet::{At, Gap, Sheet};

/// The scopes of the stages that were analysed.
#[derive(Default)]
pub struct Envelope {
    stages: Vec<At>,
    /// The index of a level, and its scope in one stage.
    supports: Vec<(usize, At)>,
}

impl Envelope {
    /// Counts `step`, which must state or withhold its forces.
    pub fn add(&mut self, step: &StageState) {
        self.stages.push(step.at);
    }

    /// Opens the scope of a level in `step`, which must state or withhold its `support.load`.
    pub fn open(&mut self, sheet: &mut Sheet, site: &Site, step: &StageState, level: usize) -> At {
        let at = sheet.open_beside(step.at, site.levels[level].at);
        self.supports.push((level, at));
        at
    }

    /// Gives the whole project the greatest `name` of its stages.
    pub fn state_greatest(&self, sheet: &mut Sheet, name: &str) -> Result<(), Gap> {
        sheet.greatest(At::ROOT, name, &self.stages.iter().map(|at| (*at, name)).collect::<Vec<_>>()).map(drop)
    }

    /// The wall's moment and shear, the pressure between its piles or cores, and the load of each support.
    pub fn state_forces(&self, sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
        self.state_greatest(sheet, term::WALL_MOMENT)?;
        self.state_greatest(sheet, term::WALL_SHEAR)?;
        if let Some(name) = site.infill_pressure() {
            self.state_greatest(sheet, name)?;
        }
        for (index, level) in site.levels.iter().enumerate() {
            let own = self.supports.iter().filter(|(other, _)| *other == index);
            sheet.greatest(
                level.at,
                term::SUPPORT_LOAD,
                &own.map(|(_, at)| (*at, term::SUPPORT_LOAD)).collect::<Vec<_>>(),
            )?;
        }
        Ok(())
    }
}
