//! Rules by id, and who each layer of them belongs to.

use super::{Evaluator, Rule, built_in::BUILT_IN, rule::ById};
use crate::{origin::Origin, provenance::PluginHash, spelling};
use dodome_api::{Identity, rules::Publication};
use indexmap::IndexMap;
use std::sync::Arc;

/// Rules by id. Checks have ids of their own, apart from those of values.
#[derive(Debug, Clone)]
pub struct Rules {
    /// The standard or pack on top, and the structures that it covers.
    pub identity: Identity,
    pub(super) values: ById,
    pub(super) checks: ById,
    pub(super) publications: IndexMap<String, Publication>,
    /// The ids of the values that rule files add to the main results.
    pub(crate) headlines: Vec<Arc<str>>,
    /// The standard, then what is laid over it.
    #[doc(hidden)]
    pub plugins: Vec<PluginHash>,
}

/// Who a rule file belongs to.
pub struct Layer {
    /// The id of the standard or pack, or `project`.
    pub origin: Arc<str>,
    /// The plugin that gave it; none for a user's file.
    pub(crate) plugin: Option<Arc<dyn Evaluator>>,
    pub(crate) file: Option<Arc<Origin>>,
}

impl Layer {
    /// A standard with code of its own.
    #[doc(hidden)]
    pub fn plugin(plugin: Arc<dyn Evaluator>) -> Self {
        Self { origin: plugin.id().into(), plugin: Some(plugin), file: None }
    }

    /// A pack or a project.
    pub fn user(origin: &str, file: &Origin) -> Self {
        Self { origin: origin.into(), plugin: None, file: Some(Arc::new(file.clone())) }
    }
}

impl Rules {
    /// No standard's rules yet.
    pub fn new(identity: Identity) -> Self {
        let (checks, publications, headlines, plugins) = Default::default();
        Self { identity, values: BUILT_IN.clone(), checks, publications, headlines, plugins }
    }

    /// Every rule, checks last.
    pub fn iter(&self) -> impl Iterator<Item = &Arc<Rule>> {
        self.values.values().chain(self.checks.values())
    }

    /// The checks.
    pub fn checks(&self) -> impl Iterator<Item = &Arc<Rule>> {
        self.checks.values()
    }

    /// The rule that has the same id as `like`, and is a check if that is.
    pub fn counterpart(&self, like: &Rule) -> Option<&Arc<Rule>> {
        if like.is_check() { &self.checks } else { &self.values }.get(&like.id)
    }

    /// The rule with this id that is not a check.
    pub fn value(&self, id: &str) -> Option<&Arc<Rule>> {
        self.values.get(id)
    }

    /// The rule that a user means. A value and the check on it may share an id; `checks.ID` picks the check.
    pub(super) fn named(&self, written: &str) -> Option<&Arc<Rule>> {
        fn find<'a>(rules: &'a ById, written: &str) -> Option<&'a Arc<Rule>> {
            let folded = spelling::fold(written);
            rules.get(written).or_else(|| rules.values().find(|rule| spelling::fold(&rule.id) == folded))
        }
        let value = find(&self.values, written).filter(|rule| !rule.is_mechanics());
        value.or_else(|| find(&self.checks, written.strip_prefix("checks.").unwrap_or(written)))
    }

    /// A standard's own files refine one another and the engine's defaults; only other layers override.
    pub(super) fn replaced(&self, old: Arc<Rule>, layer: &Layer) -> Option<Arc<Rule>> {
        let refines = old.is_built_in() && self.identity.extends.is_none() && layer.file.is_none();
        if old.origin == layer.origin { old.replaces.clone() } else { (!refines).then_some(old) }
    }

    /// Takes out the counterpart of `like`.
    #[doc(hidden)]
    pub fn remove(&mut self, like: &Rule) {
        if like.is_check() { &mut self.checks } else { &mut self.values }.shift_remove(&like.id);
    }

    /// Puts `rule` in place of its counterpart, or adds it.
    pub fn put(&mut self, rule: Arc<Rule>) {
        if rule.is_check() { &mut self.checks } else { &mut self.values }.insert(rule.id.clone(), rule);
    }
}
