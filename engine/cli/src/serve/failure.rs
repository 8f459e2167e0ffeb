//! Why a request was not met, in the form that the page shows at its fields.

use axum::{
    Json,
    http::StatusCode,
    response::{IntoResponse, Response},
};
use dodome_api::{Text, text};
use dodome_host::{
    files::FileError,
    mistake::{Mistake, Mistakes},
};
use serde_json::json;
use std::path::Path;

pub type Reply<T> = Result<T, Failure>;

#[derive(Debug)]
pub struct Failure {
    status: StatusCode,
    mistakes: Vec<Mistake>,
}

impl Failure {
    pub fn new(status: StatusCode, message: Text) -> Self {
        Self { status, mistakes: vec![Mistake::new(message, Text::default())] }
    }

    /// The request was understood, and what it says is at fault.
    pub fn refusing(message: Text) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, message)
    }

    pub fn not_found() -> Self {
        Self::new(StatusCode::NOT_FOUND, text!("そのアドレスはありません", "there is no such address"))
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
        let each = self.mistakes.into_iter().map(|Mistake { file, line, key, message, cure }| {
            let file = file.map(|file| file.to_string_lossy().into_owned());
            json!({ "file": file, "line": line, "key": key, "text": Mistake::new(message, cure).text() })
        });
        (self.status, Json(json!({ "mistakes": each.collect::<Vec<_>>() }))).into_response()
    }
}

impl From<Mistakes> for Failure {
    fn from(Mistakes(mistakes): Mistakes) -> Self {
        Self { status: StatusCode::UNPROCESSABLE_ENTITY, mistakes }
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
