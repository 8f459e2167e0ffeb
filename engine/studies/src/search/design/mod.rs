//! The lightest, or the cheapest, design that passes.
//!
//! `start` reads the project, `bounds` makes a `space` of designs for each number of levels, `explore` decides
//! which of them `trials` checks, and `present` writes the best into the project's text and checks them again.

mod axis;
mod bounds;
mod descent;
mod explore;
mod levels;
mod model;
mod objective;
mod present;
mod quantities;
mod space;
mod start;
mod trials;
mod usual;
mod write;

pub use model::*;
pub use objective::Objective;
pub use quantities::Quantities;
pub use write::relocated;

use super::{Watch, watch::Meter};
use bounds::Bounder;
use dodome_api::{
    Choice, Text,
    project::{DesignSettings, Project, Variable},
    rules::FORMAT,
    text,
};
use dodome_case::{case::Case, plugins::Registry};
use dodome_input::files::Reach;
use dodome_sheet::{
    key,
    mistake::{Mistake, Mistakes},
    outcome::Overall,
    rules::RuleSet,
};
use dodome_structures::vocabulary::term;
use present::{Place, Presenter};
use quantities::Scale;
use rayon::prelude::*;
use space::Space;
use start::Start;
use std::sync::Arc;
use trials::{Judge, Trials};

/// How many candidates are checked unless the user says; fewer where they search for slip circles, and fewer still
/// where none can do without.
const USUAL_CANDIDATES: f64 = 3000.0;
const WITH_SLIP_CIRCLES: f64 = 600.0;
const HOLDING_A_SLIDE: f64 = 120.0;

/// Searches the bounds of `case` for the best designs that pass. The files that it names must lie within `reach`.
pub fn design(
    case: &Case,
    registry: &Registry,
    reach: &Reach,
    options: &DesignOptions,
    watch: Watch,
) -> Result<Design, Mistakes> {
    let document = &case.project;
    let mut settings = document.value.design.as_deref().cloned().unwrap_or_default();
    settings.keep.extend(&options.keep);
    let mut start = Start::new(document, rules(case, registry, &settings, options)?)?;
    let place = Place { document, registry, reach };
    if start.may_close_open() {
        // A design with nothing open beats a lighter one. Where this search meets a mistake, the next one reports it.
        start.closes_open = true;
        let closed = search(&Bounder { start: &start, settings: &settings }, place, options, watch);
        if let Some(design) = closed.ok().filter(|design| !design.best.is_empty()) {
            return Ok(design);
        }
        start.closes_open = false;
    }
    let is_held = start.is_unguarded(Variable::Depth, &[]) && !levels::movable(&start.project).is_empty();
    let is_asked =
        settings.states(Variable::Depth) || settings.states(Variable::Preload) || !settings.forbidden.is_empty();
    start.frees_layout = is_held && is_asked;
    let design = search(&Bounder { start: &start, settings: &settings }, place, options, watch)?;
    if !design.best.is_empty() {
        return Ok(design);
    }
    // The last resorts, of which the notes then tell.
    start.excuse_short_toe();
    if start.excused.is_empty() && start.frees_layout == is_held {
        return Ok(design);
    }
    start.frees_layout = is_held;
    search(&Bounder { start: &start, settings: &settings }, place, options, watch)
}

