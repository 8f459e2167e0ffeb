//! The published numbers that the plugin carries as its own test cases.

use super::*;
use dodome_host::plugins::TestResult;

#[test]
fn the_plugin_passes_its_own_cases() {
    let findings = REGISTRY.test(&["tottori-slope".into()], &[]).unwrap().remove(0).findings;
    assert!(findings.iter().all(|finding| finding.result != TestResult::Failed), "{findings:#?}");
    for source in ["Table 8-14", "Table 8-16", "Hyogo"] {
        assert!(findings.iter().any(|finding| finding.title.get(Lang::En).starts_with(source)), "{source}");
    }
}
