//! The methods that follow the wall through the works as a beam on springs.

mod criteria;
mod curve;
mod facing;
mod limits;
mod model;
mod neighbours;
mod pressures;
mod profile;
mod results;
mod supports;
mod tie_rod;
mod toe;
mod water;

use super::{embedment::Criteria, site::Site};
use crate::sheet::{Gap, Mark, Sheet};
use dodome_api::{project::Method, text};
use model::Plan;
use pressures::Pressures;
use tie_rod::Rod;

/// One wall with its ground, on its own sheet.
struct Side<'s, 'a> {
    sheet: &'s mut Sheet<'a>,
    site: &'s Site<'s>,
    criteria: Criteria,
    /// How far its ground surface lies below that of the project.
    surface: f64,
    /// One for each ground of the plan.
    pressures: Vec<Pressures<'s>>,
    rods: Vec<Rod>,
    mark: Mark,
}

impl<'s, 'a> Side<'s, 'a> {
    fn new(sheet: &'s mut Sheet<'a>, site: &'s Site<'s>, surface: f64) -> Self {
        let mark = sheet.mark();
        Self { sheet, site, criteria: Vec::new(), surface, pressures: Vec::new(), rods: Vec::new(), mark }
    }
}

/// Gives every stage its forces, and returns the criteria of the embedment.
pub fn analyse(sheet: &mut Sheet, site: &Site, method: Method) -> Result<Criteria, Gap> {
    limits::vet(sheet, site, method)?;
    let Some(facing) = &site.project.facing else {
        return analyse_sides([Side::new(sheet, site, 0.0)], method).map(|[criteria]| criteria);
    };
    let project = facing::mirror(site, facing, method)?;
    let mut far = sheet.annex("facing", text!("対面壁", "Facing wall"));
    let (mut far_site, _) = super::open(&mut far, &project).map_err(facing::blame)?;
    far_site.is_facing = true;
    facing::explain(&mut far, facing);
    let sides = [Side::new(sheet, site, 0.0), Side::new(&mut far, &far_site, facing.surface)];
    let [criteria, far_criteria] = analyse_sides(sides, method)?;
    super::close(&mut far, &far_site, far_criteria)?;
    sheet.attach(far)?;
    Ok(criteria)
}

fn analyse_sides<const N: usize>(mut sides: [Side; N], method: Method) -> Result<[Criteria; N], Gap> {
    let plan = Plan::new(&sides, method);
    for side in sides.iter_mut() {
        side.pressures = pressures::open(side.sheet, side.site, &plan)?;
        criteria::state(side, &plan)?;
        supports::state_springs(side.sheet, side.site)?;
        side.rods = supports::open(side.sheet, side.site)?;
    }
    let solution = toe::solve(&mut sides, &plan);
    if let Err(error @ Gap::Error(_)) = solution {
        return Err(error);
    }
    for (index, side) in sides.iter_mut().enumerate() {
        results::state(side, &plan, solution.as_ref().map(|solution| solution.of(index)))?;
    }
    match solution {
        Ok(solution) => {
            neighbours::state(sides[0].sheet, sides[0].site, || solution.of(0).deflections())?;
            curve::show(&mut sides, &plan, &solution)?;
        }
        Err(gap) => neighbours::state(sides[0].sheet, sides[0].site, || Err(gap))?,
    }
    Ok(sides.map(|side| side.criteria))
}

/// What a project asks of a staged analysis, after a hand method has found its forces.
pub fn follow_hand_method(sheet: &mut Sheet, site: &Site, method: Method) -> Result<(), Gap> {
    limits::vet(sheet, site, method)?;
    for mut rod in supports::open(sheet, site)? {
        rod.seat_at_virtual_support(sheet, site)?;
        rod.state(sheet);
        rod.design(sheet)?;
    }
    neighbours::state(sheet, site, || {
        Err(Gap::Lacks(text!(
            "この計算方法では背面地盤の変位が求まりません。method を elasto-plastic にしてください",
            "this method gives no movement of the ground: set the method to elasto-plastic"
        )))
    })
}
