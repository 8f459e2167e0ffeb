//! The project as procedures see it: each part with its scope, and the state of the works after each stage.

use super::{wall, water_diagram::WaterDiagram};
use crate::{
    ground::strata::{self, Stratum},
    vocabulary::{scope, term},
};
use dodome_api::{
    Text, Topic,
    project::{Ground, Project, Stage, Support, SupportType, Wall, WallType},
    text,
};
use dodome_sheet::{
    diagram::{Diagram, StageSection},
    key,
    rules::Rule,
    sheet::{At, Gap, Sheet},
};
use std::sync::Arc;

pub struct Site<'p> {
    pub project: &'p Project,
    pub ground: &'p Ground,
    pub wall: &'p Wall,
    /// The ground behind the wall.
    pub strata: Vec<Stratum<'p>>,
    /// For each of the project's improvements, the ground that it makes.
    improvements: Vec<Vec<Stratum<'p>>>,
    /// For each stage that states its own subgrade reaction, the layers that have it.
    sprung: Vec<Vec<Stratum<'p>>>,
    pub levels: Vec<Level<'p>>,
    pub steps: Vec<StageState<'p>>,
    /// The last floor.
    pub depth: f64,
    /// Whether it is the facing wall, whose struts are designed with the first.
    pub is_facing: bool,
    /// What the checks that size the toe ask of this wall, and of the facing one.
    pub needs: Needs,
}

/// The embedment that a check asks for.
#[derive(Clone, Default)]
pub struct Needs {
    pub own: Option<CheckedNeed>,
    pub facing: Option<CheckedNeed>,
}

impl Needs {
    pub fn set(&mut self, is_facing: bool, need: CheckedNeed) {
        *if is_facing { &mut self.facing } else { &mut self.own } = Some(need);
    }
}

#[derive(Clone)]
pub struct CheckedNeed {
    pub embedment: f64,
    pub check: Arc<Rule>,
}

/// One level of supports.
#[derive(Debug, Clone, Copy)]
pub struct Level<'p> {
    /// Its place in the project's list.
    pub index: usize,
    pub support: &'p Support,
    pub at: At,
}

/// The works after one stage.
#[derive(Debug, Clone)]
pub struct StageState<'p> {
    pub stage: &'p Stage,
    pub at: At,
    pub floor: f64,
    /// The level of the groundwater.
    pub water_outside: Option<f64>,
    /// The level against the wall, which is lower if the wall lets the water through.
    pub water_behind: Option<f64>,
    pub water_inside: Option<f64>,
    /// The water pressures that are stated in place of those levels: behind, and in front.
    pub diagrams: [WaterDiagram<'p>; 2],
    /// Indices of the levels that are in place, from the top.
    pub standing: Vec<usize>,
    /// Indices of the improvements that are made.
    pub improved: Vec<usize>,
    /// Which of the site's sets of subgrade reactions is in force, if a stage has stated one.
    pub springs: Option<usize>,
}

impl StageState<'_> {
    /// Whether it digs, removes a support or changes the water, once there is a floor.
    pub fn adds_load(&self) -> bool {
        let stage = self.stage;
        self.floor > 0.0 && (stage.excavate.is_some() || stage.changes_water() || !stage.remove.is_empty())
    }

    pub fn has_water_diagram(&self) -> bool {
        self.diagrams.iter().any(WaterDiagram::is_stated)
    }
}

impl<'p> Site<'p> {
    /// States the whole of a valid project.
    pub fn open(sheet: &mut Sheet, project: &'p Project) -> Result<Self, Gap> {
        let (Some(ground), Some(wall)) = (&project.ground, &project.wall) else {
            return Err(Gap::Lacks(text!("地盤と土留め壁が必要です", "a ground and a wall are needed")));
        };
        if wall.kind == WallType::SoldierPile {
            sheet.count_per_pile(At::ROOT);
        }
        let depth = project.stages.iter().filter_map(|stage| stage.excavate).fold(0.0, f64::max);
        sheet.state_input(At::ROOT, term::EXCAVATION_DEPTH, depth);
        if let Some(plan) = &project.excavation {
            sheet.state_if_given(At::ROOT, term::EXCAVATION_WIDTH, plan.width);
            sheet.state_if_given(At::ROOT, term::EXCAVATION_LENGTH, plan.length);
            sheet.state_if_given(At::ROOT, term::EXCAVATION_DIAMETER, plan.diameter);
        }
        sheet.state_input(At::ROOT, term::EXCAVATION_SUPPORTED, !project.supports.is_empty());
        let anchored = project.supports.iter().any(|support| support.kind == SupportType::Anchor);
        sheet.state_input(At::ROOT, term::EXCAVATION_ANCHORED, anchored);
        wall::state(sheet, At::ROOT, wall, "wall")?;
        let waters = project.stages.iter().filter_map(|stage| stage.water_outside).chain(ground.water);
        sheet.state_if_given(At::ROOT, term::GROUND_HIGHEST_WATER, waters.reduce(f64::min));
        let strata = strata::open(sheet, At::ROOT, ground)?;
        let improvements = project.improvements.iter().enumerate().map(|slab| strata::improve(sheet, &strata, slab));
        let improvements = improvements.collect::<Result<_, _>>()?;
        let levels =
            project.supports.iter().enumerate().map(|(index, support)| Level::open(sheet, index, support)).collect();
        let mut site = Self {
            project,
            ground,
            wall,
            strata,
            improvements,
            sprung: Vec::new(),
            levels,
            steps: Vec::new(),
            depth,
            is_facing: false,
            needs: Needs::default(),
        };
        site.play(sheet)?;
        Ok(site)
    }

