//! Checks a set of rules as a whole, and turns the names in its formulas into indices.

use super::{Body, Declaration, Rule, Rules, built_in::UNANSWERED};
use crate::{
    label::Label,
    mistake::{Mistake, Mistakes},
    provenance::sha256,
    sections::Section,
    spelling,
    vocabulary::{Term, VOCABULARY, Words},
};
use dodome_api::{Identity, Text, formula::Name, text};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;
use std::sync::{Arc, OnceLock};

/// The longest chain of formulas that read one another.
pub(crate) const MAX_CHAIN: usize = 40;

/// Rules that are ready to run.
#[derive(Debug)]
pub struct RuleSet {
    rules: Rules,
    pub(crate) slots: IndexMap<Arc<str>, Slot, FxBuildHasher>,
    pub(crate) checks: Vec<Linked>,
    /// The open checks of the ways to fail that no check answers.
    pub(crate) unanswered: Vec<Linked>,
    sha256: OnceLock<String>,
}

/// A name that a calculation can give a value to.
#[derive(Debug)]
pub(crate) struct Slot {
    pub label: Arc<Label>,
    pub term: Option<&'static Term>,
    pub rule: Option<Linked>,
    /// Whether a procedure or a project may state it.
    pub can_be_stated: bool,
    /// The label per metre and per pile.
    counted: [OnceLock<Arc<Label>>; 2],
}

impl Slot {
    fn new(label: Arc<Label>, term: Option<&'static Term>, rule: Option<Linked>) -> Self {
        let is_input = rule.as_ref().is_some_and(|linked| matches!(linked.rule.body, Body::Input(_)));
        Self { label, term, rule, can_be_stated: term.is_some() || is_input, counted: Default::default() }
    }

    /// The label with `{wall}` in its unit replaced by `pile` or `m`.
    pub fn label_per(&self, wall: &str) -> Arc<Label> {
        self.counted[usize::from(wall == "pile")].get_or_init(|| self.label.per(wall)).clone()
    }

    pub fn words(&self) -> Option<&Words> {
        // A formula that replaces a choice must still give one of its words.
        let pile = self.rule.iter().flat_map(|linked| std::iter::once(&linked.rule).chain(linked.rule.replaced()));
        let choices = pile.filter_map(|rule| match &rule.body {
            Body::Factor { choices, .. } | Body::Input(Declaration { choices, .. }) => Some(choices),
            _ => None,
        });
        choices.chain(self.term.map(|term| &term.words)).find(|words| !words.is_empty())
    }
}

/// A rule, and what each name of each of its formulas stands for.
#[derive(Debug)]
pub(crate) struct Linked {
    pub rule: Arc<Rule>,
    pub links: Vec<Vec<Link>>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Link {
    /// A slot, as seen from the scope that evaluates the formula.
    Slot(usize),
    /// A whole id such as `stage.3.wall.moment`, whose scope is found when the formula runs.
    Qualified,
}

impl Rules {
    /// The checks of the way to fail `failure`.
    pub fn answering<'r>(&'r self, failure: &'r str) -> impl Iterator<Item = &'r Arc<Rule>> {
        self.checks.values().filter(move |rule| rule.answers(failure))
    }

    /// Checks that every name is known and that no formula needs itself.
    pub fn link(self) -> Result<RuleSet, Mistakes> {
        let terms = VOCABULARY.terms.iter();
        let mut slots: IndexMap<_, _, FxBuildHasher> =
            terms.map(|(id, term)| (id.clone(), Slot::new(term.label.clone(), Some(term), None))).collect();
        for (id, rule) in &self.values {
            let (label, term) = (rule.label.clone(), VOCABULARY.terms.get(id));
            slots.insert(id.clone(), Slot::new(label, term, Some(Linked { rule: rule.clone(), links: Vec::new() })));
        }
        let mut set =
            RuleSet { rules: self, slots, checks: Vec::new(), unanswered: Vec::new(), sha256: OnceLock::new() };
        let mut mistakes = Vec::new();
        for index in 0..set.slots.len() {
            if let Some(linked) = &set.slots[index].rule {
                set.slots[index].rule = Some(set.linked(&linked.rule, &mut mistakes));
            }
        }
        set.checks = set.rules.checks.values().map(|rule| set.linked(rule, &mut mistakes)).collect();
        let covered = &set.rules.identity.structures;
        let unanswered = UNANSWERED.values().filter(|open| {
            covered.contains(&VOCABULARY.failures[&open.id].structure) && set.rules.answering(&open.id).next().is_none()
        });
        set.unanswered = unanswered.map(|rule| set.linked(rule, &mut mistakes)).collect();
        mistakes.extend(set.cycle());
        if mistakes.is_empty() { Ok(set) } else { Err(Mistakes(mistakes)) }
    }
}

impl RuleSet {
    /// The standard or pack on top.
    pub fn identity(&self) -> &Identity {
        &self.rules.identity
    }

