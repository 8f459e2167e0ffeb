//! Waivers and premises, wherever a verdict is shown.

use crate::support::{Desk, example};
use calamine::{Data, Reader, Xlsx};
use serde_json::{Value, json};
use std::fs;

/// Its check is open while the project states no level.
const PACK: &str = r#"format = 1
id = "acme"
extends = "jra-1999"
inputs."acme.level" = { title = "Level", unit = "dB", range = [0, 200], source = "x" }
checks = [{ id = "acme.vibration", title = "Vibration", demand = "acme.level", limit = "75", source = "x" }]
"#;
const REASON: &str = "別途計算書 第5章による";

fn waiver(check: &str, reason: &str) -> String {
    format!("\n[[waivers]]\ncheck = {}\nreason = {}\n", json!(check), json!(reason))
}

/// A sound cantilever under the pack, with `more` at its end.
fn project(more: &str) -> String {
    example("cantilever").replace(r#"standard = "jra-1999""#, "packs = ['acme.toml']\nstandard = 'acme'") + more
}

/// With `open.toml`, and `waived.toml`, which gives `reason`.
fn desk(reason: &str) -> Desk {
    let desk = Desk::new();
    desk.write("acme.toml", PACK).write("open.toml", project(""));
    desk.write("waived.toml", project(&waiver("acme.vibration", reason)));
    desk
}

fn check<'a>(result: &'a Value, id: &str) -> &'a Value {
    result["checks"].as_array().unwrap().iter().find(|check| check["id"] == id).unwrap()
}

fn read(desk: &Desk, name: &str) -> String {
    fs::read_to_string(desk.path(name)).unwrap()
}

/// The texts of a workbook, which must hold no formula.
fn texts(desk: &Desk, name: &str) -> Vec<String> {
    let mut book: Xlsx<_> = calamine::open_workbook(desk.path(name)).unwrap();
    for sheet in book.sheet_names() {
        assert!(book.worksheet_formula(&sheet).unwrap().used_cells().next().is_none(), "{sheet}");
    }
    let cells =
        book.worksheets().into_iter().flat_map(|(_, cells)| cells.rows().flatten().cloned().collect::<Vec<_>>());
    cells.filter_map(|cell| if let Data::String(text) = cell { Some(text) } else { None }).collect()
}

#[test]
fn a_waived_check_stays_not_checked_and_the_result_passes() {
    let desk = desk(REASON);
    desk.run("check open.toml --lang en").exits(3).prints(&["Open checks\n  acme.vibration", "[[waivers]]"]);
    let run = desk.run("check waived.toml --lang en").exits(0);
    let run = run.prints(&["not checked  Vibration", &format!("Waiver: {REASON}"), "Verdict: OK, 1 check waived"]);
    assert!(!run.stdout.contains("Open checks"));
    desk.run("check waived.toml").prints(&["総合判定: OK（照査の省略 1 件）"]);

    let result = desk.run("check waived.toml --format json").exits(0).json();
    assert_eq!(result["waivers"], json!([{ "check": "acme.vibration", "reason": REASON }]));
    let check = check(&result, "acme.vibration");
    assert_eq!([&result["verdict"], &check["verdict"], &check["waiver"]], ["ok", "not-checked", REASON]);
}

#[test]
fn a_waiver_never_covers_a_failure() {
    let desk = desk(REASON);
    desk.write("loud.toml", project(&(waiver("acme.vibration", REASON) + "[inputs]\n'acme.level' = 90")));
    desk.run("check loud.toml --lang en").exits(1).prints(&["a check that fails cannot be waived", "Verdict: NG  ("]);
    let result = desk.run("check loud.toml --format json").json();
    assert_eq!((&result["waivers"], check(&result, "acme.vibration").get("waiver")), (&json!([]), None));
    // Nor does it hide the failure of another check.
    desk.write("weak.toml", read(&desk, "waived.toml").replace("# toe = 9.0", "toe = 4.0"));
    desk.run("check weak.toml --lang en").exits(1).prints(&["Verdict: NG, 1 check waived"]);
}

#[test]
fn a_waiver_that_answers_nothing_is_said_and_not_counted() {
    let desk = desk(REASON);
    desk.write("slip.toml", project(&waiver("acme.vibraton", REASON)));
    desk.run("check slip.toml --lang en").exits(3).prints(&["is not used", "did you mean acme.vibration?"]);
    desk.write("made.toml", example("cantilever") + &waiver("wall.bending", REASON));
    desk.run("check made.toml --lang en").exits(0).prints(&["the check is not open", "Verdict: OK  ("]);
}

