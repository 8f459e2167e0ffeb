//! The greatest or the least of several values.

use super::{At, Gap, Sheet, scope::Held};
use dodome_api::text;

impl<'a> Sheet<'a> {
    /// Gives `name` in `at` the greatest of `candidates`, and says which that is. Those that do not apply are left
    /// out; any other gap becomes the gap of `name`, a failure before a lack.
    pub fn greatest(&mut self, at: At, name: &str, candidates: &[(At, &str)]) -> Result<Option<usize>, Gap> {
        self.extreme(at, name, candidates, 1.0)
    }

    /// As [`Sheet::greatest`], for the least.
    pub fn least(&mut self, at: At, name: &str, candidates: &[(At, &str)]) -> Result<Option<usize>, Gap> {
        self.extreme(at, name, candidates, -1.0)
    }

    fn extreme(&mut self, at: At, name: &str, candidates: &[(At, &str)], sign: f64) -> Result<Option<usize>, Gap> {
        let (mut found, mut gaps) = (Vec::new(), Vec::new());
        for (index, (scope, candidate)) in candidates.iter().enumerate() {
            match self.slot(candidate).and_then(|slot| self.find(*scope, slot)) {
                Ok(value) => {
                    found.push((index, value.datum.number().map_err(|fault| self.mistyped(candidate, fault))?, value))
                }
                Err(error @ Gap::Error(_)) => return Err(error),
                Err(gap) => gaps.push(gap.within(&self.scopes[scope.0].title)),
            }
        }
        let best = (0..found.len()).rev().max_by(|a, b| (sign * found[*a].1).total_cmp(&(sign * found[*b].1)));
        let gap = gaps.into_iter().rev().max_by_key(Gap::weight);
        let (Some(best), None | Some(Gap::NotApplicable(_))) = (best, &gap) else {
            self.withhold(
                at,
                name,
                gap.unwrap_or_else(|| Gap::NotApplicable(text!("該当するものがありません", "there is none"))),
            );
            return Ok(None);
        };
        let slot = self.term(name);
        let datum = found[best].2.datum;
        self.scopes[at.0].put(slot, Held { value: Ok(datum), home: at, fact: true });
        self.record_extreme(at, slot, found.iter().map(|(.., value)| *value), best, sign > 0.0);
        Ok(Some(found[best].0))
    }
}
