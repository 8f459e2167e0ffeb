//! `compare`, `diff` and `rerun`.

use crate::{
    packs::{desk, edit},
    support::{Desk, Run},
};
use serde_json::{Value, json};
use std::fs;

const UNDER_PACK: &str = "check wall.toml --plugin acme.toml --standard acme-2026 --format json";

fn save(desk: &Desk, line: &str) {
    desk.write("saved.json", desk.run(line).stdout);
}

fn changes(desk: &Desk, options: &str) -> Vec<Value> {
    desk.run(&format!("rerun saved.json --format json {options}")).exits(1).json()["changes"]
        .as_array()
        .unwrap()
        .clone()
}

fn change(changes: &[Value], id: &str) -> Value {
    let change = changes.iter().find(|change| change["id"] == id).unwrap_or_else(|| panic!("no {id} in {changes:?}"));
    json!([change["part"], change["before"], change["after"]])
}

#[test]
fn compare_prints_each_result_and_the_causes() {
    let desk = desk();
    let line = "compare wall.toml --plugin acme.toml --standards 道路協会，acme-2026";
    desk.run(&format!("{line} --lang en"))
        .prints(&["Why acme-2026 differs from jra-1999", "cantilever.length_factor: 2.5 → 3"]);
    let comparison = desk.run(&format!("{line} --format json -o saved.json")).json();
    let difference = &comparison["differences"][0];
    assert_eq!(
        json!([difference["value"], difference["from"], difference["to"]]),
        json!(["embedment.required", "jra-1999", "acme-2026"])
    );
    assert_eq!(difference["steps"][0]["change"], difference["total"]);
    assert_eq!(
        comparison["results"]["acme-2026"]["values"],
        desk.run(&format!("{UNDER_PACK} --details")).json()["values"]
    );
    desk.run("rerun saved.json").exits(0).prints(&["(jra-1999)", "(acme-2026)"]);
}

#[test]
fn compare_saves_a_document_and_refuses_what_it_cannot_do() {
    let desk = desk();
    desk.run("compare wall.toml -o 比較.html");
    assert!(fs::read_to_string(desk.path("比較.html")).unwrap().contains("jswa-1992"));
    desk.run("compare wall.toml --standards jra-1999,aij-2020 --lang en").refuses(&["did you mean aij-2002"]);
    desk.run("compare wall.toml --standards jra-1999,tottori-slope --lang en").refuses(&["no rules for"]);
    desk.run("compare wall.toml -o wall.toml").refuses(&["wall.toml"]);
}

#[test]
fn two_runs_give_the_same_bytes_on_any_number_of_threads() {
    let desk = desk();
    let run = |threads| {
        let line = "compare wall.toml --plugin acme.toml --format json".split(' ');
        Run::of(desk.command().args(line).env("RAYON_NUM_THREADS", threads)).prints(&["\"differences\""]).stdout
    };
    assert!(run("1") == run("4"));
}

#[test]
fn diff_needs_no_project() {
    let desk = desk();
    desk.run("diff jra-1999 acme-2026 --plugin acme.toml --lang en").exits(0).prints(&[
        "Rules that differ: 1",
        "cantilever.length_factor  stricter",
        "Only in acme-2026: 2",
    ]);
    desk.run("diff jra-1999 railway-2001 --all --lang en").exits(0).prints(&["borrowed from jra-1999"]);
}

#[test]
fn a_result_records_the_sha256_of_its_files() {
    let desk = desk();
    desk.write("a.toml", "format = 1\nid = 'a'\nextends = 'jra-1999'\n");
    let provenance = &desk.run("check wall.toml --plugin a.toml --standard a --format json").json()["provenance"];
    assert_eq!(provenance["version"], env!("CARGO_PKG_VERSION"));
    // From sha256sum.
    let sha256 = "6dd54bb1cd7a8d33a6819e6b37bf0689eb01fb14f5498f5b86365bafbb6c3576";
    let pack = json!({ "id": "a", "kind": "pack", "path": "a.toml", "sha256": sha256 });
    assert_eq!(provenance["plugins"], json!([{ "id": "jra-1999", "kind": "built-in" }, pack]));
}

