//! One project with some of its inputs changed.

use super::{Finding, finding, tidy};
use dodome_api::{Literal, Text, project::Project, text};
use dodome_case::{case::Case, plugins::Registry, procedure};
use dodome_input::read::address::{self, Address};
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    origin::Document,
    outcome::{Outcome, Overall},
    rules::Body,
    sheet::Recording,
    spelling::{self, quoted},
};
use dodome_structures::vocabulary::term;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

/// The significant figures to which a turning point is found.
const FIGURES: f64 = 3.0;

/// An input that is varied.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Input {
    /// Its key in the project; `[*]` stands for several items
    pub key: String,
    pub title: Text,
    /// `%` where it is given as a share of the project's own values
    pub unit: String,
    /// The project's own value, or the one that the standard derives
    pub own: Option<f64>,
}

/// A value of one input at which the verdict turns.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Turn {
    /// The last value with the better verdict, to three figures. No check fails there
    pub holds: f64,
    /// The first with the worse: a check fails there, or is open
    pub fails: f64,
    /// That check
    pub check: Option<Finding>,
    /// The verdicts at those two values
    pub verdicts: [Overall; 2],
    /// How many waivers each rests on
    pub waivers: [usize; 2],
}

/// One value of an input, and the verdict there.
pub(super) type Judged = (f64, Overall);

/// An input, with the places that it is written to and their own values.
#[derive(Clone)]
pub(super) struct Target {
    pub input: Input,
    pub places: Vec<(Address, Option<f64>)>,
    is_share: bool,
}

impl Target {
    pub fn new(address: Address, own: Option<f64>) -> Self {
        let input = Input { key: address.key.clone(), title: address.title.clone(), unit: address.unit().into(), own };
        Self { input, places: vec![(address, own)], is_share: false }
    }

    pub fn in_unit(mut self, unit: &str) -> Self {
        unit.clone_into(&mut self.input.unit);
        self
    }

    /// The same, given in per cent of its own values. Places that have none stay out.
    pub fn in_per_cent(mut self) -> Result<Self, Mistake> {
        self.places.retain(|(_, own)| own.is_some());
        if self.places.is_empty() {
            let message = text!("元の値がないため、% では指定できません", "it has no value to take a share of");
            return Err(Mistake::new(message, text!("値で指定してください", "Give values")).at_key(self.input.key));
        }
        (self.input.unit, self.input.own, self.is_share) = ("%".into(), Some(100.0), true);
        Ok(self)
    }

    pub fn write(&self, project: &mut Json, value: &Literal) -> Result<(), Mistake> {
        self.places.iter().try_for_each(|(address, own)| match (value, own) {
            (Literal::Number(share), Some(own)) if self.is_share => {
                address.set(project, &Literal::Number(tidy(own * share / 100.0)))
            }
            _ => address.set(project, value),
        })
    }

    fn changes_rules(&self) -> bool {
        self.input.key == "standard" || self.input.key.starts_with("factors.")
    }
}

/// The id in a key such as `supports[1].inputs.acme.jack`.
fn after_inputs(key: &str) -> Option<&str> {
    key.strip_prefix("inputs.").or_else(|| Some(key.split_once(".inputs.")?.1))
}

pub(super) struct Variation<'a> {
    case: &'a Case,
    registry: Registry,
    pub project: Json,
    /// Of the project as it is.
    pub outcome: Outcome,
}

impl<'a> Variation<'a> {
    pub fn new(case: &'a Case, registry: &Registry) -> Result<Self, Mistakes> {
        let mut project = serde_json::json!(case.project.value);
        project["standard"] = case.rules.identity().id.as_str().into();
        // No check reads the curve, and it takes an analysis for each of its points.
        if let Some(curve) = project.pointer_mut("/analysis/embedment_curve") {
            *curve = false.into();
        }
        let (registry, outcome) = (registry.with_packs_of(&case.project)?, case.check(Recording::Values)?);
        Ok(Self { case, registry, project, outcome })
    }

