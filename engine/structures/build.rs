//! Writes a Rust constant for each name of the vocabulary, so that a misspelt one does not compile.

use std::{
    collections::BTreeSet,
    env,
    error::Error,
    fmt::Write,
    fs,
    path::{Path, PathBuf},
};
use toml::{Table, Value};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Each module of constants: its name, what it holds, and the tables that it is made from.
const MODULES: [(&str, &str, &[&str]); 5] = [
    ("term", "The names of values.", &["facts", "asked"]),
    ("scope", "The kinds of scope.", &["scopes"]),
    ("display", "The names of tables and profiles.", &["displays"]),
    ("check", "The ids of the checks that procedures consult.", &["checks"]),
    ("limit", "The bounds of the engine's models.", &["limits"]),
];

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=src");
    let paths = vocabulary_files(&Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("src"))?;
    let read = |path: &PathBuf| Ok(fs::read_to_string(path)?.parse().map_err(|error| format!("{path:?}: {error}"))?);
    let files = paths.iter().map(read).collect::<Result<Vec<Table>>>()?;
    let mut code = glossary(&paths, &files)?;
    for (module, about, tables) in MODULES {
        writeln!(code, "/// {about}\npub mod {module} {{")?;
        for (id, _) in entries(&files, tables) {
            writeln!(code, "/// `{id}`\npub const {}: &str = {id:?};", id.to_uppercase().replace(['.', '-'], "_"))?;
        }
        code += "}\n";
    }
    code += &alternatives(&files)?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("vocabulary.rs"), code)?)
}

/// The files of each folder's `vocabulary` folder.
fn vocabulary_files(source: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for folder in source.read_dir()? {
        for file in folder?.path().join("vocabulary").read_dir().into_iter().flatten() {
            paths.push(file?.path());
        }
    }
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "toml"));
    paths.sort();
    Ok(paths)
}

fn entries<'f>(files: &'f [Table], tables: &'f [&str]) -> impl Iterator<Item = (&'f String, &'f Value)> {
    files.iter().flat_map(|file| tables.iter().filter_map(|name| file.get(*name)?.as_table()).flatten())
}

/// Hands the files to the sheet, with the lists of the project that they name.
fn glossary(paths: &[PathBuf], files: &[Table]) -> Result<String> {
    let lists: BTreeSet<_> =
        entries(files, &["facts", "asked"]).filter_map(|(_, entry)| entry.get("choice")?.as_str()).collect();
    let mut code = String::from("inventory::submit!(dodome_sheet::vocabulary::Glossary {\nfiles: &[\n");
    paths.iter().try_for_each(|path| writeln!(code, "include_str!({path:?}),"))?;
    code += "],\nwords_of: |list| match list {\n";
    for list in lists {
        writeln!(code, "{list:?} => dodome_sheet::vocabulary::words_of::<dodome_api::project::{list}>(),")?;
    }
    Ok(code + "_ => unreachable!(\"every list of the files is named above\"),\n},\n});\n")
}

/// An enum for each choice that a standard makes among a procedure's alternatives.
fn alternatives(files: &[Table]) -> Result<String> {
    let camel =
        |id: &str| -> String { id.split(['.', '_', '-']).map(|word| word[..1].to_uppercase() + &word[1..]).collect() };
    let mut code = String::from("pub(crate) mod choice {\n");
    for (id, entry) in entries(files, &["asked"]) {
        let Some(words) = entry.get("words").and_then(Value::as_table) else { continue };
        let (name, variants) = (camel(id), words.keys().map(|word| camel(word)).collect::<Vec<_>>().join(", "));
        writeln!(code, "#[derive(Clone, Copy, PartialEq)]\npub enum {name} {{ {variants} }}")?;
        writeln!(code, "impl dodome_sheet::vocabulary::Alternatives for {name} {{\nconst TERM: &str = {id:?};")?;
        code += "fn of(word: &str) -> Option<Self> {\nmatch word {\n";
        words.keys().try_for_each(|word| writeln!(code, "{word:?} => Some(Self::{}),", camel(word)))?;
        writeln!(
            code,
            "_ => None,\n}}\n}}\nfn word(self) -> &'static str {{ {:?}[self as usize] }}\n}}",
            Vec::from_iter(words.keys())
        )?;
    }
    Ok(code + "}\n")
}
