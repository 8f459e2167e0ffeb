//! Which files a project or a rule pack may name.

use super::{FileError, unreadable};
use dodome_api::text;
use std::{
    fs,
    path::{Component, Path, PathBuf},
};

/// Where the files that another file names may lie. Every such name goes through [`Reach::locate`].
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub enum Reach {
    /// Wherever the user can read.
    #[default]
    Anywhere,
    /// Inside this folder, also once links are followed.
    Within(PathBuf),
}

impl Reach {
    /// The ordinary file that a file in `folder` means by `name`, with Windows' separators or any other's.
    pub fn locate(&self, folder: &Path, name: &str) -> Result<PathBuf, FileError> {
        let path = folder.join(name.trim().replace(['\\', '¥'], "/"));
        if let Reach::Within(root) = self {
            confine(root, &path)?;
        }
        // Reading a pipe or a device could wait for ever.
        match fs::metadata(&path) {
            Ok(found) if found.is_file() => Ok(path),
            Ok(_) => Err(FileError::new(&path, text!("通常のファイルではありません", "this is not an ordinary file"))),
            Err(error) => Err(unreadable(&path, &error)),
        }
    }
}

fn confine(root: &Path, path: &Path) -> Result<(), FileError> {
    let real_root = fs::canonicalize(root).map_err(|error| unreadable(root, &error))?;
    // The spelling is judged first, so that nothing outside is touched, or shown to exist.
    let spelt = without_dots(path);
    let seems_inside = spelt.starts_with(without_dots(root)) || spelt.starts_with(&real_root);
    if seems_inside && fs::canonicalize(path).map_err(|error| unreadable(path, &error))?.starts_with(&real_root) {
        return Ok(());
    }
    let reason = text!(
        "作業フォルダーの外にあるため読み込みません。フォルダーの中へコピーしてください",
        "lies outside the working folder and is not read; copy it into the folder"
    );
    Err(FileError::new(path, reason))
}

fn without_dots(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for part in std::path::absolute(path).as_deref().unwrap_or(path).components() {
        match part {
            Component::ParentDir => drop(plain.pop()),
            part => plain.push(part),
        }
    }
    plain
}

#[cfg(test)]
mod tests {
    use super::*;

    fn job() -> (tempfile::TempDir, PathBuf) {
        let top = tempfile::tempdir().unwrap();
        let job = top.path().join("工事 A");
        fs::create_dir_all(job.join("断面")).unwrap();
        fs::write(job.join("地盤.csv"), "").unwrap();
        fs::write(top.path().join("other.csv"), "").unwrap();
        (top, job)
    }

    #[test]
    fn a_confined_name_stays_in_its_folder() {
        let (top, job) = job();
        let (reach, from) = (Reach::Within(job.clone()), job.join("断面"));
        assert!(reach.locate(&from, "..\\地盤.csv").is_ok());
        assert!(Reach::Anywhere.locate(&from, "../../other.csv").is_ok());
        for name in ["../../other.csv", "../../absent.csv", top.path().join("other.csv").to_str().unwrap()] {
            assert!(reach.locate(&from, name).unwrap_err().to_string().contains("outside"), "{name}");
        }
    }

    #[cfg(unix)]
    #[test]
    fn a_link_does_not_lead_out() {
        let (top, job) = job();
        std::os::unix::fs::symlink(top.path().join("other.csv"), job.join("link.csv")).unwrap();
        assert!(Reach::Within(job.clone()).locate(&job, "link.csv").unwrap_err().to_string().contains("outside"));
    }
}
