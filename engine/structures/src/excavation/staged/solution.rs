//! What the solver gives for the walls, stage by stage.

use crate::ground::strata::PRECISION;
use dodome_api::text;
use dodome_mechanics::{
    beam::{Failure, Mechanism, Mesh},
    movement::Deflection,
    staged::{self, Analysis, Ground, Response},
};
use dodome_sheet::sheet::Gap;

pub struct Solution {
    /// Each wall's mesh, in depths from its own surface.
    pub meshes: Vec<Mesh>,
    pub walls: Vec<staged::Wall>,
    pub analysis: Analysis,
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
        stages.get(index).map(|walls| &walls[self.side]).ok_or_else(|| collapse(*stopped, stages.len() + 1))
    }

    pub fn stands(self) -> Result<(), Gap> {
        let Analysis { stages, stopped } = &self.solution.analysis;
        stopped.map_or(Ok(()), |_| Err(collapse(*stopped, stages.len() + 1)))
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
        // A sliver of another layer at the very tip neither makes an elastic zone nor spoils one.
        let sliver = PRECISION.min((toe - floor) / 2.0);
        let above = response.plastic_front.iter().filter(|zone| zone[0] < toe - sliver);
        let tip = toe - above.fold(floor, |end, zone| zone[1].max(end));
        [100.0 * response.elastic_length(floor, toe) / (toe - floor), if tip > sliver { tip } else { 0.0 }]
    }
}

/// Why the stage `number` has no equilibrium. The stages after it have none either.
fn collapse(failure: Option<Failure>, number: usize) -> Gap {
    let cause = match failure {
        Some(Failure::Collapse(Mechanism::Rotation { pivot, toe_forward: true, .. })) => text!(
            "受働抵抗が足りず、深さ {pivot:.2} m を中心に根入れ部が掘削側へ押し出されます",
            "the passive resistance is too small, and the toe kicks out about the depth {pivot:.2} m"
        ),
        Some(Failure::Collapse(Mechanism::Rotation { pivot, .. })) => text!(
            "受働抵抗が足りず、深さ {pivot:.2} m を中心に壁が掘削側へ倒れます",
            "the passive resistance is too small, and the wall overturns about the depth {pivot:.2} m"
        ),
        Some(Failure::Collapse(Mechanism::Translation { .. })) => {
            text!("受働抵抗が足りず、壁全体が滑り出します", "the passive resistance is too small, and the wall slides")
        }
        Some(Failure::Collapse(Mechanism::Unpinned)) => text!(
            "仮想支点になる固い地盤に壁が届いていません",
            "the wall reaches no ground that is firm enough to be its virtual support"
        ),
        _ => text!(
            "切ばりでつないだ両側の壁を、地盤が支えきれません",
            "the ground cannot hold the two walls that the struts join"
        ),
    };
    let place = text!("ステップ{number}で崩壊します", "it collapses in stage {number}");
    Gap::Fails(place.join(": ", &cause))
}
