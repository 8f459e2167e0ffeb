//! Checks candidates, each once, and remembers what they came to.

use super::{
    Measure, Quantities,
    quantities::Scale,
    space::{Picks, Space},
    start::Start,
};
use crate::search::watch::Meter;
use dodome_api::project::{Project, ThrustMethod};
use dodome_case::procedure;
use dodome_sheet::{
    mistake::Mistakes,
    outcome::{CheckResult, Outcome, Overall, Verdict},
    sheet::Recording,
};
use dodome_structures::vocabulary::term;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;
use std::{cmp::Ordering, hash::BuildHasher};

/// A strain is the logarithm of a ratio over its limit, so a check fails above 0. Below this one it is far from that.
pub const SLACK: f32 = -1.5;
/// The strain of a check that fails without numbers, or is not made.
const BROKEN: f32 = 1.5;

/// One design.
#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Plan {
    pub space: usize,
    pub picks: Picks,
}

#[derive(Debug, Clone)]
pub struct CheckedPlan {
    pub rank: f64,
    pub amount: f64,
    /// The sum of the strains that fail; infinite if the design contradicts itself.
    pub excess: f64,
    /// Whether it leaves a check open, as the project does.
    pub is_incomplete: bool,
    /// Whether open checks are all that stops it.
    pub is_only_open: bool,
    /// What is traded against the amount.
    pub measure: Option<f64>,
    /// By the [`name`] of each check, those above [`SLACK`].
    pub strains: Box<[(u32, f32)]>,
}

impl CheckedPlan {
    /// Whether it may be proposed. One that is incomplete is proposed as such.
    pub fn passes(&self) -> bool {
        self.excess == 0.0
    }
}

/// A short name for the check `id` under the rules of that index.
pub fn name(index: usize, id: &str) -> u32 {
    (FxBuildHasher.hash_one((index as u32, id)) >> 16) as u32
}

/// What candidates are judged by.
pub struct Judge<'a> {
    pub start: &'a Start,
    pub spaces: &'a [Space],
    pub scale: Scale,
    pub measure: Measure,
    pub max_ratio: f64,
}

impl Judge<'_> {
    pub fn project(&self, plan: &Plan) -> Project {
        self.spaces[plan.space].project(&plan.picks)
    }

    pub fn rank(&self, plan: &Plan) -> f64 {
        self.scale.rank(&Quantities::of(&self.project(plan), &self.start.rules[0]))
    }

    pub fn strain(&self, check: &CheckResult) -> f32 {
        let limit = if check.measures_margin() { self.max_ratio } else { 1.0 };
        let strain = check.ratio.filter(|ratio| *ratio > 0.0).map(|ratio| libm::log(ratio / limit) as f32);
        match (check.verdict, strain) {
            (Verdict::Ng, strain) => strain.unwrap_or(BROKEN).clamp(1e-4, 2.0 * BROKEN),
            (Verdict::Ok, Some(strain)) if limit < 1.0 && strain > 1e-9 => strain,
            (Verdict::Ok, Some(strain)) => strain.min(0.0),
            _ => SLACK,
        }
    }

    pub fn trial(&self, plan: &Plan) -> CheckedPlan {
        let project = self.project(plan);
        let quantities = Quantities::of(&project, &self.start.rules[0]);
        let (rank, amount) = (self.scale.rank(&quantities), self.scale.amount(&quantities));
        let blank = CheckedPlan {
            rank,
            amount,
            excess: f64::INFINITY,
            is_incomplete: false,
            is_only_open: false,
            measure: None,
            strains: Box::default(),
        };
        if !dodome_structures::validate(&project).is_empty() {
            return blank;
        }
        // Slip circles take a hundred times as long as the rest, so a design that fails anyway is spared them.
        let failure = (self.start.has_circles() && amount > 0.0 && !holds_a_slide(&project)).then(|| {
            let mut project = project.clone();
            (project.slip, project.slope) = (None, None);
            self.judged(&project, None, &blank).filter(|trial| !trial.passes())
        });
        failure.flatten().or_else(|| self.judged(&project, Some(&self.spaces[plan.space]), &blank)).unwrap_or(blank)
    }

    /// `blank` with the results of `project`. With its `space`, it must also have every check of the start;
    /// without, it is spared the slip circles.
    fn judged(&self, project: &Project, space: Option<&Space>, blank: &CheckedPlan) -> Option<CheckedPlan> {
        let (mut strains, mut measure, mut is_incomplete) = (Vec::new(), None::<f64>, false);
        let mut open = 0;
        let all = if space.is_some() { &self.start.rules } else { &self.start.without_circles };
        for (index, rules) in all.iter().enumerate() {
            let outcome = procedure::check(project, rules, Recording::Off).ok()?;
            let each = outcome.checks.iter().map(|check| (check, self.strain(check))).filter(|(_, it)| *it > SLACK);
            strains.extend(each.map(|(check, strain)| (name(index, &check.id), strain)));
            if let Some(&Space { is_own, .. }) = space {
                let (opened, dropped) =
                    (self.start.opened(index, &outcome, is_own), self.start.dropped(index, &outcome, is_own));
                open += opened.len();
                strains.extend(opened.iter().map(|check| (name(index, &check.id), BROKEN)));
                if dropped.iter().any(|check| opened.iter().all(|open| open.id != check.id)) {
                    strains.push((name(index, ""), BROKEN));
                }
            }
            is_incomplete |= outcome.verdict == Overall::Incomplete;
            measure = measure.into_iter().chain(self.measure.of(&outcome)).reduce(f64::max);
        }
        let excess = strains.iter().map(|(_, strain)| f64::from(strain.max(0.0))).sum();
        let is_only_open = open > 0 && open == strains.iter().filter(|(_, strain)| *strain > 0.0).count();
        Some(CheckedPlan { excess, is_incomplete, is_only_open, measure, strains: strains.into(), ..*blank })
    }
}