    /// The input that `written` names: a key of the project, or an input or a factor of its rules.
    pub fn target(&self, written: &str) -> Result<Target, Mistake> {
        let plain = spelling::fold(written).replace(['"', '\''], "");
        let prefixed = plain.strip_prefix("factors.").or(plain.strip_prefix("factor."));
        let id = prefixed.map_or(&*plain, |id| id.strip_suffix(".value").unwrap_or(id));
        let declared = self.case.rules.inputs().find_map(|(rule, declaration)| {
            Some((rule, Address::of_input(written, &rule.id, &rule.label.title, declaration.per, &self.project)?))
        });
        let unit = declared.as_ref().map(|(rule, _)| rule.label.unit.to_string());
        let places = declared.map_or_else(|| address::resolve(written, &self.project), |(_, places)| places);
        let places = match (prefixed, places) {
            (Some(_), _) => return self.factor(id),
            (_, Err(mistake)) => {
                let mistake = match (after_inputs(&plain), unit) {
                    (Some(input), None) => self.undeclared(input).at_key(quoted(written)),
                    _ => mistake,
                };
                return self.factor(id).map_err(|_| mistake);
            }
            (_, Ok(places)) => places,
        };
        let places: Vec<_> =
            places.into_iter().map(|address| (self.own(&address), address)).map(|(own, it)| (it, own)).collect();
        let mut target = Target::new(places[0].0.clone(), places[0].1);
        target.input.unit = unit.unwrap_or(target.input.unit);
        if let [(first, _), .., (last, _)] = &places[..] {
            let steps = first.key.split('.').zip(last.key.split('.'));
            let general = |(a, b): (&str, &str)| {
                if a == b { a.to_owned() } else { format!("{}[*]", a.split('[').next().unwrap_or(a)) }
            };
            let label = Text::each(|lang| first.title.get(lang).rsplit(" / ").next().unwrap_or_default().to_owned());
            target.input.key = steps.map(general).collect::<Vec<_>>().join(".");
            (target.input.title, target.input.own) = (label.join("", &text!("（すべて）", " (all)")), None);
        }
        Ok(Target { places, ..target })
    }

    /// The ids of the numbers that the rules ask the project for.
    pub fn declared_numbers(&self) -> impl Iterator<Item = &str> {
        self.case.rules.inputs().filter(|(_, declaration)| declaration.choices.is_empty()).map(|(rule, _)| &*rule.id)
    }

    fn undeclared(&self, id: &str) -> Mistake {
        let cure = match spelling::nearest(id, self.case.rules.inputs().map(|(rule, _)| &*rule.id)) {
            Some(near) if near == id => text!("{near} とだけ書いてください", "Write {near} alone"),
            Some(near) => text!("{near} ではありませんか", "Did you mean {near}?"),
            None => text!("この入力を宣言するルールパックを読み込んでください", "Load the rule pack that declares it"),
        };
        Mistake::new(text!("ここには入力 {} が宣言されていません", "no input {} is declared there", quoted(id)), cure)
    }

    fn factor(&self, id: &str) -> Result<Target, Mistake> {
        let rules = self.case.rules.rules();
        let factors = || rules.iter().filter(|rule| matches!(rule.body, Body::Factor { .. }));
        let Some((rule, Body::Factor { value, .. })) = factors().find(|it| &*it.id == id).map(|it| (it, &it.body))
        else {
            let cure = match spelling::nearest(id, factors().map(|rule| &*rule.id)) {
                Some(near) => text!("{near} ではありませんか", "Did you mean {near}?"),
                None => text!("dodome standards ID で一覧できます", "`dodome standards ID` lists them"),
            };
            return Err(Mistake::new(text!("係数 {} はありません", "there is no factor {}", quoted(id)), cure));
        };
        let mut target = Target::new(Address::of_factor(id, rule.label.title.clone()), value.datum().number().ok());
        target.input.unit = rule.label.unit.to_string();
        Ok(target)
    }

