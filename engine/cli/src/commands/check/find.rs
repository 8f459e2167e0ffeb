//! The project files that a command line means.

use dodome_api::{Text, text};
use dodome_host::{
    files::Reach,
    input::{self, Role},
    mistake::{Mistake, Mistakes},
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
            found.walk(path, &mut HashSet::new());
            if before == found.files.len() + found.mistakes.len() {
                found.mistakes.push(no_project().in_file(path, None));
            }
        }
        found
    }

    fn walk(&mut self, folder: &Path, seen: &mut HashSet<PathBuf>) {
        // A link may lead back to a folder above it.
        if !seen.insert(fs::canonicalize(folder).unwrap_or_else(|_| folder.to_owned())) {
            return;
        }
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
            // A broken link is reported like any file that cannot be read, but a pipe would never end.
            if path.is_dir() {
                self.walk(&path, seen);
            } else if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("toml"))
                && (path.is_file() || !path.exists())
            {
                self.files.push(path);
            }
        }
    }

    /// For a file that has `mistakes` as a project: why it need not be one.
    pub fn excuse(&self, path: &Path, mistakes: &Mistakes) -> Option<Text> {
        let is_named = self.named.contains(path);
        match path.is_file().then(|| input::survey(path, &Reach::Anywhere))? {
            // A wildcard names the shared file along with its sections.
            Role::Project { .. } => {
                let is_part =
                    self.included().contains(&fs::canonicalize(path).ok()?) && input::lacks_a_key(path, mistakes);
                is_part.then(|| text!("ほかの断面が読み込む共通ファイル", "included by other sections"))
            }
            _ if is_named => None,
            Role::Pack => Some(text!("ルールパック", "a rule pack")),
            Role::Foreign => Some(text!("dodome のファイルではない", "not a dodome file")),
        }
    }

    fn included(&self) -> &HashSet<PathBuf> {
        self.included.get_or_init(|| {
            let (mut included, mut waiting) = (HashSet::new(), self.files.clone());
            waiting.retain(|file| file.is_file());
            while let Some(file) = waiting.pop() {
                let Role::Project { includes } = input::survey(&file, &Reach::Anywhere) else { continue };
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
