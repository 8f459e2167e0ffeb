//! From text to a table, unless it is too large or too new.

use super::{syntax, walk};
use crate::files::{self, FileError, limits};
use dodome_api::{rules::FORMAT, text};
use dodome_sheet::{
    key,
    mistake::{Mistake, Mistakes},
    origin::{Reading, line_of},
};
use std::path::Path;
use toml::Table;

/// The table that `text` spells, unless a later version wrote it: its other mistakes may then be none.
pub fn parse(text: &str, path: &Path, origin: &mut Reading) -> Result<Table, Mistakes> {
    limits::check_size(text.as_bytes(), limits::TOML_BYTES).map_err(|reason| FileError::new(path, reason))?;
    let text = files::decode(text.as_bytes()).map_err(|reason| FileError::new(path, reason))?;
    let (table, repaired) = syntax::parse(&text, path)?;
    let format = key::get(&table, "format").and_then(walk::number);
    let line = || line_of(repaired.as_deref().unwrap_or(&text), "format");
    if let Some(format) = format.filter(|&format| format > f64::from(FORMAT) && format.fract() == 0.0) {
        let message = text!(
            "このファイルは新しい書式（{format}）で書かれています。この dodome が読めるのは書式 {FORMAT} です",
            "the file has the newer format {format}, and this dodome reads format {FORMAT}"
        );
        let cure = text!("dodome を更新してください", "Update dodome");
        return Err(Mistake::new(message, cure).at_key("format").in_file(path, line()).into());
    }
    origin.add_toml(path, text, repaired);
    Ok(table)
}
