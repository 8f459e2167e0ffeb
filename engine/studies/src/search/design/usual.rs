//! The bounds that a project gets where it states none. They are habits of practice, not rules: the checks decide.

use super::levels::Level;
use dodome_api::project::{Project, RetainingWallType, SupportType, Variable, WallType};
use dodome_sheet::sections::{Section, Shape};

/// The least distance between levels, m: room to dig and work.
pub const LEVEL_GAP: f64 = 2.0;
/// How near a level may come to a support that stays, m.
pub const CLEARANCE: f64 = 1.0;
/// The least embedment, m, for a standard that sets none; half the depth of a shallow dig.
const EMBEDMENT: f64 = 1.5;
/// How many levels more or fewer than the project's are tried.
pub const MORE_LEVELS: usize = 2;

/// Evenly spaced numbers.
#[derive(Debug, Clone, Copy)]
pub struct Grid {
    pub min: f64,
    pub max: f64,
    pub step: f64,
    /// Whether it varies without the project's asking.
    pub by_default: bool,
}

fn grid(min: f64, max: f64, step: f64) -> Grid {
    Grid { min, max, step, by_default: true }
}

impl Grid {
    fn only_if(self, by_default: bool) -> Self {
        Self { by_default, ..self }
    }
}

/// That of the last dig, which a level that is still to be placed may lie below.
pub fn floor(project: &Project) -> f64 {
    project.stages.iter().rev().find_map(|stage| stage.excavate).unwrap_or_default()
}

pub fn end_of_ground(project: &Project) -> f64 {
    project.ground.as_ref().and_then(|ground| ground.layers.last()).map_or(0.0, |layer| layer.bottom)
}

/// Toes that give the wall a length in half metres.
pub fn toe(project: &Project, stickup: f64) -> Grid {
    let floor = floor(project);
    let shortest = ((floor + EMBEDMENT.min(floor / 2.0) + stickup) * 2.0 - 1e-9).ceil() / 2.0 - stickup;
    grid(shortest, (3.0 * floor).max(floor + 15.0).min(end_of_ground(project)), 0.5)
}

/// Depths that leave some digging after the level's own dig.
pub fn depth(project: &Project, level: Level) -> Grid {
    let below = project.stages[level.dig].excavate.unwrap_or_default() - project.supports[level.support].depth;
    grid(0.5, floor(project) - below - 0.5, 0.5)
}

/// Up to about three quarters of the greatest load, in a few round steps. Only a staged analysis gains by it.
pub fn preload(greatest_load: Option<f64>, is_staged: bool) -> Grid {
    let most = 0.75 * greatest_load.unwrap_or(200.0);
    let step = [10.0, 20.0, 50.0, 100.0, 200.0, 500.0].into_iter().find(|step| most / step < 5.0).unwrap_or(1000.0);
    grid(0.0, most, step).only_if(is_staged)
}

/// For any other number, of which the project has `own`.
pub fn number(project: &Project, variable: Variable, support: Option<usize>, own: f64) -> Option<Grid> {
    use Variable::*;
    let (wall, support) = (project.wall.as_ref(), support.map(|at| &project.supports[at]));
    let has_piles = wall.is_some_and(|wall| wall.kind == WallType::SoldierPile);
    // Anchors and rods stand between soldier piles, so neither spacing can change alone.
    let are_in_step = has_piles && project.supports.iter().any(|it| it.anchor.is_some() || it.tie_rod.is_some());
    Some(match variable {
        // An auger sets the pitch of cores, and a joint that of pipes.
        WallSpacing => grid(own.min(1.0), own.max(1.5), 0.1).only_if(has_piles && !are_in_step),
        WallThickness if wall?.kind == WallType::Diaphragm => grid(600.0, own.max(1500.0), 100.0),
        WallThickness => grid(9.0, own.max(22.0), 1.0),
        SupportSpacing if support?.kind == SupportType::Strut => grid(2.0, own.max(5.0), 0.5),
        SupportSpacing => grid(1.5, own.max(4.0), 0.5).only_if(!are_in_step),
        FreeLength => grid(4.0, (2.0 * own).max(1.5 * floor(project)), 0.5),
        BondLength => grid(3.0, own.max(10.0), 0.5),
        PileToe => toe(project, 0.0),
        _ => return permanent(project, variable, own),
    })
}

fn permanent(project: &Project, variable: Variable, own: f64) -> Option<Grid> {
    use {RetainingWallType::*, Variable::*};
    let wall = project.retaining_wall.as_ref().filter(|wall| wall.masonry.is_none())?;
    let is_massive = matches!(wall.kind, Gravity | Catch | Leaning);
    // A force that the project places by its x would no longer stand where it was meant to.
    let is_free = project.load_cases.iter().flat_map(|case| &case.forces).all(|force| force.vertical == 0.0);
    Some(match variable {
        TopWidth => {
            let least = if wall.kind == Leaning { 0.4 } else { 0.3 };
            grid(least, (1.5 * own).max(0.4 * wall.height), 0.05).only_if(is_massive)
        }
        FrontBatter if wall.kind == Leaning => grid(0.3, own.max(0.6), 0.05).only_if(is_free),
        FrontBatter => grid(0.0, own.max(0.6), 0.05).only_if(is_massive && is_free),
        // A back that leans follows the ground that it leans on.
        BackBatter if own < 0.0 => grid(own.min(-0.6), -0.05, 0.05).only_if(false),
        BackBatter => grid(0.0, own.max(0.6), 0.05).only_if(is_massive),
        FootingToe => grid(0.1, (2.0 * own).max(0.3 * wall.height), 0.1).only_if(own > 0.0 && is_free),
        FootingHeel => grid(0.1, (2.0 * own).max(wall.height), 0.1).only_if(own > 0.0),
        // Stability takes the footing as rigid, which no check bears out.
        FootingThickness => grid(0.3, 2.0 * own, 0.1).only_if(false),
        _ => return None,
    })
}

/// Whether `other` comes from the same stock as `own`. A member in compression stays square if it is.
pub fn same_stock(variable: Variable, own: &Section, other: &Section) -> bool {
    let is_square = |section: &Section| section.dimensions.is_some_and(|size| size.width > 0.95 * size.depth);
    let may_be_narrow = own.shape != Shape::H || variable == Variable::WallSection || !is_square(own);
    let stock = |section: &Section| (section.shape, section.lease, section.is_channel());
    stock(other) == stock(own) && (may_be_narrow || is_square(other))
}
