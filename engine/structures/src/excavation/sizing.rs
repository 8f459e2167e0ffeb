//! Lengthens a wall until the checks that say `sizes = "wall.toe"` hold.
//!
//! Such a check may read anything, so the whole calculation is tried for each length.

use super::site::{CheckedNeed, Needs};
use crate::vocabulary::{check, scope, term};
use dodome_api::{Text, Topic, project::Project, rules::Sizing, text};
use dodome_mechanics::statics::first_holding;
use dodome_sheet::{
    outcome::{CheckResult, Outcome, Verdict},
    rules::Rule,
    sheet::{At, Gap, Optional, Sheet},
};
use std::sync::Arc;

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

/// The embedment that those checks ask of each wall, where the other criteria give too little.
pub fn find(sheet: &mut Sheet, project: &Project, design: Design) -> Result<Needs, Gap> {
    let mut needs = Needs::default();
    if !sheet.rules().checks().any(|rule| is_tried(rule)) {
        return Ok(needs);
    }
    let own = project.wall.as_ref();
    let facing = project.facing.as_ref().and_then(|facing| facing.wall.as_ref().or(own));
    for (is_facing, wall) in [(false, own), (true, facing)] {
        let Some(wall) = wall else { continue };
        // A stated toe is held against the embedment required, so that must count these checks too.
        let freed = wall.toe.map(|_| without_toes(project));
        let project = freed.as_ref().unwrap_or(project);
        let mut search = Search { blank: sheet, project, design, is_facing, hopeless: Vec::new() };
        let (need, hopeless) = (search.meet_what_can_be_met(&needs), search.hopeless);
        // A length that was only tried must not refuse a project that states another.
        let need = if freed.is_some() { need.unwrap_or_default() } else { need? };
        need.into_iter().for_each(|need| needs.set(is_facing, need));
        for check in hopeless.iter().filter(|_| freed.is_none()) {
            sheet.warn(At::ROOT, Topic::Embedment, no_toe(check));
        }
    }
    Ok(needs)
}

fn without_toes(project: &Project) -> Project {
    let mut project = project.clone();
    let facing = project.facing.as_mut().and_then(|facing| facing.wall.as_mut());
    project.wall.iter_mut().chain(facing).for_each(|wall| wall.toe = None);
    project
}

fn no_toe(check: &Rule) -> Text {
    let why = match check.body.names().any(|name| name == term::EMBEDMENT_REQUIRED) {
        true => text!(
            "この照査が読む embedment.required には、この照査自身が含まれます。embedment.balance などの条件を使ってください",
            "it reads embedment.required, which includes its own need; let it read a criterion such as embedment.balance"
        ),
        false => text!(
            "ほかの条件が求める深さから最下層の下端まで根入れしても満たしません",
            "no toe within the known ground passes it, at or below the one that the other criteria need"
        ),
    };
    let lead = Text::each(|lang| {
        let title = check.label.title.get(lang);
        lang.pick(
            format!("「{title}」では壁の下端を決められません"),
            format!("the check \"{title}\" cannot size the toe"),
        )
    });
    lead.join(": ", &why)
}

struct Search<'s, 'a> {
    blank: &'s Sheet<'a>,
    project: &'s Project,
    design: Design,
    /// Whether it is the facing wall that is lengthened.
    is_facing: bool,
    /// The checks that no toe meets, which are left to fail.
    hopeless: Vec<Arc<Rule>>,
}

#[derive(Clone, Copy)]
struct Reached {
    embedment: f64,
    margin: f64,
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

    /// Negative while a check fails, or has lost an input that it had for the shorter wall.
    /// One that no longer applies is met: a toe that reaches a tight layer may rule a failure out.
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
    /// None if no check asks for more.
    fn meet_what_can_be_met(&mut self, others: &Needs) -> Result<Option<CheckedNeed>, Gap> {
        loop {
            match self.lengthen(others)? {
                Some(Err(check)) => self.hopeless.push(check),
                found => return Ok(found.and_then(Result::ok)),
            }
        }
    }

    /// None if no check asks for more. An error holds a check that still fails for the longest wall.
    fn lengthen(&self, others: &Needs) -> Result<Option<Result<CheckedNeed, Arc<Rule>>>, Gap> {
        let Some(first) = self.run(self.project, others)? else { return Ok(None) };
        let Some(mut check) = first.failing().map(|check| check.rule.clone()) else { return Ok(None) };
        let with = |need: &CheckedNeed| {
            let mut needs = others.clone();
            needs.set(self.is_facing, need.clone());
            self.run(self.project, &needs)
        };
        let step = LEAST_STEP.max((first.most - first.embedment) / MOST_STEPS);
        let mut short = Reached { embedment: first.embedment, margin: first.margin(&first) };
        while short.embedment + step <= first.most {
            let mut need = CheckedNeed { embedment: short.embedment + step, check: check.clone() };
            let Some(tried) = with(&need)?.filter(|tried| tried.embedment <= first.most + 1e-9) else { break };
            let long = Reached { embedment: tried.embedment.max(need.embedment), margin: tried.margin(&first) };
            if long.margin < 0.0 {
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
        Ok(Some(Err(check)))
    }

    /// The embedment, to the millimetre, at which the checks start to hold.
    fn threshold(&self, first: &Tried, short: Reached, long: Reached) -> Result<f64, Gap> {
        // Two walls share their stated toe, so theirs stay as they were stepped.
        if self.project.facing.is_some() {
            return Ok(long.embedment);
        }
        let mut project = self.project.clone();
        let found = first_holding([short.embedment, short.margin], [long.embedment, long.margin], |embedment| {
            project.wall.iter_mut().for_each(|wall| wall.toe = Some(first.floor + embedment));
            Ok::<_, Gap>(self.run(&project, &Needs::default())?.map_or(-1.0, |tried| tried.margin(first)))
        })?;
        Ok((((found - 1e-7) * 1e3).ceil() / 1e3).min(long.embedment))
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
        let number = |name| outcome.number(&[if self.is_facing { &facing } else { "" }, name].concat());
        let (floor, toe, end) = (number(term::EXCAVATION_DEPTH)?, number(term::WALL_TOE)?, number(term::GROUND_DEPTH)?);
        let is_hopeless = |check: &CheckResult| self.hopeless.iter().any(|rule| rule.id == check.rule.id);
        outcome.checks.retain(|check| {
            is_tried(&check.rule) && !is_hopeless(check) && check.scope.starts_with(&facing) == self.is_facing
        });
        Some(Tried { embedment: toe - floor, most: end - floor, floor, checks: outcome.checks })
    }
}
