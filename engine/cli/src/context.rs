//! What every command is given: the language, and the standards that the user allows.

use crate::help::{self, both};
use dodome_api::Lang;
use dodome_host::{
    case::Case,
    mistake::Mistakes,
    outcome::Outcome,
    plugins::{self, Registry},
};
use std::{
    fs,
    path::{Path, PathBuf},
    sync::OnceLock,
};

#[derive(clap::Args)]
pub struct Options {
    #[arg(long, global = true, value_name = "PATH", display_order = 900)]
    #[arg(help = both!(
        "プラグイン、ルールパック、またはそのフォルダーを読み込む（複数可）",
        "Load a plugin library, a rule pack, or a folder of them (repeatable)"
    ))]
    plugin: Vec<PathBuf>,
    #[arg(long, global = true, display_order = 901)]
    #[arg(help = both!("組込みの基準を使わない", "Leave out the built-in standards"))]
    no_builtin: bool,
    // `help::language` takes it first, since help and errors need it. A wrong one is left to be refused here.
    #[arg(long, global = true, display_order = 902, value_parser = help::LANGUAGES, ignore_case = true)]
    #[arg(help = both!(
        "表示する言語（既定は環境変数 DODOME_LANG、なければ ja）",
        "Language; by default DODOME_LANG, or else ja"
    ))]
    lang: Option<String>,
}

pub struct Context {
    pub lang: Lang,
    options: Options,
    registry: OnceLock<Result<Registry, Mistakes>>,
}

impl Context {
    pub fn new(lang: Lang, options: Options) -> Self {
        Self { lang, options, registry: OnceLock::new() }
    }

    /// The built-in standards, then those of the user's configuration, then those of `--plugin`.
    pub fn registry(&self) -> Result<&Registry, Mistakes> {
        self.registry.get_or_init(|| self.load()).as_ref().map_err(Clone::clone)
    }

    /// The project at `path`, under `standard` or else its own.
    pub fn open(&self, path: &Path, standard: Option<&str>) -> Result<Case, Mistakes> {
        Case::read(path, self.registry()?, standard)
    }

    /// With `--plugin`, the ids of the loaded rules that extend the standard of `outcome`.
    /// Loading rules does not apply them, and that is easily missed.
    pub fn unapplied(&self, outcome: &Outcome) -> Vec<&str> {
        let Some(registry) = self.registry().ok().filter(|_| !self.options.plugin.is_empty()) else {
            return Vec::new();
        };
        let extending = registry.identities().filter(|identity| identity.extends.as_ref() == Some(&outcome.standard));
        extending.map(|identity| identity.id.as_str()).collect()
    }

    fn load(&self) -> Result<Registry, Mistakes> {
        let mut registry = if self.options.no_builtin { Registry::default() } else { Registry::built_in()? };
        let mut mistakes = Vec::new();
        let named = self.options.plugin.iter().flat_map(|path| plugins::plugins_at(path));
        for path in plugins::configured_paths().into_iter().chain(named) {
            mistakes.extend(registry.add_path(&path).err().into_iter().flat_map(|more| more.0));
        }
        if mistakes.is_empty() { Ok(registry) } else { Err(Mistakes(mistakes)) }
    }
}

/// Whether both paths lead to one file that exists.
pub fn same_file(one: &Path, other: &Path) -> bool {
    matches!((fs::canonicalize(one), fs::canonicalize(other)), (Ok(one), Ok(other)) if one == other)
}
