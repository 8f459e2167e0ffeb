//! The places that plugins load from without being named on the command line.

use std::{
    env,
    path::{Path, PathBuf},
};

/// Lists files and folders of plugins, as `PATH` does.
pub const PATH_VARIABLE: &str = "DODOME_PLUGIN_PATH";

/// The libraries and packs of [`PATH_VARIABLE`], then those in `dodome/plugins` of the user's configuration folder.
pub fn configured_paths() -> Vec<PathBuf> {
    let listed = env::var_os(PATH_VARIABLE).unwrap_or_default();
    // An empty entry must not mean the current folder, which may be a stranger's.
    let listed = env::split_paths(&listed).filter(|path| !path.as_os_str().is_empty());
    let own = dirs::config_dir().map(|folder| folder.join("dodome").join("plugins")).filter(|folder| folder.is_dir());
    listed.chain(own).flat_map(|path| plugins_at(&path)).collect()
}

/// The libraries and packs in a folder, by name; or else `path` itself.
pub fn plugins_at(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = path.read_dir() else { return vec![path.to_owned()] };
    let files = entries.flatten().map(|entry| entry.path());
    let mut files: Vec<_> =
        files.filter(|file| is_pack(file) || has_extension(file, env::consts::DLL_EXTENSION)).collect();
    files.sort();
    files
}

pub(super) fn is_pack(path: &Path) -> bool {
    has_extension(path, "toml")
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}
