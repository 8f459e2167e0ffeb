//! Improves one design by steps that change several variables at once.
//!
//! Each round checks the designs that differ in one variable. A ratio is mostly a product of loads, spans and
//! section properties, so the logarithms of those effects add up well enough to foresee which combinations pass for
//! less. The most promising are then checked. Nothing is taken on the forecast's word.

use super::{
    space::{self, Picks, Space},
    trials::{CheckedPlan, Plan, SLACK, Trials},
};
use dodome_api::Literal;
use dodome_sheet::mistake::Mistakes;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

/// The steps along an axis of numbers that a round tries, each way.
const STEPS: [i32; 3] = [1, 2, 5];
/// The combinations that a round checks.
const COMBINATIONS: usize = 16;
/// What failing by 1% weighs against 1% of the amount. A descent that ends in a failure goes on with the next.
const PENALTIES: [f32; 3] = [1.5, 8.0, 200.0];
/// What failing by any margin weighs, as a strain.
const ANY_FAILURE: f32 = 0.01;

/// What one descent must respect besides the checks.
#[derive(Debug, Clone, Copy, Default)]
pub struct Aim {
    /// An axis that does not move.
    pub locked: Option<usize>,
    /// The greatest measure.
    pub ceiling: Option<f64>,
}

impl Aim {
    fn strains(self, trial: &CheckedPlan) -> impl Iterator<Item = (u32, f32)> {
        let over = self.ceiling.zip(trial.measure).map(|(ceiling, measure)| libm::log(measure / ceiling) as f32);
        trial.strains.iter().copied().chain(over.map(|strain| (0, strain.max(SLACK))))
    }

    fn excess(self, trial: &CheckedPlan) -> f32 {
        if trial.excess.is_finite() { excess(self.strains(trial).map(|(_, strain)| strain)) } else { f32::INFINITY }
    }

    fn merit(self, trial: &CheckedPlan, penalty: f32) -> f64 {
        libm::log(trial.rank) + f64::from(penalty * self.excess(trial))
    }
}

fn excess(strains: impl Iterator<Item = f32>) -> f32 {
    let sum: f32 = strains.map(|strain| strain.max(0.0)).sum();
    if sum > 0.0 { sum + ANY_FAILURE } else { 0.0 }
}

/// Goes on from `plan` until nothing near is better, or the allowance is spent.
pub fn descend(trials: &mut Trials, mut plan: Plan, aim: Aim) -> Result<Plan, Mistakes> {
    let space = &trials.judge.spaces[plan.space];
    trials.run([plan.clone()])?;
    for penalty in PENALTIES {
        while let Some(better) = round(trials, space, &plan, aim, penalty)? {
            plan = better;
        }
        if trials.tried.get(&plan).is_none_or(|trial| aim.excess(trial) == 0.0) {
            break;
        }
    }
    Ok(plan)
}

fn round(trials: &mut Trials, space: &Space, from: &Plan, aim: Aim, penalty: f32) -> Result<Option<Plan>, Mistakes> {
    let plan = |picks: Picks| Plan { space: from.space, picks };
    let moves = moves(space, &from.picks, aim.locked);
    let mut near: Vec<Plan> = moves.iter().map(|&(at, pick)| plan(space::moved(&from.picks, at, pick))).collect();
    trials.run(near.iter().cloned())?;
    let Some(centre) = trials.tried.get(from) else { return Ok(None) };
    let to_beat = aim.merit(centre, penalty) - 1e-9;
    let known = moves.iter().zip(&near).filter_map(|(step, plan)| Some((*step, trials.tried.get(plan)?)));
    let forecast = Forecast::new(centre, known.filter(|(_, trial)| trial.excess.is_finite()).collect(), aim, penalty);
    let combined = forecast.promising(space, &from.picks).into_iter().map(plan);
    let (old, new): (Vec<Plan>, Vec<Plan>) = combined.partition(|plan| trials.tried.contains_key(plan));
    let may_win = |plan: &Plan| libm::log(trials.judge.rank(plan)) < to_beat;
    near.extend(old.into_iter().chain(new.into_iter().filter(may_win).take(COMBINATIONS)));
    trials.run(near.iter().cloned())?;
    let merits = near.into_iter().filter_map(|plan| Some((aim.merit(trials.tried.get(&plan)?, penalty), plan)));
    Ok(merits.filter(|(merit, _)| *merit < to_beat).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, plan)| plan))
}

