//! The standards and packs that are known, and the rules that each resolves to.

mod coverage;
mod failure;
mod library;
mod plugin;
mod resolve;
mod search;
mod testing;

pub use coverage::Unanswered;
pub(crate) use plugin::Plugin;
pub use search::{PATH_VARIABLE, configured_paths, plugins_at};
pub use testing::{Finding, TestReport, TestResult};

use dodome_api::{Identity, Registration, RuleFile, Standard, Structure, Text, project::Project, text};
use dodome_input::read;
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    origin::Document,
    provenance::{FileHash, PluginHash, PluginKind},
    rules::{ENGINE, Evaluator, Layer, PROJECT, RuleSet},
    spelling,
};
use std::{
    path::Path,
    sync::{Arc, OnceLock},
};

/// Standards and packs by id. A clone shares what has been resolved.
#[derive(Debug, Clone, Default)]
pub struct Registry {
    entries: Vec<Arc<Registered>>,
}

#[derive(Debug)]
struct Registered {
    identity: Identity,
    provider: Arc<Provider>,
    resolved: OnceLock<Result<Arc<RuleSet>, Mistakes>>,
}

impl Registered {
    fn new(identity: Identity, provider: Arc<Provider>) -> Arc<Self> {
        Arc::new(Self { identity, provider, resolved: OnceLock::new() })
    }

    /// The key that names what it starts from, and that id.
    fn base(&self) -> Option<(&'static str, &str)> {
        let Identity { extends, borrows, .. } = &self.identity;
        extends.as_deref().map(|id| ("extends", id)).or(borrows.as_deref().map(|id| ("borrows", id)))
    }
}

#[derive(Debug)]
enum Provider {
    Plugin(Plugin),
    Pack(Arc<Document<RuleFile>>),
}

impl Provider {
    fn hash(&self, id: &str) -> PluginHash {
        let (kind, file) = match self {
            Self::Plugin(plugin) if plugin.path().is_none() => (PluginKind::BuiltIn, None),
            Self::Plugin(plugin) => (PluginKind::Library, plugin.file()),
            Self::Pack(pack) => (PluginKind::Pack, Some(FileHash::new(pack.origin.path(), pack.origin.sha256()))),
        };
        PluginHash::new(id, kind, file)
    }

    fn blame(&self, key: &str, mistake: Mistake) -> Mistake {
        match self {
            Self::Plugin(plugin) => plugin.blame(mistake),
            Self::Pack(pack) => pack.origin.locate(mistake.at_key(key.to_owned())),
        }
    }
}

fn of_pack(pack: Arc<Document<RuleFile>>) -> Result<(Identity, Provider), Mistakes> {
    let Some(id) = pack.value.id.clone() else {
        let cure = text!("id = \"acme-2026\" のように書いてください", "add a line such as id = \"acme-2026\"");
        return Err(pack
            .origin
            .locate(Mistake::new(text!("ルールパックに id がありません", "the pack has no id"), cure))
            .into());
    };
    let mut identity = Identity::new(&id, pack.value.name.clone().unwrap_or_else(|| Text::same(id.as_str())));
    identity.extends.clone_from(&pack.value.extends);
    identity.borrows.clone_from(&pack.value.borrows);
    Ok((identity, Provider::Pack(pack)))
}

impl Registry {
    /// The standards that are linked into this program.
    pub fn built_in() -> Result<Self, Mistakes> {
        let mut registry = Self::default();
        for Registration(standard) in inventory::iter::<Registration> {
            registry.add_standard(*standard)?;
        }
        registry.entries.sort_by(|a, b| a.identity.id.cmp(&b.identity.id));
        Ok(registry)
    }

    /// Adds a standard that is linked in.
    pub fn add_standard(&mut self, standard: &'static dyn Standard) -> Result<(), Mistakes> {
        let identity = standard.identity();
        self.add(identity.clone(), Provider::Plugin(Plugin::linked(&identity.id, standard)))
    }

    /// Adds a rule pack (`.toml`) or a library. A library runs code: never take its path from a project.
    pub fn add_path(&mut self, path: &Path) -> Result<(), Mistakes> {
        if search::is_pack(path) {
            return self.add_pack(read::read_pack(path)?);
        }
        for (identity, plugin) in Plugin::load(path)? {
            self.add(identity, Provider::Plugin(plugin))?;
        }
        Ok(())
    }

    /// Adds a rule pack.
    pub fn add_pack(&mut self, pack: impl Into<Arc<Document<RuleFile>>>) -> Result<(), Mistakes> {
        let (identity, provider) = of_pack(pack.into())?;
        self.add(identity, provider)
    }

