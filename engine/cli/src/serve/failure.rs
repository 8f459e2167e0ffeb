//! Why a request was not met, in the form that the page shows at its fields.

use axum::{
    Json,
    http::StatusCode,
    response::{IntoResponse, Response},
};
use dodome_api::{Text, text};
use dodome_host::{
    files::FileError,
    mistake::{Excerpt, Mistake, Mistakes},
};
use serde_json::json;
use std::path::Path;

pub type Reply<T> = Result<T, Failure>;

#[derive(Debug)]
pub struct Failure {
    status: StatusCode,
    mistakes: Vec<Mistake>,
    /// In the order of the mistakes, if they were looked for.
    excerpts: Vec<Option<Excerpt>>,
}

impl Failure {
    pub fn new(status: StatusCode, message: Text) -> Self {
        Self { status, mistakes: vec![Mistake::new(message, Text::default())], excerpts: Vec::new() }
    }

    /// The request was understood, and what it says is at fault.
    pub fn refusing(message: Text) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, message)
    }

    pub fn not_found() -> Self {
        Self::new(StatusCode::NOT_FOUND, text!("そのアドレスはありません", "there is no such address"))
    }

    /// Adds each mistake's line. The project at `own` has `text`; any other file is one that the engine has read.
    pub fn marked(self, own: &Path, text: &str) -> Self {
        Self { excerpts: Excerpt::of_each(&self.mistakes, Some((own, text))), ..self }
    }

    /// Names files from `root`, and leaves out the name of `own`, the open project.
    pub fn seen_from(mut self, root: &Path, own: Option<&Path>) -> Self {
        for mistake in &mut self.mistakes {
            let file = mistake.file.take().filter(|file| Some(&**file) != own);
            mistake.file = file.map(|file| file.strip_prefix(root).map(Into::into).unwrap_or(file.clone()));
        }
        self
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        let mut excerpts = self.excerpts.into_iter();
        let each = self.mistakes.into_iter().map(|Mistake { file, line, key, message, cure }| {
            let file = file.map(|file| file.to_string_lossy().into_owned());
            let (text, excerpt) = (Mistake::new(message, cure).text(), excerpts.next().flatten());
            json!({ "file": file, "line": line, "key": key, "text": text, "excerpt": excerpt })
        });
        (self.status, Json(json!({ "mistakes": each.collect::<Vec<_>>() }))).into_response()
    }
}

impl From<Mistakes> for Failure {
    fn from(Mistakes(mistakes): Mistakes) -> Self {
        Self { status: StatusCode::UNPROCESSABLE_ENTITY, mistakes, excerpts: Vec::new() }
    }
}

impl From<Mistake> for Failure {
    fn from(mistake: Mistake) -> Self {
        Mistakes::from(mistake).into()
    }
}

impl From<FileError> for Failure {
    fn from(error: FileError) -> Self {
        Mistakes::from(error).into()
    }
}

impl From<dodome_report::Error> for Failure {
    fn from(error: dodome_report::Error) -> Self {
        Self::refusing(error.text())
    }
}
