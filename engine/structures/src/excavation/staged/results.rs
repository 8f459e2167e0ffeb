//! Writes a solution on the sheet: each stage's forces, and their greatest.

use super::{
    plan::Plan,
    pressures::{ACTIVE, INITIAL, PASSIVE, Pressures, REST},
    profile,
    side::WallSide,
    solution::Solved,
};
use crate::{
    excavation::envelope::Envelope,
    vocabulary::{display, term},
};
use dodome_api::{Topic, project::Method, text};
use dodome_mechanics::staged::{Ground, Peak, Response};
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Optional, Sheet},
};

const ELASTIC: [&str; 2] = [term::EMBEDMENT_ELASTIC_SHARE, term::EMBEDMENT_ELASTIC_TIP];

pub fn state(side: &mut WallSide, plan: &Plan, solved: Result<Solved, &Gap>) -> Result<(), Gap> {
    let (site, solved) = (side.site, solved.map_err(Gap::clone));
    side.rods.iter().for_each(|rod| rod.state(side.sheet));
    if let Ok(solved) = solved {
        show_model(side, plan, solved)?;
    }
    let mut envelope = Envelope::default();
    for (index, (step, stage)) in site.steps.iter().zip(&plan.stages).enumerate() {
        envelope.add(step);
        let scopes: Vec<_> = step.standing.iter().map(|level| envelope.open(side.sheet, site, step, *level)).collect();
        match solved.clone().and_then(|solved| Ok((solved, solved.response(index)?))) {
            Ok((solved, response)) => {
                state_stage(side, plan, step.at, solved, &solved.wall.grounds[stage.ground], response);
                for (at, level) in scopes.into_iter().zip(&step.standing) {
                    let load = response.loads[*level].unwrap_or_default();
                    side.sheet.state_result(at, term::SUPPORT_LOAD, load, side.mark);
                }
            }
            Err(gap) => {
                let names = [term::WALL_MOMENT, term::WALL_SHEAR, term::WALL_DISPLACEMENT];
                let infill = site.infill_pressure();
                names
                    .iter()
                    .chain(&infill)
                    .chain(&ELASTIC)
                    .for_each(|name| side.sheet.withhold(step.at, name, gap.clone()));
                scopes.into_iter().for_each(|at| side.sheet.withhold(at, term::SUPPORT_LOAD, gap.clone()));
            }
        }
    }
    let sheet = &mut *side.sheet;
    envelope.state_forces(sheet, site)?;
    envelope.state_greatest(sheet, term::WALL_DISPLACEMENT)?;
    for name in ELASTIC.into_iter().filter(|_| plan.yields()) {
        sheet.least(At::ROOT, name, &site.steps.iter().map(|step| (step.at, name)).collect::<Vec<_>>())?;
    }
    let stands = solved.and_then(Solved::stands);
    match &stands {
        Ok(()) => sheet.state_result(At::ROOT, term::ANALYSIS_STANDS, true, side.mark),
        Err(gap) => sheet.withhold(At::ROOT, term::ANALYSIS_STANDS, gap.clone()),
    }
    side.rods.iter().try_for_each(|rod| rod.design(sheet))
}

