//! Writing a file whole or not at all.

use super::FileError;
use dodome_api::text;
use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

/// Replaces the file at `path` with `bytes`. If that fails, the old file stays whole.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    replace(path, bytes).map_err(|error| unwritable(path, &error))
}

/// Creates the folder `path` with all of `files` in it, or nothing.
pub fn create_folder<'a>(path: &Path, files: impl Iterator<Item = (PathBuf, &'a str)>) -> Result<(), FileError> {
    if path.symlink_metadata().is_ok() {
        let reason = text!(
            "すでにあるため上書きしません。別の名前にしてください",
            "exists already, and is not overwritten; choose another name"
        );
        return Err(FileError::new(path, reason));
    }
    let create = || {
        let target = std::path::absolute(path)?;
        let draft = tempfile::Builder::new().prefix(".dodome-").tempdir_in(target.parent().unwrap_or(&target))?;
        let folder = draft.path().join("new");
        for (name, text) in files {
            let file = folder.join(name);
            fs::create_dir_all(file.parent().unwrap_or(&folder))?;
            fs::write(file, text)?;
        }
        fs::rename(folder, target)
    };
    create().map_err(|error| unwritable(path, &error))
}

fn unwritable(path: &Path, error: &io::Error) -> FileError {
    let reason = match error.kind() {
        io::ErrorKind::NotFound => {
            text!("保存先のフォルダーがありません。先に作成してください", "its folder does not exist; create it first")
        }
        io::ErrorKind::IsADirectory => {
            text!("フォルダーです。ファイル名を指定してください", "this is a folder; name a file")
        }
        io::ErrorKind::PermissionDenied => text!(
            "書き込めません。Excel などで開いていれば閉じ、読み取り専用でないか確かめてください",
            "cannot be written; close it if Excel or another program has it open, and check that it is not read-only"
        ),
        _ => text!("書き込めません（{error}）", "cannot be written ({error})"),
    };
    FileError::new(path, reason)
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    match &old {
        Some(old) if old.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        // A pipe or a device is written to, never replaced.
        Some(old) if !old.is_file() => return fs::write(path, bytes),
        Some(old) if old.permissions().readonly() => return Err(io::ErrorKind::PermissionDenied.into()),
        _ => {}
    }
    // A link keeps pointing at its file.
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().ok_or(io::ErrorKind::IsADirectory)?;
    // Created like any other file, so that it does not get a temporary file's private permissions.
    let mut draft = tempfile::Builder::new().prefix(".dodome-").make_in(folder, |path| fs::File::create_new(path))?;
    draft.write_all(bytes)?;
    if let Some(old) = old {
        // Some network shares have no permissions to set.
        let _ = draft.as_file().set_permissions(old.permissions());
    }
    draft.as_file().sync_all()?;
    draft.persist(&target).map(drop).map_err(|failure| failure.error)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_replaces_a_file_and_leaves_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("計算書 1.html");
        write_atomically(&path, b"old").unwrap();
        write_atomically(&path, b"new").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"new");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn a_read_only_file_stays_whole() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.csv");
        write_atomically(&path, b"old").unwrap();
        let mut permissions = fs::metadata(&path).unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(&path, permissions).unwrap();
        assert!(write_atomically(&path, b"new").unwrap_err().to_string().contains("read-only"));
        assert_eq!(fs::read(&path).unwrap(), b"old");
    }

    #[test]
    fn a_missing_folder_is_named_as_the_cause() {
        let folder = tempfile::tempdir().unwrap();
        let error = write_atomically(&folder.path().join("none/a.csv"), b"").unwrap_err();
        assert!(error.to_string().contains("folder does not exist"));
    }
}
