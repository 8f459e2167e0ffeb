//! The method and the order of the works, as the solver takes them.

use crate::{
    excavation::site::{Site, StageState},
    vocabulary::term,
};
use dodome_api::{project::Method, text};
use dodome_mechanics::staged;
use dodome_sheet::sheet::{At, Gap, Sheet};

/// The method and the order of the works.
pub struct Plan {
    pub method: Method,
    /// One for each step. Ground 0 is that before the works.
    pub stages: Vec<staged::Stage>,
}

impl Plan {
    pub fn new(sites: &[&Site], method: Method) -> Self {
        let site = sites[0];
        let differs = |before: &StageState, after: &StageState| {
            let levels = |step: &StageState| (step.floor, step.water_outside, step.water_inside);
            levels(before) != levels(after) || before.improved != after.improved || before.diagrams != after.diagrams
        };
        let changes = |site: &Site, index: usize| match (index.checked_sub(1), &site.steps[index]) {
            (Some(before), step) => differs(&site.steps[before], step),
            (None, step) => {
                step.floor > 0.0
                    || step.has_water_diagram()
                    || [step.water_outside, step.water_inside] != [site.ground.water; 2]
            }
        };
        let levels = |names: &[String]| {
            (0..site.levels.len()).filter(|level| names.contains(&site.levels[*level].support.name)).collect()
        };
        let mut ground = 0;
        let stages = site.steps.iter().enumerate().map(|(index, StageState { stage, .. })| {
            ground += usize::from(sites.iter().any(|site| changes(site, index)));
            let lining = stage.stiffen.as_ref().filter(|_| method == Method::TwoSided);
            let stiffen = lining.map(|it| staged::Stiffening { top: it.top, bottom: it.bottom, rigidity: it.ei });
            staged::Stage { ground, install: levels(&stage.install), remove: levels(&stage.remove), stiffen }
        });
        Self { method, stages: stages.collect() }
    }

    /// The indices of the steps that make a new ground.
    pub fn changes(&self) -> impl Iterator<Item = usize> {
        let before = |index: usize| index.checked_sub(1).map_or(0, |before| self.stages[before].ground);
        (0..self.stages.len()).filter(move |index| self.stages[*index].ground != before(*index))
    }

    pub fn reads_initial_ground(&self) -> bool {
        self.method == Method::TwoSided || self.stages[0].ground == 0 || !self.stages[0].install.is_empty()
    }

    /// Whether the ground in front stops at its passive limit.
    pub fn yields(&self) -> bool {
        !matches!(self.method, Method::Elastic | Method::VirtualSupport)
    }

    /// Whether a preload is pressed against springs behind the wall, as a step of its own.
    fn preloads_apart(&self, sheet: &mut Sheet, site: &Site) -> Result<bool, Gap> {
        let is_preloaded = site.levels.iter().any(|level| level.support.preload > 0.0);
        let is_total = matches!(self.method, Method::ElastoPlastic | Method::Elastic);
        Ok(is_preloaded && is_total && sheet.flag(At::ROOT, term::ANALYSIS_PRELOAD_APART)?)
    }

    pub fn solver(&self, sheet: &mut Sheet, site: &Site) -> Result<staged::Method, Gap> {
        Ok(match self.method {
            Method::TwoSided if sheet.flag(At::ROOT, term::ANALYSIS_OFFERS_TWO_SIDED)? => staged::Method::TwoSided,
            Method::TwoSided => {
                return Err(Gap::Lacks(text!(
                    "この基準には両面ばね法の規則がありません。method か standard を変えてください",
                    "this standard has no rules for the two-sided method: choose another method or standard"
                )));
            }
            Method::Cumulative => staged::Method::Cumulative { fixity: fixity(sheet, term::ANALYSIS_STRUT_FIXITY)? },
            Method::VirtualSupport => {
                staged::Method::VirtualSupport { fixity: fixity(sheet, term::ANALYSIS_PIN_FIXITY)? }
            }
            _ => staged::Method::TotalLoad { yields: self.yields(), preload_apart: self.preloads_apart(sheet, site)? },
        })
    }
}

fn fixity(sheet: &mut Sheet, name: &str) -> Result<f64, Gap> {
    let share = sheet.number(At::ROOT, name)?;
    let cure = || text!("0 以上 1 以下にしてください", "it must be from 0 to 1");
    let refusal = || Gap::error(text!("固定度 {name} が {share} です", "the fixity {name} is {share}"), cure());
    (0.0..=1.0).contains(&share).then_some(share).ok_or_else(refusal)
}
