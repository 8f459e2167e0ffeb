//! The lines of a document's cover.

use dodome_api::{Lang, project::Project};

pub(super) fn lines(project: &Project, standard: String, lang: Lang) -> Vec<(String, String)> {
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