fn search(bounder: &Bounder, place: Place, options: &DesignOptions, watch: Watch) -> Result<Design, Mistakes> {
    let (Bounder { start, settings }, document) = (*bounder, place.document);
    let locate = |mistake: Mistake| Mistakes::from(document.origin.locate(mistake));
    let own = space(bounder, start.project.clone(), true).map_err(locate)?;
    let spaces = spaces(bounder).map_err(locate)?;
    let size = spaces.iter().map(Space::size).sum();
    let limit = limit(options.effort, size, start)?;

    let sample = Quantities::of(&spaces[0].project(&spaces[0].like(&start.project)), &start.rules[0]);
    // Of a wall that cannot stand, a staged analysis gives no displacement; of those that pass, it does.
    let moves =
        start.is_staged || start.outcomes.iter().any(|outcome| outcome.number(term::WALL_DISPLACEMENT).is_some());
    let judge = Judge {
        start,
        spaces: &spaces,
        scale: Scale::new(&sample, settings.prices.as_ref()).map_err(locate)?,
        measure: if moves { Measure::Displacement } else { Measure::Ratio },
        max_ratio: settings.max_ratio.unwrap_or(1.0),
    };
    let mut trials = Trials::new(&judge, Meter::new(watch, limit));
    let shown = options.shown.max(1);
    let exhaustive = explore::explore(&mut trials, limit, shown)?;

    let presenter = Presenter { judge: &judge, place };
    let best: Vec<Proposal> =
        trials.leaders(shown).par_iter().map(|(plan, _)| presenter.verified(plan)).collect::<Result<_, _>>()?;
    // One that fails nothing tells most: its open checks are what the user can close.
    let nearest = trials.best(|_, trial| trial.is_only_open).or(trials.best(|_, _| true)).filter(|_| best.is_empty());
    if let Some((plan, _)) = nearest.filter(|(_, trial)| trial.excess.is_infinite()) {
        return Err(locate(impossible(&judge.project(plan))));
    }
    let as_it_was = presenter.start(&own);
    let count =
        |is_incomplete| trials.tried.values().filter(|it| it.passes() && it.is_incomplete == is_incomplete).count();
    Ok(Design {
        format: FORMAT,
        title: document.value.title.clone(),
        standards: start.rules.iter().map(|rules| rules.identity().id.clone()).collect(),
        verdict: best.first().map_or(Overall::Ng, |best| best.verdict),
        objective: judge.scale.objective,
        trade: presenter.trade(&trials, &as_it_was),
        unchecked: best.first().unwrap_or(&as_it_was).unchecked.clone(),
        start: as_it_was,
        best,
        nearest: nearest.map(|(plan, _)| presenter.proposal(plan)).transpose()?,
        obstacles: nearest.map_or(Ok(Vec::new()), |(plan, _)| presenter.obstacles(&trials, plan))?,
        ranges: presenter.ranges(),
        space: size,
        checked: trials.tried.len(),
        passed: count(false),
        incomplete: count(true),
        exhaustive,
        notes: notes(bounder, &spaces),
    })
}

/// At least one set of rules, each once.
fn rules(
    case: &Case,
    registry: &Registry,
    settings: &DesignSettings,
    options: &DesignOptions,
) -> Result<Vec<Arc<RuleSet>>, Mistakes> {
    let (registry, is_own) = (registry.with_packs_of(&case.project)?, options.standards.is_empty());
    let mut all = if is_own { vec![case.rules.clone()] } else { Vec::new() };
    for written in if is_own { &settings.standards[..] } else { &options.standards } {
        let locate = |mistake: Mistake| case.project.origin.locate(mistake.at_key("design.standards"));
        let id = &registry.identity(written).map_err(|mistake| if is_own { locate(mistake) } else { mistake })?.id;
        if all.iter().all(|rules| rules.identity().id != *id) {
            all.push(registry.rules_for(&case.project, Some(id))?);
        }
    }
    Ok(all)
}

fn space(bounder: &Bounder, base: Project, is_own: bool) -> Result<Space, Mistake> {
    let axes = bounder.axes(&base)?;
    Ok(Space::new(base, axes, bounder.gap(), is_own))
}

/// A space for each number of levels that fits; at least one.
fn spaces(bounder: &Bounder) -> Result<Vec<Space>, Mistake> {
    let project = &bounder.start.with_overdigs();
    let (own, mut spaces) = (levels::movable(project).len(), Vec::new());
    for count in bounder.counts()? {
        let base = if count == own { project.clone() } else { levels::with_count(project, count) };
        spaces.extend(Some(space(bounder, base, count == own)?).filter(|space| space.size() > 0.0));
    }
    let Some(first) = spaces.first() else {
        let message = text!("この範囲には支保工を配置できません", "the levels do not fit within these bounds");
        let cure = text!(
            "depth、forbidden、level_gap、levels を確かめてください",
            "Check depth, forbidden, level_gap and levels"
        );
        return Err(Mistake::new(message, cure).at_key("design"));
    };
    for (at, support) in first.base.supports.iter().enumerate() {
        if bounder.is_forbidden(support.depth) && first.axes.iter().all(|it| it.level.is_none() || it.supports != [at])
        {
            let message = text!(
                "{} は置けない深度にありますが、動かせません",
                "{} stands at a forbidden depth, and cannot be moved",
                support.name
            );
            let cure = text!("プロジェクトでその深度を変えてください", "Change its depth in the project");
            return Err(Mistake::new(message, cure).at_key("design.forbidden"));
        }
    }
    let is_varied = |variable: Variable| match variable {
        Variable::Levels => bounder.varies_count(),
        _ => first.axes.iter().any(|axis| axis.variable == variable),
    };
    let settings = bounder.settings;
    let is_ignored = |it: &&Variable| settings.states(**it) && !settings.keep.contains(it) && !is_varied(**it);
    match Variable::ALL.iter().find(is_ignored) {
        Some(variable) => {
            let message = text!("このプロジェクトでは変えられません", "this cannot be varied in this project");
            let cure = text!(
                "その部材があるか、未照査の項目や stiffness の指定で固定されていないかを確かめてください",
                "Check that there is such a member, and that no unmade check or stated stiffness holds it"
            );
            let cure = if *variable == Variable::Levels && !levels::are_regular(project) { irregular() } else { cure };
            Err(Mistake::new(message, cure).at_key(key::child("design", variable.id())))
        }
        None => Ok(spaces),
    }
}

