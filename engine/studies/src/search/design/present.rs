//! From the candidates that were checked to what the user is shown.

use super::{
    Obstacle, Proposal, Quantities, Range, Setting, Trade, TradePoint, axis,
    trials::{self, CheckedPlan, Judge, Plan, Trials},
    write,
};
use crate::search::{Finding, finding};
use dodome_api::{
    Literal, Text,
    project::{Project, Variable},
    text,
};
use dodome_case::{case::Case, plugins::Registry, procedure};
use dodome_input::files::Reach;
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    origin::Document,
    outcome::{Outcome, Overall, Verdict},
    sheet::Recording,
};
use dodome_structures::vocabulary::term;
use indexmap::{IndexMap, IndexSet};

/// The trade is shown up to this many times the least amount, or up to the project's own.
const TRADE_REACH: f64 = 1.8;
/// A design is on the front only if it brings the measure down to this share of the last one's.
const WORTHWHILE: f64 = 0.93;
const MOST_OTHERS: usize = 300;

pub struct Presenter<'a> {
    pub judge: &'a Judge<'a>,
    pub place: Place<'a>,
}

/// The project's file, and what it takes to read that again.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub document: &'a Document<Project>,
    pub registry: &'a Registry,
    pub reach: &'a Reach,
}

impl Presenter<'_> {
    fn settings(&self, space: usize, project: &Project) -> Vec<Setting> {
        let spaces = self.judge.spaces;
        spaces[space].settings(project, spaces.iter().any(|space| !space.is_own))
    }

    /// The project as it was. `own` is the space of its levels, which the bounds may have ruled out.
    pub fn start(&self, own: &super::space::Space) -> Proposal {
        let start = self.judge.start;
        let settings = own.settings(&start.project, self.judge.spaces.iter().any(|space| !space.is_own));
        self.summary(start.project.clone(), self.place.document.origin.text().to_owned(), settings, &start.outcomes)
    }

    /// Writes `plan` into the project's text, reads that again and checks it, as `dodome check` will.
    pub fn proposal(&self, plan: &Plan) -> Result<Proposal, Mistakes> {
        let (judge, origin) = (self.judge, &self.place.document.origin);
        let project = judge.project(plan);
        let (mut before, mut after) = (judge.start.project.clone(), project.clone());
        if self.place.document.value.wall.as_ref().is_some_and(|wall| wall.toe.is_none()) {
            before.wall.iter_mut().for_each(|wall| wall.toe = None);
            after = self.without_toe(&project).unwrap_or(after);
        }
        let text = write::rewritten(origin.text(), origin.path(), &before, &after)?;
        let outcomes = judge.start.rules.iter().map(|rules| {
            Case::parse(&text, origin.path(), self.place.reach, self.place.registry, Some(&rules.identity().id))?
                .check(Recording::Values)
        });
        let outcomes = outcomes.collect::<Result<Vec<_>, _>>()?;
        let settings = self.settings(plan.space, &project);
        Ok(self.summary(project, text, settings, &outcomes))
    }

    /// As [`Presenter::proposal`], for a plan that passed.
    pub fn verified(&self, plan: &Plan) -> Result<Proposal, Mistakes> {
        let proposal = self.proposal(plan)?;
        let Some(failing) = proposal.governing.iter().find(|check| check.verdict == Verdict::Ng) else {
            return Ok(proposal);
        };
        let message = text!(
            "設計案をファイルに書くと {} が NG になります",
            "written into the file, the design fails {}",
            failing.id
        );
        Err(Mistake::new(message, text!("不具合として報告してください", "Please report this as a bug")).into())
    }

    /// `project` without its toe, if every standard finds that same toe and passes it.
    fn without_toe(&self, project: &Project) -> Option<Project> {
        let mut open = project.clone();
        let toe = open.wall.as_mut()?.toe.take()?;
        let start = self.judge.start;
        let agrees = |index, outcome: Outcome| {
            outcome.verdict != Overall::Ng
                && start.opened(index, &outcome, false).is_empty()
                && outcome.number(term::WALL_TOE).is_some_and(|found| (found - toe).abs() < 1e-6)
        };
        let mut rules = start.rules.iter().enumerate();
        rules
            .all(|(index, rules)| procedure::check(&open, rules, Recording::Off).is_ok_and(|it| agrees(index, it)))
            .then_some(open)
    }

    fn summary(&self, project: Project, text: String, settings: Vec<Setting>, outcomes: &[Outcome]) -> Proposal {
        let quantities = Quantities::of(&project, &self.judge.start.rules[0]);
        let is_whole = project.wall.as_ref().is_none_or(|wall| wall.toe.is_some());
        let of_outcome =
            |outcome| finding::governing(outcome).into_iter().map(move |check| Finding::new(outcome, check));
        let mut governing: Vec<Finding> = outcomes.iter().flat_map(of_outcome).collect();
        governing.sort_by(|a, b| finding::telling_first((a.verdict, a.ratio), (b.verdict, b.ratio)));
        let warnings = outcomes.iter().flat_map(|outcome| {
            outcome.notes.iter().filter(|note| note.warning).map(|note| outcome.placed(&note.scope, &note.text))
        });
        let has = |verdict| outcomes.iter().any(|outcome| outcome.verdict == verdict);
        let unconfirmed: IndexSet<_> = outcomes.iter().flat_map(|outcome| outcome.unconfirmed.clone()).collect();
        let waivers = outcomes.iter().flat_map(|outcome| &outcome.waivers);
        let waivers: IndexMap<_, _> = waivers.map(|waiver| (&waiver.check, waiver)).collect();
        Proposal {
            verdict: [Overall::Ng, Overall::Incomplete].into_iter().find(|it| has(*it)).unwrap_or(Overall::Ok),
            amount: self.judge.scale.objective.filter(|_| is_whole).map(|_| self.judge.scale.amount(&quantities)),
            quantities,
            displacement: outcomes
                .iter()
                .filter_map(|outcome| outcome.number(term::WALL_DISPLACEMENT))
                .reduce(f64::max),
            settings,
            governing,
            unchecked: outcomes.iter().flat_map(finding::unmade).collect(),
            waivers: waivers.into_values().cloned().collect(),
            premises: outcomes.iter().flat_map(finding::premises).collect::<IndexSet<Text>>().into_iter().collect(),
            warnings: warnings.collect::<IndexSet<Text>>().into_iter().collect(),
            unconfirmed: unconfirmed.into_iter().collect(),
            text,
            project,
        }
    }

    /// The checks that `plan` fails, leaves open or loses, the worst case of each.
    pub fn obstacles(&self, trials: &Trials, plan: &Plan) -> Result<Vec<Obstacle>, Mistakes> {
        let (judge, project) = (self.judge, self.judge.project(plan));
        let mut obstacles = Vec::new();
        for (index, rules) in judge.start.rules.iter().enumerate() {
            let outcome = procedure::check(&project, rules, Recording::Values)?;
            let is_own = judge.spaces[plan.space].is_own;
            let failing = finding::governing(&outcome).into_iter().filter(|check| judge.strain(check) > 0.0);
            for check in failing.chain(judge.start.opened(index, &outcome, is_own)) {
                let name = trials::name(index, &check.id);
                let fails = |trial: &CheckedPlan| trial.strains.iter().any(|it| it.0 == name && it.1 > 0.0);
                let always = trials.tried.values().filter(|trial| trial.excess.is_finite()).all(fails);
                let mut check = Finding::new(&outcome, check);
                if check.waiver.take().is_some() {
                    let why = text!(
                        "元の設計では未照査でないため、照査の省略は使いません",
                        "its waiver is not used, as the check is not open in the project itself"
                    );
                    check.reason = Some(why.join(": ", &check.reason.unwrap_or_default()));
                }
                obstacles.push(Obstacle { check, always });
            }
            for lost in judge.start.dropped(index, &outcome, is_own) {
                let mut check = Finding::new(&outcome, outcome.check(&lost.id).unwrap_or(lost));
                let why = text!(
                    "元の設計で行う照査を行えなくなるため、合格としません",
                    "a check of the project itself would no longer be made, which is no pass"
                );
                check.reason = Some(why.join(": ", &check.reason.unwrap_or_default()));
                check.verdict =
                    if check.verdict == Verdict::NotChecked { check.verdict } else { Verdict::NotApplicable };
                if obstacles.iter().all(|known| known.check.id != check.id) {
                    obstacles.push(Obstacle { check: Finding { ratio: None, waiver: None, ..check }, always: false });
                }
            }
        }
        obstacles.sort_by_key(|obstacle| !obstacle.always);
        Ok(obstacles)
    }

    pub fn trade(&self, trials: &Trials, start: &Proposal) -> Trade {
        let measure = self.judge.measure;
        let own = self.judge.start.outcomes.iter().filter_map(|outcome| measure.of(outcome)).reduce(f64::max);
        let mut passing: Vec<_> = trials.tried.iter().filter(|(_, it)| it.passes() && it.measure.is_some()).collect();
        passing.sort_by(|a, b| trials.order(*a, *b));
        let reach = passing.first().map_or(0.0, |(_, best)| TRADE_REACH * best.amount).max(start.amount.unwrap_or(0.0));
        let (mut front, mut others) = (Vec::<TradePoint>::new(), Vec::new());
        for (plan, trial) in passing.into_iter().filter(|(_, trial)| trial.amount <= reach) {
            let (amount, measure) = (trial.amount, trial.measure.unwrap_or_default());
            if front.last().is_some_and(|last| measure > WORTHWHILE * last.measure) {
                others.push([amount, measure]);
                continue;
            }
            front.pop_if(|last| amount - last.amount <= 1e-9 * amount);
            front.push(TradePoint { amount, measure, settings: self.settings(plan.space, &self.judge.project(plan)) });
        }
        let others = others.iter().copied().step_by(others.len().div_ceil(MOST_OTHERS).max(1)).collect();
        Trade { measure, start: start.amount.zip(own).map(Into::into), front, others }
    }

    /// For each variable, all its values on any axis.
    pub fn ranges(&self) -> Vec<Range> {
        let spaces = self.judge.spaces;
        let mut all: IndexMap<Variable, Vec<Literal>> = IndexMap::new();
        let counts = spaces.iter().filter(|_| spaces.iter().any(|space| !space.is_own));
        let counts =
            counts.filter_map(|space| Some((Variable::Levels, axis::read(&space.base, Variable::Levels, None)?)));
        let axes = spaces.iter().flat_map(|space| &space.axes);
        for (variable, value) in
            axes.flat_map(|axis| axis.values.iter().map(|it| (axis.variable, it.clone()))).chain(counts)
        {
            let values = all.entry(variable).or_default();
            values.extend(Some(value).filter(|value| !values.contains(value)));
        }
        all.sort_keys();
        let range = |(variable, mut values): (Variable, Vec<Literal>)| {
            let number = |value: &Literal| value.datum().number().unwrap_or_default();
            values.sort_by(|a, b| number(a).total_cmp(&number(b)));
            Range { variable, title: axis::title(variable), unit: axis::unit(variable), values }
        };
        all.into_iter().map(range).collect()
    }
}
