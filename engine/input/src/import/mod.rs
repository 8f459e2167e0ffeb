//! Turns a borehole log or a soil table into a ground. It says what it guessed or dropped, and invents no value.

mod borehole;
mod delimited;
mod ground;
mod print;
mod soil_name;
mod table;
#[cfg(test)]
mod tests;
mod workbook;

pub use ground::{Imported, Layer, Remark};
pub(crate) use soil_name::classify;

use crate::files::{self, limits};
use dodome_api::text;
use dodome_sheet::{mistake::Mistakes, spelling::quoted};
use ground::{Refusal, rounded, too_many_layers};
use std::path::Path;

/// Reads borehole XML, delimited text or an xlsx workbook, told apart by content. `sheet` picks a workbook's sheet.
/// `path` only names the file in mistakes.
pub fn import(bytes: &[u8], path: &Path, sheet: Option<&str>) -> Result<Imported, Mistakes> {
    import_with_tests(bytes, path, sheet).map(|(ground, _)| ground)
}

/// As [`import`], with the penetration tests of each layer of a borehole log.
pub(crate) fn import_with_tests(
    bytes: &[u8],
    path: &Path,
    sheet: Option<&str>,
) -> Result<(Imported, Vec<Vec<f64>>), Mistakes> {
    read(bytes, sheet).map_err(|Refusal(remarks)| Mistakes(remarks.iter().map(|remark| remark.in_file(path)).collect()))
}

fn read(bytes: &[u8], sheet: Option<&str>) -> Result<(Imported, Vec<Vec<f64>>), Refusal> {
    files::limits::check_size(bytes, limits::FILE_BYTES)?;
    if bytes.starts_with(b"PK\x03\x04") {
        return Ok((workbook::read(bytes, sheet)?, Vec::new()));
    }
    if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(text!(
            "旧形式（.xls）かパスワード付きのブックです。パスワードなしの .xlsx で保存してください",
            "this is an old (.xls) or password-protected workbook; save it as .xlsx without a password"
        )
        .into());
    }
    if sheet.is_some() {
        return Err(
            text!("シートを選べるのは .xlsx だけです", "only an .xlsx workbook has sheets to choose from").into()
        );
    }
    let content = files::decode(bytes)?;
    if content.trim().is_empty() {
        return Err(text!("ファイルが空です", "the file is empty").into());
    }
    // A table's title may be in angle brackets too.
    let is_xml = content.trim_start().starts_with('<') && (content.contains("</") || content.contains("<?xml"));
    if is_xml { borehole::read(&content) } else { Ok((delimited::read(&content)?, Vec::new())) }
}
