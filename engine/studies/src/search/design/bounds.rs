//! From a project and its `[design]` to the axes of the search.

use super::{
    axis::{self, Axis},
    levels::{self, Level},
    start::Start,
    usual::{self, Grid},
};
use crate::search::tidy;
use dodome_api::{
    Choice, Literal, Text,
    project::{DesignSettings, Project, Support, SupportType, Variable},
    text,
};
use dodome_input::read::address;
use dodome_sheet::{
    key,
    mistake::Mistake,
    sections::{self, Section},
};

/// The most values of one variable.
const MOST_VALUES: f64 = 1000.0;

const OF_THE_WALL: [Variable; 4] =
    [Variable::WallSection, Variable::WallSpacing, Variable::WallThickness, Variable::Toe];
const OF_THE_REST: [Variable; 8] = {
    use Variable::*;
    [PileSection, PileToe, TopWidth, FrontBatter, BackBatter, FootingToe, FootingHeel, FootingThickness]
};

#[derive(Clone, Copy)]
pub struct Bounder<'a> {
    pub start: &'a Start,
    pub settings: &'a DesignSettings,
}

fn refusal(variable: Variable, message: Text, cure: Text) -> Mistake {
    Mistake::new(message, cure).at_key(key::child("design", variable.id()))
}

impl Bounder<'_> {
    pub fn varies_count(&self) -> bool {
        levels::are_regular(&self.start.project)
            && [Variable::Levels, Variable::Depth].iter().all(|it| self.is_free(*it, &[]))
    }

    /// The numbers of levels to try, the nearest to the project's first.
    pub fn counts(&self) -> Result<Vec<usize>, Mistake> {
        let project = &self.start.project;
        let own = levels::movable(project).len();
        if !self.varies_count() {
            return Ok(vec![own]);
        }
        let (min, max) = (own.saturating_sub(usual::MORE_LEVELS).max(1) as f64, (own + usual::MORE_LEVELS) as f64);
        let counts = self.grid(Variable::Levels, Grid { min, max, step: 1.0, by_default: true }, None)?;
        if counts.iter().any(|count| count.fract() != 0.0 || !(1.0..=30.0).contains(count)) {
            let cure = text!("1 から 30 までの整数にしてください", "Give whole numbers from 1 to 30");
            return Err(refusal(Variable::Levels, text!("段数になりません", "these are no numbers of levels"), cure));
        }
        let mut counts: Vec<usize> = counts.into_iter().map(|count| count as usize).collect();
        counts.sort_by_key(|count| count.abs_diff(own));
        Ok(counts)
    }

    /// The axes of `project`, which is the start with some number of levels. An axis of depths may be empty.
    pub fn axes(&self, project: &Project) -> Result<Vec<Axis>, Mistake> {
        use Variable::*;
        let mut wanted: Vec<(Variable, Vec<usize>)> = OF_THE_WALL.map(|variable| (variable, vec![])).into();
        // Supports that stand in line now, as struts on one pile do, stay in line.
        let line = |support: &Support| (support.kind, support.spacing);
        for (at, support) in project.supports.iter().enumerate().filter(|(_, it)| it.kind != SupportType::Slab) {
            let in_line: Vec<usize> =
                (0..project.supports.len()).filter(|other| line(&project.supports[*other]) == line(support)).collect();
            wanted.extend((in_line[0] == at).then_some((SupportSpacing, in_line)));
            wanted.extend([Depth, StrutSection, WaleSection, Preload, FreeLength, BondLength].map(|it| (it, vec![at])));
        }
        wanted.extend(OF_THE_REST.map(|variable| (variable, vec![])));
        let (movable, mut axes) = (levels::movable(project), Vec::new());
        for (variable, supports) in wanted {
            let members: Vec<&Support> = supports.iter().map(|at| &project.supports[*at]).collect();
            let level = movable.iter().copied().find(|level| variable == Depth && level.support == supports[0]);
            let mut axis = Axis { variable, supports, level, values: Vec::new() };
            if self.is_free(variable, &members)
                && let Some(values) = self.values(project, &axis)?
            {
                axis.values = values;
                axes.push(axis);
            }
        }
        Ok(axes)
    }

    fn is_free(&self, variable: Variable, members: &[&Support]) -> bool {
        use Variable::*;
        // A stiffness that the project states would not follow the member.
        let sets_stiffness = matches!(variable, StrutSection | SupportSpacing | FreeLength);
        let is_pinned = sets_stiffness && members.iter().any(|support| support.stiffness.is_some());
        !(is_pinned || self.settings.keep.contains(&variable) || self.start.is_unguarded(variable, members))
    }

    /// None where the project has no such thing, or it does not vary.
    fn values(&self, project: &Project, axis: &Axis) -> Result<Option<Vec<Literal>>, Mistake> {
        let (variable, support) = (axis.variable, axis.supports.first().copied());
        let mut own = match axis.read(project) {
            Some(Literal::Word(own)) => return self.sections(variable, &own).map(Some),
            Some(Literal::Number(own)) => Some(own),
            _ => None,
        };
        let usual = match (variable, axis.level, &project.wall) {
            (Variable::Toe, _, Some(wall)) => Some(usual::toe(project, wall.stickup)),
            (_, Some(level), _) => Some(usual::depth(project, level)),
            (Variable::Preload, ..) => Some(usual::preload(self.start.greatest_load, self.start.is_staged)),
            _ => own.and_then(|own| usual::number(project, variable, support, own)),
        };
        let Some(usual) = usual.filter(|usual| usual.by_default || self.settings.states(variable)) else {
            return Ok(None);
        };
        let is_added = |at: usize| self.start.project.supports.iter().all(|it| it.name != project.supports[at].name);
        own = own.filter(|_| !(variable == Variable::Depth && support.is_some_and(is_added)));
        let mut numbers = self.grid(variable, usual, own)?;
        numbers.retain(|number| self.allows(project, axis, *number));
        if numbers.is_empty() && axis.level.is_none() {
            let message = text!("この範囲に使える値がありません", "no value within these bounds fits the project");
            return Err(refusal(variable, message, text!("範囲を確かめてください", "Check the bounds")));
        }
        Ok(Some(numbers.into_iter().map(Literal::Number).collect()))
    }

    /// The project's bounds over the usual ones. Its own value counts too, unless it lies outside those that it states.
    fn grid(&self, variable: Variable, usual: Grid, own: Option<f64>) -> Result<Vec<f64>, Mistake> {
        let stated = self.settings.bounds(variable).unwrap_or_default();
        for bound in [stated.min, stated.max].into_iter().flatten() {
            let path = key::child("design", variable.id());
            address::check_range(axis::key(variable), bound).map_err(|mistake| mistake.at_key(path))?;
        }
        let step = stated.step.unwrap_or(usual.step);
        let min = stated.min.unwrap_or(usual.min.min(stated.max.unwrap_or(f64::INFINITY)));
        let max = stated.max.unwrap_or(usual.max.max(stated.min.unwrap_or(f64::NEG_INFINITY)));
        let steps = ((max - min) / step + 1e-9).floor();
        if steps >= MOST_VALUES {
            let message = text!("値が {MOST_VALUES} 通りを超えます", "there are more than {MOST_VALUES} values");
            return Err(refusal(variable, message, text!("step を大きくしてください", "Take a larger step")));
        }
        let mut numbers: Vec<f64> = (0..=steps as i64).map(|index| tidy(min + index as f64 * step)).collect();
        let is_within =
            |own: &f64| stated.min.is_none_or(|min| min <= *own) && stated.max.is_none_or(|max| *own <= max);
        numbers.extend(own.filter(|own| is_within(own) && stated.step.is_none()));
        numbers.sort_by(f64::total_cmp);
        numbers.dedup();
        Ok(numbers)
    }

    fn allows(&self, project: &Project, axis: &Axis, number: f64) -> bool {
        let is_in_ground = number > usual::floor(project) && number <= usual::end_of_ground(project);
        match (axis.variable, axis.level) {
            (Variable::Toe, _) => is_in_ground && self.start.shortest_toe().is_none_or(|toe| number >= toe),
            (Variable::PileToe, _) => is_in_ground,
            (Variable::SupportSpacing, _) => {
                let mut braces = axis.supports.iter().filter_map(|at| project.supports[*at].knee_brace.as_ref());
                braces.all(|brace| number > 2.0 * brace.reach) || axis.read(project) == Some(Literal::Number(number))
            }
            (_, Some(level)) => self.allows_depth(project, level, number),
            _ => true,
        }
    }

    fn allows_depth(&self, project: &Project, level: Level, depth: f64) -> bool {
        let (movable, own) = (levels::movable(project), project.supports[level.support].depth);
        let dig = project.stages[level.dig].excavate.unwrap_or_default() + depth - own;
        let mut fixed = (0..project.supports.len()).filter(|at| movable.iter().all(|level| level.support != *at));
        let is_clear = |at: usize| {
            let other = project.supports[at].depth;
            (depth - other).abs() + 1e-9 >= usual::CLEARANCE.min((own - other).abs())
        };
        !self.is_forbidden(depth) && dig > 1e-3 && dig < usual::floor(project) - 1e-3 && fixed.all(is_clear)
    }

    pub fn is_forbidden(&self, depth: f64) -> bool {
        self.settings.forbidden.iter().any(|range| (range.top..=range.bottom).contains(&depth))
    }

    fn sections(&self, variable: Variable, own: &str) -> Result<Vec<Literal>, Mistake> {
        let all = self.start.rules[0].sections();
        let find = |name: &str| {
            sections::find(name, all.clone()).map_err(|mistake| mistake.at_key(key::child("design", variable.id())))
        };
        let (own, listed) = (find(own)?, self.settings.sections(variable));
        let mut found: Vec<&Section> = listed.iter().map(|name| find(name)).collect::<Result<_, _>>()?;
        if let Some(odd) = found.iter().find(|it| it.dimensions.is_some() != own.dimensions.is_some()) {
            let message = text!("{} はこの部材に使えません", "{} is no section for this member", odd.name);
            let cure = text!("{} と同じ種類の鋼材を挙げてください", "List sections of the same kind as {}", own.name);
            return Err(refusal(variable, message, cure));
        }
        if listed.is_empty() {
            found.extend(all.clone().filter(|other| usual::same_stock(variable, own, other)));
        }
        found.sort_by(|a, b| a.mass.total_cmp(&b.mass).then(a.name.cmp(&b.name)));
        found.dedup_by_key(|section| &section.name);
        Ok(found.into_iter().map(|section| Literal::Word(section.name.clone())).collect())
    }

    /// The least distance between levels.
    pub fn gap(&self) -> f64 {
        let project = &self.start.project;
        let depths: Vec<f64> = levels::movable(project).iter().map(|it| project.supports[it.support].depth).collect();
        let own = depths.windows(2).map(|pair| pair[1] - pair[0]).fold(usual::LEVEL_GAP, f64::min);
        self.settings.level_gap.unwrap_or(own)
    }
}
