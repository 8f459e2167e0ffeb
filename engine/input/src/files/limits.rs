//! Bounds on input, far above real use. docs/import.md states them.

use dodome_api::{Text, text};

const MB: usize = 1 << 20;

/// The size of any file that is read.
pub const FILE_BYTES: usize = 16 * MB;
/// The size of a file of saved results, which may hold a whole job's.
pub const RESULT_BYTES: usize = 512 * MB;
/// The size of a project file or a rule pack.
pub const TOML_BYTES: usize = 2 * MB;
/// The size of a workbook once it is unpacked.
pub const UNPACKED_BYTES: usize = 64 * MB;
/// The cells that hold something, in one table or workbook.
pub const CELLS: usize = 200_000;
/// The sheets of one workbook.
pub const SHEETS: usize = 250;
/// The layers of one ground.
pub const LAYERS: usize = 500;
/// The entries of any list or table that has no limit of its own.
pub const ITEMS: usize = 5000;
/// The files that one project includes, directly or not.
pub const INCLUDES: usize = 16;
/// The mistakes that are shown for one file.
pub const MISTAKES: usize = dodome_sheet::mistake::MOST_SHOWN;
/// The depth to which XML elements nest.
pub const XML_DEPTH: usize = 64;
/// The elements, texts and comments of one XML file.
pub const XML_NODES: u32 = 1_000_000;

/// Refuses `bytes` if there are more than `limit`.
pub fn check_size(bytes: &[u8], limit: usize) -> Result<(), Text> {
    if bytes.len() <= limit {
        return Ok(());
    }
    let limit = limit / MB;
    Err(text!(
        "ファイルが上限の {limit} MB を超えています。正しいファイルか確かめてください",
        "the file is larger than the limit of {limit} MB; check that it is the right one"
    ))
}
