//! The project files that a command line means.

use dodome_api::{Text, text};
use dodome_host::{
    input::{self, Role},
    mistake::Mistake,
    spelling::natural,
};
use std::{
    collections::HashSet,
    fs, io,
    path::{Path, PathBuf},
    sync::OnceLock,
};

/// Files in the order of the command line, and within a folder in the order of their names.
#[derive(Default)]
pub struct Found {
    pub files: Vec<PathBuf>,
    /// Folders that cannot be read, or hold no TOML file.
    pub mistakes: Vec<Mistake>,
    named: HashSet<PathBuf>,
    /// What the files include. It takes a second reading, so it waits for a file that is no valid project.
    included: OnceLock<HashSet<PathBuf>>,
}

impl Found {
    pub fn of(paths: &[PathBuf]) -> Self {
        let mut found = Self::default();
        for path in paths {
            if !path.is_dir() {
                found.named.insert(path.clone());
                found.files.push(path.clone());
                continue;
            }
            let before = found.files.len() + found.mistakes.len();
            found.walk(path);
            if before == found.files.len() + found.mistakes.len() {
                found.mistakes.push(no_project().in_file(path, None));
            }
        }
        found
    }

    fn walk(&mut self, folder: &Path) {
        let mut entries = match fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
            Ok(entries) => entries,
            Err(error) => {
                let message = text!("フォルダーを読めません（{error}）", "the folder cannot be read ({error})");
                return self.mistakes.push(Mistake::new(message, Text::default()).in_file(folder, None));
            }
        };
        entries.retain(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
        entries.sort_by_cached_key(|entry| (natural(&entry.file_name().to_string_lossy()), entry.file_name()));
        for entry in entries {
            let path = entry.path();
            // A link to a folder is not followed, since it may lead back here. A pipe would never end.
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                self.walk(&path);
            } else if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("toml"))
                && (path.is_file() || !path.exists())
            {
                self.files.push(path);
            }
        }
    }

    /// For a file that is no valid project: why it need not be one.
    pub fn excuse(&self, path: &Path) -> Option<Text> {
        let is_named = self.named.contains(path);
        match input::survey(path) {
            // A wildcard names the shared file along with its sections.
            Role::Project { .. } => (self.included().contains(&fs::canonicalize(path).ok()?))
                .then(|| text!("ほかの断面が読み込む共通ファイル", "included by other sections")),
            _ if is_named => None,
            Role::Pack => Some(text!("ルールパック", "a rule pack")),
            Role::Foreign => Some(text!("dodome のファイルではない", "not a dodome file")),
        }
    }

    fn included(&self) -> &HashSet<PathBuf> {
        self.included.get_or_init(|| {
            let (mut included, mut waiting) = (HashSet::new(), self.files.clone());
            while let Some(file) = waiting.pop() {
                let Role::Project { includes } = input::survey(&file) else { continue };
                let real = includes.iter().filter_map(|path| fs::canonicalize(path).ok());
                waiting.extend(real.filter(|path| included.insert(path.clone())));
            }
            included
        })
    }
}

pub fn no_project() -> Mistake {
    Mistake::new(
        text!("プロジェクトファイル（.toml）がありません", "there is no project file (.toml)"),
        text!("dodome new でひな形を作れます", "`dodome new` writes one to start from"),
    )
}
