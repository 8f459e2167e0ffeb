//! Lengthens a wall until the checks that say `sizes = "wall.toe"` hold.
//!
//! Such a check may read anything, so the whole calculation is tried for each length.

use super::site::{CheckedNeed, Needs};
use crate::vocabulary::{check, scope, term};
use dodome_api::{Text, Topic, project::Project, rules::Sizing};
use dodome_mechanics::statics::first_holding;
use dodome_sheet::{
    outcome::{CheckResult, Outcome, Verdict},
    rules::Rule,
    sheet::{At, Gap, Optional, Sheet},
};

/// The checks that the procedure meets by quicker searches of its own.
const SEARCHED: [&str; 5] =
    [check::BOILING, check::PIPING, check::HEAVE, check::WALL_BEARING, check::EMBEDMENT_ELASTIC_ZONE];
/// The least by which a wall is lengthened before its length is rounded up, in m.
const LEAST_STEP: f64 = 0.1;
/// In very deep ground the steps grow, so that there are no more than this.
const MOST_STEPS: f64 = 200.0;

type Design = fn(&mut Sheet, &Project, &Needs) -> Result<(), Gap>;

/// A quick search knows only the standard's own form of its check, so one that is overridden is tried whole too.
fn is_tried(rule: &Rule) -> bool {
    let is_changed = || rule.original().is_some_and(|original| !rule.says_the_same(original));
    rule.sizes() == Some(Sizing::Toe) && (!SEARCHED.contains(&&*rule.id) || is_changed())
}

/// The embedment that those checks ask of each wall whose toe is left out, where the other criteria give too little.
pub fn find(sheet: &mut Sheet, project: &Project, design: Design) -> Result<Needs, Gap> {
    let mut needs = Needs::default();
    if !sheet.rules().checks().any(|rule| is_tried(rule)) {
        return Ok(needs);
    }
    let own = project.wall.as_ref();
    let facing = project.facing.as_ref().and_then(|facing| facing.wall.as_ref().or(own));
    for (side, wall) in [own, facing].into_iter().enumerate() {
        if wall.is_some_and(|wall| wall.toe.is_none()) {
            let search = Search { blank: sheet, project, design, side };
            match search.lengthen(&needs)? {
                Some(Ok(need)) => needs[side] = Some(need),
                Some(Err(check)) => sheet.warn(At::ROOT, Topic::Embedment, no_toe(&check)),
                None => {}
            }
        }
    }
    Ok(needs)
}

fn no_toe(check: &Text) -> Text {
    Text::each(|lang| {
        let check = check.get(lang);
        lang.pick(
            format!("最下層の下端まで根入れしても「{check}」を満たさないため、壁の下端はほかの条件で決めています"),
            format!("no toe within the known ground passes the check \"{check}\", so the other criteria set the toe"),
        )
    })
}

struct Search<'s, 'a> {
    blank: &'s Sheet<'a>,
    project: &'s Project,
    design: Design,
    /// 0 for the wall itself, and 1 for the facing wall.
    side: usize,
}

/// What one length of wall came to.
struct Tried {
    embedment: f64,
    /// The greatest embedment that the known ground allows.
    most: f64,
    floor: f64,
    /// The sizing checks of this wall.
    checks: Vec<CheckResult>,
}

impl Tried {
    fn failing(&self) -> Option<&CheckResult> {
        self.checks.iter().find(|check| check.verdict == Verdict::Ng)
    }

    /// Negative unless every check holds. One that was made for the shorter wall must still be made.
    fn margin(&self, shorter: &Tried) -> f64 {
        let was_made =
            |id: &str| shorter.checks.iter().any(|check| &*check.id == id && check.verdict != Verdict::NotChecked);
        let of = |check: &CheckResult| match check.verdict {
            Verdict::Ok => check.ratio.map_or(1.0, |ratio| (1.0 - ratio).max(0.0)),
            Verdict::Ng => check.ratio.map_or(-1.0, |ratio| (1.0 - ratio).min(-f64::EPSILON)),
            Verdict::NotChecked if was_made(&check.id) => -1.0,
            _ => 1.0,
        };
        self.checks.iter().map(of).fold(1.0, f64::min)
    }
}

impl Search<'_, '_> {
    /// None if no check asks for more. An error holds the title of a check that no toe meets.
    fn lengthen(&self, others: &Needs) -> Result<Option<Result<CheckedNeed, Text>>, Gap> {
        let Some(first) = self.run(self.project, others)? else { return Ok(None) };
        let Some(mut check) = first.failing().map(|check| check.rule.clone()) else { return Ok(None) };
        let with = |need: &CheckedNeed| {
            let mut needs = others.clone();
            needs[self.side] = Some(need.clone());
            self.run(self.project, &needs)
        };
        let step = LEAST_STEP.max((first.most - first.embedment) / MOST_STEPS);
        let mut short = [first.embedment, first.margin(&first)];
        while short[0] + step <= first.most {
            let mut need = CheckedNeed { embedment: short[0] + step, check: check.clone() };
            let Some(tried) = with(&need)?.filter(|tried| tried.embedment <= first.most + 1e-9) else { break };
            let long = [tried.embedment.max(need.embedment), tried.margin(&first)];
            if long[1] < 0.0 {
                check = tried.failing().map_or(check, |failing| failing.rule.clone());
                short = long;
                continue;
            }
            let exact = CheckedNeed { embedment: self.threshold(&first, short, long)?, check };
            // Between two lengths that can be built, the checks need not improve steadily.
            if with(&exact)?.is_some_and(|tried| tried.margin(&first) >= 0.0) {
                need = exact;
            }
            return Ok(Some(Ok(need)));
        }
        Ok(Some(Err(check.label.title.clone())))
    }

    /// The embedment, to the millimetre, at which the checks start to hold. Each end comes with its margin.
    fn threshold(&self, first: &Tried, short: [f64; 2], long: [f64; 2]) -> Result<f64, Gap> {
        // Two walls share their stated toe, so theirs stay as they were stepped.
        if self.project.facing.is_some() {
            return Ok(long[0]);
        }
        let mut project = self.project.clone();
        let found = first_holding(short, long, |embedment| {
            project.wall.iter_mut().for_each(|wall| wall.toe = Some(first.floor + embedment));
            Ok::<_, Gap>(self.run(&project, &Needs::default())?.map_or(-1.0, |tried| tried.margin(first)))
        })?;
        Ok((((found - 1e-7) * 1e3).ceil() / 1e3).min(long[0]))
    }

    /// None if the calculation gives no toe.
    fn run(&self, project: &Project, needs: &Needs) -> Result<Option<Tried>, Gap> {
        let mut sheet = self.blank.scratch();
        sheet.state_declared(At::ROOT, &project.inputs);
        let outcome = (self.design)(&mut sheet, project, needs).and_then(|()| sheet.finish("")).ignore_gap()?;
        Ok(outcome.and_then(|outcome| self.read(outcome)))
    }

    fn read(&self, mut outcome: Outcome) -> Option<Tried> {
        let facing = format!("{}.", scope::FACING);
        let number = |name| outcome.number(&[["", &facing][self.side], name].concat());
        let (floor, toe, end) = (number(term::EXCAVATION_DEPTH)?, number(term::WALL_TOE)?, number(term::GROUND_DEPTH)?);
        outcome
            .checks
            .retain(|check| is_tried(&check.rule) && usize::from(check.scope.starts_with(&facing)) == self.side);
        Some(Tried { embedment: toe - floor, most: end - floor, floor, checks: outcome.checks })
    }
}
