//! The 計算書 of one calculation: its chapters and annexes, in order.

use super::chapter::{self, Detail};
use super::wording::Wording;
use super::{annex, conditions, cover, data, entry, summary};
use crate::document::{Block, Document, Section};
use crate::drawings;
use dodome_api::{Choice, Lang, Topic, project::Project};
use dodome_host::outcome::{How, Outcome};
use dodome_host::structures;
use std::sync::Arc;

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
        let annexes = [annex::rules(&words), annex::coverage(&words), annex::provenance(&[outcome], lang)];
        Document {
            lang,
            kind: structures::kind(project).map(|kind| words.say(&kind.report_title())).unwrap_or_default(),
            title: project.title.clone(),
            subject: words.say(&outcome.standard_name),
            cover: cover::lines(project, words.standard(), lang),
            chapters,
            annexes: annexes.into_iter().filter(|annex| !annex.is_empty()).collect(),
            data: data::sheets(&words),
            drawing,
        }
    }
}

/// The hand methods find the embedment first and the forces from it; a staged analysis goes the other way.
fn topics(words: &Wording, entries: &[entry::PlacedItem]) -> Vec<Topic> {
    let is_embedment = |id: &Arc<str>| {
        words.outcome.value(id).is_some_and(|value| {
            value.label.topic == Topic::Embedment && !matches!(value.how, How::Input | How::Default { .. })
        })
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
