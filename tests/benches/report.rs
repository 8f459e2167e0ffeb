//! The report of a section with three struts, from the project's text to the file's bytes.
//! Every run starts from a new registry, as the program does. `check` is the share that is not the report's.

use dodome_api::Lang;
use dodome_host::{case::Case, files::Reach, outcome::Outcome, plugins::Registry, sheet::Recording};
use dodome_jra as _;
use dodome_report::{Detail, Document, Format};

const METHODS: [&str; 2] = ["conventional", "elasto-plastic"];

fn main() {
    divan::main();
}

#[divan::bench(args = METHODS, sample_count = 20)]
fn check(method: &str) -> (Case, Outcome) {
    let text = format!("method = \"{method}\"\n{}", include_str!("three-struts.toml"));
    let registry = Registry::built_in().unwrap();
    let case = Case::parse(&text, "section.toml".as_ref(), &Reach::Anywhere, &registry, Some("jra-1999")).unwrap();
    let outcome = case.check(Recording::Workings).unwrap();
    (case, outcome)
}

fn report(method: &str, format: Format) -> Vec<u8> {
    let (case, outcome) = check(method);
    Document::report(&case.project.value, &outcome, Detail::Full, Lang::Ja).render(format).unwrap()
}

#[divan::bench(args = METHODS, sample_count = 20)]
fn html(method: &str) -> Vec<u8> {
    report(method, Format::Html)
}

#[divan::bench(args = METHODS, sample_count = 20)]
fn xlsx(method: &str) -> Vec<u8> {
    report(method, Format::Xlsx)
}
