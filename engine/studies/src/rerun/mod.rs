//! Runs a saved result again, and says what has changed.

mod changes;

pub use changes::{Change, Part};

use dodome_api::{Text, rules::FORMAT, text};
use dodome_case::{case::Case, plugins::Registry};
use dodome_input::files::{self, FileError, limits};
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    provenance::{PluginKind, Provenance},
    sheet::Recording,
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;
use std::path::{Path, PathBuf};

/// The keys of a result that the first release did not write.
const LATER_KEYS: [&str; 2] = ["headlines", "strict"];
/// Lists that a result is not held to if it was saved before they existed. A waiver also shows on its check.
const LATER_LISTS: [&str; 3] = ["premises", "waivers", "ways_to_fail"];

/// One result of `check` or `compare`, as it was saved in JSON.
#[derive(Debug, Clone)]
pub struct Saved {
    json: Json,
    standard: String,
    provenance: Provenance,
    file: PathBuf,
}

/// A saved result beside today's.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Rerun {
    /// Version of the format
    pub format: u32,
    /// The project file that was run
    pub project: String,
    pub standard: String,
    /// Causes first, then their effects; empty if the result is reproduced exactly
    pub changes: Vec<Change>,
}

impl Rerun {
    /// Whether a number, a word or a verdict that was saved is now another, or gone, or a waiver or a premise has come
    /// or gone. A value that is merely new, or is explained in another way, leaves the result as it was.
    pub fn result_has_changed(&self) -> bool {
        self.changes.iter().any(Change::alters_result)
    }
}

/// The results in a file of `check --format json` or `compare --format json`.
pub fn read(path: &Path) -> Result<Vec<Saved>, Mistakes> {
    let bytes = files::read_up_to(path, limits::RESULT_BYTES)?;
    let text = files::decode(&bytes).map_err(|reason| FileError::new(path, reason))?;
    let refuse = |line, cause: String| {
        let cure = text!(
            "dodome check PROJECT -o FILE.json で保存したファイルを指定してください",
            "name a file that `dodome check PROJECT -o FILE.json` saved"
        );
        Mistake::new(text!("保存した結果として読めません（{cause}）", "this is not a saved result ({cause})"), cure)
            .in_file(path, line)
    };
    let mut all = Vec::new();
    for json in serde_json::Deserializer::from_str(&text).into_iter::<Json>() {
        let mut json = json.map_err(|error| refuse(Some(error.line()), error.to_string()))?;
        let results = match json.get_mut("results").map(Json::take) {
            Some(Json::Object(results)) => results.into_values().collect(),
            _ => vec![json],
        };
        for json in results {
            let head = Head::deserialize(&json).map_err(|error| refuse(None, error.to_string()))?;
            if head.format > FORMAT {
                let message = text!("結果が新しい書式（{}）です", "the result has the newer format {}", head.format);
                return Err(Mistake::new(message, text!("dodome を更新してください", "update dodome"))
                    .in_file(path, None)
                    .into());
            }
            all.push(Saved { json, standard: head.standard, provenance: head.provenance, file: path.to_owned() });
        }
    }
    if all.is_empty() { Err(refuse(None, "empty".into()).into()) } else { Ok(all) }
}

#[derive(Deserialize)]
struct Head {
    format: u32,
    standard: String,
    provenance: Provenance,
}

impl Saved {
    /// The project's path, as the result records it.
    pub fn project(&self) -> &str {
        &self.provenance.input.path
    }

    /// Checks the project again: the one at `project`, or else the one that the result names.
    pub fn rerun(&self, project: Option<&Path>, registry: &Registry) -> Result<Rerun, Mistakes> {
        let path = project.map(Path::to_owned).or_else(|| self.find(self.project())).ok_or_else(|| {
            let message = text!("プロジェクト {} が見つかりません", "the project {} is not found", self.project());
            self.refuse(message, text!("--project で指定してください", "name it with --project"))
        })?;
        let registry = self.completed(registry.with_packs_of(&dodome_input::read::read_project(&path)?)?)?;
        let mut outcome = Case::read(&path, &registry, Some(&self.standard))?.check(self.recording())?;
        if self.was_strict() {
            outcome.make_strict();
        }
        let mut now = serde_json::to_value(&outcome)
            .map_err(|error| self.refuse(Text::same(error.to_string()), Text::default()))?;
        if let Some(now) = now.as_object_mut() {
            now.retain(|key, _| !(self.is_of_first_release() && LATER_KEYS.contains(&key.as_str())));
            now.retain(|key, _| !LATER_LISTS.contains(&key.as_str()) || self.json.get(key).is_some());
        }
        let (project, changes) = (path.to_string_lossy().into_owned(), changes::between(&self.json, &now));
        Ok(Rerun { format: FORMAT, project, standard: outcome.standard, changes })
    }

    /// Adds the packs that the result names. It may be a stranger's, so it cannot make a library load.
    fn completed(&self, mut registry: Registry) -> Result<Registry, Mistakes> {
        for plugin in &self.provenance.plugins {
            let (id, Some(file)) = (&plugin.id, &plugin.file) else { continue };
            match self.find(&file.path) {
                _ if registry.identity(id).is_ok() => {}
                Some(path) if plugin.kind == PluginKind::Pack => {
                    registry.add_pack(dodome_input::read::read_pack(&path)?)?
                }
                _ => {
                    let message = text!("この結果には {id}（{}）が必要です", "the result needs {id} ({})", file.path);
                    return Err(self
                        .refuse(message, text!("--plugin で指定してください", "name it with --plugin"))
                        .into());
                }
            }
        }
        Ok(registry)
    }

    /// A recorded path: from the result's folder, from the working folder, or by its name beside the result.
    fn find(&self, recorded: &str) -> Option<PathBuf> {
        let (folder, name) = (self.file.parent().unwrap_or(Path::new("")), recorded.rsplit('/').next()?);
        [folder.join(recorded), recorded.into(), folder.join(name)].into_iter().find(|path| path.is_file())
    }

    /// As much as the saved result kept, so that the two can be compared whole.
    fn recording(&self) -> Recording {
        let mut values = self.json["values"].as_object().into_iter().flat_map(|values| values.values());
        if values.any(|value| value["from"] == "unrecorded") { Recording::Values } else { Recording::Workings }
    }

    fn is_of_first_release(&self) -> bool {
        LATER_KEYS.iter().all(|key| self.json.get(key).is_none())
    }

    fn was_strict(&self) -> bool {
        if !self.is_of_first_release() {
            return self.json["strict"] == true;
        }
        // It went unrecorded, but was the one way to be incomplete with checks that hold and none unmade.
        let any = |verdict: &str| {
            self.json["checks"].as_array().is_some_and(|all| all.iter().any(|it| it["verdict"] == verdict))
        };
        self.json["verdict"] == "incomplete" && any("ok") && !any("not-checked")
    }

    fn refuse(&self, message: Text, cure: Text) -> Mistake {
        Mistake::new(message, cure).in_file(&self.file, None)
    }
}