/// Whether slip circles give the thrust on the wall.
pub fn holds_a_slide(project: &Project) -> bool {
    project.backfill.as_ref().is_some_and(|fill| fill.pressure == Some(ThrustMethod::SlipCircle))
}

impl Measure {
    pub(super) fn of(self, outcome: &Outcome) -> Option<f64> {
        match self {
            Self::Displacement => outcome.number(term::WALL_DISPLACEMENT),
            Self::Ratio => {
                outcome.checks.iter().filter(|it| it.measures_margin()).filter_map(|it| it.ratio).reduce(f64::max)
            }
        }
    }
}

pub struct Trials<'a> {
    pub judge: &'a Judge<'a>,
    meter: Meter<'a>,
    /// No more are checked once there are so many.
    pub allowance: usize,
    pub tried: IndexMap<Plan, CheckedPlan, FxBuildHasher>,
}

impl<'a> Trials<'a> {
    pub fn new(judge: &'a Judge<'a>, meter: Meter<'a>) -> Self {
        Self { judge, meter, allowance: 0, tried: IndexMap::default() }
    }

    pub fn left(&self) -> usize {
        self.allowance.saturating_sub(self.tried.len())
    }

    /// Checks those of `plans` that are new, as far as the allowance goes.
    pub fn run(&mut self, plans: impl IntoIterator<Item = Plan>) -> Result<(), Mistakes> {
        let new: IndexSet<Plan, FxBuildHasher> = plans.into_iter().filter(|it| !self.tried.contains_key(it)).collect();
        let new: Vec<Plan> = new.into_iter().take(self.left()).collect();
        let trials = self.meter.map(&new, |plan| self.judge.trial(plan))?;
        self.tried.extend(new.into_iter().zip(trials));
        Ok(())
    }

    /// Those that pass by rising rank, then the others by rising excess. Of equals, the least changed is the better.
    pub fn order(&self, (a, one): (&Plan, &CheckedPlan), (b, other): (&Plan, &CheckedPlan)) -> Ordering {
        let changes = |plan: &Plan| self.judge.spaces[plan.space].changes(&plan.picks);
        let by_result = one.excess.total_cmp(&other.excess).then(one.rank.total_cmp(&other.rank));
        by_result.then_with(|| changes(a).cmp(&changes(b))).then_with(|| a.cmp(b))
    }

    /// The best of those that are wanted, whether it passes or not.
    pub fn best(&self, is_wanted: impl Fn(&Plan, &CheckedPlan) -> bool) -> Option<(&Plan, &CheckedPlan)> {
        self.tried.iter().filter(|(plan, trial)| is_wanted(plan, trial)).min_by(|a, b| self.order(*a, *b))
    }

    /// The best `count` that pass with different amounts.
    pub fn leaders(&self, count: usize) -> Vec<(&Plan, &CheckedPlan)> {
        let mut passing: Vec<_> = self.tried.iter().filter(|(_, trial)| trial.passes()).collect();
        passing.sort_by(|a, b| self.order(*a, *b));
        passing.dedup_by(|next, kept| (next.1.amount - kept.1.amount).abs() <= 1e-9 * kept.1.amount);
        passing.truncate(count);
        passing
    }
}