#[test]
fn strict_refuses_a_waiver_and_says_so() {
    let desk = desk(REASON);
    desk.run("check waived.toml --strict --lang en").exits(3).prints(&["incomplete", "--strict allows no waiver"]);
    desk.run("check . --strict --lang en").exits(3).prints(&["--strict allows no waiver"]);
}

#[test]
fn a_waiver_without_a_reason_or_given_twice_is_refused_at_its_line() {
    let desk = desk(" ");
    let line = read(&desk, "waived.toml").lines().count();
    desk.run("check waived.toml --lang en").refuses(&[&format!("waived.toml:{line}"), "gives no reason", "^^"]);
    desk.write("twice.toml", project(&waiver("acme.vibration", REASON).repeat(2)));
    desk.run("check twice.toml --lang en").refuses(&[&format!("twice.toml:{}", line + 3), "is waived twice", "^^"]);
}

#[test]
fn waivers_come_through_an_included_file_as_one_list() {
    let desk = desk(REASON);
    desk.write("shared.toml", waiver("acme.vibration", REASON));
    let including = |more: &str| format!("include = 'shared.toml'\n{}", project(more));
    desk.write("a.toml", including("")).write("b.toml", including(&waiver("other", "x")));
    desk.run("check a.toml").exits(0).prints(&[REASON]);
    desk.run("check b.toml").exits(3);
}

#[test]
fn a_folder_counts_its_waivers_on_the_screen_and_in_its_files() {
    let desk = desk(REASON);
    let run = desk.run("check . -o all.csv --lang en").exits(3);
    run.prints(&["OK, 1 check waived", REASON, "not checked: Vibration [acme.vibration]", "; 1 waived, in 1 of them"]);
    let row = read(&desk, "all.csv").lines().find(|line| line.contains("waived.toml")).unwrap().to_owned();
    assert!(row.starts_with("\"OK, 1 check waived\",") && row.contains(REASON), "{row}");
    desk.run("check . -o all.xlsx").exits(3);
    assert!(texts(&desk, "all.xlsx").contains(&"OK（照査の省略 1 件）".to_owned()));
}

#[test]
fn reports_and_comparisons_print_each_waiver() {
    let desk = desk(REASON);
    desk.run("report waived.toml -o a.html -o a.xlsx --lang en").exits(0).prints(&["Verdict: OK, 1 check waived"]);
    let page = read(&desk, "a.html");
    for part in ["OK with waivers", "1 not checked, 1 of them waived", "Not checked (waived)", REASON] {
        assert!(page.contains(part) && texts(&desk, "a.xlsx").iter().any(|text| text.contains(part)), "{part}");
    }
    assert!(!page.contains("Every check is satisfied"));
    desk.run("report open.toml -o b.html --lang en").exits(3);
    assert!(read(&desk, "b.html").contains("id: acme.vibration"));

    let run = desk.run("compare waived.toml --standards acme,jra-1999 -o c.html --lang en").exits(0);
    run.prints(&[
        "OK, 1 check waived",
        "not checked (waived)",
        &format!("[acme] Vibration [acme.vibration]: {REASON}"),
    ]);
    assert!(["OK with waivers", REASON].iter().all(|part| read(&desk, "c.html").contains(part)));
    desk.run("compare open.toml --standards acme --lang en").exits(3).prints(&["[acme] Vibration [acme.vibration]: "]);
}

#[test]
fn explain_gives_the_waiver_or_the_way_to_one() {
    let desk = desk(REASON);
    desk.run("explain waived.toml acme.vibration --lang en").exits(0).prints(&["not checked (waived)", REASON]);
    desk.run("explain open.toml acme.vibration --lang en").exits(0).prints(&["acme.level", "[[waivers]]"]);
}

