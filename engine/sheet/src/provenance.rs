//! What a result was made from.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use std::path::Path;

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
    #[doc(hidden)]
    pub fn new(path: &Path, sha256: String) -> Self {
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

/// The SHA-256 of `bytes`, in hexadecimal.
pub fn sha256(bytes: &[u8]) -> String {
    hex(&Sha256::digest(bytes))
}

pub(crate) fn hex(bytes: &[u8]) -> String {
    bytes
        .iter()
        .flat_map(|byte| [byte >> 4, byte & 15])
        .filter_map(|digit| char::from_digit(digit.into(), 16))
        .collect()
}

impl Provenance {
    #[doc(hidden)]
    pub fn new(input: FileHash, rules_sha256: String, plugins: Vec<PluginHash>) -> Self {
        Self { version: env!("CARGO_PKG_VERSION").to_owned(), input, rules_sha256, plugins }
    }
}

impl PluginHash {
    #[doc(hidden)]
    pub fn new(id: &str, kind: PluginKind, file: Option<FileHash>) -> Self {
        Self { id: id.to_owned(), kind, file }
    }
}