fn irregular() -> Text {
    text!(
        "段数を変えられるのは、同じ種類の支保工を掘削と交互に設置し、その撤去、段階ごとの水位、stiffness の指定がない場合です",
        "The number of levels varies only where supports of one type are installed dig by dig, are never removed, \
         and have no stated stiffness or water level"
    )
}

fn limit(effort: Effort, size: f64, start: &Start) -> Result<usize, Mistake> {
    let asked = match effort {
        Effort::Usual if trials::holds_a_slide(&start.project) => HOLDING_A_SLIDE,
        Effort::Usual if start.has_circles() => WITH_SLIP_CIRCLES,
        Effort::Usual => USUAL_CANDIDATES,
        Effort::AtMost(limit) => limit.max(1) as f64,
        Effort::Exhaustive => size,
    };
    if asked <= MOST_CANDIDATES as f64 {
        return Ok(asked.min(size) as usize);
    }
    let asked = if asked < 1e9 { asked.to_string() } else { format!("{asked:.1e}") };
    let message = text!(
        "{asked} 案は、一度に照査できる上限の {MOST_CANDIDATES} 案を超えます",
        "{asked} candidates are more than the limit of {MOST_CANDIDATES} for one search"
    );
    let cure =
        text!("案の数を減らすか、[design] の範囲を狭めてください", "Ask for fewer, or narrow the bounds in [design]");
    Err(Mistake::new(message, cure))
}

/// `project` is the best of candidates of which none could be analysed.
fn impossible(project: &Project) -> Mistake {
    let why = dodome_structures::validate(project).first().map(Mistake::text).unwrap_or_default();
    let message = text!("この範囲のどの案も計算できません", "no design within these bounds can be analysed");
    Mistake::new(message.join(": ", &why), text!("範囲を確かめてください", "Check the bounds")).at_key("design")
}

/// What stays as it is although the user did not ask for that.
fn notes(bounder: &Bounder, spaces: &[Space]) -> Vec<Text> {
    let (project, keep) = (&bounder.start.project, &bounder.settings.keep);
    let has_levels = !levels::movable(project).is_empty();
    let excused = bounder.start.excused.iter().fold(Text::default(), |all, (.., title)| all.join(", ", title));
    let said = [
        (
            !excused.is_empty(),
            text!(
                "元の壁は基準の求める長さに足りません。その長さでは対象外になる照査は、求めていません",
                "The wall as given is shorter than the standard requires. Checks that lapse at that length are not demanded"
            )
            .join(": ", &excused),
        ),
        (
            spaces.iter().all(|space| space.axes.is_empty()),
            text!(
                "このプロジェクトには自動で変える寸法がありません。入力を動かして調べるには dodome sweep を使ってください",
                "Nothing in this project is for the search to size; dodome sweep varies any input"
            ),
        ),
        (
            bounder.start.unchecked().next().is_some(),
            text!(
                "未照査の項目に関わる部材は、元のままにしています。入力を補うと、それらも探索します",
                "Members that an unmade check bears on stay as they are; supply its input to have them searched"
            ),
        ),
        (
            bounder.start.unchecked().any(|check| check.waiver.is_some()),
            text!(
                "照査の省略は元の設計について書かれたものです。その理由が新しい案にも当てはまるかを確かめてください",
                "The waivers were written for the project as given; see that their reasons hold for the new design too"
            ),
        ),
        (
            bounder.start.with_overdigs() != *project,
            text!(
                "支保工を設置する前の掘削を、基準の求める余掘りまで深くしました",
                "The digs before the levels are deepened to the overdig that the standard asks for"
            ),
        ),
        (
            bounder.start.frees_layout,
            text!(
                "支保工の深度とプレロードも探索しました。未照査の部材に働く力が増えているおそれがあります",
                "Depths and preloads were searched too, so the forces on members that are not checked may have grown"
            ),
        ),
        (has_levels && !levels::are_regular(project) && !keep.contains(&Variable::Levels), irregular()),
        (
            project.supports.iter().any(|support| support.stiffness.is_some() && support.spacing.is_some()),
            text!(
                "stiffness を指定した支保工の鋼材、水平間隔、自由長は変えません",
                "A support whose stiffness is stated keeps its section, spacing and free length"
            ),
        ),
    ];
    said.into_iter().filter(|(applies, _)| *applies).map(|(_, note)| note).collect()
}
