//! Makes one standard's rules the starting point of another.

use super::{Body, Rule, Rules};
use dodome_api::Basis;
use std::sync::Arc;

impl Rules {
    /// These rules as `borrower`'s own. Their sources speak of another standard, so none of them is confirmed.
    #[doc(hidden)]
    pub fn lent_to(&self, borrower: &str) -> Self {
        let (mut lent, borrower, lender) = (self.clone(), Arc::<str>::from(borrower), Arc::from(&*self.identity.id));
        for rule in self.iter().filter(|rule| !rule.is_built_in()) {
            let mut rule = Rule {
                basis: Basis::Unconfirmed,
                origin: borrower.clone(),
                borrowed_from: Some(Arc::clone(rule.borrowed_from.as_ref().unwrap_or(&lender))),
                // What the lender overrode, and in which file, is the lender's affair.
                replaces: None,
                place: None,
                ..Rule::clone(rule)
            };
            if let Body::Section(section) = &mut rule.body {
                section.basis = Basis::Unconfirmed;
            }
            lent.put(Arc::new(rule));
        }
        lent
    }
}