    /// The rules, to list or to change and link again.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// A hash of what every rule says. It is the same for a standard that is built in and for its library.
    pub fn sha256(&self) -> &str {
        self.sha256.get_or_init(|| {
            let said: Vec<_> = self.rules.iter().map(|rule| (&rule.id, &rule.body, rule.basis)).collect();
            sha256(&serde_json::to_vec(&said).unwrap_or_default())
        })
    }

    /// The inputs that these rules declare.
    pub fn inputs(&self) -> impl Iterator<Item = (&Rule, &Declaration)> {
        self.rules.values.values().filter_map(|rule| match &rule.body {
            Body::Input(declaration) => Some((&**rule, declaration)),
            _ => None,
        })
    }

    /// The catalogue, with what packs add to it.
    pub fn sections(&self) -> impl Iterator<Item = &Section> + Clone {
        self.rules
            .values
            .values()
            .filter_map(|rule| if let Body::Section(section) = &rule.body { Some(section) } else { None })
    }

    /// Refuses a user's new factor or formula that nothing reads: it is a misspelt override, and would do nothing.
    #[doc(hidden)]
    pub fn refuse_unread(&self) -> Result<(), Mistakes> {
        // What an overridden formula read was no misspelling.
        let all = self.rules.iter().flat_map(|rule| std::iter::once(rule).chain(rule.replaced()));
        let shown = self.rules.headlines.iter().map(|id| &**id);
        let read: Vec<&str> = all.flat_map(|rule| rule.body.names()).chain(shown).collect();
        let is_read =
            |id: &str| read.iter().any(|name| name.strip_suffix(id).is_some_and(|scope| self.is_prefix(scope, name)));
        let unread = self.rules.values.values().filter(|rule| {
            let is_new = rule.place.is_some() && rule.replaces.is_none() && !VOCABULARY.terms.contains_key(&rule.id);
            is_new && !matches!(rule.body, Body::Section(_) | Body::Input(_)) && !is_read(&rule.id)
        });
        let mistakes: Vec<_> = unread
            .map(|rule| {
                let message = text!(
                    "この id の規則はなく、どの式からも使われていません",
                    "no rule has this id, and no formula reads it"
                );
                rule.mistake(&message, self.suggest(&rule.id))
            })
            .collect();
        if mistakes.is_empty() { Ok(()) } else { Err(Mistakes(mistakes)) }
    }

    /// Whether `name` is its last part alone, or that part after the `prefix` of a scope.
    fn is_prefix(&self, prefix: &str, name: &str) -> bool {
        prefix.is_empty() || prefix.ends_with('.') && !self.slots.contains_key(name)
    }

    fn reads(linked: &Linked) -> impl Iterator<Item = usize> {
        linked.links.iter().flatten().filter_map(|link| if let Link::Slot(slot) = link { Some(*slot) } else { None })
    }

    pub(crate) fn mentions(&self, slot: usize) -> bool {
        let rules = self.slots.values().flat_map(|slot| &slot.rule).chain(&self.checks);
        rules.flat_map(Self::reads).any(|read| read == slot)
    }

    /// Whether `linked` reads a declared input, however indirectly.
    pub(crate) fn reads_input(&self, linked: &Linked) -> bool {
        let mut reached: IndexSet<usize> = Self::reads(linked).collect();
        let mut next = 0;
        while let Some(&slot) = reached.get_index(next) {
            reached.extend(self.slots[slot].rule.iter().flat_map(Self::reads));
            next += 1;
        }
        reached.iter().flat_map(|slot| &self.slots[*slot].rule).any(|linked| matches!(linked.rule.body, Body::Input(_)))
    }

    /// The nearest rule of a user's file that `linked` reads, however indirectly, among the slots that were `asked`.
    pub(crate) fn users_rule_behind(&self, linked: &Linked, asked: &[bool]) -> Option<&Rule> {
        let mut reached: IndexSet<usize> = Self::reads(linked).collect();
        for index in 0.. {
            let slot = *reached.get_index(index)?;
            match self.slots[slot].rule.as_ref().filter(|_| asked[slot]) {
                Some(linked) if linked.rule.place.is_some() => return Some(&linked.rule),
                Some(linked) => reached.extend(Self::reads(linked)),
                None => {}
            }
        }
        None
    }

    fn suggest(&self, id: &str) -> Text {
        match spelling::nearest(id, self.slots.keys().map(|known| &**known).filter(|known| *known != id)) {
            Some(near) => text!("{near} の誤りではありませんか", "did you mean {near}?"),
            None => text!("規則の一覧は dodome standards ID で確認できます", "`dodome standards ID` lists the rules"),
        }
    }