    /// What the project states there, or else what the standard derives.
    fn own(&self, address: &Address) -> Option<f64> {
        let id = match address.key.split(['[', ']']).collect::<Vec<_>>()[..] {
            ["ground.layers", number, name] => format!("layer.{number}{name}"),
            ["load_cases", number, ".seismic"] => {
                let case = &self.project["load_cases"][number.parse::<usize>().ok()? - 1];
                format!("case.{}.kh", case["name"].as_str()?)
            }
            ["wall.lagging_thickness"] => term::LAGGING_THICKNESS.to_owned(),
            _ => address.key.clone(),
        };
        address.get(&self.project).as_f64().or_else(|| self.outcome.number(&id))
    }

    /// Checks the project with `changes`. A mistake says why it is then no project.
    pub fn run(&self, changes: &[(&Target, &Literal)], recording: Recording) -> Result<Outcome, Mistakes> {
        let mut json = self.project.clone();
        changes.iter().try_for_each(|(target, value)| target.write(&mut json, value))?;
        let changes_rules = changes.iter().any(|(target, _)| target.changes_rules());
        for factor in json["factors"].as_object_mut().into_iter().flat_map(|factors| factors.values_mut()) {
            if factor["source"].is_null() {
                factor["source"] = "dodome sweep".into();
            }
        }
        let project = Project::deserialize(&json).map_err(|error| {
            let message =
                text!("この値だけでは入力が足りません（{error}）", "this value alone is not enough ({error})");
            Mistake::new(message, text!("先にプロジェクトへ書いてください", "State it in the project first"))
        })?;
        let mistakes = dodome_structures::validate(&project);
        if !mistakes.is_empty() {
            return Err(Mistakes(mistakes));
        }
        if !changes_rules {
            return procedure::check(&project, &self.case.rules, recording);
        }
        let document = Document { value: project, origin: self.case.project.origin.clone() };
        procedure::check(&document.value, &*self.registry.rules_for(&document, None)?, recording)
    }

    /// The verdict with `target` at `value`; none if the project is then no project.
    pub fn verdict(&self, target: &Target, value: f64) -> Option<Overall> {
        Some(self.run(&[(target, &Literal::Number(value))], Recording::Off).ok()?.verdict)
    }

    /// Narrows down where the verdict turns on the way `from` one value `to` another with another verdict. Where the
    /// third verdict is met between them, it turns more than once.
    pub fn turns(&self, target: &Target, mut from: Judged, mut to: Judged) -> Vec<Turn> {
        let size = from.0.abs().max(to.0.abs()).max(1e-6);
        let unit = libm::pow(10.0, libm::log10(size).floor() + 1.0 - FIGURES);
        loop {
            let middle = tidy(((from.0 + to.0) / 2.0 / unit).round() * unit);
            match ((middle - from.0) * (to.0 - middle) > 0.0).then(|| self.verdict(target, middle)).flatten() {
                Some(verdict) if verdict == from.1 => from.0 = middle,
                Some(verdict) if verdict == to.1 => to.0 = middle,
                Some(third) => {
                    let third = (middle, third);
                    return [self.turns(target, from, third), self.turns(target, third, to)].concat();
                }
                None => return vec![self.turn(target, from, to)],
            }
        }
    }

    fn turn(&self, target: &Target, one: Judged, other: Judged) -> Turn {
        let ends = if one.1 == Overall::Ok || other.1 == Overall::Ng { [one, other] } else { [other, one] };
        let outcomes = ends.map(|(value, _)| self.run(&[(target, &Literal::Number(value))], Recording::Values).ok());
        let check = outcomes[1].as_ref().and_then(|worse| match worse.verdict {
            Overall::Ng => finding::governing(worse).first().map(|check| Finding::new(worse, check)),
            _ => finding::first_open(worse),
        });
        let waivers = outcomes.map(|outcome| outcome.map_or(0, |outcome| outcome.waivers.len()));
        Turn { holds: ends[0].0, fails: ends[1].0, check, verdicts: ends.map(|(_, verdict)| verdict), waivers }
    }
}
