//! The project that a search starts from, and the checks that every candidate owes because of it.

use super::usual;
use dodome_api::{
    Choice, Literal, Text, Topic,
    project::{Method, Project, Support, Variable},
};
use dodome_case::procedure;
use dodome_sheet::{
    mistake::Mistakes,
    origin::Document,
    outcome::{CheckResult, Outcome, Verdict},
    rules::RuleSet,
    sections,
    sheet::Recording,
};
use dodome_structures::vocabulary::term;
use rustc_hash::FxHashSet;
use std::sync::Arc;

pub struct Start {
    pub rules: Vec<Arc<RuleSet>>,
    /// With the catalogue's names for its sections, and with the toe that was found if it states none.
    pub project: Project,
    /// Of that project, under each of the rules.
    pub outcomes: Vec<Outcome>,
    /// Whether a staged analysis is among the methods.
    pub is_staged: bool,
    /// On any support.
    pub greatest_load: Option<f64>,
    /// Whether depths and preloads may change although a check that they bear on cannot be made.
    pub frees_layout: bool,
    /// The checks that are not owed: the index of their rules, their id and their title.
    pub excused: Vec<(usize, Arc<str>, Text)>,
}

impl Start {
    pub fn new(document: &Document<Project>, rules: Vec<Arc<RuleSet>>) -> Result<Self, Mistakes> {
        let check = |project: &Project| -> Result<Vec<Outcome>, Mistakes> {
            let outcomes = rules.iter().map(|rules| procedure::check(project, rules, Recording::Values));
            outcomes.collect::<Result<_, _>>().map_err(|mistakes| document.origin.locate_all(mistakes.0))
        };
        let mut project = Project::clone(&document.value);
        project.design = None;
        spell_sections(&mut project, &rules[0]);
        let mut outcomes = check(&project)?;
        let found: Option<Vec<f64>> = outcomes.iter().map(|outcome| outcome.number(term::WALL_TOE)).collect();
        let end = usual::end_of_ground(&project);
        if let Some((wall, toes)) = project.wall.as_mut().filter(|wall| wall.toe.is_none()).zip(found) {
            wall.toe = Some(crate::search::tidy(toes.into_iter().fold(0.0, f64::max)).min(end));
            outcomes = check(&project)?;
        }
        let by_hand = [Method::Cantilever, Method::Conventional].map(|method| Literal::Word(method.id().into()));
        let is_staged = outcomes.iter().filter_map(|it| it.value("method")).any(|it| !by_hand.contains(&it.value));
        let loads = outcomes.iter().flat_map(|outcome| {
            project.supports.iter().filter_map(|support| outcome.number(&format!("support.{}.load", support.name)))
        });
        let greatest_load = loads.reduce(f64::max);
        Ok(Self { rules, project, outcomes, is_staged, greatest_load, frees_layout: false, excused: Vec::new() })
    }

    /// Excuses the checks that apply only because the wall is shorter than a standard would make it, such as uplift by
    /// an aquifer that it does not reach. The wall must grow past them anyway, so that is no escape.
    pub fn excuse_short_toe(&mut self) {
        let mut open = self.project.clone();
        let Some(own) = open.wall.as_mut().and_then(|wall| wall.toe.take()) else { return };
        for (index, (rules, before)) in self.rules.iter().zip(&self.outcomes).enumerate() {
            let Ok(found) = procedure::check(&open, rules, Recording::Values) else { continue };
            if found.number(term::WALL_TOE).is_some_and(|toe| toe > own) {
                let lapses = |check: &&CheckResult| {
                    is_made(check) && found.check(&check.id).is_none_or(|it| it.verdict == Verdict::NotApplicable)
                };
                let named = |check: &CheckResult| (index, check.id.clone(), before.placed(&check.scope, &check.title));
                self.excused.extend(before.checks.iter().filter(lapses).map(named));
            }
        }
    }

    /// The checks that apply to the project, but that it lacks the input for.
    pub fn unchecked(&self) -> impl Iterator<Item = (&Outcome, &CheckResult)> {
        let all = self.outcomes.iter().flat_map(|outcome| outcome.checks.iter().map(move |check| (outcome, check)));
        all.filter(|(_, check)| check.verdict == Verdict::NotChecked)
    }

    /// Whether a check that would stop the variable from going too far cannot be made.
    pub fn is_unguarded(&self, variable: Variable, members: &[&Support]) -> bool {
        use Variable::*;
        if self.frees_layout && matches!(variable, Depth | Preload) {
            return false;
        }
        let moves_loads = matches!(variable, Levels | Depth | Preload);
        self.unchecked().any(|(_, check)| match check.topic {
            Topic::Wall | Topic::Neighbours => {
                moves_loads || matches!(variable, WallSection | WallSpacing | WallThickness)
            }
            Topic::Members if check.scope.contains("support.") => {
                moves_loads || members.iter().any(|it| check.scope.contains(&format!("support.{}.", it.name)))
            }
            Topic::Members => matches!(variable, Levels | SupportSpacing | PileSection | PileToe),
            Topic::Body => matches!(variable, TopWidth | FrontBatter | BackBatter | FootingThickness),
            // One of the whole wall, as of its embedment, does not hang on the forces.
            Topic::Stability | Topic::Thrust => !check.scope.is_empty(),
            _ => false,
        })
    }

    /// The project's own toe, if a check that a shorter wall could fail cannot be made.
    pub fn shortest_toe(&self) -> Option<f64> {
        let is_unguarded =
            self.unchecked().any(|(_, it)| matches!(it.topic, Topic::Embedment | Topic::Base | Topic::Slip));
        self.project.wall.as_ref()?.toe.filter(|_| is_unguarded)
    }

    /// The checks that the start has and `outcome`, under the rules of that index, has not. With other levels, stages
    /// and members are others too, so there it is enough that each rule is still checked somewhere.
    pub fn lost<'a>(&'a self, index: usize, outcome: &'a Outcome, has_same_levels: bool) -> Vec<&'a CheckResult> {
        let name = |check: &'a CheckResult| if has_same_levels { &*check.id } else { &*check.rule.id };
        let is_owed = |check: &CheckResult| self.excused.iter().all(|it| it.0 != index || it.1 != check.id);
        let (before, now) = (&self.outcomes[index].checks, &outcome.checks);
        let made: FxHashSet<&str> = now.iter().filter(is_made).map(name).collect();
        let dropped = before.iter().filter(is_made).filter(|check| !made.contains(name(check)) && is_owed(check));
        let was_unchecked = |id| before.iter().any(|check| check.verdict == Verdict::NotChecked && name(check) == id);
        let unchecked = now.iter().filter(|check| check.verdict == Verdict::NotChecked && !was_unchecked(name(check)));
        unchecked.chain(dropped).collect()
    }
}

fn is_made(check: &&CheckResult) -> bool {
    matches!(check.verdict, Verdict::Ok | Verdict::Ng)
}

/// The catalogue finds its own spelling at once, and any other slowly.
fn spell_sections(project: &mut Project, rules: &RuleSet) {
    let of_supports = project.supports.iter_mut().flat_map(|support| [&mut support.section, &mut support.wale]);
    let names = of_supports.chain(project.wall.as_mut().map(|wall| &mut wall.section)).flatten();
    for name in names.chain(project.intermediate_pile.as_mut().map(|pile| &mut pile.section)) {
        if let Ok(section) = sections::find(name, rules.sections()) {
            name.clone_from(&section.name);
        }
    }
}
