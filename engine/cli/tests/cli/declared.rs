//! The inputs and main results that a pack adds, as the terminal and the reports show them.

use crate::support::{Desk, example};
use std::fs;

const PACK: &str = r#"format = 1
id = "acme"
extends = "jra-1999"
headlines = ["acme.allowed_depth"]

[inputs."acme.importance"]
title = { ja = "重要度", en = "Importance <b>" }
choices = { A = { ja = "近接施工", en = "Near neighbours" }, B = { ja = "一般", en = "Ordinary" } }
source = "Manual 1.2"

[inputs."acme.rqd"]
title = "Core recovery"
unit = "%"
range = [0, 100]
per = "layer"
source = "Manual 1.3"

[inputs."acme.reuses"]
title = "Times reused"
per = "support"
source = "Manual 1.4"

[formulas."acme.allowed_depth"]
title = "Allowed depth"
unit = "m"
formula = 'if(acme.importance == "A", 12.5, 20)'
stricter = "lower"
source = "Manual 2.1"
"#;

fn desk(inputs: &str) -> Desk {
    let project = example("strutted")
        .replace("standard = \"jra-1999\"", "standard = 'acme'\npacks = 'acme.toml'")
        .replacen("soil = ", "inputs = { 'acme.rqd' = 83.5 }, soil = ", 1)
        .replacen("[[supports]]", "[[supports]]\ninputs = { 'acme.reuses' = 417 }", 1);
    let desk = Desk::new();
    desk.write("acme.toml", PACK).write("a.toml", format!("{project}\n[inputs]\n{inputs}\n"));
    desk
}

#[test]
fn explain_gives_an_input_with_its_declaration_even_if_it_is_missing() {
    let declaration = ["A (Near neighbours), B (Ordinary)", "Manual 1.2"];
    let stated = desk("'acme.importance' = 'a'");
    stated.run("explain a.toml acme.allowed_depth --lang en").prints(&["= Near neighbours"]).prints(&declaration);
    stated.run("explain a.toml layer.1.acme.rqd --lang en").prints(&["83.5 %", "from 0 to 100", "Manual 1.3"]);
    desk("").run("explain a.toml acme.importance --lang en").exits(0).prints(&declaration);
}

#[test]
fn the_lists_of_rules_say_what_each_input_may_be() {
    let desk = desk("");
    for command in ["standards acme", "diff jra-1999 acme"] {
        let run = desk.run(&format!("{command} --plugin acme.toml --lang en")).exits(0);
        run.prints(&["acme.rqd", "input for each layer: a number from 0 to 100 in %", "Manual 1.3"]);
    }
}

#[test]
fn both_reports_give_inputs_by_their_titles_and_the_packs_main_result() {
    let desk = desk("'acme.importance' = '近接施工'\n'other.class' = 2");
    desk.run("check a.toml --lang en").prints(&["Allowed depth"]);
    desk.run("compare a.toml --standards jra-1999,acme --lang en -o compared.html").prints(&["Allowed depth (m)"]);
    desk.run("report a.toml --lang en -o report.html");
    for name in ["report.html", "compared.html"] {
        let page = fs::read_to_string(desk.path(name)).unwrap();
        let (_, chapters) = page.split_once("<main>").unwrap();
        let (summary, conditions) = chapters.split_once("Design conditions</h1>").unwrap();
        assert!(summary.contains("Allowed depth") && summary.contains("12.50"), "{name}");
        let (conditions, _) = conditions.split_once("</section>").unwrap();
        let titles = ["Importance &lt;b&gt;", "Core recovery", "Times reused", "other.class (not used)"];
        for part in titles.into_iter().chain(["Near neighbours (A)", ">83.5<", ">417<"]) {
            assert!(conditions.contains(part), "no {part} in {name}");
        }
    }
    assert!(fs::read_to_string(desk.path("report.html")).unwrap().contains("a number from 0 to 100 in %"));
}
