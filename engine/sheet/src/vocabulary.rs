//! The names that procedures and standards share. Each structure lists its own in TOML files:
//!
//! - `[facts]` are what procedures supply: inputs, and results of solvers. No rule can replace them.
//! - `[asked]` are what procedures ask the standard for, unless the project states them. A `formula` here is plain
//!   mechanics, with none of a standard's numbers, and serves until a rule replaces it.
//!   With `convention = true`, or as a `value`, it is a choice that standards may make differently: it serves,
//!   marked unconfirmed, only under a standard that has no rule for it.
//! - `[scopes]` are the kinds of scope that a rule's `per` can name.
//! - `[checks]` are the ids of the checks that a procedure consults while it searches.
//! - `[failures]` are the ways in which a structure can fail, each with the `checks` that answer it. Under a standard
//!   that has none of them it is an open check, in each scope of the kind `per`, unless the facts fail `when`.
//!   The checks under `with` count towards its verdict, but do not answer it.
//! - `[limits]` are the bounds of the engine's own models. A project beyond one gets an open check of that id, which
//!   `leaves_open` one way to fail.
//! - `[displays]` are the titles of tables and profiles. A table's `by` is printed before its first use.

use crate::label::Label;
use dodome_api::{Choice, Literal, Structure, Text, Topic, rules::Sizing};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use serde::Deserialize;
use std::sync::{Arc, LazyLock};

/// The vocabulary files of the structures that are linked in. They hand them over through `inventory`.
pub struct Glossary {
    pub files: &'static [&'static str],
    /// The words of the project's list that a term's `choice` names.
    pub words_of: fn(&str) -> Words,
}

inventory::collect!(Glossary);

/// The words of one of the project's lists.
pub fn words_of<C: Choice>() -> Words {
    C::ALL.iter().map(|choice| (choice.id().to_owned(), choice.title())).collect()
}

/// The words that a name can be, with their titles.
pub type Words = IndexMap<String, Text>;

/// One name of the vocabulary.
#[derive(Debug)]
pub struct Term {
    pub label: Arc<Label>,
    /// Whether only procedures supply it.
    pub fact: bool,
    /// The key of the project file that states it.
    pub key: Option<String>,
    /// How a procedure finds it.
    pub by: Option<Text>,
    pub words: Words,
    pub(crate) formula: Option<String>,
    pub(crate) when: Option<String>,
    pub(crate) otherwise: Option<Text>,
    pub(crate) per: Option<String>,
    pub(crate) value: Option<Literal>,
    convention: bool,
    /// Whether only rules read its words, so that a rule may add some.
    open: bool,
}

impl Term {
    pub(crate) fn is_convention(&self) -> bool {
        self.convention || self.value.is_some()
    }

    /// Whether its words are alternatives that a procedure implements.
    pub(crate) fn is_closed(&self) -> bool {
        !self.words.is_empty() && !self.open
    }
}

/// The words of one term as a Rust enum, so that a procedure must handle each of them.
pub trait Alternatives: Sized {
    const TERM: &'static str;

    fn of(word: &str) -> Option<Self>;

    fn word(self) -> &'static str;
}

/// One way in which a structure can fail.
#[derive(Debug)]
pub struct Failure {
    pub label: Arc<Label>,
    pub structure: Structure,
    /// The ids of the checks that answer it. A standard needs one of them, or a check that says `answers`.
    pub checks: Vec<String>,
    /// The ids of other checks that bear on it, but cannot answer it alone.
    pub with: Vec<String>,
    /// Where the sources name it.
    pub source: Option<Text>,
    pub(crate) per: Option<String>,
    pub(crate) when: Option<String>,
    pub(crate) otherwise: Option<Text>,
}

/// A bound of one of the engine's models.
#[derive(Debug)]
pub struct Limit {
    pub label: Arc<Label>,
    /// The id of the way to fail that cannot be judged beyond it. Structures that share the model each name theirs.
    pub leaves_open: Vec<String>,
}

/// All the names.
#[derive(Debug, Default)]
pub struct Vocabulary {
    pub terms: IndexMap<Arc<str>, Term, FxBuildHasher>,
    /// Each kind of scope, with its title.
    pub scopes: IndexMap<String, Text>,
    pub failures: IndexMap<Arc<str>, Failure>,
    pub limits: IndexMap<Arc<str>, Limit>,
    /// What each of these checks sizes, unless its standard says otherwise.
    pub(crate) sizing_checks: IndexMap<String, Sizing>,
    pub(crate) displays: IndexMap<String, (Text, Topic, Option<Text>)>,
}

