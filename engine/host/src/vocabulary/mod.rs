//! The names that the engine and the standards share. The TOML files beside this one list them:
//!
//! - `[facts]` are what procedures supply: inputs, and results of solvers. No rule can replace them.
//! - `[asked]` are what procedures ask the standard for, unless the project states them. A `formula` here is plain
//!   mechanics, with none of a standard's numbers, and serves until a rule replaces it.
//! - `[scopes]` are the kinds of scope that a rule's `per` can name.
//! - `[displays]` are the titles of tables and profiles. A table's `by` is printed before its first use.

use crate::outcome::Label;
use dodome_api::{Choice, Text, Topic, project};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use serde::Deserialize;
use std::sync::{Arc, LazyLock};

#[rustfmt::skip]
const FILES: &[&str] = &[
    include_str!("site.toml"),
    include_str!("excavation/ground.toml"),
    include_str!("excavation/pressure.toml"),
    include_str!("excavation/section.toml"),
    include_str!("excavation/wall.toml"),
    include_str!("excavation/cantilever.toml"),
    include_str!("excavation/conventional.toml"),
    include_str!("excavation/embedment.toml"),
    include_str!("excavation/base.toml"),
    include_str!("excavation/member.toml"),
    include_str!("excavation/shoring.toml"),
    include_str!("excavation/anchor.toml"),
    include_str!("excavation/lateral.toml"),
    include_str!("excavation/staged.toml"),
    include_str!("excavation/tie_rod.toml"),
    include_str!("excavation/neighbours.toml"),
    include_str!("permanent/wall.toml"),
    include_str!("permanent/debris.toml"),
    include_str!("permanent/thrust.toml"),
    include_str!("permanent/stability.toml"),
    include_str!("permanent/body.toml"),
    include_str!("slip.toml"),
];

/// The words of the project's list that a term's `choice` names.
fn words_of(choice: &str) -> Words {
    fn all<C: Choice>() -> Words {
        C::ALL.iter().map(|choice| (choice.id().to_owned(), choice.title())).collect()
    }
    match choice {
        "Age" => all::<project::Age>(),
        "AnchorPileModel" => all::<project::AnchorPileModel>(),
        "BearingGround" => all::<project::BearingGround>(),
        "BoltGrade" => all::<project::BoltGrade>(),
        "CaseKind" => all::<project::CaseKind>(),
        "EarthquakeLevel" => all::<project::EarthquakeLevel>(),
        "Earthwork" => all::<project::Earthwork>(),
        "Fixing" => all::<project::Fixing>(),
        "GroundClass" => all::<project::GroundClass>(),
        "Installation" => all::<project::Installation>(),
        "Method" => all::<project::Method>(),
        "Region" => all::<project::Region>(),
        "RetainingWallType" => all::<project::RetainingWallType>(),
        "SlipMethod" => all::<project::SlipMethod>(),
        "Soil" => all::<project::Soil>(),
        "Steel" => all::<project::Steel>(),
        "SupportType" => all::<project::SupportType>(),
        "ThrustMethod" => all::<project::ThrustMethod>(),
        "WallType" => all::<project::WallType>(),
        _ => panic!("the vocabulary names no list `{choice}`"),
    }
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
}

/// All the names.
#[derive(Debug, Default)]
pub struct Vocabulary {
    pub terms: IndexMap<Arc<str>, Term, FxBuildHasher>,
    /// Each kind of scope, with its title.
    pub scopes: IndexMap<String, Text>,
    pub(crate) displays: IndexMap<String, (Text, Topic, Option<Text>)>,
}

pub static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| {
    let mut all = Vocabulary::default();
    for file in FILES {
        let file: File = toml::from_str(file).unwrap_or_else(|error| panic!("the vocabulary is broken: {error}"));
        let entries = file.facts.into_iter().map(|entry| (entry, true));
        for ((id, entry), fact) in entries.chain(file.asked.into_iter().map(|entry| (entry, false))) {
            let term = entry.term(&id, fact, file.topic);
            assert!(all.terms.insert(id.as_str().into(), term).is_none(), "the vocabulary repeats `{id}`");
        }
        all.scopes.extend(file.scopes);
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
    facts: IndexMap<String, Entry>,
    #[serde(default)]
    asked: IndexMap<String, Entry>,
    #[serde(default)]
    displays: IndexMap<String, Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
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
}

impl Entry {
    fn term(self, id: &str, fact: bool, topic: Topic) -> Term {
        let Self { ja, en, symbol, unit, key, by, formula, when, otherwise, per, .. } = self;
        let label = Label {
            title: Text::new(ja, en),
            symbol: symbol.as_deref().unwrap_or(id).into(),
            unit: unit.unwrap_or_default().into(),
            topic: self.topic.unwrap_or(topic),
        };
        let words = self.words.or(self.choice.as_deref().map(words_of)).unwrap_or_default();
        Term { label: Arc::new(label), fact, key, by, words, formula, when, otherwise, per }
    }
}
