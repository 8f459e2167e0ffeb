//! The searches, which take long enough to need a progress bar and a way to stop them.

use super::{
    Workbench,
    failure::Reply,
    results::{Question, file},
};
use axum::{
    Json,
    response::{IntoResponse, Response},
};
use dodome_host::search::{self, DesignOptions, SensitivityOptions, SweepOptions};
use dodome_report::{Document, screen};
use serde::Deserialize;
use serde_json::json;

#[derive(Deserialize)]
pub struct Job {
    job: String,
    #[serde(default)]
    stop: bool,
}

pub fn progress(bench: &Workbench, Job { job, stop }: Job) -> Reply<Option<[usize; 2]>> {
    let mut all = bench.running.all();
    let progress = if stop { all.remove(&job) } else { all.get(&job).copied() };
    Ok(progress.map(|progress| [progress.done, progress.total]))
}

#[derive(Deserialize)]
pub struct Study {
    #[serde(default)]
    job: String,
    /// Asks for a file with this ending.
    format: Option<String>,
    search: Search,
}

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
enum Search {
    Design,
    Sensitivity { per_cent: f64, metres: f64 },
    Sweep { vary: Vec<String> },
}

pub fn study(bench: &Workbench, question: &Question<Study>) -> Reply<Response> {
    let (case, Study { job, format, search }) = (question.case(bench)?, &question.details);
    let (project, registry, lang) = (&case.project.value, &bench.registry, question.lang);
    let mut proposals = Vec::new();
    let document = bench.running.watch(job, |watch| match search {
        Search::Design => {
            let design = search::design(&case, registry, &bench.folder.reach(), &DesignOptions::default(), watch)?;
            proposals.extend(design.best.iter().map(|proposal| proposal.text.clone()));
            Reply::Ok(Document::design(project, &design, lang))
        }
        &Search::Sensitivity { per_cent, metres } => {
            let options = SensitivityOptions { per_cent, metres, ..Default::default() };
            Ok(Document::sensitivity(project, &search::sensitivity(&case, registry, &options, watch)?, lang))
        }
        Search::Sweep { vary } => {
            let options = SweepOptions { vary: vary.clone(), ..Default::default() };
            Ok(Document::sweep(project, &search::sweep(&case, registry, &options, watch)?, lang))
        }
    })?;
    match format {
        Some(ending) => file(&document, ending),
        None => Ok(Json(json!({ "html": screen::html(&document), "proposals": proposals })).into_response()),
    }
}
