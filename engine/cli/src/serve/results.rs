//! Questions about the open project. Each is the command line's own call, worded by the report's `screen`.

use super::{
    Workbench,
    editing::{Edit, edited},
    failure::{Failure, Reply},
};
use axum::{
    http::header,
    response::{IntoResponse, Response},
};
use dodome_api::{Lang, text};
use dodome_host::{case::Case, compare, sheet::Recording};
use dodome_report::{Detail, Document, Format, screen};
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};
use std::path::Path;

/// The open project, with what is asked about it.
#[derive(Deserialize)]
pub struct Question<T> {
    pub path: String,
    text: String,
    /// Made to `text` first, so that a check need not wait for the answer to its edit.
    #[serde(default)]
    edits: Vec<Edit>,
    pub lang: Lang,
    /// In place of the project's own.
    standard: Option<String>,
    #[serde(flatten)]
    pub details: T,
}

#[derive(Deserialize)]
pub struct Plain {}

impl<T> Question<T> {
    /// The text that its mistakes count their lines in: the edited one, if the edits could be made.
    pub fn text(&self, path: &Path) -> String {
        edited(self.text.clone(), &self.edits, path).unwrap_or_else(|_| self.text.clone())
    }

    pub fn case(&self, bench: &Workbench) -> Reply<Case> {
        let (path, reach) = (bench.folder.place(&self.path)?, bench.folder.reach());
        let text = edited(self.text.clone(), &self.edits, &path)?;
        Ok(Case::parse(&text, &path, &reach, &bench.registry, self.standard.as_deref())?)
    }
}

#[derive(Serialize)]
struct Checked<T> {
    #[serde(flatten)]
    overview: T,
    /// The layers in use, where a log gives them.
    logged: Json,
    /// The checks that rest on an unconfirmed rule.
    doubtful: Vec<String>,
}

pub fn check(bench: &Workbench, question: &Question<Plain>) -> Reply<impl Serialize + use<>> {
    let case = question.case(bench)?;
    let (project, outcome) = (&case.project.value, case.check(Recording::Workings)?);
    let logged = project.ground.iter().filter(|ground| ground.file.is_some()).flat_map(|ground| &ground.layers);
    Ok(Checked {
        overview: screen::overview(project, &outcome, question.lang),
        logged: logged.map(|it| json!(it)).collect(),
        doubtful: outcome.checks_on_unconfirmed_rules().iter().map(|check| check.id.to_string()).collect(),
    })
}

pub fn values(bench: &Workbench, question: &Question<Plain>) -> Reply<impl Serialize + use<>> {
    Ok(screen::chapters(&question.case(bench)?.check(Recording::Workings)?, question.lang))
}

#[derive(Deserialize)]
pub struct Subject {
    kind: screen::Kind,
    id: String,
}

pub fn explain(bench: &Workbench, question: &Question<Subject>) -> Reply<impl Serialize + use<>> {
    let (Subject { kind, id }, outcome) = (&question.details, question.case(bench)?.check(Recording::Workings)?);
    screen::explanation(&outcome, *kind, id, question.lang)
        .ok_or_else(|| Failure::refusing(text!("{id} は今の計算にありません", "{id} is not part of this calculation")))
}

/// A standard's rules can be read even while the project has mistakes.
pub fn rules(bench: &Workbench, question: &Question<Plain>) -> Reply<impl Serialize + use<>> {
    let (rules, outcome) = match (question.case(bench), &question.standard) {
        (Ok(case), _) => (case.rules.clone(), case.check(Recording::Workings).ok()),
        (Err(failure), Some(id)) => (bench.registry.rules(id).map_err(|_| failure)?, None),
        (Err(failure), None) => return Err(failure),
    };
    Ok(screen::rules(&rules, outcome.as_ref(), question.lang))
}

/// The inputs that the project's standard declares. The forms need them most while the project has mistakes.
pub fn inputs(bench: &Workbench, question: &Question<Plain>) -> Reply<Vec<Json>> {
    let (path, reach) = (bench.folder.place(&question.path)?, bench.folder.reach());
    let text = edited(question.text.clone(), &question.edits, &path)?;
    let rules = Case::rules_named_in(&text, &path, &reach, &bench.registry);
    let each = rules.iter().flat_map(|rules| rules.inputs()).map(|(rule, declaration)| {
        let words: Json = declaration.choices.iter().map(|(id, title)| json!({ "id": id, "title": title })).collect();
        let (label, per) = (&rule.label, declaration.per);
        json!({ "id": rule.id, "title": label.title, "unit": label.unit, "words": words, "per": per })
    });
    Ok(each.collect())
}

#[derive(Deserialize)]
pub struct Standards {
    /// If empty, all that apply.
    #[serde(default)]
    standards: Vec<String>,
}

pub fn compare(bench: &Workbench, question: &Question<Standards>) -> Reply<impl Serialize + use<>> {
    let project = question.case(bench)?.project;
    let comparison = compare::compare(&project, &bench.registry, &question.details.standards)?;
    Ok(screen::comparison(&project.value, &comparison, question.lang))
}

#[derive(Deserialize)]
pub struct Report {
    /// The ending of the file's name.
    format: String,
    #[serde(default)]
    full: bool,
    /// Asks for the comparison of these standards, in place of the calculations.
    standards: Option<Vec<String>>,
}

pub fn report(bench: &Workbench, question: &Question<Report>) -> Reply<Response> {
    let (Report { format, full, standards }, lang) = (&question.details, question.lang);
    let case = question.case(bench)?;
    let project = &case.project.value;
    let document = match standards {
        Some(ids) => Document::comparison(project, &compare::compare(&case.project, &bench.registry, ids)?, lang),
        None => {
            let detail = if *full { Detail::Full } else { Detail::Governing };
            Document::report(project, &case.check(Recording::Workings)?, detail, lang)
        }
    };
    file(&document, format)
}

/// `document` as the kind of file whose name has this ending.
pub fn file(document: &Document, ending: &str) -> Reply<Response> {
    let format = Format::of(Path::new(&format!("report.{ending}")))?;
    Ok(([(header::CONTENT_TYPE, format.media_type())], document.render(format)?).into_response())
}
