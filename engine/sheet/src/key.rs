//! The paths by which mistakes name keys: `ground.layers[2].gamma`, `factors."boiling.required_safety".value`.

use crate::spelling::fold;
use toml::{Table, Value};

/// The path of `name` in the table at `parent`, which is empty for the file itself.
pub fn child(parent: &str, name: &str) -> String {
    let is_bare = !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '-'));
    let dot = if parent.is_empty() { "" } else { "." };
    if is_bare { format!("{parent}{dot}{name}") } else { format!("{parent}{dot}\"{name}\"") }
}

/// The path of the item that Rust counts as `index` in the list at `parent`.
pub fn item(parent: &str, index: usize) -> String {
    format!("{parent}[{}]", index + 1)
}

/// The path of `name` in that item.
pub fn in_item(parent: &str, index: usize, name: &str) -> String {
    child(&item(parent, index), name)
}

/// A key as the model spells it, whatever its case and width.
pub fn plain(name: &str) -> String {
    fold(name).replace('-', "_")
}

/// The form in which whole paths are compared.
pub fn comparable(path: &str) -> String {
    plain(path).replace('"', "")
}

/// `path`, then each of the paths that contain it, from the nearest.
pub fn ancestry(path: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(path), |path| path.rfind(['.', '[']).map(|end| &path[..end]))
}

/// The value of a key of the model in a table as the user wrote it.
pub fn get<'a>(table: &'a Table, name: &str) -> Option<&'a Value> {
    table.iter().find(|(written, _)| plain(written) == name).map(|(_, value)| value)
}

pub fn get_mut<'a>(table: &'a mut Table, name: &str) -> Option<&'a mut Value> {
    table.iter_mut().find(|(written, _)| plain(written) == name).map(|(_, value)| value)
}
