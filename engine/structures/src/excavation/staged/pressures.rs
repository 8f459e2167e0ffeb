//! The standard's lateral pressures on both faces of the wall, for one floor and one pair of water levels.

use super::{plan::Plan, water};
use crate::{
    excavation::{
        column::SoilColumn,
        site::{Site, StageState},
    },
    ground::strata::{self, PRECISION},
    vocabulary::{choice::AnalysisUsualWaterProfile, scope, term},
};
use dodome_api::{
    project::{Soil, WaterProfile},
    text,
};
use dodome_mechanics::statics::{Diagram, Piece};
use dodome_sheet::sheet::{At, Gap, Reads, Sheet};

/// A pressure, and the load that it puts on one soldier pile.
pub type Lateral = [&'static str; 2];

pub const ACTIVE: Lateral = [term::LATERAL_ACTIVE, term::LATERAL_ACTIVE_LOAD];
pub const REST: Lateral = [term::LATERAL_REST, term::LATERAL_REST_LOAD];
pub const PASSIVE: Lateral = [term::LATERAL_PASSIVE, term::LATERAL_PASSIVE_LOAD];
pub const INITIAL: Lateral = [term::LATERAL_INITIAL, term::LATERAL_INITIAL_LOAD];
pub const WATER: Lateral = [term::LATERAL_WATER; 2];
pub const EFFECTIVE: Lateral = [term::POINT_GRAIN; 2];
pub const WIDTH: Lateral = [term::POINT_WIDTH; 2];

pub struct Pressures<'p> {
    /// The first step that has this ground.
    pub step: StageState<'p>,
    pub behind: Face<'p>,
    pub front: Face<'p>,
    pub profile: WaterProfile,
    /// Whether clay stops the water that the profile would have seep under the toe.
    pub is_sealed: bool,
    /// What its weights and its water were read from.
    pub reads: Reads,
}

/// One face. Each pressure is traced once, and only as deep as it is asked for.
pub struct Face<'p> {
    pub column: SoilColumn<'p>,
    surface: f64,
    per_pile: bool,
    /// The water that stands against the wall above the ground.
    pub free_water: Diagram,
    traced: Vec<Traced>,
}

struct Traced {
    lateral: Lateral,
    diagram: Diagram,
    /// The top of each stretch that was traced, and what was read for it.
    reads: Vec<(f64, Reads)>,
}

/// The ground before the works, and each that a stage makes.
pub fn open<'p>(sheet: &mut Sheet, site: &Site<'p>, plan: &Plan) -> Result<Vec<Pressures<'p>>, Gap> {
    let at = sheet.open(At::ROOT, scope::INITIAL, "", text!("掘削前", "Before the works"));
    let (water, first) = (site.ground.water, &site.steps[0]);
    let levels = StageState { water_outside: water, water_behind: water, water_inside: water, ..first.clone() };
    let initial = StageState { at, floor: 0.0, diagrams: Default::default(), ..levels };
    if plan.reads_initial_ground() {
        sheet.state_input(at, term::STAGE_FLOOR, 0.0);
    }
    let changes = plan.changes().map(|index| site.steps[index].clone());
    [initial].into_iter().chain(changes).map(|step| Pressures::new(sheet, site, step, None)).collect()
}

/// The project's, or else the standard's. In dry ground all are alike, and no rule is read.
fn water_profile(sheet: &mut Sheet, site: &Site, is_wet: bool) -> Result<WaterProfile, Gap> {
    Ok(match site.project.analysis.as_ref().and_then(|analysis| analysis.water_profile) {
        Some(stated) => stated,
        None if !is_wet => WaterProfile::Static,
        None => match sheet.choice(At::ROOT)? {
            AnalysisUsualWaterProfile::Static => WaterProfile::Static,
            AnalysisUsualWaterProfile::EqualAtToe => WaterProfile::EqualAtToe,
            AnalysisUsualWaterProfile::AcrossClay => WaterProfile::AcrossClay,
        },
    })
}

/// Whether water finds its way under a toe at that depth. A sliver of clay that the log cannot vouch for stops none.
pub fn seeps(sheet: &mut Sheet, site: &Site, step: &StageState, toe: f64) -> Result<bool, Gap> {
    let clay = strata::between(&site.strata, step.floor, toe).filter(|part| part.layer.soil == Soil::Clay);
    let thickness = clay.map(|part| part.thickness()).sum::<f64>();
    sheet.trial(step.at, |sheet, trial| {
        sheet.state_input(trial, term::SEEPAGE_CLAY_THICKNESS, if thickness > PRECISION { thickness } else { 0.0 });
        sheet.flag(trial, term::SEEPAGE_PASSES)
    })
}

