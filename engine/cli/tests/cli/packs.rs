//! The steps of docs/in-house-rules.md.

use crate::support::{Desk, repository};
use std::{
    env::consts::{DLL_PREFIX, DLL_SUFFIX},
    fs,
    path::Path,
    process::Command,
};

/// A folder with a new project and a new pack.
pub fn desk() -> Desk {
    let desk = Desk::new();
    desk.run("new cantilever -o wall.toml").exits(0);
    desk.run("new pack -o acme.toml").exits(0);
    desk
}

pub fn edit(desk: &Desk, name: &str, old: &str, new: &str) {
    let text = fs::read_to_string(desk.path(name)).unwrap();
    assert!(text.contains(old), "no {old:?} in {name}");
    desk.write(name, text.replace(old, new));
}

#[test]
fn a_new_pack_passes_its_tests_and_adds_its_check() {
    let desk = desk();
    desk.run("test acme.toml --lang en").exits(0).prints(&["5 of 5 passed"]);
    edit(&desk, "wall.toml", "standard = \"jra-1999\"", "packs = [\"acme.toml\"]\nstandard = \"acme-2026\"");
    desk.run("check wall.toml --lang en").prints(&["acme.displacement", "stricter", "2.5 -> 3", "社内基準 3.2"]);
    desk.run("explain wall.toml acme.displacement").exits(0).prints(&["0.02 × 2.8 × 1000", "社内基準 4.1"]);
    desk.run("report wall.toml -o wall.html");
    let report = fs::read_to_string(desk.path("wall.html")).unwrap();
    assert!(["壁の変位量（社内基準）", "社内基準 3.2", "acme.toml"].iter().all(|part| report.contains(part)));
}

#[test]
fn a_test_that_fails_or_is_missing_sets_the_exit_status() {
    let desk = desk();
    edit(&desk, "acme.toml", "value = 0.02", "value = 0.03");
    desk.run("test acme.toml --lang en").exits(1).prints(&["FAILED", "acme.toml:", "expected ng, found ok"]);
    desk.write("bare.toml", "format = 1\nid = 'bare'\nextends = 'acme-2026'");
    desk.run("test bare.toml --lang en").refuses(&["bare.toml:3", "no standard acme-2026"]);
    desk.run("test bare.toml --plugin acme.toml").exits(3).prints(&["[[tests]]"]);
}

#[test]
fn a_case_may_be_a_whole_project_beside_the_pack() {
    let desk = desk();
    fs::create_dir(desk.path("rules")).unwrap();
    let pack = "format = 1\nid = 'a'\nextends = 'jra-1999'\n[[tests]]\nproject = '..\\wall.toml'
        values = { 'excavation.depth' = 2.8, method = 'cantilever' }\nchecks = { 'wall.bending' = 'ok' }";
    desk.write("rules/a.toml", pack).run("test rules/a.toml").exits(0);
    edit(&desk, "wall.toml", "excavate = 2.8", "excavate = 2.5");
    desk.run("test rules/a.toml --lang en").exits(1).prints(&["a.toml:6", "expected 2.8, found 2.5"]);
}

#[test]
fn a_formula_that_fails_only_when_it_runs_is_found_on_the_samples() {
    let desk = desk();
    edit(&desk, "acme.toml", "excavation.depth * 1000", "excavation.depth * 1000 / (wall.stickup * 0)");
    desk.run("test acme.toml --lang en").exits(1).prints(&["acme.toml:", "divides by zero"]);
    desk.run("check wall.toml --plugin acme.toml --standard acme-2026 --lang en")
        .refuses(&["limit", "divides by zero"]);
}

#[test]
fn a_project_cannot_name_a_library() {
    let desk = desk();
    edit(&desk, "wall.toml", "format = 1", "format = 1\npacks = ['acme.dll']");
    desk.write("acme.dll", "").run("check wall.toml --lang en").refuses(&["wall.toml:4", "only --plugin"]);
}

#[test]
fn every_snippet_of_the_guide_loads_as_a_pack() {
    let guide = fs::read_to_string(repository("docs/in-house-rules.md")).unwrap();
    let snippets = guide.split("```toml").skip(1).filter_map(|rest| rest.split("```").next());
    let rules: Vec<_> = snippets.filter(|snippet| snippet.trim_start().starts_with('[')).collect();
    assert!(rules.len() > 5);
    let desk = desk();
    desk.write("guide.toml", format!("format = 1\nid = 'guide'\nextends = 'acme-2026'\n{}", rules.concat()));
    desk.run("test guide.toml --plugin acme.toml").exits(0);
}

