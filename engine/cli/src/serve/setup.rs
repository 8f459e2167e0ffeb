//! What the page builds its forms from.

use super::{Workbench, failure::Reply};
use crate::templates::TEMPLATES;
use dodome_api::{Choice, Structure, Text, project::Project};
use dodome_host::{
    sections::{self, Shape},
    structures::KINDS,
};
use serde::{Serialize, de::IgnoredAny};
use serde_json::{Value as Json, json};

#[derive(Serialize)]
pub struct Standard {
    pub id: String,
    pub name: Text,
    /// Empty for a pack that covers what its base covers.
    pub structures: Vec<Structure>,
}

pub fn setup(bench: &Workbench, _: IgnoredAny) -> Reply<Json> {
    let standards = bench.registry.identities().map(|identity| Standard {
        id: identity.id.clone(),
        name: identity.name.clone(),
        structures: identity.structures.clone(),
    });
    let sections = sections::catalogue().iter().map(|it| json!({ "name": it.name, "sheet": it.shape != Shape::H }));
    let templates = TEMPLATES.iter().map(|it| json!({ "kind": it.kind, "title": it.title(), "text": it.text }));
    let structures = KINDS.map(|kind| {
        let (id, title, tables) = (kind.structure, kind.structure.title(), kind.tables().collect::<Vec<_>>());
        json!({ "id": id, "title": title, "describedBy": kind.described_by, "tables": tables })
    });
    Ok(json!({
        "version": env!("CARGO_PKG_VERSION"),
        "folder": bench.folder.root().to_string_lossy(),
        "lang": bench.lang,
        "schema": schemars::schema_for!(Project),
        "templates": templates.collect::<Vec<_>>(),
        "standards": standards.collect::<Vec<_>>(),
        "structures": structures,
        "sections": sections.collect::<Vec<_>>(),
    }))
}
