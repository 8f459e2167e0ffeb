use crate::support::{Desk, Run};

#[test]
fn help_comes_in_both_languages() {
    let desk = Desk::new();
    desk.run("--help").exits(0).prints(&["使い方:", "断面を照査する", "終了コード"]);
    desk.run("help check").exits(0).prints(&["引数", "--strict", "--plugin"]);
    let english = desk.run("check --help --lang en").exits(0).prints(&["Usage:", "Check projects", "[text, json]"]);
    assert!(english.stdout.is_ascii(), "{}", english.stdout);
    Run::of(desk.command().env("DODOME_LANG", "en").arg("-h")).prints(&["Exit status"]);
    desk.run("help check --lang EN").exits(0).prints(&["Check projects"]);
    desk.run("--version").exits(0).prints(&[env!("CARGO_PKG_VERSION")]);
}

#[test]
fn a_wrong_command_line_gets_its_cure() {
    let desk = Desk::new();
    desk.run("").refuses(&["使い方:"]);
    desk.run("chek a.toml").refuses(&["コマンド chek はありません", "check の誤り"]);
    desk.run("check").refuses(&["PROJECT", "を指定してください"]);
    desk.run("check a.toml --format xml").refuses(&["xml", "text, json から"]);
    desk.run("--lang=en check a.toml --strikt").refuses(&["unexpected argument", "--strict"]);
    desk.run("check a.toml --lang fr").refuses(&["ja, en"]);
    desk.run("import a.toml").refuses(&["dodome check"]);
    desk.run("check 断面.toml --lang en").refuses(&["断面.toml: no such file"]);
    desk.run("check . --lang en").refuses(&["no project file"]);
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        Desk::new().run(&format!("completions {shell}")).exits(0).prints(&["explain", "no-builtin"]);
    }
}
