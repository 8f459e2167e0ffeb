//! A document as a file.

pub(crate) mod html;
mod outline;
mod pdf;
mod plain;
#[cfg(test)]
mod tests;
mod xlsx;

pub use pdf::BROWSER_SETTING;
pub use plain::{Plain, PlainCell};

use crate::Document;
use dodome_api::{Text, text};
use dodome_host::files::{FileError, write_atomically};
use std::path::{Path, PathBuf};

/// A kind of file that a document is written as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    Html,
    Pdf,
    Xlsx,
    /// The cross-section alone.
    Dxf,
}

impl Format {
    pub const ALL: [Self; 4] = [Self::Html, Self::Pdf, Self::Xlsx, Self::Dxf];

    /// The format that a file's name asks for.
    pub fn of(path: &Path) -> Result<Self, Error> {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let format = Self::ALL.into_iter().find(|format| format.extension() == extension);
        format.or((extension == "htm").then_some(Self::Html)).ok_or_else(|| Error::Format(path.into()))
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Html => "html",
            Self::Pdf => "pdf",
            Self::Xlsx => "xlsx",
            Self::Dxf => "dxf",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Html => "text/html; charset=utf-8",
            Self::Pdf => "application/pdf",
            Self::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            Self::Dxf => "image/vnd.dxf",
        }
    }
}

impl Document {
    /// One self-contained page.
    pub fn html(&self) -> String {
        html::render(self, &html::Pages::new())
    }

    /// The bytes of a file. A PDF runs the user's browser and takes some seconds.
    pub fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        match format {
            Format::Html => Ok(self.html().into_bytes()),
            Format::Pdf => pdf::render(self),
            Format::Xlsx => xlsx::render(self).map_err(|error| Error::Encoding(error.to_string())),
            Format::Dxf => Ok(self.drawing.as_ref().ok_or(Error::NoDrawing)?.dxf(&self.title)),
        }
    }

    /// Writes the format that the name asks for. If anything fails, the old file stays whole.
    pub fn write(&self, path: &Path) -> Result<(), Error> {
        Ok(write_atomically(path, &self.render(Format::of(path)?)?)?)
    }
}

/// Why a document could not be written.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.text())]
#[non_exhaustive]
pub enum Error {
    Format(PathBuf),
    NoBrowser,
    Browser { path: PathBuf, cause: String },
    NoDrawing,
    Encoding(String),
    File(#[from] FileError),
}

impl Error {
    /// The cause and its cure.
    pub fn text(&self) -> Text {
        match self {
            Self::Format(path) => text!(
                "{}: 出力形式が分かりません。ファイル名の末尾を .html、.pdf、.xlsx、.dxf のいずれかにしてください",
                "{}: unknown format; end the name with .html, .pdf, .xlsx or .dxf",
                path.display()
            ),
            Self::NoBrowser => text!(
                "PDF の作成に使う Edge または Chrome が見つかりません。環境変数 {BROWSER_SETTING} にその場所を指定するか、\
                 .html で出力してブラウザーから印刷してください（内容は同じです）",
                "no Edge or Chrome was found to print the PDF; name one in the environment variable {BROWSER_SETTING}, \
                 or write the same report as .html and print that from a browser"
            ),
            Self::Browser { path, cause } => text!(
                "{} で PDF を作成できません（{cause}）。環境変数 {BROWSER_SETTING} に Edge または Chrome の場所を指定するか、\
                 .html で出力してブラウザーから印刷してください（内容は同じです）",
                "{} could not print the PDF ({cause}); name Edge or Chrome in the environment variable \
                 {BROWSER_SETTING}, or write the same report as .html and print that from a browser",
                path.display()
            ),
            Self::NoDrawing => text!(
                "DXF にする断面図がありません。.html、.pdf、.xlsx で出力してください",
                "there is no cross-section to write as DXF; write .html, .pdf or .xlsx"
            ),
            Self::Encoding(cause) => {
                text!("ファイルを作成できません（{cause}）", "the file could not be made ({cause})")
            }
            Self::File(error) => error.text(),
        }
    }
}
