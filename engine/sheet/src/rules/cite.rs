//! From a rule's source to its citation and basis.

use super::Rules;
use crate::mistake::Mistake;
use dodome_api::{Basis, RuleFile, Text, rules::Source, text};

impl Rules {
    #[doc(hidden)]
    pub fn add_publications(&mut self, file: &RuleFile) {
        self.publications.extend(file.publications.clone());
    }

    /// The basis, the citation and the full reference of a source.
    pub(super) fn cite(
        &self,
        source: &Source,
        is_borrowed: bool,
        is_users: bool,
    ) -> Result<(Basis, Text, Option<Text>), Mistake> {
        let lacking =
            |cure| Mistake::new(text!("出典がありません", "the rule has no source"), cure).at_key("source".to_owned());
        let (basis, citation, reference) = match source {
            Source::Stated(words) => (None, Text::same(words.as_str()), None),
            Source::Cited(cited) => {
                let find = |key: &String| {
                    let cure = text!("[publications] に {key} を書いてください", "list {key} under [publications]");
                    self.publications.get(key).ok_or_else(|| lacking(cure))
                };
                let publication = cited.publication.as_ref().map(find).transpose()?;
                let name = publication.map(|publication| publication.name.clone()).unwrap_or_default();
                (
                    cited.basis.or(publication.map(|publication| publication.basis)),
                    name.join(" ", &cited.at.clone().unwrap_or_default()),
                    publication.map(|publication| publication.reference.clone()),
                )
            }
        };
        if citation.is_empty() {
            return Err(lacking(text!("図書名と箇所を書いてください", "name the book and the place in it")));
        }
        let basis = match basis {
            _ if is_borrowed => Basis::Unconfirmed,
            // A user's file may doubt a rule, but cannot claim a test or a reading that we made.
            Some(Basis::Unconfirmed) => Basis::Unconfirmed,
            _ if is_users => Basis::User,
            Some(basis) => basis,
            None => {
                return Err(lacking(text!(
                    "プラグインの規則には source = {{ at = \"...\", basis = \"...\" }} が必要です",
                    "a plugin's rule needs source = {{ at = \"...\", basis = \"...\" }}"
                )));
            }
        };
        Ok((basis, citation, reference))
    }
}