    /// The depth to which the ground is known.
    pub fn end(&self) -> f64 {
        self.strata.last().map_or(0.0, |last| last.bottom)
    }

    /// Whether the wall holds water back, and bears on the ground over its whole width.
    pub fn is_continuous(&self) -> bool {
        self.wall.kind != WallType::SoldierPile
    }

    /// The width of ground whose load the wall's forces stand for: one pile's share, or a metre.
    pub fn width(&self) -> f64 {
        self.wall.spacing.filter(|_| !self.is_continuous()).unwrap_or(1.0)
    }

    /// The name of the pressure on what spans between the piles or the cores, if the wall has any.
    pub fn infill_pressure(&self) -> Option<&'static str> {
        match self.wall.kind {
            WallType::SoldierPile => Some(term::LAGGING_PRESSURE),
            WallType::SoilCement => Some(term::SOIL_CEMENT_PRESSURE),
            _ => None,
        }
    }

    /// The depth at which the project says that the ground behind the wall comes to rest.
    pub fn rest_depth(&self) -> Option<f64> {
        self.project.analysis.as_ref().and_then(|analysis| analysis.rest_depth)
    }

    /// The step that digs to the last floor.
    pub fn deepest(&self) -> &StageState<'p> {
        self.steps.iter().find(|step| step.floor == self.depth).expect("a valid project has a stage")
    }

    /// Declares that the running solver uses the floor of `step` and the depths of the supports that stand in it.
    pub fn declare_layout(&self, sheet: &mut Sheet, step: &StageState) {
        sheet.declare_values(step.at, &[term::STAGE_FLOOR]);
        step.standing.iter().for_each(|level| sheet.declare_values(self.levels[*level].at, &[term::SUPPORT_DEPTH]));
    }

    /// The ground below the floor of `step`, with its improvements.
    pub fn front(&self, step: &StageState) -> Vec<Stratum<'p>> {
        self.inside(step, step.floor)
    }

    /// The ground inside the wall from `top` down, with the improvements of `step`.
    pub fn inside(&self, step: &StageState, mut top: f64) -> Vec<Stratum<'p>> {
        let mut slabs: Vec<_> = step.improved.iter().flat_map(|index| &self.improvements[*index]).collect();
        slabs.sort_by(|a, b| a.top.total_cmp(&b.top));
        let natural = step.springs.map_or(&self.strata, |index| &self.sprung[index]);
        let mut front = Vec::with_capacity(natural.len());
        for slab in slabs {
            front.extend(strata::between(natural, top, slab.top).chain(slab.between(top, f64::MAX)));
            top = top.max(slab.bottom);
        }
        front.extend(strata::between(natural, top, f64::MAX));
        front
    }

    fn play(&mut self, sheet: &mut Sheet) -> Result<(), Gap> {
        let Project { stages, supports, improvements, .. } = self.project;
        let (mut floor, mut water_outside, mut stated_inside) = (0.0, self.ground.water, None);
        let mut standing: Vec<usize> = Vec::new();
        for (index, stage) in stages.iter().enumerate() {
            floor = stage.excavate.unwrap_or(floor);
            water_outside = stage.water_outside.or(water_outside);
            // A stated level lasts until the next dig.
            stated_inside = stage.water.or(stated_inside.filter(|_| stage.excavate.is_none()));
            let water_inside = stated_inside.or(water_outside.map(|outside| outside.max(floor)));
            standing.retain(|level| !stage.remove.contains(&supports[*level].name));
            standing.extend((0..supports.len()).filter(|level| stage.install.contains(&supports[*level].name)));
            standing.sort_by(|a, b| supports[*a].depth.total_cmp(&supports[*b].depth));
            let is_to_come = |slab: &usize| {
                stages[index + 1..].iter().any(|later| later.improve.contains(&improvements[*slab].name))
            };
            let improved: Vec<_> = (0..improvements.len()).filter(|slab| !is_to_come(slab)).collect();

            let number = index + 1;
            let name = Text::same(stage.name.as_deref().unwrap_or_default());
            let title = text!("ステップ{number}", "Stage {number}").join(" ", &name);
            let at = sheet.open(At::ROOT, scope::STAGE, &number.to_string(), title);
            sheet.state_input(at, term::STAGE_FLOOR, floor);
            sheet.state_if_given(at, term::STAGE_WATER_OUTSIDE, water_outside);
            if let Some(level) = water_inside {
                sheet.state_or_default(at, term::STAGE_WATER, stated_inside, level, || {
                    key::in_item("stages", index, "water")
                });
            }
            sheet.draw(at, Topic::Conditions, || Diagram::Stage(StageSection::new(floor, &standing, &improved)));
            if !stage.kh.is_empty() {
                self.sprung.push(strata::with_springs(sheet, at, &self.strata, &stage.kh)?);
            }
            let water_behind = self.drain(sheet, at, water_outside, water_inside)?;
            let (standing, diagrams) = (standing.clone(), self.diagrams(sheet, at, stage));
            self.steps.push(StageState {
                stage,
                at,
                floor,
                water_outside,
                water_behind,
                water_inside,
                diagrams,
                standing,
                improved,
                springs: self.sprung.len().checked_sub(1),
            });
        }
        Ok(())
    }

    /// A diagram lasts until its face gets another, or a new level. A dig makes a new level inside.
    fn diagrams(&self, sheet: &mut Sheet, at: At, stage: &'p Stage) -> [WaterDiagram<'p>; 2] {
        let faces = [
            (("outside", text!("背面側の水圧", "Water behind,")), &stage.water_pressure_outside, stage.water_outside),
            (("inside", text!("掘削側の水圧", "Water inside,")), &stage.water_pressure, stage.water.or(stage.excavate)),
        ];
        let mut diagrams = self.steps.last().map(|before| before.diagrams.clone()).unwrap_or_default();
        for (diagram, (face, points, level)) in diagrams.iter_mut().zip(faces) {
            if !points.is_empty() || level.is_some() {
                *diagram = WaterDiagram::open(sheet, at, face, points);
            }
        }
        diagrams
    }

    /// The level behind the wall. Soil that lagging has drained weighs more than soil under water.
    fn drain(&self, sheet: &mut Sheet, at: At, outside: Option<f64>, inside: Option<f64>) -> Result<Option<f64>, Gap> {
        let mark = sheet.mark();
        if self.is_continuous()
            || outside.is_none()
            || inside <= outside
            || !sheet.needed_flag(at, term::LAGGING_DRAINS)?
        {
            return Ok(outside);
        }
        sheet.declare_values(at, &[term::STAGE_WATER_OUTSIDE, term::STAGE_WATER]);
        inside.inspect(|level| sheet.state_result(at, term::STAGE_DRAINED_LEVEL, *level, mark));
        Ok(inside)
    }
}

