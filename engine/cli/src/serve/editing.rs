//! Opening, changing and saving a project's text, and importing a ground for it.

use super::{
    Workbench,
    failure::{Failure, Reply},
};
use dodome_api::{Text, text};
use dodome_host::{
    edit::Draft,
    files::{self, limits},
    import,
    mistake::Mistakes,
};
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};
use std::path::Path;

/// Enough to paste the longest list of the model.
const MOST_EDITS: usize = 5000;

#[derive(Deserialize)]
pub struct Open {
    path: String,
}

pub fn open(bench: &Workbench, request: Open) -> Reply<Json> {
    let file = bench.folder.open(&request.path)?;
    Ok(json!({ "text": file.text, "stamp": file.stamp }))
}

#[derive(Deserialize)]
pub struct Save {
    path: String,
    text: String,
    stamp: Option<String>,
}

pub fn save(bench: &Workbench, request: Save) -> Reply<Json> {
    Ok(json!({ "stamp": bench.folder.save(&request.path, &request.text, request.stamp.as_deref())? }))
}

#[derive(Deserialize)]
pub struct Edits {
    path: String,
    text: String,
    edits: Vec<Edit>,
}

#[derive(Deserialize)]
#[serde(tag = "do", rename_all = "kebab-case")]
pub enum Edit {
    Set {
        key: String,
        value: Json,
    },
    Insert {
        key: String,
        value: Json,
    },
    Remove {
        key: String,
    },
    SwapWithNext {
        key: String,
    },
    /// Takes a table from the text of another file.
    Adopt {
        key: String,
        value: String,
    },
}

/// A text with what it says, or with nothing if it is not TOML.
#[derive(Serialize)]
pub struct Snapshot {
    text: String,
    stated: Option<Json>,
    merged: Option<Json>,
}

/// Makes all of the edits or none. Whether the result is a valid project is for a check to say.
pub fn edit(bench: &Workbench, Edits { path, text, edits }: Edits) -> Reply<Snapshot> {
    let path = bench.folder.place(&path)?;
    let text = edited(text, &edits, &path)?;
    let Ok(draft) = Draft::parse(&text, &path) else { return Ok(Snapshot { text, stated: None, merged: None }) };
    let merged = draft.merged(&path, &bench.folder.reach()).unwrap_or_else(|_| draft.json());
    Ok(Snapshot { text, stated: Some(draft.json()), merged: Some(merged) })
}

/// `text` after `edits`. Without any, it need not be TOML.
pub fn edited(text: String, edits: &[Edit], path: &Path) -> Reply<String> {
    let bounded = |text: String| limits::check_size(text.as_bytes(), limits::TOML_BYTES).map(|()| text);
    let text = bounded(text).map_err(Failure::refusing)?;
    if edits.is_empty() {
        return Ok(text);
    }
    if edits.len() > MOST_EDITS {
        return Err(Failure::refusing(text!(
            "一度に変更できるのは {MOST_EDITS} 箇所までです。貼り付ける範囲を小さくしてください",
            "at most {MOST_EDITS} cells can change at once; paste a smaller range"
        )));
    }
    let mut draft = Draft::parse(&text, path)?;
    edits.iter().try_for_each(|edit| apply(&mut draft, edit, path))?;
    bounded(draft.to_string()).map_err(Failure::refusing)
}

fn apply(draft: &mut Draft, edit: &Edit, path: &Path) -> Result<(), Mistakes> {
    Ok(match edit {
        Edit::Set { key, value } => draft.set(key, value.clone()),
        Edit::Insert { key, value } => draft.insert(key, value.clone()),
        Edit::Remove { key } => draft.remove(key),
        Edit::SwapWithNext { key } => draft.swap_with_next(key),
        Edit::Adopt { key, value } => draft.adopt(key, &Draft::parse(value, path)?),
    }?)
}

/// What the address says of a file that is sent whole.
#[derive(Deserialize)]
pub struct Upload {
    #[serde(default)]
    name: String,
    sheet: Option<String>,
}

pub fn import(upload: Upload, bytes: &[u8]) -> Reply<Json> {
    let ground = import::import(bytes, Path::new(&upload.name), upload.sheet.as_deref())?;
    let of_layers = (1..).zip(&ground.layers).flat_map(|(number, layer)| {
        let row = Text::new(format!("{number} 行目"), format!("Row {number}"));
        layer.warnings.iter().map(move |warning| row.join(": ", &warning.text))
    });
    let general = ground.warnings.iter().chain(&ground.water_warnings).map(|warning| warning.text.clone());
    let water = match ground.water {
        Some(_) => "found",
        None if ground.water_unresolved => "unresolved",
        None => "none",
    };
    Ok(json!({
        "toml": Text::each(|lang| ground.to_toml(lang)),
        "layers": ground.layers.len(),
        "water": water,
        "notes": general.chain(of_layers).collect::<Vec<_>>(),
    }))
}

/// The text of a dropped project, in whatever encoding it was saved.
pub fn decode(_: Upload, bytes: &[u8]) -> Reply<Json> {
    Ok(json!({ "text": files::decode(bytes).map_err(Failure::refusing)? }))
}
