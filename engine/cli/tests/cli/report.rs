//! `dodome report`.

use crate::support::{Desk, Run};
use std::{fs, process::Command};

fn desk(depth: f64) -> Desk {
    let desk = Desk::new();
    let project = format!(
        r#"format = 1
        title = "第1工区"
        standard = "jra-1999"
        ground.layers = [{{ bottom = 30, soil = "sand", n = 15 }}]
        wall = {{ type = "sheet-pile", section = "SP-III" }}
        stages = [{{ excavate = {depth} }}]"#
    );
    desk.write("a.toml", project);
    desk
}

#[test]
fn one_run_writes_several_formats_and_the_same_page_each_time() {
    let desk = desk(2.0);
    desk.run("report a.toml -o 計算書.html -o a.XLSX -o a.dxf").exits(0).prints(&["計算書.html", "a.dxf", "OK"]);
    assert!(fs::read(desk.path("a.XLSX")).unwrap().starts_with(b"PK"));
    assert!(encoding_rs::SHIFT_JIS.decode(&fs::read(desk.path("a.dxf")).unwrap()).0.contains("第1工区"));
    desk.run("report a.toml -o again.html").exits(0);
    assert_eq!(fs::read(desk.path("計算書.html")).unwrap(), fs::read(desk.path("again.html")).unwrap());
}

#[test]
fn a_wall_that_fails_is_reported_and_the_status_says_so() {
    let desk = desk(7.0);
    desk.run("report a.toml -o a.html --lang en").exits(1).prints(&["NG"]);
    assert!(fs::read_to_string(desk.path("a.html")).unwrap().contains("Not every check is satisfied"));
}

#[test]
fn an_unknown_format_is_refused_before_anything_is_written() {
    let desk = desk(2.0);
    desk.run("report a.toml -o a.html -o a.docx --lang en").refuses(&["a.docx", ".html, .pdf, .xlsx or .dxf"]);
    assert!(!desk.path("a.html").exists());
}

#[test]
fn the_projects_own_soil_table_is_not_overwritten() {
    let (desk, table) = (desk(2.0), "bottom,soil,n\n30,sand,15\n");
    let project = fs::read_to_string(desk.path("a.toml")).unwrap();
    let layers = project.lines().find(|line| line.contains("ground.layers")).unwrap();
    desk.write("a.toml", project.replace(layers, r#"ground.file = "soil.xlsx""#)).write("soil.xlsx", table);
    desk.run("report a.toml -o soil.xlsx --lang en").refuses(&["soil.xlsx is an input"]);
    assert_eq!(fs::read_to_string(desk.path("soil.xlsx")).unwrap(), table);
}

#[test]
fn without_its_browser_a_pdf_points_to_html_and_the_old_file_stays() {
    let desk = desk(2.0);
    desk.write("a.pdf", "old");
    let mut command = desk.command();
    command.args(["report", "a.toml", "-o", "a.pdf", "--lang", "en"]).env("DODOME_BROWSER", desk.path("no-browser"));
    Run::of(&mut command).refuses(&["no-browser", "DODOME_BROWSER", ".html"]);
    assert_eq!(fs::read_to_string(desk.path("a.pdf")).unwrap(), "old");
}

#[test]
#[ignore = "needs Edge or Chrome, and pdftotext"]
fn a_pdf_has_bookmarks_a_summary_of_one_page_and_true_page_numbers() {
    let desk = desk(2.0);
    desk.run("report a.toml -o a.pdf --lang en").exits(0);
    assert!(String::from_utf8_lossy(&fs::read(desk.path("a.pdf")).unwrap()).contains("/Type /Outlines"));
    let text = Run::of(Command::new("pdftotext").arg("-layout").arg(desk.path("a.pdf")).arg("-")).exits(0).stdout;
    let pages: Vec<_> = text.split('\u{c}').collect();
    assert!(pages[2].contains("Summary of checks") && pages[3].contains("Design conditions"));
    let listed = pages[1].lines().find(|line| line.contains("Program and files")).unwrap();
    let number: usize = listed.split_whitespace().last().unwrap().parse().unwrap();
    assert!(pages[number - 1].contains("Program and files") && pages[number - 1].contains(&format!("{number} / ")));
}
