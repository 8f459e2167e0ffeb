//! The files that a document was read from.

use crate::{
    key,
    mistake::{MOST_SHOWN, Mistake, Mistakes},
    provenance::{hex, sha256},
};
use dodome_api::{RuleFile, Text, text};
use rustc_hash::FxHashMap;
use sha2::{Digest, Sha256};
use std::{
    path::{Path, PathBuf},
    sync::{Arc, OnceLock},
};
use toml::de::{DeTable, DeValue};

/// What a file says, and where it says it.
#[derive(Debug, Clone)]
pub struct Document<T> {
    pub value: T,
    pub origin: Origin,
}

/// Where a document came from. Later stages name only keys, and it finds their files and lines. Cheap to clone.
#[derive(Debug, Clone, Default)]
pub struct Origin {
    /// The document's own file first, then those that it includes in the order in which they win.
    sources: Vec<Arc<Source>>,
    logs: Vec<Arc<Source>>,
    /// For the index of a source, a key that it states in vain, with all under that key.
    overridden: Vec<(usize, String)>,
    /// The key of a layer in the document, and the key of the entry that changes it.
    amended: Vec<(String, String)>,
    notes: Vec<Text>,
    packs: Vec<Arc<Document<RuleFile>>>,
}

#[derive(Debug)]
struct Source {
    path: PathBuf,
    /// The text of a TOML file, or the hash of a log.
    text: String,
    /// The text as it was parsed, where that differs. It has the same lines.
    repaired: Option<String>,
    /// The line of each key, found only once a mistake needs it.
    lines: OnceLock<Lines>,
}

type Lines = FxHashMap<String, usize>;

/// The origin of a document that is still being read.
#[derive(Debug, Clone, Default)]
pub struct Reading(Origin);

impl std::ops::Deref for Reading {
    type Target = Origin;

    fn deref(&self) -> &Origin {
        &self.0
    }
}

impl Reading {
    pub fn add_toml(&mut self, path: &Path, text: String, repaired: Option<String>) {
        self.0.sources.push(Arc::new(Source { path: path.to_owned(), text, repaired, lines: OnceLock::new() }));
    }

    /// Notes that `key` of the file that was added last has no effect.
    pub fn override_last(&mut self, key: &str) {
        self.0.overridden.push((self.0.sources.len() - 1, key::comparable(key)));
    }

    /// Adds the log that gives the list at `list`: each layer's line, and the index of the entry that changes it.
    pub fn add_log(&mut self, path: &Path, bytes: &[u8], list: &str, layers: &[(usize, Option<usize>)]) {
        let mut lines = Lines::default();
        for (index, &(line, amendment)) in layers.iter().enumerate() {
            let layer = key::item(list, index);
            self.0.amended.extend(amendment.map(|entry| (layer.clone(), key::item(list, entry))));
            lines.insert(layer, line);
        }
        let text = sha256(bytes);
        self.0.logs.push(Arc::new(Source { path: path.to_owned(), text, repaired: None, lines: lines.into() }));
    }

    pub fn add_note(&mut self, note: Text) {
        self.0.notes.push(note);
    }

    pub fn add_pack(&mut self, pack: Document<RuleFile>) {
        self.0.packs.push(Arc::new(pack));
    }

    /// `mistake` at its key in one of the included files, whether or not that key wins.
    pub fn locate_in(&self, file: &Path, mistake: Mistake) -> Mistake {
        let source = self.0.sources.iter().find(|source| source.path == file);
        let line = source.zip(mistake.key.as_ref()).and_then(|(source, key)| source.lines().get(key).copied());
        mistake.in_file(file, line)
    }

    pub fn finish(self) -> Origin {
        self.0
    }
}

impl Origin {
    /// The rule packs that the document names.
    pub fn packs(&self) -> &[Arc<Document<RuleFile>>] {
        &self.packs
    }

    /// What was guessed or dropped in reading a log that the document names. A result must show these.
    pub fn notes(&self) -> &[Text] {
        &self.notes
    }

    /// Every file that was read, the document's own first.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.sources.iter().chain(&self.logs).map(|source| source.path.as_path())
    }

    /// The folder of the file that states `key`, from which a path under that key starts.
    pub fn folder_of(&self, key: &str) -> &Path {
        let file = if self.sources.len() > 1 { self.find(key).map(|(source, _)| source.path.as_path()) } else { None };
        file.unwrap_or(self.path()).parent().unwrap_or(Path::new(""))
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
        for (index, source) in self.sources.iter().chain(&self.logs).enumerate() {
            hash.update(if index == 0 { "" } else { "\0" });
            hash.update(&source.text);
        }
        hex(&hash.finalize())
    }

    /// `mistake` with the file and line of its key, or of the nearest table or list that holds that key.
    pub fn locate(&self, mistake: Mistake) -> Mistake {
        let (Some(own), None) = (self.sources.first(), &mistake.file) else { return mistake };
        let path = mistake.key.clone().unwrap_or_default();
        let amendment = self.amended.iter().find_map(|(layer, entry)| Some(entry.clone() + path.strip_prefix(layer)?));
        let logged = || {
            self.logs
                .iter()
                .find_map(|log| Some((&**log, key::ancestry(&path).find_map(|it| log.lines().get(it).copied())?)))
        };
        let found = match &amendment {
            Some(entry) => self.find(entry),
            None => logged().or_else(|| self.find(&path)),
        };
        let mistake = Mistake { key: amendment.or(mistake.key), ..mistake };
        match found {
            Some((source, line)) => mistake.in_file(&source.path, Some(line)),
            None => mistake.in_file(&own.path, None),
        }
    }

    fn find(&self, path: &str) -> Option<(&Source, usize)> {
        key::ancestry(&key::comparable(path)).find_map(|path| {
            self.sources.iter().enumerate().find_map(|(index, source)| {
                let is_overridden =
                    |(of, key): &(usize, String)| *of == index && key::ancestry(path).any(|it| it == key);
                let line = source.lines().get(path).filter(|_| !self.overridden.iter().any(is_overridden))?;
                Some((&**source, *line))
            })
        })
    }

    /// Whether any of the files states the key `path`, whose value is zero or false.
    #[doc(hidden)]
    pub fn states_zero(&self, path: &str) -> bool {
        let name = path.rsplit('.').next().unwrap_or(path);
        // Finding the keys takes a second parse, which a look at the text mostly saves.
        let may_be_zero = |rest: &str| {
            let value = rest.trim_start_matches([' ', '\t', '"', '\'']).strip_prefix('=').map(str::trim_start);
            value.is_some_and(|value| !value.starts_with(|first| matches!(first, '1'..='9' | 't')))
        };
        let may_state =
            |text: &str| text.match_indices(name).any(|(start, _)| may_be_zero(&text[start + name.len()..]));
        self.sources.iter().any(|it| may_state(it.toml()) && it.lines().contains_key(&key::comparable(path)))
    }

    /// Locates each mistake, and puts them in the order of their lines. Past a limit, they are only counted.
    pub fn locate_all(&self, mut mistakes: Vec<Mistake>) -> Mistakes {
        let rest = mistakes.len().saturating_sub(MOST_SHOWN);
        mistakes.truncate(MOST_SHOWN);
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

/// The line of a key, in the form in which paths are compared.
pub fn line_of(toml: &str, name: &str) -> Option<usize> {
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
