//! Writes a solution on the sheet: each stage's forces, and their greatest.

use super::{
    Side,
    model::{Plan, Solved},
    pressures::{ACTIVE, INITIAL, PASSIVE, Pressures, REST},
    profile,
};
use crate::{
    excavation::envelope::Envelope,
    outcome::Cell,
    sheet::{At, Gap, Optional, Sheet},
};
use dodome_api::{project::Method, text};
use dodome_mechanics::{
    beam::{Failure, Mechanism},
    staged::{Ground, Peak, Response},
};

const ELASTIC: [&str; 2] = ["embedment.elastic_share", "embedment.elastic_tip"];

pub fn state(side: &mut Side, plan: &Plan, solved: Result<Solved, &Gap>) -> Result<(), Gap> {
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
                    side.sheet.solved(at, "support.load", load, side.mark);
                }
            }
            Err(gap) => {
                let names = ["wall.moment", "wall.shear", "wall.displacement", "lagging.pressure"];
                names.iter().chain(&ELASTIC).for_each(|name| side.sheet.withhold(step.at, name, gap.clone()));
                scopes.into_iter().for_each(|at| side.sheet.withhold(at, "support.load", gap.clone()));
            }
        }
    }
    let sheet = &mut *side.sheet;
    envelope.state_forces(sheet, site)?;
    envelope.state_greatest(sheet, "wall.displacement")?;
    for name in ELASTIC.into_iter().filter(|_| plan.yields()) {
        sheet.least(At::ROOT, name, &site.steps.iter().map(|step| (step.at, name)).collect::<Vec<_>>())?;
    }
    let stands = solved.and_then(Solved::stands);
    match &stands {
        Ok(()) => sheet.solved(At::ROOT, "analysis.stands", true, side.mark),
        Err(gap) => sheet.withhold(At::ROOT, "analysis.stands", gap.clone()),
    }
    side.rods.iter().try_for_each(|rod| rod.design(sheet))
}

fn state_stage(side: &mut Side, plan: &Plan, at: At, solved: Solved, ground: &Ground, response: &Response) {
    let (sheet, mark, mesh, width) = (&mut *side.sheet, side.mark, solved.mesh, side.site.width());
    let [displacement, shear] = [&response.displacement, &response.shear].map(|values| Peak::of(mesh, values));
    let moment = Peak::of_moment(mesh, &response.moment, &response.shear);
    sheet.solved(at, "wall.displacement", 1000.0 * displacement.magnitude, mark);
    sheet.solved(at, "wall.displacement_depth", displacement.depth, mark);
    sheet.solved(at, "wall.moment", width * moment.magnitude, mark);
    sheet.solved(at, "wall.moment_depth", moment.depth, mark);
    sheet.solved(at, "wall.shear", width * shear.magnitude, mark);
    if !side.site.is_continuous() {
        let exposed = &response.behind[..2 * solved.wall.mesh.node_at(ground.floor)];
        sheet.solved(at, "lagging.pressure", exposed.iter().copied().fold(0.0, f64::max), mark);
    }
    if plan.yields() {
        ELASTIC
            .into_iter()
            .zip(solved.elastic(ground, response))
            .for_each(|(name, it)| sheet.solved(at, name, it, mark));
    }
    let faces = [(true, &response.plastic_behind), (false, &response.plastic_front)];
    let zones = faces.into_iter().flat_map(|(is_behind, zones)| zones.iter().map(move |zone| (is_behind, zone)));
    let rows = zones.map(|(is_behind, zone)| {
        let face = if is_behind { text!("背面側", "behind") } else { text!("掘削側", "in front") };
        vec![Cell::Text(face), Cell::Span(zone.map(|depth| depth - side.surface)), (zone[1] - zone[0]).into()]
    });
    sheet.tabulate(at, "plastic_zones", &["plastic.face", "point.depth", "plastic.length"], &[], rows);
    profile::show(sheet, at, plan.method, width, &solved.wall.mesh, ground, response);
}

/// What the solver was given, and how closely its answers balance.
fn show_model(side: &mut Side, plan: &Plan, solved: Solved) -> Result<(), Gap> {
    let Side { sheet, site, pressures, mark, .. } = side;
    let (mesh, toe) = (solved.mesh, solved.mesh.depths()[solved.mesh.elements()]);
    if !sheet.is_recording() {
        return Ok(());
    }
    if plan.method != Method::VirtualSupport {
        site.levels.iter().try_for_each(|level| sheet.show(level.at, &["support.stiffness"]))?;
    }
    sheet.solved(At::ROOT, "analysis.elements", mesh.elements() as f64, *mark);
    let longest = (0..mesh.elements()).map(|element| mesh.length(element)).fold(0.0, f64::max);
    sheet.solved(At::ROOT, "analysis.element", longest, *mark);
    let imbalance = solved.responses().map(|response| response.imbalance).fold(0.0, f64::max);
    sheet.solved(At::ROOT, "analysis.imbalance", 100.0 * imbalance, *mark);
    for (index, ground) in pressures.iter_mut().enumerate().filter(|_| sheet.shows_workings()).collect::<Vec<_>>() {
        tabulate(sheet, plan.method, ground, index == 0, toe).ignore_gap()?;
    }
    Ok(())
}

fn tabulate(sheet: &mut Sheet, method: Method, ground: &mut Pressures, is_initial: bool, toe: f64) -> Result<(), Gap> {
    let active = ["point.c", "point.active_coefficient", "point.lower_coefficient"];
    let passive = ["point.c", "layer.passive_coefficient"];
    let Pressures { behind, front, .. } = ground;
    match (method == Method::TwoSided, is_initial) {
        (true, true) => behind.tabulate(sheet, "lateral.initial", INITIAL, &["layer.initial_coefficient"], toe),
        (false, true) => Ok(()),
        (has_history, false) => {
            behind.tabulate(sheet, "lateral.back_active", ACTIVE, &active, toe)?;
            if has_history {
                behind.tabulate(sheet, "lateral.back_passive", PASSIVE, &passive, toe)?;
                front.tabulate(sheet, "lateral.front_active", ACTIVE, &active, toe)?;
            } else {
                front.tabulate(sheet, "lateral.front_rest", REST, &["layer.k0"], toe)?;
            }
            front.tabulate(sheet, "lateral.front_passive", PASSIVE, &passive, toe)
        }
    }
}

/// Why the stage `number` has no equilibrium. The stages after it have none either.
pub fn collapse(failure: Option<Failure>, number: usize) -> Gap {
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
