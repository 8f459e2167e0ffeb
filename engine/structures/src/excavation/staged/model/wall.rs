//! One wall as a mesh, with the pressures and springs of each ground at its points.

use crate::{
    excavation::{
        site::Site,
        staged::{
            plan::Plan,
            pressures::{self, ACTIVE, EFFECTIVE, INITIAL, Lateral, PASSIVE, Pressures, REST, WATER, WIDTH},
            side::WallSide,
        },
    },
    ground::strata,
    vocabulary::{choice::AnalysisNetLoad, term},
};
use dodome_api::project::WaterProfile;
use dodome_mechanics::{
    beam::Mesh,
    staged::{Face, Ground, Method, Wall},
    statics::Diagram,
};
use dodome_sheet::sheet::{At, Gap, Sheet};

/// No element is longer than this share of 1/β, of the wall, of the embedment, or of the depth of the dig that
/// lays it bare.
const SHARES: [f64; 4] = [0.04, 0.01, 0.03, 0.025];
/// Nor than this, in m, unless the project says so. The springs are lumped, so the error goes with its square.
const LONGEST: f64 = 0.125;
const SHORTEST: f64 = 0.005;

/// The columns of a [`Face`], before there is a mesh. Those that the method does not read are missing.
#[derive(Default)]
struct Drawn {
    kh: Option<Diagram>,
    active: Option<Diagram>,
    rest: Option<Diagram>,
    passive: Option<Diagram>,
    water: Option<Diagram>,
    vertical: Option<Diagram>,
    exponent: Option<Diagram>,
    width: Option<Diagram>,
}

impl Drawn {
    fn diagrams(&self) -> impl Iterator<Item = &Diagram> {
        [&self.kh, &self.active, &self.rest, &self.passive, &self.water, &self.vertical].into_iter().flatten()
    }

    /// Loads on a wall of this `width` become loads per metre.
    fn sample(&self, mesh: &Mesh, width: f64) -> Face {
        let at = |diagram: &Option<Diagram>| diagram.as_ref().map(|it| mesh.sample(it)).unwrap_or_default();
        let load = |diagram| {
            let mut values = at(diagram);
            values.iter_mut().filter(|_| width != 1.0).for_each(|value| *value /= width);
            values
        };
        Face {
            kh: load(&self.kh),
            active: load(&self.active),
            rest: load(&self.rest),
            passive: load(&self.passive),
            water: at(&self.water),
            vertical: at(&self.vertical),
            exponent: at(&self.exponent),
            width: at(&self.width),
        }
    }
}

/// The mesh in depths from the wall's own surface, and a metre of wall in those of the project.
pub fn build(side: &mut WallSide, plan: &Plan, method: Method, toe: f64) -> Result<(Mesh, Wall), Gap> {
    let WallSide { sheet, site, pressures, surface, criteria, .. } = side;
    let is_paired = site.is_facing || site.project.facing.is_some();
    let rigidity = sheet.number(At::ROOT, term::WALL_EI)?;
    declare_inputs(sheet, site, criteria);
    let (mut drawn, mut pins) = (Vec::with_capacity(pressures.len()), Vec::with_capacity(pressures.len()));
    for (index, ground) in pressures.iter_mut().enumerate() {
        match ground.profile {
            // This water depends on the toe.
            WaterProfile::EqualAtToe => *ground = Pressures::new(sheet, site, ground.step.clone(), Some(toe))?,
            _ => sheet.declare(&ground.reads),
        }
        drawn.push(match method {
            _ if index == 0 && !plan.reads_initial_ground() => Default::default(),
            Method::TwoSided => with_history(sheet, site, ground, index == 0, toe)?,
            Method::TotalLoad { preload_apart, .. } => total(sheet, ground, preload_apart, is_paired, toe)?,
            _ => total(sheet, ground, false, false, toe)?,
        });
        let is_pinned = matches!(method, Method::VirtualSupport { .. }) && !ground.step.standing.is_empty();
        pins.push(if is_pinned { pin(sheet, site, ground.step.floor, toe)? } else { None });
    }

    let pieces = drawn.iter().flatten().flat_map(Drawn::diagrams).flat_map(|diagram| &diagram.pieces);
    let corners = pieces.flat_map(|piece| [piece.top, piece.bottom]);
    let levels = site.levels.iter().map(|level| level.support.depth);
    let linings = plan.stages.iter().filter_map(|stage| stage.stiffen).flat_map(|it| [it.top, it.bottom]);
    let breaks =
        corners.chain(levels).chain(linings.map(|depth| depth - *surface)).chain(pins.iter().flatten().copied());
    let (top, stated) = (-site.wall.stickup, site.project.analysis.as_ref().and_then(|analysis| analysis.element));
    let size = |from: f64, to: f64| {
        let bed =
            |faces: &[Drawn; 2]| faces.iter().filter_map(|it| it.kh.as_ref()).map(|kh| kh.over(from, to)[0]).sum();
        let beta = (drawn.iter().map(bed).fold(0.0, f64::max) / (4.0 * rigidity)).sqrt().sqrt();
        let embedment = if from >= site.depth { toe - site.depth } else { f64::MAX };
        let dig =
            site.steps.iter().map(|step| step.floor).find(|floor| from >= 0.0 && *floor > from).unwrap_or(f64::MAX);
        let sizes = [SHARES[0] / beta, SHARES[1] * (toe - top), SHARES[2] * embedment, SHARES[3] * dig];
        // A cantilever magnifies every error of the springs at its head, and has few stages to pay for.
        let refinement = if site.levels.is_empty() { 0.5 } else { 1.0 };
        (refinement * sizes.into_iter().fold(LONGEST, f64::min)).max(SHORTEST)
    };
    let mesh = Mesh::new(top, toe, breaks, |from, to| stated.unwrap_or_else(|| size(from, to)));

    let grounds = pressures.iter().zip(&drawn).zip(pins).map(|((ground, [behind, front]), pin)| Ground {
        floor: ground.step.floor + *surface,
        behind: behind.sample(&mesh, site.width()),
        front: front.sample(&mesh, site.width()),
        pin,
    });
    let wall = Wall { mesh: mesh.lowered(*surface), rigidity: rigidity / site.width(), grounds: grounds.collect() };
    Ok((mesh, wall))
}