pub static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| {
    let mut all = Vocabulary::default();
    let parse = |file: &&str| toml::from_str(file).unwrap_or_else(|error| panic!("the vocabulary is broken: {error}"));
    let glossaries = inventory::iter::<Glossary>.into_iter();
    let mut files: Vec<(File, _)> =
        glossaries.flat_map(|it| it.files.iter().map(|file| (parse(file), it.words_of))).collect();
    // Results list their rules in this order.
    files.sort_by_key(|(file, _)| file.topic);
    for (file, words_of) in files {
        let entries = file.facts.into_iter().map(|entry| (entry, true));
        for ((id, entry), fact) in entries.chain(file.asked.into_iter().map(|entry| (entry, false))) {
            let term = entry.term(&id, fact, file.topic, words_of);
            assert!(all.terms.insert(id.as_str().into(), term).is_none(), "the vocabulary repeats `{id}`");
        }
        all.scopes.extend(file.scopes);
        for (id, WrittenFailure { ja, en, topic, structure, checks, with, source, per, when, otherwise }) in
            file.failures
        {
            let label = title_only(Text::new(ja, en), topic.unwrap_or(file.topic));
            let failure = Failure { label, structure, checks, with, source, per, when, otherwise };
            assert!(all.failures.insert(id.as_str().into(), failure).is_none(), "the vocabulary repeats `{id}`");
        }
        for (id, WrittenLimit { ja, en, topic, leaves_open }) in file.limits {
            let label = title_only(Text::new(ja, en), topic.unwrap_or(file.topic));
            all.limits.insert(id.into(), Limit { label, leaves_open });
        }
        all.sizing_checks.extend(file.checks.into_iter().filter_map(|(id, check)| Some((id, check.sizes?))));
        for (id, entry) in file.displays {
            all.displays.insert(id, (Text::new(entry.ja, entry.en), entry.topic.unwrap_or(file.topic), entry.by));
        }
    }
    all
});

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    topic: Topic,
    #[serde(default)]
    scopes: IndexMap<String, Text>,
    #[serde(default)]
    facts: IndexMap<String, WrittenTerm>,
    #[serde(default)]
    asked: IndexMap<String, WrittenTerm>,
    #[serde(default)]
    displays: IndexMap<String, WrittenTerm>,
    #[serde(default)]
    checks: IndexMap<String, WrittenCheck>,
    #[serde(default)]
    failures: IndexMap<String, WrittenFailure>,
    #[serde(default)]
    limits: IndexMap<String, WrittenLimit>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenFailure {
    ja: String,
    en: String,
    topic: Option<Topic>,
    structure: Structure,
    #[serde(default)]
    checks: Vec<String>,
    #[serde(default)]
    with: Vec<String>,
    source: Option<Text>,
    per: Option<String>,
    when: Option<String>,
    otherwise: Option<Text>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenLimit {
    ja: String,
    en: String,
    topic: Option<Topic>,
    leaves_open: Vec<String>,
}

fn title_only(title: Text, topic: Topic) -> Arc<Label> {
    Arc::new(Label { title, symbol: Arc::default(), unit: Arc::default(), topic })
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenCheck {
    sizes: Option<Sizing>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenTerm {
    ja: String,
    en: String,
    symbol: Option<String>,
    unit: Option<String>,
    topic: Option<Topic>,
    key: Option<String>,
    by: Option<Text>,
    choice: Option<String>,
    words: Option<Words>,
    formula: Option<String>,
    when: Option<String>,
    otherwise: Option<Text>,
    per: Option<String>,
    value: Option<Literal>,
    #[serde(default)]
    convention: bool,
    #[serde(default)]
    open: bool,
}

impl WrittenTerm {
    fn term(self, id: &str, fact: bool, topic: Topic, words_of: fn(&str) -> Words) -> Term {
        let Self { ja, en, symbol, unit, key, by, formula, when, otherwise, per, value, convention, open, .. } = self;
        let label = Label {
            title: Text::new(ja, en),
            symbol: symbol.as_deref().unwrap_or(id).into(),
            unit: unit.unwrap_or_default().into(),
            topic: self.topic.unwrap_or(topic),
        };
        let words = self.words.or(self.choice.as_deref().map(words_of)).unwrap_or_default();
        Term { label: Arc::new(label), fact, key, by, words, formula, when, otherwise, per, value, convention, open }
    }
}
