//! Packs over a toy standard, so that these tests hold whatever the shipped standards say.

mod borrowing;
mod cases;
mod effects;
mod mistakes;
mod overlays;

use dodome_api::{Identity, RuleError, RuleFile, Standard, Structure, Text};
use dodome_host::{
    files::Reach,
    input::parse_pack,
    mistake::Mistakes,
    outcome::Outcome,
    plugins::Registry,
    rules::RuleSet,
    sheet::{Recording, Sheet},
};
use std::{path::Path, sync::Arc};

struct Toy;

const TOY: &str = r#"
[publications.book]
name = "Book"
reference = "A book"
basis = "documented"

[factors]
"toy.load" = { value = 30, stricter = "higher", source = { in = "book" } }
"toy.allowable" = { value = 100, stricter = "lower", source = { in = "book", basis = "unconfirmed" } }
"toy.plain" = { value = 2, source = { in = "book" } }
"toy.shape" = { value = "flat", choices = { flat = "flat", round = "round" }, source = { in = "book" } }
"toy.curve" = { rows = [[0, 1], [10, 2]], stricter = "higher", source = { in = "book" } }

[formulas."toy.stress"]
formula = 'if(toy.shape == "flat", toy.load * toy.plain, toy.load) * toy.curve(5)'
source = { in = "book" }

[[checks]]
id = "toy.stress"
demand = "toy.stress"
limit = "toy.allowable"
source = { in = "book" }

[[checks]]
id = "toy.least"
demand = "toy.load"
relation = "at-least"
limit = "10"
source = { in = "book" }
"#;

impl Standard for Toy {
    fn identity(&self) -> Identity {
        Identity::new("toy", Text::same("Toy")).covering(&[Structure::Excavation])
    }

    fn rules(&self) -> Result<Vec<RuleFile>, RuleError> {
        RuleFile::parse_all(&[TOY])
    }
}

/// The toy standard and packs of id, base and body. Each body starts on line 4 of `ID.toml`.
fn registry(packs: &[(&str, &str, &str)]) -> Result<Registry, Mistakes> {
    let mut registry = Registry::default();
    registry.add_standard(&Toy)?;
    for (id, base, body) in packs {
        let text = format!("format = 1\nid = \"{id}\"\nextends = \"{base}\"\n{body}");
        registry.add_pack(parse_pack(&text, Path::new(&format!("{id}.toml")), &Reach::Anywhere)?)?;
    }
    Ok(registry)
}

fn pack(body: &str) -> Result<Arc<RuleSet>, Mistakes> {
    registry(&[("acme", "toy", body)])?.rules("acme")
}

fn outcome(body: &str) -> Result<Outcome, Mistakes> {
    Ok(Sheet::new(&*pack(body)?, Recording::Workings).finish("")?)
}

#[track_caller]
fn assert_says(text: impl ToString, parts: &[&str]) {
    let text = text.to_string();
    assert!(parts.iter().all(|part| text.contains(part)), "{parts:?} in {text}");
}
