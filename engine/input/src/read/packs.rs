//! Reads the rule packs that a project names. They are data; a project can never name a library.

use super::read_pack;
use crate::files::{Reach, limits};
use dodome_api::{Text, text};
use dodome_sheet::{
    key,
    mistake::{Mistake, Mistakes},
    origin::Reading,
};
use toml::{Table, Value};

pub fn resolve(table: &Table, reach: &Reach, origin: &mut Reading) -> Result<(), Mistakes> {
    let names: Vec<&str> = match key::get(table, "packs") {
        Some(Value::Array(names)) => names.iter().filter_map(Value::as_str).collect(),
        other => other.and_then(Value::as_str).into_iter().collect(),
    };
    for (index, name) in names.into_iter().enumerate() {
        let refuse = |message, cure| origin.locate(Mistake::new(message, cure).at_key("packs"));
        if index == limits::INCLUDES {
            let message = text!("ルールパックは {index} 個までです", "a project can name at most {index} packs");
            return Err(refuse(message, Text::default()).into());
        }
        if !name.trim().to_ascii_lowercase().ends_with(".toml") {
            let message = text!("{name} はルールパック（.toml）ではありません", "{name} is not a rule pack (.toml)");
            let cure = text!(
                "ライブラリはコードを実行するため、--plugin でだけ読み込めます",
                "a library runs code, so only --plugin loads one"
            );
            return Err(refuse(message, cure).into());
        }
        let path =
            reach.locate(origin.folder_of("packs"), name).map_err(|error| refuse(error.text(), Text::default()))?;
        origin.add_pack(read_pack(&path)?);
    }
    Ok(())
}
