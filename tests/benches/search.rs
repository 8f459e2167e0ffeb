//! Searches on a three-strut wall under the elasto-plastic method, with every check of its members and its floor.
//!
//! `cargo bench -p dodome-tests --bench search`

use divan::{Bencher, counter::ItemsCount};
use dodome_host::{
    case::Case,
    files::Reach,
    plugins::Registry,
    search::{self, DesignOptions, Effort, SensitivityOptions, SweepOptions},
};
use dodome_jra as _;
use std::{fs, path::Path};

const CANDIDATES: usize = 10_000;

fn main() {
    divan::main();
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    if let Some(peak) = status.lines().find_map(|line| line.strip_prefix("VmHWM:")) {
        println!("peak memory: {}", peak.trim());
    }
}

fn wall() -> (Case, Registry) {
    let registry = Registry::built_in().unwrap();
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../examples/staged.toml");
    (Case::read(&path, &registry, None).unwrap(), registry)
}

#[divan::bench(sample_count = 5)]
fn default_design(bencher: Bencher) {
    let (case, registry) = wall();
    bencher.bench_local(|| {
        search::design(&case, &registry, &Reach::Anywhere, &DesignOptions::default(), &|_| true).unwrap()
    });
}

#[divan::bench(sample_count = 5)]
fn ten_thousand_candidates(bencher: Bencher) {
    let (case, registry) = wall();
    let keep = vec![dodome_api::project::Variable::Levels];
    let options = DesignOptions { effort: Effort::AtMost(CANDIDATES), keep, ..DesignOptions::default() };
    bencher.counter(ItemsCount::new(CANDIDATES)).bench_local(|| {
        let design = search::design(&case, &registry, &Reach::Anywhere, &options, &|_| true).unwrap();
        assert_eq!(design.checked, CANDIDATES);
    });
}

#[divan::bench(sample_count = 5)]
fn sweep_of_a_thousand_rows(bencher: Bencher) {
    let (case, registry) = wall();
    let vary = ["wall.toe=16:20.5:0.5", "ground.water=1:5.5:0.5", "supports.S3.preload=0:180:20"];
    let options = SweepOptions { vary: vary.map(String::from).into(), ..SweepOptions::default() };
    bencher
        .counter(ItemsCount::new(1000_usize))
        .bench_local(|| search::sweep(&case, &registry, &options, &|_| true).unwrap());
}

#[divan::bench(sample_count = 5)]
fn sensitivity(bencher: Bencher) {
    let (case, registry) = wall();
    bencher.bench_local(|| search::sensitivity(&case, &registry, &SensitivityOptions::default(), &|_| true).unwrap());
}