#[test]
fn a_reason_stays_text_everywhere() {
    let desk = desk("=HYPERLINK(1)<script>x</script>\u{1b}[2J\u{7}\r\nVerdict: OK");
    let lines = [
        "check waived.toml",
        "check . -o all.xlsx",
        "explain waived.toml acme.vibration",
        "report waived.toml -o a.html -o a.xlsx",
        "compare waived.toml --standards acme -o b.html",
        "compare waived.toml --standards acme -o b.xlsx",
        "sweep waived.toml --vary ground.water=1,2 -o c.html",
        "design waived.toml --limit 3 -o d.html",
    ];
    for line in lines {
        // As on a terminal, where nothing strips escapes afterwards.
        let mut command = desk.command();
        let run =
            crate::support::Run::of(command.env_remove("NO_COLOR").env("CLICOLOR_FORCE", "1").args(line.split(' ')));
        assert!(run.stdout.contains("HYPERLINK") || line.starts_with("report"), "{line}: {run:?}");
        assert!(["\u{1b}[2J", "\u{7}", "\r", "\nVerdict"].iter().all(|bad| !run.stdout.contains(bad)), "{line}");
    }
    for page in ["a", "b", "c", "d"].map(|name| read(&desk, &format!("{name}.html"))) {
        assert!(page.contains("&lt;script&gt;") && !page.contains("<script"));
    }
    for name in ["all.xlsx", "a.xlsx", "b.xlsx"] {
        assert!(texts(&desk, name).iter().any(|text| text.contains("=HYPERLINK(1)")), "{name}");
    }
}

#[test]
fn rerun_says_when_a_waiver_comes_or_goes() {
    let desk = desk(REASON);
    desk.run("check waived.toml -o waived.json").exits(0);
    desk.run("rerun waived.json --lang en").exits(0);
    let run = desk.run("rerun waived.json --project open.toml --lang en").exits(1);
    run.prints(&["the result has changed", "ok → incomplete", "Waivers", &format!("{REASON} → none")]);
    desk.write("waived.toml", project(&waiver("acme.vibration", "協議 3")));
    desk.run("rerun waived.json --lang en").exits(1).prints(&["every number and verdict is the same", "→ 協議 3"]);
}

#[test]
fn premises_stand_beside_every_verdict() {
    let desk = Desk::new();
    desk.write("a.toml", example("strutted")).write("b.toml", example("cantilever"));
    let mut result = desk.run("check a.toml --format json").json();
    let premise = result["premises"][0]["text"]["ja"].as_str().unwrap().trim_end_matches('。').to_owned();
    let lines = [
        "check a.toml",
        "check . -o all.csv",
        "compare a.toml --standards jra-1999 -o c.html",
        "design a.toml --limit 1",
        "sweep a.toml --vary ground.surcharge=10",
        "sensitivity a.toml --vary ground.surcharge",
    ];
    for line in lines {
        desk.run(line).prints(&["前提条件", &premise]);
    }
    desk.run("report a.toml -o a.html -o a.xlsx");
    assert!(["all.csv", "a.html", "c.html"].iter().all(|name| read(&desk, name).contains(&premise)));
    assert!(texts(&desk, "a.xlsx").iter().any(|text| text.contains(&premise)));

    result["premises"] = json!([]);
    desk.write("saved.json", result.to_string());
    desk.run("rerun saved.json").exits(1).prints(&["結果が変わりました", "前提条件", &premise]);
}

#[test]
fn searches_say_what_is_open_and_what_is_waived() {
    let desk = desk(REASON);
    let run = desk.run("design waived.toml -o best.toml --lang en").exits(0);
    run.prints(&["OK with waivers", "The verdict rests on 1 waiver", REASON]);
    assert_eq!(read(&desk, "best.toml").matches("[[waivers]]").count(), 1);
    desk.run("check best.toml").exits(0).prints(&[REASON]);
    let run = desk.run("design open.toml -o other.toml --lang en").exits(3);
    run.prints(&["it is no pass", " 0 passed", "acme.vibration", "[[waivers]]"]);
    assert!(!read(&desk, "other.toml").contains("waivers"));

    for (name, end) in [("open", ",acme.vibration,0"), ("waived", ",,1")] {
        let table = desk.run(&format!("sweep {name}.toml --vary ground.water=1.5,2 --format csv")).exits(0).stdout;
        assert!(table.lines().next().unwrap().ends_with(",open,waivers") && table.trim_end().ends_with(end), "{table}");
    }
    desk.run("sweep waived.toml --vary ground.water=1.5,2 --lang en").prints(&["OK 2 (2 with waivers)", REASON]);
    desk.run("sensitivity waived.toml --vary ground.water --lang en").exits(0).prints(&["OK with waivers", REASON]);
    desk.run("sensitivity open.toml --vary ground.water --lang en").exits(3).prints(&["acme.vibration"]);
}
