//! Builds the release archive for this system into `dist/`, and prints its path. Run it as `cargo archive`.
//!
//! It is an example so that the repository has one program only, which `cargo install --git` then needs no name for.

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use std::{
    collections::BTreeSet,
    env::consts::{ARCH, EXE_SUFFIX, OS},
    fs,
    io::{Cursor, Write},
    path::{Path, PathBuf},
    process::{Command, Stdio},
};
use zip::{ZipWriter, write::SimpleFileOptions};

const CONTENTS: [&str; 4] = ["README.md", "docs", "examples", "schemas"];
/// Each shell, with the name that it looks for.
const COMPLETIONS: [(&str, &str); 4] =
    [("bash", "dodome.bash"), ("zsh", "_dodome"), ("fish", "dodome.fish"), ("powershell", "dodome.ps1")];

/// For Windows: opens the workbench on a folder that is dropped on it, or else on the user's documents.
const LAUNCHER: &str = r#"@echo off
set "folder=%~1"
if not defined folder set "folder=%USERPROFILE%\Documents"
"%~dp0dodome.exe" serve "%folder%" || pause
"#;

fn main() -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).context("no workspace")?;
    let program = build(root)?;
    let name = format!("dodome-{}-{OS}-{ARCH}", env!("CARGO_PKG_VERSION"));
    let mut archive = Archive { zip: ZipWriter::new(Cursor::new(Vec::new())), folder: name.clone() };
    archive.add(&format!("dodome{EXE_SUFFIX}"), &fs::read(&program)?, 0o755)?;
    if cfg!(windows) {
        archive.add("dodome-workbench.cmd", LAUNCHER.replace('\n', "\r\n").as_bytes(), 0o644)?;
    }
    for entry in CONTENTS {
        archive.add_tree(root, entry)?;
    }
    for (shell, file) in COMPLETIONS {
        let script = output(Command::new(&program).args(["completions", shell, "--lang", "ja"]))?;
        // Windows PowerShell reads a script without a byte-order mark as cp932.
        let mark = if shell == "powershell" { "\u{feff}" } else { "" };
        archive.add(&format!("completions/{file}"), format!("{mark}{script}").as_bytes(), 0o644)?;
    }
    archive.add("THIRD-PARTY.txt", notices(root)?.as_bytes(), 0o644)?;
    let path = root.join("dist").join(format!("{name}.zip"));
    fs::create_dir_all(root.join("dist"))?;
    dodome_host::files::write_atomically(&path, archive.zip.finish()?.get_ref())?;
    println!("{}", path.display());
    Ok(())
}

struct Archive {
    zip: ZipWriter<Cursor<Vec<u8>>>,
    folder: String,
}

impl Archive {
    fn add(&mut self, name: &str, bytes: &[u8], mode: u32) -> Result<()> {
        self.zip.start_file(format!("{}/{name}", self.folder), SimpleFileOptions::default().unix_permissions(mode))?;
        Ok(self.zip.write_all(bytes)?)
    }

    /// Adds a file, or a folder without what building in it left behind.
    fn add_tree(&mut self, root: &Path, name: &str) -> Result<()> {
        let path = root.join(name);
        if !path.is_dir() {
            return self.add(name, &fs::read(&path).with_context(|| format!("cannot read {name}"))?, 0o644);
        }
        let mut wanted = names_in(&path)?;
        wanted.retain(|inner| !["target", "Cargo.lock"].contains(&inner.as_str()) && !inner.starts_with('.'));
        wanted.iter().try_for_each(|inner| self.add_tree(root, &format!("{name}/{inner}")))
    }
}

fn names_in(folder: &Path) -> Result<BTreeSet<String>> {
    fs::read_dir(folder)?.map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned())).collect()
}

fn output(command: &mut Command) -> Result<String> {
    let done = command.stderr(Stdio::inherit()).output().with_context(|| format!("cannot run {command:?}"))?;
    ensure!(done.status.success(), "{command:?} failed");
    Ok(String::from_utf8(done.stdout)?)
}

fn cargo(root: &Path, line: &str) -> Result<String> {
    output(Command::new(env!("CARGO")).current_dir(root).args(line.split(' ')))
}

fn build(root: &Path) -> Result<PathBuf> {
    let messages = cargo(root, "build --release --locked -p dodome --message-format json-render-diagnostics")?;
    let mut messages = messages.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
    messages.find_map(|message| message["executable"].as_str().map(PathBuf::from)).context("cargo built no program")
}

/// The licences of the crates that the program is built from.
fn notices(root: &Path) -> Result<String> {
    let used = cargo(root, "tree --locked -p dodome --edges normal,no-proc-macro --prefix none")?;
    let used: BTreeSet<&str> = used.lines().map(|line| line.trim_end_matches(" (*)")).collect();
    let metadata = cargo(root, "metadata --locked --format-version 1 --filter-platform host-tuple")?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let mut notices = "dodome is built from these crates, each under its own licence.\n".to_owned();
    for package in metadata["packages"].as_array().context("cargo listed no packages")? {
        let field = |name| package[name].as_str().unwrap_or_default();
        let name = format!("{} v{}", field("name"), field("version"));
        if !used.contains(&*name) {
            continue;
        }
        notices += &format!("\n==== {name} ({})\n", field("license"));
        let folder = Path::new(field("manifest_path")).with_file_name("");
        for file in names_in(&folder)? {
            let is_notice = ["LICEN", "COPY", "NOTICE"].iter().any(|start| file.to_uppercase().starts_with(start));
            if is_notice && folder.join(&file).is_file() {
                notices += &format!("\n{}", String::from_utf8_lossy(&fs::read(folder.join(file))?));
            }
        }
    }
    Ok(notices)
}