/// What the mesh and the stages take from the project itself. A toe that is to be found follows from `criteria`.
fn declare_inputs(sheet: &mut Sheet, site: &Site, criteria: &[&str]) {
    sheet.declare_values(At::ROOT, if site.wall.toe.is_some() { &[term::WALL_TOE] } else { criteria });
    sheet.declare_values(At::ROOT, &[term::WALL_STICKUP, term::ANALYSIS_GIVEN_ELEMENT, term::FACING_SURFACE]);
    if !site.is_continuous() {
        sheet.declare_values(At::ROOT, &[term::WALL_SPACING]);
    }
    for step in &site.steps {
        sheet.declare_values(step.at, &[term::STAGE_FLOOR, term::LINING_TOP, term::LINING_BOTTOM, term::LINING_EI]);
    }
}

/// A fixed load behind and springs in front. Springs behind serve only to take a preload, or the push of a facing wall.
fn total(
    sheet: &mut Sheet,
    ground: &mut Pressures,
    preload_apart: bool,
    is_paired: bool,
    toe: f64,
) -> Result<[Drawn; 2], Gap> {
    let Pressures { behind, front, .. } = ground;
    let AnalysisNetLoad::Clipped = sheet.choice(At::ROOT)?;
    let kh = if preload_apart || is_paired {
        behind.by_layer(sheet, term::LAYER_BACK_BED, toe)?
    } else {
        Diagram::default()
    };
    let passive = if is_paired { Some(behind.trace(sheet, PASSIVE, toe)?.clone()) } else { None };
    let behind =
        Drawn { kh: Some(kh), active: Some(behind.trace(sheet, ACTIVE, toe)?.clone()), passive, ..Drawn::default() };
    let front = Drawn {
        kh: Some(front.by_layer(sheet, term::LAYER_BED, toe)?),
        rest: Some(front.trace(sheet, REST, toe)?.clone()),
        passive: Some(front.trace(sheet, PASSIVE, toe)?.clone()),
        ..Drawn::default()
    };
    Ok([behind, front])
}

fn with_history(
    sheet: &mut Sheet,
    site: &Site,
    ground: &mut Pressures,
    is_initial: bool,
    toe: f64,
) -> Result<[Drawn; 2], Gap> {
    let mut draw = |face: &mut pressures::Face, starts: bool| {
        let kh = Some(face.by_layer(sheet, term::LAYER_BED, toe)?);
        let exponent = Some(face.by_layer(sheet, term::LAYER_UNLOADING_EXPONENT, toe)?);
        let mut trace = |lateral: Lateral| face.trace(sheet, lateral, toe).cloned().map(Some);
        Ok::<_, Gap>(Drawn {
            kh,
            exponent,
            active: trace(ACTIVE)?,
            rest: if starts { trace(INITIAL)? } else { None },
            passive: trace(PASSIVE)?,
            water: trace(WATER)?,
            vertical: trace(EFFECTIVE)?,
            width: if site.is_continuous() { None } else { trace(WIDTH)? },
        })
    };
    Ok([draw(&mut ground.behind, is_initial)?, draw(&mut ground.front, false)?])
}

/// The virtual support: a little way into the first firm ground below `floor`.
fn pin(sheet: &mut Sheet, site: &Site, floor: f64, toe: f64) -> Result<Option<f64>, Gap> {
    for stratum in strata::between(&site.strata, floor, toe) {
        if sheet.flag(stratum.at, term::LAYER_HOLDS_PIN)? {
            return Ok(Some(stratum.top + sheet.number(At::ROOT, term::ANALYSIS_PIN_DEPTH)?.max(0.0)));
        }
    }
    Ok(None)
}