fn state_stage(side: &mut WallSide, plan: &Plan, at: At, solved: Solved, ground: &Ground, response: &Response) {
    let (sheet, mark, mesh, width) = (&mut *side.sheet, side.mark, solved.mesh, side.site.width());
    let [displacement, shear] = [&response.displacement, &response.shear].map(|values| Peak::of(mesh, values));
    let moment = Peak::of_moment(mesh, &response.moment, &response.shear);
    sheet.state_result(at, term::WALL_DISPLACEMENT, 1000.0 * displacement.magnitude, mark);
    sheet.state_result(at, term::WALL_DISPLACEMENT_DEPTH, displacement.depth, mark);
    sheet.state_result(at, term::WALL_MOMENT, width * moment.magnitude, mark);
    sheet.state_result(at, term::WALL_MOMENT_DEPTH, moment.depth, mark);
    sheet.state_result(at, term::WALL_SHEAR, width * shear.magnitude, mark);
    if let Some(name) = side.site.infill_pressure() {
        let exposed = &response.behind[..2 * solved.wall.mesh.node_at(ground.floor)];
        sheet.state_result(at, name, exposed.iter().copied().fold(0.0, f64::max), mark);
    }
    if plan.yields() {
        ELASTIC
            .into_iter()
            .zip(solved.elastic(ground, response))
            .for_each(|(name, it)| sheet.state_result(at, name, it, mark));
    }
    let faces = [(true, &response.plastic_behind), (false, &response.plastic_front)];
    let zones = faces.into_iter().flat_map(|(is_behind, zones)| zones.iter().map(move |zone| (is_behind, zone)));
    let rows = zones.map(|(is_behind, zone)| {
        let face = if is_behind { text!("背面側", "behind") } else { text!("掘削側", "in front") };
        vec![Cell::Text(face), Cell::Span(zone.map(|depth| depth - side.surface)), (zone[1] - zone[0]).into()]
    });
    sheet.tabulate(
        at,
        display::PLASTIC_ZONES,
        &[term::PLASTIC_FACE, term::POINT_DEPTH, term::PLASTIC_LENGTH],
        &[],
        rows,
    );
    profile::show(sheet, at, plan.method, width, &solved.wall.mesh, ground, response);
}

/// What the solver was given, and how closely its answers balance.
fn show_model(side: &mut WallSide, plan: &Plan, solved: Solved) -> Result<(), Gap> {
    let WallSide { sheet, site, pressures, mark, .. } = side;
    let (mesh, toe) = (solved.mesh, solved.mesh.depths()[solved.mesh.elements()]);
    if !sheet.is_recording() {
        return Ok(());
    }
    if plan.method != Method::VirtualSupport {
        site.levels.iter().try_for_each(|level| sheet.work_out(level.at, &[term::SUPPORT_STIFFNESS]))?;
    }
    sheet.state_result(At::ROOT, term::ANALYSIS_ELEMENTS, mesh.elements() as f64, *mark);
    let longest = (0..mesh.elements()).map(|element| mesh.length(element)).fold(0.0, f64::max);
    sheet.state_result(At::ROOT, term::ANALYSIS_ELEMENT, longest, *mark);
    let imbalance = solved.responses().map(|response| response.imbalance).fold(0.0, f64::max);
    sheet.state_result(At::ROOT, term::ANALYSIS_IMBALANCE, 100.0 * imbalance, *mark);
    for (index, ground) in pressures.iter_mut().enumerate().filter(|_| sheet.shows_workings()).collect::<Vec<_>>() {
        tabulate(sheet, plan.method, ground, index == 0, toe).ignore_gap()?;
        if ground.is_sealed {
            let note = text!(
                "根入れ部に粘性土があり水が下端を回らないため、この段階の水圧は両側とも静水圧とする",
                "Clay along the embedment keeps the water from passing under the toe, so it is static on each side"
            );
            sheet.note(ground.step.at, Topic::Pressure, note);
        }
    }
    Ok(())
}

fn tabulate(sheet: &mut Sheet, method: Method, ground: &mut Pressures, is_initial: bool, toe: f64) -> Result<(), Gap> {
    let active = [term::POINT_C, term::POINT_ACTIVE_COEFFICIENT, term::POINT_LOWER_COEFFICIENT];
    let passive = [term::POINT_C, term::LAYER_PASSIVE_COEFFICIENT];
    let Pressures { behind, front, .. } = ground;
    match (method == Method::TwoSided, is_initial) {
        (true, true) => {
            behind.tabulate(sheet, display::LATERAL_INITIAL, INITIAL, &[term::LAYER_INITIAL_COEFFICIENT], toe)
        }
        (false, true) => Ok(()),
        (has_history, false) => {
            behind.tabulate(sheet, display::LATERAL_BACK_ACTIVE, ACTIVE, &active, toe)?;
            if has_history {
                behind.tabulate(sheet, display::LATERAL_BACK_PASSIVE, PASSIVE, &passive, toe)?;
                front.tabulate(sheet, display::LATERAL_FRONT_ACTIVE, ACTIVE, &active, toe)?;
            } else {
                front.tabulate(sheet, display::LATERAL_FRONT_REST, REST, &[term::LAYER_K0], toe)?;
            }
            front.tabulate(sheet, display::LATERAL_FRONT_PASSIVE, PASSIVE, &passive, toe)
        }
    }
}
