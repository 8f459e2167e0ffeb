//! Words for users, always in both languages.

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};
use std::{borrow::Cow, fmt, sync::Arc};

/// A language that users read.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Lang {
    /// Japanese.
    #[default]
    Ja,
    /// English.
    En,
}

impl Lang {
    /// The one of the two that is in this language.
    pub fn pick<T>(self, ja: T, en: T) -> T {
        match self {
            Lang::Ja => ja,
            Lang::En => en,
        }
    }
}

/// One message in Japanese and English. Cheap to clone. In a file, a plain string serves for both.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "Written")]
pub struct Text {
    ja: Arc<str>,
    en: Arc<str>,
}

/// Builds a [`Text`] from a Japanese and an English format string, which share any further arguments.
#[macro_export]
macro_rules! text {
    ($ja:literal, $en:literal $(, $($arguments:tt)+)?) => {
        $crate::Text::new(format!($ja $(, $($arguments)+)?), format!($en $(, $($arguments)+)?))
    };
}

impl Text {
    /// A message from its two versions.
    pub fn new(ja: impl Into<Arc<str>>, en: impl Into<Arc<str>>) -> Self {
        Self { ja: ja.into(), en: en.into() }
    }

    /// Text that is not translated, such as a name that the user gave.
    pub fn same(text: impl Into<Arc<str>>) -> Self {
        let text = text.into();
        Self { ja: text.clone(), en: text }
    }

    /// Builds each version in turn, for a message that contains other messages.
    pub fn each(mut version: impl FnMut(Lang) -> String) -> Self {
        Self::new(version(Lang::Ja), version(Lang::En))
    }

    /// The version in `lang`.
    pub fn get(&self, lang: Lang) -> &str {
        lang.pick(&self.ja, &self.en)
    }

    /// This message, `separator`, then `next`. An empty part is left out, with the separator.
    pub fn join(&self, separator: &str, next: &Text) -> Text {
        match (self.is_empty(), next.is_empty()) {
            (true, _) => next.clone(),
            (_, true) => self.clone(),
            _ => Text::each(|lang| format!("{}{separator}{}", self.get(lang), next.get(lang))),
        }
    }

    /// Whether it says nothing.
    pub fn is_empty(&self) -> bool {
        self.ja.trim().is_empty() && self.en.trim().is_empty()
    }
}

/// The English version, for logs and `std::error::Error`.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.en)
    }
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Written {
    Same(String),
    Both { ja: String, en: String },
}

impl From<Written> for Text {
    fn from(written: Written) -> Self {
        match written {
            Written::Same(text) => Text::same(text),
            Written::Both { ja, en } => Text::new(ja, en),
        }
    }
}

impl JsonSchema for Text {
    fn schema_name() -> Cow<'static, str> {
        "Text".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "Text, or its Japanese and English versions",
            "anyOf": [
                { "type": "string" },
                {
                    "type": "object",
                    "properties": { "ja": { "type": "string" }, "en": { "type": "string" } },
                    "required": ["ja", "en"],
                    "additionalProperties": false
                }
            ]
        })
    }
}
