//! What the verdict hangs on: each input in turn is moved down and up, and then as far as it takes to turn it.

use super::{
    Finding, Input, Turn, Watch, finding, tidy,
    variation::{Target, Variation},
    watch::Meter,
};
use dodome_api::{Literal, Text, rules::FORMAT, text};
use dodome_case::{case::Case, plugins::Registry};
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    outcome::{CheckResult, Outcome, Overall, Verdict},
    sheet::Recording,
};
use schemars::JsonSchema;
use serde::Serialize;

/// The inputs that a survey leaves in doubt. Those that a project lacks, or has as 0, are passed over.
const USUAL: [&str; 23] = [
    "ground.surcharge",
    "ground.water",
    "ground.strips[*].load",
    "ground.layers[*].n",
    "ground.layers[*].c",
    "ground.layers[*].phi",
    "ground.layers[*].kh",
    "ground.layers[*].head",
    "backfill.gamma",
    "backfill.phi",
    "backfill.c",
    "foundation.friction",
    "foundation.n",
    "foundation.allowable_bearing",
    "load_cases[*].surcharge",
    "load_cases[*].seismic",
    "load_cases[*].water_behind",
    "debris.phi",
    "debris.failure_depth",
    "slope.layers[*].c",
    "slope.layers[*].phi",
    "slope.loads[*].load",
    "slope.water",
];
/// What the engine sizes if the project does not. A wall that were sized anew each time would hide the effect.
const SIZED: [&str; 2] = ["wall.toe", "wall.lagging_thickness"];
/// A turn is sought this far from the project's value: a level by metres, anything else by that value.
const LEVEL_REACH: f64 = 15.0;
const REACH: [f64; 2] = [-1.0, 4.0];
/// In so many steps each way, which grow.
const STEPS: i32 = 12;
/// An effect on a ratio that is less than this is none.
const LEAST_EFFECT: f64 = 5e-4;

#[derive(Debug, Clone)]
pub struct SensitivityOptions {
    /// The keys of the inputs; if none, the soil constants, water levels and surcharges.
    pub vary: Vec<String>,
    /// How far each is moved either way, in per cent of its value.
    pub per_cent: f64,
    /// How far a water level is moved either way, in m.
    pub metres: f64,
    /// How many of the governing checks to follow.
    pub checks: usize,
}

impl Default for SensitivityOptions {
    fn default() -> Self {
        Self { vary: Vec::new(), per_cent: 10.0, metres: 0.5, checks: 4 }
    }
}

