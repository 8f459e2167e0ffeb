mod borehole;
mod table;

use super::*;
use dodome_api::Lang;

fn read(content: &str) -> Imported {
    super::read(content.as_bytes(), None).unwrap_or_else(|refusal| panic!("{refusal:?}\n{content}")).0
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    import(bytes.as_ref(), Path::new("f"), None).expect_err("it should be refused").to_string()
}

fn ns(ground: &Imported) -> Vec<Option<f64>> {
    ground.layers.iter().map(|layer| layer.constant("n")).collect()
}

fn bottoms(ground: &Imported) -> Vec<f64> {
    ground.layers.iter().map(|layer| layer.bottom).collect()
}

/// The printed line that starts with `start`.
fn printed(ground: &Imported, start: &str) -> String {
    let table = ground.to_toml(Lang::En);
    table.lines().find(|line| line.trim().starts_with(start)).unwrap_or_else(|| panic!("{table}")).to_owned()
}

#[track_caller]
fn assert_says(message: &str, parts: &[&str]) {
    assert!(parts.iter().all(|part| message.contains(part)), "{parts:?} in {message}");
}

impl Layer {
    fn constant(&self, key: &str) -> Option<f64> {
        self.constants.iter().find(|(known, _)| *known == key).map(|&(_, value)| value)
    }
}
