//! A whole check of a three-strut wall by a staged method: reading it, the analysis, and every check.

use divan::{Bencher, black_box};
use dodome_aij as _;
use dodome_host::{case::Case, files::Reach, plugins::Registry, procedure, sheet::Recording};
use dodome_jra as _;
use std::path::Path;

const REFERENCE: &str = include_str!("../references/elasto-plastic-jra.toml");
const TWO_SIDED: &str = include_str!("../references/two-sided-aij.toml");
/// With members, preloads, a neighbour, and a toe to be found.
const DESIGN: &str = include_str!("../../examples/staged.toml");

fn read(text: &str, registry: &Registry) -> Case {
    Case::parse(text, Path::new("wall.toml"), &Reach::Anywhere, registry, None).expect("the project is valid")
}

fn check(bencher: Bencher, text: &str, recording: Recording) {
    let case = read(text, &Registry::built_in().expect("the standards load"));
    bencher.bench_local(|| procedure::check(black_box(&case.project.value), &case.rules, recording).is_ok());
}

#[divan::bench(args = [Recording::Off, Recording::Values, Recording::Workings], min_time = 1)]
fn reference(bencher: Bencher, recording: Recording) {
    check(bencher, REFERENCE, recording);
}

#[divan::bench(min_time = 1)]
fn two_sided(bencher: Bencher) {
    check(bencher, TWO_SIDED, Recording::Off);
}

#[divan::bench(min_time = 1)]
fn design_candidate(bencher: Bencher) {
    check(bencher, DESIGN, Recording::Off);
}

#[divan::bench(min_time = 1)]
fn reading(bencher: Bencher) {
    let registry = Registry::built_in().expect("the standards load");
    bencher.bench_local(|| read(black_box(REFERENCE), &registry));
}

fn main() {
    divan::main();
}
