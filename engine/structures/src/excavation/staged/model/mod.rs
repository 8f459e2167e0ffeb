//! Solves the works for given toes.

mod wall;

use super::{plan::Plan, side::WallSide, solution::Solution, supports};
use dodome_api::text;
use dodome_mechanics::{
    beam::Failure,
    staged::{self, Analysis},
};
use dodome_sheet::sheet::Gap;

/// Each round seats the anchor piles anew. A few suffice, unless the pile all but moves with the wall.
const MOST_ROUNDS: usize = 5000;

/// Solves every stage. A collapse is a solution too, which ends at the stage before it.
pub fn solve(sides: &mut [WallSide], plan: &Plan, toes: &[f64]) -> Result<Solution, Gap> {
    let solver = plan.solver(sides[0].sheet, sides[0].site)?;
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
        for (index, WallSide { sheet, site, rods, .. }) in sides.iter_mut().enumerate() {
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
