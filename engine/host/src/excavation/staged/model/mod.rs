//! The works as the solver takes them, and their solution for given toes.

mod wall;

use super::{Side, results, supports};
use crate::{
    excavation::site::Step,
    sheet::{At, Gap, Sheet},
};
use dodome_api::{project::Method, text};
use dodome_mechanics::{
    beam::{Failure, Mesh},
    movement::Deflection,
    staged::{self, Analysis, Ground, Response},
};

/// Each round seats the anchor piles anew. A few suffice, unless the pile all but moves with the wall.
const MOST_ROUNDS: usize = 5000;

/// The method and the order of the works.
pub struct Plan {
    pub method: Method,
    /// One for each step. Ground 0 is that before the works.
    pub stages: Vec<staged::Stage>,
}

pub struct Solution {
    /// Each wall's mesh, in depths from its own surface.
    meshes: Vec<Mesh>,
    walls: Vec<staged::Wall>,
    analysis: Analysis,
}

/// One wall of a solution.
#[derive(Clone, Copy)]
pub struct Solved<'s> {
    solution: &'s Solution,
    side: usize,
    /// In depths from this wall's own surface. Floors and plastic zones are from the project's.
    pub mesh: &'s Mesh,
    pub wall: &'s staged::Wall,
}

impl Plan {
    pub fn new(sides: &[Side], method: Method) -> Self {
        let site = sides[0].site;
        let differs = |before: &Step, after: &Step| {
            let levels = |step: &Step| (step.floor, step.water_outside, step.water_inside);
            levels(before) != levels(after) || before.improved != after.improved
        };
        let changes = |side: &Side, index: usize| match (index.checked_sub(1), &side.site.steps[index]) {
            (Some(before), step) => differs(&side.site.steps[before], step),
            (None, step) => step.floor > 0.0 || [step.water_outside, step.water_inside] != [side.site.ground.water; 2],
        };
        let levels = |names: &[String]| {
            (0..site.levels.len()).filter(|level| names.contains(&site.levels[*level].support.name)).collect()
        };
        let mut ground = 0;
        let stages = site.steps.iter().enumerate().map(|(index, Step { stage, .. })| {
            ground += usize::from(sides.iter().any(|side| changes(side, index)));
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
    fn preloads_apart(&self, side: &mut Side) -> Result<bool, Gap> {
        let is_preloaded = side.site.levels.iter().any(|level| level.support.preload > 0.0);
        let is_total = matches!(self.method, Method::ElastoPlastic | Method::Elastic);
        Ok(is_preloaded && is_total && side.sheet.flag(At::ROOT, "analysis.preload_apart")?)
    }

    fn solver(&self, side: &mut Side) -> Result<staged::Method, Gap> {
        Ok(match self.method {
            Method::TwoSided if side.sheet.flag(At::ROOT, "analysis.offers_two_sided")? => staged::Method::TwoSided,
            Method::TwoSided => {
                return Err(Gap::Lacks(text!(
                    "この基準には両面ばね法の規則がありません。method か standard を変えてください",
                    "this standard has no rules for the two-sided method: choose another method or standard"
                )));
            }
            Method::Cumulative => staged::Method::Cumulative { fixity: fixity(side.sheet, "analysis.strut_fixity")? },
            Method::VirtualSupport => {
                staged::Method::VirtualSupport { fixity: fixity(side.sheet, "analysis.pin_fixity")? }
            }
            _ => staged::Method::TotalLoad { yields: self.yields(), preload_apart: self.preloads_apart(side)? },
        })
    }
}

fn fixity(sheet: &mut Sheet, name: &str) -> Result<f64, Gap> {
    let share = sheet.number(At::ROOT, name)?;
    let cure = || text!("0 以上 1 以下にしてください", "it must be from 0 to 1");
    let refusal = || Gap::error(text!("固定度 {name} が {share} です", "the fixity {name} is {share}"), cure());
    (0.0..=1.0).contains(&share).then_some(share).ok_or_else(refusal)
}

/// Solves every stage. A collapse is a solution too, which ends at the stage before it.
pub fn solve(sides: &mut [Side], plan: &Plan, toes: &[f64]) -> Result<Solution, Gap> {
    let solver = plan.solver(&mut sides[0])?;
    let (mut meshes, mut walls) = (Vec::new(), Vec::new());
    for (side, toe) in sides.iter_mut().zip(toes) {
        let (mesh, wall) = wall::build(side, plan, solver, *toe)?;
        meshes.push(mesh);
        walls.push(wall);
        side.rods.iter_mut().try_for_each(|rod| rod.reset())?;
    }
    let mut solution = Solution { meshes, walls, analysis: Analysis { stages: Vec::new(), stopped: None } };
    for _ in 0..MOST_ROUNDS {
        let props = supports::props(sides, plan)?;
        solution.analysis = staged::analyse(solver, &solution.walls, &props, &plan.stages);
        match solution.analysis.stopped {
            Some(Failure::Collapse(_)) => return Ok(solution),
            Some(failure) => return Err(solver_error(failure, solution.analysis.stages.len() + 1)),
            None => {}
        }
        let mut moved = false;
        for (index, Side { sheet, site, rods, .. }) in sides.iter_mut().enumerate() {
            for rod in rods {
                moved |= rod.follow(sheet, site, solution.of(index))?;
            }
        }
        if !moved {
            return Ok(solution);
        }
    }
    Err(Gap::error(
        text!("控え杭のばね定数が収束しません", "the stiffness of the anchor piles does not converge"),
        text!("控え杭を壁から離すか、stiffness を指定してください", "move them from the wall, or state a stiffness"),
    ))
}

fn solver_error(failure: Failure, stage: usize) -> Gap {
    Gap::error(
        text!(
            "ステップ{stage}の計算でつり合い解を確認できませんでした（{failure}）",
            "the solver could not verify an equilibrium in stage {stage} ({failure})"
        ),
        text!(
            "壁・支保工・地盤の剛性に極端な値がないか確かめてください",
            "check for an extreme stiffness of the wall, a support or the ground"
        ),
    )
}

impl Solution {
    pub fn of(&self, side: usize) -> Solved<'_> {
        Solved { solution: self, side, mesh: &self.meshes[side], wall: &self.walls[side] }
    }

    pub fn toes(&self) -> Vec<f64> {
        self.meshes.iter().map(|mesh| mesh.depths()[mesh.elements()]).collect()
    }
}

impl<'s> Solved<'s> {
    /// The responses of the stages that stand.
    pub fn responses(self) -> impl Iterator<Item = &'s Response> {
        self.solution.analysis.stages.iter().map(move |walls| &walls[self.side])
    }

    /// The response after the step `index`, or why there is none.
    pub fn response(self, index: usize) -> Result<&'s Response, Gap> {
        let Analysis { stages, stopped } = &self.solution.analysis;
        stages.get(index).map(|walls| &walls[self.side]).ok_or_else(|| results::collapse(*stopped, stages.len() + 1))
    }

    pub fn stands(self) -> Result<(), Gap> {
        let Analysis { stages, stopped } = &self.solution.analysis;
        stopped.map_or(Ok(()), |_| Err(results::collapse(*stopped, stages.len() + 1)))
    }

    /// How the wall draws the ground along at each step.
    pub fn deflections(self) -> Result<Vec<Deflection>, Gap> {
        self.stands()?;
        Ok(self.responses().map(move |response| Deflection::new(self.mesh, &response.displacement)).collect())
    }

    /// The embedded length that is still elastic: as a percentage, and the part that reaches the toe.
    pub fn elastic(self, ground: &Ground, response: &Response) -> [f64; 2] {
        let (floor, toe) = (ground.floor, self.wall.mesh.depths()[self.mesh.elements()]);
        // Before the works nothing is out of balance, so no spring has been given its limits.
        if std::ptr::eq(ground, &self.wall.grounds[0]) {
            return [100.0, toe - floor];
        }
        let tip = response.elastic_tip(floor, toe);
        [100.0 * response.elastic_length(floor, toe) / (toe - floor), if tip > Mesh::SAME_DEPTH { tip } else { 0.0 }]
    }
}
