use crate::support::{Desk, example, repository};
use std::fs;

const HEAD: &str = "format = 1\ntitle = 'No.1 断面'\nstandard = '道路協会'\n";
const WALL: &str =
    "[excavation]\nwidth = 8\nlength = 30\n[wall]\ntype = '鋼矢板'\nsection = 'Ⅲ型'\n[[stages]]\nexcavate = 2.5\n";

fn with_log() -> Desk {
    let desk = Desk::new();
    desk.write("柱状図.XML", fs::read(repository("examples/job/BED0001.XML")).unwrap());
    desk
}

#[test]
fn a_guess_is_both_a_warning_and_a_comment() {
    let run = with_log().run("import 柱状図.XML --lang en").exits(0).prints(&["[ground]", "# cannot class \"盛土\""]);
    assert!(run.stderr.lines().any(|line| line.starts_with("warning: 柱状図.XML:") && line.contains("cannot class")));
}

#[test]
fn an_imported_log_with_a_wall_runs_to_a_report() {
    let desk = with_log();
    let ground = desk.run("import 柱状図.XML").exits(0).stdout;
    desk.write("a.toml", format!("{HEAD}{ground}{WALL}")).run("check a.toml").refuses(&["ground.layers[1].soil"]);
    let ground = ground.replace("name = \"盛土\"", "name = \"盛土\", soil = \"sand\", n = 4");
    desk.write("a.toml", format!("{HEAD}{ground}{WALL}")).run("report a.toml -o 計算書.html").exits(0);
    let report = fs::read_to_string(desk.path("計算書.html")).unwrap();
    assert!(report.contains("シルト混じり細砂") && report.contains("根入れ長"));

    let named = "[ground]\nfile = '柱状図.XML'\nlayers = [{ bottom = 0.8, soil = 'sand', n = 4 }]\n";
    desk.write("b.toml", format!("{HEAD}{named}{WALL}"));
    let [pasted, named] = ["a", "b"].map(|name| desk.run(&format!("check {name}.toml --format json")).json());
    // A pasted N is an input and a logged one is worked out, but every number is the same.
    let numbers = |result: &serde_json::Value| -> Vec<_> {
        result["values"].as_object().unwrap().iter().map(|(id, it)| (id.clone(), it["value"].clone())).collect()
    };
    assert_eq!(numbers(&pasted), numbers(&named));
    desk.run("check b.toml").prints(&["注意", "-99.99"]);
}

#[test]
fn a_workbooks_sheet_can_be_chosen() {
    let (desk, mut book) = (Desk::new(), rust_xlsxwriter::Workbook::new());
    for (name, n) in [("No.1", 7), ("No.2", 12)] {
        let sheet = book.add_worksheet().set_name(name).unwrap();
        sheet.write_row(0, 0, ["土質", "層厚(m)", "N値"]).unwrap().write(1, 0, "砂").unwrap();
        sheet.write_row(1, 1, [5, n]).unwrap();
    }
    desk.write("土質.xlsx", book.save_to_buffer().unwrap()).run("import 土質.xlsx").refuses(&["No.1", "No.2"]);
    desk.run("import 土質.xlsx --sheet No.2 -o g.toml").exits(0);
    assert!(
        fs::read_to_string(desk.path("g.toml"))
            .unwrap()
            .contains("bottom = 5.0, soil = \"sand\", name = \"砂\", n = 12")
    );
    desk.run("import 土質.xlsx --sheet No.1 -o g.toml").refuses(&["g.toml"]);
}

#[test]
fn a_project_gives_one_result_however_windows_saved_it() {
    let desk = Desk::new();
    let text = example("cantilever").replace('²', "2").replace('\n', "\r\n");
    let utf16 =
        |bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    desk.write("plain.toml", example("cantilever")).write("印 あり.toml", format!("\u{feff}{text}"));
    desk.write("cp932.toml", encoding_rs::SHIFT_JIS.encode(&text).0);
    desk.write("little.toml", utf16(u16::to_le_bytes)).write("big.toml", utf16(u16::to_be_bytes));
    let results = desk.run("check . --format json").exits(0).json_lines();
    assert_eq!(results.len(), 5);
    assert!(results.iter().all(|it| it["values"] == results[0]["values"] && it["title"] == "自立式 鋼矢板"));
}