#[test]
fn names_are_found_by_id_or_title() {
    let desk = Desk::new();
    desk.run("names point. --lang en").exits(0).prints(&["point.effective", "Effective overburden", "kN/m²"]);
    desk.run("names 主働土圧").exits(0).prints(&["pressure.active +"]);
    desk.run("names xyzzy").refuses(&["xyzzy"]);
}

#[test]
fn a_new_plugin_never_overwrites_a_folder() {
    let desk = Desk::new();
    desk.run("new plugin").exits(0).prints(&["cargo build"]);
    desk.write("acme-plugin/rules.toml", "mine").run("new plugin --lang en").refuses(&["exists already"]);
    assert_eq!(fs::read_to_string(desk.path("acme-plugin/rules.toml")).unwrap(), "mine");
}

/// Builds the C example, with one piece of its source replaced, as `acme.so`.
#[cfg(unix)]
pub fn build_c(desk: &Desk, old: &str, new: &str) {
    desk.write("acme.c", fs::read(repository("examples/c-plugin/acme.c")).unwrap());
    edit(desk, "acme.c", old, new);
    let mut cc = Command::new("cc");
    cc.args("-std=c99 -Wall -Wextra -Werror -shared -fPIC acme.c -o acme.so -I".split(' ')).arg(repository("schemas"));
    assert!(cc.current_dir(desk.path("")).status().unwrap().success());
}

#[cfg(unix)]
#[test]
fn the_c_example_conforms_and_makes_its_check() {
    let desk = desk();
    build_c(&desk, "", "");
    desk.run("test acme.so").exits(0);
    let result = desk.run("check wall.toml --plugin acme.so --standard acme-c --format json").json();
    assert_eq!(result["values"]["acme.embedment.limit"]["value"], 2.0);
    assert_eq!(result["values"]["acme.embedment.demand"]["value"], result["values"]["embedment.provided"]["value"]);
}

#[cfg(unix)]
#[test]
fn a_library_that_breaks_the_interface_fails() {
    for (old, new, said) in [
        ("return DODOME_UNSUPPORTED;", "return DODOME_OK;", "returned 0, not 1"),
        (
            "return depth > 4.0",
            "static double drift;\ndrift += 1e-6;\nreturn drift + depth > 0 ? 2 + drift : depth > 4.0",
            "values change",
        ),
        ("\"[%lf,%lf]%n\"", "\"(%lf,%lf)%n\"", "gave 0 values, not 2"),
        (", \\\"basis\\\": \\\"user\\\"", "", "no source"),
    ] {
        let desk = Desk::new();
        build_c(&desk, old, new);
        desk.run("test acme.so --lang en").exits(1).prints(&[said]);
    }
}

/// Builds the crate in `folder`, tests its library, and checks a project under it.
fn build_and_load(desk: &Desk, folder: &Path) {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("plugin");
    let built = Command::new(env!("CARGO")).arg("build").arg("--target-dir").arg(&target).current_dir(folder).status();
    assert!(built.unwrap().success());
    let library = format!("{DLL_PREFIX}acme_plugin{DLL_SUFFIX}");
    desk.write(&library, fs::read(target.join("debug").join(&library)).unwrap());
    desk.run(&format!("test {library}")).exits(0);
    let comparison =
        desk.run(&format!("compare wall.toml --plugin {library} --standards jra-1999,acme-rust --format json")).json();
    assert_eq!(comparison["differences"][0]["steps"][0]["rule"], "pressure.active");
    assert_eq!(comparison["results"]["acme-rust"]["provenance"]["plugins"][1]["kind"], "library");
}

#[test]
#[ignore = "builds crates with cargo; CI runs it"]
fn the_rust_example_and_a_new_plugin_build_and_load() {
    build_and_load(&desk(), &repository("examples/rust-plugin"));
    let desk = desk();
    desk.run("new plugin -o 社内").exits(0);
    build_and_load(&desk, &desk.path("社内"));
}

#[test]
fn a_pack_that_is_loaded_but_not_applied_is_pointed_out() {
    let desk = desk();
    assert!(desk.run("check wall.toml --plugin acme.toml --lang en").stderr.contains("--standard acme-2026 applies"));
    assert!(!desk.run("check wall.toml --plugin acme.toml --standard acme-2026 --lang en").stderr.contains("applies"));
}
