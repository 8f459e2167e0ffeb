//! The traits that a plugin implements.

use crate::{Literal, RuleError, RuleFile, Text, choice::choice};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

choice! {
    /// What a project describes.
    Structure {
        Excavation = "excavation", "仮設土留め", "temporary retaining wall";
        RetainingWall = "retaining-wall", "擁壁", "permanent retaining wall";
        Slope = "slope", "斜面", "slope";
    }
}

/// A design standard, or a firm's rules on top of one. It holds no solver and does no I/O.
///
/// Methods added in later releases will have defaults.
pub trait Standard: Send + Sync {
    /// Its id and name. Asked at every start, so it should be cheap.
    fn identity(&self) -> Identity;

    /// Its factors, formulas, pressure rules and checks. Later files overlay earlier ones by id.
    fn rules(&self) -> Result<Vec<RuleFile>, RuleError>;

    /// The code behind each formula or pressure that [`Standard::rules`] declares with `inputs`.
    fn pressure_rules(&self) -> Vec<Box<dyn PressureRule>> {
        Vec::new()
    }

    /// The code behind each check that [`Standard::rules`] declares with `inputs`.
    fn checks(&self) -> Vec<Box<dyn Check>> {
        Vec::new()
    }

    /// Its rules for another standard to start from. Each shows as borrowed, and is unconfirmed there.
    ///
    /// It lends neither its code nor its test cases. [`Identity::borrowing`] lends the code, and needs no linking.
    fn lend(&self) -> Result<Vec<RuleFile>, RuleError> {
        let mut files = self.rules()?;
        for file in &mut files {
            file.borrowed_from.get_or_insert_with(|| self.identity().id);
            file.tests.clear();
        }
        Ok(files)
    }
}

/// A pressure computed in code. A report can show its inputs and result but no formula, so prefer a formula.
pub trait PressureRule: Send + Sync {
    /// The id that it is declared under.
    fn id(&self) -> &str;

    /// The pressure in kN/m² at each point of a profile. It must depend on the point's inputs alone.
    fn pressures(&self, profile: &[Row<'_>]) -> Result<Vec<f64>, RuleError>;
}

/// A check computed in code. The host compares the two numbers and gives the verdict.
pub trait Check: Send + Sync {
    /// The id that it is declared under.
    fn id(&self) -> &str;

    /// The demand and its limit.
    fn measure(&self, inputs: Row<'_>) -> Result<Measure, RuleError>;
}

/// What a [`Check`] found.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Measure {
    /// The value that is judged.
    pub demand: f64,
    /// Its limit, in the same unit.
    pub limit: f64,
}

/// The declared inputs of a rule, at one place.
#[derive(Debug, Clone, Copy)]
pub struct Row<'a> {
    names: &'a [String],
    values: &'a [Literal],
}

impl<'a> Row<'a> {
    /// Pairs names with values.
    pub fn new(names: &'a [String], values: &'a [Literal]) -> Self {
        Self { names, values }
    }

    fn find(&self, name: &str) -> Option<&'a Literal> {
        self.values.get(self.names.iter().position(|known| known == name)?)
    }

    /// An input that is a number.
    pub fn number(&self, name: &str) -> Result<f64, RuleError> {
        if let Some(Literal::Number(number)) = self.find(name) { Ok(*number) } else { Err(RuleError::no_input(name)) }
    }

    /// An input that is a word, such as `soil`.
    pub fn word(&self, name: &str) -> Result<&'a str, RuleError> {
        if let Some(Literal::Word(word)) = self.find(name) { Ok(word) } else { Err(RuleError::no_input(name)) }
    }

    /// An input that is true or false.
    pub fn flag(&self, name: &str) -> Result<bool, RuleError> {
        if let Some(Literal::Flag(flag)) = self.find(name) { Ok(*flag) } else { Err(RuleError::no_input(name)) }
    }
}

/// What a standard is called and what it covers.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Identity {
    /// The id that projects name, with the edition, such as `jra-1999`
    pub id: String,
    /// Its name
    pub name: Text,
    /// Other names that a project may use, such as 道路協会
    #[serde(default)]
    pub aliases: Vec<String>,
    /// The standard that its rules are laid over
    #[serde(default)]
    pub extends: Option<String>,
    /// In place of `extends`: the standard whose rules it takes as its own, unconfirmed, where it states none
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub borrows: Option<String>,
    /// The structures that it has rules for; if none, those of the standard that it extends or borrows from
    #[serde(default)]
    pub structures: Vec<Structure>,
}

impl Identity {
    /// A standard that so far covers and extends nothing.
    pub fn new(id: impl Into<String>, name: Text) -> Self {
        Self { id: id.into(), name, aliases: Vec::new(), extends: None, borrows: None, structures: Vec::new() }
    }

    /// Lays its rules over those of `base`, which the host must know.
    pub fn extending(self, base: impl Into<String>) -> Self {
        Self { extends: Some(base.into()), ..self }
    }

    /// Starts from the rules of `lender`, which the host must know. They become its own, marked as borrowed and
    /// unconfirmed, so what it states in their place is no override. A standard either extends or borrows.
    pub fn borrowing(self, lender: impl Into<String>) -> Self {
        Self { borrows: Some(lender.into()), ..self }
    }

    /// Says which structures it has rules for.
    pub fn covering(self, structures: &[Structure]) -> Self {
        Self { structures: structures.to_vec(), ..self }
    }

    /// Gives it other names.
    pub fn known_as(self, aliases: &[&str]) -> Self {
        Self { aliases: aliases.iter().map(|alias| (*alias).to_owned()).collect(), ..self }
    }
}

/// A standard that is linked into the program; see [`register!`](crate::register).
pub struct Registration(pub &'static dyn Standard);

inventory::collect!(Registration);

/// Makes a standard known to any program that links its crate. The program must name the crate
/// (`use the_plugin as _;`), or the linker drops it.
#[macro_export]
macro_rules! register {
    ($standard:expr) => {
        $crate::inventory::submit!($crate::Registration(&$standard));
    };
}
