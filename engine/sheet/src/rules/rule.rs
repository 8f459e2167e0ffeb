//! One rule, with where it comes from.

use super::{Declaration, Effect, Evaluator};
use crate::{
    label::Label,
    mistake::Mistake,
    origin::Origin,
    sections::Section,
    vocabulary::{VOCABULARY, Words},
};
use dodome_api::{
    Basis, Choice, Literal, Text,
    formula::{Formula, number},
    rules::{Lookup, Relation, Sizing, Stricter},
    text,
};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use schemars::JsonSchema;
use serde::{Serialize, Serializer};
use std::sync::Arc;

pub(super) type ById = IndexMap<Arc<str>, Arc<Rule>, FxBuildHasher>;

/// The origin of the vocabulary's formulas and of the catalogue.
pub const ENGINE: &str = "dodome";
/// The origin of a project's own factors.
pub const PROJECT: &str = "project";

/// A factor, table, formula, pressure rule, check, input or section.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Rule {
    pub id: Arc<str>,
    #[serde(flatten)]
    pub body: Body,
    #[serde(flatten)]
    pub label: Arc<Label>,
    pub basis: Basis,
    /// The publication and the place in it
    pub citation: Text,
    /// The publication's full reference, for a bibliography
    #[serde(skip)]
    pub reference: Option<Text>,
    /// The standard or pack that holds it, or `project`
    pub origin: Arc<str>,
    /// The standard that it is borrowed from
    #[serde(skip_serializing_if = "Option::is_none")]
    pub borrowed_from: Option<Arc<str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<Text>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stricter: Option<Stricter>,
    /// The rule of another standard or pack that it overrides or confirms
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replaces: Option<Arc<Rule>>,
    /// The file and the key that it was written at.
    #[serde(skip)]
    pub(super) place: Option<(Arc<Origin>, String)>,
}

/// What a rule says.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Body {
    Factor {
        value: Literal,
        #[serde(default, skip_serializing_if = "Words::is_empty")]
        choices: Words,
    },
    Table {
        rows: Vec<[f64; 2]>,
        lookup: Lookup,
    },
    Formula(Computation),
    Pressure(Computation),
    Check(Criterion),
    Input(Declaration),
    Section(
        #[serde(serialize_with = "properties")]
        #[schemars(with = "Properties")]
        Section,
    ),
}

#[derive(Serialize, JsonSchema)]
struct Properties<'a> {
    section: &'a str,
    /// kg/m, or kg/m² of wall
    mass: f64,
    /// cm²
    area: f64,
    /// About the strong axis, then the weak, in cm⁴
    inertia: (f64, Option<f64>),
    /// About the strong axis, then the weak, in cm³
    modulus: (f64, Option<f64>),
}

fn properties<S: Serializer>(section: &Section, serializer: S) -> Result<S::Ok, S::Error> {
    let (inertia, modulus) = ((section.inertia, section.weak_inertia), (section.modulus, section.weak_modulus));
    Properties { section: &section.name, mass: section.mass, area: section.area, inertia, modulus }
        .serialize(serializer)
}

/// A parsed formula of a rule.
#[derive(Debug, Clone, JsonSchema)]
#[schemars(with = "String")]
pub struct Expression {
    pub formula: Formula,
    /// Its place among [`Body::expressions`].
    pub(crate) index: usize,
    /// The key that it is written at, such as `limit`.
    pub(crate) field: &'static str,
}

impl PartialEq for Expression {
    fn eq(&self, other: &Self) -> bool {
        self.formula.means_the_same(&other.formula)
    }
}

impl Serialize for Expression {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.formula.text())
    }
}

impl Expression {
    /// The formula on one line.
    pub fn line(&self) -> String {
        self.formula.text().split_whitespace().collect::<Vec<_>>().join(" ")
    }

    /// Whether it is one name and nothing else.
    pub(crate) fn is_name(&self) -> bool {
        matches!(self.formula.names(), [name] if name.id == self.formula.text().trim())
    }
}

/// Where and when a rule applies.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Guard {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub when: Option<Expression>,
    #[serde(skip)]
    pub otherwise: Option<Text>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub per: Option<String>,
}

impl PartialEq for Guard {
    fn eq(&self, other: &Self) -> bool {
        self.when == other.when && self.per == other.per
    }
}

/// A formula or a pressure rule.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Computation {
    #[serde(flatten)]
    pub recipe: Recipe,
    #[serde(flatten)]
    pub guard: Guard,
}

/// How a value is computed.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Recipe {
    Formula { formula: Expression },
    Code(Code),
}

/// Code in a plugin.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Code {
    pub inputs: Vec<Expression>,
    #[serde(skip)]
    pub(crate) plugin: Arc<dyn Evaluator>,
}

impl PartialEq for Code {
    fn eq(&self, other: &Self) -> bool {
        self.inputs == other.inputs && self.plugin.id() == other.plugin.id()
    }
}

/// A check.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Criterion {
    #[serde(flatten)]
    pub test: Test,
    pub relation: Relation,
    #[serde(flatten)]
    pub guard: Guard,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub disabled: bool,
    /// The size that is increased until it holds
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sizes: Option<Sizing>,
    /// The way to fail that it checks, where its own id does not say so
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answers: Option<String>,
}

/// What a check tests.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Test {
    Compare { demand: Expression, limit: Expression },
    Holds { holds: Expression },
    Code(Code),
}

impl Body {
    pub(crate) fn guard(&self) -> Option<&Guard> {
        match self {
            Self::Formula(computation) | Self::Pressure(computation) => Some(&computation.guard),
            Self::Check(criterion) => Some(&criterion.guard),
            _ => None,
        }
    }