/// The result of a sensitivity run.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Sensitivity {
    /// Version of the format
    pub format: u32,
    /// The project's title
    pub title: String,
    /// The id of its standard or pack
    pub standard: String,
    /// The verdict on the project as it is
    pub verdict: Overall,
    /// Its checks that were not made, with a waiver or without
    pub unchecked: Vec<Finding>,
    /// What that verdict rests on, and no calculation can check
    pub premises: Vec<Text>,
    /// What the engine sized, and then held at that size
    pub held: Vec<Input>,
    /// Those that turn the verdict first, by how little it takes
    pub inputs: Vec<Varied>,
    /// For each governing check that some input moves, the worst first
    pub tornadoes: Vec<Tornado>,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Varied {
    #[serde(flatten)]
    pub input: Input,
    /// Whether the standard derives it, since the project does not state it
    pub derived: bool,
    /// The lower and the higher value that the ratios are taken at
    pub swing: [f64; 2],
    /// The least and the greatest value that a turn was sought at
    pub searched: [f64; 2],
    /// The turns of the verdict on each side, until it is NG, or OK for a project that fails; the nearer first
    pub turns: Vec<Turn>,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Tornado {
    /// The worst case of the check in the project as it is
    pub check: Finding,
    /// The inputs that move it, the strongest first
    pub effects: Vec<Effect>,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Effect {
    /// The index of the input
    pub input: usize,
    /// The greatest ratio of the check at the lower and the higher value; null where it has none
    pub ratios: [Option<f64>; 2],
    /// Whether the check fails there
    pub fails: [bool; 2],
    /// Whether it is not made there, in some place or in all
    pub unmade: [bool; 2],
}

pub fn sensitivity(
    case: &Case,
    registry: &Registry,
    options: &SensitivityOptions,
    watch: Watch,
) -> Result<Sensitivity, Mistakes> {
    if !(options.per_cent > 0.0 && options.per_cent <= 100.0 && options.metres > 0.0 && options.metres <= LEVEL_REACH) {
        let cure = text!(
            "0 より大きく、100% 以下、水位は {LEVEL_REACH} m 以下にしてください",
            "Give more than 0, and at most 100% or {LEVEL_REACH} m"
        );
        return Err(Mistake::new(text!("動かす幅が範囲の外です", "the swing is out of range"), cure).into());
    }
    let mut variation = Variation::new(case, registry)?;
    let held = hold_sizes(&mut variation);
    let (variation, base) = (&variation, &variation.outcome);
    let targets = targets(variation, &options.vary)?;
    let governing: Vec<&CheckResult> = finding::governing(base).into_iter().filter(|it| it.ratio.is_some()).collect();
    let study = |target: &Target| {
        let varied = vary(variation, target, options);
        let outcomes =
            varied.swing.map(|value| variation.run(&[(target, &Literal::Number(value))], Recording::Off).ok());
        let effects: Vec<Effect> = governing.iter().map(|check| effect(check, &outcomes)).collect();
        (varied, effects)
    };
    let mut studied = Meter::new(watch, targets.len()).map(&targets, study)?;
    studied.sort_by(|a, b| swings_to_turn(&a.0).total_cmp(&swings_to_turn(&b.0)));
    let tornado = |(at, check): (usize, &&CheckResult)| {
        let own = check.ratio.unwrap_or_default();
        let each = studied.iter().enumerate().map(|(input, (_, effects))| Effect { input, ..effects[at].clone() });
        let mut effects: Vec<Effect> = each.filter(|effect| effect.size(own) >= LEAST_EFFECT).collect();
        effects.sort_by(|a, b| b.size(own).total_cmp(&a.size(own)));
        (!effects.is_empty()).then(|| Tornado { check: Finding::new(base, check), effects })
    };
    Ok(Sensitivity {
        format: FORMAT,
        title: base.title.clone(),
        standard: base.standard.clone(),
        verdict: base.verdict,
        unchecked: finding::unmade(base).collect(),
        premises: finding::premises(base).collect(),
        held,
        tornadoes: governing.iter().enumerate().filter_map(tornado).take(options.checks).collect(),
        inputs: studied.into_iter().map(|(varied, _)| varied).collect(),
    })
}

impl Effect {
    /// The width of its bar about the ratio `own`. To fail or go unmade without a number outweighs any.
    fn size(&self, own: f64) -> f64 {
        let is_lost = |side: usize| self.fails[side] || self.unmade[side];
        let end = |side: usize| self.ratios[side].unwrap_or(if is_lost(side) { f64::INFINITY } else { own });
        end(0).max(end(1)).max(own) - end(0).min(end(1)).min(own)
    }
}

fn hold_sizes(variation: &mut Variation) -> Vec<Input> {
    let mut held = Vec::new();
    for key in SIZED {
        let Ok(target) = variation.target(key) else { continue };
        let is_found = target.places[0].0.get(&variation.project).is_null();
        let Some(size) = target.input.own.filter(|_| is_found).map(Literal::Number) else { continue };
        let outcome = variation.run(&[(&target, &size)], Recording::Values);
        if let Some(outcome) = outcome.ok().filter(|outcome| outcome.verdict == variation.outcome.verdict)
            && target.write(&mut variation.project, &size).is_ok()
        {
            variation.outcome = outcome;
            held.push(target.input);
        }
    }
    held
}

/// One for each number; those of `[*]` apart.
fn targets(variation: &Variation, keys: &[String]) -> Result<Vec<Target>, Mistake> {
    let apart = |target: Target| match &target.places[..] {
        [_] => vec![target],
        places => {
            places.iter().map(|(address, own)| Target::new(address.clone(), *own).in_unit(&target.input.unit)).collect()
        }
    };
    let can_vary = |target: &Target| {
        target.places[0].0.range().is_some()
            && target.input.own.is_some_and(|own| own != 0.0 || is_level(&target.input))
    };
    let mut targets: Vec<Target> = Vec::new();
    if keys.is_empty() {
        let keys = USUAL.iter().copied().chain(variation.declared_numbers());
        let found = keys.filter_map(|key| variation.target(key).ok()).flat_map(apart);
        targets.extend(found.filter(|target| can_vary(target) && stands_for_itself(variation, target)));
    }
    for key in keys {
        let found: Vec<Target> = apart(variation.target(key)?).into_iter().filter(can_vary).collect();
        if found.is_empty() {
            let message = text!(
                "元の値がないか 0 のため、動かす幅が決まりません",
                "it is 0 or has no number, so it has no swing"
            );
            let cure = text!("dodome sweep で範囲を指定してください", "Give it a range with dodome sweep");
            return Err(Mistake::new(message, cure).at_key(dodome_sheet::spelling::quoted(key)));
        }
        for target in found {
            targets.extend(Some(target).filter(|it| targets.iter().all(|known| known.input.key != it.input.key)));
        }
    }
    if targets.is_empty() {
        let cure = text!("--vary でキーを指定してください", "Name some with --vary");
        return Err(Mistake::new(text!("動かす入力がありません", "there is no input to vary"), cure));
    }
    Ok(targets)
}

/// Whether stating the input at its own value changes nothing. A derived one may be taken in other ways too.
fn stands_for_itself(variation: &Variation, target: &Target) -> bool {
    let same = |(a, b): (&CheckResult, &CheckResult)| a.ratio.zip(b.ratio).is_none_or(|(a, b)| (a - b).abs() < 1e-6);
    let own = Literal::Number(target.input.own.unwrap_or_default());
    let stated = || variation.run(&[(target, &own)], Recording::Off);
    target.places[0].0.get(&variation.project).is_number()
        || stated().is_ok_and(|outcome| outcome.checks.iter().zip(&variation.outcome.checks).all(same))
}

/// A share of a level means nothing, since it depends on where levels are measured from.
fn is_level(input: &Input) -> bool {
    input.unit != "kN/m³"
        && input.key.rsplit('.').next().is_some_and(|it| it.starts_with("water") || it.ends_with("head"))
}

fn vary(variation: &Variation, target: &Target, options: &SensitivityOptions) -> Varied {
    let (own, address) = (target.input.own.unwrap_or_default(), &target.places[0].0);
    let [least, most] = address.range().unwrap_or([own, own]);
    let at = |change: f64| tidy(own + change).clamp(least, most);
    let (swing, reach) = match is_level(&target.input) {
        true => (options.metres, [-LEVEL_REACH, LEVEL_REACH]),
        false => (own.abs() * options.per_cent / 100.0, REACH.map(|share| share * own.abs())),
    };
    let verdict = variation.outcome.verdict;
    let mut turns = Vec::new();
    let searched = reach.map(|reach| {
        let mut last = (own, verdict);
        for step in 1..=STEPS {
            let value = at((at(reach) - own) * f64::from(step * step) / f64::from(STEPS * STEPS));
            let Some(found) = (value != last.0).then(|| variation.verdict(target, value)).flatten() else { break };
            let before = std::mem::replace(&mut last, (value, found));
            if found != before.1 {
                turns.extend(variation.turns(target, before, last));
                // An open check is no answer to where a failure starts, or to where the project passes.
                let is_answered = found == if verdict == Overall::Ng { Overall::Ok } else { Overall::Ng };
                if is_answered {
                    break;
                }
            }
        }
        last.0
    });
    turns.sort_by(|a, b| (a.fails - own).abs().total_cmp(&(b.fails - own).abs()));
    let derived = address.get(&variation.project).is_null() && !address.key.starts_with("factors.");
    Varied { input: target.input.clone(), derived, swing: [at(-swing), at(swing)], searched, turns }
}

/// How many times its swing an input must move to turn the verdict.
fn swings_to_turn(varied: &Varied) -> f64 {
    let own = varied.input.own.unwrap_or_default();
    let swing = (own - varied.swing[0]).max(varied.swing[1] - own);
    varied.turns.first().map_or(f64::INFINITY, |turn| ((turn.holds + turn.fails) / 2.0 - own).abs() / swing)
}

fn effect(check: &CheckResult, outcomes: &[Option<Outcome>; 2]) -> Effect {
    let worst = outcomes.each_ref().map(|outcome| {
        let cases = outcome.iter().flat_map(|outcome| &outcome.checks).filter(|it| it.rule.id == check.rule.id);
        CheckResult::worst(cases.filter(|it| it.verdict != Verdict::NotChecked)).map(|it| (it.verdict, it.ratio))
    });
    let fails = worst.map(|worst| worst.is_some_and(|(verdict, _)| verdict == Verdict::Ng));
    let is_unmade = |it: &CheckResult| it.rule.id == check.rule.id && it.verdict == Verdict::NotChecked;
    let unmade = outcomes.each_ref().map(|outcome| outcome.iter().flat_map(|outcome| &outcome.checks).any(is_unmade));
    Effect { input: 0, ratios: worst.map(|worst| worst?.1), fails, unmade }
}

impl Varied {
    /// Its title, which says if the standard derives it.
    pub fn title(&self) -> Text {
        if self.derived {
            self.input.title.join("", &text!("（推定値）", " (derived)"))
        } else {
            self.input.title.clone()
        }
    }
}
