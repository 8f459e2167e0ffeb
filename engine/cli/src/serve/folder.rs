//! The working folder: the only place that the page can read, and only project files that it can write.

use super::failure::{Failure, Reply};
use crate::console::refusal;
use axum::http::StatusCode;
use dodome_api::text;
use dodome_host::files::{self, FileError, Reach, limits};
use sha2::{Digest, Sha256};
use std::{
    fs,
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

const BYTE_ORDER_MARK: &str = "\u{feff}";

pub struct Folder {
    root: PathBuf,
    /// Held from the look at the old file to the writing of the new, so that of two pages only one wins.
    saving: Mutex<()>,
}

/// A project file as it was read.
pub struct Opened {
    pub text: String,
    /// A hash of its bytes, which [`Folder::save`] wants back.
    pub stamp: String,
}

impl Folder {
    pub fn new(path: &Path) -> anyhow::Result<Self> {
        if !path.is_dir() {
            return Err(refusal(
                text!("{} というフォルダーはありません", "there is no folder {}", path.display()),
                text!("プロジェクトを置くフォルダーを指定してください", "name the folder that holds your projects"),
            ));
        }
        // Not canonical: on Windows that form would take no `/` or `..` from a project's paths.
        Ok(Self { root: std::path::absolute(path)?.components().collect(), saving: Mutex::default() })
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn reach(&self) -> Reach {
        Reach::Within(self.root.clone())
    }

    /// The place of the project that the page calls `name`, which need not exist.
    pub fn place(&self, name: &str) -> Reply<PathBuf> {
        if !name.to_ascii_lowercase().ends_with(".toml") || !name.split('/').all(is_plain) {
            return Err(Failure::refusing(text!(
                "{name} という名前は使えません。作業フォルダーの中の、\\ : * ? \" < > | を含まず .toml で終わる名前にしてください",
                "{name} cannot be used. Give a name inside the working folder, ending in .toml, without \\ : * ? \" < > |"
            )));
        }
        Ok(name.split('/').fold(self.root.clone(), |path, step| path.join(step)))
    }

    pub fn open(&self, name: &str) -> Reply<Opened> {
        let path = self.place(name)?;
        let bytes = self.read(name)?;
        let text = limits::check_size(&bytes, limits::TOML_BYTES).and_then(|()| files::decode(&bytes));
        Ok(Opened { text: text.map_err(|reason| FileError::new(&path, reason))?, stamp: stamp(&bytes) })
    }

    fn read(&self, name: &str) -> Result<Vec<u8>, FileError> {
        files::read(&self.reach().locate(&self.root, name)?)
    }

    /// Replaces the file if it still has the stamp `expected`; without one, there must be no file. Gives the new stamp.
    pub fn save(&self, name: &str, text: &str, expected: Option<&str>) -> Reply<String> {
        let path = self.place(name)?;
        self.vet_folder(&path)?;
        limits::check_size(text.as_bytes(), limits::TOML_BYTES).map_err(Failure::refusing)?;
        let _alone = self.saving.lock().unwrap_or_else(PoisonError::into_inner);
        let old = fs::symlink_metadata(&path).is_ok().then(|| self.read(name)).transpose()?;
        if old.as_deref().map(stamp).as_deref() != expected {
            let message = match expected {
                None => {
                    text!("{name} はすでにあります。別の名前にしてください", "{name} already exists; give another name")
                }
                Some(_) => text!(
                    "{name} は開いた後に変更または削除されています。別の名前にしてください",
                    "{name} has been changed or removed since it was opened; give another name"
                ),
            };
            return Err(Failure::new(StatusCode::CONFLICT, message));
        }
        let new = in_the_style_of(old.as_deref().unwrap_or_default(), text);
        files::write_atomically(&path, new.as_bytes())?;
        Ok(stamp(new.as_bytes()))
    }

    /// A link to a folder may lead out.
    fn vet_folder(&self, path: &Path) -> Reply<()> {
        let real = path.parent().and_then(|folder| fs::canonicalize(folder).ok());
        if real.zip(fs::canonicalize(&self.root).ok()).is_some_and(|(real, root)| real.starts_with(root)) {
            return Ok(());
        }
        Err(Failure::refusing(text!(
            "保存先のフォルダーが作業フォルダーの中にありません。先に作成してください",
            "the working folder holds no such folder; create it first"
        )))
    }
}

/// Whether one step of a path means the same on every system, and is neither hidden nor a device.
fn is_plain(step: &str) -> bool {
    let stem = step.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    let is_numbered = |device| stem.strip_prefix(device).is_some_and(|n: &str| n.len() == 1 && n.parse::<u8>().is_ok());
    let is_device = ["CON", "PRN", "AUX", "NUL"].contains(&&*stem) || is_numbered("COM") || is_numbered("LPT");
    let is_odd = step.contains(|c: char| c.is_control() || r#"\¥:*?"<>|"#.contains(c));
    !stem.is_empty() && !is_device && !is_odd && step == step.trim()
}

fn stamp(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// `text` with the line ends and the byte-order mark of the file that it replaces.
fn in_the_style_of(old: &[u8], text: &str) -> String {
    let mark = if old.starts_with(BYTE_ORDER_MARK.as_bytes()) { BYTE_ORDER_MARK } else { "" };
    let end = if old.contains(&b'\r') { "\r\n" } else { "\n" };
    format!("{mark}{}", text.replace("\r\n", "\n").replace('\n', end))
}