    fn linked(&self, rule: &Arc<Rule>, mistakes: &mut Vec<Mistake>) -> Linked {
        let per = rule.body.guard().and_then(|guard| guard.per.as_deref());
        if let Some(per) = per.filter(|per| !VOCABULARY.scopes.contains_key(*per)) {
            let kinds = VOCABULARY.scopes.keys().map(String::as_str).collect::<Vec<_>>().join(", ");
            let cure = text!("{kinds} のいずれかにしてください", "it must be one of {kinds}");
            mistakes.push(rule.mistake_in(
                "per",
                &text!("per = \"{per}\" は使えません", "per = \"{per}\" is unknown"),
                cure,
            ));
        }
        let mut link = |field, name| {
            self.link(name).unwrap_or_else(|(message, cure)| {
                mistakes.push(rule.mistake_in(field, &message, cure));
                Link::Qualified
            })
        };
        let expressions = rule.body.expressions().into_iter();
        let links =
            expressions.map(|it| it.formula.names().iter().map(|name| link(it.field, name)).collect()).collect();
        Linked { rule: rule.clone(), links }
    }

    fn link(&self, name: &Name) -> Result<Link, (Text, Text)> {
        let id = &name.id;
        let Some((index, _, slot)) = self.slots.get_full(id.as_str()) else {
            if !name.called && self.could_be_qualified(id) {
                return Ok(Link::Qualified);
            }
            return Err((text!("{id} という名前はありません", "there is no name {id}"), self.suggest(id)));
        };
        if name.called != matches!(slot.rule.as_ref().map(|linked| &linked.rule.body), Some(Body::Table { .. })) {
            return Err((
                text!("{id} の使い方が違います", "{id} is used wrongly"),
                text!(
                    "表は 表の名前(引数) と書き、それ以外には括弧を付けません",
                    "write table(argument) for a table, and no brackets otherwise"
                ),
            ));
        }
        if let Some((word, words)) =
            slot.words().and_then(|words| Some((name.words.iter().find(|word| !words.contains_key(*word))?, words)))
        {
            let list = words.keys().map(String::as_str).collect::<Vec<_>>().join(", ");
            return Err((
                text!("{id} が \"{word}\" になることはありません", "{id} is never \"{word}\""),
                text!("{list} のいずれかにしてください", "it must be one of {list}"),
            ));
        }
        Ok(Link::Slot(index))
    }

    /// Whether `id` reads as a kind of scope, then its name, then a known name.
    fn could_be_qualified(&self, id: &str) -> bool {
        let parts: Vec<_> = id.split('.').collect();
        let is_kind = |part: &&str| VOCABULARY.scopes.contains_key(*part);
        is_kind(&parts[0])
            && (1..parts.len()).any(|split| {
                let rest = parts[split..].join(".");
                let mut stems = parts[..split].iter().filter(|part| is_kind(part));
                self.slots.contains_key(&*rest) || stems.any(|stem| self.slots.contains_key(&*format!("{stem}.{rest}")))
            })
    }

    fn cycle(&self) -> Option<Mistake> {
        let mut done = vec![false; self.slots.len()];
        let mut path = Vec::new();
        if (0..self.slots.len()).all(|slot| self.ends(slot, &mut path, &mut done)) {
            return None;
        }
        let last = *path.last()?;
        let path =
            &path[path.iter().position(|slot| *slot == last).filter(|start| start + 1 < path.len()).unwrap_or(0)..];
        let rules: Vec<_> = path.iter().filter_map(|slot| Some(&self.slots[*slot].rule.as_ref()?.rule)).collect();
        let chain = rules.iter().map(|rule| &*rule.id).collect::<Vec<_>>().join(" → ");
        let blamed = rules.iter().find(|rule| rule.place.is_some()).or(rules.first())?;
        Some(blamed.mistake(
            &text!(
                "式が循環しているか、連鎖が長すぎます（{chain}）",
                "formulas need themselves, or chain too far ({chain})"
            ),
            text!("自分自身を使わない式にしてください", "write the formula without its own value"),
        ))
    }

    /// Whether every chain of formulas from `slot` ends. If not, `path` is left holding the one that does not.
    fn ends(&self, slot: usize, path: &mut Vec<usize>, done: &mut [bool]) -> bool {
        let Some(linked) = self.slots[slot].rule.as_ref().filter(|_| !done[slot]) else { return true };
        let again = path.contains(&slot);
        path.push(slot);
        if again || path.len() > MAX_CHAIN || !Self::reads(linked).all(|next| self.ends(next, path, done)) {
            return false;
        }
        path.pop();
        done[slot] = true;
        true
    }
}
