//! Reads a rule pack.

use super::{parse::parse, shape::PACK, walk::conform};
use crate::files::{self, Reach};
use dodome_api::{RuleFile, text};
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    origin::{Document, Reading},
    spelling::fold,
};
use std::path::Path;

/// Reads the rule pack at `path`.
pub fn read_pack(path: &Path) -> Result<Document<RuleFile>, Mistakes> {
    parse_pack(&files::read_text(path)?, path, &Reach::Anywhere)
}

/// Reads `text` as if it were the rule pack at `path`. A pack names no other file, so `_reach` has no effect yet.
pub fn parse_pack(text: &str, path: &Path, _reach: &Reach) -> Result<Document<RuleFile>, Mistakes> {
    let mut origin = Reading::default();
    let table = parse(text, path, &mut origin)?;
    conform(&table, &PACK, origin.finish(), check_heading)
}

/// Checks what a pack must state beyond a standard's own files, and spells its id as ids are compared.
fn check_heading(pack: &mut RuleFile) -> Vec<Mistake> {
    pack.id = pack.id.as_deref().map(fold).filter(|id| !id.is_empty());
    let lacks_id = pack.id.is_none().then(|| {
        let cure = text!("id = \"acme-2026\" のように書いてください", "Give it one, as in id = \"acme-2026\"");
        Mistake::new(text!("ルールパックに id がありません", "the rule pack has no id"), cure).at_key("id")
    });
    Mistake::of_format(pack.format).into_iter().chain(lacks_id).collect()
}
