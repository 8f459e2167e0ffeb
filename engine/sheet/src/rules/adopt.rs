//! Takes a rule from another standard, with the factors and formulas that only it gives meaning to.

use super::{Layer, Rule, Rules, overlay::unknown_rule};
use crate::{mistake::Mistake, vocabulary::VOCABULARY};
use dodome_api::{Text, rules::Source};
use indexmap::IndexMap;
use std::sync::Arc;

impl Rules {
    /// Puts `lender`'s rule `written` among these. Choosing a rule does not confirm it, so it keeps its basis.
    #[doc(hidden)]
    pub fn adopt(
        &mut self,
        written: &str,
        lender: &Rules,
        source: &Source,
        layer: &Layer,
        key: &str,
    ) -> Result<(), Mistake> {
        let (_, chosen_by, _) = self.cite(source, false, true)?;
        let first = lender.named(written).ok_or_else(|| unknown_rule(written, lender))?;
        let mut taken = IndexMap::from([((first.is_check(), &first.id), first)]);
        let mut next = 0;
        while let Some((_, &rule)) = taken.get_index(next) {
            // A name of the vocabulary, such as `layer.phi`, means the same in every standard and stays as it is.
            let names = rule.body.names().filter(|name| !VOCABULARY.terms.contains_key(*name));
            let helpers = names.filter_map(|name| lender.value(name));
            taken.extend(helpers.map(|helper| ((false, &helper.id), helper)));
            next += 1;
        }
        for rule in taken.into_values() {
            let old = self.counterpart(rule).cloned();
            if old.as_ref().is_some_and(|old| old.says_the_same(rule)) {
                continue;
            }
            self.put(Arc::new(Rule {
                citation: Text::join(&chosen_by, "; ", &rule.citation),
                origin: layer.origin.clone(),
                borrowed_from: rule.borrowed_from.clone().or_else(|| Some(lender.identity.id.as_str().into())),
                replaces: old.and_then(|old| self.replaced(old, layer)),
                place: layer.file.clone().map(|file| (file, key.to_owned())),
                ..Rule::clone(rule)
            }));
        }
        Ok(())
    }
}
