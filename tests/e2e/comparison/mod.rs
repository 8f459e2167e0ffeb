//! Packs over the shipped standards, and comparisons between them.

mod attribution;
mod columns;
mod overrides;
mod reliance;

use crate::support::REGISTRY;
use dodome_host::{
    compare::{self, Comparison},
    files::Reach,
    input::{self, Document},
    plugins::Registry,
};

const CANTILEVER: &str = include_str!("../../../examples/cantilever.toml");
const SOLDIER_PILE: &str = include_str!("../../../examples/soldier-pile.toml");
const THREE_STRUTS: &str = include_str!("../../benches/three-struts.toml");
const STANDARDS: [&str; 4] = ["jra-1999", "railway-2001", "aij-2002", "jswa-1992"];

fn project(text: &str) -> Document<dodome_api::project::Project> {
    input::parse_project(text, "section.toml".as_ref(), &Reach::Anywhere).unwrap()
}

/// The shipped standards and packs of id, base and body.
fn registry(packs: &[(&str, &str, &str)]) -> Registry {
    let mut registry = REGISTRY.clone();
    for (id, base, body) in packs {
        let text = format!("format = 1\nid = '{id}'\nextends = '{base}'\n{body}");
        registry.add_pack(input::parse_pack(&text, "pack.toml".as_ref(), &Reach::Anywhere).unwrap()).unwrap();
    }
    registry
}

fn factor(id: &str, value: f64) -> String {
    format!("factors.'{id}' = {{ value = {value}, source = 'in-house' }}\n")
}

fn compared(text: &str, registry: &Registry, standards: &[&str]) -> Comparison {
    let standards: Vec<_> = standards.iter().map(|id| (*id).to_owned()).collect();
    compare::compare(&project(text), registry, &standards).unwrap()
}

/// `jra-1999` beside a pack over it.
fn against_pack(text: &str, body: &str) -> Comparison {
    compared(text, &registry(&[("acme", "jra-1999", body)]), &["jra-1999", "acme"])
}