#[test]
fn a_result_is_reproduced_after_moving_and_saving_on_windows() {
    let desk = desk();
    let saved = serde_json::to_string_pretty(&desk.run(&format!("{UNDER_PACK} --strict")).json()).unwrap();
    let utf16 = format!("\u{feff}{}", saved.replace('\n', "\r\n"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect::<Vec<_>>();
    desk.write("納品/saved.json", utf16);
    for name in ["wall.toml", "acme.toml"] {
        edit(&desk, name, "\n", "\r\n");
        fs::rename(desk.path(name), desk.path("納品").join(name)).unwrap();
    }
    desk.run("rerun 納品/saved.json --lang en").exits(0).prints(&["reproduced exactly"]);
}

#[test]
fn a_folder_s_results_are_saved_and_rerun_together() {
    let desk = desk();
    desk.run("new gravity-wall -o 擁壁.toml").exits(0);
    desk.run("check . -o saved.json").exits(0);
    assert_eq!(fs::read_to_string(desk.path("saved.json")).unwrap(), desk.run("check . --format json").stdout);
    edit(&desk, "wall.toml", "water = 1.5", "water = 1.0");
    let said = ["wall.toml (jra-1999): the result has changed", "擁壁.toml (tottori-slope): reproduced exactly"];
    desk.run("rerun saved.json --lang en").exits(1).prints(&said);
}

#[test]
fn rerun_names_the_input_or_rule_that_changed() {
    let desk = desk();
    save(&desk, UNDER_PACK);
    edit(&desk, "acme.toml", "value = 0.02", "value = 0.001");
    let found = changes(&desk, "");
    assert_eq!(change(&found, "acme.displacement_ratio"), json!(["rule", { "value": 0.02 }, { "value": 0.001 }]));
    assert_eq!(change(&found, "acme.displacement")[2]["verdict"], "ng");
    let hashes: Vec<_> =
        found.iter().filter(|change| change["part"] == "provenance").map(|change| &change["id"]).collect();
    assert_eq!(hashes, ["plugins.acme-2026", "rules"]);

    save(&desk, UNDER_PACK);
    edit(&desk, "wall.toml", "water = 1.5", "water = 1.0");
    fs::rename(desk.path("wall.toml"), desk.path("new.toml")).unwrap();
    desk.run("rerun saved.json --lang en").refuses(&["wall.toml is not found", "--project"]);
    assert_eq!(change(&changes(&desk, "--project new.toml"), "ground.water"), json!(["input", 1.5, 1.0]));
}

#[test]
fn rerun_tells_a_comment_from_an_altered_result() {
    let desk = desk();
    let mut result = desk.run(UNDER_PACK).json();
    desk.write("saved.json", result.to_string());
    edit(&desk, "wall.toml", "[wall]", "[wall] # 壁");
    desk.run("rerun saved.json --lang en")
        .exits(1)
        .prints(&["every number and verdict is the same", "Hash of the input"]);

    result["profiles"][0]["depths"][0] = json!(7);
    desk.write("saved.json", result.to_string());
    assert_eq!(change(&changes(&desk, ""), "profiles[1].depths[1]")[1], 7);
    desk.run("rerun saved.json --lang en").prints(&["the result has changed"]);

    result["values"]["wall.moment"]["value"] = json!(1.5);
    desk.write("saved.json", result.to_string());
    assert_eq!(change(&changes(&desk, ""), "wall.moment")[1], 1.5);
}

#[test]
fn a_value_that_is_new_or_has_another_source_leaves_the_result_as_it_was() {
    let desk = desk();
    let result = desk.run(UNDER_PACK).json();
    let (mut relabelled, mut shorter) = (result.clone(), result);
    relabelled["values"]["wall.moment"] =
        json!({ "from": "input", "value": relabelled["values"]["wall.moment"]["value"] });
    shorter["values"].as_object_mut().unwrap().remove("wall.shear").unwrap();
    for saved in [relabelled, shorter] {
        desk.write("saved.json", saved.to_string());
        desk.run("rerun saved.json --lang en").prints(&["every number and verdict is the same"]);
    }
}

#[test]
fn rerun_is_strict_as_the_result_says_and_guesses_only_for_the_first_release() {
    let desk = desk();
    let mut result = desk.run(&format!("{UNDER_PACK} --strict")).exits(3).json();
    result.as_object_mut().unwrap().remove("strict");
    desk.write("saved.json", result.to_string());
    assert_eq!(change(&changes(&desk, ""), "verdict"), json!(["verdict", "incomplete", "ok"]));
    result.as_object_mut().unwrap().remove("headlines");
    desk.write("saved.json", result.to_string()).run("rerun saved.json").exits(0);
}

#[test]
fn the_terminal_and_the_report_give_a_comparison_the_same_numbers_and_marks() {
    let desk = desk();
    let run = desk.run("compare wall.toml --plugin acme.toml --standards jra-1999,acme-2026 --lang en -o a.html");
    let page = fs::read_to_string(desk.path("a.html")).unwrap();
    let row = run.stdout.lines().find(|line| line.ends_with(" embedment.required")).unwrap();
    let governing = row.split_whitespace().find_map(|cell| cell.strip_suffix('!')).unwrap();
    assert!(row.is_ascii() && page.contains(&format!(r#"<span class="marks">!</span>{governing}<"#)), "{row}");
    assert!(page.contains(
        run.stdout.lines().find(|line| line.contains("! governs")).unwrap().trim().split("A check").next().unwrap()
    ));
}

#[test]
fn rerun_refuses_what_is_no_result() {
    let desk = desk();
    for text in ["", "{}", "[1", "format = 1", r#"{"results": 1}"#] {
        desk.write("saved.json", text).run("rerun saved.json --lang en").refuses(&["saved.json", "not a saved result"]);
    }
}

#[cfg(unix)]
#[test]
fn a_saved_result_cannot_make_a_library_load() {
    let desk = desk();
    crate::packs::build_c(&desk, "", "");
    save(&desk, "check wall.toml --plugin acme.so --standard acme-c --format json");
    desk.run("rerun saved.json --lang en").refuses(&["needs acme-c", "--plugin"]);
    desk.run("rerun saved.json --plugin acme.so").exits(0);
    crate::packs::build_c(&desk, "depth / 2.0 : 2.0", "depth / 2.0 : 1.75");
    let found = changes(&desk, "--plugin acme.so");
    assert_eq!(change(&found, "acme.embedment.limit"), json!(["value", 2.0, 1.75]));
    assert_eq!(found[0]["id"], "plugins.acme-c");
}
