//! Follows `extends` and `borrows` down to a standard, and lays the chain's rules over one another.

use super::{Provider, Registered, Registry};
use dodome_api::{RuleFile, text};
use dodome_sheet::{
    key,
    mistake::{Mistake, Mistakes},
    rules::{Layer, RuleSet, Rules},
};
use std::sync::Arc;

impl Registry {
    pub(super) fn resolve(&self, top: &Arc<Registered>) -> Result<RuleSet, Mistakes> {
        let mut chain = self.chain(top)?;
        if let Some(borrower) = chain.iter().position(|entry| entry.identity.borrows.is_some()) {
            chain.truncate(borrower + 1);
        }
        // A standard's files are parsed once, however many packs extend it.
        let parsed = chain.pop_if(|root| !Arc::ptr_eq(root, top) && matches!(*root.provider, Provider::Plugin(_)));
        let mut rules = match parsed {
            Some(root) => self.rules(&root.identity.id)?.rules().clone(),
            None => Rules::new(top.identity.clone()),
        };
        for entry in chain.into_iter().rev() {
            let mut place = rules.plugins.len();
            if let Some(lender) = &entry.identity.borrows {
                // The standard is named first, and here that is the borrower.
                (rules, place) = (self.rules(lender)?.rules().lent_to(&entry.identity.id), 0);
            }
            let inherited = std::mem::replace(&mut rules.identity, entry.identity.clone()).structures;
            if rules.identity.structures.is_empty() {
                rules.identity.structures = inherited;
            }
            rules.plugins.insert(place, entry.provider.hash(&entry.identity.id));
            match &*entry.provider {
                Provider::Pack(pack) => {
                    self.lay(&mut rules, entry, &pack.value, &Layer::user(&entry.identity.id, &pack.origin))?
                }
                Provider::Plugin(plugin) => {
                    let layer = Layer::plugin(Arc::new(plugin.clone()));
                    plugin.rules()?.iter().try_for_each(|file| self.lay(&mut rules, entry, file, &layer))?;
                }
            }
        }
        let set = rules.link()?;
        set.refuse_unread()?;
        Ok(set)
    }

    /// What a file adopts comes first, so that its own entries can adjust that.
    fn lay(&self, rules: &mut Rules, entry: &Registered, file: &RuleFile, layer: &Layer) -> Result<(), Mistakes> {
        rules.add_publications(file);
        for (id, adoption) in &file.adopt {
            let key = key::child("adopt", id);
            let at_from = |mistake| entry.provider.blame(&format!("{key}.from"), mistake);
            let lender = self.find(&adoption.from).map_err(at_from)?;
            // Thus no chain of adoptions can come back to where it began.
            let lender_extends = self.chain(lender)?.iter().any(|under| under.identity.extends.is_some());
            if lender_extends || entry.identity.extends.is_none() {
                let message = text!(
                    "adopt は、基準を拡張するものが、何も拡張しない基準から規則を採るときだけ使えます",
                    "only what extends a standard can adopt, and only from a standard that extends nothing"
                );
                return Err(
                    at_from(Mistake::new(message, text!("規則を書き写してください", "write the rule out"))).into()
                );
            }
            let theirs = self.rules(&lender.identity.id)?;
            rules
                .adopt(id, theirs.rules(), &adoption.source, layer, &key)
                .map_err(|mistake| entry.provider.blame(&key, mistake))?;
            let hash = lender.provider.hash(&lender.identity.id);
            if !rules.plugins.contains(&hash) {
                rules.plugins.push(hash);
            }
        }
        rules.overlay(file, layer)
    }

    /// `top`, then what it extends or borrows from, down to a standard that stands alone.
    pub(super) fn chain<'a>(&'a self, top: &'a Arc<Registered>) -> Result<Vec<&'a Arc<Registered>>, Mistake> {
        let (mut chain, mut entry) = (vec![top], top);
        while let Some((key, base)) = entry.base() {
            if entry.identity.extends.is_some() && entry.identity.borrows.is_some() {
                let message =
                    text!("extends と borrows は同時に使えません", "`extends` and `borrows` exclude each other");
                let cure = text!(
                    "基準に上乗せする規則なら extends、別の基準なら borrows だけを残してください",
                    "keep extends for rules on top of a standard, or borrows for a standard of its own"
                );
                return Err(entry.provider.blame("borrows", Mistake::new(message, cure)));
            }
            let base = self.find(base).map_err(|mistake| entry.provider.blame(key, mistake))?;
            let is_seen = chain.iter().any(|seen| Arc::ptr_eq(seen, base));
            chain.push(base);
            if is_seen {
                let ids = chain.iter().map(|entry| entry.identity.id.as_str()).collect::<Vec<_>>().join(" → ");
                let message = text!("{key} が循環しています（{ids}）", "`{key}` goes in a cycle ({ids})");
                let cure = text!("たどると基準に行き着くようにしてください", "let the chain end at a standard");
                return Err(entry.provider.blame(key, Mistake::new(message, cure)));
            }
            entry = base;
        }
        if let Provider::Pack(_) = *entry.provider {
            let message = text!("ルールパックがどの基準も拡張していません", "the pack extends no standard");
            let cure =
                text!("extends = \"jra-1999\" のように書いてください", "add a line such as extends = \"jra-1999\"");
            return Err(entry.provider.blame("extends", Mistake::new(message, cure)));
        }
        Ok(chain)
    }
}
