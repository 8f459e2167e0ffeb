//! What an auditor asks of a result: what made it, and which of the standard's rules were replaced.

use crate::rules::Effect;
use dodome_api::Text;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::{path::Path, sync::Arc};

/// What a result was made from. It holds no date, so that two runs give the same bytes.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Provenance {
    /// The program's version
    pub version: String,
    /// The project file, hashed with the files that it includes and the logs that it names
    pub input: FileHash,
    /// A hash of every rule in force
    pub rules_sha256: String,
    /// The standard, then what is laid over it
    pub plugins: Vec<PluginHash>,
}

/// A file and its SHA-256.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct FileHash {
    /// As it was named, with `/` between folders
    pub path: String,
    pub sha256: String,
}

impl FileHash {
    pub(crate) fn new(path: &Path, sha256: String) -> Self {
        Self { path: path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/"), sha256 }
    }

    /// The file's name without its folders, which a report should not show.
    pub fn name(&self) -> &str {
        self.path.rsplit('/').next().unwrap_or_default()
    }
}

/// A standard or pack that took part.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct PluginHash {
    pub id: String,
    pub kind: PluginKind,
    /// None for a standard that is built in
    #[serde(flatten)]
    pub file: Option<FileHash>,
}

/// Where a standard's rules come from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PluginKind {
    BuiltIn,
    Library,
    Pack,
}

/// A rule that took part in place of another.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Override {
    /// The rule's id
    pub rule: Arc<str>,
    pub title: Text,
    pub unit: Arc<str>,
    pub effect: Effect,
    /// Whether the effect was found by checking this project with and without it, and so holds for it alone
    pub measured: bool,
    /// What it says
    pub value: Text,
    /// The pack that holds it, or `project`
    pub origin: Arc<str>,
    pub citation: Text,
    /// What the replaced rule says
    pub replaced: Text,
    /// The standard or pack that holds the replaced rule
    pub replaced_origin: Arc<str>,
}

impl Override {
    /// The effect in words.
    pub fn effect_title(&self) -> Text {
        let scope =
            if self.measured { Text::new("（この断面では）", " in this project") } else { Text::default() };
        self.effect.title().join("", &scope)
    }
}
