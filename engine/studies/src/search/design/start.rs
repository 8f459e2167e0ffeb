//! The project that a search starts from, and the checks that every candidate owes because of it.

use super::{levels, usual};
use dodome_api::{
    Choice, Literal, RuleFile, Text, Topic,
    project::{Method, Project, Support, Variable},
};
use dodome_case::procedure;
use dodome_sheet::{
    mistake::Mistakes,
    origin::{Document, Origin},
    outcome::{CheckResult, Outcome, Verdict},
    rules::{Layer, PROJECT, RuleSet},
    sections,
    sheet::Recording,
    vocabulary::VOCABULARY,
};
use dodome_structures::vocabulary::term;
use rustc_hash::FxHashSet;
use std::sync::Arc;

pub struct Start {
    pub rules: Vec<Arc<RuleSet>>,
    /// The same, but that they ask for no slip circles unless the project does.
    pub without_circles: Vec<Arc<RuleSet>>,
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
    /// Whether a candidate must close the checks that are open in the project.
    pub closes_open: bool,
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
        let (frees_layout, closes_open, excused) = Default::default();
        let without_circles =
            rules.iter().map(|rules| without_circles(rules).unwrap_or_else(|| rules.clone())).collect();
        Ok(Self {
            rules,
            without_circles,
            project,
            outcomes,
            is_staged,
            greatest_load,
            frees_layout,
            closes_open,
            excused,
        })
    }

    /// Whether its check searches for slip circles, which the standard may ask for of itself.
    pub fn has_circles(&self) -> bool {
        let is_searched = |outcome: &Outcome| outcome.number(term::SLIP_SAFETY).is_some();
        self.project.slip.is_some() || self.project.slope.is_some() || self.outcomes.iter().any(is_searched)
    }

    /// The project, with each level's dig deepened to the overdig that a standard asks for, unless that is waived.
    /// A dig keeps its distance from a level that moves, so no candidate could mend one that is too shallow.
    pub fn with_overdigs(&self) -> Project {
        let mut project = self.project.clone();
        for level in levels::movable(&self.project).into_iter().rev() {
            let support = &self.project.supports[level.support];
            let asked = self.outcomes.iter().filter_map(|outcome| {
                let check = outcome.check(&format!("support.{}.overdig", support.name))?;
                let required = outcome.number(&format!("support.{}.overdig.required", support.name));
                required.filter(|_| check.verdict == Verdict::Ng || check.is_open())
            });
            if let Some(overdig) = asked.reduce(f64::max) {
                levels::deepen(&mut project, level, support.depth + overdig);
            }
        }
        project
    }

    /// Excuses the checks that apply only because the wall is shorter than a standard would make it. The wall
    /// must grow past them anyway, so that is no escape.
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

    /// Whether the project has an open check that some design might close. None supplies a rule that the standard lacks.
    pub fn may_close_open(&self) -> bool {
        let mut open = self.checks().filter(|check| check.is_open()).peekable();
        let lacks_rule = |check: &CheckResult| check.rule.is_built_in() && !is_limit(check);
        open.peek().is_some() && !open.any(lacks_rule)
    }

    fn checks(&self) -> impl Iterator<Item = &CheckResult> {
        self.outcomes.iter().flat_map(|outcome| &outcome.checks)
    }

    /// The checks of the project that a candidate may leave unmade.
    pub fn unchecked(&self) -> impl Iterator<Item = &CheckResult> {
        self.checks().filter(|check| self.tolerates(check))
    }

    fn tolerates(&self, check: &CheckResult) -> bool {
        check.verdict == Verdict::NotChecked && !(self.closes_open && check.is_open())
    }

    /// Whether a check that would stop the variable from going too far cannot be made.
    pub fn is_unguarded(&self, variable: Variable, members: &[&Support]) -> bool {
        use Variable::*;
        if self.frees_layout && matches!(variable, Depth | Preload) {
            return false;
        }
        let moves_loads = matches!(variable, Levels | Depth | Preload);
        self.unchecked().any(|check| match check.topic {
            Topic::Wall | Topic::Neighbours => {
                moves_loads || matches!(variable, WallSection | WallSpacing | WallThickness)
            }
            // A rule of the layout, or of the overdig.
            Topic::Conditions if check.scope.contains("support.") => {
                matches!(variable, Levels | Depth | SupportSpacing)
            }
            _ if check.scope.contains("support.") => {
                moves_loads || members.iter().any(|it| check.scope.contains(&format!("support.{}.", it.name)))
            }
            Topic::Members => matches!(variable, Levels | SupportSpacing | PileSection | PileToe),
            Topic::Body => matches!(variable, TopWidth | FrontBatter | BackBatter | FootingThickness),
            // One of the whole wall, as of its embedment, does not hang on the forces.
            Topic::Stability | Topic::Thrust => !check.scope.is_empty(),
            // Anchors reach past the circles that they hold.
            Topic::Slip => matches!(variable, FreeLength | BondLength),
            _ => false,
        })
    }

    /// The project's own toe, if a check that a shorter wall could fail cannot be made.
    pub fn shortest_toe(&self) -> Option<f64> {
        let is_unguarded = self.unchecked().any(|it| matches!(it.topic, Topic::Embedment | Topic::Base | Topic::Slip));
        self.project.wall.as_ref()?.toe.filter(|_| is_unguarded)
    }

    /// The checks that `outcome`, under the rules of that index, leaves unmade although it may not. A waiver counts
    /// only for the very check that it answers in the project.
    pub fn opened<'a>(&self, index: usize, outcome: &'a Outcome, has_same_levels: bool) -> Vec<&'a CheckResult> {
        let is_allowed = |check: &CheckResult| {
            let is_own = |old: &CheckResult| match has_same_levels || check.waiver.is_some() || old.waiver.is_some() {
                true => old.id == check.id,
                false => old.rule.id == check.rule.id,
            };
            self.outcomes[index].checks.iter().any(|old| self.tolerates(old) && is_own(old))
        };
        outcome.checks.iter().filter(|check| check.verdict == Verdict::NotChecked && !is_allowed(check)).collect()
    }

    /// The checks that the start owes, and that `outcome` does not make. With other levels, stages and members are
    /// others too, so there it is enough that each rule is still checked somewhere.
    pub fn dropped<'a>(&'a self, index: usize, outcome: &'a Outcome, has_same_levels: bool) -> Vec<&'a CheckResult> {
        let name = |check: &'a CheckResult| if has_same_levels { &*check.id } else { &*check.rule.id };
        // To come back within a model's range closes its check. Any other is closed only by being made.
        let is_due = |check: &&CheckResult| is_made(check) || (self.closes_open && check.is_open() && !is_limit(check));
        let is_owed = |check: &CheckResult| self.excused.iter().all(|it| it.0 != index || it.1 != check.id);
        let made: FxHashSet<&str> = outcome.checks.iter().filter(is_made).map(name).collect();
        let due = self.outcomes[index].checks.iter().filter(is_due);
        due.filter(|check| !made.contains(name(check)) && is_owed(check)).collect()
    }
}

fn without_circles(set: &RuleSet) -> Option<Arc<RuleSet>> {
    let text =
        format!("format = 1\nformulas.'{}' = {{ formula = 'false', source = 'design' }}", term::OVERALL_REQUIRED);
    let mut rules = set.rules().clone();
    rules.overlay(RuleFile::parse_all(&[&text]).ok()?.first()?, &Layer::user(PROJECT, &Origin::default())).ok()?;
    rules.link().ok().map(Arc::new)
}

fn is_limit(check: &CheckResult) -> bool {
    VOCABULARY.limits.contains_key(&check.rule.id)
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