    /// The id of the standard whose code computes it.
    #[doc(hidden)]
    pub fn coded_by(&self) -> Option<&str> {
        match self {
            Self::Formula(Computation { recipe: Recipe::Code(code), .. })
            | Self::Pressure(Computation { recipe: Recipe::Code(code), .. })
            | Self::Check(Criterion { test: Test::Code(code), .. }) => Some(code.plugin.id()),
            _ => None,
        }
    }

    /// Every name that its formulas read.
    #[doc(hidden)]
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.expressions().into_iter().flat_map(|it| it.formula.names()).map(|name| name.id.as_str())
    }

    /// Every formula in it, the guard's last.
    pub fn expressions(&self) -> Vec<&Expression> {
        let own = match self {
            Self::Formula(computation) | Self::Pressure(computation) => match &computation.recipe {
                Recipe::Formula { formula } => vec![formula],
                Recipe::Code(code) => code.inputs.iter().collect(),
            },
            Self::Check(criterion) => match &criterion.test {
                Test::Compare { demand, limit } => vec![demand, limit],
                Test::Holds { holds } => vec![holds],
                Test::Code(code) => code.inputs.iter().collect(),
            },
            _ => Vec::new(),
        };
        own.into_iter().chain(self.guard().and_then(|guard| guard.when.as_ref())).collect()
    }
}

impl Rule {
    pub fn is_check(&self) -> bool {
        matches!(self.body, Body::Check(_))
    }

    /// Whether it is the engine's own mechanics or catalogue, and no part of a standard.
    pub fn is_built_in(&self) -> bool {
        &*self.origin == ENGINE
    }

    /// Whether it is a formula of the engine's that needs no citation. An assumed convention is unconfirmed.
    pub(crate) fn is_mechanics(&self) -> bool {
        self.is_built_in() && self.basis != Basis::Unconfirmed && !matches!(self.body, Body::Section(_))
    }

    /// The size that is increased until this check holds.
    pub fn sizes(&self) -> Option<Sizing> {
        if let Body::Check(Criterion { sizes, disabled: false, .. }) = self.body { sizes } else { None }
    }

    /// Whether it is a check of the way to fail `failure`.
    pub fn answers(&self, failure: &str) -> bool {
        let Body::Check(criterion) = &self.body else { return false };
        let is_listed = |ids: &[String], id: &str| ids.iter().any(|listed| listed == id);
        criterion.answers.as_deref() == Some(failure)
            || &*self.id == failure
            || VOCABULARY.failures.get(failure).is_some_and(|failure| is_listed(&failure.checks, &self.id))
    }

    /// What it says and when it applies, on one line.
    pub fn statement(&self) -> Text {
        let is_disabled = matches!(self.body, Body::Check(Criterion { disabled: true, .. }));
        let when = self.body.guard().and_then(|guard| guard.when.as_ref()).filter(|_| !is_disabled);
        let when = when.map(|when| text!("（{} のとき）", ", when {}", when.line()));
        let sizes = self.sizes().map(Choice::title).unwrap_or_default();
        self.content().join("", &when.unwrap_or_default()).join("; ", &sizes)
    }

    fn content(&self) -> Text {
        let code = |code: &Code| {
            let inputs = code.inputs.iter().map(Expression::line).collect::<Vec<_>>().join(", ");
            text!("プラグインのコード ({inputs})", "plugin code ({inputs})")
        };
        match &self.body {
            Body::Factor { value: Literal::Word(word), choices } if choices.contains_key(word) => choices[word].clone(),
            Body::Factor { value, .. } => Text::same(value.to_string()),
            Body::Table { rows, .. } => {
                let rows: Vec<_> =
                    rows.iter().map(|[at, entry]| format!("{} → {}", number(*at), number(*entry))).collect();
                Text::same(rows.join(", "))
            }
            Body::Formula(computation) | Body::Pressure(computation) => match &computation.recipe {
                Recipe::Formula { formula } => Text::same(formula.line()),
                Recipe::Code(inputs) => code(inputs),
            },
            Body::Check(Criterion { disabled: true, .. }) => Effect::Disables.title(),
            Body::Check(criterion) => match &criterion.test {
                Test::Compare { demand, limit } => {
                    let sign = if criterion.relation == Relation::AtLeast { "≥" } else { "≤" };
                    Text::same(format!("{} {sign} {}", demand.line(), limit.line()))
                }
                Test::Holds { holds } => Text::same(holds.line()),
                Test::Code(inputs) => code(inputs),
            },
            Body::Input(declaration) => declaration.statement(&self.label.unit),
            Body::Section(Section { area, inertia, modulus, .. }) => {
                Text::same(format!("A = {area} cm², I = {inertia} cm⁴, Z = {modulus} cm³"))
            }
        }
    }

    /// A mistake in this rule, at its place in its file.
    pub(crate) fn mistake(&self, message: &Text, cure: Text) -> Mistake {
        self.mistake_in("", message, cure)
    }

    /// A mistake in one field of this rule.
    pub(crate) fn mistake_in(&self, field: &str, message: &Text, cure: Text) -> Mistake {
        let (id, origin) = (&self.id, &self.origin);
        let mistake = Mistake::new(text!("{origin} の規則 {id}", "rule {id} of {origin}").join(": ", message), cure);
        match &self.place {
            Some((file, key)) => file.locate(mistake.at_key([key, field].join(".").trim_end_matches('.'))),
            None => mistake,
        }
    }
}