impl<'p> Level<'p> {
    fn open(sheet: &mut Sheet, index: usize, support: &'p Support) -> Self {
        let at = sheet.open(At::ROOT, scope::SUPPORT, &support.name, Text::same(support.name.as_str()));
        sheet.state_input(at, term::SUPPORT_TYPE, support.kind);
        sheet.state_input(at, term::SUPPORT_DEPTH, support.depth);
        sheet.state_or_zero(at, term::SUPPORT_PRELOAD, support.preload, || key::in_item("supports", index, "preload"));
        sheet.state_if_given(at, term::SUPPORT_SPACING, support.spacing);
        sheet.state_if_given(at, term::SUPPORT_LENGTH, support.length);
        sheet.state_declared(at, &support.inputs);
        state_anchor(sheet, at, support);
        Self { index, support, at }
    }
}

/// States what the project says of an anchor in `at`, the scope of its level.
fn state_anchor(sheet: &mut Sheet, at: At, support: &Support) {
    if support.kind == SupportType::Anchor {
        sheet.tag(at, scope::ANCHOR);
    }
    if let Some(anchor) = &support.anchor {
        let stated = [
            (term::ANCHOR_ANGLE, Some(anchor.angle)),
            (term::ANCHOR_FREE_LENGTH, Some(anchor.free_length)),
            (term::ANCHOR_BOND_LENGTH, anchor.bond_length),
            (term::ANCHOR_DIAMETER, anchor.diameter),
            (term::ANCHOR_GROUT, anchor.grout),
            (term::ANCHOR_TENDON_AREA, anchor.tendon_area),
            (term::ANCHOR_TENDON_PERIMETER, anchor.tendon_perimeter),
            (term::ANCHOR_TENDON_ULTIMATE, anchor.tendon_ultimate),
            (term::ANCHOR_TENDON_YIELD, anchor.tendon_yield),
            (term::ANCHOR_FRICTION, anchor.friction),
        ];
        stated.into_iter().for_each(|(name, value)| sheet.state_if_given(at, name, value));
    }
}
