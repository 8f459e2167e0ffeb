//! The ground that every reader of a log or a table gives, with its remarks.

use crate::files::limits;
use dodome_api::{
    Choice, Text,
    project::{Age, Soil},
    text,
};
use dodome_sheet::{mistake::Mistake, spelling::one_line};
use std::path::Path;

/// The ground that a file describes.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Imported {
    /// What the file says of itself, such as the hole's name and elevation.
    pub about: Vec<Text>,
    /// The depth of the groundwater, m.
    pub water: Option<f64>,
    /// Whether the file shows groundwater, but not at a depth that could be used.
    pub water_unresolved: bool,
    pub layers: Vec<Layer>,
    /// Warnings about the file as a whole.
    pub warnings: Vec<Remark>,
    /// Warnings about `water`.
    pub water_warnings: Vec<Remark>,
}

/// One imported layer.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Layer {
    /// Its line in the file, or its row in the sheet.
    pub line: usize,
    /// The depth of its bottom, m.
    pub bottom: f64,
    pub soil: Option<Soil>,
    /// The name as it was logged.
    pub name: Option<String>,
    pub age: Option<Age>,
    /// N and other constants, by their keys in a project file and in its units.
    pub constants: Vec<(&'static str, f64)>,
    pub warnings: Vec<Remark>,
}

/// A warning or a mistake, with the line or row that it is about.
#[derive(Debug, Clone, PartialEq)]
pub struct Remark {
    pub line: Option<usize>,
    pub text: Text,
    /// The key of a layer that would settle it.
    pub key: Option<&'static str>,
}

impl Remark {
    pub(super) fn at(line: usize, text: Text) -> Self {
        Self { line: Some(line), text, key: None }
    }

    /// Marks it as settled once the project states `key` for its layer.
    pub(super) fn about(self, key: &'static str) -> Self {
        Self { key: Some(key), ..self }
    }

    /// The remark with its place in `file`.
    pub fn in_file(&self, file: &Path) -> Mistake {
        Mistake::new(self.text.clone(), Text::default()).in_file(file, self.line)
    }
}

impl From<Text> for Remark {
    fn from(text: Text) -> Self {
        Self { line: None, text, key: None }
    }
}

/// Why a file was refused: at least one remark.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Refusal(pub Vec<Remark>);

impl<T: Into<Remark>> From<T> for Refusal {
    fn from(remark: T) -> Self {
        Self(vec![remark.into()])
    }
}

impl Imported {
    /// Every warning, in the order in which the printed table shows them.
    pub fn all_warnings(&self) -> impl Iterator<Item = &Remark> {
        let of_layers = self.layers.iter().flat_map(|layer| &layer.warnings);
        self.warnings.iter().chain(&self.water_warnings).chain(of_layers)
    }
}

impl Layer {
    /// Its keys and values as a project file has them.
    pub(crate) fn entries(&self) -> Vec<(&'static str, toml::Value)> {
        let words = [("soil", self.soil.map(Soil::id)), ("name", self.name.as_deref()), ("age", self.age.map(Age::id))];
        let words = words.into_iter().filter_map(|(key, word)| Some((key, one_line(word?).into())));
        let constants = self.constants.iter().map(|&(key, value)| match key == "n" && value.fract() == 0.0 {
            true => (key, (value as i64).into()),
            false => (key, value.into()),
        });
        [("bottom", self.bottom.into())].into_iter().chain(words).chain(constants).collect()
    }
}

pub(super) fn too_many_layers() -> Text {
    let limit = limits::LAYERS;
    text!(
        "層の数が上限の {limit} を超えています。同じ土質の層をまとめてください",
        "there are more layers than the limit of {limit}; merge layers of the same soil"
    )
}

/// `value` to `decimals` places, which also drops the noise of sums and unit conversions.
pub(super) fn rounded(value: f64, decimals: usize) -> f64 {
    format!("{value:.decimals$}").parse::<f64>().map_or(value, |value| value + 0.0)
}
