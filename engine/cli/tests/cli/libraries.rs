//! Loads real shared libraries. They are dev-dependencies, so cargo builds them beside this test.

use crate::support::{Desk, Run, example, repository};
use serde_json::{Value, json};
use std::{
    env::{self, consts},
    fs,
    path::PathBuf,
};

const STANDARDS: [&str; 6] = ["aij-2002", "jra-1999", "jswa-1992", "mlit-kinki-2012", "railway-2001", "tottori-slope"];

fn file_name(name: &str) -> String {
    // Without an edition in its id, this library would have the name of the crate that it wraps.
    let name = name.replace("tottori-slope", "tottori-slope-plugin").replace('-', "_");
    format!("{}dodome_{name}{}", consts::DLL_PREFIX, consts::DLL_SUFFIX)
}

fn library(name: &str) -> PathBuf {
    env::current_exe().unwrap().with_file_name(file_name(name))
}

fn with(desk: &Desk, libraries: &[&str], line: &str) -> Run {
    let mut command = desk.command();
    for name in libraries {
        command.arg("--plugin").arg(library(name));
    }
    Run::of(command.args(["--lang", "en"]).args(line.split_whitespace()))
}

fn ids(run: Run) -> Vec<Value> {
    run.exits(0).json()["standards"].as_array().unwrap().iter().map(|standard| standard["id"].clone()).collect()
}

#[test]
fn each_library_holds_exactly_its_standard() {
    let desk = Desk::new();
    assert_eq!(ids(desk.run("standards --format json")), STANDARDS);
    assert!(ids(desk.run("standards --format json --no-builtin")).is_empty());
    for id in STANDARDS {
        assert_eq!(ids(with(&desk, &[id], "standards --format json --no-builtin")), [id]);
        let loaded = with(&desk, &[id], &format!("standards {id} --format json --no-builtin"));
        assert_eq!(loaded.stdout, desk.run(&format!("standards {id} --format json")).exits(0).stdout);
    }
}

#[test]
fn loaded_and_linked_standards_give_identical_results() {
    let desk = Desk::new();
    for entry in fs::read_dir(repository("examples")).unwrap().map(Result::unwrap) {
        if let Ok(text) = fs::read(entry.path()) {
            desk.write(entry.file_name().to_str().unwrap(), text);
        }
    }
    let results = |run: Run| {
        let mut results = run.json_lines();
        // It says which file the rules came from, and nothing else may differ.
        results.iter_mut().for_each(|result| result["provenance"]["plugins"] = Value::Null);
        (run.status, results)
    };
    for id in STANDARDS {
        let line = format!("check . --format json --standard {id}");
        let linked = results(desk.run(&line));
        assert!(!linked.1.is_empty(), "no example runs under {id}");
        assert!(linked == results(with(&desk, &[id], &format!("{line} --no-builtin"))), "{id} differs");
    }
}

#[test]
fn libraries_load_from_the_users_settings_and_never_from_a_projects_folder() {
    let (desk, name) = (Desk::new(), file_name("jra-1999"));
    desk.write("a.toml", example("cantilever")).write(&name, fs::read(library("jra-1999")).unwrap());
    let check =
        |path: &str| Run::of(desk.command().env("DODOME_PLUGIN_PATH", path).args(["check", "a.toml", "--no-builtin"]));
    check("").refuses(&["jra-1999"]);
    desk.write(&format!("plugins/{name}"), fs::read(library("jra-1999")).unwrap());
    check("plugins").exits(0);
    check(&name).exits(0);
    desk.run("check a.toml --no-builtin --plugin plugins").exits(0);
    if cfg!(target_os = "linux") {
        desk.write(&format!(".config/dodome/plugins/{name}"), fs::read(library("jra-1999")).unwrap());
        check("").exits(0);
    }
}

#[test]
fn a_file_that_is_no_usable_plugin_is_named_with_the_cause() {
    let (desk, name) = (Desk::new(), file_name("text"));
    desk.write("a.toml", example("cantilever")).write(&name, "not a library");
    with(&desk, &["absent"], "check a.toml").refuses(&[&file_name("absent"), "does not exist"]);
    with(&desk, &[], &format!("check a.toml --plugin {name}")).refuses(&[&name, "not a dodome plugin"]);
    with(&desk, &["jra-1999"], "check a.toml").refuses(&[&file_name("jra-1999"), "already taken", "--no-builtin"]);
}

#[test]
fn a_plugins_code_gives_values_and_checks() {
    let desk = Desk::new();
    desk.write("a.toml", example("cantilever"));
    let result = with(&desk, &["faulty-plugin"], "check a.toml --standard sound --format json").exits(0).json();
    let check = result["checks"].as_array().unwrap().iter().find(|check| check["id"] == "faulty.depth").unwrap();
    assert_eq!((&check["verdict"], &check["ratio"]), (&json!("ok"), &json!(0.25)));
}

#[test]
fn code_that_goes_wrong_gives_no_verdict() {
    let desk = Desk::new();
    desk.write("a.toml", example("cantilever"));
    for (id, cause) in [
        ("rules-panic", "panicked: out of rules"),
        ("rules-uncited", "source"),
        ("rules-nan", "factors"),
        ("value-panic", "panicked: out of values"),
        ("value-nan", "NaN"),
        ("value-missing", "0 values, not 1"),
        ("check-panic", "panicked: out of checks"),
        ("check-infinite", "infinity"),
        ("check-error", "no licence"),
    ] {
        for format in ["text", "json"] {
            let run = with(&desk, &["faulty-plugin"], &format!("check a.toml --standard {id} --format {format}"));
            run.refuses(&[&file_name("faulty-plugin"), id, cause]);
        }
    }
}

#[cfg(unix)]
#[test]
fn the_header_builds_a_plugin_and_a_wrong_entry_is_refused() {
    use dodome_api::abi;
    let desk = Desk::new();
    desk.write("a.toml", example("cantilever"));
    let rust = [
        ("VERSION", abi::INTERFACE_VERSION as usize),
        ("OK", abi::OK as usize),
        ("UNSUPPORTED", abi::UNSUPPORTED as usize),
        ("FAILED", abi::FAILED as usize),
        ("PANICKED", abi::PANICKED as usize),
        ("ENTRY", size_of::<abi::Entry>()),
        ("WRITER", size_of::<abi::Writer>()),
    ];
    let check = |definition: &str| {
        let mut cc = std::process::Command::new("cc");
        cc.args(["-std=c11", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", "-D", definition]);
        cc.args(rust.map(|(name, value)| format!("-DRUST_{name}={value}"))).arg("-I").arg(repository("schemas"));
        Run::of(cc.arg(repository("engine/cli/tests/cli/entry.c")).arg("-o").arg(desk.path("in-c.so"))).exits(0);
        desk.run("check a.toml --plugin in-c.so --standard in-c --lang en")
    };
    check("SOUND").exits(0).prints(&["in-c"]);
    check("VERSION=2").refuses(&["in-c.so", "interface version 2"]);
    check("dodome_plugin=other").refuses(&["in-c.so", "not a dodome plugin", abi::ENTRY_NAME]);
    check("ENTRY=NULL").refuses(&["in-c.so", "null"]);
    check("IDENTITY=\"{\"").refuses(&["in-c.so", "unreadable"]);
}
