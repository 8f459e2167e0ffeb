//! `dodome new plugin`: the example plugin as a crate of its own. It carries a copy of `dodome-api`, so that it
//! builds anywhere, against the very version that will load it.

use crate::console;
use anyhow::{Context, Result};
use dodome_api::{Lang, text};
use dodome_host::files;
use std::{
    env::consts::{DLL_PREFIX, DLL_SUFFIX},
    path::Path,
};
use toml::{Table, Value};

const NAME: &str = "acme-plugin";
const API_SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/api_sources.rs"));

macro_rules! from_repository {
    ($path:literal) => {
        include_str!(concat!("../../../../", $path))
    };
}

pub fn create(folder: Option<&Path>, lang: Lang) -> Result<()> {
    let folder = folder.unwrap_or(Path::new(NAME));
    let manifest = from_repository!("examples/rust-plugin/Cargo.toml").replace("../../engine/api", "dodome-api");
    let manifest = manifest.replace("[workspace]", "[workspace]\nexclude = [\"dodome-api\"]");
    let api_manifest = api_manifest()?;
    let own = [
        ("Cargo.toml", manifest.as_str()),
        ("Cargo.lock", from_repository!("examples/rust-plugin/Cargo.lock")),
        ("rules.toml", from_repository!("examples/rust-plugin/rules.toml")),
        ("src/lib.rs", from_repository!("examples/rust-plugin/src/lib.rs")),
        ("rustfmt.toml", from_repository!("rustfmt.toml")),
        (".gitignore", "/target\n"),
        ("dodome-api/Cargo.toml", api_manifest.as_str()),
    ];
    let api = API_SOURCES.iter().map(|(name, text)| (Path::new("dodome-api").join(name), *text));
    files::create_folder(folder, own.into_iter().map(|(name, text)| (name.into(), text)).chain(api))?;
    let library = format!("target/release/{DLL_PREFIX}{}{DLL_SUFFIX}", NAME.replace('-', "_"));
    let made = text!("{} を作りました。その中で次を実行してください", "Created {}. In it, run:", folder.display());
    console::print(&format!("{}\n  cargo build --release\n  dodome test {library}\n", made.get(lang)))
}

/// The manifest of `dodome-api`, with what it inherits from the workspace written out.
fn api_manifest() -> Result<String> {
    let root: Table = from_repository!("Cargo.toml").parse()?;
    let mut manifest: Table = from_repository!("engine/api/Cargo.toml").parse()?;
    manifest.remove("lints");
    for (table, shared) in
        [("package", "package"), ("dependencies", "dependencies"), ("dev-dependencies", "dependencies")]
    {
        for (key, value) in manifest.get_mut(table).and_then(Value::as_table_mut).into_iter().flatten() {
            if value.get("workspace").is_some() {
                *value = root["workspace"][shared].get(key).context("the workspace lacks a key")?.clone();
            }
        }
    }
    Ok(manifest.to_string())
}
