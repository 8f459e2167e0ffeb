//! Procedures name values by the vocabulary's constants, so that a slip does not compile.

use std::{fs, path::Path};

/// A literal on a line with one of these is a key of the project file, for a mistake or a default.
const OF_KEYS: [&str; 6] = ["key", ".into()", "Named::", "state_or_zero", "\"ground.layers\"", "///"];

fn literals(folder: &Path, found: &mut Vec<String>) {
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.file_stem().is_some_and(|name| name == "validate" || name == "vocabulary") {
            continue;
        } else if path.is_dir() {
            literals(&path, found);
            continue;
        }
        let is_id = |text: &&str| {
            let is_word =
                |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
            text.contains('.') && text.split('.').all(is_word)
        };
        let source = fs::read_to_string(&path).unwrap();
        for line in source.lines().filter(|line| !line.starts_with("//") && !OF_KEYS.iter().any(|it| line.contains(it)))
        {
            found
                .extend(line.split('"').skip(1).step_by(2).filter(is_id).map(|id| format!("{}: {id}", path.display())));
        }
    }
}

#[test]
fn no_procedure_spells_a_name_out() {
    let mut found = Vec::new();
    for folder in
        Path::new(env!("CARGO_MANIFEST_DIR")).join("src").read_dir().unwrap().map(|entry| entry.unwrap().path())
    {
        if folder.is_dir() {
            literals(&folder, &mut found);
        }
    }
    assert_eq!(found, [""; 0]);
}