    fn add(&mut self, identity: Identity, provider: Provider) -> Result<(), Mistakes> {
        let id = &identity.id;
        let sha256 = |provider: &Provider| provider.hash(id).file.map(|file| file.sha256);
        let known = self.entry(id);
        // The same file may be both configured and named.
        if known.and_then(|known| sha256(&known.provider)).is_some_and(|known| Some(known) == sha256(&provider)) {
            return Ok(());
        }
        if known.is_some() || ["", PROJECT, ENGINE].contains(&id.trim()) {
            let mistake = Mistake::new(
                text!(
                    "基準の id \"{id}\" が空か、すでに使われています",
                    "the standard's id \"{id}\" is empty or already taken"
                ),
                text!(
                    "別の id にするか、組込みの基準を置き換えるなら --no-builtin を付けてください",
                    "give it another id, or add --no-builtin to replace a built-in standard"
                ),
            );
            return Err(provider.blame("id", mistake).into());
        }
        // A pack that waited for this base must be resolved again, and apart from this registry's clones.
        for entry in self.entries.iter_mut().filter(|entry| entry.base().is_some()) {
            *entry = Registered::new(entry.identity.clone(), entry.provider.clone());
        }
        self.entries.push(Registered::new(identity, Arc::new(provider)));
        Ok(())
    }

    /// This registry, with the packs that `project` names.
    pub fn with_packs_of(&self, project: &Document<Project>) -> Result<Self, Mistakes> {
        self.with_packs(project.origin.packs())
    }

    pub(crate) fn with_packs(&self, packs: &[Arc<Document<RuleFile>>]) -> Result<Self, Mistakes> {
        let mut registry = self.clone();
        packs.iter().try_for_each(|pack| registry.add_pack(pack.clone()))?;
        Ok(registry)
    }

    /// The standard or pack that an id or an alias names.
    pub fn identity(&self, written: &str) -> Result<&Identity, Mistake> {
        Ok(&self.find(written)?.identity)
    }

    /// Whether `id` has rules for `structure`. A pack whose chain is broken may have.
    #[doc(hidden)]
    pub fn covers(&self, id: &str, structure: Structure) -> bool {
        let Ok(chain) = self.find(id).and_then(|entry| self.chain(entry)) else { return true };
        let mut lists = chain.iter().map(|entry| &entry.identity.structures);
        lists.find(|list| !list.is_empty()).is_some_and(|list| list.contains(&structure))
    }

    /// Every standard and pack: the built-in ones by id, then the others as they were added.
    pub fn identities(&self) -> impl Iterator<Item = &Identity> {
        self.entries.iter().map(|entry| &entry.identity)
    }

    fn entry(&self, written: &str) -> Option<&Arc<Registered>> {
        self.entries.iter().find(|entry| entry.identity.id == written).or_else(|| {
            let folded = spelling::fold(written);
            self.entries.iter().find(|entry| {
                let Identity { id, aliases, .. } = &entry.identity;
                std::iter::once(id).chain(aliases).any(|name| spelling::fold(name) == folded)
            })
        })
    }

    fn find(&self, written: &str) -> Result<&Arc<Registered>, Mistake> {
        self.entry(written).ok_or_else(|| {
            let ids: Vec<_> = self.identities().map(|identity| identity.id.as_str()).collect();
            let cure = match spelling::nearest(written, ids.iter().copied()) {
                Some(near) => text!("{near} の誤りではありませんか", "did you mean {near}?"),
                None => text!(
                    "[{}] から選ぶか、--plugin で読み込んでください",
                    "choose from [{}], or load it with --plugin",
                    ids.join(", ")
                ),
            };
            Mistake::new(text!("基準 {written} はありません", "there is no standard {written}"), cure)
        })
    }

    /// The rules of the standard or pack that `id` names.
    pub fn rules(&self, id: &str) -> Result<Arc<RuleSet>, Mistakes> {
        let entry = self.find(id)?;
        entry.resolved.get_or_init(|| self.resolve(entry).map(Arc::new)).clone()
    }

    /// The rules that a project is checked under: those of `standard` or else its own, with its overrides.
    pub fn rules_for(&self, project: &Document<Project>, standard: Option<&str>) -> Result<Arc<RuleSet>, Mistakes> {
        let registry = self.with_packs_of(project)?;
        let at_key = |mistake: Mistake| project.origin.locate(mistake.at_key("standard".to_owned()));
        let id = match (standard, &project.value.standard) {
            (Some(id), _) => id,
            (_, Some(id)) => &registry.find(id).map_err(at_key)?.identity.id,
            _ => {
                let cure = text!(
                    "standard = \"jra-1999\" のように書くか、--standard を付けてください",
                    "add a line such as standard = \"jra-1999\", or --standard"
                );
                return Err(at_key(Mistake::new(text!("基準の指定がありません", "no standard is named"), cure)).into());
            }
        };
        let set = registry.rules(id)?;
        if project.value.factors.is_empty() {
            return Ok(set);
        }
        let (mut rules, mut file) = (set.rules().clone(), RuleFile::default());
        file.factors.clone_from(&project.value.factors);
        rules.overlay(&file, &Layer::user(PROJECT, &project.origin))?;
        let set = rules.link()?;
        set.refuse_unread()?;
        Ok(Arc::new(set))
    }
}
