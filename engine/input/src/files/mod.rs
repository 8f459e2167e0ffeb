//! The one place where files are read, decoded and written.

mod decode;
pub mod limits;
mod reach;
mod write;

pub use decode::decode;
pub use reach::Reach;
pub use write::{create_folder, write_atomically};

use dodome_api::{Text, text};
use dodome_sheet::mistake::{Mistake, Mistakes};
use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

/// A file that could not be read or written.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{}", self.text())]
pub struct FileError {
    pub path: PathBuf,
    /// The cause and its cure, without the path.
    pub reason: Text,
}

impl FileError {
    pub fn new(path: &Path, reason: Text) -> Self {
        Self { path: path.to_owned(), reason }
    }

    /// The path, then the reason.
    pub fn text(&self) -> Text {
        Text::same(self.path.display().to_string()).join(": ", &self.reason)
    }
}

impl From<FileError> for Mistake {
    fn from(error: FileError) -> Self {
        Self::new(error.reason, Text::default()).in_file(error.path, None)
    }
}

impl From<FileError> for Mistakes {
    fn from(error: FileError) -> Self {
        Mistake::from(error).into()
    }
}

/// The bytes of a file of at most [`limits::FILE_BYTES`].
pub fn read(path: &Path) -> Result<Vec<u8>, FileError> {
    read_up_to(path, limits::FILE_BYTES)
}

/// The bytes of a file of at most `limit`.
pub fn read_up_to(path: &Path, limit: usize) -> Result<Vec<u8>, FileError> {
    if path.is_dir() {
        let reason = text!("フォルダーです。ファイルを指定してください", "this is a folder; name a file");
        return Err(FileError::new(path, reason));
    }
    // Counting what arrives also bounds pipes and devices, whose stated length is zero.
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(path, &error))?;
    limits::check_size(&bytes, limit).map_err(|reason| FileError::new(path, reason))?;
    Ok(bytes)
}

/// The text of a file, as [`decode`] gives it.
pub fn read_text(path: &Path) -> Result<String, FileError> {
    decode(&read(path)?).map_err(|reason| FileError::new(path, reason))
}

fn unreadable(path: &Path, error: &io::Error) -> FileError {
    let reason = match error.kind() {
        io::ErrorKind::NotFound => {
            text!("ファイルがありません。名前と場所を確かめてください", "no such file; check its name and folder")
        }
        _ => text!("読み込めません（{error}）", "cannot be read ({error})"),
    };
    FileError::new(path, reason)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_past_the_limit_is_refused() {
        let file = tempfile::NamedTempFile::new().unwrap();
        file.as_file().set_len(limits::FILE_BYTES as u64).unwrap();
        assert!(read(file.path()).is_ok());
        file.as_file().set_len(1 << 32).unwrap();
        assert!(read(file.path()).unwrap_err().to_string().contains("limit of 16 MB"));
    }

    #[test]
    fn a_missing_file_and_a_folder_are_told_apart() {
        let folder = tempfile::tempdir().unwrap();
        assert!(read(folder.path()).unwrap_err().to_string().contains("is a folder"));
        assert!(read(&folder.path().join("断面 1.toml")).unwrap_err().to_string().contains("断面 1.toml: no such"));
    }
}