impl<'p> Pressures<'p> {
    /// Water that is equal at the toe is taken as static until there is a `toe`.
    pub fn new(sheet: &mut Sheet, site: &Site<'p>, step: StageState<'p>, toe: Option<f64>) -> Result<Self, Gap> {
        let mark = sheet.mark();
        let (mut behind, mut front) =
            (SoilColumn::behind(sheet, site, &step)?, SoilColumn::in_front(sheet, site, &step)?);
        site.strata
            .iter()
            .for_each(|part| sheet.declare_values(part.at, &[term::LAYER_HEAD, term::LAYER_RELIEVED_HEAD]));
        let has_heads = site.ground.layers.iter().any(|layer| layer.head.is_some());
        let is_wet = has_heads || step.water_outside.or(step.water_inside).is_some();
        let unit_weight = if is_wet { sheet.number(step.at, term::WATER_UNIT_WEIGHT)? } else { 0.0 };
        let profile = water_profile(sheet, site, is_wet)?;
        let (toe, mut is_sealed) = (toe.filter(|_| profile == WaterProfile::EqualAtToe), false);
        if let (Some(toe), Some((outside, inside))) = (toe, step.water_behind.zip(step.water_inside)) {
            is_sealed = outside != inside && !seeps(sheet, site, &step, toe)?;
            if !is_sealed {
                water::seep_under([&mut behind, &mut front], [outside, inside], step.floor, toe, unit_weight);
            }
        }
        for ((column, floor), stated) in
            [(&mut behind, None), (&mut front, Some(step.floor))].into_iter().zip(&step.diagrams)
        {
            water::apply_heads(column, floor, unit_weight);
            if profile == WaterProfile::AcrossClay {
                water::join_across_clay(column);
            }
            if site.is_continuous() {
                stated.declare(sheet);
                water::follow_diagram(column, &stated.diagram());
            }
        }
        let face = |column, surface: f64, level: Option<f64>| {
            let standing = level.filter(|level| site.is_continuous() && *level < surface);
            let piece = |top| Piece { top, bottom: surface, values: [0.0, unit_weight * (surface - top)] };
            let free_water = standing.map(piece).into_iter().collect();
            Face { column, surface, per_pile: !site.is_continuous(), free_water, traced: Vec::new() }
        };
        let (behind, front) = (face(behind, 0.0, step.water_outside), face(front, step.floor, step.water_inside));
        Ok(Self { step, behind, front, profile, is_sealed, reads: sheet.reads_since(mark) })
    }
}

impl Face<'_> {
    /// The load down to `bottom` at least, with any free water.
    pub fn trace(&mut self, sheet: &mut Sheet, lateral: Lateral, bottom: f64) -> Result<&Diagram, Gap> {
        let index = self.traced.iter().position(|traced| traced.lateral == lateral).unwrap_or_else(|| {
            let is_pressure = lateral != EFFECTIVE && lateral != WIDTH;
            let diagram = if is_pressure { self.free_water.clone() } else { Diagram::default() };
            self.traced.push(Traced { lateral, diagram, reads: Vec::new() });
            self.traced.len() - 1
        });
        let Traced { diagram, reads, .. } = &mut self.traced[index];
        reads.iter().filter(|(top, _)| *top < bottom).for_each(|(_, reads)| sheet.declare(reads));
        let reached = diagram.pieces.last().map_or(self.surface, |last| last.bottom);
        if reached < bottom {
            let end = self.column.slices.iter().map(|slice| slice.stratum.bottom).find(|end| *end >= bottom);
            let (name, mark) = (lateral[usize::from(self.per_pile)], sheet.mark());
            diagram.append(self.column.trace(sheet, name, reached, end.unwrap_or(bottom))?);
            reads.extend(sheet.shows_workings().then(|| (reached, sheet.reads_since(mark))));
        }
        Ok(diagram)
    }

    /// A value of each layer, down to `bottom`.
    pub fn by_layer(&self, sheet: &mut Sheet, name: &str, bottom: f64) -> Result<Diagram, Gap> {
        let parts = self.column.parts(self.surface, bottom)?.into_iter();
        let pieces = parts.map(|(_, part)| {
            Ok(Piece { top: part.top, bottom: part.bottom, values: [sheet.number(part.at, name)?; 2] })
        });
        pieces.collect()
    }

    /// Shows the table `name`: how `lateral` comes about from `inputs`, down to `toe`.
    pub fn tabulate(
        &mut self,
        sheet: &mut Sheet,
        name: &str,
        lateral: Lateral,
        inputs: &[&str],
        toe: f64,
    ) -> Result<(), Gap> {
        let surface = self.surface;
        let traced = self.trace(sheet, lateral, toe)?.between(surface, toe);
        let load = if self.per_pile { &[term::POINT_WIDTH, lateral[1]][..] } else { &[] };
        let columns =
            [&[term::POINT_DEPTH, term::POINT_VERTICAL, term::POINT_WATER], inputs, &lateral[..1], load].concat();
        self.column.tabulate(sheet, name, &columns, &traced)
    }
}
