//! Four standards on a section with three struts, from the project's text to the comparison's JSON.
//! Every run starts from a new registry, as the program does. `checks` is the same without the attribution.

use dodome_host::{case::Case, compare, files::Reach, input, plugins::Registry, sheet::Recording};
use {dodome_aij as _, dodome_jra as _, dodome_jswa as _, dodome_railway as _};

const STANDARDS: [&str; 4] = ["jra-1999", "railway-2001", "aij-2002", "jswa-1992"];
const METHODS: [&str; 2] = ["conventional", "elasto-plastic"];

fn main() {
    divan::main();
}

fn project(method: &str) -> String {
    format!("method = \"{method}\"\n{}", include_str!("three-struts.toml"))
}

#[divan::bench(args = METHODS, sample_count = 20)]
fn comparison(method: &str) -> String {
    let project = input::parse_project(&project(method), "section.toml".as_ref(), &Reach::Anywhere).unwrap();
    let comparison = compare::compare(&project, &Registry::built_in().unwrap(), &STANDARDS.map(str::to_owned));
    serde_json::to_string(&comparison.unwrap()).unwrap()
}

#[divan::bench(args = METHODS, sample_count = 20)]
fn checks(method: &str) -> [String; 4] {
    let (text, registry) = (project(method), Registry::built_in().unwrap());
    STANDARDS.map(|id| {
        let case = Case::parse(&text, "section.toml".as_ref(), &Reach::Anywhere, &registry, Some(id)).unwrap();
        serde_json::to_string(&case.check(Recording::Workings).unwrap()).unwrap()
    })
}