/// Each other section, and a few steps of each number.
fn moves(space: &Space, picks: &Picks, locked: Option<usize>) -> Vec<(usize, u16)> {
    let mut moves = Vec::new();
    for (at, axis) in space.axes.iter().enumerate().filter(|(at, _)| Some(*at) != locked) {
        let is_section = matches!(axis.values[0], Literal::Word(_));
        let is_near = |pick: &u16| {
            let step = (i32::from(*pick) - i32::from(picks[at])).abs();
            STEPS.contains(&step) || (is_section && step > 0)
        };
        moves.extend((0..axis.values.len() as u16).filter(is_near).map(|pick| (at, pick)));
    }
    moves.retain(|&(at, pick)| space.admits(&space::moved(picks, at, pick)));
    moves
}

/// What one move does to the logarithm of the rank, and to each strain.
struct Effect {
    at: usize,
    pick: u16,
    rank: f32,
    strains: Vec<f32>,
}

struct Forecast {
    strains: Vec<f32>,
    effects: Vec<Effect>,
    penalty: f32,
}

impl Forecast {
    fn new(centre: &CheckedPlan, near: Vec<((usize, u16), &CheckedPlan)>, aim: Aim, penalty: f32) -> Self {
        // A check that no single move brings near its limit is left out.
        let mut columns = FxHashMap::default();
        for trial in near.iter().map(|(_, trial)| *trial).chain([centre]) {
            for (name, _) in aim.strains(trial).filter(|(_, strain)| *strain > SLACK / 3.0) {
                let next = columns.len();
                columns.entry(name).or_insert(next);
            }
        }
        let row = |trial: &CheckedPlan| {
            let mut row = vec![SLACK; columns.len()];
            let listed = aim.strains(trial).filter_map(|(name, strain)| Some((*columns.get(&name)?, strain)));
            listed.for_each(|(column, strain)| row[column] = strain);
            row
        };
        let strains = row(centre);
        let effect = |&((at, pick), trial): &((usize, u16), &CheckedPlan)| Effect {
            at,
            pick,
            rank: libm::log(trial.rank / centre.rank) as f32,
            strains: row(trial).iter().zip(&strains).map(|(moved, own)| moved - own).collect(),
        };
        Self { effects: near.iter().map(effect).collect(), strains, penalty }
    }

    /// For each move, the best combination that starts with it; the most promising first.
    fn promising(&self, space: &Space, picks: &Picks) -> Vec<Picks> {
        let mut found: Vec<_> = self.effects.par_iter().map(|first| self.complete(space, picks, first)).collect();
        found.sort_by(|a, b| a.0.total_cmp(&b.0).then_with(|| a.1.cmp(&b.1)));
        let mut seen = rustc_hash::FxHashSet::default();
        found.into_iter().map(|(_, picks)| picks).filter(|picks| seen.insert(picks.clone())).collect()
    }

    /// Adds the move that helps most, on an axis that has not moved, for as long as one helps.
    fn complete(&self, space: &Space, from: &Picks, first: &Effect) -> (f32, Picks) {
        let (mut picks, mut strains, mut rank) = (from.clone(), self.strains.clone(), 0.0);
        let merit = |rank: f32, strains: &[f32], effect: &Effect| {
            rank + effect.rank + self.penalty * excess(strains.iter().zip(&effect.strains).map(|(a, b)| a + b))
        };
        let mut next = (merit(rank, &strains, first), first);
        loop {
            let (reached, effect) = next;
            (picks[effect.at], rank) = (effect.pick, rank + effect.rank);
            strains.iter_mut().zip(&effect.strains).for_each(|(strain, change)| *strain += change);
            let open = self.effects.iter().filter(|it| picks[it.at] == from[it.at] && rank + it.rank < reached);
            let helping = open.map(|it| (merit(rank, &strains, it), it)).filter(|(merit, _)| *merit < reached - 1e-5);
            let admitted = helping.filter(|(_, it)| space.admits(&space::moved(&picks, it.at, it.pick)));
            match admitted.min_by(|a, b| a.0.total_cmp(&b.0)) {
                Some(better) => next = better,
                None => return (reached, picks),
            }
        }
    }
}
