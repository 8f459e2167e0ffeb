use crate::support::{Desk, example};

#[test]
fn every_project_template_holds() {
    let desk = Desk::new();
    let listed = desk.run("new").exits(0).stdout;
    let kinds = listed.lines().filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let kinds: Vec<_> = kinds.filter(|kind| !["pack", "plugin"].contains(kind)).collect();
    assert!(kinds.contains(&"soldier-pile"));
    for kind in kinds {
        desk.run(&format!("new {kind} -o {kind}.toml")).exits(0);
        desk.run(&format!("check {kind}.toml")).exits(0);
    }
}

#[test]
fn it_prints_or_creates_but_never_overwrites() {
    let desk = Desk::new();
    assert_eq!(desk.run("new project").exits(0).stdout, example("cantilever"));
    desk.write("a.toml", "mine").run("new cantilever -o a.toml --lang en").refuses(&["exists already"]);
    assert_eq!(std::fs::read(desk.path("a.toml")).unwrap(), b"mine");
    desk.run("new cantilver --lang en").refuses(&["did you mean cantilever?"]);
}
