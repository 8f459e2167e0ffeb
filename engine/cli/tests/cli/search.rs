//! `design`, `sweep` and `sensitivity`, and the files that they write.

use crate::support::{Desk, repository};
use std::fs;

fn example(name: &str) -> String {
    fs::read_to_string(repository(&format!("examples/{name}.toml"))).unwrap()
}

fn read(desk: &Desk, name: &str) -> String {
    fs::read_to_string(desk.path(name)).unwrap()
}

#[test]
fn a_failing_project_is_written_back_passing() {
    let desk = Desk::new();
    let text = example("cantilever").replace("# toe = 9.0 ", "toe = 4.0 ").replace('\n', "\r\n");
    desk.write("a.toml", &text).run("check a.toml").exits(1);
    let run = desk.run("design a.toml -o b.toml -o b.html -o b.svg -o b.xlsx --lang en").exits(0);
    run.prints(&["The search was exhaustive", "The project as given fails", "Governing checks", "What more would buy"]);
    desk.run("check b.toml").exits(0);
    let written = read(&desk, "b.toml");
    let changed: Vec<_> = text.split('\n').zip(written.split('\n')).filter(|(old, new)| old != new).collect();
    assert!(changed.iter().all(|(old, _)| old.starts_with("toe") || old.starts_with("section")), "{changed:?}");
    assert!(read(&desk, "b.html").contains("<svg") && read(&desk, "b.svg").contains("Displacement (mm)"));
}

#[test]
fn no_file_is_lost_to_a_design() {
    let desk = Desk::new();
    desk.write("a.toml", example("cantilever")).write("mine.toml", "# my work");
    desk.run("design a.toml -o a.toml --force --lang en").refuses(&["is an input of the project"]);
    desk.run("design a.toml -o b.docx --lang en").refuses(&["unknown format"]);
    desk.run("design a.toml --keep sektion --lang en").refuses(&["wall_section"]);
    assert!(desk.run("design a.toml -o mine.toml").exits(2).stderr.contains("--force"));
    assert_eq!(read(&desk, "mine.toml"), "# my work");
    desk.run("design a.toml -o mine.toml --force").exits(0);
    desk.run("design a.toml -o mine.toml").exits(0);
}

#[test]
fn nothing_is_written_if_nothing_passes() {
    let desk = Desk::new();
    desk.write("a.toml", example("cantilever") + "\n[design]\ntoe = { max = 4.0 }\n");
    desk.run("design a.toml -o b.toml").exits(1).prints(&["合格する案は見つかりません", "根入れ長", "最も近い案"]);
    assert!(!desk.path("b.toml").exists());
}

#[test]
fn a_design_under_a_pack_with_shared_files_can_be_saved_elsewhere() {
    let desk = Desk::new();
    let pack = "format = 1\nid = 'acme'\nname = 'Acme'\nextends = 'jra-1999'\n\n[[checks]]\nid = 'acme.displacement'\n\
        title = 'Near a railway'\ndemand = 'wall.displacement'\nlimit = '20'\nsource = 'in-house'\n";
    desk.write("job/acme.toml", pack).write("job/shared.toml", example("cantilever")).write("out/empty", "");
    desk.write("job/a.toml", "format = 1\ninclude = 'shared.toml'\npacks = ['acme.toml']\nstandard = 'acme'\n");
    let design = desk.run("design job/a.toml -o out/b.toml --format json").exits(0).json();
    let result = desk.run("check out/b.toml --format json").exits(0).json();
    assert_eq!(design["start"]["verdict"], "ng");
    assert_eq!(design["best"][0]["displacement"], result["values"]["wall.displacement"]["value"]);
    assert!(design["best"][0]["displacement"].as_f64().unwrap() <= 20.0);
    assert!(read(&desk, "out/b.toml").contains("../job/shared.toml"));
}

#[test]
fn a_sweep_gives_a_table_a_csv_file_and_a_plot() {
    let desk = Desk::new();
    desk.write("a.toml", example("cantilever"));
    let run = desk.run("sweep a.toml --vary wall.toe=6:10:1 -o t.csv -o t.svg -o t.html").exits(0);
    run.prints(&["5 ケース: OK 2、NG 3", "判定の境界"]);
    let csv = read(&desk, "t.csv");
    assert!(
        csv.starts_with("\u{feff}wall.toe,verdict,ratio,check,")
            && csv.contains("\r\n6,ng,")
            && csv.lines().count() == 6
    );
    assert!(read(&desk, "t.svg").contains("照査比"));
    let both =
        desk.run("sweep a.toml --vary water=1:2:1 section=SP-II,SP-III --show wall.moment --format csv").exits(0);
    assert!(both.stdout.starts_with("ground.water,wall.section,verdict,ratio,check,wall.moment,"));
    assert_eq!(both.stdout.lines().count(), 5);
    desk.run("sweep a.toml --vary water=1:2:1 --show wall.momnet --lang en").refuses(&["Did you mean wall.moment?"]);
    desk.run("sweep a.toml --vary water=0:400:0.001 --lang en").refuses(&["limit of 50000"]);
}

#[test]
fn a_sensitivity_run_draws_its_tornadoes() {
    let desk = Desk::new();
    desk.write("a.toml", example("cantilever"));
    let run = desk.run("sensitivity a.toml --vary water surcharge layer.1.phi -o t.html --lang en").exits(0);
    run.prints(&["Where the verdict turns", "is held there", "Displacement of the wall (ratio"]);
    assert!(read(&desk, "t.html").contains("Input higher"));
    desk.run("sensitivity a.toml --by 0 --lang en").refuses(&["out of range"]);
}
