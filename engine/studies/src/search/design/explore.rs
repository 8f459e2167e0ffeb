//! The order in which a search spends its checks.

use super::{
    MOST_CANDIDATES,
    descent::{Aim, descend},
    space::{self, Space},
    trials::{Plan, Trials},
};
use dodome_api::project::Variable;
use dodome_sheet::mistake::Mistakes;
use rayon::prelude::*;

/// The share of the checks that goes to looking for the best; the rest proves it and traces the trade.
const SEEKING: f64 = 0.75;
/// Candidates are listed, to find those that could beat the best, if there are at most so many to each check.
const LISTED: f64 = 25.0;
/// Listed candidates are checked so many at a time.
const BATCH: usize = 64;
/// A number of levels whose best takes this much more than the best of all is not followed further.
const HOPELESS: f64 = 1.08;
/// So many jumps in a row that land on known ground end the wandering.
const MOST_IDLE: usize = 40;
/// The shares of the best design's measure that the trade aims at.
const CEILINGS: [f64; 4] = [0.85, 0.7, 0.55, 0.4];

/// Checks at most `limit` candidates. Returns whether none that is left could beat the best.
pub fn explore(trials: &mut Trials, limit: usize, shown: usize) -> Result<bool, Mistakes> {
    let seeking = (SEEKING * limit as f64).ceil() as usize;
    trials.allowance = seeking;
    survey(trials)?;
    trials.allowance = limit;
    let is_proved = prove(trials, shown)?;
    if !is_proved {
        trials.allowance = seeking;
        shake(trials)?;
        wander(trials)?;
        trials.allowance = limit;
    }
    let is_proved = is_proved || prove(trials, shown)?;
    undo_idle_changes(trials, shown)?;
    trade(trials)?;
    if !is_proved {
        wander(trials)?;
    }
    Ok(is_proved || prove(trials, 1)?)
}

fn best(trials: &Trials, is_wanted: impl Fn(&Plan) -> bool) -> Option<Plan> {
    trials.best(|plan, _| is_wanted(plan)).map(|(plan, _)| plan.clone())
}

/// Descends once for each number of levels, from the best design so far, and from the strongest if that fails.
fn survey(trials: &mut Trials) -> Result<(), Mistakes> {
    let judge = trials.judge;
    let count = |index: usize| judge.spaces[index].base.supports.len();
    for (index, space) in judge.spaces.iter().enumerate() {
        let leader = trials.leaders(1).first().map(|(plan, trial)| (plan.space, trial.rank));
        let is_hopeless = |between: usize| {
            leader.is_some_and(|(leading, rank)| {
                let (low, high) = (count(leading).min(count(index)), count(leading).max(count(index)));
                let found = trials.best(|plan, _| plan.space == between);
                (low + 1..high).contains(&count(between))
                    && found.is_none_or(|(_, trial)| !trial.passes() || trial.rank > HOPELESS * rank)
            })
        };
        if (0..index).any(is_hopeless) {
            continue;
        }
        let model = best(trials, |_| true).map_or_else(|| judge.start.project.clone(), |plan| judge.project(&plan));
        let reached = descend(trials, Plan { space: index, picks: space.like(&model) }, Aim::default())?;
        if trials.leaders(1).is_empty() {
            descend(trials, Plan { space: index, picks: space.strongest(&reached.picks) }, Aim::default())?;
        }
    }
    Ok(())
}

/// Forces one variable of the best design to another value and lets the rest follow, until no such push helps.
fn shake(trials: &mut Trials) -> Result<(), Mistakes> {
    let mut shaken: Vec<Plan> = Vec::new();
    while trials.left() > 0 {
        // Each number of levels has its turn, the best first.
        let mut leaders: Vec<_> =
            (0..trials.judge.spaces.len()).filter_map(|index| trials.best(|plan, _| plan.space == index)).collect();
        leaders.sort_by(|a, b| trials.order(*a, *b));
        let Some(plan) = leaders.into_iter().map(|(plan, _)| plan.clone()).find(|plan| !shaken.contains(plan)) else {
            break;
        };
        let rank = trials.tried[&plan].rank;
        for (at, pushed) in pushes(trials, &plan) {
            let reached = descend(trials, pushed, Aim { locked: Some(at), ceiling: None })?;
            if trials.tried.get(&reached).is_none_or(|trial| trial.passes() && trial.rank < rank) {
                descend(trials, reached, Aim::default())?;
                break;
            }
        }
        shaken.push(plan);
    }
    Ok(())
}

