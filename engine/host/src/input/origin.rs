//! The files that a document was read from.

use super::key;
use crate::{
    files::limits,
    mistake::{Mistake, Mistakes},
};
use dodome_api::text;
use rustc_hash::FxHashMap;
use sha2::{Digest, Sha256};
use std::{
    path::{Path, PathBuf},
    sync::{Arc, OnceLock},
};
use toml::de::{DeTable, DeValue};

/// Where a document came from. Later stages name only keys, and it finds their files and lines. Cheap to clone.
#[derive(Debug, Clone, Default)]
pub struct Origin {
    /// The document's own file first, then in the order in which they win.
    sources: Vec<Arc<Source>>,
}

#[derive(Debug)]
struct Source {
    path: PathBuf,
    text: String,
    /// The text as it was parsed, where that differs. It has the same lines.
    repaired: Option<String>,
    /// The line of each key, found only once a mistake needs it.
    lines: OnceLock<Lines>,
}

type Lines = FxHashMap<String, usize>;

impl Origin {
    pub(super) fn add_toml(&mut self, path: &Path, text: String, repaired: Option<String>) {
        self.sources.push(Arc::new(Source { path: path.to_owned(), text, repaired, lines: OnceLock::new() }));
    }

    /// The document's own file; empty if it has none.
    pub fn path(&self) -> &Path {
        self.sources.first().map_or(Path::new(""), |source| &source.path)
    }

    /// The text of the document's own file, as valid TOML.
    pub fn text(&self) -> &str {
        self.sources.first().map_or("", |source| source.toml())
    }

    /// A hash of the text of everything that was read. For one UTF-8 file with `\n`, it is that file's SHA-256.
    pub fn sha256(&self) -> String {
        let mut hash = Sha256::new();
        for (index, source) in self.sources.iter().enumerate() {
            hash.update(if index == 0 { "" } else { "\0" });
            hash.update(&source.text);
        }
        hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
    }

    /// `mistake` with the file and line of its key, or of the nearest table or list that holds that key.
    pub fn locate(&self, mistake: Mistake) -> Mistake {
        let (Some(own), None) = (self.sources.first(), &mistake.file) else { return mistake };
        let path = key::comparable(mistake.key.as_deref().unwrap_or_default());
        let found = key::ancestry(&path)
            .find_map(|path| self.sources.iter().find_map(|source| Some((source, *source.lines().get(path)?))));
        match found {
            Some((source, line)) => mistake.in_file(&source.path, Some(line)),
            None => mistake.in_file(&own.path, None),
        }
    }

    /// Locates each mistake, and puts them in the order of their lines. Past a limit, they are only counted.
    pub fn locate_all(&self, mut mistakes: Vec<Mistake>) -> Mistakes {
        let rest = mistakes.len().saturating_sub(limits::MISTAKES);
        mistakes.truncate(limits::MISTAKES);
        let mut located: Vec<Mistake> = mistakes.into_iter().map(|mistake| self.locate(mistake)).collect();
        located.sort_by(|a, b| (&a.file, a.line).cmp(&(&b.file, b.line)));
        if rest > 0 {
            let message = text!("ほかに {rest} 件以上の誤りがあります", "there are at least {rest} more mistakes");
            located.push(self.locate(Mistake::new(message, text!("先に上の誤りを直してください", "Mend these first"))));
        }
        Mistakes(located)
    }
}

impl Source {
    fn toml(&self) -> &str {
        self.repaired.as_deref().unwrap_or(&self.text)
    }

    fn lines(&self) -> &Lines {
        self.lines.get_or_init(|| lines(self.toml()))
    }
}

/// The line of a top-level key.
pub(super) fn line_of(toml: &str, name: &str) -> Option<usize> {
    lines(toml).get(name).copied()
}

fn lines(toml: &str) -> Lines {
    let mut offsets = Lines::default();
    note_offsets(&DeValue::Table(DeTable::parse_recoverable(toml).0.into_inner()), "", &mut offsets);
    let ends: Vec<usize> = toml.match_indices('\n').map(|(offset, _)| offset).collect();
    offsets.into_iter().map(|(path, offset)| (path, ends.partition_point(|&end| end < offset) + 1)).collect()
}

fn note_offsets(value: &DeValue, path: &str, offsets: &mut Lines) {
    // No key of the model is so long, and long paths would take memory by the square.
    if path.len() > 400 {
        return;
    }
    let mut note = |path: String, offset: usize, inner: &DeValue| {
        note_offsets(inner, &path, offsets);
        offsets.insert(path, offset);
    };
    match value {
        DeValue::Table(table) => table.iter().for_each(|(name, inner)| {
            note(key::comparable(&key::child(path, name.get_ref())), name.span().start, inner.get_ref());
        }),
        DeValue::Array(items) => items.iter().enumerate().for_each(|(index, inner)| {
            note(key::item(path, index), inner.span().start, inner.get_ref());
        }),
        _ => {}
    }
}
