use crate::support::{Desk, example, repository};
use calamine::{Data, Reader, Xlsx};
use std::fs;

fn failing() -> String {
    example("cantilever").replace("# toe = 9.0", "toe = 4.0")
}

#[test]
fn a_folder_is_checked_in_natural_order_past_a_bad_file() {
    let desk = Desk::new();
    desk.write("job/断面10.toml", failing()).write("job/断面２.TOML", example("cantilever"));
    desk.write("job/断面3.toml", "format = ").write("job/B 工区/a.toml", example("soldier-pile"));
    desk.write("job/.old/a.toml", "x").write("job/memo.txt", "x");
    let run = desk.run("check job --format json").exits(2);
    let found: Vec<_> = (run.json_lines().iter())
        .map(|it| format!("{} {}", it["file"].as_str().unwrap().replace('\\', "/"), it["verdict"].as_str().unwrap()))
        .collect();
    assert_eq!(found, ["job/B 工区/a.toml ok", "job/断面２.TOML ok", "job/断面10.toml ng"]);
    assert!(run.stderr.contains("断面3.toml:1"));
    desk.run("check job").exits(2).prints(&["4 断面: OK 2、NG 1、入力の誤り 1", "NG: "]);
    fs::remove_file(desk.path("job/断面3.toml")).unwrap();
    desk.run("check job --details").exits(1).prints(&["総合判定: OK", "総合判定: NG", "3 断面"]);
}

#[test]
fn the_order_does_not_depend_on_the_cores() {
    let desk = Desk::new();
    let names: Vec<_> = (1..=300).map(|number| format!("s{number}.toml")).collect();
    let text = example("cantilever");
    for name in &names {
        desk.write(name, &text);
    }
    let run = desk.run("check .").exits(0);
    let listed = run.stdout.split_whitespace().filter_map(|word| word.rsplit(['/', '\\']).next());
    assert_eq!(listed.filter(|word| word.ends_with(".toml")).collect::<Vec<_>>(), names);
}

#[test]
fn files_that_are_no_projects_are_left_out_by_name() {
    let desk = Desk::new();
    for entry in fs::read_dir(repository("examples/job")).unwrap().map(Result::unwrap) {
        desk.write(entry.file_name().to_str().unwrap(), fs::read(entry.path()).unwrap());
    }
    desk.write("Cargo.toml", "[package]").write("pack.toml", "format = 1\nid = 'acme'\nextends = 'jra-1999'");
    desk.run("check . --lang en").exits(0).prints(&[
        "2 checked: OK 2",
        "shared.toml: included by other sections",
        "pack.toml: a rule pack",
        "Cargo.toml: not a dodome file",
    ]);
    desk.run("check section-a.toml shared.toml").exits(0);
    desk.run("check shared.toml").refuses(&["stages"]);
    desk.run("check pack.toml").refuses(&["pack.toml", "--plugin"]);
    desk.run("check BED0001.XML").refuses(&["dodome import"]);
    desk.write("emptied.toml", "").run("check .").exits(2);
}

#[test]
fn being_included_excuses_no_mistake() {
    let desk = Desk::new();
    desk.write("a.toml", example("cantilever").replace("excavate = 2.8", "excavate = 28"));
    desk.write("b.toml", "format = 1\ninclude = 'a.toml'\n[[stages]]\nexcavate = 2");
    desk.run("check . --lang en").exits(2).prints(&["OK 1, bad input 1"]);
    desk.write("a.toml", example("cantilever"));
    desk.write("c.toml", "format = 1\ninclude = 'd.toml'").write("d.toml", "format = 1\ninclude = 'c.toml'");
    desk.run("check . --lang en").exits(2).prints(&["OK 2, bad input 2"]);
}

#[cfg(unix)]
#[test]
fn a_linked_folder_is_checked_once() {
    let desk = Desk::new();
    desk.write("job/a.toml", example("cantilever")).write("other/b.toml", failing());
    std::os::unix::fs::symlink(desk.path("other"), desk.path("job/linked")).unwrap();
    std::os::unix::fs::symlink(desk.path("job"), desk.path("other/back")).unwrap();
    desk.run("check job --lang en").exits(1).prints(&["2 checked"]);
}

#[test]
fn the_summary_opens_in_excel_and_text_stays_text() {
    let desk = Desk::new();
    let title = "=1+2, \"A\" 断面";
    desk.write("a.toml", example("soldier-pile").replace("\"自立式 親杭横矢板\"", &format!("'{title}'")));
    desk.write("b.toml", failing()).write("c.toml", "format = 9");
    desk.run("check . -o 一覧.csv").exits(2);
    let bytes = fs::read(desk.path("一覧.csv")).unwrap();
    assert!(bytes.starts_with("\u{feff}判定,".as_bytes()) && bytes.ends_with(b"\r\n"));
    let rows: Vec<_> = csv::Reader::from_reader(&bytes[..]).into_records().map(Result::unwrap).collect();
    assert_eq!(rows.iter().map(|row| &row[0]).collect::<Vec<_>>(), ["OK", "NG", "入力の誤り"]);
    assert_eq!(rows[0][2], format!("'{title}"));

    desk.run("check . -o 一覧.XLSX").exits(2);
    let mut book: Xlsx<_> = calamine::open_workbook(desk.path("一覧.XLSX")).unwrap();
    assert!(book.worksheet_formula("照査結果一覧").unwrap().is_empty());
    let sheet = book.worksheet_range("照査結果一覧").unwrap();
    assert_eq!(sheet[(1, 2)], Data::String(title.to_owned()));
    // The printout's moment, which is per pile, has a column apart from the sheet piles' per metre.
    let column = sheet.headers().unwrap().iter().position(|it| it.contains("kN·m/pile")).unwrap();
    assert!(matches!(sheet[(1, column)], Data::Float(moment) if (moment - 72.897).abs() < 0.1));
    assert_eq!(sheet[(2, column)], Data::Empty);
}

#[test]
fn the_summary_replaces_an_older_one_but_no_soil_table() {
    let (desk, table) = (Desk::new(), fs::read(repository("examples/job/soil-table.csv")).unwrap());
    desk.write("a.toml", example("cantilever")).write("soil.csv", &table);
    desk.run("check a.toml -o all.csv").exits(0);
    desk.run("check a.toml -o all.csv").exits(0);
    desk.run("check a.toml -o soil.csv --lang en").refuses(&["soil table"]);
    desk.run("check a.toml -o a.toml").refuses(&[".xlsx"]);
    assert_eq!(fs::read(desk.path("soil.csv")).unwrap(), table);
}