/// Jumps away from the best design on a few axes at once and descends again, for as long as that finds new ground.
fn wander(trials: &mut Trials) -> Result<(), Mistakes> {
    let mut idle = 0;
    // The dice follow from how many candidates there have been, and from nothing else.
    let mut dice = Dice(trials.tried.len() as u64);
    while trials.left() > 0 && idle < MOST_IDLE {
        let (before, index) = (trials.tried.len(), dice.roll(3 * trials.judge.spaces.len()));
        let Some(mut plan) = best(trials, |plan| plan.space == index).or_else(|| best(trials, |_| true)) else { break };
        let space = &trials.judge.spaces[plan.space];
        for _ in 0..(3 + idle / 4).min(space.axes.len()) {
            let at = dice.roll(space.axes.len());
            let (pick, reach) = (usize::from(plan.picks[at]), 3 + idle);
            let (low, high) = (pick.saturating_sub(reach), (pick + reach).min(space.axes[at].values.len() - 1));
            let jumped = space::moved(&plan.picks, at, (low + dice.roll(high - low + 1)) as u16);
            plan.picks = if space.admits(&jumped) { jumped } else { plan.picks };
        }
        descend(trials, plan, Aim::default())?;
        idle = if trials.tried.len() == before { idle + 1 } else { 0 };
    }
    Ok(())
}

/// A linear congruential generator.
struct Dice(u64);

impl Dice {
    fn roll(&mut self, sides: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % sides
    }
}

/// The neighbours of `plan` on the axes that all else hangs on; those that save most first.
fn pushes(trials: &Trials, plan: &Plan) -> Vec<(usize, Plan)> {
    use Variable::*;
    let space: &Space = &trials.judge.spaces[plan.space];
    let mut pushes = Vec::new();
    for (at, axis) in space.axes.iter().enumerate() {
        let reach = match axis.variable {
            WallSection => 2,
            StrutSection | WaleSection | Preload | FreeLength | BondLength | PileSection | PileToe => 0,
            _ => 1,
        };
        for pick in (0..axis.values.len() as u16).filter(|pick| (1..=reach).contains(&pick.abs_diff(plan.picks[at]))) {
            let pushed = Plan { space: plan.space, picks: space::moved(&plan.picks, at, pick) };
            pushes.extend(space.admits(&pushed.picks).then(|| (trials.judge.rank(&pushed), at, pushed)));
        }
    }
    pushes.sort_by(|a, b| a.0.total_cmp(&b.0));
    pushes.into_iter().map(|(_, at, plan)| (at, plan)).collect()
}

/// Checks, from the least amount up, all that could be among the best `shown`, if the allowance lets it prove the
/// best. Returns whether it did.
fn prove(trials: &mut Trials, shown: usize) -> Result<bool, Mistakes> {
    let judge = trials.judge;
    let size: f64 = judge.spaces.iter().map(Space::size).sum();
    if size > (LISTED * trials.allowance as f64).min(MOST_CANDIDATES as f64) {
        return Ok(false);
    }
    let all = judge
        .spaces
        .iter()
        .enumerate()
        .flat_map(|(space, it)| it.all().into_iter().map(move |picks| Plan { space, picks }));
    let open: Vec<Plan> = all.filter(|plan| !trials.tried.contains_key(plan)).collect();
    let mut open: Vec<(f64, Plan)> = open.into_par_iter().map(|plan| (judge.rank(&plan), plan)).collect();
    open.sort_by(|a, b| a.0.total_cmp(&b.0));
    let to_beat =
        |trials: &Trials, count: usize| trials.leaders(count).get(count - 1).map_or(f64::INFINITY, |it| it.1.rank);
    let (first, mut last) = (to_beat(trials, 1), to_beat(trials, shown));
    if open.partition_point(|(rank, _)| *rank < first) > trials.left() {
        return Ok(false);
    }
    for batch in open.chunks(BATCH) {
        if batch[0].0 >= last || trials.left() == 0 {
            break;
        }
        let before = trials.tried.len();
        trials.run(batch.iter().filter(|(rank, _)| *rank < last).map(|(_, plan)| plan.clone()))?;
        if trials.tried[before..].values().any(|trial| trial.passes()) {
            last = to_beat(trials, shown);
        }
    }
    Ok(true)
}

/// Puts back what was changed on the way but buys nothing, such as a preload.
fn undo_idle_changes(trials: &mut Trials, shown: usize) -> Result<(), Mistakes> {
    let judge = trials.judge;
    loop {
        let (before, mut undone) = (trials.tried.len(), Vec::new());
        for (plan, trial) in trials.leaders(shown) {
            let each = judge.spaces[plan.space].reversions(&plan.picks).map(|picks| Plan { space: plan.space, picks });
            undone.extend(each.filter(|plan| judge.rank(plan) <= trial.rank));
        }
        trials.run(undone)?;
        if trials.tried.len() == before {
            return Ok(());
        }
    }
}

/// Looks for the best design under each of a few ceilings on the measure.
fn trade(trials: &mut Trials) -> Result<(), Mistakes> {
    let Some(measure) = trials.leaders(1).first().and_then(|(_, trial)| trial.measure) else { return Ok(()) };
    let (limit, mut above) = (trials.allowance, measure);
    for (index, share) in CEILINGS.into_iter().enumerate() {
        trials.allowance = trials.tried.len() + limit.saturating_sub(trials.tried.len()) / (CEILINGS.len() - index);
        let from = trials.best(|_, trial| trial.passes() && trial.measure.is_some_and(|it| it <= above));
        let Some(from) = from.map(|(plan, _)| plan.clone()) else { break };
        above = share * measure;
        descend(trials, from, Aim { locked: None, ceiling: Some(above) })?;
    }
    trials.allowance = limit;
    Ok(())
}
