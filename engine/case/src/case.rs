//! A project file together with the rules that it is checked under. Every front end starts here.

use crate::{plugins::Registry, procedure};
use dodome_api::project::Project;
use dodome_input::{
    files::{self, Reach},
    read,
};
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    origin::Document,
    outcome::Outcome,
    rules::RuleSet,
    sections,
    sheet::Recording,
};
use std::{path::Path, sync::Arc};

/// A valid project and its rules.
#[derive(Debug, Clone)]
pub struct Case {
    pub project: Document<Project>,
    pub rules: Arc<RuleSet>,
}

impl Case {
    /// Reads the project file at `path`. `standard` wins over the one that it names.
    pub fn read(path: &Path, registry: &Registry, standard: Option<&str>) -> Result<Self, Mistakes> {
        let read = || Self::parse(&files::read_text(path)?, path, &Reach::Anywhere, registry, standard);
        read().map_err(|mistakes| read::no_project(path).map_or(mistakes, Mistakes::from))
    }

    /// Reads `text` as if it were the project file at `path`. The files that it names must lie within `reach`.
    pub fn parse(
        text: &str,
        path: &Path,
        reach: &Reach,
        registry: &Registry,
        standard: Option<&str>,
    ) -> Result<Self, Mistakes> {
        // Kept, so that the project's own packs are resolved only once.
        let mut with_packs = None;
        let project = read::parse_project_and(text, path, reach, |project, origin| {
            with_packs = registry.with_packs(origin.packs()).ok();
            with_packs.as_ref().map(|registry| unknown_names(project, registry, standard)).unwrap_or_default()
        })?;
        let rules = with_packs.as_ref().unwrap_or(registry).rules_for(&project, standard)?;
        Ok(Self { project, rules })
    }

    /// The rules that the project `text` names, without its overrides. Its other mistakes do not matter.
    pub fn rules_named_in(text: &str, path: &Path, reach: &Reach, registry: &Registry) -> Option<Arc<RuleSet>> {
        let (standard, origin) = read::named_rules(text, path, reach).ok()?;
        registry.with_packs(origin.packs()).ok()?.rules(&standard?).ok()
    }

    /// Analyses the project and makes every check, as [`procedure::run`] does.
    pub fn check(&self, recording: Recording) -> Result<Outcome, Mistakes> {
        procedure::run(&self.project, &self.rules, recording)
    }
}

/// An unknown standard or section, so that these are listed with the reader's own findings.
fn unknown_names(project: &Project, registry: &Registry, standard: Option<&str>) -> Vec<Mistake> {
    let Some(id) = standard.or(project.standard.as_deref()) else { return Vec::new() };
    if let (None, Err(unknown)) = (standard, registry.identity(id)) {
        let of_sections = unknown_sections(project, sections::catalogue().iter());
        return [vec![unknown.at_key("standard")], of_sections].concat();
    }
    registry.rules(id).map(|rules| unknown_sections(project, rules.sections())).unwrap_or_default()
}

fn unknown_sections<'a>(project: &Project, known: impl Iterator<Item = &'a sections::Section> + Clone) -> Vec<Mistake> {
    let facing = project.facing.as_ref().and_then(|facing| facing.wall.as_ref());
    let mut named = vec![
        ("wall.section".to_owned(), project.wall.as_ref().and_then(|wall| wall.section.as_ref())),
        ("facing.wall.section".to_owned(), facing.and_then(|wall| wall.section.as_ref())),
        ("intermediate_pile.section".to_owned(), project.intermediate_pile.as_ref().map(|pile| &pile.section)),
    ];
    for (index, support) in project.supports.iter().enumerate() {
        let members = [
            ("section", support.section.as_ref()),
            ("wale", support.wale.as_ref()),
            ("knee_brace.section", support.knee_brace.as_ref().and_then(|brace| brace.section.as_ref())),
            ("corner_brace.section", support.corner_brace.as_ref().and_then(|brace| brace.section.as_ref())),
            ("tie_rod.pile", support.tie_rod.as_ref().map(|rod| &rod.pile)),
        ];
        named
            .extend(members.map(|(key, name)| (format!("{}.{key}", dodome_sheet::key::item("supports", index)), name)));
    }
    named.into_iter().filter_map(|(key, name)| Some(sections::find(name?, known.clone()).err()?.at_key(key))).collect()
}
