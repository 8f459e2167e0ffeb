//! From an outcome to a document.
//!
//! Chapters follow topics and sections follow scopes. Nothing here knows a check or a standard by name, so whatever
//! a plugin or a pack adds is printed as the rest is.

mod annex;
mod chapter;
mod comparison;
mod conditions;
mod data;
mod entry;
mod family;
mod givens;
mod inputs;
mod order;
pub mod screen;
mod search;
mod summary;
mod tables;
mod wording;

use crate::document::{Block, Document, Section};
use crate::drawings;
use dodome_api::{Choice, Lang, Topic, project::Project};
use dodome_host::outcome::{How, Outcome};
use std::sync::Arc;
use wording::Wording;

/// How much is worked out where many stages or members repeat the same formulas.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Detail {
    /// Those that govern or fail; a table gives the numbers of all.
    #[default]
    Governing,
    /// Every one.
    Full,
}

impl Document {
    /// The 計算書 of one calculation. The outcome should hold its workings.
    pub fn report(project: &Project, outcome: &Outcome, detail: Detail, lang: Lang) -> Self {
        let words = Wording::new(outcome, lang);
        let figures = drawings::figures(project, outcome, lang);
        let drawing = figures.iter().find(|placed| placed.id == drawings::SECTION).map(|placed| placed.figure.clone());
        let entries = entry::all(&words, &figures);

        let mut chapters = vec![summary::chapter(&words, project)];
        let mut writer = chapter::Writer::new(&words, project, detail);
        for topic in topics(&words, &entries) {
            let entries: Vec<_> = entries.iter().filter(|entry| entry.topic == topic).collect();
            chapters.push(match topic {
                Topic::Conditions => conditions::chapter(&mut writer, project, &entries),
                Topic::Analysis => with_signs(writer.chapter(topic, &entries), outcome, lang),
                _ => writer.chapter(topic, &entries),
            });
        }
        chapters.retain(|chapter| !chapter.is_empty());
        let annexes = [annex::rules(&words), annex::inapplicable(&words), annex::provenance(&[outcome], lang)];
        Document {
            lang,
            kind: kind(project, lang).into(),
            title: project.title.clone(),
            subject: words.say(&outcome.standard_name),
            cover: cover(project, words.standard(), lang),
            chapters,
            annexes: annexes.into_iter().filter(|annex| !annex.is_empty()).collect(),
            data: data::sheets(&words),
            drawing,
        }
    }
}

/// The hand methods find the embedment first and the forces from it; a staged analysis goes the other way.
fn topics(words: &Wording, entries: &[entry::Entry]) -> Vec<Topic> {
    let is_embedment = |id: &Arc<str>| {
        words
            .outcome
            .value(id)
            .is_some_and(|value| value.label.topic == Topic::Embedment && !matches!(value.how, How::Input))
    };
    let mut topics = Topic::ALL.to_vec();
    let place = |wanted| Topic::ALL.iter().position(|topic| *topic == wanted).unwrap_or_default();
    if entries.iter().any(|entry| entry.topic == Topic::Analysis && entry.reads(words).iter().any(is_embedment)) {
        topics.swap(place(Topic::Analysis), place(Topic::Embedment));
    }
    topics
}

fn with_signs(mut chapter: Section, outcome: &Outcome, lang: Lang) -> Section {
    let signs = lang.pick(
        "図では、変位は掘削側へ動く向き、曲げモーメントは掘削側が引張となる向きを正とする。式と表の最大値は絶対値である。",
        "In figures, displacement is positive towards the excavation, and a moment when that face is in tension. \
         Greatest values in formulas and tables are magnitudes.",
    );
    if outcome.profiles.iter().any(|profile| profile.topic == Topic::Analysis) {
        let place = chapter.blocks.iter().take_while(|block| matches!(block, Block::Paragraph(_))).count();
        chapter.blocks.insert(place, Block::Paragraph(signs.into()));
    }
    chapter
}

fn kind(project: &Project, lang: Lang) -> &'static str {
    if project.retaining_wall.is_some() || project.debris.is_some() {
        lang.pick("擁壁工 設計計算書", "Retaining Wall Calculations")
    } else if project.stages.is_empty() && project.slope.is_some() {
        lang.pick("斜面安定 計算書", "Slope Stability Calculations")
    } else {
        lang.pick("土留め工 設計計算書", "Excavation Support Calculations")
    }
}

fn cover(project: &Project, standard: String, lang: Lang) -> Vec<(String, String)> {
    let cover = project.cover.as_ref();
    let lines = [
        (lang.pick("業務名", "Job"), cover.and_then(|cover| cover.job.clone())),
        (lang.pick("発注者", "Client"), cover.and_then(|cover| cover.client.clone())),
        (lang.pick("設計基準", "Standard"), Some(standard)),
        (lang.pick("作成日", "Date"), cover.and_then(|cover| cover.date.clone())),
        (lang.pick("作成者", "Author"), cover.and_then(|cover| cover.author.clone())),
    ];
    lines.into_iter().filter_map(|(label, text)| Some((label.into(), text?))).collect()
}
