//! How the wall's displacement reaches the structures behind it.

use crate::{
    excavation::site::Site,
    ground::strata,
    vocabulary::{display, scope, term},
};
use dodome_api::{
    Text,
    project::{Neighbour, Soil},
};
use dodome_mechanics::movement::Deflection;
use dodome_sheet::{
    key,
    sheet::{At, Gap, Mark, Reads, Sheet},
};

const EFFECTS: [[&str; 2]; 3] = [
    [term::NEIGHBOUR_DISPLACEMENT, term::MOVEMENT_DISPLACEMENT],
    [term::NEIGHBOUR_SETTLEMENT, term::MOVEMENT_SETTLEMENT],
    [term::NEIGHBOUR_TILT, term::MOVEMENT_TILT],
];

/// Gives each neighbour the greatest of each effect. `walls` has the wall's deflection at each step, which was
/// solved since `mark`.
pub fn state(
    sheet: &mut Sheet,
    site: &Site,
    mark: Mark,
    walls: impl FnOnce() -> Result<Vec<Deflection>, Gap>,
) -> Result<(), Gap> {
    if site.project.neighbours.is_empty() {
        return Ok(());
    }
    let carried = |walls: Vec<Deflection>| walls.into_iter().map(|wall| wall.carried_down_to(site.end())).collect();
    let walls: Result<Vec<_>, _> = walls().map(carried);
    sheet.declare_values(At::ROOT, &[term::GROUND_DEPTH]);
    let of_wall = &sheet.reads_since(mark);
    for (index, neighbour) in site.project.neighbours.iter().enumerate() {
        let at = open(sheet, index, neighbour);
        let names = EFFECTS.map(|[name, _]| name);
        sheet.run_or_withhold(at, &names, |sheet| {
            let walls = walls.as_ref().map_err(Gap::clone)?;
            state_effects(sheet, site, at, neighbour, walls, of_wall)
        })?;
    }
    Ok(())
}

fn open(sheet: &mut Sheet, index: usize, neighbour: &Neighbour) -> At {
    let at = sheet.open(At::ROOT, scope::NEIGHBOUR, &neighbour.name, Text::same(neighbour.name.as_str()));
    sheet.state_input(at, term::NEIGHBOUR_OFFSET, neighbour.offset);
    sheet.state_or_zero(at, term::NEIGHBOUR_WIDTH, neighbour.width, || key::in_item("neighbours", index, "width"));
    sheet.state_if_given(at, term::NEIGHBOUR_ALLOWABLE_DISPLACEMENT, neighbour.allowable_displacement);
    sheet.state_if_given(at, term::NEIGHBOUR_ALLOWABLE_SETTLEMENT, neighbour.allowable_settlement);
    sheet.state_if_given(at, term::NEIGHBOUR_ALLOWABLE_TILT, neighbour.allowable_tilt);
    at
}

/// Every stage is tried, and only those that govern are written down.
fn state_effects(
    sheet: &mut Sheet,
    site: &Site,
    at: At,
    neighbour: &Neighbour,
    walls: &[Deflection],
    of_wall: &Reads,
) -> Result<(), Gap> {
    let mut written: Vec<Option<At>> = vec![None; walls.len()];
    for [name, effect] in EFFECTS {
        let (mut worst, mut greatest) = (0, f64::MIN);
        for (index, (step, wall)) in site.steps.iter().zip(walls).enumerate() {
            let value = sheet.trials(at, [step.at].into_iter(), |sheet, trial| {
                state_wall(sheet, site, trial[0], wall, of_wall);
                sheet.number(trial[0], effect)
            })?;
            if value > greatest {
                (worst, greatest) = (index, value);
            }
        }
        let stage = *written[worst].get_or_insert_with(|| {
            let stage = sheet.open_beside(at, site.steps[worst].at);
            state_wall(sheet, site, stage, &walls[worst], of_wall);
            stage
        });
        sheet.greatest(at, name, &[(stage, effect)])?;
        if name == EFFECTS[0][0] {
            draw(sheet, at, &walls[worst], neighbour.offset, greatest);
        }
    }
    Ok(())
}

fn state_wall(sheet: &mut Sheet, site: &Site, at: At, wall: &Deflection, of_wall: &Reads) {
    let mark = sheet.mark_with(of_wall);
    sheet.state_result(at, term::MOVEMENT_LARGEST, 1000.0 * wall.largest(), mark);
    sheet.state_result(at, term::MOVEMENT_REACH, wall.reach(), mark);
    sheet.state_result(at, term::MOVEMENT_AREA, wall.area(), mark);
    strata::declare(sheet, &site.strata, 0.0, wall.reach());
    let clay = strata::between(&site.strata, 0.0, wall.reach()).filter(|part| part.layer.soil == Soil::Clay);
    sheet.state_result(at, term::MOVEMENT_CLAY_THICKNESS, clay.fold(0.0, |sum, part| sum + part.thickness()), mark);
}

/// The ground under the near edge takes the shape of the wall below a line at 45°, with the peak that the rule gives.
fn draw(sheet: &mut Sheet, at: At, wall: &Deflection, offset: f64, peak: f64) {
    let (reach, effective) = (wall.reach() - offset, wall.largest_between(offset, f64::MAX));
    if sheet.is_recording() && reach > 0.0 && effective > 0.0 {
        let depths: Vec<_> = (0..=50).map(|step| reach * f64::from(step) / 50.0).collect();
        let values = depths.iter().map(|depth| peak * wall.at(depth + offset) / effective).collect();
        sheet.profile(at, display::MOVEMENT_PROFILE, depths, vec![(term::MOVEMENT_DISPLACEMENT, values)]);
    }
}
