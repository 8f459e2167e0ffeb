//! Bad input as data: where it is, what is wrong, and how to mend it.

use crate::spelling;
use dodome_api::{Lang, Text, rules::FORMAT, text};
use serde::{Serialize, Serializer};
use std::{fmt, path::PathBuf};

/// The mistakes that are shown for one file.
pub const MOST_SHOWN: usize = 100;

/// One thing that is wrong with the input.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Mistake {
    #[serde(serialize_with = "lossy")]
    pub file: Option<PathBuf>,
    /// Counted from 1.
    pub line: Option<usize>,
    /// The path as a user reads it, counting from 1: `ground.layers[2].gamma`.
    pub key: Option<String>,
    pub message: Text,
    /// What to do about it; empty if the message already says.
    pub cure: Text,
}

/// The cure for a file that does not say which format it has.
pub fn write_format() -> Text {
    text!("ファイルの先頭に format = {FORMAT} と書いてください", "Begin the file with format = {FORMAT}")
}

/// A file whose name is not Unicode must still be reported.
fn lossy<S: Serializer>(file: &Option<PathBuf>, serializer: S) -> Result<S::Ok, S::Error> {
    file.as_ref().map(|path| path.to_string_lossy()).serialize(serializer)
}

impl Mistake {
    pub fn new(message: Text, cure: Text) -> Self {
        Self { file: None, line: None, key: None, message, cure }
    }

    /// What is wrong with the `format` that a file states, if anything.
    #[doc(hidden)]
    pub fn of_format(format: Option<u32>) -> Option<Self> {
        (format != Some(FORMAT)).then(|| {
            let message = text!("書式の版がないか、正しくありません", "the format is missing or unknown");
            Self::new(message, write_format()).at_key("format")
        })
    }

    pub fn at_key(self, key: impl Into<String>) -> Self {
        Self { key: Some(key.into()), ..self }
    }

    pub fn in_file(self, file: impl Into<PathBuf>, line: Option<usize>) -> Self {
        Self { file: Some(file.into()), line, ..self }
    }

    /// `file:line: key: message. cure`, without the parts that it lacks.
    pub fn text(&self) -> Text {
        let place = self.file.as_ref().map(|file| match self.line {
            Some(line) => format!("{}:{line}: ", file.display()),
            None => format!("{}: ", file.display()),
        });
        let place = place.unwrap_or_default() + &self.key.as_ref().map_or_else(String::new, |key| format!("{key}: "));
        Text::each(|lang: Lang| {
            let stop = if self.cure.is_empty() { "" } else { lang.pick("。", ". ") };
            let whole = format!("{place}{}{stop}{}", self.message.get(lang), self.cure.get(lang));
            // It quotes the user's text, which must not steer a terminal.
            whole.replace(char::is_control, " ")
        })
    }
}

/// Everything that is wrong with an input: at least one mistake.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Mistakes(pub Vec<Mistake>);

impl Mistakes {
    /// One mistake a line.
    pub fn text(&self) -> Text {
        self.0.iter().fold(Text::default(), |all, mistake| all.join("\n", &mistake.text()))
    }
}

impl fmt::Display for Mistakes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text().fmt(f)
    }
}

impl std::error::Error for Mistakes {}

impl From<Mistake> for Mistakes {
    fn from(mistake: Mistake) -> Self {
        Self(vec![mistake])
    }
}

/// That `id` is none of `known`, with the one that it may be a slip for.
pub fn unknown_id<'k>(id: &str, known: impl Iterator<Item = &'k str>) -> Mistake {
    let cure = spelling::nearest(id, known).map(|near| text!("{near} の誤りではありませんか", "did you mean {near}?"));
    Mistake::new(text!("{id} はありません", "there is no {id}"), cure.unwrap_or_default())
}
