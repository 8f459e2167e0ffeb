//! A document as a file.

mod error;
pub(crate) mod html;
mod outline;
mod pdf;
mod plain;
#[cfg(test)]
mod tests;
mod xlsx;

pub use error::{BROWSER_SETTING, Error};
pub use plain::{Plain, PlainCell};

use crate::Document;
use dodome_host::files::write_atomically;
use std::path::Path;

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
